"""A question's pictures. Each `# chart:` line names the kind of one, and its variables."""

from collections.abc import Callable
from typing import NamedTuple

from teigraph.querying.library import Question
from teigraph.web.pages.tables import Table, heading
from teigraph.web.pictures.counts import Row, bars, heatmap
from teigraph.web.pictures.embedding import ChartSetup, Setup, embedded, setup_of
from teigraph.web.pictures.timelines import timeline
from teigraph.web.visit import Visit

_DRAWN_HERE: dict[str, Callable[[list[Row]], object]] = {
    "heatmap": heatmap,
    "bars": bars,
    "timeline": timeline,
}


class Chart(NamedTuple):
    setup: ChartSetup
    content: object = None
    problem: str = ""


def chart_setup(visit: Visit, question: Question) -> Setup:
    """What `drawCharts` in static/pictures/charts.js needs besides the answer. It can be written as JSON."""
    charts: list[ChartSetup] = []
    for line in question.charts:
        flags = list(line.flags)
        if line.variables.get("from") in visit.views.model.directed_from:
            flags.append("directed")
        # After a network, a heat map is a second look at the same pairs.
        if line.kind == "heatmap" and any(chart["kind"] == "network" for chart in charts):
            flags.append("folded")
        charts.append(
            {
                "kind": line.kind,
                "variables": line.variables,
                "headings": {part: heading(visit.views, name) for part, name in line.variables.items()},
                "flags": flags,
                "place": f"{question.name}.rq:{line.line}",
                "problem": line.problem,
            }
        )
    return setup_of(visit, charts)


def _chart(visit: Visit, setup: ChartSetup, table: Table) -> Chart:
    if setup["problem"]:
        return Chart(setup, problem=setup["problem"])
    for name in setup["variables"].values():
        if name not in table.columns:
            return Chart(
                setup, problem=f"the answer has no column ?{name}. Use one of: {', '.join(table.columns)}."
            )
    rows = [{part: row[name] for part, name in setup["variables"].items()} for row in table.rows]
    draw = _DRAWN_HERE.get(setup["kind"])
    return Chart(setup, draw(rows) if draw else embedded(visit, setup, rows))


def charts_of(visit: Visit, question: Question, table: Table) -> list[Chart]:
    return [_chart(visit, setup, table) for setup in chart_setup(visit, question)["charts"] if table.rows]
