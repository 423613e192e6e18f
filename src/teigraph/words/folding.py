"""Spellings reduced to what they have in common."""

import re
import unicodedata

# Letters that Unicode does not decompose.
_PLAIN = str.maketrans(
    {"ı": "i", "ø": "o", "đ": "d", "ð": "d", "ł": "l", "ħ": "h", "ə": "e", "æ": "ae", "œ": "oe", "þ": "th"}
    | {"ꝛ": "r", "ʒ": "z", "ى": "ي", "ی": "ي", "ک": "ك", "ٱ": "ا"}
)
# ʿayn, hamza, apostrophes, editors' brackets, tatweel and invisible marks stand inside words.
_SILENT = re.compile("[ʿʾʻʼʽʹʺ‘’‛'`´\\[\\]⟦⟧\u0640\u00ad\u070f\u200b-\u200f]")
# Accents and the vowel points of Hebrew, Arabic and Syriac. Indic vowel signs are letters, and stay.
_MARKS = re.compile(
    "[\u0300-\u036f\u0591-\u05bd\u05bf\u05c1\u05c2\u05c4\u05c5\u05c7\u0610-\u061a\u064b-\u065f\u0670"
    "\u06d6-\u06ed\u0711\u0730-\u074a\u1ab0-\u1aff\u1dc0-\u1dff\ufe20-\ufe2f]"
)
_ASCII_WORD = re.compile("[a-z0-9]+")
# Finding the few characters that need a closer look is far quicker than giving each of them one.
_UNDECOMPOSED = re.compile(f"[{''.join(map(chr, _PLAIN))}]")
_NO_LETTER_OR_DIGIT = re.compile(r"[^\w\s]|_")


def folded_words(text: str) -> list[str]:
    """The words of a text without case, diacritics, vowel points, ʿayn and hamza."""
    text = _SILENT.sub("", text)
    if not text.isascii():
        text = unicodedata.normalize("NFKD", unicodedata.normalize("NFKD", text).casefold())
        text = _SILENT.sub("", _MARKS.sub("", text))
        text = _UNDECOMPOSED.sub(lambda letter: letter[0].translate(_PLAIN), text)
    if text.isascii():
        return _ASCII_WORD.findall(text.lower())
    return _NO_LETTER_OR_DIGIT.sub(_mark_or_space, text).split()


def is_silent(character: str) -> bool:
    return bool(_SILENT.match(character))


def _mark_or_space(sign: re.Match[str]) -> str:
    return sign[0] if unicodedata.category(sign[0])[0] == "M" else " "


def fold(text: str) -> str:
    """One key for all spellings that differ only in what `folded_words` drops, or in spacing."""
    return "".join(folded_words(text))


def folding_tables() -> dict[str, object]:
    """For web/static/folding.js, which folds in a browser. JavaScript has lower case, but no case folding."""
    cased = {c: c.casefold() for c in map(chr, range(0x20000)) if c.casefold() != c.lower()}
    plain = {chr(code): letters for code, letters in _PLAIN.items()}
    return {"silent": _SILENT.pattern, "marks": _MARKS.pattern, "plain": plain, "cased": cased}
