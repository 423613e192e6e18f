"""What the rules say of a file, in the form in which it passes to linking and to the ledger."""

from typing import NamedTuple

# Any label from a file that describes its subject beats those of mentions.
MENTION_RANK = 10
# A class that is only presumed yields to any that a mention states.
PRESUMED_RANK = 2
# What rules say under `keys` and `formerly`. Linking takes these statements; they never reach the graph.
HAS_KEY, FORMERLY = "<teigraph:key>", "<teigraph:formerly>"
# In a key, this comes before the details that narrow it.
NARROWED = "#~"
# In the rule of a trace, this comes before the places of the entries that changed the element.
NORMALISED_BY = ", normalised by "
Trace = tuple[int, int, str, str]
"""A statement's rank, line, rule, and file ('' for the one being lifted).

Of rival values for a property, only those of the lowest rank stay.
"""
Statements = dict[tuple[int, str], dict[tuple[str, str], Trace]]
"""By record number and subject, then by property and value. Record 0 is the file as a whole."""


class Aside(NamedTuple):
    """What a file gives of a subject that is no fact to query, and so is kept beside the graph."""

    subject: str
    kind: str
    text: str
