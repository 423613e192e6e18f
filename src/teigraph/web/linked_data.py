"""Dereferencing: /id/… for the IRIs that we mint, and /resource for any."""

from itertools import islice
from urllib.parse import quote, unquote

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import RedirectResponse, Response

from teigraph.errors import QueryError
from teigraph.store.describing import DEFAULT_GRAPH, describe
from teigraph.store.snapshot import Snapshot
from teigraph.web.negotiation import HTML
from teigraph.web.pages.resources import resource_page
from teigraph.web.rdf import SUFFIXES, rdf_response, wanted_type
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_MAX_MENTIONS = 200


@router.get("/id/{path:path}")
def minted(visit: Visiting) -> Response:
    # Clients differ in what they escape, so the path is put into the form in which IRIs are minted.
    path = "/".join(quote(unquote(segment), safe="") for segment in visit.path.split("/"))
    iri = visit.snapshot.base + path
    stem, _, suffix = iri.rpartition(".")
    if suffix in SUFFIXES and not _known_as(visit.snapshot, iri):
        return _respond(visit, stem, suffix)
    return _respond(visit, iri, "")


@router.get("/resource")
def any_resource(visit: Visiting) -> Response:
    return _respond(visit, visit.field("iri").strip().strip("<>"), "")


def _is_known(snapshot: Snapshot, resource: ox.NamedNode) -> bool:
    patterns = ((resource, None, None), (None, None, resource), (None, resource, None))
    return any(next(snapshot.store.quads_for_pattern(s, p, o, DEFAULT_GRAPH), None) for s, p, o in patterns)


def _known_as(snapshot: Snapshot, iri: str) -> str:
    """The IRI under which the graph has the thing; '' if it has none."""
    try:
        resource = ox.NamedNode(snapshot.survivor(iri))
    except ValueError as error:
        raise QueryError(
            f"'{iri[:200]}' is no IRI ({error}). Give one in full, as in ?iri=https://…."
        ) from None
    if _is_known(snapshot, resource):
        return resource.value
    # …/id/person/gnd-123 stays good when the person comes to have a record with an IRI of its own.
    authority, _, identifier = iri.removeprefix(f"{snapshot.base}id/").partition("/")[2].partition("-")
    template = snapshot.manifest["authorities"].get(authority) if iri.startswith(snapshot.base) else None
    if template and identifier.replace("-", "").isalnum():
        holders = snapshot.subjects("owl:sameAs", ox.NamedNode(template.replace("{id}", identifier)))
        return min((holder.value for holder in holders), default="")
    return ""


def format_link(visit: Visit, iri: str, suffix: str) -> str:
    link = visit.link(iri)
    return f"{link}&format={suffix}" if "?" in link else f"{link}.{suffix}"


def _respond(visit: Visit, iri: str, suffix: str) -> Response:
    snapshot, known = visit.snapshot, _known_as(visit.snapshot, iri)
    if not known:
        raise QueryError(f"The graph has nothing about <{iri}>.", 404)
    if known != iri:
        suffix = suffix or visit.field("format")
        return RedirectResponse(
            format_link(visit, known, suffix) if suffix in SUFFIXES else visit.link(known), 301
        )
    media_type, resource = wanted_type(visit, suffix), ox.NamedNode(iri)
    formats = {suffix: quote(format_link(visit, iri, suffix), safe="%/?&=~") for suffix in SUFFIXES}
    if media_type == HTML:
        response = resource_page(visit, resource, formats)
    else:
        response = rdf_response(
            describe(snapshot.store, resource) or _mentions(snapshot, resource), media_type
        )
    links = [f'<{link}>; rel="alternate"; type="{SUFFIXES[suffix]}"' for suffix, link in formats.items()]
    response.headers["link"] = ", ".join([*links, f'<{visit.root}.well-known/void>; rel="describedby"'])
    if own := next((link for suffix, link in formats.items() if SUFFIXES[suffix] == media_type), None):
        response.headers["content-location"] = own
    return response


def _mentions(snapshot: Snapshot, resource: ox.NamedNode) -> list[ox.Triple]:
    """For a thing that is only pointed at."""
    quads = snapshot.store.quads_for_pattern(None, None, resource, DEFAULT_GRAPH)
    return [quad.triple for quad in islice(quads, _MAX_MENTIONS)]
