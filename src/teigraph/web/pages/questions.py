"""The query library as forms."""

import asyncio
from collections import Counter
from collections.abc import Sequence
from functools import lru_cache, partial
from itertools import groupby
from operator import attrgetter
from typing import Any
from urllib.parse import quote

import pyoxigraph as ox
from fastapi import APIRouter
from starlette.responses import Response

from teigraph.diagnostics.errors import QueryError, nearest_name
from teigraph.exporting.networks import NETWORK_FORMATS, NETWORK_REMEDY, network_columns, network_of
from teigraph.querying.evaluation import RESULT_FORMATS
from teigraph.querying.library import Cut, Parameter, Question, choices, cut_of, load_library
from teigraph.system.spreadsheets import safe_csv
from teigraph.web.pages.charts import charts_of
from teigraph.web.pages.namesakes import distinct_label, distinction
from teigraph.web.pages.overview import wants_json
from teigraph.web.pages.rendering import page, paged
from teigraph.web.pages.tables import heading, linked_table, plain_rows
from teigraph.web.things import Text
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
# Beyond this many choices a field completes names, rather than lists them.
_MAX_LISTED = 300
_last_table = lru_cache(maxsize=1)(linked_table)


@router.get("/queries")
def library(visit: Visiting) -> Response:
    # A project's own questions have no topic unless it gives one, and so come first.
    questions = sorted(
        visit.asking.fitting_questions(), key=lambda question: (question.topic, question.title)
    )
    return page(
        visit,
        "library.html",
        topics=[(key, list(group)) for key, group in groupby(questions, attrgetter("topic"))],
    )


@router.get("/queries/{name}")
async def ask(visit: Visiting, name: str) -> Response:
    questions = await asyncio.to_thread(load_library, visit.site.settings.queries)
    if name not in questions:
        raise QueryError(f"The library has no question '{name}'. {nearest_name(name, questions)}", 404)
    question, wanted = questions[name], visit.request.field("format")
    is_download = wanted == "csv" or wanted in NETWORK_FORMATS
    arguments = {parameter.name: visit.request.field(parameter.name) for parameter in question.parameters}
    try:
        text = await visit.in_turn(question.bound, visit.snapshot, arguments)
        media_type, result = await visit.asking.answer(visit.asking.own_query(text))
        cut = await _cut_made(visit, text)
    except QueryError as error:
        if is_download or wants_json(visit) or error.status in (499, 503):
            raise
        visit.problem = str(error)
        return await visit.in_turn(
            _form, visit, question, error.status, problem=str(error), query=question.text
        )
    headers = {"teigraph-cut-off": cut.notice} if cut else {}
    if wanted in NETWORK_FORMATS:
        content = await visit.in_turn(_network, visit, question, wanted, media_type, result)
        return Response(content, media_type="application/xml", headers=headers | _saved_as(name, wanted, cut))
    if media_type not in RESULT_FORMATS or (wants_json(visit) and not is_download):
        return Response(result, media_type=media_type, headers=headers)
    if is_download:
        return Response(
            await visit.in_turn(lambda: safe_csv(plain_rows(result))),
            media_type="text/csv",
            headers=headers | _saved_as(name, "csv", cut),
        )
    return await visit.in_turn(_answered, visit, question, text, result, cut)


def _saved_as(name: str, suffix: str, cut: Cut | None) -> dict[str, str]:
    # A saved file keeps no header, so its name tells.
    stem = f"{name}-cut-off-after-row-{cut.rows}" if cut else name
    return {"content-disposition": f"attachment; filename*=UTF-8''{quote(stem, safe='')}.{suffix}"}


def _network(visit: Visit, question: Question, format_name: str, media_type: str, result: bytes) -> bytes:
    columns = network_columns(question.network_chart)
    if columns is None or media_type not in RESULT_FORMATS:
        raise QueryError(f"The answer to '{question.name}' is no network. {NETWORK_REMEDY}", 406)
    rows = ox.parse_query_results(result, ox.QueryResultsFormat.JSON)
    network = network_of(rows, question.title, columns, visit.views.model.directed_from)
    return NETWORK_FORMATS[format_name](network)


async def _cut_made(visit: Visit, text: str) -> Cut | None:
    cut = cut_of(text)
    if cut is None:
        return None
    _, beyond = await visit.asking.answer(visit.asking.own_query(cut.probe))
    return cut if linked_table(visit.views, beyond).rows else None


def _namesakes_in(
    visit: Visit, columns: list[str], rows: Sequence[dict[str, Text]]
) -> dict[tuple[str, Text], str]:
    """What stands beside a cell whose text another thing in its column has too. So does static/sparql/tables.js."""
    apart: dict[tuple[str, Text], str] = {}
    for column in columns:
        cells = {row[column] for row in rows if row[column].iri}
        counts = Counter(text for text, _ in {(cell.text, cell.iri) for cell in cells})
        apart |= {
            (column, cell): " · ".join(distinction(visit, cell.iri))
            for cell in cells
            if counts[cell.text] > 1
        }
    return apart


def _answered(visit: Visit, question: Question, text: str, result: bytes, cut: Cut | None) -> Response:
    # A static site writes all the pages of an answer in a row.
    table = (_last_table if visit.is_static else linked_table)(visit.views, result)
    rows = paged(visit, table.rows, size=2 * visit.list_size)
    return _form(
        visit,
        question,
        200,
        problem="",
        query=text,
        columns=table.columns,
        rows=rows,
        apart=_namesakes_in(visit, table.columns, rows.items),
        cut=cut,
        chart=charts_of(visit, question, table) if rows.number == 1 else [],
        is_network=network_columns(question.network_chart) is not None,
    )


def _options(visit: Visit, parameter: Parameter) -> list[tuple[str, str]]:
    """Each IRI with its label. A list tells namesakes apart; a field that completes names takes them all."""
    options = [(iri, label) for iri, (label, _) in choices(visit.snapshot, parameter.kind).items()]
    seen = Counter(label for _, label in options)
    return [
        (iri, label if seen[label] == 1 or len(options) > _MAX_LISTED else distinct_label(visit, iri, label))
        for iri, label in options
    ]


def _form(visit: Visit, question: Question, status: int, **values: Any) -> Response:
    options = {
        p.name: visit.served.remember(f"options {p.kind}", lambda p=p: _options(visit, p))  # type: ignore[misc]
        for p in question.parameters
        if not p.is_literal
    }
    return page(
        visit,
        "question.html",
        status,
        question=question,
        options=options,
        max_listed=_MAX_LISTED,
        heading=partial(heading, visit.views),
        **values,
    )
