"""Each finding at each of its places, with the file that it is on disk."""

import os
from pathlib import Path
from typing import NamedTuple

from teigraph.diagnostics.findings import SEVERITIES, Finding, Report
from teigraph.reading.corpus import Corpus
from teigraph.settings.model import Settings


class Placed(NamedTuple):
    finding: Finding
    file: Path
    """From the working directory, or absolute if it lies outside."""


def placed_findings(report: Report, settings: Settings) -> list[Placed]:
    """Within a severity, each cause comes once before any is repeated, since GitHub shows only the first few."""
    ranked = [
        (SEVERITIES.index(finding.severity), turn, finding)
        for group in report.findings
        for turn, finding in enumerate(report.repeats.get(group, [group]))
    ]
    corpora = [Corpus(corpus.name, corpus.path) for corpus in settings.corpus]
    # SARIF needs a place even for what concerns the whole project.
    project = settings.origin.path or settings.corpus[0].path
    files = {
        name: _from_here(_on_disk(name, corpora) if name else project)
        for name in {finding.file for *_, finding in ranked}
    }
    return [Placed(finding, files[finding.file]) for *_, finding in sorted(ranked)]


def _on_disk(name: str, corpora: list[Corpus]) -> Path:
    """A source is named by its corpus, and a mapping or settings file by its path."""
    for corpus in sorted(corpora, key=lambda corpus: -len(corpus.name)):
        if f"{name}/".startswith(f"{corpus.name}/"):
            file = corpus.file_of(name[len(corpus.name) + 1 :])
            if os.path.lexists(file) or not os.path.lexists(name):
                return file
    return Path(name)


def _from_here(file: Path) -> Path:
    """GitHub cannot show a finding behind a link, so links are followed unless they lead away."""
    here = Path.cwd().resolve()
    candidates = (Path(os.path.realpath(file)), Path(os.path.realpath(file.parent), file.name))
    return next((path.relative_to(here) for path in candidates if path.is_relative_to(here)), candidates[0])
