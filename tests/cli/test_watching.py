"""What `serve --watch` notices."""

import threading
from contextlib import closing, contextmanager
from functools import partial

import pytest
from support.servers import wait_for
from support.sources import poem, rows, write

from teigraph import build_graph
from teigraph.cli.watching import Watcher, stamps
from teigraph.settings.loading import load_settings
from teigraph.store.locks import try_exclusive

TITLES = "SELECT ?title { ?work a lrmoo:F1_Work ; rdfs:label ?title }"
PROJECT = {
    "teigraph.toml": """mappings = ["own.yaml"]
views = ["views.yaml"]
ontologies = ["terms.ttl"]
catalogs = ["catalog.xml"]
redirects = "c/moved.csv"
suggestions = "c/suggested.csv"
[[corpus]]
path = "c"
""",
    "own.yaml": "extends: parent.yaml",
    "parent.yaml": "extends: tei",
    "c/a.xml": poem(""),
    "c/moved.csv": "",
}


@pytest.mark.parametrize(
    "name",
    [
        "teigraph.toml",
        "parent.yaml",
        "views.yaml",
        "terms.ttl",
        "catalog.xml",
        "c/moved.csv",
        "c/d/suggested.csv",
    ],
)
def test_a_change_is_seen(tmp_path, name):
    write(tmp_path, PROJECT)
    settings = load_settings()
    before = stamps(settings)
    write(tmp_path, {name: PROJECT.get(name, "") + "\n# edited"})
    assert stamps(settings) != before


def test_what_a_build_writes_is_no_change(tmp_path):
    write(tmp_path, PROJECT)
    before = stamps(load_settings())
    write(tmp_path, {"c/moved.csv": "", "c/suggested.csv": "new"})
    assert stamps(load_settings()) == before


def test_the_mending_of_a_parent_is_seen(tmp_path):
    write(tmp_path, PROJECT | {"parent.yaml": "extends: ["})
    before = stamps(load_settings())
    write(tmp_path, {"parent.yaml": "extends: tei"})
    assert stamps(load_settings()) != before


@contextmanager
def watching(tmp_path):
    write(tmp_path, {"c/a.xml": poem("", "First"), "c/b.xml": poem("", "Draft")})
    load, stop = partial(load_settings, None, ["c"], store="s", jobs=1), threading.Event()
    thread = threading.Thread(target=Watcher(load(), load).run, args=(stop,))
    build_graph("c", store="s")
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def test_an_edit_waits_for_another_build(tmp_path, capsys):
    with watching(tmp_path):
        with closing(try_exclusive(tmp_path / "s/build.lock")):
            write(tmp_path, {"c/a.xml": poem("", "Second")})
            wait_for(lambda: "Another build" in capsys.readouterr().err)
        wait_for(lambda: "Published" in capsys.readouterr().err)
    assert ("Second",) in rows("s", TITLES)


def test_the_settings_are_read_again(tmp_path, capsys):
    write(tmp_path, {"teigraph.toml": ""})
    with watching(tmp_path):
        write(tmp_path, {"teigraph.toml": "exclude = ["})
        wait_for(lambda: "Mend the TOML" in capsys.readouterr().err)
        write(tmp_path, {"teigraph.toml": 'exclude = ["b.xml"]'})
        wait_for(lambda: "Published" in capsys.readouterr().err)
    assert rows("s", TITLES) == [("First",)]
