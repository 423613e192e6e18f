"""What reading, the entries and the rules find wrong in one file."""

from collections import defaultdict

from teigraph.diagnostics.findings import Finding
from teigraph.mapping.changes import places, with_entries
from teigraph.mapping.source import Source
from teigraph.reading.markup import Element, Warn
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled

Findings = dict[Finding, None]
"""Each once, in the order in which they came."""


def reporter(corpus: str, findings: Findings) -> Warn:
    def report(code: str, path: str, line: int, message: str) -> None:
        findings[Finding("warning", code, f"{corpus}/{path}", line, message)] = None

    return report


class Warnings:
    def __init__(self, source: Source, findings: Findings) -> None:
        self._source, self.findings, self._report = source, findings, reporter(source.corpus.name, findings)

    def warn(self, code: str, element: Element, message: str) -> None:
        self._report(code, self._source.path_of(element), element.sourceline or 0, message)

    def blame(self, code: str, element: Element, rule: Located | None, message: str) -> None:
        """A warning that either the source or a project's own rule may have to be mended for."""
        place = f" (The rule is at {rule.file}:{rule.line}.)" if rule and not is_bundled(rule.file) else ""
        self.warn(code, element, message + place)

    def advise(self, code: str, element: Element, rule: Located, message: str) -> None:
        """A warning that is of use only to someone who can mend the rule."""
        if not is_bundled(rule.file):
            self.blame(code, element, rule, message)

    def with_entries(self) -> list[Finding]:
        """All findings. Each names the project's entries that changed its line."""
        source, by_line = self._source, defaultdict[tuple[str, int], list[Located]](list)
        for element, entries in source.changes.entries.items() if self.findings else ():
            own = [entry for entry in entries if not is_bundled(entry.file)]
            by_line[f"{source.corpus.name}/{source.path_of(element)}", element.sourceline or 0] += own
        return [
            finding._replace(message=with_entries(finding.message, places(named)))
            if (named := by_line.get((finding.file, finding.line)))
            else finding
            for finding in self.findings
        ]
