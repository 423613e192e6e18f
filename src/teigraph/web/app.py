"""Puts the site together, and takes each request to its route."""

import asyncio
import inspect
import re
import string
import time
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import lru_cache
from urllib.parse import quote, unquote, urlsplit

from fastapi import FastAPI, Request
from fastapi.routing import APIRoute
from starlette.exceptions import HTTPException
from starlette.responses import RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from teigraph.diagnostics.errors import QueryError, TeigraphError, UsageError
from teigraph.rdf.addresses import is_route
from teigraph.settings.model import Settings
from teigraph.web.access_log import log_request
from teigraph.web.client_request import ClientRequest
from teigraph.web.delivery import Delivery
from teigraph.web.links import ServerLinks
from teigraph.web.locating import locate
from teigraph.web.pages import (
    assets,
    builder,
    downloads,
    look,
    notation,
    ontology,
    overview,
    questions,
    searching,
)
from teigraph.web.pages.rendering import error_response
from teigraph.web.protocols import crawling, datasets, fragments, linked_data, oai, reconciliation, sparql
from teigraph.web.site import Served, Site
from teigraph.web.things import Things
from teigraph.web.visit import Visit

_MODULES = (
    overview,
    searching,
    questions,
    builder,
    ontology,
    look,  # These three come before the assets, among which their files lie.
    downloads,
    notation,
    assets,
    datasets,
    crawling,
    fragments,
    oai,
    reconciliation,
    linked_data,  # Last, since it takes whatever path is left.
)
OWN_ROUTES = [route for module in _MODULES for route in module.router.routes]
ROUTES = ["/sparql", *(getattr(route, "path", "") for route in OWN_ROUTES)]
_PREFLIGHT = {"access-control-allow-methods": "GET, HEAD, POST", "access-control-max-age": "86400"}
_STOPPING = "The server is stopping. Try again in a few seconds."
_VARYING = frozenset((b"accept", b"accept-encoding", b"if-none-match"))


async def _refusal(request: Request, error: Exception) -> Response:
    visit = request.scope["visit"]
    if isinstance(error, HTTPException):
        message = "Nothing is at this address." if error.status_code == 404 else f"{error.detail}."
        response = error_response(visit, QueryError(message, error.status_code))
        response.headers.update(error.headers or {})
        return response
    status = 400 if isinstance(error, UsageError) else 500
    return error_response(visit, error if isinstance(error, QueryError) else QueryError(str(error), status))


def _within_limits(endpoint: Callable[..., Response]) -> Callable[..., object]:
    """A route that is no coroutine reads the store, unless it has no visit or only hands out the site's look."""
    signature = inspect.signature(endpoint)
    is_light = "visit" not in signature.parameters or endpoint is look.project_file
    if is_light or inspect.iscoroutinefunction(endpoint):
        return endpoint

    async def in_turn(visit: Visit, **arguments: object) -> Response:
        return await visit.in_turn(endpoint, visit=visit, **arguments)

    in_turn.__signature__ = signature  # type: ignore[attr-defined]
    return in_turn


def _routes() -> FastAPI:
    routes = FastAPI(openapi_url=None, redirect_slashes=False)
    for route in OWN_ROUTES:
        assert isinstance(route, APIRoute)
        routes.add_api_route(route.path, _within_limits(route.endpoint), methods=list(route.methods or ()))
    for kind in (HTTPException, TeigraphError):
        routes.add_exception_handler(kind, _refusal)
    return routes


def _leads_somewhere(served: Served, path: str) -> bool:
    return is_route(path) or locate(served, path) is not None


@lru_cache(maxsize=64)
def _readings(raw_path: bytes | str, root_path: str, base: str) -> tuple[str, list[tuple[str, str, bool]]]:
    """The path, and each prefix that it starts with, with what is below and whether that is surely ours."""
    path, found = quote(raw_path, safe=string.punctuation), []
    for prefix in (root_path, quote(urlsplit(base).path.rstrip("/"), safe="%/")):
        if prefix and (path + "/").startswith(prefix + "/"):
            below = path[len(prefix) + 1 :]
            found.append((prefix, below, is_route(below) or below.startswith("id/")))
    return path[1:], found


def _split(scope: Scope, served: Served) -> tuple[str, str]:
    """The prefix under which the site was reached, and the path below it. A proxy may strip the prefix or not."""
    root_path = scope.get("root_path", "")
    path, readings = _readings(scope.get("raw_path") or quote(scope["path"]), root_path, served.snapshot.base)
    for prefix, below, is_sure in readings:
        # A path that was stripped already may start like the prefix, as /graph/c does under /graph/.
        if is_sure or not _leads_somewhere(served, path) or _leads_somewhere(served, below):
            return prefix, below
    return root_path, path


def _repeatable(scope: Scope) -> Hashable:
    """All that the answer to a GET of a query depends on; None for other requests."""
    if scope["method"] != "GET" or not scope["path"].endswith("/sparql"):
        return None
    return (
        scope["path"],
        scope["query_string"],
        *[tuple(pair) for pair in scope["headers"] if pair[0] in _VARYING],
    )


def _size_of(request: ClientRequest) -> int:
    return (
        len(request.scope["query_string"])
        + len(request.scope["path"])
        + sum(map(len, request.headers.values()))
    )


class _Application:
    def __init__(self, settings: Settings) -> None:
        self._site = Site(settings)
        self._routes = _routes()
        self._log = log_request if settings.server.access_log else lambda *_: None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._live(receive, send)
        start, served = time.perf_counter(), await self._site.latest()
        key = _repeatable(scope)
        if key and (sent := served.cache.get(key)):
            await send(dict(sent[0]))
            await send(dict(sent[1]))
            return self._log(scope, 200, len(sent[1]["body"]), start)
        prefix, path = _split(scope, served)
        request = ClientRequest(scope, receive, path)
        visit = Visit(
            self._site, served, request, ServerLinks(request, served.snapshot, prefix), Things(served)
        )
        delivery = Delivery(send, scope["method"], request.headers)
        served.requests += 1
        try:
            if path not in ("sparql", "sparql/") or scope["method"] == "OPTIONS":
                await self._respond(visit, prefix, receive, delivery)
            # Ahead of the framework, which would take longer than a small query does.
            elif isinstance(answer := await sparql.respond(visit), tuple):
                await delivery.result(*answer)
            else:
                await answer(scope, receive, delivery)
        except asyncio.CancelledError:
            # The server is stopping. uvicorn would print a traceback, and answer with a bare 500.
            if not delivery.sent:
                await error_response(visit, QueryError(_STOPPING, 503))(scope, receive, delivery)
        finally:
            served.requests -= 1
            visit.things.clear()  # They point at each other, and would wait for the collector.
            self._log(scope, delivery.status, delivery.size, start)
        # Only a repeated query is kept as it was sent, since most are never asked again.
        if key and visit.asking.repeated and delivery.status == 200:
            served.cache.put(key, visit.asking.repeated, delivery.sent, delivery.size + _size_of(request))
        return None

    async def _respond(self, visit: Visit, prefix: str, receive: Receive, send: Send) -> None:
        scope = visit.request.scope
        handler: ASGIApp
        if scope["method"] == "OPTIONS":
            asked = re.sub(
                r"[^\w, -]",
                "",
                visit.request.headers.get("access-control-request-headers", "*"),
                flags=re.ASCII,
            )
            handler = Response(
                status_code=204, headers=_PREFLIGHT | {"access-control-allow-headers": asked or "*"}
            )
        elif prefix and not visit.request.path and not scope["path"].endswith("/"):
            handler = RedirectResponse(f"{prefix}/", 308)
        else:
            method = "GET" if scope["method"] == "HEAD" else scope["method"]
            scope = {
                **scope,
                "method": method,
                "path": "/" + unquote(visit.request.path),
                "root_path": "",
                "visit": visit,
            }
            handler = self._routes
        await handler(scope, receive, send)

    async def _live(self, receive: Receive, send: Send) -> None:
        await receive()
        housekeeping = asyncio.create_task(self._site.keep_house())
        await send({"type": "lifespan.startup.complete"})
        with suppress(asyncio.CancelledError):  # A second Ctrl+C skips the shutdown message.
            await receive()
        housekeeping.cancel()
        await self._site.close()
        await send({"type": "lifespan.shutdown.complete"})


def application(settings: Settings) -> ASGIApp:
    """Raises TeigraphError if there is no store to serve."""
    return _Application(settings)
