"""Changes to a tree that keep the words around them, and the line of each element."""

import copy
import re
from collections.abc import Callable

from lxml import etree

from teigraph.mapping.normalising.patterns import Room
from teigraph.reading.inherited import language_of
from teigraph.reading.markup import XML_ID, XML_LANG, Element

# libxml2 keeps no higher line on an element. It finds one from the texts nearby, which a copy would lose.
_LAST_KEPT_LINE = 65535
_NO_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def as_xml_text(text: str) -> str:
    return _NO_XML.sub("", text)


def remove(element: Element, keeps_content: bool) -> None:
    parent, before = element.getparent(), element.getprevious()
    assert parent is not None
    children = list(element) if keeps_content else []
    lead, tail = (element.text or "") if keeps_content else "", element.tail or ""
    if children:
        children[-1].tail, tail = (children[-1].tail or "") + tail or None, ""
    if before is None:
        parent.text = (parent.text or "") + lead + tail or None
    else:
        before.tail = (before.tail or "") + lead + tail or None
    element.tail = None
    for child in children:
        if XML_LANG in element.attrib and XML_LANG not in child.attrib:
            child.set(XML_LANG, element.attrib[XML_LANG])
        element.addprevious(child)
    parent.remove(element)


def rewrite_texts(element: Element, rewrite: Callable[[str], str]) -> bool:
    """Each stretch between tags by itself. False if nothing has changed."""
    before = list(element.itertext())
    for inner in element.iter():
        inner.text = inner.text and rewrite(inner.text)
        if inner is not element:
            inner.tail = inner.tail and rewrite(inner.tail)
    return before != list(element.itertext())


def split(element: Element, pattern: str) -> list[Element]:
    """Makes an element of each part of a text. What parted them stays between them. Empty if there is one part."""
    text, parent = element.text or "", element.getparent()
    gaps = [
        gap for gap in re.finditer(pattern, text) if text[: gap.start()].strip() and text[gap.end() :].strip()
    ]
    if len(element) or parent is None or not (gaps := [gap for gap in gaps if gap[0]]):
        return []
    parts, tail = [element, *(copy_of(element) for _ in gaps)], element.tail
    starts, ends = [0, *(gap.end() for gap in gaps)], [*(gap.start() for gap in gaps), len(text)]
    for number, part in enumerate(parts):
        part.text = text[starts[number] : ends[number]]
        part.tail = gaps[number][0] if number < len(gaps) else tail
        if number:
            part.attrib.pop(XML_ID, "")
            parent.insert(parent.index(parts[number - 1]) + 1, part)
    return parts


def room_in(parent: Element, room: Room, source: Element) -> tuple[Element, bool]:
    """The first child that fits, or else a new one on the line of `source`; and whether it is new."""
    for child in parent.iterchildren(room.name):
        if all(child.get(key) == value for key, value in room.attributes.items()):
            return child, False
    parent.append(made := _on_line_of(source, etree.Element(room.name, room.attributes)))
    return made, True


def copy_into(parent: Element, element: Element, copied: Element, keeps_ids: bool) -> None:
    """`copied` is a `copy_of` the element. An xml:id must stay unique, and a language must not change."""
    for inner in () if keeps_ids else copied.iter():
        inner.attrib.pop(XML_ID, "")
    if language_of(element) != language_of(parent):
        copied.set(XML_LANG, language_of(element))
    parent.append(copied)


def copy_of(element: Element) -> Element:
    copied = copy.deepcopy(element)
    copied.tail = None
    is_far_down = max(inner.sourceline or 0 for inner in element.iter()) >= _LAST_KEPT_LINE
    return _on_line_of(element, copied) if is_far_down else copied


def _on_line_of(source: Element, element: Element) -> Element:
    line = source.sourceline or 0
    if line < _LAST_KEPT_LINE and not len(element):
        element.sourceline = line  # type: ignore[misc]
        return element
    element.text = element.text or (None if len(element) else " ")
    return etree.fromstring(b"\n" * (line - 1) + etree.tostring(element), etree.XMLParser(collect_ids=False))
