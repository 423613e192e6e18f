"""Whatever ends a build, the published store stays whole."""

import shutil
import signal
import subprocess
import sys
import tarfile
from pathlib import Path
from urllib.parse import urljoin

import pytest
from support.needs import posix_only
from support.pages import page, texts
from support.servers import serving
from support.sources import poem, quads, rows, run, write

from teigraph import Graph, build_graph
from teigraph.store.generations import StoreFolder

KILLED = """
import importlib, os, sys, teigraph.building.pipeline
module, name, when = sys.argv[1:]
module = importlib.import_module("teigraph." + module)
step = getattr(module, name)
def fatal(*arguments):
    if when == "after":
        step(*arguments)
    os.kill(os.getpid(), 9)
setattr(module, name, fatal)
teigraph.build_graph("c", store="store")
"""
TITLE = "SELECT ?title { ?f dcterms:title ?title }"


@pytest.mark.slow
@posix_only
@pytest.mark.parametrize(
    ("step", "title"),
    [
        ("building.pipeline lift_changed after", "Old"),
        ("building.checking link after", "Old"),
        ("building.checking validate after", "Old"),
        ("building.publish apply_change after", "Old"),
        ("building.publish write_dump after", "Old"),
        ("store.generations write_atomically before", "Old"),
        ("store.generations write_atomically after", "New"),
    ],
)
def test_kill_9(build, tmp_path, step, title):
    store = build({"c/a.xml": poem("", "Old")}).store
    write(tmp_path, {"c/a.xml": poem("", "New")})
    assert subprocess.run([sys.executable, "-c", KILLED, *step.split()]).returncode == -signal.SIGKILL
    assert rows(store, TITLE) == [(title,)]
    assert build({"c/a.xml": poem("", "Newer")}).column(TITLE) == ["Newer"]
    assert len(list((store / "generations").iterdir())) == 1


@pytest.mark.slow
@posix_only
@pytest.mark.parametrize("kilobytes", [1, 100, 200])
def test_a_disk_that_takes_no_more(build, mecmua, kilobytes):
    import resource

    store = build({"c/a.xml": poem("")}).store
    before = quads(store)
    done = run(
        "build",
        mecmua,
        "--store",
        store,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (kilobytes << 10,) * 2),
    )
    assert done.returncode == 1
    assert "free space" in done.stderr
    assert quads(store) == before
    assert len(list((store / "generations").iterdir())) == 1


def test_a_second_build_is_turned_away(build):
    store = build({"c/a.xml": poem("", "Old")}).store
    with StoreFolder(store).draft() as draft:
        done = run("build", "c", "--store", store)
        assert done.returncode == 1 and "Another build" in done.stderr
        assert draft.is_dir()
    assert rows(store, TITLE) == [("Old",)]


def test_a_reader_keeps_its_generation(build):
    with Graph(build({"c/a.xml": poem("", "Old")}).store) as graph:
        for title in ("New", "Newer"):
            build({"c/a.xml": poem("", title)})
        assert graph.query(TITLE)[0]["title"].value == "Old"


def test_a_copy_opens_elsewhere(example_store, tmp_path):
    assert quads(shutil.copytree(example_store, tmp_path / "a copy")) == quads(example_store)


@pytest.mark.parametrize(
    "archive", sorted((Path(__file__).parents[1] / "stores").glob("*.tar.xz")), ids=lambda path: path.name
)
def test_a_store_of_each_released_format_opens_and_is_rebuilt(archive, tmp_path):
    with tarfile.open(archive) as packed:
        packed.extractall(tmp_path, filter="data")
    ((person,),) = rows("store", "SELECT ?p { ?w rel:aut ?p . ?p rdfs:label 'Ada Null' }")
    with Graph("store") as graph:
        assert {entry.file for entry in graph.explain(person)} == {"c/a.xml"}
    write(tmp_path, {"c/a.xml": poem("", "New")})
    assert build_graph("c", store="store").published
    assert rows("store", TITLE) == [("New",)]


def test_a_store_of_the_third_format_still_gives_what_it_keeps_beside_the_graph(tmp_path):
    with tarfile.open(Path(__file__).parents[1] / "stores/format-3.tar.xz") as packed:
        packed.extractall(tmp_path, filter="data")
    with serving(tmp_path / "store") as server:
        tree = page(server, "id/c/work/a.xml")
        assert texts(tree, "//*[@class='verse']//i") == ["line"]
        (link,) = tree.xpath("//a[@download='a.xml']/@href")
        assert "<author>Ada Null</author>" in server.get(urljoin("/id/c/work/a.xml", link)).text


def test_a_server_leaves_a_generation_that_is_being_copied(build):
    store = build({"c/a.xml": poem("")}).store
    (arriving := store / "generations/000002-00000000").mkdir()
    StoreFolder(store).tidy()
    assert arriving.is_dir()
