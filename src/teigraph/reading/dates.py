"""The dating attributes of TEI and MEI, as a first and a last Gregorian day."""

import re
from calendar import isleap
from dataclasses import dataclass, field

from teigraph.reading import calendars
from teigraph.reading.calendars import Day
from teigraph.reading.parsing import Element

_POINT = ("when", "isodate")
_START = ("notBefore", "from", "notbefore", "startdate")
_END = ("notAfter", "to", "notafter", "enddate")
DATE_ATTRIBUTES = frozenset(n + form for n in _POINT + _START + _END for form in ("", "-iso", "-custom"))

_ZONE = r"(?:Z|[+-]\d\d:\d\d)?"
_DATE = re.compile(rf"([+-]?\d{{1,6}}?)(?:-(\d\d?)(?:-(\d\d?)(?:T[\d:.,]+)?)?)?{_ZONE}")
_COMPACT = re.compile(r"(\d{4})(\d\d)(\d\d)(?:T.*)?")
_RECURRING = re.compile(rf"(--(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\d|3[01]))?|---[0-3]\d){_ZONE}")
_TIME = re.compile(rf"T?\d\d:\d\d[\d:.]*{_ZONE}")
_WORDED = re.compile(
    r"(?:[Aa]?\.? ?[HhRr]\.? ?)?(?:(\d\d?)\.? +(?=\D))?(\D*?) *(\d{3,4})(?: ?A?\.?[HhR]\.?)?"
)
_PLAIN_WORDING = re.compile(r"\d{4}(-\d\d-\d\d)?")
_CONVERTED = ("hijri", "rumi", "seleucid")


@dataclass
class Span:
    earliest: str = ""
    latest: str = ""
    recurring: str = ""
    calendar: str = ""
    written: str = ""
    """The attribute values, for a date that has no wording."""
    problems: list[tuple[str, str]] = field(default_factory=list)
    """A code and a message for each."""


def read_span(element: Element, wording: str) -> Span:
    """Plain and -iso attributes are Gregorian. Only -custom ones, or else the wording, are converted."""
    values = {
        name: value.strip() for name, value in element.items() if name in DATE_ATTRIBUTES and value.strip()
    }
    shown = (element.get("calendar") or "").strip().removeprefix("#")
    method = (element.get("datingMethod") or "").strip().removeprefix("#") or shown
    span = Span(calendar=calendars.calendar_named(shown or method) or shown or method)
    texts = [_first(values, names)[1] for names in (_POINT, _START, _END)]
    span.written = texts[0] or ("–".join(texts[1:]) if any(texts) else "")
    point, start, end = (_bounds(span, values, names, method, wording) for names in (_POINT, _START, _END))
    if not values:
        point = _from_wording(span, wording)
    first = (start or point or (None, None))[0]
    last = (end or point or (None, None))[1]
    if first and last and first > last:
        message = (
            f"The date ends ({_iso(last)}) before it starts ({_iso(first)}), so it has no bounds. Mend it."
        )
        span.problems.append(("reversed-date", message))
    else:
        span.earliest, span.latest = _iso(first), _iso(last)
    return span


def _first(values: dict[str, str], names: tuple[str, ...]) -> tuple[str, str]:
    for form in ("", "-iso", "-custom"):
        for name in names:
            if name + form in values:
                return name + form, values[name + form]
    return "", ""


def _bounds(
    span: Span, values: dict[str, str], names: tuple[str, ...], method: str, wording: str
) -> tuple[Day | None, Day | None] | None:
    name, value = _first(values, names)
    if not name or _TIME.fullmatch(value):
        return None
    if recurring := _RECURRING.fullmatch(value):
        span.recurring = span.recurring or recurring[1]
        return None
    calendar = calendars.calendar_named(method) if name.endswith("-custom") else "gregorian"
    if calendar is None:
        if not any(not other.endswith("-custom") for other in values):
            message = f"@{name} is in the unknown calendar '{method}'. Add a Gregorian @{name[:-7]}."
            span.problems.append(("unknown-calendar", message))
        return None
    try:
        start, slash, end = value.partition("/")
        if not slash:
            found = _days(value, calendar, name)
        else:
            open_end = ("", "..")
            return (
                None if start in open_end else _days(start, calendar, name)[0],
                None if end in open_end else _days(end, calendar, name)[1],
            )
    except ValueError as error:
        message = f"@{name}='{value}' is no date: {error}. Write it as 1880, 1880-05 or 1880-05-17."
        span.problems.append(("invalid-date", message))
        return None
    if calendar == "gregorian" and span.calendar in _CONVERTED:
        _check_converted(span, name, found[0][0], wording)
    return found


def _check_converted(span: Span, name: str, year: int, wording: str) -> None:
    numbers = [int(number) for number in re.findall(r"\d+", wording)]
    # Wording such as "AH 1300 (1882)" has both years; the attribute is fine if the other converts to it.
    if year in numbers and not any(
        abs(calendars.bounds(span.calendar, number, None, None)[0][0] - year) <= 1
        for number in numbers
        if 0 < number < 3000
    ):
        message = (
            f"@{name} has the year {year}, as the {span.calendar} wording does, but it is read as Gregorian. "
            f"Convert it, or write it as @{name.removesuffix('-iso')}-custom."
        )
        span.problems.append(("unconverted-date", message))


def _days(value: str, calendar: str, name: str) -> tuple[Day, Day]:
    if name.endswith("-iso") and re.fullmatch(r"\d\d", value):
        return (int(value) * 100, 1, 1), (int(value) * 100 + 99, 12, 31)
    match = _COMPACT.fullmatch(value) or _DATE.fullmatch(value)
    if not match:
        raise ValueError("its form is unknown")
    year, month, day = int(match[1]), *(int(part) if part else None for part in match.groups()[1:])
    if calendar != "gregorian":
        return calendars.bounds(calendar, year, month, day)
    if month is None:
        return (year, 1, 1), (year, 12, 31)
    if not 1 <= month <= 12:
        raise ValueError(f"there is no month {month}")
    length = (31, 28 + isleap(year), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)[month - 1]
    if day is not None and not 1 <= day <= length:
        raise ValueError(f"that month has no day {day}")
    return (year, month, day or 1), (year, month, day or length)


def _from_wording(span: Span, wording: str) -> tuple[Day, Day] | None:
    """Only wording that is nothing but a date counts: "ca. 1300" stays without bounds."""
    calendar = calendars.calendar_named(span.calendar or "gregorian")
    if calendar is None:
        return None
    try:
        if _PLAIN_WORDING.fullmatch(wording):
            return _days(wording, calendar, "")
        if calendar == "gregorian":
            stamp = _DATE.fullmatch(wording)
            return _days(wording, calendar, "") if stamp and stamp[3] and len(stamp[1]) == 4 else None
        if match := _WORDED.fullmatch(wording):
            month = calendars.month_named(calendar, match[2])
            if month or not (match[1] or match[2]):
                return calendars.bounds(calendar, int(match[3]), month, int(match[1]) if match[1] else None)
    except ValueError as error:
        span.problems.append(("invalid-date", f"'{wording}' is no {calendar} date: {error}. Mend it."))
    return None


def _iso(day: Day | None) -> str:
    if day is None:
        return ""
    return f"{'-' if day[0] < 0 else ''}{abs(day[0]):04}-{day[1]:02}-{day[2]:02}"
