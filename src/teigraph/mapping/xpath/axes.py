"""What XPaths call to move through a tree. A node is an element or a Leaf."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import Any

from teigraph.mapping.run import Run
from teigraph.mapping.sealing import LeftElementError
from teigraph.mapping.values import NOTHING, Result, items
from teigraph.reading.inherited import language_of
from teigraph.reading.parsing import Element
from teigraph.system.located import Located
from teigraph.xpath import nodes
from teigraph.xpath.nodes import TAIL, TEXT, Leaf, Loose, Top, leaf, named

_LEAVES = frozenset((Leaf, Loose, Top))


def attribute(node: Any, key: str) -> list[Leaf]:
    value = node.get(key)
    if value is None:
        return NOTHING
    made = Leaf(value)
    made.element, made.key = node, key
    return [made]


def attributes_of(found: list[Any], key: str) -> list[Leaf]:
    if len(found) == 1:
        return attribute(found[0], key)
    return found and [one for node in found for one in attribute(node, key)]


def all_attributes(node: Any, start: str) -> list[Leaf]:
    pairs = node.items() if node.tag else ()
    return [leaf(value, node, key) for key, value in pairs if key.startswith(start)]


def as_nodes(value: Result, node: Element, place: Located) -> list[Any]:
    """What a variable or a function gives, where nodes are wanted."""
    if not value:
        return NOTHING
    found = value if type(value) is list else items(value)
    if type(found[0]) is Element and (len(found) == 1 or len(set(map(type, found))) == 1):
        return found
    return [one if hasattr(one, "tag") else leaf(one, node, place, Loose) for one in found]


class Axes:
    """Each step that would lead out of a sealed element raises LeftElementError."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._children, self._order = run.index.children, run.index.order

    def _leave(self) -> None:
        if self._run.sealed_in is not None:
            raise LeftElementError

    def top(self, node: Any) -> list[Leaf]:
        self._leave()
        return [leaf("", _root(node), "", Top)]

    def children_of(self, found: list[Any], name: str) -> list[Element]:
        if len(found) == 1 and not isinstance(found[0], str):
            return self._children[found[0]].get(name, NOTHING)
        children: list[Element] = []
        for node in found:
            children += self._children[node].get(name, NOTHING) if node.tag else node.iterchildren(name)
        return children

    def parent(self, node: Any, name: str) -> list[Any]:
        if node is self._run.sealed_in:
            raise LeftElementError
        if (parent := node.getparent()) is None:
            return self.top(node) if name == "node()" and node.tag else NOTHING
        return [parent] if name in (parent.tag, "*", "node()") else named(parent, (name,))

    def ancestors(self, node: Any, *names: str) -> Iterable[Element]:
        self._leave()
        return node.iterancestors(*names)  # type: ignore[no-any-return]

    def is_within(self, node: Element, *names: str) -> bool:
        self._leave()
        return not self._run.index.names_above[node].isdisjoint(names)

    def ancestors_or_self(self, node: Any, *names: str) -> Iterable[Element]:
        return chain(named(node, names), self.ancestors(node, *names))

    def siblings(self, node: Any, preceding: bool, *names: str) -> Iterable[Element]:
        if node is self._run.sealed_in:
            raise LeftElementError
        return node.itersiblings(*names, preceding=preceding)  # type: ignore[no-any-return]

    def beyond(self, node: Any, preceding: bool, *names: str) -> Iterator[Element]:
        """The axis `preceding` or `following`."""
        for outer in (node, *self.ancestors(node)):
            for sibling in outer.itersiblings(preceding=preceding):
                yield from reversed([*sibling.iter(*names)]) if preceding else sibling.iter(*names)

    def with_texts(self, node: Any, axis: str) -> Iterator[Any]:
        """All nodes on an axis, in its direction."""
        preceding = axis.startswith("preceding")
        if axis.endswith("self"):
            yield node
        if axis == "child":
            yield from nodes.children_with_texts(node)
        elif axis.startswith("descendant"):
            yield from nodes.descendants_with_texts(node)
        elif axis.startswith("ancestor") and type(node) is not Top:
            yield from (*self.ancestors(node), *self.top(node))
        elif axis.endswith("sibling"):
            self.parent(node, "*")  # It raises if that is sealed off.
            yield from nodes.siblings_with_texts(node, preceding)
        elif axis in ("preceding", "following"):
            for outer in (node, *self.ancestors(node)):
                for sibling in nodes.siblings_with_texts(outer, preceding):
                    inside = [sibling, *nodes.descendants_with_texts(sibling)]
                    yield from reversed(inside) if preceding else inside

    def count_preceding(self, node: Element, name: str) -> int:
        """count(preceding-sibling::name), without a walk for each of many siblings."""
        return self._run.index.count_before(node, self.children_of(self.parent(node, "*"), name))

    def is_in_language(self, node: Element, tag: str) -> bool:
        self._leave()
        return f"{language_of(node)}-".lower().startswith(f"{tag}-".lower())

    def ordered(self, found: list[Any], home: Any) -> list[Any]:
        """Without doubles. What another file gives stays in the order of the pointers that led there."""
        if len(found) < 2:
            return found
        if self._run.source.resolver.has_opened_others and any(
            _root(node) is not _root(home) for node in found
        ):
            return list({_identity(node): node for node in found}.values())
        if _LEAVES.isdisjoint(map(type, found)):
            return sorted(set(found), key=self._order.__getitem__)
        return sorted({_identity(node): node for node in found}.values(), key=self._place)

    def union(self, *lists: list[Any]) -> list[Any]:
        """Each list is in document order."""
        filled = [*filter(None, lists)]
        if len(filled) < 2:
            return filled[0] if filled else NOTHING
        return self.ordered([*chain(*filled)], filled[0][0])

    def _place(self, node: Any) -> tuple[int, ...]:
        if node.tag:
            return (self._order[node], 0)
        if type(node) is not Leaf:
            return (-1,)
        element = node.element
        if node.key is not TAIL:
            return (
                self._order[element],
                *((2, 0) if node.key is TEXT else (1, [*element.keys(), node.key].index(node.key))),
            )
        last = element
        while len(last):
            last = last[-1]
        return (self._order[last], 3, -self._order[element])


def _identity(node: Any) -> object:
    return node if node.tag else id(node) if type(node) is Loose else (node.element, node.key)


def _root(node: Any) -> Element:
    root: Element = (node if node.tag else node.element).getroottree().getroot()
    return root
