"""Gathers the maps, timelines and networks of a thing's page, each with the table that says the same."""

from collections import Counter
from collections.abc import Callable, Iterator
from itertools import combinations, product
from typing import NamedTuple

from teigraph.exporting.geojson import position
from teigraph.views.model import Coordinates, Layer, MapLayer, Section, TimelineLayer
from teigraph.views.paths import PropertyPath
from teigraph.web.pictures.axis import day_of
from teigraph.web.pictures.counts import Row
from teigraph.web.pictures.doubts import weighed_values
from teigraph.web.pictures.embedding import ChartSetup, Embedded, embedded
from teigraph.web.pictures.timelines import FORMS, MAX_MARKS, Timeline, timeline
from teigraph.web.things import Text, Thing
from teigraph.web.visit import Visit

_MAX_LISTED = 300
_NOTHING, _YES = Text(""), Text("1")


class Picture(NamedTuple):
    content: Embedded | Timeline
    headings: list[str]
    rows: list[list[Text]]
    total: int
    """The number of rows, of which a long table lists only the first."""


class _End(NamedTuple):
    name: Text
    points: tuple[tuple[str, str], ...]
    doubted: bool


_NOWHERE = _End(_NOTHING, (), False)
_Counts = Counter[tuple[str, tuple[_End, ...]]]
"""How often each role has a place, or the two ends of a route."""


def _picture(content: Embedded | Timeline, headings: list[str], rows: list[list[Text]]) -> Picture:
    filled = [n for n in range(len(headings)) if any(row[n].text for row in rows)]
    listed = [[row[n] for n in filled] for row in rows[:_MAX_LISTED]]
    return Picture(content, [headings[n] for n in filled], listed, len(rows))


def _chart(kind: str, rows: list[Row], headings: dict[str, str]) -> ChartSetup:
    variables = {part: part for part in rows[0]}
    return {
        "kind": kind,
        "variables": variables,
        "headings": headings,
        "flags": ["brief"],
        "place": "",
        "problem": "",
    }


def _cell(value: Thing | Text) -> Text:
    return Text(value.text, value.language, value.iri)


def _called(value: Thing | Text, layer: MapLayer | TimelineLayer) -> Text:
    if layer.text and isinstance(value, Thing) and (texts := value.reached(layer.text)):
        word = texts[0]
        return (
            _cell(word) if word.iri else Text(word.text[:1].upper() + word.text[1:], word.language, value.iri)
        )
    return _cell(value)


def _starts(thing: Thing, path: PropertyPath) -> list[Thing]:
    """The things from which a picture starts, with all that points at it read in one go if that is little."""
    if not thing.is_hub:
        _ = thing.mentions
    return list(dict.fromkeys(start for start in thing.follow(path) if isinstance(start, Thing)))


def _items(starts: list[Thing], layer: Layer) -> list[Thing]:
    found = {item for start in starts for item in start.follow(layer.of) if isinstance(item, Thing)}
    return sorted(found, key=lambda item: item.iri)


def _literal(thing: Thing, *predicates: str) -> str:
    return min(
        (getattr(term, "value", "") for one in predicates if one for term in thing.objects(one)), default=""
    )


def _points(place: Thing | Text, declared: Coordinates) -> tuple[tuple[str, str], ...]:
    if not isinstance(place, Thing):
        return ()
    holders = [place.wrap(term) for predicate in declared.points for term in place.objects(predicate)] or [
        place
    ]
    pairs = {
        (_literal(holder, *declared.latitude), _literal(holder, *declared.longitude))
        for holder in holders
        if isinstance(holder, Thing)
    }
    return tuple(sorted((north, east) for north, east in pairs if position(east, north)))


def _map_rows(role: str, ends: tuple[_End, ...], count: int) -> Iterator[Row]:
    for points in product(*(end.points or (("", ""),) for end in ends)):
        row = {"role": Text(role), "count": Text(str(count))}
        for part, prefix, end, (north, east) in zip(("place", "to"), ("", "to-"), ends, points, strict=False):
            row |= {part: end.name, f"{prefix}latitude": Text(north), f"{prefix}longitude": Text(east)}
            row[f"{prefix}doubt"] = _YES if end.doubted else _NOTHING
        yield row


def _where(end: _End) -> Text:
    points = " or ".join(", ".join(point) for point in end.points) or "no coordinates"
    return Text(points + " (uncertain)" * end.doubted) if end != _NOWHERE else _NOTHING


def _add_point(counts: _Counts, role: str, point: _End, holder: Thing) -> None:
    """Adds a point that has no name, unless a named place stands there for the same fact.

    If that place has several points, this one tells which is meant.
    """
    linked = {getattr(term, "value", "") for terms in holder.said.values() for term in terms}
    same = [
        (own, place)
        for own, (place, to) in counts
        if to == _NOWHERE
        and set(point.points) <= set(place.points)
        and (own == role or place.name.iri in linked)
    ]
    for own, place in same:
        count = counts.pop((own, (place, _NOWHERE)))
        counts[own, (place._replace(points=point.points), _NOWHERE)] += count
    if not same:
        counts[role, (point, _NOWHERE)] += 1


def _map(visit: Visit, thing: Thing, section: Section) -> Picture | None:
    model, starts = visit.views.model, _starts(thing, section.of)
    unknown = (None,)
    counts: _Counts = Counter()
    nameless, tells = [], False
    for layer in section.map:
        found: Counter[tuple[tuple[Thing | Text, bool] | None, ...]] = Counter()
        for item in _items(starts, layer):
            sides = [
                weighed_values(item, path, model.doubt) if path else [] for path in (layer.path, layer.to)
            ]
            found.update(pair for pair in product(*(side or unknown for side in sides)) if any(pair))
        for pair, count in found.most_common():
            ends = tuple(
                _End(_cell(one[0]), _points(one[0], model.coordinates), one[1]) if one else _NOWHERE
                for one in pair
            )
            tells |= bool(ends[0].points) and not layer.to
            if layer.text and not layer.to and pair[0] and isinstance(holder := pair[0][0], Thing):
                role = _called(holder, layer).text if holder.reaches(layer.text) else layer.label
                nameless.append((role, ends[0]._replace(name=_NOTHING), holder))
            else:
                counts[layer.label, ends] += count
    for role, point, holder in nameless:
        if point.points:
            _add_point(counts, role, point, holder)
    # Routes alone need two places.
    if not tells and len({end.points for _, ends in counts for end in ends if end.points}) < 2:
        return None
    has_routes = any(ends[1] != _NOWHERE for _, ends in counts)
    rows = [
        row
        for (role, ends), count in counts.items()
        for row in _map_rows(role, ends[: 1 + has_routes], count)
    ]
    several = max(counts.values()) > 1
    chart = _chart("routes" if has_routes else "map", rows, {"count": "Entries"})
    # Otherwise a town would look larger for having an ancient and a modern name.
    chart["flags"] += [] if several else ["even"]
    return _picture(
        embedded(visit, chart, rows),
        ["What", "Place", "Latitude, longitude", "To", "Latitude, longitude", "Entries"],
        [
            [Text(role), start.name, _where(start), end.name, _where(end), Text(f"{count:,}" * several)]
            for (role, (start, end)), count in counts.items()
        ],
    )


def _timeline(visit: Visit, thing: Thing, section: Section) -> Picture | None:
    model, starts = visit.views.model, _starts(thing, section.of)
    rows: list[Row] = []
    labelled: set[tuple[str, Thing | Text]] = set()
    for layer in section.timeline:
        dated, undated = [], []
        for item in _items(starts, layer):
            values = weighed_values(item, layer.path, model.doubt)
            for value, doubted in values or [(_NOTHING, False)] * (item not in starts):
                start = end = value.text if isinstance(value, Text) else ""
                if isinstance(value, Thing):
                    start, end = _literal(value, model.dates.earliest), _literal(value, model.dates.latest)
                row = {"start": Text(start), "end": Text(end), "doubt": _YES if doubted else _NOTHING}
                if (day := day_of(start or end, False)) is None:
                    undated.append(row)
                else:
                    dated.append((day, item, value, row))
        # Names and wordings are dear to read, and a lane that only counts its dates shows none.
        is_counted = bool(layer.label) and len(dated) > MAX_MARKS
        for _, item, value, row in sorted(dated, key=lambda entry: entry[0]):
            name = Text(layer.label) if layer.label else _called(item, layer)
            if layer.label:
                labelled.add((layer.label, value))
            elif layer.text and any(name.text == other.label for other in section.timeline):
                # Such as the event of origin, which repeats the date of its source.
                if (name.text, value) in labelled:
                    continue
                name = Text(name.text)
            row |= {"name": name, "role": Text(layer.role)}
            row["wording"] = Text(_literal(value, *model.title)) if isinstance(value, Thing) else value
            if layer.label and item not in starts:
                row["item"] = Text("", "", item.iri) if is_counted else _called(item, layer)
            rows.append(row)
        rows += undated
    drawn = timeline(rows)
    if not drawn or len({(date.first, date.last) for lane in drawn.lanes for date in lane.dates}) < 2:
        return None
    listed = []
    for lane in drawn.lanes:
        for column in lane.columns:
            listed.append([lane.name, _NOTHING, Text(column.period), _NOTHING, Text(column.amount)])
        for date in lane.dates if lane.marks else ():
            known = Text(FORMS[date.form] + "; uncertain" * date.doubted)
            listed.append([lane.name, date.row.get("item", _NOTHING), Text(date.wording), known, _NOTHING])
    return _picture(drawn, ["What", "Which", "When", "How it is known", "Dates"], listed)


def _network(visit: Visit, thing: Thing, section: Section) -> Picture | None:
    starts = _starts(thing, section.of)
    counts: Counter[tuple[Thing | Text, Thing | Text, str, bool]] = Counter()
    for layer in section.network:
        for item in _items(starts, layer):
            # The records to which the section's `of` leads are all the thing itself.
            sides = [
                sorted({thing if one in starts else one for one in item.follow(path)}, key=str)
                for path in (layer.path, layer.to)
                if path
            ]
            pairs = product(*sides) if layer.to else combinations(sides[0], 2)
            ordered = (pair if layer.directed else sorted(pair, key=str) for pair in pairs)
            ties = dict.fromkeys(
                (one, other, layer.label, layer.directed) for one, other in ordered if one != other
            )
            counts.update(list(ties))
    if len({frozenset(tie[:2]) for tie in counts}) < 2:
        return None
    names = {end: _cell(end) for end in {end for tie in counts for end in tie[:2]}}
    rows = [
        {
            "from": names[one],
            "to": names[other],
            "role": Text(role),
            "weight": Text(str(count)),
            "directed": _YES if is_directed else _NOTHING,
        }
        for (one, other, role, is_directed), count in counts.most_common()
    ]
    weight = " or ".join(dict.fromkeys(tie[2] or "ties" for tie in counts))
    return _picture(
        embedded(visit, _chart("network", rows, {"weight": weight}), rows),
        [*(["From", "To"] if any(tie[3] for tie in counts) else ["Between", "And"]), "What", "How many"],
        [list(row.values())[:4] for row in rows],
    )


GATHERERS: dict[str, Callable[[Visit, Thing, Section], Picture | None]] = {
    "map": _map,
    "timeline": _timeline,
    "network": _network,
}
