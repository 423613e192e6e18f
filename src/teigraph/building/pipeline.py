"""The pipeline: lift → link → validate → store."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory

from teigraph.building.checking import Checked, check
from teigraph.building.checkup.examining import examine
from teigraph.building.draft import Draft, drafting
from teigraph.building.inheritance import Inheritance, inherit
from teigraph.building.lift import lift_changed
from teigraph.building.plan import Plan, make_plan
from teigraph.building.publish import is_as_before, publish, write_suggestions
from teigraph.building.severities import in_order, weighed_leniently
from teigraph.building.stages import Progress, Stages
from teigraph.building.workers import Workers
from teigraph.diagnostics.errors import TeigraphError
from teigraph.diagnostics.findings import Report
from teigraph.redirecting.continuity import LastBuild, NewBuild, plan_redirects
from teigraph.settings.model import Settings
from teigraph.store.generations import StoreFolder


def run_build(settings: Settings, progress: Progress | None = None) -> Report:
    plan, stages, store = make_plan(settings), Stages(progress), StoreFolder(settings.store)
    with _disk_errors(settings.store), store.draft() as folder:
        inheritance = inherit(store)
        with drafting(folder, inheritance.previous, plan) as draft:
            checked = _lift_and_check(plan, draft, stages)
            report = checked.report
            if _may_publish(report, settings):
                with stages.timed("store"):
                    report = _publish(plan, draft, inheritance, checked, store)
    return replace(report, seconds=stages.seconds)


def run_validation(settings: Settings, progress: Progress | None = None) -> Report:
    plan, stages = make_plan(settings), Stages(progress)
    with (
        TemporaryDirectory(prefix="teigraph-") as folder,
        _disk_errors(Path(folder)),
        drafting(Path(folder), None, plan) as draft,
    ):
        checked = _lift_and_check(plan, draft, stages)
        write_suggestions(plan, draft, checked, None)
    return replace(checked.report, seconds=stages.seconds)


def _lift_and_check(plan: Plan, draft: Draft, stages: Stages) -> Checked:
    with closing(Workers(plan.settings, plan.tasks)) as workers:
        with stages.timed("lift") as advance:
            lifting = lift_changed(plan.tasks.corpora, draft, workers, advance)
        checked = check(plan, draft, lifting, workers, stages)
    with stages.timed("validate"):
        checkup = examine(plan, draft, checked.pointers)
    return replace(checked, report=replace(checked.report, checkup=checkup))


def _may_publish(report: Report, settings: Settings) -> bool:
    return report.ok or (settings.keep_going and report.triples > 0)


def _publish(
    plan: Plan, draft: Draft, inheritance: Inheritance, checked: Checked, store: StoreFolder
) -> Report:
    last = LastBuild(
        inheritance.redirects, inheritance.manifest, draft.previous.folder if draft.previous else None
    )
    new = NewBuild(draft.ledger, draft.index.db, checked.settled_buckets)
    redirects, found = plan_redirects(plan.settings, plan.redirect_file, last, new)
    findings = weighed_leniently([*inheritance.findings, *found], plan.settings)
    report = replace(checked.report, findings=in_order([*checked.report.findings, *findings]))
    # A project may have made an error of a vanished IRI.
    if not _may_publish(report, plan.settings):
        return report
    # The file comes first: should publishing fail, its new rows are idle, and none is lost.
    if plan.redirect_file:
        plan.redirect_file.write(redirects.targets)
    write_suggestions(plan, draft, checked, store.path / "suggestions.csv")
    if redirects == inheritance.redirects and is_as_before(plan, draft, checked):
        return replace(report, published=True, unchanged=True)
    redirects.save(draft.folder)
    publish(plan, draft, inheritance, replace(checked, report=report), store)
    return replace(report, published=True)


@contextmanager
def _disk_errors(folder: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.Error) as error:
        remedy = "Check the free space and your rights there."
        raise TeigraphError(
            f"{folder} could not be written: {error}. Nothing was published. {remedy}"
        ) from None
