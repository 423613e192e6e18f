"""One rule for doubt, on invented sources."""

import pytest
from lxml import etree
from support.sources import poem

from teigraph.reading.doubts import DoubtReader, exclusive_ids
from teigraph.words.lexicon import general_words

PLACE = '<placeName xml:id="x">Fenby</placeName>'


@pytest.mark.parametrize(
    ("content", "doubt"),
    [
        (f"At {PLACE}.", None),
        (f"{PLACE} (?)", ("?", False)),
        (f"Perhaps written at <hi>{PLACE}</hi>", ("perhaps", True)),
        (f"Perhaps a gift; kept at {PLACE}", None),
        (f"probably <country>Norland</country>, {PLACE}", ("probably", True)),
        ('perhaps <settlement>Fenby</settlement>, <country xml:id="x">Norland</country>', None),
        (f"{PLACE} (vermutlich)", ("vermutlich", True)),
        (f"{PLACE}, probably as a gift", None),
        (f"{PLACE}, <placeName>Orl</placeName> or <placeName>Tessick</placeName>", ("one of several", True)),
        (f"<placeName>Orl</placeName> or in {PLACE}", ("one of several", True)),
        (f"para o {PLACE}", None),
        ('<name xml:id="x" key="p1">Ada</name> or <name key="p1">Adelheid</name>', None),
        (f'{PLACE}<placeName exclude="#x">Orl</placeName>', ("one of several", True)),
        (f'{PLACE}<alt target="#x #y"/>', ("one of several", True)),
        (f'{PLACE}<alt target="#x #y" mode="incl"/>', None),
        (f"<choice>{PLACE}<placeName>Orl</placeName></choice>", ("one of several", True)),
        ('<name xml:id="x" cert="0">Ada</name>', ("0", True)),
        ('<name xml:id="x" cert="1">Ada</name>', None),
        ('<name xml:id="x">Ada<certainty locus="value" cert="low"/></name>', ("low", False)),
        ('<date xml:id="x" when="1450">perhaps 1450</date>', ("perhaps", False)),
        ('<author xml:id="x">Marrow, Ilse (1851-?)</author>', None),
        ('<author xml:id="x">Marrow, Ilse (1851-1900)?</author>', ("?", False)),
    ],
)
def test_the_doubt_of_an_element(content, doubt):
    root = etree.fromstring(f"<p>{content}</p>")
    reader = DoubtReader(
        lambda e: "".join(e.itertext()), lambda _: general_words(), lambda: exclusive_ids(root)
    )
    assert reader.of(root.xpath("//*[@xml:id = 'x']")[0]) == doubt


def test_an_author_whom_the_editor_leaves_open_is_only_claimed(build):
    authors = [
        "Ada Null?",
        "perhaps by Bram Sedge",
        "Possibly <persName>Cora Venn</persName>",
        "<persName>Ida Marl</persName> or <persName>Una Marl</persName>",
        '<persName role="dub">Odo Brill</persName>',
        '<persName role="bishop">Wystan</persName>',
    ]
    built = build({f"c/{n}.xml": poem(f"<author>{name}</author>") for n, name in enumerate(authors)})
    assert built.column("SELECT ?l { ?w rel:aut/rdfs:label ?l }") == ["Ada Null", "Wystan"]
    assert built.column("SELECT ?l { ?w rel:dub/rdfs:label ?l }") == ["Odo Brill"]
    assert built.rows("SELECT ?l ?d { ?c crm:P141_assigned/rdfs:label ?l ; tg:certaintyWording ?d }") == [
        ("Ada Null", "?"),
        ("Bram Sedge", "perhaps"),
        ("Cora Venn", "possibly"),
        ("Ida Marl", "one of several"),
        ("Una Marl", "one of several"),
    ]
