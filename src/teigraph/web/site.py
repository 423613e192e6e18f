"""What a server holds between requests: the generation in use, its caches, and the query workers."""

import asyncio
import os
import sys
import threading
import time
from collections.abc import Awaitable, Callable, Iterable
from contextlib import nullcontext, suppress
from functools import partial
from typing import Any, TypeVar

import pyoxigraph as ox

from teigraph.diagnostics.errors import TeigraphError
from teigraph.engraving.engraver import Engraver
from teigraph.exporting.release import Release, release_of
from teigraph.harvesting.datestamps import Datestamps
from teigraph.harvesting.records import stamp_at
from teigraph.querying.evaluation import Query
from teigraph.querying.library import Question, load_library
from teigraph.querying.pool import QueryPool
from teigraph.search.findable import Findable
from teigraph.settings.model import Settings
from teigraph.store.generations import StoreFolder
from teigraph.store.kept_look import kept_look
from teigraph.store.kept_views import views_of
from teigraph.store.snapshot import Snapshot
from teigraph.store.statistics import kinds_by_corpus, namesakes_in
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.system.deadlines import stopped_by
from teigraph.views.paths import PropertyPath
from teigraph.web.cache import AnswerCache
from teigraph.web.turns import Turns

_Value = TypeVar("_Value")
_MAX_REMEMBERED = 128


class Served:
    """One generation. A request keeps the one with which it began, so no answer mixes two."""

    def __init__(self, settings: Settings, held: str = "") -> None:
        self.snapshot = Snapshot(settings.store, thorough=not held, held=held)
        self.views = views_of(self.snapshot)
        self.look = kept_look(self.snapshot.folder)
        self.graph = self.snapshot.folder / "graph"
        self.cache = AnswerCache(settings.server.cache_megabytes)
        self.datestamps = Datestamps(self.snapshot, settings.store, settings.server.replica_lag_seconds)
        self.confirmed = time.time()
        """When a request last found it to be the current one. No later generation dates from before that."""
        self.requests = 0
        self._pruned: dict[int, tuple[PropertyPath | None, PropertyPath]] = {}
        self._claimed: dict[str, bool] = {}
        self._remembered: dict[object, tuple[threading.Lock, list[Any]]] = {}
        if not held:
            # Every visitor needs these, so the first one is not made to wait for them.
            _ = self.findable, self.release, self.kind_counts, self.namesakes
            with suppress(TeigraphError):  # The library's own page tells what is wrong with it.
                self.fitting(load_library(settings.queries).values())

    def fitting(self, questions: Iterable[Question]) -> list[Question]:
        return [
            one for one in questions if self.remember(f"fits {one.needs}", partial(one.fits, self.snapshot))
        ]

    @property
    def release(self) -> Release:
        return self.remember("release", lambda: release_of(self.snapshot))

    @property
    def kind_counts(self) -> dict[str, dict[str, int]]:
        return self.remember("kinds", lambda: kinds_by_corpus(self.snapshot))

    @property
    def namesakes(self) -> dict[str, list[str]]:
        return self.remember("namesakes", lambda: namesakes_in(self.snapshot))

    @property
    def findable(self) -> Findable:
        return self.remember("findable", self._read_findable)

    def _read_findable(self) -> Findable:
        with self.snapshot.index() as db:
            return Findable(db, self.views)

    def pruned(self, path: PropertyPath) -> PropertyPath | None:
        """Most graphs use few of the properties that the views name, and a page need not look for the others."""
        entry = self._pruned.get(id(path))
        if entry is None:
            # The path is kept too, so that no other can get its id.
            entry = self._pruned[id(path)] = path.pruned(self._is_used), path
        return entry[0]

    def _is_used(self, iri: str) -> bool:
        return self.snapshot.uses(iri) or self.is_claimed(iri)

    def is_claimed(self, iri: str) -> bool:
        """Whether any claim is about a statement with this property."""
        if iri not in self._claimed:
            doubt, store = self.views.model.doubt, self.snapshot.store
            self._claimed[iri] = bool(doubt.about and doubt.role and doubt.value) and any(
                True
                for _ in store.quads_for_pattern(
                    None, ox.NamedNode(doubt.role), ox.NamedNode(iri), DEFAULT_GRAPH
                )
            )
        return self._claimed[iri]

    def remember(self, key: object, compute: Callable[[], _Value]) -> _Value:
        """Computes a value once, even if many ask at the same moment."""
        if len(self._remembered) > _MAX_REMEMBERED:
            # Keys with parts depend on the request; plain ones are few, and dear to compute.
            self._remembered = {k: v for k, v in self._remembered.copy().items() if isinstance(k, str)}
        lock, holder = self._remembered.setdefault(key, (threading.Lock(), []))
        # What a generation needs only once is finished even if its request is refused, so that the next one succeeds.
        with lock, stopped_by(None) if isinstance(key, str) else nullcontext():
            if not holder:
                holder.append(compute())
        value: _Value = holder[0]
        return value


class Site:
    def __init__(self, settings: Settings, held: str = "") -> None:
        """Raises TeigraphError if there is no store to serve.

        `held` names a generation that is open already, and is only to be read.
        """
        library = load_library(settings.queries)
        self.settings = settings
        self.pool = QueryPool(settings.server)
        self.turns = Turns(settings.server, settings.server.workers)
        self.reconciling = Turns(settings.server, 1)
        """Batches take turns in one thread of their own. However many there are, they leave the others free."""
        self.engraver = Engraver(settings.server.query_seconds, settings.server.worker_megabytes)
        self._folder = StoreFolder(settings.store)
        self._pointer = str(self._folder.pointer)
        self._stamp = self._read_stamp()
        self.current = Served(settings, held)
        for question in library.values():
            question.check_kinds(self.current.snapshot)
        if not held:
            self.current.datestamps.begin(stamp_at(time.time()), None)
        self._retired: list[Served] = []
        self._switching = asyncio.Lock()
        self.refusal = ""
        """Why the store's current generation is not the one that is served."""

    def _read_stamp(self) -> tuple[int, int]:
        try:
            status = os.stat(self._pointer)  # noqa: PTH116 (on the path of every request)
        except OSError:
            return 0, 0
        return status.st_ino, status.st_mtime_ns

    async def latest(self) -> Served:
        while self._read_stamp() != self._stamp:
            async with self._switching:
                if (stamp := self._read_stamp()) != self._stamp:
                    await self._switch()
                    self._stamp = stamp
        self.current.confirmed = time.time()
        return self.current

    async def _switch(self) -> None:
        try:
            following = await asyncio.to_thread(Served, self.settings)
        except TeigraphError as error:
            if self.refusal != str(error):
                print(f"error: {error} The graph of before is still served.", file=sys.stderr, flush=True)
            self.refusal = str(error)
        else:
            self.refusal = ""
            following.datestamps.begin(stamp_at(time.time()), self.current.datestamps)
            self._retired.append(self.current)
            self.current = following

    def _seems_whole(self) -> bool:
        try:
            Snapshot(self.settings.store).close()
        except TeigraphError:
            return False
        return True

    async def keep_house(self) -> None:
        """Runs until cancelled: lets go of each old generation once no request uses it."""
        while True:
            await asyncio.sleep(0.5)
            await self.latest()
            is_worth_a_try = await asyncio.to_thread(self._seems_whole) if self.refusal else False
            if is_worth_a_try:  # A copy may be complete by now.
                async with self._switching:
                    await self._switch()
                await asyncio.sleep(5 if self.refusal else 0)
            if unused := [served for served in self._retired if not served.requests]:
                self._retired = [served for served in self._retired if served.requests]
                await self.pool.retire(self.current.graph)
                for served in unused:
                    served.snapshot.close()
                await asyncio.to_thread(self._folder.tidy)

    async def answer(
        self, served: Served, query: Query, client_gone: Callable[[], Awaitable[object]]
    ) -> tuple[str, bytes]:
        """The media type and the whole result. Raises QueryError."""
        result: tuple[str, bytes] | None = served.cache.get(query)
        if result is None:
            result = await self.pool.run(served.graph, query, client_gone)
            served.cache.put(query, query, result, len(result[1]))
        return result

    async def close(self) -> None:
        await self.pool.retire(None)
        self.engraver.close()
        for served in (*self._retired, self.current):
            served.snapshot.close()
