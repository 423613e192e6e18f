"""What a build has found: the graph's things, what publishing needs, and fitting questions."""

import warnings
from collections.abc import Sequence
from contextlib import closing, suppress

from teigraph.api.graph import Graph
from teigraph.cli.console import paragraph
from teigraph.diagnostics.errors import TeigraphError
from teigraph.exporting.release import Release, release_of
from teigraph.querying.library import load_library
from teigraph.settings.model import Settings
from teigraph.store.snapshot import Snapshot
from teigraph.store.statistics import census

# Up to this size, each question is asked. Beyond it, what the question says that it needs is trusted.
_FEW_TRIPLES = 50_000


def _answerable(settings: Settings, snapshot: Snapshot) -> list[str]:
    fitting = [name for name, question in load_library(settings.queries).items() if question.fits(snapshot)]
    if snapshot.manifest.triples > _FEW_TRIPLES:
        return fitting
    answered = []
    with Graph(settings.store, queries=settings.queries) as graph, warnings.catch_warnings(action="ignore"):
        for name in fitting:
            with suppress(TeigraphError):  # Asking it tells what is wrong.
                answered += [name] if graph.query(name) != [] else []
    return answered


def show_readiness(release: Release, more: Sequence[str] = ()) -> None:
    """Advice, and no finding: a graph that is only for one's own use needs none of this."""
    if missing := [*release.missing(), *more]:
        paragraph(f"To publish, still set: {'; '.join(missing)}.")
    origins = {corpus.name: corpus.origin for corpus in release.manifest.corpora}
    edited = [name for name, origin in origins.items() if origin.uncommitted]
    unknown = [
        name
        for name, origin in origins.items()
        if (origin.repository or origin.source_link) and not (origin.commit or origin.uncommitted)
    ]
    reasons = {
        "the sources have uncommitted changes": edited,
        "git is missing, refuses the folder, or tracks nothing in it": unknown,
    }
    if said := [f"{', '.join(names)}, since {reason}" for reason, names in reasons.items() if names]:
        paragraph(f"No commit is cited for {'; or for '.join(said)}.")


def show_summary(settings: Settings) -> None:
    with closing(Snapshot(settings.store)) as snapshot:
        things = [
            f"{count.things:,} {count.noun}"
            + (
                f" ({count.identified:,} with an authority id)"
                if count.identified or count.expects_ids
                else ""
            )
            for count in census(snapshot)
        ]
        questions = _answerable(settings, snapshot)
        release = release_of(snapshot)
    if things:
        paragraph(f"Found {', '.join(things)}.")
    has_admin = "admin_email" in settings.server.model_fields_set
    show_readiness(release, [] if has_admin else ["admin_email under [server]"])
    if questions:
        paragraph(f"Questions with answers, for `teigraph query NAME`: {', '.join(questions)}.")
