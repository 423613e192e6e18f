"""The records that harvesters see, each with the time of its last change. Deleted ones are remembered."""

import json
import sqlite3
from collections.abc import Iterable
from contextlib import closing
from datetime import UTC, datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from teigraph.harvesting.record_forms import Forms, stamped_forms
from teigraph.store.databases import INDEX_NAME, RECORDS_NAME, connect_draft, connect_read_only

_SCHEMA = """CREATE TABLE record (
    iri TEXT PRIMARY KEY, corpora TEXT, kind TEXT, stamp TEXT, deleted INTEGER) WITHOUT ROWID;
CREATE TABLE build (stamp TEXT PRIMARY KEY) WITHOUT ROWID;
CREATE TABLE form (corpus TEXT PRIMARY KEY, digest TEXT) WITHOUT ROWID;"""
_STAMP = "%Y-%m-%dT%H:%M:%SZ"
_SELECTED = """FROM record WHERE iri > :after AND stamp BETWEEN :since AND :until AND :kind IN ('', kind)
    AND (:corpus = '' OR :corpus IN (SELECT value FROM json_each(corpora)))"""


class Record(NamedTuple):
    iri: str
    corpora: list[str]
    kind: str
    stamp: str
    deleted: bool


class Selection(NamedTuple):
    after: str
    """An IRI."""
    since: str
    until: str
    corpus: str
    kind: str


def stamp_now() -> str:
    return datetime.now(UTC).strftime(_STAMP)


def stamp_at(seconds: float) -> str:
    return datetime.fromtimestamp(seconds, UTC).strftime(_STAMP)


def later_by(stamp: str, seconds: int) -> str:
    return (datetime.fromisoformat(stamp) + timedelta(seconds=seconds)).strftime(_STAMP)


def build_stamps(db: sqlite3.Connection) -> list[str]:
    """Of the builds that led to these records, in order. The first is '' if earlier ones are lost."""
    has_builds = db.execute("SELECT 1 FROM sqlite_schema WHERE name = 'build'").fetchone()
    table = "build" if has_builds else "record"  # The first release wrote no such table.
    return [stamp for (stamp,) in db.execute(f"SELECT DISTINCT stamp FROM {table} ORDER BY 1")]


def write_records(
    folder: Path, earlier: Path | None, changed: Iterable[str] | None, forms: Forms, now: str
) -> None:
    """From the folder's index, and the file with the earlier records. `changed` is None if any may have."""
    builds, old_forms = [] if int(folder.name.partition("-")[0]) == 1 else [""], forms
    with closing(connect_draft(folder / RECORDS_NAME, _SCHEMA)) as db:
        if earlier:
            with closing(connect_read_only(earlier)) as before:
                builds, old_forms = build_stamps(before), stamped_forms(before, forms)
                db.executemany(
                    "INSERT INTO record VALUES (?, ?, ?, ?, ?)", before.execute("SELECT * FROM record")
                )
        if any(builds):  # A stamp tells its build, even if two fall in one second or a clock is set back.
            now = max(now, later_by(builds[-1], 1))
        db.executemany("INSERT INTO build VALUES (?)", [(stamp,) for stamp in (*builds, now)])
        db.executemany("INSERT INTO form VALUES (?, ?)", forms.items())
        db.executemany(
            "UPDATE record SET stamp = ? WHERE NOT deleted AND ? IN (SELECT value FROM json_each(corpora))",
            [(now, corpus) for corpus, form in forms.items() if old_forms.get(corpus) != form],
        )
        db.commit()
        db.execute("ATTACH ? AS search", (str(folder / INDEX_NAME),))
        _update(db, changed, now)


def _update(db: sqlite3.Connection, changed: Iterable[str] | None, now: str) -> None:
    if changed is None:
        db.execute("UPDATE record SET stamp = ? WHERE NOT deleted", (now,))
    db.executemany(
        "UPDATE record SET stamp = ? WHERE iri = ? AND NOT deleted", [(now, iri) for iri in changed or ()]
    )
    db.execute(
        """UPDATE record SET stamp = ?, deleted = 1
        WHERE NOT deleted AND NOT EXISTS (SELECT 1 FROM node WHERE node.iri = record.iri AND described)""",
        (now,),
    )
    db.execute(
        """INSERT INTO record SELECT iri, corpora, kind, ?, 0 FROM node WHERE described
        ON CONFLICT DO UPDATE SET corpora = excluded.corpora, kind = excluded.kind, stamp = excluded.stamp, deleted = 0
        WHERE deleted OR corpora != excluded.corpora OR kind != excluded.kind""",
        (now,),
    )
    db.commit()


def _record(row: tuple[str, str, str, str, int]) -> Record:
    return Record(row[0], json.loads(row[1]), row[2], row[3], bool(row[4]))


def find_record(db: sqlite3.Connection, iri: str) -> Record | None:
    row = db.execute("SELECT * FROM record WHERE iri = ?", (iri,)).fetchone()
    return _record(row) if row else None


def list_records(db: sqlite3.Connection, selection: Selection, limit: int) -> list[Record]:
    """In the order of their IRIs, so that a harvest can go on across a rebuild."""
    rows = db.execute(f"SELECT * {_SELECTED} ORDER BY iri LIMIT {limit:d}", selection._asdict())
    return list(map(_record, rows))


def count_records(db: sqlite3.Connection, selection: Selection) -> int:
    return int(db.execute(f"SELECT count(*) {_SELECTED}", selection._asdict()).fetchone()[0])


def earliest_stamp(db: sqlite3.Connection) -> str | None:
    stamp: str | None = db.execute("SELECT min(stamp) FROM record").fetchone()[0]
    return stamp


def count_live(db: sqlite3.Connection) -> int:
    return int(db.execute("SELECT count(*) FROM record WHERE NOT deleted").fetchone()[0])


def live_records(db: sqlite3.Connection, offset: int, limit: int) -> list[Record]:
    rows = db.execute("SELECT * FROM record WHERE NOT deleted ORDER BY iri LIMIT ? OFFSET ?", (limit, offset))
    return list(map(_record, rows))


def record_sets(db: sqlite3.Connection) -> list[tuple[str, str]]:
    """Each corpus with each kind of record that it has or had."""
    return db.execute("SELECT DISTINCT value, kind FROM record, json_each(corpora) ORDER BY 1, 2").fetchall()
