"""What a build has to say about its sources."""

import json
import re
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from teigraph.diagnostics.checkup import CheckUp

Severity = Literal["error", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")
# Control characters, line separators, and what reverses the direction of the text that follows.
_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]")


def printable(text: str) -> str:
    """One line on which no character of a source or file name can steer the terminal."""
    return _UNPRINTABLE.sub(lambda match: match[0].encode("unicode_escape").decode(), text)


class Finding(NamedTuple):
    """`file` is the corpus name and the path inside it; `line` is 0 for a whole file."""

    severity: Severity
    code: str
    file: str
    line: int
    message: str


@dataclass
class Report:
    """The outcome of a build or a validation."""

    read: int = 0
    skipped: int = 0
    failed: int = 0
    lifted: int = 0
    """Files that were read anew; the others had not changed since the last build."""
    triples: int = 0
    published: bool = False
    findings: list[Finding] = field(default_factory=list)
    seconds: dict[str, float] = field(default_factory=dict)
    """The time that each stage took."""
    repeats: dict[Finding, list[Finding]] = field(default_factory=dict, repr=False)
    """For each finding that stands for many places, the findings at those places."""
    silenced: int = 0
    """How many findings the setting `findings` has hidden."""
    unchanged: bool = False
    """The store was up to date, so no new generation was written. `published` is true all the same."""
    checkup: CheckUp | None = field(default=None, repr=False)
    """How faithful the graph is. A store does not keep it, since the site would show what it quotes."""

    @property
    def ok(self) -> bool:
        return not self.count("error")

    def count(self, severity: Severity) -> int:
        return sum(finding.severity == severity for finding in self.findings)

    def at_each_place(self) -> list[Finding]:
        return [place for finding in self.findings for place in self.repeats.get(finding, [finding])]

    @classmethod
    def from_json(cls, data: bytes) -> "Report":
        """As much of a report as `as_json` keeps."""
        saved = json.loads(data)
        findings = [Finding(**finding) for finding in saved["findings"]]
        repeats = {
            findings[entry["finding"]]: [Finding(**place) for place in entry["places"]]
            for entry in saved.get("repeats", ())
        }
        return cls(**saved["files"], triples=saved["triples"], findings=findings, repeats=repeats)

    def as_json(self) -> dict[str, Any]:
        return {
            "files": {"read": self.read, "skipped": self.skipped, "failed": self.failed},
            "triples": self.triples,
            "findings": [finding._asdict() for finding in self.findings],
            "repeats": [
                {"finding": number, "count": len(places), "places": [place._asdict() for place in places]}
                for number, finding in enumerate(self.findings)
                if (places := self.repeats.get(finding))
            ],
            **({"checkup": self.checkup.as_json()} if self.checkup else {}),
        }
