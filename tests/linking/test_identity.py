"""Invented persons carry ids of invented authorities. Hartmann von Aue is real, and so is his GND id."""

import csv
import gzip
import io

import pytest
from support.sources import persons, poem

from teigraph import Graph, UsageError

AUTHORITIES = "".join(
    f"[{name}]\niri = 'https://example.org/{name}/{{id}}'\nid = '\\d+'\n" for name in ("red", "blue")
)
PEOPLE = "SELECT ?name { ?p a crm:E21_Person ; rdfs:label ?name }"
HARTMANN = '<author ref="http://d-nb.info/gnd/118546228">Hartmann von Aue</author>'


@pytest.fixture
def linked(build):
    return lambda files, **options: build(
        files | {"ids.toml": AUTHORITIES}, authorities=["ids.toml"], **options
    )


def test_mentions_that_share_ids_are_one_across_corpora_and_transitively(linked):
    built = linked(
        {
            "a/1.xml": poem('<author ref="red:1">Ada Null</author>'),
            "a/2.xml": poem('<author ref="red:1 blue:2">Ada Null</author>'),
            "b/3.xml": poem(
                '<author><persName>A. Null</persName><idno xml:base="https://example.org/blue/">2</idno></author>'
            ),
        }
    )
    assert built.column(PEOPLE) == ["Ada Null"]
    (person,) = set(built.column("SELECT ?p { ?w rel:aut ?p }"))
    assert built.column("SELECT ?to { <http://localhost:8000/id/person/red-1> owl:sameAs ?to }") == [person]


def test_bare_names_are_one_in_a_corpus_but_not_entries_or_placeholders(build):
    files = {
        f"{folder}/{name}{n}.xml": poem(f"<author>{name}</author>")
        for folder, n in ("a1", "a2", "b1")
        for name in ("Bo", "Anonymous")
    }
    built = build(files | {"a/list.xml": persons(*["<persName>Cy</persName>"] * 2)})
    assert built.column(PEOPLE) == ["Anonymous"] * 3 + ["Bo"] * 2 + ["Cy"] * 2


def test_a_no_break_space_makes_no_other_person(build):
    built = build(
        {"a/1.xml": poem("<author>Ada Null</author>"), "a/2.xml": poem("<author>Ada\u00a0Null</author>")}
    )
    assert built.column(PEOPLE) == ["Ada Null"]


def test_records_with_uris_stay_apart_and_conflicts_are_reported(linked):
    record = (
        '<persName>Ada</persName><idno type="URI">https://example.org/p/{}</idno><idno type="red">1</idno>{}'
    )
    built = linked(
        {
            "a/1.xml": persons(record.format(1, "")),
            "a/2.xml": persons(record.format(2, '<idno type="red">2</idno>')),
        }
    )
    assert built.column("SELECT ?p { ?p owl:sameAs <https://example.org/red/1> }") == [
        "https://example.org/p/1",
        "https://example.org/p/2",
    ]
    messages = " ".join(finding.message for finding in built.found("identity-conflict"))
    assert "is on two records" in messages and "has two RED ids" in messages


def test_a_wrong_check_digit_warns_and_merges_nothing(build):
    built = build(
        {f"a/{name}.xml": poem(f'<author ref="gnd:000000001">{name}</author>') for name in ("Ada", "Bo")}
    )
    assert built.column(PEOPLE) == ["Ada", "Bo"]
    assert len(built.found("invalid-authority-id")) == 2


def test_the_label_that_most_mentions_give_wins(build):
    mention = '<author ref="https://example.org/p/1"{}>{}</author>'
    files = {"a/1.xml": poem(mention.format(' xml:lang="en"', "the fiddler"))}
    assert build(files | {f"a/{n}.xml": poem(mention.format("", "Ada Null")) for n in (2, 3)}).column(
        PEOPLE
    ) == ["Ada Null"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("delimiter", "codec"), [(",", "utf-8"), (";", "utf-8-sig"), ("\t", "utf-16"), (";", "cp1252")]
)
def test_a_suggestion_is_accepted_through_a_spreadsheet(build, delimiter, codec):
    files = {
        "a/1.xml": poem("<author>=Jöhn Quillhead</author>"),
        "a/2.xml": poem("<author>=Jöhn Quellhead</author>"),
    }
    built = build(files)
    assert len(built.column(PEOPLE)) == 2
    header, row = csv.reader(io.StringIO((built.store / "suggestions.csv").read_text(encoding="utf-8-sig")))
    assert row[1].startswith("'=")
    for verdict, count in (("Reject", 2), ("accept", 1)):
        saved = "\r\n".join(delimiter.join(cells) for cells in (header, [verdict, *row[1:]])).encode(codec)
        assert len(build({"decided.csv": saved} | files, decisions="decided.csv").column(PEOPLE)) == count
        assert (built.store / "suggestions.csv").read_text(encoding="utf-8-sig").count("\n") == 2
    with Graph(built.store) as graph:
        assert graph.explain(row[4]) == graph.explain(row[5]) != []


def test_a_wrong_decision_names_its_line(build):
    with pytest.raises(UsageError, match=r"d\.csv:2: 'perhaps' is no decision"):
        build({"a/1.xml": poem(""), "d.csv": "decision,left,right\nperhaps,a:a,a:b"}, decisions="d.csv")


FOREIGN = {
    "x.ttl": "<http://d-nb.info/gnd/118546228> <https://example.org/says> [ a <http://iflastandards.info/ns/lrm/lrmoo/F1_Work> ] .",
    "x.nq.gz": gzip.compress(
        b"<http://d-nb.info/gnd/118546228> <https://example.org/says> _:b <https://example.org/g> ."
    ),
    "x.jsonld": '{"@id": "http://d-nb.info/gnd/118546228", "https://example.org/says": {}}',
    "x.xml": '<RDF xmlns="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
    '<Description r:about="http://d-nb.info/gnd/118546228"><says xmlns="https://example.org/" r:nodeID="b"/></Description></RDF>',
}


@pytest.mark.parametrize("name", FOREIGN)
def test_other_projects_rdf_joins_by_same_as_and_is_not_judged(build, name):
    built = build({"a/1.xml": poem(HARTMANN), f"partner/{name}": FOREIGN[name]})
    query = """SELECT ?g { ?w rel:aut/owl:sameAs ?id . GRAPH ?g { ?theirs owl:sameAs ?id ; <https://example.org/says> ?x } FILTER isIRI(?x) }"""
    assert built.column(query) == ["http://localhost:8000/graph/partner"]


def copy_of_entry(born="1790", wording="", address=""):
    idno = f"<idno>https://example.org/{address}</idno>" if address else ""
    entry = f'<persName>Ada Null</persName><birth><date when="{born}">{wording}</date></birth>{idno}'
    return persons(entry).replace("<person>", '<person xml:id="p7">')


@pytest.mark.parametrize(
    ("copies", "people", "suggested"),
    [
        ([copy_of_entry(), copy_of_entry(wording="anno 1790", address="red/1")], 1, 0),
        ([copy_of_entry("1791"), copy_of_entry(address="red/1")], 2, 1),
        ([copy_of_entry(), copy_of_entry(address="own/1"), copy_of_entry(address="own/2")], 3, 3),
    ],
)
def test_a_copy_of_an_entry_may_lack_its_address(linked, copies, people, suggested):
    built = linked({f"a/{number}.xml": copy for number, copy in enumerate(copies)})
    assert len(built.column(PEOPLE)) == people
    assert (built.store / "suggestions.csv").read_text(encoding="utf-8-sig").count("\n") == 1 + suggested
