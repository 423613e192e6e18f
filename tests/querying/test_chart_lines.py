import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sources import run, tei, write

from teigraph import build_graph
from teigraph.exporting.networks import network_columns
from teigraph.querying.chart_lines import read_chart_line
from teigraph.querying.library import load_library, read_question

QUERY = "# Not ?c.\nSELECT ?a $b ?n {}"


def test_variables_options_and_flags():
    line = read_chart_line("network ?a b two-sided n role=$b", 3, QUERY)
    assert line.variables == {"from": "a", "to": "b", "weight": "n", "role": "b"}
    assert (line.flags, line.problem) == (("two-sided",), "")
    assert network_columns(line.text) == ("a", "b", "n")


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("pie a n", "there is no chart 'pie'. Use one of: heatmap, bars"),
        ("map a n", "'map' takes 3 variables, not 2. Write `# chart: map PLACE LATITUDE LONGITUDE`"),
        ("bars a n colour=b", "'bars' has no option 'colour'"),
        ("bars c n", "the query has no variable ?c"),
    ],
)
def test_a_wrong_line_says_why(text, problem):
    assert problem in read_chart_line(text, 1, QUERY).problem


@given(st.lists(st.sampled_from(["bars", "map", "a", "?b", "n", "=", "role=", "role=a", "two-sided", "?"])))
def test_any_line_has_either_variables_or_a_problem(words):
    line = read_chart_line(" ".join(words), 1, QUERY)
    assert bool(line.variables) != bool(line.problem)


def test_several_lines(tmp_path):
    write(
        tmp_path, {"q.rq": f"# title: Q\n# chart: network a b n\n# Chart: none\n# chart: bars a n\n{QUERY}"}
    )
    question = read_question(tmp_path / "q.rq")
    assert [(line.line, bool(line.problem)) for line in question.charts] == [
        (2, False),
        (3, True),
        (4, False),
    ]
    assert (question.chart, question.network_chart) == ("bars a n", "network a b n")


def test_the_bundled_lines_are_right():
    assert [line for question in load_library().values() for line in question.charts if line.problem] == []


@pytest.mark.slow
def test_a_build_warns_of_a_wrong_line_and_the_network_still_downloads(tmp_path):
    question = '# chart: network a b n\n# chart: pie a n\nSELECT * { VALUES (?a ?b ?n) { ("x" "y" 2) } }'
    write(tmp_path, {"q/own.rq": question, "c/1.xml": tei("<l>La</l>"), "teigraph.toml": 'queries = ["q"]'})
    (finding,) = build_graph("c", config="teigraph.toml", store="store").findings
    assert (finding.code, finding.line) == ("invalid-question", 2) and "no chart 'pie'" in finding.message
    assert 'weight="2.0"' in run("query", "own", "--store", "store", "--format", "gexf").stdout
