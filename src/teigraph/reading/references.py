"""The references by which a text is cited. Each number in them is the source's, and none is our count."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from teigraph.reading.cite_structures import declared_references
from teigraph.reading.inherited import language_of
from teigraph.reading.outline import (
    CITED_MILESTONES,
    COUNTED,
    DIVISIONS,
    UNCITED,
    Outline,
    is_whole_reference,
    kind_of,
)
from teigraph.reading.parsing import Element
from teigraph.reading.printed_numbers import closing_number, heading_numbers, label_number
from teigraph.words.lexicon import Lexicon
from teigraph.words.numerals import numeral

# Numbers that these print are not those of the text.
_BESIDE_THE_TEXT = frozenset(("front", "back", "quote", "cit", "floatingText", "epigraph"))
_MARKS = ("milestone", "lb", "seg", "l")
_NOT_READ = ("note", "rdg", "del", "head")


@dataclass
class References:
    of: dict[Element, str] = field(default_factory=dict)
    """For the elements of an outline, and for its sections."""
    later: dict[Element, list[str]] = field(default_factory=dict)
    """Those that begin inside a block, at a milestone."""
    sections: list[Element] = field(default_factory=list)
    """The numbered stretches of a paragraph."""


class _Scope(NamedTuple):
    """What holds within an element."""

    reference: str = ""
    units: frozenset[str] = frozenset()
    """The kinds of division around it."""
    gap: Element | None = None
    """The nearest chapter or the like that has no number, and so is missing from the references within it."""
    version: Element | None = None
    """The edition or translation in which it stands."""
    trusts_print: bool = True
    """A number in a heading or label here is one of the whole text, and not just of a preface or an article."""
    cites_lines: bool = False
    """It is a numbered stanza, by which its lines are cited too. A whole canto cites no line."""

    def below(self, number: str) -> "_Scope":
        if not number:
            return self
        is_whole = not self.reference or is_whole_reference(number, (self.reference,))
        return self._replace(reference=number if is_whole else f"{self.reference}.{number}")

    def below_printed(self, number: str) -> "_Scope":
        """A printed "2.7" is the whole reference, whatever the divisions around it are called."""
        if "." in number:
            return self._replace(reference=number, gap=None)
        return self.below(number) if self.trusts_print else self


class _RunOfLines(NamedTuple):
    scope: _Scope
    last_number: int | None
    unnumbered: list[Element]


def _n(element: Element) -> str:
    return element.get("n", "").strip()


def _is_numbered_milestone(element: Element) -> bool:
    return element.tag == "milestone" and bool(element.get("n"))


def _is_read(inner: Element, block: Element) -> bool:
    for outer in inner.iterancestors():
        if outer is block:
            return True
        if outer.tag in _NOT_READ:
            break
    return False


class _Milestones:
    """The numbers of those that the reading has passed."""

    def __init__(self, text: Element) -> None:
        self.numbers: dict[str, str] = {}
        self._adjacent: set[str] = set()
        sections = [_n(one) for one in text.iter("milestone") if one.get("unit") == "section"]
        # Sections that are counted through the whole text go on in the next chapter.
        self._lasting = {"section"} if len(set(sections)) == len(sections) else set()

    def leave_division(self) -> None:
        self.numbers = {unit: n for unit, n in self.numbers.items() if unit == "book"}

    def passed(self, milestone: Element) -> bool:
        """Whether it is the last of those that stand together."""
        unit, following = milestone.get("unit", ""), milestone.getnext()
        if unit in CITED_MILESTONES and _n(milestone):
            for finer in (
                set(CITED_MILESTONES[CITED_MILESTONES.index(unit) :]) - self._adjacent - self._lasting
            ):
                self.numbers.pop(finer, None)
            self.numbers[unit] = _n(milestone)
            self._adjacent.add(unit)
        if following is not None and _is_numbered_milestone(following) and not (milestone.tail or "").strip():
            return False
        self._adjacent.clear()
        return True

    def within(self, scope: _Scope) -> _Scope:
        if not self.numbers:
            return scope
        # Cicero's chapters cut across the sections that are his divisions, and are no step below them.
        finest = max((at for at, unit in enumerate(CITED_MILESTONES) if unit in scope.units), default=-1)
        above, dot, last = scope.reference.rpartition(".")
        # Stephanus's "2b" lies within the section "2".
        section = self.numbers.get("section", "")
        if "section" in scope.units and last and re.fullmatch(rf"{re.escape(last)}[a-z]", section):
            scope = scope._replace(reference=above + dot + section)
        for unit in CITED_MILESTONES[finest + 1 :]:
            scope = scope.below(self.numbers.get(unit, ""))
        return scope


class _Citing:
    def __init__(
        self, text: Element, outline: Outline, declared: dict[Element, str], lexicon: Lexicon
    ) -> None:
        self._outline, self._declared, self._lexicon = outline, declared, lexicon
        self._declared_tags = {str(element.tag) for element in declared}
        self._scopes: dict[Element | None, _Scope] = {None: _Scope()}
        self._numbers: dict[Element | None, dict[Element, str]] = {}
        self._restarts: dict[Element | None, bool] = {}
        self._milestones = _Milestones(text)
        self._run = _RunOfLines(_Scope(), 0, [])
        self._placed: dict[Element, _Scope] = {}
        self._later: dict[Element, list[str]] = defaultdict(list)
        self._sections: dict[Element, Element] = {}

    def _scope(self, element: Element | None) -> _Scope:
        if element in self._scopes or element is None:
            return self._scopes[element]
        scope = self._scope(element.getparent())
        if element.tag in DIVISIONS:
            scope = self._division(element, scope)
        elif element.tag == "lg":
            scope = self._stanza(element, scope)
        elif element.tag == "text" and next(element.iterancestors("group"), None) is not None:
            scope = scope.below(_n(element)) if _n(element) else scope._replace(gap=element)
        elif element.tag in _BESIDE_THE_TEXT:
            scope = scope._replace(trusts_print=False)
        self._scopes[element] = scope = self._as_declared(element, scope)
        return scope

    def _as_declared(self, element: Element, scope: _Scope) -> _Scope:
        reference = self._declared.get(element)
        return scope._replace(reference=reference, gap=None) if reference else scope

    def _own_number(self, division: Element) -> str:
        return _n(division) if self._outline.numbers_cite else ""

    def _numbers_beside(self, division: Element) -> dict[Element, str]:
        """For it and the divisions beside it: the @n, or else the number in the heading, or else ''."""
        parent = division.getparent()
        if parent not in self._numbers:
            kinds: dict[str, list[Element]] = defaultdict(list)
            for one in (division,) if parent is None else parent.iterchildren(*DIVISIONS):
                kinds[kind_of(one)].append(one)
            numbers = {one: self._own_number(one) for some in kinds.values() for one in some}
            for kind, some in kinds.items():
                if bare := [one for one in some if not numbers[one]]:
                    taken = {numbers[one] for one in some}
                    printed = heading_numbers(bare, kind, lambda head: self._lexicon.of(language_of(head)))
                    numbers |= {one: number for one, number in printed.items() if number not in taken}
            self._numbers[parent] = numbers
        return self._numbers[parent]

    def _division(self, division: Element, outer: _Scope) -> _Scope:
        kind, numbers = kind_of(division), self._numbers_beside(division)
        scope = outer._replace(units=outer.units | {kind}, cites_lines=False)
        if kind in UNCITED:
            is_text = kind in ("edition", "translation")
            return scope._replace(version=division, trusts_print=outer.trusts_print and is_text)
        if numbers[division] and (self._own_number(division) or outer.trusts_print):
            return scope.below(numbers[division])
        if kind in COUNTED:
            scope = scope._replace(gap=division)
        # Chapters may be numbered right through books that are not. The sections of an article are its own.
        is_alone = all(one is division or _is_beside(one) for one in numbers)
        is_only_a_frame = is_alone or (kind in COUNTED - {"section"} and not any(numbers.values()))
        return scope._replace(trusts_print=outer.trusts_print and is_only_a_frame)

    def _lines_restart(self, stanza: Element) -> bool:
        parent = stanza.getparent()
        if parent not in self._restarts:
            stanzas = () if parent is None else parent.iterchildren("lg")
            firsts = [_n(line) for one in stanzas if (line := one.find("l[@n]")) is not None]
            self._restarts[parent] = len(set(firsts)) * 2 <= len(firsts)
        return self._restarts[parent]

    def _stanza(self, stanza: Element, outer: _Scope) -> _Scope:
        """Lines whose numbers run on through the stanzas are cited by those alone."""
        numbers = [_n(line) for line in stanza.iterchildren("l") if _n(line)[:1].isdigit()]
        begins_anew = numbers[:1] == ["1"] and _n(stanza).isdigit() and _n(stanza) != "1"
        if numbers and not begins_anew and not self._lines_restart(stanza):
            return outer._replace(cites_lines=False)
        if _n(stanza) or stanza in self._declared:
            return outer.below(_n(stanza))._replace(cites_lines=True)
        is_quoted = next(stanza.iterancestors("quote", "cit"), None) is not None
        scope = outer.below_printed("" if is_quoted else label_number(stanza) or closing_number(stanza))
        return outer if scope is outer else scope._replace(cites_lines=True)

    def _block(self, block: Element) -> None:
        outer = self._scope(block.getparent())
        inners = [one for one in self._inner_marks(block) if _is_read(one, block)] if len(block) else []
        while inners and inners[0].tag == "milestone" and _opens(inners[0], block):
            self._milestones.passed(inners.pop(0))
        scope = around = self._milestones.within(outer)
        # What an item shares with its list is a group's code, and cites nothing.
        if block.tag == "item" and _n(block) and _n(block) == next(block.iterancestors()).get("n"):
            scope = _Scope()
        elif _n(block):
            scope = (outer if is_whole_reference(_n(block), (outer.reference,)) else scope).below(_n(block))
        elif len(block) and block.tag in ("l", "p", "ab"):
            scope = scope.below_printed(label_number(block))
        scope = self._as_declared(block, scope)
        if block.tag != "l" or scope is not around or outer.cites_lines:
            self._placed[block] = scope
        if block.tag == "l":
            self._fill_in(block, around)
        for inner in inners:
            self._inner(inner, block, outer, scope)

    def _fill_in(self, line: Element, scope: _Scope) -> None:
        """An edition may print every fifth number. Four lines between its 5 and its 10 are then 6 to 9."""
        if scope != self._run.scope:
            self._run = _RunOfLines(scope, 0, [])
        _, last, lines = self._run
        if not _n(line):
            lines.append(line)
            return
        number = numeral(_n(line)) if _n(line).isdecimal() else None
        if last is not None and number == last + len(lines) + 1:
            for implied, between in enumerate(lines, last + 1):
                reference = self._placed[line].reference.removesuffix(_n(line)) + str(implied)
                self._placed[between] = self._placed[line]._replace(reference=reference)
        self._run = _RunOfLines(scope, number, [])

    def _inner_marks(self, block: Element) -> Iterator[Element]:
        marks = block.iterdescendants(*_MARKS, *self._declared_tags)
        return (one for one in marks if one.tag == "l" or one.get("n") or one in self._declared)

    def _inner(self, inner: Element, block: Element, outer: _Scope, own: _Scope) -> None:
        declared, later = self._declared.get(inner, ""), ""
        if inner.tag == "l":
            if declared or _n(inner) or _n(next(inner.iterancestors())):
                self._placed[inner] = self._as_declared(inner, own)
        elif inner.tag == "milestone":
            later = self._milestones.within(outer).reference if self._milestones.passed(inner) else ""
            later = declared or later
        elif not len(inner) and not inner.text:
            later = declared or (_n(inner) if is_whole_reference(_n(inner), (outer.reference,)) else "")
        elif declared or _is_section(inner, block):
            scope = own if own.reference else own._replace(gap=block)
            self._placed[inner] = self._as_declared(inner, scope.below(_n(inner)))
            self._sections[inner] = block
        if later and not f"{own.reference}.".startswith(f"{later}."):
            self._later[block].append(later)

    def read(self, element: Element) -> None:
        if element.tag == "milestone":
            # A division that has no paragraphs is itself the block.
            if (parent := element.getparent()) is not None and parent in self._outline.blocks:
                self._inner(element, parent, self._scope(parent), self._scope(parent))
            else:
                self._milestones.passed(element)
        elif element.tag in DIVISIONS:
            self._milestones.leave_division()
            self._placed[element] = self._scope(element)
        elif element in self._outline.blocks:
            self._block(element)
        elif element.tag == "sp":
            self._placed[element] = self._as_declared(element, self._scope(element.getparent()))

    def _ambiguous_gaps(self) -> set[Element | None]:
        """Where the numbers start anew in each unnumbered chapter, they cite nothing."""
        claims: dict[tuple[Element | None, str], set[Element | None]] = defaultdict(set)
        for scope in self._placed.values():
            if scope.gap is None or scope.reference != self._scope(scope.gap).reference:
                claims[scope.version, scope.reference].add(scope.gap)
        return {gap for gaps in claims.values() if len(gaps) > 1 for gap in gaps} - {None}

    def references(self) -> References:
        ambiguous, found = self._ambiguous_gaps(), References()
        for element, scope in self._placed.items():
            if scope.gap not in ambiguous:
                found.of[element] = scope.reference
            elif element.tag != "l" and element not in self._sections:
                found.of[element] = self._scope(scope.gap).reference
        # An act does not share its "3" with the line that the header calls so.
        lines = {reference for element, reference in self._declared.items() if element.tag == "l"}
        for element in found.of if lines else ():
            if found.of[element] in lines and element.tag != "l" and element not in self._declared:
                found.of[element] = ""
        found.sections = [section for section in self._sections if section in found.of]
        found.later = {
            block: list(dict.fromkeys(later))
            for block, later in self._later.items()
            if self._scope(block).gap not in ambiguous
        }
        return found


def _is_beside(division: Element) -> bool:
    return kind_of(division) in UNCITED or kind_of(division).endswith("notes")


def _opens(milestone: Element, block: Element) -> bool:
    before = list(milestone.itersiblings(preceding=True))
    words = (block.text, *(one.tail for one in before), *(one.text for one in before))
    return (
        milestone.getparent() is block
        and not any(map(len, before))
        and not "".join(filter(None, words)).strip()
    )


def _is_section(inner: Element, block: Element) -> bool:
    is_numbered = inner.tag == "seg" and _n(inner)[:1].isdigit()
    if (
        not is_numbered
        or block.tag not in ("p", "ab")
        or inner.get("type", "section") not in CITED_MILESTONES
    ):
        return False
    return not any(_n(outer) for outer in inner.iterancestors("seg"))


def references_of(
    text: Element, outline: Outline, lexicon: Lexicon, warn: Callable[[Element, str], None]
) -> References:
    citing = _Citing(text, outline, declared_references(text, warn), lexicon)
    for element in outline.with_milestones:
        citing.read(element)
    return citing.references()
