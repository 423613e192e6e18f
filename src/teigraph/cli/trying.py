"""try."""

import gc
import sys
import time
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from teigraph.cli import options as o
from teigraph.cli.console import counted, say
from teigraph.diagnostics.errors import TeigraphError
from teigraph.diagnostics.findings import printable

if TYPE_CHECKING:
    from teigraph.trying.trial import Request, Trial

_WARNINGS_SHOWN = 20


def try_(
    file: Annotated[Path, Argument(metavar="FILE", help="One source file.")],
    mapping: o.MappingName = None,
    explain: Annotated[
        bool, Option("--explain", help="Show the line and the rule of each statement.")
    ] = False,
    rule: Annotated[str | None, Option(metavar="NAME", help="Show only this rule's statements.")] = None,
    normalised: Annotated[
        bool,
        Option("--normalised", help="Print the XML as the rules see it, after all entries of `normalise`."),
    ] = False,
    unread: o.Unread = False,
    watch: Annotated[bool, Option("--watch", help="Repeat whenever the file or a mapping is saved.")] = False,
    all_files: Annotated[
        bool, Option("--all-files", help="Link with all other sources too. This takes as long as a build.")
    ] = False,
    shapes: o.Shapes = None,
    strict: o.Strict = False,
    base: o.Base = None,
    config: o.Config = None,
) -> None:
    """Print one file's statements as Turtle, with its findings. No store is needed or written."""
    # Imports and rules make many objects that last. Searching them for cycles, also at exit, only takes time.
    gc.disable()
    try:
        from teigraph.trying.trial import Request, try_file

        request = Request(file, config, mapping, base, shapes, unread, strict, all_files, rule)
        if watch:
            _watch(request, explain, normalised)
        elif not _show(request, try_file(request), explain, normalised):
            raise Exit(1)
    finally:
        gc.enable()


def _show(request: "Request", trial: "Trial", explain: bool, normalised: bool) -> bool:
    """False if a finding is an error."""
    from teigraph.trying.normalised import normalised_xml
    from teigraph.trying.turtle import turtle

    text = (
        normalised_xml(request, explain) if normalised else turtle(trial.statements, trial.prefixes, explain)
    )
    print(text, end="", flush=True)
    for (severity, code), group in groupby(trial.findings, key=lambda finding: finding[:2]):
        findings = list(group)
        shown = findings[:_WARNINGS_SHOWN] if severity == "warning" else findings
        for *_, file, line, message in shown:
            say(printable(f"{file}{f':{line}' if line else ''}: {severity}: {code}: {message}"))
        if more := len(findings) - len(shown):
            say(f"… and {more:,} more of {code}. `teigraph validate --report FILE` lists them all.")
    errors, warnings = (sum(f.severity == kind for f in trial.findings) for kind in ("error", "warning"))
    by = f" by {' and '.join(trial.mappings)}" if trial.mappings else ""
    say(
        f"{counted(len(trial.statements), 'triple')}{by}; {counted(errors, 'error')}, {counted(warnings, 'warning')}"
    )
    return not errors


def _watch(request: "Request", explain: bool, normalised: bool) -> None:
    from teigraph.mapping.loading import forget_bundled
    from teigraph.trying.trial import try_file
    from teigraph.trying.watching import inputs_of, stamps_of, wait_for_change
    from teigraph.words.lexicon import bundled_lexicon

    consulted: set[Path] = set()
    try:
        while True:
            stamps = stamps_of(inputs_of(request) | consulted)
            if sys.stdout.isatty():
                print("\033[2J\033[H", end="", flush=True)
            try:
                trial = try_file(request)
            except TeigraphError as error:
                say(f"error: {error}")
            else:
                consulted = trial.consulted
                stamps = stamps_of(consulted) | stamps
                _show(request, trial, explain, normalised)
            say(f"{time.strftime('%X')} Waiting for the next save. Ctrl-C stops.")
            gc.collect()
            wait_for_change(stamps)
            forget_bundled()
            bundled_lexicon.cache_clear()
    except KeyboardInterrupt:
        return
