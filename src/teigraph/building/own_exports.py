"""Finds exports of the graph among its own sources, which would bring back what has since been corrected."""

import re
from collections.abc import Iterable, Iterator, Sequence

from teigraph.diagnostics.findings import Finding
from teigraph.linking.merging import FOREIGN
from teigraph.mapping.minting import Minter
from teigraph.rdf import terms
from teigraph.rdf.statements import Statements
from teigraph.reading.listing import XML_SUFFIXES
from teigraph.store.entries import FileEntry, Record

_IS_SOURCE_FILE = (terms.TYPE, terms.term("tg:SourceFile"))
_MESSAGE = (
    "This file is an export of the corpus '{}'. It was left out, because it would bring back what has since "
    "been corrected. Move it out of the corpus, or exclude it."
)


def exported_files(statements: Statements) -> list[str]:
    """The source files that an RDF file describes. An export does so; an editor's own additions do not."""
    return [
        node[1:-1]
        for (record, node), said in statements.items()
        if record == FOREIGN and _IS_SOURCE_FILE in said
    ]


def own_exports(files: Sequence[FileEntry], base: str) -> Iterator[tuple[Record, Finding]]:
    exports = [entry for entry in files if entry.summary.exported]
    if not exports:
        return
    sources = [entry for entry in files if not entry.summary.exported]
    # Without the base, which may have changed since the export.
    paths = {Minter("/", entry.corpus).file(entry.path): entry.corpus for entry in sources}
    folders = {Minter(base, entry.corpus).file(""): entry.corpus for entry in _editions(sources)}
    for entry in exports:
        corpora = (corpus for iri in entry.summary.exported for corpus in _corpora_of(iri, paths, folders))
        if corpus := min(corpora, default=""):
            yield (entry.id, 0), Finding("warning", "own-export", entry.name, 0, _MESSAGE.format(corpus))


def _editions(files: Iterable[FileEntry]) -> Iterator[FileEntry]:
    """A corpus of RDF alone may well be an export, kept in order to be served."""
    return (entry for entry in files if entry.path.lower().endswith(XML_SUFFIXES))


def _corpora_of(iri: str, paths: dict[str, str], folders: dict[str, str]) -> Iterator[str]:
    yield from (corpus for folder, corpus in folders.items() if iri.startswith(folder))
    tails = (iri[match.start() :] for match in re.finditer("/(?=id/)", iri))
    yield from (paths[tail] for tail in tails if tail in paths)
