"""Reads views files, lays each over those before it, and checks the whole."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import pyoxigraph as ox
from pydantic import ValidationError

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.system.located import Located, load_yaml, located
from teigraph.views.declared import OTHER_KIND, Places, Views
from teigraph.views.model import ViewsFile
from teigraph.views.names import Names
from teigraph.views.ontologies import Ontology

BUNDLED = resources.ONTOLOGY / "views.yaml"
Tree = dict[Located, Any]
"""YAML as it was read, before its form is checked."""

# These names would be mistaken for parameters of a page, or for the kinds of a question's literal parameters.
_TAKEN = {
    "kinds": ("text", "integer", "decimal", "date"),
    "facets": ("q", "page", "format", "kind", "corpus"),
    "sections": ("iri", "format", "statements", "view", "reading", "lines", "part", "at", "content"),
}
# Projects may have had facets of these names before we did, and theirs must take no key from ours.
_LATER_FACETS = ("role", "sex", "birth", "death")
_FORMS = {"dict_type": "a set of keys", "model_type": "a set of keys", "string_type": "one line of text"}


@cache
def bundled_views() -> Views:
    return load_views()


def load_views(
    files: Sequence[Path] = (), ontology: Ontology | None = None, prefixes: Mapping[str, str] | None = None
) -> Views:
    """`prefixes` are those of the project's mappings. Raises UsageError."""
    ontology = ontology or Ontology([], {})
    tree = _extended({}, _read(BUNDLED))
    for file in files:
        tree = _extended(tree, _read(file))
    known = terms.PREFIXES | ontology.prefixes | dict(prefixes or {}) | _prefixes(tree) | terms.PREFIXES
    names = Names(known, _table(tree, "paths"))
    try:
        model = ViewsFile.model_validate(tree, context=names)
    except ValidationError as error:
        raise _located_error(error, tree) from None
    _check_names(tree, model)
    return Views(model, known, ontology.triples, Places(names.mentions, list(_table(tree, "facets"))))


def _read(file: Path) -> Tree:
    tree = load_yaml(file) or {}
    if not isinstance(tree, dict):
        raise UsageError(f"{file}:1: views are a set of keys. Start with `kinds:`, as docs/views.md shows.")
    return tree


def _key(tree: Tree, name: str) -> Located:
    return next(key for key in tree if key == name)


def _table(tree: Any, name: str) -> Any:
    found = tree.get(name) or {}
    if not isinstance(found, dict):
        raise _key(tree, name).error(f"'{name}' must be a set of keys. Write each entry as `name: …`.")
    return found


def _overlaid(old: Any, new: Any) -> Any:
    """Tables merge by key, lists grow, null takes an entry away, and any other value replaces the old one."""
    if isinstance(new, dict):
        old = old if isinstance(old, dict) else {}
        # The later file's key is kept, since an error is more likely to be there.
        keys = {key: key for key in old} | {key: key for key in new}
        return {
            key: _overlaid(old.get(key), new[key]) if key in new else old[key]
            for key in keys.values()
            if new.get(key, old) is not None
        }
    if isinstance(new, list) and isinstance(old, list | str):
        kept = old if isinstance(old, list) else [old]
        return kept + [item for item in new if item not in kept]
    return new


def _extended(tree: Any, own: Any) -> Any:
    inherited = _table(tree, "kinds")
    kinds = dict(inherited)
    for name, entry in _table(own, "kinds").items():
        if entry is None:
            _require(name, kinds, "kind", " to take away")
            del kinds[name]
            continue
        start, entry = kinds.get(name), _table(own["kinds"], name)
        if isinstance(like := entry.get("like"), Located):
            _require(like, kinds, "kind", " before this one")
            start = _overlaid(start, {k: v for k, v in kinds[like].items() if k not in ("classes", "plural")})
        kinds[name] = _overlaid(start, entry)
        if sections := _table(kinds[name], "sections"):
            kinds[name]["sections"] = _placed(sections, _table(entry, "sections"))
    # New kinds come first, so that they win over the more general ones for a thing that fits both.
    order = sorted(kinds, key=lambda name: name in inherited)
    merged = _overlaid(tree, own) | {"kinds": {name: kinds[name] for name in order}}
    for name, entry in _table(own, "facets").items():
        if name in _LATER_FACETS and isinstance(entry, dict) and "path" in entry and _is_ours(tree, name):
            merged["facets"][name] = _overlaid(None, entry)
    return merged


def _is_ours(tree: Any, facet: str) -> bool:
    return any(name == facet and name.file == str(BUNDLED) for name in _table(tree, "facets"))


def _placed(sections: Tree, own: Tree) -> Tree:
    order = list(sections)
    for name, section in own.items():
        if isinstance(section, dict) and isinstance(before := section.get("before"), Located):
            moved = order.pop(order.index(name))
            _require(before, order, "other section")
            order.insert(order.index(before), moved)
    return {name: sections[name] for name in order}


def _prefixes(tree: Tree) -> dict[str, str]:
    declared = _table(tree, "prefixes")
    for prefix, iri in declared.items():
        if not re.fullmatch(r"[^\W\d_][\w-]*", prefix):
            raise prefix.error(f"'{prefix}' cannot be a prefix. Use letters and digits, with no colon.")
        if terms.PREFIXES.get(prefix, iri) != iri:
            raise prefix.error(
                f"'{prefix}' already stands for {terms.PREFIXES[prefix]}. Choose another prefix."
            )
        try:
            ox.NamedNode(iri)
        except (TypeError, ValueError):
            raise prefix.error(
                f"'{iri}' is no IRI. Give one in full, as in https://example.org/ns#."
            ) from None
    return {str(prefix): str(iri) for prefix, iri in declared.items()}


def _located_error(error: ValidationError, tree: Tree) -> UsageError:
    problem = error.errors()[0]
    key = place = located("", str(BUNDLED), 1)
    node: Any = tree
    for step in problem["loc"]:
        if isinstance(node, dict) and isinstance(step, str) and step in node:
            key, node = _key(node, step), node[step]
            place = key if isinstance(key, Located) else place
        elif isinstance(node, list) and isinstance(step, int):
            node = node[step]
            first = next(iter(node), None) if isinstance(node, dict) else node
            place = first if isinstance(first, Located) else place
    if problem["type"] == "value_error":
        return place.error(f"in '{key}', {problem['msg'].removeprefix('Value error, ')}")
    if problem["type"] == "missing":
        return place.error(f"'{key}' lacks the key '{problem['loc'][-1]}'. Add it, as docs/views.md shows.")
    cause = f"it must be {_FORMS[problem['type']]}" if problem["type"] in _FORMS else problem["msg"]
    return place.error(f"'{key}' has the wrong form: {cause}. See docs/views.md.")


def _require(name: Located, known: Iterable[str], what: str, where: str = "") -> None:
    if name not in known:
        raise name.error(f"there is no {what} '{name}'{where}. {nearest_name(name, known)}")


def _listed(entry: Any, key: str) -> list[Located]:
    value = entry.get(key, []) if isinstance(entry, dict) else []
    return value if isinstance(value, list) else [value]


def _mentioned_kinds(tree: Any) -> Iterator[Located]:
    reconciliation = _table(tree, "reconciliation")
    for entry in (
        *_table(tree, "facets").values(),
        reconciliation,
        *_table(reconciliation, "properties").values(),
    ):
        yield from _listed(entry, "kinds")
    asked = _table(_table(tree, "asking"), "kinds")
    # Questions also know the subkinds, and kinds of their own.
    known = {name for kind in tree["kinds"].values() for name in _table(kind, "subkinds")}
    known |= {name for name, kind in asked.items() if kind.get("classes")}
    stepping = (_listed(step, "kinds") for step in _table(_table(tree, "asking"), "steps").values())
    yield from (name for names in (asked, *stepping) for name in names if name not in known)
    for kind in tree["kinds"].values():
        yield from _listed(kind.get("version_of"), "kind")


def _check_names(tree: Any, model: ViewsFile) -> None:
    tables = [(tree, "kinds"), (tree, "facets"), *((kind, "sections") for kind in tree["kinds"].values())]
    tables += [(kind, "subkinds") for kind in tree["kinds"].values()]
    for holder, table in tables:
        for name in _table(holder, table):
            if not re.fullmatch("[A-Za-z][A-Za-z0-9_-]*", name):
                raise name.error(
                    f"'{name}' becomes a part of addresses. Start it with a letter, and use only a-z, 0-9, - and _."
                )
            if name in _TAKEN.get(table, ()):
                raise name.error(f"the site uses the name '{name}' itself. Choose another.")
    for name in tree["kinds"]:
        if not model.kinds[name].classes and name != OTHER_KIND:
            advice = nearest_name(name, set(model.kinds) - {name})
            raise name.error(
                f"the kind '{name}' has no `classes`. Add them, or name an existing kind. {advice}"
            )
    for name in _mentioned_kinds(tree):
        # The bundled views may still name a kind that a project has taken away.
        if name.file != str(BUNDLED):
            _require(name, model.kinds, "kind")
