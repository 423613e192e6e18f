"""The edited reading of an expression, for a text editor or a program."""

from collections.abc import Iterator

from teigraph.web.pages.outlines import Outline, Part
from teigraph.web.things import Thing
from teigraph.web.visit import Visit


def _value(thing: Thing, *predicates: str) -> str:
    return str(found.text) if (found := thing.first(*predicates)) else ""


def _words(part: Part, passage: Thing) -> str:
    words = _value(passage, "tg:markedText", "tg:text")
    if part.form == "speech":
        speaker = _value(passage, "tg:speaker") or ", ".join(
            one.text for one in passage.things("tg:spokenBy")
        )
        return "\n".join(filter(None, (speaker, words)))
    return words


def _lines(visit: Visit, outline: Outline) -> Iterator[str]:
    """Lines of verse stay together within their stanza, and a speaker with the speech. All else stands apart."""
    together: object = None
    last_reference, is_after_speaker = "", False
    for part in (part for page in outline.pages for part in page):
        passage = visit.things[part.node]
        if not (words := _words(part, passage)):
            continue
        group = (passage.first("tg:group"), passage.first("tg:division")) if part.form == "line" else part
        if group != together and not is_after_speaker:
            yield ""
        together, is_after_speaker = group, part.form == "speech" and not passage.first("tg:text")
        reference = "" if part.form in ("heading", "speech") else _value(passage, "tg:reference")
        yield f"[{reference}] {words}" if reference and reference != last_reference else words
        last_reference = reference or last_reference


def plain_text(visit: Visit, outline: Outline) -> str:
    expression = visit.things[outline.expression]
    files = expression.things("tg:describedIn")
    licences = [one.iri for file in files for one in file.things("dcterms:license")]
    licences = licences or [corpus.licence for corpus in expression.corpora if corpus.licence]
    head = [
        expression.text,
        *(_value(file, "dcterms:bibliographicCitation") for file in files),
        expression.iri,
    ]
    return "\n".join([*dict.fromkeys(filter(None, (*head, *licences))), "", *_lines(visit, outline), ""])
