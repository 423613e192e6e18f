"""What the ledger holds for each file, and what it gives back."""

import json
from typing import Any, NamedTuple

from teigraph.diagnostics.findings import Finding
from teigraph.diagnostics.tally import Tally
from teigraph.store.packing import PackedParts

Record = tuple[int, int]
"""A file's id and a record's number; 0 stands for the whole file."""


class FileSummary(NamedTuple):
    """All that is known of a file, but for its statements."""

    status: str
    findings: list[Finding]
    included: list[str]
    matched: list[str]
    """The rules of a project's own mappings that gave something."""
    unread: dict[str, list[int]]
    """For each kind of node that no rule read: its first line, and how many there are."""
    consulted: dict[str, list[str]]
    """Each look-up in the corpus on which the result depends, with its answer."""
    facts: list[list[Any]]
    exported: list[str]
    """The source files that it describes, if it is RDF."""
    tally: Tally = Tally()
    """The ledger has it in a table of its own, which a reader that does not know it passes over."""

    @classmethod
    def from_json(cls, text: str | bytes, tally: str | None) -> "FileSummary":
        values = {"exported": [], "tally": Tally.from_json(tally) if tally else Tally()} | json.loads(text)
        return cls(**values | {"findings": [Finding(*finding) for finding in values["findings"]]})


class LiftedFile(NamedTuple):
    corpus: str
    path: str
    summary: FileSummary
    parts: PackedParts


class FileEntry(NamedTuple):
    id: int
    corpus: str
    path: str
    summary: FileSummary

    @property
    def name(self) -> str:
        return f"{self.corpus}/{self.path}"


class Source(NamedTuple):
    """One statement as one file made it."""

    subject: str
    predicate: str
    value: str
    rank: int
    file: str
    line: int
    rule: str
    record: Record


class StoredPart(NamedTuple):
    """What one record says of one subject."""

    file: int
    record: int
    body: str
    number: int
    """By this the ledger finds the lines and rules of its statements."""
