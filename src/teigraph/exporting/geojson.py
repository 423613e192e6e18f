"""Whatever has coordinates, as GeoJSON (RFC 7946). The views say which properties hold them."""

import json
from collections import defaultdict
from typing import TYPE_CHECKING

from teigraph.exporting.lookup import Lookup
from teigraph.store.snapshot import Snapshot

if TYPE_CHECKING:
    from teigraph.views.declared import Views

GEOJSON_PATH = "dumps/places.geojson"
# A stone is named with its inscription, but a codex not with all its works.
_MAX_NAMES = 3


def _views(snapshot: Snapshot) -> "Views":
    # Imported late, so that other exports and queries do not wait for the views' model to load.
    from teigraph.store.kept_views import views_of

    return views_of(snapshot)


def position(longitude: str, latitude: str) -> tuple[float, float] | None:
    """None if it is not on the globe."""
    try:
        east, north = float(longitude), float(latitude)
    except ValueError:
        return None
    return (east, north) if abs(east) <= 180 and abs(north) <= 90 else None


def has_coordinates(snapshot: Snapshot) -> bool:
    return any(map(Lookup(snapshot, None).subjects, _views(snapshot).model.coordinates.latitude))


def _kind(views: "Views", graph: Lookup, thing: str) -> str:
    return views.kind_of([f"<{iri}>" for iri in graph.values(thing, "rdf:type")])


def _title(views: "Views", graph: Lookup, thing: str) -> str:
    return graph.first(thing, *views.title_of(_kind(views, graph, thing)))


def _properties(views: "Views", graph: Lookup, thing: str) -> dict[str, str]:
    """Every feature has the same ones, since a map program makes a table of them."""
    declared, title = views.model.coordinates, _title(views, graph, thing)
    owners = graph.reached(thing, declared.belongs_to) if declared.belongs_to else []
    owners = owners if len(owners) <= _MAX_NAMES else owners[:1]
    names = [_title(views, graph, owner) for owner in owners]
    # An object without a number may be called by its inscription's title already.
    owner_names = "; ".join(name for n, name in enumerate(names) if name not in "; ".join(names[:n]))
    return {
        "name": owner_names or title,
        "iri": thing,
        "kind": _kind(views, graph, thing),
        "role": graph.first(thing, *declared.role),
        "about": owners[0] if owners else "",
        "note": title if owner_names else "",
    }


def geojson(snapshot: Snapshot, corpus: str | None) -> tuple[bytes, list[str]]:
    """The file, and warnings."""
    views, graph = _views(snapshot), Lookup(snapshot, corpus)
    declared, warnings = views.model.coordinates, []
    positions: dict[str, set[tuple[float, float]]] = defaultdict(set)
    for point in sorted({point for name in declared.latitude for point in graph.subjects(name)}):
        things = [thing for name in declared.points for thing in graph.subjects(name, point)] or [point]
        located = position(graph.first(point, *declared.longitude), graph.first(point, *declared.latitude))
        for thing in things:
            if located:
                positions[thing].add(located)
            else:
                warnings.append(
                    f"a point of <{thing}> is left out. Give it a latitude from -90 to 90, "
                    "and then a longitude from -180 to 180."
                )
    features = []
    for thing, found in sorted(positions.items()):
        points = sorted(found)
        feature = {
            "type": "Feature",
            "id": thing,
            "geometry": {"type": "MultiPoint", "coordinates": points}
            if len(points) > 1
            else {"type": "Point", "coordinates": points[0]},
            "properties": _properties(views, graph, thing),
        }
        features.append(json.dumps(feature, ensure_ascii=False))
    if not features:
        warnings.append(
            "nothing has coordinates. In TEI, give a place <location><geo>41.01 28.98</geo></location>."
        )
    lines = ",\n".join(features)
    return f'{{"type": "FeatureCollection", "features": [\n{lines}\n]}}\n'.encode(), warnings
