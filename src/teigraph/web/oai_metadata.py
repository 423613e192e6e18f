"""A record in the metadata formats that OAI-PMH offers."""

import re
from collections.abc import Callable
from typing import NamedTuple

import pyoxigraph as ox
from lxml import etree

from teigraph.reading.parsing import XML_LANG, Element
from teigraph.store.describing import describe
from teigraph.store.records import Record
from teigraph.store.snapshot import Snapshot
from teigraph.web.rdf import PREFIXES, serialized

SCHEMA_LOCATION = "{http://www.w3.org/2001/XMLSchema-instance}schemaLocation"
_OAI_DC, _DC = "http://www.openarchives.org/OAI/2.0/oai_dc/", "http://purl.org/dc/elements/1.1/"
_OAI_DC_SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ELEMENTS = {
    "title": "rdfs:label skos:altLabel",
    "creator": "rel:aut rel:cmp rel:lyr",
    "contributor": "rel:edt rel:trl rel:att rel:ctb",
    "subject": "tg:makam tg:usul tg:genre tg:poeticForm tg:poeticGenre tg:metre dcterms:subject dcterms:type",
    "description": "dcterms:abstract dcterms:description skos:definition tg:incipit",
    "publisher": "dcterms:publisher",
    "date": "tg:date tg:birth tg:death tg:floruit",
    "identifier": "dcterms:identifier tg:siglum",
    "source": "tg:witness",
    "language": "dcterms:language",
    "relation": "owl:sameAs",
}


def xml_text(text: str) -> str:
    return _NO_XML.sub("\ufffd", text)


def _dublin_core(snapshot: Snapshot, record: Record) -> Element:
    root = etree.Element(
        f"{{{_OAI_DC}}}dc",
        {SCHEMA_LOCATION: f"{_OAI_DC} {_OAI_DC_SCHEMA}"},
        nsmap={"oai_dc": _OAI_DC, "dc": _DC},
    )
    subject = ox.NamedNode(record.iri)
    licences = [
        iri
        for file in snapshot.objects(subject, "tg:describedIn")
        for iri in snapshot.objects(file, "dcterms:license")
    ]
    values = [
        ("identifier", subject),
        ("type", ox.Literal(record.kind)),
        *(("rights", iri) for iri in licences),
    ]
    for tag, predicates in _ELEMENTS.items():
        for predicate in predicates.split():
            for value in snapshot.objects(subject, predicate):
                named = isinstance(value, ox.NamedNode) and tag != "relation"
                values.append((tag, next(snapshot.objects(value, "rdfs:label"), value) if named else value))
    for tag, value in dict.fromkeys(values):
        element = etree.SubElement(root, f"{{{_DC}}}{tag}")
        element.text = xml_text(getattr(value, "value", str(value)))
        if language := getattr(value, "language", None):
            element.set(XML_LANG, language)
    return root


def _rdf(snapshot: Snapshot, record: Record) -> Element:
    text = serialized(describe(snapshot.store, ox.NamedNode(record.iri)), ox.RdfFormat.RDF_XML).decode()
    # RDF/XML cannot write a property whose IRI ends in no XML name; the rest of the record still goes out.
    root = etree.fromstring(xml_text(text).encode(), etree.XMLParser(recover=True, resolve_entities=False))
    root.set(SCHEMA_LOCATION, f"{PREFIXES['rdf']} {FORMATS['rdf'].schema}")
    return root


class Format(NamedTuple):
    schema: str
    namespace: str
    write: Callable[[Snapshot, Record], Element]


FORMATS = {
    "oai_dc": Format(_OAI_DC_SCHEMA, _OAI_DC, _dublin_core),
    "rdf": Format("http://www.openarchives.org/OAI/2.0/rdf.xsd", PREFIXES["rdf"], _rdf),
}
