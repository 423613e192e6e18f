"""The settings `findings` and `strict`: how much each finding weighs in this project."""

import re
from collections.abc import Iterable, Iterator

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.diagnostics.finding_codes import finding_codes
from teigraph.diagnostics.findings import SEVERITIES, Finding
from teigraph.mapping.loading import mapping_files
from teigraph.settings.model import Settings
from teigraph.system.textfiles import read_text_file

# Errors of these codes mean that a file was not read. Only their warnings can be changed.
_ALSO_UNREADABLE = ("missing-entity-file", "outside-corpus")


def weighed(finding: Finding, settings: Settings) -> Finding | None:
    """None if it is silenced. `strict` comes last, so that it sees the project's own warnings."""
    wanted = settings.findings.get(finding.code, finding.severity)
    if finding.severity == "error" and finding.code in _ALSO_UNREADABLE:
        return finding
    if wanted == "silent":
        return None
    return finding._replace(severity="error" if settings.strict and wanted == "warning" else wanted)


def check_codes(settings: Settings) -> None:
    """Raises UsageError if the setting `findings` names an unknown code, or changes a fixed one."""
    codes = finding_codes()
    for name, severity in settings.findings.items():
        place = settings.origin.place_of("findings", name)
        if name not in codes:
            if name not in (own := _own_codes(settings)):
                nearest = nearest_name(name, {*codes, *own})
                raise UsageError(f"{place}unknown finding code '{name}'. {nearest}")
        elif codes[name].fixed and severity != codes[name].severity:
            raise UsageError(
                f"{place}the severity of '{name}' cannot be changed, since it means that sources are missing "
                "from the graph. Remove this entry, and mend or `exclude` those files."
            )


def codes_in_mapping(text: str) -> set[str]:
    return set(re.findall(r"""\bwarn\(\s*\\?['"]+([^'"\\]+)""", text))


def _own_codes(settings: Settings) -> set[str]:
    names = {*settings.mappings, *settings.origin.mappings, *(corpus.mapping for corpus in settings.corpus)}
    files = {file for name in names if name for file in mapping_files(name)}
    return {code for file in files for code in codes_in_mapping(read_text_file(file))}


def in_order(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: (SEVERITIES.index(finding.severity), *finding[1:]))


def weighed_leniently(findings: Iterable[Finding], settings: Settings) -> Iterator[Finding]:
    """Without `strict`, for what publishing finds: no change to the sources could make the build pass."""
    for finding in findings:
        severity = settings.findings.get(finding.code, finding.severity)
        if severity != "silent":
            yield finding._replace(severity=severity)
