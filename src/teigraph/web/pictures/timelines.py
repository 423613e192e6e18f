"""Lays out a timeline. static/pictures/timeline.js draws the same in the browser, and a test compares the two."""

import math
import re
from typing import NamedTuple

from teigraph.web.pictures.axis import YEAR, Axis, axis_over, day_name, days_of, step_name, year_name
from teigraph.web.pictures.counts import Row, percent
from teigraph.web.things import Text

_MAX_LANES, MAX_MARKS = 60, 30
_NARROWEST = 0.008
_NOTHING = Text("")
_HEDGED = re.compile(r"\?|(^|[ (\[])(ca?\.|ca |circa|about |around |approx|um |vers )", re.IGNORECASE)
_PREFIXES = {"birth": "b. ", "death": "d. ", "floruit": "fl. "}
FORMS = {
    "day": "Known to the day",
    "year": "Known to within a year",
    "range": "At some time in this range",
    "period": "Active or lasting in this period",
    "after": "From then on, with no known end",
    "before": "By then, with no known start",
    "open": "With an open end, counted at the known one",
    "doubted": "Doubted, conjectured or approximate",
    "life": "Between birth and death",
}


class Date(NamedTuple):
    lane: Text
    first: int
    last: int
    """An open date has its one bound as both."""
    form: str
    doubted: bool
    role: str
    wording: str
    row: Row


class Mark(NamedTuple):
    form: str
    doubted: bool
    x: str
    width: str
    end: str
    title: str


class Column(NamedTuple):
    x: str
    width: str
    period: str
    amount: str
    layers: list[tuple[str, str, str]]
    """Each with its form, its top and its height."""


class Lane(NamedTuple):
    name: Text
    text: str
    dates: list[Date]
    marks: list[Mark]
    columns: list[Column]
    """In place of marks, if these would be too many."""
    life: tuple[str, str] | None = None


class Timeline(NamedTuple):
    lanes: list[Lane]
    ticks: list[tuple[str, str]]
    legend: list[tuple[str, str]]
    notes: list[str]


def _date(row: Row) -> Date | None:
    start, end, role = row["start"].text, row["end"].text, row.get("role", _NOTHING).text
    first, last = days_of(start, end)
    if not (known := [day for day in (first, last) if day is not None]):
        return None
    if first is None or last is None:
        form = "before" if first is None else "after"
    else:
        form = "period" if role in ("floruit", "period") else "day" if first == last else "range"
    years = "–".join(dict.fromkeys("…" if day is None else year_name(day) for day in (first, last)))
    wording = row.get("wording", _NOTHING).text or (start[:10] if form == "day" and known[0] > 0 else years)
    doubted = row.get("doubt", _NOTHING).text not in ("", "0", "false") or bool(_HEDGED.search(wording))
    wording = _PREFIXES.get(role, "") + wording
    return Date(row["name"], min(known), max(known), form, doubted, role, wording, row)


def _bulk(dates: list[Date]) -> tuple[int, int]:
    """A few far dates, which may be slips, must not squeeze all others into a few columns."""
    firsts, lasts = sorted(date.first for date in dates), sorted(date.last for date in dates)
    spare = len(dates) // 25
    reach = (lasts[-1 - spare] - firsts[spare]) // 2
    low = next(day for day in firsts if day >= firsts[spare] - reach)
    high = next(day for day in reversed(lasts) if day <= lasts[-1 - spare] + reach)
    return (low, high) if 2 * (high - low) < lasts[-1] - firsts[0] else (firsts[0], lasts[-1])


def _with_rivals(dates: list[Date]) -> list[Date]:
    """Nobody is born twice, so births that exclude each other are in doubt. So are deaths."""
    for role in ("birth", "death"):
        own = [date for date in dates if date.role == role and date.form not in ("before", "after")]
        if own and max(date.first for date in own) > min(date.last for date in own):
            dates = [date._replace(doubted=True) if date.role == role else date for date in dates]
    return dates


def _mark(date: Date, axis: Axis) -> Mark:
    left, right = axis.share(date.first), axis.share(date.last + 1)
    middle, width = (left + right) / 2, max(_NARROWEST, right - left) * (date.form in ("range", "period"))
    title = f"{item.text}: {date.wording}" if (item := date.row.get("item")) else date.wording
    places = map(percent, (middle - width / 2, width, middle + width / 2))
    return Mark(date.form, date.doubted, next(places), next(places), next(places), title)


def _marked(name: Text, dates: list[Date], axis: Axis) -> Lane:
    dates = _with_rivals(dates)
    born = max((date.last for date in dates if date.role == "birth"), default=None)
    died = min((date.first for date in dates if date.role == "death"), default=None)
    life = None
    if born is not None and died is not None and born < died:
        life = percent(axis.share(born)), percent(axis.share(died))
    wordings = list(dict.fromkeys(date.wording for date in dates))
    text = "; ".join(wordings) if len(wordings) <= 3 else f"{len(dates)} dates"
    # The widest first, so that it hides no other.
    marks = [_mark(date, axis) for date in sorted(dates, key=lambda date: date.first - date.last)]
    return Lane(name, text, dates, marks, [], life)


def _amounts(dates: list[Date], axis: Axis) -> list[dict[str, float]]:
    """For each period, how many dates of each form it has. A range is shared out among its periods."""
    periods = [dict.fromkeys(FORMS, 0.0) for _ in range(axis.start, axis.end, axis.period)]
    for date in dates:
        form = "doubted" if date.doubted else "open" if date.form in ("before", "after") else date.form
        first = max(axis.start, date.first // axis.period * axis.period)
        for start in range(first, min(axis.end, date.last + 1), axis.period):
            days = min(start + axis.period, date.last + 1) - max(start, date.first)
            periods[(start - axis.start) // axis.period][form] += days / (date.last + 1 - date.first)
    return periods


def _amount(number: float) -> str:
    tenths = math.floor(number * 10 + 0.5) if number < 10 else 10 * math.floor(number + 0.5)
    return f"{tenths // 10:,}.{tenths % 10}".removesuffix(".0") if tenths else "under 0.1"


def _counted(name: Text, dates: list[Date], axis: Axis) -> Lane:
    periods, columns = _amounts(dates, axis), []
    top = max(sum(amounts.values()) for amounts in periods)
    for start, amounts in zip(range(axis.start, axis.end, axis.period), periods, strict=True):
        layers, total = [], 0.0
        for form, amount in amounts.items():
            if amount:
                total += amount
                layers.append((form, percent(1 - total / top), percent(amount / top)))
        if layers:
            period = "–".join(
                dict.fromkeys(day_name(day, axis.period) for day in (start, start + axis.period - 1))
            )
            width = percent(axis.period / (axis.end - axis.start))
            columns.append(Column(percent(axis.share(start)), width, period, _amount(total), layers))
    text = f"{len(dates):,} dates, up to {_amount(top)} in {step_name(axis.period)}"
    return Lane(name, text, dates, [], columns)


def _rows(count: int, singular: str, plural: str) -> list[str]:
    return [f"{count:,} {singular if count == 1 else plural}"] if count else []


def timeline(rows: list[Row]) -> Timeline | None:
    """Rows of one name share a lane."""
    read = list(map(_date, rows))
    # Rows that differ only in a column which is not drawn give one date.
    dates = list({(date[:-1], date.row.get("item")): date for date in read if date}.values())
    if not dates:
        return None
    is_crowded = len({date.lane for date in dates}) > _MAX_LANES
    everything = min(date.first for date in dates), max(date.last for date in dates)
    axis = axis_over(*(_bulk(dates) if is_crowded else everything))
    by_name: dict[Text, list[Date]] = {}
    for date in dates:
        if date.form == "range" and date.last - date.first < YEAR and axis.end - axis.start > 100 * YEAR:
            date = date._replace(form="year")
        by_name.setdefault(_NOTHING if is_crowded else date.lane, []).append(date)
    lanes = [
        (_counted if len(own) > MAX_MARKS else _marked)(name, own, axis) for name, own in by_name.items()
    ]

    used = {mark.form for lane in lanes for mark in lane.marks}
    used |= {"doubted" for lane in lanes for mark in lane.marks if mark.doubted}
    used |= {"life" for lane in lanes if lane.life}
    layers = {layer[0] for lane in lanes for column in lane.columns for layer in column.layers}
    legend = [(f"layer {form}", words) for form, words in FORMS.items() if form in layers]
    legend += [(form, words) for form, words in FORMS.items() if form in used]
    notes = (
        ["Each column counts the dates of its period, and a range is shared out evenly."] if layers else []
    )
    beyond = sum(date.last < axis.start or date.first >= axis.end for date in dates)
    notes += _rows(beyond, "date lies beyond the axis.", "dates lie beyond the axis.")
    notes += _rows(read.count(None), "row has no date to draw.", "rows have no date to draw.")
    ticks = range(-(-axis.start // axis.tick) * axis.tick, axis.end + 1, axis.tick)
    return Timeline(
        lanes, [(percent(axis.share(day)), day_name(day, axis.tick)) for day in ticks], legend, notes
    )
