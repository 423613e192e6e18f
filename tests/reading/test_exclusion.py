"""Exclude patterns, and other files that must not be taken for sources."""

import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.needs import program
from support.sources import poem, quads, rows, run, tei, write

from teigraph import Graph, build_graph
from teigraph.diagnostics.errors import UsageError
from teigraph.reading.listing import Listing

TITLES = "SELECT ?title { ?work a lrmoo:F1_Work ; rdfs:label ?title }"
XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'
TREE = ["a.xml", "b.xml", "a/a.xml", "a/b/a.xml", "a/b/b.xml", "b/a/b.xml", "b/b.xml", "b/a.xml/b.xml"]
STEPS = st.sampled_from(["a", "b", "*", "**", "*.xml", "a.xml", "?.xml", "[!a]*", "[a-b]"])
PATTERNS = st.builds(
    "{}{}{}{}".format,
    st.sampled_from(["", "", "!"]),
    st.sampled_from(["", "/"]),
    st.lists(STEPS, min_size=1, max_size=3).map("/".join),
    st.sampled_from(["", "/", " "]),
)


@settings(max_examples=150)
@given(st.lists(PATTERNS, min_size=1, max_size=3))
def test_patterns_mean_what_they_do_to_git(patterns):
    with TemporaryDirectory() as name:
        root = write(Path(name, "c"), dict.fromkeys(TREE, "") | {"../patterns": "\n".join(patterns) + "\n"})
        listing = Listing(root, True, patterns)
        write(root, {".git/HEAD": "ref: refs/heads/main\n", ".git/objects/x": "", ".git/refs/x": ""})
        command = [program("git"), "--git-dir=.git", "--work-tree=.", "ls-files", "-o", "-X", "../patterns"]
        kept = subprocess.run(command, cwd=root, capture_output=True, text=True, check=True).stdout.split()
    assert listing.files.keys() - listing.excluded == set(kept)


@pytest.mark.slow
def test_the_option_adds_to_the_settings(tmp_path):
    names = ["c/a", "c/drafts/b", "c/template", "c/x", "d/template", "d/x", "d/y"]
    toml = 'exclude = ["template.xml"]\n[[corpus]]\npath = "c"\nexclude = ["/x.xml"]\n[[corpus]]\npath = "d"'
    write(tmp_path, {f"{name}.xml": poem("", name) for name in names} | {"teigraph.toml": toml})
    assert run("build", "--strict", "--exclude", "drafts/", "--exclude", "y.xml").returncode == 0
    assert sorted(rows("teigraph-store", TITLES)) == [("c/a",), ("d/x",)]


def test_what_is_excluded_gets_no_finding(build, tmp_path):
    write(tmp_path, {"c/old/b.xml": "<TEI", "c/old/b.xml~": "", "c/x.zip": "", "c/.d.xml": "", "far.xml": ""})
    (tmp_path / "c/old/link.xml").symlink_to(tmp_path / "far.xml")
    assert build({"c/a.xml": poem("")}, exclude=["old", "*.zip", ".*"]).report.findings == []


def test_a_rebuild_follows_the_patterns(build, tmp_path):
    files = {"c/a.xml": poem("", "A"), "c/b.xml": poem("", "B")}
    whole = quads(build(files).store)
    narrowed = build({"c/a.xml": files["c/a.xml"]}, exclude=["b.xml"])
    assert (narrowed.column(TITLES), narrowed.report.lifted) == (["A"], 0)
    assert quads(build(files).store) == whole


def test_excluded_files_can_be_included_and_pointed_at(build):
    files = {
        "c/a.xml": tei(f'<xi:include {XI} href="parts/line.xml"/><l><persName ref="parts/p.xml#ada"/></l>'),
        "c/parts/line.xml": '<l xmlns="http://www.tei-c.org/ns/1.0">The moon is on the sill</l>',
        "c/parts/p.xml": tei(
            '<listPerson><person xml:id="ada"><persName>Ada Null</persName></person></listPerson>'
        ),
    }
    built = build(files, exclude=["parts/"])
    assert (built.report.findings, built.report.read) == ([], 1)
    graph = "\n".join(quads(built.store))
    assert "The moon is on the sill" in graph
    assert "/id/c/parts/p.xml/ada>" in graph


def test_an_excluded_copy_is_no_rival_for_a_pointer(build):
    register = tei('<listPerson><person xml:id="ada"><persName>Ada Null</persName></person></listPerson>')
    files = {
        "c/a.xml": tei('<l><persName ref="p.xml#ada"/></l>'),
        "c/new/p.xml": register,
        "c/old/p.xml": register,
    }
    assert build(files).found("dangling-pointer")
    assert not build(files, exclude=["old/"]).found("dangling-pointer")
    assert build(files).found("dangling-pointer")


def test_patterns_that_match_nothing(build, tmp_path):
    write(tmp_path, {"teigraph.toml": '# "c/old"\nexclude = [\n"old/",\n"c/old",\n"!old/b.xml"]'})
    built = build({"c/a.xml": poem(""), "c/old/b.xml": poem(""), "d/a.xml": poem("")}, exclude=["Old"])
    places = [(finding.file, finding.line) for finding in built.found("idle-pattern")]
    assert places == [("", 0), ("teigraph.toml", 4), ("teigraph.toml", 5)]


def test_a_pattern_for_a_corpus_that_is_not_built_is_not_idle(build, tmp_path):
    write(tmp_path, {"teigraph.toml": 'exclude = ["old/"]\n[[corpus]]\npath = "d"', "d/old/b.xml": ""})
    assert build({"c/a.xml": poem("")}).report.findings == []


@pytest.mark.parametrize(
    "pattern", ["", "!", "/", "#a", "a\\", "./a", "a/../b", "[z-a]", "a[", "[[:digit:]]"]
)
def test_a_bad_pattern_is_refused(build, tmp_path, pattern):
    write(tmp_path, {"teigraph.toml": f"[[corpus]]\npath = 'c'\nexclude = [\n'ok',\n'{pattern}']"})
    with pytest.raises(UsageError, match=r"teigraph\.toml:5: the exclude pattern .*\. [A-Z]"):
        build({"c/a.xml": poem("")})
    assert not (tmp_path / "store").exists()


def test_excluding_everything_is_refused(build):
    with pytest.raises(UsageError, match=r"is excluded by '\*\.xml'"):
        build({"c/a.xml": poem("")}, exclude="*.xml")


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="other file systems refuse such names")
@pytest.mark.parametrize("names", [(b"m\xe4r", b"m\xf6r"), ("mär".encode(), "ma\u0308r".encode())])
@pytest.mark.parametrize("path", ["c/{}.xml", "c/{}/a.xml"])
def test_names_that_differ_only_in_their_encoding(build, tmp_path, names, path):
    one, two = (path.format(os.fsdecode(name)) for name in names)
    built = build({one: poem("", "One"), two: poem("", "Two")})
    assert built.column(TITLES) == ["One", "Two"]
    assert built.found("file-name-clash")
    build_graph(tmp_path / two, store="single")
    assert rows("single", TITLES) == [("Two",)]


def export(store, file, format_name):
    with Graph(store) as graph, file.open("wb") as output:
        graph.export(output, format_name)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "format_name", "source", "options"),
    [
        ("graph.ttl", "ttl", "c/a.xml", {}),
        ("graph.xml", "rdf", "c/renamed.xml", {}),
        ("graph.nq", "nq", "c/a.xml", {"base": "https://example.org/"}),
    ],
)
def test_an_export_among_its_sources_is_left_out(build, tmp_path, name, format_name, source, options):
    export(build({"c/a.xml": poem("", "Wrong")}).store, tmp_path / "c" / name, format_name)
    (tmp_path / "c/a.xml").unlink()
    for _ in ("read anew", "unchanged"):
        built = build({source: poem("", "Right")}, **options)
        assert [finding.file for finding in built.found("own-export")] == [f"c/{name}"]
        assert not any("Wrong" in quad for quad in quads(built.store))


def test_the_export_of_another_corpus_is_read(build, tmp_path):
    (tmp_path / "d").mkdir()
    export(build({"c/a.xml": poem("", "Theirs")}).store, tmp_path / "d/graph.ttl", "ttl")
    built = build({"d/a.xml": poem("", "Ours")})
    assert (built.column(TITLES), built.found("own-export")) == (["Ours", "Theirs"], [])
