"""Markup that begins at an empty element and runs on to its @spanTo, across other elements."""

from collections import defaultdict
from collections.abc import Mapping

from lxml import etree

from teigraph.reading.markup import XML_ID, Element

Stretches = Mapping[tuple[Element, bool], tuple[Element, ...]]
"""For the start of an element (False) and for its tail (True): the markup that is open there."""

NO_STRETCHES: Stretches = {}
_SPANNING = ("{*}delSpan", "{*}addSpan", "{*}damageSpan")


def stretches_in(root: Element) -> Stretches:
    if next(root.iter(*_SPANNING), None) is None:
        return NO_STRETCHES
    ending = _ends(root)
    beginning = {start for starts in ending.values() for start in starts}
    found = {}
    # The latest of each name stands for all, so that the cost does not grow with their number.
    is_open: dict[object, dict[Element, None]] = defaultdict(dict)
    for event, element in etree.iterwalk(root, events=("start", "end", "comment", "pi")):
        if event == "end":
            if element in beginning:
                is_open[element.tag][element] = None
            for start in ending.get(element, ()):
                del is_open[start.tag][start]
        if latest := tuple(next(reversed(starts)) for starts in is_open.values() if starts):
            found[element, event != "start"] = latest
    return found


def _ends(root: Element) -> dict[Element, list[Element]]:
    """A stretch whose end does not follow it covers nothing, rather than all the rest."""
    waiting: dict[str | None, list[Element]] = defaultdict(list)
    ending = {}
    for _, element in etree.iterwalk(root):
        if (name := element.get(XML_ID)) in waiting:
            ending[element] = waiting.pop(name)
        if element.get("spanTo") and f"{{*}}{etree.QName(element).localname}" in _SPANNING:
            waiting[element.get("spanTo", "").strip().removeprefix("#")].append(element)
    return ending
