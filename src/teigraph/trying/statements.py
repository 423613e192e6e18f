"""One file's share of the graph, after linking has merged nodes and settled rival values."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from teigraph.linking.merging import Pair, merge
from teigraph.rdf import terms
from teigraph.store.entries import FileEntry, Source
from teigraph.store.ledger import DraftLedger
from teigraph.words.lexicon import Lexicon


class Statement(NamedTuple):
    subject: str
    predicate: str
    value: str
    sources: list[Source]
    """Where rules said it. Empty for what linking added."""

    def is_from(self, rule: str) -> bool:
        return any(source.rule.rpartition(" (")[0] == rule for source in self.sources)


def statements_of(
    entry: FileEntry, files: list[FileEntry], ledger: DraftLedger, lexicon: Lexicon
) -> list[Statement]:
    """In the order in which the file first speaks of each subject."""
    # A file that another includes is lifted as a part of that one.
    owners = [f for f in files if f.corpus == entry.corpus and entry.path in f.summary.included]
    ids = {owner.id for owner in owners or [entry]}
    aliases = ledger.links.aliases
    nodes = {aliases.get(subject, subject) for subject in ledger.subjects_of((file, 0) for file in ids)}
    described = []
    for node in nodes:
        sources = ledger.sources(node)
        own = [s for s in sources if s.record[0] in ids and (not owners or s.file == entry.name)]
        if own:
            start = min((source.file != entry.name, source.file, source.line) for source in own)
            described.append((start, node, list(_settled(node, own, sources, entry.corpus, ledger, lexicon))))
    return [statement for *_, statements in sorted(described) for statement in statements]


def _settled(
    node: str, own: list[Source], sources: list[Source], corpus: str, ledger: DraftLedger, lexicon: Lexicon
) -> Iterator[Statement]:
    merged_away = ledger.merged_into().get(node, [])
    parts = [part for subject in (node, *merged_away) for part in ledger.parts_of(subject)]
    by_us, by_any = _by_pair(own, ledger), _by_pair(sources, ledger)
    names = any(predicate in (terms.TYPE, terms.LABEL) for predicate, _ in by_us)
    for pair in sorted(merge(node, parts, ledger.links, lexicon).by_corpus.get(corpus, ())):
        # A label that has lost to a rival may live on as an altLabel.
        rivals = (terms.PREF_LABEL, terms.LABEL) if pair[0] == terms.ALT_LABEL and pair not in by_any else ()
        said = next((one for p in rivals if (one := (p, pair[1])) in by_any), pair)
        if said in by_us or said not in by_any or (names and pair[0] in (terms.TYPE, terms.LABEL)):
            yield Statement(node, *pair, by_us.get(said) or by_any.get(said, [])[:1])
    subjects = {source.subject for source in own}
    for alias in sorted(merged_away):
        if alias in subjects or ledger.links.retired.get(alias) == corpus:
            yield Statement(alias, terms.SAME_AS, node, [])


def _by_pair(sources: list[Source], ledger: DraftLedger) -> dict[Pair, list[Source]]:
    found = defaultdict(list)
    for source in sources:
        found[source.predicate, ledger.links.aliases.get(source.value, source.value)].append(source)
    return dict(found)
