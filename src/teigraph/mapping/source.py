"""The file that is being lifted, and to which file and text an element belongs."""

from teigraph.mapping.changes import Changes
from teigraph.reading.document import TEXTS
from teigraph.reading.markup import Element
from teigraph.reading.pointers import Resolver


class Source:
    def __init__(self, resolver: Resolver, changes: Changes) -> None:
        self.corpus, self.document, self.resolver, self.changes = (
            resolver.corpus,
            resolver.home,
            resolver,
            changes,
        )
        resolver.as_written = changes.pointer_as_written
        self.unit = self.document.root
        """The root of the text that is being lifted."""
        self.declared_prefixes = self.document.declared_prefixes
        self.is_single = len(self.document.texts) == 1 and not self.document.origins

    def is_plain(self) -> bool:
        """Whether every element at hand belongs to one text in one file."""
        return self.is_single and not self.resolver.has_opened_others

    def is_own(self, element: Element) -> bool:
        """Whether it belongs to the text that is being lifted."""
        return (self.is_single and not self.resolver.has_opened_others) or self.unit_of(element) is self.unit

    def path_of(self, element: Element) -> str:
        return self.resolver.document_of(element).path_of(element)

    def unit_of(self, element: Element) -> Element:
        """The root of the text that holds an element: a file's root, or one TEI of a teiCorpus."""
        if self.is_single and not self.resolver.has_opened_others:
            return self.unit
        document = self.resolver.document_of(element)
        if len(document.texts) == 1:
            return document.root
        return element if element.tag in TEXTS else next(element.iterancestors(*TEXTS))

    def tags_spaces(self, element: Element) -> bool:
        """What a reader must know before it reads this element."""
        return self.resolver.document_of(element).tags_spaces(element)
