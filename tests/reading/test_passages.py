import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree
from support.sources import tei

from teigraph.reading.outline import outline_of

PASSAGES = "SELECT ?text ?passage { ?passage a tg:Passage ; tg:text ?text }"
divisions = st.recursive(
    st.sampled_from(
        ["<p>word</p>", "<head>word</head>", "<lg><l>word</l></lg>", "<sp><p>word</p></sp>", "<pb/>"]
    ),
    lambda inner: st.lists(inner, max_size=3).map(lambda parts: f"<div>{''.join(parts)}</div>"),
)


def outline(body):
    return outline_of(etree.fromstring(f"<TEI><text><body>{body}</body></text></TEI>"))


@given(divisions)
def test_each_word_is_in_exactly_one_block(body):
    assert sum("".join(block.itertext()).count("word") for block in outline(body).blocks) == body.count(
        "word"
    )


@pytest.mark.parametrize(
    ("body", "references"),
    [
        (
            '<div type="book" n="2"><div type="chapter"><p>a</p></div><div type="chapter"><p>b</p></div></div>',
            ["2.1", "2.2"],
        ),
        ('<div n="3"><p><milestone unit="section" n="1"/>a</p><p>b</p></div>', ["3.1", "3.1"]),
        (
            '<div type="edition" n="urn:x:y"><div type="textpart" subtype="poem" n="7"><p>a</p></div></div>',
            ["7"],
        ),
        ('<div type="act" n="1"><div type="scene" n="1.2"><p n="1.2.7">a</p></div></div>', ["1.2.7"]),
        ('<div type="section" n="2"><milestone unit="section" n="2b"/><p>a</p></div>', ["2b"]),
        # These numbers give only the depth.
        ('<div n="1"><div n="2"><p>a</p></div><div n="2"><p>b</p></div></div>', ["", ""]),
    ],
)
def test_the_places_of_which_iris_are_made(body, references):
    found = outline(body)
    assert [found.references[block] for block in found.elements if block.tag == "p"] == references


def test_an_added_paragraph_moves_no_other(build):
    before = build({"c/a.xml": tei("<div><p>One.</p><p>Two.</p></div>")}).rows(PASSAGES)
    after = build({"c/a.xml": tei("<div><p>Nought.</p><p>One.</p><p>Two.</p></div>")}).rows(PASSAGES)
    assert len(before) == 2 and set(before) < set(after)


def test_a_no_break_space_moves_no_paragraph(build):
    iris = [build({"c/a.xml": tei(f"<p>One{space}two.</p>")}).rows(PASSAGES)[0][1] for space in " \u00a0"]
    assert iris[0] == iris[1]


@pytest.mark.parametrize(("others", "wanted"), [(3, ["fr", "pt"]), (30, ["pt"])])
def test_a_stray_paragraph_gives_a_text_no_language(build, others, wanted):
    body = (
        '<div><p xml:lang="fr">Bonsoir.</p>' + "".join(f"<p>Chove {n}.</p>" for n in range(others)) + "</div>"
    )
    built = build({"c/a.xml": tei(body).replace("<text>", '<text xml:lang="pt">')})
    assert built.column("SELECT ?tag { ?text a lrmoo:F2_Expression ; dcterms:language ?tag }") == wanted


def test_what_is_no_siglum_shelfmark_or_deletion(build):
    source = """<listWit><witness xml:id="tides-R"><msDesc><msIdentifier><repository>Fenby Library</repository><idno/>
    <altIdentifier><idno>M</idno></altIdentifier></msIdentifier></msDesc></witness></listWit>"""
    built = build(
        {
            "c/a.xml": tei("<p>Tide</p>", source=source),
            "c/b.xml": tei("<p><app><lem>ti<surplus>i</surplus>de</lem></app></p>"),
        }
    )
    assert built.rows("SELECT * { ?thing tg:siglum|tg:shelfmark|cao:hasReadingType ?value }") == []
    assert built.column("SELECT ?id { ?source a lrmoo:F3_Manifestation ; dcterms:identifier ?id }") == ["M"]


def test_an_empty_template_is_no_omission_and_a_translation_has_no_scribe(build):
    body = """<div type="edition"><p>a<supplied>b</supplied> <app><lem/><rdg/></app><app type="parallel"><rdg/></app></p></div>
    <div type="translation"><p><supplied>The</supplied> stone</p></div>"""
    built = build({"c/a.xml": tei(body)})
    assert built.column("SELECT ?value { ?thing tg:diplomaticText|cao:hasReadingType ?value }") == ["a"]


def test_an_anchored_lemma_has_no_words_that_a_span_strikes_out(build):
    body = """<p>Go <anchor xml:id="a"/>far <delSpan spanTo="#e"/>not <anchor xml:id="e"/>away<anchor xml:id="b"/>.</p>
    <listApp><app from="#a" to="#b"><rdg>home</rdg></app></listApp>"""
    assert build({"c/a.xml": tei(body)}).column("SELECT ?words { [] tg:lemma ?words }") == ["far away"]
