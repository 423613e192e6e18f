"""Findings that a rule raises."""

from teigraph.mapping.functions.registry import local_function
from teigraph.mapping.functions.strings import constant, texts
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result
from teigraph.reading.parsing import Element


@local_function
def warn(run: Run, node: Element, code: Result, message: Result) -> Result:
    run.warnings.warn(constant(code), node, " ".join(texts(run, message)))
    return ""
