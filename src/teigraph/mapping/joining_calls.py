"""Compiles concat(), join() and mint() in a project's own rules, so that their parts can be checked.

Each gives the same string as it does in a bundled rule. joining.py has the checks.
"""

from collections.abc import Callable

from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.functions.strings import constant, texts
from teigraph.mapping.joining import Joined, Part, check_keys, joined, reworded
from teigraph.mapping.run import Run
from teigraph.mapping.tokens import whole_call
from teigraph.mapping.values import Expression, Result, Variables, items
from teigraph.reading.parsing import Element
from teigraph.system.located import Located

Tokens = list[str]
_REWORDING = ("lower", "replace", "translate", "normalize-space", "string")


class JoiningCompiler:
    """For one XPath. `plain` compiles a piece of it without regard to the call at its top."""

    def __init__(
        self,
        run: Run,
        place: Located,
        compile: Callable[[Tokens], Expression],
        plain: Callable[[Tokens], Expression],
    ) -> None:
        self._run, self._place, self._compile, self._plain = run, place, compile, plain

    def compile(self, tokens: Tokens) -> Expression | None:
        """None if the XPath joins nothing."""
        name, arguments = whole_call(tokens)
        if name == "concat":
            return self._concat(arguments)
        if name == "join":
            return self._join(arguments)
        if name == "mint":
            return self._mint(arguments)
        if name in _REWORDING and arguments and _may_be_joined(arguments[0]):
            return self._rewording(tokens, arguments[0])
        return None

    def _concat(self, arguments: list[Tokens]) -> Expression:
        pieces = [
            (a, self._compile(a) if _may_be_joined(a) else None, self._plain(["string", "(", *a, ")"]))
            for a in arguments
        ]

        def concat(node: Element, variables: Variables) -> Result:
            text, parts = "", []
            for tokens, inner, as_string in pieces:
                value = inner(node, variables) if inner else None
                piece = value if isinstance(value, Joined) else str(as_string(node, variables))
                text += piece
                parts += _parts(piece, tokens)
            return joined(text, parts, self._place)

        return concat

    def _join(self, arguments: list[Tokens]) -> Expression:
        run, (separator, *values) = self._run, map(self._compile, arguments)

        def join(node: Element, variables: Variables) -> Result:
            between = constant(separator(node, variables))
            results = [value(node, variables) for value in values]
            found = [texts(run, result) for result in results]
            # To leave out what is missing is what join() is for, as long as something tells things apart.
            told_apart = any(
                some and _source(a) and a != ["$base"] for some, a in zip(found, arguments[1:], strict=True)
            )
            parts: list[Part] = []
            for tokens, result, some in zip(arguments[1:], results, found, strict=True):
                if not some and not _is_optional(tokens):
                    parts.append(Part("", _source(tokens), told_apart))
                for text in [result] if some and isinstance(result, Joined) else some:
                    parts += [Part(between)] if any(part.text for part in parts) else []
                    parts += _parts(text, tokens)
            if between.isspace():
                parts = [part for part in parts if part.text or part.source not in map(_source, arguments)]
            return joined(between.join(text for some in found for text in some), parts, self._place)

        return join

    def _mint(self, arguments: list[Tokens]) -> Expression:
        run, values = self._run, [self._compile(argument) for argument in arguments]

        def mint(node: Element, variables: Variables) -> Result:
            results = [value(node, variables) for value in values]
            minted = FUNCTIONS["mint"].call(run, node, *results)
            if minted:
                keys = [
                    _parts(key if isinstance(key, Joined) else " ".join(texts(run, key)), tokens)
                    for key, tokens in zip(results[1:], arguments[1:], strict=True)
                ]
                check_keys(run, keys, node, self._place)
            return minted

        return mint

    def _rewording(self, tokens: Tokens, first: Tokens) -> Expression:
        whole, inner = self._plain(tokens), self._compile(first)

        def rewording(node: Element, variables: Variables) -> Result:
            result, before = whole(node, variables), inner(node, variables)
            return reworded(items(result)[0], before) if result and isinstance(before, Joined) else result

        return rewording


def may_join(tokens: Tokens) -> bool:
    """Whether the XPath is a call that JoiningCompiler may take on."""
    return whole_call(tokens)[0] in ("concat", "join", "mint", *_REWORDING)


def _may_be_joined(tokens: Tokens) -> bool:
    if len(tokens) == 1:
        return tokens[0][0] == "$"
    return whole_call(tokens)[0] in ("concat", "join", "either", "choose", *_REWORDING)


def _source(tokens: Tokens) -> str:
    if len(tokens) == 1 and tokens[0][0] in "'\"":
        return ""
    return "".join(f" {t} " if t in ("and", "or") else ", " if t == "," else t for t in tokens)


def _is_optional(tokens: Tokens) -> bool:
    """Whether the rule itself says that this may be empty."""
    name, arguments = whole_call(tokens)
    return name == "choose" or (name == "either" and not _source(arguments[-1]))


def _parts(text: str, tokens: Tokens) -> list[Part]:
    if isinstance(text, Joined):
        return list(text.parts)
    # A variable or a choice may hold the space with which the rule parts two pointers.
    if not _source(tokens) or (not text.strip() and (_is_optional(tokens) or (text and tokens[0][0] == "$"))):
        return [Part(text)]
    return [Part(" ".join(text.split()), _source(tokens))]
