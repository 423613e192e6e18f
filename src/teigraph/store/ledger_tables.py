"""The tables of a ledger. Equal bodies are stored once, however many files say them."""

import json
import sqlite3
import threading
from collections.abc import Iterator
from functools import lru_cache

from teigraph.store.entries import LiftedFile, StoredPart
from teigraph.store.packing import BUCKET_SHIFT, BUCKETS, TRACES_IN_A_CHUNK, Traced, Unpacker, subject_hash

SCHEMA = """
CREATE TABLE IF NOT EXISTS file (id INTEGER PRIMARY KEY, corpus TEXT, path TEXT, summary TEXT);
CREATE TABLE IF NOT EXISTS tally (id INTEGER PRIMARY KEY, data TEXT);
CREATE TABLE IF NOT EXISTS body (hash INTEGER, digest INTEGER, data BLOB, PRIMARY KEY (hash, digest)) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS part (
    hash INTEGER, digest INTEGER, file INTEGER, number INTEGER, record INTEGER, PRIMARY KEY (hash, digest, file, number)
) WITHOUT ROWID;
CREATE TABLE IF NOT EXISTS trace (file INTEGER, chunk INTEGER, data BLOB, PRIMARY KEY (file, chunk));
CREATE TABLE IF NOT EXISTS aside (file INTEGER, hash INTEGER, kind TEXT, data BLOB);
CREATE INDEX IF NOT EXISTS aside_of_subject ON aside (hash);
CREATE INDEX IF NOT EXISTS aside_of_file ON aside (file);
CREATE TABLE IF NOT EXISTS attachment (digest TEXT PRIMARY KEY, data BLOB);
CREATE TABLE IF NOT EXISTS attached (file INTEGER, digest TEXT, PRIMARY KEY (file, digest)) WITHOUT ROWID;
CREATE INDEX IF NOT EXISTS attached_by ON attached (digest);
CREATE TABLE IF NOT EXISTS state (key TEXT PRIMARY KEY, value TEXT);
"""


class Tables:
    def __init__(self, db: sqlite3.Connection, dictionary: bytes) -> None:
        self._db, self._dictionary = db, dictionary
        self._unpackers = threading.local()
        self._chunk = lru_cache(maxsize=256)(self._read_chunk)

    @property
    def _unpacker(self) -> Unpacker:
        if not hasattr(self._unpackers, "one"):
            self._unpackers.one = Unpacker(self._dictionary)
        unpacker: Unpacker = self._unpackers.one
        return unpacker

    def add_file(self, lifted: LiftedFile) -> int:
        db, summary = self._db, lifted.summary._asdict()
        tally = summary.pop("tally")
        row = (lifted.corpus, lifted.path, json.dumps(summary))
        file = db.execute("INSERT INTO file VALUES (NULL, ?, ?, ?)", row).lastrowid
        assert file is not None
        db.execute("INSERT INTO tally VALUES (?, ?)", (file, json.dumps(tally)))
        db.executemany("INSERT OR IGNORE INTO body VALUES (?, ?, ?)", lifted.parts.bodies)
        db.executemany(f"INSERT INTO part VALUES (?, ?, {file}, ?, ?)", lifted.parts.parts)
        db.executemany(f"INSERT INTO trace VALUES ({file}, ?, ?)", lifted.parts.traces)
        db.executemany(f"INSERT INTO aside VALUES ({file}, ?, ?, ?)", lifted.parts.asides)
        for digest, data in lifted.parts.attachments:
            db.execute("INSERT OR IGNORE INTO attachment VALUES (?, ?)", (digest, data))
            db.execute("INSERT INTO attached VALUES (?, ?)", (file, digest))
        return file

    def remove_file(self, file: int) -> None:
        db, keys = self._db, {traced[:2] for traced in self._traces_of(file)}
        db.executemany(f"DELETE FROM part WHERE hash = ? AND digest = ? AND file = {file}", keys)
        db.executemany(
            """DELETE FROM body WHERE hash = ?1 AND digest = ?2
            AND NOT EXISTS (SELECT 1 FROM part WHERE hash = ?1 AND digest = ?2)""",
            keys,
        )
        db.execute("DELETE FROM trace WHERE file = ?", (file,))
        db.execute("DELETE FROM aside WHERE file = ?", (file,))
        db.execute(
            "DELETE FROM attachment WHERE digest IN (SELECT digest FROM attached WHERE file = :file) "
            "AND NOT EXISTS (SELECT 1 FROM attached WHERE digest = attachment.digest AND file != :file)",
            {"file": file},
        )
        db.execute("DELETE FROM attached WHERE file = ?", (file,))
        db.execute("DELETE FROM tally WHERE id = ?", (file,))
        db.execute("DELETE FROM file WHERE id = ?", (file,))
        self._chunk.cache_clear()

    def _read_chunk(self, file: int, chunk: int) -> list[Traced]:
        (data,) = self._db.execute(
            "SELECT data FROM trace WHERE file = ? AND chunk = ?", (file, chunk)
        ).fetchone()
        return self._unpacker.traces(data)

    def _traces_of(self, file: int) -> Iterator[Traced]:
        for (data,) in self._db.execute(
            "SELECT data FROM trace WHERE file = ? ORDER BY chunk", (file,)
        ).fetchall():
            yield from self._unpacker.traces(data)

    def trace(self, part: StoredPart) -> str:
        chunk, place = divmod(part.number, TRACES_IN_A_CHUNK)
        return self._chunk(part.file, chunk)[place].lines

    def _between(self, first: int, last: int) -> Iterator[tuple[str, str, list[tuple[int, int, int]]]]:
        """Each body whose subject has such a hash, with the file, record and number of each part that says it."""
        db, unpack = self._db, self._unpacker.body
        places: dict[tuple[int, int], list[tuple[int, int, int]]] = {}
        for row in db.execute(
            "SELECT hash, digest, file, record, number FROM part WHERE hash BETWEEN ? AND ?", (first, last)
        ):
            places.setdefault(row[:2], []).append(row[2:])
        for hashed, digest, data in db.execute(
            "SELECT * FROM body WHERE hash BETWEEN ? AND ?", (first, last)
        ):
            subject, body = unpack(data)
            yield subject, body, places[hashed, digest]

    def in_bucket(self, bucket: int) -> Iterator[tuple[str, str, list[tuple[int, int, int]]]]:
        return self._between(bucket << BUCKET_SHIFT, ((bucket + 1) << BUCKET_SHIFT) - 1)

    def of_subject(self, subject: str) -> Iterator[StoredPart]:
        for found, body, places in self._between(*[subject_hash(subject)] * 2):
            if found == subject:
                yield from (StoredPart(file, record, body, number) for file, record, number in places)

    def asides(self, subject: str, kind: str) -> Iterator[tuple[int, str]]:
        """Each with its file."""
        query = "SELECT file, data FROM aside WHERE hash = ? AND kind = ? ORDER BY rowid"
        for file, data in self._db.execute(query, (subject_hash(subject), kind)).fetchall():
            found, text = self._unpacker.body(data)
            if found == subject:
                yield file, text

    def attachment(self, digest: str) -> tuple[list[int], bytes]:
        """With the files that bring it."""
        files = self._db.execute("SELECT file FROM attached WHERE digest = ?", (digest,)).fetchall()
        row = self._db.execute("SELECT data FROM attachment WHERE digest = ?", (digest,)).fetchone()
        return [file for (file,) in files], self._unpacker.decompress(row[0]) if row else b""

    def said_in(self, file: int) -> Iterator[tuple[str, str, str]]:
        """Each subject of a file with its part's body and trace, in the order in which the rules made them."""
        for hashed, digest, lines in self._traces_of(file):
            (data,) = self._db.execute(
                "SELECT data FROM body WHERE hash = ? AND digest = ?", (hashed, digest)
            ).fetchone()
            yield *self._unpacker.body(data), lines

    def bodies(self) -> Iterator[tuple[int, str, str]]:
        """The file, subject and body of every part."""
        for bucket in range(BUCKETS):
            for subject, body, places in self.in_bucket(bucket):
                yield from ((file, subject, body) for file, _, _ in places)

    def distinct_bodies(self) -> Iterator[tuple[str, str]]:
        unpack = self._unpacker.body
        return (unpack(data) for (data,) in self._db.execute("SELECT data FROM body"))


class FirstFormatTables:
    """Reads a ledger of the store format 1, in which each part is one row of plain text."""

    def __init__(self, db: sqlite3.Connection) -> None:
        self._db = db

    def trace(self, part: StoredPart) -> str:
        return str(self._db.execute("SELECT trace FROM part WHERE rowid = ?", (part.number,)).fetchone()[0])

    def of_subject(self, subject: str) -> Iterator[StoredPart]:
        query = "SELECT file, record, body, rowid FROM part WHERE hash = ? AND subject = ?"
        return map(StoredPart._make, self._db.execute(query, (subject_hash(subject), subject)))

    def said_in(self, file: int) -> Iterator[tuple[str, str, str]]:
        return self._db.execute(
            "SELECT subject, body, trace FROM part WHERE file = ? ORDER BY rowid", (file,)
        )

    def bodies(self) -> Iterator[tuple[int, str, str]]:
        return self._db.execute("SELECT file, subject, body FROM part")
