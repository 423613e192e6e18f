"""Moves and redirects in a project with a model of its own. The play is invented."""

import shutil
from contextlib import closing
from pathlib import Path

import pytest
from support import drama
from support.sources import write

from teigraph import UsageError
from teigraph.exporting.comparing import compare
from teigraph.store.snapshot import Snapshot

BASE = "http://localhost:8000/"


def led(path):
    with closing(Snapshot(Path("store"))) as snapshot:
        return snapshot.survivor(BASE + path).removeprefix(BASE)


def differences(first, second):
    with closing(Snapshot(Path(first))) as old, closing(Snapshot(Path(second))) as new:
        return [(one.change, one.former_iri, one.iri) for one in compare(old, new)]


def codes(built):
    return [finding.code for finding in built.report.findings]


def renamed(folder, old, new, **options):
    (folder / "plays" / old).unlink()
    return drama.bare(folder, {f"plays/{new}": drama.bare_play()}, **options)


@pytest.mark.slow
def test_a_file_that_is_no_subject_moves(tmp_path):
    shutil.copytree(drama.bare(tmp_path).store, "old")
    assert codes(renamed(tmp_path, "a.xml", "b.xml")) == ["moved-file"]
    assert led("id/plays/a.xml") == "id/plays/b.xml"
    moved = [("moved", f"{BASE}id/plays/a.xml", f"{BASE}id/plays/b.xml")]
    assert differences("old", "store") == moved
    shutil.move("store", "kept")
    drama.bare(tmp_path, {"plays/b.xml": drama.bare_play()})
    assert differences("old", "store") == moved, "A new store has no redirect."
    shutil.rmtree("store")
    shutil.move("kept", "store")
    assert codes(renamed(tmp_path, "b.xml", "a.xml")) == ["moved-file"]
    assert led("id/plays/a.xml") == led("id/plays/b.xml") == "id/plays/a.xml"


def with_rows(folder, rows):
    write(folder, {"r.csv": f"old,new\n{rows}\n"})
    return drama.bare(folder, {"plays/a.xml": drama.bare_play("gander")}, redirects="r.csv")


@pytest.mark.parametrize("is_rebuild", [True, False])
def test_one_row_covers_all_below_an_iri(tmp_path, is_rebuild):
    if is_rebuild:
        drama.bare(tmp_path)
    rows = "play/goose/*,play/gander/*\nplay/goose/scene/9,play/gander\ndrama/*,play/*"
    assert codes(with_rows(tmp_path, rows)) == []
    assert led("play/goose") == led("play/goose/scene/9") == "play/gander"
    assert led("play/goose/scene/1") == led("drama/goose/scene/1") == "play/gander/scene/1"
    assert led("play/goose#odo") == "play/gander#odo"
    assert led("play/gooseberry") == "play/gooseberry"
    assert Path("r.csv").read_text() == f"old,new\n{rows}\n"


def test_a_row_that_leads_below_itself_ends(tmp_path):
    assert codes(with_rows(tmp_path, "play/*,play/old/*")) == ["stale-redirect"]
    assert (led("play/x"), led("play/gander")) == ("play/old/x", "play/gander")


@pytest.mark.parametrize(
    ("row", "said"),
    [("play/a/*,play/b", "only one IRI ends in"), ("dr:x,play/b", "'dr:x' looks like a prefixed")],
)
def test_a_wrong_row(tmp_path, row, said):
    with pytest.raises(UsageError, match=f"r.csv:2: {said}"):
        with_rows(tmp_path, row)
