"""Traps in a project's own rules. All sources here are invented."""

import json

import jsonschema
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sources import tei, write

from teigraph import UsageError
from teigraph.linking.authorities import AuthorityTable
from teigraph.mapping.datatypes import misfit
from teigraph.mapping.lifting import Lifter
from teigraph.rdf import terms
from teigraph.reading.corpus import Corpus
from teigraph.system import resources

EX = "https://example.org/"
HEAD = f"detect: true()\nprefixes: {{ex: '{EX}'}}\n"
SEG = (
    '<seg n="1" blank=" " name="Ada Null" who="#a #b" cut="ex:Ada Null" ref="ex:a ex:b" key="word">'
    '<w n="2">x</w><w n="3">y</w><name>\n Ada Null</name></seg>'
)


@pytest.fixture
def lift(tmp_path):
    def lift(mapping, body=SEG):
        write(tmp_path, {"c/a.xml": tei(body), "own.yaml": mapping})
        lifter = Lifter(f"{EX}site/", AuthorityTable([]), ["own.yaml"])
        lifter.mapping("own.yaml").compile()
        return lifter.lift(Corpus("c", tmp_path / "c"), "a.xml")

    return lift


def rule(value, more=""):
    """The value stands on line 8."""
    let = "{ns: w/@n, none: w/@x, gap: \"concat('ex:p/', @x)\"}"
    return f"{HEAD}rules:\n  r:\n    select: //seg\n    let: {let}\n    properties:\n      ex:v: {json.dumps(value)}\n{more}"


def values(lifted, predicate=f"<{EX}v>"):
    said = (pair for pairs in lifted.statements.values() for pair in pairs)
    return [terms.value_of(value).removeprefix(EX) for p, value in said if p == predicate]


@pytest.mark.parametrize(
    ("xpath", "expected", "code"),
    [
        ("concat('ex:p/', @x)", [], "empty-iri-part"),
        ("concat('ex:p', @blank)", [], "empty-iri-part"),
        ("concat('ex:p/', @x, '/', @n)", [], "empty-iri-part"),
        ("concat('ex:p/', @n, '-', @x)", [], "empty-iri-part"),
        ("concat($base, escape(@x))", [], "empty-iri-part"),
        ("concat(@x, '#', @n)", [], "empty-iri-part"),
        ("concat('ex:p/', join('-', @x, @y))", [], "empty-iri-part"),
        ("lower(concat('ex:P/', @x))", [], "empty-iri-part"),
        ("iri($gap)", [], "empty-iri-part"),
        ("concat($gap, '/birth')", [], "empty-iri-part"),
        ("concat('ex:p/', @x, ' ', @ref)", ["a", "b"], "empty-iri-part"),
        ("join('/', 'ex:p', @x)", [], "empty-iri-part"),
        ("join('/', 'ex:p', @x, @n)", ["p/1"], "empty-iri-part"),
        ("mint('p', @n, @x)", ["site/id/c/p/1"], "empty-iri-part"),
        ("mint('p', concat(@n, '-', @x))", ["site/id/c/p/1-"], "empty-iri-part"),
        ("concat('ex:p/', @name)", ["p/Ada%20Null"], "space-in-iri"),
        ("concat('ex:p/', name, '/birth')", ["p/Ada%20Null/birth"], "space-in-iri"),
        ("concat('ex:p/', w[1], ' ', w[2])", ["p/x%20y"], "space-in-iri"),
        ("concat('ex:p/', join(' ', w))", ["p/x%20y"], "space-in-iri"),
        ("join('/', 'ex:p', @name)", ["p/Ada%20Null"], "space-in-iri"),
        ("lower(concat('ex:p/', @name))", ["p/ada%20null"], "space-in-iri"),
        ("@cut", ["Ada"], "space-in-iri"),
        ("concat('exx:p/', @n)", [], "invalid-iri"),
        ("concat('p/', @n)", [], "invalid-iri"),
        ("concat('ex:p/<', @n)", ["p/%3C1"], "repaired-iri"),
    ],
)
def test_a_faulty_iri_is_reported_with_both_lines(lift, xpath, expected, code):
    lifted = lift(rule({"iri": xpath}))
    assert values(lifted) == expected
    assert {(finding.code, finding.file, finding.line) for finding in lifted.findings} == {
        (code, "c/a.xml", 4)
    }
    assert f"own.yaml:{6 if xpath == 'iri($gap)' else 8}" in lifted.findings[0].message


@pytest.mark.parametrize(
    ("xpath", "expected"),
    [
        ("@ref", ["a", "b"]),
        ("concat(@ref, ' ', @x, ' ', @who)", ["a", "b"]),
        ("join(' ', @x, @key, @ref, @key)", ["a", "b"]),
        ("concat('ex:p/', @n, ' ex:q/', @n, ' ', @who, ' ', @ref)", ["p/1", "q/1", "a", "b"]),
        ("join(' ', concat('ex:p/', @n), @x, @ref)", ["p/1", "a", "b"]),
        ("concat(@x, @ref)", ["a", "b"]),
        ("concat('ex:p/', @x, @n, @y)", ["p/1"]),
        ("concat('ex:p/', @n, '-', either(@x, ''))", ["p/1-"]),
        ("concat('ex:p', choose(@x, '/x'))", ["p"]),
        ("translate(concat('ex:p/', @name), ' ', '_')", ["p/Ada_Null"]),
        ("concat('ex:p/', escape(@name))", ["p/Ada%20Null"]),
        ("mint('p', @x)", []),
        ("mint('p', @n, either(@x, ''))", ["site/id/c/p/1"]),
        ("concat($base, 'p/', @n)", ["site/p/1"]),
    ],
)
def test_sound_iris_and_lists_draw_no_finding(lift, xpath, expected):
    lifted = lift(rule({"iri": xpath}))
    assert (values(lifted), lifted.findings) == (expected, [])


@pytest.mark.parametrize(
    ("subject", "subjects", "warnings"),
    [("concat('ex:p/', @x)", 2, 1), (["concat('ex:p/', @x)", "here()"], 2, 0), ("mint('p', @x)", 0, 1)],
)
def test_subjects_without_their_key_stay_apart(lift, subject, subjects, warnings):
    lifted = lift(
        f"{HEAD}rules:\n  r:\n    select: //w\n    type: ex:W\n    subject: {json.dumps(subject)}\n"
    )
    assert len(lifted.statements) == subjects
    assert [finding.code for finding in lifted.findings] == ["empty-iri-part"] * warnings


def test_a_mappings_own_base_wins(lift):
    assert values(lift(rule({"iri": "concat($base, @n)"}, "variables: {base: \"'ex:own/'\"}"))) == ["own/1"]


@pytest.mark.parametrize(
    ("xpath", "expected"),
    [
        ("count($ns)", ["2"]),
        ("count($none)", ["0"]),
        ("sum($ns)", ["5"]),
        ("$ns[2]", ["3"]),
        ("$ns[. > 2]", ["3"]),
        ("count($ns | w)", ["4"]),
        ("concat(count($ns), ': ', $ns)", ["2: 2 3"]),
        ("count(tokens(@n))", ["1"]),
        ("count(choose(@n, $ns))", ["2"]),
        ("count(choose(@x, w))", ["0"]),
        ("choose(@x, name) | w", ["x", "y"]),
        ("count(choose(@x, .)/w)", ["0"]),
        ("$ns/..", ["x", "y"]),
        ("name($ns)", ["n"]),
        # As released.
        ("string($ns)", ["2 3"]),
        ("choose(@x, w) = ''", ["true"]),
        ("concat(w, '/', @x, 1 div 2, true(), '/', @blank, '.')", ["x/0.5true/ ."]),
    ],
)
def test_values_can_stand_where_nodes_are_wanted(lift, xpath, expected):
    lifted = lift(rule({"string": xpath}))
    assert (values(lifted), lifted.findings) == (expected, [])


def test_a_step_from_a_string_is_explained(lift):
    (finding,) = lift(rule({"string": "lower($ns)/.."})).findings
    assert "own.yaml:8" in finding.message and "Take the step first" in finding.message


@pytest.mark.parametrize(
    ("datatype", "good", "bad"),
    [
        ("date", "-0044-03-15", "1900-02-29"),
        ("date", "0000-02-29", "1850"),
        ("dateTime", "1850-03-21T09:30:00Z", "1850-03-21"),
        ("dateTimeStamp", "1850-03-21T09:30:00+01:00", "1850-03-21T09:30:00"),
        ("time", "24:00:00", "9:30"),
        ("gYear", "0850", "850"),
        ("gYearMonth", "1850-03", "1850-13"),
        ("gMonthDay", "--02-29", "--02-30"),
        ("duration", "P1Y2M", "1 year"),
        ("dayTimeDuration", "P1DT2M", "P2M"),
        ("boolean", "1", "yes"),
        ("integer", "1" * 26, "1.5"),
        ("decimal", "1,5", "1e3"),
        ("double", "-1.5E3", "1e"),
        ("float", "+INF", "inf"),
        ("nonNegativeInteger", "0", "-1"),
        ("byte", "127", "128"),
        ("language", "ota-Arab", "Ottoman Turkish"),
    ],
)
def test_a_literal_that_does_not_fit_stays_a_string(lift, datatype, good, bad):
    mapping = rule({"string": "w", "datatype": f"xsd:{datatype}"})
    lifted = lift(mapping, f"<seg><w>{good}</w>\n<w>{bad}</w></seg>")
    ((typed, plain),) = [[value for _, value in said] for said in lifted.statements.values()]
    assert typed.endswith(f"#{datatype}>") and plain == f'"{bad}"'
    (finding,) = lifted.findings
    assert (finding.code, finding.line) == ("ill-typed-literal", 5)
    assert bad in finding.message and "own.yaml:8" in finding.message


def test_an_unknown_datatype_is_reported_only_in_xsd():
    assert "no datatype 'Date'" in misfit("1850-03-21", terms.expand("xsd:Date"))
    assert not misfit("anything", f"{EX}Own")


@given(st.dates())
def test_every_day_is_a_date(day):
    assert not misfit(day.isoformat(), terms.expand("xsd:date"))


PARENT = f"""{HEAD}rules:
  named: {{label: "'used'"}}
  r:
    select: //seg
    type: ex:A
    label: "@key"
    properties: {{"ex:v": "@n"}}
    rules: [{{subject: $parent, properties: {{"ex:v": "'old'"}}}}]
"""
CHILD = """extends: [parent.yaml, part.yaml]
rules:
  r:
    type: [..., ex:B]
    label: ["@x", ..., "@name"]
    properties:
      ex:v: [..., w]
      ex:new: [..., "@n"]
    rules:
      - ...
      - {subject: $parent, properties: {"ex:v": "'new'"}}
  other: {select: //name, use: named, label: ["@x", ...]}
"""


def test_a_rule_adds_to_what_it_inherits(lift, tmp_path):
    write(tmp_path, {"parent.yaml": PARENT, "part.yaml": "rules: {r: {type: [..., 'ex:C']}}"})
    lifted = lift(CHILD)
    assert values(lifted, terms.TYPE) == ["A", "C", "B"]
    assert values(lifted, terms.LABEL) == ["word", "used"]
    assert values(lifted) == ["1", "x", "y", "old", "new"]
    assert values(lifted, f"<{EX}new>") == ["1"]
    sites = {value: trace[2] for said in lifted.statements.values() for (_, value), trace in said.items()}
    assert (sites[f"<{EX}A>"], sites[f"<{EX}B>"]) == ("r (parent.yaml:7)", "r (own.yaml:4)")
    assert (sites['"word"'], sites['"x"']) == ("r (parent.yaml:8)", "r (own.yaml:7)")


def test_the_schema_allows_the_dots():
    schema = json.loads((resources.MAPPINGS / "schema.json").read_text(encoding="utf-8"))
    jsonschema.validate({"rules": {"r": {"rules": ["...", {}], "type": ["...", "ex:B"]}}}, schema)
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate({"rules": {"r": {"rules": ["word"]}}}, schema)


@pytest.mark.parametrize("value", [{"type": ["..."]}, {"rules": ["..."]}, {"label": ["...", "."]}])
def test_dots_in_an_inner_rule_are_refused(lift, value):
    with pytest.raises(UsageError, match=r"own\.yaml:8: '\.\.\.' stands for inherited values"):
        lift(rule(value))
