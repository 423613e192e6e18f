"""Writes the steps and predicates of a path."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import takewhile

from teigraph.xpath.code import Code, Context, Kind
from teigraph.xpath.core import CORE
from teigraph.xpath.program import Program
from teigraph.xpath.syntax import (
    ANY_DEPTH,
    Call,
    Constant,
    Operation,
    Step,
    Syntax,
    Variable,
    names_on,
    parts_of,
)

# For each axis that may be long, the iterator over its elements.
_WALKS = {
    "child": "{}.iterchildren({})",
    "descendant": "{}.iterdescendants({})",
    "descendant-or-self": "{}.iter({})",
    "following-sibling": "siblings({}, False, {})",
    "preceding-sibling": "siblings({}, True, {})",
    "following": "beyond({}, False, {})",
    "preceding": "beyond({}, True, {})",
    "ancestor": "ancestors({}, {})",
    "ancestor-or-self": "ancestors_or_self({}, {})",
    "self": "named({}, ({},))",
}
_LAST = Call("last")
_MAY_BE_NUMBERS = ("count", "sum", "number", "string-length", "floor", "ceiling", "round", "either", "choose")


class StepWriter:
    """`predicate` writes a condition. Python allows no `:=` after a comprehension's `in`, so only names stand there."""

    def __init__(self, program: Program, predicate: Callable[[Syntax, Context], str], home: str) -> None:
        self._name, self._predicate, self._home = program.name, predicate, home

    def path(self, start: Code | Context, steps: Sequence[Step], one_is_enough: bool) -> Code:
        found = start
        for number, step in enumerate(steps, 1):
            if isinstance(found, Context):
                found = self._from_one(step, found, one_is_enough and number == len(steps))
            else:
                found = self._from_each(step, found, one_is_enough and number == len(steps))
        if isinstance(found, Context):
            return Code(f"[{found.node}]", Kind.APART, found.is_element)
        return found if one_is_enough else self.in_order(found)

    def in_order(self, found: Code) -> Code:
        if found.kind is not Kind.UNSORTED:
            return found
        return Code(f"ordered({found.text}, {self._home})", Kind.SORTED, found.of_elements)

    def filtered(self, found: Code, predicates: Sequence[Syntax]) -> Code:
        if not predicates:
            return found
        conditions, first, kind = _conditions(predicates), predicates[0], found.kind
        if isinstance(first, Constant) and type(first.value) is int:
            text, kind = f"{found.text}[{max(first.value - 1, 0)}:{first.value}]", Kind.APART
        elif first == _LAST:
            text, kind = f"{found.text}[-1:]", Kind.APART
        else:
            nodes, node, position = map(self._name, ("nodes", "node", "position"))
            at = Context(node, found.of_elements, True, "" if conditions else position, f"len({nodes})")
            loop = f"{node} in {nodes}" if conditions else f"{position}, {node} in enumerate({nodes}, 1)"
            text = f"(({nodes} := {found.text}) and [{node} for {loop} if {self._all(conditions or [first], at)}])"
        return self.filtered(found._replace(text=text, kind=kind), predicates[len(conditions) or 1 :])

    def is_self(self, step: Step, at: Context) -> str | None:
        """The condition that a step on the self axis sets, if it only asks for names and conditions."""
        name = step.names[0]
        if step.axis != "self" or counts(step) or name.endswith((")", "}*")):
            return None
        if name == "*":
            test = "True" if at.is_element else f"{at.node}.tag"
        else:
            test = f"{at.node}.tag " + (f"in {set(step.names)!r}" if step.names[1:] else f"== {name!r}")
        return f"({' and '.join([test, *(self._predicate(p, Context(at.node)) for p in step.predicates)])})"

    def _all(self, conditions: Sequence[Syntax], at: Context) -> str:
        return " and ".join(self._predicate(condition, at) for condition in conditions)

    def _from_one(self, step: Step, at: Context, one_is_enough: bool) -> Code:
        axis, name = step.axis, step.names[0]
        if condition := self.is_self(step, at):
            return Code(f"([{at.node}] if {condition} else NOTHING)", Kind.APART, True)
        # Reading leaves no comments and processing instructions, and keeps namespaces only in names.
        is_text = name == "text()" and axis in ("attribute", "parent")
        if axis == "namespace" or name in ("comment()", "processing-instruction()") or is_text:
            found = Code("NOTHING", Kind.APART)
        elif _is_indexed(step):
            text = f"children[{at.node}].get({name!r}, NOTHING)"
            found = Code(text if at.is_element else f"children_of([{at.node}], {name!r})", Kind.APART, True)
        elif axis == "attribute" and name.endswith(("*", ")")):
            found = Code(
                f"all_attributes({at.node}, {name.removesuffix('node()').rstrip('*')!r})", Kind.APART
            )
        elif axis in ("attribute", "parent"):
            found = Code(f"{axis}({at.node}, {name!r})", Kind.APART, axis == "parent" and name != "node()")
        else:
            return self._walk(step, at, one_is_enough)
        return self.filtered(found, step.predicates)

    def _walk(self, step: Step, at: Context, one_is_enough: bool) -> Code:
        axis, names, conditions = step.axis, step.names, _conditions(step.predicates)
        rest, of_elements = step.predicates[len(conditions) :], not names[0].endswith(")")
        # A function that is not XPath's own may report a fault, so it must see every node.
        may_skip = not any(
            isinstance(p, Call) and p.name not in CORE for c in conditions for p in parts_of(c)
        )
        for condition in conditions if may_skip and names == ("*",) else ():
            if tested := _own_names(condition):
                names, conditions = tested, [other for other in conditions if other is not condition]
                break
        each = Context(self._name("node"), of_elements)
        if of_elements:
            walk = _WALKS[axis].format(at.node, ", ".join(map(repr, names)))
        elif names != ("text()",):
            walk = f"with_texts({at.node}, {axis!r})"
        elif axis == "child" and at.is_element:
            walk = f"own_texts({at.node})"
        else:
            walk = f"filter(is_text, with_texts({at.node}, {axis!r}))"
        if conditions:
            walk = f"({each.node} for {each.node} in {walk} if {self._all(conditions, each)})"
        if may_skip and (rest[0] == Constant(1) if rest else one_is_enough):
            return self.filtered(Code(f"[*islice({walk}, 1)]", Kind.APART, of_elements), rest[1:])
        kind = Kind.APART if axis in ("child", "self") else Kind.SORTED
        found = self.filtered(Code(f"[*{walk}]", kind, of_elements), rest)
        return found._replace(text=f"{found.text}[::-1]") if axis.startswith(("anc", "prec")) else found

    def _from_each(self, step: Step, found: Code, one_is_enough: bool) -> Code:
        axis, name, is_apart = step.axis, step.names[0], found.kind is Kind.APART
        if _is_indexed(step) and not counts(step):
            children = Code(
                f"children_of({found.text}, {name!r})", Kind.APART if is_apart else Kind.UNSORTED, True
            )
            return self.filtered(children, step.predicates)
        if axis == "attribute":
            found, is_apart = self.in_order(found), True
            if not name.endswith(("*", ")")) and not counts(step):
                return self.filtered(
                    Code(f"attributes_of({found.text}, {name!r})", Kind.APART), step.predicates
                )
        nodes, at, some, one = map(self._name, ("nodes", "node", "some", "one"))
        each = self._from_one(step, Context(at, found.of_elements), one_is_enough)
        joined = f"[{one} for {at} in {nodes} if ({some} := {each.text}) for {one} in {some}]"
        gathered = each._replace(text=f"(({nodes} := {found.text}) and {joined})")
        if is_apart and not axis.startswith(("parent", "ancestor", "preceding", "following")):
            return gathered
        return self.in_order(gathered._replace(kind=Kind.UNSORTED))


def without_double_slashes(steps: Sequence[Step], is_absolute: bool) -> list[Step]:
    """`//` passes through every text too, which most steps after it do not need."""
    plain: list[Step] = []
    for step in steps:
        if plain[-1:] == [ANY_DEPTH]:
            if step.axis == "child" and not counts(step):
                plain[-1] = replace(step, axis="descendant")
                continue
            if step.axis == "attribute" or (step.axis == "child" and (plain[1:] or not is_absolute)):
                plain[-1] = replace(ANY_DEPTH, names=("*",))
        plain.append(step)
    return plain


def _is_indexed(step: Step) -> bool:
    return step.axis == "child" and not step.names[0].endswith(("}*", ")"))


def _conditions(predicates: Sequence[Syntax]) -> list[Syntax]:
    """The predicates before the first that may ask for a position."""
    return list(takewhile(lambda predicate: not _is_positional(predicate), predicates))


def counts(step: Step) -> bool:
    """Whether one of its predicates may ask for a position."""
    return any(map(_is_positional, step.predicates))


def _is_positional(predicate: Syntax) -> bool:
    match predicate:
        case Constant(int() | float()) | Variable() | Operation("+" | "-" | "*" | "div" | "mod"):
            return True
        case Call(name) if name in _MAY_BE_NUMBERS:
            return True
    return any(part in (_LAST, Call("position")) for part in parts_of(predicate, with_predicates=False))


def _own_names(condition: Syntax) -> tuple[str, ...]:
    if isinstance(condition, Operation) and len(condition.operands) == 1:
        condition = condition.operands[0]
    return names_on("self", condition)
