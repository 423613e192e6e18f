"""How faithful a graph is to its sources."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, NamedTuple


class Item(NamedTuple):
    """`file` and `line` are those of one example."""

    kind: str
    about: str
    """An element, an attribute as in `rs/@key`, or a label."""
    times: int
    message: str
    file: str
    line: int
    entry: str = ""
    """An entry of `normalise` that would mend it, as one line of TOML."""


def ranked(items: Iterable[Item]) -> list[Item]:
    return sorted(items, key=lambda item: (-item.times, item))


@dataclass(frozen=True)
class CheckUp:
    reached: int = 0
    """The pointers that lead to an entry, or to another element of the sources."""
    outside: int = 0
    unresolved: int = 0
    unfollowed: int = 0
    """Those that do not lead into their own file, and that no rule looked up elsewhere."""
    lost: list[Item] = field(default_factory=list)
    implausible: list[Item] = field(default_factory=list)

    @property
    def pointers(self) -> int:
        return self.reached + self.outside + self.unresolved + self.unfollowed

    def as_json(self) -> dict[str, Any]:
        return {
            "pointers": {
                key: getattr(self, key) for key in ("reached", "outside", "unresolved", "unfollowed")
            },
            "lost": [item._asdict() for item in self.lost],
            "implausible": [item._asdict() for item in self.implausible],
        }
