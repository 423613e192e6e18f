"""What a reader types into the search box. static/search/query.js reads it likewise, by the same tables."""

import re
import unicodedata
from collections.abc import Iterator
from fnmatch import fnmatchcase
from itertools import groupby
from typing import NamedTuple

from teigraph.diagnostics.errors import QueryError
from teigraph.search.tokens import BREAK, UNSPACED, WILDCARDS, forms_of, placed_tokens

MAX_LENGTH = 500
_QUOTES = '"“”„‟«»「」'
TERM = re.compile(rf"\(*(-?)(=?)(?:[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]?|(\S+))")
"""Excluded, exact, and either words in quotation marks or a bare one. An open quotation runs to the end."""
QUESTION_MARK = re.compile(r"\?+(?=$|[\s.,;:!)\]’'])")
"""At the end of a word it is no wildcard."""
ARTICLES = ("ال", "وال", "فال", "بال", "كال", "لل", "ولل", "فلل", "وبال", "فبال", "وكال")
"""The Arabic article, alone and behind the particles that are written with it."""
ARABIC = re.compile("^[\u0621-\u064a]{2}")
LONE_WILDCARD = (
    "In a phrase, * and ? stand for letters and not for a whole word. Add a letter, or make two phrases."
)


class Word(NamedTuple):
    folded: str
    spelled: str
    exact: bool = False
    """Only this spelling fits."""
    opens: bool = False
    """So does any word that starts with it."""

    @property
    def is_wild(self) -> bool:
        return any(sign in self.folded for sign in WILDCARDS)

    @property
    def start(self) -> str:
        """That of every token which fits."""
        return re.split(r"[*?]", self.folded)[0] + "_" * (not self.opens and not self.is_wild)

    def fits(self, token: str) -> bool:
        (folded, spelled), end = forms_of(token), "*" * self.opens
        if not self.exact and fnmatchcase(folded, self.folded + end):
            return True
        return token.startswith(self.start) and fnmatchcase(spelled, self.spelled + end)


Phrase = tuple[Word, ...]
Clause = tuple[Phrase, ...]
"""Any one of its phrases will do."""


class Query(NamedTuple):
    wanted: tuple[Clause, ...] = ()
    unwanted: Clause = ()
    is_plain: bool = True
    """It has nothing but bare words."""
    is_void: bool = False
    """Signs were typed, but no word. Nothing at all, or a lone "*", asks for everything instead."""


class _Term(NamedTuple):
    words: Phrase
    is_excluded: bool
    is_whole: bool
    is_or: bool


def is_unspaced(word: Word) -> bool:
    return not word.folded or bool(UNSPACED.match(word.spelled))


def _is_only_wildcards(word: Word) -> bool:
    return bool(word.folded) and not word.folded.strip(WILDCARDS)


def _trimmed(words: Phrase) -> Phrase:
    """Without the stops and lone wildcards at its ends."""
    kept = [at for at, word in enumerate(words) if word.folded.strip(WILDCARDS)]
    return words[kept[0] : kept[-1] + 1] if kept else ()


def _words(text: str, exact: bool, wildcards: bool) -> Phrase:
    tokens = placed_tokens(unicodedata.normalize("NFC", text), wildcards)
    return _trimmed(tuple(Word(*forms_of(token), exact and token != BREAK) for _, _, token in tokens))


def _runs(words: Phrase) -> Iterator[Phrase]:
    """Each word as the start of one, but the characters of a script without spaces together."""
    for together, run in groupby(words, is_unspaced):
        if together:
            yield from filter(None, [_trimmed(tuple(run))])
        else:
            alone = (word for word in run if not _is_only_wildcards(word))
            yield from ((word._replace(opens=len(word.folded) > 1 and not word.is_wild),) for word in alone)


def plain_phrases(text: str) -> list[Phrase]:
    """For a name, in which no sign has a meaning."""
    return list(_runs(_words(text, False, False)))


def _with_articles(run: Phrase) -> Clause:
    word, articles = run[0], ARTICLES if ARABIC.match(run[0].folded) else ()
    return run, *((word._replace(folded=one + word.folded, spelled=one + word.spelled),) for one in articles)


def _clause(term: _Term) -> Clause:
    if not term.is_whole and len(runs := list(_runs(term.words))) == 1:
        return _with_articles(runs[0])
    if any(map(_is_only_wildcards, term.words)):
        raise QueryError(LONE_WILDCARD)
    return (term.words,)


def _terms(text: str) -> Iterator[_Term]:
    found = TERM.findall(text)
    for at, (minus, exact, quoted, bare) in enumerate(found):
        if minus + exact + bare == "AND" and 0 < at < len(found) - 1:
            continue
        if words := _words(QUESTION_MARK.sub(" ", quoted or bare), bool(exact), True):
            yield _Term(words, bool(minus), bool(exact or quoted), minus + exact + bare == "OR")


def parse_query(text: str) -> Query:
    """Raises QueryError. An OR that does not stand between two wanted terms is a word, as in "OR 9357"."""
    terms = list(_terms(text))
    choices: list[list[_Term]] = []
    unwanted: list[Phrase] = []
    joins = False
    for at, term in enumerate(terms):
        if term.is_excluded:
            unwanted += _clause(term)
        elif joins:
            choices[-1].append(term)
            joins = False
        elif (
            term.is_or and 0 < at < len(terms) - 1 and not any(t.is_excluded for t in terms[at - 1 : at + 2])
        ):
            joins = True
        else:
            choices.append([term])
    wanted: list[Clause] = []
    for choice in choices:
        if len(choice) == 1 and not choice[0].is_whole:
            wanted += map(_with_articles, _runs(choice[0].words))
        else:
            wanted.append(tuple(phrase for term in choice for phrase in _clause(term)))
    is_plain = len(choices) == len(terms) and not any(term.is_whole for term in terms)
    return Query(
        tuple(dict.fromkeys(wanted)), tuple(unwanted), is_plain, not terms and bool(text.strip().strip("*"))
    )
