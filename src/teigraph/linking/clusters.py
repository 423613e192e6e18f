"""Sets of nodes that are one."""

from collections import defaultdict
from collections.abc import Sequence


class Clusters:
    def __init__(self) -> None:
        self._parent: dict[str, str] = {}

    def find(self, node: str) -> str:
        while (parent := self._parent.setdefault(node, node)) != node:
            self._parent[node] = self._parent[parent]
            node = self._parent[node]
        return node

    def join(self, nodes: Sequence[str]) -> None:
        for node in nodes:
            self._parent[self.find(node)] = self.find(nodes[0])

    def members(self) -> dict[str, list[str]]:
        clusters = defaultdict(list)
        for node in list(self._parent):
            clusters[self.find(node)].append(node)
        return clusters
