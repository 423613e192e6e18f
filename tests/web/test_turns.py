"""Pages and searches have the limits of queries."""

import asyncio
import threading
from types import SimpleNamespace

import pytest
from support.servers import serving

from teigraph.diagnostics.errors import QueryError
from teigraph.settings.model import ServerSettings
from teigraph.store.snapshot import Snapshot
from teigraph.web.client_request import ClientRequest
from teigraph.web.turns import Turns

ENDLESS_SQL = "WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n) SELECT count(*) FROM n"


def request_of(address, leaves=None):
    async def receive():
        await (leaves or asyncio.Event()).wait()
        return {"type": "http.disconnect"}

    scope = {"method": "GET", "headers": [], "query_string": b"", "client": (address, 1)}
    return ClientRequest(scope, receive, "")


def read_the_graph(snapshot):
    while True:
        next(snapshot.store.quads_for_pattern(None, None, None))


def read_the_index(snapshot):
    with snapshot.index() as db:
        db.execute(ENDLESS_SQL).fetchall()


@pytest.mark.parametrize("endless", [read_the_graph, read_the_index])
@pytest.mark.parametrize(("seconds", "status"), [(0.1, 504), (60, 499)])
def test_work_ends_at_its_deadline_or_when_its_client_leaves(example_store, endless, seconds, status):
    snapshot, use = Snapshot(example_store), SimpleNamespace(requests=0)

    async def ask():
        turns, leaves = Turns(ServerSettings(query_seconds=seconds), 1), asyncio.Event()
        if status == 499:
            leaves.set()
        with pytest.raises(QueryError) as refusal:
            await turns.take(request_of("a", leaves), lambda: endless(snapshot), use)
        assert refusal.value.status == status
        async with asyncio.timeout(30):
            while use.requests:
                await asyncio.sleep(0.01)

    asyncio.run(ask())
    snapshot.close()


def test_one_client_holds_up_no_other_and_a_full_queue_is_refused():
    async def ask():
        turns, gate, use = (
            Turns(ServerSettings(queue_length=2), 2),
            threading.Event(),
            SimpleNamespace(requests=0),
        )

        def slow():
            return asyncio.ensure_future(turns.take(request_of("a"), gate.wait, use))

        waiting = [slow() for _ in range(3)]
        await asyncio.sleep(0)
        try:
            assert await turns.take(request_of("b"), lambda: "answered", use) == "answered"
            waiting.append(slow())
            with pytest.raises(QueryError, match="too many requests"):
                await slow()
        finally:
            gate.set()
        assert await asyncio.gather(*waiting) == [True] * 4

    asyncio.run(ask())


@pytest.mark.slow
def test_a_page_past_the_limit_is_refused_whole(example_store):
    with serving(example_store, query_seconds=1e-6) as server:
        for path in (
            "search?q=saba",
            "search?q=saba&format=json",
            "report",
            "oai?verb=Identify",
            "reconcile",
        ):
            answers = [server.get(path) for _ in range(5)]
            refusal = next(answer for answer in answers if answer.status_code != 200)
            # Work that was stopped may still hold the threads.
            assert {504: "was stopped", 503: "did not become free"}[refusal.status_code] in refusal.text
        assert server.get("health").status_code == server.get("static/site.css").status_code == 200
        assert "Traceback" not in server.log()
