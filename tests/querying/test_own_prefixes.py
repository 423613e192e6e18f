"""The prefixes of a project's own mapping, wherever a prefix can be read or written."""

import pyoxigraph as ox
import pytest
from support.sources import persons, run, write

from teigraph import QueryError

MAPPING = """
detect: "true()"
prefixes: {ex: "https://example.org/", 1st: "https://example.org/first/", odd: "no iri"}
rules:
  person: {select: "descendant::person", subject: "'https://example.org/ada'", type: "ex:Person", label: persName}
"""


@pytest.fixture
def built(build, tmp_path):
    write(tmp_path, {"own.yaml": MAPPING})
    return build({"c/a.xml": persons("<persName>Ada Null</persName>")}, mapping="own.yaml")


def test_queries_know_them(built):
    assert built.column("SELECT ?p { ?p a ex:Person }") == ["https://example.org/ada"]
    assert built.column("PREFIX ex: <urn:other:> SELECT ?p { ?p a ex:Person }") == []
    with pytest.raises(QueryError, match="Did you mean 'ex'"):
        built.rows("ASK { ex:ada a exx:Person }")


@pytest.mark.slow
def test_output_uses_them(built):
    assert "ex:Person" in run("query", "SELECT ?c { ex:ada a ?c }", "--store", built.store).stdout
    assert (
        "ex:ada a ex:Person" in run("query", "CONSTRUCT WHERE { ex:ada a ?c }", "--store", built.store).stdout
    )
    assert "rdf:type ex:Person" in run("explain", "ex:ada", "--store", built.store).stdout
    turtle = run("export", "--format", "ttl", "--store", built.store).stdout
    assert "ex:Person" in turtle
    assert len(list(ox.parse(turtle, ox.RdfFormat.TURTLE))) == built.report.triples
