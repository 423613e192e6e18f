"""The RDF files that define terms: ours, and a project's."""

from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import UsageError
from teigraph.rdf import terms
from teigraph.system.textfiles import read_bytes

_SYNTAXES = {
    ".ttl": ox.RdfFormat.TURTLE,
    ".nt": ox.RdfFormat.N_TRIPLES,
    ".jsonld": ox.RdfFormat.JSON_LD,
    **dict.fromkeys((".rdf", ".rdfs", ".owl", ".xml"), ox.RdfFormat.RDF_XML),
}
_CLASS_TYPES = {"owl:Class", "rdfs:Class"}


class Ontology(NamedTuple):
    triples: list[ox.Triple]
    prefixes: dict[str, str]


class Term(NamedTuple):
    iri: str
    group: str
    """`class`, `property`, `ontology` or `other`."""
    label: str
    definition: str
    parents: list[str]


def read_ontologies(files: Iterable[Path], base: str | None = None) -> Ontology:
    whole = Ontology([], {})
    for file in files:
        data, syntax = read_bytes(file).removeprefix(b"\xef\xbb\xbf"), _SYNTAXES.get(file.suffix.lower())
        if syntax is None:
            raise UsageError(
                f"{file}:1: the suffix names no RDF syntax. End the name in one of: {', '.join(_SYNTAXES)}."
            )
        if file.suffix.lower() == ".owl" and data.lstrip().startswith((b"@", b"#", b"PREFIX")):
            syntax = ox.RdfFormat.TURTLE
        try:
            parser = ox.parse(data, syntax, base_iri=base, rename_blank_nodes=True)
            whole.triples.extend(quad.triple for quad in parser)
        except SyntaxError as error:
            raise UsageError(
                f"{file}:{error.lineno or 1}: this is not valid {syntax.name}: {error.msg}. "
                "Mend the file, or take it out of `ontologies`."
            ) from None
        whole.prefixes.update({prefix: iri for prefix, iri in parser.prefixes.items() if prefix})
    return whole


def terms_in(triples: Iterable[ox.Triple]) -> dict[str, Term]:
    said: dict[str, dict[str, list[object]]] = {}
    for triple in triples:
        if isinstance(triple.subject, ox.NamedNode):
            about = said.setdefault(triple.subject.value, {})
            about.setdefault(terms.compact(triple.predicate.value), []).append(triple.object)
    return {iri: _term(iri, about) for iri, about in said.items()}


def _term(iri: str, about: dict[str, list[object]]) -> Term:
    def iris(name: str) -> list[str]:
        return [value.value for value in about.get(name, ()) if isinstance(value, ox.NamedNode)]

    def text(*names: str) -> str:
        # The site is in English, so English comes first, and then a text without a language.
        texts = [value for name in names for value in about.get(name, ()) if isinstance(value, ox.Literal)]
        texts.sort(key=lambda value: {"en": 0, "": 1}.get((value.language or "").partition("-")[0], 2))
        return texts[0].value if texts else ""

    types = set(map(terms.compact, iris("rdf:type")))
    if types & _CLASS_TYPES or "rdfs:subClassOf" in about:
        group = "class"
    elif any(name.endswith("Property") for name in types) or "rdfs:subPropertyOf" in about:
        group = "property"
    else:
        group = "ontology" if "owl:Ontology" in types else "other"
    label, definition = text("rdfs:label", "skos:prefLabel"), text("rdfs:comment", "skos:definition")
    return Term(iri, group, label, definition, iris("rdfs:subClassOf") + iris("rdfs:subPropertyOf"))
