"""The pointers of all files that reached nothing, each with the shape that it shares with others."""

import posixpath
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Set
from typing import NamedTuple

from teigraph.diagnostics.findings import Finding
from teigraph.diagnostics.tally import LoosePointer
from teigraph.reading.pointers import prefix_of
from teigraph.store.entries import FileEntry

_STEM = re.compile(r"[^\W\d_]+(?:[._-]|(?=\d))")
_ANY_FILE, _ANY_PREFIX = "FILE#…", "PREFIX:…"
# Only the commonest shapes of a family are told apart, and a stem only if several ids have it.
_SHAPES_IN_A_FAMILY, _PREFIXES, _IDS_OF_A_STEM = 3, 6, 5


class Shape(NamedTuple):
    attribute: str
    """Empty for a prefix or a file, which is missing whatever attribute names it."""
    text: str
    """Such as `bib:…`, `people.xml#…` or `#place_…`."""


NO_ID = Shape("", "without its id")


class Stray(NamedTuple):
    corpus: str
    file: str
    loose: LoosePointer
    shape: Shape


def undeclared_prefix(loose: LoosePointer) -> str:
    return "" if loose.lacks_id or loose.pointer.startswith("#") else prefix_of(loose.key or loose.pointer)


def _shapes(loose: LoosePointer) -> tuple[Shape, Shape]:
    """Its own, and that of its family."""
    if loose.lacks_id:
        return NO_ID, NO_ID
    key = loose.key or loose.pointer.removeprefix("#")
    if prefix := undeclared_prefix(loose):
        return Shape("", f"{prefix}:…"), Shape("", _ANY_PREFIX)
    if "#" in key:
        return Shape("", f"{posixpath.basename(key.partition('#')[0])}#…"), Shape("", _ANY_FILE)
    sign, stem = "#" * loose.pointer.startswith("#"), _STEM.match(key)
    own = "123" if key.isdigit() else f"{stem[0] if stem else ''}…"
    return Shape(loose.attribute, sign + own), Shape(loose.attribute, f"{sign}…")


def _shaped(found: list[tuple[str, LoosePointer]]) -> list[Stray]:
    shapes = [_shapes(loose) for _, loose in found]
    uses: dict[tuple[str, Shape], Counter[Shape]] = defaultdict(Counter)
    ids = defaultdict(set)
    for (corpus, loose), (own, family) in zip(found, shapes, strict=True):
        uses[corpus, family][own] += len(loose.lines)
        ids[corpus, own].add(loose.pointer)
    kept = set()
    for (corpus, family), counts in uses.items():
        apt = (
            s for s in counts if not s.attribute or len(counts) == 1 or len(ids[corpus, s]) >= _IDS_OF_A_STEM
        )
        most = _PREFIXES if family.text == _ANY_PREFIX else _SHAPES_IN_A_FAMILY
        kept |= {(corpus, shape) for _, shape in sorted((-counts[shape], shape) for shape in apt)[:most]}
    return [
        Stray(corpus, f"{corpus}/{loose.path}", loose, own if (corpus, own) in kept else family)
        for (corpus, loose), (own, family) in zip(found, shapes, strict=True)
    ]


class Pointers:
    def __init__(self, files: Iterable[FileEntry], keys_of_entries: Set[str]) -> None:
        """`keys_of_entries` are the IRIs by which linking leads a key to its entry."""
        self.files = list(files)
        unresolved, unread, self.joined = [], [], 0
        self._at: dict[tuple[str, int], list[tuple[str, Shape | None]]] = defaultdict(list)
        for entry in self.files:
            for loose in entry.summary.tally.loose:
                if not loose.key:
                    unread.append((entry.corpus, loose))
                elif keys_of_entries.isdisjoint(loose.stand_ins):
                    unresolved.append((entry.corpus, loose))
                else:
                    self.joined += len(loose.lines)
                    self._place(entry.corpus, loose, None)
        self.unresolved, self.unread = _shaped(unresolved), _shaped(unread)
        for stray in self.unresolved:
            self._place(stray.corpus, stray.loose, stray.shape)

    def _place(self, corpus: str, loose: LoosePointer, shape: Shape | None) -> None:
        for line in loose.lines:
            self._at[f"{corpus}/{loose.path}", line].append((f"{loose.quoted} ", shape))

    def _meant_by(self, finding: Finding) -> list[Shape | None]:
        here = self._at.get((finding.file, finding.line), ()) if finding.code == "dangling-pointer" else ()
        return [shape for opening, shape in here if finding.message.startswith(opening)]

    def shape_in(self, finding: Finding) -> Shape | None:
        """That of the pointer which a finding is about."""
        return min(filter(None, self._meant_by(finding)), default=None)

    def refute(self, finding: Finding) -> bool:
        """Whether it says that a pointer leads nowhere, though the graph has joined that to an entry."""
        shapes = self._meant_by(finding)
        return bool(shapes) and not any(shapes)
