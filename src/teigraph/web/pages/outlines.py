"""An expression's passages in reading order, parted into pages, with its table of contents."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import pyoxigraph as ox

from teigraph import terms
from teigraph.web.pages.things import Text, Thing

LINES_ON_A_PAGE = 100
_PASSAGES_ON_A_PAGE = 400
# A chapter always begins a page. Another division does so only after this many passages.
_PASSAGES_BEFORE_A_SECTION = 40
_CHAPTERS = frozenset(("book", "part", "chapter", "act", "scene", "canto", "letter"))
_MAX_CONTENTS = 80

Form = Literal["division", "heading", "speech", "direction", "block", "line"]
_FORMS: dict[str, Form] = {
    terms.expand("tg:Division"): "division",
    terms.expand("tg:Heading"): "heading",
    terms.expand("tg:Speech"): "speech",
    terms.expand("tg:StageDirection"): "direction",
    terms.expand("tg:Passage"): "block",
}


class Part(NamedTuple):
    """It holds a plain node, since an outline outlives the request."""

    node: ox.NamedNode
    form: Form
    position: int
    prefix: str = ""

    @property
    def anchor(self) -> str:
        return f"{self.prefix}{'line' if self.form == 'line' else 'passage'}-{self.position}"


class Entry(NamedTuple):
    """A division in the table of contents."""

    label: Text
    anchor: str
    page: int
    within: tuple[str, ...]
    """The anchors of the entries around it."""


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
    """For a paragraph, the lines that are part of its own text."""
    headed: set[object] = field(default_factory=set)
    """The divisions that have a heading."""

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


def _fill_pages(outline: Outline, parts: list[tuple[Part, Thing]]) -> None:
    nodes, filled = {part.node for part, _ in parts}, 0
    for part, thing in parts:
        if part.form == "line" and (around := _one(thing, "tg:passage")) in nodes:
            outline.quoted.setdefault(around, []).append(part)
        else:
            if filled and _begins_page(outline, part, thing, filled):
                outline.pages.append([])
                filled = 0
            outline.pages[-1].append(part)
            # Headings alone make no page, so an act's title stands above its first scene.
            filled += part.form != "heading" and (part.form != "division" or bool(_one(thing, "tg:text")))
        outline.page_of[part.anchor] = len(outline.pages)


def _begins_page(outline: Outline, part: Part, thing: Thing, filled: int) -> bool:
    if outline.is_verse:
        return filled >= LINES_ON_A_PAGE
    if part.form == "division":
        return filled >= _PASSAGES_BEFORE_A_SECTION or _is_chapter(thing)
    # A speech stays with its speaker, unless it is itself as long as a page.
    return filled >= _PASSAGES_ON_A_PAGE * (2 if _one(thing, "tg:speech") else 1)


def _list_contents(outline: Outline, parts: dict[Part, Thing]) -> None:
    trails: dict[object, tuple[str, ...]] = {}
    for number, page in enumerate(outline.pages, 1):
        for part in (part for part in page if part.form == "division"):
            division = parts[part]
            trails[part.node] = within = trails.get(_one(division, "tg:division"), ())
            if part.node in outline.headed or _is_chapter(division):
                label = division.first("rdfs:label") or Text("Section")
                outline.contents.append(Entry(label, part.anchor, number, within))
                trails[part.node] = (*within, part.anchor)
