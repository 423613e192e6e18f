"""The one resolver of pointers and keys: lists, prefixes, `xml:base`, other files, `range()`, `xpath()`."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote

from teigraph.reading.corpus import MANY_FILES, Corpus, beside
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
NO_ID = "its id is left out. Add it."
NO_NUMBER = "its number is left out. Add it."
POINTING = frozenset(
    """ref key sameAs corresp ana class source wit target who toWhom resp hand scribeRef decls active passive
    mutual nymRef lemmaRef edRef where""".split()  # noqa: SIM905
)
"""The attributes that point at what a graph may hold, and not at images, styles or schemas."""
# What these name is declared inside a text, so a bare word in them is never a file.
_SIGLA = ("wit", "who", "hand", "resp", "ed", "edRef", "scribeRef")
# Every text numbers these for itself, so one with the right id in another file is a chance.
_OF_ONE_TEXT = frozenset(
    """p ab l lg s seg w pc note anchor milestone lb cb pb app lem rdg surface zone graphic figure handNote
    change rendition role castItem""".split()  # noqa: SIM905
)
_QUERY = re.compile(r"\?[^#]*")


class Target(NamedTuple):
    """`last` differs from `first` for a range."""

    document: Document
    first: Element
    last: Element
    further: tuple[Element, ...] = ()
    """The other elements that an `xpath()` selects."""


class Outside(NamedTuple):
    """An address on the web, or another absolute IRI."""

    address: str


class Unresolved(NamedTuple):
    key: str
    """What it is known by, the same from every file: `p7` for `#p7`, and `people.xml#p7` for `../people.xml#p7`."""
    reason: str
    """Empty if that needs no warning, as for a mere position, or an id that many files have."""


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


def is_stem(key: str) -> bool:
    """Whether it may be the letters with which numbered ids start."""
    return len(key) < 7 and key.isalpha()


def is_absolute(pointer: str) -> bool:
    return _ABSOLUTE.match(pointer) is not None


class Resolver:
    """Follows the pointers of one file, opening other files of the corpus as needed."""

    def __init__(self, corpus: Corpus, home: Document, warn: Warn, read: Callable[[str], Document]) -> None:
        """`read` gives another file of the corpus, or raises SourceError."""
        self.corpus, self.home, self._read = corpus, home, read
        self._warn = warn
        self._opened: dict[str, Document | None] = {home.path: home}
        self._documents: dict[Element, Document] = {}
        """By their roots, and by each element that was asked about."""
        self.has_opened_others = False
        self.look_ups = 0
        """How often the answer to a pointer has depended on another file."""
        self.outcomes: dict[str, Target | Outside | Unresolved] = {}
        """What has become of each pointer of the home file that was asked for."""
        self.as_written: Callable[[Element, str], str] = lambda element, pointer: pointer
        """What the source has for a pointer that an entry has changed."""
        self.forget()

    def forget(self) -> None:
        """What was looked up in the tree, once that has changed."""
        self._selected: dict[tuple[str, str], Target | str] = {}
        self._far: dict[tuple[str, Element], Target | Unresolved] = {}

    def document_of(self, element: Element) -> Document:
        if not self.has_opened_others:
            return self.home
        if (document := self._documents.get(element)) is None:
            root = element.getroottree().getroot()
            document = self._documents[element] = self._documents.get(root, self.home)
        return document

    def expanded(self, pointer: str, element: Element) -> str:
        """A pointer after `prefixDef` and `xml:base`. A key is no URI, so no base applies to it."""
        if pointer.startswith(("#", "http://", "https://")):
            return pointer
        if _PREFIXED.match(pointer):
            return self.document_of(element).expand_prefix(pointer, element) or pointer
        return (
            pointer
            if _is_key(pointer, element)
            else joined(self.document_of(element).base_of(element), pointer)
        )

    def resolve(self, pointer: str, element: Element) -> Target | Outside | Unresolved:
        """`element` is the one that has the pointer."""
        document = self.document_of(element)
        found = self._resolved(pointer, element, document)
        if document is self.home:
            self.outcomes[pointer] = found
        return found

    def _resolved(self, pointer: str, element: Element, document: Document) -> Target | Outside | Unresolved:
        if (local := document.by_id(pointer.removeprefix("#"), element)) is not None:
            return Target(document, local, local)
        # A link with an empty fragment still leads to its file.
        if pointer[1:].endswith((":", "#")) and not is_absolute(pointer) and pointer != element.get("target"):
            return Unresolved(pointer, NO_ID)
        address = self.expanded(pointer, element)
        if is_absolute(address):
            # A base may say where the files are published. They still point at each other.
            is_to_file = not is_absolute(pointer) and not prefix_of(pointer) and ".xml#" in pointer
            self.look_ups += is_to_file
            near = self._locate(pointer, element, document, False) if is_to_file else ""
            return Outside(address) if isinstance(near, str) else near
        self.look_ups += 1
        # The rules ask several times about one pointer.
        if (pointer, element) not in self._far:
            self._far[pointer, element] = self._in_corpus(pointer, address, element, document)
        return self._far[pointer, element]

    def _in_corpus(
        self, pointer: str, address: str, element: Element, document: Document
    ) -> Target | Unresolved:
        address = address if "(" in address else _QUERY.sub("", address)
        outcome = self._locate(address, element, document, _is_word(pointer))
        if not isinstance(outcome, str):
            return outcome
        file, hash_sign, name = address.partition("#")
        key = f"{file.rpartition('/')[2]}#{name}" if file and hash_sign else (name or file).lstrip("./")
        if (hash_sign and not file) or _is_word(address):
            found = self._by_id_alone(unquote(key), element, document)
            if isinstance(found, Target):
                return found
            if found is None and self.lacks_number(key):
                return Unresolved(key, NO_NUMBER)
            outcome = outcome if found is None else found
        return Unresolved(key, outcome)

    def follow(self, pointer: str, element: Element, quiet: bool = False) -> Target | None:
        """What a pointer names inside the corpus. A web address or a mere position names nothing."""
        found = self.resolve(pointer, element)
        if isinstance(found, Unresolved) and found.reason and not quiet:
            self.report(pointer, element, found.reason)
        return found if isinstance(found, Target) else None

    def report(self, pointer: str, element: Element, reason: str) -> None:
        verdict = "is left out" if reason.startswith(_UNFOLLOWED) else "points at nothing"
        path, written = self.document_of(element).path_of(element), self.as_written(element, pointer)
        self._warn("dangling-pointer", path, element.sourceline or 0, f"'{written}' {verdict}: {reason}")

    def _by_id_alone(self, name: str, element: Element, document: Document) -> Target | str | None:
        """The entry in the one other file that has this id. '' if there are several, and None if there is none."""
        if (local := document.by_id(name, element)) is not None:
            return Target(document, local, local)
        paths = self.corpus.with_id(name) if name and "(" not in name else []
        if len(paths) >= MANY_FILES:
            return None if _attribute_of(name, element, _SIGLA) else ""
        entries: list[Target] = []
        for other in filter(None, map(self._open, paths)):
            entry = other.by_id(name) if other is not document else None
            if (
                entry is not None
                and entry.tag not in _OF_ONE_TEXT
                and not _is_its_siglum(name, element, other)
            ):
                entries.append(Target(other, entry, entry))
        if len(entries) < 2:
            return next(iter(entries), None)
        found: dict[str, Target] = {}
        for one in entries:
            # A register may repeat the entries of another word for word.
            found.setdefault(" ".join([str(one.first.tag), *"".join(one.first.itertext()).split()]), one)
        # An index may give its entry for a document the id of that document.
        meant = [one for one in found.values() if one.first is one.document.root] or list(found.values())
        return meant[0] if len(meant) == 1 else ""

    def lacks_number(self, key: str) -> bool:
        """As `P` does in a corpus that has P1 and P2, or P001 and P002, but no P."""
        if not is_stem(key):
            return False
        self.look_ups += 1
        has, stems = self.corpus.with_id, (key + "0" * zeros for zeros in range(5))
        return any(has(f"{stem}1") and has(f"{stem}2") for stem in stems) and not has(key)

    def _locate(self, address: str, element: Element, document: Document, is_word: bool) -> Target | str:
        """The target, or why there is none ('' when that needs no warning)."""
        if prefixed := _PREFIXED.match(address):
            if document.definitions_of(prefixed[1], element):
                return ""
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
                where, nor = (f"'{other.path}'", "") if file else ("this file", ", nor has a register")
                return f"{where} has no xml:id '{name}'{nor}. Add it, or mend the pointer."
            found.append(target)
        if not found or (call and call[1] != "range"):
            return ""
        return Target(other, found[0], found[-1])

    def _files(self, reference: str, element: Element, document: Document, is_word: bool) -> list[str]:
        """The files that a reference may mean. It may leave out ".xml"."""
        word = reference.rpartition("/")[2]
        if is_word and _attribute_of(word, element, _SIGLA):
            return []
        names = (reference, reference + ".xml")
        # A prefixDef gives paths from the file that has the header, also for the parts that it includes.
        for origin in dict.fromkeys((document.path_of(element), document.path)):
            for name in names:
                if (near := beside(origin, name)) and self.corpus.exists(near):
                    return [near]
        # A key such as 12 is no more the file 12.xml than any other twelfth thing.
        is_name = not is_word or (_is_key(word, element) and not word.isdigit())
        return [] if not is_name else self.corpus.namesakes(names[0]) or self.corpus.namesakes(names[1])

    def _open(self, path: str) -> Document | None:
        if path not in self._opened:
            self._opened[path] = None
            with suppress(SourceError):
                other = self._read(path)
                if not other.omitted_by:
                    self._documents[other.root] = self._opened[path] = other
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


def _attribute_of(name: str, element: Element, attributes: Iterable[str]) -> str:
    """The first of these in which the element points at this id or word."""
    return next((key for key in attributes if {name, f"#{name}"} & {*element.get(key, "").split()}), "")


def _is_key(pointer: str, element: Element) -> bool:
    key = element.get("key")
    return key is not None and pointer in key.split() and pointer not in element.get("ref", "").split()


def _is_its_siglum(name: str, element: Element, other: Document) -> bool:
    """Whether the other file declares the id for a text of its own, as each play may have a king."""
    attribute = _attribute_of(name, element, _SIGLA)
    if attribute and ("sigla", attribute) not in other.memo:
        values = other.root.xpath(f"descendant::*/@{attribute}")
        other.memo["sigla", attribute] = {word.lstrip("#") for value in values for word in value.split()}
    return bool(attribute) and name in other.memo["sigla", attribute]


def _is_word(pointer: str) -> bool:
    """Whether nothing in a pointer says that it names a file."""
    return not re.search(r"[#/:\\]|\.(xml|tei|mei)$", pointer, re.IGNORECASE)
