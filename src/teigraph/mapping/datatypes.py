"""Whether a text is a value of a datatype. libxml2 knows those of XML Schema."""

import re
from functools import cache

from lxml import etree

from teigraph.rdf import terms

_XSD = terms.PREFIXES["xsd"]
# libxml2 has XML Schema 1.0, and RDF has 1.1, which adds these types and the year 0000.
_ADDED = {
    "dateTimeStamp": ("dateTime", r".*(Z|[+\-]\d\d:\d\d)"),
    "dayTimeDuration": ("duration", "[^YM]*(T.*)?"),
    "yearMonthDuration": ("duration", "[^DT]*"),
}
_WITH_YEAR = ("date", "dateTime", "dateTimeStamp", "gYear", "gYearMonth")
# These are checked against the rest of a document, which a literal does not have.
_UNCHECKED = ("QName", "NOTATION", "ENTITY", "ENTITIES", "IDREF", "IDREFS")
_EXAMPLES = {
    "date": "1850-03-21",
    "dateTime": "1850-03-21T09:30:00",
    "time": "09:30:00",
    "gYear": "0850",
    "gYearMonth": "1850-03",
    "gMonthDay": "--03-21",
    "duration": "PT1H30M",
    "boolean": "true",
}


def misfit(text: str, datatype: str) -> str:
    """Why the text cannot have this datatype, or '' if it can. A project's own datatypes take any text."""
    name = datatype.removeprefix(_XSD)
    if datatype == terms.expand("rdf:langString"):
        return "rdf:langString needs a language, which `text` gives and `string` does not"
    if name == datatype or name in _UNCHECKED:
        return ""
    schema = _schema(name)
    if schema is None:
        return f"XML Schema has no datatype '{name}'"
    value = etree.Element("value")
    value.text = re.sub("^-?0000(?![0-9])", "2000", text) if name in _WITH_YEAR else text
    if name in ("float", "double"):
        value.text = re.sub(r"^\+INF$", "INF", text)
    # libxml2 lets an exponent without digits pass.
    if schema.validate(value) and not (name in ("float", "double") and text.endswith(tuple("eE+-"))):
        return ""
    return f"'{text}' is no xsd:{name}" + (f", such as {_EXAMPLES[name]}" if name in _EXAMPLES else "")


@cache
def _schema(name: str) -> etree.XMLSchema | None:
    base, pattern = _ADDED.get(name, (name, ".*"))
    try:
        return etree.XMLSchema(
            etree.XML(
                f'<schema xmlns="{_XSD[:-1]}"><element name="value"><simpleType><restriction base="{base}">'
                f'<pattern value="{pattern}"/></restriction></simpleType></element></schema>'
            )
        )
    except (etree.XMLSchemaParseError, etree.XMLSyntaxError):
        return None
