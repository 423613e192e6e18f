"""The state of the rules while they work through one file."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from teigraph import terms
from teigraph.findings import Finding
from teigraph.mapping.coverage import Coverage
from teigraph.mapping.minting import Minter
from teigraph.mapping.values import Item, valid_iri, valid_language
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import Document, language_of
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import Resolver, is_absolute, split_pointers
from teigraph.reading.text import Reader, squeezed


class Trace(NamedTuple):
    """Where a statement comes from. Of rival values for a property, only those of the lowest rank stay."""

    rank: int
    line: int
    rule: str
    path: str
    """Empty for the file that is being lifted."""


Statements = dict[tuple[int, str], dict[tuple[str, str], Trace]]
"""By record number and subject, then by property and value. Record 0 is the file as a whole."""


class AuthorityId(Protocol):
    @property
    def iri(self) -> str: ...
    @property
    def key(self) -> str: ...
    @property
    def fault(self) -> str: ...


class Authorities(Protocol):
    def recognise(self, text: str, hint: str = "", kind: str = "") -> AuthorityId | None: ...
    def is_page(self, iri: str) -> bool: ...


class Run:
    """Compiled rules hold on to one Run, which `start` points at the next file."""

    def __init__(self, base: str, authorities: Authorities, catalogs: Sequence[Path], track: bool) -> None:
        self.base = base
        self.authorities = authorities
        self.catalogs = catalogs
        self.tracks_coverage = track
        self.prefixes: dict[str, str] = {}

    def start(self, corpus: Corpus, path: str) -> None:
        """Raises SourceError if the file cannot be read."""
        self.corpus = corpus
        self.minter = Minter(self.base, corpus.name)
        self.findings: dict[Finding, None] = {}
        self.statements: Statements = {}
        self.aliases: list[tuple[str, str]] = []
        self.matched: set[str] = set()
        self.record = self.records = 0
        self.calls: list[tuple[Any, ...]] = []
        self.memo: dict[tuple[Any, ...], Any] = {}
        self.coverage = Coverage() if self.tracks_coverage else None
        self.document = Document(corpus, path, self.report, self.catalogs)
        self.resolver = Resolver(corpus, self.document, self.report, self.catalogs)
        self.unit = self.document.root

    def report(self, code: str, path: str, line: int, message: str) -> None:
        self.findings[Finding("warning", code, f"{self.corpus.name}/{path}", line, message)] = None

    def warn(self, code: str, element: Element, message: str) -> None:
        self.report(code, self.path_of(element), element.sourceline or 0, message)

    def path_of(self, element: Element) -> str:
        return self.resolver.document_of(element).path_of(element)

    def unit_of(self, element: Element) -> Element:
        """The root of the text that holds an element: a file's root, or one TEI of a teiCorpus."""
        document = self.resolver.document_of(element)
        if len(document.texts) == 1:
            return document.root
        return element if element.tag in ("TEI", "teiCorpus") else next(element.iterancestors("TEI", "teiCorpus"))

    def add(self, subject: str, predicate: str, value: str, rank: int, element: Element, rule: str) -> None:
        said = self.statements.get((self.record, subject))
        if said is None:
            said = self.statements[self.record, subject] = {}
        earlier = said.get((predicate, value))
        if earlier is None or rank < earlier.rank:
            path = self.path_of(element)
            said[predicate, value] = Trace(
                rank, element.sourceline or 0, rule, "" if path == self.document.path else path
            )

    def text(self, item: Item) -> str:
        """The edited reading of an element, or a string with its spaces squeezed."""
        if isinstance(item, str):
            return squeezed(item)
        if self.coverage:
            self.coverage.read_whole(item)
        if not len(item) and item.text:
            return squeezed(item.text)
        return Reader("edited", self.resolver.document_of(item).tags_spaces(item)).read(item)

    def language(self, tag: str | None, element: Element) -> str:
        """`tag` checked; None takes the element's own."""
        tag = language_of(element) if tag is None else tag
        if not tag:
            return ""
        valid = valid_language(tag)
        if valid is None and ("language", tag) not in self.memo:
            self.memo["language", tag] = True
            message = f"'{tag}' is no language tag, so its text has none. Use BCP 47, as in 'ota-Arab'."
            self.warn("invalid-language", element, message)
        return valid or ""

    def pointers(self, item: Item) -> list[str]:
        """An attribute or string holds a list of pointers; an element's text is a single one."""
        if isinstance(item, str):
            return split_pointers(item)
        return [text] if (text := self.text(item)) else []

    def absolute(self, pointer: str, element: Element) -> str | None:
        """The IRI that a pointer stands for; None if it points inside the corpus."""
        if pointer[0] == "#":
            return None
        if not pointer.startswith(("http://", "https://")):
            pointer = self.resolver.expanded(pointer, element)
            prefix, colon, local = pointer.partition(":")
            if colon and prefix in self.prefixes:
                pointer = self.prefixes[prefix] + local
            elif not is_absolute(pointer):
                return None
        iri = valid_iri(pointer)
        if iri is None:
            self.warn("invalid-iri", element, f"'{pointer}' is no IRI and was left out. Mend it.")
        elif iri != pointer:
            self.warn("repaired-iri", element, f"'{pointer}' has characters that no IRI may; it became <{iri}>.")
        return iri

    def literal(self, item: Item, context: Element, language: str | None = None) -> str | None:
        text = self.text(item)
        if not text:
            return None
        if isinstance(item, str):
            return terms.literal(text, self.language(language, context) if language else "")
        return terms.literal(text, self.language(language, item))
