"""TEI pointers: lists, prefixes, `xml:base`, other files, `range()`, `xpath()`."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote

from teigraph.reading.corpus import Corpus, beside
from teigraph.reading.document import Document
from teigraph.reading.inherited import joined
from teigraph.reading.markup import MEI, Element, Warn
from teigraph.reading.problems import SourceError
from teigraph.reading.xpointer import evaluated

_SCHEME_CALL = re.compile(r"([\w-]+)\((.*)\)", re.DOTALL)
_TEI_PREFIX = re.compile(r"(?<![\w.-])tei:(?!:)")
_PREFIXED = re.compile(r"([A-Za-z][\w+.-]*):")
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*://|(?:urn|mailto|tag|info|ark):", re.IGNORECASE)
_FILE_THEN_ID = re.compile(r"(.+\.(?:xml|tei|mei))/(.*)", re.IGNORECASE)
_UNFOLLOWED = "teigraph does not follow"
# What these name is declared inside a text, so a bare word in them is never a file.
_SIGLA = ("wit", "who", "hand", "resp", "ed", "edRef", "scribeRef")


class Target(NamedTuple):
    """`last` differs from `first` for a range."""

    document: Document
    first: Element
    last: Element
    further: tuple[Element, ...] = ()
    """The other elements that an `xpath()` selects."""


def split_pointers(value: str) -> list[str]:
    """Spaces inside brackets, as in `range(a, b)`, part nothing."""
    if "(" not in value:
        return value.split()
    opened, closing = [], {}
    for bracket in re.finditer("[()]", value):
        if bracket[0] == "(":
            opened.append(bracket.start())
        elif opened:
            closing[opened.pop()] = bracket.start()
    pointers, start, index = [], 0, 0
    while index < len(value):
        if value[index].isspace():
            pointers.append(value[start:index])
            start = index + 1
        index = closing.get(index, index) + 1
    return [pointer for pointer in (*pointers, value[start:]) if pointer]


def prefix_of(pointer: str) -> str:
    """What a `prefixDef` may declare, or ''."""
    prefixed = _PREFIXED.match(pointer)
    return prefixed[1] if prefixed else ""


def is_absolute(pointer: str) -> bool:
    return _ABSOLUTE.match(pointer) is not None


class Resolver:
    """Follows the pointers of one file, opening other files of the corpus as needed."""

    def __init__(self, corpus: Corpus, home: Document, warn: Warn, read: Callable[[str], Document]) -> None:
        """`read` gives another file of the corpus, or raises SourceError."""
        self.corpus, self.home, self._read = corpus, home, read
        self._warn = warn
        self._opened: dict[str, Document | None] = {home.path: home}
        self._by_root: dict[Element, Document] = {}
        self.has_opened_others = False
        self._unknown_prefixes: set[str] = set()
        self._selected: dict[tuple[str, str], Target | str] = {}

    def document_of(self, element: Element) -> Document:
        if not self.has_opened_others:
            return self.home
        return self._by_root.get(element.getroottree().getroot(), self.home)

    def expanded(self, pointer: str, element: Element) -> str:
        """A pointer after `prefixDef` and `xml:base`."""
        if pointer.startswith(("#", "http://", "https://")):
            return pointer
        if _PREFIXED.match(pointer):
            return self.document_of(element).expand_prefix(pointer, element) or pointer
        return joined(self.document_of(element).base_of(element), pointer)

    def follow(self, pointer: str, element: Element, quiet: bool = False) -> Target | None:
        """What a pointer names inside the corpus. A web address or a mere position names nothing."""
        document = self.document_of(element)
        if (local := document.by_id(pointer.removeprefix("#"), element)) is not None:
            return Target(document, local, local)
        address = self.expanded(pointer, element)
        if is_absolute(address):
            return None
        outcome = self._locate(address, element, document, _is_word(pointer))
        if not isinstance(outcome, str):
            return outcome
        if not quiet and outcome:
            verdict = "is left out" if outcome.startswith(_UNFOLLOWED) else "points at nothing"
            message = f"'{pointer}' {verdict}: {outcome}"
            self._warn("dangling-pointer", document.path_of(element), element.sourceline or 0, message)
        return None

    def _locate(self, address: str, element: Element, document: Document, is_word: bool) -> Target | str:
        """The target, or why there is none ('' when that needs no warning)."""
        if prefixed := _PREFIXED.match(address):
            if prefixed[1] in self._unknown_prefixes or document.definitions_of(prefixed[1], element):
                return ""
            self._unknown_prefixes.add(prefixed[1])
            return f"no prefixDef matches '{prefixed[1]}:', here or further on. Declare it in the header."
        file, hash_sign, fragment = address.partition("#")
        if not hash_sign and (parts := _FILE_THEN_ID.fullmatch(address)):
            file, fragment = parts.groups()
        elif not hash_sign and _SCHEME_CALL.fullmatch(address):
            file, fragment = "", address
        paths = self._files(unquote(file), element, document, is_word) if file else []
        if len(paths) > 1:
            return f"several files have that name ({', '.join(paths)}). Give the path of the right one."
        other = self._open(paths[0]) if paths else None if file else document
        if other is None:
            what = "readable file" if hash_sign or "." in file else "xml:id or file"
            return f"the corpus has no {what} '{file}'. Add it, or mend the pointer."
        if not fragment:
            return Target(other, other.root, other.root)
        call = _SCHEME_CALL.fullmatch(fragment)
        if call and call[1] in ("xpath", "xpath1"):
            if (other.path, call[2]) not in self._selected:
                self._selected[other.path, call[2]] = _selection(other, unquote(call[2]))
            return self._selected[other.path, call[2]]
        if call and (call[1] not in ("range", "left", "right") or "/" in call[2]):
            return f"{_UNFOLLOWED} this use of {call[1]}(). Point at an xml:id, a range() of two ids or an xpath()."
        found = []
        for name in re.findall(r"[^\s,()]+(?![^\s,)])", call[2]) if call else [fragment]:
            target = other.by_id(unquote(name), element if other is document else None)
            if target is None:
                where = f"'{other.path}'" if file else "this file"
                return f"{where} has no xml:id '{name}'. Add it, or mend the pointer."
            found.append(target)
        if not found or (call and call[1] != "range"):
            return ""
        return Target(other, found[0], found[-1])

    def _files(self, reference: str, element: Element, document: Document, is_word: bool) -> list[str]:
        """The files that a reference may mean. It may leave out ".xml"."""
        word = reference.rpartition("/")[2]
        if is_word and any(word in element.get(name, "").split() for name in _SIGLA):
            return []
        names = (reference, reference + ".xml")
        # A prefixDef gives paths from the file that has the header, also for the parts that it includes.
        for origin in dict.fromkeys((document.path_of(element), document.path)):
            for name in names:
                if (near := beside(origin, name)) and self.corpus.exists(near):
                    return [near]
        return [] if is_word else self.corpus.namesakes(names[0]) or self.corpus.namesakes(names[1])

    def _open(self, path: str) -> Document | None:
        if path not in self._opened:
            self._opened[path] = None
            with suppress(SourceError):
                other = self._read(path)
                if not other.omitted_by:
                    self._by_root[other.root] = self._opened[path] = other
                    self.has_opened_others = True
        return self._opened[path]


def _selection(document: Document, path: str) -> Target | str:
    """As the Guidelines say, a name without a prefix is TEI's. The prefix `tei:` is usual too."""
    try:
        found = evaluated(document.root, _TEI_PREFIX.sub("", path), {"mei": MEI})
    except ValueError:
        return f"{_UNFOLLOWED} an xpath() that is not XPath 1.0. Mend it, or point at an xml:id."
    elements = [node for node in found if isinstance(node, Element) and isinstance(node.tag, str)]
    if elements:
        return Target(document, elements[0], elements[0], tuple(elements[1:]))
    # An attribute or a piece of text is a mere position.
    return "" if found else f"'{document.path}' has no such element. Mend the path."


def _is_word(pointer: str) -> bool:
    """Whether nothing in a pointer says that it names a file."""
    return not re.search(r"[#/:\\]|\.(xml|tei|mei)$", pointer, re.IGNORECASE)
