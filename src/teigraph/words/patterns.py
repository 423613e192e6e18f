r"""Lists of words in regular expressions, where `\L<name>` stands for any word of the list of that name."""

import re
from collections.abc import Callable, Iterable

LIST_MARK = r"\L<"
_REFERENCE = re.compile(
    r"\(\?<!\\L<(?P<unwanted>[^<>]*)>\)|(?P<start>\\b)?\\L<(?P<name>[^<>]*)>(?P<end>\\b)?|\\."
)
_APOSTROPHE = "['’‘ʼ`´]"


def named_lists(pattern: str) -> list[str]:
    names = (match["unwanted"] or match["name"] for match in _REFERENCE.finditer(pattern))
    return [name for name in names if name is not None]


def expanded(pattern: str, words_of: Callable[[str], Iterable[str]]) -> str:
    """The pattern as Python's `re` reads it."""

    def expansion(match: re.Match[str]) -> str:
        if match["unwanted"] is not None:
            # Python looks behind only by a fixed width.
            return "".join(map(_not_after, words_of(match["unwanted"])))
        if match["name"] is None:
            return match[0]
        # \b would fail beside a word that ends in a full stop.
        start, end = r"(?<!\w)" if match["start"] else "", r"(?!\w)" if match["end"] else ""
        return f"(?:{start}{_any_of(words_of(match['name']))}{end})"

    return _REFERENCE.sub(expansion, pattern)


def _any_of(words: Iterable[str]) -> str:
    """The longest comes first, so that "pas avant" is not taken for "pas"."""
    ordered = sorted(set(words), key=lambda word: (-len(word), word))
    choices = [r"\w*".join(map(_literal, word.split("*"))) for word in ordered]
    return f"(?:{'|'.join(choices)})" if choices else "(?!)"


def _not_after(word: str) -> str:
    start = "" if word[0] == "*" else r"(?<!\w)"
    return f"(?<!{start}{_literal(word.strip('*'))})"


def _literal(text: str) -> str:
    return re.sub(_APOSTROPHE, _APOSTROPHE, re.escape(text))
