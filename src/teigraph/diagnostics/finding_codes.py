"""The table of finding codes, from which the manual, SARIF's rules and the setting `findings` take them."""

import tomllib
from functools import cache
from pathlib import Path
from typing import NamedTuple

from teigraph.diagnostics.findings import Severity


class Code(NamedTuple):
    severity: Severity
    """The usual one."""
    cause: str
    remedy: str
    fixed: bool = False
    """It tells of something that is missing from the graph, so no setting may change it."""


@cache
def finding_codes() -> dict[str, Code]:
    table = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {name: Code(**row) for name, row in sorted(table.items())}
