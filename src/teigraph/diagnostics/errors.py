"""Failures that a user can mend. Each message gives the place, the cause and the remedy."""

import difflib
from collections.abc import Iterable


class TeigraphError(Exception):
    """The data, the query or the store is at fault. The command exits with status 1."""


class UsageError(TeigraphError):
    """An option, a setting, a mapping or a shapes file is wrong. The command exits with status 2."""


class QueryError(TeigraphError):
    """A query was refused or failed."""

    def __init__(self, message: str, status: int = 400) -> None:
        super().__init__(message)
        self.status = status


def nearest_name(wrong: str, valid: Iterable[str]) -> str:
    """A sentence that offers the closest valid name, or else lists the valid ones."""
    names = sorted(valid)
    if close := difflib.get_close_matches(wrong, names, n=1, cutoff=0.5):
        return f"Did you mean '{close[0]}'?"
    return f"Choose from: {', '.join(names)}." if names else "There are none."
