"""Against Oxigraph's and Virtuoso's servers on loopback."""

import os
import subprocess
from contextlib import contextmanager, nullcontext, suppress

import httpx
import pytest
from support.needs import program
from support.servers import free_port, mock_server, wait_for
from support.sources import poem, rows, run

from teigraph import Graph, TeigraphError, UsageError

GRAPHS = "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } FILTER STRSTARTS(STR(?g), 'http://localhost:8000/graph/') } GROUP BY ?g"


@contextmanager
def started(command, url, folder):
    def answers():
        with suppress(httpx.HTTPError):
            return httpx.get(url, trust_env=False) is not None

    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    try:
        wait_for(answers, 120)
        yield url
    finally:
        process.kill()
        process.wait()


@pytest.fixture
def oxigraph(tmp_path):
    address = f"127.0.0.1:{free_port()}"
    with started(
        [program("oxigraph"), "serve", "--location", "remote", "--bind", address],
        f"http://{address}",
        tmp_path,
    ) as url:
        yield url


@pytest.fixture
def virtuoso(tmp_path):
    address = f"127.0.0.1:{free_port()}"
    settings = f"[Database]\nDatabaseFile = remote.db\n[Parameters]\nServerPort = 127.0.0.1:{free_port()}\nDisableUnixSocket = 1\n[HTTPServer]\nServerPort = {address}\nServerThreads = 4\n"
    (tmp_path / "virtuoso.ini").write_text(settings)
    with started([program("virtuoso-t"), "+foreground"], f"http://{address}", tmp_path) as url:
        yield url


def remote_graphs(endpoint):
    answer = httpx.post(
        endpoint,
        data={"query": GRAPHS},
        headers={"accept": "application/sparql-results+json"},
        trust_env=False,
    )
    return {(row["g"]["value"], row["n"]["value"]) for row in answer.json()["results"]["bindings"]}


@pytest.mark.slow
def test_oxigraph_gets_each_graph_and_a_second_push_replaces_it(oxigraph, build):
    for author in ("<author>Ada Null</author>", ""):
        store = build({"a/1.xml": poem(author), "b/1.xml": poem("")}).store
        assert (
            run("push", f"{oxigraph}/store", "--store", store, "--chunk-megabytes", "0.001").returncode == 0
        )
        assert remote_graphs(f"{oxigraph}/query") == set(rows(store, GRAPHS))


@pytest.mark.slow
def test_virtuoso_with_credentials(virtuoso, example_store):
    command = (
        "push",
        f"{virtuoso}/sparql-graph-crud-auth",
        "--store",
        example_store,
        "--chunk-megabytes",
        "0.2",
    )
    refused = run(*command)
    assert refused.returncode == 1 and "TEIGRAPH_PUSH_USER" in refused.stderr
    for _ in range(2):
        # The account that a new Virtuoso database comes with.
        done = run(*command, env=os.environ | {"TEIGRAPH_PUSH_USER": "dba", "TEIGRAPH_PUSH_PASSWORD": "dba"})
        assert done.returncode == 0, done.stderr
        assert remote_graphs(f"{virtuoso}/sparql") == set(rows(example_store, GRAPHS))


@pytest.mark.slow
def test_digest_authentication_with_a_single_put(virtuoso, build, monkeypatch):
    """As with a store whose address tells no update endpoint."""
    store = build({"a/1.xml": poem("<author>Ada Null</author>")}).store
    monkeypatch.setenv("TEIGRAPH_PUSH_USER", "dba")
    monkeypatch.setenv("TEIGRAPH_PUSH_PASSWORD", "dba")
    monkeypatch.setattr("teigraph.exporting.push._SIBLINGS", ())
    with Graph(store) as graph:
        graph.push(f"{virtuoso}/sparql-graph-crud-auth?unused=1", chunk_megabytes=0.001)
        assert remote_graphs(f"{virtuoso}/sparql") == set(rows(store, GRAPHS))
        monkeypatch.setenv("TEIGRAPH_PUSH_PASSWORD", "mistyped")
        with pytest.raises(TeigraphError, match="status 401"):
            graph.push(f"{virtuoso}/sparql-graph-crud-auth")


@pytest.mark.slow
@pytest.mark.parametrize(("path", "asked"), [("/store", {"/store", "/query", "/update"}), ("/own", {"/own"})])
def test_the_query_string_goes_with_every_request(oxigraph, build, path, asked):
    seen = set()

    def relay(request, body):
        where, _, query = request.path.partition("?")
        own, _, rest = query.partition("&")
        seen.add((where, own))
        headers = {name: request.headers.get(name, "") for name in ("Content-Type", "Accept")}
        address = f"{oxigraph}{where.replace('/own', '/store')}?{rest}"
        answer = httpx.request(request.command, address, content=body, headers=headers, trust_env=False)
        return answer.status_code, "text/plain", answer.content

    store = build({"a/1.xml": poem("")}).store
    with mock_server(relay) as url, Graph(store) as graph:
        graph.push(f"{url}{path}?db=a%20b")
    assert seen == {(where, "db=a%20b") for where in asked}
    assert remote_graphs(f"{oxigraph}/query") == set(rows(store, GRAPHS))


def test_a_wrong_address_is_refused_and_no_message_shows_a_key(build):
    calls = []
    with (
        mock_server(lambda request, _: calls.append(request.path) or (400, "text/plain", b"No")) as url,
        Graph(build({"a/1.xml": poem("")}).store) as graph,
    ):
        for wrong in ("/store?default", "/store?a=1&graph=x:y", "/store#part", "x/store"):
            with pytest.raises(UsageError):
                graph.push(url + wrong)
        with pytest.raises(UsageError, match="each endpoint"):
            graph.push(f"{url}/store", query_url=url.replace("//", "//ada:secret@"))
        assert not calls
        with pytest.raises(TeigraphError, match="/own failed with status 400") as refusal:
            graph.push(f"{url}/own?key=secret")
        assert "secret" not in str(refusal.value)


@pytest.mark.slow
@pytest.mark.parametrize(("status", "succeeds"), [(503, True), (400, False), (204, False)])
def test_a_chunk_that_fails_is_retried_or_changes_nothing(oxigraph, build, status, succeeds):
    """With 204, the chunk is acknowledged and lost."""
    with Graph(build({"a/1.xml": poem("")}).store) as graph:
        graph.push(f"{oxigraph}/store")
    before, requests = remote_graphs(f"{oxigraph}/query"), []

    def relay(request, body):
        requests.append(len(body))
        if len(requests) == 3:
            return status, "text/plain", b""
        headers = {name: request.headers[name] for name in ("Content-Type", "Accept")}
        answer = httpx.request(
            request.command, oxigraph + request.path, content=body, headers=headers, trust_env=False
        )
        return answer.status_code, "text/plain", answer.content

    store = build({"a/1.xml": poem("<author>Ada Null</author>")}).store
    with (
        mock_server(relay) as url,
        Graph(store) as graph,
        nullcontext() if succeeds else pytest.raises(TeigraphError, match="as they were"),
    ):
        graph.push(f"{url}/store", chunk_megabytes=0.001)
    assert remote_graphs(f"{oxigraph}/query") == (set(rows(store, GRAPHS)) if succeeds else before)
    assert max(requests) < 1500
