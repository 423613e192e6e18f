"""Search, with facets that also browse."""

from collections.abc import Sequence
from typing import NamedTuple

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import JSONResponse, RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.rdf.iris import valid_iri
from teigraph.search.finding import FacetValue, Hit, Search, facet_names, ranges_of
from teigraph.search.years import Years
from teigraph.web.pages.facet_queries import facets_as_sparql
from teigraph.web.pages.namesakes import distinct_label, distinction, unsaid
from teigraph.web.pages.overview import wants_json
from teigraph.web.pages.rendering import Paged, page
from teigraph.web.pages.snippets import Piece, snippet, words_found
from teigraph.web.pages.tables import heading
from teigraph.web.pages.texts import passage_link
from teigraph.web.things import Text, Thing
from teigraph.web.visit import Visit, Visiting
from teigraph.words.folding import folded_words

router = APIRouter()
PAGE_SIZE = 25
MAX_FACET_VALUES = 200


class Result(NamedTuple):
    hit: Hit
    thing: Thing
    href: str
    snippet: list[Piece]
    """Why it was found: a passage's words, or else a name or text other than the label."""
    language: str
    line: str
    """Its summary, and what else tells it from its namesakes."""


class Found(NamedTuple):
    total: int
    hits: list[Hit]
    """Those of one page."""
    facets: dict[str, list[FacetValue]]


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


def _chosen(visit: Visit) -> dict[str, list[str]]:
    chosen: dict[str, list[str]] = {}
    views = visit.views
    for name, value in dict.fromkeys(visit.request.fields):
        if name in facet_names(views) and value:
            known = {"kind": views.searched_kinds, "corpus": list(visit.snapshot.corpora)}.get(name)
            if known is not None and value not in known:
                raise QueryError(f"There is no {name} '{value[:80]}'. {nearest_name(value[:80], known)}")
            if known is None and views.facets[name].values == "things" and valid_iri(value) != value:
                raise QueryError(
                    f"The facet '{name}' takes an IRI, not '{value[:80]}'. Pick a value from its list."
                )
            chosen.setdefault(name, []).append(
                _years(name, value).value if name in views.date_facets else value
            )
    return chosen


def texts_of(visit: Visit, hit: Hit, thing: Thing) -> list[Text]:
    """Those in which a search's words may stand. The first is its heading."""
    if hit.kind in visit.views.passage_kinds:
        others = thing.values(*visit.views.model.texts)
        return list(dict.fromkeys([thing.label or Text(hit.label), *(one for one in others if not one.iri)]))
    return [Text(hit.label), *(Text(*entry) for entry in hit.texts)]


def result_of(visit: Visit, hit: Hit, words: list[str]) -> Result:
    views, thing = visit.views, visit.things[ox.NamedNode(hit.iri)]
    is_passage = hit.kind in views.passage_kinds
    texts = texts_of(visit, hit, thing)
    best = max(texts, key=lambda text: words_found(text.text, words))
    pieces = snippet(best.text, words) if is_passage or best is not texts[0] else []
    # On a static site a passage's own link leads to its place.
    in_text = passage_link(visit.links, thing) if is_passage and not visit.is_static else ""
    apart = unsaid(distinction(visit, hit.iri), " ".join([thing.summary, thing.kind_in_words, *hit.corpora]))
    line = " · ".join(filter(None, (thing.summary, *apart)))
    return Result(hit, thing, in_text or visit.links.link(thing.iri), pieces, best.language, line)


def labelled(visit: Visit, entry: FacetValue) -> FacetValue:
    """The index knows the labels only of the things that search finds."""
    if entry.label != entry.value:
        return entry
    thing = visit.things[ox.NamedNode(entry.value)]
    return entry._replace(label=thing.text) if thing.label or thing.iri in visit.views.own_terms else entry


def _find(visit: Visit, text: str, chosen: dict[str, list[str]], number: int) -> Found:
    with visit.snapshot.index() as db:
        found = Search(db, visit.views, text, chosen)
        facets = {name: values[:MAX_FACET_VALUES] for name, values in found.facets().items()}
        for name, facet in visit.views.facets.items():
            if facet.values == "things":
                facets[name] = [labelled(visit, entry) for entry in facets[name]]
        return Found(found.total, found.page((number - 1) * PAGE_SIZE, PAGE_SIZE), facets)


def all_hits(visit: Visit) -> list[str]:
    """The IRIs of all that the request's words and facets find, in order."""
    with visit.snapshot.index() as db:
        found = Search(db, visit.views, visit.request.field("q")[:500], _chosen(visit))
        return [hit.iri for hit in found.page(0, found.total)]


@router.get("/search")
def search(visit: Visiting) -> Response:
    if changes := _typed_years(visit):
        return RedirectResponse(visit.links.to("search") + visit.links.changed(changes), 303)
    text, chosen, number = visit.request.field("q")[:500], _chosen(visit), visit.request.number("page")
    total, hits, facets = _find(visit, text, chosen, number)
    words, sparql = folded_words(text), facets_as_sparql(visit, chosen)
    rows = [result_of(visit, hit, words) for hit in hits]
    if wants_json(visit):
        results = [
            {key: getattr(hit, key) for key in ("iri", "kind", "label", "language", "corpora")}
            | {"work": hit.owner or None, "snippet": "".join(piece.text for piece in row.snippet) or None}
            for hit, row in zip(hits, rows, strict=True)
        ]
        counted = {
            name: [{"value": v.value, "label": v.label, "count": v.hits} for v in values]
            for name, values in facets.items()
        }
        return JSONResponse(
            {
                "total": total,
                "page": number,
                "page_size": PAGE_SIZE,
                "results": results,
                "facets": counted,
                "sparql": sparql,
            }
        )
    labels = {
        value: distinct_label(visit, value, visit.things[ox.NamedNode(value)].text)
        for name, facet in visit.views.facets.items()
        if facet.values == "things"
        for value in chosen.get(name, ())
    }
    years = {name: ranges_of(chosen.get(name, ())) for name in visit.views.date_facets}
    labels |= {one.value: one.label for ranges in years.values() for one in ranges}
    for name, facet in visit.views.facets.items():
        if facet.values == "things":
            facets[name] = [
                one._replace(label=distinct_label(visit, one.value, one.label)) for one in facets[name]
            ]
    listing = Paged(rows, total, number, max(1, -(-total // PAGE_SIZE)), "page")
    headings = {name: heading(visit.views, name) for name in facet_names(visit.views)}
    return page(
        visit,
        "search.html",
        text=text,
        chosen=chosen,
        labels=labels,
        years=years,
        results=listing,
        facets=facets,
        headings=headings,
        sparql=sparql,
    )
