"""Numbers in digits, in Roman letters and in words."""

import re
from collections.abc import Sequence

from teigraph.words.folding import fold
from teigraph.words.lexicon import Words

_ROMAN = re.compile("C{0,3}(XC|XL|L?X{0,3})(IX|IV|V?I{0,4})")
_LETTERS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
_MOST_DIGITS = 9


def roman(letters: str) -> int | None:
    """Up to 399, since a D or an M is far more often an initial."""
    if not letters or not letters.isascii() or not _ROMAN.fullmatch(letters.upper()):
        return None
    values = [_LETTERS[letter] for letter in letters.upper()]
    return sum(-one if one < after else one for one, after in zip(values, [*values[1:], 0], strict=True))


def numeral(word: str) -> int | None:
    """In the digits of any script, or in Roman letters of one case."""
    if word.isdecimal():
        return int(word) if len(word) <= _MOST_DIGITS else None
    return roman(word) if word.isupper() or word.islower() else None


def in_plain_digits(text: str) -> str:
    """ "०१.००२a" is "1.2a"."""
    return re.sub(r"\d+", lambda run: "".join(str(int(digit)) for digit in run[0]).lstrip("0") or "0", text)


def _number_word(word: str, words: Words) -> int | None:
    table, word = words.table("numbers"), fold(word)
    stems = (word.removesuffix(ending) for ending in ("", *words.table("number-endings")))
    return next((int(table[stem]) for stem in stems if stem in table), None)


def leading_number(tokens: Sequence[str], words: Words) -> tuple[int, int] | None:
    """The number that the first tokens spell, as "twenty", "first" do, and how many of them it takes."""
    if tokens and (value := numeral(tokens[0])) is not None:
        return value, 1
    for length in (3, 2):  # As in "ein und zwanzigster".
        if len(tokens) >= length and (value := _number_word("".join(tokens[:length]), words)):
            return value, length
    first, second = (_number_word(token, words) for token in (*tokens, "", "")[:2])
    if first is None or second is None:
        return None if first is None else (first, 1)
    return (first + second, 2) if first % 10 == 0 and second < 10 else None
