"""What the benchmarks share: running a process under watch, the peers' environments, and the output."""

import os
import re
import shutil
import sys
import tempfile
import time
import venv
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

import psutil

TEIGRAPH = [sys.executable, "-m", "teigraph"]
HERE = Path(__file__).parent


class Run(NamedTuple):
    seconds: float
    megabytes: float
    """The peak of the resident memory of all its processes together."""
    said: str
    samples: list[tuple[float, float]]

    def verdict(self) -> str:
        return next(line for line in self.said.splitlines() if " triples; " in line)

    def stages(self) -> dict[str, float]:
        """From the summary of a build."""
        return {
            name: float(s) for name, s in re.findall(r"(lift|link|validate|store) ([\d.]+)[,)]", self.said)
        }


def watched(*command: object) -> Run:
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        start, samples = time.perf_counter(), []
        process = psutil.Popen(list(map(str, command)), stdout=output, stderr=output)
        family, looked = [process], start
        while process.poll() is None:
            with suppress(psutil.Error):
                if time.perf_counter() - looked > 0.3:
                    family, looked = [process, *process.children(recursive=True)], time.perf_counter()
                resident = sum(member.memory_info().rss for member in family if member.is_running())
                samples.append((time.perf_counter() - start, resident / (1 << 20)))
            time.sleep(0.02)
        seconds = time.perf_counter() - start
        output.seek(0)
        said = output.read()
    if process.returncode:
        raise SystemExit(f"{command} failed:\n{said[-3000:]}")
    return Run(seconds, max((megabytes for _, megabytes in samples), default=0), said, samples)


def megabytes_in(folder: Path) -> float:
    return sum(file.stat().st_size for file in folder.rglob("*") if file.is_file()) / (1 << 20)


def peer(package: str, *extras: str) -> Path:
    """The programs of a peer's own environment, which is made on first use."""
    folder = HERE / ".peers" / package
    programs = folder / ("Scripts" if os.name == "nt" else "bin")
    if not (folder / "installed").exists():
        venv.create(folder, with_pip=True, clear=True)
        watched(programs / "python", "-m", "pip", "install", package, *extras)
        (folder / "installed").touch()
    asked = f"import importlib.metadata as m; print(m.version('{package}'))"
    print(f"  against {package} {watched(programs / 'python', '-c', asked).said.strip()}")
    return programs


def ratio(what: str, value: float, relation: str, target: float, detail: str) -> None:
    met = value <= target if relation == "≤" else value >= target
    print(
        f"  {what}: {value:.3g} (target {relation} {target:g}, {'met' if met else 'MISSED'}); {detail}",
        flush=True,
    )


class Bench:
    def __init__(self, corpora: Path, scratch: Path, kept: Path | None = None) -> None:
        self.corpora, self.scratch, self.kept = corpora, scratch, (kept or scratch).resolve()

    def build(self, store: str | Path, *arguments: object) -> Run:
        return watched(*TEIGRAPH, "build", *arguments, "--store", self.scratch / store)

    @cached_property
    def syriaca(self) -> Run:
        """The median of three full builds, into the store `syriaca`."""
        runs = []
        for _ in range(3):
            shutil.rmtree(self.scratch / "syriaca", ignore_errors=True)
            runs.append(self.build("syriaca", self.corpora / "syriaca"))
        print(f"  full builds of Syriaca: {', '.join(f'{run.seconds:.1f} s' for run in runs)}")
        return sorted(runs)[1]

    def exported(self, syntax: str) -> Path:
        """Syriaca's graph as a file."""
        file = self.scratch / f"syriaca.{syntax}"
        if self.syriaca and not file.exists():
            watched(*TEIGRAPH, "export", "--store", self.scratch / "syriaca", "--output", file)
        return file
