"""The samples in ../shared/field. Each question's answer is held against a count that XPath makes in the XML."""

import re
from collections import Counter
from functools import cache
from itertools import combinations

import pytest
from lxml import etree
from support import domains
from support.needs import shared
from support.sources import run

from teigraph import Graph

NAMESPACES = {"t": "http://www.tei-c.org/ns/1.0", "m": "http://www.music-encoding.org/ns/mei"}
PARSER = etree.XMLParser(collect_ids=False, recover=True)
pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def store(tmp_path_factory):
    store = tmp_path_factory.mktemp("field") / "store"
    done = run(
        "build", *sorted(path for path in shared("field").iterdir() if path.is_dir()), "--store", store
    )
    assert done.returncode == 0, done.stderr
    return store


def at(element, path):
    return element.xpath(path, namespaces=NAMESPACES)


def found(corpus, path):
    files = sorted(shared(f"field/{corpus}").rglob("*.xml"))
    nodes = [node for file in files for node in at(etree.parse(file, PARSER), path)]
    assert nodes
    return nodes


def text(element):
    return " ".join("".join(element.itertext()).split())


@pytest.fixture(scope="module")
def answer(store):
    with Graph(store) as graph:

        @cache
        def things_of(corpus):
            inside = (
                f"SELECT DISTINCT ?s {{ GRAPH <http://localhost:8000/graph/{corpus}> {{ ?s a ?class }} }}"
            )
            return {row["s"] for row in graph.query(inside)}

        def rows(question, corpus, column, **arguments):
            """The rows whose `column` is a thing that the corpus's files describe."""
            return [
                {name: term and term.value for name, term in row.items()}
                for row in graph.query(question, **arguments)
                if row[column] in things_of(corpus)
            ]

        yield rows


def distinct(rows, column):
    return len({row[column] for row in rows})


def test_the_graph_keeps_the_vocabularies_rules(store):
    assert domains.breaches(store, shared("standards/vocabularies")) == []


@pytest.mark.parametrize("corpus", ["letters-cmif", "letters-schnitzler"])
def test_letters(answer, corpus):
    rows = answer("letters", corpus, "letter")
    assert distinct(rows, "letter") == len(found(corpus, "//t:correspDesc"))
    named = "//t:correspDesc[t:correspAction[@type = 'sent']/*[self::t:persName or self::t:orgName][normalize-space() or @ref]]"
    assert distinct([row for row in rows if row["sender"]], "letter") == len(found(corpus, named))


def test_correspondents(answer):
    pairs = Counter(
        (sender, addressee)
        for letter in found("letters-schnitzler", "//t:correspDesc")
        for sender in set(at(letter, "t:correspAction[@type = 'sent']/t:persName/@ref"))
        for addressee in set(at(letter, "t:correspAction[@type = 'received']/t:persName/@ref"))
    )
    rows = answer("correspondents", "letters-schnitzler", "sender")
    assert (
        sum(int(row["letters"]) for row in rows if "/letters-cmif/" not in row["addressee"]) >= pairs.total()
    )


def test_mentioned_in_letters(answer):
    mentions = {
        (sender, person.lstrip("#"))
        for letter in found("letters-schnitzler", "/t:TEI")
        for sender in at(letter, "//t:correspAction[@type = 'sent']/t:persName/@ref")
        for refs in at(letter, "//t:body//t:rs[@type = 'person'][not(ancestor::t:note)]/@ref")
        for person in refs.split()
    }
    assert len(answer("mentioned-in-letters", "letters-schnitzler", "sender")) == len(mentions)


def test_owners_and_scribes(answer):
    owners = {
        (at(name, "string(/t:TEI/@xml:id)"), name.get("key") or text(name))
        for name in found(
            "manuscripts-western",
            "//t:msDesc//t:*[self::t:persName or self::t:orgName][contains(@role, 'fmo')]",
        )
    }
    rows = answer("owners-and-scribes", "manuscripts-western", "source")
    assert len([row for row in rows if row["role"] == "former owner"]) == len(owners)


def test_made_in(answer):
    english = "//t:origin[.//t:origPlace//t:country/@key = 'place_7002445'][.//t:origDate[@notBefore <= 1400 and @notAfter >= 1301]]"
    rows = answer(
        "made-in", "manuscripts-western", "source", place="England", until="1400", **{"from": "1301"}
    )
    assert distinct(rows, "source") == len(found("manuscripts-western", english))


def test_passage_by_reference(answer):
    rows = answer("passage-by-reference", "novels", "work", reference="2")
    # Two of the novels do not number their chapters.
    numbered = "t:head[starts-with(normalize-space(), '2') or starts-with(normalize-space(), 'II.')]"
    chapters = found("novels", f"//t:body/t:div[@type = 'chapter'][2][{numbered}]")
    assert len(rows) == sum(
        len(at(chapter, ".//*[self::t:p or self::t:head or self::t:l][normalize-space()]"))
        for chapter in chapters
    )


def test_passages_mentioning(answer):
    rows = answer("passages-mentioning", "letters-schnitzler", "expression")
    paragraphs = found(
        "letters-schnitzler",
        "//t:body//t:p[.//t:rs[@ref = '#pmb50'][not(ancestor::t:note)]][not(ancestor::t:note)]",
    )
    assert len([row for row in rows if row["namedLabel"] == "Wien"]) >= len(paragraphs)


def test_who_speaks_most(answer):
    speeches = Counter(
        (at(speech, "string(/t:TEI/@xml:id)"), who)
        for speech in found("plays", "//t:sp[@who]")
        for who in set(speech.get("who").split())
    )
    rows = answer("who-speaks-most", "plays", "work")
    assert sorted(int(row["speeches"]) for row in rows) == sorted(speeches.values())


def test_shared_scenes(answer):
    pairs = Counter(
        (at(scene, "string(/t:TEI/@xml:id)"), pair)
        for scene in found("plays", "//t:div[t:sp]")
        for pair in combinations(
            sorted({who for whos in at(scene, "t:sp/@who | t:spGrp/t:sp/@who") for who in whos.split()}), 2
        )
    )
    assert sorted(int(row["scenes"]) for row in answer("shared-scenes", "plays", "work")) == sorted(
        pairs.values()
    )


def test_printed_sources(answer):
    towns = found("philosophy", "//t:sourceDesc/t:biblFull/t:publicationStmt/t:pubPlace")
    assert {row["townLabel"] for row in answer("printed-sources", "philosophy", "work")} == set(
        map(text, towns)
    )


def test_events_by_date(answer):
    premieres = found("plays", "//t:event[@type = 'premiere'][@when or @notBefore or @notAfter]")
    assert len(
        [row for row in answer("events-by-date", "plays", "event") if row["kind"] == "premiere"]
    ) == len(premieres)


def test_careers(answer):
    facts = {
        (at(job, "string(../@xml:id)"), text(job))
        for job in found("letters-schnitzler", "//t:person/t:occupation[normalize-space()]")
    }
    rows = answer("careers", "letters-schnitzler", "person")
    assert len({(row["person"], row["value"]) for row in rows if row["fact"] == "occupation"}) == len(facts)


def test_performances(answer):
    events = found("music", "//m:work//m:eventList[@type = 'performances']/m:event[normalize-space()]")
    assert distinct(answer("performances", "music", "work"), "performance") == len(events)


def test_scoring_and_dedications(answer):
    works = found("music", "//m:meiHead/*/m:work[.//m:perfResList/m:perfRes[contains(., 'pf')]]")
    assert distinct(answer("scoring-and-dedications", "music", "work", instrument="pf"), "work") == len(works)


def test_senses_of_word(answer):
    definitions = {
        re.sub(r"\W", "", text(definition)) for definition in found("dictionaries", "//t:sense/t:def")
    }
    rows = answer("senses-of-word", "dictionaries", "entry")
    assert {re.sub(r"\W", "", row["definition"]) for row in rows if row["definition"]} >= definitions - {""}


def test_etymologies(answer):
    entries = found("dictionaries", "//t:entry[t:etym[normalize-space()]]")
    assert distinct(answer("etymologies", "dictionaries", "entry"), "entry") == len(entries)
