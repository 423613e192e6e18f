"""An incipit, a movement or some measures, as a document of its own that can be engraved."""

import copy
from collections.abc import Callable, Iterable, Iterator
from itertools import islice
from typing import Any, Literal, NamedTuple

from lxml import etree

from teigraph.reading.markup import MEI, Element
from teigraph.reading.music_signs import SignsInForce

MARKED = "teigraph-marked"
"""The @type of what an excerpt is about."""
_M = f"{{{MEI}}}"
_MAX_MEASURES, _DESCRIBED_NOTES = 16, 12
_ACCIDENTALS = {"s": " sharp", "f": " flat", "n": " natural", "x": " double sharp", "ff": " double flat"}


class Piece(NamedTuple):
    role: Literal["incipit", "score", "excerpt"]
    label: str
    description: str
    data: bytes
    """MEI, or else Plaine & Easie."""


def pieces_of(elements: list[Element], memo_of: Callable[[Element], dict[Any, Any]]) -> Iterator[Piece]:
    """A score or a code is a piece. All else makes one excerpt of each score in whose measures it stands."""
    marked: dict[Element, list[Element]] = {}
    for element in elements:
        if element.tag == f"{_M}incipCode":
            if code := "".join(element.itertext()).strip().lstrip("<"):
                yield Piece("incipit", _label(element), f"In Plaine & Easie: {code[:200]}", code.encode())
        elif element.tag == f"{_M}score":
            yield from _whole(element)
        elif (score := next(element.iterancestors(f"{_M}score"), None)) is not None:
            marked.setdefault(score, []).append(element)
    for score, inside in marked.items():
        if ("signs", score) not in (memo := memo_of(score)):
            memo["signs", score] = SignsInForce(score)
        yield from _excerpt(score, inside, memo["signs", score])


def _label(music: Element) -> str:
    holders = music.iterancestors(f"{_M}mdiv", f"{_M}incip")
    labels = [holder.get("label") or holder.findtext(f"{_M}label") or holder.get("n") for holder in holders]
    return ", ".join(" ".join(label.split()) for label in reversed(labels) if label)


def _whole(score: Element) -> Iterator[Piece]:
    if score.find(f".//{_M}layer/*") is None:  # An editor's empty form.
        return
    copied = copy.deepcopy(score)
    # Verovio wants the staves before the first section, but MEI lets that section declare them.
    if copied.find(f"{_M}scoreDef") is None and (opening := copied.find(f".//{_M}scoreDef")) is not None:
        copied.insert(0, opening)
    is_incipit = next(score.iterancestors(f"{_M}incip"), None) is not None
    first = next(score.iter(f"{_M}layer")).getparent()
    staves = (one for one in score.iter(f"{_M}staff") if first is not None and one.get("n") == first.get("n"))
    yield Piece(
        "incipit" if is_incipit else "score", _label(score), _described(staves), _document(score, copied)
    )


def _excerpt(score: Element, marked: list[Element], signs: SignsInForce) -> Iterator[Piece]:
    around = (one for element in marked for one in (element, *element.iterancestors(f"{_M}measure")))
    numbers = sorted({signs.numbers[one] for one in around if one in signs.numbers})
    if not numbers or signs.opening is None:
        return
    is_short = numbers[-1] - numbers[0] < _MAX_MEASURES
    shown = list(range(numbers[0], numbers[-1] + 1)) if is_short else numbers
    excerpt = etree.Element(f"{_M}score", nsmap={None: MEI})
    section, wanted = etree.Element(f"{_M}section"), set(marked)
    for number in shown:
        if number == shown[0]:
            excerpt.extend((signs.definition_at(number), section))
        elif signs.differ_before(number) or number - 1 not in shown:
            section.append(signs.definition_at(number))
        section.append(copied := copy.deepcopy(signs.measures[number]))
        for original, new in zip(signs.measures[number].iter(), copied.iter(), strict=True):
            if original in wanted:
                new.set("type", MARKED)
    names = [name for number in shown if (name := signs.measures[number].get("n"))]
    listed = "–".join(dict.fromkeys(names[:1] + names[-1:])) if is_short else ", ".join(names)
    label = listed and f"{'measures' if len(names) > 1 else 'measure'} {listed}"
    yield Piece("excerpt", label, _described(marked), _document(score, excerpt))


def _described(elements: Iterable[Element]) -> str:
    found = (one for element in elements for one in element.iter(f"{_M}note", f"{_M}rest", f"{_M}mRest"))
    notes = list(islice(found, _DESCRIBED_NOTES + 1))
    names = list(filter(None, map(_name, notes[:_DESCRIBED_NOTES])))
    return f"Written notes: {', '.join(names)}{' …' * (len(notes) > _DESCRIBED_NOTES)}" if names else ""


def _name(note: Element) -> str:
    if note.tag != f"{_M}note":
        return "rest"
    accidental = next(
        filter(None, (one.get("accid") for one in (note, *note.iterchildren(f"{_M}accid")))), ""
    )
    letter = note.get("pname", "").upper()
    return letter and f"{letter}{_ACCIDENTALS.get(accidental, '')} {note.get('oct', '')}".strip()


def _document(original: Element, score: Element) -> bytes:
    """The version decides what the attributes for keys and the like are called."""
    root = parent = etree.Element(f"{_M}mei", nsmap={None: MEI})
    if version := next(filter(None, (outer.get("meiversion") for outer in original.iterancestors())), ""):
        root.set("meiversion", version)
    for name in ("music", "body", "mdiv"):
        parent = etree.SubElement(parent, _M + name)
    score.tail = None
    parent.append(score)  # It thereby loses any prefix, which Verovio would not understand.
    return etree.tostring(root, encoding="utf-8")
