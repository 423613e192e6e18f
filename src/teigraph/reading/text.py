"""The edited and the diplomatic reading of any element. docs/text.md has the rules as a table."""

import re
from collections.abc import Collection
from typing import Literal

from teigraph.reading.parsing import MEI, TEI, XML_ID, Element

Reading = Literal["edited", "diplomatic"]
GAP = "[…]"

# Neither can occur in XML. One swallows the spaces around it; the other parts two letters.
_GLUE, _SOFT_SPACE = "\0", "\1"
_GLUED = re.compile("[ \t\r\n\1]*\0[ \t\r\n\0\1]*")
_BETWEEN_LETTERS = re.compile(r"(?<=[^\s(\[‘“'’ʿʾ-])\x01+(?=[\wʿʾ])")
_SPACES = re.compile("[ \t\r\n]+")
_BLANK = " \t\r\n"


def _names(names: str) -> frozenset[str]:
    return frozenset(names.split())


_NEVER = _names("note annot witDetail wit fw figDesc index listTranspose notatedMusic certainty precision")
_LEFT_OUT = {
    "edited": _NEVER | _names("del surplus metamark am"),
    "diplomatic": _NEVER | _names("supplied ex"),
}
_PREFERRED = {"edited": _names("reg corr expan ex supplied"), "diplomatic": _names("orig sic abbr am")}
_BREAKS = _names("lb pb cb gb milestone")
_BLOCKS = _names(
    "p ab l lg head item label div sp speaker stage row cell addrLine titlePart def sense trailer"
)
_NAME_PARTS = _names("forename surname addName roleName genName nameLink foreName famName")
_TOKENS = _names("w pc")
_NO_OWN_TEXT = _names("subst rdgGrp")


def read_text(element: Element, reading: Reading = "edited") -> str:
    """The text of a TEI element, with or without its namespace, as its editor or its scribe has it."""
    return Reader(reading, spaces_are_tagged(element.getroottree().getroot())).read(element)


def squeezed(text: str) -> str:
    if "\n" in text or "  " in text or "\t" in text or "\r" in text:
        text = _SPACES.sub(" ", text)
    return text.strip()


def spaces_are_tagged(root: Element) -> bool:
    """Whether a text marks its spaces with `c`, so that mere indentation between tokens is none."""
    return any(not (c.text or "").strip() and not len(c) for c in root.iter("{*}c"))


def _name(element: Element) -> str:
    tag = element.tag
    if not isinstance(tag, str):
        return "note"  # A comment or processing instruction: left out likewise.
    return tag if tag[0] != "{" else tag.removeprefix(f"{{{TEI}}}").removeprefix(f"{{{MEI}}}")


def _id_in(pointer: str | None) -> str:
    return (pointer or "").strip().removeprefix("#")


class Reader:
    def __init__(
        self,
        reading: Reading,
        tagged_spaces: bool,
        left_out: Collection[Element] = (),
        separators: Collection[Element] = (),
    ) -> None:
        self._reading = reading
        self._tagged_spaces = tagged_spaces
        self._left_out = left_out
        self._separators = separators
        self._parts: list[str] = []
        self._moved: dict[Element, Element] = {}
        self._copying: list[Element] = []
        self._bounds: dict[Element, list[int]] = {}

    def read(self, element: Element) -> str:
        self._start(element)
        return _finished(self._parts)

    def read_range(self, first: Element, last: Element) -> str:
        """From the start of one element to the end of another."""
        above_last = {last, *last.iterancestors()}
        common = next(element for element in (first, *first.iterancestors()) if element in above_last)
        self._bounds = {first: [], last: []}
        self._start(common)
        start, end = self._bounds[first] or [0], self._bounds[last] or [len(self._parts)]
        return _finished(self._parts[start[0] : end[-1]])

    def _start(self, element: Element) -> None:
        if self._tagged_spaces:
            self._tagged_spaces = next(element.iter("{*}w", "{*}c", "{*}pc"), None) is not None
        if self._reading == "edited":
            for transpose in element.iter("{*}transpose"):
                wanted = [self._find(_id_in(ptr.get("target")), element) for ptr in transpose]
                order = [target for target in wanted if target is not None]
                self._moved |= dict(zip((e for e in element.iter() if e in order), order, strict=False))
        name = _name(element)
        if name in _LEFT_OUT[self._reading] or name == "del":
            self._content(element, False)  # Asked for by name, a note or a deletion has its text.
        else:
            self._element(element, name, False)

    @staticmethod
    def _find(name: str, near: Element) -> Element | None:
        for scope in (near, *near.iterancestors()):
            for element in scope.iter("*"):
                if element.get(XML_ID) == name:
                    return element
        return None

    def _text(self, text: str, in_token: bool) -> None:
        if in_token:
            self._parts.append(text.strip(_BLANK))
        elif not self._tagged_spaces or text.strip(_BLANK):
            self._parts.append(text)

    def _content(self, element: Element, in_token: bool, own_text: bool = True) -> None:
        if element.text and own_text:
            self._text(element.text, in_token)
        for child in element:
            self._child(self._moved.get(child, child) if self._moved else child, in_token)
            if child.tail and own_text:
                self._text(child.tail, in_token)

    def _child(self, element: Element, in_token: bool) -> None:
        name = _name(element)
        start = len(self._parts)
        if element in self._separators:
            self._parts.append(_SOFT_SPACE)
        if name not in _LEFT_OUT[self._reading] and element not in self._left_out:
            self._element(element, name, in_token)
        if element in self._bounds:
            self._bounds[element] = [start, len(self._parts)]

    def _element(self, element: Element, name: str, in_token: bool) -> None:
        parts = self._parts
        if name in _BREAKS:
            joins = element.get("break") == "no" or (in_token and element.get("break") != "yes")
            parts.append(_GLUE if joins else " ")
        elif name in _TOKENS:
            self._token(element)
        elif name == "c":
            parts.append((element.text or "").strip(_BLANK) or ("" if len(element) else " "))
            self._content(element, True, own_text=False)
        elif name in ("choice", "app"):
            chosen = self._alternative(element) if name == "choice" else _lemma(element)
            if chosen is not None:
                self._child(chosen, in_token)
        elif name == "gap":
            parts.append(GAP)
        elif name == "space":
            parts.append(" ")
        elif name == "del":
            parts.append("⟦")
            self._content(element, in_token)
            parts.append("⟧")
        elif name == "g" and not element.text and not len(element):
            parts.append(self._glyph(element))
        elif name in _BLOCKS or name in _NAME_PARTS:
            space = " " if name in _BLOCKS else _SOFT_SPACE
            parts.append(space)
            self._body(element, in_token)
            parts.append(space)
        elif name in _NO_OWN_TEXT:
            self._content(element, in_token, own_text=False)
        else:
            self._body(element, in_token)

    def _body(self, element: Element, in_token: bool) -> None:
        if not element.text and not len(element) and (pointer := element.get("copyOf")):
            original = self._find(_id_in(pointer), element)
            # The cap ends loops, and copies of copies that would multiply.
            if original is not None and len(self._copying) < 4 and original not in self._copying:
                self._copying.append(original)
                self._body(original, in_token)
                self._copying.pop()
        else:
            self._content(element, in_token)

    def _token(self, element: Element) -> None:
        join = element.get("join")
        if join in ("left", "both"):
            self._parts.append(_GLUE)
        self._body(element, True)
        if join in ("right", "both"):
            self._parts.append(_GLUE)

    def _alternative(self, choice: Element) -> Element | None:
        options = [child for child in choice if _name(child) not in _NEVER]
        edited = self._reading == "edited"
        for option in options:
            if _name(option) in _PREFERRED[self._reading]:
                return option
        for option in options:
            if re.search("expan|regul|correct" if edited else "abbrev|orig", option.get("ana", "").lower()):
                return option
        other = _PREFERRED["diplomatic" if edited else "edited"]
        options = [option for option in options if _name(option) not in other] or options
        if not options:
            return None
        # Of two tokens or segments the first is the scribe's; of two uncertain readings, the likelier.
        return options[-1 if edited and _name(options[0]) in ("w", "seg") else 0]

    def _glyph(self, glyph: Element) -> str:
        pointer = glyph.get("ref", "")
        declared = self._find(_id_in(pointer), glyph) if pointer.startswith("#") else None
        mapping = None if declared is None else declared.findtext("{*}mapping")
        return mapping or "\ufffd"


def _lemma(app: Element) -> Element | None:
    readings = [r for child in app for r in (child if _name(child) == "rdgGrp" else [child])]
    return next((r for name in ("lem", "rdg") for r in readings if _name(r) == name), None)


def _finished(parts: list[str]) -> str:
    text = "".join(parts)
    if _GLUE in text:
        text = _GLUED.sub("", text)
    if _SOFT_SPACE in text:
        text = _BETWEEN_LETTERS.sub(" ", text).replace(_SOFT_SPACE, "")
    return squeezed(text)
