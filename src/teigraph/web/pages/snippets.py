"""The stretch of a text in which a search's words stand, with those words marked."""

import re
from typing import NamedTuple

from teigraph.words.folding import fold, folded_words

_LENGTH, _LEAD = 240, 80
_TOKEN = re.compile(r"[^\s.,;:!?\"“”„«»()—–/]+")
_MAX_MATCHES = 200


class Piece(NamedTuple):
    text: str
    marked: bool = False


class _Match(NamedTuple):
    start: int
    end: int
    words: frozenset[str]


def _matches(text: str, words: list[str]) -> list[_Match]:
    """As in the index, a word matches the start of a word, and a single letter only itself."""
    found: list[_Match] = []
    for token in _TOKEN.finditer(text) if words else ():
        keys = [*folded_words(token[0]), fold(token[0])]
        met = [w for w in words if any(key.startswith(w) if len(w) > 1 else key == w for key in keys)]
        if met:
            found.append(_Match(*token.span(), frozenset(met)))
    return found


def words_found(text: str, words: list[str]) -> int:
    return len({word for match in _matches(text, words) for word in match.words})


def _best_start(matches: list[_Match]) -> int:
    """Where the most of the different words stand close together."""

    def worth(index: int) -> int:
        limit = matches[index].start + _LENGTH - _LEAD
        near = (match for match in matches[index : index + _MAX_MATCHES] if match.start < limit)
        return len({word for match in near for word in match.words})

    return matches[max(range(len(matches)), key=worth)].start if matches else 0


def snippet(text: str, words: list[str]) -> list[Piece]:
    """`words` are folded. A long text is cut between words, and an ellipsis says so."""
    matches = _matches(text, words)
    start, end = 0, len(text)
    if end > _LENGTH:
        best = _best_start(matches)
        if start := max(0, min(best - _LEAD, end - _LENGTH)):
            start = text.find(" ", start, best) + 1 or start
        if start + _LENGTH < end:
            space = text.rfind(" ", best, start + _LENGTH)
            end = space if space > best else start + _LENGTH
    pieces, done = [Piece("… " if start else "")], start
    for match in matches:
        if start <= match.start < end:
            pieces += [Piece(text[done : match.start]), Piece(text[match.start : min(match.end, end)], True)]
            done = min(match.end, end)
    pieces += [Piece(text[done:end]), Piece(" …" if end < len(text) else "")]
    return [piece for piece in pieces if piece.text]
