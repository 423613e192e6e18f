"""The terms that a project's shapes file names, with their lines. The RDF parser keeps no positions."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import nearest_name
from teigraph.diagnostics.findings import Finding
from teigraph.rdf import terms
from teigraph.system.textfiles import read_text_file
from teigraph.validation.sentences import SH
from teigraph.validation.shapes import read_shapes_file

_COMMENT = re.compile(r"(^|[ \t])#.*", re.MULTILINE)
# rdflib does not list the terms that are keywords of Python.
_KEYWORDS = {"and", "class", "if", "in", "not", "or", "else"}


class Mention(NamedTuple):
    iri: str
    name: str
    """With the file's prefix."""
    line: int


class ShapeTerms:
    def __init__(self, file: Path) -> None:
        self.file = str(file)
        self._triples, self._prefixes = read_shapes_file(file)
        self._text = _COMMENT.sub("", read_text_file(file))

    def _mention(self, iri: str, after: str = "") -> Mention:
        name = terms.compact(iri, self._prefixes)
        whole = rf"({re.escape(name)}|{re.escape(iri)})(?![\w-])"
        guesses = (rf"{after}>?\s+<?{whole}", whole, rf"[:#/]({re.escape(terms.last_segment(iri))})(?![\w-])")
        found = next(filter(None, (re.search(guess, self._text) for guess in guesses[not after :])), None)
        return Mention(iri, name, self._text.count("\n", 0, found.start(1)) + 1 if found else 1)

    def values(self, *properties: str) -> list[Mention]:
        """The IRIs under these properties of SHACL, in the shapes that are not deactivated."""
        off = {
            t.subject
            for t in self._triples
            if t.predicate.value == SH + "deactivated" and t.object == ox.Literal(True)
        }
        found = {
            triple.object.value: name
            for triple in self._triples
            for name in properties
            if triple.predicate.value == SH + name
            and isinstance(triple.object, ox.NamedNode)
            and triple.subject not in off
        }
        return [self._mention(iri, name) for iri, name in found.items()]

    def unknown_to_shacl(self) -> Iterator[Finding]:
        import rdflib

        known = {str(iri).removeprefix(SH) for iri in dir(rdflib.SH)} | _KEYWORDS
        used = {
            term.value
            for t in self._triples
            for term in (t.predicate, t.object)
            if isinstance(term, ox.NamedNode)
        }
        for iri in sorted(used):
            if iri.startswith(SH) and (local := iri.removeprefix(SH)) and local not in known:
                advice = nearest_name(local, known).replace("mean '", "mean 'sh:")
                remedy = advice if advice.endswith("?") else "Correct it, or remove it."
                message = f"SHACL has no term sh:{local}, so it has no effect. {remedy}"
                yield Finding("info", "idle-shape", self.file, self._mention(iri).line, message)
