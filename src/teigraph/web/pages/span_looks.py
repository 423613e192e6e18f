"""How each kind of span looks. Of a source's markup only escaped text gets into the HTML."""

from collections.abc import Iterator
from html import escape

from markupsafe import Markup

from teigraph.rdf.iris import is_web_address
from teigraph.reading.element_context import says_lost
from teigraph.reading.glyphs import UNKNOWN
from teigraph.reading.spans import BLOCKS, Span
from teigraph.web.pages.inline import Block, Cover, Point
from teigraph.web.pages.words import Words

_LOOKS = {"italic": "i", "bold": "b", "underlined": "u", "raised": "sup", "lowered": "sub", "struck": "s"}
_TOLD = {
    "supplied": "Supplied by the editor",
    "unclear": "Unclear in the source",
    "damaged": "Damaged in the source",
    "added": "Added in the source",
    "deleted": "Deleted in the source",
    "surplus": "Superfluous",
    "corrected": "Corrected by the editor",
    "sic": "So in the source",
    "regularised": "Regularised by the editor",
    "expanded": "Expanded by the editor",
    "gap": "A gap",
    "glyph": "A sign that the edition does not declare",
    "unstated": "The apparatus does not say what this witness reads here",
}
_SIGNS = {"omitted": "om.", "lacuna": "lacuna", "caesura": ""}
_BLOCK_TAGS = {"table": "table", "caption": "caption", "row": "tr", "item": "li", "ruby": "ruby"}
_QUOTATION_MARKS = frozenset("\"'‘’‚“”„«»‹›「」『』")
Anchors = dict[tuple[int, int], str]
"""Those of the verse lines in a paragraph, by their places."""


def _block(span: Span, anchor: str) -> Block:
    _, start, end, detail, _, depth = span
    tag, attributes, closing = _BLOCK_TAGS.get(span.kind, "span"), "", ""
    if span.kind == "cell":
        columns, rows, *role = detail.split()
        tag = "th" if role else "td"
        sizes = {"colspan": int(columns), "rowspan": int(rows)}
        attributes = "".join(f' {name}="{size}"' for name, size in sizes.items() if size > 1)
    elif span.kind == "list":
        tag, attributes = "ol" if detail == "numbered" else "ul", "" if detail else ' class="unmarked"'
    elif span.kind == "item":
        attributes = item_number(span)
    elif span.kind == "ruby":
        closing = f'<rt class="mark">{escape(detail)}</rt>'
    elif span.kind == "verse":
        attributes = f' class="quoted" id="{anchor}"' if anchor else ' class="quoted"'
    elif span.kind == "paragraph":
        attributes = ' class="paragraph"'
    has_words = span.kind not in ("table", "row", "list")
    return Block(start, end, depth, f"<{tag}{attributes}>", f"{closing}</{tag}>", has_words)


def item_number(item: Span) -> Markup:
    """The attribute that gives an item the source's number."""
    return Markup(' value="{}"').format(item.detail.split()[1]) if " " in item.detail else Markup()


def has_rows(words: Words) -> bool:
    return "\n" in words.text or "\t" in words.text


def has_lines(words: Words) -> bool:
    """Whether it runs on over the ends of lines that the source marks."""
    breaks = (span.start for span in words.spans if span.kind == "break")
    return any(0 < offset < len(words.text) for offset in breaks) and not has_rows(words)


def has_tables_or_lists(words: Words) -> bool:
    return any(span.kind in ("table", "list") for span in words.spans)


def blocks_of(words: Words, anchors: Anchors) -> Iterator[Block]:
    """An inscription has lines, each with its number before a tab. The template draws a passage's own row or item."""
    if has_rows(words):
        start = 0
        for line in words.text.split("\n"):
            number, end = start + max(0, line.find("\t")), start + len(line)
            yield Block(start, end, 0, '<span class="row">', "</span>", has_words=False)
            yield Block(start, number, 1, '<span class="aside">', "</span>", has_words=False)
            yield Block(number, end, 1, "<span>", "</span>")
            start = end + 1
        return
    blocks = [span for span in words.spans if span.kind in BLOCKS]
    for span in blocks:
        is_whole = (span.start, span.end) == (0, len(words.text))
        if span is blocks[0] and (span.kind in ("row", "item") or (span.kind == "paragraph" and is_whole)):
            yield Block(span.start, span.end, span.depth, "", "", span.kind != "row")
        else:
            yield _block(span, anchors.pop((span.start, span.end), "") if span.kind == "verse" else "")


def _title(kind: str, detail: str) -> str:
    return escape(f"{_TOLD[kind]}: {detail}" if detail else _TOLD[kind])


def _left_out(span: Span, opening: str, closing: str) -> Point:
    before, words, after = span.detail.partition(span.detail.strip())
    shown = escape(before + opening + words + closing + after)
    return Point(span.start, f'<span class="mark {span.kind}" title="{_TOLD[span.kind]}">{shown}</span>')


def signs_of_reading(span: Span) -> Iterator[Point]:
    """A reading has only its edited words, so the apparatus puts in the editor's signs."""
    if span.kind == "supplied":
        for offset, sign in zip(
            (span.start, span.end), "[]" if says_lost(span.detail) else "⟨⟩", strict=True
        ):
            yield Point(offset, f'<span class="mark supplied">{sign}</span>')
    elif span.kind == "deleted" and span.detail.strip():
        yield _left_out(span, "⟦", "⟧")
    elif span.kind == "lemma" and span.start == span.end:
        yield Point(span.start, f'<span class="mark">{span.detail.replace("{}", "…")}</span>')


def covers_of(span: Span, text: str) -> Iterator[Cover]:
    kind, start, end, detail, *_ = span
    if kind == "look":
        for look in detail.split():
            tag, attributes = (_LOOKS[look], "") if look in _LOOKS else ("span", f' class="{escape(look)}"')
            yield Cover(
                start,
                end,
                "look italic" if look == "upright" else f"look {look}",
                f"<{tag}{attributes}>",
                f"</{tag}>",
            )
    elif kind == "glyph" and detail and text[start:end] == UNKNOWN:
        yield Cover(start, end, kind, "<span hidden>", "</span>")
    elif kind in _TOLD:
        yield Cover(
            start, end, f"told {kind}", f'<span class="{kind}" title="{_title(kind, detail)}">', "</span>"
        )
    elif kind == "link" and is_web_address(detail):
        yield Cover(start, end, "a", f'<a href="{escape(detail)}" rel="noopener">', "</a>")
    elif kind == "language":
        yield Cover(start, end, kind, f'<span lang="{escape(detail)}">', "</span>")
    elif kind == "variant":
        yield Cover(start, end, "b", "<mark>", "</mark>")
    elif kind in ("lemma", "segment"):
        yield Cover(start, end, kind, f'<span class="{kind}">', "</span>")


def points_of(span: Span, text: str) -> Iterator[Point]:
    kind, start, end, detail, *_ = span
    if kind == "apart":
        yield Point(start, f'<span class="mark apart">{escape(detail)}</span>')
    elif kind == "glyph" and detail and text[start:end] == UNKNOWN:
        yield Point(start, f'<span class="mark glyph" title="{_TOLD[kind]}">(({escape(detail)}))</span>')
    elif kind == "surplus" and start == end and detail.strip():
        yield _left_out(span, "{", "}")
    elif kind == "loss":
        yield Point(start, f'<span class="mark loss" title="{_title("gap", detail)}">[…]</span>')
    elif kind == "turn":
        yield Point(start, "<br>")
    elif kind == "segment":
        yield Point(start, f'<span class="mark level" lang="en">{escape(detail)} </span>')
    elif kind in _SIGNS:
        yield Point(start, f'<span class="mark {kind}" lang="en">{_SIGNS[kind]}</span>')
    elif kind == "quotation" and start < end and not _has_quotation_marks(text, start, end):
        yield Point(start, '<span class="opening-quote"></span>')
        yield Point(end, '<span class="closing-quote"></span>')


def _has_quotation_marks(text: str, start: int, end: int) -> bool:
    return not _QUOTATION_MARKS.isdisjoint(text[max(0, start - 2) : start + 1] + text[end - 1 : end + 2])
