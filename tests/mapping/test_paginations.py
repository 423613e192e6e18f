"""A passage is put on no page that it may have left. All texts are invented."""

from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.sources import Built, tei

from teigraph.reading.paginations import left_open

BODY = """<pb ed="print" n="1"/><pb ed="ms" n="4a"/><p>One</p><pb ed="ms" n="4b"/><p>Two</p>
<p><pb ed="ms" n="9a"/>Three</p><p>Four</p><pb ed="ms" n="20a"/><pb ed="ms" n="20b"/><pb ed="ms" n="20b-end"/><p>Five</p><pb/><p>Six</p>"""


def test_a_page_holds_only_as_far_as_the_breaks_are_marked(tmp_path):
    built = Built(tmp_path, {"c/t.xml": tei(BODY)})
    pages = built.rows("SELECT ?t ?n { [] tg:text ?t ; tg:page [ tg:pagination 'ms' ; tg:n ?n ] }")
    assert pages == [("One", "4a"), ("Three", "9a")]
    assert built.column("SELECT ?t { [] tg:text ?t ; tg:locus '1' }") == [
        "Five",
        "Four",
        "One",
        "Three",
        "Two",
    ]


@given(st.integers(1, 500), st.integers(1, 40), st.sampled_from([1, 2]), st.booleans())
def test_a_regular_pagination_leaves_no_page_open(first, count, step, has_sides):
    places = range(first, first + count * step, step)
    numbers = [f"{place // 2}{'rv'[place % 2]}" if has_sides else str(place) for place in places]
    assert left_open([etree.Element("pb", n=number) for number in numbers]) == set()
