"""The running text of a TEI file as divisions and blocks, each with its counted place."""
# ruff: noqa: SIM905

import re
from collections import Counter
from dataclasses import dataclass, field

from teigraph.reading.parsing import Element

_PIECES_OF_TEXT = ("text", "group", "body")
DIVISIONS = frozenset(("div", *(f"div{depth}" for depth in range(8))))
# These only group blocks, as long as they have no words of their own.
_WRAPPERS = frozenset(
    "text group front body back floatingText lg list table opener closer postscript epigraph argument castList "
    "castGroup titlePage docTitle figure spGrp set performance prologue epilogue annotationBlock".split()
)
_BLOCKS = frozenset("p ab l lg head sp u list table item stage div floatingText opener closer".split())
# Records, notes and an editor's apparatus are no running text.
_OTHER = frozenset(
    "note app listApp listPerson listPlace listOrg listBibl listEvent listRelation listWit listNym listObject "
    "listTranspose entry entryFree superEntry msDesc biblStruct biblFull person place org event witness fw figDesc "
    "speaker index notatedMusic teiHeader interpGrp linkGrp spanGrp timeline del graphic".split()
)
# These part a whole file by the role of its parts, and are no step of a citation.
UNCITED = frozenset(("edition", "translation", "commentary", "apparatus", "bibliography"))
COUNTED = frozenset("volume group book part chapter section act scene canto poem letter".split())
CITED_MILESTONES = ("book", "chapter", "section", "verse")


@dataclass
class Outline:
    elements: list[Element] = field(default_factory=list)
    """Divisions, speeches, blocks and lines, in reading order."""
    references: dict[Element, str] = field(default_factory=dict)
    """For each of them, such as "2.14", with unnumbered chapters counted.

    IRIs are made of these, so they never change. references.py finds those by which a text is cited.
    """
    with_milestones: list[Element] = field(default_factory=list)
    """The elements, and the milestones between them."""
    numbers_cite: bool = True
    """Else the @n of a division only gives its depth."""
    blocks: set[Element] = field(default_factory=set)
    """Those that hold text, and not just other blocks."""


def _has_own_words(element: Element) -> bool:
    texts = (element.text, *(child.tail for child in element))
    return any(text and not text.isspace() and any(map(str.isalnum, text)) for text in texts)


def _has_text(element: Element) -> bool:
    return (
        any(not text.isspace() for text in element.itertext() if text) or element.find(".//gap") is not None
    )


def _only_wraps(element: Element) -> bool:
    if element.tag == "sp":
        # A speech in prose is one block. One with verse has its lines.
        return element.find(".//l") is not None
    if element.tag in ("l", "head", "u") or _has_own_words(element):
        return False
    return element.tag in _WRAPPERS or any(child.tag in _BLOCKS and child.tag != "stage" for child in element)


class _Walk:
    def __init__(self, numbers_cite: bool) -> None:
        self.outline = Outline(numbers_cite=numbers_cite)
        self._milestones: dict[str, str] = {}

    def _add(self, element: Element, steps: tuple[str, ...]) -> None:
        self.outline.elements.append(element)
        self.outline.with_milestones.append(element)
        self.outline.references[element] = ".".join(steps)

    def _number(self, division: Element) -> str:
        return division.get("n", "").strip() if self.outline.numbers_cite else ""

    def _below(self, steps: tuple[str, ...], step: str) -> tuple[str, ...]:
        return (step,) if is_whole_reference(step, steps) else (*steps, step)

    def _passed(self, milestone: Element) -> None:
        unit, number = milestone.get("unit", ""), milestone.get("n", "").strip()
        if unit in CITED_MILESTONES and number:
            self._milestones[unit] = number

    def children(
        self, parent: Element | list[Element], steps: tuple[str, ...], units: frozenset[str]
    ) -> None:
        """`units` are the kinds of division that the steps already count."""
        counts: Counter[str] = Counter()
        numbered = {kind_of(child) for child in parent if child.tag in DIVISIONS and self._number(child)}
        for child in parent:
            if child.tag in DIVISIONS:
                kind = kind_of(child)
                counts[kind] += 1
                step = self._number(child)
                step = step or (str(counts[kind]) if kind in COUNTED and kind not in numbered else "")
                self._division(
                    child,
                    self._below(steps, step) if step and kind not in UNCITED else steps,
                    units | {kind},
                )
            elif child.tag == "milestone":
                self._passed(child)
                self.outline.with_milestones.append(child)
            elif child.tag == "app" and (lemma := child.find("lem")) is not None and _only_wraps(lemma):
                self.children(lemma, steps, units)
            elif child.tag in _OTHER or not isinstance(child.tag, str) or child.tag[0] == "{":
                continue
            elif _only_wraps(child):
                if child.tag == "sp":
                    self._add(child, steps)
                stanza = _stanza_number(child)
                self.children(child, self._below(steps, stanza) if stanza else steps, units)
            elif child.tag == "l" or _has_text(child):
                self._block(child, steps, units)

    def _division(self, division: Element, steps: tuple[str, ...], units: frozenset[str]) -> None:
        start = len(self.outline.elements)
        self._milestones = {unit: n for unit, n in self._milestones.items() if unit == "book"}
        self._add(division, steps)
        if _has_own_words(division):
            # Words that stand in no paragraph would be lost, so the division is itself the block.
            self.outline.blocks.add(division)
        self.children(division, steps, units)
        if len(self.outline.elements) == start + 1 and division not in self.outline.blocks:
            del self.outline.references[self.outline.elements.pop()]

    def _block(self, block: Element, steps: tuple[str, ...], units: frozenset[str]) -> None:
        if not (block.text or "").strip():
            for child in block:
                if child.tag == "milestone":
                    self._passed(child)
                if _has_text(child) or (child.tail or "").strip():
                    break
        own = self._cited(steps, units, block.get("n", "").strip())
        self._add(block, own)
        self.outline.blocks.add(block)
        for inner in block.iterdescendants("milestone", "l") if len(block) else ():
            if inner.tag == "milestone":
                self._passed(inner)
            elif next(inner.iterancestors("note", "rdg", "del", "head"), None) is None:
                self._add(inner, own)

    def _cited(self, steps: tuple[str, ...], units: frozenset[str], number: str) -> tuple[str, ...]:
        if is_whole_reference(number, steps):
            return (number,)
        marks = (self._milestones.get(unit, "") for unit in CITED_MILESTONES if unit not in units)
        # Stephanus's "2b" lies within the section "2".
        if (
            "section" in units
            and steps
            and re.fullmatch(rf"{re.escape(steps[-1])}[a-z]", self._milestones.get("section", ""))
        ):
            steps = (*steps[:-1], self._milestones["section"])
        return tuple(filter(None, (*steps, *marks, number)))


def is_whole_reference(number: str, steps: tuple[str, ...]) -> bool:
    """As n="1.2.7" is in the second scene of the first act."""
    return "." in number and bool(steps) and number.rpartition(" ")[2].startswith(".".join(steps) + ".")


def _stanza_number(group: Element) -> str:
    """Lines with numbers of their own are cited by those alone."""
    if group.tag != "lg" or any(line.get("n", "")[:1].isdigit() for line in group):
        return ""
    return group.get("n", "").strip()


def kind_of(division: Element) -> str:
    """EpiDoc and CTS call every division a textpart, and say in @subtype what it is."""
    kind = division.get("type", "")
    return (division.get("subtype", kind) if kind == "textpart" else kind).lower()


def _numbers_give_depth(root: Element) -> bool:
    """Some editions write n="1" on every division of the first level, n="2" on those of the second, and so on."""
    places = []
    for division in root.iter("div"):
        if number := division.get("n"):
            if number != str(1 + sum(1 for _ in division.iterancestors("div"))):
                return False
            places.append(division.getparent())
    return len(set(places)) < len(places)


def outline_of(root: Element) -> Outline:
    walk = _Walk(numbers_cite=not _numbers_give_depth(root))
    if root.tag in DIVISIONS:
        walk.children([root], (), frozenset())
    for text in (root,) if root.tag in _PIECES_OF_TEXT else root.iterchildren("text"):
        walk.children(text, (), frozenset())
    return walk.outline
