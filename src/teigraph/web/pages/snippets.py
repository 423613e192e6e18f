"""The stretch of a text in which a search's words stand, with those words marked."""

from typing import NamedTuple

from teigraph.search.query import Query
from teigraph.search.tokens import compounds, placed_tokens

LENGTH, LEAD, MAX_MATCHES = 240, 80, 200
_LONG_WORD = 40
PASSAGES_SHOWN = 3
"""Under one thing."""


class Piece(NamedTuple):
    text: str
    marked: bool = False


class Match(NamedTuple):
    start: int
    end: int
    clause: int


def matches_in(text: str, query: Query) -> list[Match]:
    """In order, and of two that start together the longer one first."""
    tokens = placed_tokens(text) if query.wanted else []
    joined, found = list(compounds(text, tokens)), []
    for number, clause in enumerate(query.wanted):
        for first, *rest in clause:
            placed, opening = tokens if rest else tokens + joined, first.start
            for at, (start, _, token) in enumerate(placed):
                if token.startswith(opening) and first.fits(token):
                    following = placed[at + 1 : at + 1 + len(rest)]
                    if sum(word.fits(one[2]) for word, one in zip(rest, following, strict=False)) == len(
                        rest
                    ):
                        found.append(Match(start, placed[at + len(rest)][1], number))
    return sorted(found, key=lambda match: (match.start, -match.end, match.clause))


def _best_start(matches: list[Match]) -> int:
    """Where the most of the different terms stand close together."""

    def worth(index: int) -> int:
        limit = matches[index].start + LENGTH - LEAD
        return len({match.clause for match in matches[index : index + MAX_MATCHES] if match.start < limit})

    if len({match.clause for match in matches}) < 2:
        return matches[0].start if matches else 0
    return matches[max(range(len(matches)), key=worth)].start


def first_matches(text: str, query: Query) -> list[Match]:
    """Enough for the same snippet. A long text is read only until all terms have stood close together."""
    length = 2 * LENGTH
    while query.wanted and (cut := text.find(" ", length)) > 0:
        matches = matches_in(text[:cut], query)
        best = _best_start(matches)
        near = {match.clause for match in matches if best <= match.start < best + LENGTH - LEAD}
        # A phrase may begin in the snippet and end after it.
        beyond = max(len(phrase) - 1 for clause in query.wanted for phrase in clause) * _LONG_WORD
        if len(near) == len(query.wanted) and best + LENGTH + beyond < cut:
            return matches
        length *= 4
    return matches_in(text, query)


def snippet(text: str, matches: list[Match]) -> list[Piece]:
    """A long text is cut between words, and an ellipsis says so."""
    start, end = 0, len(text)
    if end > LENGTH:
        best = _best_start(matches)
        if start := max(0, min(best - LEAD, end - LENGTH)):
            start = text.find(" ", start, best) + 1 or start
        if start + LENGTH < end:
            space = text.rfind(" ", best, start + LENGTH)
            end = space if space > best else start + LENGTH
    pieces, done = [Piece("… " if start else "")], start
    for match in matches:
        if done <= match.start < end:
            pieces += [Piece(text[done : match.start]), Piece(text[match.start : min(match.end, end)], True)]
            done = min(match.end, end)
    pieces += [Piece(text[done:end]), Piece(" …" if end < len(text) else "")]
    return [piece for piece in pieces if piece.text]
