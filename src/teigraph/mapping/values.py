"""How what an XPath gives becomes a valid IRI, language tag or number."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import Any

import pyoxigraph as ox

from teigraph.rdf import terms
from teigraph.reading.parsing import Element
from teigraph.xpath.nodes import Leaf
from teigraph.xpath.values import Item as Item
from teigraph.xpath.values import Result as Result
from teigraph.xpath.values import holds

Made = list[tuple[str, Element]]
"""RDF terms, each with the element that it was made of."""


class Iri(str):
    """An IRI that is known to be valid and absolute, and so needs no checking or tidying."""

    __slots__ = ()


class Lines(str):
    """A text whose line ends and tabs are meant, and so are not squeezed."""

    __slots__ = ()


class Wording(Leaf):
    """Words that were read from an element, and so are in its language."""

    __slots__ = ()


NOTHING: list[Any] = []
"""Results are shared, and so never changed."""

_NUMBER = re.compile(r"[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)")
_DECIMAL, _INTEGER = terms.expand("xsd:decimal"), terms.expand("xsd:integer")


def items(result: Result) -> list[Any]:
    """Elements and non-empty strings."""
    if isinstance(result, list):
        return result
    if isinstance(result, str):
        return [result] if result else []
    if isinstance(result, bool):
        return ["true" if result else "false"]
    return [] if result != result else [f"{result:.15g}"]


def is_filled(result: Result) -> bool:
    """An attribute without a value, or an element without text, children and attributes, counts as nothing."""
    if not isinstance(result, list):
        return holds(result)
    for item in result:
        if item.strip() if isinstance(item, str) else len(item) or item.attrib or (item.text or "").strip():
            return True
    return False


def owner(item: Item, context: Element) -> Element:
    """The element that an item is, or in which it stands."""
    return item.element if isinstance(item, Leaf) else context if isinstance(item, str) else item


@lru_cache(maxsize=1 << 10)
def valid_language(tag: str) -> str | None:
    try:
        return ox.Literal("", language=tag.strip().replace("_", "-")).language
    except ValueError:
        return None


def typed_literal(text: str, datatype: str) -> str:
    """Numbers take the form that the store gives them. A non-number stays a string, for the shapes to report."""
    if datatype not in (_DECIMAL, _INTEGER):
        return terms.literal(text, datatype=datatype)
    if text.isascii() and text.isdigit() and text[0] != "0" and len(text) < 20:
        return f'"{text}"^^<{datatype}>'
    if not _NUMBER.fullmatch(text):
        return terms.literal(text)
    number = Decimal(text.replace(",", ".")).normalize() + 0
    whole = number == number.to_integral_value()
    return terms.literal(f"{number:f}", datatype=datatype if whole or datatype == _DECIMAL else "")
