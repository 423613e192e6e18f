"""The functions of XPath 1.0 as Python."""

from typing import NamedTuple

from teigraph.xpath.code import Kind

ANY_NUMBER = 99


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
