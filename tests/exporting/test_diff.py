"""`teigraph diff`. The persons and poems are invented."""

import json
import shutil
import tarfile
from pathlib import Path

import pytest
from support.sources import poem, run, tei, write

from teigraph import build_graph


def register(born="1700", more="", second="Bo Void"):
    return tei(
        f'<listPerson><person xml:id="a"><persName>Ada Null</persName><birth when="{born}"/>{more}</person>'
        f'<person xml:id="{second[:2]}"><persName>{second}</persName></person></listPerson>'
    )


def built(store, files, **options):
    write(Path("c"), files)
    assert build_graph("c", store=store, **options).published


def changes(*stores):
    listed = json.loads(run("diff", *stores, "--format", "json").stdout)
    return {
        change: {thing["label"]: thing for thing in things} for change, things in listed.items() if things
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    "base", ["http://localhost:8000/", "https://example.org/g/", "http://localhost:8000/id/"]
)
def test_things_by_label(base):
    built("old", {"r.xml": register(), "p.xml": poem('<author cert="low" ref="gnd:x">Eve Naught</author>')})
    built("same", {}, base=base)
    built("new", {"r.xml": register("1701", second="Cy Blank")}, base=base)
    assert changes("old", "same") == {}
    found = changes("old", "new")
    assert {change: list(things) for change, things in found.items()} == {
        "added": ["Cy Blank"],
        "removed": ["Bo Void"],
        "changed": ["Ada Null"],
    }
    ada = found["changed"]["Ada Null"]
    for side, year in (("removed", "1700"), ("added", "1701")):
        assert ada[side] and all(year in said["object"] for said in ada[side])
        assert {tuple(said["via"]) for said in ada[side]} == {("https://w3id.org/teigraph/ns#birth",)}


@pytest.mark.slow
def test_a_claim_belongs_to_its_thing():
    built("old", {"p.xml": poem('<author cert="low">Ada Null</author>')})
    built("new", {"p.xml": poem('<author cert="medium">Ada Null</author>')})
    done = run("diff", "old", "new", "--exit-code")
    assert (done.returncode, done.stderr) == (1, "1 changed.\n")
    assert done.stdout.startswith("changed: A poem <") and "  + claim / " in done.stdout
    assert run("diff", "old", "old", "--exit-code").returncode == 0


@pytest.mark.slow
def test_a_moved_file_in_both_directions():
    built("new", {"r.xml": register()})
    shutil.copytree("new", "old")
    Path("c/r.xml").rename("c/s.xml")
    built("new", {})
    for stores, former in ((("old", "new"), "r.xml/a"), (("new", "old"), "s.xml/a")):
        found = changes(*stores)
        assert found.keys() == {"moved", "changed"} and list(found["changed"]) == ["Invented"]
        assert found["moved"]["Ada Null"]["former_iri"].endswith(former)


def test_a_store_of_the_first_release(example_store):
    with tarfile.open(Path(__file__).parents[1] / "stores/format-1.tar.xz") as archive:
        archive.extractall("released", filter="data")
    store = next(Path("released").rglob("CURRENT")).parent
    assert changes(store, store) == {}
    assert changes(store, example_store)


def test_no_store(example_store):
    done = run("diff", "nowhere", example_store)
    assert done.returncode == 2 and "nowhere is no teigraph store" in done.stderr


@pytest.mark.slow
def test_the_parts_of_an_own_model():
    rules = """
detect: "true()"
prefixes: {ex: "https://example.org/"}
rules:
  person:
    select: descendant::person
    type: ex:Person
    label: persName
    properties:
      ex:born: {select: birth, type: ex:Birth, label: "@when"}
"""
    write(Path(), {"own.yaml": rules, "views.yaml": "description: {parts: [ex:born]}"})
    for store, year in (("old", "1700"), ("new", "1701")):
        built(store, {"r.xml": register(year)}, mapping="own.yaml", views=["views.yaml"])
    assert run("diff", "old", "new").stdout.splitlines() == [
        "changed: Ada Null <http://localhost:8000/id/c/r.xml/a>",
        '  - ex:born / rdfs:label "1700"',
        '  + ex:born / rdfs:label "1701"',
    ]
