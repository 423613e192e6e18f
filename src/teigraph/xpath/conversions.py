"""What XPaths call to convert and compare values, and those of XPath's functions that Python lacks."""

import math
import re
from collections.abc import Callable
from typing import Any

from lxml import etree

from teigraph.reading.markup import XML
from teigraph.xpath.nodes import Leaf
from teigraph.xpath.values import NAN, Item, Result, holds

_BLANK = " \t\r\n"
_SPACES = re.compile(f"[{_BLANK}]+")
_NUMBER = re.compile(rf"[{_BLANK}]*-?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?[{_BLANK}]*")


def string_value(item: Item) -> str:
    if isinstance(item, str):
        return str(item)
    if len(item):
        return etree.tostring(item, method="text", encoding="unicode", with_tail=False)
    return item.text or ""


def string_of(value: Result) -> str:
    if isinstance(value, list):
        return string_value(value[0]) if value else ""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bool):
        return "true" if value else "false"
    return f"{value + 0:.15g}".replace("nan", "NaN").replace("inf", "Infinity") if value != 0 else "0"


def number_of(value: Result) -> float:
    if isinstance(value, list | str):
        return float(text) if _NUMBER.fullmatch(text := string_of(value)) else NAN
    return float(value) if value == value else NAN


def as_one(value: Result) -> Result:
    """A variable of several strings as one, with spaces between them."""
    if type(value) is list and value and isinstance(value[0], str):
        return " ".join([item for item in value if isinstance(item, str)])
    return value


def each_and_all(value: Result) -> Result:
    """A variable on a side of `=`."""
    is_several = type(value) is list and len(value) > 1 and isinstance(value[0], str)
    return [*value, as_one(value)] if is_several else as_one(value)  # type: ignore[misc]


def has_words(item: Item) -> bool:
    """Whether normalize-space() gives anything."""
    if not isinstance(item, str) and (text := item.text) and text.strip(_BLANK):
        return True
    return bool(string_value(item).strip(_BLANK))


def normalized(text: str) -> str:
    return _SPACES.sub(" ", text).strip(" ")


def is_at(value: Result, position: int) -> bool:
    """As a predicate, a number is a position."""
    return value == position if isinstance(value, float) else bool(value)


def equal(left: Result, right: Result, is_equal: bool = True) -> bool:
    """`=`, or else `!=`."""
    some: set[Any]
    if is_equal and isinstance(right, str) and isinstance(left, list | str):
        return right in _each(left)
    if isinstance(left, list | str) and isinstance(right, list | str):
        some, others = set(_each(left)), set(_each(right))
        return not some.isdisjoint(others) if is_equal else bool(some and others) and len(some | others) > 1
    if isinstance(left, bool) or isinstance(right, bool):
        return (holds(left) == holds(right)) == is_equal
    return compared(left, right, lambda one, other: (one == other) == is_equal)


def compared(left: Result, right: Result, test: Callable[[float, float], bool]) -> bool:
    if {type(left), type(right)} == {bool, list}:
        left, right = bool(left), bool(right)
    return any(test(number_of(one), number_of(other)) for one in _each(left) for other in _each(right))


def _each(value: Result) -> list[Any]:
    return [*map(string_value, value)] if isinstance(value, list) else [value]


def divided(left: float, right: float) -> float:
    return left / right if right != 0 else left * math.copysign(math.inf, right)


def remainder(left: float, right: float) -> float:
    return math.fmod(left, right) if right != 0 and math.isfinite(left) else NAN


def whole(number: float, rounding: str) -> float:
    if not math.isfinite(number):
        return number
    return math.ceil(number) if rounding == "ceiling" else math.floor(number + 0.5 * (rounding == "round"))


def substring(text: str, start: float, length: float | None = None) -> str:
    first = whole(start, "round")
    end = math.inf if length is None else first + whole(length, "round")
    limit = len(text) + 1
    return text[int(min(max(first, 1), limit)) - 1 : int(min(max(end, 1), limit)) - 1] if end > first else ""


def beside(text: str, mark: str, after: bool) -> str:
    index = text.find(mark)
    return "" if index < 0 else text[index + len(mark) :] if after else text[:index]


def translated(text: str, old: str, new: str) -> str:
    return text.translate({ord(old[n]): new[n : n + 1] for n in reversed(range(len(old)))})


def name_of(found: list[Any], part: str) -> str:
    """`part` is local-name, namespace-uri or name."""
    if not found:
        return ""
    node = found[0]
    key = node.tag or (node.key if type(node) is Leaf and node.key[0] != "<" else "")
    namespace, _, local = key.lstrip("{").rpartition("}")
    if part != "name" or not namespace:
        return str(namespace if part == "namespace-uri" else local)
    declared = {} if node.tag else {iri: name for name, iri in node.element.nsmap.items() if name}
    prefix = node.prefix if node.tag else "xml" if namespace == XML else declared.get(namespace)
    return f"{prefix}:{local}" if prefix else str(local)
