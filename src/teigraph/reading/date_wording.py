"""Bounds from the words of a date. Every word must be understood: one unknown word may mean "about"."""

import re
import unicodedata
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from teigraph.reading import calendars
from teigraph.reading.calendar_names import Calendar, is_levantine_month, month_named
from teigraph.reading.calendars import Bounds, Day
from teigraph.reading.date_values import Notation, read_value
from teigraph.words.folding import folded_words
from teigraph.words.lexicon import Words, general_words


class _Qualifier(NamedTuple):
    pattern: str
    gives_end: bool
    includes_date: bool


# These patterns are for the folded words.
_QUALIFIERS = (
    _Qualifier(r"\L<until> (.+)|(.+) \L<or-earlier>", gives_end=True, includes_date=True),
    _Qualifier(r"\L<since> (.+)|(.+) \L<or-later>", gives_end=False, includes_date=True),
    _Qualifier(
        r"(?:\L<shortly> )?\L<before> (.+)|(.+) \L<before-trailing>", gives_end=True, includes_date=False
    ),
    _Qualifier(
        r"(?:\L<shortly> )?\L<after> (.+)|(.+) \L<after-trailing>", gives_end=False, includes_date=False
    ),
)
_RANGE = r"\L<between> (.+) \L<between-and> (.+)"
_IDLE = r"\b\L<date-fillers>\b|(?<=\d )\L<ordinal-endings>\b"
_PART = r"\b\L<parts-of-a-date>\b"
_BCE = r"\b\L<before-christ>\b"
_PLAIN_YEAR = rf"\d{{4}}|\d{{1,4}} {_BCE}"
_NUMBERS_BCE = rf"(?:\d+ )+{_BCE}"
_RUMI_YEARS = range(1205, 1342)
_NUMERIC = re.compile(r"\d{4}(?:-\d\d-\d\d(?:T[\d:.,]+)?(?:Z|[+-]\d\d:\d\d)?)?")
_WRITTEN = re.compile(r"(?:(\d\d?) )?(?:(\D+?) )?(?:(\d\d?) )?(\d{1,4})|(\d{3,4}) (?:(\d\d?) )?(\D+)")
# These say nothing by themselves. Any other sign, such as ? or ~, may say that the date is doubtful.
_PLAIN_SIGNS = frozenset(" .,_-–—()[]'‘’`´\u200c\u200d\u200e\u200f،׳")


@lru_cache(maxsize=1 << 12)
def read_wording(wording: str, calendar: Calendar, words: Words) -> Bounds:
    """Raises ValueError if the words name a day that does not exist."""
    if _NUMERIC.fullmatch(wording):
        return read_value(wording, Notation("custom", calendar._replace(from_october=False)))
    folded = _plain_words(wording)
    # Tried first, since Ab is a month as well as the German for "since".
    # Without a calendar, "Mart 1325" or "951" may be of any, so only the plainest dates count as Gregorian.
    is_plain = calendar.name != "gregorian" or words.folded_pattern(_PLAIN_YEAR).fullmatch(folded)
    if (is_plain or _has_western_month(folded, words)) and (date := _written_date(folded, calendar, words)):
        return date
    if between := words.folded_pattern(_RANGE).fullmatch(folded):
        return _range(between[1], between[2], calendar, words)
    for qualifier in _QUALIFIERS:
        if match := words.folded_pattern(qualifier.pattern).fullmatch(folded):
            return _qualified(match[1] or match[2], qualifier, calendar, words)
    years = re.fullmatch(r"(\D*\d{3,4}) - (\d{3,4}\D*)", folded)
    is_plain = calendar.name != "gregorian" or re.fullmatch(r"\d{4} - \d{4}", folded)
    return _range(years[1], years[2], calendar, words) if years and is_plain else (None, None)


def _has_western_month(folded: str, words: Words) -> bool:
    """Whether it names a month and a year, and neither suggests the Rumi or the Seleucid calendar."""
    year = re.search(r"\b([12]\d{3})\D*$", folded)
    if year is None or int(year[1]) in _RUMI_YEARS:
        return False
    return any(word in words.table("months") and not is_levantine_month(word) for word in folded.split())


def is_before_common_era(wording: str, words: Words | None = None) -> bool:
    """Whether it is nothing but numbers and a mark such as "BC"."""
    pattern = (words or general_words()).folded_pattern(_NUMBERS_BCE)
    return not wording[-1:].isdigit() and bool(pattern.fullmatch(" ".join(folded_words(wording))))


@lru_cache(maxsize=1 << 12)
def era_of(wording: str, words: Words) -> Calendar | None:
    """The calendar of a year that is marked beyond doubt, as in "A. Gr. 1878"."""
    folded = _plain_words(wording)
    for name in ("seleucid", "hijri"):
        mark = rf"\L<surely-{name}>"
        if words.folded_pattern(rf"(\D+ )?({mark} \d+|\d+ {mark})").fullmatch(folded):
            return Calendar(name)
    return None


def _plain_words(wording: str) -> str:
    """Folded words and numbers, and the dashes between numbers. Empty if a sign casts doubt on them."""
    if any(unicodedata.category(sign)[0] not in "LMN" and sign not in _PLAIN_SIGNS for sign in wording):
        return ""
    # "1300–" and "13.." are not the years that they begin with.
    if len(wording) > 100 or re.search(r"^[\s(\[]*[-–—]|[-–—_][\s.)\]]*$|\.\.", wording):
        return ""
    pieces = re.split(r"(?<=\d)\s*[-–—]\s*(?=\d)", wording.replace("ǝ", "e").replace("Ǝ", "E"))
    return " - ".join(" ".join(re.findall(r"\d+|[^\d ]+", " ".join(folded_words(piece)))) for piece in pieces)


def _range(start: str, end: str, calendar: Calendar, words: Words) -> Bounds:
    # In "between 300 and 200 BC" the era is that of both.
    is_bce = words.folded_pattern(_BCE).search
    opening = _written_date(f"{start} bc" if is_bce(end) and not is_bce(start) else start, calendar, words)
    closing = _written_date(end, calendar, words)
    return (opening[0], closing[1]) if opening and closing and opening[0] <= closing[1] else (None, None)


def _qualified(folded: str, qualifier: _Qualifier, calendar: Calendar, words: Words) -> Bounds:
    date = _written_date(folded, calendar, words)
    if date is None:
        return None, None
    first, last = date
    # "Before the end of 1300" may well be in 1300.
    if qualifier.includes_date or words.folded_pattern(_PART).search(folded):
        return (None, last) if qualifier.gives_end else (first, None)
    if qualifier.gives_end:
        return None, calendars.days_later(first, -1)
    return calendars.days_later(last, 1), None


def _written_date(folded: str, calendar: Calendar, words: Words) -> tuple[Day, Day] | None:
    """The days of folded words that are a year, a month or a day, and nothing else."""
    pattern, has_bce = words.folded_pattern, calendar.name in ("gregorian", "julian")
    folded, before_christ = pattern(_BCE).subn("", folded) if has_bce else (folded, 0)
    folded, marked = pattern(rf"\b\L<{calendar.name}-era>\b").subn("", folded)
    folded = " ".join(pattern(_PART).sub("", pattern(_IDLE).sub("", folded)).split())
    if re.fullmatch(r"\d{4}( - \d\d){2}|\d{4} - 0\d", folded):
        first, last = read_value(folded.replace(" ", ""), Notation("custom", calendar))
        return (first, last) if first and last and not before_christ else None
    match = _WRITTEN.fullmatch(folded)
    if not match or (match[1] and match[3]):
        return None
    digits, name, day = match[4] or match[5], match[2] or match[7], match[1] or match[3] or match[6]
    month = month_named(calendar.name, name, words) if name else None
    if ((name or day) and not month) or (len(digits) < 3 and not (marked or before_christ)):
        return None
    year = 1 - int(digits) if before_christ else calendar.full_year(int(digits))
    if (calendar.name, name) == ("hebrew", "adar"):
        # A leap year has two months called Adar.
        with suppress(ValueError):
            one, two = (calendars.bounds("hebrew", year, number, None) for number in (12, 13))
            return one[0], two[1]
    return calendars.bounds(calendar.name, year, month, int(day) if day else None)
