"""What the rules and their functions have at hand while they work through one file."""

from typing import Any

from teigraph.mapping.authorities import Authorities
from teigraph.mapping.coverage import Coverage
from teigraph.mapping.minting import Minter
from teigraph.mapping.output import Output
from teigraph.mapping.source import Source
from teigraph.mapping.texts import Texts
from teigraph.mapping.values import Made
from teigraph.mapping.warnings import Findings, Warnings
from teigraph.reading.markup import Element
from teigraph.reading.tree_index import TreeIndex
from teigraph.words.lexicon import Lexicon, bundled_lexicon


class Run:
    """Compiled rules hold on to one Run, which `start` points at the next file."""

    def __init__(
        self, base: str, authorities: Authorities, track: bool, lexicon: Lexicon | None = None
    ) -> None:
        self.base, self.authorities, self.tracks_coverage = base, authorities, track
        self.lexicon = lexicon or bundled_lexicon()
        self.prefixes: dict[str, str] = {}
        self.tables: dict[str, dict[str, str]] = {}
        self.sealed_in: Element | None = None
        """While a rule is tried on one element alone, that element."""
        self.index = TreeIndex(self.memo_of)

    def start(self, source: Source, findings: Findings) -> None:
        self.source, self.warnings = source, Warnings(source, findings)
        self.output = Output(source, self.tracks_coverage)
        self.minter = Minter(self.base, source.corpus.name)
        self.coverage = Coverage() if self.tracks_coverage else None
        self.made: dict[tuple[Any, ...], Made] = {}
        """What each named rule made of each node."""
        self.forget()

    def memo_of(self, element: Element) -> dict[Any, Any]:
        """For what follows from the element's file alone. That of a reached file outlasts the one being lifted."""
        resolver = self.source.resolver
        if not resolver.has_opened_others or (document := resolver.document_of(element)) is resolver.home:
            return self.memo
        return document.memo

    def forget(self) -> None:
        """All that was worked out from the tree, once that has changed."""
        self.index.clear()
        self.source.resolver.forget()
        self.memo: dict[Any, Any] = {}
        self.texts = Texts(self.source, self.warnings, self.index, self.coverage, self.lexicon)
