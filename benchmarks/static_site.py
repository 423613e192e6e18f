"""A static site of Syriaca against its build."""

import re

from benchmarks.bench import TEIGRAPH, Bench, ratio, watched


def measure(bench: Bench) -> None:
    build = bench.syriaca.seconds
    command = [*TEIGRAPH, "site", "--store", bench.scratch / "syriaca", "--output", bench.scratch / "site"]
    first = watched(*command)
    ratio("site / build", first.seconds / build, "≤", 3, f"site {first.seconds:.1f} s, build {build:.1f} s")
    ratio("memory in GB", first.megabytes / 1024, "≤", 2, "the peak of all processes together")
    for name, run in (("first", first), ("second", watched(*command))):
        print(f"  {name} run: {re.findall('has pages for .*', run.said)[0]}")
