"""Text and strings."""

import re
from collections.abc import Callable
from functools import lru_cache, partial
from itertools import starmap

from teigraph.mapping.functions.registry import local_function
from teigraph.mapping.run import Run
from teigraph.mapping.values import NOTHING, Lines, Result, is_filled, items, owner
from teigraph.mapping.words import table_entry, words_for
from teigraph.reading.editors_signs import LeidenReader, MarkingReader
from teigraph.reading.parsing import Element
from teigraph.reading.text import Reading, squeezed
from teigraph.words import folding
from teigraph.words.patterns import LIST_MARK
from teigraph.xpath.values import holds

_compiled = lru_cache(maxsize=1 << 10)(re.compile)
_words_in = lru_cache(maxsize=1 << 10)(lambda words: frozenset(words.split()))


@lru_cache(maxsize=1 << 10)
def substitution(pattern: re.Pattern[str] | str, replacement: str) -> Callable[[str], str]:
    return partial(_compiled(pattern).sub, re.sub(r"\$(\d)", r"\\g<\1>", replacement.replace("\\", "\\\\")))


def texts(run: Run, result: Result) -> list[str]:
    found = result if type(result) is list else items(result)
    if len(found) == 1:
        return [text] if (text := run.texts.of(found[0])) else []
    return found and [*filter(None, map(run.texts.of, found))]


def constant(result: Result) -> str:
    """An argument that is used to the letter, spaces and all."""
    if type(result) is str:
        return result
    return next((item for item in items(result) if isinstance(item, str)), "")


def _with_patterns(
    run: Run, node: Element, values: Result, pattern: str
) -> list[tuple[re.Pattern[str], str]]:
    """Each text, after the pattern with the lexicon's words for its language."""
    return [
        (words_for(run, node, item).pattern(pattern), text)
        for item in items(values)
        if (text := run.texts.of(item))
    ]


def _read(run: Run, reading: Reading, nodes: Result, left_out: Result, separators: Result) -> Result:
    found, skipped, parting = [], frozenset(items(left_out)), frozenset(items(separators))
    for item in items(nodes):
        if isinstance(item, str):
            found.append(squeezed(item))
            continue
        if run.coverage:
            run.coverage.read_whole(item)
        # A speech is read for its IRI, for its text and for the count of its words.
        if (key := (reading, item, skipped, parting)) not in run.memo:
            run.memo[key] = run.texts.read(item, reading, skipped, parting)
        found.append(run.memo[key])
    return [text for text in found if text]


@local_function
def edited(run: Run, node: Element, nodes: Result, left_out: Result = "", separators: Result = "") -> Result:
    if not left_out and not separators:
        return texts(run, nodes)
    return _read(run, "edited", nodes, left_out, separators)


@local_function
def diplomatic(
    run: Run, node: Element, nodes: Result, left_out: Result = "", separators: Result = ""
) -> Result:
    return _read(run, "diplomatic", nodes, left_out, separators)


def _with_signs(run: Run, reader: type[MarkingReader], nodes: Result, left_out: Result) -> Result:
    found = []
    for element in (item for item in items(nodes) if not isinstance(item, str)):
        if run.coverage:
            run.coverage.read_whole(element)
        found.append(run.texts.with_signs(element, reader, set(items(left_out))))
    return [Lines(text) for text in found if text]


@local_function
def marked(run: Run, node: Element, nodes: Result, left_out: Result = "") -> Result:
    return _with_signs(run, MarkingReader, nodes, left_out)


@local_function
def leiden(run: Run, node: Element, nodes: Result, left_out: Result = "") -> Result:
    return _with_signs(run, LeidenReader, nodes, left_out)


@local_function
def language(run: Run, node: Element, nodes: Result) -> Result:
    return next((run.index.language[owner(item, node)] for item in items(nodes)), "")


@local_function
def tokens(run: Run, node: Element, values: Result) -> Result:
    return [token for text in texts(run, values) for token in run.texts.pointers(text)] if values else []


@local_function
def split(run: Run, node: Element, values: Result, pattern: Result) -> Result:
    found = _with_patterns(run, node, values, constant(pattern))
    parts = (part for compiled, text in found for part in compiled.split(text))
    return [part.strip() for part in parts if part and part.strip()]


@local_function
def join(run: Run, node: Element, separator: Result, *values: Result) -> Result:
    found: list[str] = []
    for value in values:
        found += texts(run, value)
    return constant(separator).join(found)


@local_function
def lower(run: Run, node: Element, values: Result) -> Result:
    return [text.lower() for text in texts(run, values)]


@local_function
def fold(run: Run, node: Element, values: Result) -> Result:
    return [folded for text in texts(run, values) if (folded := folding.fold(text))]


@local_function
def replace(run: Run, node: Element, values: Result, pattern: Result, replacement: Result) -> Result:
    if not (found := texts(run, values)):
        return found
    if LIST_MARK in (written := constant(pattern)):
        worded = _with_patterns(run, node, values, written)
        return [new for each, text in worded if (new := substitution(each, constant(replacement))(text))]
    return [*filter(None, map(substitution(written, constant(replacement)), found))]


@local_function
def matches(run: Run, node: Element, values: Result, pattern: Result) -> Result:
    if values == NOTHING:
        return False
    if LIST_MARK in (written := constant(pattern)):
        return any(starmap(re.Pattern.search, _with_patterns(run, node, values, written)))
    found = texts(run, values)
    return bool(found) and any(map(_compiled(written).search, found))


@local_function
def lookup(run: Run, node: Element, table: Result, keys: Result) -> Result:
    name, found = constant(table), []
    for item in items(keys):
        key = squeezed(item if isinstance(item, str) else "".join(item.itertext()))
        if value := table_entry(run, node, item, name, key):
            found.append(value)
    return found


@local_function
def one_of(run: Run, node: Element, values: Result, words: Result) -> Result:
    return bool(values) and not _words_in(constant(words)).isdisjoint(texts(run, values))


@local_function
def without(run: Run, node: Element, values: Result, unwanted: Result) -> Result:
    dropped = set(items(unwanted))
    return [item for item in items(values) if item not in dropped]


@local_function
def either(run: Run, node: Element, first: Result, *others: Result) -> Result:
    return next((value for value in (first, *others) if is_filled(value)), [])


@local_function
def choose(run: Run, node: Element, condition: Result, then: Result, otherwise: Result = "") -> Result:
    return then if holds(condition) else otherwise
