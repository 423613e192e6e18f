"""A query worker: `python -m teigraph.querying.worker PARENT_PID STORE`. The pool may kill it at any moment."""

import io
import os
import pickle
import signal
import struct
import sys
import threading
import time
from collections.abc import Iterator
from typing import IO, Any, NamedTuple

import psutil
import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError
from teigraph.querying.evaluation import Evaluator, Query, write_results
from teigraph.querying.guard import check_query

LENGTH = struct.Struct("!Q")
Answer = tuple[int, str, bytes]
"""A status, and then the media type and the result, or else a message."""
_QUICK_SECONDS = 0.0007


class Limits(NamedTuple):
    """The first message to a worker. Each later one is a list of queries."""

    characters: int
    nesting: int
    services: list[str]
    result_megabytes: float


def framed(message: object) -> bytes:
    data = pickle.dumps(message)
    return LENGTH.pack(len(data)) + data


class _Bounded(io.BytesIO):
    megabytes: float

    def write(self, data: Any, /) -> int:
        if self.tell() + len(data) > self.megabytes * (1 << 20):
            remedy = "Page it with LIMIT and OFFSET, or fetch a dump from /dumps."
            raise QueryError(f"The result is larger than {self.megabytes:g} MB. {remedy}", 422)
        return io.BytesIO.write(self, data)


def _messages(stream: IO[bytes]) -> Iterator[Any]:
    while header := stream.read(LENGTH.size):
        yield pickle.loads(stream.read(LENGTH.unpack(header)[0]))


def _answer(evaluator: Evaluator, query: Query, limits: Limits) -> Answer:
    try:
        check_query(query.text, limits.characters, limits.nesting, limits.services)
        output = _Bounded()
        output.megabytes = limits.result_megabytes
        return 200, write_results(evaluator.evaluate(query), query, output), output.getvalue()
    except QueryError as error:
        return error.status, str(error), b""
    except (RuntimeError, ValueError, OSError) as error:
        return 500 if isinstance(error, OSError) else 400, f"The query failed: {error}", b""


def _end_with(parent: psutil.Process) -> None:
    """An idle worker sees its input close; one inside a query needs this."""
    try:
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(0.25)
    finally:
        os._exit(1)


def main() -> None:
    # A terminal or a service manager signals the whole group. The server decides when its workers end.
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, signal.SIG_IGN)
    threading.Thread(target=_end_with, args=(psutil.Process(int(sys.argv[1])),), daemon=True).start()
    requests, answers = _messages(sys.stdin.buffer), sys.stdout.buffer
    if (first := next(requests, None)) is None:
        return
    limits, evaluator = Limits(*first), Evaluator(ox.Store.read_only(sys.argv[2]))
    answers.write(framed(((200, "", b""), False)))
    answers.flush()
    for batch in requests:
        for fields in batch:
            start = time.perf_counter()
            answer = _answer(evaluator, Query._make(fields), limits)
            was_quick = time.perf_counter() - start < _QUICK_SECONDS
            answers.write(framed((answer, was_quick)))
            answers.flush()
            if not was_quick:
                break  # The pool shares the rest out among all workers.


if __name__ == "__main__":
    main()
