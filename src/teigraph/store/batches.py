"""Reads the statements of many nodes at once. Nodes and values are terms of Turtle, as text.

Most of the time of a plain lookup goes into finding the text of four terms. These queries find only what is new.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TypeVar, cast

import pyoxigraph as ox

from teigraph.store.triples import Triples
from teigraph.system.deadlines import check_deadline

_Result = TypeVar("_Result")
KeptSteps = dict[tuple[str, str, bool], list[str]]


def is_iri(term: str) -> bool:
    return term[0] == "<" and term[1] != "<"


def _rows(store: Triples, nodes: Sequence[str], variables: str, pattern: str) -> Iterator[tuple[str, str]]:
    """Each node that fits the pattern as ?s, with the variables' values between tabs."""
    if not nodes:
        return
    check_deadline()
    numbered = " ".join([f"({node} {number})" for number, node in enumerate(nodes)])
    query = f"SELECT ?n {variables} {{ VALUES (?s ?n) {{ {numbered} }} {pattern} }}"
    solutions = cast(ox.QuerySolutions, store.oxigraph.query(query, default_graph=store.merged))
    for row in (solutions.serialize(format=ox.QueryResultsFormat.TSV) or b"").decode().split("\n")[1:-1]:
        number, _, rest = row.partition("\t")
        yield nodes[int(number)], rest


def statements_of(store: Triples, nodes: Iterable[str]) -> dict[str, list[tuple[str, str]]]:
    found: dict[str, list[tuple[str, str]]] = {node: [] for node in nodes}
    for node, row in _rows(store, list(found), "?p ?o", "LATERAL { ?s ?p ?o }"):
        predicate, _, value = row.partition("\t")
        found[node].append((predicate, value))
    return found


def values_of(
    store: Triples, nodes: Iterable[str], properties: Sequence[str]
) -> dict[str, dict[str, list[str]]]:
    """For each node, the values of those of the properties that it has."""
    found: dict[str, dict[str, list[str]]] = {node: {} for node in nodes}
    numbered = " ".join(f"(<{iri}> {number})" for number, iri in enumerate(properties))
    # A plain join with these values would be planned as a lookup for each of them.
    pattern = f"LATERAL {{ ?s ?p ?o }} OPTIONAL {{ VALUES (?p ?k) {{ {numbered} }} }} FILTER(BOUND(?k))"
    for node, row in _rows(store, list(found) if properties else [], "?k ?o", pattern):
        number, _, value = row.partition("\t")
        found[node].setdefault(properties[int(number)], []).append(value)
    return found


def step_from(store: Triples, nodes: Iterable[str], iri: str, backwards: bool) -> dict[str, list[str]]:
    found: dict[str, list[str]] = {node: [] for node in nodes}
    pattern = f"?o <{iri}> ?s" if backwards else f"?s <{iri}> ?o"
    for node, value in _rows(store, list(found), "?o", f"LATERAL {{ {pattern} }}"):
        found[node].append(value)
    return found


class Steps:
    """Steps for property paths. One that is not known yet leads nowhere, and is noted."""

    def __init__(self, store: Triples, kept: KeptSteps) -> None:
        self._store, self._kept = store, kept
        self._missed: dict[tuple[str, bool], set[str]] = defaultdict(set)

    def take(self, start: str, iri: str, backwards: bool) -> Sequence[str]:
        found = self._kept.get((start, iri, backwards))
        if found is None and is_iri(start):
            self._missed[iri, backwards].add(start)
        return found or ()

    def settle(self, compute: Callable[[], _Result]) -> _Result:
        """Computes again until all the steps that it takes are known."""
        while True:
            result = compute()
            if not self._missed:
                return result
            while self._missed:
                way, starts = self._missed.popitem()
                for start, values in step_from(self._store, starts, *way).items():
                    self._kept[start, *way] = values
