"""The parts of the date that the context element gives."""

from teigraph.mapping.functions.registry import function
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result
from teigraph.reading.dates import DATE_ATTRIBUTES, Span, read_span
from teigraph.reading.parsing import Element


def _span(run: Run, node: Element) -> Span:
    span: Span | None = run.memo.get(("span", node))
    if span is None:
        span = run.memo["span", node] = read_span(node, run.text(node))
        if run.coverage:
            run.coverage.touch(node, (*DATE_ATTRIBUTES, "calendar", "datingMethod"))
    for code, message in span.problems:
        run.warn(code, node, message)
    return span


@function
def earliest(run: Run, node: Element) -> Result:
    return _span(run, node).earliest


@function
def latest(run: Run, node: Element) -> Result:
    return _span(run, node).latest


@function
def recurring(run: Run, node: Element) -> Result:
    return _span(run, node).recurring


@function
def calendar(run: Run, node: Element) -> Result:
    return _span(run, node).calendar


@function
def date_attributes(run: Run, node: Element) -> Result:
    return _span(run, node).written if DATE_ATTRIBUTES.intersection(node.keys()) else ""
