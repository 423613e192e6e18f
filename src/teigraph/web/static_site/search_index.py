"""The index that the browser searches, in parts. static/search/index.js reads it.

Nodes have the numbers of search/findable.py. A list of numbers holds the step from each to the next.
"""

import sqlite3
from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import groupby, pairwise
from operator import itemgetter

from teigraph.search.citations import all_keys, cited
from teigraph.search.findable import Findable
from teigraph.search.hits import iris_of
from teigraph.search.profiles import MAX_FACET_VALUES, facet_names
from teigraph.search.remarks import words_of
from teigraph.search.tokens import BREAK, indexed
from teigraph.search.years import Years
from teigraph.web.pages.searching import facet_headings, known_values, shown_label
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.static_site.hits import HITS_IN_A_FILE, INDEX, as_json
from teigraph.web.visit import Visit

_NUMBERS_IN_A_FILE = 12_000
_COLUMNS = ("label", "names", "texts", "remarks")
_Entries = Iterator[tuple[str, list[int]]]


def _steps(numbers: Iterable[int]) -> list[int]:
    return [after - before for before, after in pairwise([0, *sorted(numbers)])]


def _columns(db: sqlite3.Connection, findable: Findable, number: int) -> list[str]:
    words = db.execute("SELECT * FROM words WHERE rowid = ?", (findable.ids[number],)).fetchone()
    if not findable.has_spellings:
        return [indexed([column]) for column in words]
    query = "SELECT texts FROM remark WHERE id = ?"
    remarks = (db.execute(query, (remark,)).fetchone()[0] for remark in findable.remarks.get(number, ()))
    return [*words, f" {BREAK} ".join(map(words_of, remarks))]


def _words(db: sqlite3.Connection, findable: Findable) -> _Entries:
    """Each token in order, and for each node that has it: a step, a count, and the steps to that many places.

    A place is the token's position in its column, times the number of columns, plus the column.
    """
    postings: dict[str, array[int]] = defaultdict(lambda: array("I"))
    last: dict[str, int] = {}
    for number in range(len(findable.ids)):
        places: dict[str, list[int]] = defaultdict(list)
        for column, tokens in enumerate(_columns(db, findable, number)):
            for position, token in enumerate(tokens.split()):
                places[token].append(position * len(_COLUMNS) + column)
        for token, some in places.items():
            postings[token].extend(
                (number - last.get(token, 0), len(some), *(_steps(some) if some[1:] else some))
            )
            last[token] = number
    return ((token, postings.pop(token).tolist()) for token in sorted(postings))


def _whole_names(db: sqlite3.Connection, findable: Findable) -> _Entries:
    rows = db.execute("SELECT sort, id FROM node WHERE sort != '' ORDER BY 1")
    for name, found in groupby(rows, itemgetter(0)):
        yield name, _steps(findable.numbers[node] for _, node in found)


def _with_text(db: sqlite3.Connection, findable: Findable) -> _Entries:
    """The number of each thing that has passages, by its IRI."""
    things = [thing for thing in findable.things if next(findable.passages_in(thing), None) is not None]
    iris = iris_of(db, (findable.ids[thing] for thing in things))
    return ((iri, [thing]) for iri, thing in sorted(zip(iris, things, strict=True)))


def _write_parts(output: Output, folder: str, entries: _Entries) -> list[str]:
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


def _facet(visit: Visit, name: str) -> list[tuple[object, object, list[int]]]:
    """Its values with their labels, or its periods, each with the profiles that have it."""
    profiles = visit.served.findable.profiles
    having = profiles.having[name]
    if name in visit.views.date_facets:
        return sorted((*period, _steps(some)) for period, some in having.items() if isinstance(period, Years))
    labelled = ((profiles.label(name, str(value)), str(value)) for value in having)
    return [
        (value, shown_label(visit, name, value, label), _steps(having[value])) for label, value in labelled
    ]


def write_search_index(visit: FileVisit, output: Output) -> None:
    views, findable = visit.views, visit.served.findable
    kind_of = dict(zip(findable.profiles.of, findable.kinds, strict=True))
    facets = {}
    for number, name in enumerate(facet_names(views)):
        output.write(f"{INDEX}/facets/{number}.json", as_json(_facet(visit, name)))
        kinds = {kind_of[profile] for some in findable.profiles.having[name].values() for profile in some}
        sort = views.facets[name].values if name in views.facets else "text"
        facets[name] = {"file": number, "values": sort, "kinds": sorted(kinds)}
    with visit.snapshot.index() as db:
        by_key = ((key, [findable.numbers[one.node] for one in cited(db, key)]) for key in all_keys(db))
        lists = {
            "words": _words(db, findable),
            "names": _whole_names(db, findable),
            "references": by_key,
            "texts": _with_text(db, findable),
        }
        starts = {name: _write_parts(output, name, entries) for name, entries in lists.items()}
    beyond = slice(findable.things.stop, findable.passages.stop)
    nodes = {
        "profiles": list(findable.profiles.of),
        "described": findable.described,
        "nameLengths": findable.name_lengths,
        "isOwner": [int(findable.is_owner(thing)) for thing in findable.things],
        "owners": list(findable.owners[beyond]),
        "texts": list(findable.texts[beyond]),
        "places": findable.places[beyond],
        "holders": {text: sorted(things) for text, things in sorted(findable.holders.items())},
    }
    output.write(f"{INDEX}/things.json", as_json(nodes))
    contents = {
        "built": visit.snapshot.manifest.built,
        "hasSpellings": findable.has_spellings,
        "columns": _COLUMNS,
        "hitsInAFile": HITS_IN_A_FILE,
        "maxFacetValues": MAX_FACET_VALUES,
        "known": known_values(visit),
        "headings": facet_headings(views),
        "facets": facets,
    }
    output.write(f"{INDEX}/contents.json", as_json(contents | starts))
