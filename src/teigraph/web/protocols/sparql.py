"""The SPARQL 1.1 Protocol, for queries."""

import pyoxigraph as ox
from starlette.responses import Response

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.vocabulary import name, statements
from teigraph.querying.evaluation import RDF_FORMATS, RESULT_FORMATS, Query
from teigraph.querying.guard import READ_ONLY
from teigraph.web.client_request import FORM, parse_fields
from teigraph.web.negotiation import HTML, best_type
from teigraph.web.pages.editor import editor_page
from teigraph.web.pages.rendering import error_response
from teigraph.web.rdf import SUFFIXES, rdf_response, wanted_type
from teigraph.web.visit import Visit

_RESULT_TYPES, _GRAPH_TYPES = tuple(RESULT_FORMATS), tuple(RDF_FORMATS)
_JSON = "application/sparql-results+json,application/ld+json"
_XML = "application/sparql-results+xml,application/rdf+xml"
_TSV, _TURTLE, _N_TRIPLES = "text/tab-separated-values", "text/turtle", "application/n-triples"
# What clients of Fuseki and Virtuoso, and SPARQLWrapper, call the formats. Turtle is also N3.
_FORMAT_NAMES = SUFFIXES | {
    **dict.fromkeys(("json", "srj"), _JSON),
    **dict.fromkeys(("xml", "srx", "sparql", "text/xml"), _XML),
    **dict.fromkeys(("turtle", "n3", "text/n3", "text/rdf+n3"), _TURTLE),
    **dict.fromkeys(("application/turtle", "application/x-turtle"), _TURTLE),
    **dict.fromkeys(("ntriples", "n-triples", "text/ntriples"), _N_TRIPLES),
    **dict.fromkeys(("text", "text/plain"), f"{_TSV},{_N_TRIPLES}"),
    **dict.fromkeys(("rdfxml", "rdf+xml", "rdf/xml"), "application/rdf+xml"),
    **dict.fromkeys(("json-ld", "application/x-json+ld"), "application/ld+json"),
    "csv": "text/csv",
    "tsv": _TSV,
}
# One character may take four bytes, each percent-encoded.
_BYTES_FOR_A_CHARACTER = 12


async def respond(visit: Visit) -> Response | tuple[str, bytes]:
    """For a query, the media type and the result."""
    try:
        method = visit.request.scope["method"]
        fields: dict[str, list[str]] = {}
        if method not in ("GET", "HEAD", "POST"):
            raise QueryError("Send a query with GET or POST.", 405)
        for key, value in (
            visit.request.fields + await _posted(visit) if method == "POST" else visit.request.fields
        ):
            fields.setdefault(key, []).append(value)
        if "update" in fields:
            raise QueryError(READ_ONLY, 403)
        if "query" not in fields and method != "POST":
            media_type = wanted_type(visit)
            return (
                editor_page(visit) if media_type == HTML else rdf_response(visit, _service(visit), media_type)
            )
        if len(fields.get("query", ())) != 1:
            raise QueryError("Send exactly one parameter `query`.")
        query = _query(visit, fields)
        if visit.served.cache.get(query):
            visit.asking.repeated = query
        return await visit.asking.answer(query)
    except QueryError as error:
        return error_response(visit, error)


async def _posted(visit: Visit) -> list[tuple[str, str]]:
    media_type, _, parameters = visit.request.headers.get("content-type", "").lower().partition(";")
    media_type, charset = (
        media_type.strip(),
        parameters.partition("charset=")[2].partition(";")[0].strip('" '),
    )
    if media_type == "application/sparql-update":
        raise QueryError(READ_ONLY, 403)
    if media_type not in (FORM, "application/sparql-query") or charset not in ("", "utf-8", "utf8"):
        raise QueryError(f"Send a POST in UTF-8, as {FORM} or application/sparql-query.", 415)
    body = await visit.request.body(
        visit.site.settings.server.query_characters * _BYTES_FOR_A_CHARACTER + 65536
    )
    try:
        return parse_fields(body) if media_type == FORM else [("query", body.decode("utf-8-sig"))]
    except UnicodeDecodeError:
        raise QueryError("The query is not UTF-8. Send it so.") from None


def _as_accept(formats: list[str]) -> str:
    """The values of `format` and `output` as an Accept header; '' if they leave the choice to the real one."""
    entries = []
    for entry in ",".join(formats).lower().split(","):
        word, semicolon, parameters = entry.partition(";")
        # The + of a media type is often not escaped, and so arrives as a space.
        word = word.strip().replace(" ", "+")
        if word not in ("", "auto"):
            entries += [one + semicolon + parameters for one in _FORMAT_NAMES.get(word, word).split(",")]
    accept = ",".join(entries)
    if accept and not best_type(accept, _RESULT_TYPES + _GRAPH_TYPES):
        names = "json, xml, csv, tsv, ttl, nt, rdf or jsonld"
        raise QueryError(f"There is no format '{formats[0][:80]}'. Give {names}, or its media type.", 406)
    return accept


def _query(visit: Visit, fields: dict[str, list[str]]) -> Query:
    accept, text, base = visit.request.accept, fields["query"][0], visit.snapshot.base
    if "format" in fields or "output" in fields:
        accept = _as_accept(fields.get("format", []) + fields.get("output", [])) or accept
    default, named = fields.get("default-graph-uri"), fields.get("named-graph-uri")
    return Query(
        text,
        base,
        best_type(accept, _RESULT_TYPES),
        best_type(accept, _GRAPH_TYPES),
        tuple(filter(None, default)) if default else (),
        tuple(filter(None, named)) if named else (),
        visit.asking.prefixes,
    )


def _service(visit: Visit) -> list[ox.Triple]:
    endpoint, corpora = f"{visit.links.address}sparql", visit.snapshot.corpora.values()
    dataset, default = f"{endpoint}#dataset", f"{endpoint}#default-graph"
    formats = [f"SPARQL_Results_{word}" for word in ("JSON", "XML", "CSV", "TSV")]
    formats += ["Turtle", "N-Triples", "RDF_XML", "JSON-LD"]
    triples = statements(
        endpoint,
        {
            "rdf:type": name("sd:Service"),
            "sd:endpoint": ox.NamedNode(endpoint),
            "sd:supportedLanguage": name("sd:SPARQL11Query"),
            "sd:resultFormat": [name(f"formats:{word}") for word in formats],
            "sd:feature": name("sd:UnionDefaultGraph"),
            "sd:defaultDataset": ox.NamedNode(dataset),
        },
    )
    triples += statements(dataset, {"rdf:type": name("sd:Dataset"), "sd:defaultGraph": ox.NamedNode(default)})
    triples += statements(
        default, {"rdf:type": name("sd:Graph"), "void:triples": visit.snapshot.manifest.triples}
    )
    for number, corpus in enumerate(corpora, 1):
        graph, entry = ox.NamedNode(corpus.graph), f"{endpoint}#named-graph-{number}"
        triples += statements(dataset, {"sd:namedGraph": ox.NamedNode(entry)})
        triples += statements(entry, {"rdf:type": name("sd:NamedGraph"), "sd:name": graph, "sd:graph": graph})
        triples += statements(graph.value, {"rdf:type": name("sd:Graph"), "void:triples": corpus.triples})
    return triples
