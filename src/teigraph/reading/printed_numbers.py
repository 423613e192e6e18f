"""The numbers that a text prints among its words: in headings, in labels and at the end of a stanza."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import islice
from typing import NamedTuple

from teigraph.reading.parsing import Element
from teigraph.words.folding import fold
from teigraph.words.lexicon import Words
from teigraph.words.numerals import in_plain_digits, leading_number, numeral

_TOKEN = re.compile(r"\d+(?:\.\d+)+|[^\W_]+|§")
_TOKENS_READ = 10
_LABEL = re.compile(r"\W*(?:([^\W\d_]\S*) )?(\d+(?:[.:]\d+)*[a-z]{0,2})\W*")
# Between daṇḍas, or the strokes that stand for them: ॥ ७ ॥, ||2|7|| or //7//.
_CLOSING = re.compile(r"[|।॥/] ?(\d+(?: ?[.|।] ?\d+)*) ?[|।॥/][^\w]*(?:\w\W*)?$")
_CLOSING_LENGTH = 30
_ASIDE = frozenset(("note", "rdg", "del", "fw", "sic", "orig", "abbr"))


class Heading(NamedTuple):
    number: str
    unit: str = ""
    """The kind of division that it names, as "Kapitel 3" names a chapter."""
    is_sure: bool = True
    """Else it may be the first word of a title, as in "I Remember" or "C. Julius"."""


def _words_of(element: Element) -> str:
    pieces = [element.text or ""]
    for child in element:
        is_read = isinstance(child.tag, str) and child.tag not in _ASIDE
        pieces += [" " if child.tag == "lb" else _words_of(child) if is_read else "", child.tail or ""]
    return "".join(pieces)


def _named_number(tokens: list[str], words: Words, kind: str) -> tuple[Heading, int] | None:
    """ "Chapter 12" or "Erster Akt" at the start, and how many tokens that is."""

    def unit_at(index: int) -> str:
        word = "".join(tokens[index : index + 1])
        word = "section" if word == "§" else fold(word)
        return words.table("divisions").get(word, kind if word == fold(kind) else "")

    if unit := unit_at(0):
        if tokens[1:] and "." in tokens[1]:
            return Heading(in_plain_digits(tokens[1]), unit), 2
        found = leading_number(tokens[1:], words)
    else:
        found = leading_number(tokens, words)
        unit = unit_at(found[1]) if found else ""
    return (Heading(str(found[0]), unit), found[1] + 1) if found and unit else None


def heading_number(text: str, words: Words, kind: str = "") -> Heading | None:
    """`kind` is the @type of its division, which the heading may repeat."""
    tokens = [found[0] for found in islice(_TOKEN.finditer(text), _TOKENS_READ)]
    rest = [token for token in tokens if fold(token) not in words.table("before-a-number")]
    named: list[Heading] = []
    while found := _named_number(rest, words, kind):
        named.append(found[0])
        rest = rest[found[1] :]
    if named:
        return Heading(".".join(one.number for one in named), named[-1].unit)
    if not tokens or (tokens[1:] and fold(tokens[1]) in words.table("months")):
        return None
    if "." in tokens[0]:
        return Heading(in_plain_digits(tokens[0]), is_sure=False)
    value = numeral(tokens[0])
    # A year, or a letter of the alphabet, may stand alone too.
    return None if value is None else Heading(str(value), is_sure=len(tokens) == 1 and value < 50)


def _has_neighbour(number: str, numbers: set[str]) -> bool:
    start, dot, last = number.rpartition(".")
    return len(last) < 4 and any(f"{start}{dot}{int(last) + step}" in numbers for step in (-1, 1))


def heading_numbers(
    divisions: list[Element], kind: str, words_for: Callable[[Element], Words]
) -> dict[Element, str]:
    """For those of some sibling divisions of one kind whose headings number them."""
    found: dict[Element, Heading] = {}
    for division in divisions:
        for head in (child for child in division[:6] if child.tag in ("head", "label")):
            heading = heading_number(_words_of(head), words_for(head), kind)
            earlier = found.get(division)
            # The heading of a part may stand above that of its first chapter.
            if heading and (not earlier or (earlier.unit not in ("", kind) and heading.is_sure)):
                found[division] = heading
    numbers = {heading.number for heading in found.values()}
    usual = [unit for unit, _ in Counter(heading.unit for heading in found.values()).most_common(1)]
    return {
        division: number
        for division, (number, unit, is_sure) in found.items()
        if unit in ("", kind, *usual) and (is_sure or _has_neighbour(number, numbers))
    }


def label_number(element: Element) -> str:
    """From a label such as "14", "[7.52a]" or "Prologue 1.2". Only a whole reference keeps its word."""
    for label in element.iterchildren("label"):
        if found := _LABEL.fullmatch(" ".join(_words_of(label).split())):
            word, number = found[1], in_plain_digits(found[2]).replace(":", ".")
            return f"{word} {number}" if word and "." in number else "" if word else number
    return ""


def closing_number(stanza: Element) -> str:
    last = next(stanza.iterchildren("l", reversed=True), None)
    ending = "" if last is None else " ".join(_words_of(last).split())[-_CLOSING_LENGTH:]
    found = _CLOSING.search(ending)
    return ".".join(re.findall(r"\d+", in_plain_digits(found[1]))) if found else ""
