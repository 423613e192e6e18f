"""The entry of `normalise` that would let unresolved pointers reach something."""

from collections import Counter, defaultdict
from typing import TYPE_CHECKING

from teigraph.building.checkup.pointers import Pointers, Stray, undeclared_prefix
from teigraph.building.samples import sample_of
from teigraph.building.tasks import Tasks

if TYPE_CHECKING:
    from teigraph.inferring.proposals import Proposal

# Looking for conventions takes time, so it needs this many unresolved pointers, and one in so many of all.
_MANY, _ONE_IN = 20, 20
_FILES, _BYTES = 12, 600_000


class Remedies:
    def __init__(self, tasks: Tasks, pointers: Pointers) -> None:
        by_file: dict[str, Counter[str]] = defaultdict(Counter)
        for stray in pointers.unresolved:
            by_file[stray.corpus][stray.loose.path] += len(stray.loose.lines)
        sound: Counter[str] = Counter()
        for entry in pointers.files:
            sound[entry.corpus] += entry.summary.tally.reached + entry.summary.tally.outside
        self._proposals = {
            name: _proposed(tasks, name, sorted(files))
            for name, files in by_file.items()
            if files.total() >= max(_MANY, sound[name] / _ONE_IN)
        }

    def of(self, stray: Stray) -> tuple[str, str]:
        """The entry, and a sentence about it. Both are empty if none is known."""
        if stray.loose.lacks_id:
            return "", ""
        prefix = undeclared_prefix(stray.loose)
        for proposal in self._proposals.get(stray.corpus, ()):
            if _fits(proposal, stray, prefix):
                return proposal.entry, (
                    "" if proposal.is_proven else "This is only a guess. "
                ) + proposal.evidence
        if prefix and stray.shape.text == f"{prefix}:…" and "+" not in prefix:
            key = f'"{prefix}"' if "." in prefix else prefix
            entry = f'{{ prefix = {{ {key} = "https://example.org/{prefix}/" }} }}'
            return entry, f"Put into the entry the address or file for which '{prefix}:' stands."
        return "", ""


def _fits(proposal: "Proposal", stray: Stray, prefix: str) -> bool:
    """One about a prefix or a file holds in every element, and for no other pointers."""
    if proposal.start:
        return (f"{prefix}:" if prefix else stray.loose.pointer).startswith(proposal.start)
    return (proposal.element, proposal.attribute) == (stray.loose.element, stray.loose.attribute)


def _proposed(tasks: Tasks, name: str, paths: list[str]) -> list["Proposal"]:
    from teigraph.inferring.proposing import propose  # Most builds have no need of it.

    corpus = tasks.corpora[name]
    sample = sample_of(corpus, paths, _FILES, _BYTES)
    return propose(corpus, tasks.lifter, sample) if sample else []
