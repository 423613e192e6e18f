"""Findings that have one cause become one, so that the others can be seen."""

import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable

from teigraph.diagnostics.findings import Finding

# With more causes of one code than this in a corpus, the rarest are given together.
_MAX_CAUSES = 10
# Each of these is about one thing that the project has set, or is an item of a list that it asked for.
_BY_MESSAGE = frozenset(
    (
        *(
            "idle-entry",
            "idle-facet",
            "idle-pattern",
            "idle-rule",
            "idle-shape",
            "invalid-question",
            "low-contrast",
        ),
        *("private-name", "replaced-name", "site-file", "unknown-term", "unread", "passed-over"),
    )
)
_QUOTED = r"""(?<!\w)'.*?'(?!\w)|(?<!\w)".*?"(?!\w)|<\w+:[^<>]*>"""
_VALUE = re.compile(_QUOTED)
# What differs between the messages of one cause: values, places in brackets, and numbers. A rule's place does not.
_PARTICULAR = re.compile(rf"(\(The rule is at .*?\))|{_QUOTED}|\([^()]*:\d+\)|[^\s(]*\d[^\s),]*")
_NORMALISED = re.compile(r" \(This line was normalised by .*\)$")
_LIST = re.compile(r"\0(?:(?:[ ,.]|and|or)*\0)+")


def some_of(values: Iterable[str], most: int = 5) -> str:
    """The first few that differ."""
    distinct = list(dict.fromkeys(values))
    return ", ".join(distinct[:most]) + (
        f" and {len(distinct) - most:,} more" if len(distinct) > most else ""
    )


def _wording(message: str) -> str:
    return _LIST.sub("\0", _PARTICULAR.sub(lambda match: match[1] or "\0", _NORMALISED.sub("", message)))


def grouped(
    findings: Iterable[Finding], detail: Callable[[Finding], Hashable]
) -> dict[Finding, list[Finding]]:
    """Each finding to show, with those that it stands for. `detail` parts causes that are worded alike.

    Errors stay as they are, since each must be mended.
    """
    result: dict[Finding, list[Finding]] = {}
    by_code: dict[tuple[str, ...], dict[Hashable, list[Finding]]] = defaultdict(lambda: defaultdict(list))
    for finding in sorted(findings):
        if finding.severity == "error" or finding.code == "left-out":
            result[finding] = [finding]
            continue
        cause = (
            finding.message if finding.code in _BY_MESSAGE else (_wording(finding.message), detail(finding))
        )
        by_code[finding.code, finding.severity, finding.file.partition("/")[0]][cause].append(finding)
    for (code, *_), causes in by_code.items():
        groups = sorted(causes.values(), key=lambda group: -len(group))
        if len(groups) > _MAX_CAUSES and code not in _BY_MESSAGE:
            groups, rare = groups[: _MAX_CAUSES - 1], groups[_MAX_CAUSES - 1 :]
            rest = sorted(finding for group in rare for finding in group)
            result[_for_all(rest, "Rarer faults of this kind stand")] = rest
        result |= {_for_all(group, "The same holds"): group for group in groups}
    return result


def _for_all(group: list[Finding], opening: str) -> Finding:
    first, *others = group
    if not others:
        return first
    places = list(dict.fromkeys(f"{one.file}:{one.line}" if one.line else one.file for one in others))
    count = f"{len(others):,} more places, such as" if len(others) > 1 else "1 more place,"
    more = f" {opening} in {count} {', '.join(places[:2])}."
    values = dict.fromkeys(match[0] for finding in group if (match := _VALUE.search(finding.message)))
    if len(values) > 1:
        more += f" The values are {some_of(values)}."
    return first._replace(message=first.message + more)
