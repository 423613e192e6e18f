"""Whether the editor doubts a name or a date, and how."""

from teigraph.mapping.functions.registry import function
from teigraph.mapping.run import Run
from teigraph.mapping.values import Item, Result, items
from teigraph.mapping.words import words_for
from teigraph.reading.doubts import Doubt, DoubtReader, doubt_in_words, exclusive_ids
from teigraph.reading.parsing import Element


def _doubt_of(run: Run, node: Element, item: Item) -> Doubt | None:
    if isinstance(item, str):
        return doubt_in_words(run.texts.of(item), words_for(run, node, item))
    memo = run.memo_of(item)

    def excluded() -> set[str]:
        root = item.getroottree().getroot()
        if ("excluded", root) not in memo:
            memo["excluded", root] = exclusive_ids(root)
        ids: set[str] = memo["excluded", root]
        return ids

    if ("doubt", item) not in memo:
        reader = DoubtReader(run.texts.of, lambda element: words_for(run, element, element), excluded)
        memo["doubt", item] = reader.of(item)
        if run.coverage:
            run.coverage.touch(item, ("cert", "exclude"))
    found: Doubt | None = memo["doubt", item]
    return found


def _doubts(run: Run, node: Element, values: Result) -> list[Doubt]:
    return [found for item in items(values) if (found := _doubt_of(run, node, item))]


@function
def doubted(run: Run, node: Element, values: Result) -> Result:
    return bool(_doubts(run, node, values))


@function
def undecided(run: Run, node: Element, values: Result) -> Result:
    """Whether the doubt is such that a claim must take the place of the fact."""
    return any(found.is_open for found in _doubts(run, node, values))


@function
def doubt(run: Run, node: Element, values: Result) -> Result:
    """The wording of the gravest doubt."""
    gravest = max(_doubts(run, node, values), key=lambda found: found.is_open, default=None)
    return gravest.wording if gravest else ""
