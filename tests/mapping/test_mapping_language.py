import json

import jsonschema
import pytest
import yaml
from support.sources import persons, tei

from teigraph import Graph, UsageError
from teigraph.mapping.functions.registry import FUNCTIONS, function, local_function
from teigraph.mapping.model import Mapping
from teigraph.system import resources

OWN = "extends: tei\ndetect: true()\nrules:\n"
SCHEMA = json.loads((resources.MAPPINGS / "schema.json").read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("rule", "advice"),
    [
        ("selct: //l", "Did you mean 'select'"),
        ("type: lrmo:F1_Work", "Did you mean 'lrmoo'"),
        ("text: edted(.)", "Did you mean 'edited'"),
        ("text: $wrok", r"Did you mean '\$work'"),
        ("rule: agnet", "Did you mean 'agent'"),
        ("text: l[", "not valid XPath"),
        ("text: lookup('role', .)", "Did you mean 'roles'"),
        ("text: replace(., '(', '')", "no regular expression"),
        ("text: fold()", "takes 1 arguments"),
        ("text: [", "YAML"),
    ],
)
def test_a_wrong_rule_is_refused_with_its_line(build, rule, advice):
    with pytest.raises(UsageError, match=rf"own\.yaml:[56]: .*{advice}"):
        build({"c/a.xml": tei(""), "own.yaml": f"{OWN}  mine:\n    {rule}\n"}, mapping="own.yaml")


def test_override_remove_and_trace(build):
    own = (
        OWN + "  edition: null\n  person:\n    properties:\n      tg:gender: null\n      rdfs:comment: age\n"
    )
    built = build(
        {
            "c/a.xml": persons("<persName>Ada Null</persName><sex>f</sex>\n<age>9</age><age/>"),
            "own.yaml": own,
        },
        mappings=["own.yaml"],
    )
    ((person, age),) = built.rows("SELECT ?p ?age { ?p rdfs:label 'Ada Null' ; rdfs:comment ?age }")
    assert age == "9"
    assert built.rows("SELECT * { ?s tg:gender|tg:path ?o }") == []
    with Graph(built.store) as graph:
        assert ('"9"', "c/a.xml", 5, "person (own.yaml:8)") in [entry[1:] for entry in graph.explain(person)]


def test_a_rule_that_matches_nothing_is_reported(build):
    built = build(
        {
            "c/a.xml": tei("<l>x</l>"),
            "own.yaml": OWN + "  mine:\n    select: //stanza\n    type: tg:LineGroup\n",
        },
        mapping="own.yaml",
    )
    assert [(finding.severity, finding.line) for finding in built.found("idle-rule")] == [("warning", 4)]


def test_unread_elements_are_listed(build):
    built = build({"c/a.xml": persons("<persName>Ada Null</persName>\n<hobby>none</hobby>")}, unread=True)
    unread = " ".join(finding.message for finding in built.found("unread"))
    assert "hobby" in unread and "persName" not in unread


def test_repeats_changes_no_result(build):
    rule = "  mine:\n    select: //hi\n    repeats: true\n    subject: mint('x', ., ../@n)\n    label: {string: ../@n}\n    type: skos:Concept\n"
    built = build(
        {f"c/{n}.xml": tei(f'<p n="{n}"><hi>same</hi></p>') for n in (1, 2)} | {"own.yaml": OWN + rule},
        mapping="own.yaml",
    )
    assert built.column("SELECT ?l { ?c a skos:Concept ; rdfs:label ?l }") == ["1", "2"]


def test_a_replay_heeds_the_prefixes_of_each_file(build, tmp_path):
    (tmp_path / "m.yaml").write_text(
        "rules:\n  mine: {select: //hi, repeats: true, subject: '@ref', label: .}\n"
    )
    declared = '<prefixDef ident="rel" matchPattern="(.+)" replacementPattern="https://example.org/$1"/>'
    headers = {"a": "", "b": f"<teiHeader>{declared}</teiHeader>"}
    built = build(
        {
            f"c/{name}.xml": f'<TEI>{header}<hi ref="rel:x">same</hi></TEI>'
            for name, header in headers.items()
        },
        mapping=str(tmp_path / "m.yaml"),
    )
    assert len(built.rows("SELECT ?x { ?x rdfs:label 'same' }")) == 2


def test_the_schema_is_current():
    assert Mapping.model_json_schema() == SCHEMA, (
        "CONTRIBUTING.md says how to write mappings/schema.json anew"
    )


@pytest.mark.parametrize("file", resources.rule_files(), ids=lambda file: file.name)
def test_bundled_mappings_fit_the_schema(file):
    validator = jsonschema.Draft202012Validator(SCHEMA)
    assert [
        error.message
        for error in validator.iter_errors(yaml.load(file.read_text(encoding="utf-8"), yaml.SafeLoader))
    ] == []
    assert not validator.is_valid({"rules": {"mine": {"selct": "x"}}})


@pytest.mark.parametrize(
    ("register", "look"),
    [
        (function, lambda run, node: node.getparent().get("n")),
        (local_function, lambda run, node: run.source.document.path),
    ],
)
def test_a_new_function_cannot_spoil_a_replay(build, tmp_path, register, look):
    def probe(run, node):
        return look(run, node)

    register(probe)
    (tmp_path / "m.yaml").write_text(
        "rules:\n  mine: {select: //hi, repeats: true, subject: \"mint('x', probe())\", label: .}\n"
    )
    try:
        built = build(
            {f"c/{n}.xml": tei(f'<p n="{n}"><hi>same</hi></p>') for n in (1, 2)},
            mapping=str(tmp_path / "m.yaml"),
        )
    finally:
        del FUNCTIONS["probe"]
    assert len(built.rows("SELECT ?x { ?x rdfs:label 'same' }")) == 2
