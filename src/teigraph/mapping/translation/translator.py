"""Writes a rule's XPath as a Python expression. It takes an XPath apart just as expressions.py does."""

import re
from collections.abc import Callable
from functools import cache
from itertools import islice

from teigraph.mapping.expressions import ExpressionCompiler
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.joining_calls import may_join
from teigraph.mapping.loading import is_bundled
from teigraph.mapping.run import Run
from teigraph.mapping.tokens import alternatives, path_start, whole_call
from teigraph.mapping.translation import axes, conversions
from teigraph.mapping.translation.code import IN_ORDER, LISTS, Code, Context, Kind, Scope
from teigraph.mapping.translation.operators import OperatorWriter
from teigraph.mapping.translation.program import Program
from teigraph.mapping.translation.syntax import UntranslatableError, parse
from teigraph.mapping.values import NOTHING, is_filled
from teigraph.system.located import Located

# The helpers that may raise UnusualError.
_MAY_GIVE_UP = re.compile(r"\b(elements|union|bound|returned|string_of|no_number|(un)?equal)\(|'node\(\)'")
_START = "_"


def helpers(run: Run) -> dict[str, object]:
    """The names that translated XPaths use."""
    moves = axes.Axes(run)
    functions = (
        *(axes.attribute, axes.attributes_of, axes.text_nodes, islice, is_filled),
        *(moves.children_of, moves.parent, moves.ancestors, moves.ancestors_or_self, moves.siblings),
        *(moves.count_preceding, moves.elements, moves.ordered, moves.union, moves.bound, moves.returned),
        *(conversions.string_value, conversions.string_of, conversions.normalized, conversions.has_words),
        *(conversions.no_number, conversions.equal, conversions.unequal, conversions.UnusualError),
    )
    return {function.__name__: function for function in functions} | {
        "run": run,
        "children": run.index.children,
        "NOTHING": NOTHING,
    }


class Translator:
    def __init__(self, program: Program, expressions: ExpressionCompiler, tracks_coverage: bool) -> None:
        self._program, self._expressions, self._tracks_coverage = program, expressions, tracks_coverage
        self._function = cache(lambda name: program.constant(FUNCTIONS[name].call, name))
        self._per_file = cache(lambda name: program.constant(expressions.per_file[name], name))
        self.constants: dict[str, Code] = {}
        """Those of the mapping's `variables` that are a mere string."""

    def value(self, source: Located, scope: Scope) -> Code:
        """Raises UsageError if the XPath is wrong."""
        return self._checked(source, scope, False)

    def test(self, source: Located, scope: Scope) -> str:
        return self._checked(source, scope, True).text

    def variable(self, name: str, scope: Scope) -> Code:
        known = scope.variables.get(name) or self.constants.get(name)
        return known or Code(f"{self._per_file(name)}({scope.node})")

    def _checked(self, source: Located, scope: Scope, as_test: bool) -> Code:
        tokens = self._expressions.checked(source, scope.variables)
        if self._tracks_coverage:
            return self._untranslated(tokens, source, scope)
        return self._write(tokens, source, scope, as_test)

    def _write(self, tokens: list[str], source: Located, scope: Scope, as_test: bool = False) -> Code:
        """With `as_test`, only the truth of the value is right."""
        if len(tokens) == 1 and tokens[0][0] == "$":
            return self.variable(tokens[0][1:], scope)
        if len(tokens) == 2 and tokens[0] == "@" and "*" not in tokens[1] and not as_test:
            value, key = self._program.name("value"), self._expressions.qualified(tokens[1])
            return Code(
                f"(NOTHING if ({value} := {scope.node}.get({key!r})) is None else [{value}])", Kind.LIST
            )
        if not is_bundled(source.file) and may_join(tokens):
            return self._untranslated(tokens, source, scope)
        if not any(token[0] == "$" or token in FUNCTIONS for token in tokens):
            return self._whole(tokens, 0, source, scope, as_test)
        operator, operands = alternatives(tokens)
        if operator:
            test = f" {operator} ".join(self._write(part, source, scope, True).text for part in operands)
            return Code(f"({test})" if as_test else f"bool({test})", Kind.BOOLEAN)
        name, arguments = whole_call(tokens)
        if name in FUNCTIONS or name == "not":
            return self._call(
                name, arguments, lambda part, test: self._write(part, source, scope, test), scope
            )
        return self._whole(tokens, path_start(tokens, FUNCTIONS), source, scope, as_test)

    def _call(
        self, name: str, arguments: list[list[str]], write: Callable[[list[str], bool], Code], scope: Scope
    ) -> Code:
        if name == "not":
            return Code(f"(not {write(arguments[0], True).text})", Kind.BOOLEAN)
        if name == "choose":
            then, otherwise = (write(part, False).text for part in [*arguments, ["''"]][1:3])
            return Code(f"({then} if {write(arguments[0], True).text} else {otherwise})")
        codes = [write(argument, False) for argument in arguments]
        if name != "either":
            return self._our_function(name, scope.node, [code.text for code in codes])
        value = self._program.name("value")
        cases = "".join(f"{value} if ({value} := {code.text}) and is_filled({value}) else " for code in codes)
        kinds = {code.kind for code in codes}
        kind = Kind.ELEMENTS if kinds.issubset(IN_ORDER) else Kind.LIST if kinds.issubset(LISTS) else Kind.ANY
        return Code(f"({cases}NOTHING)", kind)

    def _our_function(self, name: str, node: str, arguments: list[str]) -> Code:
        return Code(f"{self._function(name)}({', '.join(['run', node, *arguments])})")

    def _whole(self, tokens: list[str], start: int, source: Located, scope: Scope, as_test: bool) -> Code:
        """What libxml2 would get in one piece. The first `start` tokens are a variable or call before a path."""
        rest = [f"${_START}", *tokens[start:]] if start else tokens
        # How libxml2 converts and fails is part of what a project's own XPath means.
        if not is_bundled(source.file) and any(t[0] == "$" or t in FUNCTIONS for t in tokens[start:]):
            return self._untranslated(tokens, source, scope)
        inner = scope.with_variables({_START: self._write(tokens[:start], source, scope)}) if start else scope
        writer = OperatorWriter(self._program, lambda name: self.variable(name, inner), self._our_function)
        try:
            syntax, at = parse(rest, self._expressions.qualified), Context(scope.node)
            code = Code(writer.test(syntax, at)) if as_test else writer.result(syntax, at)
        except UntranslatableError:
            return self._untranslated(tokens, source, scope)
        if not _MAY_GIVE_UP.search(code.text):
            return code
        fallback = self._untranslated(tokens, source, scope).text
        lines = [f"try: return {code.text}", f"except UnusualError: return {fallback}"]
        return Code(self._program.block("xpath", scope, lines))

    def _untranslated(self, tokens: list[str], source: Located, scope: Scope) -> Code:
        used = {name: code.text for name, code in scope.variables.items() if f"${name}" in tokens}
        compiled = cache(lambda: self._expressions.compile(tokens, source, used))
        name = self._program.constant(lambda node, variables: compiled()(node, variables), "untranslated")
        variables = ", ".join(f"{str(variable)!r}: {text}" for variable, text in used.items())
        return Code(f"{name}({scope.node}, {{{variables}}})")
