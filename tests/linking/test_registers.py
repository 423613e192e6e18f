"""What mentions may and may not do to the entries of a register. All sources and ids here are invented."""

import pytest
from support.sources import tei

GEO = "https://pleiades.stoa.org/places/9900000{}"
PLACES = "SELECT ?name ?id { ?p a crm:E53_Place ; rdfs:label ?name OPTIONAL { ?p owl:sameAs ?id } }"


def register(*ids):
    entries = (
        f'<place xml:id="{name}"><placeName>{name}</placeName><idno>{GEO.format(n) if n else ""}</idno></place>'
        for name, n in zip(("Fenby", "Tessick"), ids, strict=True)
    )
    return {"c/places.xml": tei(f"<listPlace>{''.join(entries)}</listPlace>")}


def letters(*mentions):
    return {
        f"c/{number}.xml": tei(f'<p><placeName key="{key}" ref="{GEO.format(n)}">{key}</placeName></p>')
        for number, (key, n) in enumerate(mentions)
    }


@pytest.mark.parametrize(
    ("own", "mentions", "kept", "blamed"),
    [
        ((1, 2), [("Tessick", 1)] * 2, (1, 2), [0, 1]),
        ((1, 0), [("Tessick", 1)], (1, 0), [0]),
        ((1, 0), [("Fenby", 3)], (1, 0), [0]),
        ((0, 0), [("Fenby", 1), ("Tessick", 2), ("Tessick", 1)], (1, 2), [2]),
        ((0, 0), [("Tessick", 1), ("Fenby", 1), ("Fenby", 1)], (1, 0), [0]),
        ((0, 0), [("Fenby", 1), ("Tessick", 1)], (0, 0), [0, 1]),
        ((0, 0), [("Fenby", 1), ("Fenby", 1)], (1, 0), []),
    ],
)
def test_a_mention_never_joins_or_contradicts_entries(build, own, mentions, kept, blamed):
    result = build(register(*own) | letters(*mentions))
    assert result.rows(PLACES) == [
        (name, GEO.format(n) if n else None) for name, n in zip(("Fenby", "Tessick"), kept, strict=True)
    ]
    places = {
        (one.file, one.line)
        for f in result.found("identity-conflict")
        for one in result.report.repeats.get(f, [f])
    }
    assert places == {(f"c/{number}.xml", 4) for number in blamed}


def test_a_mention_with_the_ids_of_two_entries_joins_neither(build):
    entries = f'<place><placeName>Fenby</placeName><idno>{GEO.format(1)}</idno></place><place><placeName>Tessick</placeName><idno type="geonames">99000002</idno></place>'
    mention = f'<p><placeName ref="{GEO.format(1)} https://sws.geonames.org/99000002/">Fenby</placeName></p>'
    result = build({"c/r.xml": tei(f"<listPlace>{entries}</listPlace>"), "c/a.xml": tei(mention)})
    assert [name for name, _ in result.rows(PLACES)] == ["Fenby", "Tessick"]
    assert [finding.file for finding in result.found("identity-conflict")] == ["c/a.xml"]


@pytest.mark.parametrize(
    ("other", "persons"), [("Ada Blank", ["Ada Blank"]), ("Anonymous", ["Anonymous", "Blank"])]
)
def test_only_a_real_name_overrules_a_placeholder_word(build, other, persons):
    result = build(
        {
            f"c/{n}.xml": tei(f'<p><persName key="p8">{name}</persName></p>')
            for n, name in enumerate(("Blank", other))
        }
    )
    assert result.column("SELECT ?l { ?p a crm:E21_Person ; rdfs:label ?l }") == persons
    assert len(result.rows("SELECT ?p { ?p a tg:Placeholder }")) == 2 * (len(persons) - 1)


@pytest.mark.parametrize(
    ("name", "key", "count"), [("Berta", "p_berta", 2), ("Berta", "p17", 1), ("Berta Null", "berta", 1)]
)
def test_a_forename_and_an_id_made_of_it_are_no_evidence(build, name, key, count):
    entry = tei(f'<listPerson><person xml:id="{key}"><persName>{name}</persName></person></listPerson>')
    assert len(build({"c/a.xml": entry, "c/b.xml": entry}).rows("SELECT ?p { ?p a crm:E21_Person }")) == count


@pytest.mark.parametrize(
    ("name", "key", "count"), [("Fenby", "f1", 1), ("Old Fenby", "f1", 2), ("Fenby", "f2", 2)]
)
def test_an_id_and_a_name_outweigh_a_mistyped_address(build, name, key, count):
    def entry(name, key, uri):
        ids = f'<idno type="URI">https://example.org/{uri}</idno><idno>{GEO.format(1)}</idno>'
        return tei(f'<listPlace><place xml:id="{key}"><placeName>{name}</placeName>{ids}</place></listPlace>')

    result = build(
        {
            "c/a.xml": entry("Fenby", "f1", 21),
            "c/b.xml": entry("Fenby", "f1", 21),
            "c/c.xml": entry(name, key, 12),
        }
    )
    places = result.column("SELECT ?p { ?p a crm:E53_Place }")
    assert len(places) == count and "https://example.org/21" in places


@pytest.mark.parametrize(("day", "count"), [("1811-03-04", 1), ("1812-01-01", 2)])
def test_a_letter_is_known_by_its_uri(build, day, count):
    def header(day):
        action = (
            f'<correspAction type="sent"><persName>Ida Varn</persName><date when="{day}"/></correspAction>'
        )
        return f'<profileDesc><correspDesc ref="https://example.org/letter/1">{action}</correspDesc></profileDesc>'

    result = build(
        {
            "c/a.xml": tei("<p>Dear Odo.</p>", header=header("1811-03-04")),
            "c/cmif.xml": tei("", header=header(day)),
        }
    )
    assert len(result.rows("SELECT ?l { ?l a tg:Letter }")) == count


@pytest.mark.parametrize(
    ("words", "count"),
    [("Fenby", 1), ("Fenby Abbey, MS 32", 1), ("The first edition", 2), ("Autograph, 1850", 2), ("", 2)],
)
def test_a_witness_that_files_declare_alike_is_one(build, words, count):
    source = f'<listWit><witness xml:id="F">{words}</witness></listWit>'
    result = build({f"c/{n}.xml": tei(f"<p>Text {n}</p>", source=source) for n in (1, 2)})
    assert len(result.rows("SELECT DISTINCT ?w { ?work tg:witness ?w }")) == count
