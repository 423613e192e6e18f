"""Quick queries share a worker, and none of them may suffer for a slow one among them."""

import asyncio
import json

import pytest

from teigraph.diagnostics.errors import QueryError
from teigraph.querying.evaluation import Query
from teigraph.querying.pool import QueryPool
from teigraph.settings.model import ServerSettings
from teigraph.store.snapshot import Snapshot

ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"
SLOW = "SELECT (COUNT(*) * 0 - 1 AS ?n) { ?a ?b ?c . ?d tg:siglum ?f }"


@pytest.mark.parametrize("workers", [1, 2])
@pytest.mark.parametrize(
    ("odd", "outcome"), [(ENDLESS, 504), (SLOW, "-1"), ("SELECT", 400), ("ASK {}", None)]
)
def test_each_query_of_a_batch_gets_its_own_answer(example_store, workers, odd, outcome):
    snapshot = Snapshot(example_store)
    graph, pool = snapshot.folder / "graph", QueryPool(ServerSettings(workers=workers, query_seconds=1.5))

    async def ask(text):
        try:
            _, body = await pool.run(graph, Query(text, snapshot.base), asyncio.Event().wait)
        except QueryError as error:
            return error.status
        return json.loads(body)["results"]["bindings"][0]["n"]["value"]

    async def main():
        texts = [f"SELECT ({number} AS ?n) {{}}" for number in range(8)]
        for text in texts:
            await ask(text)
        tasks = [asyncio.create_task(ask(text)) for text in (*texts[:4], odd, *texts[4:])]
        unusual = tasks.pop(4)
        if outcome is None:
            await asyncio.sleep(0)
            await asyncio.sleep(0)
            unusual.cancel()
        try:
            assert await asyncio.gather(*tasks) == list(map(str, range(8)))
            assert outcome is None or await unusual == outcome
            assert (await ask(texts[7]), pool.admitted) == ("7", 0)
        finally:
            await asyncio.wait([unusual])
            await pool.retire(None)

    asyncio.run(main())
    snapshot.close()
