"""Query workers in processes of their own, so that any query can be stopped and none can stop the server."""

import asyncio
import time
from collections import deque
from collections.abc import Awaitable, Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from teigraph.diagnostics.errors import QueryError
from teigraph.querying.evaluation import Query
from teigraph.querying.process import WorkerProcess
from teigraph.querying.worker import Answer, Limits
from teigraph.settings.model import ServerSettings

_CHECK_SECONDS = 0.01
_WORTH_A_WORKER, _MAX_BATCH = 4, 16
_UNWANTED_SECONDS = 0.1
_START_SECONDS = 60
_CRASHED = "The query crashed its worker. Simplify it: shorten long chains of operators."


@dataclass(slots=True, eq=False)
class _Job:
    graph: Path
    query: Query
    client_gone: Callable[[], Awaitable[object]]
    answer: asyncio.Future[Answer]
    since: float
    """When it began to wait or, once it runs, to run."""
    worker: WorkerProcess | None = None
    """The one that runs it."""
    listening: asyncio.Future[object] | None = None
    """Waits for the client to leave. Most queries end before that is worth it."""

    def end(self, status: int, text: str, body: bytes = b"") -> None:
        if not self.answer.done():
            self.answer.set_result((status, text, body))


class QueryPool:
    """One timer holds all queries to their limits, so that a quick query needs no task or timer of its own.

    Waking a worker costs more than a quick query does. So while queries are quick, those that arrive together
    go to one worker as a batch. As soon as one of them is slow, those behind it return to the queue.
    """

    def __init__(self, settings: ServerSettings) -> None:
        self._settings = settings
        self._limits = Limits(
            settings.query_characters,
            settings.query_nesting,
            settings.allowed_services,
            settings.result_megabytes,
        )
        self._waiting: deque[_Job] = deque()
        self._running: dict[WorkerProcess, _Job] = {}
        self._behind: dict[WorkerProcess, deque[_Job]] = {}
        """The rest of each worker's batch."""
        self._are_quick = self._has_slow = self._will_dispatch = False
        self._idle: list[WorkerProcess] = []
        self._alive: set[WorkerProcess] = set()
        """Also those that were stopped and have not ended yet."""
        self._timer: asyncio.TimerHandle | None = None
        self.admitted = 0
        """The queries that are running or waiting."""

    async def run(
        self, graph: Path, query: Query, client_gone: Callable[[], Awaitable[object]]
    ) -> tuple[str, bytes]:
        """The media type and the whole result. Raises QueryError."""
        if self.admitted >= self._settings.workers + self._settings.queue_length:
            raise QueryError("The server has too many queries to answer. Try again in a few seconds.", 503)
        loop = asyncio.get_running_loop()
        job = _Job(graph, query, client_gone, loop.create_future(), time.monotonic())
        self.admitted += 1
        try:
            self._waiting.append(job)
            if not self._will_dispatch:
                self._will_dispatch = True
                loop.call_soon(self._dispatch)
            self._timer = self._timer or loop.call_later(_CHECK_SECONDS, self._check)
            status, text, body = await job.answer
        finally:
            self.admitted -= 1
            self._withdraw(job)
        if status != 200:
            raise QueryError(text, status)
        return text, body

    def _withdraw(self, job: _Job) -> None:
        if job.listening:
            job.listening.cancel()
        if job.worker is None:
            with suppress(ValueError):  # In a batch it stays until its turn.
                self._waiting.remove(job)
        elif self._running.get(job.worker) is job:
            self._drop(job.worker)

    def _drop(self, worker: WorkerProcess) -> None:
        del self._running[worker]
        worker.stop()
        self._requeue(self._behind.pop(worker, ()))

    def _requeue(self, jobs: Sequence[_Job]) -> None:
        self._are_quick = False
        self._waiting.extendleft(job for job in reversed(jobs) if not job.answer.done())
        self._dispatch()

    def _dispatch(self) -> None:
        self._will_dispatch, waiting = False, self._waiting
        while waiting and len(self._running) < self._settings.workers:
            if self._are_quick and self._running and len(waiting) < _WORTH_A_WORKER:
                return  # A busy one will be free before another has woken.
            job = waiting.popleft()
            worker = self._worker_for(job.graph)
            self._begin(job, worker)
            if not worker.is_ready:
                self._are_quick = False
                continue
            rest = self._behind[worker] = deque()
            while self._are_quick and waiting and waiting[0].graph is job.graph and len(rest) < _MAX_BATCH:
                rest.append(waiting.popleft())
            worker.send([job.query, *[other.query for other in rest]])

    def _begin(self, job: _Job, worker: WorkerProcess) -> None:
        self._running[worker], job.worker, job.since = job, worker, time.monotonic()

    def _worker_for(self, graph: Path) -> WorkerProcess:
        for worker in reversed(self._idle):
            if worker.graph is graph or worker.graph == graph:
                self._idle.remove(worker)
                return worker
        if self._idle:
            self._idle.pop(0).stop()
        worker = WorkerProcess(graph, self._limits, self._answered, self._ended)
        self._alive.add(worker)
        return worker

    def _answered(self, worker: WorkerProcess, answer: Answer, was_quick: bool) -> None:
        job = self._running.pop(worker)
        if not worker.is_ready:
            worker.is_ready = True
            self._begin(job, worker)
            worker.send([job.query])
            return
        job.end(*answer)
        if was_quick and (following := self._behind.get(worker)):
            self._begin(following.popleft(), worker)
            return
        rest = self._behind.pop(worker, ())
        # Memory that a worker keeps would count against the next query.
        is_long = time.monotonic() - job.since > _CHECK_SECONDS
        if is_long and worker.megabytes() >= self._settings.worker_megabytes / 2:
            worker.stop()
        else:
            self._idle.append(worker)
        if was_quick:
            self._are_quick = not self._has_slow
            self._dispatch()
        else:
            self._requeue(rest)

    def _ended(self, worker: WorkerProcess) -> None:
        self._alive.discard(worker)
        if worker in self._idle:
            self._idle.remove(worker)
        elif job := self._running.get(worker):
            job.end(500, _CRASHED)
            self._drop(worker)

    def _check(self) -> None:
        now, jobs = time.monotonic(), (*self._running.values(), *self._waiting)
        self._timer = asyncio.get_running_loop().call_later(_CHECK_SECONDS, self._check) if jobs else None
        old = [job for job in jobs if now - job.since >= _CHECK_SECONDS]
        self._has_slow = any(job.worker for job in old)
        for job in old:
            if job.worker:
                self._free_those_behind(job.worker)
            if not job.answer.done():
                job.listening = job.listening or asyncio.ensure_future(job.client_gone())
                if refusal := self._refusal(job, now - job.since):
                    job.end(*refusal)
            elif job.worker and now - job.since > _UNWANTED_SECONDS:
                self._drop(job.worker)

    def _free_those_behind(self, worker: WorkerProcess) -> None:
        """If the worker only lacked a processor it will still run them, so copies stay that nobody waits for."""
        rest = self._behind.get(worker, ())
        unwanted: asyncio.Future[Answer] = asyncio.Future()
        unwanted.cancel()
        self._behind[worker] = deque(replace(job, answer=unwanted, listening=None) for job in rest)
        self._requeue(rest)

    def _refusal(self, job: _Job, seconds: float) -> tuple[int, str] | None:
        allowed, megabytes = self._settings.query_seconds, self._settings.worker_megabytes
        if job.listening and job.listening.done():
            return 499, "The client has gone."
        if job.worker is None or not job.worker.is_ready:
            late = seconds > (_START_SECONDS if job.worker else allowed * 2)
            return (503, "No worker became free in time. Try again in a few seconds.") if late else None
        if seconds > allowed:
            return 504, f"The query ran longer than {allowed:g} s, and was stopped. Narrow it."
        if job.worker.megabytes() > megabytes:
            return 422, f"The query needed over {megabytes} MB, and was stopped. Narrow it."
        return None

    async def retire(self, keep: Path | None) -> None:
        """Stops the idle workers of every generation but one, and waits until they have let go of it."""
        for worker in self._idle:
            if worker.graph != keep:
                worker.stop()
        self._idle = [worker for worker in self._idle if worker.graph == keep]
        if ending := self._alive - {*self._idle, *self._running}:
            await asyncio.wait([worker.life for worker in ending])
