"""A resource with the nodes that belong to it: its names, attributions, time-spans and citations."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.store.batches import is_iri, statements_of, step_from
from teigraph.store.triples import DEFAULT_GRAPH, Triples

if TYPE_CHECKING:  # Loading the views' model would slow the start of every command.
    from teigraph.views.model import Description


def node(name: str) -> ox.NamedNode:
    return ox.NamedNode(terms.expand(name))


_MAX_DEPTH = 3


def stepping(store: Triples) -> Callable[[object, str, bool], Iterator[object]]:
    """How a property path takes one step in the store."""

    def step(start: object, predicate: str, backwards: bool) -> Iterator[object]:
        if isinstance(start, ox.NamedNode):
            if backwards:
                quads = store.quads_for_pattern(None, ox.NamedNode(predicate), start, DEFAULT_GRAPH)
            else:
                quads = store.quads_for_pattern(start, ox.NamedNode(predicate), None, DEFAULT_GRAPH)
            yield from (quad.subject if backwards else quad.object for quad in quads)

    return step


def parsed(description: str) -> Iterator[ox.Quad]:
    return ox.parse(description, ox.RdfFormat.TURTLE, lenient=True)


def descriptions(store: Triples, extent: "Description", subjects: Sequence[str]) -> list[str]:
    """Takes N-Triples terms. Each description is Turtle, with its statements in order.

    It has the label of everything that it points at.
    """
    owning = {f"<{iri}>" for iri in extent.parts}
    said: dict[str, list[tuple[str, str]]] = {}
    parts: dict[str, list[str]] = {}
    members, frontiers = [{subject} for subject in subjects], [{subject} for subject in subjects]
    for _ in range(_MAX_DEPTH - 1):
        unread = set[str]().union(*frontiers) - said.keys()
        said |= statements_of(store, unread)
        claims = [step_from(store, unread, about, True) for about in extent.claims]
        for one in unread:
            owned = [value for predicate, value in said[one] if predicate in owning]
            parts[one] = list(filter(is_iri, owned + [claim for found in claims for claim in found[one]]))
        for seen, frontier in zip(members, frontiers, strict=True):
            following = {part for one in frontier for part in parts[one]} - seen
            seen |= following
            frontier.clear()
            frontier |= following
    said |= statements_of(store, set[str]().union(*frontiers) - said.keys())
    linked = [{value for one in seen for _, value in said[one] if is_iri(value)} - seen for seen in members]
    labels = step_from(store, set[str]().union(*linked), terms.LABEL[1:-1], False)
    return [
        "".join(
            sorted(
                [f"{one} {predicate} {value} .\n" for one in seen for predicate, value in said[one]]
                + [f"{one} {terms.LABEL} {label} .\n" for one in others for label in labels[one]]
            )
        )
        for seen, others in zip(members, linked, strict=True)
    ]


def affected(
    store: Triples, extent: "Description", changed: Iterable[str], relabelled: Iterable[str]
) -> Iterator[str]:
    """The resources whose description holds something of these."""
    frontier = set(map(ox.NamedNode, changed))
    for iri in relabelled:
        linking = store.quads_for_pattern(None, None, ox.NamedNode(iri), DEFAULT_GRAPH)
        frontier.update(quad.subject for quad in linking if isinstance(quad.subject, ox.NamedNode))
    seen = set(frontier)
    owning, step = set(map(ox.NamedNode, extent.parts)), stepping(store)
    for _ in range(_MAX_DEPTH - 1):
        owners: set[object] = set()
        for current in frontier:
            owners.update(
                q.subject
                for q in store.quads_for_pattern(None, None, current, DEFAULT_GRAPH)
                if q.predicate in owning
            )
            owners.update(owner for about in extent.claims for owner in step(current, about, False))
        frontier = {owner for owner in owners if isinstance(owner, ox.NamedNode)} - seen
        seen |= frontier
    return (resource.value for resource in seen)
