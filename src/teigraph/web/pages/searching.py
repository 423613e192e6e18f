"""Search, with facets that also browse."""

import json
import sqlite3
from collections.abc import Sequence

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import JSONResponse, RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.rdf.iris import valid_iri
from teigraph.search.finding import TEXT_OF, Search
from teigraph.search.hits import hits_of, iris_of
from teigraph.search.profiles import FacetValue, facet_names, ranges_of
from teigraph.search.query import MAX_LENGTH
from teigraph.search.years import Years
from teigraph.system.spreadsheets import safe_csv
from teigraph.views.declared import Views
from teigraph.web.pages.facet_queries import facets_as_sparql
from teigraph.web.pages.namesakes import distinct_label
from teigraph.web.pages.overview import wants_json
from teigraph.web.pages.rendering import Paged, page
from teigraph.web.pages.search_results import Entry, entry_of
from teigraph.web.pages.tables import heading
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
PAGE_SIZE = 25


def _years(name: str, value: str) -> Years:
    years = Years.read(value) or Years.read(f"{value}..{value}")
    if not years:
        raise QueryError(
            f"The facet '{name}' takes years, not '{value[:80]}'. "
            "Write them like 1700..1799, 1700.. or ..1799, and 44 BCE as -44. There is no year 0."
        )
    return years


def _typed_years(visit: Visit) -> dict[str, str | int | Sequence[str] | None]:
    """The form has a field for each end of a range. These changes make one parameter of the two."""
    changes: dict[str, str | int | Sequence[str] | None] = {}
    for name in visit.views.date_facets:
        fields = (f"{name}.from", f"{name}.to")
        if any(key in fields for key, _ in visit.request.fields):
            ends = [visit.request.field(field).strip() for field in fields]
            changes |= {**dict.fromkeys(fields), name: "..".join(ends) if any(ends) else None}
    return changes


def facet_headings(views: Views) -> dict[str, str]:
    return {name: heading(views, name) for name in facet_names(views)} | {TEXT_OF: "Text of"}


def known_values(visit: Visit) -> dict[str, list[str]]:
    """For the facets that take no others."""
    roles = {
        name: [step.iri for way in facet.path.alternatives if (step := way.last_step)]
        for name, facet in visit.views.facets.items()
        if facet.values == "roles"
    }
    return {"kind": visit.views.searched_kinds, "corpus": list(visit.snapshot.corpora)} | roles


def _has_things(views: Views, name: str) -> bool:
    return name == TEXT_OF or (name in views.facets and views.facets[name].values == "things")


def _chosen(visit: Visit) -> dict[str, list[str]]:
    chosen: dict[str, list[str]] = {}
    views, known = visit.views, known_values(visit)
    for name, value in dict.fromkeys(visit.request.fields):
        if name in (*facet_names(views), TEXT_OF) and value:
            if name in known and value not in known[name]:
                raise QueryError(
                    f"There is no {name} '{value[:80]}'. {nearest_name(value[:80], known[name])}"
                )
            if _has_things(views, name) and valid_iri(value) != value:
                raise QueryError(
                    f"The facet '{name}' takes an IRI, not '{value[:80]}'. Pick a value from its list."
                )
            chosen.setdefault(name, []).append(
                _years(name, value).value if name in views.date_facets else value
            )
    return chosen


def _label(visit: Visit, name: str, value: str, label: str) -> str:
    """The index knows the labels only of the things that search finds."""
    if label != value or not _has_things(visit.views, name):
        return label
    thing = visit.things[ox.NamedNode(value)]
    return thing.text if thing.label or thing.iri in visit.views.own_terms else label


def shown_label(visit: Visit, name: str, value: str, label: str) -> str:
    """`label` is that of the index."""
    label = _label(visit, name, value, label)
    return distinct_label(visit, value, label) if _has_things(visit.views, name) else label


def _label_of_choice(visit: Visit, name: str, value: str) -> str:
    if name in visit.views.date_facets:
        return ranges_of([value])[0].label
    if _has_things(visit.views, name):
        return distinct_label(visit, value, visit.things[ox.NamedNode(value)].text)
    return visit.served.findable.profiles.label(name, value)


def _whole(visit: Visit, db: sqlite3.Connection, found: Search) -> Response:
    """All hits for a spreadsheet, or the IRIs of all that the pages list."""
    ids = visit.served.findable.ids
    if visit.request.field("format") == "iris":
        return JSONResponse(iris_of(db, (ids[number] for number in found.listed())))
    hits = hits_of(db, (ids[number] for number in found.ordered()))
    owners = json.dumps(list({hit.owner for hit in hits}))
    titles = dict(
        db.execute("SELECT iri, label FROM node WHERE iri IN (SELECT value FROM json_each(?))", (owners,))
    )
    rows = ([h.iri, h.kind, h.label, h.owner, titles.get(h.owner, ""), "; ".join(h.corpora)] for h in hits)
    return Response(
        safe_csv([["iri", "kind", "label", "work", "workLabel", "corpora"], *rows]),
        media_type="text/csv",
        headers={"content-disposition": 'attachment; filename="search.csv"'},
    )


def _as_json(entry: Entry) -> dict[str, object]:
    hit, passages = entry.result.hit, [{"iri": one.hit.iri, "snippet": one.snippet} for one in entry.passages]
    return {key: getattr(hit, key) for key in ("iri", "kind", "label", "language", "corpora")} | {
        "work": hit.owner or None,
        "snippet": entry.result.snippet or next((one.snippet for one in entry.passages), None),
        "passages": passages,
        "passage_count": entry.total,
    }


def _counted(visit: Visit, name: str, values: list[FacetValue]) -> list[dict[str, object]]:
    return [
        {"value": v.value, "label": _label(visit, name, v.value, v.label), "count": v.hits} for v in values
    ]


@router.get("/search")
def search(visit: Visiting) -> Response:
    if changes := _typed_years(visit):
        return RedirectResponse(visit.links.to("search") + visit.links.changed(changes), 303)
    text, chosen, number = visit.request.field("q")[:MAX_LENGTH], _chosen(visit), visit.request.number("page")
    with visit.snapshot.index() as db:
        found = Search(db, visit.served.findable, text, chosen)
        if visit.request.field("format") in ("csv", "iris"):
            return _whole(visit, db, found)
        listed = found.ordered() if wants_json(visit) else found.listed()
        shown = listed[(number - 1) * PAGE_SIZE : number * PAGE_SIZE]
        entries = [entry_of(visit, db, found, one, text) for one in shown]
    facets = found.facets()
    sparql = facets_as_sparql(visit, chosen)
    if wants_json(visit):
        return JSONResponse(
            {
                "total": len(found.hits),
                "page": number,
                "page_size": PAGE_SIZE,
                "results": list(map(_as_json, entries)),
                "facets": {name: _counted(visit, name, values) for name, values in facets.items()},
                "sparql": sparql,
            }
        )
    return page(
        visit,
        "search.html",
        text=text,
        chosen=chosen,
        labels={value: _label_of_choice(visit, name, value) for name in chosen for value in chosen[name]},
        years={name: ranges_of(chosen.get(name, ())) for name in visit.views.date_facets},
        total=len(found.hits),
        is_void=found.query.is_void,
        results=Paged(entries, len(listed), number, max(1, -(-len(listed) // PAGE_SIZE)), "page"),
        facets={
            name: [one._replace(label=shown_label(visit, name, one.value, one.label)) for one in values]
            for name, values in facets.items()
        },
        headings=facet_headings(visit.views),
        text_of=TEXT_OF,
        sparql=sparql,
    )
