"""Where many works have one title, each label gets what tells that work from the others."""

from collections import defaultdict
from collections.abc import Iterable

from teigraph.linking.facts import Title
from teigraph.linking.links import Links
from teigraph.rdf import terms

MANY_WORKS = 30
"""A list of fewer namesakes can still be read, since the site shows details beside each."""


def tell_works_apart(titles: Iterable[Title], links: Links) -> None:
    joined = {*links.aliases, *links.aliases.values()}
    by_node: dict[str, set[Title]] = defaultdict(set)
    for title in titles:
        by_node[title.node].add(title)
    namesakes: dict[str, list[Title]] = defaultdict(list)
    for node, (title, *others) in by_node.items():
        # One file's shelfmark or date is not that of a work which several files describe.
        if not others and node not in joined:
            namesakes[title.label].append(title)
    for label, works in namesakes.items():
        if len(works) >= MANY_WORKS:
            for work, mark in zip(works, _best_marks(works), strict=True):
                if mark:
                    links.labels[work.node] = terms.literal(f"{terms.value_of(label)} ({mark})")


def _best_marks(works: list[Title]) -> tuple[str, ...]:
    """The first kind of mark that tells about as many apart as any."""
    kinds = list(zip(*(work[2:] for work in works), strict=True))
    most = max(len(set(marks)) for marks in kinds)
    return next(marks for marks in kinds if len(set(marks)) >= 0.9 * most) if most > 1 else ("",) * len(works)
