"""Every code that can be raised is in the table, and the manual shows that table.

Run this file as a script to write the table into docs/findings.md.
"""

import ast
import re

from support.needs import ROOT

from teigraph.building.severities import codes_in_mapping
from teigraph.diagnostics.finding_codes import finding_codes

PAGE = ROOT / "docs" / "findings.md"
HEAD = "| Code | Severity | Cause | Remedy |\n|---|---|---|---|\n"


def table():
    return HEAD + "".join(
        f"| `{name}` | {code.severity}{', fixed' * code.fixed} | {code.cause} | {code.remedy} |\n"
        for name, code in finding_codes().items()
    )


def parameters(node):
    if isinstance(node, ast.FunctionDef):
        return [argument.arg for argument in node.args.args if argument.arg != "self"]
    starts = [parameters(part) for part in node.body if getattr(part, "name", "") == "__init__"]
    return starts[0] if starts else [part.target.id for part in node.body if isinstance(part, ast.AnnAssign)]


def codes_in_python(texts):
    """The strings that are given as a `code`, assigned to one, or noted as a date's problem."""
    nodes = [node for text in texts for node in ast.walk(ast.parse(text))]
    positions = {"warn": {0}}
    for node in nodes:
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and "code" in parameters(node):
            positions.setdefault(node.name.lstrip("_"), set()).add(parameters(node).index("code"))
    values = []
    for node in nodes:
        if isinstance(node, ast.Call):
            called = ast.unparse(node.func)
            wanted = positions.get(called.rpartition(".")[2].lstrip("_"), ())
            if not called.startswith("super()."):  # It only hands on what its class was given.
                values += [value for position, value in enumerate(node.args) if position in wanted]
            values += [keyword.value for keyword in node.keywords if keyword.arg == "code"]
            if called.endswith("problems.append") and isinstance(node.args[0], ast.Tuple):
                values.append(node.args[0].elts[0])
        elif isinstance(node, ast.Assign) and re.match(r"\(?code\b", ast.unparse(node.targets[0])):
            values.append(node.value.elts[0] if isinstance(node.value, ast.Tuple) else node.value)
    values += [
        side for value in values if isinstance(value, ast.IfExp) for side in (value.body, value.orelse)
    ]
    strings = [value.value for value in values if isinstance(value, ast.Constant)]
    return {text for text in strings if isinstance(text, str) and re.fullmatch(r"[a-z][a-z0-9-]+", text)}


def test_the_table_has_exactly_the_codes_that_can_be_raised():
    sources = (ROOT / "src").rglob("*.py")
    raised = codes_in_python(file.read_text(encoding="utf-8") for file in sources if "web" not in file.parts)
    for file in (ROOT / "mappings").rglob("*.yaml"):
        raised |= codes_in_mapping(file.read_text(encoding="utf-8"))
    assert raised == set(finding_codes()), (
        "Mend src/teigraph/diagnostics/finding_codes.toml, then run this file."
    )


def test_new_codes_are_noticed():
    source = "def fail(path, code): ...\nfail('a', 'one' if x else 'two')\nrun.warn('three', e, 'Mend it.')"
    assert codes_in_python([source]) == {"one", "two", "three"}
    assert codes_in_mapping("""a: warn('one', 'x')\nb: 'warn( ''two'', .)'\nc: "warn(\\"3\\", .)" """) == {
        "one",
        "two",
        "3",
    }


def test_the_manual_shows_the_table():
    assert table() in PAGE.read_text(encoding="utf-8"), (
        "Run `PYTHONPATH=tests python tests/building/test_finding_codes.py`."
    )


if __name__ == "__main__":
    PAGE.write_text(PAGE.read_text(encoding="utf-8").partition(HEAD)[0] + table(), encoding="utf-8")
