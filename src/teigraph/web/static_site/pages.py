"""Writes pages: those of things with their RDF, those of the site's own routes, and those that redirect."""

import inspect
from collections.abc import Callable, Sequence
from html import escape
from pathlib import Path
from urllib.parse import quote, unquote

import pyoxigraph as ox
from fastapi.routing import APIRoute
from starlette.exceptions import HTTPException
from starlette.responses import FileResponse, RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.web.app import OWN_ROUTES
from teigraph.web.pages.editor import editor_page
from teigraph.web.pages.rendering import error_response, page, rendered
from teigraph.web.pages.resources import resource_page
from teigraph.web.protocols.linked_data import described
from teigraph.web.rdf import serializations
from teigraph.web.static_site.file_links import VOID, Fields, Request
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.static_site.hits import search_page
from teigraph.web.static_site.lookup import lookup_size
from teigraph.web.static_site.paths import ELSEWHERE, RDF_SUFFIXES, address_of_file, page_file

_CHARSET = b'<meta charset="utf-8">\n'
_SYNTAXES = [ox.RdfFormat.TURTLE, ox.RdfFormat.JSON_LD]
_OF_A_SERVER = ("oai", "fragments", "reconcile", "health")
# A browser does here what these routes do on a server.
_IN_THE_BROWSER: dict[str, Callable[[FileVisit], Response]] = {
    "search": search_page,
    "sparql": editor_page,
    ELSEWHERE: lambda visit: page(visit, "static/lookup.html", files=lookup_size(visit.atlas)),
}


def _content(response: Response) -> bytes:
    """A plain host sends no policy of ours, so a page carries it."""
    body, policy = bytes(response.body), response.headers.get("content-security-policy")
    if not policy or response.media_type != "text/html":
        return body
    meta = f'<meta http-equiv="content-security-policy" content="{escape(policy, quote=False)}">\n'
    return body.replace(_CHARSET, _CHARSET + meta.encode(), 1)


def write_things(visit: FileVisit, output: Output, iris: Sequence[str]) -> None:
    atlas, served = visit.atlas, visit.served
    descriptions = described(served, [[iri, *atlas.fragments.get(iri, ())] for iri in iris])
    for iri, turtle in zip(iris, descriptions, strict=True):
        folder = atlas.pages[iri]
        for suffix, content in zip(
            RDF_SUFFIXES, serializations(turtle, _SYNTAXES, served.snapshot.prefixes), strict=True
        ):
            output.write(f"{folder}.{suffix}", content)
        _write_thing(visit, output, iri)


def _write_thing(visit: FileVisit, output: Output, iri: str) -> None:
    """With the pages of its lists and its text, as far as its links lead."""
    folder, fragments = visit.atlas.pages[iri], visit.atlas.fragments.get(iri, [])
    beside = f"../{address_of_file(folder.rpartition('/')[2])}"
    formats = {suffix: f"{beside}.{suffix}" for suffix in RDF_SUFFIXES}
    # One look at all that points here saves each section its own.
    _ = visit.things[ox.NamedNode(iri)].mentions
    waiting: list[Fields] = [()]
    seen = set(waiting)
    while waiting:
        file = page_file(folder, dict(fields := waiting.pop()))
        visit.turn_to(file, quote(folder), fields, iri)
        output.write(file, _content(resource_page(visit, ox.NamedNode(iri), formats, fragments)))
        waiting += visit.links.variants - seen
        seen |= visit.links.variants


def write_forwards(visit: FileVisit, output: Output, iris: Sequence[str]) -> None:
    for iri in iris:
        visit.turn_to(file := page_file(visit.atlas.forwards[iri]), "")
        output.write(file, _forward(visit, visit.links.link(iri), visit.atlas.moved[iri]))


def _forward(visit: FileVisit, link: str, name: str) -> bytes:
    return rendered("static/forward.html", root=visit.links.root, link=link, name=name).encode()


async def _answer(visit: FileVisit) -> Response:
    if visit.request.path in _IN_THE_BROWSER:
        return _IN_THE_BROWSER[visit.request.path](visit)
    route, found = next(
        (route, found)
        for route in OWN_ROUTES
        if isinstance(route, APIRoute)
        and (found := route.path_regex.match(f"/{unquote(visit.request.path)}"))
    )
    arguments = {"visit": visit, **found.groupdict()}
    wanted = inspect.signature(route.endpoint).parameters
    try:
        if visit.request.path.partition("/")[0] in _OF_A_SERVER:
            raise QueryError(
                f"A page links to /{visit.request.path}, but only a server can answer there.", 404
            )
        answer = route.endpoint(**{name: value for name, value in arguments.items() if name in wanted})
        response: Response = await answer if inspect.isawaitable(answer) else answer
    except (QueryError, HTTPException) as refusal:
        error = refusal if isinstance(refusal, QueryError) else QueryError("Nothing is at this address.", 404)
        visit.problem, response = str(error), error_response(visit, error)
    return response


def write_requests(visit: FileVisit, output: Output, requests: Sequence[Request]) -> list[str]:
    """With all else that they link to at the same routes, since that needs the same work. Returns warnings."""
    warnings, routes, written = [], {request.route for request in requests}, set[Request]()
    visit.links.requests.update(requests)
    while waiting := sorted(request for request in visit.links.requests - written if request.route in routes):
        warnings += [warning for request in waiting for warning in _write_request(visit, output, request)]
        written.update(waiting)
    return warnings


def _write_request(visit: FileVisit, output: Output, request: Request) -> list[str]:
    visit.turn_to(request.file, request.route, request.fields)
    response = visit.loop.run(_answer(visit))
    if isinstance(response, FileResponse):
        output.copy(request.file, Path(response.path))
    elif isinstance(response, RedirectResponse):
        output.write(
            request.file, _forward(visit, response.headers["location"], visit.links.address + request.route)
        )
    else:
        output.write(request.file, _content(response))
    if request.route == VOID:
        output.write(VOID, _content(response))
    if response.status_code < 400:
        return []
    return [f"{request.file} shows an error in place of its content. {visit.problem}"]
