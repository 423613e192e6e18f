import base64
import json
import re
import time

import pyoxigraph as ox
import pytest
from lxml import etree
from sickle import Sickle
from support.needs import shared
from support.servers import serving
from support.sources import persons

ERRORS = [
    ("", "badVerb"),
    ("verb=Identify&verb=Identify", "badVerb"),
    ("verb=Identify&set=x", "badArgument"),
    ("verb=ListRecords", "badArgument"),
    ("verb=GetRecord&metadataPrefix=rdf&identifier=%FF", "badArgument"),
    ("verb=ListSets&resumptionToken=%22%26%0A", "badResumptionToken"),
    ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-13-01", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&from=2020-01-01&until=2030-01-01T00:00:00Z", "badArgument"),
    ("verb=ListRecords&metadataPrefix=oai_dc&resumptionToken=x", "badArgument"),
    ("verb=ListRecords&resumptionToken=%00%3C", "badResumptionToken"),
    ("verb=ListRecords&metadataPrefix=marc", "cannotDisseminateFormat"),
    ("verb=ListIdentifiers&metadataPrefix=rdf&until=2001-01-01", "noRecordsMatch"),
    ("verb=GetRecord&metadataPrefix=rdf&identifier=a:b", "idDoesNotExist"),
]


@pytest.mark.parametrize(("query", "code"), ERRORS)
def test_errors(site, query, code):
    assert etree.fromstring(site.get(f"oai?{query}").content).xpath("*/@code") == [code]


def test_answers_are_valid(site):
    folder, oai = shared("standards/schemas/oai-pmh"), "http://www.openarchives.org/OAI/2.0/"
    imports = {
        "http://www.w3.org/XML/1998/namespace": "xml.xsd",
        oai: "OAI-PMH.xsd",
        f"{oai}oai_dc/": "oai_dc.xsd",
    }
    text = "".join(
        f'<import namespace="{name}" schemaLocation="{(folder / file).as_uri()}"/>'
        for name, file in imports.items()
    )
    schema = etree.XMLSchema(
        etree.fromstring(f'<schema xmlns="http://www.w3.org/2001/XMLSchema">{text}</schema>')
    )
    verbs = [
        "Identify",
        "ListSets",
        "ListMetadataFormats",
        "ListRecords&metadataPrefix=oai_dc",
        "ListIdentifiers&metadataPrefix=rdf",
    ]
    verbs.append("GetRecord&metadataPrefix=oai_dc&identifier=https://example.org/syriac/work/1")
    for query in [*(f"verb={verb}" for verb in verbs), *(query for query, _ in ERRORS)]:
        schema.assertValid(etree.fromstring(site.get(f"oai?{query}").content))


def test_sickle_harvests(site):
    client = Sickle(f"{site.url}oai", http_method="POST")
    assert client.Identify().repositoryName == "teigraph example"
    assert {"mecmua", "syriac:person"} <= {entry.setSpec for entry in client.ListSets()}
    records = client.ListRecords(metadataPrefix="oai_dc", set="syriac:work")
    assert [record.metadata["creator"] for record in records] == [
        ["Shemʿon of Beth Warde"],
        ["Yuḥanon bar Zmirta"],
    ]
    assert (
        "F1_Work"
        in client.GetRecord(identifier="https://example.org/syriac/work/1", metadataPrefix="rdf").raw
    )


@pytest.mark.slow
def test_tokens_datestamps_and_deletions(build):
    entries = [
        f'<persName>Person {n}</persName><idno type="URI">https://example.org/{n}</idno><birth when="1900"/>'
        for n in range(250)
    ]
    with serving(build({"a corpus/list.xml": persons(*entries)}).store) as server:
        client = Sickle(f"{server.url}oai")
        before = list(client.ListIdentifiers(metadataPrefix="oai_dc", set="a!20corpus"))
        assert len({header.identifier for header in before}) == len(before) == 250
        day = before[0].datestamp[:10]
        assert (
            len(list(client.ListIdentifiers(metadataPrefix="oai_dc", **{"from": day, "until": day}))) == 250
        )
        time.sleep(1.1)  # Datestamps count seconds.
        build({"a corpus/list.xml": persons(entries[1].replace("1900", "1901"), *entries[2:])})
        since = server.get("health").json()["built"]
        changed = client.ListRecords(metadataPrefix="oai_dc", **{"from": since})
        assert [(record.header.identifier[-2:], record.deleted) for record in changed] == [
            ("/0", True),
            ("/1", False),
        ]


@pytest.mark.parametrize("prefix", ["oai_dc", "rdf"])
def test_a_metadata_part_can_be_cut_out(site, prefix):
    text = site.get(f"oai?verb=ListRecords&metadataPrefix={prefix}").text
    parts = re.findall("(?s)<metadata>(.*?)</metadata>", text)
    assert len(parts) > 20
    for part, whole in zip(parts, etree.fromstring(text.encode()).iterfind(".//{*}metadata/*"), strict=True):
        alone = etree.fromstring(part)
        assert [element.tag for element in alone.iter()] == [element.tag for element in whole.iter()]
        assert alone.get("{http://www.w3.org/2001/XMLSchema-instance}schemaLocation")


@pytest.mark.slow
def test_lists_tell_their_size_and_position(build):
    def page(**arguments):
        root = etree.fromstring(server.get("oai", params={"verb": "ListIdentifiers", **arguments}).content)
        return root.findall(".//{*}identifier"), root.find(".//{*}resumptionToken")

    def position(token):
        return token.get("cursor"), token.get("completeListSize"), bool(token.text)

    entries = [
        f'<persName>P {n}</persName><idno type="URI">https://example.org/{n:03}</idno>' for n in range(250)
    ]
    with serving(build({"c/list.xml": persons(*entries)}).store) as server:
        listed, first = page(metadataPrefix="oai_dc", set="c:person")
        second = page(resumptionToken=first.text)[1]
        assert [position(token) for token in (first, second, page(resumptionToken=second.text)[1])] == [
            ("0", "250", True),
            ("100", "250", True),
            ("200", "250", False),
        ]
        released = json.dumps([{"verb": "ListIdentifiers", "metadataPrefix": "oai_dc"}, listed[-1].text])
        listed = page(resumptionToken=base64.urlsafe_b64encode(released.encode()).decode().rstrip("="))[0]
        assert listed[0].text == "https://example.org/100"
        build({"c/list.xml": persons(*entries, entries[0].replace("000", "new"))})
        assert position(page(resumptionToken=second.text)[1]) == ("200", "251", False)


@pytest.mark.slow
def test_what_xml_cannot_hold_spoils_no_record(build):
    turtle = r"""<https://example.org/a?b&c> a <https://example.org/Thing> ;
        <http://purl.org/dc/terms/abstract> "A\u0001 <&>\t\"\r\n"@en ;
        <http://purl.org/dc/terms/identifier> 12 ; <https://example.org/property/1> "nameless" ."""
    person = persons('<persName>Ada</persName><idno type="URI">https://example.org/a?b&amp;c</idno>')
    with serving(build({"c/more.ttl": turtle, "c/list.xml": person}).store) as server:
        client, text = Sickle(f"{server.url}oai"), 'A\ufffd <&>\t"\r\n'
        (record,) = client.ListRecords(metadataPrefix="oai_dc")
        assert record.metadata["identifier"] == ["https://example.org/a?b&c", "12"]
        assert record.metadata["description"] == [text]
        root = etree.fromstring(server.get("oai?verb=ListRecords&metadataPrefix=rdf").content)
        quads = ox.parse(etree.tostring(root.find(".//{*}RDF")), ox.RdfFormat.RDF_XML)
        assert {"12", text, "https://example.org/Thing"} <= {quad.object.value for quad in quads}
