"""The words of names and titles, and the prose around them."""

import re

from teigraph.mapping.functions.registry import function, local_function
from teigraph.mapping.functions.strings import constant, texts
from teigraph.mapping.run import Run
from teigraph.mapping.values import Item, Result, Wording, items
from teigraph.mapping.words import words_for
from teigraph.reading import coordinates, names, prose, wordings
from teigraph.reading.life_years import life_years
from teigraph.reading.parsing import Element
from teigraph.xpath.nodes import TEXT, leaf

# What remains of "(f. 3r): Herba" once the locus is gone.
_LEFT_BEHIND = re.compile(r"\s*(\(\s*\)|\[\s*\])")


def wordings_of(run: Run, element: Element, left_out: list[Element]) -> list[Item]:
    """The element itself, unless something must be parted or left out."""
    if not len(element):
        return [element]
    apart, parts = wordings.no_part_of_words(element), wordings.by_language(element)
    if not (apart or parts or left_out):
        return [element]
    if run.coverage:
        run.coverage.read_whole(element)
    found: list[Item] = []
    own = run.index.language[element]
    for language in sorted(parts, key=lambda language: (language != own, language != "en")) or [""]:
        others = [child for other in parts if other != language for child in parts[other]]
        if language and not texts(run, parts[language]):
            continue
        spoken = names.parts_in_spoken_order(element, [*others, *left_out]) if parts else []
        text = " ".join(texts(run, spoken)) or run.texts.read(element, "edited", {*others, *apart, *left_out})
        if apart or parts:
            text = _LEFT_BEHIND.sub("", text).lstrip(" ,;:./=").rstrip(" ,;:/=")
        if text:
            found.append(leaf(text, parts[language][0] if language else element, TEXT, Wording))
    return found


@local_function
def wording(run: Run, node: Element, values: Result, left_out: Result = "") -> Result:
    """Once for each language, without loci and nested persons."""
    skipped = [*items(left_out)]
    return [
        found
        for item in items(values)
        for found in ([item] if isinstance(item, str) else wordings_of(run, item, skipped))
    ]


@local_function
def legible(run: Run, node: Element, values: Result) -> Result:
    """Those that have a letter or a digit."""
    return [item for item in items(values) if any(map(str.isalnum, run.texts.of(item)))]


@function
def first_form(run: Run, node: Element) -> Result:
    """The element whose name this one says again in another language."""
    return [form for form in wordings.forms_in_all_languages(node)[:1] if form is not node]


@function
def other_forms(run: Run, node: Element) -> Result:
    return [form for form in wordings.forms_in_all_languages(node) if form is not node]


@local_function
def unwrapped(run: Run, node: Element, values: Result) -> Result:
    return [child for item in items(values) if not isinstance(item, str) for child in prose.unwrapped(item)]


def _as_prose_around(node: Element, text: str) -> Result:
    """It is in the language of the sentence, and not in that of the name."""
    parent = node.getparent()
    return [leaf(text, parent, TEXT, Wording)] if text and parent is not None else []


@function
def words_before(run: Run, node: Element) -> Result:
    return _as_prose_around(node, prose.words_before(node))


@function
def words_after(run: Run, node: Element) -> Result:
    return _as_prose_around(node, prose.gap(node, before=False)[0])


@local_function
def years_in_name(run: Run, node: Element, values: Result, part: Result) -> Result:
    """`part` is 'wording', 'earliest', 'latest' or 'name', which is what stands before the years."""
    found = (life_years(run.texts.of(item), words_for(run, node, item)) for item in items(values))
    return [text for years in found if years and (text := years._asdict().get(constant(part)))]


@local_function
def decimal_degrees(run: Run, node: Element, values: Result) -> Result:
    return [" ".join(pair) for text in texts(run, values) if (pair := coordinates.decimal_degrees(text))]
