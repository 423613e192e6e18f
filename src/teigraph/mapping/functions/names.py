"""Names of persons, bodies and places."""

import re
from collections import Counter, defaultdict
from functools import lru_cache

from teigraph.mapping.functions.registry import function, local_function
from teigraph.mapping.functions.strings import texts
from teigraph.mapping.functions.wordings import wordings_of
from teigraph.mapping.run import Run
from teigraph.mapping.values import NOTHING, Item, Result, items
from teigraph.mapping.words import table_entry, words_for
from teigraph.rdf.statements import NARROWED
from teigraph.reading import names
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import is_stem
from teigraph.words.folding import fold, folded_words

_STEM = re.compile(r"[^/#:=]*/?$")
_KEY = re.compile(r"[^\s,;]+")
_NUMBERED_KEY = re.compile(r"[^\W\d][\w.-]*\d[\w.-]*|\d+")
# The stem of a key or of a pointer, as a template has it: pers_, people.xml#, gnd:
_UNFINISHED = re.compile(r"(?!\w+://)\S*[_:#=-]|\S+[_=]")
_fold = lru_cache(maxsize=1 << 14)(fold)
_plain_name = lru_cache(maxsize=1 << 14)(names.plain_name)


@lru_cache(maxsize=1 << 14)
def _last_part(pointer: str) -> str:
    return fold(re.split("[/#:=_]", pointer.rstrip("/"))[-1])


@lru_cache(maxsize=1 << 14)
def _outer_words(name: str) -> tuple[str, ...]:
    """The first and last word of a short name. With a number, as in "Unknown 12", it names someone."""
    words = folded_words(name)
    return (words[0], words[-1]) if 1 < len(words) < 5 and not re.search(r"[\d,(]|^The ", name) else ()


@local_function
def plain_name(run: Run, node: Element, values: Result) -> Result:
    found = []
    for given in items(values):
        item = given if isinstance(given, str) else next(iter(wordings_of(run, given, [])), "")
        parts = names.parts_in_spoken_order(item) if not isinstance(item, str) and len(item) else []
        if text := " ".join(texts(run, parts)) if parts else run.texts.of(item):
            found.append(_plain_name(text, words_for(run, node, item)))
    return found


def _names_nobody(run: Run, node: Element, item: Item, text: str) -> bool:
    key = _fold(text)
    if not key or table_entry(run, node, item, "placeholders", key) is not None:
        return True
    outer = _outer_words(text)
    return bool(outer) and any(
        table_entry(run, node, item, "placeholder-words", w) is not None for w in outer
    )


@local_function
def placeholder(run: Run, node: Element, values: Result) -> Result:
    """Whether there are names, and each is in the table `placeholders` or is mere punctuation."""
    found = False
    for item in items(values):
        if text := run.texts.of(item):
            if not _names_nobody(run, node, item, text):
                return False
            found = True
    return found


@local_function
def identifying(run: Run, node: Element, ids: Result) -> Result:
    """The ids and keys that are neither empty, nor unfinished, nor a word for "unknown"."""
    if not ids:
        return NOTHING
    void, registers = run.tables.get("void-ids", {}), run.tables.get("register-words", {})

    def identifies(item: Item) -> bool:
        text = run.texts.of(item)
        whole = _fold(text)
        last = _last_part(text)
        if text.endswith(("/", "=")) and last in registers:
            return False
        if not text[-1:].isdigit() and (_UNFINISHED.fullmatch(text) or run.authorities.lacks_id(text)):
            return False
        if is_stem(key := text.removeprefix("#")) and run.source.resolver.lacks_number(key):
            return False
        # Two letters are more often someone's initials than "N. N.".
        is_nobody = len(last) > 2 and table_entry(run, node, item, "placeholders", last) is not None
        return bool(whole.strip("0")) and whole not in void and not is_nobody

    return [item for item in items(ids) if identifies(item)]


@local_function
def attributed(run: Run, node: Element, values: Result) -> Result:
    return any(names.is_attributed(run.texts.of(item), words_for(run, node, item)) for item in items(values))


@function
def unshared(run: Run, node: Element, ids: Result) -> Result:
    """The `idno`s of this entry, without those that an entry of another name in the same list has too."""
    found, entries = list(items(ids)), node.getparent()
    if not found or entries is None or len(entries) < 2:
        return found
    bearers: dict[str, set[str]] | None = run.memo_of(node).get(("bearers", entries))
    if bearers is None:
        bearers = run.memo_of(node)["bearers", entries] = defaultdict(set)
        for entry in entries.iterchildren(str(node.tag)):
            name = next(entry.iterchildren("persName", "placeName", "orgName", "name"), None)
            for idno in entry.iterchildren("idno") if name is not None else ():
                bearers[run.texts.of(idno)].add("" if name is None else _fold(run.texts.of(name)))
    return [item for item in found if len(bearers.get(run.texts.of(item), ())) < 2]


@local_function
def narrowed(run: Run, node: Element, key: Result, *details: Result) -> Result:
    """A key that joins only what does not differ in one of the details."""
    marks = "/".join(_fold(" ".join(texts(run, detail))) for detail in details)
    return [f"{text}{NARROWED}{marks}" for text in texts(run, key)]


def _inner_names(run: Run, node: Element) -> tuple[list[Element], bool]:
    words = words_for(run, node, node)
    inner = names.inner_names(node, run.texts.of, words)
    return inner, names.are_several(node, inner, words)


@local_function
def name_forms(run: Run, node: Element) -> Result:
    """The children that are forms of the one name that the context element gives."""
    inner, are_several = _inner_names(run, node) if len(node) else ([], False)
    return inner[:1] if are_several else inner


@local_function
def several_names(run: Run, node: Element) -> Result:
    """The children of the context element, if they name different persons or bodies."""
    inner, are_several = _inner_names(run, node) if len(node) > 1 else ([], False)
    return inner if are_several else []


@local_function
def several_ids(run: Run, node: Element) -> Result:
    """The pointers in @ref or the keys in @key, if they stand for different things.

    Two ids of one register do. Ids of different registers are ids of one thing.
    """
    pointers, keys = node.get("ref", "").split(), _KEY.findall(node.get("key", ""))
    if len(pointers) > 1:
        registers: dict[str, str] = {}
        for pointer in pointers:
            known = run.authorities.recognise(pointer)
            if not known:
                registers[pointer] = _STEM.sub("", pointer)
            elif not run.authorities.authorities[known.authority].several:
                registers[known.key] = known.authority
        if max(Counter(registers.values()).values(), default=0) > 1:
            return list(pointers)
    if len(set(keys)) > 1 and not pointers and all(map(_NUMBERED_KEY.fullmatch, keys)):
        return [f"#{key}" for key in keys]
    return []
