"""Turns the prefixed names and named paths of a views file into IRIs and paths."""

import re
from collections.abc import Mapping

import pyoxigraph as ox

from teigraph.diagnostics.errors import nearest_name
from teigraph.system.located import Located
from teigraph.views.paths import NAME, PropertyPath, parse_path


class Names:
    """Its methods raise ValueError, with the cause and the remedy."""

    def __init__(self, prefixes: Mapping[str, str], paths: Mapping[str, object]) -> None:
        self._prefixes, self._texts = prefixes, paths
        self._parsed: dict[str, PropertyPath] = {}
        self._open: list[str] = []
        self.mentions: list[tuple[str, Located]] = []
        """Each IRI that was asked for, with the word that names it."""

    def iri(self, name: object) -> str:
        if not isinstance(name, str) or not re.fullmatch(NAME, name):
            raise ValueError(f"'{name}' is no single term. Write it like rdfs:label, or as an IRI in < >.")
        prefix, _, local = name.partition(":")
        if name[0] != "<" and prefix not in self._prefixes:
            advice = nearest_name(prefix, self._prefixes)
            raise ValueError(
                f"the prefix '{prefix}' is unknown. Declare it under `prefixes`, or put a whole IRI in < >. {advice}"
            )
        try:
            iri = ox.NamedNode(name[1:-1] if name[0] == "<" else self._prefixes[prefix] + local).value
        except ValueError as error:
            raise ValueError(f"'{name}' is no IRI ({error}). Give it in full.") from None
        if isinstance(name, Located):
            self.mentions.append((iri, name))
        return iri

    def path(self, text: object) -> PropertyPath:
        if not isinstance(text, str):
            raise ValueError("a path is one line of text. Join several with |, and put the whole in quotes.")
        placed = text.with_text if isinstance(text, Located) else str
        return parse_path(text, lambda name: self.iri(placed(name)), self._named)

    def _named(self, name: str) -> PropertyPath:
        if name not in self._texts:
            raise ValueError(
                f"there is no path '${name}'. Define it under `paths`. {nearest_name(name, self._texts)}"
            )
        if name in self._open:
            raise ValueError(f"the path '${name}' contains itself. Use * or + to repeat a step.")
        if name not in self._parsed:
            self._open.append(name)
            try:
                self._parsed[name] = self.path(self._texts[name])
            finally:
                self._open.pop()
        return self._parsed[name]
