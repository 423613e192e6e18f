"""Lifts an element that many files repeat, such as a header's list of editors, only once.

The rule is tried with the rest of the file sealed off. If it gets by, its statements are replayed for equal
elements. If not, it runs as usual. So `repeats: true` can save time but never change a result.
"""

from collections.abc import Callable

from lxml import etree

from teigraph.mapping.run import Run
from teigraph.mapping.sealing import LeftElementError, Recording, sealed
from teigraph.mapping.values import Made, Result, items
from teigraph.reading.parsing import Element

_MAX_RECORDINGS = 4096
_Said = dict[str, dict[tuple[str, str], tuple[int, int, str, str]]]
"""Statements by subject, each with its rank, a place, its rule and no other file."""


class _Replayable:
    """A rule's results and statements. An element's number in the order of the document stands for it."""

    def __init__(self, node: Element, made: Made, statements: Recording) -> None:
        numbers = {element: number for number, element in enumerate(node.iter())}
        self._made = [(term, numbers[element]) for term, element in made]
        self._by_number: _Said = {}
        for subject, predicate, values, rank, rule in statements:
            said = self._by_number.setdefault(subject, {})
            for value, element in values:
                if (predicate, value) not in said or rank < said[predicate, value][0]:
                    said[predicate, value] = (rank, numbers[element], rule, "")
        # Files that repeat an element often have it on the same lines, too.
        self._lines: list[int] = []
        self._by_line: _Said = {}

    def replay(self, run: Run, node: Element) -> Made:
        elements = list(node.iter()) if len(node) else [node]
        if self._by_number and (lines := [element.sourceline or 0 for element in elements]) != self._lines:
            self._lines = lines
            self._by_line = {
                subject: {pair: (rank, lines[n], rule, "") for pair, (rank, n, rule, _) in said.items()}
                for subject, said in self._by_number.items()
            }
        for subject, statements in self._by_line.items():
            said = run.output.statements.get((run.output.record, subject))
            if said is None:
                run.output.statements[run.output.record, subject] = statements.copy()
                continue
            for pair, trace in statements.items():
                if pair not in said or trace[0] < said[pair][0]:
                    said[pair] = trace
        return [(term, elements[number]) for term, number in self._made]


def replaying(body: Callable[..., Made], run: Run) -> Callable[..., Made]:
    recordings: dict[tuple[object, ...], _Replayable | None] = {}

    def record(call: object, node: Element, *arguments: Result) -> _Replayable | None:
        try:
            with sealed(run, node) as statements:
                made = body(call, node, *arguments)
        except LeftElementError:
            return None
        return _Replayable(node, made, statements)

    def replay(call: object, node: Element, *arguments: Result) -> Made:
        if run.sealed_in is not None or run.coverage or not run.source.is_plain() or _is_changed(run, node):
            return body(call, node, *arguments)
        key = run.memo.get(("likeness", node)) or _likeness(run, node)
        for value in arguments:
            if not all(isinstance(item, str) for item in items(value)):
                return body(call, node, *arguments)
            key += (*items(value), "")
        if key not in recordings:
            if len(recordings) >= _MAX_RECORDINGS:
                recordings.clear()
            recordings[key] = record(call, node, *arguments)
        recording = recordings[key]
        return body(call, node, *arguments) if recording is None else recording.replay(run, node)

    return replay


def _is_changed(run: Run, node: Element) -> bool:
    """Equal elements may then differ in how they are written, and in the entries that `explain` names."""
    changed = run.source.changes.entries
    return bool(changed) and not changed.keys().isdisjoint(node.iter())


def _likeness(run: Run, node: Element) -> tuple[object, ...]:
    """All that a rule can know of a sealed element."""
    content = (
        etree.tostring(node, with_tail=False)
        if len(node)
        else (node.tag, node.prefix, node.text, *node.items())
    )
    key = (
        content,
        run.index.language[node],
        run.source.document.tags_spaces(node),
        run.source.corpus.name,
        run.source.declared_prefixes,
    )
    run.memo["likeness", node] = key
    return key
