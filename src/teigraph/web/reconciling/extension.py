"""Data extension: the values of some properties for things that a client has matched."""

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.web.reconciling.identifiers import SAME_AS
from teigraph.web.reconciling.offer import Offer, Property
from teigraph.web.reconciling.requests import Column, ColumnSettings
from teigraph.web.things import Text, Thing

Cell = dict[str, str]
_CONTENTS = {
    "entity": "Matched things, else text",
    "literal": "Text",
    "id": "IRIs",
    "earliest": "A date's first Gregorian day",
    "latest": "A date's last Gregorian day",
}
SETTINGS = [
    {
        "name": "limit",
        "label": "Limit",
        "type": "number",
        "default": 0,
        "help_text": "The most values for one row; 0 gives all.",
    },
    {
        "name": "content",
        "label": "Content",
        "type": "select",
        "default": "entity",
        "help_text": "What the cells hold.",
        "choices": [{"value": value, "name": name} for value, name in _CONTENTS.items()],
    },
]


class Table:
    def __init__(self, offer: Offer, columns: list[Column]) -> None:
        self._offer, self._visit, self._kinds = offer, offer.visit, offer.kinds([])
        self._columns = [(column, self._property(column.id)) for column in columns]
        self.meta = [{"id": column.id, "name": offered.name} for column, offered in self._columns]

    def _property(self, name: str) -> Property:
        if found := self._offer.property(name):
            return found
        advice = nearest_name(name, (one.id for one in self._offer.properties()))
        raise QueryError(f"There is no property '{name[:80]}'. {advice}")

    def rows(self, iris: list[str]) -> dict[str, dict[str, list[Cell]]]:
        """An id that the graph lacks gets an empty row."""
        return {iri: self._row(iri) for iri in iris}

    def _row(self, iri: str) -> dict[str, list[Cell]]:
        try:
            thing = self._visit.things[ox.NamedNode(self._visit.snapshot.survivor(iri))]
        except ValueError:
            return {column.id: [] for column, _ in self._columns}
        return {
            column.id: self._cells(thing, offered, column.settings)[: column.settings.limit or None]
            for column, offered in self._columns
        }

    def _cells(self, thing: Thing, offered: Property, settings: ColumnSettings) -> list[Cell]:
        values, identifiers = thing.reached(offered.path), self._offer.identifiers
        if offered.authority:
            iris = [one.iri for one in values if identifiers.authority_of(one.iri) == offered.authority]
            return [{"str": iri if settings.content == "id" else identifiers.bare(iri)} for iri in iris]
        if offered.iri == SAME_AS:
            return [{"str": one.iri} for one in values if not one.iri.startswith(self._visit.snapshot.base)]
        cells = (self._cell(value, settings) for value in values)
        return list({tuple(cell.values()): cell for cell in cells if cell}.values())

    def _cell(self, value: Thing | Text, settings: ColumnSettings) -> Cell | None:
        if isinstance(value, Text):
            return {"str": value.text}
        if settings.content in ("earliest", "latest"):
            bound = getattr(self._visit.views.model.dates, settings.content)
            day = value.first(bound) if bound else None
            return {"str": day.text} if day else None
        if settings.content == "id" or value.is_elsewhere:
            return {"str": value.iri}
        if settings.content == "entity" and value.kind in self._kinds:
            return {"id": value.iri, "name": value.text}
        return {"str": f"{value.text} ({value.bounds})" if value.bounds else value.text}
