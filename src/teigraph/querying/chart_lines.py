"""A question's `# chart:` lines. docs/pictures.md has their form."""

import re
from typing import NamedTuple

from teigraph.diagnostics.errors import nearest_name


class _Form(NamedTuple):
    parts: tuple[str, ...]
    """What the variables stand for, in their order."""
    options: tuple[str, ...] = ()
    """Further parts, which are written as part=variable."""
    flags: tuple[str, ...] = ()


_FORMS = {
    "heatmap": _Form(("row", "column", "value")),
    "bars": _Form(("name", "value")),
    "timeline": _Form(("name", "start", "end"), ("wording", "role", "doubt")),
    "network": _Form(("from", "to", "weight"), ("role",), ("two-sided",)),
    "map": _Form(("place", "latitude", "longitude"), ("count", "item", "role", "doubt")),
    "routes": _Form(
        ("place", "latitude", "longitude", "to", "to-latitude", "to-longitude"),
        ("count", "role", "doubt", "to-doubt"),
    ),
}


class ChartLine(NamedTuple):
    text: str
    line: int
    kind: str
    variables: dict[str, str]
    """For each part of the picture, the variable that fills it."""
    flags: tuple[str, ...] = ()
    problem: str = ""
    """Why it cannot be drawn, with the remedy. The question itself still works."""


def _usage(kind: str) -> str:
    form = _FORMS[kind]
    further = ", ".join([*(f"{option}=VARIABLE" for option in form.options), *form.flags])
    return f"Write `# chart: {kind} {' '.join(form.parts).upper()}`" + (
        f", and then any of: {further}." if further else "."
    )


def _parts(kind: str, words: list[str]) -> tuple[dict[str, str], tuple[str, ...]]:
    """Raises ValueError."""
    if kind not in _FORMS:
        raise ValueError(f"there is no chart '{kind}'. Use one of: {', '.join(_FORMS)}.")
    form = _FORMS[kind]
    plain = [word for word in words if "=" not in word and word not in form.flags]
    if len(plain) != len(form.parts):
        raise ValueError(f"'{kind}' takes {len(form.parts)} variables, not {len(plain)}. {_usage(kind)}")
    variables = dict(zip(form.parts, plain, strict=True))
    for option, _, variable in (word.partition("=") for word in words if "=" in word):
        if option not in form.options:
            raise ValueError(f"'{kind}' has no option '{option}'. {_usage(kind)}")
        variables[option] = variable
    flags = tuple(flag for flag in form.flags if flag in words)
    return {part: variable.lstrip("?$") for part, variable in variables.items()}, flags


def read_chart_line(text: str, line: int, query: str) -> ChartLine:
    kind, *words = text.split() or [""]
    try:
        variables, flags = _parts(kind, words)
    except ValueError as error:
        return ChartLine(text, line, kind, {}, problem=str(error))
    known = sorted(set(re.findall(r"[?$](\w+)", re.sub(r"(?m)^\s*#.*", "", query))))
    for name in variables.values():
        if name not in known:
            problem = f"the query has no variable ?{name}. {nearest_name(name, known)}"
            return ChartLine(text, line, kind, {}, problem=problem)
    return ChartLine(text, line, kind, variables, flags)
