"""Sets the words of a passage: its links, its markers, and the notes and entries to which they lead."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import count
from typing import NamedTuple

import pyoxigraph as ox
from markupsafe import Markup

from teigraph.rdf.iris import is_web_address
from teigraph.reading.spans import BETWEEN, Span
from teigraph.web.pages.facsimiles import opening_marks, page_mark
from teigraph.web.pages.inline import Cover, Point, woven
from teigraph.web.pages.outlines import position
from teigraph.web.pages.span_looks import (
    Anchors,
    blocks_of,
    covers_of,
    has_lines,
    has_rows,
    has_tables_or_lists,
    points_of,
    signs_of_reading,
)
from teigraph.web.pages.witnesses import Witness, as_witnessed, differs, siglum
from teigraph.web.pages.words import Passage, Words, wording, words_of
from teigraph.web.things import Text, Thing, shortened
from teigraph.web.visit import Visit

# Their lines are part of what they say.
_SET_IN_LINES = frozenset(("dateline", "address", "salutation", "signature", "opener", "closer", "table row"))
_CARD_LENGTH = 220


class Called(NamedTuple):
    """A note or an apparatus entry, as it stands beneath its passage."""

    thing: Thing
    sign: str = ""
    anchor: str = ""


class Typeset(NamedTuple):
    opening: Markup
    """The page on which it begins, unless the text is on that already."""
    html: Markup
    language: str
    has_blocks: bool
    notes: list[Called]
    units: list[Called]
    directions: list[str]
    """The stage directions that stand in its words."""


def _letters(number: int) -> str:
    return (_letters(number // 26 - 1) if number >= 26 else "") + chr(ord("a") + number % 26)


def _in_a_line(unit: Thing) -> str:
    return " · ".join(
        " ".join(
            [
                shortened(
                    (reading.first("rdf:value") or reading.first("cao:hasReadingType") or unit).text, 60
                ),
                *map(siglum, reading.things("cao:isWitnessedBy")),
            ]
        )
        for reading in unit.things("cao:hasReading")
        if reading.first("rdf:value", "cao:hasReadingType")
    )


def _segments(passage: Thing, text: str) -> Iterator[Span]:
    """Those of a song's line that are not its lyrics."""
    end = 0
    for segment in sorted(passage.things("tg:segment"), key=position) if passage.first("tg:verse") else ():
        words, kind = segment.first("tg:text"), segment.first("tg:textKind")
        if words and (start := text.find(words.text, end)) >= 0:
            end = start + len(words.text)
            if kind and kind.text != "lyrics":
                yield Span("segment", start, end, kind.text)


def _call(called: Called, name: str, card: str) -> str:
    sign, anchor = escape(called.sign), called.anchor
    told = f'aria-label="{name} {sign}" data-card="{escape(shortened(card, _CARD_LENGTH))}"'
    return f'<a class="mark call" href="#{anchor}" id="{anchor}-at" {told}>{sign}</a>'


def _inner_anchors(passage: Passage, words: Words) -> tuple[list[Point], Anchors]:
    places = {span.iri: (span.start, span.end) for span in words.spans if span.kind in ("passage", "section")}
    verses = (
        set() if has_rows(words) else {(one.start, one.end) for one in words.spans if one.kind == "verse"}
    )
    points, anchors = [], Anchors()
    for inner in passage.quoted:
        place = places.get(inner.thing.iri, (0, 0))
        if inner.form == "line" and place in verses and place not in anchors:
            anchors[place] = inner.anchor
        else:
            points.append(Point(place[0], f'<span id="{inner.anchor}"></span>'))
    return points, anchors


class Typesetter:
    """One for each page, on which it numbers the notes."""

    def __init__(self, visit: Visit, diplomatic: bool, witness: Witness | None = None) -> None:
        self._visit, self._diplomatic, self.witness = visit, diplomatic, witness
        self._note_numbers, self._locus = count(1), ""
        self.passages: dict[Thing, Words] = {}
        """Those that the page has so far."""
        self.placed: set[str] = set()
        """The notes of a division or a whole text that follow one of them, and are shown there."""

    def has(self, passage: Thing) -> bool:
        return not self.witness or passage.node in self.witness.ranks

    def words(self, passage: Thing) -> Words:
        if passage not in self.passages:
            visit, witness = self._visit, self.witness
            words = words_of(visit, passage, wording(passage, self._diplomatic))
            words = words._replace(spans=[*words.spans, *_segments(passage, words.text)])
            if witness and words.text and self.has(passage):
                words = as_witnessed(visit, witness, passage, words)
            self.passages[passage] = words
            self.placed.update(one.iri for one in words.spans if one.kind == "note" and one.detail == BETWEEN)
        return self.passages[passage]

    def value(self, thing: Thing) -> Markup:
        """The words of a note or a reading."""
        words = words_of(self._visit, thing, thing.first("rdf:value"))
        spans = [span for span in words.spans if span.kind not in ("apart", "lemma", "page")]
        tag = "div" if has_tables_or_lists(words) else "bdi"
        language = f' lang="{escape(words.language)}"' if words.language else ""
        points = [point for span in words.spans for point in signs_of_reading(span)]
        if thing.is_a("tg:Note"):
            inner = {note.iri: note for note in thing.things("tg:note")}
            points += [
                Point(span.start, f'<span class="mark remark"> [{escape(inner[span.iri].text)}]</span>')
                for span in spans
                if span.kind == "note" and span.iri in inner
            ]
        return Markup(f'<{tag} dir="auto"{language}>{self.html(words._replace(spans=spans), points)}</{tag}>')

    def passage(self, passage: Passage) -> Typeset:
        """With markers that lead to its notes and apparatus entries."""
        words, things = self.words(passage.thing), [one.thing for one in (passage, *passage.quoted)]
        after = [self._thing(span) for span in words.spans if span.kind == "note" and span.detail == BETWEEN]
        signs = {
            span.iri: span.detail for span in words.spans if span.kind == "note" and span.detail != BETWEEN
        }
        ends = {
            span.iri: span.end for span in reversed(words.spans) if span.kind == "lemma" or span.iri in signs
        }
        pointing = {one for thing in things for one in thing.holders("tg:passage")}
        pointing |= {self._thing(span) for span in words.spans if span.kind == "lemma"}
        units = [one for one in pointing if one.first("tg:variationOf")]
        if self.witness and self.has(passage.thing):
            units = [unit for unit in units if differs(self.witness, unit)]
        notes = {note for thing in things for note in thing.things("tg:note") if note.iri not in self.placed}
        if any(span.kind == "ruby" for span in words.spans):
            notes = {note for note in notes if note.first("tg:noteType") != Text("ruby")}
        notes |= {one for one in pointing if one.iri in ends and one.is_a("tg:Note")}

        def in_order(thing: Thing) -> tuple[int, int, str]:
            return ends.get(thing.iri, len(words.text) + 1), position(thing), thing.iri

        called_units = [
            Called(unit, _letters(n), f"{passage.anchor}-variant-{n + 1}")
            if unit.iri in ends
            else Called(unit)
            for n, unit in enumerate(sorted(units, key=in_order))
        ]
        called_notes = [
            Called(
                note,
                shortened(signs[note.iri], 8) or str(next(self._note_numbers)),
                f"{passage.anchor}-note-{n}",
            )
            if note.iri in ends
            else Called(note)
            for n, note in enumerate(sorted(notes, key=in_order), 1)
        ]
        called_notes += map(Called, after)
        points, anchors = _inner_anchors(passage, words)
        points += [
            Point(ends[one.thing.iri], _call(one, "Variant", _in_a_line(one.thing)))
            for one in called_units
            if one.sign
        ]
        points += [
            Point(ends[one.thing.iri], _call(one, "Note", one.thing.text)) for one in called_notes if one.sign
        ]
        in_lines = passage.form == "heading" or passage.thing.text_of("tg:passageType") in _SET_IN_LINES
        opening = self._opening(passage)
        points += self._page_breaks(words)
        return Typeset(
            opening,
            self.html(words, points, anchors, in_lines),
            words.language,
            has_tables_or_lists(words),
            called_notes,
            called_units,
            [span.detail.strip() for span in words.spans if span.kind == "apart"],
        )

    def _opening(self, passage: Passage) -> Markup:
        if passage.form == "division":
            return Markup()
        if passage.thing.first("tg:page"):
            return opening_marks(self._visit, passage.thing)
        locus = passage.thing.first("tg:locus")
        if not locus or locus.text == self._locus:
            return Markup()
        self._locus = locus.text
        return Markup('<span class="folio aside">{}</span>').format(locus.text)

    def _page_breaks(self, words: Words) -> Iterator[Point]:
        breaks = [span for span in words.spans if span.kind == "page"]
        described = {span.start for span in breaks if span.iri}
        for span in breaks:
            if span.iri:
                yield Point(span.start, page_mark(self._visit, self._thing(span)))
            elif span.start not in described and span.detail != self._locus:
                self._locus = span.detail
                yield Point(span.start, f'<span class="mark page-mark aside">{escape(span.detail)}</span>')

    def html(
        self,
        words: Words,
        points: Iterable[Point] = (),
        anchors: Anchors | None = None,
        in_lines: bool = False,
    ) -> Markup:
        covers, points, linked = list[Cover](), list(points), set[tuple[int, int]]()
        shows_lines = (self._diplomatic or in_lines) and has_lines(words)
        for span in words.spans:
            kind, start, end, *_ = span
            if kind == "name" and (link := self._link(self._thing(span))):
                # Words such as "the brothers" lead to the first, and a sign after them to each other one.
                if (start, end) in linked:
                    name = escape(self._thing(span).text)
                    points.append(Point(end, f'<a class="mark call" aria-label="{name}" {link}>+</a>'))
                else:
                    covers.append(Cover(start, end, "a", f'<a class="named" {link}>', "</a>"))
                linked.add((start, end))
            elif kind == "section" and (number := self._thing(span).first("tg:n")):
                points.append(Point(start, f'<span class="mark section">{escape(number.text)}</span>'))
            elif kind == "break":
                if shows_lines and 0 < start < len(words.text):
                    points.append(Point(start, "<br>"))
            else:
                covers += covers_of(span, words.text)
                points += points_of(span, words.text)
        return woven(words.text, covers, points, blocks_of(words, anchors or {}))

    def _thing(self, span: Span) -> Thing:
        return self._visit.things[ox.NamedNode(span.iri)]

    def _link(self, thing: Thing) -> str:
        """The attributes of a link with a card; '' if it leads nowhere."""
        links = self._visit.links
        if thing.is_elsewhere:
            return f'href="{escape(thing.iri)}" rel="noopener"' if is_web_address(thing.iri) else ""
        if not thing.said or not links.leads_on(thing.iri):
            return ""
        lead = thing.first(*self._visit.views.model.lead)
        told = (thing.text, thing.summary or thing.kind_in_words, lead.text if lead else "")
        card = shortened(" · ".join(dict.fromkeys(filter(None, told))), _CARD_LENGTH)
        return f'href="{escape(links.link(thing.iri))}" data-card="{escape(card)}"'
