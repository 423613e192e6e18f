"""Joins what all files say of one node: applies the links, and settles rival classes and labels."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from teigraph.linking.conflicts import (
    GROUP,
    KEEPER,
    MANY_NAMES,
    NAMED_KINDS,
    PERSON,
    PLACE,
    Conflict,
    rival_kinds,
    unlike_names,
)
from teigraph.linking.links import Links
from teigraph.linking.person_labels import best_name
from teigraph.rdf import terms
from teigraph.rdf.statements import MENTION_RANK, PRESUMED_RANK
from teigraph.words.lexicon import Lexicon

Pair = tuple[str, str]
"""A property and a value."""

Said = list[tuple[str, str, str, int, int]]
"""Corpus, property, value, rank, and the number of records that say so."""

FOREIGN = -1
"""The record number of statements from other projects' RDF."""

_ASSIGNED = terms.term("crm:P141_assigned")
_METHOD, _SCORE = terms.term("tg:matchMethod"), terms.term("tg:matchScore")
_DECIMAL = terms.expand("xsd:decimal")
_CONCEPT = terms.term("skos:Concept")
_IS_PLACEHOLDER = f"{terms.TYPE}\t{terms.term('tg:Placeholder')}\t"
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
    conflicts: Sequence[Conflict] = ()


def merge(subject: str, parts: Iterable[Part], links: Links, lexicon: Lexicon) -> Node:
    """`parts` are those of the subject itself and of the nodes merged into it."""
    by_corpus: dict[str, set[Pair]] = defaultdict(set)
    aliases = links.aliases
    if subject in aliases:
        signpost = (terms.SAME_AS, aliases[subject])
        return Node(subject, {part.corpus: {signpost} for part in parts}, {signpost})
    said: Said = []
    best: dict[str, int] = {}
    foreign = []
    for part, files in Counter(parts).items():
        if part.subject != subject and part.subject in links.matches:
            continue  # A spelling adds nothing to the concept that it matched.
        if part.subject != subject and _IS_PLACEHOLDER in part.body:
            continue  # Nor does a word such as "Anonymous" to the person whom it has turned out to mean.
        refused = links.refused.get(part.subject, ())
        for line in part.body.split("\n"):
            predicate, value, written_rank = line.split("\t")
            if part.foreign:
                foreign.append((part.corpus, predicate, aliases.get(value, value)))
                continue
            if refused and predicate == terms.SAME_AS and value in refused:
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
    conflicts = _conflicts(said, best, ours)
    if best.get(terms.TYPE) and sum(predicate == terms.TYPE for predicate, _ in ours) > 1:
        ours -= _outvoted_kinds(said, best[terms.TYPE])
    if terms.PREF_LABEL in best:
        said = _keep_skos_rules(said, ours)
    # Each corpus that names a node gets its settled classes and its one label.
    identity = {pair for pair in ours if pair[0] == terms.TYPE}
    if terms.LABEL in best:
        is_person = (terms.TYPE, PERSON) in identity
        label = links.labels.get(subject) or _label(said, best[terms.LABEL], is_person, lexicon)
        identity.add((terms.LABEL, label))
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
    return Node(subject, by_corpus, ours, conflicts)


def _conflicts(said: Said, best: dict[str, int], ours: set[Pair]) -> list[Conflict]:
    classes = {value for _, p, value, _, _ in said if p == terms.TYPE}
    conflicts = []
    if len(classes) > 1 and best[terms.TYPE] < PRESUMED_RANK:
        stated = {value for _, p, value, rank, _ in said if p == terms.TYPE and rank < PRESUMED_RANK}
        conflicts += rival_kinds(
            (value for value in stated if (terms.TYPE, value) in ours), stated, not best[terms.TYPE]
        )
    if KEEPER in best and len(keepers := sorted(value for p, value in ours if p == KEEPER)) > 1:
        conflicts.append(Conflict("two-keepers", KEEPER, keepers))
    if terms.ALT_LABEL in best and not classes.isdisjoint(NAMED_KINDS):
        # A label that is no altLabel is a phrase that refers to the thing, such as "her brother".
        names = {value for _, p, value, _, _ in said if p == terms.LABEL and (terms.ALT_LABEL, value) in ours}
        # A place has a name of its own in every language.
        if len(names) >= MANY_NAMES * (2 if PLACE in classes else 1):
            recorded = {value for p, value in ours if p == terms.ALT_LABEL} - names
            conflicts += unlike_names(names, recorded)
    return conflicts


def _outvoted_kinds(said: Said, best_rank: int) -> set[Pair]:
    """Where mentions disagree on whether a thing is a person, a group or a place, most of them are believed."""
    votes: Counter[str] = Counter()
    for _, predicate, value, rank, files in said:
        if predicate == terms.TYPE and rank == best_rank and value in NAMED_KINDS:
            votes[value] += files
    if GROUP in votes and PLACE in votes:
        votes[PLACE] = 0  # A monastery that keeps books is a body, though it is named as a place too.
    ranked = sorted(votes, key=lambda kind: (-votes[kind], NAMED_KINDS.index(kind)))
    presumed = [_CONCEPT] if ranked and best_rank == PRESUMED_RANK else []
    return {(terms.TYPE, kind) for kind in (*ranked[1:], *presumed)}


def _keep_skos_rules(said: Said, ours: set[Pair]) -> Said:
    """One prefLabel in each language, which is no altLabel too. Further ones become altLabels."""
    labels = {value for _, predicate, value, _, _ in said if predicate == terms.LABEL}
    names = sorted((v for p, v in ours if p == terms.PREF_LABEL), key=lambda v: (v not in labels, v))
    preferred = set({terms.language_of(name): name for name in reversed(names)}.values())
    further = set(names) - preferred
    ours -= {(terms.PREF_LABEL, name) for name in further} | {(terms.ALT_LABEL, name) for name in preferred}
    ours |= {(terms.ALT_LABEL, name) for name in further}
    return [
        (corpus, terms.ALT_LABEL if p == terms.PREF_LABEL and value in further else p, value, rank, files)
        for corpus, p, value, rank, files in said
    ]


def match_statements(match: list[str]) -> list[Pair]:
    method, score = match
    return [(_METHOD, terms.literal(method)), (_SCORE, terms.literal(score, datatype=_DECIMAL))]


def _label(said: Said, best_rank: int, is_person: bool, lexicon: Lexicon) -> str:
    """English first among descriptions; among mere mentions, the one that most records give."""
    votes: dict[str, int] = {}
    for _, predicate, value, rank, files in said:
        if predicate == terms.LABEL and rank == best_rank:
            votes[value] = votes.get(value, 0) + files
    if best_rank >= MENTION_RANK:
        ranked = sorted(votes, key=lambda label: (-votes[label], not label.endswith("@en"), label))
        return best_name(ranked, lexicon) if is_person and len(ranked) > 1 else ranked[0]
    return min(votes, key=lambda label: (not label.endswith("@en"), -votes[label], label))
