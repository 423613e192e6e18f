"""How a Python function becomes one that rules can call."""

import inspect
from collections.abc import Callable
from typing import NamedTuple, TypeVar

from teigraph.mapping.run import Run
from teigraph.mapping.sealing import LeftElementError
from teigraph.mapping.values import Result
from teigraph.reading.parsing import Element
from teigraph.xpath.core import ANY_NUMBER


class Function(NamedTuple):
    call: Callable[..., Result]
    """Takes the run, the context node, and the rule's arguments."""
    arity: tuple[int, int]


FUNCTIONS: dict[str, Function] = {}
_Callable = TypeVar("_Callable", bound=Callable[..., Result])


def _register(declared: Callable[..., Result], call: Callable[..., Result]) -> None:
    parameters = list(inspect.signature(declared).parameters.values())[2:]
    fixed = [parameter for parameter in parameters if parameter.kind is not parameter.VAR_POSITIONAL]
    least = sum(parameter.default is parameter.empty for parameter in fixed)
    most = len(fixed) if len(fixed) == len(parameters) else ANY_NUMBER
    FUNCTIONS[declared.__name__.replace("_", "-")] = Function(call, (least, most))


def function(call: _Callable) -> _Callable:
    """It may look anywhere, so a rule that calls it is never replayed."""

    def unsealed(run: Run, node: Element, *arguments: Result) -> Result:
        if run.sealed_in is not None:
            raise LeftElementError
        return call(run, node, *arguments)

    _register(call, unsealed)
    return call


def local_function(call: _Callable) -> _Callable:
    """It walks to no parent or sibling, and reaches the rest of the file only through the run."""
    _register(call, call)
    return call
