"""Findings that repeat one cause become one, so that the others can be seen."""

from collections import defaultdict
from collections.abc import Iterable

from teigraph.diagnostics.findings import Finding

# Up to this many places keep a finding each.
MAX_REPEATS = 3


def grouped(findings: Iterable[Finding]) -> dict[Finding, list[Finding]]:
    """Each finding to show, with those that it stands for. Errors stay as they are, since each must be mended."""
    repeats: dict[tuple[object, ...], list[Finding]] = defaultdict(list)
    for finding in sorted(findings):
        is_own = finding.severity == "error" or finding.code == "left-out"
        cause = (finding.file.partition("/")[0], finding.severity, finding.code, finding.message)
        repeats[finding if is_own else cause].append(finding)
    result: dict[Finding, list[Finding]] = {}
    for first, *others in repeats.values():
        if len(others) < MAX_REPEATS:
            result |= {finding: [finding] for finding in (first, *others)}
            continue
        places = ", ".join(f"{other.file}:{other.line}" for other in others[:2])
        more = f" The same holds in {len(others):,} more places, such as {places}."
        result[first._replace(message=first.message + more)] = [first, *others]
    return result
