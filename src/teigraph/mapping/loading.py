"""Finds mapping files, applies `extends`, and checks their form."""

from collections import abc
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.mapping.blocks import as_list, validated
from teigraph.mapping.model import INHERITED, Mapping, Rule
from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.system.located import Located, load_yaml, located

_MERGED_BY_KEY = ("properties", "let")


@dataclass(frozen=True)
class LoadedMapping:
    path: Path
    data: dict[str, Any]
    """Its keys, with all that it inherits."""
    files: tuple[Path, ...]
    """Its own file, then those that it extends."""

    @cached_property
    def head(self) -> Mapping:
        """All but the rules, which detection does not need and which take longest to check."""
        return _validated(self.data | {"rules": {}}, self.path)

    @cached_property
    def prefixes(self) -> dict[str, str]:
        return terms.PREFIXES | {str(key): str(value) for key, value in self.head.prefixes.items()}

    @cached_property
    def tables(self) -> dict[str, dict[str, str]]:
        return {str(n): {str(k): str(v) for k, v in rows.items()} for n, rows in self.head.tables.items()}

    @cached_property
    def rules(self) -> "_Rules":
        return _Rules(self.data["rules"], self.path)

    @cached_property
    def rule_names(self) -> dict[str, Located]:
        """Of the rules that are not removed. Each knows where its rule is defined."""
        return {name: name for name, rule in self.data["rules"].items() if rule is not None}

    @property
    def selecting_names(self) -> list[Located]:
        return [name for name in self.rule_names.values() if self.data["rules"][name].get("select")]


class _Rules(abc.Mapping[Located, Rule | None]):
    """Checks the form of each rule when it is first asked for, since a corpus needs few of them."""

    def __init__(self, data: dict[Located, Any], path: Path) -> None:
        self._data, self._path = data, path
        self._checked: dict[Located, Rule | None] = {}

    def __getitem__(self, name: Located) -> Rule | None:
        if name not in self._checked:
            key = next((key for key in self._data if key == name), name)
            rules = {key: _completed(self._data[name], self._data)}
            self._checked |= _validated({"rules": rules}, self._path).rules
        return self._checked[name]

    def __iter__(self) -> Iterator[Located]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)


@cache
def bundled_names() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resources.rule_files(), key=lambda path: path.stem)}


@cache
def is_bundled(file: str) -> bool:
    return Path(file).is_relative_to(resources.MAPPINGS)


def mapping_files(name: str) -> tuple[Path, ...]:
    return _inherited(_find(name, Path()), ())[1]


def reachable_files(names: Iterable[str]) -> set[Path]:
    """These mappings and their parents, as far as they can be told while one is broken or missing."""
    found: set[Path] = set()
    waiting = [(name, Path()) for name in names]
    while waiting:
        name, folder = waiting.pop()
        path = bundled_names().get(name, folder / name)
        if path.resolve() not in found:
            found.add(path.resolve())
            with suppress(UsageError):
                own = load_yaml(path)
                parents = as_list(own.get("extends")) if isinstance(own, dict) else []
                waiting += [(parent, path.parent) for parent in parents if isinstance(parent, str)]
    return found


def forget_bundled() -> None:
    """Has the bundled mappings read anew, for someone who is editing them."""
    _bundled.cache_clear()
    bundled_names.cache_clear()


def load_mapping(name: str) -> LoadedMapping:
    """`name` is a bundled mapping or a file."""
    path = _find(name, Path())
    data, files = _inherited(path, ())
    return LoadedMapping(path, data, files)


def detectable_names() -> list[str]:
    """The bundled mappings that are no mere parts of others. A dialect comes before those that it extends."""
    loaded = {name: load_mapping(name) for name in bundled_names()}
    return sorted((n for n in loaded if loaded[n].data.get("detect")), key=lambda n: -len(loaded[n].files))


def _find(name: str, folder: Path) -> Path:
    if name in bundled_names():
        return bundled_names()[name]
    if (folder / name).is_file():
        return folder / name
    message = f"'{name}' is neither a bundled mapping nor a file. {nearest_name(name, bundled_names())}"
    raise name.error(message) if isinstance(name, Located) else UsageError(message)


def _inherited(path: Path, chain: tuple[Path, ...]) -> tuple[dict[str, Any], tuple[Path, ...]]:
    return _bundled(path) if is_bundled(str(path)) else _with_parents(path, chain)


@cache
def _bundled(path: Path) -> tuple[dict[str, Any], tuple[Path, ...]]:
    return _with_parents(path, ())


def _with_parents(path: Path, chain: tuple[Path, ...]) -> tuple[dict[str, Any], tuple[Path, ...]]:
    own = load_yaml(path)
    if not isinstance(own, dict):
        raise UsageError(f"{path}:1: a mapping is a set of keys. Start with `extends: tei` and `rules:`.")
    parents = own.get("extends") or []
    if not is_bundled(str(path)):
        parents = _validated(own, path).extends
    merged: dict[str, Any] = {}
    files = [path]
    for name in parents if isinstance(parents, list) else [parents]:
        parent = _find(name, path.parent)
        if parent.resolve() in (*chain, path.resolve()):
            raise name.error(f"'{name}' extends this file in turn. Break the circle.")
        data, more = _inherited(parent, (*chain, path.resolve()))
        merged = _overlaid(merged, data)
        files += more
    return _overlaid(merged, own), tuple(files)


def _overlaid(base: dict[str, Any], over: dict[str, Any]) -> dict[str, Any]:
    # Two parents may have inherited the same entry.
    entries = [*as_list(base.get("normalise")), *as_list(over.get("normalise"))]
    by_place = {(repr(entry), *((key.file, key.line) for key in entry)): entry for entry in entries}
    merged = base | over | {"normalise": list(by_place.values())}
    for section in ("prefixes", "variables", "tables", "rules"):
        old, new = base.get(section) or {}, over.get(section) or {}
        # The overriding file's key is kept, since it says where the definition now is.
        merged[section] = {name: value for name, value in old.items() if name not in new}
        for name, value in new.items():
            if isinstance(value, dict) and isinstance(old.get(name), dict):
                if section == "rules":
                    value = _spliced(old[name], value)
                parts = {k: _replaced(old[name].get(k, {}), value[k]) for k in _MERGED_BY_KEY if k in value}
                value = old[name] | value | (parts if section == "rules" else {})
            merged[section][name] = value
    return merged


def _spliced(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    """Puts the old values in the place of each `...`. Where there are none it stays, for a later parent."""
    spliced = dict(new)
    for key, value in new.items():
        if key not in old:
            continue
        if key == "properties" and isinstance(value, dict):
            spliced[key] = _spliced(old[key] or {}, value)
        elif isinstance(value, list) and INHERITED in value:
            index = value.index(INHERITED)
            spliced[key] = [*value[:index], *as_list(old[key]), *value[index + 1 :]]
    return spliced


def _completed(rule: Any, rules: dict[Located, Any]) -> Any:
    """A `...` that no parent has filled stands for the label or subject of a used rule, or for nothing."""
    if not isinstance(rule, dict):
        return rule
    used = [rules.get(name) or {} for name in as_list(rule.get("use"))]
    offered = {key: other[key] for other in used[::-1] for key in ("label", "subject") if other.get(key)}
    nothing = dict.fromkeys(rule) | {"properties": dict.fromkeys(rule.get("properties") or ())}
    return _spliced(nothing, _spliced(offered, rule))


def _replaced(old: dict[str, Any], new: dict[str, Any]) -> dict[str, Any]:
    """Variables are evaluated in order, so a new one comes before the next one that its file replaces."""
    merged: dict[str, Any] = {}
    waiting = list(new)
    for key, value in old.items():
        while key in waiting:
            merged[waiting[0]] = new[waiting[0]]
            del waiting[0]
        merged.setdefault(key, value)
    return merged | {key: new[key] for key in waiting}


def _validated(data: dict[str, Any], path: Path) -> Mapping:
    return validated(Mapping, data, located("", str(path), 1), "mappings")
