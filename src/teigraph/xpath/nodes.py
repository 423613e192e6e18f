"""The nodes that are no elements. Each answers what an XPath asks of an element, so one step serves them all."""

from collections.abc import Iterator
from itertools import chain
from typing import Any, NoReturn

from teigraph.reading.parsing import Element
from teigraph.system.located import Located

TEXT, TAIL = "<text>", "<tail>"


class Leaf(str):
    """An attribute of `element` with the name `key`, or else its TEXT or TAIL."""

    __slots__ = ("element", "key")
    element: Element
    key: str
    tag = ""

    def get(self, key: str, default: str | None = None) -> str | None:
        return default

    def getparent(self) -> Element | None:
        return self.element.getparent() if self.key is TAIL else self.element

    def iter(self, *names: str) -> Iterator[Element]:
        return iter(())

    iterchildren = iterdescendants = iter

    def iterancestors(self, *names: str) -> Iterator[Element]:
        parent = self.getparent()
        return iter(()) if parent is None else chain(named(parent, names), parent.iterancestors(*names))

    def itersiblings(self, *names: str, preceding: bool = False) -> Iterator[Element]:
        if self.key is TAIL:
            before = named(self.element, names) if preceding else ()
            return chain(before, self.element.itersiblings(*names, preceding=preceding))
        return self.element.iterchildren(*names) if self.key is TEXT and not preceding else iter(())


class Top(Leaf):
    """The document node, above the root `element`."""

    __slots__ = ()

    def getparent(self) -> None:
        return None

    def iter(self, *names: str) -> Iterator[Element]:
        return self.element.iter(*names)

    iterdescendants = iter

    def iterchildren(self, *names: str) -> Iterator[Element]:
        return iter(named(self.element, names))


class Loose(Leaf):
    """A string that stands where a node is wanted. Its `key` is the XPath."""

    __slots__ = ()
    key: Located

    def getparent(self) -> NoReturn:
        raise self.key.error(
            f"'{' '.join(self.key.split())}' takes a step from the string '{self}', which is no node. "
            "Take the step first, and apply the function to what it gives."
        )


def leaf(text: str, element: Element, key: str, kind: type[Leaf] = Leaf) -> Leaf:
    made = kind(text)
    made.element, made.key = element, key
    return made


def named(node: Any, names: tuple[str, ...]) -> list[Element]:
    """The node, if it is an element with one of these names. Without names, any will do."""
    tag = node.tag
    fits = tag in names or not names or "*" in names or tag.rpartition("}")[0] + "}*" in names
    return [node] if tag and fits else []


def own_texts(element: Element) -> Iterator[Leaf]:
    if text := element.text:
        yield leaf(text, element, TEXT)
    for child in element:
        if text := child.tail:
            yield leaf(text, child, TAIL)


def children_with_texts(node: Any) -> Iterator[Any]:
    if isinstance(node, Leaf):
        yield from node.iterchildren()
        return
    if node.text:
        yield leaf(node.text, node, TEXT)
    for child in node:
        yield child
        if child.tail:
            yield leaf(child.tail, child, TAIL)


def descendants_with_texts(node: Any) -> Iterator[Any]:
    for child in children_with_texts(node):
        yield child
        yield from descendants_with_texts(child)


def siblings_with_texts(node: Any, preceding: bool) -> Iterator[Any]:
    key, parent = getattr(node, "key", None), node.getparent()
    if parent is None or key not in (None, TEXT, TAIL):
        return
    if not preceding and key is None and node.tail:
        yield leaf(node.tail, node, TAIL)
    for sibling in node.itersiblings(preceding=preceding):
        is_own = key is TAIL and sibling is node.element
        tail = [leaf(sibling.tail, sibling, TAIL)] if sibling.tail and not is_own else []
        yield from (*tail, sibling) if preceding else (sibling, *tail)
    if preceding and key is not TEXT and parent.text:
        yield leaf(parent.text, parent, TEXT)


def is_text(node: Any) -> bool:
    return type(node) is Loose or (type(node) is Leaf and node.key in (TEXT, TAIL))
