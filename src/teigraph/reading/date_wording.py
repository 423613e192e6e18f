"""Bounds from the words of a date. Every word must be understood: one unknown word may mean "about"."""

import re
import unicodedata
from contextlib import suppress
from typing import NamedTuple

from teigraph.reading import calendars
from teigraph.reading.calendar_names import ERAS, Calendar, month_named
from teigraph.reading.calendars import Bounds, Day
from teigraph.reading.date_values import Notation, read_value
from teigraph.words.folding import folded_words


class _Qualifier(NamedTuple):
    pattern: str
    """For the folded words; X stands for the date."""
    gives_end: bool
    includes_date: bool


_SOON = "(?:(?:shortly|soon|just|sometime|some time|kurz|bald|peu|poco|paulo) )?"
_QUALIFIERS = (
    _Qualifier(
        "(?:not after|no?t? later than|by|until|till|up to|terminus ante quem|nicht nach|spatestens|bis"
        "|pas apres|au plus tard|jusqu(?:en|a|au)|non (?:post|dopo)|entro|fino al?|hasta|en gec) X"
        "|X (?:or (?:earlier|before)|at the latest|oder fruher|y?[ae] kadar)",
        gives_end=True,
        includes_date=True,
    ),
    _Qualifier(
        "(?:not before|no?t? earlier than|since|from|terminus post quem|nicht vor|fruhestens|seit|ab"
        "|pas avant|au plus tot|depuis|non (?:ante|prima del)|dal|desde|en erken) X"
        "|X (?:or (?:later|after)|at the earliest|onwards?|oder spater|[dt][ae]n (?:beri|itibaren))",
        gives_end=False,
        includes_date=True,
    ),
    _Qualifier(
        f"{_SOON}(?:before|bef|prior to|earlier than|pre|ante|vor|voor|avant|prima del|antes del?|przed|pred"
        "|qabla?|قبل(?: از)?|پيش از|לפני) X|X (?:[dt][ae]n (?:once|evvel)|oncesi)",
        gives_end=True,
        includes_date=False,
    ),
    _Qualifier(
        f"{_SOON}(?:after|aft|later than|post|nach|na|efter|apres|dopo(?: il)?|despues del?|depois de"
        "|bada|بعد(?: از)?|پس از|אחרי|לאחר) X|X (?:[dt][ae]n sonra|sonrasi)",
        gives_end=False,
        includes_date=False,
    ),
)
_RANGE = re.compile(
    "(?:between|zwischen|entre|tra|fra|inter|from|von|de|dal) (.+) (?:and|und|et|e|y|to|until|bis|a|al) (.+)"
)
# Words that add nothing to a date, and those that name a part of it.
_IDLE = re.compile(
    r"\b(?:the|of|in|on|year|month|dated|im|dem|jahre?|le|en|anno|de|fi|sene(?:si)?|sanat?|yili?|s?[hs]ehr(?: i)?|shahr"
    r"|سن[ةه]|عام|في|شهر|سال|(?:mon|tues|wednes|thurs|fri|satur|sun)day)\b|(?<=\d )(?:st|nd|rd|th|er)\b"
)
_PART = re.compile(
    r"\b(?:early|mid|middle|late|beginning|end|anfang|mitte|ende|debut|fin"
    r"|(?:evail|evasit|evahir|gurre|selh)(?: ?y?i)?|awail|awasit|awakhir|ghurr?at?|salkh)\b"
)
_BCE = re.compile(r"\b(?:b ?c(?: ?e)?|v chr|v u z|av j c|m ?o)\b")
_PLAIN_YEAR = re.compile(rf"\d{{4}}|\d{{1,4}} {_BCE.pattern}")
_NUMBERS_BCE = re.compile(rf"(?:\d+ )+{_BCE.pattern}")
_NUMERIC = re.compile(r"\d{4}(?:-\d\d-\d\d(?:T[\d:.,]+)?(?:Z|[+-]\d\d:\d\d)?)?")
_WRITTEN = re.compile(r"(?:(\d\d?) )?(?:(\D+?) )?(?:(\d\d?) )?(\d{1,4})|(\d{3,4}) (?:(\d\d?) )?(\D+)")
# These say nothing by themselves. Any other sign, such as ? or ~, may say that the date is doubtful.
_PLAIN_SIGNS = frozenset(" .,_-–—()[]'‘’`´\u200c\u200d\u200e\u200f،׳")


def read_wording(wording: str, calendar: Calendar) -> Bounds:
    """Raises ValueError if the words name a day that does not exist."""
    if _NUMERIC.fullmatch(wording):
        return read_value(wording, Notation("custom", calendar._replace(from_october=False)))
    words = _words(wording)
    # Tried first, since Ab is a month as well as the German for "since".
    # Without a calendar, "Mart 1325" or "951" may be of any, so only the plainest years count as Gregorian.
    is_plain = calendar.name != "gregorian" or _PLAIN_YEAR.fullmatch(words)
    if is_plain and (date := _written_date(words, calendar)):
        return date
    if between := _RANGE.fullmatch(words):
        return _range(between[1], between[2], calendar)
    for qualifier in _QUALIFIERS:
        if match := re.fullmatch(qualifier.pattern.replace("X", "(.+)"), words):
            return _qualified(match[1] or match[2], qualifier, calendar)
    years = re.fullmatch(r"(\D*\d{3,4}) - (\d{3,4}\D*)", words)
    is_plain = calendar.name != "gregorian" or re.fullmatch(r"\d{4} - \d{4}", words)
    return _range(years[1], years[2], calendar) if years and is_plain else (None, None)


def is_before_common_era(wording: str) -> bool:
    """Whether it is nothing but numbers and a mark such as "BC"."""
    return not wording[-1:].isdigit() and bool(_NUMBERS_BCE.fullmatch(" ".join(folded_words(wording))))


def era_of(wording: str) -> Calendar | None:
    """The calendar of a year that is marked beyond doubt, as in "A. Gr. 1878"."""
    marks = {"seleucid": "a ?gr?", "hijri": "a ?h"}
    words = _words(wording)
    found = (name for name, mark in marks.items() if re.fullmatch(rf"(\D+ )?({mark} \d+|\d+ {mark})", words))
    return next(map(Calendar, found), None)


def _words(wording: str) -> str:
    """Folded words and numbers, and the dashes between numbers. Empty if a sign casts doubt on them."""
    if any(unicodedata.category(sign)[0] not in "LMN" and sign not in _PLAIN_SIGNS for sign in wording):
        return ""
    # "1300–" and "13.." are not the years that they begin with.
    if len(wording) > 100 or re.search(r"^[\s(\[]*[-–—]|[-–—_][\s.)\]]*$|\.\.", wording):
        return ""
    pieces = re.split(r"(?<=\d)\s*[-–—]\s*(?=\d)", wording.replace("ǝ", "e").replace("Ǝ", "E"))
    return " - ".join(" ".join(re.findall(r"\d+|[^\d ]+", " ".join(folded_words(piece)))) for piece in pieces)


def _range(start: str, end: str, calendar: Calendar) -> Bounds:
    # In "between 300 and 200 BC" the era is that of both.
    opening = _written_date(f"{start} bc" if _BCE.search(end) and not _BCE.search(start) else start, calendar)
    closing = _written_date(end, calendar)
    return (opening[0], closing[1]) if opening and closing and opening[0] <= closing[1] else (None, None)


def _qualified(words: str, qualifier: _Qualifier, calendar: Calendar) -> Bounds:
    date = _written_date(words, calendar)
    if date is None:
        return None, None
    first, last = date
    # "Before the end of 1300" may well be in 1300.
    if qualifier.includes_date or _PART.search(words):
        return (None, last) if qualifier.gives_end else (first, None)
    if qualifier.gives_end:
        return None, calendars.days_later(first, -1)
    return calendars.days_later(last, 1), None


def _written_date(words: str, calendar: Calendar) -> tuple[Day, Day] | None:
    """The days of folded words that are a year, a month or a day, and nothing else."""
    words, before_christ = _BCE.subn("", words) if calendar.name in ("gregorian", "julian") else (words, 0)
    words, marked = re.subn(rf"\b(?:{ERAS[calendar.name]})\b", "", words)
    words = " ".join(_PART.sub("", _IDLE.sub("", words)).split())
    if re.fullmatch(r"\d{4}( - \d\d){2}|\d{4} - 0\d", words):
        first, last = read_value(words.replace(" ", ""), Notation("custom", calendar))
        return (first, last) if first and last and not before_christ else None
    match = _WRITTEN.fullmatch(words)
    if not match or (match[1] and match[3]):
        return None
    digits, name, day = match[4] or match[5], match[2] or match[7], match[1] or match[3] or match[6]
    month = month_named(calendar.name, name) if name else None
    if ((name or day) and not month) or (len(digits) < 3 and not (marked or before_christ)):
        return None
    year = 1 - int(digits) if before_christ else calendar.full_year(int(digits))
    if (calendar.name, name) == ("hebrew", "adar"):
        # A leap year has two months called Adar.
        with suppress(ValueError):
            return calendars.bounds("hebrew", year, 12, None)[0], calendars.bounds("hebrew", year, 13, None)[
                1
            ]
    return calendars.bounds(calendar.name, year, month, int(day) if day else None)
