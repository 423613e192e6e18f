"""Merges and validates the stale buckets, and traces each violation back to its file and line."""

import secrets
from collections.abc import Iterable, Iterator, Mapping, Set

from teigraph.building.draft import Draft
from teigraph.building.model_findings import model_findings
from teigraph.building.plan import Plan
from teigraph.building.stages import Advance
from teigraph.building.tasks import Tasks
from teigraph.building.workers import Workers
from teigraph.diagnostics.findings import Finding
from teigraph.linking.conflicts import conflict_message, value_in_words
from teigraph.mapping.changes import with_entries
from teigraph.rdf import terms
from teigraph.rdf.statements import NORMALISED_BY
from teigraph.store.entries import Record, Source
from teigraph.store.ledger import DraftLedger
from teigraph.store.packing import BUCKETS
from teigraph.validation.engines import Violation

# The ledger rows that one call merges and validates. This bounds the memory of a worker.
_BATCH_PARTS = 2500


def validate(
    plan: Plan, draft: Draft, stale: Set[int], workers: Workers, advance: Advance
) -> list[tuple[Finding, Record]]:
    """Fills the draft's index. Returns the violations of all buckets, each with the record at fault."""
    buckets = sorted(stale)
    parts_in_bucket = draft.ledger.size() / BUCKETS
    step = max(1, int(_BATCH_PARTS / max(parts_in_bucket, 1)))
    large = parts_in_bucket * len(buckets) > 8 * _BATCH_PARTS

    round_ = (draft.folder, secrets.token_hex(4))

    def calls(numbers: list[int]) -> list[tuple[object, ...]]:
        return [(round_, numbers[start : start + step]) for start in range(0, len(numbers), step)]

    for number, batch in enumerate(workers.map(Tasks.settle, calls(buckets), large), 1):
        for settled in batch:
            draft.index.replace(settled)
        advance(min(number * step, len(buckets)), len(buckets))
    draft.index.finish(plan.tasks.views)
    violations = draft.index.violations()
    if plan.settings.shapes and not (validator := plan.tasks.validators[-1]).shapes.local:
        texts = workers.map(Tasks.relevant_texts, calls(list(range(BUCKETS))), large)
        violations += validator.check({node: text for batch in texts for node, text in batch.items()})
    prefixes = plan.tasks.views.prefixes
    if plan.settings.shapes:
        prefixes = prefixes | plan.tasks.validators[-1].shapes.prefixes | prefixes
    of_the_model = ((finding, (0, 0)) for finding in model_findings(plan, draft.index))
    return [*_traced(violations, draft.ledger, prefixes), *of_the_model]


def _traced(
    violations: Iterable[Violation], ledger: DraftLedger, prefixes: Mapping[str, str]
) -> Iterator[tuple[Finding, Record]]:
    for violation in violations:
        sources = ledger.sources(violation.node)
        labels = [terms.value_of(source.value) for source in sources if source.predicate == terms.LABEL]
        subject = f"'{labels[0]}'" if labels else violation.node
        if violation.code in ("route-collision", "double-slash"):
            first = next(iter(_culprits(violation, sources, ledger)), None)
            place, record = ((first.file, first.line), first.record) if first else (("", 0), (0, 0))
            yield Finding(violation.severity, violation.code, *place, violation.message), record
            continue
        if violation.code != "shape":
            yield _conflict(violation, subject, sources, ledger)
            continue
        details = [
            terms.compact(violation.predicate[1:-1], prefixes),
            f"is '{violation.value}'" if violation.value else "",
        ]
        message = f"{violation.message} (In {subject}{': ' if violation.predicate else ''}{' '.join(details).strip()}.)"
        culprits = _culprits(violation, sources, ledger)
        for source in culprits:
            entries = source.rule.removesuffix(")").partition(NORMALISED_BY)[2]
            told = with_entries(message, entries) if entries else message
            yield Finding(violation.severity, "shape", source.file, source.line, told), source.record
        if not culprits:
            yield Finding(violation.severity, "shape", "", 0, message), (0, 0)


def _conflict(
    violation: Violation, subject: str, sources: list[Source], ledger: DraftLedger
) -> tuple[Finding, Record]:
    """Names each of the values that exclude each other, with the first place that gives it."""
    places: dict[str, Source] = {}
    for source in sources:
        value = ledger.links.aliases.get(source.value, source.value)
        if source.predicate == violation.predicate and value in violation.value.split("\t"):
            places.setdefault(value, source)
    shown = []
    for value, source in places.items():
        labels = (s.value for s in ledger.sources(value, limit=20) if s.predicate == terms.LABEL)
        shown.append(f"{value_in_words(next(labels, value))} ({source.file}:{source.line})")
    last = list(places.values())[-1]
    message = conflict_message(violation.code, subject, shown)
    return Finding("warning", violation.code, last.file, last.line, message), last.record


def _culprits(violation: Violation, sources: list[Source], ledger: DraftLedger) -> list[Source]:
    """The statements at fault, one for each record."""
    giving = [source for source in sources if source.predicate == violation.predicate]
    aliases = ledger.links.aliases
    exact = [s for s in giving if terms.value_of(aliases.get(s.value, s.value)) == violation.value]
    surplus = [source for source in giving if source.value != giving[0].value]
    describing = [source for source in sources if source.predicate == terms.DESCRIBED_IN]
    # A node with no statements of its own is at fault where it is mentioned.
    if not sources:
        mentions = (
            s
            for subject in sorted(ledger.subjects_mentioning([violation.node]))
            for s in ledger.sources(subject)
        )
        sources = [source for source in mentions if source.value == violation.node]
    chosen = exact or (surplus if not violation.value else []) or giving or describing or sources
    return list({source.record: source for source in reversed(chosen)}.values())
