"""Search and pages find a fact on a work's expression, and say when a question is cut off."""

from urllib.parse import parse_qs, urlsplit

import pytest
from lxml import html
from support.pieces import catalogue
from support.servers import serving
from support.sources import write

X = "https://example.org/"
FIRST = "SELECT ?w {{ ?w a lrmoo:F1_Work }} ORDER BY ?w LIMIT {}"


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("pieces")
    own = write(folder / "own", {"two.rq": FIRST.format(2), "three.rq": FIRST.format(3)})
    with serving(catalogue(folder), "--queries", own) as server:
        yield server


def search(server, **parameters):
    return server.get("search", params=parameters | {"format": "json"}).json()


def labels(answer):
    return [result["label"] for result in answer["results"]]


def texts(server, name, path):
    answer = server.get("resource", params={"iri": X + name}, headers={"accept": "text/html"})
    return [" ".join(node.text_content().split()) for node in html.fromstring(answer.text).xpath(path)]


@pytest.mark.parametrize(
    ("facets", "pieces"),
    [
        ({"makam": X + "Rast"}, ["Alone", "Split", "Twice", "Varied"]),
        ({"makam": X + "Rast", "composer": X + "Composer"}, ["Alone", "Split"]),
        ({"lyricist": X + "Bard"}, ["Alone", "Varied"]),
        ({"witness": X + "Leaf"}, ["Alone"]),
    ],
)
def test_facets_and_their_sparql_find_each_piece_once(server, facets, pieces):
    assert labels(search(server, **facets)) == pieces
    tree = html.fromstring(server.get("search", params=facets, headers={"accept": "text/html"}).text)
    link = urlsplit(tree.xpath("//a[contains(., 'as SPARQL')]/@href")[0])
    query = parse_qs(link.fragment or link.query)["query"][0]
    assert [row["label"]["value"] for row in server.sparql(query).json()["results"]["bindings"]] == pieces


def test_facets_count_pieces(server):
    assert [(value["label"], value["count"]) for value in search(server)["facets"]["makam"]] == [
        ("Rast", 4),
        ("Hicaz", 1),
    ]
    assert labels(search(server, q="Twice")) == ["Twice"]


@pytest.mark.slow
def test_a_rebuild_forgets_a_facet_that_an_expression_has_lost(tmp_path):
    catalogue(tmp_path)
    with serving(catalogue(tmp_path, without="Split1 tg:makam Rast")) as server:
        assert labels(search(server, makam=X + "Rast")) == ["Alone", "Twice", "Varied"]


def test_pages_show_what_stands_on_an_expression(server):
    assert texts(server, "Split", "//dl[@class='facts'][1]/dd")[:3] == ["Composer", "Poet", "Rast"]
    assert "Lyricist in Varied2" in texts(server, "Varied", "//td")
    assert texts(server, "Poet", "//ul[@id='rel-lyr']/li/a") == ["Split", "Twice", "Varied"]
    assert texts(server, "Rast", "//ul[@id='pieces']/li/a") == ["Alone", "Split", "Twice", "Varied"]
    assert texts(server, "Book", "//*[@aria-label='Contents']//td[1]") == ["fol. 2", "p. 7"]


@pytest.mark.parametrize(("name", "is_cut"), [("two", True), ("three", False)])
def test_a_page_and_its_downloads_say_when_rows_are_cut_off(server, name, is_cut):
    page = server.get(f"queries/{name}", headers={"accept": "text/html"})
    csv, json = (server.get(f"queries/{name}", params={"format": kind}) for kind in ("csv", "json"))
    assert ("cut off after row" in page.text) == is_cut
    assert ("cut-off-after-row" in csv.headers["content-disposition"]) == is_cut
    assert ("teigraph-cut-off" in csv.headers) == ("teigraph-cut-off" in json.headers) == is_cut
