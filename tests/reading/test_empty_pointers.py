"""Empty pointers and dates in a sentence. All texts are invented."""

import pytest
from lxml import etree
from support.sources import persons

from teigraph import read_text


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        ('<note>She left on <ref target="1911-10-29"/> by boat.</note>', "She left on [→ 1911-10-29] by boat."),
        ('<note><ref target="L7"/>.</note>', "[→ L7]."),
        ('<desc>As in <hi><ptr target="#q1 #q2"/></hi> (<ref corresp="M4"/>)</desc>', "As in [→ q1, q2] ([→ M4])"),
        ('<p>Bought <date when="1925"/>, sold <date notAfter="1930"/>.</p>', "Bought [1925], sold [not after 1930]."),
        ('<p>See note <ptr target="#n"/>.<note xml:id="n">No.</note></p>', "See note [→ n]."),
        ('<bibl>Tides. URL: <ptr target="https://example.org/"/></bibl>', "Tides. URL: [→ https://example.org/]"),
        ('<p>A gift of <persName ref="P12"/>, at Fenby <placeName ref="https://example.org/1"/></p>', "A gift of [→ P12], at Fenby"),
        ('<bibl>Tides <ptr target="#b"/></bibl>', "Tides"),
        ('<p>So <bibl><ptr target="#b"/></bibl>, <bibl> <ptr target="#c"/><citedRange>7</citedRange> </bibl>.</p>', "So [→ b], [→ c] 7."),
        ('<p>A weir<ptr target="#x"/> and <ref/> more</p>', "A weir and more"),
        ('<p>A weir <ptr target="#n"/> stood.<note xml:id="n">No.</note></p>', "A weir stood."),
        ('<persName>Ada Null <date when="1800"/></persName>', "Ada Null"),
        ('<l>A weir <ptr target="#x"/></l>', "A weir"),
        ('<sp><p>A weir <ptr target="#x"/></p></sp>', "A weir"),
        ('<birth> <date when="1800"/> </birth>', ""),
    ],
)  # fmt: skip
def test_what_stands_in(xml, expected):
    assert read_text(etree.fromstring(xml)) == expected


def test_an_empty_date_has_no_words_of_its_own():
    assert read_text(etree.fromstring('<p>Bought <date when="1925"/>.</p>')[0]) == ""


def test_a_time_span_keeps_its_iri(build):
    def span(inside):
        person = f'<persName>Ada Null</persName><floruit when="1800">Named in {inside} as a miller</floruit>'
        (row,) = build({"c/p.xml": persons(person)}).rows(
            "SELECT ?t ?l { ?p tg:floruit ?t . ?t rdfs:label ?l }"
        )
        return row

    assert span('<ref target="M4"/>') == (span("")[0], "Named in [→ M4] as a miller")
