"""Dates as numbers, and an axis for them. static/pictures/axis.js is its twin.

Every month counts 31 days, which is exact enough for a picture and keeps all sums whole.
"""

import re
from typing import NamedTuple

from teigraph.search.julian import whole_years

MONTH, YEAR = 31, 372
_DATE = re.compile(r"(-?[0-9]{1,6})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12][0-9]|3[01]))?(?![0-9]))?(?![0-9])")
_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_STEPS = [MONTH, 3 * MONTH, 6 * MONTH, *(YEAR * n * 10**power for power in range(7) for n in (1, 2, 5))]
_MAX_TICKS, _MAX_PERIODS = 8, 80
_REFORM = 1583


def day_of(text: str, is_end: bool) -> int | None:
    """The first or the last day of the year, month or day with which the text begins."""
    found = _DATE.match(text)
    if not found or (len(found[0]) < 3 and found[0] != text):  # Such as "12th century".
        return None
    year, month, day = int(found[1]), found[2] or (12 if is_end else 1), found[3] or (31 if is_end else 1)
    # The graph's year 0 is 1 BCE.
    return (year if year > 0 else year - 1) * YEAR + (int(month) - 1) * MONTH + int(day) - 1


def days_of(start: str, end: str) -> tuple[int | None, int | None]:
    """Whole Julian years are drawn as those years.

    A row names no calendar, so its bounds must tell. One bound alone tells only before the Gregorian reform.
    """
    years = whole_years(start, end)
    if years and (None not in years or all(year is None or year < _REFORM for year in years)):
        start, end = ("" if year is None else str(year) for year in years)
    return day_of(start, False), day_of(end, True)


def year_name(day: int) -> str:
    year = day // YEAR
    return f"{-year} BCE" if year < 0 else str(year or 1)


def day_name(day: int, step: int) -> str:
    return year_name(day) if step >= YEAR else f"{_MONTHS[day % YEAR // MONTH]} {year_name(day)}"


def step_name(step: int) -> str:
    count, unit = (step // YEAR, "year") if step >= YEAR else (step // MONTH, "month")
    return f"one {unit}" if count == 1 else f"{count} {unit}s"


class Axis(NamedTuple):
    start: int
    end: int
    """The day after its last."""
    tick: int
    period: int
    """The width of a column, where dates are counted."""

    def share(self, day: float) -> float:
        return min(1, max(0, (day - self.start) / (self.end - self.start)))


def axis_over(low: int, high: int) -> Axis:
    tick = next(step for step in _STEPS if high // step - low // step < _MAX_TICKS)
    period = next(step for step in _STEPS if tick % step == 0 and high // step - low // step < _MAX_PERIODS)
    return Axis(low // period * period, (high // period + 1) * period, tick, period)
