"""How far a changed pointer is borne out by the entry that it would then reach."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from typing import NamedTuple

from teigraph.inferring.survey import ENTRY_KINDS, NAME_KINDS, Use
from teigraph.reading.markup import Element
from teigraph.reading.pointers import Target
from teigraph.words.folding import folded_words

FEWEST = 3
"""Fewer different cases prove nothing."""
NEARLY_ALL = 0.8
_LONGEST_NAME = 80
_IDEOGRAPHS = "\u2e80"
_TYPE_KINDS = {"person": "person", "place": "place", "org": "body"}


def words_of(element: Element) -> str:
    return " ".join("".join(element.itertext()).split())


def stems(text: str) -> set[str]:
    """The starts of the words, so that an inflected name is still like its entry."""
    return {word[:4] for word in folded_words(text[:300]) if len(word) > 2 or word >= _IDEOGRAPHS}


def name_stems(entry: Element) -> set[str]:
    names = (
        [*entry.iterchildren(*NAME_KINDS, "name")] or [*entry.iter("author", "title", "catDesc")] or [entry]
    )
    return {stem for name in names for stem in stems(" ".join(name.itertext()))}


class Reach(NamedTuple):
    kind: str
    reached: int
    total: int
    different: int
    worded: int
    """Of the different pointers that reach an entry, those whose elements have words."""
    alike: int
    """Of those, the ones whose words are like the entry's name."""
    is_numbered: bool
    example: str

    @property
    def is_plausible(self) -> bool:
        is_chance = self.is_numbered and self.alike < 0.25 * self.worded
        return self.different > 1 and 2 * self.reached >= self.total and not is_chance

    def proves(self, needs_names: bool) -> bool:
        """Numbers reach some entry by chance, so only the names can bear those out."""
        is_named = self.alike >= max(FEWEST, self.worded / 2)
        is_borne_out = is_named or not (self.is_numbered and (needs_names or self.worded))
        return self.different >= FEWEST and self.reached >= NEARLY_ALL * self.total and is_borne_out

    def told(self, noun: str) -> str:
        article = "an" if self.kind[0] in "aeiou" else "a"
        names = f", and for {self.alike:,} of {self.worded:,} entries the words are like the name"
        return f"{self.reached:,} of {self.total:,} {noun} then reach {article} {self.kind}{names * bool(self.alike)}."


def reach_of(uses: Sequence[Use], changed: Callable[[str], str]) -> Reach:
    """Only the commonest kind of entry counts, and none that the element itself rules out."""
    by_pointer = defaultdict(list)
    for use in uses:
        by_pointer[use.pointer].append(use)
    entries = {}
    for pointer, (use, *_) in by_pointer.items():
        found = use.resolver.resolve(changed(pointer), use.element)
        if isinstance(found, Target) and (kind := ENTRY_KINDS.get(str(found.first.tag))):
            said = NAME_KINDS.get(str(use.element.tag)) or _TYPE_KINDS.get(use.element.get("type", ""))
            if said in (None, kind) or kind == "list item":
                entries[pointer] = (kind, found.first)
    kind = next(iter(Counter(kind for kind, _ in entries.values()).most_common(1)), ("", 0))[0]
    reached = {pointer: entry for pointer, (its_kind, entry) in entries.items() if its_kind == kind}
    wordings = {
        pointer: [*filter(None, (words_of(u.element) for u in by_pointer[pointer][:20]))]
        for pointer in reached
    }
    return Reach(
        kind,
        sum(len(by_pointer[pointer]) for pointer in reached),
        len(uses),
        len(reached),
        sum(map(bool, wordings.values())),
        _alike([*wordings.values()], [*map(name_stems, reached.values())]),
        2 * sum(any(map(str.isdigit, pointer.rpartition("#")[2])) for pointer in reached) > len(reached),
        next(iter(reached), ""),
    )


def _alike(wordings: Sequence[Sequence[str]], names: Sequence[set[str]]) -> int:
    """How many are worded like their entry's name. A word that many entries have, or a whole sentence, is chance."""
    counts = Counter(stem for name in names for stem in name)
    common = {stem for stem, count in counts.items() if count > max(2, len(names) / 5)}
    return sum(
        4 * sum(len(words) <= _LONGEST_NAME and bool(stems(words) & (name - common)) for words in some)
        >= max(1, len(some))
        for some, name in zip(wordings, names, strict=True)
    )
