"""Each folder in tests/mappings/ is a case: its `input`, or else the example corpus of its name.

Its expected.ttl holds every statement of the graph, below a comment that says why the case exists.
Run this file to write the statements anew, for all cases or for those that you name.
"""

import io
import re
import sys
from itertools import groupby, takewhile
from pathlib import Path
from tempfile import TemporaryDirectory

import pyoxigraph as ox
import pytest

from teigraph import Graph, build_graph
from teigraph.rdf import terms
from teigraph.system import resources

FOLDER = Path(__file__).parents[1] / "mappings"
CASES = sorted(path.name for path in FOLDER.iterdir() if path.is_dir())
IRI = re.compile(r'<([^<>"]*)>$')


def source_of(case):
    own = FOLDER / case / "input"
    return own if own.is_dir() else resources.EXAMPLES / case


def base_of(case):
    return f"http://localhost:8000/id/{source_of(case).name}/"


def reason_for(case):
    file = FOLDER / case / "expected.ttl"
    lines = file.read_text(encoding="utf-8").splitlines(keepends=True) if file.exists() else []
    return "".join(takewhile(lambda line: line.startswith("#"), lines))


def built(case, store):
    report = build_graph(source_of(case), store=store)
    assert [finding for finding in report.findings if finding.severity != "info"] == []
    with Graph(store) as graph:
        assert not graph.query("ASK { ?s ?p ?o FILTER (isBlank(?s) || isBlank(?o)) }")
        graph.export(output := io.BytesIO())
    return {quad.triple for quad in ox.parse(output.getvalue(), ox.RdfFormat.N_QUADS)}


def in_turtle(triples, base):
    """The three terms of each triple, in order, and with the type of a subject first."""

    def shortened(match):
        if re.fullmatch(re.escape(base) + r"\w[^:]*", match[1]):
            return f"<{match[1].removeprefix(base)}>"
        name = terms.compact(match[1])
        return match[0] if name == match[1] else name

    rows = ([IRI.sub(shortened, str(term)) for term in triple] for triple in triples)
    return sorted(
        ((subject, "a" if verb == "rdf:type" else verb, value) for subject, verb, value in rows),
        key=lambda row: (row[0], row[1] != "a", row),
    )


def document(triples, base):
    """One statement a line, so that a diff shows each change by itself."""
    body = "".join(
        f"\n{subject}\n" + " ;\n".join(f"  {verb} {value}" for _, verb, value in rows) + " .\n"
        for subject, rows in groupby(in_turtle(triples, base), key=lambda row: row[0])
    )
    used = sorted(prefix for prefix in terms.PREFIXES if re.search(rf"[\s^]{prefix}:", body))
    return f"@base <{base}> .\n" + "".join(f"@prefix {p}: <{terms.PREFIXES[p]}> .\n" for p in used) + body


def changes(expected, found, base):
    return [
        f"{change} {' '.join(row)} ."
        for change, triples in (("added:", found - expected), ("lost: ", expected - found))
        for row in in_turtle(triples, base)
    ]


@pytest.mark.parametrize("case", CASES)
def test_case(case, tmp_path):
    assert reason_for(case), "Begin expected.ttl with a comment that says why the case exists."
    expected = {quad.triple for quad in ox.parse(path=FOLDER / case / "expected.ttl")}
    if lines := changes(expected, built(case, tmp_path / "store"), base_of(case)):
        remedy = f"If every change is right, run `python tests/mapping/test_mappings.py {case}`."
        pytest.fail("\n".join([f"The graph of {case} has changed.", *lines, remedy]), pytrace=False)


def test_a_false_statement_and_a_lost_one_are_both_named(tmp_path):
    found, base = built("mycore", tmp_path / "store"), base_of("mycore")
    edited = document(found, base).replace('skos:prefLabel "Gazel"@tr', 'skos:prefLabel "Gazel"@de')
    assert changes({quad.triple for quad in ox.parse(edited, ox.RdfFormat.TURTLE)}, found, base) == [
        'added: <https://example.org/forms#Gazel> skos:prefLabel "Gazel"@tr .',
        'lost:  <https://example.org/forms#Gazel> skos:prefLabel "Gazel"@de .',
    ]


if __name__ == "__main__":
    if unknown := sorted(set(sys.argv[1:]) - set(CASES)):
        sys.exit(f"{FOLDER} has no case {', '.join(unknown)}.")
    for name in sys.argv[1:] or CASES:
        with TemporaryDirectory() as scratch:
            statements = document(built(name, Path(scratch, "store")), base_of(name))
        text = f"{reason_for(name)}\n{statements}"
        (FOLDER / name / "expected.ttl").write_text(text, encoding="utf-8", newline="\n")
