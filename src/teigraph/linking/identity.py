"""Which nodes are one: those that share an authority id or a key, and those that an editor accepted."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from teigraph.diagnostics.findings import Finding
from teigraph.linking.authorities import AuthorityTable
from teigraph.linking.clusters import Clusters
from teigraph.linking.facts import ANY_KIND, Claim, Facts, Key
from teigraph.linking.links import Links
from teigraph.linking.named_alike import NamesOf, mistyped_addresses
from teigraph.rdf import terms
from teigraph.rdf.statements import NARROWED

Pair = tuple[str, str]
Standing = tuple[bool, bool, bool, bool, bool, str]
"""Of nodes that are one, the least survives."""


def resolve_identity(
    facts: Facts,
    accepted: Sequence[Pair],
    base: str,
    authorities: AuthorityTable,
    is_described: Callable[[str], bool],
    is_in_use: Callable[[str], bool],
    names_of: NamesOf,
    links: Links,
) -> list[Finding]:
    """Fills in `links`, and returns the conflicts."""
    claims = _with_kinds(facts.claims)
    by_id: dict[tuple[str, str, str], list[Claim]] = defaultdict(list)
    for claim in sorted(claims):
        by_id[claim.kind, claim.authority, claim.identifier].append(claim)
    twins = {node for sharing in by_id.values() for node in _described_side_by_side(sharing)}
    identified = {claim.node for claim in claims}
    keyed = {key.node for key in facts.keys}
    aliased = {node for _, node in facts.aliases}
    keys, widened = _widened(facts.keys)

    def has_address(node: str) -> bool:
        return not node.startswith(f"<{base}id/")

    shared = (sharing for sharing in by_id.values() if len(sharing) > 1)
    mistyped = mistyped_addresses(shared, facts, has_address, names_of)

    def anchored(node: str) -> bool:
        """A record with a URI of its own, or one of two entries in one list, is never merged away."""
        return node in twins or (has_address(node) and node not in mistyped)

    @cache
    def standing(node: str) -> Standing:
        return (
            node in mistyped or not is_described(node),
            node not in identified,
            not (node in widened or is_in_use(node)),
            node not in aliased,
            node in keyed,
            node,
        )

    groups = [sorted({claim.node for claim in sharing}) for sharing in by_id.values()]
    groups = [nodes for nodes in groups if len(nodes) > 1] + [list(pair) for pair in accepted]
    merged = _merged(groups, anchored, standing)
    contradictions: list[Finding] = []
    by_id_alone = merged
    # An entry that many files repeat owns its key only once the first round has made it one.
    for _ in range(2 if keys else 0):
        entries = _entries_by_key(facts.aliases, merged, by_id_alone)
        sharing_keys, contradictions = _key_groups(facts, keys, entries, by_id_alone, authorities)
        merged = _merged(groups + sharing_keys, anchored, standing)
    links.aliases |= _sole_owners(facts.aliases, merged) | merged
    for pair in accepted:
        left, right = (links.aliases.get(node, node) for node in pair)
        if left != right:
            links.add(left, terms.SAME_AS, right)
            links.add(right, terms.SAME_AS, left)
    return [*_shared_ids(by_id.values(), anchored), *_rival_ids(claims, links, authorities), *contradictions]


def _with_kinds(claims: Sequence[Claim]) -> list[Claim]:
    """A mention that does not say what it is has the kind of the others with its id, if they agree."""
    kinds: dict[Pair, set[str]] = defaultdict(set)
    for claim in claims:
        if claim.kind != ANY_KIND:
            kinds[claim.authority, claim.identifier].add(claim.kind)
    return [
        claim._replace(kind=min(known))
        if len(known := kinds[claim.authority, claim.identifier]) == 1
        else claim
        for claim in claims
    ]


def _merged(
    groups: Sequence[Sequence[str]],
    anchored: Callable[[str], bool],
    standing: Callable[[str], Standing],
) -> dict[str, str]:
    """Each node that is merged away, with its survivor."""
    clusters = Clusters()
    for nodes in groups:
        clusters.join([node for node in nodes if not anchored(node)])
    anchors: dict[str, set[str]] = defaultdict(set)
    for nodes in groups:
        if loose := [node for node in nodes if not anchored(node)]:
            anchors[clusters.find(loose[0])].update(filter(anchored, nodes))
    merged: dict[str, str] = {}
    for root, nodes in clusters.members().items():
        # With two records to choose from, a mention stays apart and meets both through owl:sameAs.
        survivor = min(anchors[root] if len(anchors[root]) == 1 else nodes, key=standing)
        merged |= {node: survivor for node in nodes if node != survivor}
    return merged


def _sole_owners(aliases: Iterable[Pair], merged: dict[str, str]) -> dict[str, str]:
    """The aliases that only one thing claims, each with that thing."""
    owners = defaultdict(set)
    for alias, node in aliases:
        owners[alias].add(merged.get(node, node))
    return {alias: min(nodes) for alias, nodes in owners.items() if len(nodes) == 1 and alias not in nodes}


def _entries_by_key(
    aliases: Sequence[Pair], merged: dict[str, str], by_id_alone: dict[str, str]
) -> dict[str, set[str]]:
    """For each key that one thing claims, that thing and an entry that claims it.

    Each round merges afresh, so it needs the entry itself, even if that has yielded to another node.
    """
    owners = _sole_owners(aliases, merged)
    claimants: dict[str, str] = {}
    for alias, node in aliases:
        claimants[alias] = min(node, claimants.get(alias, node))
    return {key: {owner, by_id_alone.get(claimants[key], claimants[key])} for key, owner in owners.items()}


def _widened(keys: list[Key]) -> tuple[list[Pair], set[str]]:
    """A key such as <…/Boston#~/usa> becomes <…/Boston>, unless another of that name differs in a detail.

    Returns the keys that hold, each with its node, and those that were widened.
    """
    details: dict[str, set[str]] = defaultdict(set)
    for key in keys:
        if key.wide != key.key:
            details[key.wide].add(key.key[:-1].partition(NARROWED)[2])
    agreed = {
        name
        for name, marks in details.items()
        if all(len(set(values) - {""}) < 2 for values in zip(*(m.split("/") for m in marks), strict=False))
    }
    return [(key.wide if key.wide in agreed else key.key, key.node) for key in keys], agreed


def _key_groups(
    facts: Facts,
    keys: list[Pair],
    entries: dict[str, set[str]],
    merged: dict[str, str],
    authorities: AuthorityTable,
) -> tuple[list[list[str]], list[Finding]]:
    """The nodes that share each key, with its register entry. A key joins none whose authority ids differ."""
    ids: dict[str, list[Claim]] = defaultdict(list)
    for claim in sorted(facts.claims, key=lambda claim: claim.origin) if facts.keys else ():
        if not authorities.authorities[claim.authority].several:
            ids[merged.get(claim.node, claim.node)].append(claim)
    holders: dict[str, set[str]] = defaultdict(set)
    for name, node in keys:
        holders[name].add(merged.get(node, node))
    groups, findings = [], []
    for name, nodes in sorted(holders.items()):
        group = sorted({*entries.get(name, (name,)), *nodes})
        first: dict[str, tuple[str, Claim]] = {}
        for node, claim in [(member, claim) for member in group for claim in ids.get(member, ())]:
            owner, other = first.setdefault(claim.authority, (node, claim))
            if owner != node and other.identifier != claim.identifier:
                message = (
                    f"The key '{terms.last_segment(name[1:-1])}' stands beside two {claim.authority.upper()} ids, "
                    f"{claim.identifier} and {other.identifier} ({other.origin.file}:{other.origin.line}), "
                    "so it joins neither. Correct a key or an id."
                )
                findings.append(_conflict(claim, message))
                break
        else:
            groups.append(group)
    return groups, findings


def _described_side_by_side(sharing: Sequence[Claim]) -> Iterator[str]:
    by_text = defaultdict(set)
    for claim in sharing:
        if claim.described_in:
            by_text[claim.described_in].add(claim.node)
    return (node for nodes in by_text.values() if len(nodes) > 1 for node in nodes)


def _conflict(claim: Claim, message: str) -> Finding:
    return Finding("warning", "identity-conflict", claim.origin.file, claim.origin.line, message)


def _shared_ids(groups: Iterable[Sequence[Claim]], anchored: Callable[[str], bool]) -> Iterator[Finding]:
    for sharing in groups:
        records: dict[str, dict[str, Claim]] = defaultdict(dict)
        for claim in sharing if len(sharing) > 1 else ():
            if anchored(claim.node):
                records[claim.origin.corpus].setdefault(claim.node, claim)
        for first, *others in (claims.values() for claims in records.values()):
            for claim in others:
                yield _conflict(
                    claim,
                    f"The {claim.authority.upper()} id {claim.identifier} is on two records, {claim.node} and "
                    f"{first.node} ({first.origin.file}:{first.origin.line}). They stay apart. "
                    "Correct one id, or join the records.",
                )


def _rival_ids(claims: Sequence[Claim], links: Links, authorities: AuthorityTable) -> Iterator[Finding]:
    ids: dict[Pair, dict[str, Claim]] = defaultdict(dict)
    for claim in sorted(claims, key=lambda claim: (claim.origin, claim)):
        if not authorities.authorities[claim.authority].several:
            ids[links.aliases.get(claim.node, claim.node), claim.authority].setdefault(
                claim.identifier, claim
            )
    for (node, authority), rivals in ids.items():
        first, *others = rivals.values()
        for claim in others:
            yield _conflict(
                claim,
                f"{node} has two {authority.upper()} ids, {claim.identifier} and {first.identifier} "
                f"({first.origin.file}:{first.origin.line}). Check which is right.",
            )
