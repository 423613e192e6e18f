"""Dereferencing: every IRI under the base at its own address, and any IRI at /resource."""

from collections.abc import Sequence
from itertools import chain, islice
from typing import NamedTuple
from urllib.parse import quote, unquote

import pyoxigraph as ox
from fastapi import APIRouter, HTTPException
from starlette.responses import RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.rdf.addresses import address_of
from teigraph.rdf.iris import valid_iri
from teigraph.search.index import iris_at
from teigraph.store.describing import descriptions, parsed
from teigraph.store.snapshot import Snapshot
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.web.negotiation import HTML
from teigraph.web.pages.resources import resource_page
from teigraph.web.rdf import SUFFIXES, rdf_response, wanted_type
from teigraph.web.site import Served
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_MAX_MENTIONS = 200


class Address(NamedTuple):
    iri: str
    suffix: str
    fragments: list[str]
    """The hash IRIs that clients ask for at this address."""


@router.get("/resource")
def any_resource(visit: Visiting) -> Response:
    iri = visit.field("iri").strip().strip("<>")
    if not _known_as(visit.served, iri):
        iri = visit.views.expand(iri)
    return _respond(visit, Address(iri, "", _fragments(visit.served, iri)))


@router.get("/id/{path:path}")
@router.get("/{path:path}")
def under_the_base(visit: Visiting) -> Response:
    query = visit.scope["query_string"].decode(errors="replace")
    address = (query and _at(visit.served, f"{visit.path}?{query}", "")) or locate(visit.served, visit.path)
    if not address and visit.path.startswith("id/"):
        raise QueryError(f"The graph has nothing about <{visit.snapshot.base}{visit.path}>.", 404)
    if not address:
        raise HTTPException(404)
    return _respond(visit, address)


def locate(served: Served, path: str) -> Address | None:
    """What the graph has at a path below the base, which may end in the suffix of a format."""
    stem, _, suffix = path.rpartition(".")
    return _at(served, path, "") or (_at(served, stem, suffix) if suffix in SUFFIXES else None)


def _at(served: Served, path: str, suffix: str) -> Address | None:
    # Clients differ in what they escape, so the path is also tried as IRIs are minted, and unescaped.
    minted = "/".join(quote(unquote(segment), safe="") for segment in path.split("/"))
    for iri in (served.snapshot.base + form for form in dict.fromkeys((path, minted, address_of(path)))):
        if valid_iri(iri) == iri and _known_as(served, iri):
            return Address(iri, suffix, _fragments(served, iri))
    found = _iris_at(served, path)
    if not found:
        return None
    plain = [iri for iri in found if "#" not in iri]
    # A lone hash IRI gets its own page. Several get the page of their address, which lists them.
    iri = plain[0] if plain else found[0] if len(found) == 1 else found[0].partition("#")[0]
    return Address(iri, suffix, [other for other in found if "#" in other and other != iri])


def _iris_at(served: Served, path: str) -> list[str]:
    base, address = served.snapshot.base, address_of(path)
    with served.snapshot.index() as db:
        found = set(iris_at(db, address))
    own = (iri for iri in served.views.own_terms if iri.startswith(base))
    return sorted(found.union(iri for iri in own if address_of(iri.removeprefix(base)) == address))


def _fragments(served: Served, iri: str) -> list[str]:
    base = served.snapshot.base
    if "#" in iri or not iri.startswith(base):
        return []
    return [other for other in _iris_at(served, iri.removeprefix(base)) if "#" in other]


def _is_known(snapshot: Snapshot, resource: ox.NamedNode) -> bool:
    patterns = ((resource, None, None), (None, None, resource), (None, resource, None))
    return any(next(snapshot.store.quads_for_pattern(s, p, o, DEFAULT_GRAPH), None) for s, p, o in patterns)


def _known_as(served: Served, iri: str) -> str:
    """The IRI under which the graph has the thing; '' if it has none."""
    snapshot = served.snapshot
    try:
        resource = ox.NamedNode(snapshot.survivor(iri))
    except ValueError as error:
        raise QueryError(
            f"'{iri[:200]}' is no IRI ({error}). Give one in full, as in ?iri=https://…."
        ) from None
    if _is_known(snapshot, resource) or resource.value in served.views.own_terms:
        return resource.value
    if resource.value != iri and not resource.value.startswith(snapshot.base):
        return resource.value  # The project redirects it to another site.
    # …/id/person/gnd-123 stays good when the person comes to have a record with an IRI of its own.
    authority, _, identifier = iri.removeprefix(f"{snapshot.base}id/").partition("/")[2].partition("-")
    template = snapshot.manifest.authorities.get(authority) if iri.startswith(snapshot.base) else None
    if template and identifier.replace("-", "").isalnum():
        holders = snapshot.subjects("owl:sameAs", ox.NamedNode(template.replace("{id}", identifier)))
        return min((holder.value for holder in holders), default="")
    return ""


def format_link(visit: Visit, iri: str, suffix: str) -> str:
    link = visit.link(iri)
    if "?" in link:
        return f"{link}&format={suffix}"
    # With a suffix, a project's own IRI might become another of its IRIs, or a route.
    return f"{link}.{suffix}" if iri.startswith(f"{visit.snapshot.base}id/") else f"{link}?format={suffix}"


def _respond(visit: Visit, address: Address) -> Response:
    iri, suffix, fragments = address
    known = _known_as(visit.served, iri) or (iri if fragments else "")
    if not known:
        raise QueryError(f"The graph has nothing about <{iri}>.", 404)
    if known != iri:
        if not known.startswith(visit.snapshot.base) and not _is_known(visit.snapshot, ox.NamedNode(known)):
            return RedirectResponse(known, 301)
        suffix = suffix or visit.field("format")
        return RedirectResponse(
            format_link(visit, known, suffix) if suffix in SUFFIXES else visit.link(known), 301
        )
    media_type, resource = wanted_type(visit, suffix), ox.NamedNode(iri)
    formats = {suffix: quote(format_link(visit, iri, suffix), safe="%/?&=~:@!$'()*+") for suffix in SUFFIXES}
    if media_type == HTML:
        response = resource_page(visit, resource, formats, fragments)
    else:
        (description,) = described(visit.served, [[iri, *fragments]])
        response = rdf_response(visit, (quad.triple for quad in parsed(description)), media_type)
    links = [f'<{link}>; rel="alternate"; type="{SUFFIXES[suffix]}"' for suffix, link in formats.items()]
    response.headers["link"] = ", ".join([*links, f'<{visit.root}.well-known/void>; rel="describedby"'])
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
