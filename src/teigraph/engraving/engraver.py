"""Hands music to the worker, one page at a time, and remembers what came back."""

import pickle
import subprocess
import sys
import threading
from collections import OrderedDict
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from typing import NamedTuple

from teigraph.diagnostics.errors import QueryError

_MAX_KEPT_BYTES, _ENTRY_BYTES = 64 << 20, 2000
_MAX_WAITING = 256
_Key = tuple[str, int]


class Engraved(NamedTuple):
    pages: int
    """0 if Verovio has failed on the music."""
    image: bytes
    """SVG in which nothing can act. Empty for a page past the last."""


@cache
def has_verovio() -> bool:
    return find_spec("verovio") is not None


class Engraver:
    """Verovio is native code, and may crash or hang. That ends the worker, and the next page gets a new one."""

    def __init__(self, seconds: float, megabytes: int) -> None:
        self._command = [
            sys.executable,
            "-P",
            "-m",
            "teigraph.engraving.worker",
            str(seconds),
            str(megabytes),
        ]
        self._worker: subprocess.Popen[bytes] | None = None
        self._turns, self._lock = ThreadPoolExecutor(1), threading.Lock()
        self._waiting: dict[_Key, Future[Engraved]] = {}
        self._kept: OrderedDict[_Key, Future[Engraved]] = OrderedDict()
        self._size = 0

    def engrave(self, digest: str, page: int, music: bytes) -> Future[Engraved]:
        """Raises QueryError if too many are waiting."""
        key = (digest, page)
        with self._lock:
            if key in self._kept:
                self._kept.move_to_end(key)
                return self._kept[key]
            if key not in self._waiting:
                if len(self._waiting) >= _MAX_WAITING:
                    raise QueryError("Too much music is waiting to be engraved. Try again soon.", 503)
                self._waiting[key] = self._turns.submit(self._in_turn, key, music)
            return self._waiting[key]

    def _in_turn(self, key: _Key, music: bytes) -> Engraved:
        engraved = self._ask(music, key[1])
        with self._lock:
            while self._size > _MAX_KEPT_BYTES:
                self._size -= _ENTRY_BYTES + len(self._kept.popitem(last=False)[1].result().image)
            # A failure is kept too, so that music which hangs takes its time only once.
            self._kept[key] = self._waiting.pop(key)
            self._size += _ENTRY_BYTES + len(engraved.image)
        return engraved

    def _ask(self, music: bytes, page: int) -> Engraved:
        try:
            if not self._worker or self._worker.poll() is not None:
                self._end_worker()
                self._worker = subprocess.Popen(
                    self._command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
                )
            requests, answers = self._worker.stdin, self._worker.stdout
            assert requests and answers
            pickle.dump((music, page), requests)
            requests.flush()
            return Engraved(*pickle.load(answers))
        except (OSError, EOFError, pickle.UnpicklingError):
            self._end_worker()
            return Engraved(0, b"")

    def _end_worker(self) -> None:
        if worker := self._worker:
            self._worker = None
            with suppress(OSError), worker:
                worker.kill()

    def close(self) -> None:
        self._turns.shutdown(wait=False, cancel_futures=True)
        if worker := self._worker:
            worker.kill()
        self._turns.shutdown()
        self._end_worker()
