"""Findings as a SARIF 2.1.0 log, with all that GitHub's code scanning requires."""

import json
import os
import re
from collections.abc import Sequence
from importlib.metadata import version
from urllib.parse import quote

from teigraph.diagnostics.finding_codes import Code, finding_codes
from teigraph.reporting.places import Placed

# GitHub rejects a run with more.
MAX_RESULTS = 25_000
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}
_OWN = Code("warning", "A rule of the project's own mapping raised this finding.", "Do as its message says.")


def sarif_log(findings: Sequence[Placed]) -> str:
    findings = findings[:MAX_RESULTS]
    codes = dict.fromkeys(sorted({_rule_id(placed) for placed in findings}), _OWN) | finding_codes()
    index = {name: number for number, name in enumerate(sorted(codes))}
    rules = [_rule(name, codes[name]) for name in index]
    run = {
        "tool": {"driver": {"name": "teigraph", "version": version("teigraph"), "rules": rules}},
        "results": [_result(placed, index[_rule_id(placed)]) for placed in findings],
    }
    log = {"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]}
    return json.dumps(log, indent=1) + "\n"


def _rule_id(placed: Placed) -> str:
    return placed.finding.code or "unnamed"


def _rule(name: str, code: Code) -> dict[str, object]:
    cause, remedy = (text.replace("`", "") for text in (code.cause, code.remedy))
    return {
        "id": name,
        "shortDescription": {"text": re.split(r"(?<=\.) ", cause)[0]},
        "fullDescription": {"text": cause},
        "help": {"text": f"{cause} {remedy}", "markdown": f"{code.cause}\n\n{code.remedy}"},
        "defaultConfiguration": {"level": _LEVELS[code.severity]},
    }


def _result(placed: Placed, rule: int) -> dict[str, object]:
    finding, file = placed
    uri = file.as_uri() if file.is_absolute() else quote(os.fsencode(file.as_posix()))
    location = {"artifactLocation": {"uri": uri}, "region": {"startLine": finding.line or 1}}
    return {
        "ruleId": _rule_id(placed),
        "ruleIndex": rule,
        "level": _LEVELS[finding.severity],
        "message": {"text": _literal(finding.message) or _rule_id(placed)},
        "locations": [{"physicalLocation": location}],
    }


def _literal(message: str) -> str:
    """In a SARIF message, {0} is a placeholder and [text](target) a link."""
    message = message.replace("{", "{{").replace("}", "}}")
    return re.sub(r"[\\\[\]]", r"\\\g<0>", message) if "](" in message else message
