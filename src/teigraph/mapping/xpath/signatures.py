"""The check of a call."""

import re
from collections.abc import Collection

from teigraph.diagnostics.errors import nearest_name
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.functions.words import LIST_FUNCTIONS
from teigraph.system.located import Located
from teigraph.words.lexicon import Lexicon
from teigraph.xpath.core import ANY_NUMBER, CORE
from teigraph.xpath.syntax import SHORTHANDS, Call, Constant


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
