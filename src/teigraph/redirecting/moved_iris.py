"""Pairs the IRIs that a file had before a move with those that it has now.

Many are hashes of the file's path and cannot be worked out, so nodes are paired by what is said of them.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from difflib import SequenceMatcher

from teigraph.rdf import terms
from teigraph.redirecting.moved_files import File, Move, Side

_OPEN = "?"
_SIMILAR_LABEL = 0.6
# Each round pairs the neighbours of what the last one paired. Descriptions are not nested more deeply.
_MAX_ROUNDS = 24


@dataclass
class _Node:
    said: set[tuple[str, str]] = field(default_factory=set)
    """Properties and values; with ^ before the property, the subjects that point here."""
    lines: list[str] = field(default_factory=list)

    def values(self, predicate: str) -> frozenset[str]:
        return frozenset(value for p, value in self.said if p == predicate)


def _nodes(side: Side, file: File, base: str) -> dict[str, _Node]:
    """The subjects of a file in their order, as if it had been built with `base`."""
    nodes: dict[str, _Node] = defaultdict(_Node)
    for subject, body, trace in side.ledger.said_in(file.id):
        if side.base != base:
            subject, body = (text.replace(f"<{side.base}", f"<{base}") for text in (subject, body))
        for line in body.split("\n"):
            predicate, value, _ = line.split("\t")
            nodes[subject].said.add((predicate, value))
        nodes[subject].lines.append(trace.partition("\t")[0])
    for subject, node in nodes.items():
        for predicate, value in list(node.said):
            if value in nodes and predicate[0] != "^":
                nodes[value].said.add(("^" + predicate, subject))
    return dict(nodes)


_Key = Callable[[str, bool], Hashable]
"""What a node must have in common with its partner; None if it cannot be paired so. True marks a new node."""


class _Pairing:
    """The nodes of one file before and after."""

    def __init__(
        self, before: Side, after: Side, move: Move, pairs: dict[str, str], unknown: tuple[set[str], set[str]]
    ) -> None:
        """Files name each other's nodes, so all share `pairs`, and the old and new nodes still `unknown`."""
        self._move, self._pairs, self._unknown = move, pairs, unknown
        self._own = (move.old.node(after.base), move.new.node(after.base))
        self._nodes = (_nodes(before, move.old, after.base), _nodes(after, move.new, after.base))
        self._open = tuple(
            dict.fromkeys(node for node in ours if node not in theirs and node.startswith(after.base, 1))
            for ours, theirs in (self._nodes, self._nodes[::-1])
        )
        self._counts: dict[bool, dict[Hashable, int]] = {}
        for side in (0, 1):
            unknown[side].update(self._open[side])

    def _pair(self, old: str, new: str) -> None:
        self._pairs[old] = new
        self._unknown[0].discard(old)
        self._unknown[1].discard(new)

    def by_path(self) -> None:
        """The file itself, and its elements: their IRIs are the file's with an id or a hash of the content."""
        old_start, new_start = (own[:-1] for own in self._own)
        for node in self._nodes[0] if old_start != new_start else ():
            if node == self._own[0] or node.startswith(old_start + "/"):
                moved = new_start + node[len(old_start) :]
                if moved in self._nodes[1]:
                    self._pair(node, moved)
        # A mapping may say nothing of the file but that things are described in it.
        mention = (terms.DESCRIBED_IN, self._own[1])
        if old_start != new_start and any(mention in node.said for node in self._nodes[1].values()):
            self._pair(*self._own)

    def is_open(self) -> bool:
        return bool(self._waiting(0) and self._waiting(1))

    def by_statements(self) -> bool:
        is_sure = self._move.old.name != self._move.new.name
        return self._by(self._statements if is_sure else self._statements_on_what_moved)

    def by_weaker_signs(self) -> bool:
        """Only in a file that is known to have moved."""
        if self._move.old.name == self._move.new.name:
            return False
        if self._move.identical:
            return self._by(self._statements, in_order=True) or self._by(self._place, in_order=True)
        return self._by(self._name) or self._by(self._titled) or self._by_position()

    def _waiting(self, side: int) -> list[str]:
        return [node for node in self._open[side] if node in self._unknown[side]]

    def _by(self, key: _Key, in_order: bool = False, fits: Callable[[str, str], bool] | None = None) -> bool:
        groups: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for side in (0, 1):
            for node in self._waiting(side):
                groups[key(node, bool(side))][side].append(node)
        groups.pop(None, None)
        found = [
            pair
            for old, new in groups.values()
            if len(old) == len(new) and (in_order or len(old) == 1)
            for pair in zip(old, new, strict=True)
            if not fits or fits(*pair)
        ]
        for pair in found:
            self._pair(*pair)
        return bool(found)

    def _now(self, value: str, is_new: bool) -> str:
        if value in self._unknown[is_new]:
            return _OPEN
        return value if is_new else self._pairs.get(value, value)

    def _kind(self, node: str, is_new: bool) -> Hashable:
        return self._nodes[is_new][node].values(terms.TYPE)

    def _statements(self, node: str, is_new: bool) -> Hashable:
        said = self._nodes[is_new][node].said
        # A property can be minted too, and moves with its corpus.
        return tuple(sorted((p[0], self._now(p.lstrip("^"), is_new), self._now(v, is_new)) for p, v in said))

    def _statements_on_what_moved(self, node: str, is_new: bool) -> Hashable:
        """In a file that stayed, a new xml:id or key is an edit, and only a hash can have changed by itself."""
        return self._statements(node, is_new) if "~" in node else None

    def _place(self, node: str, is_new: bool) -> Hashable:
        return self._kind(node, is_new), *self._nodes[is_new][node].lines

    def _name(self, node: str, is_new: bool) -> Hashable:
        """For a node that has been renumbered, or has gained or lost a statement."""
        labels = self._nodes[is_new][node].values(terms.LABEL)
        is_alone = self._count(is_new)[self._kind(node, is_new), labels] == 1
        return (self._kind(node, is_new), labels) if labels and is_alone else None

    def _count(self, is_new: bool) -> dict[Hashable, int]:
        """How many nodes of the file have each set of classes, and each such set with each label."""
        if is_new not in self._counts:
            counts = self._counts[is_new] = defaultdict(int)
            for node, description in self._nodes[is_new].items():
                counts[self._kind(node, is_new)] += 1
                counts[self._kind(node, is_new), description.values(terms.LABEL)] += 1
        return self._counts[is_new]

    def _titled(self, node: str, is_new: bool) -> Hashable:
        """For the one work or expression of a file whose title was edited."""
        nodes, kind = self._nodes[is_new], self._kind(node, is_new)
        title = nodes[self._own[is_new]].values(terms.LABEL) if self._own[is_new] in nodes else None
        has_title = title and nodes[node].values(terms.LABEL) == title
        return kind if has_title and self._count(is_new)[kind] == 1 else None

    def _by_position(self) -> bool:
        """For a line or entry that was edited: the only one that is open after its paired neighbour."""
        follows: tuple[dict[str, Hashable], dict[str, Hashable]] = ({}, {})
        for side in (0, 1):
            last: dict[Hashable, str] = {}
            for node, description in self._nodes[side].items():
                kind = self._kind(node, bool(side))
                if node not in self._unknown[side]:
                    last[kind] = self._now(node, bool(side))
                elif node.startswith(self._own[side][:-1] + "/") or description.values(terms.DESCRIBED_IN):
                    follows[side][node] = (kind, last.get(kind))
        return self._by(lambda node, is_new: follows[is_new].get(node), fits=self._reads_alike)

    def _reads_alike(self, old: str, new: str) -> bool:
        was, now = (
            " ".join(sorted(map(terms.value_of, nodes[node].values(terms.LABEL))))
            for nodes, node in zip(self._nodes, (old, new), strict=True)
        )
        return bool(was) and SequenceMatcher(None, was, now, autojunk=False).ratio() >= _SIMILAR_LABEL


def moved_iris(before: Side, after: Side, moves: Sequence[Move], others: Iterable[Move]) -> dict[str, str]:
    """Old and new nodes. `others` are files that stayed: their claims may have hashes of what has moved."""
    pairs: dict[str, str] = {}
    unknown: tuple[set[str], set[str]] = (set(), set())
    pairings = [_Pairing(before, after, move, pairs, unknown) for move in (*moves, *others)]
    for pairing in pairings:
        pairing.by_path()
    for _ in range(_MAX_ROUNDS):
        pairings = [pairing for pairing in pairings if pairing.is_open()]
        if not sum(p.by_statements() for p in pairings) and not sum(p.by_weaker_signs() for p in pairings):
            break
    return pairs
