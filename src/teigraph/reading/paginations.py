"""Pages whose end a text does not mark."""

import re
from collections import Counter
from itertools import pairwise

from teigraph.reading.markup import Element

_LEAF = re.compile(r"(\d{1,6})([abrv]?)")
# A blank page now and then is no sign that breaks are missing.
_SHARE_OF_LEAPS = 0.2


def _place(page_break: Element) -> int | None:
    """In this count, 4v is followed by 5r as 4 is by 5."""
    found = _LEAF.fullmatch(page_break.get("n", "").strip())
    if found is None:
        return None
    return 2 * int(found[1]) + (found[2] in "bv") if found[2] else int(found[1])


def left_open(breaks: list[Element]) -> set[Element]:
    """Where the breaks of one pagination are marked only here and there, those that the next one does not follow."""
    places = list(map(_place, breaks))
    steps = {
        page_break: following - place
        for page_break, (place, following) in zip(breaks, pairwise(places), strict=False)
        if place is not None and following is not None
    }
    # A text that faces its translation has every second page.
    usual = max(1, min(2, Counter(steps.values()).most_common(1)[0][0])) if steps else 1
    leaps = {page_break for page_break, step in steps.items() if step > usual}
    is_patchy = len(leaps) > max(1, _SHARE_OF_LEAPS * len(steps))
    return leaps | set(breaks).difference(steps) if is_patchy else set()
