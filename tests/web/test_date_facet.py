"""Narrowing a search to a range of years. The persons and letters are invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.pages import page, search, texts
from support.servers import serving
from support.sources import tei, write

from teigraph import build_graph
from teigraph.reading.calendars import bounds
from teigraph.search.julian import julian_bound, julian_year
from teigraph.search.years import Years, steps, year_of
from teigraph.web.bounds import bounds_in_words

PERSONS = {
    "Ada Early": '<birth when="1690"/><death when="1745-03-02"/>',
    "Bo Late": '<birth notBefore="1790" notAfter="1805"/>',
    "Cato Null": '<death when="-0044"/>',
    "Di Undated": "",
    "Eo Julian": '<floruit datingMethod="#julian" notBefore-custom="0001" notAfter-custom="0300">imperial</floruit>',
    "Fa Julian": '<floruit datingMethod="#julian" notBefore-custom="-0200" notAfter-custom="-0101"/>',
    "Gu Gregorian": '<death when="0301-01-01"/>',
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
        ("..0", ["Cato Null", "Fa Julian"]),
        ("-44", ["Cato Null"]),
        ("-43..-1", []),
        ("1", ["Eo Julian"]),
        ("300", ["Eo Julian"]),
        ("301", ["Gu Gregorian"]),
        ("..-201", []),
        ("-200", ["Fa Julian"]),
        ("1799..1700", ["Ada Early", "Bo Late"]),
        (["..0", "1805"], ["Bo Late", "Cato Null", "Fa Julian"]),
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
    assert page(dated, "search", 400, date="0") is not None
    assert "Write them like 1700..1799" in page(dated, "search", 400, date="soon").text_content()


@pytest.mark.parametrize(("text", "year"), [("-0043-03-15", "-44"), ("1750", "1750"), ("13th century", "")])
def test_the_year_of_a_date(text, year):
    assert year_of(text) == year


@given(st.lists(st.tuples(st.integers(-9999, 9999), st.integers(0, 3000), st.integers(1, 5))))
def test_steps_are_few_and_count_what_reaches_into_them(given_periods):
    periods = [(first or 1, first + length or 1, hits) for first, length, hits in given_periods]
    found = steps(periods, [])
    assert len(found) <= 12 and bool(found) == bool(periods)
    for years, count in found:
        assert Years.read(years.value) == years
        assert count == sum(
            hits for first, last, hits in periods if first <= years.last and last >= years.first
        )


def test_ranges_name_their_era_and_no_year_0(dated):
    offered = search(dated, kind="person", date="-150..299")["facets"]["date"]
    assert [one["label"] for one in offered[:4]] == ["150–101 BCE", "50–1 BCE", "1–49 CE", "50–99 CE"]
    assert [years.label for years, _ in steps([(-1, 1, 1)], [])] == ["1 BCE", "1 CE"]


def test_a_page_shows_whole_julian_years(dated):
    assert "imperial 1–300 CE" in texts(page(dated, "id/c/persons.xml/p4"), "//dd")


@pytest.mark.parametrize(
    ("span", "shown"),
    [
        (("Hellenistic", "julian", "-0200-12-29", "0100-12-30"), "200 BCE – 100 CE"),
        (("575—625 CE", "julian", "0575-01-03", "0626-01-03"), ""),
        (("late", "julian", "0575-01-03", ""), "from 575 CE"),
        (("the Ides", "julian", "-0043-03-13", ""), "13 March 44 BCE to …, Gregorian"),
        (("1244 AH", "hijri", "1828-07-14", "1829-07-02"), "1828-07-14 to 1829-07-02"),
    ],
)
def test_bounds_beside_a_wording(span, shown):
    assert bounds_in_words(*span) == shown


@given(st.integers(-3000, 3000), st.booleans())
def test_julian_bounds_are_those_that_a_build_gives(year, is_end):
    day = julian_bound(year, is_end)
    assert tuple(map(int, day.rsplit("-", 2))) == bounds("julian", year, None, None)[is_end]
    assert julian_year(day, is_end) == year
