"""An expression's passages in reading order, parted into pages, with its table of contents."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.web.things import Text, Thing

LINES_ON_A_PAGE = 100
_PASSAGES_ON_A_PAGE = 400
# A translation or commentary stands below each page of the text.
_PASSAGES_BESIDE_A_TEXT = 100
# A chapter always begins a page. Another division does so only after this many passages.
_PASSAGES_BEFORE_A_SECTION = 40
# The size of a page of prose, in characters. An apparatus entry or a note takes the room of so many more.
_SIZE_OF_A_PAGE, _SIZE_OF_AN_ENTRY = 20_000, 120
_OPENING_LENGTH = 60
_CHAPTERS = frozenset(("book", "part", "chapter", "act", "scene", "canto", "letter"))
_MAX_CONTENTS = 80

Form = Literal["division", "heading", "speech", "direction", "block", "line", "section"]
_FORMS: dict[str, Form] = {
    terms.expand("tg:Division"): "division",
    terms.expand("tg:Heading"): "heading",
    terms.expand("tg:Speech"): "speech",
    terms.expand("tg:StageDirection"): "direction",
    terms.expand("tg:Passage"): "block",
    terms.expand("tg:Section"): "section",
}
# Each of these is counted by itself, and may lie within a paragraph.
_WITHIN_BLOCKS = ("line", "section")


class Part(NamedTuple):
    """It holds a plain node, since an outline outlives the request."""

    node: ox.NamedNode
    form: Form
    position: int
    prefix: str = ""

    @property
    def anchor(self) -> str:
        return f"{self.prefix}{self.form if self.form in _WITHIN_BLOCKS else 'passage'}-{self.position}"


class Entry(NamedTuple):
    """A division in the table of contents, or a page within a long one."""

    label: Text
    anchor: str
    page: int
    within: tuple[str, ...]
    """The anchors of the entries around it."""
    is_title: bool = True
    """The text shows its label as a heading. Other entries are called by their references or first words."""


@dataclass
class Outline:
    expression: ox.NamedNode
    lines: list[ox.NamedNode]
    verses: list[object]
    """For each line, its verse; or its position, where the edition aligns no verses."""
    is_verse: bool
    """It has only lines and headings, and no chapters."""
    pages: list[list[Part]] = field(default_factory=lambda: [[]])
    page_of: dict[str, int] = field(default_factory=dict)
    """For each anchor, its page, counted from 1."""
    contents: list[Entry] = field(default_factory=list)
    quoted: dict[object, list[Part]] = field(default_factory=dict)
    """For a paragraph, the lines and sections that are part of its own text."""
    headed: set[object] = field(default_factory=set)
    """The divisions that have a heading."""

    places: list[tuple[str, ...]] = field(default_factory=list)
    """For each page, the anchors of the entries within which it begins."""

    def trail(self, page: int) -> list[Entry]:
        """Where a page begins, as far as its own headings do not say so."""
        around = (entry for entry in self.contents if entry.anchor in self.places[page - 1])
        return [entry for entry in around if entry.page < page or (page > 1 and not entry.is_title)]

    def contents_near(self, page: int) -> list[Entry]:
        """A long table shows the subdivisions only of those divisions that are being read."""
        if len(self.contents) <= _MAX_CONTENTS:
            return self.contents
        here = [entry for entry in self.contents if entry.page == page]
        here = here or [entry for entry in self.contents if entry.page < page][-1:]
        opened = {anchor for entry in here for anchor in (*entry.within, entry.anchor)}
        return [entry for entry in self.contents if opened.issuperset(entry.within)]


def _one(thing: Thing, predicate: str) -> object:
    return next(iter(thing.objects(predicate)), None)


def _value(thing: Thing, predicate: str) -> str:
    return getattr(_one(thing, predicate), "value", "")


def position(thing: Thing, predicate: str = "tg:position") -> int:
    text = _value(thing, predicate)
    return int(text) if text.isascii() and text.isdigit() else 0


def part_of_text(thing: Thing, prefix: str = "") -> Part:
    classes = {getattr(one, "value", "") for one in thing.objects("rdf:type")}
    form: Form = next((form for iri, form in _FORMS.items() if iri in classes), "line")
    return Part(thing.node, form, position(thing), prefix)


def _is_chapter(division: Thing) -> bool:
    return _value(division, "tg:passageType").lower() in _CHAPTERS


def _in_reading_order(parts: dict[Part, Thing], lines: list[Part]) -> Iterator[Part]:
    """A line that has no place among the other passages follows the line before it."""
    places = {part: (part.position, 0) for part in parts if part.form != "line"}
    places |= {
        part: (position(parts[part], "tg:order"), part.position) for part in places if part.form == "section"
    }
    order = max((part.position for part in places if part.form == "heading"), default=0)
    order = next(filter(None, (position(parts[line], "tg:order") for line in lines)), order)
    for number, line in enumerate(lines, 1):
        order = position(parts[line], "tg:order") or order
        places[line] = (order, number)
    yield from sorted(places, key=lambda part: (places[part], parts[part].text if not part.position else ""))


def outline_of(expression: Thing, prefix: str = "") -> Outline | None:
    """None if the graph has none of its words. Its anchors start with the prefix."""
    found = ((part_of_text(thing, prefix), thing) for thing in expression.pointing("dcterms:isPartOf"))
    # Stores of the first release give a heading no position.
    parts = {part: thing for part, thing in found if part.position or part.form == "heading"}
    lines = sorted((part for part in parts if part.form == "line"), key=lambda part: part.position)
    has_prose = any(_one(parts[part], "tg:text") for part in parts if part.form not in ("line", "heading"))
    if not lines and not has_prose:
        return None
    has_parts = any(
        part.form == "speech" or (part.form == "division" and _is_chapter(parts[part])) for part in parts
    )
    outline = Outline(
        expression.node,
        [line.node for line in lines],
        [_one(parts[line], "tg:verse") or line.position for line in lines],
        is_verse=not has_prose and not has_parts,
        headed={_one(parts[part], "tg:division") for part in parts if part.form == "heading"},
    )
    _fill_pages(outline, [(part, parts[part]) for part in _in_reading_order(parts, lines)])
    _list_contents(outline, parts)
    return outline


def _size(passage: Thing) -> int:
    """The room that its words, notes and apparatus take."""
    units = [unit for unit in passage.pointing("tg:passage") if _one(unit, "tg:variationOf")]
    readings = [reading for unit in units for reading in _things(unit, "cao:hasReading")]
    notes = [note for thing in (passage, *units, *readings) for note in _things(thing, "tg:note")]
    words = sum(len(_value(thing, "rdf:value")) for thing in (*readings, *notes))
    return len(_value(passage, "tg:text")) + words + _SIZE_OF_AN_ENTRY * (len(units) + len(notes))


def _things(thing: Thing, predicate: str) -> list[Thing]:
    return [value for value in map(thing.wrap, thing.objects(predicate)) if isinstance(value, Thing)]


def _is_only_a_title(part: Part, thing: Thing) -> bool:
    return part.form == "heading" or (part.form == "division" and not _one(thing, "tg:text"))


def _fill_pages(outline: Outline, parts: list[tuple[Part, Thing]]) -> None:
    nodes, filled, size = {part.node for part, _ in parts}, 0, 0
    for part, thing in parts:
        if part.form in _WITHIN_BLOCKS and (around := _one(thing, "tg:passage")) in nodes:
            outline.quoted.setdefault(around, []).append(part)
        else:
            if filled and _begins_page(outline, part, thing, filled, size):
                outline.pages.append([])
                filled = size = 0
            outline.pages[-1].append(part)
            # Headings alone make no page, so an act's title stands above its first scene.
            if not _is_only_a_title(part, thing):
                filled += 1
                size += 0 if outline.is_verse else _size(thing)
        outline.page_of[part.anchor] = len(outline.pages)


def _begins_page(outline: Outline, part: Part, thing: Thing, filled: int, size: int) -> bool:
    if outline.is_verse:
        return filled >= LINES_ON_A_PAGE
    if part.form == "division":
        return filled >= _PASSAGES_BEFORE_A_SECTION or size >= _SIZE_OF_A_PAGE / 2 or _is_chapter(thing)
    # A speech stays with its speaker, unless it is itself as long as a page.
    pages = 2 if _one(thing, "tg:speech") else 1
    most = _PASSAGES_BESIDE_A_TEXT if part.prefix else _PASSAGES_ON_A_PAGE
    return filled >= most * pages or size >= _SIZE_OF_A_PAGE * pages


def _first_words(passages: Iterable[Thing]) -> Text | None:
    for passage in passages:
        if isinstance(found := passage.first("tg:text", "tg:opening"), Text):
            is_long = len(found.text) > _OPENING_LENGTH
            return (
                found._replace(text=found.text[:_OPENING_LENGTH].rsplit(" ", 1)[0] + " …")
                if is_long
                else found
            )
    return None


def _page_label(passages: list[Thing]) -> Text | None:
    """For a page that begins inside a division: the references on it, or else its first words."""
    references = [reference for passage in passages if (reference := _value(passage, "tg:reference"))]
    if references and references[0] != references[-1]:
        return Text(f"{references[0]}–{references[-1]}")
    return _first_words(passages)


def _list_contents(outline: Outline, parts: dict[Part, Thing]) -> None:
    trails: dict[object, tuple[str, ...]] = {}
    # A play's divisions are its scenes, whatever it calls them.
    scenes = {_one(thing, "tg:division") for part, thing in parts.items() if part.form == "speech"}
    is_paged = len(outline.pages) > 1 and not outline.is_verse
    for number, page in enumerate(outline.pages, 1):
        first = next((part for part in page if not _is_only_a_title(part, parts[part])), page[-1])
        for index, part in enumerate(page):
            thing = parts[part]
            if part.form == "division":
                trails[part.node] = within = trails.get(_one(thing, "tg:division"), ())
                is_title, label = part.node in outline.headed or _is_chapter(thing), None
                if is_title:
                    label = thing.first("rdfs:label") or Text("Section")
                    # With neither heading nor number, all chapters would be listed alike.
                    if label.text == _value(thing, "tg:passageType") and part.node not in outline.headed:
                        opening = _first_words(parts[later] for later in page[index:])
                        label = opening._replace(text=f"{label.text}: {opening.text}") if opening else label
                elif is_paged and part.node in scenes:
                    label = _first_words(parts[later] for later in page[index:])
                if label:
                    outline.contents.append(Entry(label, part.anchor, number, within, is_title))
                    trails[part.node] = (*within, part.anchor)
        place = trails.get(first.node) or trails.get(_one(parts[first], "tg:division"), ())
        outline.places.append(place)
        is_listed = bool(outline.contents) and outline.contents[-1].page == number
        if is_paged and not is_listed and (label := _page_label([parts[part] for part in page])):
            outline.contents.append(Entry(label, first.anchor, number, place, is_title=False))
