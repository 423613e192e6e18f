"""The regular ways in which a key may differ from an id: in its start, its end, its case or its zeros."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from string import ascii_lowercase, ascii_uppercase
from typing import NamedTuple

from teigraph.inferring.proposals import PLAIN

_NUMBERED = re.compile(r"(\D*)([0-9]+)(\D*)")
_JOINT = re.compile(r"(?<=[_.:-])(?=[^\W_])|(?<=[a-z])(?=[A-Z])")
_ENDING = re.compile(r"(.+)([_.-][^\W\d_]+)")
_UPPER = str.maketrans(ascii_lowercase, ascii_uppercase)


class Parts(NamedTuple):
    start: str
    core: str
    end: str


class Change(NamedTuple):
    old_start: str = ""
    old_end: str = ""
    start: str = ""
    end: str = ""
    is_numeric: bool = False
    width: int = 0
    """The fewest digits of the number. With 0 it keeps those that it has."""
    case: str = ""

    def steps(self, lead: str) -> list[tuple[str, str]]:
        """Regular expressions and their replacements, for a list of keys. `lead` goes before each id."""
        start, end = rf"(?<!\S)#?{re.escape(self.old_start)}", rf"{re.escape(self.old_end)}(?!\S)"
        if not self.is_numeric:
            fresh = f"(?!{re.escape(self.start)})" if self.start and not self.old_start else ""
            return [(rf"{start}{fresh}([^\s#/:]+){end}", f"{lead}{self.start}$1{self.end}")]
        new = f"{lead}{self.start}$1{self.end}"
        if not self.width:
            return [(rf"{start}(\d+){end}", new)]
        padded = f"{self.old_start}{'0' * (self.width - 1)}$1{self.old_end}"
        return [(rf"{start}(\d+){end}", padded), (rf"{start}0*(\d{{{self.width},}}){end}", new)]

    def applied(self, key: str, lead: str) -> str:
        key = key.lower() if self.case == "lower" else key.translate(_UPPER) if self.case else key
        for pattern, replacement in self.steps(lead):
            key = re.sub(pattern, replacement.replace("$1", r"\g<1>"), key)
        return key

    def before_last_step(self, attribute: str) -> str:
        """An XPath for what one replacement cannot do, or ''."""
        if self.case == "lower":
            return f"lower(@{attribute})"
        if self.case:
            return f"translate(@{attribute}, '{ascii_lowercase}', '{ascii_uppercase}')"
        return "replace(@{}, '{}', '{}')".format(attribute, *self.steps("")[0]) if self.width else ""


def _partings(word: str) -> Iterator[Parts]:
    if not PLAIN.fullmatch(word) or len(word) > 80:
        return
    if numbered := _NUMBERED.fullmatch(word):
        yield Parts(*numbered.groups())
    if not word.isdigit():
        yield Parts("", word, "")
        cuts = [joint.start() for joint in _JOINT.finditer(word)][:2]
        yield from (Parts(word[:cut], word[cut:], "") for cut in cuts if not word[cut:].isdigit())
        if (ending := _ENDING.fullmatch(word)) and not ending[1].isdigit():
            yield Parts("", ending[1], ending[2])


def _between(old: Parts, new: Parts) -> Iterator[Change]:
    change = Change(old.start, old.end, new.start, new.end, old.core.isdigit())
    if old.core == new.core:
        yield change
    if change.is_numeric:
        yield change._replace(width=len(new.core))
        if not new.core.startswith("0") and len(new.core) > 1:
            yield change._replace(width=1)
    elif old.core != new.core and not (old.start or old.end):
        yield change._replace(case="lower" if new.core.islower() else "upper")


class Ids:
    """The ids of entries, by the part that a key may share with them."""

    def __init__(self, ids: Iterable[tuple[tuple[str, ...], str]]) -> None:
        """Each comes after its home, which is whatever the caller tells ids apart by."""
        self._by_core: dict[str, list[tuple[tuple[str, ...], Parts]]] = defaultdict(list)
        for home, name in ids:
            for parts in _partings(name):
                self._by_core[parts.core.lower().lstrip("0")].append((home, parts))

    def likeliest(self, keys: Iterable[str]) -> list[tuple[tuple[str, ...], Change]]:
        """The changes that turn most of the keys into ids of one home. Of equals, the simplest comes first."""
        votes: Counter[tuple[tuple[str, ...], Change]] = Counter()
        for key in keys:
            votes.update(
                {
                    (home, change)
                    for old in _partings(key.removeprefix("#"))
                    for home, new in self._by_core.get(old.core.lower().lstrip("0"), ())[:50]
                    for change in _between(old, new)
                }
            )
        ranked = sorted(votes, key=lambda one: (-votes[one], one[1].width, not one[1].is_numeric, one))
        return [one for one in ranked[:8] if votes[one] > 1]
