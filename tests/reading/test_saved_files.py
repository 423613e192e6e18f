"""However a file was saved it reads like the clean one; past a limit it is refused with its place."""

import re
import unicodedata

import pytest
from support.needs import posix_only
from support.servers import mock_endpoint
from support.sources import NAMESPACE, Built, quads, tei

CLEAN = tei("<l>Güneş doğdu bugün</l>", "Şarkı", "<author>Çelebi Örnek</author>")
XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'


def declared(encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>{CLEAN}'


SAVED = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": declared("uTF-16").encode("utf-16"),
    "utf-16 without a mark": declared("UTF-16").encode("utf-16-be"),
    "windows-1254": declared("windows-1254").encode("cp1254"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "nfd": unicodedata.normalize("NFD", CLEAN),
    "prefix": re.sub(r"<(/?)(?=\w)", r"<\1tei:", CLEAN).replace("xmlns=", "xmlns:tei="),
    "no namespace": CLEAN.replace(NAMESPACE, ""),
    "comment and wrap": CLEAN.replace("Çelebi Örnek", "\n Çe<!-- ? -->lebi\n\t Örnek "),
    "cdata": CLEAN.replace("doğdu", "<![CDATA[doğdu]]>"),
    "blank line first": "\n" + declared("UTF-8"),
}


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    return quads(Built(tmp_path_factory.mktemp("clean"), {"c/a.xml": CLEAN}).store)


@pytest.mark.slow
@pytest.mark.parametrize("way", SAVED)
def test_same_graph(build, clean, way):
    built = build({"c/a.xml": SAVED[way], "c/._a.xml": "<", "c/~$a.xml": "<", "c/.git/b.xml": "<"})
    assert built.report.findings == []
    assert quads(built.store) == clean


def test_a_wrong_declaration_is_said_and_not_followed(build, clean):
    built = build({"c/a.xml": declared("ISO-8859-1")})
    assert [finding.code for finding in built.report.findings] == ["encoding-mismatch"]
    assert quads(built.store) == clean


def test_odd_paths_and_other_xml(build):
    built = build({"my corpus/şarkı, 1.TEI": CLEAN, "my corpus/pom.xml": "<project/>"})
    assert built.column("SELECT ?p { ?f tg:path ?p }") == ["şarkı, 1.TEI"]
    assert (built.report.read, built.report.skipped) == (1, 1)


def test_what_is_passed_over_is_named(build):
    passed = [".a.xml", ".drafts/b.xml", "a.bak.xml", "a.old.xml", "a.xml~", "b.txt", "c.xml.gz", "s/b.xml"]
    others = {"c/s/teigraph-store.json": "{}", "c/README.md": f"Write\n{CLEAN}", "c/.editorconfig": ""}
    built = build({f"c/{name}": CLEAN for name in ("a.xml", "moon.orig.xml", *passed)} | others)
    assert built.column("SELECT ?p { ?f tg:path ?p }") == ["a.xml", "moon.orig.xml"]
    assert [(f.severity, f.message.partition(". ")[0]) for f in built.found("passed-over")] == [
        ("info", f"Passed over: {names}")
        for names in (".a.xml, .drafts", "a.bak.xml, a.old.xml, a.xml~", "b.txt", "c.xml.gz", "s")
    ]


LAUGHS = "".join(f'<!ENTITY e{n} "{f"&e{n - 1};" * 10}">' for n in range(1, 10))
REFUSED = {
    "malformed": (tei("<p>open"), 5),
    "encoding": (CLEAN.encode("cp1254"), 2),
    "too-deep": (tei("<div>" * 300 + "</div>" * 300), 4),
    "entity-expansion": (f'<!DOCTYPE TEI [<!ENTITY e0 "ha">{LAUGHS}]>' + tei("<p>&e9;</p>"), None),
    "undefined-entity": (tei("<p>&nbsp;</p>"), 4),
    "include-loop": (tei(f'<xi:include {XI} href="a.xml"/>'), 4),
    "outside-corpus": (tei(f'<xi:include {XI} href="../secret.txt" parse="text"/>'), 4),
    "missing-include": (tei(f'<xi:include {XI} href="b.xml"/>'), 4),
    "missing-entity-file": ('<!DOCTYPE TEI [<!ENTITY s SYSTEM "../secret.txt">]>' + tei("<p>&s;</p>"), 4),
}


@pytest.mark.parametrize("code", REFUSED)
def test_refusals(build, code):
    content, line = REFUSED[code]
    built = build({"c/a.xml": content, "secret.txt": "outside"})
    (finding,) = built.report.findings
    assert finding[:3] == ("error", code, "c/a.xml")
    assert line in (None, finding.line)
    assert not built.report.published


def test_size_and_include_limits(build):
    chain = {f"c/{n}.xml": f'<div {XI}><xi:include href="{n + 1}.xml"/></div>' for n in range(20)}
    built = build(chain | {"c/20.xml": "<div/>", "c/large.xml": tei("<p>x</p>" * 1000)}, file_megabytes=0.002)
    assert {finding.code for finding in built.report.findings if finding.severity == "error"} == {
        "too-large",
        "too-many-includes",
    }


@posix_only
def test_a_link_out_of_the_corpus_is_not_followed(build, tmp_path):
    (tmp_path / "c").mkdir()
    (tmp_path / "c/link.xml").symlink_to(tmp_path / "outside.xml")
    assert [
        finding.file for finding in build({"c/a.xml": CLEAN, "outside.xml": CLEAN}).found("unreadable")
    ] == ["c/link.xml"]


def test_an_entity_file_is_found_in_the_corpus_and_never_fetched(build):
    with mock_endpoint() as (url, calls):
        text = f'<!DOCTYPE TEI [<!ENTITY % more SYSTEM "{url}/signs.ent"> %more;]>' + tei("<l>a&long;k</l>")
        (finding,) = build({"c/a.xml": text}).report.findings
        assert "Put a copy named 'signs.ent' into the folder 'c'" in finding.message
        entry = f'<system systemId="{url}/signs.ent" uri="other.ent"/>'
        catalog = f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">{entry}</catalog>'
        assert build({"c/deep/signs.ent": '<!ENTITY long "<g>ſ</g>">'}).column(
            "SELECT ?t { ?l tg:text ?t }"
        ) == ["aſk"]
        assert build({"c/catalog.xml": catalog, "c/other.ent": '<!ENTITY long "s">'}).column(
            "SELECT ?t { ?l tg:text ?t }"
        ) == ["ask"]
        assert calls == []


def test_blemishes_warn_and_strict_refuses_them(build):
    files = {
        "c/a.xml": tei(
            '<l xml:id="a">x</l>\n<l xml:id="a">y</l>\n<l xml:id="|">z<note target="#none">n</note></l>'
        )
    }
    built = build(files)
    assert [(f.code, f.line) for f in built.report.findings] == [
        ("dangling-pointer", 6),
        ("invalid-id", 6),
        ("repeated-id", 5),
    ]
    assert built.column("SELECT ?t { ?l tg:text ?t }") == ["x", "y", "z"]
    assert not build(files, strict=True).report.ok
