"""Holds the work that the server does in its own threads to the limits of time and queue that queries have."""

import asyncio
from collections import Counter
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from threading import Event
from typing import Any, Protocol, TypeVar

from teigraph.diagnostics.errors import QueryError
from teigraph.settings.model import ServerSettings
from teigraph.system.deadlines import stopped_by
from teigraph.web.client_request import ClientRequest

_Result = TypeVar("_Result")
# Most work ends before it is worth listening whether its client has left.
_QUICK_SECONDS = 0.05


class Use(Protocol):
    requests: int


class Turns:
    """A thread that becomes free goes to the client who has the fewest, and no client gets them all."""

    def __init__(self, settings: ServerSettings, threads: int) -> None:
        self._settings, self._size = settings, threads
        self._threads = ThreadPoolExecutor(threads, "page")
        self._running: Counter[str] = Counter()
        self._waiting: dict[asyncio.Future[None], str] = {}

    async def take(self, request: ClientRequest, work: Callable[[], _Result], use: Use) -> _Result:
        """Raises QueryError. The work is then stopped when it next reads the store, and ends its `use` of that."""
        if self._running.total() + len(self._waiting) >= self._size + self._settings.queue_length:
            raise QueryError("The server has too many requests to answer. Try again in a few seconds.", 503)
        client, loop, ended = (request.scope.get("client") or ("",))[0], asyncio.get_running_loop(), Event()
        seconds, turn = self._settings.query_seconds, loop.create_future()
        self._waiting[turn] = client
        self._dispatch()
        try:
            if not await _is_done_within(turn, 2 * seconds, request):
                raise QueryError("The server did not become free in time. Try again in a few seconds.", 503)
        except BaseException:
            if self._waiting.pop(turn, None) is None:
                self._release(client)
            raise

        def stoppable() -> _Result:
            with stopped_by(ended):
                return work()

        def finish(result: asyncio.Future[_Result]) -> None:
            use.requests -= 1
            self._release(client)
            result.exception()  # That of stopped work is of no interest, and asyncio would log it.

        use.requests += 1
        result = loop.run_in_executor(self._threads, stoppable)
        result.add_done_callback(finish)
        try:
            if await _is_done_within(result, seconds, request):
                return result.result()
        finally:
            ended.set()
        message = (
            f"The answer took longer than {seconds:g} s, and was stopped. Ask for less, or try again later."
        )
        raise QueryError(message, 504)

    def _release(self, client: str) -> None:
        self._running -= Counter([client])
        self._dispatch()

    def _dispatch(self) -> None:
        while self._waiting and self._running.total() < self._size:
            turn, client = min(self._waiting.items(), key=lambda entry: self._running[entry[1]])
            if self._running[client] >= max(1, self._size - 1):
                return
            del self._waiting[turn]
            self._running[client] += 1
            turn.set_result(None)


async def _is_done_within(future: asyncio.Future[Any], seconds: float, request: ClientRequest) -> bool:
    if not future.done():
        await asyncio.wait([future], timeout=min(seconds, _QUICK_SECONDS))
    if not future.done() and seconds > _QUICK_SECONDS:
        gone = asyncio.ensure_future(request.client_gone())
        try:
            await asyncio.wait(
                [future, gone], timeout=seconds - _QUICK_SECONDS, return_when=asyncio.FIRST_COMPLETED
            )
        finally:
            gone.cancel()
        if gone.done() and not future.done():
            raise QueryError("The client has gone.", 499)
    return future.done()
