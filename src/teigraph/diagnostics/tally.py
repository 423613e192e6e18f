"""What one file contributes to the check-up."""

import json
from collections.abc import Sequence
from typing import NamedTuple


class LoosePointer(NamedTuple):
    """A pointer that reached nothing, with all its places in one kind of element of one file."""

    element: str
    attribute: str
    pointer: str
    key: str
    """What the resolver knows it by. Empty if no rule followed it."""
    path: str
    lines: list[int]
    stand_ins: list[str]
    """The IRIs that were made of its key. Linking may yet find that one of them is an entry's."""
    written: str = ""
    """What the source has, if an entry has changed that."""
    lacks_id: bool = False
    """As `gnd:` does, so that no entry could mend it."""

    @property
    def quoted(self) -> str:
        return f"'{self.written or self.pointer}'"


class Tally(NamedTuple):
    reached: int = 0
    outside: int = 0
    unfollowed: int = 0
    loose: Sequence[LoosePointer] = ()
    garbled: Sequence[tuple[str, int, int]] = ()
    """The path, line and number of replacement characters."""

    @classmethod
    def from_json(cls, text: str) -> "Tally":
        reached, outside, unfollowed, loose, garbled = json.loads(text)
        return cls(
            reached, outside, unfollowed, [LoosePointer(*one) for one in loose], [*map(tuple, garbled)]
        )
