"""OASIS XML Catalogs 1.1: the local file for a public identifier, a system identifier or a URI."""

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote, unquote, urlsplit

from lxml import etree

from teigraph.reading.corpus import Corpus
from teigraph.reading.decoding import decode
from teigraph.reading.inherited import base_of, joined
from teigraph.reading.listing import normal_name
from teigraph.reading.problems import SourceError

_NAMESPACE = "{urn:oasis:names:tc:entity:xmlns:xml:catalog}"
_URN = "urn:publicid:"
# For each kind of entry, the attribute that is matched and the one that says where to go.
_ATTRIBUTES = {
    "system": ("systemId", "uri"),
    "rewriteSystem": ("systemIdStartString", "rewritePrefix"),
    "systemSuffix": ("systemIdSuffix", "uri"),
    "delegateSystem": ("systemIdStartString", "catalog"),
    "public": ("publicId", "uri"),
    "delegatePublic": ("publicIdStartString", "catalog"),
    "uri": ("name", "uri"),
    "rewriteURI": ("uriStartString", "rewritePrefix"),
    "uriSuffix": ("uriSuffix", "uri"),
    "delegateURI": ("uriStartString", "catalog"),
    "nextCatalog": ("catalog", "catalog"),
}
# In the order in which the standard tries them.
_SYSTEM = ("system", "rewriteSystem", "systemSuffix", "delegateSystem")
_URI = ("uri", "rewriteURI", "uriSuffix", "delegateURI")
_PUBLIC = ("public", "delegatePublic")

Location = str | Path
"""A path inside the corpus, or a file outside it that a catalog from the settings names."""


class _Entry(NamedTuple):
    kind: str
    key: str
    target: str
    prefers_public: bool

    def matches(self, identifier: str) -> bool:
        if self.kind.startswith(("rewrite", "delegate")):
            return identifier.startswith(self.key)
        return identifier.endswith(self.key) if self.kind.endswith("Suffix") else identifier == self.key


class _Question(NamedTuple):
    kinds: tuple[str, ...]
    address: str
    public_id: str


class Catalogs:
    """Each catalog.xml of a corpus, then the catalogs of the settings. Only those may lead out of it."""

    def __init__(self, corpus: Corpus, outside: Sequence[Path] = ()) -> None:
        self._corpus = corpus
        self._outside = outside
        self._read: dict[Location, list[_Entry]] = {}

    def entity(self, system_id: str, public_id: str, origin: str) -> Location | None:
        return self._find((_SYSTEM, _URI), system_id, public_id, origin)

    def resource(self, uri: str, origin: str) -> Location | None:
        return self._find((_URI, _SYSTEM), uri, "", origin)

    def _find(
        self, orders: Sequence[tuple[str, ...]], address: str, public_id: str, origin: str
    ) -> Location | None:
        """Catalogs often give a URI as a system identifier or the reverse, so both are tried."""
        if address.lower().startswith(_URN):
            address, public_id = "", public_id or address
        # In a corpus of several editions, a file goes by the catalog of its own.
        inside = sorted(self._inside, key=lambda path: -_nearness(path, origin))
        starts: list[Location] = [*inside, *(file.resolve() for file in self._outside)]
        for kinds in orders:
            question = _Question(kinds, _normal_address(address), _normal_public_id(public_id))
            for start in starts:
                trusted = isinstance(start, Path)
                target = self._ask(start, question, trusted, set())
                if target and (found := self.located(target, trusted)):
                    return found
        return None

    @cached_property
    def _inside(self) -> list[str]:
        return self._corpus.named("catalog.xml")

    def _ask(
        self,
        catalog: Location | None,
        question: _Question,
        trusted: bool,
        seen: set[tuple[Location, _Question]],
    ) -> str | None:
        """The address; None without a match; '' if a delegation failed, which ends the search."""
        if catalog is None or (catalog, question) in seen:
            return None
        seen.add((catalog, question))

        def first_of(entries: list[_Entry], asked: _Question) -> str | None:
            answers = (self._ask(self.located(e.target, trusted), asked, trusted, seen) for e in entries)
            return next((answer for answer in answers if answer is not None), None)

        entries = self._entries(catalog)
        for kind in (*question.kinds, *_PUBLIC):
            public = kind in _PUBLIC
            identifier = question.public_id if public else question.address
            matching = [
                entry
                for entry in entries
                if entry.kind == kind
                and entry.matches(identifier)
                and (not public or entry.prefers_public or not question.address)
            ]
            if not identifier or not matching:
                continue
            matching.sort(key=lambda entry: -len(entry.key))
            if kind.startswith("delegate"):
                alone = question._replace(address="") if public else question._replace(public_id="")
                return first_of(matching, alone) or ""
            rest = identifier[len(matching[0].key) :] if kind.startswith("rewrite") else ""
            # A source must not climb out of the folder that the catalog opens to it.
            return "" if ".." in re.split(r"[/\\]", unquote(rest)) else matching[0].target + rest
        return first_of([entry for entry in entries if entry.kind == "nextCatalog"], question)

    def located(self, uri: str, trusted: bool = False) -> Location | None:
        """The existing file that a file: URI names."""
        file = file_of(uri)
        if file is None:
            return None
        if file.is_relative_to(self._corpus.root):
            path = normal_name(file.relative_to(self._corpus.root).as_posix())
            if self._corpus.exists(path):
                return path
        return file if trusted and self._corpus.exists(file) else None

    def _entries(self, catalog: Location) -> list[_Entry]:
        if catalog not in self._read:
            address = (self._corpus.root / catalog).as_uri()
            self._read[catalog] = list(_parse(self._corpus.read(catalog), str(catalog), address))
        return self._read[catalog]


def file_of(uri: str) -> Path | None:
    try:
        parts = urlsplit(uri)
    except ValueError:
        return None
    local = parts.scheme == "file" and parts.netloc in ("", "localhost")
    from urllib.request import url2pathname  # It imports all of http and email, which few builds need.

    return Path(url2pathname(parts.path)) if local else None


def _nearness(catalog: str, origin: str) -> int:
    folder = catalog[: catalog.rfind("/") + 1]
    return len(folder) if origin.startswith(folder) else -1


def _parse(data: bytes, path: str, address: str) -> Iterator[_Entry]:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    if b"xmlns:xml:catalog" not in data.replace(b"\0", b""):
        return  # An edition's catalogue may be called catalog.xml too.
    try:
        catalog = etree.fromstring(decode(data, path)[0].encode(), parser)
    except etree.XMLSyntaxError as error:
        message = f"The catalog is not well-formed: {error.msg}. Mend it."
        raise SourceError("malformed", path, error.lineno or 0, message) from None
    for element in catalog.iter(*(_NAMESPACE + kind for kind in _ATTRIBUTES)):
        kind = etree.QName(element).localname
        key, target = (element.get(name) for name in _ATTRIBUTES[kind])
        around = list(element.iterancestors())
        if key is None or target is None or not all(str(e.tag).startswith(_NAMESPACE) for e in around):
            continue
        prefer = next(filter(None, (outer.get("prefer") for outer in around)), "public")
        key = _normal_public_id(key) if kind in _PUBLIC else _normal_address(key)
        target = joined(joined(address, base_of(element)), target.replace("\\", "/") or ".")
        yield _Entry(kind, key, target, prefer == "public")


def _normal_address(address: str) -> str:
    return quote(address, safe="%!#$&'()*+,/:;=?@[]~")


def _normal_public_id(public_id: str) -> str:
    if public_id.lower().startswith(_URN):
        unwrapped = public_id[len(_URN) :].translate({ord("+"): " ", ord(":"): "//", ord(";"): "::"})
        public_id = unquote(unwrapped)
    return " ".join(public_id.split())
