"""A project's own classes, IRIs, ontology and views, as the site shows them. All data is invented."""

import json
import re
from urllib.parse import quote

import pytest
from lxml import html
from support import drama
from support.needs import ROOT
from support.servers import serving
from support.sources import Built, rows, write

from teigraph.rdf.addresses import is_route
from teigraph.store.snapshot import Snapshot
from teigraph.web.app import ROUTES

BASE = "https://example.org/play/"
PLAY, MILL, HALL = f"{BASE}play/p1", f"{BASE}play/Müller", f"{BASE}theatre/1/"
ODD = [
    "a%20b",
    "b%c3%a9",
    "id/x:ü",
    "ns#One",
    "ns#Two",
    "lone#it",
    "list?n=1",
    "search/more",
    "queries/",
    "notes.ttl",
]
# The manual's example is the one that is tested.
VIEWS = re.findall(r"```yaml\n(.*?)```", (ROOT / "docs/views.md").read_text(encoding="utf-8"), re.DOTALL)[0]


def page(server, path):
    answer = server.get(path, headers={"accept": "text/html"})
    assert answer.status_code == 200, (path, answer.text)
    return html.fromstring(answer.text)


def texts(tree, path):
    return [" ".join(node.text_content().split()) for node in tree.xpath(path)]


def search(server, **parameters):
    return server.get("search", params=parameters | {"format": "json"}).json()


def found(server, **parameters):
    """The IRIs, after a check that the facets find the same as SPARQL."""
    answer = search(server, **parameters)
    iris = {hit["iri"] for hit in answer["results"]}
    assert iris == {row["thing"] for row in server.select(answer["sparql"])}
    return iris


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    files = drama.plays(BASE) | {
        f"odd/{n}.xml": drama.play(BASE + path, f"Odd {n}") for n, path in enumerate(ODD)
    }
    with serving(drama.built(tmp_path_factory.mktemp("plain"), files, base=BASE).store) as server:
        yield server


@pytest.fixture(scope="module")
def shaped(tmp_path_factory):
    folder = tmp_path_factory.mktemp("shaped")
    store = drama.built(folder, drama.plays(BASE), VIEWS, drama.ONTOLOGY, base=BASE).store
    for name in ("views.yaml", "drama.ttl", "drama.yaml"):
        (folder / name).unlink()
    question = "# param: play (play) Which.\n# param: at (dr:theatre) Where.\nSELECT ?acts { VALUES ?play { UNDEF } VALUES ?at { UNDEF } ?play dr:acts ?acts ; dr:theatre ?at }"
    with serving(store, "--queries", write(folder / "own", {"acts.rq": question})) as server:
        yield server


def test_without_views_a_labelled_subject_is_found_listed_and_harvested(plain):
    assert [(hit["iri"], hit["kind"]) for hit in search(plain, q="ulla", kind="thing")["results"]] == [
        (f"{PLAY}#Ulla", "thing")
    ]
    assert found(plain, kind="thing", corpus="plays") == {PLAY, MILL, HALL, f"{PLAY}#Odo", f"{PLAY}#Ulla"}
    assert f"<loc>{plain.url}play/M%C3%BCller</loc>" in plain.get("sitemap.xml").text
    harvest = plain.get("oai?verb=ListRecords&metadataPrefix=oai_dc&set=plays:thing").text
    assert "<dc:title>The Tin Goose</dc:title>" in harvest and "<dc:title>Ulla</dc:title>" in harvest
    tree = page(plain, "play/p1")
    assert texts(tree, "//p[@class='kicker']") == ["play · plays"]
    assert texts(tree, "//dt[@title='dr:mood']/following-sibling::dd[1]") == ["merry"]
    assert tree.xpath("//a[. = 'Lantern Hall']/@href") == ["../theatre/1/"]


@pytest.mark.parametrize("prefix", ["", "play/"], ids=["stripped by a proxy", "passed on"])
@pytest.mark.parametrize("path", ["play/p1", "play/p1#Odo", "play/Müller", "theatre/1/", *ODD])
def test_every_iri_dereferences(plain, path, prefix):
    rdf = plain.get(prefix + path, headers={"accept": "application/n-triples"})
    assert f"<{BASE}{path}> <http://www.w3.org/1999/02/22-rdf-syntax-ns#type>" in rdf.text
    assert plain.get(rdf.url.join(rdf.headers["content-location"])).text == rdf.text
    name = re.search(rf'<{re.escape(BASE + path)}> \S+abel> "(.*?)"', rdf.text)[1]
    assert name in page(plain, prefix + path).text_content()


def test_what_is_not_there(plain):
    assert {plain.get(path).status_code for path in ("play/p2", "theatre/1", "play/%FF", "play/p1.docx")} == {
        404
    }


def test_the_projects_prefix_is_known(plain):
    assert f"@prefix dr: <{drama.NS}>" in plain.get("play/p1.ttl").text
    assert plain.select(f"SELECT ?n {{ <{PLAY}> dr:acts ?n }}") == [{"n": "10"}]
    assert json.loads(page(plain, "sparql").get_element_by_id("setup").text)["prefixes"]["dr"] == drama.NS


def test_sections(shaped):
    tree = page(shaped, "play/p1")
    assert texts(tree, "//main/dl/dt") == ["Prevailing mood", "Theatre", "Town"]
    assert texts(tree, "//ul[@id='cast']/li") == ["Odo", "Ulla"]
    data = json.loads(tree.xpath("//script[@type='application/ld+json']")[0].text)
    assert (data["@type"], data["character"][0]["name"], data["description"]) == (
        "Play",
        "Odo",
        "merry · at Lantern Hall",
    )
    assert texts(page(shaped, "theatre/1/"), "//*[@id='repertoire']//tbody/tr/td") == [
        "The Quiet Mill",
        "9",
        "",
        "The Tin Goose",
        "10",
        "Odo; Ulla",
    ]
    assert "2 plays" in " ".join(page(shaped, "").text_content().split())


def test_facets(shaped):
    assert (
        found(shaped, kind="play")
        == found(shaped, town="Nirgendau")
        == found(shaped, theatre=HALL)
        == {PLAY, MILL}
    )
    assert found(shaped, mood='sad "n" slow', town="Nirgendau") == {MILL}
    assert search(shaped)["facets"]["theatre"] == [{"value": HALL, "label": "Lantern Hall", "count": 2}]
    assert "Mood: merry" in page(shaped, "search?mood=merry").text_content()


def test_the_ontology_gives_labels(shaped):
    assert texts(page(shaped, "ontology"), "//dt[@id='Figure']/following-sibling::dd[1]") == [
        "stage figure Someone in a play."
    ]
    assert "Bühnenfigur" in shaped.get("ontology?format=ttl").text
    assert texts(page(shaped, "resource?iri=" + quote(f"{PLAY}#Odo")), "//p[@class='kicker']") == [
        "stage figure · plays"
    ]
    assert (
        f"{drama.NS}mood" in json.loads(page(shaped, "sparql").get_element_by_id("setup").text)["properties"]
    )


def test_protocols_and_questions(shaped):
    record = shaped.get(
        "oai", params={"verb": "GetRecord", "metadataPrefix": "oai_dc", "identifier": PLAY}
    ).text
    assert "<dc:subject>merry</dc:subject>" in record and "<dc:type>play</dc:type>" in record
    batch = json.dumps(
        {"q": {"query": "the tin goose", "type": "dr:Play", "properties": [{"pid": "dr:mood", "v": "sad"}]}}
    )
    best = shaped.post("reconcile", data={"queries": batch}).json()["q"]["result"][0]
    assert (best["id"], best["score"]) == (PLAY, 90)
    assert texts(
        page(shaped, "queries/acts?play=The Quiet Mill&at=Lantern Hall"), "//table[@id='answer']//td"
    ) == ["9"]


@pytest.mark.slow
def test_a_rebuild_follows_the_views_and_a_facets_path(tmp_path):
    def index(query, database="index"):
        snapshot = Snapshot(tmp_path / "store")
        with getattr(snapshot, database)() as db:
            answer = db.execute(query).fetchall()
        snapshot.close()
        return answer

    files = drama.plays(BASE)
    drama.built(tmp_path, files, base=BASE)
    assert drama.built(tmp_path, files, VIEWS, base=BASE).report.lifted == 0
    assert index(f"SELECT kind FROM record WHERE iri = '{PLAY}'", "records") == [("play",)]
    assert drama.built(tmp_path, drama.plays(BASE, "Anderswo"), VIEWS, base=BASE).report.lifted == 1
    assert index("SELECT value FROM facet WHERE name = '+town'") == [("Anderswo",)] * 2
    assert rows(tmp_path / "store", "SELECT ?town { ?theatre dr:town ?town }") == [("Anderswo",)]


@pytest.mark.slow
def test_an_iri_at_a_route_draws_a_finding(tmp_path):
    paths = ["search", "queries/x", "#it", "search/more"]
    result = drama.built(
        tmp_path,
        {f"c/{n}.xml": drama.play(BASE + path, f"Play {n}") for n, path in enumerate(paths)},
        base=BASE,
    )
    assert [(f.severity, f.file, f.line) for f in result.found("route-collision")] == [
        ("warning", f"c/{n}.xml", 4) for n in range(3)
    ]
    with serving(result.store) as server:
        link = page(server, "search?q=play 0&kind=thing").xpath("//ol//a/@href")[0]
        assert texts(page(server, link), "//h1") == ["Play 0"]


def test_the_build_knows_every_route():
    taken = [
        re.sub(r"\{.*?\}", "x", route)[1:]
        for route in ROUTES
        if route not in ("/id/{path:path}", "/{path:path}", "/imprint")  # These yield to the graph.
    ]
    assert [path for path in taken if not is_route(path)] == []


@pytest.mark.slow
def test_pages_show_citations_copies_and_directions(tmp_path):
    statements = """@prefix tg: <https://w3id.org/teigraph/ns#> . @prefix : <https://example.org/> .
    @prefix lrmoo: <http://iflastandards.info/ns/lrm/lrmoo/> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
    :work a lrmoo:F1_Work ; tg:citation :new ; <http://lawd.info/ontology/hasCitation> :old ; tg:scoring "2 flutes" ;
        tg:castRole "Odo, bass" ; tg:dedication "To Ulla" ; tg:event :event ; tg:note :note ; lrmoo:R3_is_realised_in :text .
    :new rdfs:label "New citation" . :old rdfs:label "Old citation" . :event rdfs:label "First night" . :odo rdfs:label "Odo" .
    :note a tg:Note ; rdfs:label "Doubtful" ; <http://www.w3.org/ns/prov#wasAttributedTo> :odo .
    :line <http://purl.org/dc/terms/isPartOf> :text ; tg:position 1 ; tg:text "Away" ; tg:stageDirection "Exit" .
    :source a lrmoo:F3_Manifestation ; tg:dimensions "20 × 14 cm" .
    :copy lrmoo:R7_exemplifies :source ; <http://id.loc.gov/vocabulary/relators/fmo> :odo ."""
    with serving(Built(tmp_path, {"c/all.ttl": statements}).store) as server:
        work, source = (
            texts(
                page(server, f"resource?iri=https://example.org/{name}"),
                "//main/dl/*|//div[@class='apparatus']",
            )
            for name in ("work", "source")
        )
    assert {
        "New citation Old citation",
        "2 flutes",
        "Odo, bass",
        "To Ulla",
        "First night",
        "Doubtful (Odo)",
        "stage direction Exit",
    } <= set(work)
    assert source == ["Former owner", "Odo", "Dimensions", "20 × 14 cm"]


@pytest.mark.slow
def test_a_redirect_to_another_site_and_rdf_that_xml_cannot_hold(tmp_path):
    files = {
        "c/all.ttl": f'<{PLAY}> <https://example.org/property/1> "x" .',
        "moved.csv": f"old,new\n{BASE}gone,https://example.net/kept\n",
    }
    with serving(Built(tmp_path, files, base=BASE, redirects=tmp_path / "moved.csv").store) as server:
        assert server.get("gone").headers["location"] == "https://example.net/kept"
        assert [server.get(f"play/p1.{suffix}").status_code for suffix in ("ttl", "rdf")] == [200, 406]
