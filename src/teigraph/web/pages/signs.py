"""The key to the editor's signs."""

import re
import unicodedata

from teigraph.web.pages.words import wording
from teigraph.web.things import Thing

# How to find each of the editor's signs, an example, and what it means.
_SIGNS = (
    (r"\[[^]…—]", "[abc]", "lost, and restored by the editor"),
    (r"…(?:c\. |[≥≤])?\d", "[…5…]", "a gap of that size"),
    ("— — —", "[— — —]", "missing lines"),
    ("⟨", "⟨abc⟩", "added by the editor"),
    (r"(?<!\()\((?!\(|vac\.|scil\.|…)", "a(bc)", "an abbreviation, expanded"),
    (r"\(scil\.", "(scil. abc)", "to be understood"),
    ("\u0323", "ạḅ", "unclear letters"),
    ("⸢", "⸢abc⸣", "unclear letters"),
    ("\u0332", "a\u0332b\u0332", "known from an earlier editor or another copy"),
    (r"\+", "++", "illegible letters"),
    ("{", "{abc}", "superfluous"),
    ("⟦", "⟦abc⟧", "erased"),
    (r"\\", "\\abc/", "added in the source"),
    ("«", "«abc»", "written over other letters"),
    ("⌜", "⌜abc⌝", "corrected by the editor"),
    (r"\(vac\.", "(vac.)", "left blank"),
    (r"\(\(", "((abc))", "a symbol"),
)


def key_to_signs(passages: list[Thing], diplomatic: bool) -> list[tuple[str, str]]:
    """Each sign that they have, with its meaning. A bracket that the plain text has too is none of them."""
    pairs = [
        [unicodedata.normalize("NFD", text.text) for text in (marked, plain)]
        for thing in passages
        if (marked := thing.first("tg:markedText")) and (plain := thing.first("tg:text"))
        if wording(thing, diplomatic) == marked
    ]
    return [
        (example, meaning)
        for pattern, example, meaning in _SIGNS
        if any(len(re.findall(pattern, marked)) > len(re.findall(pattern, plain)) for marked, plain in pairs)
    ]
