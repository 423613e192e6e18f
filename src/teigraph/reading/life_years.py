"""The years that a catalogue writes after a person's name, as in "Marrow, Ilse (1851-?)"."""

import re
from typing import NamedTuple

from teigraph.reading.scripts import can_be_in
from teigraph.words.lexicon import Words

_AFTER_NAME = re.compile(r"([^\d()]*[^\d\s(),])(?:,? ?\(([^()]*\d{3}[^()]*)\)|, ([^(),]*\d{3}[^(),]*?))[.,]?")
_SIDE = r"(?:[^\W\d_]{1,6}\.? ?)?[\d?.]{1,6}|"
_RANGE = re.compile(rf"({_SIDE}) ?[-–—] ?({_SIDE})")
_LONGEST_LIFE = 120


class LifeYears(NamedTuple):
    name: str
    wording: str
    earliest: str
    latest: str


def life_years(heading: str, words: Words) -> LifeYears | None:
    """A year that is missing, doubted or approximate gives no bound."""
    found = _AFTER_NAME.fullmatch(heading)
    if not found:
        return None
    wording = found[2] or found[3]
    if sides := _RANGE.fullmatch(wording):
        first, last = _year(sides[1]), _year(sides[2])
    elif one := words.pattern(r"(?i)(?:(\*|\L<born>)|†|\L<died>) ?(\d{3,4})").fullmatch(wording):
        first, last = (int(one[2]), 0) if one[1] else (0, int(one[2]))
    else:
        return None
    # Beside a name in Arabic or Hebrew letters, the years may be of another era.
    if (first and last and not 0 <= last - first <= _LONGEST_LIFE) or not _is_western(found[1]):
        first = last = 0
    return LifeYears(
        found[1], wording, f"{first:04}-01-01" if first else "", f"{last:04}-12-31" if last else ""
    )


def _year(side: str) -> int:
    return int(side) if re.fullmatch(r"\d{3,4}", side) else 0


def _is_western(name: str) -> bool:
    return can_be_in(name, "ru") or can_be_in(name, "el")
