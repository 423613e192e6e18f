"""A full harvest over OAI-PMH, against the server of the last release."""

import io
import os
import re
import statistics
import subprocess
import sys
import tarfile
from collections.abc import Sequence
from pathlib import Path

import httpx
import psutil

from benchmarks.bench import HERE, TEIGRAPH, Bench, ratio, watched
from benchmarks.serving import running

RELEASE = "098caa9"
ROUNDS = 3


def _release(folder: Path) -> list[str]:
    """The command that runs it."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=HERE.parent, capture_output=True, check=True)
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder, filter="data")
    source = os.fspath(folder / "src")
    start = f"import runpy, sys; sys.path.insert(0, {source!r}); runpy.run_module('teigraph', run_name='__main__')"
    return [sys.executable, "-c", start]


def harvest_rates(program: Sequence[str], store: Path) -> dict[str, float]:
    """For each format, the records for each second of the server's processor time, in its first harvest."""
    rates = {}
    with (
        running(*program, "serve", "--store", store, "--port", "PORT") as port,
        httpx.Client(base_url=f"http://127.0.0.1:{port}/", timeout=120, trust_env=False) as client,
    ):
        client.get("oai?verb=Identify").raise_for_status()
        server = next(child for child in psutil.Process().children() if str(port) in child.cmdline())
        for prefix in ("oai_dc", "rdf"):
            start, records, asked = sum(server.cpu_times()[:2]), 0, f"metadataPrefix={prefix}"
            while asked:
                page = client.get(f"oai?verb=ListRecords&{asked}").raise_for_status().text
                records += page.count("<metadata>")
                token = re.search("<resumptionToken[^>]*>([^<]+)</", page)
                asked = f"resumptionToken={token[1]}" if token else ""
            rates[prefix] = records / (sum(server.cpu_times()[:2]) - start)
    return rates


def measure(bench: Bench) -> None:
    release, released = _release(bench.scratch / "release"), bench.scratch / "released"
    watched(*release, "build", bench.corpora / "syriaca", "--store", released)
    bench.build("syriaca", bench.corpora / "syriaca")
    # In turns, so that a slow spell of the machine does not fall on one side alone.
    rounds = [
        (harvest_rates(TEIGRAPH, bench.scratch / "syriaca"), harvest_rates(release, released))
        for _ in range(ROUNDS)
    ]
    for prefix, target in (("oai_dc", 3), ("rdf", 1)):
        ours, theirs = (statistics.median(pair[side][prefix] for pair in rounds) for side in (0, 1))
        detail = f"{ours:.0f} and {theirs:.0f} records for each second of the server's processor time"
        ratio(f"{prefix}, teigraph / {RELEASE}", ours / theirs, "≥", target, detail)
