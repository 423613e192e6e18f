"""Where the parts that a reader gathered have come to stand in its finished text."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

_WORDS = re.compile(r"[^\s\x00-\x1f]+")
# Letters that compose with the one before them, though they are no marks.
_HANGUL_ENDS = range(0x1160, 0x1200)


class Place(NamedTuple):
    start: int
    end: int
    padding: str = ""
    """For a place without words: the spaces that words put there would need, around "{}"."""


class Offsets:
    """Finishing a text drops signs and changes spaces, and adds nothing else. So one pass aligns the two."""

    def __init__(self, parts: Sequence[str], text: str) -> None:
        self._parts = parts
        self._worded: list[int] = []
        """The numbers of the parts that left something in the text, with their bounds in the next two."""
        self._starts: list[int] = []
        self._ends: list[int] = []
        position = 0
        for number, part in enumerate(parts):
            if words := _WORDS.findall(part):
                start = _after_spaces(text, position)
                if (end := _after_words(text, start, words)) > start:
                    self._worded.append(number)
                    self._starts.append(start)
                    self._ends.append(position := end)
        self.text = text
        if not unicodedata.is_normalized("NFC", text):
            self._compose()

    def _compose(self) -> None:
        """A literal is composed, also where a letter and its accent stand in two elements."""
        text, bounds = self.text, sorted({0, *self._starts, *self._ends, len(self.text)})
        cuts = list(accumulate(bounds, lambda last, bound: _after_marks(text, max(last, bound))))
        pieces = [unicodedata.normalize("NFC", text[start:end]) for start, end in pairwise(cuts)]
        moved = dict(zip(bounds, accumulate(map(len, pieces), initial=0), strict=True))
        self.text = "".join(pieces)
        self._starts, self._ends = [moved[one] for one in self._starts], [moved[one] for one in self._ends]

    def of(self, start: int, end: int) -> Place:
        """Of these parts. If they left no words, it is by the word that they touch, or else the next one."""
        first, following = bisect_left(self._worded, start), bisect_left(self._worded, end)
        if first < following:
            return Place(self._starts[first], self._ends[following - 1])
        before = self.end_before(start)
        after = self._starts[first] if first < len(self._starts) else len(self.text)
        is_spaced_before = not first or (start > 0 and self._parts[start - 1][-1:].isspace())
        is_spaced_after = end == len(self._parts) or self._parts[end][:1].isspace()
        is_spaced_before |= after > before and not is_spaced_after
        if not is_spaced_before:
            return Place(before, before, "{}")
        lead = " " * bool(after and not self.text[after - 1].isspace())
        return Place(after, after, lead + "{}" + " " * (is_spaced_after and after < len(self.text)))

    def end_before(self, part: int) -> int:
        last = bisect_left(self._worded, part)
        return self._ends[last - 1] if last else 0


def _after_spaces(text: str, position: int) -> int:
    while position < len(text) and text[position].isspace():
        position += 1
    return position


def _after_words(text: str, position: int, words: list[str]) -> int:
    if text.startswith(whole := " ".join(words), position):
        return position + len(whole)
    for sign in "".join(words):
        if text.startswith(sign, following := _after_spaces(text, position)):
            position = following + 1
    return position


def _after_marks(text: str, position: int) -> int:
    while 0 < position < len(text) and (
        unicodedata.category(text[position])[0] == "M" or ord(text[position]) in _HANGUL_ENDS
    ):
        position += 1
    return position
