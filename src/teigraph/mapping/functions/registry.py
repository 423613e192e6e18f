"""How a Python function becomes one that rules can call."""

import inspect
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from teigraph.mapping.values import Result


class Function(NamedTuple):
    call: Callable[..., Result]
    """Takes the run, the context node, and the rule's arguments."""
    arity: tuple[int, int]


FUNCTIONS: dict[str, Function] = {}
_Callable = TypeVar("_Callable", bound=Callable[..., Result])


def function(call: _Callable) -> _Callable:
    parameters = list(inspect.signature(call).parameters.values())[2:]
    fixed = [parameter for parameter in parameters if parameter.kind is not parameter.VAR_POSITIONAL]
    least = sum(parameter.default is parameter.empty for parameter in fixed)
    most = len(fixed) if len(fixed) == len(parameters) else 99
    FUNCTIONS[call.__name__.replace("_", "-")] = Function(call, (least, most))
    return call
