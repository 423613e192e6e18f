"""Turtle for a person to read. No library's writer can put a comment beside a statement."""

import re
from collections.abc import Sequence
from itertools import groupby

from teigraph.diagnostics.findings import printable
from teigraph.rdf import terms
from teigraph.trying.statements import Statement

_PREFIX = re.compile(r"[A-Za-z]([A-Za-z0-9_.-]*[A-Za-z0-9_-])?")
_LOCAL = re.compile(r"[A-Za-z0-9_]([A-Za-z0-9_.-]*[A-Za-z0-9_-])?")
_FIRST = {terms.TYPE: 0, terms.LABEL: 1}
_COMMENT_COLUMN = 64


class _Names:
    """Shortens terms, and remembers the prefixes that it has used."""

    def __init__(self, prefixes: dict[str, str]) -> None:
        usable = [item for item in prefixes.items() if _PREFIX.fullmatch(item[0]) and ":" in item[1]]
        self._prefixes = sorted(usable, key=lambda item: -len(item[1]))
        self.used: dict[str, str] = {}

    def short(self, term: str) -> str:
        if term[0] == '"':
            text, mark, datatype = term.rpartition('"^^')
            return text + mark + self.short(datatype) if term[-1] == ">" else term
        for prefix, namespace in self._prefixes:
            if term.startswith(namespace, 1) and _LOCAL.fullmatch(local := term[len(namespace) + 1 : -1]):
                self.used[prefix] = namespace
                return f"{prefix}:{local}"
        return term


def turtle(statements: Sequence[Statement], prefixes: dict[str, str], explained: bool) -> str:
    names, blocks = _Names(prefixes), []
    for subject, group in groupby(statements, key=lambda statement: statement.subject):
        ordered = sorted(group, key=lambda statement: _FIRST.get(statement.predicate, len(_FIRST)))
        lines = [names.short(subject)]
        for number, statement in enumerate(ordered, 1):
            predicate = "a" if statement.predicate == terms.TYPE else names.short(statement.predicate)
            line = f"    {predicate} {names.short(statement.value)} {'.' if number == len(ordered) else ';'}"
            lines.append(f"{line:{_COMMENT_COLUMN}}  # {_origin(statement)}" if explained else line)
        blocks.append("\n".join(lines) + "\n")
    head = "".join(f"@prefix {prefix}: <{namespace}> .\n" for prefix, namespace in sorted(names.used.items()))
    return "\n".join(filter(None, (head, *blocks)))


def _origin(statement: Statement) -> str:
    if not statement.sources:
        return "added by linking"
    first, *others = statement.sources
    words = f"{first.file}:{first.line}, {first.rule}" + (f", and {len(others)} more" if others else "")
    return printable(words)
