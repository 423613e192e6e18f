"""The words that decide facts: those in mappings/lexicon/, and a project's own."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache
from pathlib import Path

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.system import resources
from teigraph.system.located import Located
from teigraph.words.folding import fold, folded_words
from teigraph.words.languages import primary_language
from teigraph.words.lexicon_files import Section, read_lexicons
from teigraph.words.patterns import expanded

_OTHER = "other"
"""Stands for each language that has no words of its own."""


def _unknown(name: str, known: Collection[str]) -> str:
    return f"unknown list of words '{name}'. {nearest_name(name, known)}"


def _folded(word: str) -> str:
    stem = " ".join(folded_words(word))
    return stem and "*" * word.startswith("*") + stem + "*" * word.endswith("*")


class Words:
    """The lists as they hold for the text of one language. An unknown name raises UsageError."""

    def __init__(self, lists: dict[str, list[Section]], language: str) -> None:
        self._lists, self._language = lists, language
        self.pattern: Callable[[str], re.Pattern[str]] = cache(self._pattern)
        r"""Compiles a regular expression in which `\L<name>` stands for any word of a list."""
        self.folded_pattern: Callable[[str], re.Pattern[str]] = cache(self._folded_pattern)
        """The same, for a text that is its folded words with a space between them."""
        self.table: Callable[[str], dict[str, str]] = cache(self._table)
        """A list or table by its words as fold() gives them."""

    def entries(self, name: str) -> dict[str, str]:
        """The words as they are written, with their values. Those of a later file prevail."""
        if name not in self._lists:
            raise UsageError(_unknown(name, self._lists))
        return {
            word: value
            for section in self._lists[name]
            if not section.languages or not self._language or self._language in section.languages
            for word, value in section.entries.items()
        }

    def _pattern(self, pattern: str) -> re.Pattern[str]:
        return re.compile(expanded(pattern, self.entries))

    def _folded_pattern(self, pattern: str) -> re.Pattern[str]:
        return re.compile(expanded(pattern, lambda name: filter(None, map(_folded, self.entries(name)))))

    def _table(self, name: str) -> dict[str, str]:
        return {key: value for word, value in self.entries(name).items() if (key := fold(word))}


class Lexicon:
    """It never changes once it is read. Raises UsageError if one of the project's files is wrong."""

    def __init__(self, own_files: Sequence[Path] = ()) -> None:
        self._lists = read_lexicons([*bundled_files(), *own_files])
        self._languages = {code for some in self._lists.values() for s in some for code in s.languages}
        self._by_language = cache(lambda language: Words(self._lists, language))
        self.of: Callable[[str], Words] = cache(self._of)
        """The words for a value of xml:lang. Those of all languages hold if it is empty."""
        self.uniform = None if self._languages else self.of("")
        """The words for all text, if none is bound to a language."""

    @property
    def names(self) -> Collection[str]:
        """Of all lists and tables."""
        return self._lists.keys()

    def check(self, name: Located) -> None:
        """Raises UsageError, with the name's file and line, if no list has it."""
        if name not in self._lists:
            raise name.error(_unknown(name, self._lists))

    def _of(self, tag: str) -> Words:
        language = primary_language(tag)
        # The languages without words of their own share their compiled patterns.
        if language not in self._languages and (language or not self._languages):
            language = _OTHER
        return self._by_language(language)


def bundled_files() -> list[Path]:
    return sorted(resources.LEXICON.glob("*.yaml"))


@cache
def bundled_lexicon() -> Lexicon:
    return Lexicon()


def general_words() -> Words:
    """The bundled words that hold in any language. Neither a project nor a later release adds to them."""
    return bundled_lexicon().of(_OTHER)
