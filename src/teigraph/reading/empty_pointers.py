"""What stands in a sentence for an empty pointer, name or date, which editions leave to their stylesheets."""

import re

from lxml import etree

from teigraph.reading.dates import attributes_in_words
from teigraph.reading.glyphs import find_id
from teigraph.reading.inherited import language_of
from teigraph.reading.markup import Element
from teigraph.words.lexicon import Lexicon, Words

_INLINE = frozenset(("hi", "emph", "seg", "s"))
# These hold sentences. In a name, a citation or a line of verse, an empty pointer is only a link.
_PROSE = frozenset(
    """note annot witDetail figDesc p item cell desc def etym change summary filiation source origin provenance
    acquisition custEvent condition collation foliation layout support binding additions accMat decoNote handNote
    typeNote birth death floruit""".split()  # noqa: SIM905
)
_COMMENTS = frozenset(("note", "annot", "witDetail"))
_SOURCES_WORDS = frozenset(("sp", "u", "l", "quote", "q", "lem", "rdg"))
_ANCHOR_TYPE = re.compile("(?i)anchor|footnote|endnote|^(fn|note|noteref)$")
_CITING_A_NOTE = r"(?i)\b\L<see-note>,?\s*$"


def _local(element: Element | None) -> str:
    return "" if element is None else etree.QName(element).localname


def stand_in(element: Element, lexicon: Lexicon) -> str:
    """For an element without content. The brackets say that these are not the source's words; '' if none is missing."""
    parent, previous = element.getparent(), element.getprevious()
    if parent is None:
        return ""
    before = (parent.text if previous is None else previous.tail) or ""
    # One that clings to a word marks a place, as the anchor of a footnote does.
    is_apart = (before[-1:].isspace() or before[-1:] in ("(", "[")) if before else previous is None
    if not is_apart or (element.tail or "")[:1].isalnum() or not _is_in_sentence(element, parent, before):
        return ""
    kind = _local(element)
    if kind in ("date", "origDate"):
        day = attributes_in_words(element)
        return day and f"[{day}]"
    pointers = next(filter(None, map(element.get, ("target", "cRef", "ref", "key", "corresp"))), "").split()
    # A name that is only a web address identifies the words beside it, as EpiDoc's ancient place does.
    pointers = [pointer for pointer in pointers if kind in ("ref", "ptr") or "://" not in pointer]
    names = [name for pointer in pointers if (name := pointer.removeprefix("#"))]
    if not names or _anchors_a_note(element, pointers[0], before, lexicon.of(language_of(parent))):
        return ""
    return f"[→ {', '.join(names)}]"


def cited_book(bibl: Element) -> str:
    """For a citation in a sentence, of which only an empty pointer names the book; else ''."""
    parent, first = bibl.getparent(), bibl[0] if len(bibl) else None
    if parent is None or first is None or not isinstance(first.tag, str) or _local(first) != "ptr":
        return ""
    target = first.get("target", "").strip().removeprefix("#")
    has_words = (bibl.text or "").strip() or (first.tail or "").strip()
    has_name = next(bibl.iterchildren("{*}title", "{*}author"), None) is not None
    return (
        f"[→ {target}]"
        if target and not (has_words or has_name) and _is_in_sentence(bibl, parent, "")
        else ""
    )


def _is_in_sentence(element: Element, parent: Element, before: str) -> bool:
    holder = next((outer for outer in element.iterancestors() if _local(outer) not in _INLINE), parent)
    name = _local(holder)
    is_prose = name in _PROSE or (name == "title" and _local(holder.getparent()) == "msItem")
    if not is_prose and not (name in ("bibl", "witness") and before.rstrip().endswith(":")):
        return False
    around = (name for name in map(_local, element.iterancestors()) if name in _COMMENTS | _SOURCES_WORDS)
    if next(around, "") in _SOURCES_WORDS:
        return False
    return any(text and not text.isspace() for text in (holder.text, *(child.tail for child in holder)))


def _anchors_a_note(element: Element, pointer: str, before: str, words: Words) -> bool:
    if words.pattern(_CITING_A_NOTE).search(" ".join(before.split()[-2:])):
        return False
    if any(_local(outer) in _COMMENTS for outer in element.iterancestors()):
        return False
    is_note = pointer[0] == "#" and _local(find_id(pointer[1:], element)) == "note"
    return is_note or _ANCHOR_TYPE.search(element.get("type", "")) is not None
