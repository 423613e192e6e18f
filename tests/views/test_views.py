"""Views files: their paths, how a project's extend ours, and what a wrong one is told."""

import json
import re

import jsonschema
import pyoxigraph as ox
import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st
from support.needs import ROOT
from support.sources import poem, rows, write

from teigraph.diagnostics.errors import UsageError
from teigraph.rdf import terms
from teigraph.store.describing import stepping
from teigraph.system import resources
from teigraph.views import model
from teigraph.views.declared import OTHER_KIND
from teigraph.views.loading import BUNDLED, bundled_views, load_views
from teigraph.views.names import Names
from teigraph.views.paths import parse_path

NAMES = Names({"x": "x:"}, {"onward": "x:p|x:q"})
STORE = ox.Store()
STORE.load(
    "@prefix x: <x:> . x:1 x:p x:2, x:3 . x:2 x:p x:1 ; x:q x:4 ; a x:C . x:3 x:q x:4 . x:4 x:p x:5 .",
    ox.RdfFormat.TURTLE,
)
PATHS = st.recursive(
    st.sampled_from(["x:p", "x:q", "^x:p", "^x:q"]),
    lambda inner: (
        st.builds("{}{}{}".format, inner, st.sampled_from("/|"), inner)
        | st.builds("({}){}".format, inner, st.sampled_from("?*+"))
    ),
    max_leaves=6,
)


def reached(text):
    return {node.value for node in NAMES.path(text).follow(ox.NamedNode("x:1"), stepping(STORE))}


@given(PATHS)
def test_a_path_means_what_it_means_in_sparql(text):
    for written in (text, NAMES.path(text).as_sparql("<{}>".format)):
        assert reached(text) == {
            row[0].value for row in STORE.query(f"PREFIX x: <x:> SELECT ?o {{ x:1 {written} ?o }}")
        }


@pytest.mark.parametrize(
    ("text", "numbers"),
    [
        (".", "1"),
        ("x:p[a x:C]", "2"),
        ("x:p[!a x:C]", "3"),
        ("x:p[x:p]/$onward", "14"),
        ("x:p[!x:p]", "3"),
        ("x:q || x:p || .", "23"),
        ("<x:p>/x:q", "4"),
    ],
)
def test_conditions_and_fallbacks(text, numbers):
    assert reached(text) == {f"x:{number}" for number in numbers}


@given(st.lists(st.sampled_from(["x:p", "y:p", "$onward", "$no", "a", *"^/|?*+()[]!.<> :"])).map("".join))
def test_any_text_is_a_path_or_is_told_why_not(text):
    try:
        reached(text)
    except ValueError as error:
        assert re.search("Write|Declare|Define|Give|Name", str(error))


def own(tmp_path, text):
    return load_views([write(tmp_path, {"own.yaml": text}) / "own.yaml"])


def test_a_project_adds_replaces_and_takes_away(tmp_path):
    views = own(
        tmp_path,
        """
        prefixes: {dr: "https://example.org/drama#"}
        kinds:
          actor: {classes: dr:Actor, like: person, sections: {born: null}}
          work: {sections: {facts: {facts: [dr:mood]}, cast: {values: dr:character, before: text}, parts: null}}
          group: null
        facets: {usul: null}
        title: [dr:name]
        texts: dr:speech
        """,
    )
    ours = bundled_views()
    assert views.kind_of([terms.term("crm:E21_Person"), "<https://example.org/drama#Actor>"]) == "actor"
    assert set(ours.kinds["person"].sections) - set(views.kinds["actor"].sections) == {"born"}
    assert list(views.kinds["work"].sections) == [
        "facts",
        "cast",
        "text",
        "notation",
        "details",
        "on-the-map",
        "characters",
        "ties",
        "attributions",
        "contributions",
        "movements",
        "transmission",
    ]
    assert views.kinds["work"].sections["facts"].facts[:-1] == ours.kinds["work"].sections["facts"].facts
    assert "group" not in views.kinds and "usul" not in views.facets
    assert [list(map(views.compact, iris)) for iris in (views.model.title, views.model.texts)] == [
        ["rdfs:label", "dr:name"],
        ["dr:speech"],
    ]


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("- a", 1, "a set of keys"),
        ("kinds: [\n", 2, "not valid YAML"),
        ("\nkind: {}", 2, "Did you mean 'kinds'"),
        ("\nkinds: [a]", 2, "a set of keys"),
        ("kinds:\n  play: tg:Line", 2, "a set of keys"),
        ("kinds:\n  works:\n    plural: x", 2, "no `classes`.*Did you mean 'work'"),
        ("kinds:\n  play:\n    classes: dr:Play", 3, "prefix 'dr' is unknown"),
        ("kinds:\n  play:\n    classes: https://example.org/Play", 3, "IRI in < >"),
        ("kinds:\n  a play:\n    classes: tg:Line", 2, "part of addresses"),
        ("kinds:\n  play:\n    like: persn", 3, "Did you mean 'person'"),
        ("kinds:\n  work:\n    records: some", 3, "'all', 'described' or 'none'"),
        ("kinds:\n  work:\n    sections:\n      x: {heading: X}", 4, "exactly one of"),
        ("kinds:\n  work:\n    sections:\n      x: {table: .}", 4, "`columns`"),
        ("kinds:\n  work:\n    sections:\n      x: {message: X, before: txt}", 4, "Did you mean 'text'"),
        (
            "kinds:\n  work:\n    sections:\n      facts:\n        facts:\n          - tg:n\n          - tg:n/",
            7,
            "ends where",
        ),
        ("facets:\n  x: {label: X}", 2, "lacks the key 'path'"),
        ("facets:\n  page: tg:page", 2, "Choose another"),
        ("facets:\n  x: tg:n[tg:n]", 2, "must also be SPARQL"),
        ("facets:\n  x:\n    path: tg:n\n    kinds: [wrk]", 4, "Did you mean 'work'"),
        ("paths:\n  a: $a/tg:n", 2, "contains itself"),
        ("summary:\n  - $level", 2, "Did you mean 'levels'"),
        ("prefixes:\n  tg: https://example.org/", 2, "already stands for"),
        ("prefixes:\n  dr: drama", 2, "no IRI"),
        ("dublin_core:\n  author: tg:n", 2, "'creator'"),
        ("wording:\n  tg:n: [a]", 2, "one line of text"),
        ("wording:\n  n: number", 2, "no single term"),
    ],
)
def test_wrong_views(tmp_path, text, line, words):
    with pytest.raises(UsageError, match=rf"own\.yaml:{line}: .*{words}"):
        own(tmp_path, text)


@pytest.mark.parametrize(
    ("setting", "name", "text"),
    [("views", "own.yaml", "\nkind: {}"), ("ontologies", "own.ttl", "\n<x:a> <x:b> .")],
)
def test_a_wrong_file_stops_the_build_before_it_writes(build, tmp_path, setting, name, text):
    with pytest.raises(UsageError, match=f"{name}:2: "):
        build({"c/a.xml": poem(""), name: text}, **{setting: [tmp_path / name]})
    assert not (tmp_path / "store").exists()


def test_a_question_with_an_unknown_kind(example_store, tmp_path):
    write(tmp_path, {"own.rq": "\n# param: x (persn) Who.\nSELECT * { VALUES ?x { UNDEF } }"})
    with pytest.raises(UsageError, match=r"own\.rq:2: unknown kind 'persn'. Did you mean 'person'"):
        rows(example_store, "own.rq")


def test_no_class_of_the_bundled_mappings_passes_for_a_projects():
    text = "".join(file.read_text(encoding="utf-8") for file in resources.rule_files())
    classes = set(re.findall(rf"\b(?:{'|'.join(terms.PREFIXES)}):(?![PR]\d)[A-Z][\w-]*", text))
    assert len(classes) > 30
    assert {name for name in classes if bundled_views().kind_of([terms.term(name)]) == OTHER_KIND} == set()


def test_our_views_fit_their_schema():
    schema = json.loads((resources.ONTOLOGY / "views.schema.json").read_bytes())
    jsonschema.validate(yaml.safe_load(BUNDLED.read_bytes()), schema)


def test_the_schema_and_the_manual_keep_up():
    schema = model.ViewsFile.model_json_schema()
    assert json.loads((resources.ONTOLOGY / "views.schema.json").read_bytes()) == schema
    manual = (ROOT / "docs/views.md").read_text(encoding="utf-8")
    keys = {key for entry in (schema, *schema["$defs"].values()) for key in entry["properties"]}
    assert {key for key in keys if f"`{key}`" not in manual} == set()


def test_a_group_of_steps_can_be_taken_backwards():
    def parsed(text):
        return parse_path(text, str, None).as_sparql(str)

    assert parsed("^(a:b/(^a:c|a:d+))") == "(((^a:d)+|a:c)/^a:b)"
    with pytest.raises(ValueError, match="before each step"):
        parsed("^(a:b[a:c])")
