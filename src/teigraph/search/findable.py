"""All that a search may find, read from a generation's index once, so that a request only looks up and counts.

Nodes are numbered: first the things, then the passages, each in the order of their names, and then the versions,
which are found only as their owners.
"""

import sqlite3
import sys
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from teigraph.search import citations
from teigraph.search.profiles import Profiles, facet_names
from teigraph.search.remarks import Ties, hosts_of_remarks, read_ties
from teigraph.views.declared import Views

_Pairs = list[tuple[str, str]]


class _Row(NamedTuple):
    id: int
    owner: int
    iri: str
    kind: str
    parent: str
    described: int
    name_length: int
    place: int


class Findable:
    def __init__(self, db: sqlite3.Connection, views: Views) -> None:
        self.views = views
        self.has_spellings = bool(db.execute("SELECT 1 FROM sqlite_schema WHERE name = 'remark'").fetchone())
        """Before the third format, an index had only folded words, and no remarks."""
        things, passages, versions = self._rows(db)
        rows = things + passages + versions
        self.things, self.passages = range(len(things)), range(len(things), len(things) + len(passages))
        self.ids = [row.id for row in rows]
        # A request reads these for each hit, and an array is far quicker to read at random than a list of objects.
        self.numbers = array("I", [0]) * (max(self.ids, default=0) + 1)
        """By their ids in the index."""
        for number, node in enumerate(self.ids):
            self.numbers[node] = number
        self.kinds = [sys.intern(row.kind) for row in rows[: self.passages.stop]]
        self.described = [row.described for row in things]
        self.name_lengths = [row.name_length for row in things]
        self.places = [row.place for row in rows]
        by_term = {f"<{row.iri}>": self.numbers[row.id] for row in rows}
        self.owners = array("I", (self.numbers[row.owner] for row in rows))
        """The thing under which each node is listed, which for a thing is itself."""
        self.texts = array("I", range(len(rows)))
        """For a passage, the text in which it stands. Any other node is its own."""
        self._passages_of: dict[int, list[int]] = defaultdict(list)
        for number, row in zip(self.passages, passages, strict=True):
            self.texts[number] = by_term.get(f"<{row.parent}>", self.owners[number])
            self._passages_of[self.texts[number]].append(number)
        ties = read_ties(db) if self.has_spellings else Ties({}, {}, {})
        self.hosts = hosts_of_remarks(db, ties, by_term) if self.has_spellings else {}
        """For each remark's id, the nodes with which it is shown."""
        said, versions_of = self._facet_rows(db, by_term)
        tied = [
            (by_term[thing], [by_term[t] for t in texts if t in by_term])
            for thing, texts in ties.holds.items()
        ]
        are_texts = [row.kind in views.versions for row in rows]
        held = [(thing, [n for n in nodes if are_texts[n]]) for thing, nodes in tied]
        self._lend_remarks([(thing, [n for n in nodes if not are_texts[n]]) for thing, nodes in tied])
        self.remarks = _inverted(self.hosts.items())
        self.holders = _inverted((n, texts) for n, texts in (*versions_of.items(), *held) if n in self.things)
        """For a text, the further things that are found by its words."""
        self._held = _inverted(self.holders.items())
        self._versions = versions_of
        valued = {value for pairs in said.values() for _, value in pairs}
        labels = {iri: label for iri, label in db.execute("SELECT iri, label FROM node") if iri in valued}
        self.profiles = Profiles(views, labels)
        self._profile(said)
        self.vocabulary: list[str] = []
        """Every token, once a search has needed them."""

    def _lend_remarks(self, tied: list[tuple[int, list[int]]]) -> None:
        """What is said of a letter's one sheet is said of the letter. A songbook's notes are not those of each song."""
        things_of = _inverted(tied)
        sole = {
            nodes[0]: thing for thing, nodes in tied if len(nodes) == 1 and things_of[nodes[0]] == [thing]
        }
        for remark, hosts in self.hosts.items():
            if things := [sole[host] for host in hosts if host in sole]:
                self.hosts[remark] = list(dict.fromkeys([*hosts, *things]))

    def _rows(self, db: sqlite3.Connection) -> tuple[list[_Row], list[_Row], list[_Row]]:
        things, passages, versions = list[_Row](), list[_Row](), list[_Row]()
        query = f"""SELECT id, owner, iri, kind, parent, described, length(sort), {"place" if self.has_spellings else 0}
            FROM node ORDER BY sort = '', sort, iri"""
        for row in map(_Row._make, db.execute(query)):
            is_version = row.kind in self.views.versions and row.owner != row.id
            (versions if is_version else passages if row.kind in self.views.passage_kinds else things).append(
                row
            )
        return things, passages, versions

    def _facet_rows(
        self, db: sqlite3.Connection, by_term: dict[str, int]
    ) -> tuple[dict[int, _Pairs], dict[int, list[int]]]:
        """What each node has itself, and its versions."""
        said: dict[int, _Pairs] = defaultdict(list)
        versions: dict[int, list[int]] = defaultdict(list)
        known, query = (
            set(facet_names(self.views)),
            "SELECT node, ltrim(name, '+'), value FROM facet WHERE name != ?",
        )
        for node, name, value in db.execute(query, (citations.FACET,)):
            if name in known:
                said[self.numbers[node]].append((name, value))
            elif name[0] == "@" and (version := by_term.get(f"<{value}>", -1)) >= self.passages.stop:
                versions[self.numbers[node]].append(version)
        return said, dict(versions)

    def _profile(self, said: dict[int, _Pairs]) -> None:
        """A thing has the values of its versions too. A passage has those of its text, or failing them its owner's."""
        facets, known = self.views.facets, dict[object, int]()

        def lent(number: int) -> _Pairs:
            return [pair for pair in said.get(number, ()) if pair[0] in facets]

        def around(passage: int) -> _Pairs:
            stated = lent(self.texts[passage])
            names = {name for name, _ in stated}
            inherited = lent(self.owners[passage])
            return stated + [pair for pair in inherited if facets[pair[0]].inherited and pair[0] not in names]

        for number, kind in enumerate(self.kinds):
            own = (("kind", kind), *said.get(number, ()))
            if number in self.things:
                own += tuple(pair for version in self._versions.get(number, ()) for pair in lent(version))
            key = own if number in self.things else (self.texts[number], own)
            if key not in known:
                known[key] = self.profiles.new({*own, *(() if number in self.things else around(number))})
            self.profiles.of.append(known[key])
        self.profiles.finish()

    def versions_of(self, thing: int) -> list[int]:
        return self._versions.get(thing, [])

    def is_owner(self, thing: int) -> bool:
        return thing in self._versions or thing in self._passages_of

    def passages_in(self, thing: int) -> Iterator[int]:
        for text in (thing, *self._held.get(thing, ())):
            yield from self._passages_of.get(text, ())


def _inverted(table: Iterable[tuple[int, list[int]]]) -> dict[int, list[int]]:
    keys: dict[int, list[int]] = defaultdict(list)
    for key, values in table:
        for value in values:
            if keys[value][-1:] != [key]:
                keys[value].append(key)
    return dict(keys)
