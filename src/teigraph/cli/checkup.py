"""The check-up on the terminal: the pointers, and the first items of each list."""

from teigraph.cli.console import counted, paragraph, say
from teigraph.diagnostics.checkup import CheckUp

_MAX_LOST, _MAX_IMPLAUSIBLE = 5, 3


def show_checkup(checkup: CheckUp, is_saved: bool) -> None:
    if checkup.pointers:
        unfollowed = f"; no rule followed the other {checkup.unfollowed:,}" if checkup.unfollowed else ""
        paragraph(
            f"Of {counted(checkup.pointers, 'pointer')}, {checkup.reached:,} reached an entry, "
            f"{checkup.outside:,} led outside and {checkup.unresolved:,} stayed unresolved{unfollowed}."
        )
    lists = (
        ("Lost most often", checkup.lost, _MAX_LOST),
        ("Implausible", checkup.implausible, _MAX_IMPLAUSIBLE),
    )
    for heading, items, most in lists:
        if items:
            say(f"{heading}:")
        for item in items[:most]:
            paragraph(f"{item.times:,}× {item.message} See {item.file}:{item.line}.", "  ")
            if item.entry:
                say(f"    normalise: {item.entry}")
        if len(items) > most:
            say(
                f"  … and {len(items) - most:,} more, which {'the report' if is_saved else '--report FILE'} lists."
            )
