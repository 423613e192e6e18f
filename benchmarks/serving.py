"""Query rates against other endpoints, and the time of each question and kind of page."""

import asyncio
import itertools
import socket
import statistics
import subprocess
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from urllib.parse import quote

import httpx

from benchmarks.bench import TEIGRAPH, Bench, peer, ratio, watched
from teigraph import Graph
from teigraph.querying.library import load_library

CLIENTS, SECONDS = 8, 8
POINT = "SELECT ?label WHERE {{ <{}> <http://www.w3.org/2000/01/rdf-schema#label> ?label }}"
COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"
SEARCHES = ["search", "search?q=ephrem", "search?q=so+geleret", "search?q=the", "search?kind=work"]
OTHER_PAGES = ["", "report", "queries", "dumps", "ontology", "sparql"]


@contextmanager
def running(*command: object) -> Iterator[int]:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        port = listener.getsockname()[1]
    words = [str(word).replace("PORT", str(port)) for word in command]
    with subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            while True:
                with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                if process.poll() is not None:
                    raise SystemExit(f"{words} did not start")
                time.sleep(0.2)
            yield port
        finally:
            process.terminate()


async def _rate(port: int, path: str, queries: Iterator[str], seconds: float) -> float:
    """A bare client, since a full one would take more of the processors than the servers do."""
    head = f" HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\nAccept: application/sparql-results+json\r\n\r\n"

    async def client() -> int:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        answered = 0
        while time.perf_counter() < end:
            writer.write(f"GET {path}?query={next(queries)}{head}".encode())
            headers = (await reader.readuntil(b"\r\n\r\n")).lower()
            if b"chunked" in headers:
                body = await reader.readuntil(b"0\r\n\r\n")
            else:
                body = await reader.readexactly(int(headers.partition(b"content-length:")[2].split()[0]))
            if b" 200 " not in headers[:16] or b'"value"' not in body:
                raise SystemExit(f"A wrong answer: {headers!r} {body!r}")
            answered += 1
        writer.close()
        return answered

    end = time.perf_counter() + seconds
    return sum(await asyncio.gather(*(client() for _ in range(CLIENTS)))) / seconds


def _warm_rate(port: int, path: str, queries: Iterator[str]) -> float:
    asyncio.run(_rate(port, path, queries, 2))
    return asyncio.run(_rate(port, path, queries, SECONDS))


def measure_rates(bench: Bench) -> None:
    data, store, remote = bench.exported("nt"), bench.scratch / "syriaca", bench.scratch / "oxigraph"
    with Graph(store) as graph:
        points = [
            quote(POINT.format(row["s"].value)) for row in graph.query("SELECT ?s { ?s rdfs:label [] }")
        ]

    def distinct() -> Iterator[str]:
        return (f"{point}%20%23{number}" for number, point in enumerate(itertools.cycle(points)))

    with running(*TEIGRAPH, "serve", "--store", store, "--port", "PORT") as port:
        fresh, repeated = (
            _warm_rate(port, "/sparql", q) for q in (distinct(), itertools.cycle(points[:100]))
        )
    programs = peer("rdflib-endpoint", "rdflib-endpoint[cli,web]")
    with running(
        programs / "rdflib-endpoint", "serve", "--host", "127.0.0.1", "--port", "PORT", data
    ) as port:
        theirs = _warm_rate(port, "/", distinct())
    ratio(
        "distinct, teigraph / rdflib-endpoint",
        fresh / theirs,
        "≥",
        3,
        f"{fresh:.0f} and {theirs:.0f} a second",
    )
    oxigraph = peer("oxigraph") / "oxigraph"
    watched(oxigraph, "load", "--location", remote, "--file", data)
    watched(oxigraph, "optimize", "--location", remote)
    with running(oxigraph, "serve-read-only", "--location", remote, "--bind", "127.0.0.1:PORT") as port:
        their_fresh, theirs = (
            _warm_rate(port, "/query", q) for q in (distinct(), itertools.cycle(points[:100]))
        )
    ratio(
        "distinct, teigraph / oxigraph",
        fresh / their_fresh,
        "≥",
        0.4,
        f"{fresh:.0f} and {their_fresh:.0f} a second",
    )
    ratio(
        "repeated, teigraph / oxigraph",
        repeated / theirs,
        "≥",
        1,
        f"{repeated:.0f} and {theirs:.0f} a second",
    )


def _fullest_pages(graph: Graph) -> dict[str, str]:
    """For each kind, the resource with the most to show."""
    patterns = {
        "work with most lines": "?x lrmoo:R3_is_realised_in/^dcterms:isPartOf ?y",
        "work with most expressions": "?x lrmoo:R3_is_realised_in ?y",
        "work with most variants": "?y tg:variationOf ?x",
        "person with most works": "?y rel:aut ?x",
        "editor with most files": "?y rel:edt ?x",
        "witness with most contents": "?x lrmoo:R4_embodies ?y",
        "concept with most uses": "?y dcterms:type ?x",
        "place with most mentions": "?y crm:P67_refers_to ?x . ?x a crm:E53_Place",
    }
    pages = {}
    for name, pattern in patterns.items():
        (row,) = graph.query(f"SELECT ?x {{ {pattern} }} GROUP BY ?x ORDER BY DESC(COUNT(?y)) LIMIT 1")
        pages[name] = f"resource?iri={quote(row['x'].value, safe='')}"
    return pages | {"witnesses side by side": pages["work with most lines"] + "&view=parallel"}


def measure_pages(bench: Bench) -> None:
    bench.build("all", *(path for path in sorted(bench.corpora.iterdir()) if path.is_dir()))
    config = bench.scratch / "uncached.toml"
    config.write_text("[server]\ncache_megabytes = 0\n")
    with Graph(bench.scratch / "all") as graph:
        paths = {
            f"/{p}": p for p in (*(f"queries/{name}" for name in load_library()), *SEARCHES, *OTHER_PAGES)
        }
        paths |= _fullest_pages(graph)
    with (
        running(
            *TEIGRAPH, "serve", "--config", config, "--store", bench.scratch / "all", "--port", "PORT"
        ) as port,
        httpx.Client(base_url=f"http://127.0.0.1:{port}/", timeout=120, trust_env=False) as client,
    ):

        def timed(path: str, accept: str) -> float:
            return client.get(path, headers={"accept": accept}).raise_for_status().elapsed.total_seconds()

        # In rounds, so that a slow spell of the machine does not fall on one page alone.
        counts, times = [], {name: list[float]() for name in paths}
        for _ in range(5):
            counts += [timed(f"sparql?query={quote(COUNT)}", "*/*") for _ in range(3)]
            for name, path in paths.items():
                times[name].append(timed(path, "text/html"))
    count = statistics.median(counts)
    medians = {name: statistics.median(seconds) for name, seconds in times.items()}
    for name in sorted(medians, key=medians.__getitem__, reverse=True):
        print(f"    {medians[name] / count:.2f} (first request {times[name][0] / count:.2f})  {name}")
    ratio(
        "slowest / COUNT",
        max(medians.values()) / count,
        "≤",
        2,
        f"medians of 5, uncached; COUNT {count:.2f} s",
    )
