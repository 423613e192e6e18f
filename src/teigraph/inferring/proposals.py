"""A proposed entry of `normalise`, and its form in TOML."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from lxml import etree

Value = str | bool | Sequence["Value"] | Mapping[str, "Value"]
PLAIN = re.compile(r"[\w .:/#-]*")
"""What may stand in an XPath string, a replacement or an address without being escaped."""


class Proposal(NamedTuple):
    entry: str
    """One line of TOML."""
    evidence: str
    is_proven: bool
    element: str
    """The local name of the element that it concerns, or '' for any."""
    attribute: str = ""
    """Without the @."""
    start: str = ""
    """Such as `gnd:` or `people.xml#`, if it concerns the pointers that start so, wherever they stand."""


def entry(match: str = "", **keys: Value) -> str:
    """Keys without a value are left out."""
    return _toml({key: value for key, value in {"match": match, **keys}.items() if value})


def _toml(value: Value) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, str):
        if "\\" in value and "'" not in value and value.isprintable():
            return f"'{value}'"
        escaped = (c if c.isprintable() else f"\\U{ord(c):08X}" for c in re.sub(r'(["\\])', r"\\\1", value))
        return f'"{"".join(escaped)}"'
    if isinstance(value, Mapping):
        names = (key if re.fullmatch("[A-Za-z]+", key) else _toml(key) for key in value)
        return (
            "{ " + ", ".join(f"{n} = {_toml(v)}" for n, v in zip(names, value.values(), strict=True)) + " }"
        )
    return f"[{', '.join(map(_toml, value))}]"


def as_setting(proposals: Sequence[Proposal]) -> str:
    """The list `normalise`, in which whatever is not proven is a comment."""
    lines = []
    for proposal in proposals:
        evidence = "".join(c if c.isprintable() else " " for c in proposal.evidence)
        doubt, mark = ("", "") if proposal.is_proven else ("Not proven: ", "# ")
        lines += [f"  # {doubt}{evidence}", f"  {mark}{proposal.entry},"]
    return "\n".join(["normalise = [", *lines, "]\n"]) if lines else ""


def local(tag: object) -> str:
    return str(tag).rpartition("}")[2]


def step(tag: object, type_: str | None = None) -> str:
    """A pattern that needs no declared prefix, so that each entry can stand alone. None is any @type."""
    name = etree.QName(str(tag))
    is_plain = not name.namespace and name.localname.isascii()
    start = name.localname if is_plain else f"*[local-name() = '{name.localname}']"
    return start + ("" if type_ is None else f"[@type = '{type_}']" if type_ else "[not(@type)]")
