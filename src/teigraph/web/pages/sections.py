"""Gathers what each section of a page shows. templates/sections/ draws it."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from decimal import Decimal
from typing import Any, NamedTuple

from teigraph.views.declared import among
from teigraph.views.model import Column, Fact, Section
from teigraph.views.paths import PropertyPath
from teigraph.web.pages import special
from teigraph.web.pictures import sections as pictures
from teigraph.web.things import Text, Thing, natural_key, ordered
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


class Pointing(NamedTuple):
    key: str
    heading: str
    things: list[Thing]


class Branch(NamedTuple):
    thing: Thing
    branches: list["Branch"]


def sections_of(visit: Visit, thing: Thing) -> list[Shown]:
    shown = []
    for name, section in visit.views.kind(thing.kind).sections.items():
        form = section.special or section.type
        if thing.reaches(section.when) and (content := _GATHERERS[form](visit, thing, section)):
            template = "picture" if form in pictures.GATHERERS else form
            shown.append(Shown(name, section, f"sections/{template}.html", content))
    return shown


def _rows(visit: Visit, thing: Thing, facts: list[Fact]) -> Iterator[Row]:
    for fact in facts:
        if fact.path and not visit.served.pruned(fact.path):
            continue
        for subject in thing.reached_things(fact.of):
            yield from _rows(visit, subject, fact.facts)
            for iri in subject.said if fact.namespace else ():
                if iri.startswith(fact.namespace):
                    yield Row(visit.views.wording(iri), "lines", subject.values(iri))
            if fact.path and (values := _fact_values(subject, fact.path, fact.show)):
                yield Row(fact.label or _label(visit, fact.path), fact.show, values)


def _label(visit: Visit, path: PropertyPath) -> str:
    step = path.last_step
    return "as " * (step.operator == "from") + visit.views.wording(step.iri) if step else ""


def _fact_values(thing: Thing, path: PropertyPath, show: str) -> list[Any]:
    if show == "tally":
        counts = Counter(thing.follow(path))
        return sorted(counts.items(), key=lambda entry: (entry[0].text, entry[0].language, entry[0].iri))
    if show == "corpora":
        records = sorted(thing.reached_things(path), key=lambda record: record != thing)
        known_in = [(record, corpus) for record in records for corpus in record.corpora]
        return known_in if len(known_in) > 1 else []
    return [value for value in thing.reached(path) if show != "other-names" or value.text != thing.text]


def _in_order(values: list[Any], paths: list[PropertyPath]) -> list[Any]:
    """Numbers and years go by their size, and whatever lacks a value comes last."""

    def key(value: Thing | Text) -> tuple[bool, float, object]:
        number = _LEADING_NUMBER.match(value.text)
        return not number, float(number[0]) if number else 0, natural_key(value.text)

    def keys(item: Thing | Text) -> list[tuple[bool, object]]:
        found = [list(map(key, item.follow(path))) if isinstance(item, Thing) else [] for path in paths]
        return [(not one, min(one, default=())) for one in found]

    return sorted(values, key=keys) if paths else values


def _listed(visit: Visit, thing: Thing, section: Section) -> list[Any]:
    path = section.values or section.table or section.paragraphs
    assert path
    return _in_order(thing.reached(path), section.order)


def _cell(item: Thing | Text, column: Column) -> list[Any]:
    if not isinstance(item, Thing):
        return [item] if column.path.operator == "." else []
    if column.show == "count":
        return [Text(f"{len(set(item.follow(column.path))):,}")]
    if column.show == "sum":
        numbers = (_LEADING_NUMBER.fullmatch(value.text) for value in item.follow(column.path))
        return [Text(f"{sum(Decimal(number[0]) for number in numbers if number):,}")]
    return item.reached(column.path)


def cells(
    items: Iterable[Thing | Text], columns: dict[str, Column]
) -> tuple[list[dict[str, list[Any]]], list[str]]:
    """A table's rows, and the headings of the columns that have a value in any of them."""
    rows = [{name: _cell(item, column) for name, column in columns.items()} for item in items]
    return rows, [name for name in columns if any(row[name] for row in rows)]


def column(rows: list[dict[str, list[Thing | Text]]], name: str) -> list[Thing | Text]:
    return [value for row in rows for value in row[name]]


def _pointing(visit: Visit, thing: Thing, section: Section) -> list[Pointing]:
    views, instead = visit.views, section.instead
    found: dict[str, set[Thing]] = {}
    for target in thing.reached_things(section.of):
        for iri, holders in target.mentions.items():
            if among(iri, section.pointing):
                listed: Iterable[Thing] = holders
                if instead and among(iri, instead.properties):
                    listed = (other for holder in holders for other in holder.reached_things(instead.path))
                found.setdefault(iri, set()).update(listed)
    if found and section.leave_out:
        elsewhere = set(thing.follow(section.leave_out))
        found = {iri: things - elsewhere for iri, things in found.items()}
    return [
        Pointing(
            re.sub(r"\W", "-", views.compact(iri)),
            (section.heading or "As {}").replace("{}", views.wording(iri)),
            _in_order(ordered(things), section.order),
        )
        for iri, things in sorted(found.items(), key=lambda entry: (-len(entry[1]), entry[0]))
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
