"""A build on the terminal: progress while it runs, then the findings by kind and a summary."""

import json
import sys
import textwrap
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path

from teigraph.diagnostics.findings import Report, printable

_EXAMPLES = 3
# Errors must all be mended, and the other two are lists that the user asked for.
_SHOWN_IN_FULL = ("left-out", "unread")


def say(text: str) -> None:
    print("\n".join(map(printable, text.split("\n"))), file=sys.stderr, flush=True)


def paragraph(text: str, indent: str = "") -> None:
    lines = textwrap.wrap(
        printable(text),
        110 - len(indent),
        subsequent_indent="  ",
        break_long_words=False,
        break_on_hyphens=False,
    )
    say("\n".join(indent + line for line in lines))


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


@contextmanager
def progress_bars() -> Iterator[Callable[[str, int, int], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as bars:
        task = bars.add_task("start", total=None)

        def advance(stage: str, done: int, total: int) -> None:
            nonlocal task
            if not total:
                bars.remove_task(task)
                task = bars.add_task(stage, total=None)
            bars.update(task, completed=done, total=total or None)

        yield advance


def show_report(report: Report, report_file: Path | None, store: Path | None) -> None:
    """`store` is None for a validation."""
    cut = False
    for (severity, code), group in groupby(report.findings, key=lambda finding: finding[:2]):
        findings = list(group)
        shown = findings if severity == "error" or code in _SHOWN_IN_FULL else findings[:_EXAMPLES]
        places = sum(len(report.repeats.get(finding, [finding])) for finding in findings)
        say(printable(f"{severity}: {code} ({places:,})"))
        for finding in shown:
            place = f"{finding.file}:{finding.line}" if finding.line else finding.file
            say(printable(f"  {place}: {finding.message}" if place else f"  {finding.message}"))
        if len(shown) < len(findings):
            cut = True
            say(f"  … and {len(findings) - len(shown):,} more")
    if (cut or report.repeats) and not report_file:
        say("--report FILE lists them all.")
    files = f"{counted(report.read, 'file')} read"
    files += "".join(
        f", {n:,} {word}" for n, word in ((report.skipped, "skipped"), (report.failed, "failed")) if n
    )
    if unchanged := report.read + report.skipped + report.failed - report.lifted:
        files += f" ({unchanged:,} unchanged)"
    verdict = f"{counted(report.count('error'), 'error')}, {counted(report.count('warning'), 'warning')}"
    verdict += f", {report.silenced:,} silenced" if report.silenced else ""
    stages = ", ".join(f"{stage} {seconds:.1f}" for stage, seconds in report.seconds.items())
    say(
        f"{files}; {counted(report.triples, 'triple')}; {verdict}; {sum(report.seconds.values()):.1f} s ({stages})"
    )
    if report.unchanged:
        say(f"Nothing has changed, so no new generation was written. {store} is up to date.")
    elif store and report.published:
        say(f"Published to {store}.")
    elif store:
        say(f"Nothing was published; {store} is as it was. Mend the errors, or use --keep-going.")
    if report_file:
        report_file.parent.mkdir(parents=True, exist_ok=True)
        report_file.write_text(
            json.dumps(report.as_json(), ensure_ascii=False, indent=1) + "\n", encoding="utf-8"
        )
