"""The entries of `normalise`. All sources here are invented."""

import json
import re
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.sources import NAMESPACE, quads, rows, run, tei, write

from teigraph import Graph, UsageError, build_graph
from teigraph.mapping.normalising import editing
from teigraph.mapping.normalising.spelling import name_meant
from teigraph.settings.origin import SettingsFile
from teigraph.trying.normalised import normalised_xml
from teigraph.trying.trial import Request


def settings(*entries):
    """The first entry stands on line 4."""
    return '[[corpus]]\npath = "c"\nnormalise = [\n' + "".join(f"  {entry},\n" for entry in entries) + "]\n"


def normalised(source, *entries):
    """The same in a mapping and in the settings."""
    toml = (re.sub(r'(?<="): ', " = ", json.dumps(entry)) for entry in entries)
    mapping = json.dumps({"normalise": entries, "rules": {"any": {}}})
    write(Path(), {"c/a.xml": source, "own.yaml": mapping, "other.toml": settings(*toml)})
    result = normalised_xml(Request(Path("c/a.xml"), mapping="own.yaml"), False)
    assert result == normalised_xml(Request(Path("c/a.xml"), Path("other.toml")), False)
    return result.strip()


def built(files, *entries, **options):
    write(Path(), files | {"teigraph.toml": settings(*entries)})
    return build_graph(store="store", **options)


@pytest.mark.parametrize(
    ("entry", "before", "after"),
    [
        ({"match": "a | b", "rename": {"@s": "@t"}}, '<a t="0" s="1"/><b/><c s="2"/>', '<a t="1"/><b/><c s="2"/>'),
        ({"match": "a", "rename": {"@s": "@t", "@t": "@s"}}, '<a s="1" t="2"/>', '<a s="2" t="1"/>'),
        ({"match": "b/a[2]", "rename": "c"}, "<a/><a/><b><a/><a>x</a></b>", "<a/><a/><b><a/><c>x</c></b>"),
        ({"match": "a[1]", "rename": {".": "c"}}, "<a/><a/><b><a/></b>", "<c/><a/><b><c/></b>"),
        ({"match": "/r/a", "omit": True}, "1<a>x</a>2<b><a/></b>", "12<b><a/></b>"),
        ({"match": "b//a", "unwrap": True}, "<b>1<a>2<a>3</a><c/>4</a>5</b>", "<b>123<c/>45</b>"),
        ({"match": "a", "unwrap": True}, '<a xml:lang="de"><c/></a>', '<c xml:lang="de"/>'),
        ({"match": "a/@s", "omit": True}, '<a s="1"/><b s="1"/>', '<a/><b s="1"/>'),
        ({"match": "@id", "rename": "@xml:id"}, '<a id="i"/>', '<a xml:id="i"/>'),
        ({"match": "a", "set": {"@t": "b", "@u": "@none"}}, '<a u="0"><b>x</b><b>y</b></a>', '<a u="0" t="x y"><b>x</b><b>y</b></a>'),
        ({"match": "a", "set": {"@n": "sum(../a/@n)"}}, '<a n="1"/><a n="2"/>', '<a n="3"/><a n="3"/>'),
        ({"match": "a", "set": {".": "''", "@k": "''"}}, '<a k="x">y<b/></a>', "<a/>"),
        ({"match": "a", "split": ", | and "}, '<a xml:id="i">x, y and z</a>t<a>x</a>', '<a xml:id="i">x</a>, <a>y</a> and <a>z</a>t<a>x</a>'),
        ({"match": "a", "set": {".": "@k"}}, '<a k="x">y<b/></a>z', '<a k="x">x</a>z'),
        ({"match": "a", "replace": {"@k": ["\\d+", "P$0"]}}, '<a k="1 22"/><a/>', '<a k="P1 P22"/><a/>'),
        ({"match": "a", "replace": {".": [" \\(.*\\)", ""]}}, "<a>x (1)<b>y (2)</b></a> (3)", "<a>x<b>y</b></a> (3)"),
        (
            {"match": "a", "copy": "h/i[@t = 's']", "rename": "n"},
            '<h><i t="r"/></h><a xml:id="x">1</a>t<a xml:lang="de">2</a>',
            '<h><i t="r"/><i t="s"><n>1</n><n xml:lang="de">2</n></i></h><a xml:id="x">1</a>t<a xml:lang="de">2</a>',
        ),
        ({"match": "a", "copy": "/r/h", "omit": True}, '<a xml:id="x"/>t', 't<h><a xml:id="x"/></h>'),
        ({"match": "a", "copy": "ancestor::b/h"}, "<b><c><a/></c></b><a/>", "<b><c><a/></c><h><a/></h></b><a/>"),
    ],
)  # fmt: skip
def test_an_action(entry, before, after):
    assert normalised(f"<r>{before}</r>", entry) == f"<r>{after}</r>"


def test_entries_follow_each_other_and_know_declared_namespaces():
    entries = (
        {"prefix": {"my": "urn:x"}},
        {"match": "my:a", "rename": "b"},
        {"match": "b", "set": {"@n": "1"}},
    )
    assert normalised('<r xmlns:x="urn:x"><x:a/></r>', *entries) == '<r xmlns:x="urn:x"><b n="1"/></r>'


@pytest.mark.parametrize(
    ("entry", "advice"),
    [
        ('{ match = "a", renam = "b" }', "Did you mean 'rename'"),
        ('{ rename = "b" }', "no `match`"),
        ('{ match = "a" }', "does nothing"),
        ('{ match = "a[", omit = true }', "not valid XPath"),
        ('{ match = "count(a)", omit = true }', "is no pattern"),
        ('{ match = "a/..", omit = true }', "is no pattern"),
        ('{ match = "a/text()", omit = true }', "Match its element"),
        ('{ match = "a | @b", omit = true }', "an entry for each"),
        ('{ match = "my:a", omit = true }', "unknown prefix 'my'.*`prefix`"),
        ('{ match = "a", omit = "perhaps" }', "wrong form"),
        ('{ match = "a", omit = true, unwrap = true }', "Choose one"),
        ('{ match = "a", omit = true, rename = "b" }', "two entries"),
        ('{ match = "a", rename = { s = "@t" } }', "Write '@s'"),
        ('{ match = "a", rename = { "@s" = "t" } }', "Write '@t'"),
        ('{ match = "a", rename = "@t" }', "cannot become an attribute"),
        ('{ match = "a", rename = "b c" }', "is no name"),
        ('{ match = "@a", set = { "@b" = "1" } }', "Match their element"),
        ('{ match = "a", set = { "@b" = "lowr(.)" } }', "Did you mean 'lower'"),
        ('{ match = "a", replace = { "@b" = "x" } }', "a regular expression and what replaces it"),
        ('{ match = "a", replace = { "@b" = ["(", ""] } }', "no regular expression"),
        ('{ match = "a", replace = { "@b" = ["x", "$1"] } }', "no group"),
        ('{ match = "a", copy = "//b" }', "where the copy goes"),
        ('{ match = "a", copy = "b[c]" }', "where the copy goes"),
        ('{ match = "a", prefix = { p = "x" } }', "entry of its own"),
        ('{ match = "a", set = { "@when" = "1888-03-07" } }', "quotes of its own"),
        ('{ match = "a", set = { "@ref" = "people.xml#P7" } }', "quotes of its own"),
        ('"a"', "wrong form"),
        ("{}", "wrong form|no `match`"),
    ],
)
def test_a_wrong_entry_stops_the_command_with_its_line(entry, advice):
    line = "" if entry == "{}" else ":5"
    with pytest.raises(UsageError, match=rf"^teigraph\.toml{line}: .*({advice})"):
        built({"c/a.xml": tei("")}, '{ match = "b", omit = true }', entry)


@pytest.mark.parametrize("entries", ["\n  - {match: a, omitt: true}", "\n  match: a", "\n  - a"])
def test_a_wrong_entry_of_a_mapping(build, entries):
    with pytest.raises(UsageError, match=r"^own\.yaml:[23]: "):
        build({"c/a.xml": tei(""), "own.yaml": f"extends: tei\nnormalise:{entries}"}, mapping="own.yaml")


def test_the_lines_of_entries_in_each_form_of_toml():
    text = (
        '# normalise = [1]\n[[corpus]]\ntitle = "normalise"\nnormalise = [{ a = ["[", "]"] },\n # ],\n {b = {}},]\n'
        "[[corpus]]\n[[corpus.normalise]]\n[corpus.normalise.set]\n[[ corpus.normalise ]]\n"
    )
    assert SettingsFile(None, text).lines_of_items("normalise") == [4, 6, 8, 10]


def test_an_entry_without_effect_draws_a_finding():
    report = built(
        {"c/a.xml": tei('<p n="1">x <name ref="who:a">A</name></p>'), "c/b.xml": tei("")},
        '{ match = "q", omit = true }',
        '{ match = "p", rename = { "@m" = "@n" } }',
        '{ match = "p", rename = "ab" }',
        '{ prefix = { whom = "https://example.org/" } }',
        '{ prefix = { who = "https://example.org/" } }',
    )
    idle = [
        (f.severity, f.line, re.search("matched nothing|changed nothing|prefix", f.message)[0])
        for f in report.findings
    ]
    assert idle == [
        ("warning", 4, "matched nothing"),
        ("warning", 5, "changed nothing"),
        ("warning", 7, "prefix"),
    ]
    assert rows("store", "SELECT DISTINCT ?x { ?s crm:P67_refers_to ?x }") == [("https://example.org/a",)]


@pytest.mark.parametrize(
    ("action", "words"),
    [
        ('set = { "@type" = "person" }', "gave nothing"),
        ('replace = { "@key" = ["1", "2"] }', "changed no @key"),
    ],
)
def test_an_idle_action_beside_a_working_one(action, words):
    report = built(
        {"c/a.xml": tei('<p key="1">x</p>')}, f'{{ match = "p", rename = {{ "@key" = "@n" }}, {action} }}'
    )
    assert [(finding.code, words in finding.message) for finding in report.findings] == [("idle-entry", True)]


@pytest.mark.parametrize(
    ("name", "meant"),
    [
        ("placName", "placeName"),
        ("persname", "persName"),
        ("@refs", "@ref"),
        ("persona", ""),
        ("@rend", ""),
        ("my-own", ""),
    ],
)
def test_a_slip_in_a_new_name_is_found(name, meant):
    assert name_meant(name) == meant


def test_findings_name_a_misspelt_name_and_quote_the_pointer_of_the_source():
    report = built(
        {"c/a.xml": tei('<p><persName key="77">Zed</persName> <rs>Aby</rs></p>')},
        """{ match = "persName", rename = { "@key" = "@ref" }, replace = { "@ref" = ['^(.+)$', '#P$1'] } }""",
        '{ match = "rs", rename = "placName" }',
    )
    said = {finding.code: finding.message for finding in report.findings}
    assert said["dangling-pointer"].startswith("'77' points at nothing: this file has no xml:id 'P77'")
    assert said["idle-entry"].endswith("Did you mean placeName?")
    assert "reaches no entry: '77'" in report.checkup.lost[0].message


def test_a_pointer_is_looked_up_anew_after_an_entry_has_changed_the_tree():
    files = {"c/a.xml": tei('<p n="x" corresp="a.xml#x">Words</p>')}
    report = built(
        files,
        '{ match = "p[not(find(@corresp))]", set = { "@xml:id" = "@n" } }',
        """{ match = "p[find(@corresp)]", set = { "@type" = "'found'" } }""",
    )
    assert [finding.code for finding in report.findings] == []


def test_entries_without_rules_are_refused(build):
    with pytest.raises(UsageError, match=r"own\.yaml:1: .*extends: tei"):
        build({"c/a.xml": tei(""), "own.yaml": "normalise: [{match: p, omit: true}]"}, mapping="own.yaml")


REGISTER = tei(
    '<listPerson><human id="P7"><persName>Ada Null</persName></human><human><persName>Ben Void</persName></human></listPerson>'
)
ENTRIES = (
    '{ match = "human", rename = { "." = "person", "@id" = "@xml:id" } }',
    '{ prefix = { p = "people.xml#P$1" } }',
)


def test_entries_hold_for_a_file_that_a_pointer_reaches():
    report = built(
        {"c/a/a.xml": tei('<p><persName ref="p:7">she</persName></p>'), "c/people.xml": REGISTER}, *ENTRIES
    )
    assert report.findings == []
    query = "SELECT ?l { ?p a tg:Passage ; crm:P67_refers_to [ rdfs:label ?l ; tg:describedIn [] ] }"
    assert rows("store", query) == [("Ada Null",)]


def test_a_reached_file_gets_the_entries_of_its_own_mapping(build):
    own = "extends: tei\ndetect: //human\nnormalise: [{match: human, rename: {.: person, '@id': '@xml:id'}}]"
    files = {"c/a.xml": tei('<p><persName ref="b.xml#P7"/>x</p>'), "c/b.xml": REGISTER, "own.yaml": own}
    result = build(files, mappings=["own.yaml"])
    assert result.column("SELECT ?l { ?p a tg:Passage ; crm:P67_refers_to/rdfs:label ?l }") == ["Ada Null"]


def test_each_text_of_a_corpus_gets_the_entries_of_its_mapping_once(build):
    own = "extends: tei\ndetect: descendant::hi\nnormalise: [{match: p, replace: {.: ['x', 'xy']}}]"
    texts = tei("<p><hi>x</hi></p>") + tei("<p>x2</p>")
    files = {"c/a.xml": f"<teiCorpus {NAMESPACE}><teiHeader/>{texts}</teiCorpus>", "own.yaml": own}
    assert build(files, mappings=["own.yaml"]).column("SELECT ?t { ?p tg:text ?t }") == ["x2", "xy"]


@pytest.mark.parametrize("gap", [0, 70_000])
def test_explain_and_findings_give_both_lines(gap):
    body = "\n" * gap + '<p>x</p>\n<from>Ada Null</from>\n<on d="1850-02-30">x</on>'
    place = "teiHeader/profileDesc/correspDesc/correspAction[@type = 'sent']"
    report = built(
        {"c/a.xml": tei(body)},
        f'{{ match = "from", copy = "{place}", rename = "persName" }}',
        f'{{ match = "on", copy = "{place}", rename = {{ "." = "date", "@d" = "@when" }} }}',
    )
    (finding,) = report.findings
    assert (finding.file, finding.line) == ("c/a.xml", gap + 6) and "teigraph.toml:5" in finding.message
    with Graph("store") as graph:
        ((letter,),) = rows("store", "SELECT ?l { ?l a tg:Letter }")
        (sender,) = [entry for entry in graph.explain(letter) if "sender" in entry[0]]
    assert sender[2:4] == ("c/a.xml", gap + 5) and sender[4].endswith(", normalised by teigraph.toml:4)")


def test_a_copy_from_an_included_file_keeps_that_file():
    include = '<include xmlns="http://www.w3.org/2001/XInclude" href="part.xml"/>'
    files = {"c/a.xml": tei(include), "c/part.xml": f'<div {NAMESPACE}><p>x</p>\n<on when="x"/></div>'}
    report = built(files, '{ match = "on", copy = "teiHeader/profileDesc/creation", rename = "date" }')
    assert [(finding.file, finding.line) for finding in report.findings] == [("c/part.xml", 2)]


def test_an_omitted_root_leaves_the_file_out():
    files = {"c/a.xml": tei("<p>kept</p>"), "c/b.xml": tei("<p>secret</p>", "Draft")}
    report = built(files, """{ match = "TEI[.//title = 'Draft']", omit = true }""")
    assert [(f.code, f.file) for f in report.findings] == [("skipped", "c/b.xml")]
    assert not any("b.xml" in quad for quad in quads("store"))


def test_a_changed_entry_lifts_its_corpus_again():
    files = {"c/a.xml": tei("<p>one</p><ab>two</ab>")}
    for name, kept in (("p", "two"), ("ab", "one")):
        built(files, f'{{ match = "{name}", omit = true }}')
        assert rows("store", "SELECT ?t { ?p tg:text ?t }") == [(kept,)]
    assert build_graph(store="store").lifted == 0


@pytest.mark.slow
def test_try_prints_the_result():
    write(
        Path(),
        {"c/a.xml": tei("<para>x</para>"), "teigraph.toml": settings('{ match = "para", rename = "p" }')},
    )
    assert etree.fromstring(run("try", "c/a.xml", "--normalised").stdout).findtext(".//{*}body/{*}p") == "x"
    explained = run("try", "c/a.xml", "--normalised", "--explain").stdout
    assert "<!-- a.xml:4, normalised by teigraph.toml:4 --><p>" in explained


TREES = st.recursive(
    st.sampled_from(["", "x", " y "]),
    lambda inner: st.tuples(st.sampled_from("ab"), st.lists(inner, max_size=3)).map(
        lambda part: f"<{part[0]}>{''.join(part[1])}</{part[0]}>"
    ),
)


@given(st.lists(TREES, max_size=4), st.booleans())
def test_removing_elements_keeps_the_words_around_them(parts, keeps_content):
    root = etree.fromstring(f"<r>{''.join(parts)}</r>")
    expected = root.xpath(".//text()" if keeps_content else ".//text()[not(ancestor::a)]")
    for element in root.findall(".//a"):
        editing.remove(element, keeps_content)
    assert "".join(root.itertext()) == "".join(expected) and root.find(".//a") is None
