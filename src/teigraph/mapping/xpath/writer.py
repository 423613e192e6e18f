"""Writes one parsed XPath as a Python expression."""

from collections.abc import Callable
from dataclasses import replace

from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.xpath.joining_calls import REWORDING, joining_call, may_be_joined
from teigraph.system.located import Located
from teigraph.xpath.code import LISTS, NODES, Code, Context, Kind
from teigraph.xpath.core import CORE
from teigraph.xpath.program import Program
from teigraph.xpath.steps import StepWriter, without_double_slashes
from teigraph.xpath.syntax import (
    CONTEXT,
    DOCUMENT,
    Call,
    Constant,
    Operation,
    Path,
    Syntax,
    Variable,
    names_on,
    only_step,
)

_ARITHMETIC = {sign: f"({{}} {sign} {{}})" for sign in "+-*"} | {
    "div": "divided({}, {})",
    "mod": "remainder({}, {})",
}


class XPathWriter:
    """`variable` gives a variable's value, and `function` the call of one of ours on an element with arguments."""

    def __init__(
        self,
        program: Program,
        source: Located,
        home: str,
        variable: Callable[[str], Code],
        function: Callable[[Call, str, list[str]], str],
    ) -> None:
        self._program, self._source, self._home = program, source, home
        self._variable, self._function = variable, function
        self._steps = StepWriter(program, self._predicate, home)

    def result(self, syntax: Syntax, at: Context) -> Code:
        """A value as a rule or one of our functions takes it."""
        # A plain string is much quicker made than a node.
        if at.node == self._home and (key := _attribute(syntax)):
            value = self._program.name("value")
            return Code(f"(NOTHING if ({value} := {at.node}.get({key!r})) is None else [{value}])", Kind.LIST)
        return self.value(syntax, at)

    def value(self, syntax: Syntax, at: Context) -> Code:
        code = self._value(syntax, at)
        return Code(f"number_of({code.text})") if code.kind is Kind.NUMBER else code

    def test(self, syntax: Syntax, at: Context) -> str:
        """Something that is true to Python where the value is true to XPath."""
        match syntax:
            case Operation("or" | "and" as operator, operands):
                return "(" + f" {operator} ".join(self.test(operand, at) for operand in operands) + ")"
            case Call("normalize-space", ()):
                return f"has_words({at.node})"
            case Variable(name) if at.joins:
                value = self._program.name("value")
                return f"(({value} := {self._variable(name).text}) and {value} != [''])"
            case Path():
                if key := _attribute(syntax):
                    return f"({at.node}.get({key!r}) is not None)"
                if at.is_element and (names := names_on("ancestor", syntax)):
                    return f"is_within({at.node}, {', '.join(map(repr, names))})"
                step = only_step(syntax)
                return (step and self._steps.is_self(step, at)) or self._path(syntax, at, True).text
        return self.value(syntax, at).text

    def _predicate(self, syntax: Syntax, at: Context) -> str:
        if not at.position or isinstance(syntax, Path):
            return self.test(syntax, at)
        return f"is_at({self.value(syntax, at).text}, {at.position})"

    def _value(self, syntax: Syntax, at: Context) -> Code:
        match syntax:
            case Constant(str(text)):
                return Code(repr(text), Kind.STRING)
            case Constant(number):
                return Code(f"({number!r})" if type(number) is int else f"float('{number}')", Kind.NUMBER)
            case Variable(name):
                code = self._variable(name)
                is_one = code.of_elements or code.kind in (Kind.STRING, Kind.BOOLEAN)
                return Code(f"as_one({code.text})") if at.joins and not is_one else code
            case Operation("or" | "and"):
                return Code(f"bool({self.test(syntax, at)})", Kind.BOOLEAN)
            case Operation("|", operands):
                parts = [self._steps.in_order(self._nodes(operand, at)) for operand in operands]
                kind = Kind.APART if all(names_on("child", operand) for operand in operands) else Kind.SORTED
                text = f"union({', '.join(part.text for part in parts)})"
                return Code(text, kind, all(part.of_elements for part in parts))
            case Operation(operator, operands) if operator in _ARITHMETIC:
                return Code(
                    _ARITHMETIC[operator].format(*(self._number(one, at) for one in operands)), Kind.NUMBER
                )
            case Operation(operator, (left, right)):
                return Code(
                    f"({self._comparison(operator, left, right, at._replace(joins=True))})", Kind.BOOLEAN
                )
            case Call():
                return self._call(syntax, at)
        assert isinstance(syntax, Path)
        return self._path(_below_the_top(syntax), at, False)

    def _string(self, syntax: Syntax, at: Context) -> str:
        if key := _attribute(syntax):
            return f"{at.node}.get({key!r}, '')"
        if syntax == CONTEXT:
            return f"string_value({at.node})"
        at = at._replace(joins=True)
        code = (
            self._core(syntax, at)
            if isinstance(syntax, Call) and syntax.name in CORE
            else self._value(syntax, at)
        )
        return code.text if code.kind is Kind.STRING else f"string_of({code.text})"

    def _number(self, syntax: Syntax, at: Context) -> str:
        code = self._value(syntax, at._replace(joins=True))
        return code.text if code.kind is Kind.NUMBER else f"number_of({code.text})"

    def _nodes(self, syntax: Syntax, at: Context) -> Code:
        if syntax == DOCUMENT:
            return Code(f"top({at.node})", Kind.APART)
        code = self._value(syntax, at._replace(joins=False))
        if code.kind in NODES:
            return code
        place = self._program.constant(self._source, "place")
        return Code(f"as_nodes({code.text}, {self._home}, {place})", Kind.UNSORTED)

    def _path(self, path: Path, at: Context, one_is_enough: bool) -> Code:
        start = (
            at if path.start is None else self._steps.filtered(self._nodes(path.start, at), path.predicates)
        )
        return self._steps.path(
            start, without_double_slashes(path.steps, path.start == DOCUMENT), one_is_enough
        )

    def _comparison(self, operator: str, first: Syntax, second: Syntax, at: Context) -> str:
        left, right = (self._compared(side, operator, at) for side in (first, second))
        kinds, written = {left.kind, right.kind}, "==" if operator == "=" else operator
        is_equality = operator in ("=", "!=")
        if kinds == {Kind.NUMBER} or (is_equality and kinds == {Kind.STRING}):
            return f"{left.text} {written} {right.text}"
        if not is_equality:
            return f"compared({left.text}, {right.text}, lambda one, other: one {operator} other)"
        if right.kind is Kind.STRING and (key := _attribute(first)):
            test = f"== {right.text}" if operator == "=" else f"not in (None, {right.text})"
            return f"{at.node}.get({key!r}) {test}"
        return f"equal({left.text}, {right.text}, {operator == '='})"

    def _compared(self, side: Syntax, operator: str, at: Context) -> Code:
        if (
            operator == "="
            and isinstance(side, Variable)
            and self._variable(side.name).kind is not Kind.STRING
        ):
            return Code(f"each_and_all({self._variable(side.name).text})")
        return self._value(side, at)

    def _call(self, call: Call, at: Context) -> Code:
        name, arguments = call.name, call.arguments
        if name == "choose":
            then, otherwise = (self.result(one, at).text for one in [*arguments, Constant("")][1:3])
            return Code(f"({then} if {self.test(arguments[0], at)} else {otherwise})")
        if name == "either":
            return self._either([self.result(argument, at) for argument in arguments])
        if name == "concat":
            site, at = self._program.constant(joining_call(call, self._source), name), at._replace(joins=True)
            pieces = (
                f"piece_of({self._value(one, at).text})" if may_be_joined(one) else self._string(one, at)
                for one in arguments
            )
            return Code(f"concatenated({site}, ({', '.join(pieces)}))", Kind.STRING)
        first, before = "", self._program.name("before")
        if name in REWORDING and arguments and may_be_joined(arguments[0]):
            first = (
                f"({before} := {self.value(arguments[0], at._replace(joins=at.joins or name in CORE)).text})"
            )
        if name in FUNCTIONS:
            at = at._replace(joins=at.joins and name != "join")
            given = [
                first if first and not n else self.result(one, at).text for n, one in enumerate(arguments)
            ]
            code = Code(self._function(call, self._element(at), given))
        else:
            code = self._core(call, at, first and f"string_of({first})")
        return code._replace(text=f"reworded({code.text}, {before})") if first else code

    def _either(self, codes: list[Code]) -> Code:
        value = self._program.name("value")
        cases = "".join(f"{value} if ({value} := {code.text}) and is_filled({value}) else " for code in codes)
        kinds = {code.kind for code in codes}
        kind = Kind.SORTED if kinds.issubset(NODES) else Kind.LIST if kinds.issubset(LISTS) else Kind.ANY
        return Code(f"({cases}NOTHING)", kind, all(code.of_elements for code in codes))

    def _core(self, call: Call, at: Context, first: str = "") -> Code:
        """One of XPath's own functions. `first` is its first argument, if that is written already."""
        form, kind, parameters = CORE[call.name]
        match call:
            case Call("position" | "last") if not at.position:
                raise self._source.error(
                    f"{call.name}() belongs in a predicate. Under a `select`, use $position."
                )
            case Call("local-name", ()) if at.is_element:
                return Code(f"{at.node}.tag.rpartition('}}')[2]", kind)
            case Call("count", (Path() as path,)):
                if at.is_element and (names := names_on("preceding-sibling", path)):
                    return Code(f"count_preceding({at.node}, {names[0]!r})", kind)
                return Code(f"len({self._path(path, at, False).text})", kind)
        write: dict[str, Callable[[Syntax, Context], str]] = {
            "S": self._string,
            "N": self._number,
            "B": self.test,
            "L": lambda one, at: self._nodes(one, at).text,
        }
        arguments = [
            first if first and not n else write[letter.upper()](one, at)
            for n, (letter, one) in enumerate(zip(parameters, call.arguments or [CONTEXT], strict=False))
        ]
        slots = {
            "all": ", ".join(arguments),
            "element": self._element(at),
            "position": at.position,
            "size": at.size,
        }
        return Code(form.format(*arguments, **slots), kind)

    def _element(self, at: Context) -> str:
        return at.node if at.is_element else f"owner({at.node}, {self._home})"


def _attribute(syntax: Syntax) -> str:
    """Its name, if the XPath is just an attribute of the context node."""
    return "".join(names_on("attribute", syntax))


def _below_the_top(path: Path) -> Path:
    """The document node can be asked for and passed through, but a rule can do nothing with it."""
    last = path.steps[-1] if path.steps else None
    if last and last.axis in ("parent", "ancestor") and last.names == ("node()",) and not last.predicates:
        return replace(path, steps=(*path.steps[:-1], replace(last, names=("*",))))
    return path
