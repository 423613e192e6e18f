"""What compiled rules call to turn the results of XPaths into RDF terms, and terms into statements."""

from functools import lru_cache

from teigraph.mapping.datatypes import misfit
from teigraph.mapping.functions.identifiers import iris
from teigraph.mapping.functions.strings import texts
from teigraph.mapping.run import Run
from teigraph.mapping.values import Iri, Made, Result, Wording, items, owner, typed_literal
from teigraph.rdf import terms
from teigraph.reading.parsing import XML_LANG, Element
from teigraph.reading.scripts import can_be_in, with_scripts_parted
from teigraph.system.located import Located

MAX_LABEL = 300
_COMMENT = terms.term("rdfs:comment")


def resources(run: Run, node: Element, found: Result, place: Located) -> Made:
    if type(found) is Iri:
        return [(f"<{found}>", node)]
    made = []
    for item in found if type(found) is list else items(found):
        if type(item) is Iri:
            made.append((f"<{item}>", node))
        else:
            for iri, element in iris(run, node, [item], place):
                made.append((f"<{iri}>", element))
    return made


def strings(run: Run, node: Element, found: Result) -> Made:
    made = []
    for item in found if type(found) is list else items(found):
        if text := run.texts.of(item):
            made.append((terms.literal(text), node if type(item) is str else owner(item, node)))
    return made


def typed_strings(run: Run, node: Element, found: Result, datatype: str, place: Located) -> Made:
    made = []
    for item in items(found):
        if text := run.texts.of(item):
            (literal, reason), element = _typed(text, datatype), owner(item, node)
            if reason:
                message = f"{reason}, so the value stays a plain string. Mend it, or the rule's datatype."
                run.warnings.advise("ill-typed-literal", element, place, message)
            made.append((literal, element))
    return made


@lru_cache(maxsize=1 << 14)
def _typed(text: str, datatype: str) -> tuple[str, str]:
    """The literal, and why it has no datatype if it has none."""
    literal = typed_literal(text, datatype)
    reason = misfit(terms.value_of(literal), datatype)
    return terms.literal(text) if reason else literal, reason


def literals(run: Run, node: Element, found: Result, lang: Result | None = None) -> Made:
    language = None if lang is None else "".join(texts(run, lang)[:1])
    made = []
    for item in found if type(found) is list else items(found):
        if text := run.texts.of(item):
            if type(item) is Wording:
                element, tag = item.element, run.texts.language(language, item.element)
            elif isinstance(item, str):
                element, tag = owner(item, node), run.texts.language(language, node) if language else ""
            else:
                element, tag = item, run.texts.language(language, item)
            if not text.isascii():
                if tag and not can_be_in(text, tag):
                    tag = _stated_language(run, element, text)
                text = with_scripts_parted(text)
            made.append((terms.literal(text, tag), element))
    return made


def _stated_language(run: Run, element: Element, text: str) -> str:
    """The `xml:lang` on the element itself, or on one inside it that holds all its text. Else ''."""
    for inner in element.iter("*"):
        if (tag := inner.get(XML_LANG)) and run.texts.read(inner, "edited") == text:
            return run.texts.language(tag, inner)
    return ""


def unwrapped(made: Made) -> list[str]:
    """The IRIs and texts, as a variable holds them."""
    return [Iri(term[1:-1]) if term[0] == "<" else terms.value_of(term) for term, _ in made]


def add_label(run: Run, subject: str, made: Made, rank: int, site: str, shortens: bool) -> None:
    label, element = made[0]
    if len(made) > 1:
        label, element = next((one for one in made if terms.language_of(one[0]) == "en"), made[0])
    if shortens and len(label) > MAX_LABEL and (short := _shortened(label)) != label:
        run.output.add(subject, _COMMENT, [(label, element)], 0, site)
        label = short
    run.output.add(subject, terms.LABEL, [(label, element)], rank, site)


def add_each(
    run: Run, subject: str, predicates: Made, made: Made, rank: int, site: str, key: Located
) -> None:
    """For a property that is computed, or that points from the value to the subject."""
    inverse = key.startswith("^")
    for value, element in made:
        if inverse and value[0] != "<":
            raise key.error(f"'{key}' needs an IRI, not the text {value}. Give it as `iri` or `rule`.")
        for predicate, _ in predicates:
            start, end = (value, subject) if inverse else (subject, value)
            run.output.add(start, predicate, [(end, element)], rank, site)


def _shortened(label: str) -> str:
    """A whole text is no label, so it is cut after a word."""
    text = terms.value_of(label)
    if label[0] != '"' or len(text) <= MAX_LABEL:
        return label
    start = text[: MAX_LABEL - 1]
    return terms.literal((start.rpartition(" ")[0] or start) + "…", terms.language_of(label))
