"""A document as its source, as plain text and on paper. All sources are invented."""

import io
import re
import sqlite3
import zipfile
from contextlib import closing
from urllib.parse import unquote, urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.music import measure, mei
from support.pages import page
from support.servers import serving
from support.sources import run, tei, write
from support.static_sites import broken_links, hosting, write_site

from teigraph import build_graph
from teigraph.store.snapshot import Snapshot
from teigraph.web.pages.downloads import file_stem
from teigraph.web.static_site.paths import is_safe

INCLUDE = '<include xmlns="http://www.w3.org/2001/XInclude" {}/>'
ISSUE = INCLUDE.format('href="parts/issue.xml"')
SCRIPTED = (
    '<?xml version="1.0" encoding="ISO-8859-1"?>\r\n<?xml-stylesheet href="a.xsl" type="text/xsl"?><!-- Müller -->'
    + tei(
        '<p>Grüße</p><script xmlns="http://www.w3.org/1999/xhtml">document.title = "ran"</script>', "Scripted"
    )
).encode("latin-1")
PLAY = """<div type="act" n="1"><head>The Mill</head>
<p>The <choice><sic>weel</sic><corr>wheel</corr></choice> turns.<note>Of oak.</note></p>
<sp><speaker>Ada</speaker><lg><l>One line,</l><l>and another.</l></lg><lg><l>A third.</l></lg></sp>
<stage>Exit.</stage></div>"""
TABLE = (
    "<table><row><cell>Flour</cell><cell/><cell>3 s.</cell></row>"
    "<row><cell/><cell><p>Bran,</p><p>fine</p></cell><cell>1 s.</cell></row></table>"
)
OPEN = {
    "play.xml": tei(PLAY, "Play"),
    'grüße "a";.php.xml': SCRIPTED,
    "accounts.xml": tei(f"{TABLE}<p>Paid: {TABLE} and <list><item>oil</item><item>salt</item></list> too.</p>", "Accounts"),
    "annals.xml": tei('<p n="14"><seg n="1">It rained.</seg> <seg n="2">The mill stood still.</seg></p>', "Annals"),
    "air.mei": mei("Air", measure(1)),
    "book.xml": tei(
        INCLUDE.format('href="parts/one.xml"') + INCLUDE.format('href="drafts/two.xml"') + "<p>"
        + INCLUDE.format('href="parts/end.txt" parse="text"') + "</p>", "Book"),
    "parts/one.xml": "<div><p>One</p></div>",
    "parts/end.txt": "The end",
    "drafts/two.xml": "<div><p>Two</p></div>",
    "entities.xml": '<!DOCTYPE TEI [<!ENTITY more SYSTEM "parts/more.ent">]>' + tei("&more;", "Entities"),
    "parts/more.ent": "<p>More</p>",
    "volume.xml": f"<teiCorpus><teiHeader/>{ISSUE}{tei('<p>Own</p>', 'Own')}</teiCorpus>",
    "parts/issue.xml": tei("<p>News</p>", "Issue"),
    "omitted.xml": tei('<p>Said<note type="internal">Secret</note></p><p xml:id="p2">Harmless</p>', "Omitted"),
    "borrower.xml": tei(INCLUDE.format('href="omitted.xml" xpointer="p2"'), "Borrower"),
    "holder.xml": tei(INCLUDE.format('href="parts/held.xml"'), "Holder"),
    "parts/held.xml": '<div><p>Held<note type="internal">Secret</note></p></div>',
}  # fmt: skip
SETTINGS = """source_downloads = true
[[corpus]]
path = "open"
exclude = ["drafts/"]
normalise = [{ match = "body//note[@type = 'internal']", omit = true }]
[[corpus]]
path = "closed"
source_downloads = false
[[corpus]]
path = "wordless"
text = false
"""


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    folder = write(
        tmp_path_factory.mktemp("downloads"), {f"open/{name}": text for name, text in OPEN.items()}
    )
    others = {f"{name}/a.xml": tei("<l>Secret</l>", name.capitalize()) for name in ("closed", "wordless")}
    write(folder, others | {"teigraph.toml": SETTINGS})
    report = build_graph(config=folder / "teigraph.toml", store=folder / "store")
    assert report.published, report.findings
    return folder / "store", report


@pytest.fixture(scope="module")
def server(project):
    with serving(project[0]) as running:
        yield running


def iri_of(server, title, kind="lrmoo:F1_Work"):
    (row,) = server.select(f"SELECT ?w {{ ?w a {kind} ; rdfs:label ?l FILTER(STR(?l) = '{title}') }}")
    return row["w"]


def offered(server, title, kind="lrmoo:F1_Work"):
    tree = page(server, "resource", iri=iri_of(server, title, kind))
    return {link.text: server.get(link.get("href")) for link in tree.xpath("//a[@download]")}


def unzipped(answer):
    with zipfile.ZipFile(io.BytesIO(answer.content)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def kept(store):
    with (
        closing(Snapshot(store)) as snapshot,
        closing(sqlite3.connect(snapshot.folder / "ledger.sqlite")) as db,
    ):
        return [snapshot.attachment(digest) for (digest,) in db.execute("SELECT digest FROM attachment")]


@pytest.mark.parametrize("kind", ["lrmoo:F1_Work", "lrmoo:F2_Expression", "tg:SourceFile"])
def test_a_source_comes_byte_for_byte_as_an_attachment(server, kind):
    downloads = offered(server, "Scripted", kind)
    answer = downloads["Source as XML"]
    assert answer.content == SCRIPTED and "Grüße" in downloads["Plain text"].text
    assert answer.headers["content-type"] == "application/octet-stream"
    assert answer.headers["x-content-type-options"] == "nosniff"
    assert "sandbox" in answer.headers["content-security-policy"]
    assert unquote(answer.headers["content-disposition"]) == (
        "attachment; filename=\"gr__e_a_php.xml\"; filename*=UTF-8''grüße_a_php.xml"
    )


def test_mei_is_offered_too(server):
    assert {form: answer.text for form, answer in offered(server, "Air").items()} == {
        "Source as XML": OPEN["air.mei"]
    }


@pytest.mark.parametrize(
    ("title", "files"),
    [
        ("Book", ["book.xml", "parts/end.txt", "parts/one.xml"]),
        ("Entities", ["entities.xml", "parts/more.ent"]),
        ("Own", ["parts/issue.xml", "volume.xml"]),
    ],
)
def test_included_files_come_along_unless_they_are_excluded(server, title, files):
    assert unzipped(offered(server, title)["Source as ZIP"]) == {name: OPEN[name] for name in files}


def test_a_text_of_a_corpus_comes_as_its_own_file(server):
    assert offered(server, "Issue")["Source as XML"].text == OPEN["parts/issue.xml"]


@pytest.mark.parametrize("title", ["Omitted", "Borrower", "Holder", "Closed", "Wordless"])
def test_what_is_not_offered_cannot_be_fetched(server, title):
    assert list(offered(server, title)) == ["Plain text"] * (title != "Wordless")
    assert (
        server.get("static/source/a", params={"iri": iri_of(server, title, "tg:SourceFile")}).status_code
        == 404
    )
    text = server.get("static/text/a", params={"iri": iri_of(server, title, "lrmoo:F2_Expression")})
    assert ("Secret" in text.text) == (title == "Closed")


def test_what_is_withheld_is_reported_and_not_handed_out(project, server):
    store, report = project
    found = {one.file: one.message for one in report.at_each_place() if one.code == "source-withheld"}
    assert sorted(found) == ["open/borrower.xml", "open/holder.xml", "open/omitted.xml"]
    assert "teigraph.toml:5 takes out or overwrites something in 'omitted.xml'" in found["open/borrower.xml"]
    assert not [data for data in kept(store) if b"Secret" in data or b"Two" in data]
    for iri in ("http://localhost:8000/id/open/parts/held.xml", "../teigraph.toml", "", "http://a b/<"):
        for kind in ("source", "text"):
            assert server.get(f"static/{kind}/a", params={"iri": iri}).status_code == 404


ENTRIES = {
    'match = "@key", omit = true': False,
    'match = "persName", set = { "." = "\'N. N.\'" }': False,
    'match = "persName", set = { "@key" = "\'\'" }': False,
    'match = "p", replace = { "." = ["Ada", "A."] }': False,
    'match = "persName", replace = { "@key" = ["9", ""] }': False,
    'match = "persName", rename = { "@n" = "@key" }': False,
    'match = "persName", unwrap = true': False,
    'match = "persName", copy = "ancestor::nothing", omit = true': False,
    'match = "persName", copy = "teiHeader/profileDesc", omit = true': True,
    'match = "persName", replace = { "@key" = ["^", "P"] }': True,
    'match = "persName", set = { "@role" = "\'miller\'" }, rename = "name"': True,
    'match = "persName", split = " "': True,
    'match = "hi", unwrap = true': True,
    'match = "note", omit = true': True,
}


def test_which_entries_conceal_something(tmp_path):
    source = tei('<p><hi>To</hi> <persName key="982" n="1">Ada Null</persName></p>')
    write(tmp_path, {f"c{n}/a.xml": source for n in range(len(ENTRIES))})
    corpora = (f'[[corpus]]\npath = "c{n}"\nnormalise = [{{ {entry} }}]\n' for n, entry in enumerate(ENTRIES))
    write(tmp_path, {"teigraph.toml": "source_downloads = true\n" + "".join(corpora)})
    assert build_graph(store="store").published
    with closing(Snapshot(tmp_path / "store")) as snapshot:
        has = [bool(snapshot.asides(f"{snapshot.base}id/c{n}/a.xml", "source")) for n in range(len(ENTRIES))]
    assert dict(zip(ENTRIES, has, strict=True)) == ENTRIES


def test_entities_that_an_entry_cannot_see_are_not_kept(build, tmp_path):
    names = b'<!ENTITY mill "Fenby Mill"><!ENTITY informant "Ada Null">'
    files = {"c/names.ent": names, "c/a.xml": '<!DOCTYPE TEI SYSTEM "names.ent">' + tei("<p>&mill;</p>")}
    assert names in kept(build(files, source_downloads=True).store)
    entry = '[[corpus]]\npath = "c"\nnormalise = [{ match = "persName", omit = true }]'
    assert kept(build(files | {"teigraph.toml": entry}, source_downloads=True).store) == [
        files["c/a.xml"].encode()
    ]


def test_the_store_follows_the_setting_and_the_files(build, tmp_path):
    part, whole = b"<p>Shared</p>", tei(INCLUDE.format('href="part.xml"'))
    files = {"c/a.xml": whole.encode(), "c/b.xml": whole.encode() + b"\n", "c/part.xml": part}
    assert kept(build(files).store) == []
    assert sorted(kept(build(files, source_downloads=True).store)) == sorted(files.values())
    (tmp_path / "c/b.xml").unlink()
    commented = build({"c/a.xml": (edited := whole.encode() + b"<!-- New -->")}, source_downloads=True)
    assert sorted(kept(commented.store)) == sorted([edited, part])
    assert kept(build(files).store) == []


def test_plain_text(server):
    answer = offered(server, "Play")["Plain text"]
    assert answer.headers["content-type"] == "text/plain; charset=utf-8"
    assert answer.headers["content-disposition"].startswith('attachment; filename="Play.txt"')
    head, _, text = answer.text.partition("\n\n\n")
    assert head == f"Play\n{iri_of(server, 'Play', 'lrmoo:F2_Expression')}"
    assert text == "The Mill\n\n[1] The wheel turns.\n\nAda\nOne line,\nand another.\n\nA third.\n\nExit.\n"


def test_plain_text_keeps_the_columns_of_a_table(server):
    table = "Flour\t\t3 s.\n\tBran, fine\t1 s."
    text = offered(server, "Accounts")["Plain text"].text.partition("\n\n\n")[2]
    assert text == f"{table}\n\nPaid:\n{table}\nand\noil\nsalt\ntoo.\n"


def test_plain_text_has_the_references_of_sections(server):
    text = offered(server, "Annals")["Plain text"].text
    assert text.endswith("\n[14] [14.1] It rained. [14.2] The mill stood still.\n")


@given(st.text() | st.sampled_from(["CON", "..", "a\r\nb", "\u202egnp.exe", "𝔞" * 300]))
def test_a_file_name_is_safe(words):
    assert is_safe(f"{file_stem(words)}-0123456789ab.txt") and is_safe(f"{file_stem(words)}.xml")
    assert not re.search(r"""[\s"'.;%\u202e]""", file_stem(words))


@pytest.fixture(scope="module")
def folder(project, tmp_path_factory):
    write_site(project[0], site := tmp_path_factory.mktemp("host") / "site")
    return site


@pytest.mark.slow
def test_a_static_site_has_no_source_that_a_browser_would_run(project, folder):
    assert broken_links(folder) == [] and run("verify", project[0]).returncode == 0
    sources = list((folder / "static/source").iterdir())
    assert {"".join(file.suffixes) for file in sources} == {".txt", ".zip"}
    assert SCRIPTED in [file.read_bytes() for file in sources]
    assert not [file for file in sources if b"Secret" in file.read_bytes()]


def test_a_browser_saves_a_source_under_its_name(server, folder, browser):
    path = iri_of(server, "Scripted").removeprefix("http://localhost:8000/")
    with hosting(folder, "site/") as static, browser.new_context() as context:
        for address in (
            server.url + path,
            f"{static}resource/?{urlencode({'iri': iri_of(server, 'Scripted')})}",
        ):
            (tab := context.new_page()).goto(address)
            with tab.expect_download() as saved:
                tab.get_by_role("link", name="Source as XML").press("Enter")
            assert saved.value.suggested_filename == "grüße_a_php.xml"
            assert saved.value.path().read_bytes() == SCRIPTED
        tab.goto(tab.get_by_role("link", name="Source as XML").evaluate("link => link.href"))
        assert tab.evaluate("[document.contentType, document.title]") == ["text/plain", ""]


def test_paper_has_the_text_its_notes_and_its_address(server, open_page):
    tab, iri = open_page(server.url), iri_of(server, "Play")
    tab.goto(f"resource?{urlencode({'iri': iri})}")
    dropped = ("SPARQL", "Build report", "Plain text", "Turtle", "Diplomatic", "Go to")
    assert all(words in tab.inner_text("body") for words in dropped)
    tab.emulate_media(media="print")
    printed = tab.inner_text("body")
    assert [words for words in ("wheel", "Of oak.", "A third.", iri) if words not in printed] == []
    assert [words for words in dropped if words in printed] == []
