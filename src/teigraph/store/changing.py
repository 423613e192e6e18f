"""Makes a generation's triple store from that of the last bulk load, and the change since then.

Applying each change on top of the one before would soon make RocksDB rewrite all its files, uncompressed.
"""

import json
import os
import shutil
from collections.abc import Collection
from dataclasses import dataclass, field
from pathlib import Path

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.store.checks import Checksum, read_checksums
from teigraph.store.databases import piece_lines
from teigraph.store.loading import BASE_FOLDER, TABLES_NAME, graphs_of, pieces_in

# Past this many lines, a bulk load is faster than transactions.
_MAX_CHANGE = 20_000
_SINCE_NAME = "change.json"
_NT = ox.RdfFormat.N_TRIPLES


@dataclass
class Change:
    """How a generation differs from the one before. Graph '' is the default graph."""

    claims: Collection[str] = ()
    """The properties by which a node belongs to the description of its value."""
    removed: dict[str, list[bytes]] = field(default_factory=dict)
    added: dict[str, list[bytes]] = field(default_factory=dict)
    size: int = 0
    subjects: set[str] = field(default_factory=set)
    relabelled: set[str] = field(default_factory=set)

    def note(self, old: dict[str, set[bytes]], new: dict[str, set[bytes]]) -> None:
        for graphs in (old, new):
            graphs[""] = set().union(*graphs.values())
        for graph in old.keys() | new.keys():
            before, after = old.get(graph, set()), new.get(graph, set())
            self.size += len(before ^ after)
            if self.size <= _MAX_CHANGE:
                self.removed.setdefault(graph, []).extend(before - after)
                self.added.setdefault(graph, []).extend(after - before)
        for line in old[""] ^ new[""]:
            subject, predicate, rest = line.decode().split(" ", 2)
            self.subjects.add(
                rest[1:-4] if predicate[1:-1] in self.claims and rest[0] == "<" else subject[1:-1]
            )
            if predicate == terms.LABEL:
                self.relabelled.add(subject[1:-1])


def compare(previous: Path, draft: Path, buckets: list[int], claims: Collection[str]) -> Change:
    change = Change(claims)
    for old, new in zip(pieces_in(previous, buckets), pieces_in(draft, buckets), strict=True):
        if old != new:
            change.note(
                *({corpus: set(piece_lines(data)) for corpus, data in side.items()} for side in (old, new))
            )
    return change


def apply_change(
    previous: Path, draft: Path, change: Change, corpora: list[str], base: str
) -> tuple[ox.Store | None, dict[str, Checksum]]:
    """The store, and the files that it shares with the previous one. None if a bulk load is the better way."""
    origin, graphs = previous / BASE_FOLDER, graphs_of(corpora, base)
    if change.size > _MAX_CHANGE or not origin.is_dir():
        return None, {}
    tables, since = json.loads((origin / TABLES_NAME).read_bytes()), _since_the_load(origin, change, graphs)
    checksums = read_checksums(previous)
    size = sum(len(lines) for both in since.values() for lines in both)
    if size > _MAX_CHANGE or any(f"graph/{name}" not in checksums for name in tables):
        return None, {}
    shutil.copytree(origin, draft / BASE_FOLDER)
    (draft / BASE_FOLDER / _SINCE_NAME).write_text(json.dumps(since), encoding="utf-8")
    shutil.copytree(origin, draft / "graph", ignore=shutil.ignore_patterns("*.json"))
    for name in tables:
        _share(previous / "graph" / name, draft / "graph" / name)
    store = ox.Store(draft / "graph")
    for corpus, (removed, added) in since.items():
        for quad in ox.parse("".join(removed), _NT):
            store.remove(ox.Quad(quad.subject, quad.predicate, quad.object, graphs[corpus]))
        store.load("".join(added), _NT, to_graph=graphs[corpus])
    for graph in list(store.named_graphs()):
        if next(store.quads_for_pattern(None, None, None, graph), None) is None:
            store.remove_graph(graph)
    store.flush()
    return store, {f"graph/{name}": checksums[f"graph/{name}"] for name in tables}


def _since_the_load(
    origin: Path, change: Change, graphs: Collection[str]
) -> dict[str, tuple[list[str], list[str]]]:
    """For each graph, the lines that have been removed and those that have been added."""
    file = origin / _SINCE_NAME
    earlier = json.loads(file.read_bytes()) if file.exists() else {}
    since = {}
    for graph in graphs:
        removed, added = map(set, earlier.get(graph, ((), ())))
        gone, come = (
            {line.decode() for line in lines.get(graph, ())} for lines in (change.removed, change.added)
        )
        since[graph] = sorted((removed - come) | (gone - added)), sorted((added - gone) | (come - removed))
    return since


def _share(table: Path, copy: Path) -> None:
    """RocksDB never changes a table once it is written."""
    try:
        os.link(table, copy)
    except OSError:  # The file system has no hard links.
        shutil.copyfile(table, copy)
