"""Links, validates and reviews what was lifted, in rounds, until no more records are left out."""

from dataclasses import dataclass, replace

from teigraph.building.checkup.pointers import Pointers
from teigraph.building.draft import Draft
from teigraph.building.lift import Lifting
from teigraph.building.link import included_files, link
from teigraph.building.own_exports import own_exports
from teigraph.building.plan import Plan
from teigraph.building.review import review
from teigraph.building.stages import Stages
from teigraph.building.validate import validate
from teigraph.building.workers import Workers
from teigraph.diagnostics.findings import Finding, Report
from teigraph.linking.decisions import Suggestion


@dataclass(frozen=True)
class Checked:
    report: Report
    suggestions: list[Suggestion]
    settled_buckets: set[int]
    """The only ones that can differ from the previous generation's."""
    has_same_files: bool
    pointers: Pointers


def check(plan: Plan, draft: Draft, lifting: Lifting, workers: Workers, stages: Stages) -> Checked:
    left_out = dict(own_exports(lifting.files, plan.settings.base))
    changed = None if draft.settles_all else lifting.changed_subjects
    earlier: list[Finding] = []
    settled: set[int] = set()
    included = included_files(lifting.files)
    files = [entry for entry in lifting.files if entry.id not in included]
    while True:
        with stages.timed("link"):
            linking = link(plan, draft.ledger, lifting.files, left_out.keys(), changed)
        with stages.timed("validate") as advance:
            violations = validate(plan, draft, linking.stale_buckets, workers, advance)
            pointers = Pointers(files, linking.keys_of_entries)
            reviewed = review(plan, lifting.files, pointers, linking.findings, violations, left_out, earlier)
        settled |= linking.stale_buckets
        if not reviewed.needs_another_round:
            report = replace(reviewed.report, lifted=lifting.lifted, triples=draft.index.triples())
            return Checked(
                report, linking.suggestions, settled, not (lifting.lifted or lifting.removed), pointers
            )
        left_out, changed, earlier = reviewed.left_out, set(), reviewed.report.findings
