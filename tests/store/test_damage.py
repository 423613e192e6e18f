"""Each kind of file in a store is cut, emptied, altered and deleted."""

import json
import shutil
import sqlite3
import tarfile
from contextlib import closing
from itertools import product
from pathlib import Path, PureWindowsPath

import pytest
from support.release import build_with_release
from support.servers import serving, wait_for
from support.sources import persons, poem, quads, rows, run, write

from teigraph import TeigraphError, build_graph
from teigraph.store.databases import sqlite_address
from teigraph.store.generations import StoreFolder
from teigraph.store.snapshot import Snapshot

TITLES = "SELECT ?title { ?f dcterms:title ?title } ORDER BY ?title"
FILES = [
    "CURRENT", "teigraph-store.json", "manifest.json", "checksums.json", "report.json", "redirects.json", "index.sqlite",
    "ledger.sqlite", "records.sqlite", "lease.sqlite", "dumps/*", "graph/MANIFEST-*", "graph/*.sst", "graph/CURRENT",
    "graph-base/tables.json",
]  # fmt: skip
HARMS = {
    "cut": lambda file: file.write_bytes(file.read_bytes()[: file.stat().st_size // 2 - 2]),
    "emptied": lambda file: file.write_bytes(b""),
    "altered": lambda file: file.write_bytes(b"#" + file.read_bytes()[1:]),
    "deleted": Path.unlink,
}
QUICK = {
    ("manifest.json", "cut"),
    ("CURRENT", "emptied"),
    ("ledger.sqlite", "altered"),
    ("graph/*.sst", "deleted"),
}


def records(store):
    with closing(Snapshot(Path(store))) as snapshot, snapshot.records() as db:
        return db.execute("SELECT iri, stamp, deleted FROM record").fetchall()


def redirects(store):
    with closing(Snapshot(Path(store))) as snapshot:
        return snapshot.redirects


def generation(store):
    return StoreFolder(Path(store)).last_published()


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    """Its store has a deleted record and a redirect."""
    folder = write(
        tmp_path_factory.mktemp("project"), {"c/a.xml": poem("", "Moon"), "c/b.xml": poem("", "Sun")}
    )
    build_graph(folder / "c", store=folder / "store")
    (folder / "c/b.xml").rename(folder / "c/moved.xml")
    build_graph(folder / "c", store=folder / "store")
    assert redirects(folder / "store") and any(deleted for _, _, deleted in records(folder / "store"))
    return folder


@pytest.mark.parametrize(
    ("name", "harm"),
    [pytest.param(*case, marks=() if case in QUICK else pytest.mark.slow) for case in product(FILES, HARMS)],
)
def test_damage_is_found_and_a_build_mends_it(project, name, harm, monkeypatch):
    store, sound = shutil.copytree(project / "store", Path("store")), project / "store"
    HARMS[harm](store / name if (store / name).exists() else min(generation(store).glob(name)))
    with pytest.raises(TeigraphError, match=r"is damaged|cannot be read|no teigraph store"):
        Snapshot(store, thorough=True)
    monkeypatch.setattr("teigraph.building.publish.stamp_now", lambda: "2999-01-01T00:00:00Z")
    report = build_graph(project / "c", store=store)
    assert report.published and quads(store) == quads(sound)
    assert ("damaged-store" in {finding.code for finding in report.findings}) == (
        name != "teigraph-store.json"
    )
    assert redirects(store) == ({} if name == "redirects.json" else redirects(sound))
    if name == "manifest.json":  # Nothing then tells that the records are unchanged.
        assert [row[::2] for row in records(store)] == [row[::2] for row in records(sound)]
    elif name != "records.sqlite":
        assert records(store) == records(sound)


def test_verify(project):
    store = shutil.copytree(project / "store", Path("copy"))
    assert run("verify", store).returncode == 0
    HARMS["altered"](generation(store) / "ledger.sqlite")
    done = run("verify", "--store", store)
    assert done.returncode == 1 and "ledger.sqlite has been altered" in done.stderr


def test_a_store_without_its_generations_says_so(project):
    store = shutil.copytree(project / "store", Path("store"))
    shutil.rmtree(store / "generations")
    with pytest.raises(TeigraphError, match="the generation that CURRENT names is missing"):
        Snapshot(store)
    assert [finding.code for finding in build_graph(project / "c", store=store).findings] == ["damaged-store"]


@pytest.mark.slow
def test_a_server_waits_until_a_copy_is_complete(project, tmp_path):
    served, following = (
        shutil.copytree(project / "store", tmp_path / name) for name in ("served", "following")
    )
    write(tmp_path, {"c/a.xml": poem("", "Star")})
    build_graph("c", store=following)
    source = generation(following)
    with serving(served) as site:
        copy = shutil.copytree(source, served / "generations" / source.name)
        HARMS["cut"](copy / "index.sqlite")
        shutil.copyfile(following / "CURRENT", served / "next")
        (served / "next").replace(served / "CURRENT")
        assert site.get("health").json()["status"] == "degraded" and "index.sqlite has" in site.log()
        assert [row["title"] for row in site.select(TITLES)] == ["Moon", "Sun"]
        shutil.copyfile(source / "index.sqlite", copy / "index.sqlite")
        wait_for(lambda: site.get("health").json()["status"] == "ok")
        assert site.select(TITLES) == [{"title": "Star"}]


def test_a_build_with_no_change_writes_no_generation(project):
    store = shutil.copytree(project / "store", Path("store"))
    before = generation(store)
    done = run("build", project / "c", "--store", store)
    assert "no new generation" in done.stderr and list(before.parent.iterdir()) == [before]
    assert build_graph(project / "c", store=store).published and generation(store) == before
    assert not build_graph(project / "c", store=store, title="Another").unchanged


@pytest.mark.slow
def test_many_edits_leave_the_tables_of_the_first_load(tmp_path):
    def tables():
        names = json.loads((generation("store") / "graph-base/tables.json").read_bytes())
        return {(generation("store") / "graph" / name).stat().st_ino for name in names}

    listed = persons(*(f"<persName>Person {n}</persName>" for n in range(100)))
    write(tmp_path, {"c/a.xml": poem("", "First"), "c/persons.xml": listed})
    build_graph("c", store="store")
    first = tables()
    for title in ("B", "C", "First", "B", "E", "F"):
        write(tmp_path, {"c/a.xml": poem("", title)})
        build_graph("c", store="store")
        assert rows("store", TITLES) == sorted([(title,), ("Invented",)])
        assert tables() == first != set()


def test_a_damaged_store_of_the_first_format_is_refused_and_rebuilt(tmp_path):
    with tarfile.open(Path(__file__).parents[1] / "stores/format-1.tar.xz") as packed:
        packed.extractall(tmp_path, filter="data")
    assert run("verify", "store").returncode == 0
    HARMS["cut"](next(generation("store").glob("graph/MANIFEST-*")))
    assert run("verify", "store").returncode == 1
    write(tmp_path, {"c/a.xml": poem("", "New")})
    assert "damaged-store" in {finding.code for finding in build_graph("c", store="store").findings}
    assert rows("store", TITLES) == [("New",)]


@pytest.mark.slow
def test_a_build_into_a_store_of_the_release_keeps_its_harvest_records(tmp_path, monkeypatch):
    entries = [f"<persName>{name}</persName>" for name in ("Ada", "Bo")]
    for listed in (entries, entries[:1]):
        write(tmp_path, {"c/a.xml": persons(*listed)})
        build_with_release(["c"], tmp_path)
    before = records("released")
    assert sorted(deleted for _, _, deleted in before) == [0, 1]
    with serving(tmp_path / "released") as site:
        assert site.get("oai?verb=ListIdentifiers&metadataPrefix=oai_dc").text.count("<datestamp>") == 2
    monkeypatch.setattr("teigraph.building.publish.stamp_now", lambda: "2999-01-01T00:00:00Z")
    assert build_graph("c", store="released").published
    assert json.loads(Path("released/teigraph-store.json").read_bytes()) == {"format": 3}
    assert records("released") == before


def test_the_address_of_a_windows_share_has_no_host():
    address = sqlite_address(PureWindowsPath(r"\\server\share\a b.sqlite"))
    assert address == "file:////server/share/a%20b.sqlite"
    with pytest.raises(sqlite3.OperationalError, match="unable to open"):  # And not "invalid uri authority".
        sqlite3.connect(f"{address}?mode=ro", uri=True)
