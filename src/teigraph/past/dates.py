"""A date as the first release read it. A time-span's IRI is minted from its bounds and its calendar, so
this tells which published IRI must lead to a time-span that is now read better."""

import re
from dataclasses import replace

from teigraph.reading.calendar_names import Calendar
from teigraph.reading.date_wording import is_before_common_era
from teigraph.reading.dates import DATE_ATTRIBUTES, Span, notation_of, read_span
from teigraph.reading.parsing import Element
from teigraph.words.folding import fold

_NAMES = {
    "gregorian": "gregor|miladi",
    "hijri": "hijr|hicr|higr|islam|^ah$",
    "rumi": "rumi|^mali|ottomanfiscal",
    "julian": "julian|oldstyle",
    "seleucid": "seleuc|^ag$",
}
_WORDED = re.compile(
    r"(?:[Aa]?\.? ?[HhRr]\.? ?)?(?:\d\d?\.? +(?=\D))?(?P<month>\D*?) *\d{3,4}(?: ?A?\.?[HhR]\.?)?"
)


def _calendar(name: str) -> Calendar | None:
    key = fold(name)
    if re.search("shamsi|semsi|solar", key):
        return None
    return next((Calendar(name) for name, pattern in _NAMES.items() if re.search(pattern, key)), None)


def former_span(element: Element, wording: str) -> Span:
    """It knew five calendars and no durations, and a negative year kept its digits."""
    attributes = {name: element.get(name, "") for name in ("calendar", "datingMethod")}
    for name in DATE_ATTRIBUTES.intersection(element.keys()):
        value = element.get(name, "").strip()
        if notation_of(name) != "iso":
            value = re.sub(r"^-(\d{1,6})", lambda year: f"-{int(year[1]) + 1:04}", value)
        attributes[name] = value
    # Nor did it hold attributes against their wording.
    span = read_span(attributes, "" if is_before_common_era(wording) else wording, _calendar)
    if span.written or (span.earliest and span.latest and _was_read(wording, span.calendar)):
        return span
    return replace(span, earliest="", latest="")


def _was_read(wording: str, calendar: str) -> bool:
    if re.fullmatch(r"\d{4}(-\d\d-\d\d.*)?", wording):
        return True
    worded = _WORDED.fullmatch(wording)
    if not worded or calendar == "gregorian" or calendar not in _NAMES:
        return False
    # Only the Hijri and Rumi months were known by name, and those of Rabīʿ and Jumādā not by number.
    month = worded["month"]
    return not month or (calendar in ("hijri", "rumi") and not month.endswith((" I", " II")))
