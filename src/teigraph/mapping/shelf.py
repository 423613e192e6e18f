"""The files that pointers have reached, kept for the next file. Every letter of an edition needs its register."""

from collections.abc import Callable, Hashable
from typing import NamedTuple

from teigraph.mapping.changes import Changes
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import Document

# A tree takes about ten times the memory of its file.
_MAX_BYTES = 12 << 20


class _Kept(NamedTuple):
    document: Document
    changes: Changes
    consulted: dict[str, list[str]]
    size: int


class Shelf:
    def __init__(self) -> None:
        self._kept: dict[Hashable, _Kept] = {}

    def take(
        self, corpus: Corpus, path: str, form: Hashable, changes: Changes, read: Callable[[Changes], Document]
    ) -> Document:
        """Adds to `changes` and to the corpus's look-ups what `read` would. `form` tells two readings apart."""
        key = (corpus, path, form)
        kept = self._kept[key] = self._kept.pop(key) if key in self._kept else _read(corpus, path, read)
        while len(self._kept) > 1 and sum(one.size for one in self._kept.values()) > _MAX_BYTES:
            del self._kept[next(iter(self._kept))]
        corpus.consulted |= kept.consulted
        changes.include(kept.changes)
        return kept.document


def _read(corpus: Corpus, path: str, read: Callable[[Changes], Document]) -> _Kept:
    outer, corpus.consulted, changes = corpus.consulted, {}, Changes()
    try:
        # Even a small file counts, so that not thousands are kept.
        return _Kept(read(changes), changes, corpus.consulted, corpus.size_of(path) + 50_000)
    finally:
        corpus.consulted = outer | corpus.consulted
