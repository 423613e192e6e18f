"""verify."""

from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from teigraph.cli import options as o
from teigraph.cli.console import say


def verify(
    folder: Annotated[Path | None, typer.Argument(help="The store, as with --store.")] = None,
    store: o.Store = None,
    config: o.Config = None,
) -> None:
    """Check that a store, or a copy of one, is whole."""
    from teigraph.settings.loading import load_settings
    from teigraph.store.checks import damage_in
    from teigraph.store.generations import StoreFolder
    from teigraph.store.snapshot import Snapshot

    path = load_settings(config, store=folder or store).store
    with closing(StoreFolder(path).open_current()) as generation:
        damage = damage_in(generation.folder)
    for name, fault in damage.items():
        say(f"error: {generation.folder / name} {fault}.")
    if damage:
        say(f"{path} is damaged. Run `teigraph build` again, or copy it anew.")
        raise typer.Exit(1)
    Snapshot(path).close()
    manifest = generation.manifest
    say(f"{path} is whole: {manifest.triples:,} triples, built at {manifest.built}.")
    if manifest.format == 1:
        say(
            "Its format has checksums only of the dumps, so the other files were just read through. A build adds them."
        )
