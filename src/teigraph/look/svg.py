"""An SVG image without all that could act. A static host sends no policy that would stop a script in it."""

import re
from typing import NamedTuple

from lxml import etree

_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_DRAWING = re.compile(
    "svg|g|defs|symbol|use|switch|title|desc|style|image|path|rect|circle|ellipse|line|polyline|polygon"
    "|text|tspan|textPath|linearGradient|radialGradient|stop|pattern|clipPath|mask|marker|filter|fe[A-Z][A-Za-z]+"
)
_FOREIGN_ATTRIBUTES = (f"{{{_XLINK}}}href", "{http://www.w3.org/XML/1998/namespace}space")
_WITHIN = re.compile(r"#|data:image/(png|jpe?g|gif|webp)[;,]")
_FETCHING = re.compile(r"""@import[^;]*;?|(url|src|image-set)\((?![\s"']*(#|data:))[^)]*\)?""", re.IGNORECASE)
_CSS_ESCAPE = re.compile(r"\\(?:0{0,4}([2-7][0-9a-fA-F])\s?|(.))")
_PIXELS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"


class Drawing(NamedTuple):
    data: bytes
    width: float
    height: float
    """Both are 0 if the file does not tell."""
    removed: list[tuple[int, str]]
    """The line and the name of each thing that its author may miss."""


def inert_svg(data: bytes) -> Drawing:
    """Raises etree.XMLSyntaxError, or ValueError if it is other XML."""
    # Illustrator declares its namespaces as entities.
    parser = etree.XMLParser(resolve_entities="internal", remove_comments=True, remove_pis=True)
    source = etree.fromstring(data.lstrip(), parser)
    if source.tag not in ("svg", f"{{{_SVG}}}svg"):
        raise ValueError
    root = etree.Element(f"{{{_SVG}}}svg", nsmap={None: _SVG, "xlink": _XLINK})
    removed: list[tuple[int, str]] = []
    _copy(source, root, removed)
    width, height = _pixels(root.get("width", "")), _pixels(root.get("height", ""))
    box = [float(number) for number in re.findall(_NUMBER, root.get("viewBox", ""))]
    if width and height and not box:  # Without it, the drawing would be cut off rather than scaled.
        root.set("viewBox", f"0 0 {width:g} {height:g}")
    elif len(box) == 4 and not (width and height):
        width, height = box[2:]
        root.attrib.update({"width": f"{width:g}", "height": f"{height:g}"})
    return Drawing(etree.tostring(root, encoding="utf-8"), width, height, removed)


def _pixels(length: str) -> float:
    found = re.fullmatch(rf"\s*({_NUMBER})([a-z]*)\s*", length)
    return float(found[1]) * _PIXELS.get(found[2], 0) if found else 0


def _copy(source: etree._Element, target: etree._Element, removed: list[tuple[int, str]]) -> None:
    """Only what is known to draw is copied, so that nothing unforeseen gets through."""
    line = source.sourceline or 0

    def local(css: str) -> str:
        kept = _FETCHING.sub("", css)
        if _FETCHING.search(_CSS_ESCAPE.sub(lambda found: found[2] or chr(int(found[1], 16)), kept)):
            kept = ""
        if kept != css:
            removed.append((line, "a reference to another file"))
        return kept

    for name, value in source.items():
        if name.lower().startswith("on"):
            removed.append((line, f"the script in @{name}"))
        elif name.endswith("href") and not _WITHIN.match(value):
            removed.append((line, "a reference to another file"))
        elif not name.startswith("{") or name in _FOREIGN_ATTRIBUTES:
            target.set(name, local(value))
    if target.tag == f"{{{_SVG}}}style":
        target.text = local("".join(source.itertext()))
        return
    target.text = source.text
    for child in source.iterchildren(etree.Element):
        tag = etree.QName(child)
        is_svg = tag.namespace in (_SVG, None)
        if is_svg and tag.localname == "a":
            child.attrib.pop("href", "")
            child.attrib.pop(f"{{{_XLINK}}}href", "")
            name = "tspan" if etree.QName(target).localname in ("text", "tspan", "textPath") else "g"
        elif is_svg and _DRAWING.fullmatch(tag.localname):
            name = tag.localname
        else:
            # Editors keep notes of their own in a file, and an alternative for it in a <switch>.
            if is_svg and tag.localname != "metadata" and etree.QName(source).localname != "switch":
                removed.append((child.sourceline or 0, f"<{tag.localname}>"))
            continue
        copy = etree.SubElement(target, f"{{{_SVG}}}{name}")
        copy.tail = child.tail
        _copy(child, copy, removed)
