"""The edited reading of an expression, for a text editor or a program."""

import re
from collections.abc import Iterator

from teigraph.reading.spans import BLOCKS, Span
from teigraph.web.pages.outlines import Outline, Part
from teigraph.web.pages.words import Words, wording, words_of
from teigraph.web.things import Thing
from teigraph.web.visit import Visit


def _gaps(spans: list[Span]) -> Iterator[tuple[int, str]]:
    """A tab parts the cells of a row, which stays on one line. Other blocks have lines of their own."""
    row, cells, covered = None, 0, 0
    for span in (span for span in spans if span.kind in BLOCKS and span.kind != "ruby"):
        if row and span.depth > row.depth:
            if span.kind == "cell" and span.depth == row.depth + 1:
                if (cells := cells + 1) > 1:
                    yield span.start, "\t" * covered
                covered = int(span.detail.split()[0])
            continue
        if row:
            yield row.end, "\n"
        row, cells = span if span.kind == "row" else None, 0
        yield from ((offset, "\n") for offset in ((span.start,) if row else (span.start, span.end)))
    if row:
        yield row.end, "\n"


def _laid_out(words: Words, sections: dict[str, str]) -> str:
    """`sections` has the reference of each section within the words, by its IRI."""
    cited = [(one.start, f" [{sections[one.iri]}] ") for one in words.spans if sections.get(one.iri)]
    cited += [(one.start, f" ({one.detail.strip()}) ") for one in words.spans if one.kind == "apart"]
    cited += [(one.start, "\n[…]") for one in words.spans if one.kind == "loss"]
    pieces, position = [], 0
    for offset, gap in sorted([*_gaps(words.spans), *cited], key=lambda one: one[0]):
        pieces += [words.text[position:offset].strip(" "), gap]
        position = offset
    return re.sub(r"\n[\n ]*", "\n", "".join([*pieces, words.text[position:].strip(" ")])).strip("\n ")


def _with_speaker(part: Part, passage: Thing, words: str) -> str:
    if part.form == "speech":
        speaker = passage.text_of("tg:speaker") or ", ".join(
            one.text for one in passage.things("tg:spokenBy")
        )
        return "\n".join(filter(None, (speaker, words)))
    return words


def _lines(visit: Visit, outline: Outline) -> Iterator[str]:
    """A stanza, a table and a list stay together, and a speaker with the speech. All else stands apart."""
    together: object = None
    last_reference, is_after_speaker = "", False
    for part in (part for page in outline.pages for part in page):
        passage = visit.things[part.node]
        own = words_of(visit, passage, wording(passage, diplomatic=False))
        inner = (visit.things[one.node] for one in outline.quoted.get(part.node, ()) if one.form == "section")
        sections = {one.iri: one.text_of("tg:reference") for one in inner}
        if not (words := _with_speaker(part, passage, _laid_out(own, sections))):
            continue
        group: object = (
            (passage.first("tg:group"), passage.first("tg:division")) if part.form == "line" else part
        )
        whole = next((span.kind for span in own.spans if span.kind in BLOCKS), "")
        group = (whole, passage.first("tg:division")) if whole in ("row", "item") else group
        if group != together and not is_after_speaker:
            yield ""
        together, is_after_speaker = group, part.form == "speech" and not passage.first("tg:text")
        reference = (
            "" if part.form in ("heading", "speech") or whole == "row" else passage.text_of("tg:reference")
        )
        yield f"[{reference}] {words}" if reference and reference != last_reference else words
        last_reference = reference or last_reference


def plain_text(visit: Visit, outline: Outline) -> str:
    expression = visit.things[outline.expression]
    files = expression.things("tg:describedIn")
    licences = [one.iri for file in files for one in file.things("dcterms:license")]
    licences = licences or [corpus.licence for corpus in expression.corpora if corpus.licence]
    head = [
        expression.text,
        *(file.text_of("dcterms:bibliographicCitation") for file in files),
        expression.iri,
    ]
    return "\n".join([*dict.fromkeys(filter(None, (*head, *licences))), "", *_lines(visit, outline), ""])
