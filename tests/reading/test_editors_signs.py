"""The editor's signs. All texts are invented."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.sources import tei

from teigraph.reading.editors_signs import LeidenReader, MarkingReader
from teigraph.words.lexicon import bundled_lexicon

LOST = '<supplied reason="lost">'


def leiden(xml):
    return unicodedata.normalize(
        "NFC", LeidenReader(False, bundled_lexicon()).read(etree.fromstring(f"<ab>{xml}</ab>"))
    )


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        (f'\n <lb n="1"/><w>{LOST}Ny</supplied><unclear>m</unclear>phis</w>\n <lb n="2a"/>ara <gap/>', "1\t[Ny]ṃphis\n2a\tara […]"),
        (f'<lb n="1"/>a{LOST}ra <lb n="2"/>no</supplied>va', "1\ta[ra]\n2\t[no]va"),
        (f'a {LOST}<lb n="2"/>no</supplied>va', "a\n2\t[no]va"),
        ('<lb n="1" break="no"/>a\n <lb n="2" break="no"/>ra<lb/>nova', "1\ta-\n2\tra\nnova"),
        ('<w xml:lang="sa-Latn">sva<unclear>s</unclear>ti</w>', "sva⸢s⸣ti"),
        ('a-<lb break="no"/>ra', "a-\nra"),
        (f"{LOST}ara</supplied> {LOST}no</supplied>va", "[ara no]va"),
        (f"ara{LOST} nova </supplied>est", "ara [nova] est"),
        (f"{LOST}ar</supplied><gap/> {LOST}a<gap/></supplied>", "[ar…] [a…]"),
        ('<supplied reason="lost" cert="low">ara</supplied>', "[ara?]"),
        ('a<supplied reason="omitted">r</supplied>a <supplied reason="subaudible">est</supplied>', "a⟨r⟩a (scil. est)"),
        ('<supplied reason="undefined" evidence="previouseditor">a</supplied>', "a\u0332"),
        ("<expan><abbr>co<am>s</am></abbr><ex>nsul</ex></expan>", "co(nsul)"),
        ("<choice><abbr>cos</abbr><expan>consul</expan></choice>", "cos (consul)"),
        ("<abbr>cos<expan>consul</expan></abbr>", "cos (consul)"),
        ("ar<surplus>r</surplus>a <del>Getae</del> <restore><del>et</del></restore>", "ar{r}a ⟦Getae⟧ et"),
        ('<subst><del>a</del> <add place="overstrike">b</add></subst> <add>c</add>', "⟦a⟧«b» \\c/"),
        ("<choice><sic>e</sic><corr>f</corr></choice>ecit <choice><reg>vixit</reg><orig>bixit</orig></choice>", "⌜f⌝ecit bixit"),
        ('<gap reason="illegible" quantity="2" unit="character"/> <gap reason="illegible"/>', "++ +…+"),
        ('<gap quantity="5" precision="low"/> <gap atLeast="1" atMost="2"/>', "[…c. 5…] […1–2…]"),
        ('<gap extent="unknown" unit="line"/> <gap quantity="2" unit="line"/>', "[— — —] […2 lines…]"),
        ('a<space/>b <g ref="#double_axe"/><note>no</note>', "a (vac.) b ((double axe))"),
    ],
)  # fmt: skip
def test_leiden(xml, expected):
    assert leiden(xml) == expected


def test_other_texts_mark_only_what_is_supplied():
    xml = '<p>I <del>go</del> ca<supplied reason="damage">me</supplied><lb/><supplied>to</supplied> S<ex>ain</ex>t Ives</p>'
    assert MarkingReader(False, bundled_lexicon()).read(etree.fromstring(xml)) == "I ca[me] ⟨to⟩ Saint Ives"


@given(
    st.recursive(
        st.sampled_from(["a", " ", "b c", '<lb n="1"/>', '<lb break="no"/>', "<gap/>"]),
        lambda inner: st.builds(
            lambda tag, parts: f"<{tag}>{''.join(parts)}</{tag.split()[0]}>",
            st.sampled_from([LOST[1:-1], "supplied", "del", "ex", "surplus", "unclear", "w"]),
            st.lists(inner, max_size=4),
        ),
        max_leaves=12,
    )
)
def test_each_line_closes_the_brackets_that_it_opens(xml):
    for line in leiden(xml).split("\n"):
        assert all(
            line.count(opening) == line.count(closing) for opening, closing in ("[]", "⟨⟩", "⟦⟧", "()", "{}")
        )


def test_the_graph_has_the_signs_beside_the_plain_readings(build):
    words = f'<lb n="1"/>{LOST}Nym</supplied>phis <lb n="2"/>ara'
    files = {
        "c/stone.xml": tei(f'<div type="edition"><ab>{words}</ab></div>'),
        "c/letter.xml": tei(f"<p>{words}</p><p>Plain<lb/>words</p><l>A <supplied>short</supplied> line</l>"),
    }
    assert build(files).rows(
        "SELECT ?m ?t ?d { ?p tg:markedText ?m ; tg:text ?t ; tg:diplomaticText ?d }"
    ) == [
        ("1\t[Nym]phis\n2\tara", "Nymphis ara", "[…]phis ara"),
        ("A ⟨short⟩ line", "A short line", "A line"),
        ("[Nym]phis ara", "Nymphis ara", "[…]phis ara"),
    ]
