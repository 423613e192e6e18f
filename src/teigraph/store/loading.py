"""Fills a generation's Oxigraph store in bulk, and writes its dumps."""

import gzip
import hashlib
import io
import json
import math
import shutil
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from typing import Any
from urllib.parse import quote

import pyoxigraph as ox

from teigraph.rdf.iris import graph_iri
from teigraph.store.databases import INDEX_NAME, connect_read_only, piece_lines
from teigraph.store.packing import BUCKETS
from teigraph.store.triples import DEFAULT_GRAPH, GraphName

BASE_FOLDER, TABLES_NAME = "graph-base", "tables.json"
# The triples of one load, for each of which Oxigraph holds 800 bytes. The tables of several loads overlap, and
# RocksDB then rewrites them uncompressed, so a graph is loaded at once if the memory allows it.
_ONE_LOAD, _SHARED_LOAD = 950_000, 500_000
_LOADERS = 2
_SMALL_TABLE = 4096


def pieces_in(folder: Path, buckets: Iterable[int]) -> Iterator[dict[str, bytes]]:
    with closing(connect_read_only(folder / INDEX_NAME)) as db:
        for bucket in buckets:
            yield dict(
                db.execute("SELECT corpus, data FROM piece WHERE bucket = ? ORDER BY corpus", (bucket,))
            )


def graphs_of(corpora: list[str], base: str) -> dict[str, GraphName]:
    """'' is the merge of all corpora. A sole corpus needs none."""
    graphs: dict[str, GraphName] = {corpus: ox.NamedNode(graph_iri(base, corpus)) for corpus in corpora}
    return graphs | ({"": DEFAULT_GRAPH} if len(corpora) > 1 else {})


class _Stream(io.RawIOBase):
    """Texts, read as one file, so that they need not all be in memory."""

    def __init__(self, texts: Iterator[bytes]) -> None:
        self._texts, self._rest = texts, memoryview(b"")

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not self._rest:
            if (text := next(self._texts, None)) is None:
                return 0
            self._rest = memoryview(text)
        size = min(len(buffer), len(self._rest))
        buffer[:size], self._rest = self._rest[:size], self._rest[size:]
        return size


def _named(draft: Path, buckets: range, graphs: dict[str, GraphName]) -> Iterator[bytes]:
    ends = {corpus: f" {graph} .\n".encode() for corpus, graph in graphs.items()}
    for pieces in pieces_in(draft, buckets):
        yield from (gzip.decompress(data).replace(b" .\n", ends[corpus]) for corpus, data in pieces.items())


def _merged(draft: Path, buckets: range) -> Iterator[bytes]:
    for pieces in pieces_in(draft, buckets):
        yield b"".join(dict.fromkeys(line for data in pieces.values() for line in piece_lines(data)))


def bulk_load(draft: Path, corpora: list[str], base: str, triples: int) -> ox.Store:
    graphs, count = graphs_of(corpora, base), 1 if triples <= _ONE_LOAD else math.ceil(triples / _SHARED_LOAD)
    shares = [range(start, BUCKETS, count) for start in range(count)]
    loads = [_named(draft, buckets, graphs) for buckets in shares]
    loads += [_merged(draft, buckets) for buckets in shares if "" in graphs]
    _fill(ox.Store(draft / "graph"), loads)
    _keep_base(draft)
    return ox.Store.read_only(str(draft / "graph"))


def _fill(store: ox.Store, loads: list[Iterator[bytes]]) -> None:
    def load(texts: Iterator[bytes]) -> None:
        store.bulk_load(io.BufferedReader(_Stream(texts), 1 << 20), ox.RdfFormat.N_QUADS, lenient=True)

    with ThreadPoolExecutor(_LOADERS) as threads:
        list(threads.map(load, loads))
    store.flush()
    store.optimize()


def _keep_base(draft: Path) -> None:
    """Later builds start from RocksDB's small files as they are now, and share its large tables."""
    tables = sorted(
        file.name for file in (draft / "graph").glob("*.sst") if file.stat().st_size > _SMALL_TABLE
    )
    shutil.copytree(draft / "graph", draft / BASE_FOLDER, ignore=shutil.ignore_patterns(*tables, "LO*"))
    (draft / BASE_FOLDER / TABLES_NAME).write_text(json.dumps(tables), encoding="utf-8")


def write_dump(draft: Path, corpus: str, pieces: Iterable[bytes]) -> tuple[str, str, int]:
    """Returns its name, checksum and size. Gzip members may follow each other, so nothing is compressed twice."""
    name = f"{quote(corpus, safe='')}.nt.gz"
    (draft / "dumps").mkdir(exist_ok=True)
    checksum = hashlib.sha256()
    with (draft / "dumps" / name).open("wb") as file:
        for piece in (gzip.compress(b"", mtime=0), *pieces):
            checksum.update(piece)
            file.write(piece)
        return name, checksum.hexdigest(), file.tell()
