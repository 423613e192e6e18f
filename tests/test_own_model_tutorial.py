"""Follows docs/own-model.md as its reader does, with the page's own files, commands and requests."""

import re
import shlex
from contextlib import ExitStack
from pathlib import Path

import pytest
from support.needs import ROOT
from support.servers import serving
from support.sources import run, write

PAGE = (ROOT / "docs" / "own-model.md").read_text(encoding="utf-8")
BASE = "http://localhost:8000/"
# The sentence before a block says what to do with it, and ends with the file's name.
BLOCK = re.compile(r"(?:([Ss]ave|Add|Change) [a-z ]+`([^`]+)`:\n\n)?```(\w+)\n(.*?)```", re.DOTALL)


def edit(verb, path, block):
    if verb == "Add":
        block = path.read_text(encoding="utf-8") + block
    elif verb == "Change":
        old, new = (line[2:] for line in block.splitlines())
        block = path.read_text(encoding="utf-8").replace(old, new)
    write(Path(), {path: block})


def teigraph(arguments):
    done = run(*arguments)
    assert done.returncode == 0, done.stderr
    return done.stdout + done.stderr


def curl(server, arguments):
    """The request goes to the test's own server, which has a free port in place of 8000."""
    *options, url = arguments
    assert url.startswith(BASE)
    answer = server.get("/" + url.removeprefix(BASE), headers=dict(h.split(": ") for h in options[1::2]))
    assert answer.status_code == 200, url
    return answer.text.replace(server.url.rstrip("/") + "/", BASE)


def squeezed(text):
    return " ".join(text.split())


@pytest.mark.slow
def test_the_tutorial(tmp_path):
    server, commands = None, 0
    with ExitStack() as stack:
        for verb, name, language, block in BLOCK.findall(PAGE):
            if language != "console":
                assert verb, f"The page does not say where this goes: {block}"
                edit(verb, Path(name), block)
            for command, expected in re.findall(r"^\$ (.*)\n([^$]*)", block, re.MULTILINE):
                program, *arguments = shlex.split(command)
                if program == "curl":
                    server = server or stack.enter_context(
                        serving(tmp_path / "teigraph-store", "--config", tmp_path / "teigraph.toml")
                    )
                output = squeezed(curl(server, arguments) if program == "curl" else teigraph(arguments))
                missing = [line for line in expected.splitlines() if squeezed(line) not in output]
                assert not missing, (command, output)
                commands += 1
        assert "/scene/" not in server.get("/sitemap.xml").text
    assert commands == PAGE.count("\n$ ")
