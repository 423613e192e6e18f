"""site."""

import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

from typer import Option

from teigraph.cli import options as o
from teigraph.cli.console import counted, progress_bars, say
from teigraph.diagnostics.errors import UsageError

_GITHUB_PAGES_BYTES = 10**9
_SECONDS_BETWEEN_LINES = 5


def _progress_lines() -> Callable[[str, int, int], None]:
    """For a log, in which no bar can move."""
    last = time.monotonic()

    def advance(stage: str, done: int, total: int) -> None:
        nonlocal last
        if not total and stage != "plan":
            say(f"Writing {stage} …")
        elif total and time.monotonic() - last > _SECONDS_BETWEEN_LINES:
            say(f"  {done / total:.0%}")
            last = time.monotonic()

    return advance


def site(
    output: Annotated[
        Path, Option(metavar="FOLDER", help="A new or empty folder, or one that this command wrote before.")
    ],
    store: o.Store = None,
    address: Annotated[
        str | None, Option(metavar="URL", help="Where the site will be published. Default: the store's base.")
    ] = None,
    jobs: o.Jobs = None,
    queries: o.Queries = None,
    config: o.Config = None,
) -> None:
    """Write the last build as a static site: plain files for GitHub Pages or any web space."""
    from teigraph.settings.loading import load_settings
    from teigraph.settings.model import folder_address
    from teigraph.web.static_site.writing import write_site

    start = time.monotonic()
    settings = load_settings(config, store=store, jobs=jobs, queries=queries or None)
    try:
        address = folder_address(address) if address else ""
    except ValueError as error:
        raise UsageError(f"--address '{address}' is wrong: {error}.") from None
    with progress_bars() as advance:
        written = write_site(settings, output, address, advance or _progress_lines())
    for warning in written.warnings:
        say(f"warning: {warning}")
    if written.size > _GITHUB_PAGES_BYTES:
        say(
            "warning: GitHub Pages takes a site of at most 1 GB. Choose another host, or publish fewer corpora."
        )
    say(
        f"{output} has pages for {counted(written.pages, 'thing')}, in {counted(written.files, 'file')} "
        f"of {written.size / 1e6:,.1f} MB. {written.changed:,} written, {written.files - written.changed:,} unchanged, "
        f"{written.removed:,} removed; {time.monotonic() - start:.1f} s."
    )
    say(f'To look at it: {Path(sys.executable).stem} -m http.server --directory "{output}"')
