"""Dereferencing: every IRI under the base at its own address, and any IRI at /resource."""

from collections.abc import Sequence
from itertools import chain, islice
from urllib.parse import quote

import pyoxigraph as ox
from fastapi import APIRouter, HTTPException
from starlette.responses import RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.look.model import IMPRINT
from teigraph.store.describing import descriptions, parsed
from teigraph.store.snapshot import Snapshot
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.web.locating import Address, found_at, fragments_of, is_known, known_as, locate
from teigraph.web.negotiation import HTML
from teigraph.web.pages.look import project_file
from teigraph.web.pages.resources import resource_page
from teigraph.web.rdf import SUFFIXES, rdf_response, wanted_type
from teigraph.web.site import Served
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_MAX_MENTIONS = 200


@router.get("/resource")
def any_resource(visit: Visiting) -> Response:
    iri = visit.request.field("iri").strip().strip("<>")
    if not known_as(visit.served, iri):
        iri = visit.views.expand(iri)
    return _respond(visit, Address(iri, "", fragments_of(visit.served, iri)))


@router.get(f"/{IMPRINT}")
def imprint(visit: Visiting) -> Response:
    """A project may have an IRI here, which keeps its page."""
    try:
        return under_the_base(visit)
    except HTTPException:
        return project_file(visit, IMPRINT)


@router.get("/id/{path:path}")
@router.get("/{path:path}")
def under_the_base(visit: Visiting) -> Response:
    query = visit.request.scope["query_string"].decode(errors="replace")
    address = (query and found_at(visit.served, f"{visit.request.path}?{query}", "")) or locate(
        visit.served, visit.request.path
    )
    if not address and visit.request.path.startswith("id/"):
        raise QueryError(f"The graph has nothing about <{visit.snapshot.base}{visit.request.path}>.", 404)
    if not address:
        raise HTTPException(404)
    return _respond(visit, address)


def format_link(visit: Visit, iri: str, suffix: str) -> str:
    link = visit.links.link(iri)
    if "?" in link:
        return f"{link}&format={suffix}"
    # With a suffix, a project's own IRI might become another of its IRIs, or a route.
    return f"{link}.{suffix}" if iri.startswith(f"{visit.snapshot.base}id/") else f"{link}?format={suffix}"


def _respond(visit: Visit, address: Address) -> Response:
    iri, suffix, fragments = address
    known = known_as(visit.served, iri) or (iri if fragments else "")
    if not known:
        raise QueryError(f"The graph has nothing about <{iri}>.", 404)
    if known != iri:
        if not known.startswith(visit.snapshot.base) and not is_known(visit.snapshot, ox.NamedNode(known)):
            return RedirectResponse(known, 301)
        suffix = suffix or visit.request.field("format")
        return RedirectResponse(
            format_link(visit, known, suffix) if suffix in SUFFIXES else visit.links.link(known), 301
        )
    media_type, resource = wanted_type(visit, suffix), ox.NamedNode(iri)
    formats = {suffix: quote(format_link(visit, iri, suffix), safe="%/?&=~:@!$'()*+") for suffix in SUFFIXES}
    if media_type == HTML:
        response = resource_page(visit, resource, formats, fragments)
    else:
        (description,) = described(visit.served, [[iri, *fragments]])
        response = rdf_response(visit, (quad.triple for quad in parsed(description)), media_type)
    links = [f'<{link}>; rel="alternate"; type="{SUFFIXES[suffix]}"' for suffix, link in formats.items()]
    response.headers["link"] = ", ".join([*links, f'<{visit.links.root}.well-known/void>; rel="describedby"'])
    if own := next((link for suffix, link in formats.items() if SUFFIXES[suffix] == media_type), None):
        response.headers["content-location"] = own
    return response


def described(served: Served, addresses: Sequence[Sequence[str]]) -> list[str]:
    """The RDF of each address, which is given as the IRIs that share it. It is Turtle without prefixes."""
    subjects = [f"<{iri}>" for iris in addresses for iri in iris]
    found = iter(descriptions(served.snapshot.store, served.views.model.description, subjects))
    return ["".join([_completed(served, iri, next(found)) for iri in iris]) for iris in addresses]


def _completed(served: Served, iri: str, description: str) -> str:
    views, more = served.views, []
    if iri in views.own_terms:
        more = [triple for triple in views.own_ontology if triple.subject == ox.NamedNode(iri)]
    if not description and not more:
        more = _mentions(served.snapshot, ox.NamedNode(iri))
    return description + "".join(sorted(f"{triple} .\n" for triple in more))


def _mentions(snapshot: Snapshot, resource: ox.NamedNode) -> list[ox.Triple]:
    """For a thing that is only pointed at, or only used as a property."""
    matching = snapshot.store.quads_for_pattern
    quads = chain(
        matching(None, None, resource, DEFAULT_GRAPH), matching(None, resource, None, DEFAULT_GRAPH)
    )
    return [quad.triple for quad in islice(quads, _MAX_MENTIONS)]
