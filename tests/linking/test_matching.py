import shutil
from collections import Counter

import pytest
from support.needs import ROOT, shared
from support.sources import rows, run

from teigraph import Graph, build_graph
from teigraph.linking.matcher import Label, Matcher


@pytest.mark.parametrize(
    ("spelling", "concept", "outcome"),
    [
        ("Ṣabā", "Saba", "linked"),
        ("صَبا", "Saba", "linked"),
        ("Dil-keş Ḥāverān", "Dilkes_haveran", "linked"),
        ("Dilkeş haveran saba", "Dilkes_haveran_saba", "linked"),
        ("Hüsēyni", "Huseyni", "linked"),
        ("Nihavent", "Nihavend", "linked"),
        ("Hicazkâr", "Hicaz", "suggested"),
        ("Hüseyli", "Huseyni", "suggested"),
        ("Bûselik", "", "none"),
    ],
)
def test_outcomes(example_store, spelling, concept, outcome):
    with Graph(example_store) as graph:
        (match,) = graph.match("cmo_makamler", [spelling])
    assert (match.concept.partition("#")[2], match.outcome) == (concept, outcome)


def test_another_consonant_in_a_long_name_is_only_a_suggestion():
    matcher = Matcher([Label("yegah", "Sultânî yegâh", is_name=True)])
    assert matcher.match("Sultânî segâh").outcome == "suggested"
    assert matcher.match("Sultanı yekyah").outcome == "linked"


@pytest.mark.slow
def test_the_bounds_on_cmos_classifications(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT)
    from benchmarks import matching

    build_graph(shared("corpora/cmo/vocabularies"), store=tmp_path / "store")
    with Graph(tmp_path / "store") as graph:
        for scheme in matching.SCHEMES.values():
            labels = matching.labels_of(graph, scheme)
            known = matching.unseen_spellings(labels)
            missing = sum((matching.missing_concepts(labels, seed) for seed in matching.SEEDS), Counter())
            assert known["rightly"] / known["all"] >= 0.92
            assert known["wrongly"] / known["all"] <= 0.01
            assert missing["names linked"] / missing["names"] <= 0.01


def test_the_command(example_store):
    done = run("match", "--scheme", "cmo_makamler", "--store", example_store, input="Ṣabā\r\n\nxyz\n")
    found, missed = (line.split("\t") for line in done.stdout.splitlines())
    assert found == ["Ṣabā", "https://example.org/mecmua/makamler#Saba", "1.000", "linked"]
    assert (missed[0], missed[1], missed[3]) == ("xyz", "", "none")
    unknown = run("match", "--scheme", "cmo_makam", "--store", example_store, input="")
    assert unknown.returncode == 2 and "cmo_makamler" in unknown.stderr


def test_with_no_classification_spellings_that_fold_alike_are_one(mecmua, tmp_path):
    shutil.rmtree(mecmua / "vocabularies")
    report = build_graph(mecmua, store=tmp_path / "store")
    assert {finding.code for finding in report.findings} == {"dangling-pointer"}  # The glossary is gone, too.
    assert len(rows(tmp_path / "store", "pieces-in-makam", makam="saba")) == 4
    assert rows(tmp_path / "store", "SELECT (COUNT(DISTINCT ?m) AS ?n) { ?w tg:makam ?m }") == [
        ("9",)
    ]  # Nihāvent and Nihavend differ.
