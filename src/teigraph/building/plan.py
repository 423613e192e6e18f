"""All that a build is to work from, read and checked before anything is written."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

from teigraph.building.commits import Checkout, checkout_at
from teigraph.building.severities import check_codes
from teigraph.building.tasks import Tasks
from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Finding
from teigraph.linking.decisions import Decision, read_decisions
from teigraph.look.loading import load_look
from teigraph.look.model import Look
from teigraph.mapping.loading import mapping_files
from teigraph.redirecting.redirect_file import RedirectFile
from teigraph.settings.model import CorpusSettings, Settings
from teigraph.store.kept_look import look_digest
from teigraph.store.kept_rules import bundled_digest, named_files
from teigraph.system import resources
from teigraph.system.resources import is_bundled
from teigraph.system.textfiles import read_bytes
from teigraph.validation.shapes import bundled_shape_files
from teigraph.views.loading import BUNDLED


@dataclass(frozen=True)
class Plan:
    settings: Settings
    tasks: Tasks
    decisions: list[Decision]
    view_texts: list[bytes]
    redirect_file: RedirectFile | None
    fingerprints: dict[str, str]
    checkouts: dict[str, Checkout | None]
    """For each corpus, what git said before any source was read."""
    own_rules: dict[str, bytes]
    look: Look
    look_findings: list[Finding]


def make_plan(settings: Settings) -> Plan:
    """Raises UsageError if a setting, or a file that it names, is wrong."""
    _check_corpora(settings)
    tasks = Tasks(settings)
    for corpus in tasks.corpora.values():
        if not corpus.sources():
            raise UsageError(
                f"{corpus.root} holds no .xml, .tei, .mei or RDF file. Name the folder of the sources."
            )
    for name in tasks.own_mappings:
        tasks.lifter.normaliser.of_mapping(name)
        tasks.lifter.mapping(name).compile()
    for name in tasks.corpora:
        tasks.lifter.normaliser.of_corpus(name)
    if settings.shapes:
        tasks.validators[-1].check({})
    _ = tasks.views
    decisions = read_decisions(settings.decisions) if settings.decisions else []
    check_codes(settings)
    look, look_findings = load_look(settings)
    return Plan(
        settings,
        tasks,
        decisions,
        list(map(read_bytes, settings.views)),
        RedirectFile(settings.redirects, settings.base) if settings.redirects else None,
        _fingerprints(settings, tasks) | {"look": look_digest(look)},
        {name: checkout_at(corpus.root) for name, corpus in tasks.corpora.items()},
        _own_rules(settings, tasks),
        look,
        look_findings,
    )


def _own_rules(settings: Settings, tasks: Tasks) -> dict[str, bytes]:
    rules = [file for name in tasks.own_mappings for file in mapping_files(name) if not is_bundled(str(file))]
    rules += [*settings.authorities, *settings.lexicons]
    return named_files("mappings", rules) | named_files("shapes", settings.shapes)


def _fingerprints(settings: Settings, tasks: Tasks) -> dict[str, str]:
    """If one differs from that of the last build, all of that stage is done again."""
    program = [*sorted(resources.PACKAGE.rglob("*.py")), *resources.mapping_data()]
    rules = [file for name in tasks.own_mappings for file in mapping_files(name)]
    lifting = [
        settings.base,
        settings.mappings,
        settings.unread,
        settings.former_iris,
        settings.annotations,
        [corpus.name for corpus in tasks.corpora.values() if not corpus.with_text],
        [corpus.name for corpus in tasks.corpora.values() if corpus.with_downloads],
        settings.file_megabytes,
        version("lxml"),
    ]
    return {
        "lift": _fingerprint(
            [*program, *rules, *settings.authorities, *settings.lexicons, *settings.catalogs], lifting
        ),
        "validate": _fingerprint([*bundled_shape_files(), *settings.shapes], [settings.engine]),
        "views": _fingerprint([BUNDLED, *settings.views, *settings.ontologies], tasks.views.prefixes),
        "bundled": bundled_digest(),
        **{f"corpus {corpus.name}": _conventions(corpus) for corpus in settings.corpus},
    }


def _conventions(corpus: CorpusSettings) -> str:
    """Its mapping and its entries. Their lines count, since `explain` gives them."""
    lines = [getattr(key, "line", 0) for entry in corpus.normalise for key in entry]
    return corpus.mapping + (f" {_fingerprint((), [corpus.normalise, lines])}" if corpus.normalise else "")


def _fingerprint(files: Iterable[Path], values: object) -> str:
    digest = hashlib.sha256(json.dumps(values).encode())
    for file in files:
        digest.update(read_bytes(file) + b"\0")
    return digest.hexdigest()


def _check_corpora(settings: Settings) -> None:
    if not settings.corpus:
        raise UsageError(
            "No sources are named. Give a folder, as in `teigraph build editions`, or run `teigraph init`."
        )
    seen: dict[str, Path] = {}
    for corpus in settings.corpus:
        if not corpus.path.exists():
            raise UsageError(f"{corpus.path} does not exist. Check the path.")
        if corpus.name in seen:
            raise UsageError(
                f"{seen[corpus.name]} and {corpus.path} would both be the corpus '{corpus.name}'. "
                "Give each a `name` in teigraph.toml."
            )
        seen[corpus.name] = corpus.path
