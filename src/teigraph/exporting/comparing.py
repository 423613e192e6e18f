"""How two graphs differ, thing by thing, in time that grows in line with their size."""

import gzip
import zlib
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from typing import Literal, NamedTuple

from teigraph.diagnostics.errors import TeigraphError
from teigraph.linking.links import Links
from teigraph.rdf import terms
from teigraph.store.kept_views import views_of
from teigraph.store.redirects import rebased
from teigraph.store.snapshot import Snapshot
from teigraph.views.declared import OTHER_KIND

_MAX_DEPTH = 4

Said = dict[str, set[tuple[str, str]]]
"""The properties and values of each subject, as N-Triples terms."""


class Statement(NamedTuple):
    """In N-Triples terms."""

    subject: str
    predicate: str
    value: str
    value_label: str
    via: tuple[str, ...]
    """The properties that lead from the thing to the subject, if that is a part of it. ^ marks an inverse."""


class Difference(NamedTuple):
    change: Literal["added", "removed", "changed", "moved"]
    iri: str
    label: str
    former_iri: str
    """Only if it has moved."""
    removed: list[Statement]
    added: list[Statement]


def _read(snapshot: Snapshot) -> Said:
    """From the dumps, which is several times as fast as from Oxigraph."""
    said: Said = defaultdict(set)
    shared: dict[str, str] = {}
    for corpus in snapshot.corpora.values():
        dump = snapshot.folder / "dumps" / corpus.dump
        try:
            with gzip.open(dump, "rt", encoding="utf-8", newline="\n") as lines:
                for line in lines:
                    subject, predicate, value = line[:-3].split(" ", 2)
                    said[subject].add(
                        (shared.setdefault(predicate, predicate), shared.setdefault(value, value))
                    )
        except (OSError, EOFError, ValueError, zlib.error) as error:
            raise TeigraphError(f"{dump} is damaged ({error}). Run `teigraph build` again.") from None
    # A source file is a thing, even if the mapping says nothing of it.
    return {file: set() for file in _described(said)} | said


def _described(said: Said) -> dict[str, set[str]]:
    """The things that each source file describes."""
    found = defaultdict(set)
    for subject, pairs in said.items():
        for predicate, value in pairs:
            if predicate == terms.DESCRIBED_IN and value[0] == "<":
                found[value].add(subject)
    return found


class _Side:
    """One graph, in which a part, such as a time-span, name or claim, is known by what it says."""

    def __init__(
        self, snapshot: Snapshot, said: Said, owning: set[str], renamed: Callable[[str], str]
    ) -> None:
        self.said, self._owning, self.renamed = said, owning, renamed
        self._parts: set[str] = set()
        self._claims: Said = defaultdict(set)
        self._keys: dict[tuple[str, int], Hashable] = {}
        with snapshot.index() as db:
            # What has a kind of its own is a thing, even where it is the value of a part's property.
            rows = db.execute("SELECT iri FROM node WHERE kind != ?", (OTHER_KIND,))
            independent = {f"<{iri}>" for (iri,) in rows}
        claiming = {step[1:] for step in owning if step[0] == "^"}
        for subject, pairs in said.items():
            for predicate, value in pairs:
                if predicate in claiming and subject not in independent and value in said:
                    self._parts.add(subject)
                    self._claims[value].add((f"^{predicate}", subject))
                elif predicate in self._owning and value in said and value not in independent:
                    self._parts.add(value)
        self._keep_orphans()
        self.things = {renamed(subject): subject for subject in said if subject not in self._parts}

    def _keep_orphans(self) -> None:
        """A part that no thing leads to is listed by itself, so that no difference is lost."""
        unseen, frontier = set(self._parts), self.said.keys() - self._parts
        for _ in range(_MAX_DEPTH):
            frontier = {
                v for node in frontier for p, v in self.pairs(node) if p in self._owning and v in unseen
            }
            unseen -= frontier
        self._parts -= unseen

    def pairs(self, node: str) -> set[tuple[str, str]]:
        return self.said[node] | self._claims[node] if node in self._claims else self.said[node]

    def owns(self, predicate: str, value: str, depth: int) -> bool:
        return value in self._parts and predicate in self._owning and depth < _MAX_DEPTH

    def keyed(self, node: str, depth: int) -> dict[Hashable, tuple[str, str]]:
        """Each statement under a key that is the same in both graphs if it says the same."""
        return {(self.renamed(p), self._key(p, value, depth)): (p, value) for p, value in self.pairs(node)}

    def _key(self, predicate: str, value: str, depth: int) -> Hashable:
        if value not in self._parts or depth >= _MAX_DEPTH:
            return self.renamed(value)
        if predicate not in self._owning:
            # A part that is only pointed at: its changes are its owner's.
            return self.label(value)
        if (value, depth) not in self._keys:
            self._keys[value, depth] = frozenset(self.keyed(value, depth + 1))
        return self._keys[value, depth]

    def label(self, node: str) -> str:
        labels = [value for p, value in self.said.get(node, ()) if p in (terms.LABEL, terms.PREF_LABEL)]
        own = [value for value in labels if (terms.LABEL, value) in self.said[node]] or labels
        return terms.value_of(min(own, key=lambda label: (not label.endswith("@en"), label))) if own else ""

    def statements(self, node: str, pair: tuple[str, str], via: tuple[str, ...]) -> Iterator[Statement]:
        """One statement, with all that is said of its value if that is a part."""
        predicate, value = pair
        if predicate[0] != "^":
            yield Statement(node, predicate, value, self.label(value), via)
        if self.owns(predicate, value, len(via)):
            for inner in sorted(self.pairs(value)):
                yield from self.statements(value, inner, (*via, predicate))

    def whole(self, node: str) -> list[Statement]:
        return [found for pair in sorted(self.pairs(node)) for found in self.statements(node, pair, ())]


def _differing(
    sides: tuple[_Side, _Side], nodes: tuple[str, str], via: tuple[str, ...]
) -> tuple[list[Statement], list[Statement]]:
    """What only the old node has, and what only the new."""
    keyed = [side.keyed(node, len(via)) for side, node in zip(sides, nodes, strict=True)]
    found: tuple[list[Statement], list[Statement]] = ([], [])
    values: dict[str, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for n in (0, 1):
        for key in keyed[n].keys() - keyed[1 - n].keys():
            predicate, value = keyed[n][key]
            values[predicate][n].append(value)
    for predicate, (old, new) in sorted(values.items()):
        parts = [
            [v for v in listed if side.owns(predicate, v, len(via))]
            for side, listed in zip(sides, (old, new), strict=True)
        ]
        # Of a part that was edited, only the statements that differ are shown.
        successors = set(parts[1])
        edited = {part: now for part in sorted(parts[0]) if (now := sides[0].renamed(part)) in successors}
        if len(parts[0]) == len(parts[1]) == 1:
            edited = {parts[0][0]: parts[1][0]}
        for pair in edited.items():
            for listed, inner in zip(found, _differing(sides, pair, (*via, predicate)), strict=True):
                listed += inner
        for n, rest in enumerate((set(old) - edited.keys(), set(new) - set(edited.values()))):
            for value in sorted(rest):
                found[n].extend(sides[n].statements(nodes[n], (predicate, value), via))
    return found


def _drop_signposts(said: Said, links: Links, other: Said, other_links: Links) -> None:
    """An earlier release's IRI is no thing. Nor is a hash that was merged away, unless that is the news."""
    for node in links.aliases:
        if node in links.retired or ("~" in node and (node not in other or node in other_links.aliases)):
            said.pop(node, None)


def _owning(snapshot: Snapshot) -> set[str]:
    """The steps from a thing to its parts, as the store's views declare them. ^ marks an inverse."""
    extent = views_of(snapshot).model.description
    return {f"<{iri}>" for iri in extent.parts} | {f"^<{iri}>" for iri in extent.claims}


def _terms(said: Said) -> set[str]:
    return said.keys() | {term for pairs in said.values() for pair in pairs for term in pair}


def _same_but_for_hash(gone: Said, come: Said, was: dict[str, str]) -> dict[str, str]:
    """An IRI that was minted from another IRI has the base in its hash. The label and classes then tell."""
    groups: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for side, said in enumerate((gone, come)):
        for node, pairs in said.items():
            if "~" in node:
                marks = frozenset(pair for pair in pairs if pair[0] in (terms.LABEL, terms.TYPE))
                groups[node.rpartition("/")[0], marks][side].append(node)
    return {
        was[old[0]]: new[0]
        for old, new in groups.values()
        if len(old) == len(new) == 1
        and was[old[0]] != old[0]
        and any(p == terms.LABEL for p, _ in come[new[0]])
    }


def _renamed_files(old: Said, new: Said, names: dict[str, str]) -> list[tuple[str, str]]:
    """A file of which nothing is said is known by the things that it describes."""
    if all(old.values()):
        return []
    now = {frozenset(things): file for file, things in sorted(_described(new).items()) if not new[file]}
    return [
        (names.get(file, file), heir)
        for file, things in sorted(_described(old).items())
        if not old[file] and (heir := now.get(frozenset(names.get(thing, thing) for thing in things)))
    ]


def _new_names(
    first: Snapshot, second: Snapshot, old: Said, new: Said
) -> tuple[dict[str, str], dict[str, str]]:
    """What the second graph calls the first's nodes: for its base, and for a redirect of either store."""
    names = {}
    if first.base != second.base:
        known = _terms(new)
        for node in _terms(old):
            if node[0] == "<" and node.startswith(first.base, 1):
                moved = f"<{rebased(node[1:-1], first.base, second.base)}>"
                # A source's own URI stays as it is, though it may lie under the base.
                if node not in known or (moved in known and moved not in old):
                    names[node] = moved
    was = {names.get(node, node): node for node in old}
    gone, come = was.keys() - new.keys(), new.keys() - was.keys()
    heirs = [(node, f"<{second.survivor(node[1:-1])}>") for node in gone]
    for node in come:
        led_to = f"<{first.survivor(rebased(node[1:-1], second.base, first.base))}>"
        heirs.append((names.get(led_to, led_to), node))
    moves = {}
    for node, heir in sorted(heirs) + _renamed_files(old, new, names):
        if node in gone and heir in come:
            gone.remove(node)
            come.remove(heir)
            moves[was[node]] = heir
    if first.base != second.base:
        names |= _same_but_for_hash(
            {node: old[was[node]] for node in gone}, {node: new[node] for node in come}, was
        )
    return names | moves, moves


def compare(first: Snapshot, second: Snapshot) -> list[Difference]:
    """In the order of the kind of change, and then of the labels."""
    said = _read(first), _read(second)
    _drop_signposts(said[0], first.links, said[1], second.links)
    _drop_signposts(said[1], second.links, said[0], first.links)
    owning = _owning(first) | _owning(second)
    names, moves = _new_names(first, second, *said)
    old, new = (
        _Side(first, said[0], owning, lambda node: names.get(node, node)),
        _Side(second, said[1], owning, lambda node: node),
    )
    found = []
    for name, node in old.things.items():
        if name not in new.things:
            found.append(Difference("removed", node[1:-1], old.label(node), "", old.whole(node), []))
            continue
        removed, added = _differing((old, new), (node, name), ())
        if removed or added or node in moves:
            former = node[1:-1] if node in moves else ""
            label = new.label(name) or old.label(node)
            found.append(
                Difference(
                    "changed" if removed or added else "moved", name[1:-1], label, former, removed, added
                )
            )
    for node in new.things.keys() - old.things.keys():
        found.append(Difference("added", node[1:-1], new.label(node), "", [], new.whole(node)))
    return sorted(
        found, key=lambda difference: (difference.change, difference.label.casefold(), difference.iri)
    )
