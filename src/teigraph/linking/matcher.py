"""Finds the concept that a spelling stands for. docs/linking.md gives the method and its figures."""

import re
from collections import defaultdict
from collections.abc import Iterable
from typing import Literal, NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA, Indel, Levenshtein

from teigraph.words.folding import fold

LINK_SCORE = 0.88
LINK_MARGIN = 0.05
SUGGEST_SCORE = 0.60
# Consonants that transcriptions, and Armenian script, put for each other.
_VOICED = str.maketrans("ptkqfzjw", "bdggvscv")


class Label(NamedTuple):
    concept: str
    text: str
    is_name: bool
    """False for a merely attested spelling."""


class Match(NamedTuple):
    concept: str
    """The best candidate, or ''."""
    score: float
    outcome: Literal["linked", "suggested", "none"]
    method: Literal["name", "spelling", "approximate"] = "approximate"


def _voiced(key: str) -> str:
    """Voiced and voiceless consonants alike, and no glide after g or k."""
    return key.translate(_VOICED).replace("gy", "g").replace("y", "i")


def _sound(key: str) -> str:
    """Also without doubled letters."""
    return re.sub(r"(.)\1+", r"\1", _voiced(key))


def _skeleton(key: str) -> str:
    return re.sub(r"(.)\1+", r"\1", re.sub("[aeiou]", "", _sound(key)))


def _swaps_a_consonant(key: str, nearest: str) -> bool:
    """Whether a consonant stands where the other has an unlike sound, as in Segâh and Yegâh.

    Transcriptions vary the vowels and drop letters, but another consonant makes another word. In a
    long name the score hardly shows it.
    """
    one, other = _voiced(key), _voiced(nearest)
    if OSA.distance(one, other) < Levenshtein.distance(one, other):
        return False  # Two letters have only changed places.
    return any(
        edit.tag == "replace" and not {one[edit.src_pos], other[edit.dest_pos]} <= set("aeiou")
        for edit in Levenshtein.editops(one, other)
    )


class Matcher:
    def __init__(self, labels: Iterable[Label]) -> None:
        self._names: dict[str, set[str]] = defaultdict(set)
        self._spellings: dict[str, set[str]] = defaultdict(set)
        for label in labels:
            if key := fold(label.text):
                (self._names if label.is_name else self._spellings)[key].add(label.concept)
        self._name_of = {concept: key for key in sorted(self._names) for concept in self._names[key]}
        self._keys = sorted(self._names.keys() | self._spellings.keys())
        self._sounds = [_sound(key) for key in self._keys]
        self._skeletons = [_skeleton(key) for key in self._keys]

    def _concepts(self, key: str) -> set[str]:
        """A concept's name beats the same letters as a spelling of another."""
        return self._names.get(key) or self._spellings.get(key) or set()

    def match(self, spelling: str) -> Match:
        key = fold(spelling)
        if not key or not self._keys:
            return Match("", 0.0, "none")
        if exact := self._concepts(key):
            method: Literal["name", "spelling"] = "name" if key in self._names else "spelling"
            best = max(
                sorted(exact), key=lambda c: Indel.normalized_similarity(key, self._name_of.get(c, ""))
            )
            return Match(best, 1.0, "linked" if len(exact) == 1 else "suggested", method)
        ranked = self._ranked(key)
        (score, concept, nearest), runner_up = ranked[0], ranked[1][0] if len(ranked) > 1 else 0.0
        if score < SUGGEST_SCORE:
            return Match("", round(score, 3), "none")
        clear = (
            round(score, 3) >= LINK_SCORE
            and score - runner_up >= LINK_MARGIN
            and not self._is_compound(key, nearest)
            and not _swaps_a_consonant(key, nearest)
        )
        return Match(concept, round(score, 3), "linked" if clear else "suggested")

    def _ranked(self, key: str) -> list[tuple[float, str, str]]:
        """Each likely concept with its score and its nearest label, the best first."""
        sound, skeleton = _sound(key), _skeleton(key)
        best: dict[str, tuple[float, str, str]] = {}
        for _, alike, index in process.extract(
            sound, self._sounds, scorer=Indel.normalized_similarity, limit=40
        ):
            other = self._keys[index]
            score = (
                0.2 * OSA.normalized_similarity(key, other)
                + 0.4 * alike
                + 0.4 * Indel.normalized_similarity(skeleton, self._skeletons[index])
            )
            for concept in self._concepts(other):
                best[concept] = max(best.get(concept, (0.0, "", "")), (score, concept, other))
        return sorted(best.values(), reverse=True)

    @staticmethod
    def _is_compound(key: str, nearest: str) -> bool:
        """Whether one has a whole word more than the other, at either end."""
        longer, shorter = sorted((_sound(key), _sound(nearest)), key=len, reverse=True)
        extra = len(longer) - len(shorter)
        if extra < 3:
            return False
        ends = (longer[: len(shorter)], longer[extra:])
        return min(OSA.distance(end, shorter) for end in ends) <= OSA.distance(longer, shorter) - 2
