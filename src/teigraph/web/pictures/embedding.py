"""Maps and networks are drawn in the browser, so a page carries only their rows. static/pictures/page.js reads them."""

from typing import NamedTuple, TypedDict

from teigraph.web.pictures.counts import Row
from teigraph.web.things import Text
from teigraph.web.visit import Visit


class ChartSetup(TypedDict):
    """All that a chart needs besides its rows."""

    kind: str
    variables: dict[str, str]
    """For each part of the picture, the column that fills it."""
    headings: dict[str, str]
    """For each part."""
    flags: list[str]
    place: str
    """The file and line that declare it."""
    problem: str


class Setup(TypedDict):
    charts: list[ChartSetup]
    tiles: str
    credit: str


class Embedded(NamedTuple):
    setup: Setup
    columns: list[str]
    cells: list[list[str]]
    """Each once: its text, its language and its link, without the empty ones at the end."""
    rows: list[list[int]]
    """For each column, the number of its cell."""


def setup_of(visit: Visit, charts: list[ChartSetup]) -> Setup:
    return {"charts": charts, "tiles": visit.look.tiles, "credit": visit.look.tiles_credit}


def embedded(visit: Visit, chart: ChartSetup, rows: list[Row]) -> Embedded:
    numbers: dict[Text, int] = {}
    packed = [[numbers.setdefault(row[part], len(numbers)) for part in chart["variables"]] for row in rows]
    cells = []
    for cell in numbers:
        if cell.iri:
            cells.append(
                [
                    cell.text,
                    cell.language,
                    visit.links.link(cell.iri) if visit.links.leads_on(cell.iri) else "",
                ]
            )
        else:
            cells.append([cell.text, cell.language] if cell.language else [cell.text])
    return Embedded(setup_of(visit, [chart]), list(chart["variables"].values()), cells, packed)
