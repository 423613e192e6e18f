"""The folder of a static site. A list in it names the files that are ours, and no others are ever touched."""
# ruff: noqa: PTH102, PTH110, PTH112, PTH114, PTH123

import filecmp
import os
import shutil
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self, TextIO

from teigraph.diagnostics.errors import UsageError
from teigraph.reading.listing import SITE_MARKER

_HEADING = "# The files that `teigraph site` wrote here. It replaces and removes these, and no others.\n"
# A new checkout for GitHub Pages has these, and so has a folder that was only looked at.
_HARMLESS = frozenset(
    (".git", ".gitignore", ".gitattributes", ".nojekyll", "CNAME", ".DS_Store", "desktop.ini")
)


@dataclass
class Tally:
    files: set[str] = field(default_factory=set)
    written: int = 0
    """The files that were new or different."""
    size: int = 0

    def __iadd__(self, other: "Tally") -> Self:
        self.files |= other.files
        self.written += other.written
        self.size += other.size
        return self


def _lists(root: Path) -> list[Path]:
    """The list of the last whole run, and those that each process has kept since."""
    return sorted(root.glob(f"{SITE_MARKER}*"))


def our_files(root: Path) -> set[str]:
    lines = (
        line
        for file in _lists(root)
        for line in file.read_text(encoding="utf-8", errors="replace").split("\n")
        if line.startswith("/")
    )
    return {
        line[1:]
        for line in lines
        if not {"", ".", "..", ".git"} & set(line[1:].replace("\\", "/").split("/"))
    }


def take_over(root: Path) -> None:
    """Raises UsageError unless the folder is new, empty or ours."""
    if root.exists() and not root.is_dir():
        raise UsageError(f"{root} is a file. Name a new or empty folder with --output.")
    root.mkdir(parents=True, exist_ok=True)
    if not (root / SITE_MARKER).is_file():
        if others := sorted({entry.name for entry in root.iterdir()} - _HARMLESS):
            raise UsageError(
                f"{root} holds '{others[0]}' and was not written by `teigraph site`, so it is left as it is. "
                "Name a new or empty folder with --output."
            )
        (root / SITE_MARKER).write_text(_HEADING, encoding="utf-8")


def remove(root: Path, files: Iterable[str]) -> int:
    """With the folders that become empty. Returns the number of files."""
    removed, real_root = 0, root.resolve()
    for name in files:
        path = root / name
        if path.parent.resolve().is_relative_to(real_root) and path.is_file():
            path.unlink()
            removed += 1
            with suppress(OSError):
                for folder in Path(name).parents[:-1]:
                    (root / folder).rmdir()
    return removed


def keep_list(root: Path, files: Iterable[str]) -> None:
    marker, draft = root / SITE_MARKER, root / f"{SITE_MARKER}.new"
    content = (_HEADING + "".join(f"/{name}\n" for name in sorted(files))).encode()
    if marker.read_bytes() != content:
        draft.write_bytes(content)
        draft.replace(marker)
    for file in _lists(root)[1:]:
        file.unlink()


def _content_of(path: str) -> bytes | None:
    try:
        with open(path, "rb", buffering=0) as file:
            return file.read()
    except OSError:
        return None


class Output:
    """One process's way to write. It notes each new file first, so that a run which is cut short loses none."""

    def __init__(self, root: Path) -> None:
        self._root, self._ours = root, our_files(root)
        self._journal: TextIO | None = None
        self._tally = Tally()
        self._plain_folders = {""}
        self._new_folders: set[str] = set()

    def _may_exist(self, name: str) -> bool:
        """Makes its folder. Nothing needs looking for in one that did not exist before."""
        self._make_folder(folder := name.rpartition("/")[0])
        return folder not in self._new_folders

    def write(self, name: str, content: bytes) -> None:
        path = f"{self._root}/{name}"  # A Path for each of 100,000 files costs as much as writing them.
        is_same = self._may_exist(name) and _content_of(path) == content
        if self._must_write(name, path, len(content), is_same):
            with open(path, "wb") as file:
                file.write(content)

    def copy(self, name: str, source: Path) -> None:
        path = self._root / name
        is_same = self._may_exist(name) and path.is_file() and filecmp.cmp(source, path, shallow=False)
        if self._must_write(name, str(path), source.stat().st_size, is_same):
            shutil.copyfile(source, path)

    def _must_write(self, name: str, path: str, size: int, is_same: bool) -> bool:
        self._tally.files.add(name)
        self._tally.size += size
        if is_same:
            return False
        if self._may_exist(name) and (
            os.path.islink(path) or (name not in self._ours and os.path.exists(path))
        ):
            raise self._in_the_way(name)
        if name not in self._ours:
            self._note(name)
        self._tally.written += 1
        return True

    def _make_folder(self, name: str) -> None:
        if name not in self._plain_folders:
            self._make_folder(name.rpartition("/")[0])
            path = f"{self._root}/{name}"
            try:
                os.mkdir(path)
                self._new_folders.add(name)
            except FileExistsError:
                if os.path.islink(path) or not os.path.isdir(path):
                    raise self._in_the_way(name) from None
            self._plain_folders.add(name)

    def _in_the_way(self, name: str) -> UsageError:
        return UsageError(
            f"{self._root / name} was not written by `teigraph site`, and the site needs its place. "
            "Move it away, and run the command again."
        )

    def _note(self, name: str) -> None:
        if self._journal is None:
            file = Path(self._root, f"{SITE_MARKER}.{os.getpid()}")
            self._journal = file.open("a", buffering=1, encoding="utf-8", newline="\n")
        self._journal.write(f"/{name}\n")
        self._ours.add(name)

    def done(self) -> Tally:
        """What was written or found unchanged since the last call."""
        if self._journal:
            self._journal.close()
        tally, self._tally, self._journal = self._tally, Tally(), None
        return tally
