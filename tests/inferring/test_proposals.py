"""What `teigraph init` works out. All sources are invented."""

import random
import tomllib
from pathlib import Path

import pytest
from support.sources import rows, run, tei, write

from teigraph.inferring import Proposal, as_setting, propose
from teigraph.inferring.proposals import entry
from teigraph.linking.authorities import AuthorityTable
from teigraph.mapping.entry_model import entries_of
from teigraph.mapping.lifting import Lifter
from teigraph.reading.corpus import Corpus
from teigraph.system.located import all_located, located

NAMES = ["Ida Varn", "Odo Brill", "Una Tesk", "Emil Quorn"]
OWN = 'xmlns:my="https://example.org/ns/"'


def register(ids, attribute="xml:id"):
    entries = (
        f'<person {attribute}="{i}"><persName>{n}</persName></person>'
        for i, n in zip(ids, NAMES, strict=True)
    )
    return tei(f"<listPerson>{''.join(entries)}</listPerson>")


def text(form, keys, names=NAMES):
    return tei("<p>" + " ".join(form.format(*pair) for pair in zip(keys, names, strict=True)) + "</p>")


def lifter_with(proposals):
    listed = all_located(tomllib.loads(as_setting(proposals)).get("normalise", []), "teigraph.toml", 1)
    entries = {"c": entries_of(listed, located("normalise", "teigraph.toml", 1))}
    return Lifter("https://example.org/", AuthorityTable(), entries=entries)


def proposed(files, given=()):
    corpus = Corpus("c", write(Path("c"), files))
    return propose(corpus, lifter_with(given), corpus.sources())


def normalised(proposals, path):
    return lifter_with(proposals).before_mapping(Corpus("c", Path("c")), path)[0].root


NUMBERS, WORDS = ["1", "2", "3", "14"], ["ida", "odo", "una", "emil"]
IDS = [f"P{number}" for number in NUMBERS]
KEYED = '<persName key="{}">{}</persName>'


@pytest.mark.parametrize(
    ("form", "keys", "ids", "first"),
    [
        ('<rs type="pers" key="{}">{}</rs>', NUMBERS, IDS, "#P1"),
        (KEYED, NUMBERS, [f"p{number:0>4}" for number in NUMBERS], "#p0001"),
        (KEYED, [f"x{number:0>3}" for number in NUMBERS], IDS, "#P1"),
        (KEYED, WORDS, [f"pers_{word}" for word in WORDS], "#pers_ida"),
        (KEYED, WORDS, [f"{word}-p" for word in WORDS], "#ida-p"),
        (KEYED, [word.upper() for word in WORDS], WORDS, "#ida"),
        ('<persName n="{}">{}</persName>', IDS, IDS, "#P1"),
        (f'<my:who {OWN} id="{{}}">{{}}</my:who>', WORDS, WORDS, "#ida"),
        ('<persName ref="gone.xml#{}">{}</persName>', IDS, IDS, "lists/people.xml#P1"),
    ],
)
def test_keys_are_turned_into_the_ids_of_the_register(form, keys, ids, first):
    files = {"lists/people.xml": register(ids), "a.xml": text(form, keys), "broken.xml": "<TEI><p>"}
    [found] = proposed(files)
    assert found.is_proven and "4 of 4" in found.evidence
    assert normalised([found], "a.xml").xpath("//body//@ref")[0] == first
    assert proposed(files, [found]) == []


def test_entries_may_be_known_by_their_number():
    files = {"people.xml": register(NUMBERS, "n"), "a.xml": text(KEYED, NUMBERS)}
    [found] = proposed(files)
    assert normalised([found], "a.xml").xpath("//@ref")[0] == "people.xml#xpath(//person[@n='1'])"


@pytest.mark.parametrize(
    ("form", "names"),
    [
        ('<rs type="ill" key="{}">{}</rs>', ["The mill", "Two boats", "Harvest", "Night"]),
        ('<placeName key="{}">{}</placeName>', NAMES),
        (
            '<p ana="#f{}">{}</p>',
            [f"{name} is named in this sentence, {'which goes on, ' * 5}" for name in NAMES],
        ),
    ],
)
def test_numbers_that_hit_by_chance_prove_nothing(form, names):
    assert proposed({"people.xml": register(IDS), "a.xml": text(form, NUMBERS, names)}) == []


def test_a_prefix_is_proven_by_a_register_or_by_a_full_address():
    files = {
        "people.xml": register(IDS),
        "a.xml": text('<persName ref="psn:{}">{}</persName>', IDS),
        "b.xml": text('<placeName ref="geon:{}">{}</placeName>', NUMBERS, ["Fenby", "Marl", "Osk", "Tarn"]),
    }
    wanted = [
        '{ prefix = { psn = "people.xml#$1" } }',
        '{ prefix = { geon = "https://sws.geonames.org/$1/" } }',
    ]
    assert [(one.entry, one.is_proven) for one in proposed(files)] == [(wanted[0], True), (wanted[1], False)]
    files["c.xml"] = tei('<p><placeName ref="https://www.geonames.org/14">Tarn</placeName></p>')
    assert [one.is_proven for one in proposed(files)] == [True, True]


def test_roles_own_names_and_taxonomies():
    terms = '<ab type="term" xml:id="m{0}"><seg xml:lang="en">stone {0}</seg><seg xml:lang="de">Stein {0}</seg></ab>'
    files = {
        "people.xml": register(WORDS),
        "terms.xml": tei("".join(map(terms.format, NUMBERS))),
        "a.xml": text('<who ref="#{}">{}</who>', WORDS),
        "b.xml": text('<material ref="terms.xml#m{}">{}</material>', NUMBERS),
        "c.xml": tei("<p/>", titled="".join(f'<author subtype="composer">{name}</author>' for name in NAMES)),
    }
    found = proposed(files)
    assert normalised(found, "a.xml").xpath("count(//persName)") == 4
    assert normalised(found, "terms.xml").xpath("count(//category/catDesc)") == 8
    assert normalised(found, "c.xml").xpath("//author/@role") == ["composer"] * 4


def letters(addressees):
    heading = (
        f"<my:head {OWN}><author>Ida Varn</author><my:addressee>{{}}</my:addressee>"
        "<my:letterDate>3 May 1888</my:letterDate></my:head>"
    )
    size = f'<profileDesc><my:size {OWN} key="{{}}"/></profileDesc>'
    return {
        f"l{n}.xml": tei(
            "<p>Greetings.</p>", source=heading.format(to), header=size.format("short" if n else "long")
        )
        for n, to in enumerate(addressees)
    }


def test_a_heading_that_nothing_bears_out_is_only_an_idea():
    found = proposed(letters(["The press", "Archive", "Everyone"]))
    assert {one.element: one.is_proven for one in found} == dict.fromkeys(
        ("author", "addressee", "letterDate"), False
    )
    assert tomllib.loads(as_setting(found)) == {"normalise": []}


def test_no_keyword_repeats_what_a_text_description_says():
    size = f'<profileDesc><textDesc><my:size {OWN} key="{{}}"/></textDesc></profileDesc>'
    files = {f"{n}.xml": tei("<p>Words</p>", header=size.format("short" if n else "long")) for n in range(6)}
    assert proposed(files) == []


@pytest.mark.parametrize(
    ("title", "pointer", "is_omitted"),
    [
        ("Example taxonomy", "#other", True),
        ("Example taxonomy", "#verse", False),
        ("Genres", "#other", False),
    ],
)
def test_only_an_example_taxonomy_that_nothing_uses_is_omitted(title, pointer, is_omitted):
    genres = (
        '<taxonomy xml:id="genres"><category xml:id="verse"><catDesc>Verse</catDesc></category></taxonomy>'
    )
    files = {f"{n}.xml": tei(f'<p ana="{pointer}">Words</p>') for n in range(6)}
    files["t.xml"] = tei("", title, header=f"<encodingDesc><classDecl>{genres}</classDecl></encodingDesc>")
    assert (normalised(proposed(files), "t.xml").find(".//taxonomy") is None) == is_omitted


def test_init_writes_what_a_build_then_uses(tmp_path):
    files = letters(["Odo Brill"] * 5 + ["Odo Brill and Una Tesk"])
    write(
        tmp_path / "c",
        files
        | {
            "people.xml": register(IDS),
            "l0.xml": files["l0.xml"].replace(
                "Greetings.", "".join(map('<rs type="pers" key="{}">{}</rs>'.format, NUMBERS, NAMES))
            ),
        },
    )
    assert run("init", "c").returncode == 0
    assert "1 means P1: 4 of 4 keys then reach a person" in Path("teigraph.toml").read_text()
    assert run("build").returncode == 0

    def counted(property_):
        query = f"SELECT ?n (COUNT(*) AS ?c) {{ ?w a tg:Letter ; {property_}/rdfs:label ?n }} GROUP BY ?n"
        return dict(rows(tmp_path / "teigraph-store", query))

    assert counted("tg:addressee") == {"Odo Brill": "6", "Una Tesk": "1"}
    assert counted("tg:sender") == {"Ida Varn": "6"}
    assert counted("crm:P67_refers_to") == dict.fromkeys(NAMES, "1")
    assert counted("tg:describedIn?/dcterms:subject") == {"size: short": "5", "size: long": "1"}


def test_a_sample_is_said_to_be_one(monkeypatch):
    monkeypatch.setattr("teigraph.inferring.survey._FILES", 2)
    files = {f"a{n}.xml": text(KEYED, NUMBERS) for n in range(5)} | {"people.xml": register(IDS)}
    [found] = proposed(files)
    assert found.is_proven and found.evidence.endswith("The sample was 2 of 6 files.")


def test_any_text_gives_valid_toml():
    chance = random.Random(20)
    for _ in range(300):
        word = "a" + "".join(chance.choices("'\"\\\n\r\t\x7f\u2028#]{é𝔞 a", k=8))
        written = as_setting([Proposal(entry(match=word, set={word: [word]}), word, True, "")])
        assert tomllib.loads(written) == {"normalise": [{"match": word, "set": {word: [word]}}]}


def test_notes_are_taken_out_of_a_description_of_the_projects_own():
    source = f"<my:about {OWN}><note>Kept at Fenby.</note></my:about>"
    found = proposed({f"{name}.xml": tei("<p>Hail.</p>", source=source) for name in "abc"})
    assert normalised(found, "a.xml").xpath("//notesStmt/note/text()") == ["Kept at Fenby."]


@pytest.mark.parametrize(("last", "proven"), [("Mere", True), ("The Guild", False)])
def test_affiliations_that_are_listed_places_are_residences(last, proven):
    towns = ["Fenby", "Tessick", "Weir", "Mere"]
    places = "".join(
        f'<place xml:id="t{n}"><placeName>{town}</placeName></place>' for n, town in enumerate(towns)
    )
    persons = "".join(
        f'<person xml:id="p{n}"><persName>{name}</persName><affiliation>{town}</affiliation></person>'
        for n, (name, town) in enumerate(zip(NAMES, [*towns[:3], last], strict=True))
    )
    (found,) = proposed({"a.xml": tei(f"<listPerson>{persons}</listPerson><listPlace>{places}</listPlace>")})
    assert (found.entry, found.is_proven) == (
        '{ match = "person/affiliation[not(* or @*)]", rename = "residence" }',
        proven,
    )
