"""The words and the language of what an XPath gives."""

from collections.abc import Collection

from teigraph.mapping.coverage import Coverage
from teigraph.mapping.source import Source
from teigraph.mapping.values import Iri, Item, Lines, valid_language
from teigraph.mapping.warnings import Warnings
from teigraph.reading.editors_signs import MarkingReader
from teigraph.reading.markup import Element
from teigraph.reading.pointers import split_pointers
from teigraph.reading.spacing import unwrapped
from teigraph.reading.text import Reader, Reading, squeezed
from teigraph.reading.tree_index import TreeIndex
from teigraph.words.lexicon import Lexicon


class Texts:
    def __init__(
        self,
        source: Source,
        warnings: Warnings,
        index: TreeIndex,
        coverage: Coverage | None,
        lexicon: Lexicon,
    ) -> None:
        self._source, self._warnings, self._index, self._coverage = source, warnings, index, coverage
        self._lexicon = lexicon
        self._edited: dict[Element, str] = {}
        self._wrong_tags: set[str] = set()
        self._around: dict[Element, Reader] = {}
        self.readers: dict[Element, dict[str, Reader]] = {}
        """For each element, who read each of its texts, and so knows where its markup stands in that."""

    def of(self, item: Item) -> str:
        """The edited reading of an element, or a string with its spaces squeezed."""
        if isinstance(item, str):
            return item if type(item) is Iri or type(item) is Lines else squeezed(item)
        if self._coverage:
            self._coverage.read_whole(item)
        text = self._edited.get(item)
        if text is None:
            own = None if len(item) else item.text
            is_plain = own and not self._source.document.stretches
            text = self._edited[item] = unwrapped(own) if own and is_plain else self.read(item, "edited")
        return text

    def read(
        self,
        element: Element,
        reading: Reading,
        left_out: Collection[Element] = (),
        separators: Collection[Element] = (),
    ) -> str:
        spaces, stretches = self._source.tags_spaces(element), self._source.document.stretches
        return self._kept(Reader(reading, spaces, self._lexicon, left_out, separators, stretches), element)

    def with_signs(self, element: Element, reader: type[MarkingReader], left_out: Collection[Element]) -> str:
        spaces, stretches = self._source.tags_spaces(element), self._source.document.stretches
        return self._kept(reader(spaces, self._lexicon, left_out, stretches), element)

    def between(self, first: Element, last: Element) -> str:
        """The edited reading from the start of one element to the end of another, if they are in one file."""
        if first is last:
            return self.read(first, "edited")
        around_last = {last, *last.iterancestors()}
        common = next((outer for outer in (first, *first.iterancestors()) if outer in around_last), None)
        if common is None:
            return ""
        if common not in self._around:
            spaces, stretches = self._source.tags_spaces(common), self._source.document.stretches
            self._around[common] = Reader("edited", spaces, self._lexicon, stretches=stretches)
            self._around[common].read(common)
        return self._around[common].read_range(first, last)

    def _kept(self, reader: Reader, element: Element) -> str:
        text = reader.read(element)
        self.readers.setdefault(element, {}).setdefault(text, reader)
        return text

    def pointers(self, item: Item) -> list[str]:
        """An attribute or string holds a list of pointers; an element's text is a single one."""
        if isinstance(item, str):
            return split_pointers(item)
        return [text] if (text := self.of(item)) else []

    def language(self, tag: str | None, element: Element) -> str:
        """`tag` checked; None takes the element's own."""
        tag = self._index.language[element] if tag is None else tag
        valid = valid_language(tag) if tag else ""
        if valid is None and tag not in self._wrong_tags:
            self._wrong_tags.add(tag)
            message = f"'{tag}' is no language tag, so its text has none. Use BCP 47, as in 'ota-Arab'."
            self._warnings.warn("invalid-language", element, message)
        return valid or ""
