"""Findings as the workflow commands from which GitHub Actions makes annotations."""

from teigraph.diagnostics.findings import printable
from teigraph.reporting.places import Placed

_COMMANDS = {"error": "error", "warning": "warning", "info": "notice"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def annotation(placed: Placed) -> str:
    finding = placed.finding
    properties = {"file": placed.file.as_posix(), "line": str(finding.line or 1), "title": finding.code}
    listed = ",".join(f"{key}={value.translate(_IN_PROPERTY)}" for key, value in properties.items())
    return printable(f"::{_COMMANDS[finding.severity]} {listed}::{finding.message.translate(_IN_MESSAGE)}")
