"""The register rules. A mention may add an id to an entry, but it never joins two entries or contradicts one."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from teigraph.diagnostics.findings import Finding
from teigraph.linking.authorities import AuthorityTable, canonical_iri
from teigraph.linking.clusters import Clusters
from teigraph.linking.facts import Claim, Facts, Key
from teigraph.linking.links import Links
from teigraph.rdf import terms

_Evidence = Claim | Key


class _Tie(NamedTuple):
    """What all mentions say that give one node the same id or key."""

    node: str
    token: str
    said: list[_Evidence]


class _Things:
    """Nodes, ids and keys in clusters. Each knows the entry that it has in each corpus, and its ids."""

    def __init__(self, authorities: AuthorityTable) -> None:
        self._clusters, self._authorities = Clusters(), authorities.authorities
        self._entries: dict[str, dict[str, str]] = defaultdict(dict)
        self._ids: dict[str, dict[str, str]] = defaultdict(dict)
        self.find = self._clusters.find

    def add_entry(self, node: str, corpus: str) -> None:
        self._entries[self.find(node)].setdefault(corpus, node)

    def is_entry(self, node: str) -> bool:
        return bool(self._entries.get(self.find(node)))

    def join(self, node: str, token: str, said: _Evidence | None = None) -> None:
        kept, other = self.find(node), self.find(token)
        self._clusters.join([kept, other])
        for known in (self._entries, self._ids) if kept != other else ():
            known[kept] = known.pop(other, {}) | known[kept]
        if isinstance(said, Claim) and (said.described_in or not self._authorities[said.authority].several):
            self._ids[kept].setdefault(said.authority, said.identifier)

    def objection(self, tie: _Tie, name_of: Callable[[str], str]) -> str:
        one, other, said = self.find(tie.node), self.find(tie.token), tie.said[0]
        ours, theirs = self._entries.get(one, {}), self._entries.get(other, {})
        if one == other or not ours:
            return ""
        if corpora := sorted(ours.keys() & theirs.keys()):
            return f"names {name_of(ours[corpora[0]])}, but {_shown(said)} is that of {name_of(theirs[corpora[0]])}"
        if isinstance(said, Claim) and (own := self._ids.get(one, {}).get(said.authority)):
            return f"gives {name_of(min(ours.values()))} {_shown(said)}, but the entry has {own}"
        return ""


def obey_registers(
    facts: Facts,
    authorities: AuthorityTable,
    is_described: Callable[[str], bool],
    name_of: Callable[[str], str],
    links: Links,
) -> list[Finding]:
    """Takes what contradicts the entries out of `facts` and out of the graph."""
    evidence: list[_Evidence] = [*facts.claims, *facts.keys]
    mentioned: dict[tuple[str, str], list[_Evidence]] = defaultdict(list)
    for said in evidence:
        if not said.described_in:
            mentioned[said.node, _token(said)].append(said)
    ties = [_Tie(*pair, sorted(said, key=lambda one: one.origin)) for pair, said in mentioned.items()]
    things = _entries(evidence if ties else (), facts, authorities)
    for node, token, (first, *_) in ties:
        for end in (node, token) if isinstance(first, Key) else (node,):
            if not things.is_entry(end) and is_described(end):
                things.add_entry(end, first.origin.corpus)
    findings, refused = [], set[_Evidence]()
    for tie, is_undecided in _by_weight(ties, things, authorities):
        objection = things.objection(tie, name_of)
        if is_undecided and not objection:
            objection = f"gives {name_of(tie.node)} {_shown(tie.said[0])}, but as many mentions say otherwise"
        if not objection:
            things.join(tie.node, tie.token, tie.said[0])
            continue
        refused.update(tie.said)
        message = f"This mention {objection}. That is left out. Correct the mention's pointer or its id."
        findings += [
            Finding("warning", "identity-conflict", s.origin.file, s.origin.line, message) for s in tie.said
        ]
        if isinstance(claim := tie.said[0], Claim):
            iri = canonical_iri(authorities.authorities[claim.authority].iri, claim.identifier)
            links.refused[tie.node] = sorted({*links.refused.get(tie.node, ()), f"<{iri}>"})
    if refused:
        facts.claims = [claim for claim in facts.claims if claim not in refused]
        facts.keys = [key for key in facts.keys if key not in refused]
    return findings


def _entries(evidence: Sequence[_Evidence], facts: Facts, authorities: AuthorityTable) -> _Things:
    """Joined by what they say of themselves."""
    things = _Things(authorities)
    for said in sorted((said for said in evidence if said.described_in), key=lambda said: said.origin):
        things.add_entry(said.node, said.origin.corpus)
        things.join(said.node, _token(said), said)
    keys, owners = {_token(said) for said in evidence if isinstance(said, Key)}, defaultdict(set)
    for alias, node in facts.aliases:
        if alias in keys:
            owners[alias].add(things.find(node))
    for alias, nodes in sorted(owners.items()):
        if len(nodes) == 1:
            things.join(nodes.pop(), alias)
    return things


def _by_weight(ties: list[_Tie], things: _Things, authorities: AuthorityTable) -> Iterator[tuple[_Tie, bool]]:
    """What more files say comes first, and then what fewer contest. With each, whether a rival weighs the same."""

    def stakes(tie: _Tie) -> list[tuple[str, str]]:
        claim = tie.said[0]
        if not isinstance(claim, Claim) or not things.is_entry(tie.node):
            return []
        return [(tie.token, claim.origin.corpus), (things.find(tie.node), claim.authority)]

    def sides(tie: _Tie) -> tuple[str, str]:
        return things.find(tie.node), tie.token

    # Copies of one entry are one side.
    support, rivals = Counter[tuple[str, str]](), defaultdict(set)
    for tie in ties:
        support[sides(tie)] += len(tie.said)
        for stake in stakes(tie):
            rivals[stake].add(sides(tie))
    weights = {
        sides(tie): (-support[sides(tie)], sum(len(rivals[stake]) for stake in stakes(tie))) for tie in ties
    }

    def place(tie: _Tie) -> tuple[object, ...]:
        said = tie.said[0]
        is_secondary = isinstance(said, Claim) and authorities.authorities[said.authority].secondary
        return (
            isinstance(said, Key),
            bool(stakes(tie)),
            weights[sides(tie)],
            is_secondary,
            tie.token,
            tie.node,
        )

    def is_undecided(tie: _Tie) -> bool:
        said = tie.said[0]
        # An entry may rightly have several ids of some authorities.
        has_several = isinstance(said, Claim) and authorities.authorities[said.authority].several
        others = {other for stake in stakes(tie)[: 2 - has_several] for other in rivals[stake]} - {sides(tie)}
        is_own = things.find(tie.node) == things.find(tie.token)
        return not is_own and any(weights[other] == weights[sides(tie)] for other in others)

    return iter([(tie, is_undecided(tie)) for tie in sorted(ties, key=place)])


def _token(said: _Evidence) -> str:
    return f"{said.kind} {said.authority} {said.identifier}" if isinstance(said, Claim) else said.wide


def _shown(said: _Evidence) -> str:
    if isinstance(said, Claim):
        return f"the {said.authority.upper()} id {said.identifier}"
    return f"the key '{terms.last_segment(said.key[1:-1])}'"
