"""Whether a text has a word from a list of the lexicon."""

from teigraph.mapping.functions.registry import local_function
from teigraph.mapping.functions.strings import constant, matches
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result
from teigraph.reading.parsing import Element

LIST_FUNCTIONS = ("has-word", "is-word", "starts-with-word", "ends-with-word")
"""Their second argument is the name of a list."""


@local_function
def has_word(run: Run, node: Element, values: Result, name: Result) -> Result:
    return matches(run, node, values, rf"(?i)\b\L<{constant(name)}>\b")


@local_function
def is_word(run: Run, node: Element, values: Result, name: Result) -> Result:
    return matches(run, node, values, rf"(?i)^\L<{constant(name)}>$")


@local_function
def starts_with_word(run: Run, node: Element, values: Result, name: Result) -> Result:
    return matches(run, node, values, rf"(?i)^\L<{constant(name)}>\b")


@local_function
def ends_with_word(run: Run, node: Element, values: Result, name: Result) -> Result:
    return matches(run, node, values, rf"(?i)\b\L<{constant(name)}>\s*$")
