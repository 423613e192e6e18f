"""The structure of a passage: its markup, each piece with its place in the words. docs/reader.md lists the kinds."""

import json
import zlib
from collections.abc import Iterable, Mapping
from typing import NamedTuple

ASIDE_KIND = "spans"
BLOCKS = frozenset(("table", "caption", "row", "cell", "list", "item", "paragraph", "verse", "ruby"))
"""These nest, as their elements do. Any other spans may overlap."""
BETWEEN = "…"
"""The detail of a note that stands after its passage, and so has no marker."""
CONTINUED = "…"
"""The detail of a lemma that began in an earlier passage."""


class Span(NamedTuple):
    kind: str
    start: int
    end: int
    """Both count the characters of the literal, from 0."""
    detail: str = ""
    iri: str = ""
    depth: int = 0
    """Of a block: how many others are around it."""


def _key(text: str) -> str:
    return f"{zlib.crc32(text.encode()):x}"


def written(spans_by_text: Mapping[str, list[Span]]) -> str:
    """A passage may have several texts, such as the edited and the diplomatic one."""
    rows = {_key(text): [_trimmed(span) for span in spans] for text, spans in spans_by_text.items()}
    return json.dumps(rows, ensure_ascii=False, separators=(",", ":"))


def _trimmed(span: Span) -> tuple[str | int, ...]:
    return span[: 6 if span.depth else 5 if span.iri else 4 if span.detail else 3]


def spans_in(asides: Iterable[str], text: str) -> list[Span]:
    """Only those that were made for these very words. Of several files that hold a passage, each may add some."""
    key = _key(text)
    spans: list[Span] = []
    for aside in asides:
        known = set(spans)
        spans += [span for row in json.loads(aside).get(key, ()) if (span := Span(*row)) not in known]
    return spans
