"""Music on the pages of works, engraved by the real Verovio. All of it is invented."""

import os
import sqlite3
from contextlib import closing

import psutil
import pytest
from lxml import etree
from support.browser import audit
from support.music import measure, mei, score
from support.needs import module
from support.pages import page, texts
from support.servers import serving
from support.sources import NAMESPACE, Built, write
from support.static_sites import broken_links, write_site

from teigraph import build_graph
from teigraph.engraving.engraver import Engraver
from teigraph.store.snapshot import Snapshot

SUNG = '<note xml:id="{0}" pname="{1}" oct="4" dur="1"><verse n="1"><syl>{2}</syl></verse></note>'
ACTIVE = (
    '<annot type="private_notes" tstamp="1" staff="1">Confidential</annot><dir tstamp="1" staff="1">'
    '<rend fontname="x&quot; onload=&quot;alert(1)">&lt;script&gt;dolce</rend></dir><anchoredText><fig>'
    '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"><script>alert(1)</script></svg></fig></anchoredText>'
)


def song(body, witnesses=""):
    return (
        f'<TEI {NAMESPACE} xmlns:xi="http://www.w3.org/2001/XInclude" xmlns:mei="http://www.music-encoding.org/ns/mei">'
        "<teiHeader><fileDesc><titleStmt><title>Rooks</title></titleStmt><publicationStmt><ab>As in Early Modern Songscapes"
        f"</ab></publicationStmt><sourceDesc>{witnesses}</sourceDesc></fileDesc></teiHeader><text><body>{body}</body></text></TEI>"
    )


FILES = {
    "c/long.mei": mei(
        "Long",
        "".join(map(measure, range(1, 200))),
        measure(1, more=ACTIVE),
        incipit='<incipCode form="plaineAndEasie">%G-2$bB@3/4 \'4FGA/2.B</incipCode>',
    ),
    "c/catalogued.mei": mei("Catalogued", incipit=score(measure(1))),
    "c/parsons.mei": mei("Contour", incipit='<incipCode form="parsons">*udr</incipCode>'),
    "c/odd.mei": mei("Odd", measure(1)).replace("staffGrp", "nothing"),
    "c/collations/Rooks.xml": song(
        '<mei:app><mei:rdg source="#M-A" target="MEI-A.mei#n2"/><mei:rdg source="#M-B" target="MEI-B.mei#n2"/></mei:app>',
        '<listWit><witness xml:id="A"/><witness xml:id="B"/></listWit>',
    ),
}
for siglum, pitch in ("Af", "Bg"):
    FILES[f"c/mei/Rooks-{siglum}.mei"] = mei(
        "Rooks", measure(1, SUNG.format("n1", "c", "Black")) + measure(2, SUNG.format("n2", pitch, "rooks"))
    )
    FILES[f"c/tei/Rooks-{siglum}.xml"] = song(
        f'<notatedMusic><xi:include href="../mei/Rooks-{siglum}.mei"/></notatedMusic><l>Black rooks</l>'
    )


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    module("verovio")
    return Built(tmp_path_factory.mktemp("music"), FILES).store


@pytest.fixture(scope="module")
def server(store):
    with serving(store) as running:
        yield running


def work(server, title, **parameters):
    (row,) = server.select(f"SELECT ?w {{ ?w a lrmoo:F1_Work ; rdfs:label ?l FILTER(STR(?l) = '{title}') }}")
    return page(server, "resource", iri=row["w"], **parameters)


def images(server, tree, within=""):
    answers = [server.get(link) for link in tree.xpath(f"{within}//a[@class='engraved']/img/@src")]
    for answer in answers:
        assert answer.headers["content-type"] == "image/svg+xml"
        assert "sandbox" in answer.headers["content-security-policy"]
    return [etree.fromstring(answer.content) for answer in answers]


def count(image, name):
    return len(image.xpath(f"//*[contains(concat(' ', @class, ' '), ' {name} ')]"))


def test_incipits(server):
    assert [count(image, "note") for image in images(server, work(server, "Catalogued"))] == [1]
    coded = images(server, work(server, "Long"))[0]
    assert (count(coded, "note"), count(coded, "keyAccid")) == (4, 1)
    assert not work(server, "Contour").xpath("//*[@id='music']")


def test_the_pages_of_a_score_have_each_measure_once(server):
    first = work(server, "Long")
    assert texts(first, "//*[@id='score']//li") == ["Long, Movement 1", "Long, Movement 2"]
    pages = int(texts(first, "//*[@id='score']/nav/span")[0].split()[-1])
    shown = [
        images(server, work(server, "Long", score=f"1-{n + 1}"), "//*[@id='score']") for n in range(pages)
    ]
    assert pages > 1 and sum(count(image, "measure") for (image,) in shown) == 199
    link = first.xpath("//*[@id='score']//img/@src")[0]
    assert server.get(link, params={"page": pages + 1}).status_code == 404
    assert server.get("static/notation/unknown.svg").status_code == 404
    for odd in ("0-0", "9-999", "x", "²-" + "9" * 5000):
        assert work(server, "Long", score=odd).xpath("//*[@id='score']//img")


def test_nothing_in_an_image_can_act(server):
    (image,) = images(server, work(server, "Long", score="2-1"), "//*[@id='score']")
    words = "".join(image.itertext())
    assert "<script>dolce" in words and "Confidential" not in words
    assert not image.xpath("//*[local-name() = 'script'] | //@*[starts-with(name(), 'on')]")


def test_variant_measures_stand_side_by_side(server):
    tree = work(server, "Rooks")
    assert texts(tree, "//*[@class='variant']//figcaption") == ["A measure 2", "B measure 2"]
    assert tree.xpath("//*[@class='variant']//img/@alt") == [
        "Reading of A, measure 2. Written notes: F 4",
        "Reading of B, measure 2. Written notes: G 4",
    ]
    for image in images(server, tree, "//*[@class='variant']"):
        assert [count(image, name) for name in ("note", "teigraph-marked", "clef", "keyAccid")] == [
            1,
            1,
            1,
            1,
        ]


def test_the_server_outlives_its_worker(server):
    assert "could not engrave" in texts(work(server, "Odd"), "//*[@id='score']")[0]
    work(server, "Long")
    for child in psutil.Process(server.process.pid).children():
        if "teigraph.engraving.worker" in child.cmdline():
            child.kill()
            psutil.wait_procs([child], timeout=0.2)
    (image,) = images(server, work(server, "Rooks", score="2-1"), "//*[@id='score']")
    assert count(image, "note") == 2


def test_music_that_takes_too_long_is_given_up_once():
    module("verovio")
    engraver, endless = Engraver(0.5, 1024), mei("Endless", "".join(map(measure, range(30_000)))).encode()
    try:
        assert (failed := engraver.engrave("endless", 1, endless)).result(60) == (0, b"")
        assert engraver.engrave("endless", 1, endless) is failed
    finally:
        engraver.close()


def test_without_verovio_the_page_says_what_to_install(store, tmp_path, monkeypatch):
    write(tmp_path, {"without/sitecustomize.py": "import sys; sys.modules['verovio'] = None"})
    monkeypatch.setenv("PYTHONPATH", str(tmp_path / "without"), prepend=os.pathsep)
    with serving(store) as bare:
        tree = work(bare, "Rooks")
        assert texts(tree, "//code") == ["pip install 'teigraph[notation]'"] and not tree.xpath("//main//img")
        assert bare.get("static/notation/any.svg").status_code == 501


def test_withheld_music_is_not_kept(build, tmp_path):
    def kept():
        with (
            closing(Snapshot(tmp_path / "store")) as snapshot,
            closing(sqlite3.connect(snapshot.folder / "ledger.sqlite")) as db,
        ):
            return b"".join(
                snapshot.attachment(digest) for (digest,) in db.execute("SELECT digest FROM attachment")
            )

    songs = {name: text for name, text in FILES.items() if "Rooks" in name}
    assert build(songs).report.published and b"rooks</syl>" in kept()
    write(
        tmp_path,
        {"teigraph.toml": '[[corpus]]\npath = "c"\nnormalise = [{ match = "mei:verse", omit = true }]'},
    )
    assert build_graph(store="store").published and b"<note" in kept() and b"rooks" not in kept()
    assert build_graph(store="store", text=False).published and kept() == b""


@pytest.mark.slow
def test_a_static_site_has_every_page_of_music(store, tmp_path):
    write_site(store, tmp_path / "site")
    assert broken_links(tmp_path / "site") == []
    drawn = [etree.parse(file) for file in (tmp_path / "site/static/notation").iterdir()]
    # The long score, its second movement and its incipit; one more incipit; two songs and their readings.
    assert sum(count(image, "note") for image in drawn) == 199 + 1 + 4 + 1 + 2 * (2 + 1)


def test_music_in_a_browser(server, open_page):
    tab = open_page(server.url)
    tab.goto("id/c/work/Rooks")
    audit(tab)
    assert (
        tab.eval_on_selector_all(".engraved img", "all => all.map(one => one.naturalWidth > 50)")
        == [True] * 3
    )
    with tab.expect_navigation():
        tab.locator("#score li a").last.press("Enter")
    assert tab.inner_text("#score figcaption") == "Score: B, Movement 1"
