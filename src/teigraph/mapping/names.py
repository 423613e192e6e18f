"""What happens when a project's mapping has a name that it also inherits, or one that is private."""

import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import Any

from teigraph.diagnostics.findings import Finding
from teigraph.mapping.blocks import as_list
from teigraph.mapping.inheriting import MERGED_BY_KEY, Data
from teigraph.mapping.model import INHERITED
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled

NAMED = {"variables": "variable", "tables": "table", "rules": "rule"}
_PRIVATE = re.compile(r"(?<![\w.-])_[a-z][\w-]*(?![\w.-])")


def kept_apart(base: Data, over: Data) -> tuple[Data, Data]:
    """A private name that the project has too is changed in the bundled rules, so that neither gets the other's."""
    taken = {name for name in _defined([base, over]) if name.startswith("_") and not is_bundled(name.file)}
    return (_renamed(base, taken), _renamed(over, taken)) if taken else (base, over)


def replaced_names(base: Data, over: Data, overrides: Collection[str]) -> Iterator[Finding]:
    for section, kind in NAMED.items():
        inherited = {name: (name, value) for name, value in (base.get(section) or {}).items()}
        for name, value in (over.get(section) or {}).items():
            if name in overrides or name not in inherited or value is None:
                continue
            other, old = inherited[name]
            if (
                old is None
                or _only_adds(section, old, value)
                or (is_bundled(name.file) and is_bundled(other.file))
            ):
                continue
            if is_bundled(name.file):
                place, what = (
                    other,
                    f"is overridden by that of {_place(name)}, which comes later in `extends`",
                )
            else:
                place, what = (
                    name,
                    f"{'changes' if section != 'variables' else 'replaces'} that of {_place(other)}",
                )
            message = (
                f"The {kind} '{name}' {what}. If it is meant to be new, give it another name. "
                f"If not, add it to `overrides`, as in `overrides: [{name}]`."
            )
            yield Finding("info", "replaced-name", place.file, place.line, message)


def private_names(data: Data) -> Iterator[Finding]:
    """Those that the project's own rules call or read."""
    private = {name for name in _defined(data) if name.startswith("_") and is_bundled(name.file)}
    for word in _words(data):
        for name in () if is_bundled(word.file) else private.intersection(_PRIVATE.findall(word)):
            message = (
                f"'{name}' is private, so any release may change or remove it. Copy it into your mapping."
            )
            yield Finding("info", "private-name", word.file, word.line, message)


def _only_adds(section: str, old: Any, new: Any) -> bool:
    """Whether all that was inherited stays, as with a new row of a table, a new property, or a list with `...`."""
    if section == "variables" or old == new:
        return bool(old == new)
    if section == "tables":
        return all(old.get(key, value) == value for key, value in new.items())
    merged = [(old.get(key) or {}, new.get(key) or {}) for key in MERGED_BY_KEY]
    values = [value for key, value in new.items() if key not in MERGED_BY_KEY]
    values += [value for inherited, own in merged for key, value in own.items() if key in inherited]
    return all(value is None or INHERITED in as_list(value) for value in values)


def _defined(data: Any) -> Iterator[Located]:
    for key, value in data.items() if isinstance(data, dict) else ((None, one) for one in data):
        names = (key, *(as_list(value) if key == "params" else ()))
        yield from (name for name in names if isinstance(name, Located))
        if isinstance(value, dict | list) and key != "given":
            yield from _defined(value)


def _words(data: Any) -> Iterator[Located]:
    if isinstance(data, Located):
        yield data
    for inner in data.values() if isinstance(data, dict) else data if isinstance(data, list) else ():
        yield from _words(inner)


def _renamed(data: Any, taken: Collection[str]) -> Any:
    if isinstance(data, dict):
        return {_renamed(key, taken): _renamed(value, taken) for key, value in data.items()}
    if isinstance(data, list):
        return [_renamed(value, taken) for value in data]
    if isinstance(data, Located) and is_bundled(data.file):
        return data.with_text(_PRIVATE.sub(lambda name: name[0] + ".bundled" * (name[0] in taken), data))
    return data


def _place(name: Located) -> str:
    return f"{Path(name.file).name}:{name.line}"
