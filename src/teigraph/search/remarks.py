"""What a page shows of a thing besides its names and texts: its other literals, and those of its parts.

A part, such as a note, a reading or a copy with its shelfmarks, is a node that search does not list. It mostly lies in
another bucket than its thing, so each bucket keeps its ties, and they are followed when a generation is opened.
"""

import json
import sqlite3
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from typing import TYPE_CHECKING, NamedTuple

from teigraph.rdf import terms
from teigraph.search.tokens import indexed
from teigraph.system.resources import ONTOLOGY
from teigraph.views.paths import PropertyPath

if TYPE_CHECKING:  # Loading the views' model would slow the start of every command.
    from teigraph.views.declared import Views
    from teigraph.views.model import Fact, Kind

_BUNDLED = str(ONTOLOGY / "views.yaml")
_CONDITIONS = ("has", "lacks", "a")


class Remark(NamedTuple):
    iri: str
    texts: str
    """A JSON list of texts, each with its language."""
    words: str


def words_of(texts: str) -> str:
    """Those of a stored remark. The index keeps no copy of them."""
    return indexed(text for text, _ in json.loads(texts))


class Ties(NamedTuple):
    """For each subject, some of its values. All are N-Triples terms."""

    shows: dict[str, list[str]]
    """What its page shows, which may be a part."""
    belongs_to: dict[str, list[str]]
    """For a part: that with which it is shown."""
    holds: dict[str, list[str]]
    """The texts by whose words it is found."""

    def packed(self) -> bytes:
        return zlib.compress(json.dumps(self).encode(), 1)


def _paths_of_facts(facts: Iterable["Fact"]) -> Iterator[PropertyPath]:
    for fact in facts:
        yield from filter(None, (fact.of, fact.path))
        yield from _paths_of_facts(fact.facts)


def _shown_paths(kind: "Kind") -> Iterator[PropertyPath]:
    for one in kind.sections.values():
        yield from _paths_of_facts(one.facts)
        yield from filter(None, (one.values, one.table, one.outline, one.paragraphs, one.aside, one.text))
        yield from (column.path for column in one.columns.values())


def _steps(paths: Iterable[PropertyPath], operator: str) -> Iterator[str]:
    for path in paths:
        if path.operator == operator:
            yield f"<{path.iri}>"
        elif path.operator not in _CONDITIONS:
            yield from _steps(path.parts, operator)


class Ways:
    """The properties that tie parts to their things, by the views. All are N-Triples terms."""

    def __init__(self, views: "Views") -> None:
        model, self._views = views.model, views
        self._skipped = {f"<{iri}>" for iri in model.unsearched}
        self._wholes = [f"<{kind.passage_of}>" for kind in views.kinds.values() if kind.passage_of]
        closed = {*self._skipped, *self._wholes, *(f"<{one.by}>" for one in views.versions.values())}
        common = {*(f"<{iri}>" for iri in model.description.parts), *_steps(model.shown_with, "from")}
        paths = {name: list(_shown_paths(kind)) for name, kind in views.kinds.items()}
        # The bundled views name all their parts in those two ways. In a project's, any step may lead to one.
        own = {f"<{iri}>" for iri, word in views.places.terms if word.file != _BUNDLED}
        self._down = {
            name: (common | own.intersection(_steps(some, "to"))) - closed for name, some in paths.items()
        }
        self._down[""] = set().union(*self._down.values())
        # What a condition leaves out of a list is not shown there.
        plain = (
            p for some in paths.values() for p in some if all(s.operator not in _CONDITIONS for s in p.walk())
        )
        self._listed_by = list(_steps(plain, "from"))

    def down(self, kind: str) -> set[str] | None:
        """From a thing of this kind, or with '' from a part. None if its page shows every statement."""
        return self._down[kind] if not kind or self._views.kinds[kind].sections else None

    def up(self, classes: frozenset[str]) -> list[str]:
        """From a part of these classes. The first that it has counts."""
        model = self._views.model

        def is_followed(only: str) -> bool:
            def step(node: str, iri: str, backwards: bool) -> Iterable[str]:
                return (
                    () if backwards or node else classes if f"<{iri}>" == terms.TYPE else {iri} & {only[1:-1]}
                )

            return any(path.leads_anywhere("", step) for path in model.shown_with)

        shown_with = filter(is_followed, _steps(model.shown_with, "to"))
        claims = (f"<{iri}>" for iri in model.description.claims)
        ways = dict.fromkeys([*claims, *shown_with, *self._wholes, *self._listed_by])
        return [way for way in ways if way not in self._skipped]


def read_ties(db: sqlite3.Connection) -> Ties:
    ties = Ties({}, {}, {})
    for (data,) in db.execute("SELECT data FROM tie"):
        for table, some in zip(ties, json.loads(zlib.decompress(data)), strict=True):
            table.update(some)
    return ties


def hosts_of_remarks(db: sqlite3.Connection, ties: Ties, numbers: Mapping[str, int]) -> dict[int, list[int]]:
    """For each remark's id, the numbers of the nodes with which it is shown. `numbers` has those by their terms."""
    shown_by: dict[str, list[str]] = defaultdict(list)
    for holder, values in ties.shows.items():
        for value in values:
            if value not in numbers:
                shown_by[value].append(holder)

    def hosts(start: str) -> Iterator[int]:
        waiting, seen = [start], {start}
        while waiting:
            if (node := waiting.pop()) in numbers:
                yield numbers[node]
            else:
                further = set(ties.belongs_to.get(node) or shown_by.get(node, [])) - seen
                seen |= further
                waiting += further

    return {remark: list(hosts(f"<{iri}>")) for remark, iri in db.execute("SELECT id, iri FROM remark")}
