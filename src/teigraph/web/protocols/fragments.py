"""Triple Pattern Fragments over the default graph."""

import json
import re
from urllib.parse import quote

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import Response

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.vocabulary import name, statements
from teigraph.querying.evaluation import RDF_FORMATS, Query
from teigraph.web.negotiation import best_type
from teigraph.web.rdf import offered_type, serialized
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
PAGE_SIZE = 100
_POSITIONS = ("subject", "predicate", "object")
_FORMATS = RDF_FORMATS | {"application/trig": ox.RdfFormat.TRIG, "application/n-quads": ox.RdfFormat.N_QUADS}
_LITERAL = re.compile(r'"(.*)"(?:@([^"]+)|\^\^<?([^">]+)>?)?', re.DOTALL)


def _term(position: str, text: str) -> str:
    """From Hydra's explicit representation to SPARQL's."""
    if not text or text[0] == "?":
        return f"?{position}"
    try:
        if match := _LITERAL.fullmatch(text):
            return str(
                ox.Literal(match[1], language=match[2], datatype=ox.NamedNode(match[3]) if match[3] else None)
            )
        return str(ox.NamedNode(text))
    except ValueError as error:
        raise QueryError(f'The {position} is neither an IRI nor a "quoted" literal: {error}.') from None


@router.get("/fragments")
async def fragment(visit: Visiting) -> Response:
    offered = tuple(_FORMATS)
    media_type = offered_type(best_type(visit.request.accept, offered), offered)
    parts, number = (
        [_term(position, visit.request.field(position)) for position in _POSITIONS],
        visit.request.number("page"),
    )
    pattern, base, total, data = " ".join(parts), visit.snapshot.base, 0, b""
    # Workers do the reading, since a count or a late page may scan the whole graph.
    if '"' not in (parts[0][0], parts[1][0]):
        counted = (await visit.asking.answer(Query(f"SELECT (COUNT(*) AS ?n) {{ {pattern} }}", base)))[1]
        total = int(json.loads(counted)["results"]["bindings"][0]["n"]["value"])
    if (offset := (number - 1) * PAGE_SIZE) < total:
        text = f"CONSTRUCT WHERE {{ {pattern} }} LIMIT {PAGE_SIZE} OFFSET {offset}"
        data = (await visit.asking.answer(Query(text, base, graph_type="application/n-triples")))[1]
    asked = quote(visit.request.scope["query_string"], safe="%&=+:/?@!$'()*,;~")
    address = f"{visit.links.address}fragments" + (
        f"?{re.sub('%(?![0-9A-Fa-f]{2})', '%25', asked)}" if asked else ""
    )
    syntax, controls = _FORMATS[media_type], _controls(visit, address, number, total)
    graph: ox.NamedNode | ox.DefaultGraph = ox.DefaultGraph()
    if syntax.supports_datasets:
        graph = ox.NamedNode(f"{address}#metadata")
        controls += statements(graph.value, {"foaf:primaryTopic": ox.NamedNode(address)})
    quads = [
        *ox.parse(data, ox.RdfFormat.N_TRIPLES),
        *(ox.Quad(t.subject, t.predicate, t.object, graph) for t in controls),
    ]
    return Response(serialized(quads, syntax), media_type=media_type)


def _controls(visit: Visit, address: str, number: int, total: int) -> list[ox.Triple]:
    start = f"{visit.links.address}fragments"
    dataset, form = f"{start}#dataset", f"{start}#form"
    pages = {"first": 1, "previous": number - 1, "next": number + 1 if number * PAGE_SIZE < total else 0}
    triples = statements(
        address,
        {
            "rdf:type": name("hydra:PartialCollectionView"),
            "dcterms:source": ox.NamedNode(dataset),
            "void:triples": total,
            "hydra:totalItems": total,
            **{
                f"hydra:{word}": ox.NamedNode(start + visit.links.changed({"page": n}))
                for word, n in pages.items()
                if n
            },
        },
    )
    triples += statements(
        dataset,
        {
            "rdf:type": [name("void:Dataset"), name("hydra:Collection")],
            "void:subset": ox.NamedNode(address),
            "hydra:search": ox.NamedNode(form),
        },
    )
    triples += statements(
        form,
        {
            "hydra:template": f"{start}{{?subject,predicate,object}}",
            "hydra:variableRepresentation": name("hydra:ExplicitRepresentation"),
            "hydra:mapping": [ox.NamedNode(f"{start}#{position}") for position in _POSITIONS],
        },
    )
    for position in _POSITIONS:
        triples += statements(
            f"{start}#{position}", {"hydra:variable": position, "hydra:property": name(f"rdf:{position}")}
        )
    return triples
