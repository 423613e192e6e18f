"""`python -m benchmarks [NAME…]` measures teigraph beside its peers, and prints ratios. See docs/performance.md."""

import argparse
import os
import platform
import tempfile
from pathlib import Path

from benchmarks import (
    building,
    harvesting,
    letters,
    lifting,
    matching,
    prose,
    scaling,
    serving,
    static_site,
    validating,
)
from benchmarks.bench import Bench

BENCHMARKS = {
    "build": building.measure,
    "cores": building.measure_cores,
    "site": static_site.measure,
    "names": lifting.measure,
    "validation": validating.measure,
    "http": serving.measure_rates,
    "pages": serving.measure_pages,
    "letters": letters.measure,
    "harvest": harvesting.measure,
    "tenfold": scaling.measure_tenfold,
    "large": scaling.measure_large_files,
    "prose": prose.measure,
    "matching": matching.measure,
}

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help=f"Default: all of {', '.join(BENCHMARKS)}.")
parser.add_argument("--corpora", type=Path, default=Path("../shared/corpora"))
parser.add_argument(
    "--keep", type=Path, help="A folder in which the stores of `letters` are kept for the next run."
)
arguments = parser.parse_args()
if not set(arguments.names) <= set(BENCHMARKS) or not (arguments.corpora / "syriaca").is_dir():
    parser.error(
        f"choose from {', '.join(BENCHMARKS)}, and name the folder that holds syriaca with --corpora"
    )
print(f"{platform.platform()}, {os.cpu_count()} processors, Python {platform.python_version()}")
with tempfile.TemporaryDirectory(prefix="teigraph-benchmarks-") as scratch:
    bench = Bench(arguments.corpora.resolve(), Path(scratch), arguments.keep)
    for name in arguments.names or BENCHMARKS:
        print(f"\n{name}", flush=True)
        BENCHMARKS[name](bench)
