"""What a pointer reaches. All sources here are invented."""

from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support.sources import quads, tei, write

from teigraph import build_graph
from teigraph.reading.corpus import MANY_FILES, Corpus
from teigraph.reading.document import Document
from teigraph.reading.ids import ids_in
from teigraph.reading.pointers import Outside, Resolver, Target

ADA = '<person xml:id="ada"><persName>Ada Null</persName></person>'
REGISTER = tei(f"<listPerson>{ADA}</listPerson>")
MENTIONED = "SELECT ?name { ?p a tg:Passage ; crm:P67_refers_to/rdfs:label ?name }"


def resolved(attribute, files, base=""):
    source = tei(f'<p xml:base="{base}"><rs xml:id="here" {attribute}/></p>')
    write(Path("c"), {"letters/a.xml": source, **files})
    corpus = Corpus("c", Path("c"))
    home = Document(corpus, "letters/a.xml", print)
    resolver, element = (
        Resolver(corpus, home, print, lambda path: Document(corpus, path, print)),
        home.by_id("here"),
    )
    found = resolver.resolve(attribute.split('"')[1], element)
    if isinstance(found, Target):
        return f"{found.first.tag} in {found.document.path}"
    return found.address if isinstance(found, Outside) else (found.key, bool(found.reason))


@pytest.mark.parametrize(
    ("attribute", "files", "expected"),
    [
        ('ref="#ada"', {"r.xml": REGISTER}, "person in r.xml"),
        ('key="ada"', {"r.xml": REGISTER}, "person in r.xml"),
        ('ref="#ada"', {"r.xml": REGISTER.encode("utf-16")}, "person in r.xml"),
        ('ref="#ada?page=2"', {"r.xml": REGISTER}, "person in r.xml"),
        ('ref="../r.xml?view=all#ada"', {"r.xml": REGISTER}, "person in r.xml"),
        ('wit="#here?citedRange=2r"', {}, "rs in letters/a.xml"),
        ('ref="#ada"', {"r.xml": REGISTER, "copy.xml": REGISTER}, "person in copy.xml"),
        ('ref="#ada"', {"r.xml": REGISTER, "s.xml": REGISTER.replace("Null", "Void")}, ("ada", False)),
        ('ref="#ada"', {f"{n}.xml": REGISTER for n in range(MANY_FILES)}, ("ada", False)),
        ('ref="#ada"', {"r.xml": tei(f"<!-- {ADA} -->")}, ("ada", True)),
        ('target="#n1"', {"b.xml": tei('<note xml:id="n1"/>')}, ("n1", True)),
        ('who="#ada"', {"r.xml": REGISTER}, "person in r.xml"),
        ('who="#ada"', {"play.xml": tei(f'{ADA}<sp who="#ada"/>')}, ("ada", True)),
        ('ref="../lists/gone.xml#p3"', {}, ("gone.xml#p3", True)),
        ('ref="bib:Null1850"', {}, ("bib:Null1850", True)),
        ('key="P7"', {"people/P7.xml": REGISTER}, "TEI in people/P7.xml"),
        ('key="7"', {"people/7.xml": REGISTER}, ("7", True)),
        ('ref="https://example.org/ada?x=1"', {}, "https://example.org/ada?x=1"),
    ],
)
def test_a_pointer_gives_an_entry_an_address_or_its_own_key(attribute, files, expected):
    assert resolved(attribute, files) == expected


def test_a_base_holds_for_a_pointer_and_not_for_a_key():
    assert resolved('ref="P7"', {}, "https://example.org/") == "https://example.org/P7"
    assert resolved('ref="r.xml#ada"', {"r.xml": REGISTER}, "https://example.org/") == "person in r.xml"
    assert resolved('key="P7"', {}, "https://example.org/") == ("P7", True)
    assert resolved('key="P7"', {"P7.xml": REGISTER}, "https://example.org/") == "TEI in P7.xml"


@given(
    st.lists(st.from_regex(r"[a-zéü][a-z0-9._é-]{0,8}", fullmatch=True)),
    st.sampled_from(["utf-8", "utf-16", "cp1252"]),
)
def test_every_id_is_told_from_the_bytes(names, encoding):
    text = "<a>" + "".join(f"<b xml:id = '{name}'/>" for name in names) + "</a>"
    assert ids_in(text.encode(encoding)) == set(names)


def test_a_rebuild_follows_an_id_from_file_to_file():
    write(Path("c"), {"a.xml": tei('<p><persName ref="#ada">she</persName></p>'), "b.xml": tei("<p>x</p>")})
    steps = [
        {},
        {"r.xml": REGISTER},
        {"s.xml": REGISTER.replace("Null", "Void")},
        {"r.xml": tei("")},
        {"b.xml": tei("")},
    ]
    for number, step in enumerate(steps):
        write(Path("c"), step)
        rebuilt, fresh = build_graph("c", store="store"), build_graph("c", store=f"fresh{number}")
        assert quads("store") == quads(f"fresh{number}")
        assert [f for f in rebuilt.findings if f.code != "vanished-iri"] == fresh.findings
    assert rebuilt.lifted == 1


def test_each_letter_depends_on_a_register_that_is_read_once(build):
    letters = {f"c/{n}.xml": tei(f'<p>{n} <persName ref="#ada">she</persName></p>') for n in range(3)}
    assert build(letters | {"c/r.xml": REGISTER}).column(MENTIONED) == ["Ada Null"] * 3
    moved = build(letters | {"c/r.xml": REGISTER.replace("Null", "Void")})
    assert moved.column(MENTIONED) == ["Ada Void"] * 3 and moved.report.findings == []


def test_an_unresolved_pointer_keeps_its_identity(build):
    names = '<persName ref="gone.xml#p3">Tobias</persName> <persName ref="gone.xml#p4">Tobias</persName>'
    sources = '<app><rdg source="bib:Null1850" wit="#Q">x</rdg></app>'
    result = build(
        {
            "c/a.xml": tei(f"<p>{names}{sources}</p>"),
            "c/d/b.xml": tei('<p><persName ref="../gone.xml#p3">T.</persName></p>'),
        }
    )
    assert len(result.rows("SELECT ?p { ?p a crm:E21_Person }")) == 2
    query = (
        "SELECT ?s ?w { ?r dcterms:source/rdfs:label ?s ; cao:isWitnessedBy/^lrmoo:R4_embodies/tg:siglum ?w }"
    )
    assert result.rows(query) == [("Null 1850", "Q")]


def test_a_pointer_outranks_a_key_that_only_describes(build):
    names = '<persName sameAs="ada">Ada</persName> <persName key="a person" sameAs="ada">Adae</persName>'
    picture = '<rs type="picture" key="7">F 12</rs>'
    assert build({"c/a.xml": tei(f"<p>{names} {picture}</p>")}).column(MENTIONED) == ["Ada", "F 12"]


@pytest.mark.parametrize(
    "pointer", ['key="pers_"', 'ref="people.xml#"', 'ref="https://viaf.org/viaf"', 'ref="#p-"']
)
def test_an_unfinished_id_joins_nobody(build, pointer):
    result = build(
        {
            "c/a.xml": tei(
                f"<p><persName {pointer}>Ada Null</persName><persName {pointer}>Ben Void</persName></p>"
            )
        }
    )
    assert result.column(MENTIONED) == ["Ada Null", "Ben Void"]
