"""What the check-up must know of the merged nodes of one bucket."""

import zlib
from array import array
from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from teigraph.linking.merging import Node
from teigraph.rdf import terms
from teigraph.words.folding import folded_words

# In one language. A thing may well have a name in each of many.
_MANY_NAMES = 10
_CONCEPT = (terms.TYPE, terms.term("skos:Concept"))
_SENSE = terms.term("tg:sense")
# These list a concept, and do not use it.
_LISTING = frozenset(map(terms.term, ("skos:narrower", "skos:hasTopConcept", "skos:related", "rdf:type")))


class Oddities(NamedTuple):
    many_named: list[tuple[str, int]]
    concepts: list[str]
    """Those that the sources declare. The words of a dictionary are not there to be used, and are left out."""
    used: bytes
    """An array with the `mark` of each IRI that is a value."""


def mark(iri: str) -> int:
    return zlib.crc32(iri.encode())


def _are_many(names: list[str], labels: Iterable[str]) -> bool:
    """A name that shares a word with the label, as "F. Marr" does with "Marr, Frank", is only another form."""

    def stems(literal: str) -> set[str]:
        return {word[:4] for word in folded_words(terms.value_of(literal)) if len(word) > 2}

    known = {stem for label in labels for stem in stems(label)}
    others = Counter(terms.language_of(name) for name in names if known.isdisjoint(stems(name)))
    return max(others.values(), default=0) >= _MANY_NAMES


def oddities_of(nodes: Iterable[Node]) -> Oddities:
    many_named, concepts, used = [], [], set[str]()
    for subject, _, pairs, _ in nodes:
        used.update([value for p, value in pairs if value[0] == "<" and p not in _LISTING])
        if len(pairs) > _MANY_NAMES:
            names = [value for p, value in pairs if p == terms.ALT_LABEL]
            if len(names) >= _MANY_NAMES and _are_many(names, (v for p, v in pairs if p == terms.LABEL)):
                many_named.append((subject, len(names)))
        if _CONCEPT in pairs and {p for p, _ in pairs} & {terms.DESCRIBED_IN, _SENSE} == {terms.DESCRIBED_IN}:
            concepts.append(subject)
    return Oddities(many_named, concepts, array("I", sorted(map(mark, used))).tobytes())
