"""TEI pointers: lists, prefixes, `xml:base`, other files, `range()`."""

import posixpath
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple
from urllib.parse import unquote

from teigraph.reading.corpus import Corpus, beside
from teigraph.reading.document import Document, base_of, joined
from teigraph.reading.parsing import Element, Warn
from teigraph.reading.problems import SourceError

_POINTER = re.compile(r"(?:[^\s(]|\([^()]*\)|\()+")
_SCHEME_CALL = re.compile(r"([\w-]+)\((.*)\)")
_PREFIXED = re.compile(r"([A-Za-z][\w+.-]*):")
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*://|(?:urn|mailto|tag|info|ark):", re.IGNORECASE)
_FILE_THEN_ID = re.compile(r"(.+\.(?:xml|tei|mei))/(.*)", re.IGNORECASE)


class Target(NamedTuple):
    """`last` differs from `first` for a range."""

    document: Document
    first: Element
    last: Element


def split_pointers(value: str) -> list[str]:
    """Spaces inside brackets, as in `range(a, b)`, part nothing."""
    return _POINTER.findall(value) if "(" in value else value.split()


def is_absolute(pointer: str) -> bool:
    return _ABSOLUTE.match(pointer) is not None


class Resolver:
    """Follows the pointers of one file, opening other files of the corpus as needed."""

    def __init__(self, corpus: Corpus, home: Document, warn: Warn, catalogs: Sequence[Path] = ()) -> None:
        self._corpus = corpus
        self._catalogs = catalogs
        self._warn = warn
        self._home = home
        self._opened: dict[str, Document | None] = {home.path: home}
        self._by_root: dict[Element, Document] = {}
        self.has_opened_others = False
        self._unknown_prefixes: set[str] = set()

    def document_of(self, element: Element) -> Document:
        if not self.has_opened_others:
            return self._home
        return self._by_root.get(element.getroottree().getroot(), self._home)

    def expanded(self, pointer: str, element: Element) -> str:
        """A pointer after `prefixDef` and `xml:base`."""
        if pointer.startswith(("#", "http://", "https://")):
            return pointer
        if _PREFIXED.match(pointer):
            return self.document_of(element).expand_prefix(pointer, element) or pointer
        base = base_of(element)
        return joined(base, pointer) if base else pointer

    def follow(self, pointer: str, element: Element, quiet: bool = False) -> Target | None:
        """What a pointer names inside the corpus. A web address or a mere position names nothing."""
        document = self.document_of(element)
        if (local := document.by_id(pointer.removeprefix("#"), element)) is not None:
            return Target(document, local, local)
        address = self.expanded(pointer, element)
        if is_absolute(address):
            return None
        outcome = self._locate(address, element, document)
        if not isinstance(outcome, str):
            return outcome
        if not quiet and outcome:
            message = f"'{pointer}' points at nothing: {outcome}"
            self._warn("dangling-pointer", document.path_of(element), element.sourceline or 0, message)
        return None

    def _locate(self, address: str, element: Element, document: Document) -> Target | str:
        """The target, or why there is none ('' when that needs no warning)."""
        if prefixed := _PREFIXED.match(address):
            if prefixed[1] in self._unknown_prefixes:
                return ""
            self._unknown_prefixes.add(prefixed[1])
            return f"no prefixDef matches '{prefixed[1]}:', here or further on. Declare it in the header."
        file, hash_sign, fragment = address.partition("#")
        if not hash_sign and (parts := _FILE_THEN_ID.fullmatch(address)):
            file, fragment = parts.groups()
        elif not hash_sign and _SCHEME_CALL.fullmatch(address):
            file, fragment = "", address
        other = self._open(unquote(file), document.path_of(element)) if file else document
        if other is None:
            what = "readable file" if hash_sign or "." in file else "xml:id or file"
            return f"the corpus has no {what} '{file}'. Add it, or mend the pointer."
        if not fragment:
            return Target(other, other.root, other.root)
        call = _SCHEME_CALL.fullmatch(fragment)
        if call and call[1] not in ("range", "left", "right"):
            return f"teigraph does not follow {call[1]}(). Point at an xml:id or a range()."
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

    def _open(self, reference: str, origin: str) -> Document | None:
        for name in (reference, reference + ".xml"):
            near = beside(origin, name)
            paths = (
                [near] if near and self._corpus.exists(near) else self._corpus.named(posixpath.basename(name))
            )
            if paths:
                break
        else:
            return None
        if paths[0] not in self._opened:
            try:
                # The other file's own faults are reported when it is lifted.
                other = Document(self._corpus, paths[0], lambda *_: None, self._catalogs)
                self._by_root[other.root] = self._opened[paths[0]] = other
                self.has_opened_others = True
            except SourceError:
                self._opened[paths[0]] = None
        return self._opened[paths[0]]
