"""Lists of addresses: robots.txt and the sitemap for search engines, BEACON for authority files."""

from urllib.parse import quote, unquote, urlsplit

import pyoxigraph as ox
from fastapi import APIRouter
from lxml import etree
from starlette.responses import PlainTextResponse, RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.harvesting.records import count_live, live_records
from teigraph.linking.authorities import canonical_iri
from teigraph.store.describing import node
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_SITEMAP = "http://www.sitemaps.org/schemas/sitemap/0.9"
URLS_IN_A_SITEMAP = 40_000


@router.get("/robots.txt")
def robots(visit: Visiting) -> Response:
    root = urlsplit(visit.links.address).path
    paths = () if visit.is_static else ("sparql", "search", "fragments", "reconcile", "queries/")
    endless = "".join(f"Disallow: {root}{path}\n" for path in paths) or "Disallow:\n"
    return PlainTextResponse(f"User-agent: *\n{endless}\nSitemap: {visit.links.address}sitemap.xml\n")


@router.get("/sitemap.xml")
def sitemap(visit: Visiting) -> Response:
    """One file while the records fit; after that, an index of `?page=…`."""
    number, built = visit.request.number("page"), visit.snapshot.manifest.built
    with visit.snapshot.records() as db:
        pages = max(1, -(-count_live(db) // URLS_IN_A_SITEMAP))
        if number > pages:
            raise QueryError(f"The sitemap ends with page {pages}.", 404)
        if pages > 1 and not visit.request.field("page"):
            parts = [
                (visit.links.to(f"sitemap.xml?page={n}", visit.links.address), built)
                for n in range(1, pages + 1)
            ]
            return _listing("sitemapindex", "sitemap", parts)
        records = live_records(db, (number - 1) * URLS_IN_A_SITEMAP, URLS_IN_A_SITEMAP)
    home = [(visit.links.address, built)] if number == 1 else []
    return _listing(
        "urlset", "url", home + [(visit.links.link(r.iri, visit.links.address), r.stamp) for r in records]
    )


def _listing(outer: str, inner: str, entries: list[tuple[str, str]]) -> Response:
    root = etree.Element(f"{{{_SITEMAP}}}{outer}", nsmap={None: _SITEMAP})
    for address, stamp in entries:
        entry = etree.SubElement(root, f"{{{_SITEMAP}}}{inner}")
        etree.SubElement(entry, f"{{{_SITEMAP}}}loc").text = address
        etree.SubElement(entry, f"{{{_SITEMAP}}}lastmod").text = stamp
    return Response(
        etree.tostring(root, encoding="UTF-8", xml_declaration=True), media_type="application/xml"
    )


def _template(visit: Visit, authority: str) -> str:
    templates: dict[str, str] = visit.snapshot.manifest.authorities
    if authority not in templates:
        raise QueryError(f"There is no authority '{authority}'. {nearest_name(authority, templates)}", 404)
    return templates[authority]


@router.get("/beacon/{authority}")
def beacon(visit: Visiting, authority: str) -> Response:
    start, _, end = _template(visit, authority).partition("{id}")
    quads = visit.snapshot.store.quads_for_pattern(None, node("owl:sameAs"), None, DEFAULT_GRAPH)
    links = {
        (unquote(quad.object.value[len(start) :].removesuffix(end)), quad.subject.value)
        for quad in quads
        if isinstance(quad.object, ox.NamedNode) and isinstance(quad.subject, ox.NamedNode)
        if quad.object.value.startswith(start)
    }
    # No server resolves an id on a static site, so each line there names its page.
    targets = {
        f"{one}||{visit.links.link(holder, visit.links.address)}" if visit.is_static else one
        for one, holder in links
        if one.isprintable() and "|" not in one
    }
    manifest = visit.snapshot.manifest
    meta = {
        "FORMAT": "BEACON",
        "PREFIX": f"{start}{{+ID}}{end}" if end else start,
        "TARGET": "{+ID}" if visit.is_static else f"{visit.links.address}beacon/{quote(authority)}/{{ID}}",
        "FEED": f"{visit.links.address}beacon/{quote(authority)}",
        "HOMEPAGE": visit.links.address,
        "NAME": " ".join(manifest.title.split()),
        "TIMESTAMP": manifest.built,
    }
    lines = [
        *(f"#{key}: {value}" for key, value in meta.items()),
        "",
        *sorted(targets),
    ]
    return PlainTextResponse("\n".join(lines) + "\n")


@router.get("/beacon/{authority}/{identifier:path}")
def beacon_target(visit: Visiting, authority: str, identifier: str) -> Response:
    iri = canonical_iri(_template(visit, authority), identifier)
    holders = list(visit.snapshot.subjects("owl:sameAs", ox.NamedNode(iri)))
    if not holders:
        raise QueryError(f"Nothing here has the id <{iri}>.", 404)
    # Where records share an id, the id's own page lists them.
    return RedirectResponse(visit.links.link(holders[0].value if len(holders) == 1 else iri), 303)
