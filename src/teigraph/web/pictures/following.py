"""Follows paths from what a page has read already. A picture tries dozens, and most of them lead nowhere."""

from collections.abc import Iterable, Iterator

from teigraph.views.paths import PropertyPath
from teigraph.web.pages.things import Text, Thing


def step(start: Thing | Text, predicate: str, backwards: bool) -> Iterable[Thing | Text]:
    if not isinstance(start, Thing):
        return ()
    if backwards:
        return start.mentions.get(predicate, ()) if "mentions" in vars(start) else start.pointing(predicate)
    return map(
        start.wrap, start.said.get(predicate, ()) if "said" in vars(start) else start.objects(predicate)
    )


def follow(start: Thing | Text, path: PropertyPath) -> Iterator[Thing | Text]:
    return path.follow(start, step)


def starts_of(thing: Thing, path: PropertyPath) -> list[Thing]:
    """The things from which a picture starts, with all that points at them read in one go."""
    _ = thing.mentions
    return list(dict.fromkeys(start for start in follow(thing, path) if isinstance(start, Thing)))
