"""Lays the `formerly` clauses of mappings/past/ over the bundled rules to which they belong."""

from functools import cache
from pathlib import Path
from typing import Any

from teigraph.system import resources
from teigraph.system.located import Located, load_yaml


@cache
def sections() -> dict[str, Any]:
    """By the name of the bundled mapping."""
    return {name: part for file in resources.PAST.glob("*.yaml") for name, part in load_yaml(file).items()}


def with_past(present: Any, past: Any) -> Any:
    if not isinstance(present, dict) or not isinstance(past, dict):
        return present if past is None else past
    return {key: with_past(present.get(key), past.get(key)) for key in (*present, *past)}


def is_past(word: Located) -> bool:
    return Path(word.file).parent == resources.PAST
