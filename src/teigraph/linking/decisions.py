"""The CSV in which a build suggests identities, and an editor decides on them."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from teigraph.diagnostics.errors import UsageError
from teigraph.system.spreadsheets import safe_csv
from teigraph.system.textfiles import decode_text, read_bytes

_COLUMNS = ("decision", "left_name", "right_name", "score", "left", "right")
_NEEDED = ("decision", "left", "right")
_VERDICTS = dict.fromkeys(("accept", "accepted", "yes", "y", "same", "true", "1"), True) | dict.fromkeys(
    ("reject", "rejected", "no", "n", "different", "false", "0"), False
)


class Suggestion(NamedTuple):
    left_name: str
    right_name: str
    score: float
    left: str
    right: str


class Decision(NamedTuple):
    accepted: bool
    left: str
    right: str
    line: int
    names: tuple[str, str]


def suggestions_csv(suggestions: Iterable[Suggestion], decisions: Sequence[Decision]) -> bytes:
    """Decided rows come first, so that the file can replace the decisions file and lose nothing."""
    decided = {frozenset((decision.left, decision.right)) for decision in decisions}
    rows = [
        ("accept" if d.accepted else "reject", *d.names, "", d.left[1:-1], d.right[1:-1]) for d in decisions
    ]
    rows += [
        ("", s.left_name, s.right_name, f"{s.score:.2f}", s.left[1:-1], s.right[1:-1])
        for s in sorted(suggestions, key=lambda s: (-s.score, s))
        if frozenset((s.left, s.right)) not in decided
    ]
    return safe_csv([_COLUMNS, *rows])


def read_decisions(path: Path) -> list[Decision]:
    data = read_bytes(path)
    try:
        text = decode_text(data, str(path))
    except UsageError:
        text = data.decode("cp1252", errors="replace")  # Excel's plain CSV. Only the names could suffer.
    decisions: dict[frozenset[str], Decision] = {}
    for line, row in _rows(text, path):
        verdict = row.get("decision", "").lower()
        if not verdict:
            continue
        if verdict not in _VERDICTS:
            raise UsageError(
                f"{path}:{line}: '{row['decision']}' is no decision. Write accept or reject, or nothing."
            )
        left, right = (f"<{row.get(side, '').strip('<>')}>" for side in ("left", "right"))
        if "<>" in (left, right):
            raise UsageError(f"{path}:{line}: a decision needs an IRI under both left and right. Add it.")
        names = (row.get("left_name", "").removeprefix("'"), row.get("right_name", "").removeprefix("'"))
        earlier = decisions.setdefault(
            frozenset((left, right)), Decision(_VERDICTS[verdict], left, right, line, names)
        )
        if earlier.accepted != _VERDICTS[verdict]:
            raise UsageError(f"{path}:{line}: this contradicts line {earlier.line}. Remove one of the two.")
    return list(decisions.values())


def _rows(text: str, path: Path) -> Iterator[tuple[int, dict[str, str]]]:
    """Finds the header, whatever stands above it and whichever delimiter it uses."""
    for delimiter in ",;\t|":
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        header: list[str] = []
        try:
            for cells in reader:
                if header:
                    yield reader.line_num, dict(zip(header, (cell.strip() for cell in cells), strict=False))
                elif set(_NEEDED) <= set(
                    names := [re.sub(r"\s", "_", cell.strip().lower()) for cell in cells]
                ):
                    header = names
        except csv.Error as error:
            raise UsageError(f"{path}:{reader.line_num}: {error}. Save the file as CSV again.") from None
        if header:
            return
    raise UsageError(
        f"{path}:1: no row names the columns {', '.join(_NEEDED)}. Start from a copy of suggestions.csv."
    )
