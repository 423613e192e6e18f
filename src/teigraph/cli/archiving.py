"""archive."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from teigraph.cli import options as o
from teigraph.cli.console import counted, say


def archive(
    folder: Annotated[Path, typer.Argument(help="A new or empty folder.")],
    store: o.Store = None,
    config: o.Config = None,
) -> None:
    """Write the last build as a folder for Zenodo or a like archive."""
    from teigraph.cli.summary import show_readiness
    from teigraph.exporting.archive import write_archive
    from teigraph.exporting.release import release_of
    from teigraph.settings.loading import load_settings
    from teigraph.store.snapshot import Snapshot

    with closing(Snapshot(load_settings(config, store=store).store, thorough=True)) as snapshot:
        release = release_of(snapshot)
        names = write_archive(snapshot, release, folder)
        errors = snapshot.report().count("error")
    say(f"Wrote {counted(len(names), 'file')} to {folder}. Cite as: {release.citation}")
    if errors:
        say(f"warning: the build had {counted(errors, 'error')}, so the graph may lack some records.")
    show_readiness(release)
