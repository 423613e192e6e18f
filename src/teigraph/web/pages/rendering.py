"""Templates, and what all pages share: paging and errors."""

import re
from collections.abc import Sequence
from http import HTTPStatus
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from starlette.responses import HTMLResponse, PlainTextResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.rdf.iris import is_web_address
from teigraph.web.delivery import page_policy
from teigraph.web.negotiation import prefers_html
from teigraph.web.pages.assets import asset_files
from teigraph.web.pages.markup import Values
from teigraph.web.pages.own_texts import imprint_link, own_text
from teigraph.web.pages.result_views import result_setup
from teigraph.web.visit import ShownFacsimiles, Visit

_EXTRA_HEADERS = {503: {"retry-after": "5"}, 405: {"allow": "GET, HEAD, POST, OPTIONS"}}


class Paged(NamedTuple):
    items: Sequence[Any]
    total: int
    number: int
    last: int
    parameter: str


def paged(visit: Visit, items: Sequence[Any], parameter: str = "page", size: int = 0) -> Paged:
    """A number past the end gives the last page."""
    size = size or visit.list_size
    if len(items) <= size and not visit.request.fields:
        return Paged(items, len(items), 1, 1, parameter)
    last = max(1, -(-len(items) // size))
    number = min(visit.request.number(parameter), last)
    return Paged(items[(number - 1) * size : number * size], len(items), number, last, parameter)


def editor_link(visit: Visit, query: str) -> str:
    return f"{visit.links.to('sparql')}#query={quote(query, safe='')}"


def engine_bytes(visit: Visit) -> int:
    """What a browser downloads before it can run a query by itself."""
    engine = (asset_files()[f"oxigraph/{name}"].stat().st_size for name in ("web.js", "web_bg.wasm"))
    return sum(engine) + sum(corpus.bytes for corpus in visit.snapshot.corpora.values())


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
_templates.globals["fold_above"] = 12
_templates.tests["web_address"] = is_web_address
_templates.globals.update(
    paged=paged,
    result_setup=result_setup,
    editor_link=editor_link,
    engine_bytes=engine_bytes,
    imprint_link=imprint_link,
    own_text=own_text,
)


def rendered(template: str, **values: Any) -> str:
    return _templates.get_template(template).render(**values)


def rendered_for(visit: Visit, template: str, **values: Any) -> str:
    site = visit.snapshot.manifest
    return rendered(
        template,
        visit=visit,
        views=visit.views,
        root=visit.links.root,
        site=site,
        markup=Values(visit),
        **values,
    )


def page(visit: Visit, template: str, status: int = 200, **values: Any) -> Response:
    body = rendered_for(visit, template, **values)
    # A static site writes all its pages in one visit.
    shown, visit.facsimiles = visit.facsimiles, ShownFacsimiles()
    policy = page_policy(visit.look.tiles, shown.origins)
    return HTMLResponse(body, status, {"content-security-policy": policy})


def error_response(visit: Visit, error: QueryError) -> Response:
    if prefers_html(visit.request.accept) and error.status != 499:
        response = page(
            visit, "error.html", error.status, heading=HTTPStatus(error.status).phrase, message=str(error)
        )
    else:
        response = PlainTextResponse(f"{error}\n", error.status)
    response.headers.update(_EXTRA_HEADERS.get(error.status, {}))
    return response
