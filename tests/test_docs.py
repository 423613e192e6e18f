"""The manual keeps up with the product."""

import re
import shlex

import pytest
from support.needs import ROOT
from support.sources import rows, run, write

import teigraph
from teigraph import cli, settings
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.model import Mapping, Rule
from teigraph.store.library import load_library
from teigraph.web.app import ROUTES

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
TABLES = (settings.Settings, settings.CorpusSettings, settings.ServerSettings)
NAMES = {
    "settings": [
        f"`{name}` | " for table in TABLES for name, field in table.model_fields.items() if field.description
    ],
    "http": [f"`{route.replace(':path', '').rstrip('/') or '/'}`" for route in ROUTES],
    "mappings": [
        *(f"`{key}`" for key in (*Mapping.model_fields, *Rule.model_fields)),
        *(f"`{name}(" for name in FUNCTIONS),
    ],
    "commands": [
        f"| `{command.name or command.callback.__name__}" for command in cli.app.registered_commands
    ],
    "queries": [f"`{name}`" for name in load_library()],
    "python": [f"`{name}" for name in teigraph.__all__],
}


def text(name):
    return (ROOT / "docs" / f"{name}.md").read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", text(name), re.DOTALL)


@pytest.mark.parametrize("page", NAMES)
def test_everything_is_documented(page):
    assert [name for name in NAMES[page] if name not in text(page)] == []


def test_links_lead_somewhere():
    links = [
        (page, link)
        for page in PAGES
        for link in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 30
    assert [link for page, link in links if not (page.parent / link).exists()] == []


def test_the_tutorial(tmp_path):
    write(
        tmp_path,
        {"lullabies/moon.xml": blocks("tutorial", "xml")[0], "lullaby.yaml": blocks("tutorial", "yaml")[0]},
    )
    steps = re.findall(r"\$ teigraph (.*)\n(.*)", "".join(blocks("tutorial", "console")))
    assert len(steps) == 5
    for command, expected in steps:
        done = run(*shlex.split(command))
        assert done.returncode == 0
        assert expected in done.stdout + done.stderr


def test_the_python_example(mecmua, capsys):
    mecmua.rename("editions")
    exec(blocks("python", "python")[0])
    assert len(capsys.readouterr().out.splitlines()) == 4


def test_the_example_question(example_store, tmp_path):
    write(tmp_path, {"own.rq": blocks("queries", "sparql")[0]})
    assert ("Düyek", "2") in [row[1:] for row in rows(example_store, "own.rq", makam="Hicaz")]
