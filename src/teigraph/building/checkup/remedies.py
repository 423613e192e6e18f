"""The entry of `normalise` that would let unresolved pointers reach something."""

from teigraph.building.checkup.pointers import Pointers, Stray
from teigraph.building.tasks import Tasks
from teigraph.reading.pointers import prefix_of


class Remedies:
    def __init__(self, tasks: Tasks, pointers: Pointers) -> None:
        self._tasks, self._pointers = tasks, pointers

    def of(self, stray: Stray) -> tuple[str, str]:
        """The entry, and a sentence about it. Both are empty if none is known."""
        prefix = prefix_of(stray.loose.key)
        if prefix and stray.shape.text == f"{prefix}:…" and "+" not in prefix:
            key = f'"{prefix}"' if "." in prefix else prefix
            entry = f'{{ prefix = {{ {key} = "https://example.org/{prefix}/" }} }}'
            return entry, f"Put into the entry the address or file for which '{prefix}:' stands."
        return "", ""
