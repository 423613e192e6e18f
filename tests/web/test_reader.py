"""The reader: markup at its place in the words, witnesses, and texts side by side. All sources are invented."""

import random
import sqlite3
import unicodedata
from contextlib import closing

import pytest
from lxml import etree
from support.pages import page, texts
from support.servers import serving
from support.sources import Built, tei

from teigraph import read_text
from teigraph.web.pages.inline import Block, Cover, Point, woven

LETTER = """<p>I met <rs type="person" ref="#odo">my <hi rend="bold">cousin</hi></rs> by the
<hi rendition="#slanted">weir</hi><note>Rebuilt by <persName ref="#odo">Odo</persName>.</note> and<pb n="2"/> left.<anchor xml:id="late"/>
<ref target="javascript:alert(1)">No</ref> <hi rend='"&gt;&lt;script&gt;' style="background: url(x)">&lt;script&gt;</hi></p>
<p><label>7b</label> He said <cit><quote>all is grass</quote> <bibl>Meadows 3</bibl></cit>.</p>
<table><row role="label"><cell>Day</cell><cell cols="2">Sacks</cell></row><row><cell>Monday</cell><cell/><cell>12</cell></row></table>
<table><row><cell>Sum</cell></row></table>
<list rend="numbered"><item>Rye</item><item>Oats <list><item>rolled</item></list></item></list>
<p>Keep it. <delSpan spanTo="#kept"/>Burn this.</p><p>And this.</p><p>This too.<anchor xml:id="kept"/> <ruby><rb>水</rb><rt>みず</rt></ruby></p>
<note target="#late">After dark.</note>"""
HEADER = """<encodingDesc><tagsDecl><rendition xml:id="slanted" scheme="css">font-style: italic</rendition></tagsDecl></encodingDesc>
<profileDesc><particDesc><listPerson><person xml:id="odo"><persName>Odo Brill</persName><birth when="1801"/></person></listPerson>
</particDesc></profileDesc>"""
WITNESSES = "<listWit>" + "".join(f'<witness xml:id="{n}">Copy {n}</witness>' for n in "ABCD") + "</listWit>"
CRITICAL = """<div><p>A preface.</p></div><div>
<p n="1">The rope is <app><lem wit="#A #D">wet</lem><rdg wit="#B">damp <app><lem>and</lem><rdg wit="#B">or</rdg></app> cold</rdg>
<rdg wit="#C"/></app> with <app><lem/><rdg wit="#B">old</rdg></app> rain<app><lem wit="#A #B">.</lem><rdg wit="#C">!<lacunaStart/></rdg></app> It holds.</p>
<p n="2">The <anchor xml:id="from"/>potter sleeps.</p><p n="3">All night.</p><p n="4">He wakes<anchor xml:id="to"/> at
<app><lem>dawn</lem><rdg wit="#C"><lacunaEnd/>dusk</rdg></app> again.</p>
<listApp><app from="#from" to="#to"><rdg wit="#B">kiln cools</rdg></app>
<app from="#to"><rdgGrp type="slip"><rdg wit="#A">x</rdg><rdg>y</rdg></rdgGrp></app></listApp></div>"""
TRANSLATED = """<div type="edition" xml:lang="ar"><p>باب الدار</p><p>نهر صغير</p></div>
<div type="translation" xml:lang="en"><p>The door</p><p>A brook</p></div>"""
SYLLABLES = [
    "ba",
    "lo",
    "ǧa",
    "e\u0301",
    "\u0308n",
    "水",
    "火",
    "שלום",
    "-",
    ",",
    "’",
    "\u00a0",
    "&amp;",
    "𐌰",
]
SPACES = ["", " ", " ", "\n  "]
EMPTY = [
    "<lb/>",
    '<lb break="no"/>',
    "-<lb/>",
    '<pb n="9"/>',
    "<gap/>",
    "<note>Aside.</note>",
    "<del>gone</del>",
    "<!-- c -->",
]
AROUND = [
    *(
        "<hi>{}</hi>",
        "<unclear>{}</unclear>",
        "<add>{}</add>",
        "<w>{}</w>",
        "<surname>{}</surname>",
        "<q>{}</q>",
    ),
    *("<choice><sic>no</sic><corr>{}</corr></choice>", "<app><lem>{}</lem><rdg>other</rdg></app>"),
    *("<list><item>{}</item><item/></list>", "<table><row><cell/><cell>{}</cell></row></table>"),
]


def random_markup(chance, keys, depth=0):
    pieces = []
    for _ in range(chance.randint(1, 5)):
        roll = chance.random() if depth < 3 else 0
        if roll < 0.5:
            pieces.append(chance.choice(SYLLABLES))
        elif roll < 0.65:
            pieces.append(chance.choice(EMPTY))
        elif roll < 0.85:
            pieces.append(chance.choice(AROUND).format(random_markup(chance, keys, depth + 1)))
        else:
            inner = random_markup(chance, keys, depth + 1)
            pieces.append(f'<rs type="person" key="k{next(keys)}">na{inner}me</rs>')
        pieces.append(chance.choice(SPACES))
    return "".join(pieces)


def random_paragraphs():
    chance, keys = random.Random(21), iter(range(10_000))
    return [f'<p n="{n}">Go {random_markup(chance, keys)}</p>' for n in range(1, 151)]


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    files = {
        "c/letter.xml": tei(LETTER, "Letter", header=HEADER),
        "c/critical.xml": tei(CRITICAL, "Critical", source=WITNESSES),
        "c/translated.xml": tei(TRANSLATED, "Translated"),
        "c/random.xml": tei("".join(random_paragraphs()), "Random"),
    }
    return Built(tmp_path_factory.mktemp("reader"), files, annotations=True)


@pytest.fixture(scope="module")
def server(built):
    with serving(built.store) as running:
        yield running


def work(server, name, *choices, **parameters):
    tree = page(server, f"id/c/work/{name}.xml", **parameters)
    for choice in choices:
        (link,) = tree.xpath("//ul[@class='choices']//a[. = $name]/@href", name=choice)
        tree = page(server, f"id/c/work/{name}.xml" + link.partition("#")[0])
    return tree


def own_words(element):
    return "".join(element.xpath(".//text()[not(ancestor::*[starts-with(@class, 'mark')])]"))


def test_names_notes_and_looks_stand_in_their_places(server):
    tree = work(server, "letter")
    first = tree.xpath("//p[@class='prose block']")[0]
    assert first.text_content() == "I met my cousin by the weir1 and2 left.2 No <script>"
    name = first.xpath("a[@class='named']")[0]
    assert texts(name, ". | b") == ["my cousin", "cousin"] and name.get("data-card").startswith(
        "Odo Brill · "
    )
    assert texts(page(server, name.get("href").lstrip("./")), "//h1") == ["Odo Brill"]
    assert texts(first, "i") == ["weir"] and texts(first, "*[contains(@class, 'page-mark')]") == ["2"]
    notes = [tree.get_element_by_id(link[1:]) for link in first.xpath("a[@class='mark call']/@href")]
    assert [texts(note, "div") for note in notes] == [["Rebuilt by Odo."], ["After dark."]]
    assert notes[0].xpath("div//a/@href") == [name.get("href")]
    assert not tree.xpath("//main//script | //*[@style] | //a[starts-with(@href, 'javascript')]")


def test_labels_and_references_are_shown_apart_from_the_words(server, built):
    assert built.rows("SELECT ?text ?label { ?p tg:text ?text ; skos:notation ?label }") == [
        ("He said all is grass.", "7b")
    ]
    second = work(server, "letter").xpath("//p[@class='prose block']")[1]
    assert texts(second, "*[@class='mark apart']") == ["7b", "Meadows 3"]


def test_tables_lists_and_ruby_keep_their_shape(server):
    tree = work(server, "letter")
    assert [texts(row, "*") for row in tree.xpath("(//div[@class='text']//table)[1]//tr")] == [
        ["Day", "Sacks"],
        ["Monday", "", "12"],
    ]
    assert texts(tree, "//th[@colspan='2']") == ["Sacks"]
    assert texts(tree, "//ol[@class='items']/li") == ["Rye", "Oats rolled"] and texts(
        tree, "//ol//ul/li"
    ) == ["rolled"]
    assert texts(tree, "//ruby | //rt") == ["水みず", "みず"]


def test_a_deletion_spans_paragraphs_in_the_diplomatic_reading(server):
    assert not work(server, "letter").xpath("//div[@class='text']//*[contains(., 'And this')]")
    struck = texts(work(server, "letter", "Diplomatic"), "//span[@class='deleted']")
    assert struck == ["⟦Burn this.⟧", "⟦And this.⟧", "⟦This too.⟧"]


@pytest.mark.parametrize(
    ("witness", "wanted"),
    [
        (
            "B",
            [
                "The rope is damp or cold with old rain. It holds.",
                "The kiln cools",
                "om.",
                "om. at dawn again.",
            ],
        ),
        ("C", ["The rope is om. with rain! lacuna", "lacuna", "lacuna", "lacuna dusk again."]),
    ],
)
def test_a_witness_is_read_from_the_apparatus(server, witness, wanted):
    tree = work(server, "critical", witness, "Side by side")
    assert texts(tree, "//table[@class='parallel']//th[@scope='col']")[1:] == ["Edited text", witness]
    assert texts(tree, "//table[@class='parallel']/tbody/tr/td[2]") == ["", *wanted]


def test_a_witness_has_its_readings_and_its_silences_marked(server):
    assert texts(work(server, "critical", "B"), "//div[@class='text']//mark")[-2:] == ["old", "kiln cools"]
    assert texts(work(server, "critical", "D"), "//span[@class='unstated']") == ["."]


def test_extents_and_lemmas_are_statements_and_a_group_is_no_agreement(built):
    extent = "SELECT ?label ?n { ?text tg:%s/tg:passage/tg:n ?n ; rdfs:label ?label }"
    assert built.rows(extent % "breaksOffAt") == [("Critical in C", "1")]
    assert built.rows(extent % "resumesAt") == [("Critical in C", "4")]
    assert built.column("SELECT ?words { ?unit tg:lemma ?words }") == ["potter sleeps. All night. He wakes"]
    assert built.rows("SELECT * { ?reading tg:agreement ?group }") == []


def test_a_translation_stands_beside_a_text_that_runs_leftwards(server):
    assert work(server, "translated").xpath("//div[@class='text']/@dir") == ["rtl"]
    rows = work(server, "translated", "With translation (en)").xpath("//table[@class='parallel']/tbody/tr")
    assert [texts(row, "td") for row in rows] == [["باب الدار", "The door"], ["نهر صغير", "A brook"]]


def test_the_words_of_a_page_are_those_of_the_graph(server, built):
    stated = built.rows(
        "SELECT ?n ?text { ?p tg:text ?text ; tg:n ?n ; dcterms:isPartOf/rdfs:label 'Random' }"
    )
    shown = list(map(own_words, work(server, "random").xpath("//*[@class='prose block']")))
    assert shown == [text for _, text in sorted(stated, key=lambda row: int(row[0]))] and len(shown) == 150


def test_each_span_covers_the_words_that_it_covered_in_the_xml(built):
    def letters(text):
        return "".join(filter(str.isalpha, unicodedata.normalize("NFD", text)))

    found = built.rows(
        """SELECT ?thing ?text ?exact ?start ?end { ?a oa:motivatedBy oa:identifying ; oa:hasBody ?thing ; oa:hasTarget ?t .
        ?t oa:hasSource [ tg:text ?text ; dcterms:isPartOf/rdfs:label 'Random' ] ;
           oa:hasSelector [ oa:exact ?exact ], [ oa:start ?start ; oa:end ?end ] }"""
    )
    assert all(text[int(start) : int(end)] == exact for _, text, exact, start, end in found)
    names = etree.fromstring(f"<div>{''.join(random_paragraphs())}</div>").iter("rs")
    wanted = {name.get("key"): letters(read_text(name)) for name in names}
    assert {thing.rpartition("/")[2]: letters(exact) for thing, _, exact, _, _ in found} == wanted
    assert len(wanted) > 100


def test_a_note_is_an_annotation_of_its_place(built):
    assert built.rows(
        """SELECT ?before ?words { ?a oa:motivatedBy oa:commenting ; oa:hasBody/rdf:value 'Rebuilt by Odo.' ;
        oa:hasTarget/oa:hasSelector [ oa:prefix ?before ; oa:exact ?words ] }"""
    ) == [("I met my cousin by the weir", "")]


def test_an_edit_of_markup_alone_reaches_the_page_and_withheld_words_do_not(build):
    build({"c/a.xml": tei("<p>A quiet word</p>")})
    with serving(build({"c/a.xml": tei("<p>A <hi>quiet</hi> word</p>")}).store) as server:
        assert texts(work(server, "a"), "//p/i") == ["quiet"]
    withheld = build(
        {"c/a.xml": tei("<p><label>7b</label> A <hi>quiet</hi> word</p>")}, text=False, annotations=True
    )
    assert withheld.rows("SELECT * { ?a oa:hasTarget ?t }") == []
    (ledger,) = withheld.store.glob(
        f"generations/{(withheld.store / 'CURRENT').read_text().strip()}/ledger.sqlite"
    )
    with closing(sqlite3.connect(ledger)) as db:
        assert db.execute("SELECT count(*) FROM aside").fetchone() == (0,)


def test_overlapping_spans_give_html_of_linear_size():
    def size(number):
        covers = [Cover(n, n + number, "lemma", "<u>", "</u>") for n in range(number)]
        points = [Point(n, "<br>") for n in range(number)]
        return len(woven("x" * 2 * number, covers, points, [Block(0, number, 0, "<p>", "</p>")]))

    assert size(2000) < 21 * size(100)
