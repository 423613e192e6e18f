"""The two kinds of path in an entry: the pattern of `match`, and the destination of `copy`."""

from dataclasses import replace
from typing import NamedTuple

from teigraph.system.located import Located
from teigraph.xpath.steps import counts
from teigraph.xpath.syntax import (
    ANY_DEPTH,
    DOCUMENT,
    Constant,
    Operation,
    Path,
    Step,
    Syntax,
    names_on,
)


class Pattern(NamedTuple):
    matches: Syntax
    """An XPath that gives them, from the root element of a text."""
    of_attributes: bool


class Room(NamedTuple):
    """An element that is made if it is missing."""

    name: str
    attributes: dict[str, str]


class Destination(NamedTuple):
    start: Syntax | None
    """An XPath from the matched element. None for the root element of its text."""
    rooms: list[Room]


def pattern_of(syntax: Syntax, source: Located) -> Pattern:
    is_union = isinstance(syntax, Operation) and syntax.operator == "|"
    alternatives = syntax.operands if isinstance(syntax, Operation) and is_union else (syntax,)
    paths = [path for alternative in alternatives for path in _selecting(alternative, source)]
    kinds = {path.steps[-1].axis == "attribute" for path in paths}
    if len(kinds) > 1:
        raise source.error(f"'{source}' matches both elements and attributes. Write an entry for each.")
    return Pattern(Operation("|", tuple(paths)) if paths[1:] else paths[0], kinds.pop())


def _selecting(path: Syntax, source: Located) -> list[Path]:
    steps = path.steps if isinstance(path, Path) and path.start in (None, DOCUMENT) else ()
    if not steps or any(s != ANY_DEPTH and s.axis not in ("child", "attribute", "descendant") for s in steps):
        raise source.error(
            f"'{source}' is no pattern. A pattern names elements or attributes, with / between a parent and its "
            'child, | between alternatives and conditions in [ ], as in "titleStmt/author[@n] | editor".'
        )
    if steps[-1].names[0].endswith(")"):
        raise source.error(
            "an entry cannot match a text. Match its element, and use `replace` with the key '.'."
        )
    assert isinstance(path, Path)
    is_anchored = path.start == DOCUMENT and steps[0] != ANY_DEPTH
    first, *rest = steps[1:] if steps[0] == ANY_DEPTH else steps
    if first.axis != "child":
        return [Path(None, (), (ANY_DEPTH, first, *rest))]
    if not is_anchored and not counts(first):
        return [Path(None, (), (replace(first, axis="descendant-or-self"), *rest))]
    root = Path(None, (), (replace(first, axis="self"), *rest))
    return [root] if is_anchored else [root, Path(None, (), (ANY_DEPTH, first, *rest))]


def destination_of(syntax: Syntax, source: Located) -> Destination:
    if not isinstance(syntax, Path) or syntax.start not in (None, DOCUMENT):
        raise _no_destination(source)
    steps = list(syntax.steps[1:] if syntax.start else syntax.steps)
    rooms: list[Room] = []
    while steps and steps[-1].axis == "child":
        rooms.insert(0, _room(steps.pop(), source))
    if ANY_DEPTH in syntax.steps or (steps and (syntax.start or steps[-1].axis == "attribute")):
        raise _no_destination(source)
    if steps or source.lstrip().startswith("."):
        return Destination(Path(None, (), tuple(steps)), rooms)
    # "TEI/teiHeader" can only mean the root's own header.
    return Destination(None, rooms[1:] if rooms and rooms[0].name == "TEI" else rooms)


def _room(step: Step, source: Located) -> Room:
    attributes = {}
    for predicate in step.predicates:
        is_list = isinstance(predicate, Operation) and predicate.operator == "and"
        for test in predicate.operands if isinstance(predicate, Operation) and is_list else (predicate,):
            match test:
                case Operation("=", (left, Constant(str(value)))) if names := names_on("attribute", left):
                    attributes[names[0]] = value
                case _ if test != Constant(1):
                    raise _no_destination(source)
    if step.names[0].endswith(("*", ")")):
        raise _no_destination(source)
    return Room(step.names[0], attributes)


def _no_destination(source: Located) -> Exception:
    return source.error(
        f"'{source}' does not say where the copy goes. Name each element on the way from the root, with at most "
        "the values of its attributes, as in \"teiHeader/profileDesc/correspDesc/correspAction[@type = 'sent']\"."
    )
