"""Tells which files of the last build are now under another name. Where it is not clear, it names none."""

import posixpath
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from teigraph.mapping.minting import Minter
from teigraph.rdf import terms
from teigraph.store.ledger import Ledger

# The share of their telling values that two files must have in common: with the same title, name or own
# URI, and without. Any other file that comes as near as `_RIVAL` puts the move in doubt.
_ALIKE, _ALIKE_UNNAMED, _RIVAL = 0.7, 0.8, 0.5
_ENOUGH, _ENOUGH_UNNAMED = 3, 5
_INTEGER = terms.term("xsd:integer")


class File(NamedTuple):
    corpus: str
    path: str
    id: int

    @property
    def name(self) -> str:
        return f"{self.corpus}/{self.path}"

    def node(self, base: str) -> str:
        return f"<{Minter(base, self.corpus).file(self.path)}>"


class Move(NamedTuple):
    old: File
    new: File
    identical: bool


@dataclass(frozen=True)
class Side:
    """One of two builds."""

    ledger: Ledger
    base: str

    def files(self) -> dict[str, File]:
        return {
            f"{corpus}/{path}": File(corpus, path, n) for (corpus, path), n in self.ledger.file_ids().items()
        }

    @cached_property
    def file_nodes(self) -> set[str]:
        return {file.node(self.base) for file in self.files().values()}


def moved_files(before: Side, after: Side) -> list[Move]:
    old, new = before.files(), after.files()
    if old.keys() <= new.keys():
        return []
    moves = list(_identical(old, new, before.ledger.digests(), after.ledger.digests()))
    gone = {old[name] for name in old.keys() - new.keys()} - {move.old for move in moves}
    come = {new[name] for name in new.keys() - old.keys()} - {move.new for move in moves}
    if gone and come:
        moves += _edited(before, after, gone, come)
    return sorted(moves)


def _identical(
    old: dict[str, File], new: dict[str, File], old_digests: dict[int, str], new_digests: dict[int, str]
) -> Iterator[Move]:
    was = {(name, old_digests[file.id]) for name, file in old.items() if file.id in old_digests}
    now = {(name, new_digests[file.id]) for name, file in new.items() if file.id in new_digests}
    left = {old[name]: digest for name, digest in was - now}
    come = {new[name]: digest for name, digest in now - was}
    # Copies of one file are told apart by the end of their paths, as when a whole folder has moved.
    for steps in range(max((file.name.count("/") for file in left), default=0) + 2):
        groups: dict[tuple[str, ...], tuple[list[File], list[File]]] = defaultdict(lambda: ([], []))
        for side, files in enumerate((left, come)):
            for file, digest in files.items():
                groups[digest, *file.name.split("/")[::-1][:steps]][side].append(file)
        for sources, targets in groups.values():
            if len(sources) == len(targets) == 1:
                del left[sources[0]], come[targets[0]]
                yield Move(sources[0], targets[0], True)


@dataclass
class _Content:
    values: set[str] = field(default_factory=set)
    names: set[str] = field(default_factory=set)
    """The file's title, and the URIs that it gives to what it describes."""
    labels: dict[str, set[str]] = field(default_factory=lambda: defaultdict(set))
    """By class."""


def _values(subject: str, body: str, base: str) -> Iterator[str]:
    """The texts and own URIs in a part. Positions and counts are alike in all files."""
    if terms.DESCRIBED_IN in body and not subject.startswith(base, 1):
        yield subject
    for line in body.split("\n"):
        value = line.split("\t")[1]
        if value[0] == '"' and not value.endswith(_INTEGER) and len(text := value[1 : value.rindex('"')]) > 2:
            yield text


def _content(side: Side, file: File) -> _Content:
    content, own = _Content(), file.node(side.base)
    for subject, body, _ in side.ledger.said_in(file.id):
        values = set(_values(subject, body, side.base))
        content.values |= values
        said = [line.split("\t") for line in body.split("\n")]
        labels = {value for predicate, value, _ in said if predicate == terms.LABEL}
        content.names |= labels if subject == own else values & {subject}
        for predicate, value, _ in said:
            if predicate == terms.TYPE:
                content.labels[value] |= labels
    content.values -= {file.path, file.name, posixpath.basename(file.path)}
    return content


def _edited(before: Side, after: Side, gone: set[File], come: set[File]) -> Iterator[Move]:
    old = {file: _content(before, file) for file in gone}
    new = {file: _content(after, file) for file in come}
    # Most deletions and additions have nothing to do with each other, which shows without reading the rest.
    if set().union(*(c.values for c in old.values())).isdisjoint(v for c in new.values() for v in c.values):
        return
    common = _commonplaces(before, [*old.values(), *new.values()], {file.id for file in gone})
    for contents in (old, new):
        counts = Counter(value for content in contents.values() for value in content.values)
        # What two files have may be a copy, and must be seen as a rival.
        common |= {value for value, count in counts.items() if count > 2}
    holders = defaultdict(list)
    for file, content in new.items():
        content.values -= common
        for value in content.values:
            holders[value].append(file)
    near = []
    for file, content in old.items():
        content.values -= common
        for other, shared in Counter(f for value in content.values for f in holders.get(value, ())).items():
            if (share := 2 * shared / (len(content.values) + len(new[other].values))) >= _RIVAL:
                near.append((file, other, shared, share))
    sources, targets = Counter(pair[0] for pair in near), Counter(pair[1] for pair in near)
    for file, other, shared, share in near:
        if sources[file] > 1 or targets[other] > 1 or _replaces_a_class(old[file], new[other]):
            continue
        same_name = posixpath.basename(file.path) == posixpath.basename(other.path)
        signs = same_name + bool(old[file].names & new[other].names)
        if (
            (share >= _ALIKE_UNNAMED and shared >= _ENOUGH_UNNAMED)
            or (signs and share >= _ALIKE and shared >= _ENOUGH)
            or (share == 1 and shared + signs >= _ENOUGH)
        ):
            yield Move(file, other, False)


def _commonplaces(before: Side, contents: Iterable[_Content], gone: set[int]) -> set[str]:
    """The values that two or more other files have too, such as the publisher and the licence."""
    asked = {value for content in contents for value in content.values}
    first: dict[str, int] = {}
    common = set()
    for file, subject, body in before.ledger.bodies():
        if file not in gone:
            for value in asked.intersection(_values(subject, body, before.base)):
                if first.setdefault(value, file) != file:
                    common.add(value)
    return common


def _replaces_a_class(old: _Content, new: _Content) -> bool:
    """A poem with none of the lines is another poem, however much of the header is the same."""
    return any(
        len(labels) > 1 and len(new.labels.get(name, ())) > 1 and labels.isdisjoint(new.labels[name])
        for name, labels in old.labels.items()
    )
