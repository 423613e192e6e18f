"""Names that are near each other. They are only ever suggested, never merged."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from rapidfuzz.distance import Indel

from teigraph.linking.decisions import Suggestion
from teigraph.words.folding import folded_words

# Each name meets only its neighbours in two orders, which keeps the cost linear.
_NEIGHBOURS = 4
_NEAR, _NEAR_IN_SOUND = 0.92, 0.80
_VOWEL_OR_DOUBLE = re.compile(r"(?<=\w)[aeiouy]|(\w)(?=\1)")


class Named(NamedTuple):
    node: str
    kind: str
    name: str
    corpora: str
    described: bool
    identified: bool
    """It has a URI of its own or an authority id."""


def _may_be_one(left: Named, right: Named) -> bool:
    kept_apart = left.described and right.described and left.corpora == right.corpora
    # Entries of one id in two files may be copies, of which one lacks a date.
    kept_apart = kept_apart and left.node.rpartition("/")[2] != right.node.rpartition("/")[2]
    return left.kind == right.kind and not kept_apart and not (left.identified and right.identified)


def near_names(things: Iterable[Named]) -> Iterator[Suggestion]:
    keyed = []
    for thing in things:
        if words := folded_words(thing.name):
            keyed.append((_VOWEL_OR_DOUBLE.sub("", key := " ".join(sorted(words))), key, thing))
    seen = set()
    for step in (1, -1):
        keyed.sort(key=lambda entry: (entry[2].kind, entry[0][::step], entry[1:]))
        for index, (skeleton, key, left) in enumerate(keyed):
            for other_skeleton, other_key, right in keyed[index + 1 : index + 1 + _NEIGHBOURS]:
                if not _may_be_one(left, right) or (pair := frozenset((left.node, right.node))) in seen:
                    continue
                score = Indel.normalized_similarity(key, other_key)
                if score >= (_NEAR_IN_SOUND if skeleton == other_skeleton else _NEAR):
                    seen.add(pair)
                    first, second = sorted((left, right))
                    yield Suggestion(first.name, second.name, score, first.node, second.node)
