"""The IRIs of earlier releases, and the setting that turns them off. All sources here are invented."""

import tomllib
from pathlib import Path

import pytest
from support.sources import run, tei, write

from teigraph import build_graph
from teigraph.system import resources

FILES = {"c/a.xml": tei("<l>One line</l>", titled="<author>Fenby Historical Society</author>")}
FORMER = "SELECT ?old { ?old owl:sameAs ?new }"


def test_the_setting_turns_off_the_bundled_clauses_but_not_a_projects_own(build):
    own = "extends: tei\nrules: {work: {formerly: \"'https://example.org/old'\"}}"
    files = FILES | {"own.yaml": own}
    old, own = build(files, mapping="own.yaml").column(FORMER)
    assert "/person/fenby-historical-society" in old
    assert build(files, mapping="own.yaml", former_iris=False).column(FORMER) == [own]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("options", "store", "is_new"),
    [
        ([], None, True),
        (["--store", "../new"], None, True),
        (["--base", "https://example.org/"], None, False),
        ([], "teigraph-store", False),
        ([], "another", False),
        (["--store", "far/away"], "far/away", False),
    ],
)
def test_init_turns_them_off_for_a_new_project(options, store, is_new):
    write(Path(), FILES)
    if store:
        build_graph("c", store=store)
    assert run("init", "c", *options).returncode == 0
    written = tomllib.loads(Path("teigraph.toml").read_text(encoding="utf-8"))
    assert written.get("former_iris", True) != is_new
    assert options[1:] == [written[option[2:]] for option in options[:1]]


def test_no_rule_of_the_present_speaks_of_the_past():
    assert [file.name for file in resources.rule_files() if "formerly:" in file.read_text("utf-8")] == []
