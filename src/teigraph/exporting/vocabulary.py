"""The terms and shorthand for the descriptions that teigraph makes itself."""

from collections.abc import Mapping, Sequence

import pyoxigraph as ox

from teigraph.rdf import terms

PREFIXES = terms.PREFIXES | {
    "dcat": "http://www.w3.org/ns/dcat#",
    "dcatap": "http://data.europa.eu/r5r/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "formats": "http://www.w3.org/ns/formats/",
    "hydra": "http://www.w3.org/ns/hydra/core#",
    "sd": "http://www.w3.org/ns/sparql-service-description#",
    "spdx": "http://spdx.org/rdf/terms#",
    "vcard": "http://www.w3.org/2006/vcard/ns#",
}
Value = ox.NamedNode | ox.Literal | str | int
Properties = Mapping[str, Value | Sequence[Value]]


def name(prefixed: str) -> ox.NamedNode:
    prefix, _, local = prefixed.partition(":")
    return ox.NamedNode(PREFIXES[prefix] + local)


def statements(subject: str, properties: Properties) -> list[ox.Triple]:
    """Strings and numbers become literals. An empty string says nothing."""
    return [
        ox.Triple(
            ox.NamedNode(subject), name(key), ox.Literal(value) if isinstance(value, str | int) else value
        )
        for key, values in properties.items()
        for value in ([values] if isinstance(values, Value) else values)
        if value != ""
    ]
