"""Walks a corpus folder: which files count, and which are passed over."""

import mimetypes
import os
import re
import unicodedata
from collections import defaultdict
from collections.abc import Collection, Sequence
from pathlib import Path
from urllib.parse import quote

from teigraph.system.exclusion import Exclusion

STORE_MARKER = "teigraph-store.json"
SITE_MARKER = ".teigraph-site"
XML_SUFFIXES = (".xml", ".tei", ".mei")
RDF_SUFFIXES = tuple(s + gz for s in (".ttl", ".nt", ".nq", ".trig", ".rdf", ".jsonld") for gz in ("", ".gz"))
SOURCE_SUFFIXES = XML_SUFFIXES + RDF_SUFFIXES

HIDDEN = "Hidden files and folders are not read. Take the dot off the name of any that is a source."
BACKUP = "Backups and temporary files are not read. Rename any that is a source."
STORE = "A teigraph store inside a corpus is not read."
SITE = "A static site of teigraph inside a corpus is not read."
LINK = "Links to folders, and links that lead nowhere, are not followed."
SUFFIX = "TEI and MEI are read only from .xml, .tei and .mei files. Rename any that is a source."
ARCHIVE = "Archives are not opened. Unpack any that holds sources."

# What tools and operating systems leave behind is nobody's source, and so is not worth a finding.
_OF_TOOLS = re.compile(
    r"\.(git\w*|hg|svn|bzr|jj|idea|vscode|tox|nox|venv|hypothesis|\w*cache|Trash.*|_.*|#.*|~lock.*)"
    r"|__MACOSX|~\$.*|\..*\.sw[op]"
)
_BACKUP = re.compile(r"^[#~]|~$|\.(bak|swp|tmp)(\.\w+)?$", re.IGNORECASE)
# moon.orig.xml may also be the text in its original spelling.
_EARLIER = re.compile(r"\.(?:orig|old)(?=(?:\.\w+)?$)", re.IGNORECASE)
_WAS_A_SOURCE = re.compile(r"\.(xml|tei|mei|ttl|nt|nq|trig|rdf|jsonld)(?![a-z])", re.IGNORECASE)
_ARCHIVE = re.compile(r"\.(zip|7z|tar|tgz|(tar|xml|tei|mei)\.(gz|bz2|xz|zst))$", re.IGNORECASE)
_PROLOGUE = re.compile(r"(?:\s+|<\?.*?\?>|<!--.*?-->)*+", re.DOTALL)
_EDITION = re.compile(
    r"<(?:!DOCTYPE\s+)?(?:\w+:)?(?:TEI|teiCorpus|mei|meiCorpus|meiHead)(?:\.2)?[\s>\[]"
    r"""|<\w+\s[^<>]*?xmlns\s*=\s*["']http://www\.(?:tei-c|music-encoding)\.org/ns/"""
)


def normal_name(name: str) -> str:
    return name if name.isascii() else unicodedata.normalize("NFC", name.encode(errors="replace").decode())


def lies_in(path: Path, root: Path) -> bool:
    return Path(os.path.realpath(path)).is_relative_to(root)


class Listing:
    """All keys are paths from the root, in NFC."""

    def __init__(self, root: Path, recursive: bool, exclude: Sequence[str] = ()) -> None:
        self._root = root
        self._recursive = recursive
        self.files: dict[str, str] = {}
        """Where each file is on disk. Excluded files are here too, since a source may lead to them."""
        self.exclusion = Exclusion(exclude)
        self.excluded: set[str] = set()
        """The files and folders that the patterns leave out."""
        self.clashing: list[str] = []
        """Files whose names were percent-encoded, since another has the same name in NFC."""
        self._found: dict[str, list[str]] = defaultdict(list)
        self.unreachable: dict[str, str] = {}
        """Links and folders that could not be followed, with the reason."""
        self._set_aside: dict[str, tuple[str, str]] = {}
        self._folders = [("", str(root))]
        while self._folders:
            self._scan(*self._folders.pop())
        for path, files in self._found.items():
            self._name(path, files)
        self.unreachable = {
            path: why for path, why in self.unreachable.items() if path.rstrip("/") not in self.excluded
        }

    def _name(self, path: str, files: list[str]) -> None:
        for file in sorted(files):
            name = path
            if len(files) > 1 and (written := Path(file).relative_to(self._root).as_posix()) != path:
                name = quote(os.fsencode(written))
                while name in self._found:
                    name = quote(name)
                if path in self.excluded:
                    self.excluded.add(name)
                else:
                    self.clashing.append(name)
            self.files[name] = file

    def _scan(self, prefix: str, folder: str) -> None:
        try:
            entries = list(os.scandir(folder))
        except OSError as error:
            self.unreachable[prefix] = f"The folder cannot be read ({error.strerror}). Check its rights."
            return
        names = {entry.name.lower() for entry in entries}
        if prefix and STORE_MARKER in names:
            self._set_aside[prefix[:-1]] = (STORE, folder)
        elif prefix and SITE_MARKER in names:
            self._set_aside[prefix[:-1]] = (SITE, folder)
        elif not prefix or "pyvenv.cfg" not in names:
            is_excluded = prefix[:-1] in self.excluded
            for entry in entries:
                path = prefix + normal_name(entry.name)
                if self.exclusion.excludes(path, _is_folder(entry), is_excluded):
                    self.excluded.add(path)
                if not _OF_TOOLS.fullmatch(entry.name) or _is_hidden_source(entry.name):
                    self._sort(path, entry, names)

    def _sort(self, path: str, entry: os.DirEntry[str], neighbours: Collection[str]) -> None:
        if entry.name[0] == ".":
            self._set_aside[path] = (HIDDEN, entry.path)
        elif _is_backup(entry.name, neighbours):
            self._set_aside[path] = (BACKUP, entry.path)
        elif entry.is_symlink() and not lies_in(Path(entry.path), self._root):
            if self._recursive and (Path(entry.path).is_dir() or path.lower().endswith(SOURCE_SUFFIXES)):
                self.unreachable[path] = "This link leads out of the corpus. Copy its target in."
        elif entry.is_symlink() and not Path(entry.path).is_file():
            self._set_aside[path] = (LINK, entry.path)
        elif entry.is_file():
            self._found[path].append(entry.path)
        elif entry.is_dir() and self._recursive:
            self._folders.append((path + "/", entry.path))

    def passed_over(self) -> dict[str, str]:
        """What is not read although it may be a source or hold some, with the reason."""
        found = {}
        for path, (reason, file) in self._set_aside.items():
            if path in self.excluded:
                continue
            if reason == STORE or Path(file, STORE_MARKER).is_file():
                found[path] = STORE
            elif reason == SITE or self._may_matter(Path(file)):
                found[path] = reason
        for path, file in self.files.items():
            if path in self.excluded:
                continue
            if _ARCHIVE.search(path):
                found[path] = ARCHIVE
            elif not path.lower().endswith(SOURCE_SUFFIXES) and _holds_edition(Path(file)):
                found[path] = SUFFIX
        return found

    def _may_matter(self, file: Path) -> bool:
        if _WAS_A_SOURCE.search(file.name):
            return True
        if not lies_in(file, self._root):
            return False
        if file.is_dir():
            return any(
                name.lower().endswith(SOURCE_SUFFIXES) for *_, names in os.walk(file) for name in names
            )
        return _holds_edition(file)


def _is_folder(entry: os.DirEntry[str]) -> bool:
    try:
        return entry.is_dir()
    except OSError:
        return False  # A link that leads to itself.


def _is_hidden_source(name: str) -> bool:
    """As .gitter.xml is, although it begins like one of git's files."""
    return name[0] == "." and name[1].isalpha() and name.lower().endswith(SOURCE_SUFFIXES)


def _is_backup(name: str, neighbours: Collection[str]) -> bool:
    if _BACKUP.search(name):
        return True
    current = _EARLIER.sub("", name)
    return current != name and current.lower() in neighbours


def _holds_edition(file: Path) -> bool:
    media_type = mimetypes.guess_type(file.name)[0] or ""
    if media_type.startswith(("image/", "audio/", "video/")):
        return False  # An edition may have very many facsimiles.
    try:
        if not file.is_file():
            return False
        with file.open("rb") as stream:
            # Without its zero bytes and byte-order mark, markup in UTF-16 is ASCII too.
            head = stream.read(8192).replace(b"\0", b"").decode("ascii", errors="ignore")
    except OSError:
        return False
    prologue = _PROLOGUE.match(head)
    return _EDITION.match(head, prologue.end() if prologue else 0) is not None
