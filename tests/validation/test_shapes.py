from pathlib import Path

import pytest
from lxml import etree
from support.sources import persons, rows, tei

from teigraph import UsageError, validate_sources
from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.validation.shapes import bundled_shape_files, load_shapes

FOLDER = Path(__file__).parents[1] / "shapes"
ENGINES = pytest.mark.parametrize("engine", ["pyshifty", "pyshacl"])
SHACL = "@prefix sh: <http://www.w3.org/ns/shacl#> ." + "".join(
    f"@prefix {p}: <{iri}> ." for p, iri in terms.PREFIXES.items()
)
CMO_FAULTS = tei(
    '<div type="newPieceStart"/><div type="x"><rubric type="x" subtype="x"/><date calendar="#x"/><supplied reason="x" cert="0.3"/>'
    '<seg type="x" ana="x"/><stage type="x" ana="x"/><rdg type="x"/><milestone unit="x"/><head><term type="x"/></head></div>'
    '<div type="readings" xml:id="no-vezin"><note type="x"/><lg decls="no-vezin"/>'
    '<seg type="instruction" ana="mainPartLyrics"/><seg type="information" ana="terennüm"/>'
    '<stage type="music" ana="temme mükerrer eyzan miyanHane"/><stage type="stop" ana="usul"/></div>'
    '</body><back><div type="newPieceStart"/><div type="annotations"><note type="x"/></div></back><body>',
    '<title type="x">Invented</title><note type="x"><supplied reason="omitted-in-original"/></note>',
    '<author role="x">Ada Null</author>',
)
CMO_STAGES = {
    "stop": "temme",
    "repetition": "ilaAhirihi mükerrer eyzan terennümKelevvel",
    "pointer": "eyzan miyanHane bendiSani bendiSalis haneiSani",
    "music": "usul",
}


def messages(name):
    return load_shapes([resources.ONTOLOGY / "shapes" / name]).messages


def fired(findings):
    return {finding.message.partition(" (In ")[0] for finding in findings if finding.code == "shape"}


def test_each_core_constraint_fires_at_its_line_with_both_engines():
    fast, reference = (
        validate_sources(FOLDER / "faults.xml", mapping=FOLDER / "faults.yaml", engine=engine).at_each_place()
        for engine in ("pyshifty", "pyshacl")
    )
    assert fast == reference
    assert fired(fast) == messages("core.ttl")
    expected = {
        fault.sourceline: fault.get("says") for fault in etree.parse(FOLDER / "faults.xml").iter("fault")
    }
    assert sorted((f.line, f.message[: len(expected[f.line])]) for f in fast) == sorted(expected.items())


@ENGINES
def test_each_closed_list_of_cmo_fires(build, engine):
    built = build({"c/a.xml": CMO_FAULTS}, engine=engine)
    assert fired(built.report.at_each_place()) == messages("cmo.ttl")
    assert {finding.line for finding in built.found("shape")} == {2, 4}
    assert not built.report.published


def test_a_stage_of_cmo_passes_with_just_the_values_that_its_type_allows(build):
    values = sorted({value for allowed in CMO_STAGES.values() for value in allowed.split()})
    pairs = [(kind, value) for kind in CMO_STAGES for value in values]
    lines = "\n".join(
        f'<l><stage type="{kind}" ana="{value}"><seg type="information" ana="terennüm">so</seg></stage></l>'
        for kind, value in pairs
    )
    built = build({"c/a.xml": tei(f'<div type="blockLyricsTranscription">{lines}</div>')})
    assert sorted(pairs[finding.line - 4] for finding in built.report.at_each_place()) == sorted(
        (kind, value) for kind, value in pairs if value not in CMO_STAGES[kind].split()
    )


def test_cmo_values_pass_as_lists_and_with_spaces(build):
    body = (
        '<div type=" blockLyricsTranscription"><l><date calendar="#hijri #rumi"/>'
        '<stage type="repetition" ana="#eyzan #mükerrer"><seg type="instruction " ana="terennüm">so</seg></stage></l></div>'
    )
    assert build({"c/a.xml": tei('<div type="newPieceStart"/>' + body)}).found("shape") == []


@ENGINES
def test_own_shapes_may_span_records(build, engine):
    shape = """[] a sh:NodeShape ; sh:targetSubjectsOf tg:birth ;
        sh:property [ sh:path ( tg:birth tg:earliest ) ; sh:minCount 1 ; sh:message "Date the birth." ] ."""
    files = {
        "c/a.xml": persons(
            '<persName>Ada</persName><birth when="1900"/>', "<persName>Bo</persName><birth>long ago</birth>"
        )
    }
    built = build(files | {"own.ttl": SHACL + shape}, shapes=["own.ttl"], engine=engine)
    assert [(f.file, f.line, f.message) for f in built.report.findings] == [
        ("c/a.xml", 5, "Date the birth. (In 'Bo'.)")
    ]


@pytest.mark.parametrize(
    ("text", "advice"),
    [("\nno turtle", r"own\.ttl:2: not valid Turtle"), ("<a:a> <a:a> 1 .", "has no shape")],
)
def test_wrong_shapes(build, text, advice):
    with pytest.raises(UsageError, match=advice):
        build({"c/a.xml": tei(""), "own.ttl": text}, shapes=["own.ttl"])


def test_every_class_that_we_emit_has_a_shape(example_store):
    shapes = load_shapes(bundled_shape_files()).text.decode()
    classes = rows(example_store, "SELECT DISTINCT ?class { ?s a ?class }")
    assert len(classes) > 25
    assert [name for (name,) in classes if f"#targetClass> <{name}>" not in shapes] == []
