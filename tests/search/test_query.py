"""What is typed into the search box, and the tokens of a text."""

import re
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from teigraph.diagnostics.errors import QueryError
from teigraph.search.query import parse_query
from teigraph.search.tokens import forms_of, indexed, placed_tokens
from teigraph.web.pages.snippets import first_matches, matches_in, snippet
from teigraph.words.folding import folded_words

WORDS = st.text("abåßéλόжمد", min_size=1, max_size=5)
TYPED = st.lists(WORDS | st.sampled_from([*' "“-=*?(_:^.。魚ก\u0301\x00', " ", " OR ", " NOT "])).map("".join)


def shown(clause):
    return "|".join(" ".join("=" * w.exact + w.spelled + "…" * w.opens for w in phrase) for phrase in clause)


@pytest.mark.parametrize(
    ("typed", "wanted", "unwanted"),
    [
        ("Old mill?", ["old…", "mill…"], ""),
        ("„old mill“ -wind -“a b”", ["old mill"], "wind…|a b"),
        ('"old mill', ["old mill"], ""),
        ('a OR "b c" OR de f', ["a|b c|de…", "f"], ""),
        ("OR 9357", ["or…", "9357…"], ""),
        ("a OR -b", ["a", "or…"], "b"),
        ('=Hår ="på hår" m?ll*', ["=hår", "=på =hår", "m?ll*"], ""),
        ("Dil-keş - 14.2", ["dil…", "keş…", "14…", "2"], ""),
        ("東京abc。", ["東 京", "abc…"], ""),
        ('" - = * ?', [], ""),
    ],
)
def test_a_query_is_read(typed, wanted, unwanted):
    query = parse_query(typed)
    assert (list(map(shown, query.wanted)), shown(query.unwanted)) == (wanted, unwanted)


def test_a_wildcard_is_no_word_of_a_phrase():
    with pytest.raises(QueryError, match="stand for letters"):
        parse_query('"old * mill"')


@given(TYPED)
def test_no_query_gives_an_empty_phrase_or_syntax_of_the_index(typed):
    with suppress(QueryError):
        query = parse_query(typed)
        assert all(query.wanted)
        for phrase in (phrase for clause in (*query.wanted, query.unwanted) for phrase in clause):
            assert phrase[0].folded.strip("*?") and phrase[-1].folded.strip("*?")
            assert re.fullmatch(r"([^\W_]|[*?\u0301])*", "".join(w.folded + w.spelled for w in phrase))


@given(st.lists(WORDS, min_size=1, max_size=4), st.sampled_from(["{}", '"{}"', '="{}"']))
def test_a_text_is_found_by_its_own_words(words, form):
    query = parse_query(form.format(" ".join(words)))
    matches = matches_in(f"Zz, {', '.join(words)}!", query)
    assert {match.clause for match in matches} == set(range(len(query.wanted))) != set()


@given(st.text("aZ9 åßİıſΣςʿ’[]ﬁ,.\u0301\u0640أَܡ̈कि"))
def test_the_index_has_the_words_that_folding_gives(text):
    tokens = [token for _, _, token in placed_tokens(text)]
    assert indexed([text]).split() == tokens
    assert [forms_of(token)[0] for token in tokens] == folded_words(text)


@given(
    st.lists(st.sampled_from(["eel ", "old mill ", "reed " * 30, "reed " * 120]), max_size=12).map("".join),
    st.sampled_from(["eel", "eel mill", '"old mill" eel']).map(parse_query),
)
def test_a_snippet_is_the_same_if_only_the_start_of_its_text_is_read(text, query):
    assert snippet(text, first_matches(text, query)) == snippet(text, matches_in(text, query))
