"""Links all files anew from their facts, and finds the buckets that this or their edits affect."""

from collections import defaultdict
from collections.abc import Iterable, Sequence, Set
from dataclasses import dataclass
from functools import cache

from teigraph.building.plan import Plan
from teigraph.diagnostics.findings import Finding
from teigraph.linking.decisions import Suggestion
from teigraph.linking.facts import Facts
from teigraph.linking.identity import resolve_identity
from teigraph.linking.links import Links
from teigraph.linking.lives import impossible_lives
from teigraph.linking.merging import merge
from teigraph.linking.named_alike import name_placeholders
from teigraph.linking.registers import obey_registers
from teigraph.linking.retiring import retire
from teigraph.linking.shared_titles import tell_works_apart
from teigraph.linking.shortcuts import add_witness_shortcuts
from teigraph.linking.vocabularies import link_spellings
from teigraph.rdf import terms
from teigraph.store.entries import FileEntry, Record
from teigraph.store.ledger import DraftLedger
from teigraph.store.packing import BUCKETS, bucket_of
from teigraph.words.lexicon import Lexicon

# Searching the ledger for more changed links than this is no faster than settling everything.
_MAX_SEARCHED = 40


@dataclass(frozen=True)
class Linking:
    findings: list[Finding]
    suggestions: list[Suggestion]
    stale_buckets: set[int]
    keys_of_entries: set[str]
    """The IRIs by which a mere key has come to stand for an entry."""


def included_files(files: Iterable[FileEntry]) -> set[int]:
    """They are lifted as part of the file that includes them, and not a second time."""
    files = list(files)
    included = {(entry.corpus, path) for entry in files for path in entry.summary.included}
    return {entry.id for entry in files if (entry.corpus, entry.path) in included}


def link(
    plan: Plan,
    ledger: DraftLedger,
    files: Sequence[FileEntry],
    left_out: Set[Record],
    changed: Set[str] | None,
) -> Linking:
    """Writes its decisions into the ledger. `changed` has the subjects of the edits; None stands for all."""
    old_links = ledger.links
    hidden = {(file, 0) for file in included_files(files)} | left_out
    subjects = ledger.subjects_of(hidden ^ ledger.hidden)
    ledger.hidden = hidden
    facts = _facts(files, hidden)
    links, findings, suggestions = _decide(plan, ledger, facts)
    relinked = links.differences(old_links)
    if changed is None or len(relinked) > _MAX_SEARCHED:
        stale = set(range(BUCKETS))
    else:
        subjects |= changed | relinked | ledger.subjects_mentioning(sorted(relinked))
        stale = set(map(bucket_of, subjects))
        for aliases in (old_links.aliases, links.aliases):
            stale.update(bucket_of(aliases.get(subject, subject)) for subject in subjects)
    ledger.decide(links, hidden)
    keys = {alias for alias, _ in facts.aliases if alias in links.aliases}
    return Linking(findings, suggestions, stale, keys | {key.key for key in facts.keys if key.described_in})


def _facts(files: Iterable[FileEntry], hidden: set[Record]) -> Facts:
    records = defaultdict(set)
    for file, record in hidden:
        records[file].add(record)
    facts = Facts()
    for entry in files:
        if 0 not in records[entry.id]:
            facts.add(entry.corpus, entry.path, entry.summary.facts, records[entry.id])
    return facts


def _decide(plan: Plan, ledger: DraftLedger, facts: Facts) -> tuple[Links, list[Finding], list[Suggestion]]:
    links = Links()
    findings = []
    accepted = []
    heirs = {former.iri: former.node for former in facts.former_iris}

    def is_in_use(node: str) -> bool:
        return next(ledger.parts_of(node), None) is not None

    for decision in plan.decisions:
        left, right = (n if is_in_use(n) else heirs.get(n, n) for n in (decision.left, decision.right))
        pair = (left, right)
        unknown = [node for node in pair if not is_in_use(node)]
        if unknown:
            message = f"No source has {unknown[0]}, so this decision does nothing. Remove or mend the row."
            findings.append(
                Finding("warning", "stale-decision", str(plan.settings.decisions), decision.line, message)
            )
        elif decision.accepted:
            accepted.append(pair)
    rejected = {
        frozenset((decision.left, decision.right)) for decision in plan.decisions if not decision.accepted
    }
    spelled = {spelling.node for spelling in facts.spellings}

    @cache
    def is_described(node: str) -> bool:
        return any(terms.DESCRIBED_IN in part.body for part in ledger.parts_of(node))

    @cache
    def names_of(node: str) -> set[str]:
        said = (line.split("\t") for part in ledger.parts_of(node) for line in part.body.split("\n"))
        return {terms.value_of(value) for predicate, value, _ in said if predicate == terms.ALT_LABEL}

    things, authorities = [pair for pair in accepted if spelled.isdisjoint(pair)], plan.tasks.authorities
    findings += obey_registers(
        facts, authorities, is_described, lambda node: _name(ledger, node, links, plan.tasks.lexicon), links
    )
    findings += resolve_identity(
        facts, things, plan.settings.base, authorities, is_described, is_in_use, names_of, links
    )
    name_placeholders(facts.placeholders, names_of, plan.tasks.lexicon.of(""), links)
    unmatched, suggestions = link_spellings(facts, [p for p in accepted if p not in things], rejected, links)
    findings += unmatched
    links.flatten()
    tell_works_apart(facts.titles, links)
    retire(facts.former_iris, is_in_use, links)
    add_witness_shortcuts(facts, links)
    findings += impossible_lives(
        facts.life_dates, links, lambda node: _name(ledger, node, links, plan.tasks.lexicon)
    )
    return links, findings, suggestions


def _name(ledger: DraftLedger, node: str, links: Links, lexicon: Lexicon) -> str:
    label = next(
        (v for p, v in merge(node, ledger.parts_of(node), links, lexicon).ours if p == terms.LABEL), ""
    )
    return f"'{terms.value_of(label)}'" if label else node
