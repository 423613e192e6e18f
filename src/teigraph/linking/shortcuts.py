"""tg:witness for works and manifestations that meet only in an expression that different files name."""

from collections import defaultdict

from teigraph.linking.facts import Facts
from teigraph.linking.links import Links
from teigraph.rdf import terms

_WITNESS = terms.term("tg:witness")


def add_witness_shortcuts(facts: Facts, links: Links) -> None:
    def final(node: str) -> str:
        return links.aliases.get(node, node)

    works = defaultdict(set)
    for expression, work in facts.realisations:
        works[final(expression)].add(final(work))
    for expression, manifestation in facts.embodiments:
        for work in works.get(final(expression), ()):
            links.add(work, _WITNESS, final(manifestation))
