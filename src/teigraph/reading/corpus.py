"""The files of one corpus. All reading goes through here, so nothing outside it is read."""

import hashlib
import os
import posixpath
import time
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from teigraph.diagnostics.errors import UsageError
from teigraph.reading.ids import ids_in
from teigraph.reading.listing import (
    RDF_SUFFIXES,
    SOURCE_SUFFIXES,
    STORE_MARKER,
    Listing,
    lies_in,
    normal_name,
)
from teigraph.reading.problems import SourceError

__all__ = ["ID_QUESTION", "MANY_FILES", "RDF_SUFFIXES", "STORE_MARKER", "Corpus", "beside", "digest"]

# File systems round times; an edit this soon after the last one may not change the stamp.
_SETTLED_NANOSECONDS = 2_000_000_000
ID_QUESTION, MANY_FILES = "id:", 5


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:24]


class Corpus:
    """Paths are relative to the root, with `/`, in NFC. A single file's root is its folder."""

    def __init__(
        self, name: str, path: Path, max_bytes: int = 512 << 20, exclude: Sequence[str] = ()
    ) -> None:
        self.name = name
        self.max_bytes = max_bytes
        self.with_text = True
        """Whether the words of its texts may be published."""
        self.with_downloads = False
        """Whether its files may be published as they are."""
        self._only = None if path.is_dir() else path.resolve().name
        # A file that is named outright is read, whatever the patterns say.
        self.exclude = () if self._only else tuple(exclude)
        self.root = path.resolve().parent if self._only else path.resolve()
        self.consulted: dict[str, list[str]] = {}
        """Each look-up since this was last emptied, with its answer: what a result depends on."""

    @cached_property
    def _listing(self) -> Listing:
        return Listing(self.root, recursive=not self._only, exclude=self.exclude)

    @property
    def unreachable(self) -> dict[str, str]:
        """Links and folders that the listing could not follow, with the reason."""
        return {} if self._only else self._listing.unreachable

    @property
    def clashing(self) -> list[str]:
        """The sources whose names had to be percent-encoded to tell them from others."""
        return sorted(set(self._listing.clashing).intersection(self.sources()))

    @property
    def matched_patterns(self) -> set[str]:
        return self._listing.exclusion.matched

    def passed_over(self) -> dict[str, str]:
        """The files and folders that might be taken for sources but are none, with the reason."""
        return {} if self._only else self._listing.passed_over()

    @cached_property
    def _by_name(self) -> dict[str, list[str]]:
        names = defaultdict(list)
        for path in sorted(self._listing.files):
            names[posixpath.basename(path).lower()].append(path)
        return names

    def sources(self) -> list[str]:
        """Raises UsageError if the patterns leave none of them."""
        listing = self._listing
        if self._only:
            file = str(self.root / self._only)
            return [name for name in listing.clashing if listing.files[name] == file] or [
                normal_name(self._only)
            ]
        found = [path for path in listing.files if path.lower().endswith(SOURCE_SUFFIXES)]
        if found and listing.excluded.issuperset(found):
            patterns = ", ".join(f"'{text}'" for text in self.exclude if text in self.matched_patterns)
            raise UsageError(f"Every source in {self.root} is excluded by {patterns}. Narrow the patterns.")
        return sorted(path for path in found if path not in listing.excluded)

    def file_of(self, path: str) -> Path:
        """Where a path is on disk, in the spelling that it has there."""
        return Path(self._listing.files.get(path) or self.root / (path or self._only or ""))

    def size_of(self, path: str) -> int:
        """0 if it cannot be told."""
        try:
            return os.stat(self._on_disk(path) or "").st_size  # noqa: PTH116 (asked of every file)
        except OSError:
            return 0

    def _on_disk(self, path: str | Path) -> str | None:
        if isinstance(path, str) and path in self._listing.files:
            return self._listing.files[path]
        # Most words that might name a file do not, and that is far quicker told than where a path leads.
        if isinstance(path, str) and not os.path.lexists(f"{self.root}/{path}"):
            return None
        file = self.root / path
        try:
            allowed = isinstance(path, Path) or lies_in(file, self.root)
            return str(file) if allowed and file.is_file() else None
        except (OSError, ValueError):
            return None

    def exists(self, path: str | Path) -> bool:
        """A `Path`, here and in `read`, is a file outside the corpus that the settings lead to."""
        if self._on_disk(path):
            return True
        self.consulted[_question(path)] = []
        return False

    def named(self, name: str) -> list[str]:
        """The files with this name in any folder, whatever the letter case."""
        self.consulted[f"name:{name.lower()}"] = found = self._by_name.get(name.lower(), [])
        return found

    @cached_property
    def _by_id(self) -> dict[str, list[str]]:
        files: dict[str, list[str]] = {}
        for path in self._listing.files if not self._only else ():
            for name in self.ids_of(path):
                files.setdefault(name, []).append(path)
        return files

    def ids_of(self, path: str) -> set[str]:
        """Empty unless it is an XML source that can be read."""
        is_xml = path.lower().endswith(SOURCE_SUFFIXES) and not path.lower().endswith(RDF_SUFFIXES)
        if is_xml and path not in self._listing.excluded and self.size_of(path) <= self.max_bytes:
            with suppress(OSError):
                return ids_in(self.file_of(path).read_bytes())
        return set()

    def with_id(self, name: str) -> list[str]:
        """The sources that may have this xml:id. No more than MANY_FILES of them are given."""
        self.consulted[ID_QUESTION + name] = found = sorted(self._by_id.get(name, ()))[:MANY_FILES]
        return found

    def namesakes(self, reference: str) -> list[str]:
        """Of the files with the name that a reference ends in, those that share most of its folders."""
        steps = unicodedata.normalize("NFC", reference).replace("\\", "/").split("/")
        found = self.named(steps[-1])
        for count in range(1, len(steps) + 1):
            found = [path for path in found if path.split("/")[-count:] == steps[-count:]] or found
        # A draft that is excluded is no rival of the file that it copies.
        return [path for path in found if len(found) == 1 or not self._is_excluded(path)] or found

    def may_hand_out(self, path: str) -> bool:
        """A source may lead to a file that is excluded, hidden or outside, but none of these is published."""
        return path in self._listing.files and not self._is_excluded(path)

    def is_source(self, path: str) -> bool:
        """Whether a build reads this file by itself."""
        return not self._only and path.lower().endswith(SOURCE_SUFFIXES) and self.may_hand_out(path)

    def _is_excluded(self, path: str) -> bool:
        self.consulted[f"excluded:{path}"] = answer = [path] if path in self._listing.excluded else []
        return bool(answer)

    def read(self, path: str | Path) -> bytes:
        file = self._on_disk(path) or str(self.root / path)
        self.consulted[_question(path)] = ["", ""]
        try:
            status = os.stat(file)  # noqa: PTH116
            if status.st_size > self.max_bytes:
                limit = f"{self.max_bytes / (1 << 20):g} MB"
                remedy = "Split it, or raise the setting file_megabytes."
                raise SourceError("too-large", str(path), 0, f"The file is larger than {limit}. {remedy}")
            with open(file, "rb", buffering=0) as source:  # noqa: PTH123 (pathlib is slower than the reading)
                data = source.read()
        except OSError as error:
            message = f"The file cannot be read ({error.strerror}). Check its rights."
            raise SourceError("unreadable", str(path), 0, message) from None
        settled = time.time_ns() - max(status.st_mtime_ns, status.st_ctime_ns) > _SETTLED_NANOSECONDS
        self.consulted[_question(path)] = [_stamp(status) if settled else "", digest(data)]
        return data

    def still_answers(self, question: str, answer: list[str]) -> bool:
        """Whether a look-up that `consulted` recorded would give the same today."""
        kind, _, path = question.partition(":")
        if kind == "name":
            return self._by_name.get(path, []) == answer
        if question.startswith(ID_QUESTION):
            return True  # Only a changed file can change the answer, so whoever knows those must ask.
        if kind == "excluded":
            return (path in self._listing.excluded) == bool(answer)
        file = self._on_disk(Path(path) if kind == "outside" else path)
        if not file or not answer:
            return not file and not answer
        try:
            status = os.stat(file)  # noqa: PTH116 (pathlib triples the cost of an unchanged corpus)
            if _stamp(status) == answer[0]:
                return True
            return status.st_size <= self.max_bytes and digest(Path(file).read_bytes()) == answer[1]
        except OSError:
            return False

    def stamps(self, without: Collection[Path] = ()) -> dict[str, str]:
        """Changes whenever a file does."""
        ignored, found = set(map(str, without)), {}
        for path, file in self._listing.files.items():
            if file not in ignored:
                with suppress(OSError):  # It is being replaced just now.
                    found[path] = _stamp(Path(file).stat())
        return found


def _question(path: str | Path) -> str:
    return f"outside:{path}" if isinstance(path, Path) else f"file:{path}"


def _stamp(status: os.stat_result) -> str:
    return f"{status.st_size}-{status.st_mtime_ns}-{status.st_ctime_ns}"


def beside(path: str, reference: str) -> str | None:
    """The path that a relative reference in a file names; None if it leaves the corpus."""
    reference = unicodedata.normalize("NFC", reference).replace("\\", "/")
    joined = posixpath.normpath(posixpath.join(posixpath.dirname(path), reference))
    has_scheme = ":" in reference[:6] or "://" in reference
    return None if joined.startswith(("../", "/")) or joined == ".." or has_scheme else joined
