"""Narrowing a search to a range of years. The persons and letters are invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.pages import page, search, texts
from support.servers import serving
from support.sources import tei, write

from teigraph import build_graph
from teigraph.search.years import Years, steps, year_of

PERSONS = {
    "Ada Early": '<birth when="1690"/><death when="1745-03-02"/>',
    "Bo Late": '<birth notBefore="1790" notAfter="1805"/>',
    "Cato Null": '<death when="-0044"/>',
    "Di Undated": "",
}


@pytest.fixture(scope="module")
def dated(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dated")
    persons = "".join(
        f'<person xml:id="p{n}"><persName>{name}</persName>{dates}</person>'
        for n, (name, dates) in enumerate(PERSONS.items())
    )
    write(folder, {"c/persons.xml": tei(f"<listPerson>{persons}</listPerson>")})
    build_graph([folder / "c"], store=folder / "store")
    with serving(folder / "store") as server:
        yield server


@pytest.mark.parametrize(
    ("years", "names"),
    [
        ("1700..1710", ["Ada Early"]),
        ("1745", ["Ada Early"]),
        ("1746..1789", []),
        ("1800..", ["Bo Late"]),
        ("..0", ["Cato Null"]),
        ("1799..1700", ["Ada Early", "Bo Late"]),
        (["..0", "1805"], ["Bo Late", "Cato Null"]),
    ],
)
def test_a_range_finds_the_periods_that_reach_into_it(dated, years, names):
    found = search(dated, kind="person", date=years)
    assert [hit["label"] for hit in found["results"]] == names
    assert sorted(row["label"] for row in dated.select(found["sparql"])) == names


def test_each_range_on_offer_finds_as_many_as_it_says(site):
    for chosen in ({}, {"date": "1800..1999"}):
        offered = search(site, **chosen)["facets"]["date"]
        assert 1 < len(offered) <= 12
        assert [search(site, date=one["value"])["total"] for one in offered] == [
            one["count"] for one in offered
        ]


def test_the_form_and_a_wrong_year(dated):
    tree = page(dated, "search", **{"kind": "person", "date.from": "1700", "date.to": ""})
    assert "Remove Date: from 1700 ×" in texts(tree, "//ul[@class='choices']/li")
    assert "Write them like 1700..1799" in page(dated, "search", 400, date="soon").text_content()


@pytest.mark.parametrize(("text", "year"), [("-0044-03-15", "-44"), ("1750", "1750"), ("13th century", "")])
def test_the_year_of_a_date(text, year):
    assert year_of(text) == year


@given(st.lists(st.tuples(st.integers(-9999, 9999), st.integers(0, 3000), st.integers(1, 5))))
def test_steps_are_few_and_count_what_reaches_into_them(given_periods):
    periods = [(first, first + length, hits) for first, length, hits in given_periods]
    found = steps(periods, [])
    assert len(found) <= 12 and bool(found) == bool(periods)
    for years, count in found:
        assert Years.read(years.value) == years
        assert count == sum(
            hits for first, last, hits in periods if first <= years.last and last >= years.first
        )
