"""A project's words and overrides, as they reach the graph. All sources here are invented."""

import re
import zipfile
from pathlib import Path

import pytest
from support.needs import ROOT
from support.sources import persons, poem, run, tei, write

from teigraph import UsageError
from teigraph.building.tasks import Tasks
from teigraph.cli.watching import stamps
from teigraph.rdf import terms
from teigraph.settings.loading import load_settings
from teigraph.trying.trial import Request
from teigraph.trying.watching import inputs_of

SETTINGS = 'lexicons = ["words/nl.yaml"]\n'
CORPUS = '[[corpus]]\npath = "c"\n'
HEAD = "extends: tei\ndetect: true()\nprefixes: {ex: 'https://example.org/'}\n"
NEAR = persons("<persName>Ada</persName><birth>Born niet in <placeName>Fenby</placeName></birth>")


def project(source, words="", mapping=""):
    settings = SETTINGS + 'mappings = ["own.yaml"]\n' * bool(mapping) + CORPUS
    own = f"language: nl\nin-this-language: {{{words}}}"
    write(Path(), {"teigraph.toml": settings, "words/nl.yaml": own, "c/a.xml": source, "own.yaml": mapping})


def said(*sources, words="", mapping=""):
    """For each source, its properties and values as one text. The sources are lifted by one process."""
    project(sources[0], words, mapping)
    write(Path(), {f"c/{number}.xml": source for number, source in enumerate(sources)})
    tasks, found = Tasks(load_settings()), []
    for name in tasks.own_mappings:
        tasks.lifter.mapping(name).compile()
    for number in range(len(sources)):
        lifted = tasks.lifted(tasks.corpora["c"], f"{number}.xml")
        assert lifted.status == "read", lifted.findings
        found.append("\n".join(" ".join(pair) for pairs in lifted.statements.values() for pair in pairs))
    return found


def in_language(source, language):
    return source.replace("<TEI ", f'<TEI xml:lang="{language}" ')


def born(wording):
    return persons(f"<persName>Ada</persName><birth>{wording}</birth>")


def rule(xpath, more=""):
    return f"{HEAD}{more}rules:\n  r:\n    select: //seg\n    properties:\n      ex:v:\n        string: {xpath}\n"


@pytest.mark.parametrize(
    ("words", "source", "sign", "is_gained"),
    [
        ("placeholders: [naamloos]", poem("<author>Naamloos</author>"), "Placeholder>", True),
        ("placeholder-words: [naamloze]", poem("<author>Naamloze dichter</author>"), "Placeholder>", True),
        ("organisations: ['*genootschap']", poem("<author>Het Dichtgenootschap</author>"), "E74_Group", True),
        ("roles: {vertaler: 'rel:trl'}", poem('<editor role="vertaler">Ada</editor>'), "/trl>", True),
        ("personal-titles: [Mevr]", poem("<funder>Mevr. Null</funder>"), "E21_Person", True),
        ("not-there: [niet in]", NEAR, "birthPlace>", False),
        ("attributed-to: [toegeschreven aan]", poem("<author>Toegeschreven aan Ada</author>"), "/att>", True),
        ("by: [naar]", poem("<author>naar <persName>Ada</persName></author>"), '#label> "naar Ada"', False),
        ("since: [sinds]", born("sinds 1880"), '"1880-01-01"', True),
        ("months: {lentemaand: 3}", born("na lentemaand 1880"), '"1880-04-01"', True),
        ("date-fillers: [omstreeks]", born("na omstreeks 1880"), '"1881-01-01"', True),
        ("after-open-hyphen: [en]", tei("<p>in-<lb/>en uitvoer</p>"), "in- en uitvoer", True),
        (
            "see-note: [zie]",
            tei('<p>Een zin, zie <ptr target="#n"/>.<note xml:id="n">N</note></p>'),
            "[→ n]",
            True,
        ),
    ],
)
def test_own_words_decide_only_in_their_language(words, source, sign, is_gained):
    """The files differ in nothing but their language, so a rule that is replayed must tell them apart."""
    found = said(in_language(source, "en"), in_language(source, "dut"), source, words=words)
    assert [sign in text for text in found] == [not is_gained, is_gained, is_gained]
    assert (sign in said(source)[0]) != is_gained


def test_the_language_is_that_of_the_words_and_not_of_the_name_beside_them():
    source = NEAR.replace("niet in <placeName>", '<date xml:lang="en"/> niet in <placeName xml:lang="en">')
    english, dutch = said(in_language(source, "en"), in_language(source, "nl"), words="not-there: [niet in]")
    assert "birthPlace>" in english and "birthPlace>" not in dutch


def test_own_words_leave_the_former_reading_of_a_date_alone():
    source = tei('<seg calendar="#hijri">vastenmaand 1300</seg>')
    mapping = rule("concat(earliest(), '|', former-date('earliest'))")
    assert '"1883-07-06|"' in said(source, words="hijri-months: {vastenmaand: 9}", mapping=mapping)[0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("xpath", "expected"),
    [
        ("has-word(., 'alternatives')", "true"),
        ("is-word(., 'alternatives')", "false"),
        ("is-word(@n, 'placeholders')", "true"),
        ("starts-with-word(., 'not-there')", "true"),
        ("starts-with-word(., 'alternatives')", "false"),
        ("ends-with-word(., 'before-or-after')", "true"),
        ("ends-with-word(., 'alternatives')", "false"),
        (r"join('+', split(., ' \L<alternatives> '))", "Near A+B+C, since"),
        # The released variables and tables.
        ("replace(., $tei-alternative, '<$1>')", "Near A <oder> B <of> C, since"),
        ("replace(., concat($before-or-after, '|^Near'), '-')", "- A oder B of C, -"),
        ("matches('a native of', $not-there) or not(matches('north of', $not-there))", "false"),
        ("replace('Dr. Null', $personal-title, '$1 ')", "Dr Null"),
        ("matches('baptized', $other-occasion) and matches('not in', $tei-elsewhere)", "true"),
        ("join(' ', lookup('placeholders', fold(@n)), lookup('placeholders', 'q4233718'))", "yes yes"),
        ("join(' ', lookup('roles', 'ubersetztvon'), lookup('placeholder-words', 'unknown'))", "rel:trl yes"),
    ],
)
def test_rules_read_the_lexicon(xpath, expected):
    source = tei('<seg n="sans lieu">Near A oder B of C, since</seg>')
    assert f'/v> "{expected}"' in said(source, words="alternatives: [of]", mapping=rule(xpath))[0]


def test_a_replaced_variable_takes_the_place_of_the_lexicon():
    mapping = HEAD + "variables:\n  not-there: \"'niet in$'\"\n"
    dutch, english = said(NEAR, NEAR.replace("niet in", "vicino a"), mapping=mapping)
    assert "birthPlace>" not in dutch and "birthPlace>" in english


def test_entries_of_a_mapping_add_to_a_table_and_prevail():
    mapping = HEAD + "tables:\n  placeholders: {niemand: yes}\n  roles: {poet: 'rel:aut', scribe: ''}\n"
    names = ["<author>Niemand</author>", "<author>Unknown</author>"]
    roles = [f'<editor role="{role}">Ada</editor>' for role in ("poet", "scribe", "translator")]
    own, bundled, poet, scribe, translator = said(*map(poem, names + roles), mapping=mapping)
    assert "Placeholder>" in own and "Placeholder>" in bundled
    assert "/aut>" in poet and "/lyr>" not in poet and "/scr>" not in scribe and "/trl>" in translator


def test_a_table_that_only_shares_the_name_of_a_list_stays_the_mappings_own():
    mapping = rule("concat('<', lookup('months', 'may'), '>')", "tables: {months: {june: six}}\n")
    assert '/v> "<>"' in said(tei("<seg/>"), mapping=mapping)[0]


@pytest.mark.parametrize(
    ("mapping", "line"),
    [
        (rule("has-word(., 'organizations')"), 9),
        (rule(r"matches(., '\L<organizations>')"), 9),
        (HEAD + "variables:\n  mine: >-\n    '\\L<organizations>'\n", 5),
        (HEAD + "tables:\n  mine: {_lexicon: organizations}\n", 5),
    ],
)
def test_a_misspelt_list_in_a_mapping_stops_the_command(mapping, line):
    with pytest.raises(UsageError, match=rf"own\.yaml:{line}: unknown list .* Did you mean 'organisations'"):
        said(tei("<seg/>"), mapping=mapping)


def test_a_computed_name_that_is_no_list_fails_the_file():
    project(tei('<seg n="organizations">x</seg>'), mapping=rule("has-word(., @n)"))
    tasks = Tasks(load_settings())
    [finding] = tasks.lifted(tasks.corpora["c"], "a.xml").findings
    assert finding.code == "mapping" and "Did you mean 'organisations'" in finding.message


@pytest.mark.slow
def test_a_changed_lexicon_is_built_and_archived(build):
    mentions = [f'<author key="p1">{name}</author>' for name in ("Null", "Null", "Navolger Null")]
    files = {f"c/{number}.xml": poem(mention, f"Poem {number}") for number, mention in enumerate(mentions)}
    labels = "SELECT ?label { [] a crm:E21_Person; rdfs:label ?label }"
    publication = '[publication]\nversion = "1"\npublisher = "Invented"\n'
    files["teigraph.toml"] = 'lexicons = ["nl.yaml"]\n' + publication
    assert build(files | {"nl.yaml": "language: nl"}).column(labels) == ["Navolger Null"]
    words = "language: nl\nin-this-language: {distancing: [navolger]}"
    assert build({"c/0.xml": files["c/0.xml"], "nl.yaml": words}).column(labels) == ["Null"]
    done = run("archive", "release", "--store", "store")
    assert done.returncode == 0, done.stderr
    with zipfile.ZipFile("release/mappings.zip") as archive:
        assert archive.read("mappings/project/nl.yaml").decode() == words
        assert "mappings/teigraph/lexicon/en.yaml" in archive.namelist()


def test_a_changed_lexicon_has_every_file_read_again(build):
    files = {"c/a.xml": poem("<author>Naamloos</author>"), "teigraph.toml": 'lexicons = ["nl.yaml"]'}
    placeholders = "SELECT ?label { [] a tg:Placeholder; rdfs:label ?label }"
    assert build(files | {"nl.yaml": "language: nl"}).column(placeholders) == []
    words = "in-any-language: {placeholders: [naamloos]}"
    assert build(files | {"nl.yaml": words}).column(placeholders) == ["Naamloos"]


def test_a_lexicon_is_watched_even_while_it_is_wrong():
    project(NEAR)
    before = stamps(load_settings())
    write(Path(), {"words/nl.yaml": "["})
    assert stamps(load_settings()) != before
    assert Path("words/nl.yaml").resolve() in {file.resolve() for file in inputs_of(Request(Path("c/a.xml")))}


def test_a_missing_lexicon_stops_the_build():
    project(NEAR)
    Path("words/nl.yaml").unlink()
    done = run("build")
    assert done.returncode == 2 and "nl.yaml" in done.stderr


@pytest.mark.slow
def test_the_page_of_the_manual():
    page = (ROOT / "docs" / "lexicon.md").read_text(encoding="utf-8")
    files = dict(re.findall(r"`([\w/]+\.\w+)`[^\n]*:\n\n```\w+\n(.*?)```", page, re.DOTALL))
    write(Path(), files)
    [(command, expected)] = re.findall(r"```console\n\$ teigraph (.*?)\n(.*?)```", page, re.DOTALL)
    output = run(*command.split()).stdout
    assert [line for line in expected.splitlines() if line not in output] == []

    xpaths = re.findall(r"^\| `(\w[^`]*\))` \|", page, re.MULTILINE)
    [tables] = re.findall("`(tables: .*?)`", page)
    project(
        tei("<seg>The brig</seg><seg>Brig</seg>"),
        mapping=rule(f"join(' ', {', '.join(xpaths)})", tables + "\n"),
    )
    write(Path(), {"words/nl.yaml": files["words/ships.yaml"]})
    tasks = Tasks(load_settings())
    pairs = [pair for some in tasks.lifted(tasks.corpora["c"], "a.xml").statements.values() for pair in some]
    assert [terms.value_of(value) for p, value in pairs if p.endswith("/v>")] == ["true true", "true false 2"]
