"""Lifts an element that many files repeat, such as a header's list of editors, only once.

The rule's statements are recorded and replayed for equal elements. A recording is thrown away if
the rule looked outside its element, so `repeats: true` can save time but never change a result.
"""

from collections.abc import Callable
from typing import Any

from lxml import etree

from teigraph.mapping.run import Run
from teigraph.mapping.values import Made, Variables, items
from teigraph.reading.document import language_of
from teigraph.reading.parsing import Element

_MAX_RECORDINGS = 4096


def replaying(body: Callable[[Element, Variables], Made], run: Run) -> Callable[[Element, Variables], Made]:
    recordings: dict[tuple[Any, ...], Any] = {}

    def record(node: Element, variables: Variables) -> tuple[Made, Any]:
        run.recording, run.recorded_root, run.looked_outside = [], node, False
        # Calls that were made before must be made again, or their statements would be missing.
        earlier_calls, run.made = run.made, {}
        try:
            made, statements = body(node, variables), run.recording
        finally:
            run.recording, run.recorded_root, run.made = None, None, earlier_calls
        if run.looked_outside:
            return made, None
        index = {element: number for number, element in enumerate(node.iter())}
        by_subject: dict[str, dict[tuple[str, str], tuple[int, int, str]]] = {}
        for subject, predicate, value, rank, element, rule in statements:
            said = by_subject.setdefault(subject, {})
            if (predicate, value) not in said or rank < said[predicate, value][0]:
                said[predicate, value] = (rank, index[element], rule)
        return made, ([(term, index[element]) for term, element in made], by_subject)

    def replay(node: Element, variables: Variables) -> Made:
        given = [item for value in variables.values() for item in (*items(value), "")]
        if (
            run.recording is not None
            or not run.is_plain()
            or not all(isinstance(item, str) for item in given)
        ):
            return body(node, variables)
        key = (etree.tostring(node, with_tail=False), language_of(node), run.corpus.name, *given)
        if key not in recordings:
            if len(recordings) >= _MAX_RECORDINGS:
                recordings.clear()
            made, recordings[key] = record(node, variables)
            return made
        if recordings[key] is None:
            return body(node, variables)
        results, by_subject = recordings[key]
        elements = list(node.iter()) if len(node) else [node]
        lines = [element.sourceline or 0 for element in elements]
        for subject, statements in by_subject.items():
            said = run.statements.setdefault((run.record, subject), {})
            for pair, (rank, number, rule) in statements.items():
                if pair not in said or rank < said[pair][0]:
                    said[pair] = (rank, lines[number], rule, "")
        return [(term, elements[number]) for term, number in results]

    return replay
