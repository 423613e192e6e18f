"""Maps, networks and timelines: what pages hold, and what Chromium draws of it. All data is invented."""

import io
import json
import re
from itertools import combinations
from urllib.parse import urlencode

import networkx
import pytest
from support import drama
from support.browser import audit, watched_page
from support.needs import ROOT
from support.pages import page, texts
from support.pictured import HOSTILE, pictured
from support.servers import mock_server, serving
from support.sources import tei, write

from teigraph import UsageError, build_graph
from teigraph.querying.library import load_library
from teigraph.store.kept_look import kept_look
from teigraph.store.kept_views import views_of
from teigraph.store.snapshot import Snapshot
from teigraph.system import resources
from teigraph.views.loading import load_views
from teigraph.web.pages.charts import chart_setup
from teigraph.web.pages.tables import linked_table

IDA, ADA = "id/c/all.xml/ida", "id/fenby/register.xml/quill"
MANUAL = (ROOT / "docs/pictures.md").read_text(encoding="utf-8")


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    return pictured(tmp_path_factory.mktemp("pictured"))


@pytest.fixture(scope="module")
def server(built):
    with serving(built[0], "--queries", built[1]) as running:
        yield running


def table(tree, section):
    return [" | ".join(texts(row, "td")) for row in tree.xpath(f"//*[@id='{section}']//tbody/tr")]


def pictures(tree):
    return tree.xpath("//*[@class='picture']/@id")


def source_page(server, name):
    (found,) = server.select(
        f"SELECT ?s {{ ?s a lrmoo:F3_Manifestation ; rdfs:label ?l FILTER (STR(?l) = '{name}') }}"
    )
    return page(server, "resource", iri=found["s"])


def test_the_tables_of_a_person(server):
    tree = page(server, IDA)
    assert sorted(table(tree, "on-the-map")) == [
        "Birthplace | Ashby | 52.5, 0.1 | 1",
        f"Origin of letters received | {HOSTILE} | 53.5, -2 | 1",
        "Origin of letters received | Lostwick | no coordinates | 1",
        "Origin of letters received | Mayby | 54.5, -1.5 (uncertain) | 1",
        "Origin of letters sent | Ashby | 52.5, 0.1 | 2",
        "Place of death | Twinham | 51, -1 or 51.5, -2.5 | 1",
    ]
    assert sorted(table(tree, "ties")) == [
        f"{HOSTILE} | Ida Fenn | letters | 1",
        "Ida Fenn | Udo Marl | letters | 2",
        "Ona Lone | Ida Fenn | letters | 1",
        "Udo Marl | Ida Fenn | letters | 1",
    ]
    assert [row.rpartition(" | ")[2] for row in table(tree, "in-time")] == [
        "Known to the day",
        "By then, with no known start",
        "Known to the day",
        "At some time in this range",
        "Known to the day; uncertain",
        "Known to the day",
        "From then on, with no known end",
    ]
    assert not tree.xpath("//main//img")


def test_candidates_are_uncertain_and_a_rejected_place_is_not_drawn(server):
    assert sorted(table(source_page(server, "Either"), "on-the-map")) == [
        "Origin | Ashby | 52.5, 0.1 (uncertain)",
        "Origin | Mayby | 54.5, -1.5 (uncertain)",
    ]
    assert pictures(source_page(server, "Denied")) == []
    answer = [
        texts(row, "td")[:4] for row in page(server, "queries/origins").xpath("//*[@id='answer']/tbody/tr")
    ]
    assert answer == [
        ["Either", "made", "Ashby", "uncertain"],
        ["Either", "made", "Mayby", "uncertain"],
        ["Stone", "made", "Aquae Nullae Fictae", ""],
        ["Stone", "made", "Newbath", ""],
        ["Stone", "found", "", ""],
    ]


def test_an_event_is_no_place_and_repeats_no_origin(server):
    tree = source_page(server, "Stone")
    assert sorted(table(tree, "on-the-map")) == [
        "Found |  | 51.9, -1.2",
        "Origin | Aquae Nullae Fictae | 51.2, -2.2",
        "Origin | Newbath | 51.2, -2.2",
    ]
    assert [row.split(" | ")[:2] for row in table(tree, "in-time")] == [
        ["Origin", "imperial"],
        ["Found", "1952"],
    ]


def test_a_letter_within_one_town_has_no_map(server):
    (letter,) = server.select("SELECT ?s { ?s tg:sentFrom ?town ; tg:receivedAt ?town }")
    assert pictures(page(server, "resource", iri=letter["s"])) == []


def test_a_picture_that_tells_nothing_is_left_out(server):
    friend = page(server, "id/c/all.xml/p69")
    assert pictures(friend) == ["in-time"] and not friend.xpath("//script[@src]")
    assert pictures(page(server, "id/c/all.xml/wick")) == []


def test_the_example_has_each_picture(site):
    assert pictures(page(site, ADA)) == ["in-time", "on-the-map", "ties"]
    assert table(page(site, "id/fenby/work/letter.xml"), "on-the-map") == [
        "Route | Fenby | 52.62, 0.05 | Oxmere | 53.12, -0.35"
    ]
    assert sorted(table(page(site, "id/fenby/work/play.xml"), "ties")) == [
        "The Boy | The Miller | scenes | 1",
        "The Miller | The Widow | scenes | 1",
    ]
    assert table(source_page(site, "Town Museum, Inv. 17"), "on-the-map") == [
        "Findspot | Oxmere | 53.12, -0.35"
    ]


def test_a_wrong_chart_line_is_named_and_stops_nothing(server):
    tree = page(server, "queries/wrong")
    assert [text.partition(". ")[2].partition(". ")[0] for text in texts(tree, "//p[@class='problem']")] == [
        "wrong.rq:2: there is no chart 'pie'",
        "wrong.rq:3: the query has no variable ?nmae",
        "wrong.rq:4: the answer has no column ?hidden",
    ]
    assert tree.xpath("//*[@class='bars']//@width") == ["100%", "0%", "0%"]


@pytest.mark.slow
def test_the_manuals_question_and_views(tmp_path):
    views, question = (re.search(f"```{name}\n(.*?)```", MANUAL, re.DOTALL)[1] for name in ("yaml", "sparql"))
    mapping = f"""
extends: tei
prefixes: {{dr: "{drama.NS}"}}
rules:
  play:
    select: //div
    subject: concat($base, 'play/', @n)
    label: head
    properties:
      dr:premiere: {{string: "@n"}}
      dr:character: {{string: "tokens(p)"}}
      dr:theatre: {{rule: theatre}}
  theatre:
    subject: concat($base, 'globe')
    type: dr:Theatre
    label: {{string: "'Globe'"}}
    properties: {{dr:north: {{string: "'51.5'"}}, dr:east: {{string: "'-0.1'"}}}}
"""
    plays = '<div n="1801"><head>Mill</head><p>Ann Bob</p></div><div n="1805"><head>Weir</head><p>Ann Bob Cy</p></div>'
    lived = (
        "<person><persName>Ida Fenn</persName><residence><placeName>Ashby</placeName></residence></person>"
    )
    write(tmp_path, {"m.yaml": mapping, "v.yaml": views, "q/homes.rq": question})
    settings = 'views = ["v.yaml"]\n[[corpus]]\npath = "c"\nmapping = "m.yaml"'
    write(tmp_path, {"c/p.xml": tei(f"{plays}<listPerson>{lived}</listPerson>"), "teigraph.toml": settings})
    assert build_graph(config=tmp_path / "teigraph.toml", store=tmp_path / "store").published
    with serving(tmp_path / "store", "--queries", tmp_path / "q") as own:
        tree = page(own, "globe")
        assert table(tree, "site") == ["Globe | 51.5, -0.1"]
        assert [row.split(" | ")[:2] for row in table(tree, "premieres")] == [
            ["Mill", "1801"],
            ["Weir", "1805"],
        ]
        assert table(tree, "figures") == [
            "Ann | Bob | plays | 2",
            "Ann | Cy | plays | 1",
            "Bob | Cy | plays | 1",
        ]
        assert (
            len(page(own, "queries/homes").xpath("//*[@class='charts']/*[@data-picture or self::figure]"))
            == 2
        )


@pytest.mark.parametrize(
    ("section", "message"),
    [
        ("{map: {path: ., directed: true}}", "unknown key 'directed'"),
        ("{network: {path: ., directed: true}}", "Add `to`"),
        ("{timeline: {of: .}}", "lacks the key 'path'"),
    ],
)
def test_a_wrong_layer_is_refused_with_its_line(tmp_path, section, message):
    write(tmp_path, {"v.yaml": f"kinds:\n  person:\n    sections:\n      own: {section}"})
    with pytest.raises(UsageError, match=f"v.yaml:4: .*{message}"):
        load_views([tmp_path / "v.yaml"])


def test_the_download_has_the_whole_network(server):
    graph = networkx.read_graphml(io.BytesIO(server.get("queries/correspondents?format=graphml").content))
    assert (graph.is_directed(), len(graph)) == (True, 75)


def test_a_map_tells_certain_from_uncertain_and_names_stay_text(open_page, server):
    browser_page = open_page(server.url)
    browser_page.goto(IDA)
    audit(browser_page)
    drawn = browser_page.locator("#on-the-map")
    assert [drawn.locator(f".map .point.{form}").count() for form in ("certain", "doubted", "several")] == [
        2,
        1,
        2,
    ]
    assert "1 row of the table has no coordinates." in drawn.inner_text()
    assert drawn.locator(".land").count() and "Mayby?" in drawn.locator(".map").inner_text()
    # Ashby lies to the east and the south of Mayby.
    ashby, mayby = (
        drawn.locator(f".map .point.{form}").first.bounding_box() for form in ("certain", "doubted")
    )
    assert ashby["x"] > mayby["x"] and ashby["y"] > mayby["y"]
    drawn.locator(".map .point.certain").nth(1).click()
    assert drawn.locator(".leaflet-popup a bdi").inner_text() == HOSTILE
    assert browser_page.locator("main img").count() == 0
    with browser_page.expect_navigation():
        browser_page.locator("#ties .network").get_by_role("link", name=HOSTILE).press("Enter")
    assert browser_page.inner_text("h1") == HOSTILE
    audit(browser_page)


def test_routes_count_a_letter_once_though_its_place_has_two_points(open_page, server):
    browser_page = open_page(server.url)
    browser_page.goto("queries/letter-routes")
    audit(browser_page)
    assert [browser_page.locator(f".map .route{form}").count() for form in ("", ".unsure")] == [3, 2]
    browser_page.locator(".map .point.several").first.click()
    assert "Letters: 2; one of 2 points" in browser_page.inner_text(".leaflet-popup")


def test_an_item_counts_once_at_a_point_that_has_two_names(open_page, server):
    browser_page = open_page(server.url)
    browser_page.goto("queries/two-names")
    audit(browser_page)
    one, other = (point.bounding_box()["width"] for point in browser_page.locator(".map .point").all())
    assert one == other and "Old, New" in browser_page.inner_text(".map")


def test_neighbours_across_the_date_line_are_drawn_together(open_page, server):
    browser_page = open_page(server.url)
    browser_page.goto("queries/pacific")
    audit(browser_page)
    suva, apia = (point.bounding_box() for point in browser_page.locator(".map .point").all())
    assert apia["x"] > suva["x"] and apia["y"] < suva["y"] - 50
    lands = browser_page.locator(".land").evaluate_all("all => all.map(one => one.getBoundingClientRect())")
    assert any(land["width"] and abs(land["x"] - apia["x"]) < 30 for land in lands)


def test_a_large_network_shows_its_strongest_part_readably_and_always_alike(open_page, server):
    browser_page, drawings = open_page(server.url), []
    for _ in range(2):
        browser_page.goto("queries/correspondents")
        browser_page.locator(".network > svg").wait_for()
        drawings.append(browser_page.inner_html(".network"))
    audit(browser_page)
    assert drawings[0] == drawings[1]
    names = browser_page.locator(".node text").all_text_contents()
    assert "Pen Friend 0" in names and "Pen Friend 69" not in names
    assert f"strongest part is drawn: {len(names)} of 75 names" in browser_page.inner_text(".network")
    boxes = browser_page.locator(".node text").evaluate_all(
        "all => all.map(one => one.getBoundingClientRect())"
    )
    frame = browser_page.locator(".network > svg").evaluate("one => one.getBoundingClientRect()")
    assert all(
        frame["left"] <= a["left"] and a["right"] <= frame["right"] and a["height"] >= 12 for a in boxes
    )
    for a, b in combinations(boxes, 2):
        assert (
            a["right"] <= b["left"]
            or b["right"] <= a["left"]
            or a["bottom"] <= b["top"]
            or b["bottom"] <= a["top"]
        )


def test_timelines_need_no_script_and_no_map_library(open_page, server):
    browser_page, asked = open_page(server.url), []
    browser_page.on("request", lambda sent: asked.append(sent.url))
    for name in ("lives", "letters-by-date"):
        browser_page.goto(f"queries/{name}")
        audit(browser_page)
    assert "1 date lies beyond the axis." in browser_page.inner_text(".timeline")
    # These two only make the button for further views.
    scripts = {url.rpartition("/static/")[2] for url in asked if re.search(r"\.js|leaflet", url)}
    assert scripts == {"results/offer.js", "elements.js"}


def test_tiles_replace_the_outlines(browser, tmp_path):
    asked = []

    def answer(request, _):
        asked.append(request.path)
        return 200, "image/svg+xml", b'<svg xmlns="http://www.w3.org/2000/svg"/>'

    with mock_server(answer) as tiles:
        settings = f"[site]\ntiles = '{tiles}/{{z}}/{{x}}/{{y}}.svg'\ntiles_credit = '{HOSTILE}'"
        write(tmp_path, {"teigraph.toml": settings})
        build_graph(resources.EXAMPLES / "fenby", config=tmp_path / "teigraph.toml", store=tmp_path / "store")
        with serving(tmp_path / "store") as own, watched_page(browser, own.url, also=[tiles]) as browser_page:
            browser_page.goto("queries/places")
            browser_page.locator(".leaflet-tile-loaded").first.wait_for()
            assert browser_page.inner_text(".leaflet-control-attribution") == HOSTILE
            assert browser_page.locator(".land").count() == 0
    assert re.fullmatch(r"/\d+/\d+/\d+\.svg", asked[0])


# Draws an answer as a static site does, and gives the elements of the server's pictures and of its own.
COMPARE = """async ([setup, table]) => {
  const { drawCharts } = await import("/static/pictures/charts.js");
  const served = document.querySelector(".charts"), holder = document.createElement("div");
  served.after(holder);
  await drawCharts(holder, setup, table);
  const parts = (root) => [...root.querySelectorAll(":scope > p, .chart, .chart *")]
    .filter((one) => !one.closest(".map") || one.matches(".point, .route"))
    .map((one) => [one.tagName, Object.fromEntries([...one.attributes].map((a) => [a.name, a.value])),
      [...one.childNodes].filter((node) => node.nodeType === 3).map((node) => node.data).join("").trim()]);
  return [parts(served), parts(holder)];
}"""


class Reader:
    """As much of a visit as chart_setup needs."""

    def __init__(self, snapshot):
        self.views, self.look = views_of(snapshot), kept_look(snapshot.folder)


@pytest.mark.parametrize("edition", ["example", "pictured"])
def test_the_browser_draws_what_the_server_draws(browser, edition, site, example_store, server, built):
    running, store, folders = (
        (site, example_store, []) if edition == "example" else (server, built[0], built[1:])
    )
    snapshot, kinds = Snapshot(store), set()
    reader = Reader(snapshot)
    with watched_page(browser, running.url) as browser_page:
        for name, question in load_library(folders).items():
            answer = question.charts and linked_table(
                reader.views, running.get(f"queries/{name}?format=json").content
            )
            if not answer or not answer.rows:
                continue
            rows = [
                {
                    column: cell._asdict() | {"href": cell.iri and link(cell.iri, snapshot.base)}
                    for column, cell in row.items()
                }
                for row in answer.rows
            ]
            setup = json.loads(json.dumps(chart_setup(reader, question)))
            browser_page.goto(f"queries/{name}")
            browser_page.locator("[data-picture]").first.wait_for(state="detached")
            served, own = browser_page.evaluate(COMPARE, [setup, {"columns": answer.columns, "rows": rows}])
            assert served and own == served, name
            kinds.update(line.kind for line in question.charts)
    snapshot.close()
    assert kinds >= {"heatmap", "bars", "timeline", "network", "map", "routes"}


def link(iri, base):
    return (
        f"../{iri.removeprefix(base)}" if iri.startswith(base) else f"../resource?{urlencode({'iri': iri})}"
    )
