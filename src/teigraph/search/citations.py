"""Finds passages by their references. The index keeps each as a facet, whose value is its key and its rank.

On a static site static/search/citations.js does this, and a browser test compares the two.
"""

import re
import sqlite3
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from teigraph.words.folding import folded_words
from teigraph.words.numerals import roman

FACET = "#"
_STEP = re.compile("[0-9]+|[^0-9]+")
# A step may follow the key, after a full stop, and "/" is the character after that.
_FIRST_OF_EACH_TEXT = f"""SELECT node.id, node.owner, min(substr(value, instr(value, ' ') + 1) || value) AS rank
    FROM facet CROSS JOIN node ON node.id = facet.node CROSS JOIN node AS owner ON owner.id = node.owner
    WHERE name = '{FACET}' AND value >= :key || ' ' AND value < :key || '/'
    GROUP BY node.parent ORDER BY owner.sort, owner.iri, rank, node.iri"""


class Cited(NamedTuple):
    node: int
    owner: int
    """The thing in whose text it stands."""


def key_of(words: Sequence[str]) -> str:
    """The same for the folded words of "II.07b", "2, 7 b" and "2:7b"."""
    steps = (step for word in words for step in _STEP.findall(word))
    return ".".join(str(roman(step) or step.lstrip("0") or "0") for step in steps)


def facet_values(reference: str, place: str) -> Iterator[str]:
    """ "Prologue 1.2" is also found as "1.2", where no passage is called just that."""
    for is_short, form in enumerate(dict.fromkeys((reference, reference.rpartition(" ")[2]))):
        if key := key_of(folded_words(form)):
            yield f"{key} {is_short}{place:0>9}"


def all_keys(db: sqlite3.Connection) -> list[str]:
    """With those of the divisions around them."""
    values = db.execute("SELECT value FROM facet WHERE name = ?", (FACET,))
    keys = {tuple(value.partition(" ")[0].split(".")) for (value,) in values}
    return sorted({".".join(steps[:length]) for steps in keys for length in range(1, len(steps) + 1)})


def cited_works(db: sqlite3.Connection) -> dict[str, int]:
    """The id of each thing whose text has references, by its IRI."""
    owners = "SELECT owner FROM facet CROSS JOIN node ON node.id = facet.node WHERE name = ?"
    return dict(db.execute(f"SELECT iri, id FROM node WHERE id IN ({owners}) ORDER BY iri", (FACET,)))


def cited(db: sqlite3.Connection, key: str) -> list[Cited]:
    """In each text, the first passage that has this reference or lies within it."""
    return [Cited(node, owner) for node, owner, _ in db.execute(_FIRST_OF_EACH_TEXT, {"key": key})]


def readings(words: Sequence[str]) -> Iterator[tuple[Sequence[str], str]]:
    """Each way to take a query as words of a title and the key of a reference, the longest reference first."""
    for length in range(len(words)):
        key = key_of(words[length:])
        # "Li" alone is a name, and not 51.
        if re.search("[0-9]", key if len(words) > 1 else words[0]):
            yield words[:length], key
