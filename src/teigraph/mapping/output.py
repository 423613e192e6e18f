"""What the rules have said of one file so far."""

from typing import NamedTuple

from teigraph.mapping.source import Source
from teigraph.mapping.values import Made
from teigraph.rdf.statements import Aside, Statements
from teigraph.reading.corpus import digest
from teigraph.reading.markup import Element


class Mark(NamedTuple):
    kind: str
    record: int


class Output:
    def __init__(self, source: Source, keeps_sources: bool = False) -> None:
        self._source, self._changed = source, source.changes.entries
        self.statements: Statements = {}
        self.aliases: list[tuple[str, str]] = []
        self.marks: dict[Element, dict[str, Mark]] = {}
        """The subjects to which the words of an element lead."""
        self.asides: list[Aside] = []
        self.attachments: dict[str, bytes] = {}
        self.record = self.records = 0
        """The number of the record that is being described, and the highest so far."""
        self.matched: set[str] = set()
        """The places of a project's own rules that gave something."""
        self.refused_iris = 0
        """How many IRIs were not used because a part of them was empty."""
        self.sources: set[Element] | None = set() if keeps_sources else None
        """The elements that gave a value."""

    def add(self, subject: str, predicate: str, made: Made, rank: int, rule: str) -> None:
        source, said = self._source, self.statements.get((self.record, subject))
        if said is None:
            said = self.statements[self.record, subject] = {}
        if self.sources is not None:
            self.sources.update(element for _, element in made)
        is_plain = source.is_single and not source.resolver.has_opened_others
        for value, element in made:
            pair = (predicate, value)
            if pair not in said or rank < said[pair][0]:
                site = source.changes.explained(rule, element) if element in self._changed else rule
                said[pair] = (
                    rank,
                    element.sourceline or 0,
                    site,
                    "" if is_plain else self._other_file(element),
                )

    def attach(self, data: bytes) -> str:
        """Keeps bytes beside the graph, once however many files bring them. Gives the digest that finds them."""
        self.attachments[key := digest(data)] = data
        return key

    def mark(self, element: Element, subjects: Made, kind: str) -> None:
        for subject, _ in subjects:
            self.marks.setdefault(element, {}).setdefault(subject, Mark(kind, self.record))

    def add_aliases(self, aliases: Made, subject: str) -> None:
        self.aliases += [(alias, subject) for alias, _ in aliases]

    def _other_file(self, element: Element) -> str:
        path = self._source.path_of(element)
        return "" if path == self._source.document.path else path
