"""What the entries did while one file was lifted, and the way back to the source as it is written.

The bundled entries are there for the bundled rules alone. So they only rename and set, and what they overwrite is kept:
IRIs are made from that, and a project's own XPaths run on a twin of the tree in which it is restored.
"""

import copy
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple, TypeVar, cast

from teigraph.mapping.values import Result
from teigraph.rdf.statements import NORMALISED_BY
from teigraph.reading.markup import Element
from teigraph.system.located import Located
from teigraph.xpath.nodes import Leaf, leaf

_Value = TypeVar("_Value")


class Written(NamedTuple):
    tag: str
    attributes: list[tuple[str, str]]


class Changes:
    def __init__(self) -> None:
        self.entries: dict[Element, list[Located]] = {}
        """For each changed element, where the entries stand that changed it."""
        self.matched: set[str] = set()
        """The marks of a project's own entries."""
        self._overwritten: dict[Element, Written] = {}
        self._before_own: dict[Element, dict[str, str]] = {}
        self._twins: dict[Element, Element] = {}
        self._originals: dict[Element, Element] = {}

    def note(self, element: Element, entry: Located) -> None:
        if not any(other is entry for other in self.entries.setdefault(element, [])):
            self.entries[element].append(entry)

    def include(self, other: "Changes") -> None:
        """Those to a file that a pointer has reached."""
        self.entries.update(other.entries)
        self.matched |= other.matched
        self._overwritten.update(other._overwritten)
        self._before_own.update(other._before_own)

    def keep(self, element: Element) -> None:
        """Before a bundled entry changes it."""
        self._overwritten.setdefault(element, Written(str(element.tag), element.items()))

    def keep_pointers(self, element: Element) -> None:
        """Before a project's own entry changes it."""
        self._before_own.setdefault(element, dict(element.items()))

    def pointer_as_written(self, element: Element, pointer: str) -> str:
        """The word of the source from which a project's entries made it, if only one can be that."""
        before = self._before_own.get(element, {})
        changed = {name: value.split() for name, value in before.items() if element.get(name) != value}
        for name, value in element.items() if changed else ():
            if pointer in (now := value.split()) and before.get(name) != value:
                gone = [words for old, words in changed.items() if old not in element.attrib]
                earlier = [changed[name]] if name in changed else gone
                if len(earlier) == 1 and len(earlier[0]) == len(now):
                    return earlier[0][now.index(pointer)]
        return pointer

    def tag_as_written(self, element: Element) -> str:
        return str(self._overwritten.get(element, element).tag)

    def attributes_as_written(self, element: Element) -> list[tuple[str, str]]:
        return self._overwritten[element].attributes if element in self._overwritten else element.items()

    def explained(self, rule: str, element: Element) -> str:
        """A rule's name and place, with the entries that changed the element."""
        return f"{rule[:-1]}{NORMALISED_BY}{places(self.entries[element])})"

    def forget_twins(self) -> None:
        """After a tree has lost a part."""
        self._twins.clear()

    def written(self, value: Result) -> Result:
        """An element or a result, as a project's own XPath sees it."""
        return _moved(value, self._twin) if self._overwritten else value

    def standard(self, value: Result) -> Result:
        """The way back."""
        return _moved(value, lambda twin: self._originals.get(twin, twin)) if self._originals else value

    def _twin(self, element: Element) -> Element:
        if element not in self._twins:
            root = [element, *element.iterancestors()][-1]
            is_changed = not self._overwritten.keys().isdisjoint(root.iter())
            for original, twin in zip(
                root.iter(), (copy.deepcopy(root) if is_changed else root).iter(), strict=True
            ):
                self._twins[original], self._originals[twin] = twin, original
                if written := self._overwritten.get(original):
                    twin.tag = written.tag
                    twin.attrib.clear()
                    twin.attrib.update(written.attributes)
        return self._twins[element]


def places(entries: list[Located]) -> str:
    shown = (Path(entry.file).name + (f":{entry.line}" if entry.line else "") for entry in entries)
    return " and ".join(dict.fromkeys(shown))


def with_entries(message: str, entries: str) -> str:
    return f"{message} (This line was normalised by {entries}.)"


def _moved(value: _Value, move: Callable[[Element], Element]) -> _Value:
    moved: Any = value
    if type(value) is list:
        moved = [_moved(item, move) for item in moved]
    elif isinstance(value, Leaf):
        moved = leaf(value, move(value.element), value.key, type(value))
    elif isinstance(value, Element):
        moved = move(value)
    return cast(_Value, moved)
