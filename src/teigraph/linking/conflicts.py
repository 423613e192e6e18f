"""What the records say of one node, and cannot all be true of one thing."""

import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from rapidfuzz.distance import Indel

from teigraph.rdf import terms
from teigraph.words.folding import folded_words

_KINDS = {
    terms.term(name): words
    for name, words in {
        "crm:E21_Person": "a person",
        "crm:E74_Group": "a group",
        "crm:E53_Place": "a place",
        "lrmoo:F1_Work": "a work",
        "lrmoo:F2_Expression": "an expression",
        "lrmoo:F3_Manifestation": "a source or publication",
        "lrmoo:F5_Item": "a copy",
        "tg:SourceFile": "a file",
    }.items()
}
PERSON, GROUP, PLACE = NAMED_KINDS = tuple(_KINDS)[:3]
KEEPER = terms.term("crm:P50_has_current_keeper")
MANY_NAMES = 4
_MAX_COMPARED = 200
_MESSAGES = {
    "two-kinds": "{} is both {}. Check the @ref, @key or id that joins them.",
    "two-keepers": "{} is kept by both {}. If these are two copies, correct the shelfmark or URI of one.",
    "unlike-names": "{} joins names that are not alike: {}. Check the @ref, @key or id that they share.",
}


class Conflict(NamedTuple):
    code: str
    predicate: str
    values: Sequence[str]


def value_in_words(value: str) -> str:
    return _KINDS.get(value) or (value if value[0] == "<" else f"'{terms.value_of(value)}'")


def conflict_message(code: str, subject: str, values: Sequence[str]) -> str:
    return _MESSAGES[code].format(subject, f"{', '.join(values[:-1])} and {values[-1]}")


def rival_kinds(settled: Iterable[str], outranked: Iterable[str], is_described: bool) -> list[Conflict]:
    """`outranked` are classes that mentions state against the thing's record.

    A `persName` may well point at a group, and an `orgName` at the monastery that a gazetteer has as a place.
    """
    kinds = _KINDS.keys() & settled
    if kinds == {GROUP, PLACE} and not is_described:
        return []
    clashing = {PLACE} if PERSON in kinds else {PERSON} if PLACE in kinds else set()
    kinds |= clashing.intersection(outranked)
    return [Conflict("two-kinds", terms.TYPE, sorted(kinds))] if len(kinds) > 1 else []


def _script(word: str) -> str:
    return unicodedata.name(word[0], "").partition(" ")[0]


def _alike(one: set[str], other: set[str]) -> bool:
    return any(
        a[:4] == b[:4] or Indel.normalized_similarity(a, b) >= 0.7 or _script(a) != _script(b)
        for a in one
        for b in other
    )


def unlike_names(names: Iterable[str], recorded: Iterable[str]) -> list[Conflict]:
    """`names` are what mentions call a thing, and `recorded` the names that its own record lists."""

    def words_of(label: str) -> set[str]:
        return {word for word in folded_words(terms.value_of(label)) if len(word) > 2 and word.isalpha()}

    known = {word for label in recorded for word in words_of(label)}
    groups: list[tuple[str, set[str]]] = []
    for label in sorted(names)[:_MAX_COMPARED]:
        if words := words_of(label):
            words |= known if known & words else set()
            joined = [group for group in groups if _alike(group[1], words)]
            groups = [group for group in groups if group not in joined]
            groups.append((joined[0][0] if joined else label, words.union(*(more for _, more in joined))))
    if len(groups) < MANY_NAMES:
        return []
    return [Conflict("unlike-names", terms.LABEL, [label for label, _ in groups[:6]])]
