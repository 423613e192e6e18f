"""Which records read differently, in any format, now that some statements have changed."""

import re
from collections import defaultdict
from collections.abc import Iterable
from gzip import decompress
from pathlib import Path

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.store.changing import Change
from teigraph.store.describing import affected
from teigraph.store.loading import pieces_in
from teigraph.store.triples import DEFAULT_GRAPH, Triples
from teigraph.views.model import ViewsFile
from teigraph.views.paths import PropertyPath

TAKING_IRIS = ("relation", "rights")
"""The other elements of Dublin Core give the title of a thing."""
_TYPE = terms.expand("rdf:type")
# For more nodes than this, reading all statements of a property is faster than asking for each node.
_MAX_LOOKUPS = 500
_Touched = dict[tuple[str, bool], set[str]]
"""For a property, and whether it is followed backwards: the nodes from which it leads elsewhere than before."""


def changed_records(
    store: Triples, model: ViewsFile, change: Change, folders: tuple[Path, Path], buckets: list[int]
) -> set[str]:
    """`store` has the new graph, and `folders` are the two generations. Not all of the result are records."""
    paths = [(tag, path) for tag, listed in model.dublin_core.items() for path in listed]
    watched = {part.iri for _, path in paths for part in path.walk() if part.iri}
    touched = _touched(folders, buckets, {*watched, *model.title, *model.description.claims, _TYPE})
    claiming = {iri for about in model.description.claims for iri in touched[about, False]}
    changed = set(affected(store, model.description, change.subjects | claiming, change.relabelled))
    retitled = {iri for title in model.title for iri in touched[title, False]}
    for tag, path in paths:
        changed |= _starts(store, path, touched, set() if tag in TAKING_IRIS else retitled)
    return changed


def _touched(folders: tuple[Path, Path], buckets: list[int], properties: Iterable[str]) -> _Touched:
    statement = re.compile(f"<([^>]*)> <({'|'.join(map(re.escape, properties))})> (?:<([^>]*)>)?".encode())
    touched: _Touched = defaultdict(set)
    for sides in zip(*(pieces_in(folder, buckets) for folder in folders), strict=True):
        if sides[0] != sides[1]:
            old, new = (set(b"".join(map(decompress, side.values())).split(b"\n")) for side in sides)
            for found in filter(None, map(statement.match, old ^ new)):
                touched[found[2].decode(), False].add(found[1].decode())
                if found[3]:
                    touched[found[2].decode(), True].add(found[3].decode())
    return touched


def _starts(store: Triples, path: PropertyPath, touched: _Touched, ends: set[str]) -> set[str]:
    """The nodes from which the path may take a touched step, or lead to one of `ends`.

    The new graph is enough to tell, since the way to the first touched step is the same in both.
    """

    def of(part: int, targets: set[str]) -> set[str]:
        return _starts(store, path.parts[part], touched, targets)

    match path.operator:
        case "to" | "from":
            backwards = path.operator == "from"
            return touched[path.iri, backwards] | _one_step_before(store, path.iri, backwards, ends)
        case ".":
            return ends
        case "/":
            return of(0, of(1, ends))
        case "|" | "||":
            return of(0, ends) | of(1, ends)
        case "?":
            return ends | of(0, ends)
        case "*" | "+":
            found = latest = of(0, ends)
            while latest := of(0, latest) - found:
                found = found | latest
            return found | ends if path.operator == "*" else found
        case "has" | "lacks":
            return ends | of(0, set())
        case "a":
            return ends | touched[_TYPE, False]


def _one_step_before(store: Triples, iri: str, backwards: bool, ends: set[str]) -> set[str]:
    found, predicate = set(), ox.NamedNode(iri)
    for asked in map(ox.NamedNode, ends) if len(ends) <= _MAX_LOOKUPS else [None]:
        first, last = (asked, None) if backwards else (None, asked)
        for quad in store.quads_for_pattern(first, predicate, last, DEFAULT_GRAPH):
            subject, value = quad.subject, quad.object
            if isinstance(subject, ox.NamedNode) and isinstance(value, ox.NamedNode):
                start, end = (value, subject) if backwards else (subject, value)
                if end.value in ends:
                    found.add(start.value)
    return found
