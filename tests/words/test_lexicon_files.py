"""The form of a lexicon, and what its words match."""

import json
import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support.sources import write

from teigraph import UsageError
from teigraph.system import resources
from teigraph.words.lexicon import Lexicon, bundled_lexicon, general_words
from teigraph.words.patterns import expanded


def lexicon(*texts):
    files = {f"own{number}.yaml": text for number, text in enumerate(texts)}
    write(Path(), files)
    return Lexicon([Path(name) for name in files])


def finds(words, text, pattern=r"(?i)\b\L<list>\b"):
    return re.search(expanded(pattern, lambda name: words), text) is not None


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "1: a lexicon is a set of keys"),
        ("language: nl\nin-this-langauge: {}", "2: unknown key .* Did you mean 'in-this-language'"),
        ("in-any-language:\n  organizations: [a]", "2: unknown list .* Did you mean 'organisations'"),
        ("\nin-this-language:\n  by: [a]", "2: the file names no language"),
        ("language: Dutch", "1: 'Dutch' is no code"),
        ("language: {nl: yes}", "1: .* is no code"),
        ("in-any-language: [a]", "1: 'in-any-language' holds names of lists"),
        ("in-any-language:\n  by: a", "2: the words of 'by' need brackets"),
        ("in-any-language:\n  by: {a: b}", "2: 'by' is a list"),
        ("in-any-language:\n  roles: [a]", "2: 'roles' is a table"),
        ("in-any-language:\n  roles:\n    a: aut", "3: 'a' needs a property"),
        ("in-any-language:\n  months: {maart: March}", "2: 'maart' needs a number from 1 to 12"),
        ("in-any-language:\n  by: [a, null]", "2: 'by' holds something that is no word"),
        ("in-any-language:\n  by:\n    - a\n    - b|c", r"4: 'b\|c' is no word"),
        ("in-any-language:\n  by: ['*']", r"2: '\*' is no word"),
        ("in-any-language:\n  by: [*a]", r"2: this is not valid YAML.*starts with \*"),
        ("in-any-language:\n  placeholders: [a*]", "2: 'placeholders' holds only whole words"),
        ("new-lists:\n  ships: [brig]", "2: 'ships' needs a sentence"),
        ("new-lists:\n  my ships: Ships.", "2: 'my ships' is no name"),
    ],
)
def test_a_wrong_file_is_named_with_its_line(text, message):
    with pytest.raises(UsageError, match=rf"^own0\.yaml:{message}"):
        lexicon(text)


_NAMES = st.sampled_from(
    ["language", "new-lists", "in-any-language", "in-this-language", "by", "months", "nl"]
)


@given(
    st.recursive(
        st.none() | _NAMES | st.text("a1*( '", max_size=3),
        lambda inner: st.lists(inner, max_size=2) | st.dictionaries(_NAMES, inner, max_size=3),
    )
)
@settings(max_examples=40)
def test_any_file_is_read_or_refused_with_a_message(content):
    try:
        words = lexicon(json.dumps(content)).of("nl")
    except UsageError as error:
        assert str(error).startswith("own0.yaml:1: ")
    else:
        assert words.pattern(r"\L<by>").fullmatch("by") and words.folded_pattern(r"\L<by>").fullmatch("by")


@pytest.mark.parametrize(
    ("tag", "holds"),
    [
        ("nl", True),
        ("NL-be", True),
        ("dut", True),
        ("nld", True),
        ("vls", True),
        ("", True),
        ("und", True),
        ("en", False),
        ("de", False),
    ],
)
def test_words_hold_for_their_language_and_for_an_unstated_one(tag, holds):
    own = (
        "language: [nld, vls]\nin-this-language: {alternatives: [of]}\nin-any-language: {alternatives: [aut]}"
    )
    words = lexicon(own).of(tag).entries("alternatives")
    assert ("of" in words) == holds
    assert "aut" in words and "oder" in words


def test_a_later_file_prevails_and_leaves_other_lexicons_alone():
    own = lexicon(*(f"in-any-language: {{roles: {{Poët: 'rel:{code}'}}}}" for code in ("cmp", "aut")))
    assert own.of("").table("roles")["poet"] == "rel:aut"
    assert (
        bundled_lexicon().of("").table("roles")["poet"] == general_words().table("roles")["poet"] == "rel:lyr"
    )


@pytest.mark.parametrize(
    ("word", "found", "not_found"),
    [
        ("team", "The TEAM.", "steam teams"),
        ("universit*", "Universität", "nonuniversity"),
        ("*bibliothek", "Stadtbibliothek Fenby", "Bibliothekar"),
        ("v.", "Ada v. Null", "Ada va Null"),
        ("aujourd'hui", "aujourd’hui", "aujourdhui"),
        ("près de", "près de Fenby", "pres de Fenby"),
    ],
)
def test_what_an_entry_matches(word, found, not_found):
    assert finds([word], found) and not finds([word], not_found)


@given(st.text("ab.(+?[é #-", min_size=1))
def test_an_entry_is_taken_to_the_letter(word):
    assert finds([word], word, r"^\L<list>$")
    assert not finds([word], "c" * len(word), r"\L<list>")
    assert not finds([word], word, r"(?<!\L<list>)$")


def test_an_empty_list_matches_nothing_and_an_escaped_backslash_names_none():
    assert not finds([], "any text")
    assert finds([], r"\L<list>", r"^\\L<list>$")


def test_each_bundled_list_has_words_and_is_used():
    files = [*resources.rule_files(), *resources.PACKAGE.rglob("*.py")]
    text = "".join(file.read_text(encoding="utf-8") for file in files)
    names = set(bundled_lexicon().names)
    used = set(re.findall(r"""(?:L<|['"]|_lexicon: )([\w-]+)""", text))
    assert all(map(bundled_lexicon().of("").entries, names))
    assert [name for name in names - used if not re.search("^surely-|-(era|months)$", name)] == []
