"""Joins what lies in different buckets: passages and versions to their owner, and facets that follow a path.

A facet that a node takes from other nodes has "+" before its name, so that the next build can tell it from the
node's own. The link to a version is kept like a facet, named "@" and the version's kind.
"""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Iterator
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
_UNLESS_OWN = "NOT EXISTS (SELECT 1 FROM facet WHERE node = {} AND name = {} AND value = {})".format
_FOLLOWED = f"""INSERT OR IGNORE INTO facet SELECT :id, '+' || :name, :value
    WHERE {_UNLESS_OWN(":id", ":name", ":value")}"""
_LENT = f"""INSERT OR IGNORE INTO facet
    SELECT link.node, '+' || ltrim(fact.name, '+'), fact.value FROM node AS version
    CROSS JOIN facet AS fact ON fact.node = version.id AND fact.name NOT IN ('corpus', 'kind')
        AND fact.name NOT GLOB '@*'
    CROSS JOIN facet AS link ON link.name = '@' || :kind AND link.value = version.iri
    WHERE version.kind = :kind AND {_UNLESS_OWN("link.node", "ltrim(fact.name, '+')", "fact.value")}"""


def far_paths(views: "Views") -> list[tuple[str, PropertyPath]]:
    """The facets' paths that a node's own statements cannot answer."""
    return [
        (name, path)
        for name in views.facets
        for path in value_path(views, name).alternatives
        if path.operator != "to"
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
    for name, path in far_paths(views):
        _follow(db, views, name, path)
    for kind in views.versions:
        db.execute(_LENT, {"kind": kind})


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


def _follow(db: sqlite3.Connection, views: "Views", name: str, path: PropertyPath) -> None:
    edges: dict[tuple[str, str, bool], list[str]] = defaultdict(list)
    for part in {part for part in path.walk() if part.iri}:
        backwards = part.operator == "from"
        ends = "value, subject" if backwards else "subject, value"
        for start, end in db.execute(f"SELECT {ends} FROM edge WHERE predicate = ?", (f"<{part.iri}>",)):
            edges[start, part.iri, backwards].append(end)

    def step(node: str, predicate: str, backwards: bool) -> list[str]:
        return edges.get((node, predicate, backwards), [])

    kinds = {"kinds": json.dumps(views.facet_kinds(name))}
    nodes = db.execute(f"SELECT id, iri FROM node WHERE kind {_AMONG('kinds')}", kinds).fetchall()
    facet = views.facets[name]

    def values(node: str) -> Iterator[str]:
        if facet.values == "dates":
            return (year for span in facet.path.follow(node, step) for year in _years(span, views, step))
        opening = "<" if facet.values == "things" else '"'
        return (terms.value_of(value) for value in path.follow(node, step) if value[0] == opening)

    # Most nodes have none of the path's properties, and following it from each would slow a rebuild.
    starts, stays = {start for start, _, _ in edges}, path.leads_anywhere("", step)
    rows = (
        {"id": number, "name": name, "value": text}
        for number, iri in nodes
        if f"<{iri}>" in starts or stays
        for text in values(f"<{iri}>")
        if text
    )
    db.executemany(_FOLLOWED, rows)
