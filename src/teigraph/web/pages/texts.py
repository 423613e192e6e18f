"""A work's text: one witness with its apparatus, or all of them side by side."""

import unicodedata
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from teigraph.rdf.iris import short_hash
from teigraph.web.links import Changes, Links
from teigraph.web.pages.outlines import (
    LINES_ON_A_PAGE,
    Entry,
    Outline,
    Part,
    outline_of,
    part_of_text,
    position,
)
from teigraph.web.pages.rendering import Paged, paged
from teigraph.web.pages.side_by_side import Parallel, of_texts, of_witnesses
from teigraph.web.pages.signs import key_to_signs
from teigraph.web.pages.span_looks import has_lines, item_number
from teigraph.web.pages.typesetting import Typesetter
from teigraph.web.pages.witnesses import Witness, has_siglum, most_cited, siglum, witnesses_of
from teigraph.web.pages.words import Passage
from teigraph.web.site import Served
from teigraph.web.things import Thing, ordered
from teigraph.web.visit import Visit

_FROM_THE_APPARATUS = (
    "The text of a witness is made from the apparatus, and its own readings are marked. "
    "Where the apparatus is silent, the words and their spelling are those of the edited text."
)


class Reading(NamedTuple):
    """One page of one expression."""

    expression: Thing
    outline: Outline
    page: Paged
    passages: list[Passage]
    contents: list[Entry]


class Choice(NamedTuple):
    """A text to read, or several side by side."""

    name: str
    changes: Changes
    is_current: bool


class Edition(NamedTuple):
    choices: list[Choice]
    caution: str
    diplomatic: bool
    setter: Typesetter
    reading: Reading | None
    parallel: Parallel | None
    companions: list[Reading]
    """Translations and commentaries, which stand apart from the text."""
    units: Paged
    """The apparatus entries that stand under no passage."""


class Place(NamedTuple):
    work: Thing
    expression: str
    anchor: str

    @property
    def fields(self) -> dict[str, str]:
        return {"text": self.expression, "at": self.anchor}


def _is_translation(expression: Thing) -> bool:
    return (
        bool(expression.first("lrmoo:R76_is_derivative_of"))
        and expression.text_of("tg:textStatus") == "translation"
    )


def _anchor_prefix(companion: Thing) -> str:
    """It stands on one page with the text, whose passages have the same numbers."""
    return f"beside-{short_hash(companion.iri)[:4]}-"


def _outlines(work: Thing) -> tuple[list[Outline], list[Outline]]:
    """Those of its texts, and those of its translations and commentaries."""
    versions = work.things("lrmoo:R3_is_realised_in")
    derived = [one for one in versions if one.first("lrmoo:R76_is_derivative_of")]
    translations = list(filter(_is_translation, versions))
    further = [one for one in derived if one.text_of("tg:textStatus") == "edition"]
    texts = [one for one in versions if one not in translations and one not in further] + further
    beside = (outline_of(one, _anchor_prefix(one)) for one in translations + work.things("tg:commentary"))
    return list(filter(None, map(outline_of, texts))), list(filter(None, beside))


def outlines_of(served: Served, work: Thing) -> tuple[list[Outline], list[Outline]]:
    return served.remember(("texts", work.iri), lambda: _outlines(work))


def witnesses_in(served: Served, work: Thing) -> list[Witness]:
    texts, _ = outlines_of(served, work)
    return served.remember(("witnesses", work.iri), lambda: witnesses_of(work, texts))


def in_order(things: list[Thing]) -> list[Thing]:
    return sorted(things, key=lambda thing: (position(thing), thing.iri))


def _parameter(text: Outline) -> str:
    return "lines" if text.is_verse else "part"


def _translations(visit: Visit, companions: list[Outline]) -> dict[str, tuple[str, Outline]]:
    """By the view that shows each beside the text, with its name."""
    found = {}
    for number, companion in enumerate(companions, 1):
        if _is_translation(expression := visit.things[companion.expression]):
            language = expression.first("dcterms:language")
            found[f"beside-{number}"] = "translation" + (f" ({language.text})" if language else ""), companion
    return found


def _choices(
    visit: Visit, work: Thing, text: Outline, witness: Witness | None, view: str, page: int
) -> list[Choice]:
    (texts, beside), witnesses = outlines_of(visit.served, work), witnesses_in(visit.served, work)
    translations = _translations(visit, beside)

    def choice(name: str, shown: Outline, one: Witness | None, its_view: str, least: int = 1) -> Choice:
        # The witnesses of an apparatus have the pages of its text.
        has_pages = not its_view or (its_view == "parallel" and (one or len(texts) == 1))
        number = max(page if shown is text else 1, least) if has_pages else 1
        changes: Changes = {"lines": None, "part": None, "at": None, "view": its_view or None}
        changes |= {
            "text": (one or shown).expression.value,
            _parameter(shown): number if number > 1 else None,
        }
        changes |= {"reading": None} if one or (its_view == "parallel" and has_pages) else {}
        return Choice(name, changes, its_view == view and one is witness and shown is text)

    def name(one: Outline) -> str:
        expression = visit.things[one.expression]
        if len(texts) > 1 or has_siglum(expression):
            return siglum(expression)
        return "Edited text" if witnesses else "Text"

    choices = [choice(name(one), one, None, "") for one in texts]
    choices += [
        choice(siglum(visit.things[one.expression]), one.outline, one, "", one.pages[0]) for one in witnesses
    ]
    if len(choices) > 1:
        least = witnesses[0].pages[0] if witnesses and len(texts) == 1 else 1
        # On a static site, a pair for each witness would double the pages.
        paired = None if visit.is_static else witness
        choices.append(choice("Side by side", text if witness else texts[0], paired, "parallel", least))
    choices += [choice(f"With {called}", text, None, key) for key, (called, _) in translations.items()]
    return choices if len(choices) > 1 or (text.is_verse and choices[0].name != "Text") else []


def _reading(visit: Visit, outline: Outline, parameter: str) -> Reading:
    page = paged(visit, outline.pages, parameter, 1)
    if not visit.request.field(parameter):
        # `lines` counts hundreds of lines, also in a text that is now read by chapter.
        first_line = f"line-{(visit.request.number('lines') - 1) * LINES_ON_A_PAGE + 1}"
        wanted = visit.request.field("at") or (first_line if visit.request.field("lines") else "")
        page = page._replace(number=outline.page_of.get(wanted, 1))

    def passage(part: Part) -> Passage:
        quoted = list(map(passage, outline.quoted.get(part.node, ())))
        return Passage(visit.things[part.node], part.form, part.anchor, quoted)

    passages = list(map(passage, outline.pages[page.number - 1]))
    return Reading(
        visit.things[outline.expression], outline, page, passages, outline.contents_near(page.number)
    )


def _further_units(visit: Visit, work: Thing, readings: list[Reading]) -> list[Thing]:
    """An entry that stands under its passage is not listed a second time."""
    units = work.holders("tg:variationOf")
    placed: set[object] = set()
    for reading in readings if units else ():
        outline = reading.outline
        pages = [outline.pages[reading.page.number - 1]] if outline.is_verse else outline.pages
        placed.update(part.node for parts in (*pages, *outline.quoted.values()) for part in parts)
    return in_order([unit for unit in units if placed.isdisjoint(unit.objects("tg:passage"))])


def text_view(visit: Visit, work: Thing) -> Edition:
    (texts, beside), witnesses = outlines_of(visit.served, work), witnesses_in(visit.served, work)
    wanted, view = visit.request.field("text"), visit.request.field("view")
    witness = next((one for one in witnesses if one.expression.value == wanted), None)
    diplomatic = visit.request.field("reading") == "diplomatic" and not witness
    setter, reading, parallel, choices = Typesetter(visit, diplomatic, witness), None, None, []
    name, translation = _translations(visit, beside).get(view, ("", None))
    caution = _FROM_THE_APPARATUS if witness else ""
    if texts:
        text = next((one for one in texts if one.expression.value == wanted), texts[0])
        text, page = witness.outline if witness else text, 1
        if translation and not witness:
            parallel = of_texts(
                visit, setter, [text, translation], ["Text", name.capitalize()], compare=False
            )
        elif view == "parallel" and len(texts) > 1 and not witness:
            names = [siglum(visit.things[one.expression]) for one in texts]
            text, parallel = texts[0], of_texts(visit, setter, texts, names, compare=True)
        else:
            reading = _reading(visit, text, _parameter(text))
            page = reading.page.number
            if view == "parallel" and witnesses:
                parallel = of_witnesses(visit, [witness] if witness else most_cited(witnesses), reading.page)
                reading, caution = None, _FROM_THE_APPARATUS
        choices = _choices(visit, work, text, witness, view if parallel else "", page)
    companions = [
        _reading(visit, outline, f"part-{number}")
        for number, outline in enumerate(beside, 1)
        if not parallel or outline is not translation
    ]
    shown = [reading, *companions] if reading else companions
    further = [] if caution else _further_units(visit, work, shown)
    # A static site pages a list only beside the plain view, where these entries stand under their passages.
    further = [] if parallel and visit.is_static and len(further) > visit.list_size else further
    units = paged(visit, further, "apparatus")
    # A division must know which of its notes follow a later passage.
    for passage in (one for each in shown for one in each.passages):
        setter.words(passage.thing)
    caution = caution or (parallel.caution if parallel else "")
    return Edition(choices, caution, diplomatic, setter, reading, parallel, companions, units)


def runs_leftwards(reading: Reading) -> bool:
    """Whether most of a page is in a script that is written from right to left."""
    openings = "".join(one.thing.text_of("tg:text")[:40] for one in reading.passages[:50])
    directions = Counter(map(unicodedata.bidirectional, openings))
    return directions["R"] + directions["AL"] > directions["L"]


def _shown(edition: Edition) -> list[Thing]:
    readings = filter(None, (edition.reading, *edition.companions))
    return [*(one.thing for reading in readings for one in reading.passages), *edition.setter.passages]


def has_two_readings(edition: Edition) -> bool:
    """Whether the diplomatic reading of this page differs from the edited one, if only by its lines."""
    return edition.caution != _FROM_THE_APPARATUS and any(
        thing.first("tg:diplomaticText") or has_lines(edition.setter.words(thing))
        for thing in _shown(edition)
    )


def in_groups(edition: Edition, passages: list[Passage]) -> Iterator[tuple[str, list[Passage]]]:
    """The rows of a table, the items of a list and a group of a cast list come together, and others alone."""

    number = 0

    def group(passage: Passage) -> tuple[str, object]:
        nonlocal number
        spans = edition.setter.words(passage.thing).spans
        if passage.form == "block" and (cast := passage.thing.first("tg:castGroup")):
            return "cast", cast
        if passage.form != "block" or not spans or spans[0].kind not in ("row", "item"):
            return "", passage.anchor
        number += any(span.kind == "first" for span in spans)
        return f"{spans[0].kind} {spans[0].detail.partition(' ')[0]}".strip(), number

    return ((kind, list(members)) for (kind, _), members in groupby(passages, group))


def number_of_item(edition: Edition, item: Passage) -> Markup:
    return item_number(edition.setter.words(item.thing).spans[0])


def readings_of(unit: Thing) -> list[tuple[Thing, list[Thing]]]:
    """The lemma first, and then in the source's order, with their witnesses. Those that say the same are one."""
    base, alike = unit.things("cao:hasBaseReading"), dict[object, tuple[Thing, list[Thing]]]()
    for reading in sorted(unit.things("cao:hasReading"), key=lambda one: (one not in base, position(one))):
        own = reading.first("tg:note", "tg:hand", "tg:locus", "dcterms:source", "prov:wasAttributedTo")
        key = (
            reading
            if own or reading in base
            else (reading.first("rdf:value"), reading.first("cao:hasReadingType"))
        )
        alike.setdefault(key, (reading, []))[1].extend(reading.things("cao:isWitnessedBy"))
    return list(alike.values())


def is_role_description(passage: Passage) -> bool:
    return passage.thing.text_of("tg:passageType") == "roleDesc"


def signs_used(edition: Edition) -> list[tuple[str, str]]:
    return key_to_signs(_shown(edition), edition.diplomatic)


def place_in_text(passage: Thing) -> Place | None:
    """None if it belongs to no work."""
    for expression in passage.things("dcterms:isPartOf"):
        works = expression.holders("lrmoo:R3_is_realised_in")
        is_beside = not works or _is_translation(expression)
        for work in ordered(works or expression.holders("tg:commentary")):
            part = part_of_text(passage, _anchor_prefix(expression) if is_beside else "")
            return Place(work, expression.iri, part.anchor)
    return None


def passage_link(links: Links, passage: Thing, view: dict[str, str] | None = None) -> str:
    """To its place on the page of its work, with these further parameters; '' if it belongs to none."""
    place = place_in_text(passage)
    return f"{links.link_with(place.work.iri, place.fields | (view or {}))}#{place.anchor}" if place else ""


def text_link(links: Links, work: Thing, expression: Thing) -> str:
    return links.link_with(work.iri, {"text": expression.iri})
