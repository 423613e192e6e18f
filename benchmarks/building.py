"""A full build against its floor, and a rebuild against a full build."""

import os
import shutil
import statistics
import sys
import time

from benchmarks.bench import Bench, megabytes_in, ratio, watched

PARSE = """
import pathlib, sys
from lxml import etree
parser = etree.XMLParser(collect_ids=False)
for path in pathlib.Path(sys.argv[1]).rglob("*.xml"):
    etree.parse(path, parser)
"""
LOAD = """
import sys, pyoxigraph
store = pyoxigraph.Store(sys.argv[1])
for file in sys.argv[2:]:
    store.bulk_load(path=file)
store.flush()
"""


def measure(bench: Bench) -> None:
    full = bench.syriaca
    print(f"  {full.verdict()}")
    end = full.seconds
    peaks = []
    for name, seconds in reversed(full.stages().items()):
        during = [megabytes for moment, megabytes in full.samples if end - seconds <= moment <= end]
        peaks.append(f"{name} {max(during):.0f} MB" if during else f"{name} too short to sample")
        end -= seconds
    print(f"  peak memory of all processes: {', '.join(reversed(peaks))}")

    parse = watched(sys.executable, "-c", PARSE, bench.corpora / "syriaca").seconds
    files = [bench.exported("nq"), bench.exported("nt")]
    load = statistics.median(
        watched(sys.executable, "-c", LOAD, bench.scratch / f"floor-{n}", *files).seconds for n in range(3)
    )
    detail = f"build {full.seconds:.1f} s, parsing {parse:.1f} s, loading both graphs {load:.1f} s"
    ratio("build / floor", full.seconds / (parse + load), "≤", 2, detail)
    ratio("memory in GB", full.megabytes / 1024, "≤", 1, "the peak of all processes together")

    copy = shutil.copytree(bench.corpora / "syriaca", bench.scratch / "edited" / "syriaca")
    time.sleep(2)  # A file that is newer than this is hashed, not trusted by its time.
    clean, rebuilds = bench.build("edited-store", copy), []
    for number in range(3):
        file = copy / "persons" / "13.xml"
        file.chmod(0o644)
        file.write_text(file.read_text("utf-8").replace("Ephrem", f"Ephrem{number}"), "utf-8")
        rebuilds.append(bench.build("edited-store", copy))
    seconds = statistics.median(run.seconds for run in rebuilds)
    detail = f"median of 3 rebuilds {seconds:.2f} s {rebuilds[-1].stages()}, full build {clean.seconds:.1f} s"
    ratio("rebuild / full build", seconds / clean.seconds, "≤", 0.05, detail)
    ratio("store in MB", megabytes_in(bench.scratch / "edited-store"), "≤", 300, "after those rebuilds")
    is_kept = "no new generation" in bench.build("edited-store", copy).said
    print(f"  with no change: {'no new generation' if is_kept else 'a new generation, MISSED'}")


def measure_cores(bench: Bench) -> None:
    before = sum(os.times()[2:4])
    run = bench.build("hartmann", bench.corpora / "hartmann")
    used = sum(os.times()[2:4]) - before
    ratio(
        "Hartmann, CPU time / wall time",
        used / run.seconds,
        "≥",
        1.4,
        f"{used:.1f} s and {run.seconds:.1f} s",
    )
