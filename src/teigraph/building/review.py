"""Gathers the findings of all stages, and picks the faulty records to leave out if asked to."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from teigraph.building.checkup.pointers import Pointers
from teigraph.building.corpus_findings import corpus_findings
from teigraph.building.grouping import grouped
from teigraph.building.plan import Plan
from teigraph.building.severities import in_order, weighed
from teigraph.diagnostics.findings import Finding, Report
from teigraph.store.entries import FileEntry, Record


@dataclass(frozen=True)
class Review:
    report: Report
    """With the findings and the counts of files."""
    left_out: dict[Record, Finding]
    needs_another_round: bool
    """Records were left out just now, so that linking must be done again."""


def review(
    plan: Plan,
    all_files: Sequence[FileEntry],
    pointers: Pointers,
    link_findings: Sequence[Finding],
    violations: Sequence[tuple[Finding, Record]],
    left_out: Mapping[Record, Finding],
    earlier: Sequence[Finding],
) -> Review:
    """`earlier` are the findings of the round before: an error in a record that was left out is still the reason."""
    files = pointers.files
    ids = {entry.name: entry.id for entry in files}
    exports = {record: f for record, f in left_out.items() if f.code == "own-export"}
    found = [
        *((f, (entry.id, 0)) for entry in files for f in entry.summary.findings if not pointers.refute(f)),
        *((finding, (ids.get(finding.file, 0), 0)) for finding in link_findings),
        *((finding, (0, 0)) for finding in corpus_findings(plan, all_files, files)),
        *((finding, record) for record, finding in exports.items()),
        *violations,
    ]
    silenced = len({f for f, _ in found if weighed(f, plan.settings) is None})
    found = [(kept, record) for f, record in found if (kept := weighed(f, plan.settings))]
    faulty = {
        record: Finding(
            "info", "left-out", f.file, f.line, f"{'The record' if record[1] else 'The file'} was left out."
        )
        for f, record in sorted(found, reverse=True)
        if plan.settings.keep_going and f.severity == "error" and record[0] and record not in left_out
    }
    left_out = {**left_out, **faulty}
    groups = grouped(
        {
            *(f for f in earlier if f.severity == "error"),
            *(f for f, _ in found),
            *(f for record, f in left_out.items() if record not in exports),
        },
        pointers.shape_in,
    )
    failed = {entry.id for entry in files if entry.summary.status == "failed"}
    skipped = sum(entry.summary.status == "skipped" for entry in files) + len(exports)
    report = Report(
        read=len(all_files) - len(failed) - skipped,
        skipped=skipped,
        failed=len(failed),
        findings=in_order(groups),
        repeats={finding: places for finding, places in groups.items() if len(places) > 1},
        silenced=silenced,
    )
    return Review(report, left_out, any(file not in failed for file, _ in faulty))
