"""Which of the lexicon's words hold for a value that a rule has at hand."""

from teigraph.mapping.run import Run
from teigraph.mapping.values import Item, owner
from teigraph.reading.parsing import Element
from teigraph.words.lexicon import Words
from teigraph.xpath.nodes import TAIL, Leaf

FED_BY = "_lexicon"
"""In a mapping's table, the key that names the lexicon's list whose words the table has too."""


def words_for(run: Run, node: Element, item: Item) -> Words:
    """By the language of the item, or, for a computed string, by that of the context node."""
    if run.lexicon.uniform:
        return run.lexicon.uniform
    element = owner(item, node)
    if type(item) is Leaf and item.key is TAIL and (parent := element.getparent()) is not None:
        element = parent
    return run.lexicon.of(run.index.language[element])


def table_entry(run: Run, node: Element, item: Item, table: str, key: str) -> str | None:
    """What a table of the mapping has for a key that was made of the item. Its own entries come first."""
    own = run.tables.get(table, {})
    if key in own or FED_BY not in own:
        return None if key == FED_BY else own.get(key)
    return words_for(run, node, item).table(own[FED_BY]).get(key)
