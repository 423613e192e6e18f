"""Tries a rule on one element alone. Whatever reaches for the rest of the file ends the trial, and leaves no trace."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NoReturn

from lxml import etree

from teigraph.mapping.run import Run
from teigraph.mapping.texts import Texts
from teigraph.mapping.values import Made
from teigraph.reading.markup import Element
from teigraph.reading.stretches import NO_STRETCHES

Recording = list[tuple[str, str, Made, int, str]]
"""The arguments of each call to `Output.add`."""
_READ_WITH_THEIR_TEXT = etree.XPath(
    "descendant-or-self::*[@copyOf or self::w or self::pc or self::g or self::transpose"
    " or (self::ref or self::ptr) and not(node()) and starts-with(@target, '#')]"
)


class LeftElementError(Exception):
    """The rule needs something beyond its element, so what it makes cannot be used again."""


class _Sealed:
    """It has what it is given, and any other use of it raises LeftElementError."""

    def __init__(self, **known: object) -> None:
        vars(self).update(known)

    def __getattr__(self, name: str) -> NoReturn:
        raise LeftElementError


@contextmanager
def sealed(run: Run, element: Element) -> Iterator[Recording]:
    """Takes away all that the run knows of the file, and records statements in place of making them."""
    state, spaces, recording = vars(run).copy(), run.source.tags_spaces(element), Recording()

    def tags_spaces(inner: Element) -> bool:
        if _READ_WITH_THEIR_TEXT(inner):
            raise LeftElementError  # How tokens, glyphs and copies read depends on the rest of their text.
        return spaces

    source: Any = _Sealed(
        document=_Sealed(stretches=NO_STRETCHES),
        resolver=_Sealed(has_opened_others=False),
        # A recording holds only for files that declare the same.
        declared_prefixes=run.source.declared_prefixes,
        is_own=lambda inner: True,
        tags_spaces=tags_spaces,
    )
    warnings: Any = _Sealed()
    output = _Sealed(add=lambda *said: recording.append(said), matched=run.output.matched, refused_iris=0)
    texts = Texts(source, warnings, run.index, None, run.lexicon)
    vars(run).update(
        source=source, warnings=warnings, output=output, texts=texts, sealed_in=element, memo={}, made={}
    )
    try:
        yield recording
    finally:
        vars(run).update(state)
