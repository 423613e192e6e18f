"""Names, titles and places whose children matter, on invented sources."""

import pytest
from support.sources import Built, persons, poem, tei

SITE = '<region>Norland</region> <settlement>{}</settlement> <geogName type="site">Old Mill</geogName>'


def stone(number, history="", more="", identifier="", header=""):
    identifier = identifier or f"<idno>FEN {number}</idno>"
    description = f"<msIdentifier>{identifier}</msIdentifier>{more}<history>{history}</history>"
    return tei("<p>Words</p>", f"Stone {number}", header=header, source=f"<msDesc>{description}</msDesc>")


def origin(place):
    return f"<origin><origPlace>{place}</origPlace></origin>"


FILES = {
    "c/1.xml": stone(1, origin(SITE.format("Fenby"))),
    "c/2.xml": stone(2, origin(SITE.format("Eldermouth"))),
    "c/3.xml": stone(3, origin("<country>Sudland</country>, perhaps <settlement>Weirton</settlement>")),
    "c/4.xml": stone(
        4,
        origin('<seg xml:lang="de">Orlmünde</seg> <seg xml:lang="en">Orlmouth</seg>')
        + '<provenance type="found"><seg xml:lang="de"><placeName key="ash">Eschfurt</placeName></seg>'
        '<seg xml:lang="en"><placeName>Ashford</placeName></seg></provenance>',
        "<msContents><p>A summary.</p></msContents>",
        '<altIdentifier xml:lang="de"><repository>Mühlenmuseum</repository><idno>44</idno></altIdentifier>'
        '<altIdentifier xml:lang="en"><repository>Mill Museum</repository><idno>44</idno></altIdentifier>',
        '<profileDesc><handNotes><handNote script="uncial">A round hand</handNote></handNotes></profileDesc>',
    ),
    "c/5.xml": stone(
        5,
        '<provenance type="found">Perhaps at <placeName>Reedham</placeName>.</provenance>',
        "<msContents><msItem><author><persName>Cora Venn</persName>, <persName role='trl'>Dan Venn</persName>"
        "</author><title><locus>f. 3r</locus> De herbis</title>"
        "<incipit>(<locus>f. 3v</locus>) Herba quae</incipit></msItem>"
        "<msItem><title>—</title><incipit>Apis</incipit></msItem></msContents>",
    ),
    "c/places.xml": tei(
        '<listPlace><place xml:id="ash"><placeName>Ashford</placeName>'
        "<location><geo>48°12'36\"N 16°30'W</geo></location></place></listPlace>"
    ),
    "c/people.xml": persons(
        "<persName>Eva</persName><death>Enterrada en <settlement>Tomb</settlement>, <country>Far</country>.</death>",
        "<persName>Ida</persName><death>Murió en <placeName>Here</placeName>,"
        " yace en <placeName>Tomb</placeName></death>",
        "<persName>Odo</persName><birth>Probably born in <placeName>Maybury</placeName></birth>",
        '<persName>Una</persName><birth><date when="1801" exclude="#b"/><date xml:id="b" when="1803"/></birth>',
        '<persName type="birth">Tobias Nullmann</persName><persName><roleName>margrave</roleName></persName>',
    ),
    "c/novel.xml": poem("<author>Marrow, Ilse (1851-?)</author>"),
    "c/greek.xml": poem(
        '<author><surname xml:lang="el">Φένμπης</surname><surname xml:lang="en">Fenbis</surname>'
        '<forename xml:lang="el">Τωβίας</forename><forename xml:lang="en">Tobias</forename></author>'
    ),
    "c/son.xml": tei(
        '<p><persName key="son"><name>Gaius</name> <name>Fennius</name> '
        '<persName key="father"><name>Nulli</name></persName></persName></p>'
    ),
    "c/7.xml": stone(7, '<origin>Made <origDate when="1400"/> or <origDate when="1450"/></origin>'),
    "c/blank.xml": stone(
        6,
        "<origin><origPlace>?</origPlace><origDate>–</origDate></origin>",
        identifier="<repository><note>Lost</note></repository><idno>-</idno>",
    ),
}


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("wordings"), FILES)


def labels(built, path):
    return built.column(f"SELECT ?l {{ ?s {path}/rdfs:label ?l }}")


def names_of(built, label):
    return built.column(f'SELECT ?n {{ ?s rdfs:label ?l ; skos:altLabel ?n FILTER (STR(?l) = "{label}") }}')


def test_a_site_lies_in_its_town(built):
    query = """SELECT DISTINCT ?site ?town { ?m tg:origin ?site . ?site rdfs:label "Old Mill" ;
        crm:P89_falls_within [ rdfs:label ?town ; crm:P89_falls_within/rdfs:label "Norland" ] }"""
    found = dict(built.rows(query))
    assert sorted(found.values()) == ["Eldermouth", "Fenby"]


def test_what_is_left_open_is_only_claimed(built):
    assert labels(built, "tg:origin") == ["Old Mill", "Old Mill", "Orlmouth", "Sudland", "Unnamed place"]
    assert labels(built, "(tg:birth|tg:birthPlace|tg:event?/tg:date)") == []
    assert built.rows("SELECT ?l ?d { ?c crm:P141_assigned/rdfs:label ?l ; tg:certaintyWording ?d }") == [
        ("1400", "one of several"),
        ("1450", "one of several"),
        ("1801", "one of several"),
        ("1803", "one of several"),
        ("Maybury", "probably"),
        ("Reedham", "perhaps"),
        ("Weirton", "perhaps"),
    ]


def test_languages_are_parted(built):
    assert labels(built, "tg:findspot") == ["Ashford"]
    assert names_of(built, "Orlmouth") == ["Orlmouth", "Orlmünde"]
    assert names_of(built, "Mill Museum") == ["Mill Museum", "Mühlenmuseum"]
    assert names_of(built, "Tobias Fenbis") == ["Tobias Fenbis", "Τωβίας Φένμπης"]


def test_loci_titles_and_nested_persons_are_no_part_of_the_words(built):
    assert built.column("SELECT ?i { ?s a lrmoo:F2_Expression ; tg:incipit ?i ; ^lrmoo:R4_embodies ?m }") == [
        "Apis",
        "Herba quae",
    ]
    assert built.column('SELECT ?f { ?s rdfs:label "De herbis" ; tg:locus ?f }') == ["f. 3r", "f. 3v"]
    assert names_of(built, "Tobias Nullmann") == ["Tobias Nullmann"]
    assert names_of(built, "Gaius Fennius") == ["Gaius Fennius"]


def test_no_label_is_mere_punctuation(built):
    assert built.column(r'SELECT ?l { ?s rdfs:label ?l FILTER (!REGEX(?l, "[\\p{L}\\d]")) }') == []


def test_a_place_in_prose_that_is_not_understood_stays_a_mention(built):
    assert labels(built, "tg:deathPlace") == ["Here"]
    assert labels(built, "tg:mentions").count("Tomb") == 2


def test_years_after_a_name_are_the_dates_of_the_person(built):
    query = "SELECT ?a ?z { ?w rel:aut/tg:datesInName ?t . ?t tg:earliest ?a OPTIONAL { ?t tg:latest ?z } }"
    assert built.rows(query) == [("1851-01-01", None)]
    assert "Marrow, Ilse" in names_of(built, "Marrow, Ilse (1851-?)")


def test_the_rest_of_a_description_is_read(built):
    assert built.column("SELECT ?a { ?m dcterms:abstract ?a }") == ["A summary."]
    assert labels(built, "tg:writtenBy") == ["A round hand"]
    assert labels(built, "rel:trl") == ["Dan Venn"]
    assert built.rows("SELECT ?a ?o { ?p geo:lat ?a ; geo:long ?o }") == [("48.21", "-16.5")]
