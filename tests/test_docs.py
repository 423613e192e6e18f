"""The manual keeps up with the product."""

import re
import shlex
import shutil
from pathlib import Path

import pytest
from support.needs import ROOT
from support.sources import rows, run, tei, write

import teigraph
from teigraph import cli
from teigraph.mapping.entry_model import Entry
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.model import Mapping, Rule
from teigraph.querying.library import load_library
from teigraph.settings import model as settings
from teigraph.settings.loading import load_settings
from teigraph.trying.normalised import normalised_xml
from teigraph.trying.trial import Request, try_file
from teigraph.trying.turtle import turtle
from teigraph.web.app import ROUTES

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
TABLES = (
    settings.Settings,
    settings.CorpusSettings,
    settings.PublicationSettings,
    settings.SiteSettings,
    settings.ServerSettings,
)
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


def without_examples(page):
    return re.sub(r"```markdown\n.*?```", "", page.read_text(encoding="utf-8"), flags=re.DOTALL)


def test_links_lead_somewhere():
    links = [
        (page, link) for page in PAGES for link in re.findall(r"\]\((?!http)([^)#]+)", without_examples(page))
    ]
    assert len(links) > 30
    assert [link for page, link in links if not (page.parent / link).exists()] == []


@pytest.mark.slow
def test_the_tutorial(tmp_path):
    """Each block of YAML continues the mapping."""
    write(tmp_path, {"lullabies/moon.xml": blocks("tutorial", "xml")[0]})
    mapping, commands = "", 0
    for language, block in re.findall(r"```(yaml|console)\n(.*?)```", text("tutorial"), re.DOTALL):
        if language == "yaml":
            mapping += block
            write(tmp_path, {"lullaby.yaml": mapping})
        for command, expected in re.findall(r"^\$ teigraph (.*)\n([^$]*)", block, re.MULTILINE):
            done = run(*shlex.split(command))
            assert done.returncode == 0
            assert lines_missing(expected, done.stdout + done.stderr) == []
            commands += 1
    assert commands >= 8


@pytest.mark.slow
def test_getting_started(monkeypatch):
    """The sentence before a block says what to do with it, and ends with the file's name."""
    steps = re.findall(
        r"(?:(Save|Change) [a-z ]+`([^`]+)`:\n\n)?```(\w+)\n(.*?)```", text("getting-started"), re.DOTALL
    )
    programs = {
        "mkdir": lambda folder: Path(folder).mkdir(),
        "cp": lambda _, source, folder: shutil.copytree(source, Path(folder, Path(source).name)),
        "cd": monkeypatch.chdir,
    }
    for verb, name, language, block in steps:
        if verb == "Save":
            write(Path(), {name: block})
        elif verb == "Change":
            old, new = (line[2:].encode() for line in block.splitlines())
            assert Path(name).read_bytes().count(old) == 1
            write(Path(), {name: Path(name).read_bytes().replace(old, new)})
        elif language == "xml":
            assert lines_missing(block, Path("fenby/register.xml").read_text(encoding="utf-8")) == []
        else:
            assert language in ("sh", "console"), f"The page does not say where this goes: {block}"
            prompt = r"^(.+)\n()" if language == "sh" else r"^\$ (.*)\n([^$]*)"
            for command, expected in re.findall(prompt, block, re.MULTILINE):
                program, *arguments = shlex.split(command)
                if program == "teigraph":
                    done = run(*arguments)
                    assert done.returncode == 0, done.stderr
                    assert lines_missing(expected, done.stdout + done.stderr) == [], done
                else:
                    programs[program](*arguments)
    assert '"A. Q."@en' in Path("fenby.ttl").read_text(encoding="utf-8")
    assert "Ada Quillfeather" in Path("public/id/fenby/register.xml/quill/index.html").read_text("utf-8")


@pytest.mark.parametrize(("page", "after"), [("look", "[site]\n"), ("publishing", "[[corpus]]\n")])
def test_settings_fit_where_the_page_puts_them(page, after):
    whole, *additions = blocks(page, "toml")
    write(Path(), {"teigraph.toml": whole.replace(after, after + "".join(additions))})
    assert [corpus.name for corpus in load_settings().corpus] == ["letters"]


def lines_missing(expected, output):
    """An ellipsis stands for one word."""
    output = " ".join(output.split())
    return [
        line
        for line in expected.splitlines()
        if not re.search(re.escape(" ".join(line.rstrip(" ;.").split())).replace("…", r"\S+"), output)
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("rules", "expected"), re.findall(r"```yaml\n([^`]*)```\s+```\w+\n([^`]*)```", text("mappings"))
)
def test_the_mapping_examples(tmp_path, rules, expected):
    head = blocks("mappings", "yaml")[0]
    write(tmp_path, {"plays/mill.xml": blocks("mappings", "xml")[0], "play.yaml": head + rules})
    trial = try_file(Request(Path("plays/mill.xml"), mapping="play.yaml"))
    said = [f"{f.file}:{f.line}: {f.severity}: {f.code}: {f.message}" for f in trial.findings]
    assert lines_missing(expected, turtle(trial.statements, trial.prefixes, False) + " ".join(said)) == []
    assert len(said) == expected.count("warning:")


@pytest.mark.slow
def test_the_python_example(capsys):
    assert run("init", "--example").returncode == 0
    exec(blocks("python", "python")[0])
    assert len(capsys.readouterr().out.splitlines()) == 4


def test_the_example_question(example_store, tmp_path):
    write(tmp_path, {"own.rq": blocks("queries", "sparql")[0]})
    assert ("Düyek", "2") in [row[1:] for row in rows(example_store, "own.rq", makam="Hicaz")]


RECIPES = re.findall(
    r"### (\d+)\..*?```xml\n(.*?)```\n```toml\n(.*?)```\n```(\w+)\n(.*?)```", text("conventions"), re.DOTALL
)


def test_there_are_ten_recipes_and_each_key_is_explained():
    assert [int(recipe[0]) for recipe in RECIPES] == list(range(1, 11))
    keys = [field.alias for field in Entry.model_fields.values()]
    assert [key for key in keys if f"| `{key}` | " not in text("conventions")] == []


@pytest.mark.parametrize(
    ("number", "source", "entries", "language", "expected"), RECIPES, ids=[r[0] for r in RECIPES]
)
def test_a_recipe(number, source, entries, language, expected):
    people = '<person xml:id="P982"><persName>Ida Varn</persName></person><person xml:id="P7"><persName>Odo Brill</persName></person>'
    write(
        Path(),
        {
            "editions/a.xml": tei(f"{source}<p>Invented.</p>"),
            "editions/people.xml": tei(f"<listPerson>{people}</listPerson>"),
            "teigraph.toml": f'[[corpus]]\npath = "editions"\nnormalise = [\n{entries}]\n',
        },
    )
    request = Request(Path("editions/a.xml"))
    trial = try_file(request)
    shown = (
        normalised_xml(request, False)
        if language == "xml"
        else turtle(trial.statements, trial.prefixes, False)
    )
    assert lines_missing(expected, shown) == []
    assert trial.findings == []
