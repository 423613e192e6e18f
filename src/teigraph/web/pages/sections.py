"""Gathers what each section of a page shows. templates/sections/ draws it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from functools import partial
from typing import Any, NamedTuple

from teigraph.views.declared import among
from teigraph.views.model import Column, Fact, Section
from teigraph.views.paths import PropertyPath
from teigraph.web.pages import crowds, special
from teigraph.web.pictures import sections as pictures
from teigraph.web.things import Text, Thing, natural_key, ordered, surest
from teigraph.web.visit import Visit

_MAX_NESTING = 12
_LEADING_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")


class Shown(NamedTuple):
    name: str
    section: Section
    template: str
    content: Any


class Row(NamedTuple):
    label: str
    show: str
    values: list[Any]
    doubts: dict[Any, bool]


class Listed(NamedTuple):
    values: list[Any]
    doubts: dict[Any, bool]


class Pointing(NamedTuple):
    key: str
    heading: str
    things: list[Thing]
    doubts: dict[Any, bool]


class Branch(NamedTuple):
    thing: Thing
    branches: list["Branch"]


def sections_of(visit: Visit, thing: Thing) -> list[Shown]:
    shown = []
    for name, section in visit.views.kind(thing.kind).sections.items():
        if not thing.reaches(section.when):
            continue
        form = section.special or section.type
        is_crowded = not visit.is_static and crowds.is_crowded(thing, section)
        if is_crowded and (stand_in := crowds.later(visit, thing, name, section)):
            shown.append(Shown(name, section, "sections/later.html", stand_in))
            continue
        gather = partial(_GATHERERS[form], visit, thing, section)
        if content := _kept(visit, (thing.iri, name), gather) if is_crowded else gather():
            template = "picture" if form in pictures.GATHERERS else form
            shown.append(Shown(name, section, f"sections/{template}.html", content))
    return shown


def _kept(visit: Visit, key: tuple[str, str], gather: Callable[[], object]) -> object:
    """The next page of a crowded list, and the next reader, get it at once. Things belong to one request."""
    kept = visit.served.remember(
        ("section", *key, visit.links.root),
        lambda: _converted(gather(), lambda value: value.node if isinstance(value, Thing) else value),
    )
    return _converted(kept, lambda value: value if isinstance(value, Text) else visit.things[value])


def _converted(content: object, convert: Callable[[Any], Any]) -> object:
    """A section's content with each item of its lists converted. A picture holds no things."""
    if isinstance(content, list):
        return [_converted(one, convert) for one in content]
    if isinstance(content, Listed | Pointing):
        doubts = {convert(value): True for value, is_doubted in content.doubts.items() if is_doubted}
        if isinstance(content, Listed):
            return Listed(list(map(convert, content.values)), doubts)
        return content._replace(things=list(map(convert, content.things)), doubts=doubts)
    return content


def _rows(visit: Visit, thing: Thing, facts: list[Fact]) -> Iterator[Row]:
    for fact in facts:
        if fact.path and not visit.served.pruned(fact.path):
            continue
        for subject in thing.reached_things(fact.of):
            yield from _rows(visit, subject, fact.facts)
            for iri in subject.said if fact.namespace else ():
                if iri.startswith(fact.namespace):
                    weighed = subject.weighed_step(iri, False)
                    yield Row(visit.views.wording(iri), "lines", ordered(weighed), weighed)
            if fact.path and (listed := _fact_values(subject, fact.path, fact.show)).values:
                yield Row(fact.label or _label(visit, fact.path), fact.show, *listed)


def _label(visit: Visit, path: PropertyPath) -> str:
    step = path.last_step
    return "as " * (step.operator == "from") + visit.views.wording(step.iri) if step else ""


def _fact_values(thing: Thing, path: PropertyPath, show: str) -> Listed:
    if show == "tally":
        counts = Counter(thing.follow(path))
        return Listed(sorted(counts.items(), key=lambda one: (one[0].text, one[0].language, one[0].iri)), {})
    if show == "corpora":
        records = sorted(thing.reached_things(path), key=lambda record: record != thing)
        known_in = [(record, corpus) for record in records for corpus in record.corpora]
        return Listed(known_in if len(known_in) > 1 else [], {})
    weighed = thing.weighed(path)
    return Listed(
        [one for one in ordered(weighed) if show != "other-names" or one.text != thing.text], weighed
    )


def _in_order(values: list[Any], paths: list[PropertyPath]) -> list[Any]:
    """Numbers and years go by their size, and whatever lacks a value comes last."""

    def key(value: Thing | Text) -> tuple[bool, float, object]:
        number = _LEADING_NUMBER.match(value.text)
        return not number, float(number[0]) if number else 0, natural_key(value.text)

    def keys(item: Thing | Text) -> list[tuple[bool, object]]:
        found = [list(map(key, item.follow(path))) if isinstance(item, Thing) else [] for path in paths]
        return [(not one, min(one, default=())) for one in found]

    return sorted(values, key=keys) if paths else values


def _listed(visit: Visit, thing: Thing, section: Section) -> Listed | None:
    path = section.values or section.table or section.paragraphs
    assert path
    weighed = thing.weighed(path)
    return Listed(_in_order(ordered(weighed), section.order), weighed) if weighed else None


def _cell(item: Thing | Text, column: Column) -> dict[Any, bool]:
    if not isinstance(item, Thing):
        return {item: False} if column.path.operator == "." else {}
    if column.show == "count":
        return {Text(f"{len(set(item.follow(column.path))):,}"): False}
    if column.show == "sum":
        numbers = (_LEADING_NUMBER.fullmatch(value.text) for value in item.follow(column.path))
        return {Text(f"{sum(Decimal(number[0]) for number in numbers if number):,}"): False}
    return item.weighed(column.path)


def cells(
    items: Iterable[Thing | Text], columns: dict[str, Column], doubts: dict[Any, bool]
) -> tuple[list[dict[str, Listed]], list[str]]:
    """A table's rows, and the headings of the columns that have a value in any of them."""
    # The doubt whether a row belongs here stands beside the row's own thing, or else in its first cell.
    own = next(
        (name for name, column in columns.items() if column.path.operator == "."), next(iter(columns), "")
    )
    rows = []
    for item in items:
        row = {name: _cell(item, column) for name, column in columns.items()}
        if own and doubts.get(item):
            row[own] = dict.fromkeys(row[own], True)
        rows.append({name: Listed(ordered(cell), cell) for name, cell in row.items()})
    return rows, [name for name in columns if any(row[name].values for row in rows)]


def column(rows: list[dict[str, Listed]], name: str) -> list[Thing | Text]:
    return [value for row in rows for value in row[name].values]


def _pointing(visit: Visit, thing: Thing, section: Section) -> list[Pointing]:
    views, instead, doubt = visit.views, section.instead, visit.views.model.doubt
    found: dict[str, list[tuple[Thing, bool]]] = {}
    for target in thing.reached_things(section.of):
        claims = target.pointing(doubt.value) if doubt.role and doubt.value in target.incoming else ()
        roles = {role.iri for claim in claims for role in claim.step(doubt.role, False) if role.iri}
        for iri in roles.union(target.incoming):
            for holder, is_doubted in (
                target.weighed_step(iri, True).items() if among(iri, section.pointing) else ()
            ):
                if isinstance(holder, Thing):
                    is_replaced = instead and among(iri, instead.properties)
                    listed = holder.reached_things(instead.path) if instead and is_replaced else [holder]
                    found.setdefault(iri, []).extend((one, is_doubted) for one in listed)
    elsewhere = set(thing.follow(section.leave_out)) if found and section.leave_out else set()
    lists = {iri: surest(pair for pair in pairs if pair[0] not in elsewhere) for iri, pairs in found.items()}
    return [
        Pointing(
            crowds.list_key(visit, iri),
            (section.heading or "As {}").replace("{}", views.wording(iri)),
            _in_order(ordered(things), section.order),
            things,
        )
        for iri, things in sorted(lists.items(), key=lambda entry: (-len(entry[1]), entry[0]))
        if things
    ]


def _outline(visit: Visit, thing: Thing, section: Section) -> list[Branch]:
    seen = {thing}

    def branches(holder: Thing, depth: int) -> list[Branch]:
        assert section.outline
        # Each thing stands once, since the data may hold a circle.
        items = [item for item in holder.reached_things(section.outline) if item not in seen]
        seen.update(items)
        return [
            Branch(item, branches(item, depth + 1) if depth < _MAX_NESTING else [])
            for item in _in_order(items, section.order)
        ]

    return branches(thing, 1)


_GATHERERS: dict[str, Callable[[Visit, Thing, Section], object]] = {
    "facts": lambda visit, thing, section: list(_rows(visit, thing, section.facts)),
    "values": _listed,
    "table": _listed,
    "paragraphs": _listed,
    "pointing": _pointing,
    "outline": _outline,
    "message": lambda visit, thing, section: section.message,
    **pictures.GATHERERS,
    **special.GATHERERS,
}
