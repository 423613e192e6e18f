"""What TEI's elements inside a passage mean for how it is shown."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache

from teigraph.reading.glyphs import UNKNOWN, find_id, glyph_text, name_of
from teigraph.reading.markup import XML_LANG, Element
from teigraph.reading.offsets import Offsets, Place
from teigraph.reading.spans import BLOCKS, Span
from teigraph.reading.text import Extent

TextOf = Callable[[Element], str]

_KINDS = {
    name: kind
    for kind, names in {
        "table": "table",
        "row": "row",
        "cell": "cell",
        "list": "list",
        "item": "item",
        "paragraph": "p ab addrLine floatingText",
        "verse": "l",
        "ruby": "ruby",
        "quotation": "q quote said soCalled",
        "supplied": "supplied",
        "unclear": "unclear",
        "damaged": "damage damageSpan",
        "added": "add addSpan",
        "deleted": "del delSpan",
        "surplus": "surplus",
        "corrected": "corr",
        "sic": "sic",
        "regularised": "reg",
        "expanded": "ex expan",
        "gap": "gap",
    }.items()
    for name in names.split()
}
# Shown where they stand, when a rule has left them out of the words.
_APART = frozenset(("label", "bibl", "ref", "stage", "incident", "kinesic", "vocal"))
_ITALIC = frozenset(("hi", "emph", "foreign", "mentioned", "title"))
# Only these names reach a page, never a word of the source's own @rend or @style.
_LOOKS = {
    "upright": r"roman|\bnormal\b|upright|\b(non?|not).?ital",
    "italic": r"ital|kursiv|cursiv|\b(i|it|em)\b",
    "bold": r"bold|fett|\b(b|strong)\b",
    "underlined": r"underl|unterstr|\b(u|uu|ul)\b",
    "overlined": r"overl|supral",
    "raised": r"super|\b(sup|above)\b",
    "lowered": r"subscr|\bsub\b",
    "small-caps": r"small.?cap|\b(sc|k|smcap)\b",
    "struck": r"strike|struck|line-through|durchgestr",
    "spaced": r"spaced|letter.?spac|gesperrt|\bg\b",
    "red": r"\bred\b|rubric",
}
_DENIED = re.compile(r"\b(non?|not)[-_ ]?(ital|bold|underl)\w*|(background|border)[^;]*")
_NOT_OF_STYLE = re.compile(r"font-(?!style)[^;]*")


@lru_cache(maxsize=1 << 10)
def _looks_named(words: str) -> str:
    meant = {look: _DENIED.sub("", words.lower()) for look in _LOOKS} | {
        "upright": _NOT_OF_STYLE.sub("", words.lower())
    }
    return " ".join(look for look, pattern in _LOOKS.items() if re.search(pattern, meant[look]))


def _look(element: Element) -> str:
    rend, style, rendition = element.get("rend", ""), element.get("style", ""), element.get("rendition", "")
    if not (rend or style or rendition):
        return "italic" if element.tag in _ITALIC else ""
    for pointer in rendition.split():
        declared = find_id(pointer[1:], element) if pointer[0] == "#" else None
        rend += " " + (pointer if declared is None else declared.text or pointer)
    return _looks_named(f"{rend} {style}")


def _layout(element: Element, kind: str) -> str:
    """A cell's size and role, as "2 1 label", or whether a list is numbered, with an item's number."""
    if kind == "cell":
        sizes = (element.get(name, "") for name in ("cols", "rows"))
        roles = {one.get("role", "") for one in (element, *element.iterancestors("row"))}
        size = " ".join(one if re.fullmatch("[1-9][0-9]?", one) else "1" for one in sizes)
        return size + " label" * any(role.startswith(("label", "head")) for role in roles)
    listed = element if kind == "list" else element.getparent() if kind == "item" else None
    said = "" if listed is None else f"{listed.get('type')} {listed.get('rend')}"
    if not re.search(r"\b(ordered|numbered)", said):
        return "bulleted" if "bullet" in said else ""
    number = element.get("n", "") if kind == "item" else ""
    return f"numbered {number}" if re.fullmatch("[0-9]{1,6}", number) else "numbered"


def _detail(element: Element, kind: str, text_of: TextOf, is_left_out: bool = False) -> str:
    if kind == "ruby":
        return " ".join(map(text_of, element.iterchildren("rt")))
    if kind == "corrected":
        others = (*element.itersiblings("sic", preceding=True), *element.itersiblings("sic"))
        parent = element.getparent()
        return text_of(others[0]) if others and parent is not None and parent.tag == "choice" else ""
    if kind in ("deleted", "surplus") and is_left_out:
        return text_of(element)
    if kind in ("supplied", "unclear", "gap"):
        return element.get("reason", "")
    return element.get("place", "") if kind == "added" else _layout(element, kind) if kind in BLOCKS else ""


def markup_spans(extents: list[Extent], offsets: Offsets, text_of: TextOf) -> Iterator[Span]:
    """In the order of the document. `text_of` gives the words of an element that is not part of the text."""
    around: list[int] = []
    lineation = None
    for number, (element, start, end, following) in enumerate(extents):
        name = element.tag
        if not isinstance(name, str):
            continue
        kind = "caption" if name == "head" and _is_in_table(element) else _KINDS.get(name, "")
        if (not number and kind not in ("row", "item")) or (following and name.endswith("Span")):
            kind = ""
        if not (
            kind or element.attrib or name in _ITALIC or name in _APART or name in ("lb", "caesura", "seg")
        ):
            continue
        place = offsets.of(start, end)
        if kind in BLOCKS:
            while around and around[-1] <= number:
                around.pop()
            yield Span(kind, place.start, place.end, _detail(element, kind, text_of), "", len(around))
            around.append(following)
            if not number and next(element.itersiblings(name, preceding=True), None) is None:
                # Its table or list does not go on from the one before.
                yield Span("first", 0, 0)
        elif kind:
            detail = _detail(element, kind, text_of, is_left_out=start == end and following > 0)
            yield Span(
                kind,
                place.start,
                place.end,
                place.padding.replace("{}", detail) if detail and start == end else detail,
            )
        if name == "caesura" or (name == "seg" and _is_second_half(element)):
            yield Span("caesura", place.start, place.start)
        if name == "lb":
            edition = element.get("ed") or element.get("edRef") or ""
            if edition == (lineation := edition if lineation is None else lineation):
                yield Span("break", place.start, place.start)
        elif name == "pb" and (page := element.get("n", "").strip()):
            yield Span("page", place.start, place.start, page)
        elif place.padding and name in _APART and end - start < 3 and (words := text_of(element)):
            yield Span("apart", place.start, place.start, place.padding.replace("{}", words))
        elif place.start < place.end:
            yield from _worded(element, place, is_passage=not number)


def _is_second_half(seg: Element) -> bool:
    """Of a verse that is nothing but two segments."""
    line = seg.getparent()
    if line is None or line.tag != "l" or len(line) != 2 or line[1] is not seg or line[0].tag != "seg":
        return False
    return not "".join(filter(None, (line.text, line[0].tail, seg.tail))).strip()


def _is_in_table(element: Element) -> bool:
    return (parent := element.getparent()) is not None and parent.tag == "table"


def _worded(element: Element, place: Place, is_passage: bool) -> Iterator[Span]:
    start, end, _ = place
    if look := _look(element):
        yield Span("look", start, end, look)
    if not is_passage and (language := element.get(XML_LANG)):
        yield Span("language", start, end, language)
    if element.tag == "ref" and (target := element.get("target", "").strip()).startswith("http"):
        yield Span("link", start, end, target.split()[0])
    if element.tag == "g" and glyph_text(element, True) == UNKNOWN:
        yield Span("glyph", start, end, name_of(element))
