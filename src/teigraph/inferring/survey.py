"""A sample of a corpus, with its pointers as the resolver sees them, and the entries of its registers."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from teigraph.diagnostics.errors import UsageError
from teigraph.inferring.proposals import PLAIN
from teigraph.mapping.lifting import Lifter
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import Document
from teigraph.reading.listing import XML_SUFFIXES
from teigraph.reading.markup import Element
from teigraph.reading.pointers import Outside, Resolver, Target, Unresolved, split_pointers
from teigraph.reading.problems import SourceError

ENTRY_KINDS = {"person": "person", "personGrp": "person", "place": "place", "org": "body"}
ENTRY_KINDS |= {"bibl": "publication", "biblStruct": "publication", "category": "category"}
ENTRY_KINDS |= {"item": "list item", "object": "object", "event": "event", "msDesc": "manuscript"}
NAME_KINDS = {"persName": "person", "orgName": "body"}
NAME_KINDS |= dict.fromkeys(
    ("placeName", "settlement", "country", "region", "origPlace", "pubPlace"), "place"
)
POINTING = ("ref", "key", "sameAs", "corresp", "ana", "target", "source", "who", "resp")
NOT_POINTING = ("n", "id")
"""On a name, these may hold the id of an entry all the same."""

_FILES, _BYTES = 600, 12 << 20
_ENTRY = re.compile(rf"<(?:\w+:)?(?:{'|'.join(ENTRY_KINDS)})\s[^<>]*\b(?:id|n)\s*=".encode())


class Use(NamedTuple):
    """One pointer or key."""

    pointer: str
    element: Element
    resolver: Resolver
    found: Target | Outside | Unresolved


class Group(NamedTuple):
    """Pointers that are written in the same place."""

    tag: str
    type: str | None
    """None where the element's name says what it stands for."""
    attribute: str


class Survey:
    def __init__(self, corpus: Corpus, lifter: Lifter, paths: Sequence[str]) -> None:
        self._corpus, self._lifter = corpus, lifter
        self.authorities, self.words = lifter.normaliser.run.authorities, lifter.normaliser.run.lexicon.of("")
        self._read: dict[str, tuple[Document, str] | None] = {}
        sources = sorted(path for path in paths if path.lower().endswith(XML_SUFFIXES))
        size = sum(map(corpus.size_of, sources))
        sample = self._affordable(sources[:: 1 + max(len(sources) // _FILES, size // _BYTES)])
        self.extent = f" The sample was {len(sample):,} of {len(sources):,} files." * (sample != sources)
        # The mapping of a dialect knows that dialect's habits.
        read = [one[0] for one in map(self._open, sample) if one and one[1] == "tei"]
        included = {path for document in read for path in document.included}
        self.documents = [document for document in read if document.path not in included]

    def _affordable(self, paths: Sequence[str]) -> list[str]:
        chosen, left = [], 2 * _BYTES
        for path in paths:
            if (size := self._corpus.size_of(path)) <= left:
                chosen.append(path)
                left -= size
        return chosen

    def _open(self, path: str) -> tuple[Document, str] | None:
        if path not in self._read:
            self._read[path] = None
            with suppress(
                SourceError, UsageError, RecursionError, re.error
            ):  # The build tells what is wrong.
                document, mapping = self._lifter.before_mapping(self._corpus, path)
                self._read[path] = None if document.omitted_by else (document, mapping)
        return self._read[path]

    def _document(self, path: str) -> Document:
        if opened := self._open(path):
            return opened[0]
        raise SourceError("unreadable", path, 0, "")

    def elements(self, *tags: str) -> Iterator[Element]:
        for document in self.documents:
            yield from document.root.iter(*tags)

    @cached_property
    def headers(self) -> list[Element]:
        return list(self.elements("teiHeader"))

    @cached_property
    def groups(self) -> dict[Group, list[Use]]:
        groups = defaultdict(list)
        for document in self.documents:
            resolver = Resolver(self._corpus, document, lambda *_: None, self._document)
            known: dict[tuple[str, str], Target | Outside | Unresolved] = {}
            for element in document.root.iter("{*}*"):
                for group in _groups_of(element):
                    for pointer in split_pointers(element.get(group.attribute, "")):
                        if (key := (group.attribute, pointer)) not in known:
                            known[key] = resolver.resolve(pointer, element)
                        groups[group].append(Use(pointer, element, resolver, known[key]))
        return dict(sorted(groups.items(), key=lambda pair: -len(pair[1])))

    def lost(self, uses: Sequence[Use]) -> list[Use]:
        """Those that neither the resolver nor the table of authorities can place."""
        unresolved = (use for use in uses if isinstance(use.found, Unresolved))
        return [use for use in unresolved if not self.authorities.recognise(use.pointer)]

    @cached_property
    def entries(self) -> list[tuple[str, Element]]:
        """Each with its file. They come from the files that have most of them, whether sampled or not."""
        counts = {}
        for path in self._corpus.sources():
            if path.lower().endswith(XML_SUFFIXES) and self._corpus.size_of(path) <= 2 * _BYTES:
                with suppress(OSError):
                    counts[path] = len(_ENTRY.findall(self._corpus.file_of(path).read_bytes()))
        richest = sorted(filter(counts.get, counts), key=lambda path: -counts[path])[:_FILES]
        registers = (one[0] for one in map(self._open, self._affordable(richest)) if one)
        return [
            (register.path, entry)
            for register in registers
            for entry in register.root.iter(*ENTRY_KINDS)
            if register.path_of(entry) == register.path
        ]


def _groups_of(element: Element) -> Iterator[Group]:
    if not (names := element.keys()):
        return
    tag = str(element.tag)
    attributes = [name for name in names if name in POINTING]
    if not attributes and (tag in NAME_KINDS or tag in ("rs", "name") or tag.startswith("{")):
        attributes = [name for name in names if name in NOT_POINTING]
    type_ = None if tag in NAME_KINDS else element.get("type", "")
    for attribute in attributes if PLAIN.fullmatch(type_ or "") else ():
        yield Group(tag, type_, attribute)
