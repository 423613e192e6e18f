"""The owners' questions of the projects in ../shared/projects, with the settings in tests/projects and with `init`'s."""

import tomllib
import unicodedata
from collections import Counter

import pytest
from lxml import etree
from support.needs import ROOT, shared
from support.sources import rows

from teigraph import build_graph
from teigraph.cli.building import init

pytestmark = pytest.mark.slow
SETTINGS = sorted((ROOT / "tests" / "projects").glob("*.toml"))
# Its owners counted the editions that have xml:lang="san-Latn", even two without a text.
# They missed those that give the language on their parts.
SANSKRIT = "How many inscriptions are edited as Sanskrit texts?"
IN_SANSKRIT = """//*[local-name() = 'div'][@type = 'edition']
    [@xml:lang = 'san-Latn' or (not(@xml:lang) and .//*[local-name() = 'div']/@xml:lang = 'san-Latn')]
    [.//*[local-name() = 'p' or local-name() = 'ab' or local-name() = 'l'][normalize-space()]]"""


def read(file):
    return tomllib.loads(file.read_text(encoding="utf-8"))


def meaning(config):
    """All that a file of settings says, but for where the sources are."""
    settings = read(config)
    (corpus,) = settings.pop("corpus")
    return corpus | {"path": "", "normalise": corpus.get("normalise", [])}, {
        k: v for k, v in settings.items() if v != {}
    }


def answers(project, config, store):
    """For each question, the rows that we give and those that the owners counted."""
    assert build_graph(config=config, store=store).published
    return {
        ask["question"]: (
            sorted([cell or "" for cell in row] for row in rows(store, ask["query"])),
            sorted([unicodedata.normalize("NFC", cell) for cell in row] for row in ask["rows"]),
        )
        for ask in read(project / "questions.toml")["ask"]
    }


@pytest.fixture(scope="module")
def asked(tmp_path_factory):
    """Where `init` writes the same settings, one build serves both."""
    with_settings, with_init = [], []
    for config in SETTINGS:
        project, folder = shared(f"projects/{config.stem}"), tmp_path_factory.mktemp(config.stem)
        init([project / "sources"], config=(written := folder / "teigraph.toml"))
        found = answers(project, config, folder / "store")
        with_settings += found.items()
        if meaning(written) != meaning(config):
            found = answers(project, written, folder / "other-store")
        with_init += found.values()
    return with_settings, with_init


@pytest.mark.parametrize("config", SETTINGS, ids=lambda config: config.stem)
def test_the_settings_are_a_few_entries_and_no_rules(config):
    corpus, others = meaning(config)
    assert (corpus.keys(), others.keys()) == ({"path", "normalise"}, {"former_iris"})
    assert len(corpus["normalise"]) <= 15


def test_with_settings_every_answer_is_that_of_the_xml(asked):
    files = shared("projects/dharma/sources").glob("*.xml")
    in_sanskrit = sum(bool(etree.parse(file).xpath(IN_SANSKRIT)) for file in files)
    assert len(asked[0]) == 72
    differing = {question: ours for question, (ours, theirs) in asked[0] if ours != theirs}
    assert differing == {SANSKRIT: [[str(in_sanskrit)]]}


def test_with_init_most_answers_are_right_and_at_most_one_is_wrong(asked):
    outcomes = Counter(
        "right" if ours == theirs else "missing" if ours in ([], [["0"]]) else "wrong"
        for ours, theirs in asked[1]
    )
    assert outcomes["right"] >= 58
    assert outcomes["wrong"] <= 1
