"""What each file said, and on which line: the source of `explain`, and the memory of incremental builds."""

import json
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from teigraph.linking.links import Links
from teigraph.linking.merging import FOREIGN, Part
from teigraph.rdf import terms
from teigraph.store.databases import LEDGER_NAME, connect_draft, connect_read_only
from teigraph.store.entries import FileEntry, FileSummary, LiftedFile, Record, Source, StoredPart
from teigraph.store.ledger_tables import SCHEMA, FirstFormatTables, Tables

# Each is in a row of its own, which a reader of format 2 that does not know it passes over.
_LATER_LINKS = ("refused", "labels")


class Ledger:
    """Reads a ledger of any format."""

    def __init__(self, folder: Path, db: sqlite3.Connection | None = None) -> None:
        self._db = db or connect_read_only(folder / LEDGER_NAME)
        dictionary = self._state("dictionary", None)
        self._tables = Tables(self._db, dictionary.encode()) if dictionary else FirstFormatTables(self._db)
        self._merged: dict[str, list[str]] = {}
        later = {name: self._state(name, {}) for name in _LATER_LINKS}
        self.links = Links(**self._state("links", {}), **later)
        self.hidden: set[Record] = {(file, record) for file, record in self._state("hidden", [])}
        """Faulty records that were left out, and files that others include."""

    def close(self) -> None:
        self._db.close()

    def _state(self, key: str, default: Any) -> Any:
        row = self._db.execute("SELECT value FROM state WHERE key = ?", (key,)).fetchone()
        return json.loads(row[0]) if row else default

    @cached_property
    def _names(self) -> dict[int, tuple[str, str]]:
        """The corpus and path of each file."""
        return {
            n: (corpus, path) for n, corpus, path in self._db.execute("SELECT id, corpus, path FROM file")
        }

    def file_ids(self) -> dict[tuple[str, str], int]:
        """By corpus and path."""
        return {name: number for number, name in self._names.items()}

    def digests(self) -> dict[int, str]:
        """A hash of the bytes of each file that could be read."""
        rows = self._db.execute("SELECT id, path, json_extract(summary, '$.consulted') FROM file")
        answers = ((number, json.loads(consulted).get(f"file:{path}")) for number, path, consulted in rows)
        return {number: answer[1] for number, answer in answers if answer and answer[1]}

    def said_in(self, file: int) -> Iterator[tuple[str, str, str]]:
        """Each subject of a file with its part's body and trace, in the order in which the rules made them."""
        return self._tables.said_in(file)

    def bodies(self) -> Iterator[tuple[int, str, str]]:
        """The file, subject and body of every part."""
        return self._tables.bodies()

    def files_of(self, subject: str) -> set[int]:
        return {part.file for part in self._tables.of_subject(subject)}

    def _shown(self, file: int, record: int) -> bool:
        return not self.hidden or ((file, 0) not in self.hidden and (file, record) not in self.hidden)

    def merged_into(self) -> dict[str, list[str]]:
        if not self._merged:
            merged: dict[str, list[str]] = {}
            for alias, survivor in self.links.aliases.items():
                merged.setdefault(survivor, []).append(alias)
            self._merged = merged
        return self._merged

    def parts_of(self, subject: str) -> Iterator[Part]:
        for file, record, body, _ in self._tables.of_subject(subject):
            if self._shown(file, record):
                yield Part(self._names[file][0], subject, record == FOREIGN, body)

    def asides(self, node: str, kind: str) -> list[str]:
        """In the order of their files. Only a ledger of format 3 or later has any."""
        assert isinstance(self._tables, Tables)
        subjects = (node, *self.merged_into().get(node, ()))
        found = [one for subject in subjects for one in self._tables.asides(subject, kind)]
        found.sort(key=lambda one: self._names[one[0]])
        return [text for file, text in found if self._shown(file, 0)]

    def has_asides(self, kind: str) -> bool:
        return bool(self._db.execute("SELECT 1 FROM aside WHERE kind = ? LIMIT 1", (kind,)).fetchall())

    def attachment(self, digest: str) -> bytes:
        assert isinstance(self._tables, Tables)
        files, data = self._tables.attachment(digest)
        return data if any(self._shown(file, 0) for file in files) else b""

    def _parts(self, node: str) -> list[tuple[str, StoredPart]]:
        """With their subjects, which are the node and those merged into it. Records that describe it come first."""

        def order(entry: tuple[str, StoredPart]) -> tuple[bool, tuple[str, str], int]:
            part = entry[1]
            return terms.DESCRIBED_IN not in part.body, self._names[part.file], part.number

        subjects = (node, *self.merged_into().get(node, ()))
        parts = ((subject, part) for subject in subjects for part in self._tables.of_subject(subject))
        return sorted((entry for entry in parts if self._shown(entry[1].file, entry[1].record)), key=order)

    def _sources_in(self, parts: Iterable[tuple[str, StoredPart]], only: str = "") -> list[Source]:
        found = []
        for subject, part in parts:
            corpus, path = self._names[part.file]
            for statement, trace in zip(
                part.body.split("\n"), self._tables.trace(part).split("\n"), strict=True
            ):
                if statement.startswith(only):
                    (predicate, value, rank), (line, rule, *origin) = statement.split("\t"), trace.split("\t")
                    name = f"{corpus}/{json.loads(origin[0]) if origin else path}"
                    found.append(
                        Source(subject, predicate, value, int(rank), name, int(line), rule, part[:2])
                    )
        return sorted(found, key=lambda source: (source.file, source.line, source[:3]))

    def sources(self, node: str, limit: int | None = None) -> list[Source]:
        """What the files say of a node and of those merged into it, in the order of file and line.

        With a limit on the records, those that describe it come before those that mention it.
        """
        return self._sources_in(self._parts(node)[:limit])

    def describing(self, node: str, limit: int) -> list[Source]:
        """Where the first files describe a node; or else where the first one names it."""
        parts = self._parts(node)[:limit]
        records = [entry for entry in parts if terms.DESCRIBED_IN in entry[1].body]
        return self._sources_in(records, terms.DESCRIBED_IN) or self._sources_in(parts[:1])[:1]


class DraftLedger(Ledger):
    """The ledger of a build that is under way. With a dictionary it is opened for writing."""

    _tables: Tables

    def __init__(self, folder: Path, dictionary: bytes = b"") -> None:
        db = None
        if dictionary:
            db = connect_draft(folder / LEDGER_NAME, SCHEMA)
            db.execute("REPLACE INTO state VALUES ('dictionary', ?)", (json.dumps(dictionary.decode()),))
        super().__init__(folder, db)

    def decide(self, links: Links, hidden: set[Record]) -> None:
        self.links, self.hidden, self._merged = links, set(hidden), {}
        decided = vars(links).copy()
        later = {name: decided.pop(name) for name in _LATER_LINKS}
        states = {**later, "links": decided, "hidden": sorted(hidden)}
        self._db.executemany(
            "REPLACE INTO state VALUES (?, ?)", [(k, json.dumps(v)) for k, v in states.items()]
        )
        self._db.commit()

    def files(self) -> list[FileEntry]:
        rows = self._db.execute("SELECT id, corpus, path, summary, data FROM file LEFT JOIN tally USING (id)")
        return [
            FileEntry(number, corpus, path, FileSummary.from_json(text, tally))
            for number, corpus, path, text, tally in rows
        ]

    def add_file(self, lifted: LiftedFile) -> FileEntry:
        names, number = self._names, self._tables.add_file(lifted)
        names[number] = lifted.corpus, lifted.path
        return FileEntry(number, lifted.corpus, lifted.path, lifted.summary)

    def remove_file(self, number: int) -> None:
        del self._names[number]
        self._tables.remove_file(number)

    def size(self) -> int:
        """The number of distinct bodies."""
        return int(self._db.execute("SELECT count(*) FROM body").fetchone()[0])

    def subjects_of(self, records: Iterable[Record]) -> set[str]:
        """All subjects of the files that hold these records."""
        return {subject for file in {file for file, _ in records} for subject, _, _ in self.said_in(file)}

    def subjects_mentioning(self, nodes: Sequence[str]) -> set[str]:
        bodies = self._tables.distinct_bodies() if nodes else ()
        return {subject for subject, body in bodies if any(node in body for node in nodes)}

    def parts_in(self, bucket: int) -> Iterator[tuple[str, list[Part]]]:
        """Each subject with some of its parts. A subject may come several times."""
        names, shown = self._names, self._shown
        for subject, body, places in self._tables.in_bucket(bucket):
            yield (
                subject,
                [
                    Part(names[file][0], subject, record == FOREIGN, body)
                    for file, record, _ in places
                    if shown(file, record)
                ],
            )
