"""Dates of birth, activity and death that cannot be those of one person."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from itertools import product

from teigraph.diagnostics.findings import Finding
from teigraph.linking.facts import LifeDate
from teigraph.linking.lifespan import LONGEST_LIFE
from teigraph.linking.links import Links

# Two records may well differ by some years on one birth or death.
_USUAL_DISAGREEMENT = 30
_ORDER = ("birth", "floruit", "death")
_VERBS = {"birth": "born", "floruit": "active", "death": "dead"}


def _years_after(earlier: LifeDate, later: LifeDate) -> int:
    """How long, at the least, one date lies after another; not above 0 if it need not."""
    return 0 if earlier.latest is None or later.earliest is None else later.earliest - earlier.latest


def _exclude(one: LifeDate, other: LifeDate) -> bool:
    one, other = sorted((one, other), key=lambda date: _ORDER.index(date.event))
    if one.event == other.event:
        apart = max(_years_after(one, other), _years_after(other, one))
        return apart > (LONGEST_LIFE if one.event == "floruit" else _USUAL_DISAGREEMENT)
    return _years_after(one, other) > LONGEST_LIFE or _years_after(other, one) > 0


def _shown(date: LifeDate) -> str:
    if date.earliest is None or date.latest is None:
        when = f"by {date.latest}" if date.earliest is None else f"from {date.earliest}"
    else:
        when = f"in {date.earliest}" + (f" to {date.latest}" if date.latest != date.earliest else "")
    return f"{_VERBS[date.event]} {when} ({date.origin.file}:{date.origin.line})"


def impossible_lives(
    dates: Iterable[LifeDate], links: Links, name_of: Callable[[str], str]
) -> Iterator[Finding]:
    """A record may cite rival dates for one event, so it is enough that one of them fits."""
    lives: dict[str, dict[tuple[str, str, str], list[LifeDate]]] = defaultdict(lambda: defaultdict(list))
    for date in sorted(dates, key=lambda date: (date.origin, str(date))):
        lives[links.aliases.get(date.node, date.node)][date.origin.file, date.node, date.event].append(date)
    for node, statements in lives.items():
        # Many files may repeat one entry.
        distinct = list(
            {tuple(d[1:4] for d in rivals): rivals for rivals in reversed(statements.values())}.values()
        )
        pairs = ((ones, others) for index, ones in enumerate(distinct) for others in distinct[:index])
        for ones, others in pairs:
            if all(_exclude(*pair) for pair in product(ones, others)):
                first, second = sorted((ones[0], others[0]), key=lambda date: date.origin)
                message = (
                    f"{name_of(node)} cannot be both {_shown(first)} and {_shown(second)}. "
                    "Correct a date, or the id or key that joins two persons."
                )
                yield Finding("warning", "impossible-life", second.origin.file, second.origin.line, message)
                break
