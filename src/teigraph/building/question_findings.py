"""A project's own questions that cannot be asked."""

import re
from collections.abc import Iterator
from pathlib import Path

import pyoxigraph as ox

from teigraph.building.plan import Plan
from teigraph.diagnostics.errors import QueryError, UsageError
from teigraph.diagnostics.findings import Finding
from teigraph.querying.evaluation import Evaluator, Query
from teigraph.querying.guard import check_query
from teigraph.querying.library import question_files, read_question
from teigraph.store.snapshot import usable_prefixes


def question_findings(plan: Plan) -> Iterator[Finding]:
    for file in (file for folder in plan.settings.queries for file in question_files(folder)):
        try:
            for chart in read_question(file).charts:
                if chart.problem:
                    message = f"The picture cannot be drawn: {chart.problem}"
                    yield Finding("warning", "invalid-question", str(file), chart.line, message)
            _try_question(plan, file)
        except (QueryError, UsageError) as error:
            # Its further lines show the query, and its start gives the place.
            cause = str(error).partition("\n")[0].removeprefix(str(file))
            place = re.match(r":(\d+): |Syntax error at line (\d+), column \d+: ", cause)
            line, cause = (
                (int(place[1] or place[2]), cause[place.end() :]) if place else (1, cause.lstrip(": "))
            )
            yield Finding(
                "warning", "invalid-question", str(file), line, f"The question cannot be asked: {cause}"
            )


def _try_question(plan: Plan, file: Path) -> None:
    """Oxigraph parses a query only to run it, so it runs on an empty store."""
    text, limits = read_question(file).text, plan.settings.server
    try:
        check_query(text, limits.query_characters, limits.query_nesting, ())
    except QueryError:
        # A build calls no other endpoint. Whether SERVICE or such a size is allowed is decided when it is asked.
        return
    prefixes = tuple(usable_prefixes(plan.tasks.views.prefixes).items())
    Evaluator(ox.Store()).evaluate(Query(text, plan.settings.base, prefixes=prefixes))
