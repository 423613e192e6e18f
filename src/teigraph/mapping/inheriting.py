"""How a mapping's definitions lie over those that it inherits."""

from typing import Any

from teigraph.mapping.blocks import as_list
from teigraph.mapping.model import INHERITED
from teigraph.system.located import Located

Data = dict[str, Any]
"""A mapping or a rule as its YAML has it. It is checked only once it is whole."""
MERGED_BY_KEY = ("properties", "let")


def overlaid(base: Data, over: Data) -> Data:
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
                parts = {k: _replaced(old[name].get(k, {}), value[k]) for k in MERGED_BY_KEY if k in value}
                value = old[name] | value | (parts if section == "rules" else {})
            merged[section][name] = value
    return merged


def _spliced(old: Data, new: Data) -> Data:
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


def completed(rule: Any, rules: dict[Located, Any]) -> Any:
    """A `...` that no parent has filled stands for the label or subject of a used rule, or for nothing."""
    if not isinstance(rule, dict):
        return rule
    used = [rules.get(name) or {} for name in as_list(rule.get("use"))]
    offered = {key: other[key] for other in used[::-1] for key in ("label", "subject") if other.get(key)}
    nothing = dict.fromkeys(rule) | {"properties": dict.fromkeys(rule.get("properties") or ())}
    return _spliced(nothing, _spliced(offered, rule))


def _replaced(old: Data, new: Data) -> Data:
    """Variables are evaluated in order, so a new one comes before the next one that its file replaces."""
    merged: Data = {}
    waiting = list(new)
    for key, value in old.items():
        while key in waiting:
            merged[waiting[0]] = new[waiting[0]]
            del waiting[0]
        merged.setdefault(key, value)
    return merged | {key: new[key] for key in waiting}
