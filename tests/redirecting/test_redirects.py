"""Old IRIs after a file has moved. The persons and poems are invented."""

import shutil
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.servers import serving
from support.sources import quads, rows, tei, write

from teigraph import UsageError, build_graph
from teigraph.building import plan
from teigraph.redirecting.redirect_file import RedirectFile
from teigraph.store.snapshot import Snapshot

BASE = "http://localhost:8000/"
MOON = [
    "The moon is on the sill",
    "Hush now",
    "The mill has stopped",
    "Hush now",
    "And the dog lies still",
    "Sleep",
]
SUN = ["Up comes the sun", "Over the barn", "Wake, wake", "The bread is warm"]


def song(lines=MOON, title="Moon", author="Ada Null"):
    return tei("".join(f"<l>{line}</l>\n" for line in lines), title, f'<author cert="low">{author}</author>')


def build(files=None, corpus="c", store="s", **options):
    write(Path(corpus), files or {})
    report = build_graph(corpus, store=store, **options)
    assert report.published, report.findings
    return {finding.code: finding for finding in report.findings}


def move(old, new):
    Path("c", new).parent.mkdir(exist_ok=True)
    Path("c", old).rename(Path("c", new))


def things(store="s"):
    """Each subject, with what tells it from the others wherever its file lies."""
    query = "SELECT ?s ?c ?l ?n { ?s a ?c OPTIONAL { ?s rdfs:label ?l } OPTIONAL { ?s ?p ?n FILTER(isNumeric(?n)) } } ORDER BY ?c ?l ?n"
    return {iri: tuple(rest) for iri, *rest in rows(store, query)}


def led(iris, store="s"):
    with closing(Snapshot(Path(store))) as snapshot:
        return {iri: snapshot.survivor(iri) for iri in iris}


def assert_all_lead_on(old, store="s"):
    now = things(store)
    assert {iri: now.get(target) for iri, target in led(old, store).items()} == old


def test_a_move_redirects_every_iri_and_adds_no_statement():
    build({"a.xml": song(), "b.xml": song(SUN, "Sun")})
    old = things()
    move("a.xml", "night/şarkı 1.xml")
    assert build().keys() == {"moved-file"}
    assert sum("~" in iri for iri in old.keys() - things().keys()) > 2
    assert_all_lead_on(old)
    build(store="clean")
    assert quads("s") == quads("clean")
    with serving(Path("s").resolve()) as site:
        answer = site.get("/id/c/a.xml")
        assert answer.status_code == 301 and "night/%C5%9Fark%C4%B1%201.xml" in answer.headers["location"]


@pytest.mark.slow
def test_chains_moves_back_and_a_new_program(monkeypatch):
    build({"a.xml": song()})
    seen, real = things(), plan._fingerprints
    for step, (old, new) in enumerate(["ab", "bc", "ca", "ab"]):
        monkeypatch.setattr(
            plan, "_fingerprints", lambda s, tasks, n=step: real(s, tasks) | {"lift": f"{n}{s.base}"}
        )
        move(f"{old}.xml", f"{new}.xml")
        assert build(redirects="r.csv").keys() == {"moved-file"}
        assert_all_lead_on(seen := seen | things())
    assert build({"other.xml": song(SUN, "Sun")}) == {}
    assert_all_lead_on(seen)
    build(store="fresh", redirects="r.csv", base=BASE)
    assert_all_lead_on(seen, "fresh")
    build(base="https://example.org/")
    assert_all_lead_on({iri.replace(BASE, "https://example.org/"): marks for iri, marks in seen.items()})


def test_a_name_that_is_used_again():
    build({"a.xml": song()})
    for old, new in ("ab", "bc"):
        move(f"{old}.xml", f"{new}.xml")
        build()
    build({"b.xml": song(SUN, "Sun")})
    assert list(led(f"{BASE}id/c/{name}.xml" for name in "ab").values()) == [
        f"{BASE}id/c/{n}.xml" for n in "cb"
    ]


def test_a_renamed_corpus_with_copies():
    build({"x/a.xml": song(), "x/b.xml": song()})
    old = things()
    shutil.move("c", "d")
    assert build(corpus="d").keys() == {"moved-file"}
    assert_all_lead_on(old)
    assert led([f"{BASE}id/c/x/b.xml"]).popitem()[1] == f"{BASE}id/d/x/b.xml"


@pytest.mark.slow
@pytest.mark.parametrize(
    ("edited", "changes"),
    [
        (song([*MOON[:2], "The mill has stopt", *MOON[3:]]), {"The mill has stopped": "The mill has stopt"}),
        (song(["A new first line", *MOON]), {}),
        (song(title="To the night"), {"Moon": "To the night"}),
        (song([*MOON[:2], "Quite other words", *MOON[3:]]), {"The mill has stopped": None}),
        (song(author="Ida Null"), {"Ada Null": None}),
    ],
)
def test_a_move_with_an_edit(edited, changes):
    build({"a.xml": song()})
    old = {iri: label for iri, (_, label, _) in things().items() if label}
    Path("c/a.xml").unlink()
    build({"b.xml": edited})
    now = {iri: label for iri, (_, label, _) in things().items()}
    assert {iri: now.get(new) for iri, new in led(old).items()} == {
        i: changes.get(n, n) for i, n in old.items()
    }


@pytest.mark.slow
@pytest.mark.parametrize(
    "added",
    [
        {"b.xml": song(SUN)},
        {"b.xml": song(), "d.xml": song()},
        {"b.xml": song(MOON[:-1]), "d.xml": song(MOON[1:])},
        {"sun.xml": song(SUN, "Sun")},
    ],
)
def test_no_guess(added):
    build({"a.xml": song()})
    old = things()
    Path("c/a.xml").unlink()
    found = build(added, strict=True)
    assert all(iri == target for iri, target in led(old).items())
    assert found.keys() == {"vanished-iri"}
    assert found["vanished-iri"][:3] == ("warning", "vanished-iri", "c/a.xml")
    assert (
        f"{len(old.keys() - things().keys())} published IRIs have vanished" in found["vanished-iri"].message
    )


def test_a_project_can_forbid_vanishing():
    build({"a.xml": song(), "b.xml": song(SUN, "Sun")})
    Path("c/a.xml").unlink()
    assert not build_graph("c", store="s", findings={"vanished-iri": "error"}).published
    assert build(findings={"vanished-iri": "silent"}) == {}


@pytest.mark.slow
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1254"])
def test_rows_by_hand_are_kept_with_their_notes(encoding):
    text = f"Yönlendirme\r\nNote;New;Old\r\nşarkı;id/c/a.xml;<{BASE}id/c/first.xml>\r\n"
    write(Path(), {"r.csv": text.encode(encoding)})
    assert build({"a.xml": song()}, redirects="r.csv") == {}
    assert Path("r.csv").read_bytes() == text.encode(encoding)
    move("a.xml", "b.xml")
    build(redirects="r.csv")
    assert led([f"{BASE}id/c/first.xml"]).popitem()[1] == f"{BASE}id/c/b.xml"
    assert (
        Path("r.csv")
        .read_bytes()
        .decode(encoding)
        .startswith("Yönlendirme\r\nNote;New;Old\r\nşarkı;id/c/b.xml;")
    )


def test_the_file_takes_over_the_redirects_of_the_store():
    build({"a.xml": song()})
    move("a.xml", "b.xml")
    build()
    write(Path(), {"r.csv": "old,new\nid/c/b.xml,id/c/none.xml\n"})
    assert build(redirects="r.csv")["stale-redirect"].line == 2
    assert led([f"{BASE}id/c/b.xml"]).popitem()[1] == f"{BASE}id/c/b.xml"
    assert "id/c/a.xml,id/c/b.xml\n" in Path("r.csv").read_text()
    write(Path(), {"r.csv": ""})
    assert build(redirects="r.csv") == {}
    write(Path(), {"r.csv": "old,new\n"})
    assert "vanished-iri" in build(redirects="r.csv")
    assert led([f"{BASE}id/c/a.xml"]).popitem()[1] == f"{BASE}id/c/a.xml"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("a/1,a/2", "r.csv:1: no row names the columns"),
        ("old,new\n\na/1,", "r.csv:3: a redirect needs an IRI under both"),
        ("old,new\na/1,a/ 2", "r.csv:2: 'a/ 2' is no IRI"),
        ("old,new\nmoon,a/2", "r.csv:2: 'moon' is no IRI"),
        (f"old,new\na/1,{BASE}a/1", "r.csv:2: .* leads to itself"),
        ("old,new\na/1,a/2\na/1,a/3", "r.csv:3: line 2 leads"),
        ("old,new\na/0,a/1\na/1,a/2\na/2,a/1", "r.csv:4: the rows on lines 3, 4 lead in a circle"),
        ('old,new\n"a/1,a/2\na/3,a/4', "r.csv:2: this is not CSV"),
        (b"old,new\na/\xfe,a/2", "r.csv:2: .* Save it as UTF-8"),
        (b"PK\x03\x04", "workbook"),
    ],
)
def test_bad_rows_stop_before_anything_is_written(text, said):
    write(Path(), {"r.csv": text})
    with pytest.raises(UsageError, match=said):
        build({"a.xml": song()}, redirects="r.csv")
    assert not Path("s").exists()


@given(
    st.dictionaries(
        *[st.text("a,;=/:ş", max_size=5).map(lambda s, end=end: f"{BASE}{s}{end}") for end in "12"]
    )
)
def test_what_is_written_reads_back(targets):
    RedirectFile(Path("r.csv"), BASE).write(targets)
    assert {old: row.target for old, row in RedirectFile(Path("r.csv"), BASE).rows.items()} == targets


def test_a_new_base_loses_no_claim():
    person = '<persName>Ada Null</persName><occupation from="1815">miller</occupation>'
    build({"a.xml": tei(f"<listPerson><person>{person}</person></listPerson>")})
    old = {iri.replace(BASE, "https://example.org/"): marks for iri, marks in things().items()}
    report = build_graph("c", store="s", base="https://example.org/")
    assert [finding.message[:12] for finding in report.findings] == ["The base was"]
    assert old.keys() - things().keys()
    assert_all_lead_on(old)
