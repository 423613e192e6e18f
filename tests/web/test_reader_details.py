"""What stands between passages, in readings and in lists, and the hands of a witness. All sources are invented."""

import pytest
from support.pages import page, texts
from support.servers import serving
from support.sources import Built, tei

WITNESSES = """<listWit><witness xml:id="A">A <listWit><witness xml:id="Aac">First hand</witness></listWit></witness>
<witness xml:id="B">B</witness><witness xml:id="C">C</witness></listWit><bibl xml:id="Null">Null 1900</bibl>"""
POEM = """<div n="1"><l n="1">One <app><lem source="#Null">grey <supplied reason="lost">old</supplied></lem>
<rdg wit="#C">young <app><rdg wit="#C">colt</rdg><rdg wit="#B">foal</rdg></app></rdg>
<rdg wit="#Aac"><del>red</del> bay</rdg><witDetail wit="#B">in the margin</witDetail></app> horse</l>
<app><lem/><rdg wit="#A"><l n="1a">A verse of its own</l></rdg></app>
<l n="2">It <app><lem wit="#B #C" xml:id="half">ran</lem></app> <app><lem wit="#B #C" prev="#half">home</lem><rdg wit="#A">fled</rdg></app></l>
<gap quantity="2" unit="line"/><l n="5"><seg>Half</seg> <seg>verse</seg></l></div>"""
PROSE = """<div><head rend="italic">Of <hi rend="roman">Cupid</hi></head>
<p xml:id="first">It <hi rend="non-italic" style="background: red">is</hi> so<note n="17">Outer<note>Inner.</note> end.</note>
<surplus>so</surplus> <g ref="#knot"/></p><note>Between.</note><p>See <ref target="#first">above</ref>.</p>
<list type="ordered"><item n="5">Fifth</item><item n="7">Seventh</item></list>
<sp><speaker>Ann</speaker><stage>Says nothing.</stage></sp></div><div type="notes"><note>Last of all.</note></div>"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    files = {"c/poem.xml": tei(POEM, "Poem", source=WITNESSES), "c/prose.xml": tei(PROSE, "Prose")}
    with serving(Built(tmp_path_factory.mktemp("details"), files).store) as running:
        yield running


def chosen(server, witness):
    (link,) = page(server, "id/c/work/poem.xml").xpath(
        "//ul[@class='choices']//a[. = $name]/@href", name=witness
    )
    return "id/c/work/poem.xml" + link.partition("#")[0]


def verses(server, witness):
    lines = page(server, chosen(server, witness)).xpath("//div[@class='verse']")
    return [" ".join("".join(line.xpath(".//text()[not(ancestor::a)]")).split()) for line in lines]


def test_an_entry_has_the_editors_signs_and_the_sources_order(server):
    entries = texts(page(server, "id/c/work/poem.xml"), "//div[@class='apparatus']/div")
    assert entries[0] == "grey [old] Null 1900 ] young … C · ⟦red⟧ bay Aac in the margin B"
    assert "colt C · foal B" in entries


def test_a_witness_has_its_own_verses_and_no_conjecture(server):
    assert verses(server, "A")[:2] == ["One grey horse A verse of its own", "It fled[…]"]
    assert verses(server, "C")[0] == "One young colt horse"


def test_a_hand_reads_like_its_manuscript_where_it_is_not_cited(server):
    assert verses(server, "Aac")[:2] == ["One bay horse A verse of its own", "It fled[…]"]


def test_a_gap_between_lines_and_a_half_verse_are_shown(server):
    tree = page(server, "id/c/work/poem.xml")
    assert tree.xpath("//*[@class='mark loss']/@title") == ["A gap: 2 line"]
    assert tree.xpath("//*[@class='mark caesura']/following-sibling::text()") == ["verse"]
    assert not tree.xpath("//h2[@id='apparatus']")


def test_going_to_a_reference_keeps_the_witness_and_the_view(server):
    tree = page(server, chosen(server, "A") + "&view=parallel&ref=1.2")
    assert texts(tree, "//tr[@id]/*") == ["2", "It ran home[…]", "It fled[…]"]


def test_no_note_or_direction_is_lost(server):
    tree = page(server, "id/c/work/prose.xml")
    assert texts(tree, "//div[@class='text']//*[self::h3 or self::p or @class='apparatus']") == [
        "Of Cupid",
        "It is so17 {so} ((knot))\ufffd",
        "17Outer [Inner.] end.",
        "Between.",
        "See above.",
        "Fifth",
        "Seventh",
        "stage direction Says nothing.",
        "Last of all.",
    ]
    assert texts(tree, "//span[@hidden]") == ["\ufffd"]
    assert tree.xpath("//ol/li/@value") == ["5", "7"] and texts(tree, "//a[@class='named']") == ["above"]


def test_a_notes_own_number_stays_text(build):
    built = build({"c/a.xml": tei("""<p>Word<note n='"&gt;&lt;hr&gt;'>A note.</note></p>""")})
    with serving(built.store) as server:
        tree = page(server, "id/c/work/a.xml")
    (marker,) = tree.xpath("//a[@class='mark call']")
    assert (marker.text, marker.get("aria-label")) == ('"><hr>', 'Note "><hr>') and not tree.xpath("//hr")


def test_a_look_can_be_denied(server):
    tree = page(server, "id/c/work/prose.xml")
    assert texts(tree, "//div[@class='text']//i[not(ancestor::*[@class='apparatus'])]") == ["Of"]
    assert texts(tree, "//span[@class='upright']") == ["Cupid", "is"] and not tree.xpath("//*[@class='red']")
