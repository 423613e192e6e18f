"""Pointers in TEI's xpath() scheme. All sources are invented."""

import pytest
from support.sources import Built, tei

NOTED = "SELECT ?n { ?line a tg:Line ; tg:n ?n ; tg:note ?note }"


def noted(tmp_path, pointer):
    body = f'<l n="1">One</l><l n="2">Two</l><l n="3">Three</l><note target="{pointer}">A note.</note>'
    return Built(tmp_path, {"c/a.xml": tei(body)})


@pytest.mark.parametrize(
    ("pointer", "lines"),
    [
        ("#xpath(//l[@n='2'])", ["2"]),
        ("#xpath(/tei:TEI/tei:text/tei:body/tei:l[2])", ["2"]),
        ("a.xml#xpath(//l%5B2%5D)", ["2"]),
        ("#xpath(//l[contains(., 'Two') or not(@n != '3')])", ["2", "3"]),
        ("#xpath(//l[1]) #xpath(//l[last()])", ["1", "3"]),
        ("#xpath(//l[1]/@n)", []),
    ],
)
def test_an_xpath_is_followed(tmp_path, pointer, lines):
    built = noted(tmp_path, pointer)
    assert built.column(NOTED) == lines
    assert built.found("dangling-pointer") == []


@pytest.mark.parametrize(
    ("pointer", "words"),
    [
        ("#xpath(//l[9])", "points at nothing: 'a.xml' has no such element"),
        ("#xpath(//l[)", "is left out: teigraph does not follow an xpath() that is not XPath 1.0"),
        ("#string-range(//l[1],0,2)", "is left out: teigraph does not follow this use of string-range()"),
    ],
)
def test_a_pointer_that_is_not_followed_says_why(tmp_path, pointer, words):
    (finding,) = noted(tmp_path, pointer).found("dangling-pointer")
    assert words in finding.message
