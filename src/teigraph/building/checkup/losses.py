"""What did not reach the graph: pointers that lead nowhere, and what no rule read."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping

from teigraph.building.checkup.pointers import Stray
from teigraph.building.checkup.remedies import Remedies
from teigraph.building.grouping import some_of
from teigraph.diagnostics.checkup import Item
from teigraph.reading.pointers import POINTING

# A header must have these even where it has nothing to say. A sourceDesc that names a source is read.
_BOILERPLATE = ("Stmt/p", "licence/p", "fileDesc/sourceDesc")

Unread = Mapping[str, list[int]]
"""For each kind of node in one file: its first line, and how many there are."""


def _gathered(strays: Iterable[Stray], by_shape: bool) -> Iterator[tuple[list[Stray], int, str]]:
    """Each group in the order of its places, with its size and its first values."""
    groups = defaultdict(list)
    for stray in sorted(strays, key=lambda stray: (stray.file, stray.loose.lines[0], stray.loose.pointer)):
        groups[stray.corpus, *stray.loose[:2], by_shape and stray.shape.text].append(stray)
    for group in groups.values():
        values = some_of([stray.loose.quoted for stray in group], 3)
        yield group, sum(len(stray.loose.lines) for stray in group), values


def unresolved_items(strays: Iterable[Stray], remedies: Remedies) -> Iterator[Item]:
    for (first, *_), times, values in _gathered(strays, True):
        loose, (entry, advice) = first.loose, remedies.of(first)
        about = f"{loose.element}/@{loose.attribute}"
        shape = first.shape.text if loose.lacks_id else f"of the shape {first.shape.text}"
        message = f"{about} {shape} reaches no entry: {values}. {advice}"
        yield Item("unresolved", about, times, message.strip(), first.file, loose.lines[0], entry)


def unfollowed_items(strays: Iterable[Stray]) -> Iterator[Item]:
    for (first, *_), times, values in _gathered(strays, False):
        about = f"{first.loose.element}/@{first.loose.attribute}"
        yield Item(
            "unfollowed",
            about,
            times,
            f"No rule followed {about}: {values}.",
            first.file,
            first.loose.lines[0],
        )


def unread_items(files: Mapping[str, Unread], scope: str = "") -> Iterator[Item]:
    """The elements and pointing attributes among what these files have unread."""
    counts: Counter[str] = Counter()
    first: dict[str, tuple[str, int]] = {}
    for file, unread in sorted(files.items()):
        for what, (line, count) in unread.items():
            attribute = what.partition("/@")[2].partition("=")[0]
            # A glyph is looked up when the text is read.
            if (
                (not attribute or attribute in POINTING)
                and what != "g/@ref"
                and not what.endswith(_BOILERPLATE)
            ):
                what = what.partition("=")[0] if attribute else what
                counts[what] += count
                first.setdefault(what, (file, line))
    for what, count in counts.items():
        yield Item("unread", what, count, f"No rule read {what}{scope}.", *first[what])
