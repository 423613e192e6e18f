"""A text as the index has it. Each word is a token: its folded form, "_", and its own spelling if that differs.

So "har_hår" is found by the start "har", as the whole word "har_", and as itself. static/search/tokens.js is its twin.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from functools import lru_cache

from teigraph.words.folding import fold, is_silent

BREAK = "_"
"""A token that no phrase runs across, unless it has one itself."""
WILDCARDS = "*?"
UNSPACED = re.compile(
    "[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3005-\u3007\u3040-\u30ff\u31f0-\u31ff\u3400-\u4dbf\u4e00-\u9fff"
    "\uf900-\ufaff\uff66-\uff9f\U00020000-\U000323af]"
)
"""Thai, Lao, Burmese, Khmer, Japanese and Chinese. Each character is a token, and a word is a phrase of them."""
STOPS = "。、，！？；："
ORNAMENTS = re.compile("[\u0640\ufe00-\ufe0f\U000e0100-\U000e01ef]")
"""Tatweel and variation selectors, which are no part of a spelling."""
WORD = re.compile(r"w(?:[ws]*w)?|[u.]")
"""Reads a text in which each character is replaced by its role."""
_KEPT_WORDS = 1 << 16


class _EachCharacter(dict[int, str]):
    """A table for `str.translate` that fills itself."""

    def __init__(self, change: Callable[[str], str]) -> None:
        self._change = change

    def __missing__(self, code: int) -> str:
        changed = self[code] = self._change(chr(code))
        return changed


def _role(character: str) -> str:
    """Part of a word, silent within one, unspaced, a stop, or a gap."""
    is_letter = unicodedata.category(character)[0] in "LNM"
    if ORNAMENTS.match(character) or (is_silent(character) and not is_letter):
        return "s"
    if is_letter:
        return "u" if UNSPACED.match(character) else "w"
    return "." if character in STOPS else " "


_ROLES = _EachCharacter(_role)
_QUERY_ROLES = _EachCharacter(lambda one: "w" if one in WILDCARDS else _role(one))
_SPELLED = _EachCharacter(lambda one: "" if _role(one) in "s." else one.lower().replace("ς", "σ"))
_FOLDED = _EachCharacter(lambda one: one if one in WILDCARDS else fold(one))


Placed = tuple[int, int, str]
"""A token, after its start and end in a text."""


def _new_token(word: str) -> str:
    """'' for a word of which folding leaves nothing."""
    spelled = unicodedata.normalize("NFC", word.translate(_SPELLED))
    folded = spelled.translate(_FOLDED)
    return f"{folded}_" if folded == spelled else folded and f"{folded}_{spelled}"


_token = lru_cache(_KEPT_WORDS)(_new_token)


def forms_of(token: str) -> tuple[str, str]:
    """Folded, and as it is spelled."""
    folded, _, spelled = token.partition("_")
    return folded, spelled or folded


def placed_tokens(text: str, wildcards: bool = False) -> list[Placed]:
    words = WORD.finditer(text.translate(_QUERY_ROLES if wildcards else _ROLES))
    return [
        (start, end, token) for start, end in map(re.Match.span, words) if (token := _token(text[start:end]))
    ]


def compounds(text: str, tokens: list[Placed]) -> Iterator[Placed]:
    """ "Dil-keş" is also found as "dilkes"."""
    first = 0
    for at, (_, end, _) in enumerate(tokens if "-" in text else ()):
        if at + 1 == len(tokens) or text[end : tokens[at + 1][0]] != "-":
            if at > first:
                start = tokens[first][0]
                yield start, end, _token(text[start:end].replace("-", ""))
            first = at + 1


class _Stretches(dict[str, str]):
    """The tokens of what stands between two spaces. Most of a text's words have been seen before."""

    def __missing__(self, stretch: str) -> str:
        word = stretch.strip('.,;:!?()"')
        if word.isascii() and word.isalnum():
            tokens = f"{word.lower()}_"
        elif word and not word.translate(_ROLES).strip("w"):
            tokens = _new_token(word)
        else:
            tokens = " ".join([token for _, _, token in placed_tokens(stretch)])
        if len(self) > _KEPT_WORDS:
            self.clear()
        self[stretch] = tokens
        return tokens


_stretches = _Stretches()


def indexed(texts: Iterable[str]) -> str:
    """The tokens of some texts, parted by spaces."""
    parts, joined = [], []
    for text in dict.fromkeys(texts):
        stretches = text.split()
        parts.append(" ".join(map(_stretches.__getitem__, stretches)))
        if "-" in text:
            joined += [c[2] for one in stretches if "-" in one for c in compounds(one, placed_tokens(one))]
    return f" {BREAK} ".join(parts + joined)
