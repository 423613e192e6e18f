import pytest
from hypothesis import given
from hypothesis import strategies as st

from teigraph.web.pictures.timelines import timeline
from teigraph.web.things import Text


def drawn(*rows):
    parts = ("name", "start", "end", "role", "wording")
    return timeline([dict(zip(parts, map(Text, row), strict=False)) for row in rows])


@pytest.mark.parametrize(
    ("row", "form", "doubted", "text"),
    [
        (("1820-05-01", "1820-05-01"), "day", False, "1820-05-01"),
        (("1820", "1820"), "range", False, "1820"),
        (("1820-01-01", "1950-12-31", "floruit"), "period", False, "fl. 1820–1950"),
        (("1820", ""), "after", False, "1820–…"),
        (("", "1820", "death"), "before", False, "d. …–1820"),
        (("-0043-03-15", "-0043-03-15"), "day", False, "44 BCE"),
        (("0000-12-30", "0200-12-31"), "range", False, "1–200"),
        (("-0200-12-29", "0000-12-29"), "range", False, "200 BCE–1 BCE"),
        (("", "0301-01-01"), "before", False, "…–300"),
        (("", "1701-01-11"), "before", False, "…–1701"),
        (("1820", "1820", "", "ca. 1820"), "range", True, "ca. 1820"),
        (("1820", "1820", "", "Lucca. 1820"), "range", False, "Lucca. 1820"),
    ],
)
def test_each_way_of_knowing_a_date_has_its_mark(row, form, doubted, text):
    (lane,) = drawn(("a", *row)).lanes
    assert (lane.marks[0].form, lane.marks[0].doubted, lane.text) == (form, doubted, text)


def test_a_mark_stands_at_its_tick():
    picture = drawn(("a", "-0199", "-0199"), ("b", "-0099-01-01", "-0099-01-01"), ("c", "0250", "0250"))
    assert [name for _, name in picture.ticks] == ["200 BCE", "100 BCE", "1", "100", "200"]
    assert picture.lanes[1].marks[0].x == picture.ticks[1][0]
    assert [lane.marks[0].form for lane in picture.lanes] == ["year", "day", "year"]


def test_only_births_that_exclude_each_other_are_in_doubt():
    picture = drawn(
        *(("a", year, year, "birth") for year in ("1701", "1720")),
        *(("b", date, date, "birth") for date in ("1701", "1701-05-05")),
    )
    assert [[mark.doubted for mark in lane.marks] for lane in picture.lanes] == [[True, True], [False, False]]


def test_many_dates_are_counted_and_a_range_is_shared_out():
    picture = drawn(*((str(n), "1300", "1499") for n in range(200)), ("far", "0005", "0005"), ("x", "", ""))
    (lane,) = picture.lanes
    assert [(column.period, column.amount) for column in lane.columns[:2]] == [
        ("1300–1304", "5"),
        ("1305–1309", "5"),
    ]
    assert picture.notes[1:] == ["1 date lies beyond the axis.", "1 row has no date to draw."]


def test_a_handful_of_early_dates_does_not_squeeze_the_rest():
    years = [10, 60, 65, 1053, 1093, *range(1750, 1920)]
    picture = drawn(*((str(year), f"{year:04}", f"{year:04}") for year in years))
    assert picture.ticks[0][1] == "1750" and picture.notes[1:] == ["5 dates lie beyond the axis."]


DATES = st.one_of(
    st.from_regex(r"-?[0-9]{1,7}(-[01][0-9](-[0-3][0-9])?)?", fullmatch=True), st.text(max_size=4)
)


@given(st.lists(st.tuples(st.sampled_from("ab"), DATES, DATES), max_size=70))
def test_whatever_the_dates_all_stays_on_the_axis(rows):
    if picture := drawn(*rows):
        assert 1 <= len(picture.ticks) <= 9
        for lane in picture.lanes:
            assert len(lane.columns) <= 80
            assert all(-1 <= float(one.x[:-1]) <= 100 for one in (*lane.marks, *lane.columns))
