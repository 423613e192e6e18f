"""`teigraph init --example`."""

from pathlib import Path

import pytest
from support.needs import ROOT
from support.sources import run, write

from teigraph.cli.building import init
from teigraph.settings.loading import load_settings
from teigraph.system import resources


def contents(folder):
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.rglob("*.*")}


def test_it_copies_the_sources_and_their_settings():
    assert run("init", "--example").returncode == 0
    assert contents(Path("example")) == contents(ROOT / "examples")
    assert Path("example/fenby") in [corpus.path for corpus in load_settings("example/teigraph.toml").corpus]
    assert not Path("teigraph.toml").exists()


@pytest.mark.parametrize("mine", ["example/teigraph.toml", "example"])
def test_it_overwrites_nothing(mine):
    write(Path(), {mine: "mine"})
    done = run("init", "--example")
    assert (done.returncode, Path(mine).read_text()) == (2, "mine")
    assert "'example' exists already" in done.stderr
    assert not Path("example/fenby").exists()


def test_it_takes_no_path():
    done = run("init", "--example", "editions")
    assert done.returncode == 2 and "Leave out PATH" in done.stderr
    assert not Path("example").exists()


def test_the_copy_can_be_edited_and_has_no_store(tmp_path, monkeypatch):
    bundled = write(tmp_path / "bundled", {"c/a.xml": "a", "teigraph-store/teigraph-store.json": "{}"})
    (bundled / "c/a.xml").chmod(0o444)
    monkeypatch.setattr(resources, "EXAMPLES", bundled)
    init(example=True)
    assert contents(Path("example")) == {"c/a.xml": b"a"}
    assert Path("example/c/a.xml").stat().st_mode & 0o200
