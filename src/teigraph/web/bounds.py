"""The bounds of a time-span in another calendar, as a page shows them beside its wording."""

import calendar
import re

from teigraph.search.julian import JULIAN, whole_years
from teigraph.search.years import Years, counted_year

_BEFORE_THE_ERA = re.compile(r"(0000|-[0-9]{4,6})-(0[1-9]|1[0-2])-([0-9]{2})")
_YEAR_OR_ERA = re.compile(r"[0-9]+|\bB\.?C")


def _day_name(day: str) -> str:
    if found := _BEFORE_THE_ERA.fullmatch(day):
        return f"{int(found[3])} {calendar.month_name[int(found[2])]} {1 - int(found[1])} BCE"
    return day or "…"


def bounds_in_words(wording: str, calendar_name: str, earliest: str, latest: str) -> str:
    """Whole Julian years are named as such, unless the wording names them. Other bounds are Gregorian days."""
    if calendar_name in ("", "gregorian") or not (earliest or latest):
        return ""
    if calendar_name == JULIAN and (whole := whole_years(earliest, latest)):
        ends = zip(Years._fields, whole, strict=True)
        label = Years(**{end: counted_year(year) for end, year in ends if year is not None}).label
        is_said = None not in whole and _figures(label) == _figures(wording)
        return "" if is_said else label
    days = f"{_day_name(earliest)} to {_day_name(latest)}"
    # Julian and Gregorian days look alike.
    return f"{days}, Gregorian" if calendar_name == JULIAN else days


def _figures(text: str) -> set[str]:
    return {found.replace(".", "").lstrip("0") for found in _YEAR_OR_ERA.findall(text)}
