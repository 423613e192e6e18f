"""Whole Julian years. Their Gregorian bounds lie a few days off, so the year 1 begins on 0000-12-30.

Years count as in the graph, where 0 is 1 BCE. static/pictures/axis.js has a twin of `julian_year`.
"""

import re

JULIAN = "julian"
_DAY = re.compile(r"(-?[0-9]{4})-(01|12)-[0-9]{2}")


def julian_bound(year: int, is_end: bool) -> str:
    """The Gregorian day on which the year begins or ends. It is '' where the calendars are over a month apart."""
    before = year if is_end else year - 1
    shift = before // 100 - before // 400 - 2 - is_end
    if abs(shift) > 30:
        return ""
    number, month, day = (before, 12, 32 + shift) if shift < 0 else (before + 1, 1, 1 + shift)
    return f"{'-' * (number < 0)}{abs(number):04}-{month:02}-{day:02}"


def julian_year(day: str, is_end: bool) -> int | None:
    """The Julian year that begins, or ends, on this Gregorian day."""
    if not (found := _DAY.fullmatch(day)):
        return None
    year = int(found[1]) + (found[2] == "12") - is_end
    return year if julian_bound(year, is_end) == day else None


def whole_years(earliest: str, latest: str) -> tuple[int | None, int | None] | None:
    """The first and last year, if each bound that is given is that of a Julian year."""
    first, last = julian_year(earliest, False), julian_year(latest, True)
    return None if (earliest and first is None) or (latest and last is None) else (first, last)
