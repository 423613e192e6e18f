"""Joins what all files say of one node: applies the links, and settles rival classes and labels."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from teigraph import terms
from teigraph.linking.links import Links
from teigraph.mapping.run import MENTION_RANK

Pair = tuple[str, str]
"""A property and a value."""

FOREIGN = -1
"""The record number of statements from other projects' RDF."""

_ASSIGNED = terms.term("crm:P141_assigned")
_METHOD, _SCORE = terms.term("tg:matchMethod"), terms.term("tg:matchScore")
_DECIMAL = terms.expand("xsd:decimal")
_REFLEXIVE = (terms.SAME_AS, terms.term("skos:closeMatch"))


class Part(NamedTuple):
    """What one record says of one subject."""

    corpus: str
    subject: str
    foreign: bool
    body: str
    """A line for each statement: property, value and rank, parted by tabs."""


class Node(NamedTuple):
    subject: str
    by_corpus: dict[str, set[Pair]]
    ours: set[Pair]
    """The statements that rules made, in any corpus. Only these are validated."""


def merge(subject: str, parts: Iterable[Part], links: Links) -> Node:
    """`parts` are those of the subject itself and of the nodes merged into it."""
    by_corpus: dict[str, set[Pair]] = defaultdict(set)
    aliases = links.aliases
    if subject in aliases:
        signpost = (terms.SAME_AS, aliases[subject])
        return Node(subject, {part.corpus: {signpost} for part in parts}, {signpost})
    said: list[tuple[str, str, str, int, int]] = []
    best: dict[str, int] = {}
    foreign = []
    for part, files in Counter(parts).items():
        if part.subject != subject and part.subject in links.matches:
            continue  # A spelling adds nothing to the concept that it matched.
        for line in part.body.split("\n"):
            predicate, value, written_rank = line.split("\t")
            if part.foreign:
                foreign.append((part.corpus, predicate, aliases.get(value, value)))
                continue
            if predicate == _ASSIGNED and value in links.matches:
                said += [(part.corpus, *pair, 0, files) for pair in match_statements(links.matches[value])]
            if value in aliases:
                value = aliases[value]
            if value == subject and predicate in _REFLEXIVE:
                continue
            rank = int(written_rank)
            said.append((part.corpus, predicate, value, rank, files))
            if rank < best.get(predicate, 99):
                best[predicate] = rank
    ours = {(p, value) for _, p, value, rank, _ in said if rank == best.get(p, 0) and p != terms.LABEL}
    # Each corpus that names a node gets its settled classes and its one label.
    identity = {pair for pair in ours if pair[0] == terms.TYPE}
    if terms.LABEL in best:
        identity.add((terms.LABEL, _label(said, best[terms.LABEL])))
    ours |= identity
    for corpus, predicate, value, _, _ in said:
        if predicate == terms.TYPE or predicate == terms.LABEL:
            by_corpus[corpus] |= identity
        elif (predicate, value) in ours:
            by_corpus[corpus].add((predicate, value))
    for corpus, predicate, value in foreign:
        second_label = predicate == terms.LABEL and terms.LABEL in best and (predicate, value) not in ours
        by_corpus[corpus].add((terms.ALT_LABEL if second_label else predicate, value))
    for predicate, value in links.added.get(subject, ()):
        for pairs in (*by_corpus.values(), ours):
            pairs.add((predicate, value))
    return Node(subject, by_corpus, ours)


def match_statements(match: list[str]) -> list[Pair]:
    method, score = match
    return [(_METHOD, terms.literal(method)), (_SCORE, terms.literal(score, datatype=_DECIMAL))]


def _label(said: list[tuple[str, str, str, int, int]], best_rank: int) -> str:
    """English first among descriptions; among mere mentions, the one that most records give."""
    votes: dict[str, int] = {}
    for _, predicate, value, rank, files in said:
        if predicate == terms.LABEL and rank == best_rank:
            votes[value] = votes.get(value, 0) + files
    if best_rank >= MENTION_RANK:
        return min(votes, key=lambda label: (-votes[label], not label.endswith("@en"), label))
    return min(votes, key=lambda label: (not label.endswith("@en"), -votes[label], label))
