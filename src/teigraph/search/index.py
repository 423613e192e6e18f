"""Writes what a generation derives from each bucket: its statements, violations and search documents."""

import json
import sqlite3
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from teigraph.linking.oddities import Oddities
from teigraph.linking.suggestions import Named
from teigraph.search.documents import Indexed
from teigraph.search.facets import join_facets
from teigraph.search.remarks import words_of
from teigraph.store.databases import INDEX_NAME, connect_draft
from teigraph.validation.engines import Violation

if TYPE_CHECKING:  # Loading the views' model would slow the start of every command.
    from teigraph.views.declared import Views

_SCHEMA = """
CREATE TABLE IF NOT EXISTS bucket (number INTEGER PRIMARY KEY, triples INTEGER, violations TEXT);
CREATE TABLE IF NOT EXISTS piece (bucket INTEGER, corpus TEXT, triples INTEGER, data BLOB);
CREATE INDEX IF NOT EXISTS piece_bucket ON piece (bucket, corpus, triples);
CREATE TABLE IF NOT EXISTS node (
    id INTEGER PRIMARY KEY, bucket INTEGER, owner INTEGER, iri TEXT, kind TEXT, label TEXT, language TEXT,
    sort TEXT, corpora TEXT, parent TEXT, described INTEGER, standing TEXT, texts TEXT, place INTEGER);
CREATE INDEX IF NOT EXISTS node_bucket ON node (bucket);
CREATE TABLE IF NOT EXISTS facet (node INTEGER, name TEXT, value TEXT, PRIMARY KEY (node, name, value)) WITHOUT ROWID;
CREATE VIRTUAL TABLE IF NOT EXISTS words USING fts5 (label, names, texts, tokenize = "ascii tokenchars '_'");
CREATE TABLE IF NOT EXISTS remark (id INTEGER PRIMARY KEY, iri TEXT, texts TEXT);
CREATE VIRTUAL TABLE IF NOT EXISTS remarks USING fts5 (
    words, tokenize = "ascii tokenchars '_'", content = '', columnsize = 0);
CREATE TABLE IF NOT EXISTS tie (bucket INTEGER PRIMARY KEY, data BLOB);
CREATE TABLE IF NOT EXISTS edge (
    bucket INTEGER, subject TEXT, predicate TEXT, value TEXT, PRIMARY KEY (bucket, subject, predicate, value)
) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS address (bucket INTEGER, path TEXT, iri TEXT, PRIMARY KEY (bucket, iri)) WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS address_path ON address (path);
CREATE TABLE IF NOT EXISTS oddity (bucket INTEGER PRIMARY KEY, things TEXT, used BLOB);
"""
# These are quicker to make at the end than to keep up row by row.
_LOOKUPS = (
    "node_iri ON node (iri)",
    "node_kind ON node (kind, sort)",
    "facet_value ON facet (name, value)",
)
# FTS5 writes a segment whenever it has gathered this much, and each one must be merged later.
_GATHERED_BYTES = 16 << 20
_REMARKS_IN_A_BUCKET = 1 << 24


class Settled(NamedTuple):
    """One bucket, merged and validated."""

    bucket: int
    triples: int
    pieces: dict[str, tuple[int, bytes]]
    """For each corpus: the number of triples, and those as gzipped N-Triples."""
    violations: list[Violation]
    indexed: Indexed
    addresses: set[tuple[str, str]]
    """Each IRI that a request may not spell out, after its address."""
    oddities: Oddities


def iris_at(db: sqlite3.Connection, address: str) -> list[str]:
    if not db.execute("SELECT 1 FROM sqlite_schema WHERE name = 'address'").fetchone():
        return []  # The first release wrote no such table.
    return [
        iri for (iri,) in db.execute("SELECT DISTINCT iri FROM address WHERE path = ? ORDER BY 1", (address,))
    ]


class Index:
    def __init__(self, folder: Path) -> None:
        self.db = connect_draft(folder / INDEX_NAME, _SCHEMA)
        self._is_joined = True
        if not self.db.execute("SELECT 1 FROM bucket").fetchone():
            for table in ("words", "remarks"):
                self.db.execute(f"INSERT INTO {table} ({table}, rank) VALUES ('hashsize', {_GATHERED_BYTES})")

    def close(self) -> None:
        self.db.close()

    def replace(self, settled: Settled) -> None:
        db, bucket = self.db, settled.bucket
        for table in ("piece", "address"):
            db.execute(f"DELETE FROM {table} WHERE bucket = ?", (bucket,))
        db.executemany("INSERT INTO address VALUES (?, ?, ?)", [(bucket, *one) for one in settled.addresses])
        db.execute(
            "REPLACE INTO bucket VALUES (?, ?, ?)", (bucket, settled.triples, json.dumps(settled.violations))
        )
        db.executemany(
            "INSERT INTO piece VALUES (?, ?, ?, ?)", [(bucket, c, *p) for c, p in settled.pieces.items()]
        )
        *things, used = settled.oddities
        db.execute("REPLACE INTO oddity VALUES (?, ?, ?)", (bucket, json.dumps(things), used))
        old = db.execute(
            "SELECT id, owner, iri, kind, parent FROM node WHERE bucket = ? ORDER BY id", (bucket,)
        ).fetchall()
        db.executemany("DELETE FROM words WHERE rowid = ?", [row[:1] for row in old])
        db.execute("DELETE FROM node WHERE bucket = ?", (bucket,))
        places = (
            [row[:2] for row in old] if self._joins_as_before(old, settled) else self._rejoin(old, settled)
        )
        placed = list(zip(places, settled.indexed.documents, strict=True))
        db.executemany(
            f"INSERT INTO node VALUES ({', '.join('?' * 14)})",
            [(n, bucket, owner, *d[:11]) for (n, owner), d in placed],
        )
        db.executemany(
            "INSERT INTO words (rowid, label, names, texts) VALUES (?, ?, ?, ?)",
            [(n, *d[11:14]) for (n, _), d in placed],
        )
        self._replace_remarks(bucket, settled.indexed)

    def _replace_remarks(self, bucket: int, indexed: Indexed) -> None:
        db, start = self.db, bucket * _REMARKS_IN_A_BUCKET
        within = f"FROM remark WHERE id >= {start} AND id < {start + _REMARKS_IN_A_BUCKET}"
        old = db.execute(f"SELECT id, texts {within}").fetchall()
        db.executemany("DELETE FROM remark WHERE id = ?", [row[:1] for row in old])
        db.executemany(
            "INSERT INTO remarks (remarks, rowid, words) VALUES ('delete', ?, ?)",
            [(n, words_of(texts)) for n, texts in old],
        )
        numbered = list(enumerate(indexed.remarks, start))
        db.executemany(
            "INSERT INTO remark VALUES (?, ?, ?)", [(n, one.iri, one.texts) for n, one in numbered]
        )
        db.executemany(
            "INSERT INTO remarks (rowid, words) VALUES (?, ?)", [(n, one.words) for n, one in numbered]
        )
        db.execute("REPLACE INTO tie VALUES (?, ?)", (bucket, indexed.ties))

    def _joins_as_before(self, old: list[tuple[Any, ...]], settled: Settled) -> bool:
        """Most edits change only words. Joining the whole index anew would take longer than all the rest."""
        db, documents = self.db, settled.indexed.documents
        if [row[2:] for row in old] != [(d.iri, d.kind, d.parent) for d in documents]:
            return False
        facets = "SELECT name, value FROM facet WHERE node = ? AND name NOT GLOB '+*'"
        edges = db.execute("SELECT subject, predicate, value FROM edge WHERE bucket = ?", (settled.bucket,))
        return set(edges) == set(settled.indexed.edges) and all(
            set(db.execute(facets, row[:1])) == set(d.facets) for row, d in zip(old, documents, strict=True)
        )

    def _rejoin(self, old: list[tuple[Any, ...]], settled: Settled) -> list[tuple[int, int]]:
        """Replaces the bucket's facets and edges. Returns a new id for each document, which is its owner too."""
        db, bucket, self._is_joined = self.db, settled.bucket, False
        db.executemany("DELETE FROM facet WHERE node = ?", [row[:1] for row in old])
        db.execute("DELETE FROM edge WHERE bucket = ?", (bucket,))
        db.executemany(
            "INSERT INTO edge VALUES (?, ?, ?, ?)", [(bucket, *edge) for edge in settled.indexed.edges]
        )
        start = db.execute("SELECT coalesce(max(id), 0) + 1 FROM node").fetchone()[0]
        numbered = list(enumerate(settled.indexed.documents, start))
        db.executemany(
            "INSERT INTO facet VALUES (?, ?, ?)", [(n, *facet) for n, d in numbered for facet in d.facets]
        )
        return [(n, n) for n, _ in numbered]

    def finish(self, views: "Views") -> None:
        for lookup in _LOOKUPS:
            self.db.execute(f"CREATE INDEX IF NOT EXISTS {lookup}")
        if not self._is_joined:
            join_facets(self.db, views)
            self._is_joined = True
        self.db.commit()

    def triples(self) -> int:
        return int(self.db.execute("SELECT total(triples) FROM bucket").fetchone()[0])

    def triples_by_corpus(self) -> dict[str, int]:
        return dict(self.db.execute("SELECT corpus, sum(triples) FROM piece GROUP BY corpus"))

    def violations(self) -> list[Violation]:
        rows = self.db.execute("SELECT violations FROM bucket WHERE violations != '[]'")
        return [Violation(*violation) for (listed,) in rows for violation in json.loads(listed)]

    def oddities(self) -> list[Oddities]:
        rows = self.db.execute("SELECT things, used FROM oddity")
        return [Oddities._make([*json.loads(things), used]) for things, used in rows]

    def pieces_of_corpus(self, corpus: str) -> Iterator[bytes]:
        return (
            data
            for (data,) in self.db.execute(
                "SELECT data FROM piece WHERE corpus = ? ORDER BY bucket", (corpus,)
            )
        )

    def named_things(self, views: "Views") -> Iterator[Named]:
        rows = self.db.execute(
            """SELECT '<' || iri || '>', kind, label, corpora, described, standing = 'identified' FROM node
            WHERE kind IN (SELECT value FROM json_each(?)) AND standing != 'placeholder'""",
            (json.dumps([name for name, kind in views.kinds.items() if kind.near_names]),),
        )
        return map(Named._make, rows)
