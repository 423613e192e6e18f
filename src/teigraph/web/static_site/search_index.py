"""The index that the browser searches, in parts. static/search/finding.js reads it.

Things are numbered in the order of their names. A list of numbers holds the step from each to the next.
"""

import sqlite3
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from operator import itemgetter

from teigraph.search.citations import all_keys, cited, cited_works
from teigraph.search.finding import COLUMN_WEIGHTS, FacetValue, facet_names, periods_query
from teigraph.web.pages.namesakes import distinct_label
from teigraph.web.pages.searching import MAX_FACET_VALUES, labelled
from teigraph.web.pages.tables import heading
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.static_site.hits import HITS_IN_A_FILE, INDEX, as_json, listed
from teigraph.web.visit import Visit

_NUMBERS_IN_A_FILE = 12_000
_Numbers = dict[int, int]
"""The number of each node, by its id."""


def _steps(numbers: Iterable[int]) -> list[int]:
    return [after - before for before, after in pairwise([0, *sorted(numbers)])]


def _words(
    db: sqlite3.Connection, numbers: _Numbers, lengths: dict[int, int]
) -> Iterator[tuple[str, list[int]]]:
    """Each word in order, with three numbers for each node that has it: a step, a weight, and a measure.

    The measure is twice the number of the node's words, plus one if it is a record.
    """
    described = {node for (node,) in db.execute("SELECT id FROM node WHERE described")}
    weights = " ".join(f"WHEN '{column}' THEN {weight}" for column, weight in COLUMN_WEIGHTS.items())
    rows = db.execute(f"SELECT term, doc, sum(CASE col {weights} END) FROM token GROUP BY 1, 2 ORDER BY 1")
    for word, found in groupby(rows, itemgetter(0)):
        entries, before = [], 0
        for number, weight, node in sorted((numbers[node], weight, node) for _, node, weight in found):
            entries += [number - before, weight, 2 * lengths[node] + (node in described)]
            before = number
        yield word, entries


def _whole_names(db: sqlite3.Connection, numbers: _Numbers) -> Iterator[tuple[str, list[int]]]:
    for name, found in groupby(
        db.execute("SELECT sort, id FROM node WHERE sort != '' ORDER BY 1"), itemgetter(0)
    ):
        yield name, _steps(numbers[node] for _, node in found)


def _write_parts(output: Output, folder: str, entries: Iterable[tuple[str, list[int]]]) -> list[str]:
    """Returns the first key of each file."""
    starts: list[str] = []
    part: list[tuple[str, list[int]]] = []
    size = 0

    def write() -> None:
        output.write(f"{INDEX}/{folder}/{len(starts)}.json", as_json(part))
        starts.append(part[0][0])
        part.clear()

    for entry in entries:
        if part and size + len(entry[1]) > _NUMBERS_IN_A_FILE:
            write()
            size = 0
        part.append(entry)
        size += len(entry[1]) + len(entry[0]) // 2 + 2
    if part:
        write()
    return starts


def _groups(
    db: sqlite3.Connection, nodes: list[tuple[int, str]]
) -> tuple[list[dict[str, list[str]]], list[int]]:
    """Each combination of kinds and corpora that occurs, and the one of each thing."""
    kinds: dict[int, list[str]] = {node: [kind] for node, kind in nodes}
    corpora: dict[int, list[str]] = defaultdict(list)
    for node, name, value in db.execute("SELECT * FROM facet WHERE name IN ('kind', 'corpus') ORDER BY 3"):
        if node in kinds:
            (kinds if name == "kind" else corpora)[node].append(value)
    known: dict[tuple[tuple[str, ...], ...], int] = {}
    of = [known.setdefault((tuple(kinds[node]), tuple(corpora[node])), len(known)) for node, _ in nodes]
    return [{"kind": list(kind), "corpus": list(corpus)} for kind, corpus in known], of


def _facet(
    visit: Visit, db: sqlite3.Connection, name: str, numbers: _Numbers
) -> tuple[list[tuple[object, ...]], set[int]]:
    """Its values in the order of their labels, each with the things that have it; and all those things."""
    holders: dict[tuple[object, ...], list[int]] = defaultdict(list)
    if name in visit.views.date_facets:
        query, values = f"SELECT node, first, last FROM ({periods_query(name)}) ORDER BY 2, 3", []
    else:
        query = """SELECT node, value, coalesce((SELECT label FROM node WHERE iri = value), value) FROM facet
            WHERE name IN (?, ?) ORDER BY 3, 2"""
        values = [name, f"+{name}"]
    for node, *value in db.execute(query, values):
        if node in numbers:
            holders[tuple(value)].append(numbers[node])
    entries: list[tuple[object, ...]] = []
    for (value, label), things in holders.items():
        if visit.views.facets[name].values == "things":
            label = distinct_label(
                visit, str(value), labelled(visit, FacetValue(str(value), str(label), 0)).label
            )
        entries.append((value, label, _steps(things)))
    return entries, {number for things in holders.values() for number in things}


def write_search_index(visit: FileVisit, output: Output) -> None:
    views, nodes = visit.views, listed(visit)
    shown = {node: number for number, (node, _) in enumerate(nodes)}
    with visit.snapshot.index() as db:
        groups, group_of = _groups(db, nodes)
        owners = dict(db.execute("SELECT id, owner FROM node ORDER BY iri"))
        owner_of = [shown.get(owners[node], number) for node, number in shown.items()]
        facets = {}
        for number, name in enumerate(views.facets):
            entries, holders = _facet(visit, db, name, shown)
            output.write(f"{INDEX}/facets/{number}.json", as_json(entries))
            among = {group for group, owner in zip(group_of, owner_of, strict=True) if owner in holders}
            facets[name] = {"file": number, "values": views.facets[name].values, "groups": sorted(among)}
        # A version is never found, but like the server's index ours counts it when it weighs a word.
        hidden = [node for node in owners if node not in shown]
        numbers = shown | {node: number for number, node in enumerate(hidden, len(shown))}
        db.execute("CREATE VIRTUAL TABLE temp.token USING fts5vocab(main, words, instance)")
        lengths = dict(db.execute("SELECT doc, count(*) FROM token GROUP BY 1"))
        words = _write_parts(output, "words", _words(db, numbers, lengths))
        names = _write_parts(output, "names", _whole_names(db, numbers))
        by_key = ((key, [numbers[one.node] for one in cited(db, key)]) for key in all_keys(db))
        references = _write_parts(output, "references", by_key)
        works = {iri: numbers[node] for iri, node in cited_works(db).items()}
    output.write(f"{INDEX}/cited-works.json", as_json(works))
    things = {
        "group": group_of,
        "owner": [0 if owner == n else owner + 1 for n, owner in enumerate(owner_of)],
    }
    output.write(f"{INDEX}/things.json", as_json(things))
    contents = {
        "built": visit.snapshot.manifest.built,
        "nodes": len(numbers),
        "meanLength": sum(lengths.values()) / max(1, len(numbers)),
        "hitsInAFile": HITS_IN_A_FILE,
        "maxFacetValues": MAX_FACET_VALUES,
        "passageKinds": views.passage_kinds,
        "known": {"kind": views.searched_kinds, "corpus": list(visit.snapshot.corpora)},
        "headings": {name: heading(views, name) for name in facet_names(views)},
        "groups": groups,
        "facets": facets,
        "words": words,
        "names": names,
        "references": references,
    }
    output.write(f"{INDEX}/contents.json", as_json(contents))
