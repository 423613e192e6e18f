"""Years in words without a calendar, and attributes that contradict their era."""

import pytest
from lxml import etree

from teigraph.past.dates import former_span
from teigraph.reading.dates import read_span


@pytest.mark.parametrize(
    ("wording", "earliest", "latest"),
    [
        ("1613.", "1613-01-01", "1613-12-31"),
        ("[1613]", "1613-01-01", "1613-12-31"),
        ("1890–1897", "1890-01-01", "1897-12-31"),
        ("384 v. Chr.", "-0383-01-01", "-0383-12-31"),
        ("44 BC", "-0043-01-01", "-0043-12-31"),
        ("[1613?]", "", ""),
        ("1904-05", "", ""),
        ("1986-", "", ""),
        ("951", "", ""),
        ("Mart 1325", "", ""),
        ("um 630 v. Chr.", "", ""),
        ("406/405 v. Chr.", "", ""),
    ],
)
def test_a_plain_year_has_bounds(wording, earliest, latest):
    span = read_span({}, wording)
    assert (span.earliest, span.latest, span.problems) == (earliest, latest, [])


@pytest.mark.parametrize("wording", ["525 v. u. Z.", "15.3.44 v. Chr.", "490? B.C."])
def test_an_attribute_in_the_wrong_era_gives_no_bounds(wording):
    date = etree.fromstring('<date when-iso="0001-01-01"/>')
    span = read_span(date, wording)
    assert (span.earliest, span.latest, [code for code, _ in span.problems]) == ("", "", ["invalid-date"])
    assert former_span(date, wording).earliest == "0001-01-01"


def test_prose_that_names_an_earlier_year_is_no_contradiction():
    assert read_span({"when": "0100"}, "Wrote on 44 BC").earliest == "0100-01-01"
