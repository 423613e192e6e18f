"""Heat maps and bars. static/pictures/counts.js draws the same in the browser, and a test compares the two."""

import math
import re
import unicodedata
from collections import Counter
from typing import NamedTuple

from teigraph.web.things import Text, shortened

Row = dict[str, Text]
"""The cells of a row, by the part of the picture that each fills."""

_MAX_ROWS, _MAX_COLUMNS, _SHADES, _MAX_LETTERS = 40, 24, 5, 28
_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")


class Heatmap(NamedTuple):
    columns: list[Text]
    rows: list[tuple[Text, list[tuple[str, int] | None]]]
    """Each with its cells, which have a text and a shade."""
    cut: bool


class Bars(NamedTuple):
    bars: list[tuple[Text, str, str]]
    """Each with its name, its width and its text."""
    cut: bool


def percent(share: float) -> str:
    """Rounded as JavaScript does it."""
    return f"{math.floor(share * 10000 + 0.5) / 100:g}%"


def _number(cell: Text) -> float:
    number = float(cell.text) if _NUMBER.fullmatch(cell.text.strip()) else 0
    return number if math.isfinite(number) else 0


def _letters(cell: Text) -> str:
    """A key for the alphabet, without accents and such signs as ʿayn."""
    plain = unicodedata.normalize("NFKD", cell.text).lower().replace("ı", "i")
    return "".join(letter for letter in plain if unicodedata.category(letter) in ("Ll", "Lo", "Nd"))


def _short(cell: Text) -> Text:
    return cell._replace(text=shortened(cell.text, _MAX_LETTERS))


def heatmap(rows: list[Row]) -> Heatmap:
    cells = {(row["row"], row["column"]): row["value"] for row in rows}
    top = max(map(_number, cells.values()))

    def fullest(side: int, limit: int) -> list[Text]:
        counts = Counter(key[side] for key in cells)
        return sorted((cell for cell, _ in counts.most_common(limit)), key=_letters)

    def shaded(cell: Text | None) -> tuple[str, int] | None:
        return cell and (cell.text, max(0, math.ceil(_SHADES * (_number(cell) / top))) if top > 0 else 0)

    down, across = fullest(0, _MAX_ROWS), fullest(1, _MAX_COLUMNS)
    return Heatmap(
        list(map(_short, across)),
        [(_short(row), [shaded(cells.get((row, column))) for column in across]) for row in down],
        any(row not in down or column not in across for row, column in cells),
    )


def bars(rows: list[Row]) -> Bars:
    shown = rows[:_MAX_ROWS]
    top = max(1, *(_number(row["value"]) for row in shown))
    return Bars(
        [(row["name"], percent(max(0, _number(row["value"]) / top)), row["value"].text) for row in shown],
        len(rows) > len(shown),
    )
