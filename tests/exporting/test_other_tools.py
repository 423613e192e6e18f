"""GEXF, GraphML, GeoJSON and CMIF. The persons, places and letters are invented."""

import io
import json

import networkx
import pyoxigraph as ox
import pytest
from lxml import etree
from support import needs
from support.pictured import STONE
from support.sources import Built, run, tei, write

from teigraph import Graph, build_graph
from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.cmif import cmif, date_attributes
from teigraph.exporting.geojson import geojson
from teigraph.exporting.networks import NETWORK_FORMATS, Columns, network_of

READERS = {"gexf": networkx.read_gexf, "graphml": networkx.read_graphml}
LETTERS = """<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Post</title></titleStmt>
<publicationStmt><p>Invented.</p></publicationStmt><sourceDesc><bibl xml:id="b" type="hybrid">Mill Letters</bibl></sourceDesc></fileDesc>
<profileDesc>
<correspDesc key="1" source="#b" ref="https://example.org/1"><correspAction type="sent"><persName cert="low">Ada &lt;b&gt; Null</persName>
<placeName ref="#mill">Mill</placeName><date when="1824-02" evidence="conjecture"/></correspAction>
<correspAction type="received"><orgName>Void &amp; Sons</orgName></correspAction></correspDesc>
<correspDesc key="2"><correspAction type="sent"><persName>Bo Void</persName></correspAction></correspDesc>
</profileDesc></teiHeader><text><body><listPlace>
<place xml:id="mill"><placeName>Mill</placeName><location><geo>52.5 -0.25</geo></location></place>
<place xml:id="ford"><placeName>Ford</placeName><location><geo>1 2</geo></location><location><geo>3 4</geo></location></place>
</listPlace></body></text></TEI>"""
SETTINGS = """title = "Post"
base = "https://example.org/post/"
[publication]
creators = [{ family = "Null", given = "Ada" }]
contact = "ada@example.org"
publisher = "The Mill"
publisher_iri = "https://example.org/"
licence = "https://creativecommons.org/licenses/by/4.0/"
"""


@pytest.fixture(scope="module")
def post(tmp_path_factory):
    folder = tmp_path_factory.mktemp("post")
    files = {"post/letters.xml": LETTERS, "teigraph.toml": SETTINGS}
    with Graph(Built(folder, files, config=folder / "teigraph.toml").store) as graph:
        yield graph._snapshot


def written(format_name, rows, directed_from=()):
    results = ox.Store().query(f"SELECT * {{ VALUES (?a ?aLabel ?b ?n) {{ {rows} }} }} ORDER BY ?aLabel")
    return NETWORK_FORMATS[format_name](network_of(results, "T", Columns("a", "b", "n"), directed_from))


@pytest.mark.parametrize("name", READERS)
def test_a_pair_is_one_edge_unless_the_network_is_directed(name):
    rows = '(<x:a> "A" <x:b> 2) (<x:a> "A too" <x:b> 2) (<x:b> "B" <x:a> 3) (<x:c> "C" UNDEF 1)'
    for directed_from, weights in (((), [5]), (["a"], [2, 3])):
        network = READERS[name](io.BytesIO(written(name, rows, directed_from)))
        assert network.is_directed() == bool(directed_from)
        assert sorted(weight for *_, weight in network.edges(data="weight")) == weights
        assert [iri for _, iri in network.nodes(data="iri")] == ["x:a", "x:b"]


@pytest.mark.parametrize("name", READERS)
def test_labels_stay_text(name):
    network = READERS[name](io.BytesIO(written(name, r'(<x:a> "<b>&\"]]>\r\n\t\u001Bܐ" "word" 1)')))
    assert [label for _, label in network.nodes(data="label")] == ['<b>&"]]>\r\n\t\\u001Bܐ', "word"]


def test_a_weight_must_be_a_number():
    with pytest.raises(QueryError, match="'many', but a weight"):
        written("gexf", '(<x:a> "A" <x:b> "many")')


@pytest.mark.parametrize("rows", ["", '(<x:a> "A" "b" 1)'])
def test_gexf_is_valid(rows):
    schema = etree.XMLSchema(file=str(needs.shared("standards/schemas/gexf-1.3/gexf.xsd")))
    schema.assertValid(etree.fromstring(written("gexf", rows)))


def test_the_command_and_the_page_give_the_same_network(site, example_store):
    assert "format=graphml" in site.get("queries/correspondents").text
    served = site.get("queries/correspondents?format=gexf")
    assert served.text == run("query", "correspondents", "--store", example_store, "--format", "gexf").stdout
    network = networkx.read_gexf(io.BytesIO(served.content))
    pairs = site.select("SELECT * { ?letter tg:sender ?from ; tg:addressee ?to }")
    assert network.is_directed() and network.size("weight") == len(pairs) > 0
    assert site.get("queries/letters?format=gexf").status_code == 406


def test_the_data_page_offers_places_and_letters(site):
    page = site.get("dumps").text
    assert "dumps/places.geojson" in page and "dumps/cmif.xml" in page
    assert [41.1, 37.4] in [
        f["geometry"]["coordinates"] for f in site.get("dumps/places.geojson").json()["features"]
    ]
    assert site.get("dumps/places.geojson?corpus=mecmua").json()["features"] == []
    assert "<correspDesc" in site.get("dumps/cmif.xml").text
    assert site.get("dumps/cmif.xml?corpus=none").status_code == 404


def test_geojson_has_the_longitude_first(post):
    content, warnings = geojson(post, None)
    assert not warnings
    assert {f["properties"]["name"]: f["geometry"] for f in json.loads(content)["features"]} == {
        "Mill": {"type": "Point", "coordinates": [-0.25, 52.5]},
        "Ford": {"type": "MultiPoint", "coordinates": [[2, 1], [4, 3]]},
    }


def test_geojson_names_an_events_point_after_its_object(build):
    with Graph(build({"c/stone.xml": STONE}).store) as graph:
        found = [f["properties"] for f in json.loads(geojson(graph._snapshot, None)[0])["features"]]
    assert sorted((one["kind"], one["role"], one["name"]) for one in found) == [
        ("event", "found", "Stone; Epitaph of Nulla"),
        ("event", "origin", "Stone; Epitaph of Nulla"),
        ("place", "", "Aquae Nullae Fictae"),
        ("place", "", "Newbath"),
    ]
    (find,) = (one for one in found if one["role"] == "found")
    assert find["note"] == "Found in a field." and "stone.xml" in find["about"]


def test_geojson_warns_of_a_point_that_is_off_the_globe(tmp_path):
    mapping = """
extends: tei
prefixes: {dr: "https://example.org/drama#"}
rules:
  site:
    select: //div
    subject: concat($base, 'site/', @n)
    label: head
    properties: {dr:north: {string: "@n"}, dr:east: {string: "'8'"}}
"""
    files = {
        "m.yaml": mapping,
        "v.yaml": "coordinates: {latitude: dr:north, longitude: dr:east}",
        "teigraph.toml": 'views = ["v.yaml"]\n[[corpus]]\npath = "c"\nmapping = "m.yaml"',
        "c/sites.xml": tei('<div n="50"><head>On</head></div><div n="95"><head>Off</head></div>'),
    }
    build_graph(config=write(tmp_path, files) / "teigraph.toml", store=tmp_path / "store")
    with Graph(tmp_path / "store") as graph:
        content, (warning,) = geojson(graph._snapshot, None)
    assert [f["geometry"]["coordinates"] for f in json.loads(content)["features"]] == [[8, 50]]
    assert "site/95> is left out" in warning


def test_cmif_says_what_the_source_says(post):
    content, warnings = cmif(post, None)
    root = etree.fromstring(content)
    first, second = root.iterfind(".//{*}correspDesc")
    assert [(etree.QName(e).localname, e.text, dict(e.attrib)) for e in first.iterfind("*/*")] == [
        ("persName", "Ada <b> Null", {"cert": "low"}),
        ("placeName", "Mill", {}),
        ("date", None, {"when": "1824-02", "evidence": "conjecture"}),
        ("orgName", "Void & Sons", {}),
    ]
    (source,) = root.xpath("//*[@xml:id = $id]", id=first.get("source")[1:])
    assert (source.text, source.get("type"), first.get("ref")) == (
        "Mill Letters",
        "hybrid",
        "https://example.org/1",
    )
    assert second[1][0].text == "Unknown"
    assert root.findtext(".//{*}email") == "ada@example.org"
    assert len(warnings) == 4 and "[publication]" not in "".join(warnings)


def test_cmif_is_valid_with_and_without_settings(post, build):
    schema = etree.RelaxNG(file=str(needs.shared("standards/schemas/cmif/cmi-customization.rng")))
    schema.assertValid(etree.fromstring(cmif(post, None)[0]))
    output = io.BytesIO()
    with Graph(build({"post/letters.xml": LETTERS}).store) as graph, pytest.warns(UserWarning) as warned:
        graph.export(output, "cmif")
    schema.assertValid(etree.fromstring(output.getvalue()))
    for lacking in ("a public base", "a title", "creators, contact", "licence"):
        assert lacking in str(warned[0].message)


@pytest.mark.parametrize(
    ("earliest", "latest", "expected"),
    [
        ("1800-01-01", "1800-12-31", {"when": "1800"}),
        ("1800-02-03", "1800-02-03", {"when": "1800-02-03"}),
        ("1804-02-01", "1804-02-28", {"notBefore": "1804-02-01", "notAfter": "1804-02-28"}),
        ("", "1800-02-03", {"notAfter": "1800-02-03"}),
        ("", "", {}),
    ],
)
def test_dates(earliest, latest, expected):
    assert date_attributes(earliest, latest) == expected
