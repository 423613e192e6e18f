"""Labels of dates that have no words. The persons are invented."""

import pytest
from support.release import build_with_release
from support.sources import persons, rows

LIVES = persons(
    '<persName>Ada Null</persName><birth notAfter="1700"/><death notBefore="1760"/><floruit from="1730"/>',
    '<persName>Bo Null</persName><birth notBefore="1701" notAfter="1702"/><death notBefore="1770">1770–</death>',
)
SPANS = "SELECT ?span { ?span a crm:E52_Time-Span }"


def test_a_lone_limit_is_no_span(build):
    labels = build({"c/p.xml": LIVES}).column(
        "SELECT ?label { ?span a crm:E52_Time-Span ; rdfs:label ?label }"
    )
    assert labels == ["1701–1702", "1730–", "1770–", "not after 1700", "not before 1760"]


@pytest.mark.slow
def test_the_released_iris_stay(build, tmp_path):
    built = build({"c/p.xml": LIVES})
    build_with_release([str(built.store.parent / "c")], tmp_path)
    assert built.rows(SPANS) == sorted(rows("released", SPANS), key=str)
