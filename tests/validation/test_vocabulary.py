"""The terms that mappings, shapes, queries and code use exist: ours in the ontology, others in their vocabularies."""

import re

import pytest
import rdflib
from support.needs import shared

from teigraph.exporting.vocabulary import PREFIXES
from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.views.loading import BUNDLED, bundled_views

FILES = [
    BUNDLED,
    *resources.MAPPINGS.rglob("*.yaml"),
    *resources.ONTOLOGY.rglob("*.ttl"),
    *resources.QUERIES.glob("*.rq"),
    *resources.PACKAGE.rglob("*.py"),
    *resources.PACKAGE.rglob("*.html"),
]
TEXT = "\n".join(file.read_text(encoding="utf-8") for file in FILES)
NAMESPACES = PREFIXES | {"frbr": "http://purl.org/vocab/frbr/core#"}


def used(prefix):
    names = set(re.findall(rf"(?<![\w/-]){prefix}:([A-Za-z][\w-]*)(?![\w{{-])", TEXT))
    assert names
    return names


def test_our_terms_are_defined_and_used():
    assert {f"tg:{name}" for name in used("tg")} == {
        name for name in map(terms.compact, bundled_views().terms) if name.startswith("tg:")
    }


@pytest.mark.parametrize(
    ("prefix", "file"),
    [
        ("lrmoo", "lrmoo-1.1.1.rdf"),
        ("crm", "cidoc-crm-7.1.3.rdf"),
        ("cao", "cao.owl"),
        ("lawd", "lawd.rdf"),
        ("frbr", "frbr-core.ttl"),
        ("void", "void.ttl"),
    ],
)
def test_borrowed_terms_exist(prefix, file):
    graph = rdflib.Graph().parse(
        shared(f"standards/vocabularies/{file}"), format="turtle" if file.endswith("ttl") else "xml"
    )
    assert {
        name for name in used(prefix) if (rdflib.URIRef(NAMESPACES[prefix] + name), None, None) not in graph
    } == set()


@pytest.mark.parametrize(
    ("prefix", "file"), [("hydra", "hydra-core.jsonld"), ("sd", "sparql-service-description.nq")]
)
def test_protocol_terms_exist(prefix, file):
    text = shared(f"standards/vocabularies/{file}").read_text(encoding="utf-8")
    assert {
        name for name in used(prefix) if f'{prefix}:{name}"' not in text and f"#{name}>" not in text
    } == set()


@pytest.mark.parametrize("prefix", ["rdf", "rdfs", "owl", "skos", "dcterms", "prov", "dcat", "foaf"])
def test_w3c_and_dublin_core_terms_exist(prefix):
    # rdflib has DCAT 2, and dcat:version came with DCAT 3.
    known = [*dir(getattr(rdflib.namespace, prefix.upper())), rdflib.URIRef(PREFIXES["dcat"] + "version")]
    named = used(prefix) - (
        {"RDF", "Description", "li", "resource"} if prefix == "rdf" else set()
    )  # RDF/XML's syntax.
    assert {name for name in named if rdflib.URIRef(NAMESPACES[prefix] + name) not in known} == set()


def test_relator_codes_are_marcs():
    table = shared("standards/vocabularies/marc-relators.tsv").read_text(encoding="utf-8")
    codes = {terms.last_segment(line.split("\t")[0]) for line in table.splitlines()}
    listed = re.search(r"marc: >-\s+'(.*?)'", TEXT, re.DOTALL)[1].split()
    assert used("rel") | set(listed) <= codes
