"""Takes one file through the steps of a build, in a folder that is thrown away."""

from collections.abc import Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from teigraph.building.checking import check
from teigraph.building.corpus_findings import idle_entries, name_notes
from teigraph.building.draft import drafting
from teigraph.building.lift import Lifting, lift_changed
from teigraph.building.plan import Plan, make_plan
from teigraph.building.severities import weighed
from teigraph.building.stages import Stages
from teigraph.building.workers import Workers
from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.diagnostics.findings import Finding, Report
from teigraph.mapping.compiler import CompiledMapping
from teigraph.rdf import terms
from teigraph.reading.listing import normal_name
from teigraph.settings.loading import load_settings
from teigraph.settings.model import Settings
from teigraph.store.entries import FileEntry
from teigraph.system.resources import is_bundled
from teigraph.trying.statements import Statement, statements_of


@dataclass(frozen=True)
class Request:
    file: Path
    config: Path | None = None
    mapping: str | None = None
    base: str | None = None
    shapes: list[Path] | None = None
    unread: bool = False
    strict: bool = False
    all_files: bool = False
    """Link the file with all sources, and not only with those that it points into."""
    rule: str | None = None


@dataclass(frozen=True)
class Trial:
    statements: list[Statement]
    findings: list[Finding]
    prefixes: dict[str, str]
    mappings: list[str]
    """The file names of the mappings that read it."""
    consulted: set[Path]
    """The sources that it includes or points into, whether they exist or not."""


def settings_for(request: Request) -> Settings:
    """The file's corpus comes first. It is the nearest one of the settings, or else the file's own folder."""
    options = {"mapping": request.mapping, "base": request.base, "shapes": request.shapes or None, "jobs": 1}
    options |= {"unread": request.unread or None, "strict": request.strict or None, "keep_going": False}
    settings, file = load_settings(request.config, (), **options), _located(request.file)
    around = [c for c in settings.corpus if file.is_relative_to(c.path.resolve()) or file == _located(c.path)]
    if not around:
        return load_settings(request.config, [file.parent], **options)
    home = max(around, key=lambda corpus: len(corpus.path.resolve().parts))
    others = [corpus for corpus in settings.corpus if corpus is not home and request.all_files]
    return settings.model_copy(update={"corpus": [home, *others]})


def _located(file: Path) -> Path:
    """A file that is a link keeps its own name, as it does in a build."""
    return file.parent.resolve() / file.name


def planned(request: Request) -> tuple[Plan, str]:
    """With the file's path in its corpus. Raises UsageError if it is missing, or a mapping or setting is wrong."""
    if not request.file.is_file():
        cause = "is a folder" if request.file.is_dir() else "does not exist"
        raise UsageError(f"{request.file} {cause}. Name one source file.")
    plan = make_plan(settings_for(request))
    corpus = plan.tasks.corpora[plan.settings.corpus[0].name]
    if not plan.settings.corpus[0].path.is_dir():
        return plan, corpus.sources()[0]
    return plan, normal_name(_located(request.file).relative_to(corpus.root).as_posix())


def try_file(request: Request) -> Trial:
    plan, path = planned(request)
    home = plan.settings.corpus[0]
    corpus = plan.tasks.corpora[home.name]
    with (
        TemporaryDirectory(prefix="teigraph-") as folder,
        drafting(Path(folder), None, plan) as draft,
        closing(Workers(plan.settings, plan.tasks)) as workers,
    ):
        entry = draft.ledger.add_file(*plan.tasks.lift([(home.name, path)]))
        applied = plan.tasks.lifter.applied
        mappings = list(applied.values())
        consulted = [
            asked.removeprefix("file:") for asked in entry.summary.consulted if asked.startswith("file:")
        ]
        if request.all_files and path in corpus.sources():
            lifting = lift_changed(plan.tasks.corpora, draft, workers, lambda *_: None)
            entry = next(one for one in lifting.files if one.name == entry.name)
        else:
            others = plan.tasks.lift(
                [(home.name, one) for one in corpus.sources() if one != path and one in consulted]
            )
            lifting = Lifting([entry, *map(draft.ledger.add_file, others)], 1 + len(others), 0, set())
        findings = _findings(check(plan, draft, lifting, workers, Stages()).report, entry)
        statements = statements_of(entry, lifting.files, draft.ledger, plan.tasks.lexicon)
        notes = name_notes(mapping.loaded for mapping in mappings)
        notes += [*_notes(entry, mappings), *_undetected(plan, entry, mappings)]
        idle = (
            idle_entries(plan, [entry], applied, "in this file") if entry.summary.status != "failed" else ()
        )
        notes += [note._replace(severity="info") for note in idle]
        findings += filter(None, (weighed(note, plan.settings) for note in notes))
    if path not in corpus.sources():
        message = "A build passes over this file, for its name or because the settings exclude it."
        findings.append(Finding("info", "passed-over", entry.name, 0, message))
    prefixes = dict(terms.PREFIXES)
    for mapping in mappings:
        prefixes |= mapping.prefixes
    return Trial(
        _of_rule(statements, request.rule, mappings) if request.rule and mappings else statements,
        findings,
        prefixes,
        [mapping.loaded.path.name for mapping in mappings],
        {corpus.root / source for source in consulted},
    )


def _findings(report: Report, entry: FileEntry) -> list[Finding]:
    own = {entry.name, *(f"{entry.corpus}/{path}" for path in entry.summary.included)}
    return [f for f in report.at_each_place() if f.file in own and f.code not in ("unread", "passed-over")]


def _notes(entry: FileEntry, mappings: list[CompiledMapping]) -> Iterator[Finding]:
    """What a build counts over all files, for this one alone."""
    for what, (line, count) in sorted(entry.summary.unread.items(), key=lambda item: item[1]):
        yield Finding("info", "unread", entry.name, line, f"No rule read {what} ({count}×).")
    for mapping in mappings if entry.summary.status == "read" else ():
        for site, (place, is_rule) in mapping.sites.items():
            if site in entry.summary.matched:
                continue
            what = f"The rule '{place}' matched nothing" if is_rule else f"'{place}' got no value"
            message = f"{what} in this file."
            rule = mapping.loaded.rules[place] if is_rule else None
            if rule and rule.when and rule.when.file != place.file:
                origin = f"{Path(rule.when.file).name}:{rule.when.line}"
                message += f" It inherits a `when` from {origin}. If it is meant to be new, rename it."
            yield Finding("info", "idle-rule", place.file, place.line, message)


def _undetected(plan: Plan, entry: FileEntry, applied: list[CompiledMapping]) -> Iterator[Finding]:
    """Says why a bundled mapping has read the file, though the project has its own."""
    if (
        plan.settings.corpus[0].mapping
        or not applied
        or not all(is_bundled(str(m.loaded.path)) for m in applied)
    ):
        return
    for name in plan.settings.mappings:
        loaded = plan.tasks.lifter.mapping(name).loaded
        detect = loaded.head.detect
        cause = "its `detect` or `roots` does not fit this file" if detect else "it has no `detect`"
        message = (
            f"{loaded.path.name} was not used, because {cause}. "
            "The XPath of `detect` starts at the root element, as in text/body. --mapping forces a mapping."
        )
        yield Finding("info", "idle-rule", entry.name, 0, message)


def _of_rule(statements: list[Statement], name: str, mappings: list[CompiledMapping]) -> list[Statement]:
    known = {rule for mapping in mappings for rule in mapping.loaded.rules}
    if name not in known:
        raise UsageError(f"The file's mapping has no rule '{name}'. {nearest_name(name, known)}")
    return [statement for statement in statements if statement.is_from(name)]
