import pyoxigraph as ox
import pytest
import rdflib
from support.servers import serving
from support.sources import Built, poem, rows

BASE = "http://localhost:8000/"
SOURCE = "id/mecmua/source/NB"


@pytest.mark.slow
def test_every_minted_iri_dereferences(site, example_store):
    query = f"SELECT DISTINCT ?x {{ {{ ?x ?p ?o }} UNION {{ ?s ?p ?x }} UNION {{ GRAPH ?x {{}} }} FILTER STRSTARTS(STR(?x), '{BASE}') }}"
    iris = [iri for (iri,) in rows(example_store, query)]
    assert len(iris) > 600
    for iri in iris:
        answer = site.get(
            iri.removeprefix(BASE), headers={"accept": "application/n-triples"}, follow_redirects=True
        )
        assert answer.status_code == 200, iri
        assert answer.history or f"<{iri}>" in answer.text


@pytest.mark.parametrize(
    ("suffix", "media_type"),
    [
        ("ttl", "text/turtle"),
        ("nt", "application/n-triples"),
        ("rdf", "application/rdf+xml"),
        ("jsonld", "application/ld+json"),
    ],
)
def test_suffix_and_negotiation_agree(site, suffix, media_type):
    negotiated = site.get(SOURCE, headers={"accept": f"text/html;q=0.5, {media_type}"})
    assert negotiated.content == site.get(negotiated.url.join(negotiated.headers["content-location"])).content
    assert f'{SOURCE}.{suffix}>; rel="alternate"; type="{media_type}"' in negotiated.headers["link"]
    assert "1909-04-13" in map(str, rdflib.Graph().parse(data=negotiated.text, format=media_type).objects())


def test_a_description_holds_names_attributions_and_time_spans(site):
    def values(iri):
        return {
            quad.object.value
            for quad in ox.parse(site.get("resource", params={"iri": iri}).content, ox.RdfFormat.TURTLE)
        }

    assert {"http://lawd.info/ontology/Name", "1790-01-01"} <= values("https://example.org/syriac/person/1")
    assert {"https://w3id.org/teigraph/ns#Attribution", "Shemʿon of Beth Warde"} <= values(
        "https://example.org/syriac/work/1"
    )


def test_caching_head_and_compression(site):
    first = site.get(SOURCE)
    assert (first.headers["content-encoding"], first.headers["vary"]) == ("gzip", "Accept, Accept-Encoding")
    assert site.get(SOURCE, headers={"accept-encoding": "identity"}).content == first.content
    assert site.get(SOURCE, headers={"if-none-match": first.headers["etag"]}).status_code == 304
    assert site.get(f"{SOURCE}.nt", headers={"if-none-match": first.headers["etag"]}).status_code == 200
    head = site.head(SOURCE)
    assert (head.status_code, head.content, head.headers["etag"]) == (200, b"", first.headers["etag"])


def test_merged_iris_lead_to_the_survivor(site):
    for path in ("id/person/demo-202", "id/person/demo-201"):
        assert site.get(path).status_code == 301
    assert "Yuḥanon bar Zmirta" in site.get(path, follow_redirects=True).text


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("id/nothing", 404),
        ("resource?iri=no iri", 400),
        ("resource", 400),
        ("id/%FF%00", 404),
        ("static/../app.py", 404),
        ("resource?iri=%FF", 400),
    ],
)
def test_wrong_addresses(site, path, status):
    assert site.get(path).status_code == status


@pytest.mark.slow
def test_under_a_prefix_and_behind_a_proxy(tmp_path):
    base = "https://example.org/graph/"
    with serving(Built(tmp_path, {"c/a.xml": poem("")}, base=base).store) as server:
        for prefix in ("", "graph/"):  # A proxy strips the prefix, or passes it on.
            assert f"<{base}id/c/a.xml>" in server.get(f"{prefix}id/c/a.xml.nt").text
            assert server.get(f"{prefix}graph/c").status_code == 200
            page = server.get(f"{prefix}id/c/a.xml", headers={"accept": "text/html"})
            assert 'href="../../static/site.css"' in page.text
            assert f"Sitemap: {server.url}{prefix}sitemap.xml" in server.get(f"{prefix}robots.txt").text
        for headers in ({"host": "example.org"}, {"host": "[1]"}, {"x-forwarded-for": "192.0.2.1"}):
            assert f"Sitemap: {base}sitemap.xml" in server.get("robots.txt", headers=headers).text
        assert server.get("graph").headers["location"] == "/graph/"
