"""The references of invented texts."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from teigraph.reading.outline import outline_of
from teigraph.reading.printed_numbers import heading_number
from teigraph.reading.references import references_of
from teigraph.words.lexicon import bundled_lexicon
from teigraph.words.numerals import in_plain_digits, roman

WORDS = bundled_lexicon().of("")


def read(body, declared="", front="", warn=pytest.fail):
    text = etree.fromstring(
        f"<TEI><teiHeader><encodingDesc><refsDecl>{declared}</refsDecl></encodingDesc></teiHeader>"
        f"<text><front>{front}</front><body>{body}</body></text></TEI>"
    )
    return text, references_of(text, outline_of(text), bundled_lexicon(), warn)


def cited(body, tag="p", **parts):
    text, found = read(body, **parts)
    return [found.of.get(element, "") for element in text.iter(tag)]


def chapters(*headings, kind="chapter"):
    return "".join(f'<div type="{kind}"><head>{heading}</head><p>a</p></div>' for heading in headings)


@pytest.mark.parametrize(
    ("heading", "number"),
    [
        ("XIV.", "14"),
        ("CAPITULO XIV", "14"),
        ("Chapter 12: The Ferry", "12"),
        ("Chapter the First", "1"),
        ("Chapter Twenty-One", "21"),
        ("Chapter One Hundred", None),
        ("Zweyter Auftritt.", "2"),
        ("Ein und zwanzigstes Kapitel", "21"),
        ("Chapitre dix-septième", "17"),
        ("Глава третья", "3"),
        ("الفصل الثالث عشر", "13"),
        ("٣", "3"),
        ("§ 4", "4"),
        ("Actus 1. Scoena 2.", "1.2"),
        ("Preface", None),
        ("Henry IV", None),
        ("3 March", None),
        ("Ende des ersten Akts", None),
        ("Two Scenes", None),
        ("3 Letters from Fenby", "3?"),
    ],
)
def test_the_number_in_a_heading(heading, number):
    found = heading_number(heading, WORDS)
    assert (found and found.number + "?" * (not found.is_sure)) == number


@pytest.mark.parametrize(
    ("body", "references"),
    [
        (chapters("Preface", "I", "II", "IV"), ["", "1", "2", "4"]),
        (chapters("The Ferry", "I Remember", "C. Julius", "1848"), ["", "", "", ""]),
        (chapters("I<lb/>The Ferry", "II. The Mill<note>3</note>"), ["1", "2"]),
        (chapters("Part Two", "Chapter 1", "Chapter 2"), ["", "1", "2"]),
        (chapters("Part Two</head><head>I", "II"), ["1", "2"]),
        (f'<div type="book"><head>Liber secundus</head>{chapters("I", "Finis")}</div>', ["2.1", "2"]),
        (f'<div type="book">{chapters("I")}</div><div type="book">{chapters("II")}</div>', ["1", "2"]),
        (f'<div type="book">{chapters("I", "II")}</div><div type="book">{chapters("I")}</div>', ["", "", ""]),
        (f'<div type="article">{chapters("1", "2", kind="section")}</div><div><p>a</p></div>', ["", "", ""]),
        (
            '<div n="2"><div type="chapter"><p n="1">a</p></div><div type="chapter"><p n="1">a</p></div></div>',
            ["2", "2"],
        ),
        ('<div n="3"><p><label>12.</label>a</p><p>a <label>[FW 3.13]</label></p></div>', ["3.12", "FW 3.13"]),
        ('<div n="3"><p><milestone unit="section" n="1"/>a</p><p>b</p></div>', ["3.1", "3.1"]),
        ('<div type="section" n="5"><p><milestone unit="chapter" n="2"/>a</p></div>', ["5"]),
        ('<div type="section" n="2"><milestone unit="section" n="2b"/><p>a</p></div>', ["2b"]),
        ('<div type="act" n="1"><div type="scene" n="1.2"><p n="1.2.7">a</p></div></div>', ["1.2.7"]),
        ('<div n="1"><div n="2"><p>a</p></div><div n="2"><p>b</p></div></div>', ["", ""]),
    ],
)
def test_the_references_of_paragraphs(body, references):
    assert cited(body) == references


def test_the_numbers_of_a_preface_are_not_those_of_the_text():
    assert cited(chapters("I"), front=chapters("I", "II")) == ["", "", "1"]


@pytest.mark.parametrize(
    ("stanzas", "references"),
    [
        ("<lg><l>a |</l><l>b ||2|7||</l></lg>", ["2.7", "2.7"]),
        ("<lg><l>a ॥ १२ ॥<note>See 3.</note></l></lg>", ["2.12"]),
        ('<l>a</l><l n="2">a</l><lg><l>a</l></lg><l n="4">a</l><l>a</l>', ["2.1", "2.2", "2.3", "2.4", ""]),
        ('<l n="5">a</l><l>a</l><l n="10">a</l>', ["2.5", "", "2.10"]),
        ("<lg><l>born in 1790</l></lg>", [""]),
        ("<quote><lg><l>a //7//</l></lg></quote>", [""]),
        ("<lg><label>9</label><l>a</l></lg>", ["2.9"]),
        ("<lg><l><label>07.052a </label>a</l></lg>", ["7.52a"]),
        ('<lg n="1"><l n="1">a</l></lg><lg n="2"><l n="1">a</l></lg>', ["2.1.1", "2.2.1"]),
        ('<lg n="1"><l n="1">a</l></lg><lg n="2"><l n="2">a</l></lg>', ["2.1", "2.2"]),
    ],
)
def test_the_references_of_lines(stanzas, references):
    assert cited(f'<div type="canto" n="2">{stanzas}</div>', "l") == references


def test_a_new_chapter_does_not_inherit_the_last_section():
    marks = [("chapter", 1), ("section", 1), ("section", 2), ("chapter", 2), ("section", 1)]
    text, found = read("<p>" + "".join(f'<milestone unit="{unit}" n="{n}"/>a ' for unit, n in marks) + "</p>")
    assert found.later[text.find(".//p")] == ["1.1", "1.2", "2", "2.1"]


def test_only_the_numbered_stretches_of_the_text_are_sections():
    body = '<p n="7"><seg n="1">a<seg n="9">b</seg></seg><note><seg n="2">c</seg></note><seg type="rhyme" n="3">d</seg></p>'
    _, found = read(body)
    assert [found.of[section] for section in found.sections] == ["7.1"]


def test_a_cite_structure_gives_its_steps_and_delimiters():
    declared = """<citeStructure match="/tei:TEI/text/body" use="'Contents'">
      <citeStructure unit="book" match="div" use="@n"><citeStructure unit="chapter" match="div" use="position()" delim=" ">
      <citeStructure unit="verse" match=".//s" use="@n" delim=":"/></citeStructure></citeStructure></citeStructure>"""
    body = '<div n="Tides"><div><p>a</p></div><div><p><s n="16">b</s></p></div></div>'
    assert cited(body, declared=declared) == ["Tides 1", "Tides 2"]
    assert cited(body, "s", declared=declared) == ["Tides 2:16"]


def test_a_play_that_declares_its_lines_is_cited_by_them():
    declared = """<cRefPattern replacementPattern="#xpath(/tei:TEI/tei:text/tei:body//tei:l[@n='$1'])"/>"""
    body = '<div type="act" n="1"><div type="scene" n="2"><sp><l n="1">a</l></sp></div></div>'
    assert (cited(body, "l", declared=declared), cited(body, "div", declared=declared)) == (
        ["1"],
        ["", "1.2"],
    )


@pytest.mark.parametrize(
    "attributes", ['match="//p[" use="@n"', 'match="//p" use="tokenize(@n)"', 'use="@n"']
)
def test_a_path_that_cannot_be_read_is_reported(attributes):
    said = []
    found = cited(
        '<p n="4">a</p>', declared=f"<citeStructure {attributes}/>", warn=lambda *one: said.append(one)
    )
    assert found == ["4"] and [element.tag for element, _ in said] == ["citeStructure"]


@given(st.integers(1, 399))
def test_each_roman_numeral_is_read(number):
    tens, units = ("X XX XXX XL L LX LXX LXXX XC", "I II III IV V VI VII VIII IX")
    written = (
        "C" * (number // 100) + f" {tens}".split(" ")[number // 10 % 10] + f" {units}".split(" ")[number % 10]
    )
    assert roman(written) == roman(written.lower()) == number


@given(
    st.lists(
        st.sampled_from(["Chapter", "IV", "1.2", "٣", "²", "first", "§", "9" * 5000]) | st.text(), max_size=4
    )
)
def test_any_heading_gives_plain_numbers_or_none(pieces):
    found = heading_number(" ".join(pieces), WORDS)
    assert not found or (
        found.number == in_plain_digits(found.number) and found.number.replace(".", "").isdecimal()
    )


def test_a_sole_stanza_whose_lines_begin_anew_is_part_of_their_reference():
    assert cited('<div n="1"><p n="1">a</p><lg n="7"><l n="1">b</l><l n="2">c</l></lg></div>', "l") == [
        "1.7.1",
        "1.7.2",
    ]
