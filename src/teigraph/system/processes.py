"""Runs tasks in this process, or in a pool of spawned ones when there is enough to do."""

import atexit
import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any, Protocol, TypeVar

from teigraph.diagnostics.errors import TeigraphError

_Result = TypeVar("_Result")
_tasks: object = None


class _Closable(Protocol):
    def close(self) -> None: ...


def _start(make: Callable[[], object]) -> None:
    global _tasks
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    # Tasks make millions of short-lived tuples and few cycles.
    gc.set_threshold(200_000, 20, 100)
    # Its results have been sent by then, and freeing its memory piece by piece would keep the parent waiting.
    atexit.register(os._exit, 0)
    _tasks = make()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _call(task: Callable[..., _Result], *arguments: Any) -> _Result:
    return task(_tasks, *arguments)


@contextmanager
def _without_interrupts() -> Iterator[None]:
    """A process that starts meanwhile inherits this, or Ctrl+C would make it print a traceback while it imports."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _processors() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Processes:
    def __init__(self, jobs: int, tasks: _Closable, make: Callable[[], object]) -> None:
        """`tasks` serves this process, and `make` gives each other one its own. 0 jobs is one for each processor."""
        self._tasks, self._make = tasks, make
        self._jobs = jobs or min(_processors(), 32)
        self._pool: ProcessPoolExecutor | None = None

    def map(
        self, task: Callable[..., _Result], calls: Iterable[tuple[Any, ...]], large: bool
    ) -> Iterator[_Result]:
        """`task` is a method of the tasks. Few results wait at a time, which bounds the memory."""
        if self._pool is None and (self._jobs == 1 or not large):
            yield from (task(self._tasks, *arguments) for arguments in calls)
            return
        context = multiprocessing.get_context("spawn")
        self._pool = self._pool or ProcessPoolExecutor(self._jobs, context, _start, (self._make,))
        waiting: deque[Future[_Result]] = deque()
        try:
            for arguments in calls:
                with _without_interrupts():
                    waiting.append(self._pool.submit(_call, task, *arguments))
                if len(waiting) > 3 * self._jobs:
                    yield waiting.popleft().result()
            while waiting:
                yield waiting.popleft().result()
        except BrokenProcessPool:
            raise TeigraphError(
                "A worker process ended early, perhaps for lack of memory. Try --jobs 1. "
                'A script that builds with several jobs must do so under `if __name__ == "__main__":`.'
            ) from None

    def close(self) -> None:
        self._tasks.close()
        if self._pool:
            self._pool.shutdown(cancel_futures=True)
            self._pool = None
