"""Reads lexicon files and checks their form. docs/lexicon.md describes it."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.system.located import Located, load_yaml, located
from teigraph.words.languages import primary_language

_KEYS = ("language", "new-lists", "in-this-language", "in-any-language")
_YAML_REMEDY = "Check the indentation, and put a word in quotes if it starts with * or & or holds a comma."
LISTED = "yes"
"""The value of each word in a list that is no table."""
# teigraph looks these up word by word, as it does a table.
_OF_WHOLE_WORDS = ("placeholders", "placeholder-words", "distancing", "name-articles")
# What teigraph takes from its own tables.
_VALUES = {
    "roles": (r"[\w-]+:\S+", "a property, such as rel:aut"),
    "numbers": ("[0-9]{1,4}", "a number in digits"),
    "((solar-)?hijri-)?months": ("[1-9]|1[0-2]", "a number from 1 to 12"),
    "(hebrew|ethiopian|coptic)-months": ("[1-9]|1[0-3]", "a number from 1 to 13"),
}


class Section(NamedTuple):
    """What one file adds to one list."""

    name: Located
    languages: frozenset[str]
    """None of them means any."""
    entries: dict[str, str]
    is_table: bool


def read_lexicons(paths: Sequence[Path]) -> dict[str, list[Section]]:
    """The sections of each list, in the order of the files. Raises UsageError if a file is wrong."""
    files = [_keys_of(path) for path in paths]
    lists: dict[str, list[Section]] = {name: [] for file in files for name in _new_lists(file)}
    for section in (section for file in files for section in _sections(file)):
        name = section.name
        if name not in lists:
            raise name.error(
                f"unknown list '{name}'. {nearest_name(name, lists)} "
                "To start a list of your own, name it under `new-lists`."
            )
        if lists[name] and lists[name][0].is_table != section.is_table:
            form = "a list. Write [word, word]" if section.is_table else "a table. Write {word: value}"
            raise name.error(f"'{name}' is {form}, as {lists[name][0].name.file} does.")
        lists[name].append(section)
    return lists


def _keys_of(path: Path) -> dict[Located, Any]:
    file = load_yaml(path, _YAML_REMEDY)
    if not isinstance(file, dict):
        raise UsageError(
            f"{path}:1: a lexicon is a set of keys. Start with `language:` and `in-this-language:`."
        )
    for key in file:
        if key not in _KEYS:
            raise key.error(f"unknown key '{key}'. {nearest_name(key, _KEYS)}")
    return file


def _key(file: dict[Located, Any], name: str) -> Located:
    """With its line, if the file has it."""
    return next((key for key in file if key == name), located(name, "", 0))


def _named(file: dict[Located, Any], key: Located, example: str) -> dict[Located, Any]:
    named = file.get(key) or {}
    if not isinstance(named, dict):
        raise key.error(f"'{key}' holds names of lists. Write a line for each, such as `{example}`.")
    return named


def _new_lists(file: dict[Located, Any]) -> Iterator[Located]:
    for name, meaning in _named(file, _key(file, "new-lists"), "ships: Kinds of ship.").items():
        if not re.fullmatch(r"[\w-]+", name):
            raise name.error(f"'{name}' is no name for a list. Use letters, digits and hyphens.")
        if not isinstance(meaning, str):
            raise name.error(f"'{name}' needs a sentence on what it means. Its words go under `{_KEYS[2]}`.")
        yield name


def _sections(file: dict[Located, Any]) -> Iterator[Section]:
    languages = _languages(file)
    for key, holds_for in (("in-any-language", frozenset[str]()), ("in-this-language", languages)):
        for name, words in _named(file, _key(file, key), "alternatives: [of]").items():
            if key == "in-this-language" and not languages:
                raise _key(file, key).error("the file names no language. Add a line such as `language: nl`.")
            if words:
                yield Section(name, holds_for, _entries(name, words), isinstance(words, dict))


def _languages(file: dict[Located, Any]) -> frozenset[str]:
    key = _key(file, "language")
    given = file.get(key) or []
    codes = given if isinstance(given, list) else [given]
    for code in codes:
        if not (isinstance(code, str) and re.fullmatch("[a-z]{2,3}", primary_language(code))):
            raise key.error(f"'{code}' is no code of a language. Write it as in xml:lang, such as nl or grc.")
    return frozenset(map(primary_language, codes))


def _entries(name: Located, words: Any) -> dict[str, str]:
    if isinstance(words, list):
        return {_word(name, word, name in _OF_WHOLE_WORDS): LISTED for word in words}
    if not isinstance(words, dict):
        raise name.error(f"the words of '{name}' need brackets. Write `{name}: [{words}]`.")
    form, wanted = next(
        (v for table, v in _VALUES.items() if re.fullmatch(table, name)), ("(?s).+", "one value")
    )
    for word, value in words.items():
        if not (isinstance(value, str) and re.fullmatch(form, value)):
            raise word.error(f"'{word}' needs {wanted}. Write that after its colon.")
    return {_word(name, word, is_whole=True): str(value) for word, value in words.items()}


def _word(name: Located, word: Any, is_whole: bool) -> str:
    if not isinstance(word, Located):
        raise name.error(f"'{name}' holds something that is no word. Put it in quotes, or remove it.")
    text = unicodedata.normalize("NFC", " ".join(word.split()))
    stem = text.removeprefix("*").removesuffix("*")
    if not stem.strip() or re.search(r"[*|\\^$]", stem):
        raise word.error(
            f"'{word}' is no word or phrase. Spell each variant out; only * at its start or end stands for letters."
        )
    if is_whole and stem != text:
        raise word.error(
            f"'{name}' holds only whole words, so '{word}' can have no *. Spell each variant out."
        )
    return text
