"""After any edits, a rebuild equals a clean build."""

import gzip
import tempfile
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st
from support.sources import persons, poem, quads, rows, tei, write

from teigraph import build_graph
from teigraph.store.snapshot import Snapshot

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'
PIECE = tei(
    '<div type="blockLyricsTranscription"><l>söz</l></div>',
    '<title>Piece</title><note type="makamTranscription">{}</note>',
)
MAKAMS = '<mycoreclass ID="cmo_makamler"><categories><category ID="M"><label xml:lang="tr" text="{}"/></category></categories></mycoreclass>'
CONTENTS = [
    None,
    poem("<author>Ada Null</author>"),
    poem('<author ref="red:1">Ada Null</author>', "Another"),
    poem('<author ref="red:1 red:2">A. Null</author>'),
    poem('<author ref="2.xml#x">Someone</author>'),
    poem('<author ref="#x" cert="7">Faulty</author>'),
    persons(
        '<persName>Ada</persName><idno type="URI">https://example.org/ada</idno><idno type="red">1</idno>'
    ),
    tei(
        '<listPerson><person xml:id="x"><persName>Bo</persName><idno type="red">2</idno></person></listPerson>'
    ),
    tei(f'<xi:include {XI} href="2.xml"><xi:fallback/></xi:include><l>own line</l>'),
    PIECE.format("Nihavent"),
    MAKAMS.format("Nihâvend"),
    MAKAMS.format("Sabâ"),
    "<TEI>",
    "<other/>",
]
PATHS = ["a/1.xml", "a/2.xml", "a/3.xml", "b/1.xml", "b/2.xml"]
EDITS = st.lists(st.tuples(st.sampled_from(PATHS), st.sampled_from(CONTENTS)), min_size=1, max_size=4)
INDEXED = [
    "SELECT n.iri, n.kind, n.label, n.corpora, n.described, n.texts, o.iri, w.* FROM node n JOIN node o ON o.id = n.owner JOIN words w ON w.rowid = n.id",
    "SELECT iri, name, value FROM facet LEFT JOIN node ON id = node",
    "SELECT count(*) FROM words",
    "SELECT * FROM remark",
    "SELECT * FROM tie",
]


def state(store, report):
    with closing(Snapshot(store)) as snapshot, snapshot.index() as db, snapshot.records() as records:
        index = [sorted(db.execute(query), key=str) for query in INDEXED]
        index.append(records.execute("SELECT iri, corpora, kind FROM record WHERE NOT deleted").fetchall())
        dumps = [gzip.decompress(path.read_bytes()) for path in sorted((snapshot.folder / "dumps").iterdir())]
    merged = sorted(rows(store, "SELECT * { ?s ?p ?o }"))
    # Only a rebuild can tell what has become of the last build's IRIs.
    report.findings = [f for f in report.findings if f.code not in ("vanished-iri", "moved-file")]
    return report.as_json(), quads(store), merged, index, dumps, (store / "suggestions.csv").read_bytes()


@pytest.mark.slow
@settings(max_examples=20, phases=[Phase.generate])
@given(st.lists(EDITS, min_size=3, max_size=5))
def test_any_edits_give_the_clean_result(rounds):
    with tempfile.TemporaryDirectory() as name:
        folder = write(
            Path(name),
            {
                "a/0.xml": poem(""),
                "b/0.xml": PIECE.format("Saba"),
                "ids.toml": "[red]\niri = 'https://example.org/red/{id}'\nid = '\\d+'",
            },
        )

        def built(store):
            report = build_graph(
                [folder / "a", folder / "b"],
                store=folder / store,
                authorities=[folder / "ids.toml"],
                keep_going=True,
            )
            return state(folder / store, report)

        for number, edits in enumerate(rounds):
            for path, content in edits:
                (folder / path).unlink(missing_ok=True)
                write(folder, {path: content} if content else {})
            rebuilt = built("store")
            # The first round's build is itself a clean one.
            assert number == 0 or rebuilt == built(f"clean-{number}")


def test_only_what_changed_is_lifted(build, tmp_path):
    files = {
        "c/list.xml": CONTENTS[7],
        "c/points.xml": poem('<author ref="list.xml#x"/>'),
        "c/other.xml": poem("<author>Cy</author>"),
    }
    assert build(files).report.lifted == 3
    assert build(files).report.lifted == 0
    assert build({"c/other.xml": poem("<author>Di</author>")}).report.lifted == 1
    assert build({"c/list.xml": CONTENTS[7].replace("Bo", "Eve")}).report.lifted == 2
    (tmp_path / "c/other.xml").rename(tmp_path / "c/renamed.xml")
    built = build({"c/twin.xml": poem("<author>Di</author>")})
    assert built.column("SELECT ?p { ?f tg:path ?p }") == [
        "list.xml",
        "points.xml",
        "renamed.xml",
        "twin.xml",
    ]
    (tmp_path / "c/renamed.xml").unlink()
    assert build({"c/note.txt": ""}).column("SELECT ?name { ?p a crm:E21_Person ; rdfs:label ?name }") == [
        "Di",
        "Eve",
    ]


@pytest.mark.slow
def test_a_changed_mapping_base_or_shape_counts(build):
    files = {
        "c/a.xml": poem(""),
        "own.yaml": "extends: tei\nrules: {edition: {properties: {rdfs:comment: \"'one'\"}}}",
    }
    assert build(files, mapping="own.yaml").column("SELECT ?c { ?f rdfs:comment ?c }") == ["one"]
    files["own.yaml"] = files["own.yaml"].replace("one", "two")
    assert build(files, mapping="own.yaml").column("SELECT ?c { ?f rdfs:comment ?c }") == ["two"]
    assert build(files, base="https://example.org/").column("SELECT ?f { ?f tg:path ?p }") == [
        "https://example.org/id/c/a.xml"
    ]
    files["own.ttl"] = (
        "@prefix sh: <http://www.w3.org/ns/shacl#> . [] sh:targetClass <https://w3id.org/teigraph/ns#Line> ; sh:nodeKind sh:Literal ."
    )
    report = build(files, base="https://example.org/", shapes=["own.ttl"]).report
    assert (report.lifted, report.ok) == (0, False)


@pytest.mark.parametrize("name", ["ledger.sqlite", "index.sqlite"])
def test_a_damaged_memory_of_the_last_build_is_no_obstacle(build, name):
    built = build({"c/a.xml": poem("")})
    before = quads(built.store)
    next(built.store.glob(f"generations/*/{name}")).write_bytes(b"damaged" * 1000)
    assert quads(build({"c/a.xml": poem("")}).store) == before
