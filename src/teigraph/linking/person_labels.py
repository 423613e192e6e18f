"""The label of a person whom no record describes. The commonest mention is often only a surname or initials."""

import re
from collections.abc import Sequence

from teigraph.rdf import terms
from teigraph.words.folding import folded_words
from teigraph.words.lexicon import Lexicon

_WORD = re.compile(r"[^\W\d_]{2,}")


def _is_name(label: str) -> bool:
    """Initials are none, and nor are words such as "her brother"."""
    return any(not word.islower() for word in _WORD.findall(terms.value_of(label)))


def _words(label: str) -> set[str]:
    """Those before any dates, such as "961 or 962"."""
    return {word for word in folded_words(re.split(r"\d", terms.value_of(label))[0]) if len(word) > 1}


def best_name(labels: Sequence[str], lexicon: Lexicon) -> str:
    """`labels` are literals, the commonest first. A name of one word yields to a fuller one that has this word."""
    names = [label for label in labels if _is_name(label)] or labels
    # The article in "al-Jāḥiẓ" makes no second word.
    short = _words(names[0]).difference(lexicon.of(terms.language_of(names[0])).table("name-articles"))
    if len(short) != 1:
        return names[0]
    known = _words(names[0])
    for name in names[1:]:
        words = _words(name)
        # With one of these, a longer name says that the person is not, or not surely, that of the shorter name.
        distancing = lexicon.of(terms.language_of(name)).table("distancing")
        if short < words and not words <= known and words.isdisjoint(distancing):
            return name
    return names[0]
