"""The graph checks itself across records. All persons and libraries here are invented."""

import pytest
from support.sources import persons, poem, tei

from teigraph import Graph

RED = {"ids.toml": "[red]\niri = 'https://example.org/red/{id}'\nid = '\\d+'\n"}
ADA = '<persName>Ada</persName><idno type="URI">https://example.org/ada</idno>'


def copy(library):
    identifier = f'<repository>{library}</repository><idno type="URI">https://example.org/ms/1</idno>'
    return tei("<p/>", source=f"<msDesc><msIdentifier>{identifier}</msIdentifier></msDesc>")


def only(built, code):
    (finding,) = built.report.findings
    assert (finding.severity, finding.code) == ("warning", code)
    return finding.message


def test_two_kinds_are_reported_and_one_stays(build):
    name = '<p><{0} ref="https://example.org/1">Fenby</{0}></p>'
    files = {
        f"c/{n}.xml": tei(name.format(tag)) for n, tag in enumerate(("persName", "placeName", "placeName"))
    }
    built = build(files)
    assert "a person (c/0.xml:4) and a place (c/1.xml:4)" in only(built, "two-kinds")
    assert built.column("SELECT ?c { <https://example.org/1> a ?c }") == [
        "http://www.cidoc-crm.org/cidoc-crm/E53_Place"
    ]


def test_two_keepers(build):
    message = only(build({"c/a.xml": copy("North Library"), "c/b.xml": copy("South Library")}), "two-keepers")
    assert "'North Library' (c/a.xml:2) and 'South Library' (c/b.xml:2)" in message


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ('<birth when="1400"/>', '<birth when="1800"/>'),
        ('<birth when="1400"/>', '<death when="1600"/>'),
        ('<birth when="1400"/>', '<death when="1390"/>'),
        ('<floruit when="1500"/>', '<death when="1450"/>'),
    ],
)
def test_lives_that_are_not_one(build, one, other):
    message = only(build({"c/a.xml": persons(ADA + one), "c/b.xml": persons(ADA + other)}), "impossible-life")
    assert "c/a.xml:4" in message and "c/b.xml:4" in message and "'Ada'" in message


def test_rival_and_open_dates_are_no_conflict(build):
    rivals = '<birth><date when="1200"/><date when="1400"/></birth><death notAfter="1700"/>'
    files = {"c/a.xml": persons(ADA + rivals), "c/b.xml": persons(ADA + '<birth when="1405"/>')}
    assert build(files).report.findings == []


@pytest.mark.parametrize(
    ("names", "codes"),
    [
        (["Ada Null", "Bruno Void", "Cora Quill", "Piers Inkpen"], ["unlike-names"]),
        (["Ada Null", "A. Null", "Null, Ada", "Ada Nulle", "Άδα"], []),
    ],
)
def test_a_key_that_joins_unlike_names(build, names, codes):
    built = build({f"c/{n}.xml": poem(f'<author key="k1">{name}</author>') for n, name in enumerate(names)})
    assert [finding.code for finding in built.report.findings] == codes


def test_a_key_does_not_join_two_authority_ids(build):
    files = {f"c/{n}.xml": poem(f'<author key="k1" ref="red:{n}">Ada</author>') for n in (1, 2)}
    built = build(files | RED, authorities=["ids.toml"])
    assert "The key 'k1' stands beside two RED ids" in only(built, "identity-conflict")
    assert len(set(built.column("SELECT ?p { ?w rel:aut ?p }"))) == 2


def test_repeats_of_one_cause_are_one_finding(build):
    built = build({f"c/{n}.xml": poem('<author ref="#gone">Ada</author>') for n in range(6)})
    (finding,) = built.report.findings
    assert "The same holds in 5 more places, such as c/1.xml:2" in finding.message


@pytest.mark.parametrize(("names", "heirs"), [(["Ada"], 1), (["Ada", "Bo"], 0)])
def test_a_former_iri_leads_on_unless_several_had_it(build, names, heirs):
    rule = "select: descendant::person, subject: \"mint('new', persName)\", formerly: \"mint('old', 'one')\", label: persName"
    files = {
        "c/a.xml": persons(*(f"<persName>{name}</persName>" for name in names)),
        "own.yaml": f"rules: {{p: {{{rule}}}}}",
    }
    built = build(files, mapping="own.yaml")
    old = "http://localhost:8000/id/c/old/one"
    assert (
        built.column(f"SELECT ?new {{ <{old}> ?p ?new }}") == ["http://localhost:8000/id/c/new/Ada"] * heirs
    )
    with Graph(built.store) as graph:
        assert len(graph.explain(old)) == heirs
