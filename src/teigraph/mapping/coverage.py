"""Which elements and attribute values of a file no rule read."""

from collections.abc import Callable, Iterable, Iterator

from lxml import etree

from teigraph.reading.parsing import Element

# These address or present a node, and say nothing of their own.
_STRUCTURAL = frozenset({"id", "lang", "base", "space", "rend", "rendition", "style", "schemaLocation"})
_CLASSIFYING = frozenset(
    {"type", "subtype", "role", "ana", "unit", "level", "reason", "place", "cert", "rel"}
)


class Coverage:
    def __init__(self) -> None:
        self._whole: set[Element] = set()
        self._touched: set[Element] = set()
        self._attributes: set[tuple[Element, str]] = set()

    def read_whole(self, element: Element) -> None:
        self._whole.add(element)
        self.touch(element, ())

    def touch(self, element: Element, attributes: Iterable[str]) -> None:
        """An XPath that names these attributes started from this element, or led to it."""
        node: Element | None = element
        for name in attributes:
            self._attributes.update((outer, name) for outer in (element, *element.iterancestors()))
        while node is not None and node not in self._touched:
            self._touched.add(node)
            node = node.getparent()

    def unread(
        self, element: Element, is_lost: Callable[[Element, str], bool], inside_text: bool = False
    ) -> Iterator[tuple[str, Element]]:
        """A description such as `person/occupation` or `note/@type='x'` for each outermost unread node.

        `is_lost` tells whether an element, or an attribute of it, gave nothing although a rule looked at it.
        """
        name = etree.QName(element).localname
        parent = element.getparent()
        if not inside_text and parent is not None and (element not in self._touched or is_lost(element, "")):
            if element.xpath("descendant-or-self::*/@* or normalize-space()"):
                kind = f"[@type='{element.get('type')}']" if element.get("type") else ""
                yield f"{etree.QName(parent).localname}/{name}{kind}", element
            return
        for key, value in element.items():
            attribute = etree.QName(key).localname
            is_seen = (element, attribute) in self._attributes
            if attribute not in _STRUCTURAL and (not is_seen or is_lost(element, key)):
                yield f"{name}/@{attribute}" + (f"='{value}'" if attribute in _CLASSIFYING else ""), element
        for child in element.iterchildren("*"):
            yield from self.unread(child, is_lost, inside_text or element in self._whole)
