"""Tells static/results/ where the things in any result have their places, dates and ties, as the views declare them."""

from collections.abc import Iterator
from typing import NamedTuple

from teigraph.views.declared import Views
from teigraph.views.model import Layer, MapLayer, NetworkLayer, TimelineLayer
from teigraph.views.paths import SELF, PropertyPath
from teigraph.web.pages.tables import heading
from teigraph.web.visit import Visit


class _Way(NamedTuple):
    """From a thing to a value. Claims doubt single statements, so the last step stands apart."""

    label: str
    before: str
    """A path of SPARQL, or ''."""
    last: str
    role: str = ""


def _written(path: PropertyPath) -> str:
    return "" if path == SELF else path.as_sparql("<{}>".format)


def _ways(views: Views, label: str, start: str, path: PropertyPath, role: str = "") -> Iterator[_Way]:
    for way in path.alternatives:
        first, last = way.parts if way.operator == "/" else (SELF, way)
        if last.operator == "to" and (first == SELF or first.is_sparql):
            is_named = label and len(path.alternatives) == 1
            wording = label if is_named else views.wording(last.iri).capitalize()
            yield _Way(wording, "/".join(filter(None, (start, _written(first)))), last.iri, role)


def _layers(views: Views) -> list[Layer]:
    sections = (section for kind in views.kinds.values() for section in kind.sections.values())
    return [layer for one in sections for layer in (*one.map, *one.timeline, *one.network)]


def _declared_ways(views: Views) -> Iterator[_Way]:
    versions = "|".join(f"<{version.by}>" for version in views.versions.values())
    for layer in _layers(views):
        role = layer.role if isinstance(layer, TimelineLayer) else ""
        # A layer that goes forwards, as to the findspot of a text's witness, tells of the thing itself.
        if layer.of.is_sparql and all(step.operator != "from" for step in layer.of.walk()):
            yield from _ways(views, layer.label, _written(layer.of), layer.path)
        ends = (layer.path, layer.to) if isinstance(layer, MapLayer | NetworkLayer) else (layer.path,)
        for path in filter(None, ends):
            yield from _ways(views, "", "", path, role)
    for name, facet in views.facets.items():
        start = f"({versions})?" if versions and set(facet.kinds) & set(views.versions) else ""
        yield from _ways(views, heading(views, name), start, facet.path)


def _setup(visit: Visit) -> dict[str, object]:
    views, model, used = visit.views, visit.views.model, visit.snapshot.used
    # Of two ways with one end, the longer one reaches more.
    ways: dict[str, _Way] = {}
    for way in _declared_ways(views):
        known = ways.get(way.last)
        if known is None and used([way.last]):
            ways[way.last] = way
        elif known and way.before:
            befores = sorted({known.before, way.before} - {""})
            ways[way.last] = known._replace(before=f"({'|'.join(befores)})?")
        elif known and known.before and not known.before.endswith("?"):
            ways[way.last] = known._replace(before=f"({known.before})?")
    ties = {
        (start.iri, end.iri): layer.directed
        for layer in _layers(views)
        if isinstance(layer, NetworkLayer) and layer.to
        if (start := layer.path.last_step) and (end := layer.to.last_step)
    }
    titles = (
        *model.title,
        *(iri for kind in views.kinds.values() for iri in kind.title),
        *model.untitled.texts,
    )
    return {
        "ways": [way._asdict() for way in ways.values()],
        "ties": [[*ends, is_directed] for ends, is_directed in ties.items()],
        "titles": used(titles),
        "points": used(model.coordinates.points),
        "latitude": used(model.coordinates.latitude),
        "longitude": used(model.coordinates.longitude),
        "earliest": used([model.dates.earliest]),
        "latest": used([model.dates.latest]),
        "doubt": model.doubt.model_dump(),
        "tiles": visit.look.tiles,
        "credit": visit.look.tiles_credit,
        "queryCharacters": visit.site.settings.server.query_characters,
    }


def result_setup(visit: Visit) -> dict[str, object]:
    return visit.served.remember("result setup", lambda: _setup(visit))
