"""The `teigraph` command. Each command imports what it needs, so that the others start quickly."""

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from teigraph.cli import archiving, building, reading, serving, static_site, trying, verifying
from teigraph.diagnostics.errors import TeigraphError, UsageError

app = typer.Typer(
    no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False, rich_markup_mode=None
)
for command in (
    building.build,
    building.validate,
    serving.serve,
    static_site.site,
    *reading.COMMANDS,
    archiving.archive,
    verifying.verify,
    building.init,
):
    app.command()(command)
app.command("try")(trying.try_)


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"teigraph {version('teigraph')}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Turn TEI and MEI editions into a validated RDF graph, and publish it."""


def main() -> None:
    # Importing and leaving make few cycles, and looking for them took a seventh of a small build.
    gc.set_threshold(500_000, 20, 100)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app()
    except TeigraphError as error:
        print(f"error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, UsageError) else 1)
    except BrokenPipeError:  # As with `| head`.
        os._exit(0)
    except OSError as error:
        print(f"error: {error}. Check the path, your rights there and the free space.", file=sys.stderr)
        sys.exit(1)
