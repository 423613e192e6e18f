"""What an XInclude pointer selects: XPointer for XML, and RFC 5147 for text."""

import re
from collections.abc import Iterator
from functools import cached_property

from lxml import etree

from teigraph.reading.markup import TEI, XML_ID, Element

_SCHEME = re.compile(r"\s*([^\s()^]+)\(")
_CHILD_SEQUENCE = re.compile(r"([^/\s]*)((?:/[1-9][0-9]{0,8})*)")
_ID_CALL = re.compile(r"""(?<![\w:@-])id\(\s*("[^"]*"|'[^']*')\s*\)""")
_TEXT_RANGE = re.compile(r"(char|line)=(?=,?[0-9])([0-9]{0,12})(,([0-9]{0,12}))?(?:;.*)?")


def pointer_parts(pointer: str) -> Iterator[tuple[str, str]]:
    """Each scheme with its data, up to the first error of syntax. `^` escapes a bracket or itself."""
    position = 0
    while scheme := _SCHEME.match(pointer, position):
        depth, data = 1, []
        for token in re.finditer(r"\^[()^]|.", pointer[scheme.end() :], re.DOTALL):
            depth += (token[0] == "(") - (token[0] == ")")
            if not depth:
                position = scheme.end() + token.end()
                break
            data.append(token[0][-1])
        else:
            return
        yield scheme[1], "".join(data)


class Pointed:
    """A tree to point into. It must not change meanwhile."""

    def __init__(self, root: Element) -> None:
        self.root = root

    @cached_property
    def _ids(self) -> dict[str, Element]:
        # A plain `id` stands for the ID attribute that a DTD would declare.
        elements = list(self.root.iter("*"))[::-1]
        return {name.strip(): e for key in ("id", XML_ID) for e in elements if (name := e.get(key))}

    def select(self, pointer: str) -> list[Element | str]:
        """What the first part that finds anything finds. Unknown schemes are skipped."""
        if "(" not in pointer:
            return [self._ids[pointer.strip()]] if pointer.strip() in self._ids else []
        namespaces: dict[str, str] = {}
        for scheme, data in pointer_parts(pointer):
            if scheme == "xmlns":
                prefix, _, name = data.partition("=")
                namespaces[prefix.strip()] = name.strip()
            elif scheme == "element" and (element := self._element(data.strip())) is not None:
                return [element]
            elif scheme in ("xpointer", "xpath1", "xpath") and (found := self._xpath(data, namespaces)):
                return found
        return []

    def _element(self, data: str) -> Element | None:
        sequence = _CHILD_SEQUENCE.fullmatch(data)
        if not sequence:
            return None
        element = self._ids.get(sequence[1])
        if sequence[1] and element is None:
            return None
        for step in map(int, sequence[2].split("/")[1:]):
            children = [self.root] if element is None else list(element.iterchildren("*"))
            if step > len(children):
                return None
            element = children[step - 1]
        return element

    def _xpath(self, path: str, namespaces: dict[str, str]) -> list[Element | str]:
        for prefix, name in namespaces.items():
            if name == TEI:  # TEI elements have lost their namespace by now.
                path = re.sub(rf"(?<![\w.-]){re.escape(prefix)}:(?!:)", "", path)
        try:
            bound = {prefix: name for prefix, name in namespaces.items() if prefix and name}
            nodes = evaluated(self.root, path, bound)
        except ValueError:
            return []
        return [n for n in nodes if isinstance(n, Element) or (isinstance(n, str) and not _is_attribute(n))]


def evaluated(root: Element, path: str, namespaces: dict[str, str]) -> list[object]:
    """The nodes that an XPath 1.0 selects in a tree. Raises ValueError if it is none."""
    path = _ID_CALL.sub(r"(//*[@xml:id=\1])", path)
    try:
        found = root.getroottree().xpath(path, namespaces=namespaces, regexp=False)
    except etree.XPathError as error:
        raise ValueError(path) from error
    return found if isinstance(found, list) else []


def _is_attribute(result: str) -> bool:
    return bool(getattr(result, "is_attribute", False))


def text_fragment(text: str, fragment: str) -> str | None:
    """The part that `char=0,5` or `line=2,4` names. Both count the places between, from 0."""
    found = _TEXT_RANGE.fullmatch(fragment.strip())
    if not found:
        return None
    start = int(found[2] or 0)
    end = start if not found[3] else int(found[4]) if found[4] else None
    return text[start:end] if found[1] == "char" else "".join(re.findall(".*\n|.+", text)[start:end])
