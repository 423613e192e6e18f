"""Finds mapping files, applies `extends`, and checks their form."""

from collections import abc
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property, reduce
from pathlib import Path
from typing import Any

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.diagnostics.findings import Finding
from teigraph.mapping.blocks import as_list, validated
from teigraph.mapping.inheriting import Data, completed, overlaid
from teigraph.mapping.model import Mapping, Rule
from teigraph.mapping.names import NAMED, kept_apart, replaced_names
from teigraph.past.clauses import sections, with_past
from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.system.located import Located, load_yaml, located
from teigraph.system.resources import is_bundled


@dataclass(frozen=True)
class LoadedMapping:
    path: Path
    data: Data
    """Its keys, with all that it inherits."""
    files: tuple[Path, ...]
    """Its own file, then those that it extends."""
    notes: tuple[Finding, ...] = ()
    """On inherited names that a project's own files replace."""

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
            rules = {key: completed(self._data[name], self._data)}
            self._checked |= _validated({"rules": rules}, self._path).rules
        return self._checked[name]

    def __iter__(self) -> Iterator[Located]:
        return iter(self._data)

    def __len__(self) -> int:
        return len(self._data)


@cache
def bundled_names() -> dict[str, Path]:
    return {path.stem: path for path in sorted(resources.rule_files(), key=lambda path: path.stem)}


def mapping_files(name: str) -> tuple[Path, ...]:
    return load_mapping(name).files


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
    sections.cache_clear()


def load_mapping(name: str) -> LoadedMapping:
    """`name` is a bundled mapping or a file."""
    return _inherited(_find(name, Path()), ())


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


def _inherited(path: Path, chain: tuple[Path, ...]) -> LoadedMapping:
    return _bundled(path) if is_bundled(str(path)) else _own(path, chain)


@cache
def _bundled(path: Path) -> LoadedMapping:
    own = with_past(load_yaml(path), sections().get(path.stem))
    parents = [_bundled(_find(name, path.parent)) for name in as_list(own.get("extends"))]
    data = reduce(overlaid, [*(parent.data for parent in parents), own], Data())
    return LoadedMapping(path, data, (path, *(file for parent in parents for file in parent.files)))


def _own(path: Path, chain: tuple[Path, ...]) -> LoadedMapping:
    own = load_yaml(path)
    if not isinstance(own, dict):
        raise UsageError(f"{path}:1: a mapping is a set of keys. Start with `extends: tei` and `rules:`.")
    checked, parents = _validated(own, path), []
    for name in checked.extends:
        parent = _find(name, path.parent)
        if parent.resolve() in (*chain, path.resolve()):
            raise name.error(f"'{name}' extends this file in turn. Break the circle.")
        parents.append(_inherited(parent, (*chain, path.resolve())))
    data, notes = Data(), [note for parent in parents for note in parent.notes]
    for layer in (*(parent.data for parent in parents), own):
        data, layer = kept_apart(data, layer)
        notes += replaced_names(data, layer, [*checked.overrides, *as_list(layer.get("overrides"))])
        data = overlaid(data, layer)
    known = [name for section in NAMED for name in data[section]]
    for name in checked.overrides:
        if name not in known:
            raise name.error(f"there is no rule, variable or table '{name}'. {nearest_name(name, known)}")
    files = (path, *(file for parent in parents for file in parent.files))
    return LoadedMapping(path, data, files, tuple(notes))


def _validated(data: Data, path: Path) -> Mapping:
    return validated(Mapping, data, located("", str(path), 1), "mappings")
