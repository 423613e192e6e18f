"""The references that a header declares, with `citeStructure` or with the `cRefPattern` of CTS."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from lxml import etree

from teigraph.reading.parsing import Element

# Our trees have no namespace for TEI.
_PREFIX = re.compile(r"\btei:(?=[\w*])")
_XPATH = re.compile(r"\s*#xpath\((.*)\)\s*", re.DOTALL)
_NUMBERED_STEP = re.compile(r"""(.*?@n)\s*=\s*['"]\$\d['"]([^\]]*\])""", re.DOTALL)


class _Level(NamedTuple):
    declaration: Element
    match: str
    use: str
    """Empty for a level that is no step of a reference."""
    delimiter: str
    below: list["_Level"]


def _structures(parent: Element, needs_unit: bool) -> list[_Level]:
    return [
        _Level(
            one,
            one.get("match", ""),
            one.get("use", "") if one.get("unit") or not needs_unit else "",
            one.get("delim", ""),
            _structures(one, needs_unit),
        )
        for one in parent.iterchildren("citeStructure")
    ]


def _pattern(pattern: Element) -> list[_Level]:
    path = _XPATH.fullmatch(pattern.get("replacementPattern", ""))
    levels: list[_Level] = []
    steps = _NUMBERED_STEP.findall(path[1]) if path else []
    for depth, (start, end) in reversed(list(enumerate(steps))):
        levels = [_Level(pattern, "." * bool(depth) + start + end, "@n", ".", levels)]
    return levels


def _levels(text: Element) -> list[_Level]:
    """Of several declarations, the default or else the first."""
    declarations = text.findall("teiHeader/encodingDesc/refsDecl")
    declarations.sort(key=lambda one: (one.get("default") != "true", one.find("citeStructure") is None))
    for declaration in declarations:
        # Beside levels that name their unit, the others only lay out a table of contents.
        levels = _structures(declaration, declaration.find(".//citeStructure[@unit]") is not None)
        levels += [level for one in declaration.iterchildren("cRefPattern") for level in _pattern(one)]
        if levels:
            return levels
    return []


def _cited(level: _Level, context: Element, above: str) -> Iterator[tuple[Element, str]]:
    # An absolute path means this text, also where it is one of a teiCorpus.
    path = re.sub(r"^\s*(/TEI\b|(?=//))", ".", _PREFIX.sub("", level.match))
    use = _PREFIX.sub("", level.use if "[" in level.use else level.use.replace("position()", "$position"))
    step_of = etree.XPath(f"normalize-space({use})" if use else "''")
    found = context.xpath(path)
    for position, element in enumerate(found if isinstance(found, list) else (), 1):
        if not isinstance(element, etree._Element) or not isinstance(element.tag, str):
            continue
        step = str(step_of(element, position=position))
        reference = f"{above}{level.delimiter}{step}" if above and step else above or step
        if step:
            yield element, reference
        for inner in level.below if step or not use else ():
            yield from _cited(inner, element, reference)


def declared_references(text: Element, warn: Callable[[Element, str], None]) -> dict[Element, str]:
    references: dict[Element, str] = {}
    for level in _levels(text):
        try:
            references |= dict(_cited(level, text, ""))
        except etree.XPathError as error:
            warn(
                level.declaration,
                f"This declaration, or one within it, has a path that is no XPath 1.0 ({error}), "
                "so the references come from @n and the headings. Write it in XPath 1.0.",
            )
    return references
