"""Inherited, private and released names. Run this file to write docs/names.md anew. All sources here are invented."""

from functools import cache
from pathlib import Path

import pytest
from support.needs import ROOT
from support.sources import quads, tei

from teigraph import UsageError
from teigraph.linking.authorities import AuthorityTable
from teigraph.mapping.blocks import as_list
from teigraph.mapping.lifting import Lifter
from teigraph.mapping.loading import bundled_names, detectable_names, load_mapping
from teigraph.past.clauses import sections, with_past
from teigraph.system.located import load_yaml

HEAD = "extends: tei\nprefixes: {ex: 'https://example.org/'}\n"
POEM = tei("<l>One line</l>", titled="<author>Ada Null</author>")
INTRODUCTION = """# The names of the bundled mappings

Your [mapping](mappings.md) can call, read and [override](mappings.md#change-an-inherited-rule) these names, and they keep working in
every later release. A name that starts with `_` is private, and is not listed: your own name of that spelling is another one.

Each heading is a name that `extends` takes. A rule's `params` are what it takes from its caller or user, and its variables are those under its `let`.
A part that only changes an inherited rule lists it again, with what it adds.
"""


def definitions(name):
    return with_past(load_yaml(bundled_names()[name]), sections().get(name))


def public(names):
    return [name for name in names or () if not name.startswith("_")]


def public_names():
    for part in bundled_names():
        data = definitions(part)
        yield f"{part} mapping"
        for kind in ("variables", "tables", "rules"):
            yield from (f"{part} {kind} {name}" for name in public(data.get(kind)))
        for name in public(data.get("rules")):
            rule = data["rules"][name] or {}
            yield from (f"{part} rules {name} ${word}" for word in public(rule.get("let")))
            # What a used rule declares is a variable of its users, and is listed there.
            if name not in used_rules():
                yield from (f"{part} rules {name} ${word}" for word in public(as_list(rule.get("params"))))


def used_rules(found=set()):  # noqa: B006
    for name in () if found else detectable_names():
        rules = filter(None, load_mapping(name).rules.values())
        found |= {used for rule in rules for inner in rule.walk() for used in inner.use}
    return found


def page():
    def listed(names):
        return ", ".join(f"`{name}`" for name in public(names))

    parts = [INTRODUCTION]
    for part, path in bundled_names().items():
        data = definitions(part)
        parts.append(f"## {part}\n\n{data['description']} [Source](../{path.relative_to(ROOT).as_posix()})\n")
        parts += [
            f"{kind.title()}: {listed(data[kind])}.\n"
            for kind in ("variables", "tables")
            if public(data.get(kind))
        ]
        rules = {name: rule for name in public(data.get("rules")) if (rule := data["rules"][name])}
        rows = [
            f"| `{n}` | {listed(as_list(r.get('params')))} | {listed(r.get('let'))} |\n"
            for n, r in rules.items()
        ]
        parts += ["| Rule | Params | Variables |\n|---|---|---|\n" + "".join(rows)] if rows else []
    return "\n".join(parts)


def test_the_manual_lists_the_public_names():
    assert (ROOT / "docs/names.md").read_text(encoding="utf-8") == page(), "Run this file to write it anew."


@cache
def heirs(part):
    direct = (name for name in bundled_names() if part in as_list(definitions(name).get("extends")))
    return {part}.union(*map(heirs, direct))


def test_the_public_names_are_the_released_ones():
    """None may go, and a new one starts with _ so that it cannot capture a project's own."""
    released = Path(__file__).with_name("released_names.txt").read_text(encoding="utf-8").splitlines()
    names = [name.split(" ", 1) for name in public_names()]
    assert {name for _, name in names} == {name.split(" ", 1)[1] for name in released}
    # A name may move to a part that its own part extends.
    assert set(released) <= {f"{heir} {name}" for part, name in names for heir in heirs(part)}


@pytest.mark.parametrize("name", detectable_names())
def test_each_bundled_rule_declares_the_variables_that_it_takes(name):
    mapping = Lifter("https://example.org/", AuthorityTable([])).mapping(name)
    for rule in mapping.loaded.rule_names:
        mapping._write_rule(rule)()


def test_a_used_rule_says_what_it_lacks(build):
    own = "rules:\n  named: {params: [kind], label: $kind}\n  mine: {select: //l, use: named}\n"
    with pytest.raises(UsageError, match=r"own\.yaml:3: 'named' takes \$kind"):
        build({"c/a.xml": POEM, "own.yaml": own}, mapping="own.yaml")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("own", "name"),
    [
        ("variables: {lines: //none}", "lines"),
        ("rules: {line: {select: //l, type: ex:A}}", "line"),
        ("rules: {line: {let: {position: \"'7'\"}}}", "line"),
        ("rules: {line: {properties: {'tg:text': .}}}", "line"),
        ("tables: {block-types: {p: other}}", "block-types"),
    ],
)
def test_a_replaced_name_draws_a_note_unless_it_is_declared(build, own, name):
    quiet = build({"c/a.xml": POEM, "own.yaml": f"{HEAD}{own}\noverrides: {name}"}, mapping="own.yaml")
    graph = quads(quiet.store)
    noted = build({"own.yaml": HEAD + own, "c/a.xml": POEM}, mapping="own.yaml", strict=True)
    (note,) = noted.found("replaced-name")
    assert (note.severity, note.file, note.line) == ("info", "own.yaml", 3) and f"'{name}'" in note.message
    assert noted.report.ok and quiet.found("replaced-name") == [] and quads(noted.store) == graph


def test_what_only_adds_or_plainly_removes_draws_no_note(build):
    own = "tables: {block-types: {x: y}}\nrules:\n  notes: null\n  line: {type: [..., ex:A], properties: {'ex:b': .}}"
    assert build({"c/a.xml": POEM, "own.yaml": HEAD + own}, mapping="own.yaml").report.findings == []


def test_a_part_that_replaces_a_name_of_another_parent(build):
    files = {
        "c/a.xml": POEM,
        "own.yaml": "extends: [tei, part.yaml]",
        "part.yaml": "variables: {lines: //none}",
    }
    assert [note.file for note in build(files, mapping="own.yaml").found("replaced-name")] == ["part.yaml"]


def test_overrides_names_something(build):
    with pytest.raises(UsageError, match=r"own\.yaml:3: .*Did you mean 'line'"):
        build({"c/a.xml": POEM, "own.yaml": f"{HEAD}overrides: [linez]"}, mapping="own.yaml")


if __name__ == "__main__":
    (ROOT / "docs/names.md").write_text(page(), encoding="utf-8")
