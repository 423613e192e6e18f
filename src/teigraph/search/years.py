"""Facets of dates. The index keeps years, and a thing's period runs from the first of its years to the last."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import count
from typing import NamedTuple, Self

_RANGE = re.compile(r"(-?[0-9]{1,6})?\.\.(-?[0-9]{1,6})?")
DATE = "^(-?[0-9]{1,6})(-[0-9][0-9]([-T].*)?)?$"
"""A year, a month or a day, as Python and SPARQL both read it. The first group is the year."""
_MAX_STEPS = 12
_BEYOND = 10**6


class Years(NamedTuple):
    """Both ends belong to it."""

    first: int = -_BEYOND
    last: int = _BEYOND

    @classmethod
    def read(cls, value: str) -> Self | None:
        """From 1700..1799, 1700.. or ..1799."""
        found = _RANGE.fullmatch(value)
        if not found or not (found[1] or found[2]):
            return None
        first, last = sorted((int(found[1] or -_BEYOND), int(found[2] or _BEYOND)))
        return cls(first, last)

    @property
    def ends(self) -> tuple[str, str]:
        """An open end is ''."""
        first, last = (str(year) if abs(year) < _BEYOND else "" for year in self)
        return first, last

    @property
    def value(self) -> str:
        return "..".join(self.ends)

    @property
    def label(self) -> str:
        first, last = self.ends
        if not first or not last:
            return f"from {first}" if first else f"until {last}"
        return first if first == last else f"{first} to {last}" if self.first < 0 else f"{first}–{last}"


def year_of(date: str) -> str:
    """'' if the text is no date."""
    return str(int(found[1])) if (found := re.match(DATE, date)) else ""


def steps(periods: Iterable[tuple[int, int, int]], chosen: Sequence[Years]) -> list[tuple[Years, int]]:
    """Round ranges within the chosen ones, in order, each with the hits whose period reaches into it.

    A period is a first year, a last year and a number of hits. static/search/years.js does the same.
    """
    low, high = (
        min((one.first for one in chosen), default=-_BEYOND),
        max((one.last for one in chosen), default=_BEYOND),
    )
    clipped = [(max(first, low), min(last, high), hits) for first, last, hits in periods]
    for size in (digit * 10**power for power in count() for digit in (1, 2, 5)):
        if any(last // size - first // size >= _MAX_STEPS for first, last, _ in clipped):
            continue
        found: Counter[int] = Counter()
        for first, last, hits in clipped:
            for step in range(first // size, last // size + 1):
                found[step] += hits
        if len(found) <= _MAX_STEPS:
            break
    return [
        (Years(max(step * size, low), min(step * size + size - 1, high)), hits)
        for step, hits in sorted(found.items())
    ]
