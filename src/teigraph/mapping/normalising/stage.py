"""Applies a corpus's entries to a file, finds the mapping of each text in it, and applies that mapping's entries."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, cached_property

from lxml import etree

from teigraph.mapping.entry_model import Entry
from teigraph.mapping.loading import LoadedMapping, detectable_names
from teigraph.mapping.normalising.entries import CompiledEntry
from teigraph.mapping.run import Run
from teigraph.mapping.xpath.compiler import XPathCompiler
from teigraph.rdf import terms
from teigraph.reading.document import TEXTS
from teigraph.reading.markup import MEI, Element
from teigraph.system.resources import is_bundled


class Conventions:
    """The entries of a corpus or of a mapping. A project's own come first, and are checked at once."""

    def __init__(self, entries: Sequence[Entry], run: Run, mapping: LoadedMapping | None = None) -> None:
        self._run, self._mapping = run, mapping
        self._prefixes = (mapping.prefixes if mapping else terms.PREFIXES) | {
            str(name): str(address) for entry in entries for name, address in entry.prefix.items()
        }
        self._tables = mapping.tables if mapping else {}
        variables = mapping.head.variables if mapping else {}
        self._xpaths = XPathCompiler(run, self._prefixes, self._tables, variables, restores=False)
        ordered = sorted(entries, key=lambda entry: is_bundled(entry.place.file))
        self.entries = [CompiledEntry(entry, n, self._xpaths, run) for n, entry in enumerate(ordered, 1)]
        self._detect = mapping and mapping.head.detect and self._xpaths.function_of(mapping.head.detect)
        roots = mapping.head.roots if mapping else ()
        self._roots = {root.removeprefix("tei:").replace("mei:", f"{{{MEI}}}") for root in roots}

    def reads(self, root: Element) -> bool:
        return not self._roots or root.tag in self._roots

    def detects(self, root: Element) -> bool:
        self._run.prefixes, self._run.tables = self._prefixes, self._tables
        return bool(self._detect and self.reads(root) and self._detect()(root))

    def apply(self, root: Element) -> None:
        run = self._run
        run.prefixes, run.tables = self._prefixes, self._tables
        for entry in self.entries:
            if not run.source.document.omitted_by and entry.apply(root):
                run.source.document.forget()
                run.forget()


class Normaliser:
    """It has a run of its own, since a file that a pointer reaches is normalised while a rule waits for it."""

    def __init__(
        self,
        run: Run,
        load: Callable[[str], LoadedMapping],
        own_mappings: Sequence[str],
        of_corpora: Mapping[str, Sequence[Entry]],
    ) -> None:
        self.run, self._own = run, own_mappings
        self.of_mapping = cache(lambda name: Conventions(load(name).head.normalise, run, load(name)))
        self.of_corpus = cache(lambda name: Conventions(of_corpora.get(name, ()), run))

    @cached_property
    def _detection_order(self) -> list[str]:
        return [*self._own, *detectable_names()]

    def normalise(self, forced: str) -> dict[Element, str]:
        """Changes the run's document, and gives the mapping of each text, the last first. '' stands for none."""
        run, document, chosen = self.run, self.run.source.document, dict[Element, str]()
        self.apply_entries_of_corpus()
        for text in document.texts[::-1]:
            run.source.unit = text
            with self._alone(text):
                if name := chosen.setdefault(text, self.choose(text, forced)):
                    self.of_mapping(name).apply(text)
        if any(
            entry.is_own for name in {*chosen.values()} if name for entry in self.of_mapping(name).entries
        ):
            document.survey()
        return {text: chosen.get(text, chosen[document.root]) for text in document.texts[::-1]}

    def apply_entries_of_corpus(self) -> None:
        conventions, document = self.of_corpus(self.run.source.corpus.name), self.run.source.document
        conventions.apply(document.root)
        if conventions.entries:
            document.survey()

    def may_conceal(self, corpus: str, mappings: Iterable[str]) -> bool:
        """Whether a project's entries could take something out of a file."""
        conventions = (self.of_corpus(corpus), *map(self.of_mapping, mappings))
        return any(entry.may_conceal for one in conventions for entry in one.entries)

    def choose(self, root: Element, forced: str) -> str:
        if forced and self.of_mapping(forced).reads(root):
            return forced
        return next((name for name in self._detection_order if self.of_mapping(name).detects(root)), "")

    @contextmanager
    def _alone(self, text: Element) -> Iterator[None]:
        """A teiCorpus without its texts, each of which has a mapping of its own."""
        below = text.iterdescendants(*TEXTS) if len(self.run.source.document.texts) > 1 else ()
        inner = {one: etree.Element("a-text") for one in below if next(one.iterancestors(*TEXTS)) is text}
        self._exchange(inner.items())
        yield
        self._exchange((stand_in, one) for one, stand_in in inner.items())

    def _exchange(self, pairs: Iterable[tuple[Element, Element]]) -> None:
        for old, new in pairs:
            if (parent := old.getparent()) is not None:
                parent.replace(old, new)
            self.run.source.document.forget()
            self.run.forget()
