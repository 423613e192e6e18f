"""The values of properties as plain strings, in an order that is the same for every export."""

import pyoxigraph as ox

from teigraph.store.snapshot import Snapshot
from teigraph.views.paths import PropertyPath


class Lookup:
    """Properties and classes are IRIs, or names with a prefix."""

    def __init__(self, snapshot: Snapshot, corpus: str | None) -> None:
        self._snapshot = snapshot
        self._scope = ox.NamedNode(snapshot.corpus(corpus).graph) if corpus else ox.DefaultGraph()

    def _node(self, name: str) -> ox.NamedNode:
        return ox.NamedNode(self._snapshot.expand(name))

    def subjects(self, predicate: str, value: str | None = None) -> list[str]:
        """Only those of which the chosen corpus says it."""
        wanted = self._node(value) if value else None
        quads = self._snapshot.store.quads_for_pattern(None, self._node(predicate), wanted, self._scope)
        return sorted({quad.subject.value for quad in quads if isinstance(quad.subject, ox.NamedNode)})

    def values(self, subject: str, *predicates: str) -> list[str]:
        """From all corpora, since a register may be a corpus of its own. Earlier properties come first."""
        start, store = ox.NamedNode(subject), self._snapshot.store
        return [
            value
            for predicate in predicates
            for value in sorted(
                quad.object.value
                for quad in store.quads_for_pattern(start, self._node(predicate), None, ox.DefaultGraph())
                if isinstance(quad.object, ox.NamedNode | ox.Literal)
            )
        ]

    def reached(self, subject: str, path: PropertyPath) -> list[str]:
        """The things to which the path leads, in all corpora."""

        def step(node: object, predicate: str, backwards: bool) -> list[object]:
            if not isinstance(node, ox.NamedNode):
                return []
            start, end = (None, node) if backwards else (node, None)
            quads = self._snapshot.store.quads_for_pattern(
                start, ox.NamedNode(predicate), end, ox.DefaultGraph()
            )
            return sorted((quad.subject if backwards else quad.object for quad in quads), key=str)

        origin: object = ox.NamedNode(subject)
        return [
            node.value for node in dict.fromkeys(path.follow(origin, step)) if isinstance(node, ox.NamedNode)
        ]

    def first(self, subject: str, *predicates: str) -> str:
        return next(iter(self.values(subject, *predicates)), "")

    def is_a(self, subject: str, class_name: str) -> bool:
        return self._node(class_name).value in self.values(subject, "rdf:type")
