"""The sections that draw on thousands of statements. A page comes without them, and each is fetched when it is seen."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from teigraph.views.declared import among
from teigraph.views.model import Layer, Section
from teigraph.views.paths import PropertyPath
from teigraph.web.things import CROWD, Thing
from teigraph.web.visit import Visit


class Later(NamedTuple):
    headings: list[str]
    items: int
    """0 if they cannot be counted without being read."""


def _paths(section: Section) -> Iterator[PropertyPath]:
    layers: list[Layer] = [*section.map, *section.timeline, *section.network]
    return filter(None, (section.values, section.table, section.leave_out, *(layer.of for layer in layers)))


def _listed_properties(thing: Thing, section: Section) -> list[str]:
    listed = (iri for iri in thing.incoming if among(iri, section.pointing))
    return sorted(listed, key=lambda iri: (-thing.incoming[iri], iri))


def is_crowded(thing: Thing, section: Section) -> bool:
    if not thing.is_hub:
        return False
    listed = _listed_properties(thing, section)
    if section.pointing and not listed:
        return False
    followed = {step.iri for path in _paths(section) for step in path.walk() if step.operator == "from"}
    return sum(thing.incoming.get(iri, 0) for iri in followed.union(listed)) > CROWD


def list_key(visit: Visit, iri: str) -> str:
    """The anchor, and the parameter for the page number, of the list of things that point by a property."""
    return re.sub(r"\W", "-", visit.views.compact(iri))


def _count(visit: Visit, thing: Thing, section: Section) -> int:
    path = section.values or section.table
    if path is None or not section.count:
        return 0
    start, last = path.parts if path.operator == "/" else (None, path)
    if last.operator != "from" or visit.served.is_claimed(last.iri):
        return 0
    return thing.incoming.get(last.iri, 0) if start is None or set(thing.follow(start)) == {thing} else 0


def later(visit: Visit, thing: Thing, name: str, section: Section) -> Later | None:
    """What stands in for a crowded section, unless the address asks for it or for a page of its list."""
    listed = _listed_properties(thing, section)
    pagers = (name, *(list_key(visit, iri) for iri in listed))
    if visit.request.field("section") == name or any(map(visit.request.field, pagers)):
        return None
    if not section.pointing:
        return Later([section.heading or name.capitalize()], _count(visit, thing, section))
    wordings = map(visit.views.wording, listed)
    return Later([*dict.fromkeys((section.heading or "As {}").replace("{}", one) for one in wordings)], 0)
