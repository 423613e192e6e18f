"""The store on disk: a folder for each generation, and the atomic switch between them. See docs/store.md."""

import json
import os
import re
import secrets
import shutil
import sqlite3
import time
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path

from teigraph.diagnostics.errors import TeigraphError, UsageError
from teigraph.reading.corpus import STORE_MARKER
from teigraph.store import locks
from teigraph.store.checks import LEASE_NAME, Checksum, write_checksums
from teigraph.store.manifest import MANIFEST_NAME, Manifest

FORMAT = 3
_GENERATION_NAME = re.compile(r"\d{6,}-[0-9a-f]{8}")
_PARTIAL = ".partial"


class Generation:
    """A published generation. It is not removed until `close`."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.name = folder.name
        self._lease = locks.hold_shared(folder / LEASE_NAME)
        try:
            self.manifest = Manifest.from_json((folder / MANIFEST_NAME).read_bytes())
        except (OSError, ValueError):
            self._lease.close()
            raise

    def close(self) -> None:
        self._lease.close()


def damaged(store: Path, cause: object) -> TeigraphError:
    return TeigraphError(f"{store} is damaged ({cause}). Run `teigraph build` again, or copy it anew.")


def write_atomically(path: Path, data: bytes) -> None:
    partial = path.with_name(f".{path.name}.{secrets.token_hex(4)}{_PARTIAL}")
    try:
        with partial.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        for attempts_left in reversed(range(50)):
            try:
                partial.replace(path)
                break
            except PermissionError:  # Windows refuses while a reader has the file open.
                if not attempts_left:
                    raise
                time.sleep(0.02)
    finally:
        partial.unlink(missing_ok=True)


def _sync(path: Path) -> None:
    # Windows syncs only what is open for writing, and no folder.
    if os.name != "nt" or path.is_file():
        descriptor = os.open(path, os.O_RDWR if os.name == "nt" else os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


class StoreFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self._generations = path / "generations"
        self.pointer = path / "CURRENT"

    def check_format(self) -> None:
        try:
            version = json.loads((self.path / STORE_MARKER).read_bytes())["format"]
        except (FileNotFoundError, NotADirectoryError):
            message = f"{self.path} is no teigraph store. Run `teigraph build` first, or name the store with --store."
            raise UsageError(message) from None
        except (OSError, ValueError, KeyError, TypeError):
            raise TeigraphError(
                f"{self.path / STORE_MARKER} cannot be read. Run `teigraph build` again."
            ) from None
        if version not in range(1, FORMAT + 1):
            raise TeigraphError(
                f"{self.path} has the store format {version}, and this teigraph reads formats up to {FORMAT}. "
                "Upgrade teigraph, or build into another folder."
            )

    def current_name(self) -> str:
        try:
            return self.pointer.read_text(encoding="ascii", errors="replace").strip()
        except FileNotFoundError:
            return ""

    def last_published(self) -> Path | None:
        """The current generation or, if CURRENT is damaged, the newest that was complete."""
        name = self.current_name()
        if _GENERATION_NAME.fullmatch(name) and (self._generations / name).is_dir():
            return self._generations / name
        folders = (file.parent for file in self._generations.glob(f"*/{MANIFEST_NAME}"))
        return max((folder for folder in folders if _GENERATION_NAME.fullmatch(folder.name)), default=None)

    def open_held(self, name: str) -> Generation:
        """One that is open already, in any process, so that no build removes it."""
        return Generation(self._generations / name)

    def open_current(self) -> Generation:
        self.check_format()
        name = self.current_name()
        while name:
            try:
                return Generation(self._generations / name)
            except (OSError, ValueError, sqlite3.Error) as error:
                # A build may have published, and removed this generation, just now.
                if name == (name := self.current_name()):
                    raise damaged(self.path, self._cause(name, error)) from None
        if self.last_published():
            raise damaged(self.path, "CURRENT names no generation")
        raise UsageError(
            f"{self.path} holds no graph yet. Run `teigraph build`, and mend the errors it reports."
        )

    def _cause(self, name: str, error: Exception) -> str:
        if not _GENERATION_NAME.fullmatch(name) or not (self._generations / name).is_dir():
            return "the generation that CURRENT names is missing"
        return f"{LEASE_NAME if isinstance(error, sqlite3.Error) else MANIFEST_NAME} is missing or cannot be read"

    @contextmanager
    def draft(self) -> Iterator[Path]:
        """An empty folder for the next generation. It is removed again unless it was published."""
        self._adopt()
        # A server holds the lock for a moment while it removes an old generation.
        lock = locks.try_exclusive(self.path / "build.lock", seconds=3)
        if lock is None:
            raise TeigraphError(
                f"Another build is writing to {self.path}. Wait for it to end, and try again."
            )
        try:
            self._remove_unused()
            last = self.last_published()
            number = int(last.name.partition("-")[0]) if last else 0
            folder = self._generations / f"{number + 1:06}-{secrets.token_hex(4)}"
            folder.mkdir(parents=True)
            yield folder
        finally:
            self._remove_unused()
            lock.close()

    def publish(self, folder: Path, manifest: Manifest, known: Mapping[str, Checksum]) -> None:
        """`known` has the checksums of files that were taken over unchanged."""
        locks.create_lock(folder / LEASE_NAME)
        (folder / MANIFEST_NAME).write_text(manifest.to_json(), encoding="utf-8")
        write_checksums(folder, known)
        with ThreadPoolExecutor(16) as threads:  # The file system then commits many files at once.
            list(threads.map(_sync, (*folder.rglob("*"), folder, self._generations)))
        # First, so that an earlier teigraph refuses the store and does not misread it.
        if json.loads((self.path / STORE_MARKER).read_bytes())["format"] != FORMAT:
            self._write_marker()
        write_atomically(self.pointer, folder.name.encode())
        _sync(self.path)

    def tidy(self) -> None:
        """Removes the generations that nobody reads, unless a build is running or the store is read-only."""
        with suppress(sqlite3.Error, OSError):
            if lock := locks.try_exclusive(self.path / "build.lock"):
                try:
                    self._remove_unused(only_older=True)  # A newer one may be on its way to a replica.
                finally:
                    lock.close()

    def _write_marker(self) -> None:
        write_atomically(self.path / STORE_MARKER, json.dumps({"format": FORMAT}).encode())

    def _adopt(self) -> None:
        """Takes a new folder, an empty one, or a store, even if its marker is damaged."""
        try:
            int(json.loads((self.path / STORE_MARKER).read_bytes())["format"])
        except (OSError, ValueError, KeyError, TypeError):
            foreign = [
                entry
                for entry in self.path.glob("*")
                if entry.suffix != _PARTIAL and entry.name not in (".gitignore", ".DS_Store", "lost+found")
            ]
            was_a_store = (self.path / STORE_MARKER).exists() or self.last_published()
            if self.path.is_file() or (foreign and not was_a_store):
                raise UsageError(
                    f"{self.path} holds files and is no teigraph store. Name a new or empty folder."
                ) from None
            self.path.mkdir(parents=True, exist_ok=True)
            self._write_marker()
            write_atomically(self.path / ".gitignore", b"*\n")
        self.check_format()

    def _remove_unused(self, only_older: bool = False) -> None:
        current = self.last_published()
        for folder in self._generations.glob("*"):
            if folder == current or not _GENERATION_NAME.fullmatch(folder.name):
                continue
            if only_older and current and folder > current:
                continue
            with suppress(OSError, sqlite3.Error):
                if (folder / MANIFEST_NAME).exists():
                    lease = locks.try_exclusive(folder / LEASE_NAME)
                    if lease is None:
                        continue
                    # Without its manifest, no reader can open it any more.
                    (folder / MANIFEST_NAME).unlink()
                    lease.close()
                shutil.rmtree(folder)
