"""How an editor doubts a name or a date. docs/model.md has the rule."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import NamedTuple

from teigraph.reading import names, prose
from teigraph.reading.parsing import XML_ID, Element
from teigraph.words.lexicon import Words


class Doubt(NamedTuple):
    wording: str
    is_open: bool
    """Whether the editor leaves the matter open, so that it is a claim and no fact."""


_QUESTION_MARK = Doubt("?", is_open=False)
_ONE_OF_SEVERAL = Doubt("one of several", is_open=True)
_OPENING = r"(?i)^\W*(\L<perhaps>)\b|[,(\[]\s*(\L<perhaps>)\W*$"
_IN_LAST_CLAUSE = r"(?i)\b(\L<perhaps>)\b,?[^,;:.()]*$"
_TRAILING = r"(?i)^[(\[](\L<perhaps>)[)\]]|^,? ?(\L<perhaps>)[.\s]*$"
# A word of one letter, as "o" is, may be anything unless it stands alone between two names.
_OR_NEXT = r"(?i)^[\s,(?)]*\L<alternatives>((?<=\w\w)(?![\w'’.])|$)"
_OR_BEFORE = r"(?i)\b\L<alternatives>(?<=\w\w)( \L<at-a-place>| \L<by>)?$|^,? ?\L<alternatives>$"
# The label of a date keeps the editor's "perhaps", so the date says no more than the editor does.
_DATES = ("date", "origDate", "birth", "death", "floruit")
# These stand for the names in them.
_HOLDERS = ("author", "editor", "name", "persName", "orgName", "placeName", "origPlace", "pubPlace")
_NAMES = prose.PLACES | {"persName", "orgName", "name", "rs"}
_SIZES = {"country": 2, "region": 1}


def exclusive_ids(root: Element) -> set[str]:
    """The ids of the elements that an @exclude or an `alt` makes one of several."""
    pointers = " ".join(root.xpath("descendant-or-self::*/@exclude")).split()
    for element in root.iter("alt"):
        group = element.getparent()
        if element.get("mode", "excl" if group is None else group.get("mode", "excl")) == "excl":
            pointers += (element.get("target") or element.get("targets", "")).split()
    return {pointer.removeprefix("#") for pointer in pointers}


def doubt_in_words(text: str, words: Words) -> Doubt | None:
    if found := words.pattern(_OPENING).search(text):
        return Doubt((found[1] or found[2]).lower(), is_open=True)
    return _QUESTION_MARK if names.is_doubted(text) else None


def _stated(certainty: str) -> Doubt | None:
    if not (certainty := certainty.strip()) or re.fullmatch(r"1([.,]0*)?", certainty):
        return None
    return Doubt(certainty, is_open=re.fullmatch(r"0*[.,]?0+", certainty) is not None)


def _are_rivals(one: Element, other: Element | None) -> bool:
    return other is None or not prose.pointer_of(one) or prose.pointer_of(one) != prose.pointer_of(other)


@dataclass
class DoubtReader:
    text: Callable[[Element], str]
    words: Callable[[Element], Words]
    excluded: Callable[[], Collection[str]]

    def of(self, element: Element) -> Doubt | None:
        """Of several doubts, one that leaves the matter open prevails."""
        found = [
            _stated(element.get("cert", "")),
            _ONE_OF_SEVERAL if self._is_excluded(element) else None,
            self._own(element),
        ]
        if element.tag in _NAMES or element.tag in ("date", "origDate", "author"):
            found += [self._before(element), self._after(element)]
            found.append(_ONE_OF_SEVERAL if self._is_alternative(element) else None)
        if len(element):
            found += self._inside(element)
        return max(filter(None, found), key=lambda doubt: doubt.is_open, default=None)

    def _is_excluded(self, element: Element) -> bool:
        if element.get("exclude") or ((own := element.get(XML_ID)) and own in self.excluded()):
            return True
        parent = element.getparent()
        if parent is None:
            return False
        if parent.tag == "choice":
            return len(parent.findall(str(element.tag))) > 1
        is_statement = parent.tag in ("correspAction", "origin", "provenance", "birth", "death")
        return (is_statement or parent.tag in prose.WRAPPERS) and self._is_excluded(parent)

    def _own(self, element: Element) -> Doubt | None:
        text = self.text(element)
        if not len(element) or element.tag in _NAMES or element.tag in (*_HOLDERS, "date", "origDate"):
            doubt = doubt_in_words(text, self.words(element))
            return doubt._replace(is_open=False) if doubt and element.tag in _DATES else doubt
        return _QUESTION_MARK if names.is_doubted(text) else None

    def _inside(self, element: Element) -> list[Doubt | None]:
        found: list[Doubt | None] = [
            _stated(sign.get("cert") or sign.get("degree", "")) or _QUESTION_MARK
            for sign in element.iterchildren("certainty")
            if sign.get("match", "..") in (".", "..") and not sign.get("target") and sign.get("degree") != "1"
        ]
        if element.find("certainty[@assertedValue]") is not None:
            found.insert(0, _ONE_OF_SEVERAL._replace(is_open=element.tag not in _DATES))
        if element.tag in _HOLDERS:
            inner = [self.of(child) for child in prose.unwrapped(element) if child.tag in _NAMES]
            if inner and all(inner):
                found.append(min(filter(None, inner), key=lambda doubt: doubt.is_open))
        return found

    def _before(self, element: Element) -> Doubt | None:
        """In "perhaps Norland, Weirton" the word reaches the town, but not the country if that comes last."""
        pattern = self.words(element).pattern(_IN_LAST_CLAUSE)
        while True:
            text, earlier = prose.gap(element, before=True)
            if found := pattern.search(text):
                return Doubt(found[1].lower(), is_open=True)
            if earlier is None or text not in ("", ",") or not {earlier.tag, element.tag} <= prose.PLACES:
                return None
            if _SIZES.get(str(element.tag), 0) > _SIZES.get(str(earlier.tag), 0):
                return None
            element = earlier

    def _after(self, element: Element) -> Doubt | None:
        text, later = prose.gap(element, before=False)
        found = self.words(element).pattern(_TRAILING).search(text)
        if found and (found[1] or later is None):
            return Doubt((found[1] or found[2]).lower(), is_open=True)
        return _QUESTION_MARK if re.match(r"[(\[]\?[)\]]|\?\W*$", text) else None

    def _is_alternative(self, element: Element) -> bool:
        pattern = self.words(element).pattern
        text, earlier = prose.gap(element, before=True)
        if (
            pattern(_OR_BEFORE).search(text)
            and _are_rivals(element, earlier)
            and (earlier is not None or text[1:])
        ):
            return True
        # "Fenby, Orlmouth or Tessick"
        text, later = prose.gap(element, before=False)
        while text == "," and later is not None and later.tag == element.tag:
            text, later = prose.gap(later, before=False)
        return pattern(_OR_NEXT).search(text) is not None and _are_rivals(element, later)
