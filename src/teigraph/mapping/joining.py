"""Strings that a rule puts together, and what goes wrong when they become IRIs.

Once concat() has run, nothing shows that a part was empty, or whether a space parts two pointers or
stands inside a name. So its result remembers its parts until it is used as an IRI.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from teigraph.mapping.addresses import expanded
from teigraph.mapping.run import Run
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import is_absolute, split_pointers
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled

_SEPARATORS = tuple("/#:=?&_-.~")
_LOCAL_POINTER = re.compile(r"#|\.(xml|tei|mei)$", re.IGNORECASE)
_ADVICE = "Add the value, skip such elements with `when`, or write an optional part as either(…, '')."


class Part(NamedTuple):
    text: str
    source: str = ""
    """The XPath that gave it; empty for what the rule spells out."""
    dispensable: bool = False
    """It may be empty without costing the IRI, as in join() when another value is there."""


class Joined(str):
    __slots__ = ("place", "recipe")
    place: Located
    recipe: tuple[Any, ...]
    """A function that gives the parts, and its arguments. Few strings become IRIs, so it is called only then."""

    @property
    def parts(self) -> list[Part]:
        return list(self.recipe[0](*self.recipe[1:]))


def joined(text: str, place: Located, recipe: tuple[Any, ...]) -> Joined:
    result = Joined(text)
    result.place, result.recipe = place, recipe
    return result


def reworded_parts(text: str, before: Joined) -> list[Part]:
    """What lower(), replace() and the like make of a joined string. Only its start and its gaps are known."""
    start = re.match(r"[^\s:]*:?", text)
    stem = start[0] if start and _is_one(before.parts) else ""
    # A rule that takes a slash away may be closing the gap itself.
    if stem and text.count("/") == before.count("/") and (gaps := _gaps(before.parts)):
        return [Part(text.replace(" ", "%20")), gaps[0]]
    return [Part(stem), Part(text[len(stem) :], "…")] if stem else [Part(text, "…")]


def _is_one(parts: Sequence[Part]) -> bool:
    return sum(bool(part.text.strip()) or bool(part.source) for part in next(_stretches(parts), [])) > 1


def _stretches(parts: Sequence[Part]) -> Iterator[list[Part]]:
    """The parts between the spaces that the rule itself writes."""
    stretch: list[Part] = []
    for part in parts:
        first, *others = [part.text] if part.source else re.split(r"\s+", part.text)
        stretch += [part._replace(text=first)] if first or part.source else []
        for text in others:
            yield stretch
            stretch = [Part(text)] if text else []
    yield stretch


def _gaps(parts: Sequence[Part]) -> list[Part]:
    """The empty parts that leave a hole. One beside another value is an alternative to it, or a suffix."""
    gaps = []
    for stretch in _stretches(parts):
        for index, part in enumerate(stretch):
            if part.text or not part.source:
                continue
            left = next((p for p in reversed(stretch[:index]) if p.text), None)
            right = next((p for p in stretch[index + 1 :] if p.text), None)
            if right and right.source and not right.text.startswith(_SEPARATORS):
                continue
            if left is None:
                if right and right.text.startswith(_SEPARATORS):
                    gaps.append(part)
            elif not left.source or left.text.endswith(_SEPARATORS):
                gaps.append(part)
    return gaps


def pointers_in(run: Run, text: Joined, element: Element) -> list[str]:
    """The pointers that the rule meant. One with a hole is left out, and one with a space is kept whole."""
    pointers: list[str] = []
    is_open = False
    for stretch in _stretches(text.parts):
        whole = "".join(part.text for part in stretch)
        words = split_pointers(whole)
        if gaps := _gaps(stretch):
            kept = all(gap.dispensable for gap in gaps)
            outcome = "Other things may get the same IRI." if kept else "That IRI was not used."
            message = f"{gaps[0].source} is empty here, which leaves a gap in '{whole}'. {outcome} {_ADVICE}"
            run.warnings.advise("empty-iri-part", element, text.place, message)
            if not kept:
                run.output.refused_iris += 1
                is_open = False
                continue
        glued = sum(bool(part.text) for part in stretch) > 1
        if not glued:
            check_list(run, whole, element, text.place)
        elif not is_open and not stretch[0].source and not _is_pointer(run, words[0], element):
            message = f"'{whole}' is no IRI and was left out. Start it with $base or a declared prefix."
            run.warnings.advise("invalid-iri", element, text.place, message)
        for index, word in enumerate(words):
            inside = glued and index > 0
            if is_open and not (_is_iri if inside else _is_pointer)(run, word, element):
                pointers[-1] += " " + word
            else:
                pointers.append(word)
                is_open = glued and index == 0 and _is_iri(run, word, element)
    return [_escaped(run, pointer, element, text.place) for pointer in pointers]


def _escaped(run: Run, pointer: str, element: Element, place: Located) -> str:
    if " " in pointer:
        message = (
            f"'{pointer}' has a space, which no IRI may; it became %20. Put the value in escape() or mint()."
        )
        run.warnings.advise("space-in-iri", element, place, message)
    return pointer.replace(" ", "%20")


def check_list(run: Run, text: str, element: Element, place: Located) -> None:
    """A bare word after an IRI in a list of pointers is more likely the rest of that IRI."""
    for before, word in pairwise(() if is_bundled(place.file) else split_pointers(text)):
        if (
            _is_iri(run, before, element)
            and not _is_pointer(run, word, element)
            and not run.source.resolver.follow(word, element, quiet=True)
        ):
            message = (
                f"'{text}' was read as a list of pointers, so an IRI ends before '{word}'. "
                "If it is one IRI, write its spaces as %20."
            )
            run.warnings.advise("space-in-iri", element, place, message)
            return


def check_keys(run: Run, keys: Sequence[Sequence[Part]], element: Element, place: Located) -> None:
    """For mint(), whose IRI stays as it is: it may be published."""
    for parts in keys:
        for gap in _gaps([Part("/"), *parts]):
            message = f"{gap.source} is empty here, so mint() may give other things the same IRI. {_ADVICE}"
            run.warnings.advise("empty-iri-part", element, place, message)


def _is_iri(run: Run, word: str, element: Element) -> bool:
    """Without regard to xml:base, under which every word would be one."""
    if ":" not in word:
        return False
    word = expanded(run, word, element)
    return is_absolute(word) or word.partition(":")[0] in run.prefixes


def _is_pointer(run: Run, word: str, element: Element) -> bool:
    return _is_iri(run, word, element) or _LOCAL_POINTER.search(word) is not None
