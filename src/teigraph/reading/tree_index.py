"""Children by name, ancestors' names, document order and languages, each worked out when it is first asked for."""

from bisect import bisect_left
from collections.abc import Callable
from itertools import count
from typing import Any

from teigraph.reading.markup import XML_LANG, Element

_FEW = 2000


class _Children(dict[Element, dict[str, list[Element]]]):
    def __missing__(self, parent: Element) -> dict[str, list[Element]]:
        by_name: dict[str, list[Element]] = {}
        if len(parent):
            by_name["*"] = every = []
            for child in parent[:]:
                if type(name := child.tag) is str:
                    every.append(child)
                    if name in by_name:
                        by_name[name].append(child)
                    else:
                        by_name[name] = [child]
        self[parent] = by_name
        return by_name


class _NamesAbove(dict[Element, frozenset[object]]):
    def __missing__(self, element: Element) -> frozenset[object]:
        parent = element.getparent()
        names = self[element] = frozenset() if parent is None else self[parent] | {parent.tag}
        return names


class _Order(dict[Element, int]):
    def __init__(self, memo_of: Callable[[Element], dict[Any, Any]]) -> None:
        self._memo_of = memo_of

    def __missing__(self, element: Element) -> int:
        root = [element, *element.iterancestors()][-1]
        memo = self._memo_of(root)
        if (numbers := memo.get(("numbers", root))) is None:
            numbers = memo["numbers", root] = dict(zip(root.iter(), count()))
        # Of a register that was numbered for another file, this one needs only a few entries.
        if len(numbers) < _FEW or len(self) > _FEW:
            self.update(numbers)
        return self.setdefault(element, numbers[element])


class _Language(dict[Element, str]):
    def __missing__(self, element: Element) -> str:
        language = element.get(XML_LANG)
        if language is None:
            parent = element.getparent()
            language = "" if parent is None else self[parent]
        self[element] = language
        return language


class TreeIndex:
    def __init__(self, memo_of: Callable[[Element], dict[Any, Any]]) -> None:
        """`memo_of` gives where to keep what holds for an element's whole file."""
        self.children = _Children()
        """For each element, its children by name, and all of them under `*`. The lists must not be changed."""
        self.names_above = _NamesAbove()
        self.order = _Order(memo_of)
        self.language = _Language()

    def clear(self) -> None:
        self.children.clear()
        self.names_above.clear()
        self.order.clear()
        self.language.clear()

    def remove(self, element: Element) -> None:
        """Takes an element out of its tree."""
        if (parent := element.getparent()) is not None:
            parent.remove(element)
            self.children.pop(parent, None)
            self.names_above.clear()

    def count_before(self, element: Element, others: list[Element]) -> int:
        """`others` are in document order."""
        return bisect_left(others, self.order[element], key=self.order.__getitem__)
