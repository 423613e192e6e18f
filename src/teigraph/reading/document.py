"""A parsed file with its includes, and what TEI lets an element inherit."""

from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from lxml import etree

from teigraph.reading.corpus import Corpus
from teigraph.reading.includes import Includer
from teigraph.reading.inherited import base_of, language_of
from teigraph.reading.markup import XML_ID, Element, Warn
from teigraph.reading.parsing import Parser
from teigraph.reading.prefixes import PrefixDefinition, read_definition
from teigraph.reading.stretches import Stretches, stretches_in
from teigraph.reading.text import spaces_are_tagged
from teigraph.system.located import Located

__all__ = ["TEXTS", "Document", "language_of"]

TEXTS = ("TEI", "teiCorpus")
_WITH_ID = etree.XPath("descendant-or-self::*[@xml:id]")


class Document:
    def __init__(self, corpus: Corpus, path: str, warn: Warn, catalogs: Sequence[Path] = ()) -> None:
        self.path = path
        self._warn = warn
        parser = Parser(corpus, warn, catalogs)
        includer = Includer(parser)
        self.root = includer.read(path)
        # A file into which a pointer looked may have included more than ended up here.
        present = self.root.iter() if includer.parts else ()
        self._parts = {element: includer.parts[element] for element in present if element in includer.parts}
        whole = {part: file for part, file in self._parts.items() if part in includer.file_roots}
        self.origins = {self.root: path} | whole if self._parts else {}
        """The root element of each file that is here as a whole. Empty if nothing was included."""
        self.included = {*whole.values(), *parser.entity_files} - {path}
        self.omitted_by: Located | None = None
        """The entry of `normalise` that leaves the whole file out."""
        self.concealed_by: Located | None = None
        """An entry that has taken out or overwritten something that the file says."""
        self.parsed, self.entity_files, self.bytes_read = parser.parsed, parser.entity_files, parser.read
        self._declared: dict[str, PrefixDefinition] = {}
        self._unmatched: set[str] = set()
        self.survey()

    def survey(self) -> None:
        """Finds its texts and prefixes; anew, once the tree has changed."""
        self.texts = list(self.root.iter(*TEXTS)) if self.root.tag in TEXTS else [self.root]
        """The root and, in a teiCorpus, each text inside it."""
        self._bounds = {*self.texts, *self._parts}
        self._definitions = {element: self._definition(element) for element in self.root.iter("prefixDef")}
        idents = (element.get("ident", "").strip() for element in self._definitions)
        self.declared_prefixes = frozenset((*idents, *self._declared))
        self.forget()

    def forget(self) -> None:
        """What was looked up in the tree."""
        vars(self).pop("ids", None)
        vars(self).pop("stretches", None)
        self.memo: dict[Any, Any] = {}
        """What others have worked out from this file alone."""
        self._prefixes: dict[Element, dict[str, list[PrefixDefinition]]] = {}
        self._tagged_spaces: dict[Element, bool] = {}

    def declare(self, prefix: str, definition: PrefixDefinition) -> None:
        """It overrules the file's own."""
        self._declared[prefix] = definition
        self.declared_prefixes |= {prefix}

    def keep_origin(self, element: Element, path: str) -> None:
        """For an element that has come here from a part of the document that was written in this file."""
        if self.path_of(element) != path:
            self._parts[element] = path

    def path_of(self, element: Element) -> str:
        """The file in which an element was written."""
        node: Element | None = element if self._parts else None
        while node is not None:
            if node in self._parts:
                return self._parts[node]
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
        for element in _WITH_ID(self.root):
            if name := element.get(XML_ID):
                index.setdefault((None, name.strip()), element)
                if nested:
                    index.setdefault((self.scope_of(element), name.strip()), element)
        return index

    @cached_property
    def stretches(self) -> Stretches:
        return stretches_in(self.root)

    def by_id(self, name: str, near: Element | None = None) -> Element | None:
        if near is not None and len(self._bounds) > 1:
            found = self.ids.get((self.scope_of(near), name))
            if found is not None:
                return found
        return self.ids.get((None, name))

    def base_of(self, element: Element) -> str:
        """The inherited `xml:base`, or ''. A relative one starts from the element's own file."""
        return base_of(element, self._parts)

    def _definition(self, element: Element) -> PrefixDefinition:
        definition = read_definition(element)
        if definition.fault:
            message = f"The prefixDef for '{element.get('ident')}:' is faulty: {definition.fault}. Mend it."
            self._warn("invalid-prefix", self.path_of(element), element.sourceline or 0, message)
        return definition

    def definitions_of(self, prefix: str, near: Element) -> list[PrefixDefinition]:
        """Those in the text's own header come before those of its teiCorpus."""
        if prefix in self._declared:
            return [self._declared[prefix]]
        if not self._definitions:
            return []
        scope = self.scope_of(near)
        if scope not in self._prefixes:
            by_prefix = self._prefixes.setdefault(scope, {})
            for header in reversed(scope.xpath("ancestor-or-self::*/teiHeader")):
                for element in header.iter("prefixDef"):
                    by_prefix.setdefault(element.get("ident", "").strip(), []).append(
                        self._definitions.get(element) or self._definition(element)
                    )
        return self._prefixes[scope].get(prefix, [])

    def expand_prefix(self, pointer: str, near: Element) -> str | None:
        """A pointer rewritten by the first `prefixDef` that matches it, if one does."""
        prefix, _, rest = pointer.partition(":")
        definitions = self.definitions_of(prefix, near)
        for definition in definitions:
            if (expanded := definition.expand(rest)) is not None:
                return expanded
        if rest and prefix not in self._unmatched and any(d.pattern for d in definitions):
            self._unmatched.add(prefix)
            message = (
                f"'{pointer}' points at nothing: it fits no matchPattern of the prefixDef for '{prefix}:'. "
                "Mend the pattern, or this pointer and any like it."
            )
            self._warn("dangling-pointer", self.path_of(near), near.sourceline or 0, message)
        return None

    def tags_spaces(self, element: Element) -> bool:
        scope = self.scope_of(element)
        if scope not in self._tagged_spaces:
            self._tagged_spaces[scope] = spaces_are_tagged(scope)
        return self._tagged_spaces[scope]
