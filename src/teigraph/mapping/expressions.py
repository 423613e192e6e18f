"""Checks an XPath, and evaluates it with libxml2. This defines its meaning; translation/ is the quick way."""

import re
from collections.abc import Callable, Collection
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import Any

from lxml import etree

from teigraph.diagnostics.errors import nearest_name
from teigraph.mapping import nodesets
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.joining_calls import JoiningCompiler
from teigraph.mapping.loading import is_bundled
from teigraph.mapping.model import INHERITED, misplaced
from teigraph.mapping.run import Run
from teigraph.mapping.sealing import LeftElementError
from teigraph.mapping.tokens import (
    OPERATORS,
    PLAIN_NAME,
    TOKEN,
    alternatives,
    call_arguments,
    outermost,
    path_start,
    upward_reach,
    whole_call,
)
from teigraph.mapping.values import NAN, Expression, Result, Variables, holds, is_filled, items, owner
from teigraph.reading.parsing import MEI, Element
from teigraph.system.located import Located

_ANY = 99
_XPATH_ARITY = {
    **dict.fromkeys(("last", "position", "true", "false", "text", "node", "comment"), (0, 0)),
    **dict.fromkeys(("local-name", "name", "namespace-uri", "string", "string-length"), (0, 1)),
    **dict.fromkeys(("normalize-space", "number", "processing-instruction"), (0, 1)),
    **dict.fromkeys(("count", "boolean", "not", "lang", "sum", "floor", "ceiling", "round"), (1, 1)),
    **dict.fromkeys(("starts-with", "contains", "substring-before", "substring-after"), (2, 2)),
    **{"concat": (2, _ANY), "substring": (2, 3), "translate": (3, 3)},
}
_XML = "http://www.w3.org/XML/1998/namespace"


class ExpressionCompiler:
    def __init__(self, run: Run, prefixes: dict[str, str], tables: dict[str, dict[str, str]]) -> None:
        self._run = run
        self._namespaces = prefixes | {"mei": MEI, "xml": _XML}
        self._tables = tables
        self._arities = _XPATH_ARITY | {name: function.arity for name, function in FUNCTIONS.items()}
        self.per_file: dict[str, Callable[[Element], Result]] = {}
        """The mapping's `variables`, by name."""

    def checked(self, source: Located, names: Collection[str]) -> list[str]:
        """Its tokens. `names` are the local variables in scope."""
        if source == INHERITED:
            raise misplaced(source)
        tokens = [token.removeprefix("tei:") for token in TOKEN.findall(source)]
        self._check(tokens, source, names)
        return tokens

    def compile(self, tokens: list[str], source: Located, names: Collection[str]) -> Expression:
        """`tokens` are those of `source`, or of a part of it."""
        expression = self._compile(tokens, source, names)
        return self._tracked(expression, tokens) if self._run.tracks_coverage else expression

    def _check(self, tokens: list[str], source: Located, names: Collection[str]) -> None:
        if not _is_xpath(" ".join(tokens)):
            remedy = (
                "There are no {…} templates here. Join the parts, as in concat($base, 'play/', @xml:id)."
                if any(token[0] == "{" for token in tokens)
                else "Check its brackets and quotes."
            )
            raise source.error(f"'{source}' is not valid XPath 1.0. {remedy}")
        for index, token in enumerate(tokens):
            if token[0] == "$" and token[1:] not in names and token[1:] not in self.per_file:
                valid = [f"${name}" for name in (*names, *self.per_file)]
                raise source.error(f"unknown variable '{token}'. {nearest_name(token, valid)}")
            if not PLAIN_NAME.match(token) or token in OPERATORS:
                continue
            if tokens[index + 1 : index + 2] == ["("]:
                self._check_call(token, call_arguments(tokens, index + 1)[0], source)
            elif ":" in token and (prefix := token.partition(":")[0]) not in self._namespaces:
                raise source.error(f"unknown prefix '{prefix}'. {nearest_name(prefix, self._namespaces)}")

    def _check_call(self, name: str, arguments: list[list[str]], source: Located) -> None:
        arities = self._arities
        if name not in arities:
            raise source.error(f"unknown function '{name}'. {nearest_name(name, arities)}")
        least, most = arities[name]
        if not least <= len(arguments) <= most:
            wanted = least if least == most else f"{least} or more" if most >= _ANY else f"{least} to {most}"
            raise source.error(f"{name}() takes {wanted} arguments, not {len(arguments)}.")
        constants = [a[0][1:-1] if len(a) == 1 and a[0][0] in "'\"" else None for a in arguments]
        if name == "lookup" and constants[0] is not None and constants[0] not in self._tables:
            raise source.error(f"unknown table '{constants[0]}'. {nearest_name(constants[0], self._tables)}")
        if name in ("replace", "matches") and constants[1] is not None:
            try:
                re.compile(constants[1])
            except re.error as error:
                raise source.error(f"'{constants[1]}' is no regular expression: {error}.") from None

    def _compile(self, tokens: list[str], source: Located, names: Collection[str]) -> Expression:
        if is_bundled(source.file):
            return self._plain(tokens, source, names)
        joining = JoiningCompiler(
            self._run,
            source,
            lambda piece: self._compile(piece, source, names),
            lambda piece: self._plain(piece, source, names),
        )
        expression = joining.compile(tokens) or self._plain(tokens, source, names)
        # The result of target(sp/@who) no longer shows whose attribute was read, but its argument does.
        return (
            self._tracked(expression, tokens) if self._run.tracks_coverage and "@" in tokens else expression
        )

    def _plain(self, tokens: list[str], source: Located, names: Collection[str]) -> Expression:
        first = tokens[0]
        if tokens == ["."]:
            return lambda node, _: [node]
        if len(tokens) == 1 and first[0] in "'\"":
            constant = first[1:-1]
            return lambda node, _: constant
        if len(tokens) == 1 and first[0] == "$":
            return self._variable(first[1:], names)
        if len(tokens) == 2 and first == "@" and "*" not in tokens[1]:
            key = self.qualified(tokens[1])
            return lambda node, _: [] if (value := node.get(key)) is None else [value]
        if len(tokens) == 1 and PLAIN_NAME.fullmatch(first):
            children = self._xpath(tokens, source, names)
            return lambda node, variables: children(node, variables) if len(node) else []
        # libxml2 is slow to call back, so what surrounds our functions and variables is done here.
        if any(token[0] == "$" or token in FUNCTIONS for token in tokens):
            return self._composite(tokens, source, names) or self._xpath(tokens, source, names)
        return self._xpath(tokens, source, names)

    def _composite(self, tokens: list[str], source: Located, names: Collection[str]) -> Expression | None:
        operator, operands = alternatives(tokens)
        if operator:
            parts = [self._compile(operand, source, names) for operand in operands]
            combine = any if operator == "or" else all
            return lambda node, variables: combine(holds(part(node, variables)) for part in parts)
        name, arguments = whole_call(tokens)
        if name in FUNCTIONS or name == "not":
            return self._call(name, [self._compile(argument, source, names) for argument in arguments])
        if start := path_start(tokens, FUNCTIONS):
            return self._path(self._compile(tokens[:start], source, names), tokens[start:], source, names)
        return None

    def _path(
        self, start: Expression, tokens: list[str], source: Located, names: Collection[str]
    ) -> Expression:
        """Predicates and steps after a variable or a call."""
        rest = self._xpath(["$_", *tokens], source, {*names, "_"})
        predicates = []
        while tokens[:1] == ["["]:
            end = outermost(tokens)[0]
            predicates.append((tokens[1:end], self._compile(tokens[1:end], source, names)))
            tokens = tokens[end + 1 :]
        step, run = self._compile([".", *tokens], source, names), self._run

        def across_files(found: list[Element], variables: Variables) -> Result:
            for written, predicate in predicates:
                if written == ["last", "(", ")"]:
                    found = found[-1:]
                elif len(written) == 1 and written[0].isdigit():
                    found = found[int(written[0]) - 1 : int(written[0])]
                else:
                    found = [element for element in found if holds(predicate(element, variables))]
            return [item for element in found for item in items(step(element, variables))]

        def path(node: Element, variables: Variables) -> Result:
            found = start(node, variables)
            if not found:
                return []
            if isinstance(found, list) and not isinstance(found[0], str):
                # One element is simply the context of the steps that follow.
                if len(found) == 1 and not predicates and run.is_plain():
                    return step(found[0], variables)
                # lxml would hand back loose copies of another file's elements.
                if run.resolver.has_opened_others:
                    home = run.resolver.document_of(node)
                    if any(run.resolver.document_of(element) is not home for element in found):
                        return across_files(found, variables)
            return rest(node, {**variables, "_": found})

        return path

    def qualified(self, name: str) -> str:
        prefix, colon, local = name.partition(":")
        return f"{{{self._namespaces[prefix]}}}{local}" if colon else name

    def _variable(self, name: str, names: Collection[str]) -> Expression:
        if name in names:
            return lambda node, variables: variables.get(name, [])
        per_file = self.per_file
        return lambda node, _: per_file[name](node)

    def _call(self, name: str, arguments: list[Expression]) -> Expression:
        if name == "not":
            return lambda node, variables: not holds(arguments[0](node, variables))
        if name == "either":

            def either(node: Element, variables: Variables) -> Result:
                for argument in arguments:
                    if is_filled(result := argument(node, variables)):
                        return result
                return []

            return either
        if name == "choose":
            condition, then = arguments[:2]
            otherwise: Expression = arguments[2] if arguments[2:] else lambda node, _: ""
            return lambda node, v: then(node, v) if holds(condition(node, v)) else otherwise(node, v)
        function, state = FUNCTIONS[name], self._run
        call = function.call
        if len(arguments) == 1:
            only = arguments[0]
            return lambda node, variables: call(state, node, only(node, variables))
        if len(arguments) == 2:
            first, second = arguments
            return lambda node, variables: call(state, node, first(node, variables), second(node, variables))
        return lambda node, variables: call(
            state, node, *[argument(node, variables) for argument in arguments]
        )

    def _extension(self, name: str) -> Callable[..., Result]:
        function, state = FUNCTIONS[name], self._run

        def extension(context: Any, *arguments: Result) -> Result:
            node = context.context_node
            result = function.call(state, node, *arguments)
            # libxml2 wants node-sets in one document, or strings that it can wrap.
            if isinstance(result, list) and len(result) == 1 and isinstance(result[0], str):
                return str(result[0])
            return result

        return extension

    def _xpath(self, tokens: list[str], source: Located, names: Collection[str]) -> Expression:
        called = {token for token, after in pairwise(tokens) if after == "("}
        prefixes = {token.partition(":")[0] for token in tokens if ":" in token} - {"xml"}
        namespaces = {prefix: self._namespaces[prefix] for prefix in prefixes & self._namespaces.keys()}
        extensions = {(None, name): self._extension(name) for name in called & FUNCTIONS.keys()}
        xpath = etree.XPath(
            " ".join(tokens), namespaces=namespaces, extensions=extensions or None, regexp=False
        )

        lenient: etree.XPath | None = None

        used = [(token[1:], self._variable(token[1:], names)) for token in set(tokens) if token[0] == "$"]

        run, reach, shown = self._run, upward_reach(tokens), " ".join(source.split())

        def retry(node: Element, values: Variables) -> Result:
            nonlocal lenient
            bound = {name: _for_libxml(value) for name, value in values.items()}
            # A function that finds nothing may give '' where a path needs no elements.
            emptied = {name: value or [] for name, value in bound.items()}
            with suppress(etree.XPathEvalError):
                return xpath(node, **emptied)  # type: ignore[no-any-return]
            lists: dict[str, Any] = {name + nodesets.LISTED: nodesets.listed(v) for name, v in values.items()}
            lenient = lenient or etree.XPath(
                " ".join(nodesets.with_nodes(tokens, FUNCTIONS)),
                namespaces=namespaces,
                extensions=extensions | nodesets.EXTENSIONS,
                regexp=False,
            )
            return lenient(node, **bound, **lists)  # type: ignore[no-any-return]

        def evaluate(node: Element, variables: Variables) -> Result:
            if reach and run.sealed_in is not None and (reach > 1 or node is run.sealed_in):
                raise LeftElementError
            try:
                try:
                    if not used:
                        return xpath(node)  # type: ignore[no-any-return]
                    return xpath(node, **{name: _for_libxml(value(node, variables)) for name, value in used})  # type: ignore[no-any-return]
                except etree.XPathEvalError:
                    return retry(node, {name: value(node, variables) for name, value in used})
            except (etree.XPathError, AssertionError, re.error) as error:
                remedy = (
                    "A step such as /.. needs elements on its left, but a variable or a function keeps only "
                    "the values of attributes. Let it hold the elements, and write $name/@attribute."
                )
                raise source.error(f"'{shown}' failed: {error}. {remedy}") from None

        def with_false_nan(node: Element, variables: Variables) -> Result:
            result = evaluate(node, variables)
            return NAN if isinstance(result, float) and result != result else result

        return with_false_nan

    def _tracked(self, expression: Expression, tokens: list[str]) -> Expression:
        attributes = [name.rpartition(":")[2] for at, name in pairwise(tokens) if at == "@"]

        def tracked(node: Element, variables: Variables) -> Result:
            result = expression(node, variables)
            if self._run.coverage:
                for item in (node, *items(result)):
                    self._run.coverage.touch(owner(item, node), attributes)
            return result

        return tracked


@lru_cache(maxsize=1 << 12)
def _is_xpath(text: str) -> bool:
    try:
        etree.XPath(text or "?", regexp=False)
    except etree.XPathSyntaxError:
        return False
    return True


def _for_libxml(value: Result) -> Any:
    """Inside an XPath, a variable that holds several strings is one space-separated list."""
    if isinstance(value, list) and value and isinstance(value[0], str):
        return " ".join(item for item in value if isinstance(item, str))
    return value
