"""Where a name decides beside an id: for a word that may be a placeholder, and for an address that may be mistyped."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence, Set

from teigraph.linking.facts import Claim, Facts, Key
from teigraph.linking.links import Links
from teigraph.words.folding import fold, folded_words
from teigraph.words.lexicon import Words

NamesOf = Callable[[str], Set[str]]


def name_placeholders(placeholders: Iterable[Key], names_of: NamesOf, words: Words, links: Links) -> None:
    """ "Blank" is no placeholder if its id is that of Ada Blank."""
    nobody, telling = words.table("placeholders"), words.table("placeholder-words")

    def is_real(name: str) -> bool:
        return bool(fold(name)) and fold(name) not in nobody and telling.keys().isdisjoint(folded_words(name))

    for placeholder in sorted(placeholders):
        thing = links.aliases.get(placeholder.key, placeholder.key)
        if any(map(is_real, names_of(placeholder.key) | names_of(thing))):
            links.aliases.setdefault(placeholder.node, thing)


def mistyped_addresses(
    sharing_ids: Iterable[Sequence[Claim]],
    facts: Facts,
    has_address: Callable[[str], bool],
    names_of: NamesOf,
) -> set[str]:
    """The addresses that yield, since a commoner one of their corpus has the same authority id and their names.

    A record yields only to a copy of itself, which has the same xml:id and so the same key.
    """
    keys: dict[str, set[str]] = defaultdict(set)
    for key in facts.keys:
        keys[key.node].add(key.wide)
    mistyped = set()
    for claims in sharing_ids:
        uses = Counter((claim.origin.corpus, claim.node) for claim in claims if has_address(claim.node))
        records = {claim.node for claim in claims if claim.described_in}
        usual: dict[str, str] = {}
        for corpus, node in sorted(uses, key=lambda use: (use[1] not in records, -uses[use], use)):
            other = usual.setdefault(corpus, node)
            if other != node and (node not in records or keys[node] & keys[other]):
                names = set(map(fold, names_of(node)))
                mistyped |= {node} if names and names <= set(map(fold, names_of(other))) else set()
    return mistyped
