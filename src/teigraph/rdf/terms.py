"""RDF terms as N-Triples strings, the form in which a build passes them around."""

import re
import unicodedata
from collections.abc import Mapping

PREFIXES = {
    "tg": "https://w3id.org/teigraph/ns#",
    "lrmoo": "http://iflastandards.info/ns/lrm/lrmoo/",
    "crm": "http://www.cidoc-crm.org/cidoc-crm/",
    "rel": "http://id.loc.gov/vocabulary/relators/",
    "cao": "https://w3id.org/cao/",
    "lawd": "http://lawd.info/ontology/",
    "syriaca": "http://syriaca.org/schema#",
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "dcterms": "http://purl.org/dc/terms/",
    "prov": "http://www.w3.org/ns/prov#",
    "geo": "http://www.w3.org/2003/01/geo/wgs84_pos#",
    "oa": "http://www.w3.org/ns/oa#",
    "void": "http://rdfs.org/ns/void#",
}

_NEEDS_ESCAPE = re.compile(r'["\\\x00-\x1f\x7f]')
_ESCAPE = re.compile(r"\\(u[0-9A-Fa-f]{4}|U[0-9A-Fa-f]{8}|.)")
_SHORT_ESCAPES = {"t": "\t", "n": "\n", "r": "\r", "b": "\b", "f": "\f"}
_LOCAL_NAME = re.compile(r"[\w-]+")


def expand(name: str, prefixes: Mapping[str, str] = PREFIXES) -> str:
    """The IRI for a name such as `rdfs:label`; a name without a known prefix as it is."""
    prefix, colon, local = name.partition(":")
    known = colon and prefix in prefixes and not local.startswith("//")
    return prefixes[prefix] + local if known else name


def compact(iri: str, prefixes: Mapping[str, str] = PREFIXES) -> str:
    """The prefixed name of an IRI, or the IRI if no prefix fits."""
    for prefix, namespace in prefixes.items():
        if iri.startswith(namespace) and _LOCAL_NAME.fullmatch(iri, len(namespace)):
            return f"{prefix}:{iri[len(namespace) :]}"
    return iri


def term(name: str) -> str:
    """The N-Triples form of a name such as `rdfs:label`."""
    return f"<{expand(name)}>"


def literal(text: str, language: str = "", datatype: str = "") -> str:
    if not text.isascii():
        text = unicodedata.normalize("NFC", text)
    if _NEEDS_ESCAPE.search(text):
        text = _NEEDS_ESCAPE.sub(_escaped, text)
    if language:
        return f'"{text}"@{language}'
    return f'"{text}"^^<{datatype}>' if datatype else f'"{text}"'


def _escaped(match: re.Match[str]) -> str:
    return "\\" + match[0] if match[0] in '"\\' else f"\\u{ord(match[0]):04X}"


def value_of(encoded: str) -> str:
    """The IRI or the lexical form inside an N-Triples term."""
    if encoded[0] == "<":
        return encoded[1:-1]
    text = encoded[1 : encoded.rindex('"')]
    return _ESCAPE.sub(_unescaped, text) if "\\" in text else text


def _unescaped(match: re.Match[str]) -> str:
    code = match[1]
    return chr(int(code[1:], 16)) if len(code) > 1 else _SHORT_ESCAPES.get(code, code)


def language_of(encoded: str) -> str:
    suffix = encoded[encoded.rfind('"') + 1 :]
    return suffix[1:] if suffix.startswith("@") else ""


def last_segment(iri: str) -> str:
    return re.split("[/#]", iri.rstrip("/#"))[-1]


TYPE = term("rdf:type")
LABEL = term("rdfs:label")
ALT_LABEL = term("skos:altLabel")
PREF_LABEL = term("skos:prefLabel")
SAME_AS = term("owl:sameAs")
DESCRIBED_IN = term("tg:describedIn")
