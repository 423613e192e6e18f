"""Joins what lies in different buckets: passages and versions to their owner, and facets that follow a path.

A facet that a node takes from other nodes has "+" before its name, so that the next build can tell it from the
node's own. The link to a version is kept like a facet, named "@" and the version's kind.
"""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from teigraph.rdf import terms
from teigraph.search.julian import JULIAN, julian_year
from teigraph.search.years import counted_year, year_of
from teigraph.views.paths import PropertyPath, Step

if TYPE_CHECKING:  # Loading the views' model would slow the start of every command.
    from teigraph.views.declared import Views

_AMONG = "IN (SELECT value FROM json_each(:{}))".format
_OWNERS = f"""UPDATE node SET owner = coalesce(
        (SELECT whole.id FROM facet JOIN node AS whole ON whole.id = facet.node
         WHERE name {_AMONG("links")} AND value = iif(node.parent = '', node.iri, node.parent)
         ORDER BY whole.iri LIMIT 1),
        (SELECT text.id FROM node AS text WHERE text.iri = node.parent),
        id)
    WHERE kind {_AMONG("kinds")}"""
_Edges = dict[tuple[str, bool], dict[str, list[str]]]
"""For a property, and whether it is followed against its direction: where it leads from each node."""


def is_near(views: "Views", name: str, path: PropertyPath) -> bool:
    """A node's own statements give the values of this path of a facet."""
    return path.operator == "to" and views.facets[name].values != "roles"


def far_paths(views: "Views") -> list[tuple[str, PropertyPath]]:
    return [
        (name, path)
        for name in views.facets
        for path in value_path(views, name).alternatives
        if not is_near(views, name, path)
    ]


def value_path(views: "Views", name: str) -> PropertyPath:
    """A facet of dates goes on from each time-span to its first and last days, and its calendar."""
    facet, dates = views.facets[name], views.model.dates
    if facet.values != "dates":
        return facet.path
    read = filter(None, (dates.earliest, dates.latest, dates.calendar))
    ends = PropertyPath("|", tuple(PropertyPath("to", iri=iri) for iri in read))
    # A project's property may also have the date itself as its value.
    return PropertyPath("/", (facet.path, PropertyPath("?", (ends,))))


def join_facets(db: sqlite3.Connection, views: "Views") -> None:
    links, kinds = [f"@{kind}" for kind in views.versions], [*views.versions, *views.passage_kinds]
    db.execute(_OWNERS, {"links": json.dumps(links), "kinds": json.dumps(kinds)})
    db.execute("DELETE FROM facet WHERE name GLOB '+*'")
    paths = far_paths(views)
    edges = _edges(db, (path for _, path in paths))
    nodes = {
        term: (node, kind) for term, node, kind in db.execute("SELECT '<' || iri || '>', id, kind FROM node")
    }
    rows = {
        (node, f"+{name}", value)
        for name, path in paths
        for node, value in _follow(views, name, path, edges, nodes)
    }
    db.executemany("INSERT INTO facet VALUES (?, ?, ?)", sorted(rows))


def _edges(db: sqlite3.Connection, paths: Iterable[PropertyPath]) -> _Edges:
    ways = {(part.iri, part.operator == "from") for path in paths for part in path.walk() if part.iri}
    edges: _Edges = {way: defaultdict(list) for way in ways}
    for subject, predicate, value in db.execute("SELECT subject, predicate, value FROM edge"):
        iri = predicate[1:-1]
        if (iri, False) in edges:
            edges[iri, False][subject].append(value)
        if (iri, True) in edges:
            edges[iri, True][value].append(subject)
    return edges


def _years(span: str, views: "Views", step: Step[str]) -> Iterator[str]:
    """The bound of a whole Julian year counts as that year. web/pages/facet_queries.py says the same in SPARQL."""
    dates = views.model.dates
    starts, ends, calendars = (
        [terms.value_of(value) for value in step(span, iri, False) if value[0] == '"']
        for iri in (dates.earliest, dates.latest, dates.calendar)
    )
    for day in [terms.value_of(span)] if span[0] == '"' else {*starts, *ends}:
        year = None
        if JULIAN in calendars:
            year = julian_year(day, False) if day in starts else None
            year = julian_year(day, True) if year is None and day in ends else year
        yield year_of(day) if year is None else str(counted_year(year))


def _follow(
    views: "Views", name: str, path: PropertyPath, edges: _Edges, nodes: dict[str, tuple[int, str]]
) -> Iterator[tuple[int, str]]:
    """`nodes` has the id and kind of each by its term."""
    facet, kinds = views.facets[name], set(views.facet_kinds(name))

    def step(node: str, predicate: str, backwards: bool) -> list[str]:
        return edges[predicate, backwards].get(node, []) if predicate else []

    def values(node: str) -> Iterable[str]:
        if facet.values == "dates":
            return (year for span in facet.path.follow(node, step) for year in _years(span, views, step))
        if facet.values == "roles":
            return [path.last_step.iri] if path.last_step and path.leads_anywhere(node, step) else []
        opening = "<" if facet.values == "things" else '"'
        return (terms.value_of(value) for value in path.follow(node, step) if value[0] == opening)

    # Most nodes have none of the path's properties, and following it from each would slow a rebuild.
    starts = {start for part in path.walk() if part.iri for start in edges[part.iri, part.operator == "from"]}
    for term in nodes if path.leads_anywhere("", step) else starts & nodes.keys():
        node, kind = nodes[term]
        if kind in kinds:
            yield from ((node, value) for value in values(term) if value)
