"""XInclude, catalogs, entities, prefixDef and P4, on invented files."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sources import NAMESPACE, tei, write

from teigraph import read_text
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import Document, language_of
from teigraph.reading.markup import XML_ID
from teigraph.reading.pointers import Resolver
from teigraph.reading.problems import SourceError
from teigraph.reading.xpointer import pointer_parts

XI = 'xmlns:xi="http://www.w3.org/2001/XInclude"'
PARTS = (
    f'<lg {NAMESPACE} xml:lang="de" xml:id="all"><l xml:id="a">one</l><!-- no --><l>two <hi>2</hi></l></lg>'
)
SPARE = "<xi:fallback>spare</xi:fallback>"
P4 = '<!DOCTYPE TEI.2 PUBLIC "-//TEI P4//DTD Main DTD Driver File//EN" "http://example.org/tei2.dtd" [{}]>'


class Opened:
    def __init__(self, folder, main, files=(), catalogs=()):
        write(folder / "c", {"main.xml": main, **dict(files)})
        self.warnings = []
        self.corpus = Corpus("c", folder / "c")
        self.document = Document(self.corpus, "main.xml", self._warn, catalogs)
        self.resolver = Resolver(
            self.corpus,
            self.document,
            self._warn,
            lambda other: Document(self.corpus, other, lambda *_: None),
        )
        self.body = self.document.root.find(".//body")
        self.text = read_text(self.body)

    def _warn(self, code, path, line, message):
        self.warnings.append((code, message))

    def file_at(self, pointer, element=None):
        target = self.resolver.follow(pointer, self.body[0] if element is None else element)
        return target and target.document.path


@pytest.fixture
def opened(tmp_path):
    return lambda *arguments: Opened(tmp_path, *arguments)


def including(content):
    return tei(f"<div {XI}>{content}</div>")


def catalog(entries, attributes=""):
    return f'<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog" {attributes}>{entries}</catalog>'


FILES = {
    "parts.inc": PARTS,
    "sub/parts.inc": "<l>below</l>",
    "sub/outer.inc": f'<lg {XI}><xi:include href="parts.inc"/><l>last</l></lg>',
    "sub/root.inc": f'<xi:include {XI} href="parts.inc"/>',
    "sub/up.inc": f'<lg {XI} xml:base="../"><lg xml:id="in"><xi:include href="parts.inc" xpointer="a"/></lg></lg>',
    "back.inc": f'<lg {XI}><xi:include href="main.xml" xpointer="r"/></lg>',
    "broken.inc": f'<lg {XI}><xi:include href="gone"/></lg>',
    "open.inc": "<lg>",
    "latin.txt": "ça <b>\nva\nbien".encode("latin-1"),
    "control.txt": "a\fb",
    "catalog.xml": catalog('<rewriteURI uriStartString="https://example.org/x/" rewritePrefix="sub/"/>'),
}
INCLUDES = {
    '<xi:include href="parts.inc" xpointer="a"/>': "one",
    '<xi:include href="parts.inc" fragid="a" parse="application/xml"/>': "one",
    '<xi:include href="parts.inc" xpointer="element(all/2/1)"/>': "2",
    '<xi:include href="parts.inc" xpointer="odd(^)(x))element(/1/9) element(/1/1)element(/1)"/>': "one",
    '<xi:include href="parts.inc" xpointer="xpointer(id(\'a\'))"/>': "one",
    '<xi:include href="parts.inc" xpointer="xmlns(t=http://www.tei-c.org/ns/1.0)xpointer(//t:l)"/>': "one two 2",
    '<xi:include href="sub/outer.inc" xpointer="element(/1/1)"/>': "below",
    '<xi:include href="sub/root.inc"/>': "below",
    '<xi:include href="sub/up.inc" xpointer="in"/>': "one",
    '<xi:include xml:base="sub/" href="outer.inc"/>': "below last",
    '<lg xml:base="sub/x/"><lg xml:base="../"><xi:include href="parts.inc"/></lg></lg>': "below",
    '<xi:include href="https://example.org/x/outer.inc"/>': "below last",
    '<xi:include href="latin.txt" parse="text" encoding="ISO-8859-1"/>!': "ça <b> va bien!",
    '<xi:include href="latin.txt" parse="text" encoding="latin1" fragid="line=1,2"/>': "va",
    '<xi:include href="latin.txt" parse="text" encoding="latin1" fragid="char=,2"/>': "ça",
    f'<xi:include href="latin.txt" parse="text" encoding="none">{SPARE}</xi:include>': "spare",
    f'<xi:include href="parts.inc" xpointer="element(">{SPARE}</xi:include>': "spare",
    f'<xi:include href="parts.inc" parse="image/png">{SPARE}</xi:include>': "spare",
    f'<xi:include xml:base="https://example.org/" href="parts.inc">{SPARE}</xi:include>': "spare",
    f'a <xi:include href="x"><xi:fallback>b <hi><xi:include href="y">{SPARE}</xi:include></hi> c'
    '<xi:include href="sub/parts.inc"/>d</xi:fallback></xi:include> e': "a b spare c below d e",
    '<xi:include href="sub/parts.inc"><xi:fallback><xi:include href="x"/></xi:fallback></xi:include>': "below",
    '<xi:include xpointer="r"/><l xml:id="r">la</l><xi:include href="main.xml" xpointer="r"/>': "la la la",
    '<l xml:id="r">la</l><xi:include href="back.inc"/>': "la la",
}


@pytest.mark.parametrize("content", INCLUDES)
def test_includes(opened, content):
    result = opened(including(content), FILES)
    assert (result.text, result.warnings) == (INCLUDES[content], [])


@pytest.mark.parametrize(
    ("content", "code", "path"),
    [
        ('<lg xml:id="r"><xi:include xpointer="r"/></lg>', "include-loop", "main.xml"),
        ('<lg xml:id="r"><xi:include href="back.inc"/></lg>', "include-loop", "main.xml"),
        (f'<xi:include href="broken.inc">{SPARE}</xi:include>', "missing-include", "broken.inc"),
        (f'<xi:include href="open.inc">{SPARE}</xi:include>', "malformed", "open.inc"),
        (f'<xi:include href="x">{SPARE}{SPARE}</xi:include>', "invalid-include", "main.xml"),
        ('<xi:include href="control.txt" parse="text"/>', "invalid-include", "main.xml"),
        ('<xi:include href="latin.txt" parse="text"/>', "encoding", "latin.txt"),
        ('<xi:include href="parts.inc" xpointer="element(/2)"/>', "missing-include", "main.xml"),
    ],
)
def test_includes_that_fail(opened, content, code, path):
    with pytest.raises(SourceError) as raised:
        opened(including(content), FILES)
    assert (raised.value.code, raised.value.path) == (code, path)


def test_a_part_keeps_its_language_and_base(opened):
    content = (
        '<lg xml:lang="tr" xml:base="sub/"><xi:include href="../parts.inc" xpointer="a" set-xml-id="b"/>'
        '<xi:include href="parts.inc"/></lg>'
    )
    result = opened(including(content), FILES | {"sub/x.xml": "<a/>", "sub/sub/x.xml": "<a/>"})
    first, second = result.body.iter("l")
    assert (language_of(first), language_of(second), first.get(XML_ID)) == ("de", "", "b")
    assert result.file_at("x.xml", second) == "sub/x.xml"
    assert result.document.included == {"sub/parts.inc"}


@pytest.mark.parametrize(
    "root", ['href="t.xml"/>', f'href="x"><xi:fallback>{tei("la")}</xi:fallback></xi:include>']
)
def test_an_include_as_the_root(opened, root):
    assert opened(f"<xi:include {XI} {root}", {"t.xml": tei("la")}).text == "la"


def test_two_records_from_one_file_stay_two(build):
    people = "".join(f'<person xml:id="{n}"><persName>{n}</persName></person>' for n in ("Ada", "Bo"))
    includes = "".join(f'<xi:include href="p.inc" xpointer="{n}"/>' for n in ("Ada", "Bo"))
    main = including(f"<listPerson>{includes}</listPerson>")
    built = build({"c/a.xml": main, "c/p.inc": f"<listPerson {NAMESPACE}>{people}</listPerson>"})
    assert len(set(built.column("SELECT ?p { ?p a crm:E21_Person }"))) == 2
    assert not built.found("passed-over")


@given(st.lists(st.text("a()^ /")))
def test_escaped_pointer_parts_come_back(values):
    escaped = (value.replace("^", "^^").replace("(", "^(").replace(")", "^)") for value in values)
    assert list(pointer_parts(" ".join(f"s({value})" for value in escaped))) == [("s", v) for v in values]


URL = "http://example.org/dtd/n.dtd"
PUBLIC = '<public publicId="-//X//DTD  Names//EN" uri="{}.ent"/>'
SYSTEM = f'<system systemId="{URL}" uri="{{}}.ent"/>'
SUFFIX = '<systemSuffix systemIdSuffix="{}" uri="{}.ent"/>'
REWRITE = '<rewriteSystem systemIdStartString="http://example.org/{}" rewritePrefix="{}"/>'
NEXT = '<nextCatalog catalog="{}.cat"/>'
RIGHT_ONE = [
    PUBLIC.format("wrong") + SYSTEM.format("right") + SYSTEM.format("wrong"),
    SUFFIX.format("n.dtd", "wrong") + REWRITE.format("", "bad/") + REWRITE.format("dtd/", "good/"),
    SUFFIX.format(".dtd", "wrong") + PUBLIC.format("wrong") + SUFFIX.format("/n.dtd", "right"),
    f'<group prefer="system">{PUBLIC.format("wrong")}</group>' + PUBLIC.format("right"),
    f'<group xml:base="good/x/"><system xml:base="../" systemId="{URL}" uri="n.dtd"/></group>',
    NEXT.format("wrong") + PUBLIC.format("right"),
    NEXT.format("gone") + NEXT.format("loop") + NEXT.format("right") + NEXT.format("wrong"),
    '<delegateSystem systemIdStartString="http:" catalog="wrong.cat"/>'
    '<delegateSystem systemIdStartString="http://ex" catalog="right.cat"/>' + PUBLIC.format("wrong"),
    '<delegatePublic publicIdStartString="-//X" catalog="public.cat"/>',
    f'<uri name="{URL}" uri="wrong.ent"/>' + SYSTEM.format("right"),
]
WITH_DTD = f'<!DOCTYPE TEI PUBLIC "-//X//DTD Names//EN" "{URL}">' + tei("<l>&w;</l>")
RIGHT, WRONG = '<!ENTITY w "right">', '<!ENTITY w "wrong">'


@pytest.mark.parametrize("entries", RIGHT_ONE)
def test_catalog_precedence(opened, entries):
    files = {"right.ent": RIGHT, "wrong.ent": WRONG, "good/n.dtd": RIGHT, "bad/dtd/n.dtd": WRONG}
    files |= {f"{name}.cat": catalog(SYSTEM.format(name)) for name in ("right", "wrong")}
    files |= {"loop.cat": catalog(NEXT.format("loop")), "catalog.xml": catalog(entries)}
    files["public.cat"] = catalog(SYSTEM.format("wrong") + PUBLIC.format("right"), 'prefer="system"')
    assert opened(WITH_DTD, files).text == "right"


def test_only_a_catalog_of_the_settings_leads_outside(opened, tmp_path):
    write(
        tmp_path, {"dtds/n.dtd": RIGHT, "own.xml": catalog(REWRITE.format("dtd/", "dtds/")), "n.ent": WRONG}
    )
    with pytest.raises(SourceError):
        opened(WITH_DTD, {"catalog.xml": catalog(SYSTEM.format("../n"))})
    with pytest.raises(SourceError):
        opened(WITH_DTD.replace("n.dtd", "../n.ent"), {}, [tmp_path / "own.xml"])
    result = opened(WITH_DTD, {}, [tmp_path / "own.xml"])
    asked = result.corpus.consulted.items()
    assert result.text == "right"
    assert all(result.corpus.still_answers(*pair) for pair in asked)
    write(tmp_path, {"dtds/n.dtd": WRONG})
    assert not all(result.corpus.still_answers(*pair) for pair in asked)


def test_a_dtd_names_files_beside_itself(opened):
    files = {"s/n.dtd": '<!ENTITY % e SYSTEM "e.ent"> %e;', "s/e.ent": RIGHT, "e.ent": WRONG}
    assert opened(WITH_DTD, files).text == "right"


def test_a_dtd_is_not_guessed_among_namesakes(opened):
    with pytest.raises(SourceError, match=r"a/n\.dtd, b/n\.dtd"):
        opened(WITH_DTD, {"a/n.dtd": RIGHT, "b/n.dtd": WRONG})


def p4(body, declarations=""):
    return P4.format(declarations) + f"<TEI.2><text><body>{body}</body></text></TEI.2>"


def test_iso_entities_yield_to_the_editions_own(opened):
    declarations = (
        '<!ENTITY % l PUBLIC "ISO 8879:1986//ENTITIES Added Latin 1//EN//XML" "l.ent"> %l;'
        '<!ENTITY dagger "+"><!ENTITY more SYSTEM "more.xml">'
    )
    body = '<l n="&eacute;">&THgr;&eacgr;&sfgr; &b.pi;&zhcy; &dagger;&percnt;&lt; &more;</l>'
    result = opened(p4(body, declarations), {"more.xml": "&aelig;<hi>r</hi>"})
    assert (result.text, result.body[0].get("n"), result.warnings) == ("Θές πж +%< ær", "é", [])
    assert result.document.included == {"more.xml"}


@pytest.mark.parametrize("body", ["&eacute;&ourOwn;", "&eacute;&more;"])
def test_iso_entities_hide_no_loss(opened, body):
    with pytest.raises(SourceError) as raised:
        opened(p4(body, '<!ENTITY more SYSTEM "gone.xml">'))
    assert raised.value.code == "missing-entity-file"


def test_p4_reads_as_p5(opened):
    body = (
        '<witList><witness sigil="A"/></witList><language id="la"/><dateRange from="1800" to="1801"/>'
        '<docDate value="1802"/><xref doc="site">x</xref><sic corr="the">t<hi>eh</hi></sic>'
    )
    result = opened(p4(body, '<!NOTATION h SYSTEM "h"><!ENTITY site SYSTEM "https://example.org/" NDATA h>'))
    assert [(e.tag, *e.items()) for e in result.body.iterdescendants()] == [
        ("listWit",),
        ("witness", (XML_ID, "A")),
        ("language", ("ident", "la")),
        ("date", ("from", "1800"), ("to", "1801")),
        ("docDate", ("when", "1802")),
        ("ref", ("doc", "site"), ("target", "https://example.org/")),
        *[(tag,) for tag in ("choice", "sic", "hi", "corr")],
    ]


@pytest.mark.parametrize(
    ("pattern", "replacement", "value", "expanded", "codes"),
    [
        (r"(\p{Lu}\c*)", "#$1", "Ş-1", "#Ş-1", []),
        (r"(\w+)", "#$1", "हिंदी_1", "#हिंदी_1", []),
        ("([a-z-[aeiou]]+)", r"\$$10", "xyz", "$xyz0", []),
        ("(.)" * 10, "$10$1", "abcdefghij", "ja", []),
        ("([a-z]+)", "#$1", "a1", None, ["dangling-pointer"]),
        ("([a-z", "#$1", "a", None, ["invalid-prefix"]),
        ("[a-z]+", "#$1", "a", None, ["invalid-prefix"]),
        ("(?P&lt;n>a)", "#$1", "a", "#a", ["invalid-prefix"]),
    ],
)
def test_prefixes(opened, pattern, replacement, value, expanded, codes):
    header = f'<prefixDef ident="p" matchPattern="{pattern}" replacementPattern="{replacement}"/>'
    result = opened(tei("<p/>", header=header))
    assert result.document.expand_prefix(f"p:{value}", result.body) == expanded
    if expanded is None:
        result.file_at(f"p:{value}")
    assert [code for code, _ in result.warnings] == codes


def test_which_file_a_pointer_means(opened):
    names = ("A", "next", "far/B", "far/terms", "one/list", "two/list")
    result = opened(tei('<rdg wit="A"/>'), {f"{name}.xml": PARTS for name in names})
    expected = {
        "A": None,
        "B": None,
        "next": "next.xml",
        "B.xml": "far/B.xml",
        "terms#a": "far/terms.xml",
        "../two/list.xml#a": "two/list.xml",
        "list.xml#a": None,
    }
    assert {pointer: result.file_at(pointer) for pointer in expected} == expected
    assert "one/list.xml, two/list.xml" in result.warnings[-1][1]
