import shutil
import threading
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest
from support.servers import serving, wait_for
from support.sources import poem, write

TITLES = "SELECT DISTINCT ?title { ?f dcterms:title ?title }"


def edition(number):
    return {f"c/{name}.xml": poem("", f"Edition {number}") for name in "abc"}


@pytest.mark.slow
def test_two_replicas_follow_rebuilds_under_load(build):
    store, stop = build(edition(0)).store, threading.Event()

    def client(server):
        seen = []
        for number in count():
            (row,) = server.select(f"{TITLES} # {number}")
            seen.append(row["title"])
            hits = server.get("search?q=edition&format=json").json()["results"]
            assert len({hit["label"] for hit in hits}) == 1
            if stop.is_set():
                return seen
        return None

    with serving(store) as one, serving(store) as other, ThreadPoolExecutor() as threads:
        clients = [threads.submit(client, server) for server in (one, other, one, other)]
        try:
            for number in (1, 2, 3):
                assert build(edition(number)).report.published
                assert one.select(TITLES) == other.select(TITLES) == [{"title": f"Edition {number}"}]
        finally:
            stop.set()
        for seen in (future.result() for future in clients):
            assert seen == sorted(seen) and len(set(seen)) > 1
        wait_for(lambda: len(list((store / "generations").iterdir())) == 1)


@pytest.mark.slow
def test_watch_outlasts_a_faulty_edit(tmp_path):
    write(tmp_path, edition(0))
    with serving(tmp_path / "store", tmp_path / "c", "--watch") as server:
        write(tmp_path, {"c/a.xml": "<TEI>"})
        wait_for(lambda: "Nothing was published" in server.log())
        assert server.select(TITLES) == [{"title": "Edition 0"}]
        write(tmp_path, edition(1))
        wait_for(lambda: server.select(TITLES) == [{"title": "Edition 1"}])


def test_a_replica_follows_a_copied_generation(build, tmp_path):
    store = build(edition(0)).store
    replica = shutil.copytree(store, tmp_path / "replica")
    with serving(replica) as server:
        build(edition(1))
        shutil.copytree(store / "generations", replica / "generations", dirs_exist_ok=True)
        shutil.copy(store / "CURRENT", tmp_path / "next")
        (tmp_path / "next").replace(replica / "CURRENT")
        assert server.select(TITLES) == [{"title": "Edition 1"}]
