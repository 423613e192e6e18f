"""Writing RDF responses, and the small descriptions that the server makes itself."""

import io
from collections.abc import Iterable, Mapping
from typing import TypeVar

import pyoxigraph as ox
from starlette.responses import Response

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.vocabulary import PREFIXES
from teigraph.exporting.xml_output import write_rdf
from teigraph.querying.evaluation import RDF_FORMATS
from teigraph.store.describing import parsed
from teigraph.web.negotiation import HTML, best_type
from teigraph.web.visit import Visit

SUFFIXES = {
    "ttl": "text/turtle",
    "jsonld": "application/ld+json",
    "rdf": "application/rdf+xml",
    "nt": "application/n-triples",
    "html": HTML,
}
_Statement = TypeVar("_Statement", ox.Triple, ox.Quad)


def wanted_type(visit: Visit, suffix: str = "", page: bool = True) -> str:
    """By the suffix, the parameter `format`, or else the Accept header."""
    suffix = suffix or visit.request.field("format")
    offered = (*RDF_FORMATS, HTML) if page else tuple(RDF_FORMATS)
    return offered_type(
        SUFFIXES.get(suffix, "") if suffix else best_type(visit.request.accept, offered), offered
    )


def offered_type(media_type: str, offered: tuple[str, ...]) -> str:
    if media_type not in offered:
        raise QueryError(f"That format is not offered. Choose from: {', '.join(offered)}.", 406)
    return media_type


def _prefixes_in(text: str, own: Mapping[str, str]) -> dict[str, str]:
    return {prefix: iri for prefix, iri in (PREFIXES | dict(own)).items() if prefix and iri in text}


def _sorted_with_prefixes(
    statements: Iterable[_Statement], own: Mapping[str, str]
) -> tuple[list[_Statement], dict[str, str]]:
    """Each statement once, and those of our prefixes and the project's that they use."""
    by_text = {str(statement): statement for statement in statements}
    return [by_text[key] for key in sorted(by_text)], _prefixes_in(" ".join(by_text), own)


def serialized(
    statements: Iterable[_Statement], syntax: ox.RdfFormat, own: Mapping[str, str] = PREFIXES
) -> bytes:
    """Its RDF/XML is not checked for what XML cannot hold."""
    listed, used = _sorted_with_prefixes(statements, own)
    return ox.serialize(listed, None, syntax, prefixes=used) or b""


def serializations(turtle: str, syntaxes: Iterable[ox.RdfFormat], own: Mapping[str, str]) -> list[bytes]:
    """In the order of the text, which uses no prefixes."""
    listed, used = list(dict.fromkeys(parsed(turtle))), _prefixes_in(turtle, own)
    return [ox.serialize(listed, None, syntax, prefixes=used) or b"" for syntax in syntaxes]


def rdf_response(visit: Visit, triples: Iterable[ox.Triple], media_type: str) -> Response:
    listed, used = _sorted_with_prefixes(triples, visit.snapshot.prefixes)
    body = io.BytesIO()
    write_rdf(listed, body, RDF_FORMATS[media_type], used)
    return Response(body.getvalue(), media_type=media_type)
