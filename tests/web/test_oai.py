import time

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
