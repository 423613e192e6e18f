"""The running text, and an element's place in it."""

import re

from teigraph.mapping.functions.registry import function, local_function
from teigraph.mapping.functions.strings import texts
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result
from teigraph.reading.outline import Outline, outline_of
from teigraph.reading.parsing import Element
from teigraph.reading.references import References, references_of

# From the first letter or digit of a word to its end.
_WORD = re.compile(r"[^\W_]\S*")


def _outline(run: Run, node: Element) -> Outline:
    unit = run.source.unit_of(node)
    memo = run.memo_of(unit)
    if ("outline", unit) not in memo:
        memo["outline", unit] = outline_of(unit)
    found: Outline = memo["outline", unit]
    return found


def _references(run: Run, node: Element) -> References:
    unit = run.source.unit_of(node)
    memo = run.memo_of(unit)
    if ("references", unit) not in memo:

        def warn(element: Element, message: str) -> None:
            run.warnings.warn("unread-citation-scheme", element, message)

        memo["references", unit] = references_of(unit, _outline(run, node), run.lexicon, warn)
    found: References = memo["references", unit]
    return found


@function
def cited_as(run: Run, node: Element) -> Result:
    return _references(run, node).of.get(node, "")


@function
def sections(run: Run, node: Element) -> Result:
    return _references(run, node).sections


@function
def outline(run: Run, node: Element) -> Result:
    return _outline(run, node).elements


@function
def reference(run: Run, node: Element) -> Result:
    return _outline(run, node).references.get(node, "")


@function
def block(run: Run, node: Element) -> Result:
    """The block of running text that the context element is, or in which it stands."""
    blocks = _outline(run, node).blocks
    if node in blocks:
        return [node]
    return next(([outer] for outer in node.iterancestors() if outer in blocks), [])


@local_function
def word_count(run: Run, node: Element, values: Result) -> Result:
    return str(sum(len(_WORD.findall(text)) for text in texts(run, values)))


@function
def with_text(run: Run, node: Element) -> Result:
    return run.source.corpus.with_text


@function
def later_references(run: Run, node: Element) -> Result:
    return list(_references(run, node).later.get(node, ()))
