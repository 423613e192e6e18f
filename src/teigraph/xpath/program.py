"""The Python functions that are written for one mapping, and the names that they can see."""

import re
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from itertools import count
from types import CodeType
from typing import Any

from teigraph.xpath.code import Scope

_WORD = re.compile(r"\w+")
_NO_NAME = re.compile(r"[^A-Za-z]+")


@lru_cache(maxsize=1024)
def _compiled(source: str, name: str) -> CodeType:
    """A process that builds again, as `--watch` does, writes the same functions again."""
    return compile(source, f"<{name}>", "exec")


class Program:
    """Words of a mapping enter the source only through `name`, `constant` and repr(), and so never as code."""

    def __init__(self, helpers: Mapping[str, object]) -> None:
        self._globals: dict[str, Any] = dict(helpers)
        self._numbers = count(1)
        self._waiting: list[str] = []

    def provide(self, helpers: Iterable[Any]) -> None:
        self._globals |= {helper.__name__: helper for helper in helpers}

    def name(self, hint: str) -> str:
        """One that nothing else has."""
        return f"{_NO_NAME.sub('_', hint)}_{next(self._numbers)}"

    def constant(self, value: object, hint: str) -> str:
        name = self.name(hint)
        self._globals[name] = value
        return name

    def define(self, hint: str, parameters: Iterable[str], lines: Iterable[str]) -> str:
        name = self.name(hint)
        self._waiting += [f"def {name}({', '.join(parameters)}):", *indented(lines)]
        return name

    def block(self, hint: str, scope: Scope, lines: list[str]) -> str:
        """An expression that runs these statements."""
        used = sorted(scope.names.intersection(_WORD.findall(" ".join(lines))))
        return f"{self.define(hint, used, lines)}({', '.join(used)})"

    def finish(self, name: str) -> Callable[[], Callable[..., Any]]:
        """What loads this function, with all that were defined for it. Python compiles them only then."""
        source, self._waiting = "\n".join(self._waiting), []

        def load() -> Callable[..., Any]:
            exec(_compiled(source, name), self._globals)
            function: Callable[..., Any] = self._globals[name]
            return function

        return load


def indented(lines: Iterable[str]) -> list[str]:
    return [f" {line}" for line in lines]
