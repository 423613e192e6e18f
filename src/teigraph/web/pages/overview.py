"""The home page, the build's report, and the health check."""

from collections import Counter
from collections.abc import Mapping
from itertools import groupby
from operator import attrgetter

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import JSONResponse, Response

from teigraph.rdf import terms
from teigraph.store.statistics import Rights
from teigraph.web.negotiation import HTML, best_type
from teigraph.web.pages.dataset_markup import dataset_markup
from teigraph.web.pages.rendering import page, paged
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_OUR_MODEL = (terms.PREFIXES["lrmoo"], terms.PREFIXES["crm"])


def wants_json(visit: Visit) -> bool:
    return (
        visit.request.field("format") == "json"
        or best_type(visit.request.accept, (HTML, "application/json")) == "application/json"
    )


def corpus_rights(visit: Visit) -> Mapping[str, Rights]:
    return visit.release().rights


def kind_counts(visit: Visit) -> dict[str, dict[str, int]]:
    return visit.served.kind_counts


def has_our_model(visit: Visit) -> bool:
    """Whether anything has one of the classes of LRMoo or CIDOC CRM that the views name."""
    classes = (
        iri for kind in visit.views.kinds.values() for iri in kind.classes if iri.startswith(_OUR_MODEL)
    )
    return any(next(visit.snapshot.subjects("rdf:type", ox.NamedNode(iri)), None) for iri in classes)


def _contents(visit: Visit, present: list[str]) -> str:
    """What the graph is about, as a sentence; '' if it has no kind of thing."""
    if "work" in present and has_our_model(visit):
        return "Works, their witnesses, and the people behind them."
    if not present:
        return ""
    *others, last = map(visit.views.plural, present)
    words = f"{', '.join(others)} and {last}" if others else last
    return f"{words[0].upper()}{words[1:]}."


@router.get("/")
def home(visit: Visiting) -> Response:
    kinds = kind_counts(visit)
    present = [
        kind for kind in visit.views.searched_kinds if any(kind in counts for counts in kinds.values())
    ]
    return page(
        visit,
        "home.html",
        kinds=kinds,
        present=present,
        contents=_contents(visit, present),
        rights=corpus_rights(visit),
        release=visit.release(),
        schema_org=dataset_markup(visit.release(), visit.links.address),
    )


@router.get("/report")
def report(visit: Visiting) -> Response:
    whole = visit.served.remember("report", visit.snapshot.report)
    if wants_json(visit):
        return JSONResponse(whole.as_json())
    code, file = visit.request.field("code"), visit.request.field("file")
    kinds = Counter((finding.severity, finding.code) for finding in whole.findings)
    listed = whole.at_each_place() if file else whole.findings
    chosen = [f for f in listed if code in ("", f.code) and file in f.file]
    listing = paged(visit, chosen, size=2 * visit.list_size)
    groups = [list(group) for _, group in groupby(listing.items, attrgetter("code", "file"))]
    return page(visit, "report.html", report=whole, kinds=kinds, findings=listing, groups=groups)


@router.get("/health")
async def health(visit: Visiting) -> Response:
    manifest = visit.snapshot.manifest
    facts = {"generation": visit.snapshot.name, "built": manifest.built, "triples": manifest.triples}
    if visit.site.refusal:
        # The log has the reason, which names paths on the server.
        facts["problem"] = (
            "The store's newest generation is damaged or incomplete, so the one before is served."
        )
    return JSONResponse(
        {"status": "degraded" if visit.site.refusal else "ok", **facts, "queries": visit.site.pool.admitted}
    )
