"""Witnesses, or a text and its translation, as the columns of one table."""

import re
from collections.abc import Callable, Iterator
from difflib import SequenceMatcher
from itertools import count, groupby, takewhile
from typing import NamedTuple

import pyoxigraph as ox
from markupsafe import Markup

from teigraph.rdf import terms
from teigraph.reading.spans import Span
from teigraph.web.pages.outlines import LINES_ON_A_PAGE, Outline, Part, position
from teigraph.web.pages.rendering import Paged, paged
from teigraph.web.pages.typesetting import Typesetter
from teigraph.web.pages.witnesses import Witness, has_siglum, siglum
from teigraph.web.pages.words import Words
from teigraph.web.things import Thing
from teigraph.web.visit import Visit
from teigraph.words.folding import fold

_PASSAGES_ON_A_PAGE = 30
# Comparing takes the square of this many words at worst.
_MAX_COMPARED = 1500
_LACUNA = Words("", "", [Span("lacuna", 0, 0)])
Rows = list[list[list[ox.NamedNode]]]
"""For each row and column, its passages."""


class Cell(NamedTuple):
    html: Markup
    language: str


class Row(NamedTuple):
    number: str
    cells: list[list[Cell]]
    anchor: str = ""


class Parallel(NamedTuple):
    unit: str
    columns: list[str]
    rows: Paged
    caution: str = ""


def _aligned(keyed: list[list[tuple[object, ox.NamedNode]]]) -> Rows:
    """A row for each key, with its passages in each text. The fullest text gives the order."""
    rows: dict[object, list[list[ox.NamedNode]]] = {}
    following: dict[object, object] = {None: None}
    for column, text in sorted(enumerate(keyed), key=lambda entry: -len(entry[1])):
        previous: object = None
        for key, passage in text:
            if key not in rows:
                rows[key] = [[] for _ in keyed]
                following[key], following[previous] = following[previous], key
            rows[key][column].append(passage)
            previous = key
    order, key = [], following[None]
    while key is not None:
        order.append(rows[key])
        key = following[key]
    return order


def _worded(visit: Visit, text: Outline) -> list[list[Thing]]:
    """Page by page."""
    pages = ([visit.things[part.node] for part in page] for page in text.pages)
    return [[thing for thing in page if any(thing.objects("tg:text"))] for page in pages]


def _prose_rows(visit: Visit, texts: list[Outline]) -> tuple[Rows, bool]:
    """By their references or ids if most are shared, or else in order if they are as many. False if neither."""
    paged_texts = [_worded(visit, text) for text in texts]
    passages = [[thing for page in pages for thing in page] for pages in paged_texts]
    ways: tuple[Callable[[Thing], object], ...] = (
        lambda thing: next(iter(thing.objects("tg:reference")), thing.iri),
        lambda thing: terms.last_segment(thing.iri),
    )
    for key in ways:
        keys = [{key(thing) for thing in text} for text in passages]
        if all(
            2 * len(keys[0] & other) > min(len(passages[0]), len(own))
            for other, own in zip(keys[1:], passages[1:], strict=True)
        ):
            return _aligned([[(key(thing), thing.node) for thing in text] for text in passages]), True
    if len(set(map(len, passages))) == 1:
        return [[[thing.node] for thing in row] for row in zip(*passages, strict=True)], True
    numbered = [[(n, one.node) for n, page in enumerate(pages) for one in page] for pages in paged_texts]
    return _aligned([list(text) for text in numbered]), False


def _differing(base: list[Words], words: list[Words]) -> Iterator[Words]:
    """Marks the words that the base lacks. Case, accents and punctuation are no difference."""
    own = [[word for word in re.finditer(r"\S+", one.text) if fold(word[0])] for one in words]
    mine = [fold(word[0]) for found in own for word in found]
    theirs = [folded for one in base for word in one.text.split() if (folded := fold(word))]
    same = set(range(len(mine)))
    if max(len(mine), len(theirs)) <= _MAX_COMPARED:
        blocks = SequenceMatcher(None, theirs, mine, autojunk=False).get_matching_blocks()
        same = {number for _, start, size in blocks for number in range(start, start + size)}
    numbers = count()
    for one, found in zip(words, own, strict=True):
        runs = [[*run] for is_same, run in groupby(found, lambda _: next(numbers) in same) if not is_same]
        yield one._replace(
            spans=[*one.spans, *(Span("variant", run[0].start(), run[-1].end()) for run in runs)]
        )


def _number(passage: Thing, is_counted: bool) -> str:
    if passage.is_a("tg:Heading"):
        return ""
    verse = passage.first("tg:verse")
    number = verse.first("tg:n", "tg:position") if verse else passage.first("tg:reference", "tg:n")
    return str(number.text if number else position(passage) if is_counted else "")


def _row(setter: Typesetter, number: str, columns: list[list[Words]], anchor: str) -> Row:
    cells = [[Cell(setter.html(words), words.language) for words in cell] for cell in columns]
    return Row(number, cells, anchor)


def _headings(text: Outline) -> list[ox.NamedNode]:
    before = takewhile(lambda part: part.form != "line", text.pages[0])
    return [part.node for part in before if part.form == "heading"]


def _asked(visit: Visit, texts: list[Outline]) -> Part | None:
    """The passage to which a reference has led."""
    text = next((one for one in texts if one.expression.value == visit.request.field("text")), texts[0])
    page = text.pages[text.page_of.get(anchor := visit.request.field("at"), 1) - 1]
    return next(
        (part for part in page if anchor in (one.anchor for one in (part, *text.quoted.get(part.node, ())))),
        None,
    )


def of_texts(
    visit: Visit, setter: Typesetter, texts: list[Outline], names: list[str], compare: bool
) -> Parallel:
    """Texts that each have words of their own. `compare` marks where they differ from the first in each row."""
    is_verse = compare and sum(len(text.lines) > sum(map(len, text.quoted.values())) for text in texts) > 1
    by_position = is_verse and all(isinstance(verse, int) for text in texts for verse in text.verses)
    if is_verse:
        rows, is_aligned = _aligned([list(zip(text.verses, text.lines, strict=True)) for text in texts]), True
        rows[:0] = [headings] if any(headings := list(map(_headings, texts))) else []
    else:
        key = ("rows", *(text.expression for text in texts))
        rows, is_aligned = visit.served.remember(key, lambda: _prose_rows(visit, texts))
    size, asked = (
        LINES_ON_A_PAGE if is_verse else _PASSAGES_ON_A_PAGE if is_aligned else 1,
        _asked(visit, texts),
    )
    page = paged(visit, rows, "lines", size)
    wanted = next((row for row in rows if any(asked.node in cell for cell in row)), None) if asked else None
    if wanted and not visit.request.field("lines"):
        number = rows.index(wanted) // size
        page = page._replace(number=number + 1, items=rows[number * size : (number + 1) * size])
    # A fragment gets a column only on the pages where it has text.
    filled = [column for column in range(len(texts)) if any(row[column] for row in page.items)]
    shown, is_lost = [], [False] * len(filled)
    for row in page.items:
        columns = [[setter.words(visit.things[node]) for node in row[column]] for column in filled]
        base = next(filter(None, columns))
        if compare:
            columns = [cell if cell is base else list(_differing(base, cell)) for cell in columns]
        # After a gap, a witness has lost the verses that it lacks, and has not left them out.
        is_lost = [
            any(one.kind == "loss" for one in cell[-1].spans) if cell else lost
            for cell, lost in zip(columns, is_lost, strict=True)
        ]
        columns = [cell or [_LACUNA] * lost for cell, lost in zip(columns, is_lost, strict=True)]
        label = _number(visit.things[next(filter(None, row))[0]], by_position) if is_aligned else ""
        shown.append(_row(setter, label, columns, visit.request.field("at") if row is wanted else ""))
    caution = ""
    if by_position:
        caution = "The edition aligns no verses, so the lines stand in each witness’s own order."
    elif not is_aligned:
        caution = "The edition does not align these texts, so each runs on by itself."
    unit = "Verse" if is_verse else "Passage"
    return Parallel(unit, [names[column] for column in filled], page._replace(items=shown), caution)


def of_witnesses(visit: Visit, witnesses: list[Witness], page: Paged) -> Parallel:
    """One page of the edited text, and of what the apparatus makes of it for each witness."""
    asked = _asked(visit, [witnesses[0].outline])
    setters = [Typesetter(visit, False, witness) for witness in (None, *witnesses)]
    rows = [
        _row(
            setters[0],
            _number(thing, False),
            [[setter.words(thing)] * setter.has(thing) for setter in setters],
            visit.request.field("at") if part == asked else "",
        )
        for part in witnesses[0].outline.pages[page.number - 1]
        if (thing := visit.things[part.node]).first("tg:text")
    ]
    text = visit.things[witnesses[0].outline.expression]
    names = [siglum(text) if has_siglum(text) else "Edited text"]
    names += [siglum(visit.things[witness.expression]) for witness in witnesses]
    return Parallel(
        "Verse" if witnesses[0].outline.is_verse else "Passage",
        names,
        page._replace(items=rows),
    )
