"""Templates, and what all pages share: paging and errors."""

import re
from collections.abc import Sequence
from http import HTTPStatus
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.responses import HTMLResponse, PlainTextResponse, Response

from teigraph.errors import QueryError
from teigraph.web.delivery import page_policy
from teigraph.web.negotiation import prefers_html
from teigraph.web.pages.own_texts import imprint_link, own_text
from teigraph.web.visit import Visit

_EXTRA_HEADERS = {503: {"retry-after": "5"}, 405: {"allow": "GET, HEAD, POST, OPTIONS"}}


class Paged(NamedTuple):
    items: Sequence[Any]
    total: int
    number: int
    last: int
    parameter: str


def paged(visit: Visit, items: Sequence[Any], parameter: str = "page", size: int = 50) -> Paged:
    """A number past the end gives the last page."""
    last = max(1, -(-len(items) // size))
    number = min(visit.number(parameter), last)
    return Paged(items[(number - 1) * size : number * size], len(items), number, last, parameter)


def editor_link(visit: Visit, query: str) -> str:
    return f"{visit.to('sparql')}#query={quote(query, safe='')}"


def _licence_name(iri: str) -> str:
    if known := re.search(r"creativecommons\.org/(?:licenses/([a-z-]+)|publicdomain/zero)/([0-9.]+)", iri):
        return f"CC {known[1].upper()} {known[2]}" if known[1] else f"CC0 {known[2]}"
    return iri


_templates = Environment(
    loader=FileSystemLoader(Path(__file__).parent.parent / "templates"),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)
_templates.filters["number"] = "{:,}".format
_templates.filters["plural"] = lambda word, count=0: word if count == 1 else f"{word}s"
_templates.filters["licence_name"] = _licence_name
_templates.tests["web_address"] = lambda text: text.lower().startswith(("http://", "https://"))
_templates.globals.update(paged=paged, editor_link=editor_link, imprint_link=imprint_link, own_text=own_text)


def page(visit: Visit, template: str, status: int = 200, **values: Any) -> Response:
    site = visit.snapshot.manifest
    return HTMLResponse(
        _templates.get_template(template).render(
            visit=visit, views=visit.views, root=visit.root, site=site, **values
        ),
        status,
        {"content-security-policy": page_policy(visit.look.tiles)},
    )


def error_response(visit: Visit, error: QueryError) -> Response:
    if prefers_html(visit.accept) and error.status != 499:
        response = page(
            visit, "error.html", error.status, heading=HTTPStatus(error.status).phrase, message=str(error)
        )
    else:
        response = PlainTextResponse(f"{error}\n", error.status)
    response.headers.update(_EXTRA_HEADERS.get(error.status, {}))
    return response
