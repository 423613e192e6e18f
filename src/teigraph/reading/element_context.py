"""What an element means for the words of a text, where its name alone does not say."""

import re
import unicodedata

from teigraph.reading import element_kinds as kinds
from teigraph.reading.element_kinds import name_of
from teigraph.reading.markup import Element


def is_other_editions_in_word(mark: Element, before: str) -> bool:
    """The layout of another edition parts no words in this one."""
    if not (mark.get("ed") or mark.get("edRef")) or mark.get("break"):
        return False
    around = before[-1:] + (mark.tail or "")[:1]
    return len(around) == 2 and all(unicodedata.category(sign)[0] in "LM" for sign in around)


def shows_doubt(certainty: Element, read: Element) -> bool:
    """No claim can hold the doubt in "Epitaph (?) of Ada", so the words keep it. A name by itself has its claim."""
    if (
        name_of(read) not in kinds.ACCOUNTS
        or certainty.get("target")
        or (holder := certainty.getparent()) is None
    ):
        return False
    is_sure = certainty.get("cert") == "high" or certainty.get("degree") == "1"
    return not is_sure and "?" not in "".join(map(str, holder.itertext()))


def strikes(starts: tuple[Element, ...]) -> bool:
    return any(name_of(start) == "delSpan" for start in starts)


def stands_for_its_leaves(locus: Element) -> bool:
    """Catalogues leave a `locus` empty in a sentence, for their stylesheet to fill in."""
    parent = locus.getparent()
    if locus.text or len(locus) or parent is None or "/" in locus.get("target", ""):
        return False
    previous = locus.getprevious()
    before = (parent.text if previous is None else previous.tail) or ""
    in_sentence = bool(before.strip()) and before[-1] in kinds.BLANK + "(["
    return in_sentence and not any(name_of(outer) in kinds.QUOTED for outer in locus.iterancestors())


def is_empty(element: Element) -> bool:
    return not len(element) and not (element.text or "").strip(kinds.BLANK) and element.get("copyOf") is None


def says_lost(reason: str) -> bool:
    """Whether the @reason of a `supplied` says that the source once had its letters."""
    return not kinds.LOST.isdisjoint(re.split(r"[\s-]+", reason.lower()))


def is_restored(deletion: Element) -> bool:
    parent = deletion.getparent()
    return parent is not None and name_of(parent) == "restore"


def lemma(app: Element) -> Element | None:
    if app.get("from"):
        return None  # Its lemma stands in the text already.
    readings = [r for child in app for r in (child if name_of(child) == "rdgGrp" else [child])]
    return next((r for name in ("lem", "rdg") for r in readings if name_of(r) == name), None)


def is_field(seg: Element, parent: Element) -> bool:
    return name_of(parent) in kinds.FORMULAS or seg.get("rend") in ("left", "right", "center", "centre")


def is_raised_number(hi: Element) -> bool:
    look = f"{hi.get('rend')} {hi.get('rendition')} {hi.get('style')}".lower()
    return not len(hi) and (hi.text or "").isdecimal() and "sup" in look


def is_row_of_words(parent: Element) -> bool:
    """Tokens with no space anywhere between them, as a program writes them. Where there are some, they count."""
    return (
        not any(child.tail or (child.text or "x")[-1] == " " for child in parent)
        and name_of(parent) in kinds.SENTENCES
    )


def is_half_a_word(supplied: Element) -> bool:
    """Whether it is all that a line has of a word which is divided at the line's end."""
    before, after = supplied.getprevious(), supplied.getnext()
    parent = supplied.getparent()
    lead = (before.tail if before is not None else parent.text if parent is not None else "") or ""
    tail = supplied.tail or ""
    ends_line = after is not None and after.get("break") == "no" and not tail.strip() and lead[-1:].isspace()
    opens_line = (
        before is not None and before.get("break") == "no" and not lead.strip() and tail[:1].isspace()
    )
    return ends_line or opens_line
