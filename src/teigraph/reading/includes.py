"""XInclude 1.0 and 1.1, kept inside the corpus and within limits."""

import copy
import re
from posixpath import basename
from typing import NamedTuple
from urllib.parse import quote, unquote

from teigraph.reading.catalogs import Location
from teigraph.reading.corpus import beside
from teigraph.reading.decoding import decode_text
from teigraph.reading.inherited import base_of, joined, language_of
from teigraph.reading.markup import XML_BASE, XML_ID, XML_LANG, Element
from teigraph.reading.parsing import Parser
from teigraph.reading.problems import SourceError
from teigraph.reading.xpointer import Pointed, text_fragment

MAX_DEPTH = 16
# Files that include each other many times over multiply without ever forming a loop.
MAX_REPEATS = 1000
_NAMESPACE = "{http://www.w3.org/2001/XInclude}"
_LOCAL = "{http://www.w3.org/2001/XInclude/local-attributes}"
_INCLUDE, _FALLBACK = _NAMESPACE + "include", _NAMESPACE + "fallback"
_NO_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_Content = list[Element | str]


class _Step(NamedTuple):
    """A file or a part of it. Only the same of both, met again on the way down, is a loop."""

    path: str
    pointer: str = ""

    def __str__(self) -> str:
        return f"{self.path}#{self.pointer}" if self.pointer else self.path


_Chain = tuple[_Step, ...]


class _UnavailableError(SourceError):
    """The standard's "resource error": the only kind for which a fallback stands in."""


class Includer:
    def __init__(self, parser: Parser) -> None:
        self._parser = parser
        self._corpus = parser.corpus
        self._seen: set[_Step] = set()
        self._repeats = 0
        self._as_written: dict[Location, Pointed] = {}
        self._expanded: dict[Location, Pointed] = {}
        self.parts: dict[Element, str] = {}
        """The root of each included part, and its file."""
        self.file_roots: set[Element] = set()
        """Those parts that are a whole file."""

    def read(self, path: str) -> Element:
        return self._whole(self._parser.parse(path), (_Step(path),))

    def _whole(self, root: Element, chain: _Chain) -> Element:
        if root.tag != _INCLUDE:
            return self._expand(root, chain)
        content = [item for item in self._content(root, chain) if not isinstance(item, str) or item.strip()]
        if len(content) != 1 or isinstance(content[0], str):
            message = "An xi:include that is the root must give exactly one element. Put it inside one."
            raise SourceError("invalid-include", chain[-1].path, root.sourceline or 0, message)
        return content[0] if content[0].getparent() is None else self._copy(content[0])

    def _expand(self, root: Element, chain: _Chain) -> Element:
        """`chain` is the file of `root`, after the files that include it."""
        # Those in a fallback wait until it is needed.
        outermost = [e for e in root.iter(_INCLUDE) if next(e.iterancestors(_INCLUDE), None) is None]
        for include in outermost:
            _splice(include, self._content(include, chain))
        return root

    def _content(self, include: Element, chain: _Chain) -> _Content:
        fallbacks = include.findall(_FALLBACK)
        if len(fallbacks) > 1:
            message = "An xi:include may have only one xi:fallback. Remove the others."
            raise SourceError("invalid-include", chain[-1].path, fallbacks[1].sourceline or 0, message)
        try:
            return self._acquire(include, chain)
        except _UnavailableError as error:
            if not fallbacks:
                # As a plain error, it is out of the reach of any fallback further up.
                raise SourceError(error.code, chain[-1].path, include.sourceline or 0, str(error)) from None
        (fallback,) = fallbacks
        for inner in [e for e in fallback.iter(_INCLUDE) if next(e.iterancestors(_INCLUDE)) is include]:
            _splice(inner, self._content(inner, chain))
        return [fallback.text or "", *(item for child in fallback for item in (child, child.tail or ""))]

    def _acquire(self, include: Element, chain: _Chain) -> _Content:
        href, _, fragment = include.get("href", "").strip().partition("#")
        location = self._locate(href, include, chain[-1].path) if href else chain[-1].path
        kind = include.get("parse", "xml").partition(";")[0].strip()
        try:
            if kind == "xml" or kind.endswith(("/xml", "+xml")):
                pointer = include.get("xpointer") or include.get("fragid") or unquote(fragment)
                return self._elements(location, pointer, include, chain)
            if kind == "text" or kind.startswith("text/"):
                return [self._text(location, include, chain[-1].path)]
        except SourceError as error:
            if error.code in ("unreadable", "too-large") and error.path == str(location):
                raise _unavailable(error.code, f"'{href}' cannot be included. {error}") from None
            raise
        raise _unavailable("invalid-include", f'parse="{kind}" is unknown. Write "xml" or "text".')

    def _locate(self, href: str, include: Element, origin: str) -> Location:
        address = joined(base_of(include), href)
        path = beside(origin, unquote(address))
        if found := self._parser.catalogs.resource(address, origin):
            return found
        if path is not None and self._corpus.exists(path):
            return path
        if path is not None:
            message = f"The included file '{address}' is missing. Add it, or mend the href."
            raise _unavailable("missing-include", message)
        remedy = "Copy it in, and point there or map the address in a catalog.xml."
        near = beside(origin, unquote(href))
        if near and include.find(_FALLBACK) is None and self._corpus.exists(near):
            message = f"By xml:base, '{href}' is {address}. The local '{near}' was read instead. {remedy}"
            self._parser.warn("outside-corpus", origin, include.sourceline or 0, message)
            return near
        raise _unavailable("outside-corpus", f"'{address}' lies outside the corpus. {remedy}")

    def _text(self, location: Location, include: Element, origin: str) -> str:
        encoding = include.get("encoding", "")
        try:
            text = decode_text(self._parser.bytes_of(location), str(location), encoding)
        except LookupError:
            raise _unavailable("encoding", f"The encoding '{encoding}' is unknown. Mend its name.") from None
        if control := _NO_XML.search(text):
            message = f"'{location}' has the character U+{ord(control[0]):04X}, which XML forbids. Remove it."
            raise SourceError("invalid-include", origin, include.sourceline or 0, message)
        fragment = include.get("fragid")
        part = text_fragment(text, fragment) if fragment else text
        if part is None:
            message = f"fragid '{fragment}' names no part of a text. Write it like 'line=0,4' or 'char=0,80'."
            raise _unavailable("missing-include", message)
        return part

    def _elements(self, location: Location, pointer: str, include: Element, chain: _Chain) -> _Content:
        step = _Step(str(location), pointer)
        self._admit(step, include, chain)
        parent = next((e for e in include.iterancestors() if e.tag not in (_INCLUDE, _FALLBACK)), None)
        if pointer:
            content = self._selected(
                location, pointer, (*chain, step), parent is not None and parent.tag == "group"
            )
        else:
            content = [self._whole(self._parser.parse(location), (*chain, step))]
        for part in content:
            if isinstance(part, str):
                continue
            if part not in self.parts:
                # What a catalog fetches from outside the corpus has no path of its own to cite.
                self.parts[part] = location if isinstance(location, str) else chain[-1].path
                if not pointer and isinstance(location, str):
                    self.file_roots.add(part)
            if step.path == chain[0].path:
                for element in part.iter():  # Pointers shall reach the original.
                    element.attrib.pop(XML_ID, None)
            if parent is not None and language_of(parent) and XML_LANG not in part.attrib:
                part.set(XML_LANG, "")
            _copy_attributes(include, part)
        return content

    def _admit(self, step: _Step, include: Element, chain: _Chain) -> None:
        place = (chain[-1].path, include.sourceline or 0)
        if step in chain:
            loop = " → ".join(map(str, (*chain, step)))
            raise SourceError("include-loop", *place, f"Includes form a loop: {loop}. Remove one.")
        self._repeats += step in self._seen
        self._seen.add(step)
        if len(chain) > MAX_DEPTH or self._repeats > MAX_REPEATS:
            limits = f"nest more than {MAX_DEPTH} deep or repeat files more than {MAX_REPEATS} times"
            raise SourceError("too-many-includes", *place, f"Includes {limits}. Flatten them.")

    def _selected(self, location: Location, pointer: str, chain: _Chain, is_in_group: bool) -> _Content:
        if location not in self._as_written:
            self._as_written[location] = Pointed(self._parser.parse(location))
        source = self._as_written[location]
        found = source.select(pointer)
        # A pointer into another file sees that file after its own includes. An id that is there before
        # them needs none of the others, which may lead back here.
        is_open = any(step.path == chain[-1].path for step in chain[:-1])
        counts_includes = not found or "/" in pointer
        if counts_includes and not is_open and next(source.root.iter(_INCLUDE), None) is not None:
            if location not in self._expanded:
                self._expanded[location] = Pointed(self._whole(self._parser.parse(location), chain))
            found = self._expanded[location].select(pointer)
        if not found:
            message = f"'{location}' has nothing at '{pointer}'. Point at an xml:id, or use element(/1/2)."
            raise _unavailable("missing-include", message)
        content: _Content = []
        for item in found:
            if isinstance(item, str):
                content.append(str(item))
            elif item.tag == _INCLUDE:
                content += self._content(self._copy(item), chain)
            elif is_in_group and not is_open and self._is_text_of_source(item, location):
                # The file gives its text itself, so a volume that includes its issues does not double them.
                # As a part of that file, this stand-in points at it by its bare name.
                content.append(item.makeelement("text", copyOf=quote(basename(str(location)))))
            else:
                part = self._expand(self._copy(item), chain)
                content.append(part)
                if item is source.root and not is_open and isinstance(location, str):
                    self.file_roots.add(part)
        return content

    def _is_text_of_source(self, element: Element, location: Location) -> bool:
        is_whole_text = element.tag == "text" and [outer.tag for outer in element.iterancestors()] == ["TEI"]
        return is_whole_text and isinstance(location, str) and self._corpus.is_source(location)

    def _copy(self, original: Element) -> Element:
        """With the language, base and file that it had in its place."""
        part = copy.deepcopy(original)
        part.tail = None
        if language := language_of(original):
            part.set(XML_LANG, language)
        if base := base_of(original, self.parts):
            part.set(XML_BASE, base)
        if holder := [outer for outer in original.iterancestors() if outer in self.parts]:
            self.parts[part] = self.parts[holder[0]]
        for old, new in zip(original.iter(), part.iter(), strict=True):
            if old in self.parts:
                self.parts[new] = self.parts[old]
            if old in self.file_roots:
                self.file_roots.add(new)
        return part


def _unavailable(code: str, message: str) -> _UnavailableError:
    return _UnavailableError(code, "", 0, message)


def _copy_attributes(include: Element, part: Element) -> None:
    """XInclude 1.1 hands on the attributes that have a namespace, other than XML's own."""
    for name, value in include.items():
        if name == "set-xml-id":
            part.attrib.pop(XML_ID, None)
            part.attrib.update({XML_ID: value} if value else {})
        elif name[0] == "{" and not name.startswith(XML_ID.removesuffix("id")):
            part.set(name.removeprefix(_LOCAL), value)


def _splice(include: Element, content: _Content) -> None:
    parent = include.getparent()
    assert parent is not None
    for item in (*content, include.tail or ""):
        if not isinstance(item, str):
            item.tail = None
            include.addprevious(item)
        elif (previous := include.getprevious()) is None:
            parent.text = (parent.text or "") + item
        else:
            previous.tail = (previous.tail or "") + item
    parent.remove(include)
