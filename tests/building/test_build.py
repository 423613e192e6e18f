import shutil

import pytest
from support.sources import persons, poem, quads, rows, tei, write

from teigraph import UsageError, build_graph
from teigraph.building import lift, validate

SHARED = '<author ref="https://example.org/p/1">Ada Null</author>'


@pytest.mark.slow
def test_the_same_graph_from_any_place_with_any_number_of_workers(mecmua, tmp_path, monkeypatch):
    build_graph(mecmua, store="one")
    moved = shutil.copytree(mecmua, tmp_path / "else where" / "mecmua")
    monkeypatch.setattr(lift, "_WORTH_A_POOL", 0)
    monkeypatch.setattr(validate, "_BATCH_PARTS", 100)
    build_graph(moved, store="two", jobs=3)
    assert quads("one") == quads("two")


def test_an_unrelated_record_changes_no_iri(build):
    entries = [f"<persName>{name}</persName><bibl>A Diary</bibl>" for name in ("Ada", "Bo", "Cy")]
    before = quads(build({"c/a.xml": persons(*entries[1:])}).store)
    assert before < quads(build({"c/a.xml": persons(*entries)}).store)


def test_a_corrected_word_changes_no_iri(build):
    def subjects(word):
        text = f"<teiCorpus>{tei(f'<lg><l>{word}</l></lg>')}</teiCorpus>"
        return build({"c/a.xml": text}).column("SELECT DISTINCT ?s { ?s ?p ?o }")

    assert subjects("teh") == subjects("the")


def test_the_default_graph_is_a_merge(build):
    built = build({"a/1.xml": poem(SHARED), "b/1.xml": poem(SHARED)})
    pattern = "<https://example.org/p/1> a ?class"
    assert len(built.rows(f"SELECT * {{ {pattern} }}")) == 1
    assert built.column(f"SELECT ?g {{ GRAPH ?g {{ {pattern} }} }}") == [
        f"http://localhost:8000/graph/{name}" for name in "ab"
    ]
    assert len(built.rows(f"SELECT * FROM <graph/a> FROM <graph/b> {{ {pattern} }}")) == 1
    assert built.column("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }") == [str(built.report.triples)]


def test_a_failed_build_reports_everything_and_changes_nothing(build):
    before = quads(build({"c/a.xml": poem(SHARED)}).store)
    built = build(
        {"c/a.xml": poem("", "Changed"), "c/b.xml": "<TEI>", "c/c.xml": poem('<author cert="7">Bo</author>')}
    )
    assert [(f.code, f.file) for f in built.report.findings] == [
        ("malformed", "c/b.xml"),
        ("shape", "c/c.xml"),
    ]
    assert not built.report.published
    assert quads(built.store) == before
    assert len(list((built.store / "generations").iterdir())) == 1


def test_keep_going_leaves_out_only_the_faulty_record(build):
    listed = persons(
        "<persName>Ada</persName>",
        '<persName>Bo</persName><affiliation role="x" cert="7">Guild</affiliation>',
    )
    built = build({"c/a.xml": listed, "c/b.xml": "<TEI>"}, keep_going=True, findings={"shape": "error"})
    assert not built.report.ok
    assert built.column("SELECT ?name { ?p a crm:E21_Person ; rdfs:label ?name }") == ["Ada"]
    assert [(finding.file, finding.line) for finding in built.found("left-out")] == [
        ("c/a.xml", 5),
        ("c/b.xml", 1),
    ]


def test_a_folder_that_is_no_store_is_left_alone(tmp_path):
    write(tmp_path, {"c/a.xml": tei(""), "thesis/chapter.txt": "mine"})
    with pytest.raises(UsageError, match="no teigraph store"):
        build_graph("c", store="thesis")
    assert [path.name for path in (tmp_path / "thesis").iterdir()] == ["chapter.txt"]


def test_a_store_inside_the_corpus_is_no_source(tmp_path):
    write(tmp_path, {"a.xml": poem(SHARED)})
    assert build_graph(".").read == build_graph(".").read == 1


def test_minted_iris_stay_as_released(example_store):
    """Others cite these. A change here breaks their links."""
    minted = "SELECT ?s { ?s rdfs:label %s ; a %s }"
    assert [
        rows(example_store, minted % pair)[0][0].removeprefix("http://localhost:8000/id/")
        for pair in [
            ('"Semāʿī “Ey bād-ı seḥer”"@ota-Latn', "lrmoo:F1_Work"),
            ('"GM1"', "lrmoo:F3_Manifestation"),
            ('"Tanburi Perizat"', "crm:E21_Person"),
            ('"Beste"@tr', "skos:Concept"),
        ]
    ] == [
        "mecmua/work/piece-01~3612fb571553",
        "mecmua/source/GM1",
        "mecmua/person/tanburi-perizat~89dc4423a07f",
        "mecmua/vocabularies/genreGlossary.xml/beste",
    ]
