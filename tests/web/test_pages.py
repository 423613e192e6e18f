import csv
import io
import json
from urllib.parse import unquote

import pytest
from support.pages import page, search, texts
from support.servers import serving
from support.sources import Built, persons, tei, write

from teigraph.querying.library import load_library

MILL = "Der stille Müller"


def page_of(server, name, **parameters):
    return page(server, "resource", iri=search(server, q=name)["results"][0]["iri"], **parameters)


@pytest.mark.parametrize(
    ("words", "first"),
    [
        ("hafiz", "Bülbülzâde Ḥāfıẓ Râgıb"),
        ("wazzer rinnen sach", "der nie daz wazzer rinnen ſach"),
        ("ܫܡܥܘܢ", "Shemʿon of Beth Warde"),
        ("SABA", "Sabâ"),
        ('"nuhrita" (weav*', "Nuhrita the Weaver"),
    ],
)
def test_search_finds(site, words, first):
    assert search(site, q=words)["results"][0]["label"] == first


@pytest.mark.parametrize(
    "chosen",
    [
        {"kind": "work", "makam": "https://example.org/mecmua/makamler#Saba"},
        {"kind": "line", "lyricist": "https://example.org/syriac/person/1"},
        {"corpus": "syriac"},
        {"kind": "witness", "corpus": ["syriac", "mill"]},
    ],
)
def test_facets_browse_and_open_as_sparql(site, chosen):
    found = search(site, **chosen)
    assert 0 < found["total"] == len(found["results"])
    assert {hit["iri"] for hit in found["results"]} == {row["thing"] for row in site.select(found["sparql"])}
    assert found["sparql"] in unquote(
        page(site, "search", **chosen).xpath("//a[contains(., 'as SPARQL')]/@href")[0]
    )


def test_search_is_paged_and_counted(site):
    first = search(site, corpus="mecmua")
    pages = [search(site, corpus="mecmua", page=number)["results"] for number in range(1, 5)]
    assert len({hit["iri"] for hits in pages for hit in hits}) == first["total"] > 50
    assert {value["label"]: value["count"] for value in first["facets"]["makam"]}["Sabâ"] == 4
    assert "Nothing was found" in page(site, "search", q="qqqq").text_content()
    assert "Did you mean 'work'" in page(site, "search", 400, kind="works").text_content()


def test_a_work(site):
    tree = page_of(site, "Semai Ey bad-i seher")
    assert texts(tree, "//span[@class='mark level' or @class='segment']") == [
        *("terennüm", "yel lel li yel lel li ten nen ni cānım"),
        *("instruction", "mükerrer"),
    ]
    assert texts(tree, "//div[@class='apparatus']/div")[:2] == [
        "The lyrics appear in SM2, page 18 and NB, page 29.",
        "nāme GM1 ] naġme (variant-reading) NB SM2",
    ]
    assert "Composer Neyzen Şebnem Dede 1 Example Editor" in texts(tree, "//tr")
    assert "mecmua/pieces/piece-01.xml, line 3" in texts(tree, "//dd")
    assert (
        json.loads(tree.xpath("//script[@type='application/ld+json']")[0].text)["composer"][0]["name"]
        == "Neyzen Şebnem Dede"
    )


def test_witnesses_side_by_side_in_both_readings(site):
    assert texts(page_of(site, MILL, view="parallel"), "//table[@class='parallel']/tbody/tr[2]/td") == [
        "der nie das wazzer vliezen ſach",
        "der nie daz wazzer rinnen ſach",
        "",
    ]
    assert (
        texts(page_of(site, MILL, reading="diplomatic"), "//div[@class='verse']")[3]
        == "vn̄ daz was ouch ſin wille"
    )


def test_person_witness_and_concept(site):
    person = page_of(site, "Yuhanon bar Zmirta")
    assert {"As lyricist 4", "As author 1"} <= set(texts(person, "//h2"))
    assert "Invented Ottoman songs" in person.text_content() and person.xpath("//bdi[@lang='syr']")
    witness = page_of(site, "Stiftsbibliothek Nirgendau Cod. 59")
    assert witness.xpath("//a[. = '1r']/@href") == ["https://example.org/mill/A/1r"]
    assert "Pieces 4" in texts(page_of(site, "Saba"), "//h2")


@pytest.mark.parametrize("question", load_library().values(), ids=lambda question: question.name)
def test_each_question_has_a_form_a_table_and_its_picture(site, question):
    tree = page(site, f"queries/{question.name}")
    assert tree.xpath("//form//@name") == [parameter.name for parameter in question.parameters]
    assert len(tree.xpath("//figure | //*[@data-picture]")) == len(question.charts)
    downloaded = list(csv.reader(io.StringIO(site.get(f"queries/{question.name}?format=csv").text)))
    assert len(tree.xpath("//table[@id='answer']//tr")) == len(downloaded) > 1


def test_a_wrong_argument_keeps_the_form(site):
    tree = page(site, "queries/pieces-in-makam", 400, makam="Sabaa")
    assert tree.xpath("//form") and "Did you mean" in texts(tree, "//*[@role='alert']")[0]


def test_ontology(site):
    assert page(site, "ontology").get_element_by_id("makam").text_content() == "tg:makam"
    assert "ns#makam> <http://www.w3.org/2000/01/rdf-schema#label>" in site.get("ontology?format=nt").text


@pytest.mark.slow
def test_text_stays_text_and_long_lists_are_paged(tmp_path):
    name = "=1+1 &lt;/script&gt;&lt;img src=x&gt;"
    files = {
        "c/list.xml": persons(
            f'<persName>{name}</persName><idno type="URI">https://example.org/p</idno><idno>javascript:alert(1)</idno>'
        ),
        "c/faulty.xml": tei('<l>x<note target="#&lt;img&gt;">n</note></l>'),
        **{
            f"c/{n}.xml": tei("<l>x</l>", f"Poem {n}", '<author ref="https://example.org/p"/>')
            for n in range(60)
        },
    }
    own = write(
        tmp_path / "own",
        {"names.rq": "# title: <img src=x>\nSELECT ?name { <https://example.org/p> rdfs:label ?name }"},
    )
    with serving(Built(tmp_path, files).store, "--queries", own) as server:
        for path in (
            "resource?iri=https://example.org/p&statements=all",
            "search?q=<img src=x>",
            "queries",
            "queries/names",
            "report",
            "sparql",
            "queries/<img src=x>",
        ):
            tree = page(server, path, 404 if "queries/<" in path else 200)
            assert not tree.xpath("//img | //a[starts-with(@href, 'javascript')]")
            assert "<img" in tree.text_content() or path == "sparql"
        assert "\"'=1+1" in server.get("queries/names?format=csv").text
        second = page(server, "resource", iri="https://example.org/p", **{"rel-aut": 2})
        assert texts(second, "//ul[@id='rel-aut']//a") == [f"Poem {n}" for n in range(50, 60)]
        assert server.get("report?format=json").json()["findings"][0]["file"] == "c/faulty.xml"
