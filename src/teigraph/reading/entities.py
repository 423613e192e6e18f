"""Finds DTDs and entity files inside the corpus or through an XML catalog, never on the network."""

import posixpath
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from lxml import etree

from teigraph.reading.corpus import Corpus, beside
from teigraph.reading.decoding import decode
from teigraph.reading.problems import SourceError

# Stands in for a missing file. It is allowed in a DTD and in content, where it shows that text is lost.
MISSING_MARK = "teigraph-missing"


class EntityResolver(etree.Resolver):
    def __init__(self, corpus: Corpus, path: str, catalogs: Sequence[Path]) -> None:
        super().__init__()
        self._corpus = corpus
        self._path = path
        self._catalogs = catalogs
        self.missing: list[str] = []

    def resolve(self, system_url: str | None, public_id: str | None, context: Any, /) -> Any:
        url = system_url or ""
        data = self._from_catalogs(url, public_id or "")
        if data is None:
            data = self._from_corpus(unquote(url))
        if data is None:
            self.missing.append(url)
            # Returning None would let the parser open the URL itself.
            return self.resolve_string(f"<?{MISSING_MARK} {len(self.missing) - 1}?>", context)
        return self.resolve_string((decode(data, url)[0] or " ").encode(), context)

    def remedy(self, url: str) -> str:
        name = posixpath.basename(unquote(url))
        return (
            f"It needs {url}, and teigraph reads nothing from the network or from outside the corpus. "
            f"Put a copy named '{name}' into the folder '{self._corpus.root.name}' or any folder below it, "
            "or map the address in a catalog.xml there."
        )

    def _from_corpus(self, url: str) -> bytes | None:
        near = beside(self._path, url)
        paths = [near] if near and self._corpus.exists(near) else self._corpus.named(posixpath.basename(url))
        return self._corpus.read(paths[0]) if paths else None

    def _from_catalogs(self, url: str, public_id: str) -> bytes | None:
        for catalog in self._corpus.named("catalog.xml"):
            for target in _catalog_targets(self._corpus.read(catalog), catalog, url, public_id):
                if (path := beside(catalog, target)) and self._corpus.exists(path):
                    return self._corpus.read(path)
        for file in self._catalogs:
            for target in _catalog_targets(file.read_bytes(), str(file), url, public_id):
                if (file.parent / target).is_file():
                    # Outside the corpus: never taken as unchanged.
                    self._corpus.consulted["file:"] = ["", ""]
                    return (file.parent / target).read_bytes()
        return None


def _catalog_targets(data: bytes, path: str, url: str, public_id: str) -> Iterator[str]:
    parser = etree.XMLParser(resolve_entities=False, no_network=True)
    try:
        catalog = etree.fromstring(decode(data, path)[0].encode(), parser)
    except etree.XMLSyntaxError as error:
        message = f"The catalog is not well-formed: {error.msg}. Mend it."
        raise SourceError("malformed", path, error.lineno or 0, message) from None
    for entry in catalog.iter("{urn:oasis:names:tc:entity:xmlns:xml:catalog}*"):
        start = entry.get("systemIdStartString") or entry.get("uriStartString")
        end = entry.get("systemIdSuffix") or entry.get("uriSuffix")
        if start and url.startswith(start):
            yield unquote(entry.get("rewritePrefix", "") + url[len(start) :])
        elif (
            url in (entry.get("systemId"), entry.get("name"))
            or public_id == entry.get("publicId")
            or (end and url.endswith(end))
        ):
            yield unquote(entry.get("uri", ""))
