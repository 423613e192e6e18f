"""Each folder in mappings/ is a case: its `input`, or else the example corpus of its name, and expected.ttl.

The expected statements must be in the graph, where a blank node stands for any resource. None of the
connected groups of statements in absent.ttl may be.
"""

from pathlib import Path

import pyoxigraph as ox
import pytest

from teigraph import Graph, build_graph
from teigraph.rdf import terms
from teigraph.system import resources

CASES = sorted(path for path in (Path(__file__).parents[1] / "mappings").iterdir() if path.is_dir())
PROLOGUE = "".join(f"@prefix {prefix}: <{iri}> ." for prefix, iri in terms.PREFIXES.items())


def questions(file):
    """An ASK for each paragraph of the file."""
    for paragraph in file.read_text(encoding="utf-8").split("\n\n") if file.exists() else ():
        triples = [quad.triple for quad in ox.parse(PROLOGUE + paragraph, ox.RdfFormat.TURTLE)]
        yield paragraph, "ASK { " + "".join(f"{triple} . " for triple in triples).replace("_:", "?b") + "}"


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case(case, tmp_path):
    source = case / "input" if (case / "input").is_dir() else resources.EXAMPLES / case.name
    report = build_graph(source, store=tmp_path / "store")
    assert [finding for finding in report.findings if finding.severity != "info"] == []
    with Graph(tmp_path / "store") as graph:
        expected = list(questions(case / "expected.ttl"))
        assert expected
        assert [text for text, query in expected if not graph.query(query)] == []
        assert [text for text, query in questions(case / "absent.ttl") if graph.query(query)] == []
        assert not graph.query("ASK { ?s ?p ?o FILTER (isBlank(?s) || isBlank(?o)) }")
