"""A work's text: one witness with its apparatus, or all of them side by side."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.rdf.iris import short_hash
from teigraph.web.links import Links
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
from teigraph.web.site import Served
from teigraph.web.things import Text, Thing, ordered
from teigraph.web.visit import Visit

# How to find each of the editor's signs, an example, and what it means.
_SIGNS = (
    (r"\[[^]…—]", "[abc]", "lost, and restored by the editor"),
    (r"…(?:c\. |[≥≤])?\d", "[…5…]", "a gap of that size"),
    ("— — —", "[— — —]", "missing lines"),
    ("⟨", "⟨abc⟩", "added by the editor"),
    (r"(?<!\()\((?!\(|vac\.|scil\.|…)", "a(bc)", "an abbreviation, expanded"),
    (r"\(scil\.", "(scil. abc)", "to be understood"),
    ("\u0323", "ạḅ", "unclear letters"),
    ("\u0332", "a\u0332b\u0332", "known from an earlier editor or another copy"),
    (r"\+", "++", "illegible letters"),
    ("{", "{abc}", "superfluous"),
    ("⟦", "⟦abc⟧", "erased"),
    (r"\\", "\\abc/", "added in the source"),
    ("«", "«abc»", "written over other letters"),
    ("⌜", "⌜abc⌝", "corrected by the editor"),
    (r"\(vac\.", "(vac.)", "left blank"),
    (r"\(\(", "((abc))", "a symbol"),
)


class Passage(NamedTuple):
    thing: Thing
    form: str
    anchor: str
    quoted: list["Passage"]
    """The verse lines within its own text."""


class Reading(NamedTuple):
    """One page of one expression."""

    expression: Thing
    outline: Outline
    page: Paged
    passages: list[Passage]
    contents: list[Entry]


class Parallel(NamedTuple):
    columns: list[Thing]
    rows: Paged
    by_position: bool


class Edition(NamedTuple):
    expressions: list[Thing]
    can_align: bool
    diplomatic: bool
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


def _status(expression: Thing) -> str:
    return str((expression.first("tg:textStatus") or Text("")).text)


def _is_translation(expression: Thing) -> bool:
    return bool(expression.first("lrmoo:R76_is_derivative_of")) and _status(expression) == "translation"


def _anchor_prefix(companion: Thing) -> str:
    """It stands on one page with the text, whose passages have the same numbers."""
    return f"beside-{short_hash(companion.iri)[:4]}-"


def _outlines(work: Thing) -> tuple[list[Outline], list[Outline]]:
    """Those of its texts, and those of its translations and commentaries."""
    versions = work.things("lrmoo:R3_is_realised_in")
    derived = [one for one in versions if one.first("lrmoo:R76_is_derivative_of")]
    translations = list(filter(_is_translation, versions))
    further = [one for one in derived if _status(one) == "edition"]
    texts = [one for one in versions if one not in translations and one not in further] + further
    beside = (outline_of(one, _anchor_prefix(one)) for one in translations + work.things("tg:commentary"))
    return list(filter(None, map(outline_of, texts))), list(filter(None, beside))


def outlines_of(served: Served, work: Thing) -> tuple[list[Outline], list[Outline]]:
    return served.remember(("texts", work.iri), lambda: _outlines(work))


def _aligned(texts: list[Outline]) -> list[list[list[ox.NamedNode]]]:
    """A row for each verse, with its lines in each text. The fullest text gives the order."""
    rows: dict[object, list[list[ox.NamedNode]]] = {}
    following: dict[object, object] = {None: None}
    for column, text in sorted(enumerate(texts), key=lambda entry: -len(entry[1].lines)):
        previous: object = None
        for line, verse in zip(text.lines, text.verses, strict=True):
            if verse not in rows:
                rows[verse] = [[] for _ in texts]
                following[verse], following[previous] = following[previous], verse
            rows[verse][column].append(line)
            previous = verse
    order, verse = [], following[None]
    while verse is not None:
        order.append(rows[verse])
        verse = following[verse]
    return order


def siglum(expression: Thing) -> str:
    sources = ordered(expression.holders("lrmoo:R4_embodies"))
    return str((sources[0].first("tg:siglum") or sources[0]).text) if sources else expression.text


def in_order(things: list[Thing]) -> list[Thing]:
    return sorted(things, key=lambda thing: (position(thing), thing.iri))


def _parallel(visit: Visit, texts: list[Outline]) -> Parallel:
    rows = paged(visit, _aligned(texts), "lines", LINES_ON_A_PAGE)
    # A fragment gets a column only on the pages where it has text.
    filled = [column for column in range(len(texts)) if any(row[column] for row in rows.items)]
    cells = [[[visit.things[line] for line in row[column]] for column in filled] for row in rows.items]
    return Parallel(
        [visit.things[texts[column].expression] for column in filled],
        rows._replace(items=cells),
        all(isinstance(verse, int) for text in texts for verse in text.verses),
    )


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
    texts, beside = outlines_of(visit.served, work)
    can_align = sum(bool(text.lines) for text in texts) > 1
    parallel = _parallel(visit, texts) if can_align and visit.request.field("view") == "parallel" else None
    reading = None
    if texts and not parallel:
        chosen = next(
            (text for text in texts if text.expression.value == visit.request.field("text")), texts[0]
        )
        reading = _reading(visit, chosen, "lines" if chosen.is_verse else "part")
    companions = [_reading(visit, outline, f"part-{number}") for number, outline in enumerate(beside, 1)]
    return Edition(
        [visit.things[text.expression] for text in texts],
        can_align,
        visit.request.field("reading") == "diplomatic",
        reading,
        parallel,
        companions,
        paged(
            visit, _further_units(visit, work, [reading, *companions] if reading else companions), "apparatus"
        ),
    )


def _shown(edition: Edition) -> list[Thing]:
    readings = filter(None, (edition.reading, *edition.companions))
    shown = [passage.thing for reading in readings for passage in reading.passages]
    for row in edition.parallel.rows.items if edition.parallel else ():
        shown += [line for cell in row for line in cell]
    return shown


def has_two_readings(edition: Edition) -> bool:
    """Whether the diplomatic reading of this page differs from the edited one."""
    return any(thing.first("tg:diplomaticText") for thing in _shown(edition))


def wording(passage: Thing, diplomatic: bool) -> Text | None:
    found: Text | None = passage.first(*["tg:diplomaticText"] * diplomatic, "tg:markedText", "tg:text")
    return found


def with_cast_groups(passages: list[Passage]) -> Iterator[tuple[Passage, list[Passage]]]:
    """A group of a cast list comes once, as its first entry with all of them. Other passages come with none."""
    for group, members in groupby(
        passages, lambda one: one.form == "block" and one.thing.first("tg:castGroup")
    ):
        if group:
            entries = list(members)
            yield entries[0], entries
        else:
            yield from ((passage, []) for passage in members)


def is_role_description(passage: Passage) -> bool:
    return (passage.thing.first("tg:passageType") or Text("")).text == "roleDesc"


def numbered_lines(text: str) -> list[tuple[str, str]]:
    """The number and the words of each line of an inscription. Empty for a text that runs on."""
    if "\n" not in text and "\t" not in text:
        return []
    return [(number, words) for number, _, words in (line.rpartition("\t") for line in text.split("\n"))]


def signs_used(edition: Edition) -> list[tuple[str, str]]:
    """The key to the editor's signs on this page. A bracket that the plain text has too is none of them."""
    pairs = [
        [unicodedata.normalize("NFD", text.text) for text in (marked, plain)]
        for thing in _shown(edition)
        if (marked := thing.first("tg:markedText")) and (plain := thing.first("tg:text"))
        if wording(thing, edition.diplomatic) == marked
    ]
    return [
        (example, meaning)
        for pattern, example, meaning in _SIGNS
        if any(len(re.findall(pattern, marked)) > len(re.findall(pattern, plain)) for marked, plain in pairs)
    ]


def with_quotations(text: str, lines: list[Passage]) -> list[tuple[str, str]]:
    """A paragraph's text in pieces. A piece that is a quoted line comes with that line's anchor."""
    pieces = []
    for line in lines:
        forms = (line.thing.first(name) for name in ("tg:markedText", "tg:text", "tg:diplomaticText"))
        words = next((form for form in forms if form and form.text in text), None)
        before, found, after = text.partition(words.text) if words and words.text else ("", "", "")
        pieces += [(before, ""), (found, line.anchor)] if found else [("", line.anchor)]
        text = after if found else text
    return [*pieces, (text, "")]


def place_in_text(passage: Thing) -> Place | None:
    """None if it belongs to no work."""
    for expression in passage.things("dcterms:isPartOf"):
        works = expression.holders("lrmoo:R3_is_realised_in")
        is_beside = not works or _is_translation(expression)
        for work in ordered(works or expression.holders("tg:commentary")):
            part = part_of_text(passage, _anchor_prefix(expression) if is_beside else "")
            return Place(work, expression.iri, part.anchor)
    return None


def passage_link(links: Links, passage: Thing) -> str:
    """To its place on the page of its work; '' if it belongs to none."""
    place = place_in_text(passage)
    return f"{links.link_with(place.work.iri, place.fields)}#{place.anchor}" if place else ""


def text_link(links: Links, work: Thing, expression: Thing) -> str:
    return links.link_with(work.iri, {"text": expression.iri})
