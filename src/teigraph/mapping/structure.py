"""Gathers the spans of a file's passages, once its rules have said what the markup in them stands for."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, takewhile

from teigraph.mapping.annotations import annotate
from teigraph.mapping.output import Mark
from teigraph.mapping.run import Run
from teigraph.mapping.values import valid_language
from teigraph.rdf import terms
from teigraph.rdf.statements import Aside
from teigraph.reading.inline_markup import markup_spans
from teigraph.reading.markup import Element
from teigraph.reading.offsets import Offsets, Place
from teigraph.reading.scripts import with_scripts_parted
from teigraph.reading.spans import ASIDE_KIND, BETWEEN, CONTINUED, Span, written
from teigraph.reading.text import Reader

_HOLDERS = ("passage", "note", "reading")
_AMONG_BLOCKS = frozenset(("body", "div", "lg", "sp", "table", "list", *(f"div{n}" for n in range(1, 8))))
_MAX_PASSED = 200
_WORDED = frozenset(map(terms.term, ("tg:text", "tg:diplomaticText", "tg:markedText", "rdf:value")))
_TEXT, _LEMMA_WORDS = terms.term("tg:text"), terms.term("tg:lemma")


@dataclass
class Words:
    """One reading of a passage, a note or a variant."""

    reader: Reader
    offsets: Offsets
    is_text: bool
    """It is a passage's tg:text."""
    spans: list[Span] = field(default_factory=list)

    def place_of(self, element: Element) -> Place:
        return self.offsets.of(*self.reader.parts_of(element))


def keep_structure(run: Run, with_annotations: bool) -> None:
    """Puts the spans beside the statements of the text that has just been lifted."""
    output = run.output
    if not output.marks:
        return
    for (subject, element), readings in _Structure(run).words.items():
        if spans := {words.offsets.text: words.spans for words in readings if words.spans}:
            output.asides.append(Aside(subject, ASIDE_KIND, written(spans)))
        for words in readings if with_annotations else ():
            if words.is_text:
                base = run.minter.in_corpus("annotation", ["of"]).removesuffix("of")
                annotate(output, base, subject, element, words.offsets.text, words.spans)
    output.marks.clear()


def _extent(gap: Element) -> str:
    return " ".join(
        filter(None, (gap.get("quantity") or gap.get("extent"), gap.get("unit"), gap.get("reason")))
    )


class _Structure:
    def __init__(self, run: Run) -> None:
        self._run, self._marks = run, run.output.marks
        self.words: dict[tuple[str, Element], list[Words]] = {}
        """By subject and element."""
        lemmas: dict[tuple[str, Element], list[Element]] = defaultdict(list)
        self._passages: dict[Element, list[tuple[str, Mark]]] = {}
        for element, marks in self._marks.items():
            for subject, mark in marks.items():
                if mark.kind == "lemma":
                    lemmas[subject, element.getroottree().getroot()].append(element)
                elif mark.kind in _HOLDERS:
                    self._passages.setdefault(element, []).append((subject, mark))
        has_stretches = bool(run.source.document.stretches)
        for element in self._passages:
            is_marked_up = len(element) or has_stretches or element.tag == "item" or "rend" in element.attrib
            if (is_marked_up or len(self._marks[element]) > 1) and run.source.is_own(element):
                self._words_of(element)
        for (unit, _), elements in lemmas.items():
            self._add_lemma(unit, elements)
        self._add_what_stands_between()

    def _add_what_stands_between(self) -> None:
        """A gap or a note between two passages is shown after the first."""
        for element in self._run.source.unit.iter("gap", "note"):
            spans = [Span("loss", 0, 0, _extent(element))] if element.tag == "gap" else []
            if "target" not in element.attrib:
                marks = self._marks.get(element, {}).items()
                spans += [
                    Span("note", 0, 0, BETWEEN, note[1:-1]) for note, mark in marks if mark.kind == "note"
                ]
            for words in self._words_before(element) if spans else ():
                end = len(words.offsets.text)
                words.spans += [span._replace(start=end, end=end) for span in spans]

    def _words_before(self, element: Element) -> list[Words]:
        """Of the passage that an element follows, if it stands in none."""
        parent = element.getparent()
        if parent is None or parent.tag not in _AMONG_BLOCKS or self._holders(element, is_inside=True):
            return []
        for sibling in islice(element.itersiblings(preceding=True), _MAX_PASSED):
            inner = [] if sibling.tag in ("note", "app") else [*sibling.iter()]
            for passage in (one for one in reversed(inner) if self._is_passage(one)):
                return self._words_of((self._holders(passage, is_inside=False) or [passage])[-1])
        return []

    def _is_passage(self, element: Element) -> bool:
        return any(mark.kind == "passage" for _, mark in self._passages.get(element, ()))

    def _words_of(self, element: Element) -> list[Words]:
        for subject, mark in self._passages[element]:
            if (subject, element) not in self.words:
                self.words[subject, element] = list(self._read(subject, element, mark))
        return [words for subject, _ in self._passages[element] for words in self.words[subject, element]]

    def _read(self, subject: str, element: Element, mark: Mark) -> Iterator[Words]:
        """Only words that the graph has get spans. Another file's passage is described there, and only added to."""
        texts, is_own = self._run.texts, self._run.source.is_own(element)
        said = self._run.output.statements.get((mark.record, subject), ())
        stated = {(predicate, terms.value_of(value)) for predicate, value in said if predicate in _WORDED}
        if not is_own:
            texts.read(element, "diplomatic")
        if not is_own or (stated and element not in texts.readers):
            texts.read(element, "edited")
        for text, reader in list(texts.readers.get(element, {}).items()) if stated or not is_own else ():
            offsets = Offsets(reader.parts, text if text.isascii() else with_scripts_parted(text))
            if not is_own:
                yield Words(reader, offsets, text == texts.of(element))
            elif any(offsets.text == words for _, words in stated):
                spans = list(self._spans(reader, offsets, subject))
                yield Words(reader, offsets, (_TEXT, offsets.text) in stated, spans)

    def _spans(self, reader: Reader, offsets: Offsets, holder: str) -> Iterator[Span]:
        extents = reader.extents()
        for span in markup_spans(extents, offsets, self._run.texts.of):
            if span.kind != "language" or valid_language(span.detail):
                yield span
        for number, (element, start, end, _) in enumerate(extents):
            for subject, (kind, _) in self._marks[element].items() if element in self._marks else ():
                if subject == holder or kind in ("lemma", "reading") or (not number and kind != "note"):
                    continue
                place = offsets.of(start, end)
                if kind == "note":
                    place = Place(offsets.end_before(end), offsets.end_before(end))
                if kind != "name" or place.start < place.end:
                    sign = element.get("n", "").strip() if kind == "note" and number else ""
                    yield Span(
                        kind, place.start, place.start if kind == "page" else place.end, sign, subject[1:-1]
                    )

    def _holders(self, element: Element, is_inside: bool) -> list[Element]:
        """Those whose words include the element, from the inside out. A division's do not include its blocks."""
        found: list[Element] = []
        for outer in (element, *element.iterancestors())[is_inside:]:
            readings = self._words_of(outer) if outer in self._passages else ()
            if any(not found or not words.place_of(found[-1]).padding for words in readings):
                found.append(outer)
            if outer.tag in ("note", "rdg"):
                break
        return found

    def _add_lemma(self, unit: str, elements: list[Element]) -> None:
        """It reaches from the first of its marked elements to the last."""
        if len(elements) > 1:
            elements.sort(key=self._run.index.order.__getitem__)
        first, last = elements[0], elements[-1]
        beginning = self._holders(first, first.tag == "app")
        ending = beginning if first is last else self._holders(last, last.tag == "app")
        between = [] if set(beginning) & set(ending) else self._passages_from(first, last)
        if not (beginning or between) and first.find("*/*") is not None:
            for words in self._words_before(first):
                end = len(words.offsets.text)
                words.spans.append(Span("lemma", end, end, " {}", unit[1:-1]))
        for number, passage in enumerate(dict.fromkeys((*beginning, *between, *ending))):
            for words in self._words_of(passage):
                start = words.place_of(first) if passage in beginning else Place(0, 0)
                end = words.place_of(last).end if passage in ending else len(words.offsets.text)
                if number and passage not in beginning:
                    start = start._replace(padding=CONTINUED)
                words.spans.append(self._lemma(unit, words.offsets.text, start, end, first is not last))

    def _lemma(self, unit: str, text: str, first: Place, end: int, is_anchored: bool) -> Span:
        start, end = first.start, max(first.start, end)
        covered = text[start:end]
        start = min(end, start + len(covered) - len(covered.lstrip()))
        end = start + len(covered.strip())
        # An editor may anchor only the last word of the lemma that the entry quotes.
        for quoted in self._quoted.get(unit, ()) if is_anchored else ():
            if (found := text.find(quoted, max(0, end - len(quoted)), start + len(quoted))) >= 0:
                start, end = found, found + len(quoted)
        continues = first.padding == CONTINUED
        return Span("lemma", start, end, first.padding if start == end or continues else "", unit[1:-1])

    @cached_property
    def _quoted(self) -> dict[str, list[str]]:
        return {
            subject: words
            for (_, subject), said in self._run.output.statements.items()
            if (words := [terms.value_of(value) for predicate, value in said if predicate == _LEMMA_WORDS])
        }

    def _passages_from(self, first: Element, last: Element) -> list[Element]:
        """Those from the start of one element to the end of another."""
        pieces, around_last = [first], {last, *last.iterancestors()}
        for outer in takewhile(lambda outer: outer not in around_last, (first, *first.iterancestors())):
            for sibling in outer.itersiblings():
                pieces.append(sibling)
                if sibling in around_last:
                    break
        inside = (inner for piece in pieces for inner in piece.iter())
        before = takewhile(lambda inner: inner is not last, inside)
        return [inner for inner in (*before, *last.iter()) if self._is_passage(inner)]
