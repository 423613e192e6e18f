"""The first requests to a server of many letters, against counting its triples and against a tenth of the letters."""

import re
import statistics
import time
from itertools import cycle
from pathlib import Path
from urllib.parse import quote

import httpx

from benchmarks.bench import TEIGRAPH, Bench, ratio
from benchmarks.serving import COUNT, running
from teigraph import Graph

SIZES, STARTS = (1_500, 15_000), 3
_OWN_ID = re.compile(rb'(<TEI [^>]*xml:id="|hdl\.handle\.net/21\.11115/|<msIdentifier>.*?<idno>)', re.DOTALL)
_BUSIEST = "SELECT ?x { ?x a crm:E21_Person . ?y ?p ?x } GROUP BY ?x ORDER BY DESC(COUNT(*)) LIMIT 1"


def store_of(bench: Bench, count: int) -> Path:
    """Each copy of a letter has its own id, handle and shelfmark. The register is the same for all."""
    source, folder = bench.corpora.parent / "projects/thun/sources", bench.kept / str(count)
    if not (folder / "store").exists():
        files = {f"indices/{path.name}": path.read_bytes() for path in source.glob("indices/*.xml")}
        letters = sorted(source.glob("editions/*.xml"))
        for number, path in zip(range(count), cycle(letters)):
            mark = f"c{number // len(letters)}-"
            files[f"editions/{mark}{path.name}"] = _OWN_ID.sub(rb"\1" + mark.encode(), path.read_bytes())
        for name, content in files.items():
            (folder / "thun" / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / "thun" / name).write_bytes(content)
        print(f"  {bench.build(folder / 'store', folder / 'thun').verdict()}", flush=True)
    return folder / "store"


def _first_requests(store: Path, paths: dict[str, str]) -> dict[str, float]:
    """Each on a server that has just started, so that no page gains by what another has worked out."""
    seconds = {}
    for name, path in paths.items():
        start = time.perf_counter()
        with (
            running(*TEIGRAPH, "serve", "--store", store, "--port", "PORT") as port,
            httpx.Client(base_url=f"http://127.0.0.1:{port}/", timeout=120, trust_env=False) as client,
        ):
            client.get("health").raise_for_status()
            seconds["start"] = time.perf_counter() - start
            if name == "count":
                client.get("sparql", params={"query": "ASK {}"})  # Starting a worker is no part of counting.
            answer = client.get(path, headers={"accept": "*/*" if name == "count" else "text/html"})
            seconds[name] = answer.raise_for_status().elapsed.total_seconds()
    return seconds


def _medians(store: Path) -> dict[str, float]:
    with Graph(store) as graph:
        (busiest,) = graph.query(_BUSIEST)
    paths = {
        "count": f"sparql?query={quote(COUNT)}",
        "home page": "",
        "library": "queries",
        "common word": "search?q=der",
        "all letters": "search?kind=letter",
        "busiest person": f"resource?iri={quote(busiest['x'].value, safe='')}",
    }
    runs = [_first_requests(store, paths) for _ in range(STARTS)]
    return {name: statistics.median(run[name] for run in runs) for name in runs[0]}


def measure(bench: Bench) -> None:
    small, large = (_medians(store_of(bench, count)) for count in SIZES)
    print(f"  the server starts in {large.pop('start'):.1f} s, and in {small['start']:.1f} s for a tenth")
    count = large.pop("count")
    for name, seconds in large.items():
        ratio(f"{name} / COUNT", seconds / count, "≤", 0.5, f"{seconds:.3f} s and {count:.2f} s")
        ratio(f"{name} / on a tenth", seconds / small[name], "≤", 3, f"{small[name]:.3f} s there")
