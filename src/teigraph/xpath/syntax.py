"""The parser of XPath 1.0."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.system.located import Located


@dataclass(frozen=True)
class Constant:
    value: str | int | float


@dataclass(frozen=True)
class Variable:
    name: str


@dataclass(frozen=True)
class Call:
    name: str
    arguments: tuple["Syntax", ...] = ()
    written: tuple[str, ...] = field(default=(), compare=False)
    """The arguments as they stand in the rule, for messages."""


@dataclass(frozen=True)
class Operation:
    operator: str
    operands: tuple["Syntax", ...]


@dataclass(frozen=True)
class Step:
    axis: str
    names: tuple[str, ...]
    """As lxml writes them, or `*`, or a test such as `text()`. `self::a or self::b` is one step with two names."""
    predicates: tuple["Syntax", ...] = ()


@dataclass(frozen=True)
class Path:
    start: "Syntax | None"
    """None for the context node."""
    predicates: tuple["Syntax", ...] = ()
    """Those of the start."""
    steps: tuple[Step, ...] = ()


Syntax = Constant | Variable | Call | Operation | Path
CONTEXT, DOCUMENT = Path(None), Call("/")
ANY_DEPTH = Step("descendant-or-self", ("node()",))
SHORTHANDS = {"is": "self", "within": "ancestor"}
"""Calls that stand for steps on this axis: is('a b') is `self::a or self::b`."""

_NAME = r"[^\W\d][\w.\-\u00b7\u0300-\u036f]*"
_NUMBER = r"[0-9]+\.?[0-9]*|\.[0-9]+"
_TOKEN = re.compile(rf""""[^"]*"|'[^']*'|\$?{_NAME}(?::(?:{_NAME}|\*))?|{_NUMBER}|::|//|\.\.|[!<>]=|\S""")
_IS_NAME, _IS_NUMBER = re.compile(_NAME).match, re.compile(_NUMBER).match
_IS_QUALIFIED = re.compile(f"{_NAME}(:{_NAME})?").fullmatch
_BINDING = {"or": 1, "and": 2, "=": 3, "!=": 3, "<": 4, "<=": 4, ">": 4, ">=": 4, "+": 5, "-": 5}
_BINDING |= {"*": 6, "div": 6, "mod": 6, "|": 8}
_NODE_TESTS = ("text", "node", "comment", "processing-instruction")
_AXES = (
    *("child", "descendant", "descendant-or-self", "parent", "ancestor", "ancestor-or-self", "self"),
    *("following", "following-sibling", "preceding", "preceding-sibling", "attribute", "namespace"),
)
_MAX_DEPTH = 40


def parse(source: Located, namespaces: Mapping[str, str]) -> Syntax:
    """Raises UsageError."""
    parser = _Parser(source, namespaces)
    syntax = parser.operation()
    parser.expect("")
    return syntax


def only_step(syntax: Syntax) -> Step | None:
    """The step, if the XPath is one step from the context node."""
    is_one = isinstance(syntax, Path) and syntax.start is None and len(syntax.steps) == 1
    return syntax.steps[0] if isinstance(syntax, Path) and is_one else None


def names_on(axis: str, syntax: Syntax) -> tuple[str, ...]:
    """The names, if the XPath only asks for these on this axis."""
    step = only_step(syntax)
    if step and step.axis == axis and not step.predicates and not step.names[0].endswith(("*", ")")):
        return step.names
    return ()


def parts_of(syntax: Syntax | Step, with_predicates: bool = True) -> Iterator[Syntax | Step]:
    """The XPath and all that is in it."""
    yield syntax
    inner: tuple[Syntax | Step, ...] = ()
    match syntax:
        case Call(_, inner) | Operation(_, inner):
            pass
        case Path(start, predicates, steps):
            inner = (*([start] if start else ()), *(predicates if with_predicates else ()), *steps)
        case Step(_, _, predicates) if with_predicates:
            inner = predicates
    for part in inner:
        yield from parts_of(part, with_predicates)


class _Parser:
    def __init__(self, source: Located, namespaces: Mapping[str, str]) -> None:
        self._source, self._namespaces = source, namespaces
        found = list(_TOKEN.finditer(source))
        self._tokens = [*(token[0] for token in found), "", ""]
        self._starts = [*(token.start() for token in found), len(source)]
        self._at = self._depth = 0

    def _ahead(self, count: int = 0) -> str:
        return self._tokens[self._at + count]

    def _next(self) -> str:
        self._at += 1
        return self._tokens[self._at - 1]

    def _takes(self, token: str) -> bool:
        self._at += (found := self._ahead() == token)
        return found

    def expect(self, token: str) -> None:
        if not self._takes(token):
            raise self._invalid()

    def _invalid(self) -> UsageError:
        rest = " ".join(self._source[self._starts[self._at] :].split())
        remedy = f"Check its brackets and quotes {f'at or before {rest[:20]!r}' if rest else 'at its end'}."
        if "{" in self._tokens:
            remedy = "There are no {…} templates here. Join the parts, as in concat($base, 'play/', @xml:id)."
        return self._source.error(f"'{self._source}' is not valid XPath 1.0. {remedy}")

    def operation(self, loosest: int = 1) -> Syntax:
        self._depth += 1
        if self._depth > _MAX_DEPTH:
            raise self._source.error(
                f"an XPath nests over {_MAX_DEPTH} deep. Give its parts names under `let`."
            )
        left = Operation("*", (Constant(-1.0), self.operation(7))) if self._takes("-") else self._path()
        while (binding := _BINDING.get(self._ahead(), 0)) >= loosest:
            left = _combined(self._next(), left, self.operation(binding + 1))
        self._depth -= 1
        return left

    def _path(self) -> Syntax:
        if self._ahead() == "/" and not (_IS_NAME(self._ahead(1)) or self._ahead(1) in ("*", "@", ".", "..")):
            self._next()
            return Path(
                DOCUMENT, (), (Step("child", ("*",)),)
            )  # To a rule, the root element is the document.
        start = DOCUMENT if self._ahead() in ("/", "//") else self._primary()
        predicates = () if start is None else self._predicates()
        steps = self._step() if start is None else []
        while self._ahead() in ("/", "//"):
            steps += [ANY_DEPTH] if self._next() == "//" else []
            steps += self._step()
        return Path(start, predicates, tuple(steps)) if start is None or predicates or steps else start

    def _primary(self) -> Syntax | None:
        token = self._ahead()
        if token[1:] and token[0] in "'\"$":
            return Variable(self._next()[1:]) if token[0] == "$" else Constant(self._next()[1:-1])
        if _IS_NUMBER(token):
            return Constant(int(self._next()) if token.isdigit() and len(token) < 16 else float(self._next()))
        if self._takes("("):
            inner = self.operation()
            self.expect(")")
            return inner
        if self._ahead(1) != "(" or token in _NODE_TESTS or not _IS_NAME(token):
            return None
        self._at += 2
        arguments: list[Syntax] = []
        written = []
        while not self._takes(")"):
            if arguments:
                self.expect(",")
            start = self._starts[self._at]
            arguments.append(self.operation())
            written.append(" ".join(self._source[start : self._starts[self._at]].split()))
        call = Call(token.removeprefix("tei:"), tuple(arguments), tuple(written))
        return self._shorthand(call) if call.name in SHORTHANDS else call

    def _shorthand(self, call: Call) -> Syntax:
        match call.arguments:
            case (Constant(str(listed)),) if listed.split() and all(map(_IS_QUALIFIED, listed.split())):
                step = Step(SHORTHANDS[call.name], tuple(map(self._qualified, listed.split())))
                return Operation("or", (Path(None, (), (step,)),))
        raise self._source.error(
            f"{call.name}() takes names of elements in quotes, as in {call.name}('note bibl')."
        )

    def _qualified(self, name: str) -> str:
        prefix, colon, local = name.removeprefix("tei:").partition(":")
        if colon and prefix not in self._namespaces:
            raise self._source.error(
                f"unknown prefix '{prefix}'. Declare its namespace under `prefixes` in a mapping, or with `prefix` "
                f"in an entry of `normalise`. {nearest_name(prefix, self._namespaces)}"
            )
        return f"{{{self._namespaces[prefix]}}}{local}" if colon else prefix

    def _step(self) -> list[Step]:
        if self._takes("."):
            return []
        if self._takes(".."):
            return [Step("parent", ("node()",))]
        axis = "attribute" if self._takes("@") else "child"
        if axis == "child" and self._ahead(1) == "::" and self._ahead() in _AXES:
            axis = self._next()
            self._next()
        if self._ahead() != "*" and not _IS_NAME(self._ahead()):
            raise self._invalid()
        name = self._next()
        if name in _NODE_TESTS and self._takes("("):
            self._at += name == "processing-instruction" and self._ahead().startswith(("'", '"'))
            self.expect(")")
            name += "()"
        return [Step(axis, (self._qualified(name),), self._predicates())]

    def _predicates(self) -> tuple[Syntax, ...]:
        predicates = []
        while self._takes("["):
            predicates.append(self.operation())
            self.expect("]")
        return tuple(predicates)


def _combined(operator: str, left: Syntax, right: Syntax) -> Syntax:
    is_list = isinstance(left, Operation) and left.operator == operator and operator in ("or", "and", "|")
    *before, last = left.operands if isinstance(left, Operation) and is_list else (left,)
    for axis in ("self", "ancestor") if operator == "or" else ():
        if (some := names_on(axis, last)) and (more := names_on(axis, right)):
            return Operation(operator, (*before, Path(None, (), (Step(axis, some + more),))))
    return Operation(operator, (*before, last, right))
