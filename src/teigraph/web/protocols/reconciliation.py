"""The Reconciliation Service API 0.2, for OpenRefine."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeVar

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import JSONResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.rdf import terms
from teigraph.web.pages.rendering import page
from teigraph.web.reconciling.extension import SETTINGS, Table
from teigraph.web.reconciling.matching import Matching, named
from teigraph.web.reconciling.offer import Offer
from teigraph.web.reconciling.requests import MAX_QUERIES, Question, read_batch, read_extension
from teigraph.web.things import Thing
from teigraph.web.visit import Visit, Visiting
from teigraph.words.folding import fold

router = APIRouter()
_SUGGESTIONS, _CELLS_IN_A_TURN = 10, 50
_Result = TypeVar("_Result")


async def _in_turn(visit: Visit, work: Callable[..., _Result], *arguments: object) -> _Result:
    return await visit.site.reconciling.take(visit.request, partial(work, *arguments), visit.served)


@router.api_route("/reconcile", methods=["GET", "POST"])
async def reconcile(visit: Visiting) -> Response:
    fields, offer = dict(await visit.request.form()), await _in_turn(visit, Offer, visit)
    if "queries" in fields:
        batch = await _in_turn(visit, read_batch, fields["queries"])
        return JSONResponse(
            {key: {"result": await _in_turn(visit, _result, offer, q)} for key, q in batch.items()}
        )
    if "extend" in fields:
        asked = await _in_turn(visit, read_extension, fields["extend"])
        table, rows = await _in_turn(visit, Table, offer, asked.properties), {}
        step = max(1, _CELLS_IN_A_TURN // max(1, len(asked.properties)))
        for start in range(0, len(asked.ids), step):
            rows.update(await _in_turn(visit, table.rows, asked.ids[start : start + step]))
        return JSONResponse({"meta": table.meta, "rows": rows})
    return JSONResponse(_manifest(visit, offer))


def _manifest(visit: Visit, offer: Offer) -> dict[str, object]:
    service = f"{visit.links.address}reconcile"
    return {
        "versions": ["0.2"],
        "name": visit.snapshot.manifest.title,
        "identifierSpace": f"{visit.snapshot.base}id/",
        "schemaSpace": terms.PREFIXES["tg"],
        "documentation": visit.links.address,
        "batchSize": MAX_QUERIES,
        "defaultTypes": list(map(_type, offer.kinds([]))),
        "view": {"url": f"{visit.links.address}resource?iri={{{{id}}}}"},
        "preview": {"url": f"{service}/preview?id={{{{id}}}}", "width": 400, "height": 160},
        "suggest": {
            word: {"service_url": service, "service_path": f"/suggest/{word}"}
            for word in ("entity", "type", "property")
        },
        "extend": {
            "propose_properties": {"service_url": service, "service_path": "/properties"},
            "property_settings": SETTINGS,
        },
    }


def _type(kind: str) -> dict[str, str]:
    return {"id": kind, "name": kind.capitalize()}


def _entity(thing: Thing) -> dict[str, object]:
    return {"id": thing.iri, "name": thing.text, "description": thing.summary}


def _result(offer: Offer, question: Question) -> list[dict[str, object]]:
    matching = Matching(offer, question)
    candidates = matching.candidates()
    return [
        {
            **_entity(one.thing),
            "type": [_type(one.thing.kind)],
            "score": one.score,
            "features": [
                {"id": "name", "value": round(one.name_score, 1)},
                {"id": "identified", "value": one.is_identified},
                {"id": "agreements", "value": one.agreements},
                {"id": "disagreements", "value": one.disagreements},
            ],
            "match": not number and matching.is_sure(candidates),
        }
        for number, one in enumerate(candidates[: question.limit])
    ]


@router.get("/reconcile/properties")
def propose_properties(visit: Visiting) -> Response:
    offer, asked, limit = Offer(visit), visit.request.field("type"), visit.request.number("limit", 0)
    proposed = [{"id": one.id, "name": one.name} for one in offer.proposals(offer.kinds([asked]))]
    return JSONResponse(
        {"type": asked, "properties": proposed[: limit or None], **({"limit": limit} if limit else {})}
    )


@router.get("/reconcile/suggest/entity")
def suggest_entity(visit: Visiting) -> Response:
    offer, typed, skipped = (
        Offer(visit),
        visit.request.field("prefix").strip()[:1000],
        visit.request.number("cursor", 0),
    )
    kinds = offer.kinds([visit.request.field("type")])
    if identifier := offer.identifiers.read(typed, kinds, bare=False):
        things = sorted((one for one in identifier.holders if one.kind in kinds), key=str)[skipped:]
    else:
        things = named(visit, typed, kinds, False, skipped, _SUGGESTIONS)
    return JSONResponse({"result": [_entity(one) | {"notable": [_type(one.kind)]} for one in things]})


def _suggested(visit: Visit, entries: Sequence[Mapping[str, str]]) -> Response:
    typed = fold(visit.views.compact(visit.request.field("prefix")))
    found = [entry for entry in entries if typed in fold(entry["id"] + entry["name"])]
    return JSONResponse({"result": found[visit.request.number("cursor", 0) :]})


@router.get("/reconcile/suggest/type")
def suggest_type(visit: Visiting) -> Response:
    return _suggested(visit, list(map(_type, Offer(visit).kinds([]))))


@router.get("/reconcile/suggest/property")
def suggest_property(visit: Visiting) -> Response:
    return _suggested(visit, [{"id": one.id, "name": one.name} for one in Offer(visit).properties()])


@router.get("/reconcile/preview")
def preview(visit: Visiting) -> Response:
    try:
        thing = visit.things[ox.NamedNode(visit.snapshot.survivor(visit.request.field("id")))]
    except ValueError:
        raise QueryError("Give an entity's IRI as `id`.") from None
    if not thing.kind:
        raise QueryError(f"The graph has nothing about <{thing.iri}>.", 404)
    return page(visit, "preview.html", thing=thing)
