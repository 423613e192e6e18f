"""The functions that rules may call beside those of XPath 1.0. docs/mappings.md lists them."""

from teigraph.mapping.functions import (
    dating,
    doubts,
    identifiers,
    names,
    navigation,
    notation,
    passages,
    reporting,
    strings,
    wordings,
    words,
)
from teigraph.mapping.functions.registry import FUNCTIONS, Function

__all__ = [
    "FUNCTIONS",
    "Function",
    "dating",
    "doubts",
    "identifiers",
    "names",
    "navigation",
    "notation",
    "passages",
    "reporting",
    "strings",
    "wordings",
    "words",
]
