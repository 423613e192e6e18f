"""The text for a `g`, and the look-up by id that it shares with `copyOf`."""

import re
from functools import lru_cache

from teigraph.reading.markup import XML_ID, Element
from teigraph.reading.spacing import GLUE, LEFT_OUT, SOFT_SPACE

UNKNOWN = "\ufffd"
# Editions often leave this glyph undeclared, or declare it on the web, so its name must tell.
_LINE_END_HYPHEN = re.compile(r"(?:eol|line-?end|soft)[-_]?(un)?hyphen|shy", re.IGNORECASE)
# Signs of abbreviation go by such names as "abque": what they stand for, after "ab".
_ABBREVIATION = re.compile(r"ab(que|quam|quod|per|pro|rum|con|us|ur|is|er)")
# Punctuation and ornaments are no part of a word, so the words can do without an undeclared one.
_MERE_SIGN = re.compile(
    "dot|slash|dash|punc|virgul|pilcrow|carr?[eo]t|bar\\b|cross|stauros|leaf|hedera|floret|flourish|spiral|ornament",
    re.IGNORECASE,
)
_MAPPING_TYPES = {True: re.compile("standard|norm|reg|expan|modern"), False: re.compile("dipl|facs|unicode")}


def find_id(name: str, near: Element) -> Element | None:
    """Looks in the element's own text first, because the texts of a teiCorpus may repeat an id."""
    for scope in (*near.iterancestors("{*}TEI", "{*}teiCorpus"), near.getroottree().getroot()):
        if (found := _ids(scope).get(name)) is not None:
            return found
    return None


# An entry keeps its tree in memory, so there are few.
@lru_cache(maxsize=4)
def _ids(scope: Element) -> dict[str, Element]:
    index: dict[str, Element] = {}
    for element in scope.iter("*"):
        if name := element.get(XML_ID):
            index.setdefault(name, element)
    return index


def forget_ids() -> None:
    _ids.cache_clear()


def name_of(glyph: Element) -> str:
    return re.split("[#:/]", glyph.get("ref", "").strip() or glyph.get("type", ""))[-1]


def unknown_sign(glyph: Element, edited: bool) -> str:
    """What stands in the words for a glyph that has no text."""
    name, following = name_of(glyph), glyph.getnext()
    if not _MERE_SIGN.search(name) or re.search("above|below|under|over|comb", name, re.IGNORECASE):
        return UNKNOWN
    ends_line = following is not None and not glyph.tail and str(following.tag).endswith(("lb", "pb", "cb"))
    previous, parent = glyph.getprevious(), glyph.getparent()
    before = (previous.tail if previous is not None else None if parent is None else parent.text) or ""
    if "dash" in name.lower() and ends_line and before[-1:].isalpha():
        return GLUE if edited else "-" + GLUE
    return SOFT_SPACE + LEFT_OUT if edited else f"(({name}))"


def glyph_text(glyph: Element, edited: bool) -> str | None:
    """None if the glyph's own content is its text."""
    pointer = glyph.get("ref", "").strip()
    name = re.split("[#:]", pointer)[-1]
    if hyphen := _LINE_END_HYPHEN.fullmatch(name or glyph.get("type", "")):
        return GLUE if edited or hyphen[1] else (glyph.text or "-") + GLUE
    if glyph.text:
        return None
    declared = find_id(name, glyph) if name else None
    mappings = [] if declared is None else declared.findall("{*}mapping")
    mappings.sort(key=lambda mapping: not _MAPPING_TYPES[edited].search(mapping.get("type", "").lower()))
    for mapping in mappings:
        if mapping.text and (text := mapping.text.strip() or mapping.text.strip("\n\t")):
            return text
    for shown in [] if declared is None else declared.iterfind("{*}localProp[@value]"):
        if "display" in shown.get("name", ""):
            return shown.get("value")
    abbreviation = _ABBREVIATION.fullmatch(name) if edited else None
    return abbreviation[1] if abbreviation else UNKNOWN
