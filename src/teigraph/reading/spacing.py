"""Turns the pieces of a reading into text: where words part, and where a line end divides one."""

import re

from teigraph.reading.inherited import language_of
from teigraph.reading.markup import Element
from teigraph.words.lexicon import Lexicon, Words

# Marks among the pieces. None of these characters can occur in XML.
GLUE = "\0"
"""Swallows the spaces around it."""
SOFT_SPACE = "\1"
"""Parts two letters, but puts no space before punctuation."""
SEAM = "\2"
"""Where two elements touch: a soft space, except in scripts that are written without spaces."""
SPACE = "\3"
"""A space over which no word is joined."""
BREAK = "\4"
"""A line or page end: a space, unless a hyphen comes before it."""
JOINING_BREAK = "\5"
"""A line or page end inside a word."""
KEPT = "\6"
"""Follows a hyphen that belongs to the spelling of its word."""
LEFT_OUT = "\7"
"""Where words were left out: the spaces around them must not stay before a full stop or a comma."""

_MARKS = re.compile("[\0-\7]")
_BEFORE_PUNCTUATION = re.compile("(?<![ \t\r\n\1-\4\7])[ \t\r\n\1-\4]*\7[ \t\r\n\1-\4\7]*(?=[.,])")
_SPACES = re.compile("[ \t\r\n]+")
_OTHER_SPACE = re.compile("[\x85\xa0\u1680\u2000-\u200a\u2028\u2029\u202f\u205f\u3000]")
_GLUED = re.compile("(?<![ \t\r\n\1-\4])[ \t\r\n\1-\4]*[\0\5][ \t\r\n\0-\5]*")
_LETTER = r"(?:[^\W\d_]|[\u0300-\u036f])"
_DIVIDED = re.compile(
    rf"(?<={_LETTER})\x00*([-‐⸗¬\xad=])(\x06?)([ \t\r\n\x00]*[\x04\x05][ \t\r\n\x00\x04\x05]*)(?=(\w+|\[…))"
)
_UNSPACED = (
    "[\u0e00-\u0fff\u1000-\u109f\u1780-\u17ff\u3000-\u9fff\uf900-\ufaff\uff01-\uff60\U00020000-\U0003ffff]"
)
_UNSPACED_SEAM = re.compile(f"(?<={_UNSPACED})\2+(?={_UNSPACED})")
# A space that was typed beside a break counts, since Thai parts its sentences so. Indentation does not.
_UNSPACED_BREAK = re.compile(f"(?<={_UNSPACED})(?:\4+|[ \t\r\4]*\n[ \t\r\n\4]*)(?={_UNSPACED})")
_BLANK = re.compile("[ \t\r\n\0-\7]*")
_WORD_END = r"(?<=[^\s(\[‘“'’ʿʾ\x01\x02-])"
_BETWEEN_WORDS = re.compile(rf"{_WORD_END}(?:[\x01\x02]+(?=[\wʿʾ])|\x01*\x02[\x01\x02]*(?=[(\[⟨⌜„“»«]))")
# A pattern that starts by looking behind is tried at every character, so these quick ones are asked first.
_has_gap_before_punctuation = re.compile("\7[ \t\r\n\1-\4]*[.,]").search
_has_division = re.compile("[-‐⸗¬\xad=]\6?[ \t\r\n\0]*[\4\5]").search
_has_unspaced = re.compile(_UNSPACED).search


def squeezed(text: str) -> str:
    if "\n" in text or "  " in text or "\t" in text or "\r" in text:
        # Splitting is several times faster, but would also swallow no-break spaces and their like.
        if text.isascii() or not _OTHER_SPACE.search(text):
            return " ".join(text.split())
        text = _SPACES.sub(" ", text)
    return text.strip()


def is_blank(parts: str) -> bool:
    return _BLANK.fullmatch(parts) is not None


def unwrapped(text: str) -> str:
    """An element's own text, whose lines the XML may have wrapped."""
    return squeezed(_without_unspaced_breaks(text) if "\n" in text else text)


def _without_unspaced_breaks(text: str) -> str:
    return text if text.isascii() or not _has_unspaced(text) else _UNSPACED_BREAK.sub("", text)


def finished(parts: list[str], edited: bool, element: Element, lexicon: Lexicon) -> str:
    """The text of the parts that were read from an element."""
    text = "".join(parts)
    if not _MARKS.search(text):
        return unwrapped(text)
    if LEFT_OUT in text and _has_gap_before_punctuation(text):
        text = _BEFORE_PUNCTUATION.sub("", text)
    text = text.replace(LEFT_OUT, "")
    if (BREAK in text or JOINING_BREAK in text) and _has_division(text):
        text = _DIVIDED.sub(
            lambda division: _joined(division, edited, lexicon.of(language_of(element))), text
        )
    text = text.replace(KEPT, "")
    if GLUE in text or JOINING_BREAK in text:
        text = _GLUED.sub("", text)
    text = _without_unspaced_breaks(text).replace(SPACE, " ").replace(BREAK, " ")
    if SEAM in text:
        text = _UNSPACED_SEAM.sub("", text)
    if SOFT_SPACE in text or SEAM in text:
        text = _BETWEEN_WORDS.sub(" ", text).replace(SOFT_SPACE, "").replace(SEAM, "")
    return squeezed(text)


def _joined(division: re.Match[str], edited: bool, words: Words) -> str:
    hyphen, kept, between, rest = division.groups()
    only_divides = hyphen in "¬\xad"
    # As in "Haus- und Hofmeister", where the hyphen stands for the rest of a word.
    is_open = hyphen == "=" or words.pattern(r"\L<after-open-hyphen>").fullmatch(rest)
    if not only_divides and JOINING_BREAK not in between and is_open:
        return hyphen + SPACE
    in_capitals = rest.isupper() and len(rest) > 1 and division.string[division.start() - 1].isupper()
    # Before a capital or a digit, the hyphen is that of a compound such as "Nord-Amerika".
    in_compound = (rest[0].isupper() and not in_capitals) or rest[0].isdigit()
    return "" if edited and not kept and (only_divides or not in_compound) else hyphen
