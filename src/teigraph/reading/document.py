"""A parsed file with its includes, and what TEI lets an element inherit."""

import re
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from urllib.parse import urljoin

from teigraph.reading.corpus import Corpus
from teigraph.reading.includes import Includer
from teigraph.reading.parsing import XML_BASE, XML_ID, XML_LANG, Element, Warn, parse
from teigraph.reading.text import spaces_are_tagged

_TEXTS = ("TEI", "teiCorpus")


class Document:
    def __init__(self, corpus: Corpus, path: str, warn: Warn, catalogs: Sequence[Path] = ()) -> None:
        self.path = path
        self.root = parse(corpus, path, warn, catalogs)
        includer = Includer(corpus, lambda included: parse(corpus, included, warn, catalogs))
        includer.expand(self.root, (path,))
        self.origins = includer.origins
        self.included = includer.whole_files
        self.texts = list(self.root.iter(*_TEXTS)) if self.root.tag in _TEXTS else [self.root]
        """The root and, in a teiCorpus, each text inside it."""
        self._bounds = {*self.texts, *self.origins}
        self._prefixes: dict[Element, list[Element]] = {}
        self._tagged_spaces: dict[Element, bool] = {}

    def path_of(self, element: Element) -> str:
        """The file in which an element was written."""
        node: Element | None = element if self.origins else None
        while node is not None:
            if node in self.origins:
                return self.origins[node]
            node = node.getparent()
        return self.path

    def scope_of(self, element: Element) -> Element:
        """The root of the text or included file that holds an element."""
        node: Element | None = element if len(self._bounds) > 1 else None
        while node is not None:
            if node in self._bounds:
                return node
            node = node.getparent()
        return self.root

    @cached_property
    def ids(self) -> dict[tuple[Element | None, str], Element]:
        """The first element with each id: in each scope, and under None in the whole document."""
        index: dict[tuple[Element | None, str], Element] = {}
        nested = len(self._bounds) > 1
        for element in self.root.iter():
            if name := element.get(XML_ID):
                index.setdefault((None, name.strip()), element)
                if nested:
                    index.setdefault((self.scope_of(element), name.strip()), element)
        return index

    def by_id(self, name: str, near: Element | None = None) -> Element | None:
        if near is not None and len(self._bounds) > 1:
            found = self.ids.get((self.scope_of(near), name))
            if found is not None:
                return found
        return self.ids.get((None, name))

    def expand_prefix(self, pointer: str, near: Element) -> str | None:
        """A pointer rewritten by the `prefixDef` that matches it, if one does."""
        scope = self.scope_of(near)
        if scope not in self._prefixes:
            headers = scope.xpath("ancestor-or-self::*/teiHeader")
            self._prefixes[scope] = [d for header in reversed(headers) for d in header.iter("prefixDef")]
        if not self._prefixes[scope]:
            return None
        prefix, _, rest = pointer.partition(":")
        for definition in self._prefixes[scope]:
            if definition.get("ident") == prefix and (match := _match(definition.get("matchPattern"), rest)):
                groups = dict(enumerate((match[0], *match.groups(""))))
                replacement = definition.get("replacementPattern", "")
                return re.sub(r"\$(\d)", lambda n: groups.get(int(n[1]), ""), replacement)  # noqa: B023
        return None

    def tags_spaces(self, element: Element) -> bool:
        scope = self.scope_of(element)
        if scope not in self._tagged_spaces:
            self._tagged_spaces[scope] = spaces_are_tagged(scope)
        return self._tagged_spaces[scope]


def _match(pattern: str | None, text: str) -> re.Match[str] | None:
    try:
        return re.fullmatch(pattern or "(.+)", text)
    except re.error:
        return None  # The pointer is then reported as having an unknown prefix.


def language_of(element: Element) -> str:
    node: Element | None = element
    while node is not None:
        if (language := node.get(XML_LANG)) is not None:
            return language
        node = node.getparent()
    return ""


def base_of(element: Element) -> str:
    """The inherited `xml:base`, or ''."""
    base = ""
    for outer in (element, *element.iterancestors()):
        if declared := outer.get(XML_BASE):
            base = joined(declared.strip(), base)
    return base


def joined(base: str, reference: str) -> str:
    try:
        return urljoin(base, reference) if reference else base
    except ValueError:
        return base + reference
