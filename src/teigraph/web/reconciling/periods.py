"""Dates as tables and the graph have them, as periods that can be compared."""

import re
from math import inf
from typing import NamedTuple

from teigraph.views.model import Dates
from teigraph.web.things import Text, Thing

YEAR = 10_000
"""What a year adds to a day that is written as YYYYMMDD."""

_ISO = re.compile(r"(-?\d{1,4})(?:-(0[1-9]|1[0-2])(?:-(\d\d)(?:[T ]\d\d:.*)?)?|\.0)?Z?")
_DAY_FIRST = re.compile(r"(\d\d?)\. ?(0?[1-9]|1[0-2])\. ?(\d{3,4})")
_YEAR = re.compile(r"(?<!\d)\d{3,4}(?!\d)")
_BEFORE_CHRIST = re.compile(r"(\d{1,4}) ?(?:B\.? ?C|v\. ?Chr)", re.IGNORECASE)


class Period(NamedTuple):
    """Its first and last days, as the numbers YYYYMMDD. An open end is infinite."""

    first: float
    last: float

    def overlaps(self, other: "Period") -> bool:
        return self.first <= other.last and other.first <= self.last

    @property
    def is_closed(self) -> bool:
        return self.first > -inf and self.last < inf


def _period(year: str | int, month: str | None = None, day: str | None = None) -> Period:
    start = int(year) * YEAR
    return Period(
        start + int(month or 1) * 100 + int(day or 1), start + int(month or 12) * 100 + int(day or 31)
    )


def read_period(text: str) -> Period | None:
    """Of a date in words only the years are read. None if it has none."""
    if iso := _ISO.fullmatch(text):
        return _period(*iso.groups())
    if dotted := _DAY_FIRST.fullmatch(text):
        return _period(*dotted.groups()[::-1])
    if ancient := _BEFORE_CHRIST.search(text):
        return _period(1 - int(ancient[1]))
    years = sorted(map(int, _YEAR.findall(text)))
    return Period(_period(years[0]).first, _period(years[-1]).last) if years else None


def period_of(value: Thing | Text, dates: Dates) -> Period | None:
    """For a time-span, or a literal that is an ISO date."""
    if isinstance(value, Text):
        return read_period(value.text) if "-" in value.text[1:] and _ISO.fullmatch(value.text) else None
    ends = [value.first(bound) if bound else None for bound in (dates.earliest, dates.latest)]
    first, last = (read_period(end.text) if end else None for end in ends)
    return Period(first.first if first else -inf, last.last if last else inf) if first or last else None
