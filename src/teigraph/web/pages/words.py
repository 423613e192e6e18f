"""The words of a passage, a note or a reading, with the spans that the build has kept for them."""

from bisect import bisect_right
from itertools import accumulate
from typing import NamedTuple

from teigraph.reading.spans import ASIDE_KIND, BLOCKS, Span, spans_in
from teigraph.web.things import Text, Thing
from teigraph.web.visit import Visit


class Passage(NamedTuple):
    thing: Thing
    form: str
    anchor: str
    quoted: list["Passage"]
    """The verse lines and sections within its own text."""


class Words(NamedTuple):
    text: str
    language: str
    spans: list[Span]


class Splice(NamedTuple):
    start: int
    end: int
    words: Words


def wording(passage: Thing, diplomatic: bool) -> Text | None:
    found: Text | None = passage.first(*["tg:diplomaticText"] * diplomatic, "tg:markedText", "tg:text")
    return found


def words_of(visit: Visit, thing: Thing, literal: Text | None) -> Words:
    if literal is None:
        return Words("", "", [])
    aliases = visit.snapshot.links.aliases
    spans = [
        span._replace(iri=aliases.get(f"<{span.iri}>", f"<{span.iri}>")[1:-1]) if span.iri else span
        for span in spans_in(visit.snapshot.asides(thing.iri, ASIDE_KIND), literal.text)
    ]
    return Words(literal.text, literal.language, spans)


def spliced(words: Words, splices: list[Splice]) -> Words:
    """With other words in some places, which are in order and do not overlap. Markup inside those places goes."""
    starts = [splice.start for splice in splices]
    shifts = [0, *accumulate(len(new.text) - (end - start) for start, end, new in splices)]

    def moved(offset: int, is_end: bool) -> int:
        number = bisect_right(starts, offset) - 1
        if number < 0:
            return offset
        start, end, _ = splices[number]
        if offset >= end and (is_end or end > start):
            return offset + shifts[number + 1]
        return end + shifts[number + 1] if is_end and offset > start else start + shifts[number]

    def is_replaced(span: Span) -> bool:
        number = bisect_right(starts, span.start) - 1
        is_inside = number >= 0 and span.start < splices[number].end >= span.end
        return (
            is_inside
            and span.kind not in BLOCKS
            and span.kind not in ("lemma", "note", "page", "passage", "section")
        )

    spans = [
        span._replace(start=moved(span.start, span.kind == "note"), end=moved(span.end, True))
        for span in words.spans
        if not is_replaced(span)
    ]
    pieces, position = [], 0
    for (start, end, new), shift in zip(splices, shifts, strict=False):
        pieces += [words.text[position:start], new.text]
        spans += [shifted(span, start + shift) for span in new.spans if span.kind not in BLOCKS]
        position = end
    return Words("".join([*pieces, words.text[position:]]), words.language, spans)


def shifted(span: Span, by: int) -> Span:
    return span._replace(start=span.start + by, end=span.end + by)
