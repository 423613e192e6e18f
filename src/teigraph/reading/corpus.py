"""The files of one corpus. All reading goes through here, so nothing outside it is read."""

import hashlib
import os
import posixpath
import re
import time
import unicodedata
from collections import defaultdict
from functools import cached_property
from pathlib import Path

from teigraph.reading.problems import SourceError

STORE_MARKER = "teigraph-store.json"
XML_SUFFIXES = (".xml", ".tei", ".mei")
RDF_SUFFIXES = tuple(s + gz for s in (".ttl", ".nt", ".nq", ".trig", ".rdf", ".jsonld") for gz in ("", ".gz"))
_IGNORED = re.compile(r"^[.#~]|~$|^__MACOSX$|\.(bak|orig|old|swp|tmp)(\.\w+)?$", re.IGNORECASE)
# File systems round times; an edit this soon after the last one may not change the stamp.
_SETTLED_NANOSECONDS = 2_000_000_000


def _relative(name: str) -> str:
    return name if name.isascii() else unicodedata.normalize("NFC", name.encode(errors="replace").decode())


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:24]


class Corpus:
    """Paths are relative to the root, with `/`, in NFC. A single file's root is its folder."""

    def __init__(self, name: str, path: Path, max_bytes: int = 512 << 20) -> None:
        self.name = name
        self.max_bytes = max_bytes
        self._only = None if path.is_dir() else path.resolve().name
        self.root = path.resolve().parent if self._only else path.resolve()
        self.unreachable: dict[str, str] = {}
        """Links and folders that the listing could not follow, with the reason."""
        self.consulted: dict[str, list[str]] = {}
        """Each look-up since this was last emptied, with its answer: what a result depends on."""

    @cached_property
    def _listing(self) -> dict[str, str]:
        found: dict[str, str] = {}
        folders = [("", str(self.root))]
        while folders:
            prefix, folder = folders.pop()
            try:
                entries = list(os.scandir(folder))
            except OSError as error:
                self.unreachable[prefix] = f"The folder cannot be read ({error.strerror}). Check its rights."
                continue
            if prefix and any(entry.name in (STORE_MARKER, "pyvenv.cfg") for entry in entries):
                continue
            for entry in entries:
                path = prefix + _relative(entry.name)
                if _IGNORED.search(entry.name):
                    continue
                if entry.is_symlink() and not self._holds(Path(entry.path)):
                    if not self._only and (
                        entry.is_dir() or path.lower().endswith(XML_SUFFIXES + RDF_SUFFIXES)
                    ):
                        self.unreachable[path] = "This link leads out of the corpus. Copy its target in."
                elif entry.is_file():
                    found[path] = entry.path
                elif entry.is_dir(follow_symlinks=False) and not self._only:
                    folders.append((path + "/", entry.path))
        return found

    def _holds(self, path: Path) -> bool:
        return Path(os.path.realpath(path)).is_relative_to(self.root)

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        names = defaultdict(list)
        for path in sorted(self._listing):
            names[posixpath.basename(path).lower()].append(path)
        return names

    def sources(self) -> list[str]:
        if self._only:
            return [_relative(self._only)]
        return sorted(path for path in self._listing if path.lower().endswith(XML_SUFFIXES + RDF_SUFFIXES))

    def _on_disk(self, path: str) -> str | None:
        if path in self._listing:
            return self._listing[path]
        file = self.root / path
        try:
            return str(file) if self._holds(file) and file.is_file() else None
        except (OSError, ValueError):
            return None

    def exists(self, path: str) -> bool:
        if self._on_disk(path):
            return True
        self.consulted[f"file:{path}"] = []
        return False

    def named(self, name: str) -> list[str]:
        """The files with this name in any folder, whatever the letter case."""
        self.consulted[f"name:{name.lower()}"] = found = self._by_name.get(name.lower(), [])
        return found

    def read(self, path: str) -> bytes:
        file = self._on_disk(path) or str(self.root / path)
        self.consulted[f"file:{path}"] = ["", ""]
        try:
            status = Path(file).stat()
            if status.st_size > self.max_bytes:
                limit = f"{self.max_bytes / (1 << 20):g} MB"
                remedy = "Split it, or raise the setting file_megabytes."
                raise SourceError("too-large", path, 0, f"The file is larger than {limit}. {remedy}")
            data = Path(file).read_bytes()
        except OSError as error:
            message = f"The file cannot be read ({error.strerror}). Check its rights."
            raise SourceError("unreadable", path, 0, message) from None
        settled = time.time_ns() - max(status.st_mtime_ns, status.st_ctime_ns) > _SETTLED_NANOSECONDS
        self.consulted[f"file:{path}"] = [_stamp(status) if settled else "", digest(data)]
        return data

    def still_answers(self, question: str, answer: list[str]) -> bool:
        """Whether a look-up that `consulted` recorded would give the same today."""
        kind, _, path = question.partition(":")
        if kind == "name":
            return self._by_name.get(path, []) == answer
        file = self._on_disk(path)
        if not file or not answer:
            return not file and not answer
        try:
            status = os.stat(file)  # noqa: PTH116 (pathlib triples the cost of an unchanged corpus)
            if _stamp(status) == answer[0]:
                return True
            return status.st_size <= self.max_bytes and digest(Path(file).read_bytes()) == answer[1]
        except OSError:
            return False

    def stamps(self) -> dict[str, str]:
        """Changes whenever a file does."""
        return {path: _stamp(Path(file).stat()) for path, file in self._listing.items()}


def _stamp(status: os.stat_result) -> str:
    return f"{status.st_size}-{status.st_mtime_ns}-{status.st_ctime_ns}"


def beside(path: str, reference: str) -> str | None:
    """The path that a relative reference in a file names; None if it leaves the corpus."""
    reference = unicodedata.normalize("NFC", reference).replace("\\", "/")
    joined = posixpath.normpath(posixpath.join(posixpath.dirname(path), reference))
    return None if joined.startswith(("../", "/")) or joined == ".." or ":" in reference[:6] else joined
