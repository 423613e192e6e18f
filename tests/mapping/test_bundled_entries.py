"""The bundled entries and private names serve the bundled rules alone. All sources here are invented."""

import re
from pathlib import Path

import pytest
from support.sources import NAMESPACE, Built, quads, rows, tei, write

from teigraph import build_graph
from teigraph.mapping.normalising.entries import CompiledEntry

PREFIX = "prefixes: {ex: 'https://example.org/'}\n"
HEAD = f"extends: tei\n{PREFIX}"
# The bundled entries turn 'city' into 'place', and 'fictitious' into 'fictional'.
SETTING = (
    '<profileDesc><settingDesc><setting><name type="city">Fenby</name></setting></settingDesc></profileDesc>'
)
CAST = '<listPerson type="fictitious"><person><persName>Ada Null</persName></person></listPerson>'
STORY = tei(f"<p>Once.</p>{CAST}", header=SETTING)
SEEN = "SELECT DISTINCT ?seen { ?s <https://example.org/seen> ?seen }"
CHARACTERS = "SELECT ?name { ?s a tg:Character ; rdfs:label ?name }"
SCENES = "SELECT ?name { ?s crm:P7_took_place_at/rdfs:label ?name }"


def seeing(select, value="@type"):
    return f'rules:\n  mine: {{select: "{select}", subject: $file, properties: {{"ex:seen": {{string: "{value}"}}}}}}\n'


def with_own(build, own, files=None):
    return build((files or {"c/a.xml": STORY}) | {"own.yaml": own}, mapping="own.yaml")


def test_the_bundled_rules_see_one_form(build):
    creation = '<profileDesc><creation><name type="city">Moor End</name></creation></profileDesc>'
    other = tei(
        "<p>Twice.</p>" + CAST.replace("fictitious", "characters").replace("Ada", "Ben"), header=creation
    )
    result = build({"c/a.xml": STORY, "c/b.xml": other})
    assert result.column(CHARACTERS) == ["Ada Null", "Ben Null"] and result.column(SCENES) == ["Fenby"]
    assert result.column("SELECT ?name { ?s tg:origin/rdfs:label ?name }") == ["Moor End"]


WAYS_TO_LOOK = """
variables: {kind: //listPerson/@type, nodes: //listPerson}
rules:
  tei-character:
    let: {mine: ../@type}
    properties:
      ex:key: {string: ../@type}
      ex:let: {string: $mine}
      ex:bundled-let: {string: $names/../../@type}
  mine:
    select: //listPerson
    properties:
      ex:rule: {string: "@type"}
      ex:predicate: {select: "//listPerson[@type = 'fictitious']", string: "@type"}
      ex:variable: {string: $kind}
      ex:nodes: {select: $nodes, string: "@type"}
      ex:bundled-variable: {string: $tei-characters/../@type}
      ex:function: {string: "without(., person)/@type"}
"""


def test_own_xpaths_see_the_source_as_written(build):
    result = with_own(build, HEAD + WAYS_TO_LOOK)
    seen = result.rows("SELECT ?p ?o { ?s ?p ?o FILTER STRSTARTS(STR(?p), 'https://example.org/') }")
    ways = re.findall(r"ex:([\w-]+)", WAYS_TO_LOOK)
    assert set(seen) == {(f"https://example.org/{way}", "fictitious") for way in ways}
    assert result.column(CHARACTERS) == ["Ada Null"]


def test_an_overridden_select_sees_the_source_and_the_other_keys_see_one_form(build):
    own = "rules: {tei-recording: {select: \"//setting[name/@type = 'city']\"}}"
    assert with_own(build, HEAD + own).column(SCENES) == ["Fenby"]


def test_a_replaced_variable_sees_the_source(build):
    own = "variables: {tei-characters: \"//listPerson[@type = 'fictitious']/person\"}"
    assert with_own(build, HEAD + own).column(CHARACTERS) == ["Ada Null"]


def test_a_standalone_mapping_sees_the_source(build):
    result = with_own(build, PREFIX + seeing("//listPerson | //name"))
    assert result.column(SEEN) == ["city", "fictitious"] and result.column(CHARACTERS) == []


def test_own_entries_of_a_mapping_come_first_and_are_seen(build):
    entry = "normalise: [{match: listPerson, rename: {'@kind': '@type'}}]\n"
    files = {"c/a.xml": STORY.replace('type="fictitious"', 'kind="characters"')}
    result = with_own(build, HEAD + entry + seeing("//listPerson"), files)
    assert result.column(SEEN) == ["characters"] and result.column(CHARACTERS) == ["Ada Null"]


def test_own_entries_of_a_corpus_come_first_and_are_seen():
    entry = """{ match = "listPerson", set = { "@type" = "'characters'" } }"""
    settings = f'[[corpus]]\npath = "c"\nmapping = "own.yaml"\nnormalise = [{entry}]\n'
    write(Path(), {"c/a.xml": STORY, "own.yaml": HEAD + seeing("//listPerson"), "teigraph.toml": settings})
    build_graph(store="store")
    assert rows("store", SEEN) == [("characters",)] and rows("store", CHARACTERS) == [("Ada Null",)]


@pytest.mark.parametrize("head", [HEAD, PREFIX], ids=["extending", "standalone"])
@pytest.mark.parametrize("own_cast", ["", CAST], ids=["unchanged", "changed"])
def test_a_file_that_a_pointer_reaches_is_seen_as_written(build, head, own_cast):
    """The bundled mapping reads that file, whatever reads the one that points."""
    files = {
        "c/a.xml": tei(f'<p><rs ref="b.xml#ada">she</rs></p>{own_cast}'),
        "c/b.xml": tei(CAST.replace("fictitious", "characters").replace("<person>", '<person xml:id="ada">')),
        "own.yaml": f"{head}detect: //rs\n" + seeing("//rs", "target(@ref)/../@type"),
    }
    result = build(files, mappings=["own.yaml"])
    assert result.column(SEEN) == ["characters"] and "Ada Null" in result.column(CHARACTERS)


def test_each_text_of_a_corpus_is_seen_as_written(build):
    second = tei("<p>Twice.</p>" + CAST.replace("fictitious", "characters").replace("Ada", "Ben"), "Second")
    files = {"c/a.xml": f"<teiCorpus {NAMESPACE}><teiHeader>{SETTING}</teiHeader>{STORY}{second}</teiCorpus>"}
    result = with_own(build, HEAD + seeing(".//listPerson | .//name"), files)
    query = "SELECT ?seen { ?s <https://example.org/seen> ?seen }"
    assert result.column(query) == ["characters", "city", "city", "fictitious"]
    assert result.column(CHARACTERS) == ["Ada Null", "Ben Null"]


@pytest.mark.parametrize("form", ["{}", f"<teiCorpus {NAMESPACE}><teiHeader/>{{}}</teiCorpus>"])
def test_the_bundled_entries_change_no_iri(build, monkeypatch, form):
    # The IRI of a note follows from all that it holds, and that of what stands in an entry from its first child.
    story = tei(
        f"<div><p>Once.<note>See {CAST}</note></p><entry><note>{CAST}</note></entry></div>", header=SETTING
    )
    own = HEAD + 'rules:\n  mine: {select: ".//*", properties: {"ex:seen": {string: local-name()}}}'
    files, query = {"c/a.xml": form.format(story)}, "SELECT ?s ?seen { ?s <https://example.org/seen> ?seen }"
    made = "SELECT ?s { VALUES ?class { tg:Note crm:E5_Event tg:SourceFile lrmoo:F1_Work } ?s a ?class }"
    result = with_own(build, own, files)
    iris, bundled = result.rows(query), result.rows(made)
    assert {"name", "setting", "listPerson", "note", "div"} <= {name for _, name in iris}
    assert result.column(SCENES) == ["Fenby"] and any("/setting~" in iri for (iri,) in bundled)

    monkeypatch.setattr(CompiledEntry, "apply", lambda *_: False)
    absent = Built(Path("absent"), files, mapping="own.yaml", workers=1)
    assert absent.column(SCENES) == [] and absent.column(CHARACTERS) == []
    assert absent.rows(query) == iris and absent.rows(made) == bundled


NAMES = tei(
    "<p>Once.</p>",
    titled='<author>Fenby University Library</author><author type="corporate">The Mill</author>'
    "<author>Ada Null <email>ada@example.org</email></author>",
)
OWN_NAMES = {
    "rule": "rules:\n  _body-by-its-words: {string: \"'mine'\"}\n"
    "  mine: {select: ., subject: $file, properties: {'ex:seen': {rule: _body-by-its-words}}}",
    "variable": "variables: {_types-of-subtitle: \"'mine'\"}\n" + seeing(".", "$_types-of-subtitle"),
    "let": "rules: {person-name: {let: {_particulars: \"'mine'\"}, properties: {'ex:seen': {string: $_particulars}}}}",
    "let of the same rule": "rules:\n"
    "  name-of-thing: {let: {_particulars: \"'mine'\"}, properties: {'ex:seen': {string: $_particulars}}}",
    "let like a variable": "rules:\n"
    "  agent: {let: {_types-of-subtitle: \"'mine'\"}}\n"
    "  mine: {select: ., let: {_types-of-subtitle: \"'mine'\"}, properties: {'ex:seen': {string: $_types-of-subtitle}}}",
    "variable like a let": "variables: {_particulars: \"'mine'\"}\n"
    "rules: {person-name: {properties: {'ex:seen': {string: $_particulars}}}}",
}


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return quads(Built(tmp_path_factory.mktemp("plain"), {"c/a.xml": NAMES}).store)


@pytest.mark.parametrize("kind", OWN_NAMES)
def test_an_own_name_like_a_private_one_is_another_name(build, plain, kind):
    result = with_own(build, HEAD + OWN_NAMES[kind], {"c/a.xml": NAMES})
    assert result.column(SEEN) == ["mine"] and result.report.findings == []
    assert {quad for quad in quads(result.store) if "example.org/seen" not in quad} == plain
    groups = result.column("SELECT ?name { ?s a crm:E74_Group ; rdfs:label ?name }")
    assert groups == ["Fenby University Library", "The Mill"]
    assert result.column("SELECT ?name { ?s a crm:E21_Person ; rdfs:label ?name }") == ["Ada Null"]


@pytest.mark.parametrize(
    ("name", "own"),
    [
        ("_body-by-its-words", "rules: {mine: {select: //author, rule: _body-by-its-words}}"),
        ("_types-of-subtitle", "rules: {mine: {select: ., properties: {'ex:seen': $_types-of-subtitle}}}"),
        ("_particulars", "rules: {name-of-thing: {properties: {'ex:seen': $_particulars}}}"),
    ],
)
def test_a_private_name_that_is_called_or_read_draws_a_note(build, name, own):
    result = with_own(build, HEAD + own, {"c/a.xml": NAMES})
    (note,) = result.report.findings
    assert (note.severity, note.code, note.file, note.line) == ("info", "private-name", "own.yaml", 3)
    assert f"'{name}'" in note.message
