"""The graph as a dataset: its description in VoID and DCAT, and its dumps."""

from urllib.parse import quote, unquote

from fastapi import APIRouter
from starlette.responses import FileResponse, PlainTextResponse, RedirectResponse, Response

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.catalogue import Catalogue
from teigraph.exporting.cmif import CMIF_PATH, cmif, has_letters
from teigraph.exporting.geojson import GEOJSON_PATH, geojson, has_coordinates
from teigraph.store.statistics import count_all
from teigraph.web.negotiation import HTML
from teigraph.web.pages.overview import corpus_rights
from teigraph.web.pages.rendering import page
from teigraph.web.rdf import rdf_response, wanted_type
from teigraph.web.visit import Visit, Visiting

router = APIRouter()


def _catalogue(visit: Visit) -> Catalogue:
    counts = visit.served.remember("counts", lambda: count_all(visit.snapshot))
    return Catalogue(visit.release(), counts, visit.links.address, visit.is_static)


@router.get("/.well-known/void")
def void(visit: Visiting) -> Response:
    media_type = wanted_type(visit, page=False)
    return rdf_response(visit, _catalogue(visit).whole(), media_type)


@router.get("/graph/{corpus}")
def graph(visit: Visiting, corpus: str) -> Response:
    if corpus not in visit.snapshot.corpora:
        raise QueryError(f"There is no corpus '{corpus}'.", 404)
    media_type = wanted_type(visit)
    if media_type == HTML:
        return RedirectResponse(f"{visit.links.to('search')}?corpus={quote(corpus, safe='')}", 303)
    part = next(part for part in visit.release().parts if part.corpus.name == corpus)
    return rdf_response(visit, _catalogue(visit).of_corpus(part), media_type)


@router.get("/dumps")
@router.get("/dumps/")
def dumps(visit: Visiting) -> Response:
    authorities = sorted(visit.snapshot.manifest.authorities)
    return page(
        visit,
        "data.html",
        rights=corpus_rights(visit),
        authorities=authorities,
        has_coordinates=visit.served.remember("has coordinates", lambda: has_coordinates(visit.snapshot)),
        has_letters=visit.served.remember("has letters", lambda: has_letters(visit.snapshot)),
    )


def _chosen_corpus(visit: Visit) -> str | None:
    corpus = visit.request.field("corpus")
    if corpus and corpus not in visit.snapshot.corpora:
        raise QueryError(f"There is no corpus '{corpus}'. /dumps lists them.", 404)
    return corpus or None


@router.get(f"/{GEOJSON_PATH}")
def places(visit: Visiting) -> Response:
    corpus = _chosen_corpus(visit)
    content, _ = visit.served.remember(f"geojson {corpus or ''}", lambda: geojson(visit.snapshot, corpus))
    return Response(content, media_type="application/geo+json")


@router.get(f"/{CMIF_PATH}")
def letters(visit: Visiting) -> Response:
    corpus = _chosen_corpus(visit)
    content, _ = visit.served.remember(f"cmif {corpus or ''}", lambda: cmif(visit.snapshot, corpus))
    return Response(content, media_type="application/xml")


@router.get("/dumps/SHA256SUMS")
def checksums(visit: Visiting) -> Response:
    return PlainTextResponse(
        "".join(f"{c.sha256}  {unquote(c.dump)}\n" for c in visit.release().manifest.corpora)
    )


@router.get("/dumps/{file}")
def dump(visit: Visiting, file: str) -> Response:
    for corpus in visit.release().manifest.corpora:
        if unquote(corpus.dump) == file:
            path = visit.snapshot.folder / "dumps" / visit.snapshot.corpora[corpus.name].dump
            return FileResponse(path, media_type="application/gzip", headers={"etag": f'"{corpus.sha256}"'})
    raise QueryError(f"There is no dump '{file}'. /dumps lists them.", 404)
