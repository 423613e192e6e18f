"""What linking decided. Nodes are N-Triples terms."""

from bisect import insort
from dataclasses import dataclass, field


@dataclass
class Links:
    aliases: dict[str, str] = field(default_factory=dict)
    """Each node that was merged away, and the one that survives."""
    matches: dict[str, list[str]] = field(default_factory=dict)
    """Each spelled concept, with the method and score of its match."""
    added: dict[str, list[list[str]]] = field(default_factory=dict)
    """Properties and values that follow from several files together, or from a decision."""
    retired: dict[str, str] = field(default_factory=dict)
    """Those of the aliases that no rule mints any more, each with the corpus that had it."""
    refused: dict[str, list[str]] = field(default_factory=dict)
    """The authority IRIs that mentions give to a node against the register."""
    labels: dict[str, str] = field(default_factory=dict)
    """The label of each work that shares its title with many."""

    def add(self, subject: str, predicate: str, value: str) -> None:
        insort(self.added.setdefault(subject, []), [predicate, value])

    def differences(self, other: "Links") -> set[str]:
        """The nodes for which the two decide differently."""
        nodes: set[str] = set()
        for name in vars(self):
            ours, theirs = getattr(self, name), getattr(other, name)
            if ours != theirs:
                nodes |= {node for node in ours.keys() | theirs.keys() if ours.get(node) != theirs.get(node)}
        return nodes

    def flatten(self) -> None:
        """Lets every alias lead straight to its end. Of a circle, the first node survives."""
        flat = {}
        for node in self.aliases:
            trail = [node]
            while trail[-1] in self.aliases and self.aliases[trail[-1]] not in trail:
                trail.append(self.aliases[trail[-1]])
            back = self.aliases.get(trail[-1])
            end = trail[-1] if back is None else min(trail[trail.index(back) :])
            if end != node:
                flat[node] = end
        self.aliases = flat
