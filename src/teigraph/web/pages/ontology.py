"""Our terms, as a page and as RDF, and the words by which pages call properties."""

import re
from functools import cache
from typing import NamedTuple

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import Response

from teigraph import resources, terms
from teigraph.web.negotiation import HTML
from teigraph.web.pages.rendering import page
from teigraph.web.rdf import rdf_response, wanted_type
from teigraph.web.visit import Visiting

router = APIRouter()
# The borrowed terms whose names do not speak for themselves.
BORROWED = {
    "rel:arr": "arranger",
    "rel:att": "attributed author",
    "rel:aut": "author",
    "rel:cmp": "composer",
    "rel:com": "compiler",
    "rel:ctb": "contributor",
    "rel:dst": "distributor",
    "rel:dte": "dedicatee",
    "rel:dub": "disputed author",
    "rel:edt": "editor",
    "rel:fnd": "funder",
    "rel:lbt": "librettist",
    "rel:lyr": "lyricist",
    "rel:pup": "place of publication",
    "rel:rth": "head of research",
    "rel:scr": "scribe",
    "rel:spk": "speaker",
    "rel:spn": "sponsor",
    "rel:trl": "translator",
    "rdf:type": "class",
    "owl:sameAs": "same as",
    "skos:altLabel": "also named",
    "skos:prefLabel": "headword",
    "skos:inScheme": "scheme",
    "lawd:hasName": "attested name",
    "lawd:hasCitation": "citation",
    "crm:P14_carried_out_by": "editor",
    "crm:P50_has_current_keeper": "kept by",
    "crm:P55_has_current_location": "kept in",
    "crm:P140_assigned_attribute_to": "about",
    "prov:wasDerivedFrom": "according to",
}


class Term(NamedTuple):
    name: str
    is_class: bool
    label: str
    definition: str
    parents: list[str]


@cache
def _triples() -> list[ox.Triple]:
    return [quad.triple for quad in ox.parse(path=resources.ONTOLOGY / "teigraph.ttl")]


@cache
def our_terms() -> dict[str, Term]:
    said: dict[str, dict[str, list[str]]] = {}
    for triple in _triples():
        subject, predicate, value = (terms.compact(getattr(part, "value", "")) for part in triple)
        said.setdefault(subject, {}).setdefault(predicate, []).append(value)
    return {
        name: Term(
            name,
            "owl:Class" in about["rdf:type"],
            about["rdfs:label"][0],
            about["rdfs:comment"][0],
            about.get("rdfs:subClassOf", []) + about.get("rdfs:subPropertyOf", []),
        )
        for name, about in said.items()
        if name.startswith("tg:")
    }


def wording(name: str) -> str:
    """For a prefixed name or an IRI."""
    if name in our_terms():
        return our_terms()[name].label
    local = re.sub(r"^[A-Z]\d+i?_|~\w+$", "", terms.last_segment(name).rpartition(":")[2])
    return BORROWED.get(name) or re.sub(r"[_-]|(?<=[a-z])(?=[A-Z])", " ", local).lower()


@router.get("/ontology")
def ontology(visit: Visiting) -> Response:
    media_type = wanted_type(visit)
    if media_type == HTML:
        return page(visit, "ontology.html", terms=our_terms().values(), prefixes=terms.PREFIXES)
    return rdf_response(_triples(), media_type)
