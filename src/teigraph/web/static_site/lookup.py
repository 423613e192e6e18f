"""The table in which the browser looks up where an IRI leads. static/lookup.js reads it."""

import unicodedata
import zlib
from collections.abc import Sequence
from urllib.parse import unquote

from teigraph.web.static_site.atlas import Atlas
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.static_site.hits import as_json

_IRIS_IN_A_FILE = 500


def lookup_size(atlas: Atlas) -> int:
    """The number of files. It seldom changes, since each change rewrites them all."""
    known = len(atlas.pages) + len(atlas.passages) + len(atlas.hosts) + len(atlas.moved)
    return 1 << (known // _IRIS_IN_A_FILE).bit_length()


def lookup_parts(atlas: Atlas, graphs: Sequence[str]) -> list[list[str]]:
    parts: list[list[str]] = [[] for _ in range(lookup_size(atlas))]
    for iri in sorted({*atlas.pages, *atlas.passages, *atlas.hosts, *atlas.moved, *graphs}):
        # Clients differ in what they escape.
        plain = unicodedata.normalize("NFC", unquote(iri))
        parts[zlib.crc32(plain.encode()) % len(parts)].append(iri)
    return parts


def write_lookup(visit: FileVisit, output: Output, number: int, iris: Sequence[str]) -> None:
    places = {iri: place for iri in iris if (place := visit.places.place_of(iri))}
    output.write(f"static/lookup/{number}.json", as_json(places))
