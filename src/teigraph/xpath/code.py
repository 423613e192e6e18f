"""A piece of Python source, with what is known of its value before it runs."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple


class Kind(Enum):
    APART = auto()
    """Nodes in document order, of which none holds another."""
    SORTED = auto()
    """Nodes in document order."""
    UNSORTED = auto()
    """Nodes in any order."""
    LIST = auto()
    """Nodes, strings or both."""
    STRING = auto()
    NUMBER = auto()
    BOOLEAN = auto()
    ANY = auto()


NODES = (Kind.APART, Kind.SORTED, Kind.UNSORTED)
LISTS = (*NODES, Kind.LIST)


class Code(NamedTuple):
    text: str
    """It needs no brackets to stand in a larger expression."""
    kind: Kind = Kind.ANY
    of_elements: bool = False
    """It gives no attribute, text or string."""


class Scope(NamedTuple):
    """The Python names of a rule's node and of its variables."""

    node: str
    variables: Mapping[str, Code]

    def with_variables(self, added: Mapping[str, Code]) -> "Scope":
        return Scope(self.node, {**self.variables, **added})

    @property
    def names(self) -> set[str]:
        return {self.node, *(code.text for code in self.variables.values())}


class Context(NamedTuple):
    """Where a part of an XPath stands."""

    node: str
    is_element: bool = True
    joins: bool = True
    """Whether a variable of several strings is one string here, as it is in whatever XPath 1.0 itself defines."""
    position: str = ""
    size: str = ""
