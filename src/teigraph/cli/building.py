"""build, validate and init."""

import gc
import shutil
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from teigraph.cli import options as o
from teigraph.cli.checkup import show_checkup
from teigraph.cli.console import progress_bars, say, show_report
from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Report
from teigraph.system import resources

if TYPE_CHECKING:
    from teigraph.building.sampling import Sampling
    from teigraph.settings.model import Settings

# After a small edit to a graph of more triples, the summary would take a third as long as the rebuild.
_QUICK_TO_COUNT = 300_000


def run_shown(
    settings: "Settings", publishes: bool, report_file: Path | None = None, sampling: "Sampling | None" = None
) -> Report:
    from teigraph.building.checkup.examining import with_unread
    from teigraph.building.pipeline import run_build, run_validation

    usual = gc.get_threshold()
    gc.set_threshold(1_000_000, 20, 100)  # A build makes millions of small objects, and few cycles.
    try:
        with progress_bars() as progress:
            report = (run_build if publishes else run_validation)(settings, progress)
    finally:
        gc.set_threshold(*usual)
    # After a small edit, the sample would take longer than the rebuild.
    if sampling and report.checkup and (report_file or 2 * report.lifted > report.read):
        report = replace(report, checkup=with_unread(report.checkup, sampling.result()))
    show_report(report, report_file, settings.store if publishes else None)
    return report


def _write_for_ci(report: Report, settings: "Settings", annotations: bool, sarif: Path | None) -> None:
    from teigraph.reporting.github import annotation
    from teigraph.reporting.places import placed_findings
    from teigraph.reporting.sarif import MAX_RESULTS, sarif_log

    findings = placed_findings(report, settings)
    for placed in findings if annotations else ():
        print(annotation(placed))
    if sarif:
        sarif.parent.mkdir(parents=True, exist_ok=True)
        sarif.write_text(sarif_log(findings), encoding="utf-8")
        if len(findings) > MAX_RESULTS:
            say(f"{sarif} has the first {MAX_RESULTS:,} of {len(findings):,} findings; GitHub takes no more.")


def _command(name: str, summary: str) -> Callable[..., None]:
    def command(
        paths: o.Paths = None,
        store: o.Store = None,
        base: o.Base = None,
        config: o.Config = None,
        mapping: o.MappingName = None,
        exclude: o.Exclude = None,
        shapes: o.Shapes = None,
        engine: o.Engine = None,
        jobs: o.Jobs = None,
        report: o.ReportFile = None,
        annotations: o.Annotations = False,
        sarif: o.SarifFile = None,
        keep_going: o.KeepGoing = False,
        strict: o.Strict = False,
        unread: o.Unread = False,
        decisions: o.Decisions = None,
        suggestions: o.Suggestions = None,
    ) -> None:
        from teigraph.building.sampling import Sampling
        from teigraph.settings.loading import load_settings

        values = {"store": store, "base": base, "mapping": mapping, "engine": engine, "jobs": jobs}
        values |= {"decisions": decisions, "suggestions": suggestions}
        switches = {"shapes": shapes, "keep_going": keep_going, "strict": strict, "unread": unread}
        given = {key: value for key, value in switches.items() if value}
        settings = load_settings(config, paths or (), exclude=exclude, **values, **given)
        sampling = None if settings.unread else Sampling(settings, name == "validate" or report is not None)
        outcome = run_shown(settings, name == "build", report, sampling)
        if outcome.checkup and (outcome.ok or outcome.published):
            show_checkup(outcome.checkup, report is not None)
        if outcome.published and (outcome.triples < _QUICK_TO_COUNT or 2 * outcome.lifted > outcome.read):
            from teigraph.cli.summary import show_summary

            show_summary(settings)
        if annotations or sarif:
            _write_for_ci(outcome, settings, annotations, sarif)
        raise typer.Exit(0 if outcome.ok else 1)

    command.__name__, command.__doc__ = name, summary
    return command


build = _command("build", "Read and check the sources, and write the graph into the store.")
validate = _command("validate", "Check the sources as a build does, and leave the store as it is.")


def init(
    paths: o.Paths = None,
    config: o.Config = None,
    base: o.Base = None,
    store: o.Store = None,
    example: Annotated[
        bool, typer.Option("--example", help="Instead, copy the bundled example into a new folder `example`.")
    ] = False,
) -> None:
    """Write a teigraph.toml that has the conventions that the files prove, and every setting as a comment."""
    from teigraph.settings.commented import commented_settings
    from teigraph.settings.loading import load_settings
    from teigraph.settings.model import CONFIG_NAME

    if example:
        if paths or config or base or store:
            raise UsageError(
                "--example brings its own sources and settings. Leave out PATH and the other options."
            )
        _copy_example(Path("example"))
        return
    file = config or Path(CONFIG_NAME)
    if file.exists():
        raise UsageError(f"{file} exists already. Edit it, or move it away first.")
    paths = paths or _folders_with_sources() or [Path()]
    corpora = [(path if file.parent == Path() else path.resolve()).as_posix() for path in paths]
    chosen: dict[str, object] = {"base": load_settings(base=base).base} if base else {}
    chosen |= {"store": (store if file.parent == Path() else store.resolve()).as_posix()} if store else {}
    if not _may_have_published(load_settings(base=base, store=store), file.parent):
        chosen["former_iris"] = False
    conventions = dict(zip(corpora, map(_conventions, paths), strict=True))
    file.write_text(commented_settings(corpora, chosen, conventions), encoding="utf-8")
    say(f"Wrote {file}. Check the path of the sources in it, then run `teigraph build`.")


def _conventions(path: Path) -> str:
    """The list `normalise` that the files suggest, or ''."""
    from teigraph.inferring import as_setting, propose
    from teigraph.linking.authorities import AuthorityTable
    from teigraph.mapping.lifting import Lifter
    from teigraph.reading.corpus import Corpus
    from teigraph.settings.model import DEFAULT_BASE

    if not path.exists():
        return ""
    corpus = Corpus(path.name, path)
    proposals = propose(corpus, Lifter(DEFAULT_BASE, AuthorityTable()), corpus.sources())
    if proposals:
        proven = sum(proposal.is_proven for proposal in proposals)
        say(
            f"{path}: entries of `normalise` that the files prove: {proven}. Ideas: {len(proposals) - proven}."
        )
    return as_setting(proposals)


def _may_have_published(settings: "Settings", folder: Path) -> bool:
    """Whether the project has a public base, or a store where it is set or in a folder here."""
    from teigraph.reading.listing import STORE_MARKER
    from teigraph.settings.model import DEFAULT_BASE

    stores = (store for place in {folder, Path()} for store in place.glob(f"*/{STORE_MARKER}"))
    return settings.base != DEFAULT_BASE or (settings.store / STORE_MARKER).exists() or any(stores)


def _copy_example(folder: Path) -> None:
    # In a clone, someone may have built the example where it lies.
    files = [
        file.relative_to(resources.EXAMPLES)
        for file in resources.EXAMPLES.rglob("*")
        if file.is_file() and not file.is_relative_to(resources.EXAMPLES / "teigraph-store")
    ]
    try:
        folder.mkdir()
    except FileExistsError:
        raise UsageError(f"'{folder}' exists already. Move it away, or run this in another folder.") from None
    for file in files:
        (folder / file).parent.mkdir(parents=True, exist_ok=True)
        # Without its permissions, so that the copy of a read-only installation can be edited.
        shutil.copyfile(resources.EXAMPLES / file, folder / file)
    say(f"Copied the example to the folder '{folder}'. To see it, run `teigraph serve --watch` there.")


def _folders_with_sources() -> list[Path]:
    from teigraph.reading.corpus import Corpus

    return sorted({Path(path.split("/")[0]) for path in Corpus("", Path()).sources() if "/" in path})
