import gzip
import json

import pyoxigraph as ox
import pytest
from support.sources import poem, rows, run, write

COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"


def test_init_build_query_explain(tmp_path):
    write(tmp_path, {"poems/a.xml": poem("<author>Ada Null</author>")})
    assert run("init").returncode == 0
    assert run("init").returncode == 2
    assert run("validate").returncode == 0
    assert not (tmp_path / "teigraph-store").exists()
    built = run("build", "--report", "report.json")
    assert (built.returncode, built.stdout) == (0, "")
    report = json.loads((tmp_path / "report.json").read_text())
    assert set(report.pop("checkup")) == {"pointers", "lost", "implausible"}
    assert report == {
        "files": {"read": 1, "skipped": 0, "failed": 0},
        "triples": int(run("query", COUNT).stdout.split()[1]),
        "findings": [],
        "repeats": [],
    }
    person = run("query", "SELECT ?p { ?w rel:aut ?p }", "--format", "csv").stdout.split()[1]
    assert "poems/a.xml:2  person-name (tei-names.yaml:" in run("explain", person).stdout


@pytest.mark.slow
@pytest.mark.parametrize(
    ("files", "arguments", "status", "said"),
    [
        ({}, ["build", "nowhere"], 2, "nowhere does not exist"),
        ({"c/notes.txt": ""}, ["build", "c"], 2, "holds no .xml"),
        ({}, ["build"], 2, "No sources are named"),
        ({"c/a.xml": "<TEI>\n<p></TEI>"}, ["build", "c"], 1, "c/a.xml:2: The XML is not well-formed"),
        ({"c/a.xml": poem("")}, ["build", "c", "--mapping", "cmoo"], 2, "Did you mean 'cmo'"),
        ({"c/a.xml": poem("")}, ["build", "c", "--base", "example.org"], 2, "http(s) address"),
        (
            {"teigraph.toml": "\n[server]\nprot = 1"},
            ["build"],
            2,
            "teigraph.toml:3: unknown setting 'prot'. Did you mean 'port'",
        ),
        ({}, ["query", "ASK {}"], 2, "Run `teigraph build` first"),
        ({}, ["serve", "--port", "0"], 2, "Run `teigraph build` first"),
        ({"s/teigraph-store.json": '{"format": 99}'}, ["export", "--store", "s"], 1, "store format 99"),
    ],
)
def test_wrong_input(tmp_path, files, arguments, status, said):
    write(tmp_path, files)
    done = run(*arguments)
    assert done.returncode == status
    assert said in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize(
    ("query", "said"),
    [
        ("SELECT * {\n ?s ?p }", "line 2"),
        ("ASK { ?s lrmo:x ?o }", "Did you mean 'lrmoo'"),
        ("DROP ALL", "read-only"),
        ("spelings", "Did you mean 'spellings'"),
    ],
)
def test_wrong_queries(example_store, query, said):
    done = run("query", query, "--store", example_store)
    assert (done.returncode, done.stdout) == (1, "")
    assert said in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("syntax", ["nq", "trig", "nt", "ttl", "jsonld", "rdf"])
def test_exports_read_back_whole(example_store, tmp_path, syntax):
    assert run("export", "--store", example_store, "--output", f"all.{syntax}.gz").returncode == 0
    parsed = ox.parse(
        gzip.decompress((tmp_path / f"all.{syntax}.gz").read_bytes()), ox.RdfFormat.from_extension(syntax)
    )
    assert [(str(len({quad.triple for quad in parsed})),)] == rows(example_store, COUNT)


def test_export_of_one_corpus(example_store):
    lines = run("export", "--store", example_store, "--corpus", "songs").stdout.splitlines()
    assert {line.split()[-2] for line in lines} == {"<http://localhost:8000/graph/songs>"}
