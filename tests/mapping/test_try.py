"""`teigraph try` says of one file what a build says. All sources here are invented."""

import subprocess
import threading
from pathlib import Path
from queue import Queue

import pyoxigraph as ox
import pytest
from support.sources import COMMAND, persons, quads, run, tei, write

from teigraph import build_graph
from teigraph.system import resources
from teigraph.trying.trial import Request, try_file
from teigraph.trying.turtle import turtle

OWN = """detect: true()
prefixes: {ex: "https://example.org/"}
rules:
  line:
    select: //l
    type: ex:Line
    label: .
    keys: mint('key', .)
    formerly: mint('old', .)
    properties:
      ex:by: {select: target(@who), rule: singer}
  singer:
    select: //person
    describes: true
    type: ex:Singer
    label: persName
"""
PROJECT = {
    "teigraph.toml": 'base = "https://example.org/g/"\nmappings = ["own.yaml"]\n[[corpus]]\npath = "c"\nname = "songs"',
    "own.yaml": OWN,
    "c/deep/a.xml": tei('<l who="../people.xml#ada">Hush "now"^^</l><note>Unread</note>'),
    "c/people.xml": tei('<person xml:id="ada"><persName>Ada Null</persName></person>'),
}


def triples(text, syntax=ox.RdfFormat.TURTLE):
    return {quad.triple for quad in ox.parse(text, syntax)}


def built(**options):
    build_graph(store="store", jobs=1, **options)
    return triples("\n".join(quads("store")), ox.RdfFormat.N_QUADS)


def tried(file, **options):
    trial = try_file(Request(Path(file), **options))
    return triples(turtle(trial.statements, trial.prefixes, explained=True))


def test_the_files_of_a_corpus_add_up_to_its_build(tmp_path):
    write(tmp_path, PROJECT)
    done = run("try", "c/deep/a.xml")
    assert done.returncode == 0 and "by own.yaml; 0 errors, 0 warnings" in done.stderr
    assert "ex:by <https://example.org/g/id/songs/people.xml/ada>" in done.stdout
    assert "Ada Null" not in done.stdout and "teigraph:" not in done.stdout
    assert not Path("teigraph-store").exists()
    assert triples(done.stdout) | tried("c/people.xml") == built()


@pytest.mark.slow
def test_all_files_gives_the_example_as_it_is_built():
    config = resources.EXAMPLES / "teigraph.toml"
    found = tried(resources.EXAMPLES / "mecmua/pieces/piece-01.xml", config=config, all_files=True)
    assert len(found) > 50 and found <= built(config=config)
    assert any(triple.predicate.value.endswith("#matchScore") for triple in found)


def test_rival_labels_are_settled_in_a_file_outside_any_corpus(tmp_path):
    person = '<person xml:id="ada"><persName>Ada Null</persName></person>'
    write(
        tmp_path,
        {"c/a.xml": tei(f'<listPerson>{person}</listPerson><p><rs type="person" ref="#ada">she</rs></p>')},
    )
    assert tried("c/a.xml") == built(paths=["c"])


def test_one_rule_its_lines_and_what_is_unread(tmp_path):
    write(tmp_path, PROJECT | {"c/b.xml": persons("<persName>Bo</persName></person><l>La</l><person><age/>")})
    done = run("try", "c/b.xml", "--rule", "line", "--explain", "--unread")
    assert "# songs/b.xml:4, line (own.yaml:7)" in done.stdout and "Singer" not in done.stdout
    assert "songs/b.xml:2: info: unread: No rule read TEI/teiHeader" in done.stderr
    assert "own.yaml:11: info: idle-rule: 'ex:by' got no value in this file" in done.stderr


def test_an_inherited_condition_is_named(tmp_path):
    child = "extends: p.yaml\nrules: {line: {select: //l, label: .}}"
    write(tmp_path, {"c/a.xml": tei("<l>La</l>"), "p.yaml": "rules: {line: {when: '@n'}}", "m.yaml": child})
    findings = try_file(Request(Path("c/a.xml"), mapping="m.yaml")).findings
    assert "inherits a `when` from p.yaml:1" in findings[-1].message


def test_shapes_are_checked(tmp_path):
    shape = (
        "@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <https://example.org/Line> ;"
        "sh:property [sh:path <https://example.org/tune> ; sh:minCount 1 ; sh:message 'Give a tune.'] ."
    )
    write(tmp_path, PROJECT | {"s.ttl": shape})
    done = run("try", "c/deep/a.xml", "--shapes", "s.ttl")
    assert done.returncode == 1 and "ex:Line" in done.stdout
    assert "songs/deep/a.xml:4: error: shape: Give a tune." in done.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (["c"], 2, "is a folder"),
        (["c/none.xml"], 2, "does not exist"),
        (["c/people.xml", "--rule", "singr"], 2, "Did you mean 'singer'"),
        (["c/broken.xml"], 1, "songs/broken.xml:1: error"),
    ],
)
@pytest.mark.slow
def test_bad_input(tmp_path, arguments, status, words):
    write(tmp_path, PROJECT | {"c/broken.xml": "<TEI><a></TEI>"})
    done = run("try", *arguments)
    assert (done.returncode, done.stdout) == (status, "") and words in done.stderr


@pytest.mark.slow
def test_watching_outlasts_broken_saves(tmp_path):
    write(
        tmp_path, {"c/a.xml": tei("<l>Hush</l>"), "m.yaml": "extends: p/own.yaml", "p/own.yaml": "rules: ["}
    )
    command = [*COMMAND, "try", "c/a.xml", "--mapping", "m.yaml", "--watch"]
    lines = Queue()

    def until(words):
        while words not in lines.get(timeout=120):
            pass

    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as process:
        threading.Thread(target=lambda: [*map(lines.put, process.stdout)], daemon=True).start()
        try:
            until("not valid YAML")
            write(tmp_path, {"p/own.yaml": OWN})
            until('"Hush"')
            write(tmp_path, {"c/a.xml": "<TEI>"})
            until("1 error")
            write(tmp_path, {"c/new": tei("<l>Sleep</l>")})
            Path("c/new").replace("c/a.xml")
            until('"Sleep"')
        finally:
            process.terminate()
