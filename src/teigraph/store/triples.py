"""The triple store of a generation. A sole corpus is stored once, and its graph serves as the default graph."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

import pyoxigraph as ox

from teigraph.system.deadlines import check_deadline

DEFAULT_GRAPH = ox.DefaultGraph()
GraphName = ox.NamedNode | ox.DefaultGraph


def merged_graph(store: ox.Store) -> GraphName:
    """The graph that holds each statement of each corpus once."""
    names = list(islice(store.named_graphs(), 2))
    if len(names) == 1 and isinstance(names[0], ox.NamedNode):
        return names[0]
    return DEFAULT_GRAPH


class Triples:
    def __init__(self, oxigraph: ox.Store) -> None:
        self.oxigraph = oxigraph
        self.merged = merged_graph(oxigraph)

    def quads_for_pattern(
        self, subject: Any, predicate: Any, value: Any, graph: GraphName | None = None
    ) -> Iterator[ox.Quad]:
        """As Oxigraph's, where the default graph is the merge of all corpora."""
        check_deadline()
        return self.oxigraph.quads_for_pattern(
            subject, predicate, value, self.merged if type(graph) is ox.DefaultGraph else graph
        )
