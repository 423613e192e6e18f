"""What search finds in a small invented edition, and where its hits lead."""

import tarfile
from pathlib import Path

import pytest
from support.browser import audit, watched_page
from support.pages import page, search, texts
from support.pages import page as served_page
from support.servers import serving
from support.sources import Built, persons, tei
from support.static_sites import hosting, shown_texts, write_site

from teigraph.search.finding import WEIGHTS

SENT = """<profileDesc><correspDesc><correspAction type="sent"><persName>Odo Brill</persName>
<date when="1841-03-02"/></correspAction></correspDesc></profileDesc>"""
KEPT = """<msDesc><msIdentifier><repository>Mill College</repository><idno>MS. {0}</idno>
<altIdentifier type="former"><idno>Press Q. 7{0}</idno></altIdentifier></msIdentifier></msDesc>"""
SUMMED_UP = "<msDesc><msIdentifier><repository>Fen Archive</repository><idno>Box 4</idno></msIdentifier><msContents><p>He thanks her.</p></msContents></msDesc>"
SLUICE = "<p>The sluice broke.<note>A carpenter mended it.</note> It was of <app><lem>oak</lem><rdg>alder</rdg></app>.</p>"
COPY = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt>
<title ana="hc:MainTitle">The Ferry</title><author><persName>Una Tarn</persName></author></titleStmt><sourceDesc><msDesc>
<msIdentifier><repository>Town Library</repository><idno ana="hc:Shelfmark">Cod. {0}</idno></msIdentifier></msDesc>
</sourceDesc></fileDesc><encodingDesc><listPrefixDef><prefixDef ident="hc" matchPattern="(.+)"
replacementPattern="https://lod.ub.uni-heidelberg.de/ontologies/heieditions/hc/current/$1"/></listPrefixDef>
</encodingDesc></teiHeader><text><body><lg><l n="1">The {1} waits</l></lg></body></text></TEI>"""
MILLS = "".join(f"<p>{word} wind<supplied>mill</supplied>.</p>" for word in ("Red", "Old", "New", "Far"))
FILES = {
    "c/one.xml": tei(
        f"{MILLS}<p>The barge is late.</p>", "First", header=SENT, source=SUMMED_UP.replace("thanks", "warns")
    ),
    "c/two.xml": tei(
        "<p>A windmill.</p><p>Hun har det.</p><p>Langt hår.</p>", "Second", header=SENT, source=SUMMED_UP
    ),
    "c/water.xml": tei(f"{SLUICE}<p>在河邊釣魚。</p><p>إلى المدرسة</p>", "Water", source=KEPT.format(3)),
    "c/a.xml": COPY.format(1, "heron"),
    "c/b.xml": COPY.format(2, "curlew"),
    "c/people.xml": persons(
        '<persName>Ida Varn</persName><sex>female</sex><birth when="1790"/><death when="1860"/><note>Kept bees.</note>',
        '<persName>Ulf Varn</persName><sex>male</sex><birth when="1820"/><death when="1830"/>',
    ),
}
SENDER = "https://w3id.org/teigraph/ns#sender"
FOUND = [
    ({"q": "carpenter"}, ["The sluice broke. It was of oak."]),
    ({"q": "alder", "kind": "work"}, ["Water"]),
    ({"q": '"Press Q. 73"'}, ["Mill College, MS. 3", "Water"]),
    ({"q": "thanks", "kind": "letter"}, ["Second"]),
    ({"q": "warns", "kind": "letter"}, ["First"]),
    ({"q": "barge AND red", "kind": "letter"}, ["First"]),
    ({"q": "sluice", "kind": "witness"}, ["Mill College, MS. 3"]),
    ({"q": "bees"}, ["Ida Varn"]),
    ({"q": "windmill", "kind": "letter"}, ["First", "Second"]),
    ({"q": "windmill barge"}, ["First"]),
    ({"q": "windmill -barge", "kind": "letter"}, ["Second"]),
    ({"q": "-barge", "kind": "letter"}, ["Second"]),
    ({"q": "*", "kind": "letter"}, ["First", "Second"]),
    ({"q": '"'}, []),
    ({"q": "hår"}, ["Langt hår.", "Hun har det."]),
    ({"q": "har"}, ["Hun har det.", "Langt hår."]),
    ({"q": "=har"}, ["Hun har det."]),
    ({"q": "釣魚 OR مدرسة"}, ["إلى المدرسة", "在河邊釣魚。"]),
    ({"q": '"oak a carpenter"'}, []),
    ({"sex": "female"}, ["Ida Varn"]),
    ({"birth": "1800.."}, ["Ulf Varn"]),
    ({"death": "1850.."}, ["Ida Varn"]),
    ({"role": SENDER}, ["Odo Brill"]),
]


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    return Built(tmp_path_factory.mktemp("search"), FILES).store


@pytest.fixture(scope="module")
def server(store):
    with serving(store) as server:
        yield server


def labels(server, **fields):
    return [hit["label"] for hit in search(server, **fields)["results"]]


@pytest.mark.parametrize(("fields", "found"), FOUND, ids=str)
def test_what_is_found(server, fields, found):
    assert labels(server, **fields) == found


@pytest.mark.parametrize(
    "fields",
    [{}, {"q": "windmill"}, {"q": "waits"}, {"kind": "line"}, {"kind": ["passage", "work"]}],
    ids=str,
)
def test_each_count_is_what_its_choice_and_its_sparql_give(server, fields):
    for name, values in search(server, **fields)["facets"].items():
        for value in values if name not in fields else ():
            chosen = search(server, **fields, **{name: value["value"]})
            assert chosen["total"] == value["count"], (name, value)
            if "q" not in fields:
                asked = {row["thing"] for row in server.select(chosen["sparql"])}
                assert asked == {hit["iri"] for hit in chosen["results"]}, (name, value)


def test_a_line_has_only_its_own_witness_but_the_works_author(server):
    facets = search(server, kind="line")["facets"]
    assert [one["count"] for one in facets["witness"] + facets["author"]] == [1, 1, 2]
    assert labels(server, kind="line", witness=facets["witness"][1]["value"]) == ["The curlew waits"]


def test_passages_stand_under_their_letter_in_the_order_of_its_text(server):
    tree = page(server, "search", q="windmill")
    assert texts(tree, "//section/p")[0].startswith("5 results under 2 titles · ")
    assert texts(tree, "//ol/li/a[1]") == ["First", "Second"]
    assert texts(tree, "//ol/li[1]//a[@class='passage']") == [f"{w} windmill." for w in ("Red", "Old", "New")]
    rest = page(server, "search" + tree.xpath("//a[. = 'All 4 passages']/@href")[0])
    assert len(rest.xpath("//ol/li")) == 4 and "Text of: First" in rest.text_content()
    letter = search(server, q="windmill", kind="letter")["results"][0]
    assert (letter["snippet"], letter["passage_count"], len(letter["passages"])) == ("Red windmill.", 4, 3)
    assert len(server.select(search(server, **{"text.of": letter["iri"]})["sparql"])) == 5


def test_a_query_that_cannot_be_answered_says_why(server):
    assert "has no word" in page(server, "search", q='"').text_content()
    assert "stand for letters" in page(server, "search", 400, q='"a * b"').text_content()


def test_withheld_text_is_not_found(build):
    Path("teigraph.toml").write_text("text = false\n")
    with serving(build({"c/water.xml": FILES["c/water.xml"]}).store) as server:
        assert labels(server, q="sluice OR carpenter OR oak OR alder OR 釣魚") == []
        assert labels(server, q="press", kind="witness") == ["Mill College, MS. 3"]


def test_a_rebuild_forgets_the_words_of_a_changed_reading(build):
    build({"c/water.xml": FILES["c/water.xml"]})
    with serving(build({"c/water.xml": FILES["c/water.xml"].replace("alder", "larch")}).store) as server:
        assert [len(labels(server, q=word)) for word in ("alder", "larch", "carpenter")] == [0, 1, 1]


def test_a_projects_own_model_is_found_by_what_its_pages_show(build):
    rules = """prefixes: {ex: "https://example.org/ns#"}
rules:
  boat:
    select: //p
    subject: "'https://example.org/boat'"
    type: ex:Boat
    label: "'Puffin'"
    properties:
      ex:cargo: "'turnips'"
      ex:repair: {subject: "'https://example.org/repair'", type: ex:Repair, properties: {ex:work: "'caulking'"}}
"""
    views = """prefixes: {ex: "https://example.org/ns#"}
kinds: {boat: {classes: ex:Boat, sections: {facts: {facts: [ex:cargo, ex:repair/ex:work]}}}}
facets: {role: {path: ex:cargo, values: text}}
"""
    Path("teigraph.toml").write_text('views = ["views.yaml"]\n')
    files = {"c/a.xml": tei("<p>x</p>"), "boats.yaml": rules, "views.yaml": views}
    with serving(build(files, mapping="boats.yaml").store) as server:
        assert labels(server, q="turnips caulking", role="turnips") == ["Puffin"]


@pytest.mark.slow
@pytest.mark.parametrize("number", [1, 2])
def test_an_earlier_store_is_searched(tmp_path, number):
    with tarfile.open(Path(__file__).parents[1] / f"stores/format-{number}.tar.xz") as packed:
        packed.extractall(tmp_path, filter="data")
    with serving(tmp_path / "store") as server:
        assert labels(server, q='"ada null" n?l* -poem') == ["Ada Null"]
        assert labels(server, q='"one line"', kind="work") == labels(server, kind="work") != []
        assert "build it again" in page(server, "search", 400, q="=ada").text_content()


def test_a_static_site_finds_the_same_and_both_mark_the_place(browser, server, store, tmp_path):
    write_site(store, folder := tmp_path / "host" / "site")
    tables = (folder / "static/search/tables.json").read_bytes()
    assert server.get("static/search/tables.json").content == tables
    assert server.get("static/search/tables.json").json()["weights"] == WEIGHTS
    within = {"q": "windmill", "text.of": search(server, q="first")["results"][0]["iri"]}
    with hosting(folder, "site/") as url:
        with watched_page(browser, url) as static:
            for fields in (*(fields for fields, _ in FOUND), {"q": "windmill"}, within):
                static.goto(f"search/?{server.build_request('GET', '', params=fields).url.query.decode()}")
                static.locator("#found[aria-busy=false]").wait_for(state="attached")
                served = served_page(server, "search", **fields)
                for part in ("ol.results > li", "ol.results mark", "#facets li", "ul.choices li"):
                    assert shown_texts(static, part) == shown_texts(static, part, served), (fields, part)
        for address, route in ((url, "search/"), (server.url, "search")):
            with watched_page(browser, address) as reader:
                for query, marked in (('"old windmill"', "Old wind⟨mill"), ("carpenter", "carpenter")):
                    reader.goto(f"{route}?q={query}")
                    reader.locator("a.passage").wait_for()
                    audit(reader)
                    reader.locator("a.passage").click()
                    reader.locator(":target mark").first.wait_for()
                    assert "".join(reader.locator("mark").all_text_contents()) == marked
