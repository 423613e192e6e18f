"""Dates of other calendars as days of the proleptic Gregorian one."""

import re
from collections.abc import Callable

from convertdate import gregorian, islamic, julian

from teigraph.folding import fold

Day = tuple[int, int, int]

_NAMES = {
    "gregorian": "gregor|miladi",
    "hijri": "hijr|hicr|higr|islam|^ah$",
    "rumi": "rumi|^mali|ottomanfiscal",
    "julian": "julian|oldstyle",
    "seleucid": "seleuc|^ag$",
}
_MONTHS = {
    "rumi": "kanun[iu]?sani|ikincikanun|ocak subat mart nisan mayis haziran temmuz agustos eylul "
    "tesrini?evvel|birincitesrin|ekim tesrini?sani|ikincitesrin|kasim kanun[iu]?evvel|birincikanun|aralik",
    "hijri": "muharr[ae]m s[ae]f[ae]r r[ae]bi[uaei]*l?(evvel|awwal) r[ae]bi[uaei]*[lst]?(ahir|akhir|sani|thani) "
    "(cem|cum|jum)a[a-z]*?(evvel|awwal|ula) (cem|cum|jum)a[a-z]*?(ahir|akhir|sani|thani) r[ae][cj][ae][bp] "
    "sh?aban rama[zd]an sh?[ae][vw]+al (zi|dhu)a?l[kq][ai]+d (zi|dhu)a?lhi[cj]",
}


def calendar_named(name: str) -> str | None:
    """The calendar that a `@calendar` or `@datingMethod` value stands for."""
    key = fold(name)
    if re.search("shamsi|semsi|solar", key):
        return None
    return next((calendar for calendar, pattern in _NAMES.items() if re.search(pattern, key)), None)


def month_named(calendar: str, wording: str) -> int | None:
    key = fold(wording)
    patterns = _MONTHS.get(calendar, "").split()
    return next((number for number, pattern in enumerate(patterns, 1) if re.search(pattern, key)), None)


def bounds(calendar: str, year: int, month: int | None, day: int | None) -> tuple[Day, Day]:
    """The first and last Gregorian day of a year, month or day. Raises ValueError if there is none."""
    if month is not None and not 1 <= month <= 12:
        raise ValueError(f"there is no month {month}")
    months = [month] if month else range(1, 13)
    spans = [span for number in months if (span := _MONTH_SPANS[calendar](year, number))]
    if not spans:
        raise ValueError("the calendar skipped that month")
    first, last = min(start for start, _ in spans), max(start + length - 1 for start, length in spans)
    if day is not None:
        # A sighted lunar month may have a 30th day where the tabular one has none.
        if not 1 <= day <= (30 if calendar == "hijri" else last - first + 1):
            raise ValueError(f"that month has no day {day}")
        first = last = first + day - 1
    return _gregorian(first), _gregorian(last)


def _gregorian(julian_day: float) -> Day:
    year, month, day = gregorian.from_jd(julian_day)
    return year, month, day


def _julian_month(year: int, month: int) -> tuple[float, int]:
    return julian.to_jd(year, month, 1), julian.month_length(year, month)


def _hijri_month(year: int, month: int) -> tuple[float, int]:
    start = islamic.to_jd(year, month, 1)
    return start, int(islamic.to_jd(year + month // 12, month % 12 + 1, 1) - start)


def _rumi_month(year: int, month: int) -> tuple[float, int] | None:
    """Months have their Western numbers (Mart is 3).

    The year began on 1 Mart and ran with the Julian calendar until 15 Şubat 1332. The next day was
    1 Mart 1333, in step with the Gregorian calendar, and 1334 began with January 1918.
    """
    if year < 1333:
        start, length = _julian_month(year + 584 + (month < 3), month)
        return start, 15 if (year, month) == (1332, 2) else length
    if year == 1333 and month < 3:
        return None
    following = gregorian.to_jd(year + 584 + month // 12, month % 12 + 1, 1)
    start = gregorian.to_jd(year + 584, month, 1)
    return start, int(following - start)


_MONTH_SPANS: dict[str, Callable[[int, int], tuple[float, int] | None]] = {
    "julian": _julian_month,
    "hijri": _hijri_month,
    "rumi": _rumi_month,
    # The Syriac reckoning: Julian months, and a year that begins on 1 October.
    "seleucid": lambda year, month: _julian_month(year - 311 - (month >= 10), month),
}
