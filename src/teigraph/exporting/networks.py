"""A question's answer as a network, in GEXF 1.3 or GraphML."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.xml_tree import add, document, root_element

NETWORK_REMEDY = "A network needs a question with a line such as '# chart: network sender addressee letters'."


class Columns(NamedTuple):
    source: str
    target: str
    weight: str


@dataclass
class Node:
    id: str
    label: str
    iri: str
    columns: set[str] = field(default_factory=set)

    @property
    def attributes(self) -> dict[str, str]:
        return {"iri": self.iri, "role": " ".join(sorted(self.columns))}


class Network(NamedTuple):
    title: str
    direction: str
    """'directed' or 'undirected', as both formats spell it."""
    nodes: list[Node]
    weights: dict[tuple[str, str], float]


def network_columns(chart: str) -> Columns | None:
    """A heat map has a number for each pair of things, and so has a network."""
    words = [word.lstrip("?$") for word in chart.split() if "=" not in word and word != "two-sided"]
    match words:
        case ["heatmap" | "network", source, target, weight]:
            return Columns(source, target, weight)
    return None


def _text(term: object) -> str:
    return term.value if isinstance(term, ox.NamedNode | ox.Literal) else str(term)


def _weight(term: object, column: str) -> float:
    try:
        if math.isfinite(number := float(_text(term))):
            return number
    except ValueError:
        pass
    raise QueryError(f"?{column} has the value {_text(term)[:60]!r}, but a weight must be a number.", 406)


def network_of(results: object, title: str, columns: Columns, directed_from: Collection[str]) -> Network:
    if not isinstance(results, ox.QuerySolutions):
        raise QueryError(f"Only a SELECT query gives a network. {NETWORK_REMEDY}", 406)
    names = [variable.value for variable in results.variables]
    if lacking := [name for name in columns if name not in names]:
        raise QueryError(f"The chart line names ?{lacking[0]}. Add it to the query's SELECT.", 406)
    labels = {f"{name}Label" for name in names}
    is_directed = columns.source in directed_from
    nodes: dict[object, Node] = {}
    weights: dict[tuple[str, str], float] = defaultdict(float)
    seen = set()
    for row in results:
        # A thing with two labels doubles its rows, which must not double its weights.
        facts = tuple(row[name] for name in names if name not in labels)
        if facts in seen or any(row[name] is None for name in columns):
            continue
        seen.add(facts)
        ends = []
        for name in (columns.source, columns.target):
            term, label = row[name], row[f"{name}Label"]
            iri = term.value if isinstance(term, ox.NamedNode) else ""
            node = nodes.setdefault(term, Node(f"n{len(nodes)}", _text(label or term), iri))
            node.columns.add(name)
            ends.append(node.id)
        source, target = ends if is_directed else sorted(ends)
        weights[source, target] += _weight(row[columns.weight], columns.weight)
    return Network(title, "directed" if is_directed else "undirected", list(nodes.values()), weights)


def gexf(network: Network) -> bytes:
    root = root_element("http://gexf.net/1.3", "gexf", version="1.3")
    meta = add(root, "meta")
    add(meta, "creator", "teigraph")
    add(meta, "description", network.title)
    graph = add(root, "graph", defaultedgetype=network.direction, mode="static")
    declared = add(graph, "attributes", **{"class": "node"})
    for name in ("iri", "role"):
        add(declared, "attribute", id=name, title=name, type="string")
    nodes, edges = add(graph, "nodes"), add(graph, "edges")
    for node in network.nodes:
        values = add(add(nodes, "node", id=node.id, label=node.label), "attvalues")
        for name, value in node.attributes.items():
            if value:
                add(values, "attvalue", **{"for": name, "value": value})
    for number, ((source, target), weight) in enumerate(network.weights.items()):
        add(edges, "edge", id=f"e{number}", source=source, target=target, weight=str(weight))
    return document(root)


def graphml(network: Network) -> bytes:
    root = root_element("http://graphml.graphdrawing.org/xmlns", "graphml")
    add(root, "desc", network.title)
    for name in ("label", "iri", "role"):
        add(root, "key", **{"id": name, "for": "node", "attr.name": name, "attr.type": "string"})
    add(root, "key", **{"id": "weight", "for": "edge", "attr.name": "weight", "attr.type": "double"})
    graph = add(root, "graph", edgedefault=network.direction)
    for node in network.nodes:
        element = add(graph, "node", id=node.id)
        for name, value in {"label": node.label, **node.attributes}.items():
            if value:
                add(element, "data", value, key=name)
    for (source, target), weight in network.weights.items():
        add(add(graph, "edge", source=source, target=target), "data", str(weight), key="weight")
    return document(root)


NETWORK_FORMATS: dict[str, Callable[[Network], bytes]] = {"gexf": gexf, "graphml": graphml}
