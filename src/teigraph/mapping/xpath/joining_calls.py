"""What concat(), join() and mint() remember of their arguments, so that joining.py can check the IRIs made of them."""

from collections.abc import Sequence
from typing import NamedTuple

from teigraph.mapping.functions.identifiers import mint
from teigraph.mapping.functions.strings import constant, texts
from teigraph.mapping.joining import Joined, Part, check_keys, joined, reworded_parts
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result, items
from teigraph.reading.parsing import Element
from teigraph.system.located import Located
from teigraph.xpath.conversions import string_of
from teigraph.xpath.syntax import Call, Constant, Syntax, Variable

REWORDING = ("lower", "replace", "translate", "normalize-space", "string")


class Argument(NamedTuple):
    source: str
    """Empty for what the rule spells out."""
    is_optional: bool
    """The rule itself says that it may be empty."""
    is_variable: bool


class JoiningCall(NamedTuple):
    place: Located
    arguments: tuple[Argument, ...]


def joining_call(call: Call, place: Located) -> JoiningCall:
    arguments = (
        Argument("" if _is_text(one) else written, _is_optional(one), isinstance(one, Variable))
        for one, written in zip(call.arguments, call.written, strict=True)
    )
    return JoiningCall(place, tuple(arguments))


def may_be_joined(syntax: Syntax) -> bool:
    joining = ("concat", "join", "either", "choose", *REWORDING)
    return isinstance(syntax, Variable) or (isinstance(syntax, Call) and syntax.name in joining)


def piece_of(value: Result) -> str:
    return value if type(value) is Joined else string_of(value)


def concatenated(call: JoiningCall, pieces: Sequence[str]) -> Joined:
    return joined("".join(pieces), call.place, (_concat_parts, call, pieces))


def join_in_parts(call: JoiningCall, run: Run, node: Element, separator: Result, *values: Result) -> Joined:
    between, found = constant(separator), [texts(run, value) if value != [] else [] for value in values]
    text = between.join([text for some in found for text in some])
    return joined(text, call.place, (_join_parts, call, between, values, found))


def mint_in_parts(call: JoiningCall, run: Run, node: Element, kind: Result, *keys: Result) -> Result:
    if minted := mint(run, node, kind, *keys):
        wholes = (key if isinstance(key, Joined) else " ".join(texts(run, key)) for key in keys)
        check_keys(run, [*map(_parts, wholes, call.arguments[1:])], node, call.place)
    return minted


def reworded(result: Result, before: Result) -> Result:
    if type(before) is not Joined or not result:
        return result
    text = items(result)[0]
    return before if text == before else joined(text, before.place, (reworded_parts, text, before))


def _concat_parts(call: JoiningCall, pieces: Sequence[str]) -> list[Part]:
    return [part for parts in map(_parts, pieces, call.arguments) for part in parts]


def _join_parts(
    call: JoiningCall, between: str, values: Sequence[Result], found: list[list[str]]
) -> list[Part]:
    arguments = call.arguments[1:]
    # To leave out what is missing is what join() is for, as long as something tells things apart.
    told_apart = any(
        some and one.source not in ("", "$base") for some, one in zip(found, arguments, strict=True)
    )
    parts: list[Part] = []
    for argument, value, some in zip(arguments, values, found, strict=True):
        if not some and not argument.is_optional:
            parts.append(Part("", argument.source, told_apart))
        for text in [value] if some and isinstance(value, Joined) else some:
            parts += [Part(between)] if any(part.text for part in parts) else []
            parts += _parts(text, argument)
    sources = [argument.source for argument in call.arguments]
    return [part for part in parts if part.text or part.source not in sources or not between.isspace()]


def _parts(text: str, argument: Argument) -> list[Part]:
    if isinstance(text, Joined):
        return text.parts
    # A variable or a choice may hold the space with which the rule parts two pointers.
    if not argument.source or (
        not text.strip() and (argument.is_optional or (text and argument.is_variable))
    ):
        return [Part(text)]
    return [Part(" ".join(text.split()), argument.source)]


def _is_text(syntax: Syntax) -> bool:
    return isinstance(syntax, Constant) and isinstance(syntax.value, str)


def _is_optional(syntax: Syntax) -> bool:
    return isinstance(syntax, Call) and (
        syntax.name == "choose" or (syntax.name == "either" and _is_text(syntax.arguments[-1]))
    )
