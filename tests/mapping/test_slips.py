"""Pointers and signs that editors write loosely, on invented sources."""

import pytest
from support.sources import Built, poem, tei

from teigraph import Graph

REGISTER = "".join(f'<person xml:id="P0{n}"><persName>Null {n}</persName></person>' for n in (1, 2))
CROSS = '<encodingDesc><charDecl><glyph xml:id="cross"><localProp name="glyph-display" value="+"/></glyph></charDecl></encodingDesc>'
FILES = {
    "c/index.xml": tei(
        f'<listPerson>{REGISTER}</listPerson><list n="AB"><item n="AB" xml:id="L2">The second</item></list>'
    ),
    "c/first.xml": tei(
        '<p><persName ref="#P">Udo Reed</persName> and <persName ref="#P">Vera Sedge</persName> '
        'in <ref target="#L2">the next</ref></p>'
    ),
    "c/later/second.xml": tei(
        '<div type="letter"><head>Of <date when="1745-06-19">Saturday</date></head><p>Dear Ada</p></div>',
        "Second",
    ).replace("<TEI ", '<TEI xml:id="L2" '),
    "c/stone.xml": tei(
        '<p><g ref="#cross"/> so<supplied>ft ra</supplied>in<note resp="part:ife">Worn.</note></p>',
        titled='<editor><persName ref="part:ife">Ida Fen</persName></editor>',
        header=CROSS,
    ),
    "c/gaps.xml": tei(
        '<p><placeName key="P">Aby</placeName> <placeName key="P">Cton</placeName>\n'
        '<persName ref="gnd:">Ann</persName>\n<persName ref="index.xml#">Bob</persName>\n'
        '<persName ref="https://d-nb.info/gnd/">Cy</persName>\n'
        '<ref target="https://d-nb.info/gnd/">The GND</ref> <hi resp="#nobody">is</hi></p>'
    ),
    "c/poem.xml": poem("<author>Hugo Marsh [?]</author>"),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("slips"), FILES)


def test_a_pointer_without_its_number_joins_nobody_and_is_reported(built):
    assert {"Udo Reed", "Vera Sedge"} <= {*built.column("SELECT ?l { [] a crm:E21_Person ; rdfs:label ?l }")}
    assert any("its number is left out" in finding.message for finding in built.found("dangling-pointer"))


def test_a_key_without_its_number_joins_no_places(built):
    assert built.column("SELECT ?l { [] a crm:E53_Place ; rdfs:label ?l }") == ["Aby", "Cton"]


def test_each_pointer_without_its_id_is_reported_and_no_entry_is_proposed_for_it(built):
    found = [one for one in built.found("dangling-pointer") if "its id is left out" in one.message]
    assert [(one.line, one.message.split("'")[1]) for one in found] == [
        (5, "gnd:"),
        (6, "index.xml#"),
        (7, "https://d-nb.info/gnd/"),
    ]
    assert {item.entry for item in built.report.checkup.lost if item.file == "c/gaps.xml"} == {""}


def test_an_undeclared_resp_is_unresolved_even_where_no_rule_asks(built):
    assert [item.kind for item in built.report.checkup.lost if item.about == "hi/@resp"] == ["unresolved"]


def test_an_id_that_a_document_shares_with_its_index_entry_means_the_document(built):
    assert "Second" in built.column("SELECT ?l { [] crm:P67_refers_to/rdfs:label ?l }")


def test_the_code_of_a_list_is_no_reference(built):
    assert built.column("SELECT ?reference { [] tg:reference ?reference ; tg:n 'AB' }") == []


def test_a_letter_without_a_dateline_has_the_date_in_its_heading(built):
    assert built.column("SELECT ?l { [] a tg:Letter ; tg:date/rdfs:label ?l }") == ["Saturday"]


def test_a_glyph_is_shown_as_declared_and_the_remains_of_two_words_stay_apart(built):
    assert built.column("SELECT ?text { [] tg:diplomaticText ?text }") == ["+ so[…]in"]


def test_a_prefixed_key_in_resp_is_the_person_with_that_key(built):
    assert built.column("SELECT ?l { [] a tg:Note ; prov:wasAttributedTo/rdfs:label ?l }") == ["Ida Fen"]


def test_a_doubt_without_a_number_is_among_the_uncertain_attributions(built):
    with Graph(built.store) as graph:
        rows = [
            (row["assignedLabel"].value, row["certainty"]) for row in graph.query("uncertain-attributions")
        ]
    assert rows == [("Hugo Marsh", None)]
