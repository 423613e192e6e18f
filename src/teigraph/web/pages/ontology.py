"""Our terms and the project's, as a page and as RDF."""

from fastapi import APIRouter
from starlette.responses import Response

from teigraph.rdf import terms
from teigraph.web.negotiation import HTML
from teigraph.web.pages.overview import has_our_model
from teigraph.web.pages.rendering import page
from teigraph.web.rdf import rdf_response, wanted_type
from teigraph.web.visit import Visiting

router = APIRouter()


@router.get("/ontology")
def ontology(visit: Visiting) -> Response:
    media_type, views = wanted_type(visit), visit.views
    if media_type != HTML:
        return rdf_response(visit, views.ontology, media_type)
    # Terms of two namespaces may share a local name. Then ours keeps it as its anchor.
    anchors: dict[str, str] = {}
    for iri in views.terms:
        local = terms.last_segment(iri)
        anchors[views.compact(iri) if local in anchors else local] = iri
    listed = [(views.compact(iri), anchor, views.terms[iri]) for anchor, iri in anchors.items()]
    listed.sort(key=lambda entry: entry[0].lower())
    return page(visit, "ontology.html", terms=listed, has_our_model=has_our_model(visit))
