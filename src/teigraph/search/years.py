"""Facets of dates. The index keeps years, and a thing's period runs from the first of its years to the last.

Years count as readers count them: -44 is 44 BCE, and there is no year 0. In the graph, 0 is 1 BCE.
"""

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
        return cls(first or 1, last or -1) if first or last else None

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
            return f"from {_name(self.first)}" if first else f"until {_name(self.last)}"
        if self.first < 0 < self.last:
            return f"{_name(self.first)} – {self.last} CE"
        return _name(self.last) if first == last else f"{abs(self.first)}–{_name(self.last)}"


def _name(year: int) -> str:
    return f"{-year} BCE" if year < 0 else f"{year} CE" if year < 1000 else str(year)


def counted_year(graph_year: int) -> int:
    return graph_year if graph_year > 0 else graph_year - 1


def year_of(date: str) -> str:
    """'' if the text is no date."""
    return str(counted_year(int(found[1]))) if (found := re.match(DATE, date)) else ""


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
    ranges = (
        (Years(max(step * size, low) or 1, min(step * size + size - 1, high)), hits)
        for step, hits in sorted(found.items())
    )
    return [(years, hits) for years, hits in ranges if years.last]
