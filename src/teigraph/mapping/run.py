"""The state of the rules while they work through one file."""

from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager
from typing import Any, Protocol

from lxml import etree

from teigraph.diagnostics.findings import Finding
from teigraph.mapping.changes import Changes
from teigraph.mapping.coverage import Coverage
from teigraph.mapping.minting import Minter
from teigraph.mapping.sealing import LeftElementError, Sealed
from teigraph.mapping.values import Iri, Item, Lines, Made, valid_language
from teigraph.rdf.iris import valid_iri
from teigraph.rdf.statements import Statements
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import Resolver, is_absolute, prefix_of, split_pointers
from teigraph.reading.text import Reader, Reading, squeezed
from teigraph.reading.tree_index import TreeIndex
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled
from teigraph.words.lexicon import bundled_lexicon

Recording = list[tuple[str, str, str, int, Element, str]]
"""The arguments of each call to `add`."""
_OF_THE_FILE = ("corpus", "document", "resolver", "unit", "findings", "statements", "aliases", "records")
_READ_WITH_THEIR_TEXT = etree.XPath(
    "descendant-or-self::*[@copyOf or self::w or self::pc or self::g or self::transpose"
    " or (self::ref or self::ptr) and not(node()) and starts-with(@target, '#')]"
)


class AuthorityId(Protocol):
    @property
    def iri(self) -> str: ...
    @property
    def authority(self) -> str: ...
    @property
    def key(self) -> str: ...
    @property
    def order(self) -> tuple[bool, str]: ...
    @property
    def fault(self) -> str: ...


class Authority(Protocol):
    @property
    def several(self) -> bool: ...


class Authorities(Protocol):
    def recognise(self, text: str, hint: str = "", kind: str = "") -> AuthorityId | None: ...
    def is_page(self, iri: str) -> bool: ...
    @property
    def authorities(self) -> Mapping[str, Authority]: ...


class Run:
    """Compiled rules hold on to one Run, which `start` points at the next file."""

    def __init__(self, base: str, authorities: Authorities, track: bool) -> None:
        self.base = base
        self.authorities = authorities
        self.tracks_coverage = track
        self.lexicon = bundled_lexicon()
        self.prefixes: dict[str, str] = {}
        self.tables: dict[str, dict[str, str]] = {}
        self.sealed_in: Element | None = None
        """While `sealed`: the element that the rule may not leave."""
        self._recording: Recording = []
        self._sealed_spaces = False
        self.index = TreeIndex()

    def start(self, resolver: Resolver, changes: Changes, findings: dict[Finding, None]) -> None:
        self.corpus = corpus = resolver.corpus
        self.document, self.resolver, self.changes, self.findings = resolver.home, resolver, changes, findings
        self.minter = Minter(self.base, corpus.name)
        self.statements: Statements = {}
        self.aliases: list[tuple[str, str]] = []
        self.matched: set[str] = set()
        self.record = self.records = 0
        self.refused_iris = 0
        """How many IRIs were not used because a part of them was empty."""
        self.made: dict[tuple[Any, ...], Made] = {}
        """What each named rule made of each node."""
        self.forget()
        self.coverage = Coverage() if self.tracks_coverage else None
        self.unit = self.document.root
        self.declared_prefixes = self.document.declared_prefixes
        """Known also while sealed, so a recording holds only for files that declare the same."""
        self._single = len(self.document.texts) == 1 and not self.document.origins

    def forget(self) -> None:
        """All that was worked out from the tree, once that has changed."""
        self.index.clear()
        self.memo: dict[Any, Any] = {}

    def is_plain(self) -> bool:
        """Whether every element at hand belongs to one text in one file, and none need be tracked."""
        return self._single and not self.resolver.has_opened_others and not self.coverage

    @contextmanager
    def sealed(self, element: Element) -> Iterator[Recording]:
        """Takes away all that the run knows of the file, and records statements in place of making them.

        Whatever reaches for the rest of the file raises LeftElementError, and leaves no trace in it.
        """
        spaces = self.document.tags_spaces(element)
        state = vars(self).copy()
        vars(self).update(dict.fromkeys(_OF_THE_FILE, Sealed()))
        self._single, self.sealed_in, self._sealed_spaces = False, element, spaces
        self.memo, self.made, self._recording = {}, {}, []
        try:
            yield self._recording
        finally:
            vars(self).update(state)

    def is_own(self, element: Element) -> bool:
        """Whether it belongs to the text that is being lifted."""
        if self._single and not self.resolver.has_opened_others:
            return True
        return self.sealed_in is not None or self.unit_of(element) is self.unit

    def report(self, code: str, path: str, line: int, message: str) -> None:
        self.findings[Finding("warning", code, f"{self.corpus.name}/{path}", line, message)] = None

    def warn(self, code: str, element: Element, message: str) -> None:
        self.report(code, self.path_of(element), element.sourceline or 0, message)

    def blame(self, code: str, element: Element, rule: Located | None, message: str) -> None:
        """A warning that either the source or a project's own rule may have to be mended for."""
        is_own = rule is not None and not is_bundled(rule.file)
        self.warn(
            code,
            element,
            f"{message} (The rule is at {rule.file}:{rule.line}.)" if rule and is_own else message,
        )

    def advise(self, code: str, element: Element, rule: Located, message: str) -> None:
        """A warning that is of use only to someone who can mend the rule."""
        if not is_bundled(rule.file):
            self.blame(code, element, rule, message)

    def path_of(self, element: Element) -> str:
        return self.resolver.document_of(element).path_of(element)

    def unit_of(self, element: Element) -> Element:
        """The root of the text that holds an element: a file's root, or one TEI of a teiCorpus."""
        if self._single and not self.resolver.has_opened_others:
            return self.unit
        document = self.resolver.document_of(element)
        if len(document.texts) == 1:
            return document.root
        return (
            element
            if element.tag in ("TEI", "teiCorpus")
            else next(element.iterancestors("TEI", "teiCorpus"))
        )

    def add(self, subject: str, predicate: str, value: str, rank: int, element: Element, rule: str) -> None:
        if self.sealed_in is not None:
            self._recording.append((subject, predicate, value, rank, element, rule))
            return
        said = self.statements.get((self.record, subject))
        if said is None:
            said = self.statements[self.record, subject] = {}
        pair = (predicate, value)
        if pair not in said or rank < said[pair][0]:
            path = "" if self._single and not self.resolver.has_opened_others else self._other_file(element)
            rule = self.changes.explained(rule, element) if element in self.changes.entries else rule
            said[pair] = (rank, element.sourceline or 0, rule, path)

    def _other_file(self, element: Element) -> str:
        path = self.path_of(element)
        return "" if path == self.document.path else path

    def add_all(self, subject: str, predicate: str, made: Made, rank: int, rule: str) -> None:
        said = self.statements.get((self.record, subject)) if self._single else None
        if said is None or self.resolver.has_opened_others:
            for value, element in made:
                self.add(subject, predicate, value, rank, element, rule)
            return
        for value, element in made:
            pair = (predicate, value)
            if pair not in said or rank < said[pair][0]:
                site = self.changes.explained(rule, element) if element in self.changes.entries else rule
                said[pair] = (rank, element.sourceline or 0, site, "")

    def add_aliases(self, aliases: Made, subject: str) -> None:
        self.aliases += [(alias, subject) for alias, _ in aliases]

    def text(self, item: Item) -> str:
        """The edited reading of an element, or a string with its spaces squeezed."""
        if isinstance(item, str):
            return item if type(item) is Iri or type(item) is Lines else squeezed(item)
        if self.coverage:
            self.coverage.read_whole(item)
        text: str | None = self.memo.get(item)
        if text is None:
            own = None if len(item) else item.text
            text = self.memo[item] = squeezed(own) if own else self.read(item, "edited")
        return text

    def read(
        self,
        element: Element,
        reading: Reading,
        left_out: Collection[Element] = (),
        separators: Collection[Element] = (),
    ) -> str:
        return Reader(reading, self.tags_spaces(element), left_out, separators).read(element)

    def tags_spaces(self, element: Element) -> bool:
        """What a reader must know before it reads this element."""
        if self.sealed_in is None:
            return self.resolver.document_of(element).tags_spaces(element)
        if _READ_WITH_THEIR_TEXT(element):
            raise LeftElementError  # How tokens, glyphs and copies read depends on the rest of their text.
        return self._sealed_spaces

    def language(self, tag: str | None, element: Element) -> str:
        """`tag` checked; None takes the element's own."""
        tag = self.index.language[element] if tag is None else tag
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

    def expanded(self, pointer: str, element: Element) -> str:
        if pointer.startswith(("#", "http://", "https://")):
            return pointer
        prefix = prefix_of(pointer)
        if prefix and prefix not in self.declared_prefixes and not self.resolver.has_opened_others:
            return pointer
        return self.resolver.expanded(pointer, element)

    def absolute(self, pointer: str, element: Element, rule: Located | None = None) -> str | None:
        """The IRI that a pointer stands for; None if it points inside the corpus."""
        if pointer[0] == "#":
            return None
        if not pointer.startswith(("http://", "https://")):
            pointer = self.expanded(pointer, element)
            prefix, colon, local = pointer.partition(":")
            if colon and prefix in self.prefixes:
                pointer = self.prefixes[prefix] + local
            elif not is_absolute(pointer):
                return None
        iri = valid_iri(pointer)
        if iri is None:
            self.blame("invalid-iri", element, rule, f"'{pointer}' is no IRI and was left out. Mend it.")
        elif iri != pointer:
            self.blame(
                "repaired-iri",
                element,
                rule,
                f"'{pointer}' has characters that no IRI may; it became <{iri}>.",
            )
        return iri
