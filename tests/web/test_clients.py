"""Other people's clients, over real HTTP."""

import json
import subprocess
from pathlib import Path

import pytest
import rdflib
import SPARQLWrapper
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from support.needs import node_package, program
from support.servers import serving
from support.sources import rows

from teigraph import build_graph
from teigraph.system import resources

PROLOGUE = "PREFIX rdfs: <http://www.w3.org/2000/01/rdf-schema#> PREFIX tg: <https://w3id.org/teigraph/ns#> "
NAME = PROLOGUE + "SELECT ?name { <https://example.org/syriac/person/1> rdfs:label ?name }"


def comunica(query, *sources):
    command = [
        program("node"),
        node_package("@comunica/query-sparql") / "bin/query.js",
        *sources,
        "-q",
        query,
    ]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


@pytest.mark.parametrize("method", ["GET", "POST"])
def test_sparqlwrapper(site, method):
    client = SPARQLWrapper.SPARQLWrapper(f"{site.url}sparql", returnFormat=SPARQLWrapper.JSON)
    client.setMethod(method)
    client.setQuery(NAME)
    assert client.queryAndConvert()["results"]["bindings"][0]["name"]["value"] == "Yuḥanon bar Zmirta"
    client.setReturnFormat(SPARQLWrapper.XML)
    client.setQuery("CONSTRUCT WHERE { ?s tg:siglum 'NB' }")
    assert len(client.queryAndConvert()) == 1


@pytest.mark.parametrize(
    ("query", "name", "media_type"),
    [
        (NAME, "csv", "text/csv"),
        (NAME, "tsv", "text/tab-separated-values"),
        (NAME, "xml", "application/sparql-results+xml"),
        *(
            ("DESCRIBE <https://example.org/syriac/person/1>", name, media_type)
            for name, media_type in [
                ("turtle", "text/turtle"),
                ("n3", "text/turtle"),
                ("rdf+xml", "application/rdf+xml"),
                ("json-ld", "application/ld+json"),
            ]
        ),
    ],
)
def test_sparqlwrapper_gets_the_format_that_it_names(site, query, name, media_type):
    client = SPARQLWrapper.SPARQLWrapper(f"{site.url}sparql", returnFormat=name)
    client.setQuery(query)
    answer = client.query()
    assert answer.info()["content-type"].startswith(media_type)
    assert b"Zmirta" in answer.response.read()


def test_rdflib(site):
    graph = rdflib.Graph(SPARQLStore(f"{site.url}sparql"), identifier="http://localhost:8000/graph/syriac")
    assert graph.value(
        rdflib.URIRef("https://example.org/syriac/place/1"), rdflib.RDFS.label
    ) == rdflib.Literal("Beth Warde", "en")


@pytest.mark.slow
def test_comunica_joins_two_servers():
    for name in ("mecmua", "syriac"):
        build_graph(resources.EXAMPLES / name, store=name)
    query = (
        PROLOGUE
        + "SELECT DISTINCT ?born { ?w <http://id.loc.gov/vocabulary/relators/lyr> ?p . ?p tg:birth ?b . ?b rdfs:label ?born }"
    )
    with serving(Path("mecmua").resolve()) as one, serving(Path("syriac").resolve()) as other:
        assert comunica(query, f"{one.url}sparql", f"{other.url}sparql") == [{"born": '"1790"'}]


@pytest.mark.slow
def test_comunica_pages_through_fragments(site, example_store):
    query = PROLOGUE + "SELECT ?claim { ?claim a tg:Attribution }"
    found = [row["claim"] for row in comunica(query, f"{site.url}fragments")]
    assert len(found) > 100
    assert sorted(found) == sorted(row[0] for row in rows(example_store, query))
    assert comunica(
        PROLOGUE + 'SELECT ?p { ?p rdfs:label "Beth Warde"@en ; tg:location ?point }', f"{site.url}fragments"
    ) == [{"p": "https://example.org/syriac/place/1"}]
