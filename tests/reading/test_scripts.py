"""Languages that a script rules out, and words of two scripts that touch. All sources are invented."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sources import Built, tei

from teigraph.reading.scripts import can_be_in, with_scripts_parted


@pytest.mark.parametrize(
    ("text", "tag", "fits"),
    [
        ("λόγος", "en", False),
        ("λόγος", "la", False),
        ("λόγος", "he", False),
        ("كتاب", "en-GB", False),
        ("كتاب", "ar-Latn-x-lc", False),
        ("λόγος", "grc", True),
        ("λόγος", "la-Grek", True),
        ("λόγος", "tr", True),
        ("the word λόγος", "en", True),
        ("lógos", "grc", True),
        ("ܟܬܐܒ", "ar", True),
        ("№ 12 – […]", "en", True),
    ],
)
def test_which_language_a_script_allows(text, tag, fits):
    assert can_be_in(text, tag) is fits


@pytest.mark.parametrize(
    ("text", "parted"),
    [
        ("Ada Nullעדה נול", "Ada Null עדה נול"),
        ("עדה נולAda Null", "עדה נול Ada Null"),
        ("Null, -1013?עדה", "Null, -1013? עדה"),
        ("Null (pseud.)عادة", "Null (pseud.) عادة"),
        ("Nullבת עדה", "Null בת עדה"),
        ("Null (עדה)", "Null (עדה)"),
        ("בFenby", "בFenby"),
        ("Fenbyها", "Fenbyها"),
    ],
)
def test_words_of_two_scripts_are_parted(text, parted):
    assert with_scripts_parted(text) == parted


@given(st.text("ab1 .)אבג"))
def test_parting_only_adds_spaces(text):
    assert with_scripts_parted(text).replace(" ", "") == text.replace(" ", "")


def test_a_reading_does_not_inherit_a_language_that_it_cannot_be_in(tmp_path):
    readings = """<lem>word</lem><rdg>λόγος</rdg><rdg><foreign xml:lang="grc">ἔπος</foreign></rdg>
        <rdg xml:lang="la">ουερβουμ</rdg>"""
    built = Built(tmp_path, {"c/a.xml": tei(f'<p xml:lang="en">A <app>{readings}</app></p>')})
    found = built.rows("SELECT ?v (LANG(?v) AS ?l) { ?r a cao:Reading ; rdf:value ?v }")
    assert dict(found) == {"word": "en", "λόγος": "", "ἔπος": "grc", "ουερβουμ": "la"}


def test_a_name_in_two_scripts_is_parted(tmp_path):
    author = '<author>Ada Null<foreign xml:lang="he">עדה נול</foreign></author>'
    built = Built(tmp_path, {"c/a.xml": tei("<p>Words.</p>", titled=author)})
    assert built.column("SELECT ?l { ?p a crm:E21_Person ; rdfs:label ?l }") == ["Ada Null עדה נול"]
