"""The version and the commits that a store records. All sources and names are invented."""

import re
from contextlib import closing

import pytest
from support.repositories import commit_all, git
from support.sources import poem, tei, write

from teigraph import UsageError, build_graph
from teigraph.building.pipeline import run_build
from teigraph.settings.loading import load_settings
from teigraph.store.manifest import Origin
from teigraph.store.snapshot import Snapshot

INCLUDING = tei('<p><include xmlns="http://www.w3.org/2001/XInclude" href="words.txt" parse="text"/></p>')
FILES = {
    ".gitignore": "ignored*\n",
    "tei ü/a.xml": poem(""),
    "tei ü/b.xml": INCLUDING,
    "tei ü/words.txt": "Some words",
    "tei ü/README.md": "About",
    "other/x.xml": poem(""),
}


@pytest.fixture
def edition(tmp_path):
    return write(tmp_path / "edition", FILES)


def built(edition, **options):
    report = build_graph([edition / "tei ü"], store=edition.parent / "store", **options)
    with closing(Snapshot(edition.parent / "store")) as snapshot:
        return report, snapshot.manifest.corpora[0].origin


def test_a_new_commit_version_or_doi_is_a_change_and_nothing_else_is(edition):
    first = commit_all(edition)
    index = (edition / ".git/index").read_bytes()
    (edition / "tei ü/a.xml").touch()
    assert built(edition)[1] == Origin(commit=first, folder="tei ü/")
    assert built(edition)[0].unchanged and (edition / ".git/index").read_bytes() == index
    second = commit_all(edition)
    report, origin = built(edition)
    assert (report.unchanged, report.lifted, origin.commit) == (False, 0, second)
    given = {}
    for more in ({"version": "1"}, {"doi": "10.5072/a"}, {"creators": [{"name": "Mill"}], "period": [1, 2]}):
        given |= more
        assert [built(edition, publication=given)[0].unchanged for _ in "12"] == [False, True]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "content", "is_cited"),
    [
        ("tei ü/a.xml", poem("", "Edited"), False),
        ("tei ü/a.xml", None, False),
        ("tei ü/new/c.xml", poem(""), False),
        ("tei ü/ignored.xml", poem(""), False),
        ("tei ü/words.txt", "Other words", False),
        ("tei ü/README.md", "Edited", True),
        ("tei ü/notes/todo.txt", "New", True),
        ("other/x.xml", poem("", "Edited"), True),
    ],
    ids=["edited", "deleted", "new", "ignored", "included", "readme", "notes", "elsewhere"],
)
def test_no_commit_is_cited_that_the_sources_differ_from(edition, path, content, is_cited):
    commit = commit_all(edition)
    write(edition, {path: content}) if content else (edition / path).unlink()
    origin = built(edition)[1]
    assert (origin.commit, origin.uncommitted) == ((commit, False) if is_cited else ("", True))
    assert built(edition)[0].unchanged


def test_an_edit_that_git_was_told_to_overlook(edition):
    commit_all(edition)
    git(edition, "update-index", "--assume-unchanged", "tei ü/a.xml")
    write(edition, {"tei ü/a.xml": poem("", "Edited")})
    assert built(edition)[1] == Origin(uncommitted=True)


def test_an_edit_during_the_build(edition):
    commit_all(edition)
    settings = load_settings(paths=[edition / "tei ü"])
    run_build(settings, lambda *_: write(edition, {"tei ü/a.xml": poem("", "Late")}))
    with closing(Snapshot(settings.store)) as snapshot:
        assert snapshot.manifest.corpora[0].origin == Origin(uncommitted=True)


def test_without_a_repository_a_commit_or_git(edition, monkeypatch):
    assert built(edition)[1] == Origin()
    git(edition, "init", "-q")
    assert built(edition)[1] == Origin()
    commit = commit_all(edition)
    monkeypatch.setenv("GIT_DIR", ".git")  # As in a hook.
    assert built(edition)[1].commit == commit
    monkeypatch.setenv("PATH", "")
    assert built(edition)[1] == Origin()


@pytest.mark.parametrize(
    ("repository", "form", "line", "link"),
    [
        ("https://example.org/a/b.git", "", 3, "https://example.org/a/b/blob/c0/t/x%20y.xml#L3"),
        ("https://gitlab.example.org/a/", "", 0, "https://gitlab.example.org/a/-/blob/c0/t/x%20y.xml"),
        ("", "https://example.org/{path}?id={commit}#n{line}", 3, "https://example.org/t/x%20y.xml?id=c0#n3"),
        ("", "", 3, ""),
    ],
)
def test_links_to_a_line(repository, form, line, link):
    assert Origin(repository, form, "c0", "t/").link("x y.xml", line) == link
    assert Origin(repository, form).link("x y.xml", line) == ""


@pytest.mark.parametrize(
    ("lines", "advice"),
    [
        ("[publication]\nversion = 1.10", "in quotes"),
        ("[publication]\ndoi = 'example.1'", "give a DOI"),
        ("[publication]\nissued = '2026-02-30'", "give a day"),
        ("[publication]\nperiod = [1850, 1700]", "first and the last"),
        ("[publication]\ncreators = ['Ada Null']", "write a person as"),
        ("[publication]\ncreators = [{given = 'Ada'}]", "write a person as"),
        ("[publication]\ncreators = [{famly = 'Null'}]", "family"),
        ("[publication]\ncreators = [{family = 'Null', orcid = '0000-0000-0000-0000'}]", "mistyped"),
        ("[publication]\nplaces = ['Fenby']", "http(s) address"),
        ("\ndoi = '10.5072/a'", "[publication]"),
        ("[[corpus]]\nrepository = 'https://ada:secret@example.org/a'\npath = 'a'", "without a user name"),
        ("[[corpus]]\nsource_link = 'https://example.org/{commit}/{file}'\npath = 'a'", "{path}"),
    ],
)
def test_a_wrong_setting_is_refused_by_its_line(tmp_path, lines, advice):
    write(tmp_path, {"teigraph.toml": lines})
    with pytest.raises(UsageError, match=f"teigraph.toml:2: .*{re.escape(advice)}"):
        load_settings()
