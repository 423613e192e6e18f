"""The functions of XPath 1.0 as Python, and the check of a call."""

import re
from collections.abc import Collection
from typing import NamedTuple

from teigraph.diagnostics.errors import nearest_name
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.functions.registry import ANY_NUMBER
from teigraph.mapping.functions.words import LIST_FUNCTIONS
from teigraph.mapping.past import dates  # noqa: F401 (it adds former-date to the functions)
from teigraph.mapping.xpath.code import Kind
from teigraph.mapping.xpath.syntax import SHORTHANDS, Call, Constant
from teigraph.system.located import Located
from teigraph.words.lexicon import Lexicon


class Core(NamedTuple):
    form: str
    """Python, with the arguments at `{}` or, all together, at `{all}`."""
    kind: Kind
    parameters: str
    """A letter for each: String, Number, Boolean or List of nodes. One in lower case may be left out."""


CORE = {
    "last": Core("{size}", Kind.NUMBER, ""),
    "position": Core("{position}", Kind.NUMBER, ""),
    "count": Core("len({})", Kind.NUMBER, "L"),
    "local-name": Core("name_of({}, 'local-name')", Kind.STRING, "l"),
    "namespace-uri": Core("name_of({}, 'namespace-uri')", Kind.STRING, "l"),
    "name": Core("name_of({}, 'name')", Kind.STRING, "l"),
    "string": Core("{}", Kind.STRING, "s"),
    "concat": Core("''.join([{all}])", Kind.STRING, "SS".ljust(ANY_NUMBER, "s")),
    "starts-with": Core("{}.startswith({})", Kind.BOOLEAN, "SS"),
    "contains": Core("({1} in {0})", Kind.BOOLEAN, "SS"),
    "substring-before": Core("beside({all}, False)", Kind.STRING, "SS"),
    "substring-after": Core("beside({all}, True)", Kind.STRING, "SS"),
    "substring": Core("substring({all})", Kind.STRING, "SNn"),
    "string-length": Core("len({})", Kind.NUMBER, "s"),
    "normalize-space": Core("normalized({})", Kind.STRING, "s"),
    "translate": Core("translated({all})", Kind.STRING, "SSS"),
    "boolean": Core("bool({})", Kind.BOOLEAN, "B"),
    "not": Core("(not {})", Kind.BOOLEAN, "B"),
    "true": Core("True", Kind.BOOLEAN, ""),
    "false": Core("False", Kind.BOOLEAN, ""),
    "lang": Core("is_in_language({element}, {})", Kind.BOOLEAN, "S"),
    "number": Core("{}", Kind.NUMBER, "n"),
    "sum": Core("sum(map(number_of, map(string_value, {})))", Kind.NUMBER, "L"),
    **{name: Core(f"whole({{}}, {name!r})", Kind.NUMBER, "N") for name in ("floor", "ceiling", "round")},
}


def check_call(call: Call, source: Located, tables: Collection[str], lexicon: Lexicon) -> None:
    name, count = call.name, len(call.arguments)
    if name not in CORE and name not in FUNCTIONS:
        raise source.error(
            f"unknown function '{name}'. {nearest_name(name, [*CORE, *FUNCTIONS, *SHORTHANDS])}"
        )
    letters = CORE[name].parameters if name in CORE else ""
    least, most = (
        FUNCTIONS[name].arity if name in FUNCTIONS else (sum(map(str.isupper, letters)), len(letters))
    )
    if not least <= count <= most:
        wanted = (
            least if least == most else f"{least} or more" if most == ANY_NUMBER else f"{least} to {most}"
        )
        raise source.error(f"{name}() takes {wanted} arguments, not {count}.")
    match name, call.arguments:
        case "lookup", (Constant(str(table)), *_) if table not in tables:
            raise source.error(f"unknown table '{table}'. {nearest_name(table, tables)}")
        case _, (_, Constant(str(listed))) if name in LIST_FUNCTIONS:
            lexicon.check(source.with_text(listed))
        case "replace" | "matches" | "split", (_, Constant(str(pattern)), *_):
            try:
                lexicon.of("").pattern(pattern)
            except re.error as error:
                raise source.error(f"'{pattern}' is no regular expression: {error}.") from None
