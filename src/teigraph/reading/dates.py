"""The dating attributes of TEI and MEI, or else the wording, as a first and a last Gregorian day."""

import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Literal

from teigraph.reading import calendars
from teigraph.reading.calendar_names import GREGORIAN, Calendar, calendar_named
from teigraph.reading.calendars import Bounds, Day
from teigraph.reading.date_values import Notation, UnknownFormError, read_value, recurring_day
from teigraph.reading.date_wording import era_of, is_before_common_era, read_wording
from teigraph.reading.parsing import Element
from teigraph.words.lexicon import Words, general_words


def _in_each_form(*names: str) -> tuple[str, ...]:
    return tuple(name + form for form in ("", "-iso", "-custom") for name in names)


_POINT = _in_each_form("when", "isodate")
_START = _in_each_form("notBefore", "from", "notbefore", "startdate")
_END = _in_each_form("notAfter", "to", "notafter", "enddate")
_MEI = ("isodate", "notbefore", "startdate", "notafter", "enddate")
DATE_ATTRIBUTES = frozenset(_POINT + _START + _END)
DURATIONS = ("dur", "dur-iso")
_OPEN: Bounds = (None, None)
# A conversion that ends after this year shows that the number was not of that calendar.
_LAST_LIKELY_YEAR = 2100

Lookup = Callable[[str], Calendar | None]
"""Gives the calendar that one pointer in @calendar or @datingMethod stands for."""


@dataclass
class Span:
    earliest: str = ""
    """An xsd:date of XML Schema 1.1, in which the year 0000 is 1 BCE."""
    latest: str = ""
    recurring: str = ""
    calendar: str = ""
    written: str = ""
    """The attribute values, for a date that has no wording."""
    in_words: str = ""
    """The same, but a lone limit reads "not before 1760", since "1760–" would be a span."""
    problems: list[tuple[str, str]] = field(default_factory=list)
    """A code and a message for each."""


def read_span(
    element: Element | Mapping[str, str],
    wording: str,
    lookup: Lookup = calendar_named,
    words: Words | None = None,
) -> Span:
    """Plain and -iso attributes are Gregorian. Only -custom ones, or else the wording, are converted."""
    return _Reading(element, wording, lookup, words or general_words()).span()


def attributes_in_words(element: Element) -> str:
    """The date that an element's attributes give, for a reader."""
    return _Reading(element, "", calendar_named, general_words()).span().in_words


def notation_of(attribute: str) -> Literal["w3c", "iso", "custom"]:
    if attribute.endswith("-custom"):
        return "custom"
    return "iso" if attribute.endswith("-iso") or attribute in _MEI else "w3c"


class _Reading:
    def __init__(
        self, element: Element | Mapping[str, str], wording: str, lookup: Lookup, words: Words
    ) -> None:
        given = {name: value.strip() for name, value in element.items() if value.strip()}
        self._values = {name: value for name, value in given.items() if name in DATE_ATTRIBUTES}
        self._duration = given.get("dur") or given.get("dur-iso", "")
        self._wording, self._lookup, self._words = wording, lookup, words
        self._is_time = not isinstance(element, Mapping) and element.tag == "time"
        self._shown = given.get("calendar") or given.get("datingMethod", "")
        self._method = given.get("datingMethod") or self._shown
        self._span = Span()

    def span(self) -> Span:
        span, named = self._span, self._calendars(self._shown)
        names = sorted({calendar.name for calendar in named})
        span.calendar = "gregorian" if "gregorian" in names else names[0] if names else _bare(self._shown)
        when, since, until = attributes = [self._first(names) for names in (_POINT, _START, _END)]
        lasting = self._add_duration(when, since, until)
        texts = [self._values.get(name, "") for name in attributes]
        span.written = lasting or texts[0] or ("–".join(texts[1:]) if any(texts) else "")
        span.in_words = span.written
        if not when and bool(since) != bool(until) and (since or until).startswith("not"):
            span.in_words = f"not before {texts[1]}" if since else f"not after {texts[2]}"
        point, start, end = (self._bounds(name) for name in attributes)
        if not self._values:
            point = self._from_wording(named)
        elif lasting:
            point = point or start or end
        first, last = (start or point or _OPEN)[0], (end or point or _OPEN)[1]
        if first and last and first > last:
            message = f"The date ends ({_iso(last)}) before it starts ({_iso(first)}), so it has no bounds."
            span.problems.append(("reversed-date", f"{message} Mend it."))
        elif (
            first
            and first[0] > 0
            and len(self._wording) < 30
            and is_before_common_era(self._wording, self._words)
        ):
            message = (
                f"'{self._wording}' is before the common era, but its attribute gives {_iso(first)}, "
                'so the date has no bounds. Write the year with a minus sign, as in when="-0044".'
            )
            span.problems.append(("invalid-date", message))
        else:
            span.earliest, span.latest = _iso(first), _iso(last)
        if span.earliest or span.latest or span.recurring:
            # With Gregorian attributes beside them, nothing depends on the custom ones.
            span.problems = [problem for problem in span.problems if problem[0] != "unknown-calendar"]
        return span

    def _calendars(self, pointers: str) -> list[Calendar]:
        """The attribute is a list of pointers, or, in many files, one name such as "Solar Hijri"."""
        if not pointers:
            return []
        found = map(self._lookup, pointers.split() if "#" in pointers else [pointers])
        return list(dict.fromkeys(filter(None, found)))

    def _first(self, names: tuple[str, ...]) -> str:
        return next(filter(self._values.__contains__, names), "")

    def _add_duration(self, when: str, since: str, until: str) -> str:
        """Turns a start or an end with a duration into the interval that it stands for, and returns that.

        An earliest or latest possible date is no start or end.
        """
        given = [name for name in (when, since, until) if name]
        if (
            not self._duration
            or len(given) != 1
            or given[0].startswith("not")
            or "/" in self._values[given[0]]
        ):
            return ""
        parts = [self._values[given[0]], self._duration]
        interval = self._values[given[0]] = "/".join(reversed(parts) if until else parts)
        return interval

    def _bounds(self, name: str) -> Bounds | None:
        if not name:
            return None
        value, standard = self._values[name], notation_of(name)
        # The ISO forms of an hour and of a century are the same two digits.
        if self._is_time and standard == "iso" and re.fullmatch(r"(\d\d|\d{6})([Z+/-](?!\d\d-).*)?", value):
            return None
        # ISO 8601-2 marks a date as approximate or doubtful, and 9999 is a database's word for "not known".
        if (standard == "iso" and re.fullmatch(r"[\d-]+[~?%]", value)) or value.startswith("9999"):
            return None
        calendar = self._custom_calendar(name) if standard == "custom" else GREGORIAN
        if recurring := recurring_day(value.partition("/P")[0]):
            self._span.recurring = self._span.recurring or _with_western_month(recurring, calendar)
            return None
        if calendar is None:
            return None
        try:
            found = _likely(self._read(value, Notation(standard, calendar)), calendar)
        except ValueError as error:
            message = f"@{name}='{value}' is no date: {error}. Write it as 1880, 1880-05 or 1880-05-17."
            self._span.problems.append(("invalid-date", message))
            return None
        if standard != "custom" and self._shown and found[0]:
            self._check_converted(name, found[0][0])
        return None if found == _OPEN else found

    def _custom_calendar(self, name: str) -> Calendar | None:
        named = self._calendars(self._method)
        if len(named) > 1 and GREGORIAN in named:
            named.remove(GREGORIAN)
        if len(named) == 1:
            return named[0]
        if self._method:
            self._unknown_calendar(self._method)
        else:
            message = f"@{name} names no calendar, so the date has no bounds. Add @datingMethod, or a Gregorian @when."
            self._span.problems.append(("unknown-calendar", message))
        return None

    def _unknown_calendar(self, pointers: str) -> None:
        message = (
            f"The calendar '{_bare(pointers)}' is unknown, so the date has no bounds. "
            f"Add a Gregorian @when, or @notBefore and @notAfter, or name one of: {', '.join(calendars.NAMES)}."
        )
        if ("unknown-calendar", message) not in self._span.problems:
            self._span.problems.append(("unknown-calendar", message))

    def _read(self, value: str, notation: Notation) -> Bounds:
        try:
            found = read_value(value, notation)
        except UnknownFormError:
            # TEI leaves the form of a custom value to the project, and some write the month's name.
            worded = (
                read_wording(value, notation.calendar, self._words)
                if notation.standard == "custom"
                else _OPEN
            )
            if worded == _OPEN:
                raise
            return worded
        if notation.calendar.name == "hebrew" and re.fullmatch(r"\d+(-\d+)+", value):
            # The month's number leaves only the year certain, but the wording may name the month.
            with suppress(ValueError):
                first, last = read_wording(self._wording, notation.calendar, self._words)
                if first and last and found[0] and found[1] and found[0] <= first <= last <= found[1]:
                    return first, last
        return found

    def _check_converted(self, name: str, year: int) -> None:
        calendar = next(iter(self._calendars(self._shown)), None) or era_of(self._wording, self._words)
        numbers = [int(number) for number in re.findall(r"\d{1,6}", self._wording)]
        if calendar is None or calendar.name in ("gregorian", "julian") or year not in numbers:
            return
        converted: dict[int, int] = {}
        for number in numbers:
            with suppress(ValueError):
                first, _ = calendars.bounds(calendar.name, calendar.full_year(number), None, None)
                converted[number] = first[0]
        # Wording such as "AH 1300 (1882)" has both years; the attribute is fine if the other converts to it.
        if any(abs(other - year) <= 1 for other in converted.values()):
            return
        if 0 < converted.get(year, 0) <= _LAST_LIKELY_YEAR:
            message = (
                f"@{name} has the year {year}, as the {calendar.name} wording does, but it is read as Gregorian. "
                f"Convert it, or write it as @{name.removesuffix('-iso')}-custom."
            )
            self._span.problems.append(("unconverted-date", message))

    def _from_wording(self, named: list[Calendar]) -> Bounds:
        if len(named) > 1 or not self._wording:
            return _OPEN
        calendar = named[0] if named else era_of(self._wording, self._words)
        if not self._shown:
            # Without an attribute, "AG" may be anything.
            calendar = calendar if calendar and calendar.name == "hijri" else GREGORIAN
            self._span.calendar = "" if calendar is GREGORIAN else calendar.name
        if calendar is None:
            self._unknown_calendar(self._shown)
            return _OPEN
        try:
            return _likely(read_wording(self._wording, calendar, self._words), calendar)
        except ValueError as error:
            message = f"'{self._wording}' is no {calendar.name} date: {error}. Mend it."
            self._span.problems.append(("invalid-date", message))
            return _OPEN


def _likely(found: Bounds, calendar: Calendar) -> Bounds:
    """Refuses, say, a Gregorian year in an element that is marked as Hijri."""
    year = (found[0] or found[1] or (0,))[0]
    if calendar.name not in ("gregorian", "julian") and year > _LAST_LIKELY_YEAR:
        raise ValueError(f"it would fall in {year} CE")
    return found


def _bare(pointer: str) -> str:
    return pointer.removeprefix("#")


def _with_western_month(recurring: str, calendar: Calendar | None) -> str:
    if calendar and calendar.from_october and recurring[2] != "-":
        return f"--{(int(recurring[2:4]) + 8) % 12 + 1:02}{recurring[4:]}"
    return recurring


def _iso(day: Day | None) -> str:
    if day is None:
        return ""
    return f"{'-' if day[0] < 0 else ''}{abs(day[0]):04}-{day[1]:02}-{day[2]:02}"
