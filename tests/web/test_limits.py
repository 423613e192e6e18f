"""No query takes the server down."""

import signal
import socket
import time
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import quote

import psutil
import pytest
from support.needs import posix_only
from support.servers import mock_endpoint, serving, wait_for

from teigraph.querying.evaluation import Query
from teigraph.web.cache import AnswerCache

ENDLESS = "SELECT (COUNT(*) AS ?n) { ?a ?b ?c . ?d ?e ?f . ?g ?h ?i . ?j ?k ?l }"


def workers(server):
    return [
        child
        for child in psutil.Process(server.process.pid).children()
        if child.status() != psutil.STATUS_ZOMBIE
    ]


def running(server):
    return server.get("health").json()["queries"]


def alive(process):
    return process.is_running() and process.status() != psutil.STATUS_ZOMBIE


def endless_request(server):
    client = socket.create_connection((server.base_url.host, server.base_url.port))
    client.sendall(f"GET /sparql?query={quote(ENDLESS)} HTTP/1.1\r\nHost: x\r\n\r\n".encode())
    return client


@pytest.mark.slow
@pytest.mark.parametrize(
    ("limits", "query", "status", "said"),
    [
        ({"query_seconds": 1}, ENDLESS, 504, "longer than 1 s"),
        ({"worker_megabytes": 150}, "SELECT * { ?a ?b ?c . ?d ?e ?f } ORDER BY ?c ?f", 422, "over 150 MB"),
        ({"result_megabytes": 0.1}, "SELECT * { ?s ?p ?o }", 422, "larger than 0.1 MB"),
        ({"result_megabytes": 0.1}, "CONSTRUCT WHERE { ?s ?p ?o }", 422, "larger than 0.1 MB"),
    ],
)
def test_an_overrun_is_an_error_and_the_next_query_is_answered(example_store, limits, query, status, said):
    with serving(example_store, workers=1, **limits) as server:
        answer = server.sparql(query)
        assert answer.status_code == status and said in answer.text
        assert server.sparql("ASK {}").json()["boolean"]
        assert len(workers(server)) == 1


@pytest.mark.slow
def test_a_crashed_worker_is_replaced_while_others_answer(example_store):
    with serving(example_store, workers=2) as server, ThreadPoolExecutor() as threads:
        slow = threads.submit(server.sparql, ENDLESS)
        (busy,) = wait_for(lambda: workers(server))
        assert server.sparql("ASK {}").json()["boolean"]
        busy.kill()
        assert slow.result().status_code == 500
        assert server.sparql("ASK { ?s ?p ?o }").json()["boolean"]


@pytest.mark.slow
def test_overload_and_a_client_that_leaves(example_store):
    with serving(example_store, workers=1, queue_length=1) as server:
        with endless_request(server), endless_request(server):
            wait_for(lambda: running(server) == 2)
            (busy,) = wait_for(lambda: workers(server))
            answer = server.sparql("ASK {}")
            assert (answer.status_code, answer.headers["retry-after"]) == (503, "5")
            assert server.get("search?q=saba").status_code == 200
        wait_for(lambda: not running(server) and not alive(busy), 20)
        assert server.sparql("ASK {}").json()["boolean"]


@pytest.mark.slow
@pytest.mark.parametrize("ending", ["kill", "terminate"])
def test_workers_end_with_their_parent(example_store, ending):
    with serving(example_store) as server:
        assert server.sparql("ASK {}").status_code == 200
        with endless_request(server):
            wait_for(lambda: running(server))
            children = workers(server)
            if ending == "kill":
                server.process.kill()
        getattr(server.process, ending)()
        assert server.process.wait(30) == 0 or ending == "kill"
        assert children
        wait_for(lambda: not any(map(alive, children)), 20)
        assert '"POST /sparql" 200' in server.log()


def test_service_needs_the_allow_list(site, example_store):
    with mock_endpoint() as (url, calls):
        query = f"SELECT ?remote {{ SERVICE <{url}> {{ ?s ?p ?remote }} }}"
        assert (site.sparql(query).status_code, calls) == (403, [])
        with serving(example_store, allowed_services=[url]) as server:
            assert server.select(query) == [{"remote": "yes"}]


def test_the_cache_is_bounded_and_keeps_what_is_in_use():
    cache, queries = AnswerCache(1), [Query(f"ASK {{}} # {n}", "") for n in range(100)]
    for query in queries:
        cache.put(query, query, "an answer", 50_000)
        assert cache.get(queries[0])
    assert cache.size <= 1 << 20
    assert cache.get(queries[1]) is None


@pytest.mark.slow
@posix_only
def test_a_second_ctrl_c_ends_it_without_a_traceback(example_store):
    with serving(example_store) as server:
        assert server.sparql("ASK {}").status_code == 200
        for _ in range(2):
            server.process.send_signal(signal.SIGINT)
            time.sleep(0.03)  # Two signals at the same moment count as one.
        server.process.wait(30)
        assert "Traceback" not in server.log()


@pytest.mark.slow
@posix_only
@pytest.mark.parametrize("signals", [[signal.SIGTERM], [signal.SIGINT, signal.SIGINT]])
def test_requests_that_outlast_the_server_are_told_so(example_store, signals):
    with serving(example_store) as server:
        assert server.sparql("ASK {}").status_code == 200
        with endless_request(server) as query, socket.create_connection(query.getpeername()) as upload:
            upload.sendall(
                b"POST /reconcile HTTP/1.1\r\nHost: x\r\nContent-Length: 99\r\nExpect: 100-continue\r\n\r\n"
            )
            assert upload.recv(100).startswith(b"HTTP/1.1 100")
            wait_for(lambda: running(server))
            family = [server.process, *workers(server)]
            for number in signals:
                for process in family:  # As systemd and a terminal do.
                    process.send_signal(number)
                time.sleep(0.3)
            for client in (query, upload):
                assert client.makefile("rb").readline().startswith(b"HTTP/1.1 503")
        server.process.wait(30)
