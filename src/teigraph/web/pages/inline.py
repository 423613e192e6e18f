"""Weaves a text and what stands on it into HTML, in one pass. Only the callers' own markup gets in unescaped."""

from collections import deque
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from markupsafe import Markup


class Cover(NamedTuple):
    """An element around some words. Covers may overlap. Of those in one slot, only the innermost shows."""

    start: int
    end: int
    slot: str
    opening: str
    closing: str


class Point(NamedTuple):
    offset: int
    html: str


class Block(NamedTuple):
    """Blocks nest, and come in the order of their starts."""

    start: int
    end: int
    depth: int
    opening: str
    closing: str
    has_words: bool = True
    """False for a table, a row or a list, in which HTML allows nothing but their own parts."""


class _Loom:
    def __init__(self, text: str, covers: Sequence[Cover], points: Iterable[Point]) -> None:
        self.html: list[str] = []
        self._text, self._position = text, 0
        self._covers = sorted(
            (one for one in covers if one.start < one.end), key=lambda one: (one.start, -one.end)
        )
        self._changes = deque(
            sorted(
                (offset, is_start, number)
                for number, cover in enumerate(self._covers)
                for offset, is_start in ((cover.start, True), (cover.end, False))
            )
        )
        self._points = deque(sorted(points, key=lambda point: point.offset))
        self._active: dict[str, dict[int, Cover]] = {
            slot: {} for slot in sorted({one.slot for one in covers})
        }
        self._open: list[Cover] = []

    def _show(self, wanted: list[Cover]) -> None:
        kept = next(
            (n for n, pair in enumerate(zip(self._open, wanted, strict=False)) if pair[0] != pair[1]), None
        )
        kept = min(len(self._open), len(wanted)) if kept is None else kept
        self.html += [cover.closing for cover in reversed(self._open[kept:])]
        self.html += [cover.opening for cover in wanted[kept:]]
        self._open = wanted

    def _put_points(self, until: int) -> None:
        while self._points and self._points[0].offset <= until:
            self._show([])
            self.html.append(self._points.popleft().html)

    def flow(self, until: int, has_words: bool, is_closing: bool) -> None:
        """A point at the edge of a block goes inside it."""
        until = min(until, len(self._text))
        while self._position < until:
            while self._changes and self._changes[0][0] <= self._position:
                _, is_start, number = self._changes.popleft()
                cover = self._covers[number]
                if is_start:
                    self._active[cover.slot][number] = cover
                else:
                    del self._active[cover.slot][number]
            end = min(until, self._changes[0][0]) if self._changes else until
            if has_words:
                self._put_points(self._position)
                end = min(end, self._points[0].offset) if self._points else end
                self._show([next(reversed(slot.values())) for slot in self._active.values() if slot])
            self.html.append(escape(self._text[self._position : end], quote=False))
            self._position = end
        if has_words and is_closing:
            self._put_points(until)
        self._show([])


def woven(text: str, covers: Sequence[Cover], points: Iterable[Point], blocks: Iterable[Block]) -> Markup:
    """Slots nest in the order of their names."""
    loom, around = _Loom(text, covers, points), [Block(0, len(text), -1, "", "")]

    def close(depth: int) -> None:
        while around and around[-1].depth >= depth:
            block = around.pop()
            loom.flow(block.end, block.has_words, is_closing=True)
            loom.html.append(block.closing)

    for block in blocks:
        close(block.depth)
        loom.flow(min(block.start, around[-1].end), around[-1].has_words, is_closing=False)
        loom.html.append(block.opening)
        around.append(block)
    close(-1)
    return Markup("".join(loom.html))
