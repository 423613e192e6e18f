"""Questions with the spaces that web pages and word processors leave behind."""

import pyoxigraph as ox
import pytest

from teigraph.diagnostics.errors import QueryError, UsageError
from teigraph.querying.evaluation import Evaluator, Query
from teigraph.querying.library import read_question

HEADER = "# title: People\n# needs: tg:birth\n# param: part (text) Part of\n#   the name.\n"
QUERY = 'SELECT ?part { VALUES ?part { "a\u00a0b" } }\n'


@pytest.mark.parametrize("margin", ["", "  "])
@pytest.mark.parametrize("space", ["\u00a0", "\u202f", "\u2003", "\u3000", "\t", " \u200b", "\ufeff "])
def test_any_space_in_the_header(tmp_path, space, margin):
    file = tmp_path / "people.rq"
    file.write_text(HEADER.replace(" ", space).replace("#", f"{margin}#") + QUERY, encoding="utf-8")
    question = read_question(file)
    assert (question.title, question.needs) == ("People", ("tg:birth",))
    assert question.parameters == (("part", "text", "Part of the name.", "a\u00a0b", f"{file}:3"),)


def test_a_wrong_parameter_is_refused_by_its_line(tmp_path):
    file = tmp_path / "people.rq"
    file.write_text("\u200b\n#\u00a0param:\u00a0part\n" + QUERY, encoding="utf-8")
    with pytest.raises(UsageError, match=r"people\.rq:2: write a parameter"):
        read_question(file)


@pytest.mark.parametrize("space", ["\u00a0", "\u2003"])
def test_an_odd_space_in_the_query_is_named(space):
    with pytest.raises(QueryError, match=rf"line 2, column 7: .* U\+{ord(space):04X} for a space"):
        Evaluator(ox.Store()).evaluate(
            Query(f"# a{space}comment\nSELECT{space}* {{}}", "http://example.org/")
        )
