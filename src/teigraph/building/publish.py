"""Loads a validated draft into its store, and makes it the current generation."""

import json
from collections.abc import Mapping
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from teigraph.building.checking import Checked
from teigraph.building.draft import Draft
from teigraph.building.inheritance import Inheritance
from teigraph.building.plan import Plan
from teigraph.building.release import confirmed, origin_of, publication_of, topic_of
from teigraph.diagnostics.findings import Report
from teigraph.harvesting.record_changes import changed_records
from teigraph.harvesting.record_forms import forms_of
from teigraph.harvesting.records import stamp_now, write_records
from teigraph.linking.decisions import suggestions_csv
from teigraph.linking.suggestions import near_names
from teigraph.rdf import terms
from teigraph.rdf.iris import graph_iri
from teigraph.store.changing import Change, apply_change, compare
from teigraph.store.checks import Checksum
from teigraph.store.generations import FORMAT, StoreFolder, write_atomically
from teigraph.store.kept_look import keep_look
from teigraph.store.kept_rules import keep_rules
from teigraph.store.kept_views import keep_views
from teigraph.store.loading import bulk_load, write_dump
from teigraph.store.manifest import CorpusEntry, Manifest
from teigraph.store.triples import Triples

# These tell of one build, and not of the graph.
_PASSING = ("moved-file", "vanished-iri", "stale-redirect", "damaged-store")


def is_as_before(plan: Plan, draft: Draft, checked: Checked) -> bool:
    """Whether a new generation would be the same as the last one."""
    previous = draft.previous
    if not previous or checked.settled_buckets or not checked.has_same_files:
        return False
    dumps = {corpus.name: (corpus.dump, corpus.sha256, corpus.bytes) for corpus in previous.manifest.corpora}
    if list(dumps) != list(plan.tasks.corpora):
        return False
    report = Report.from_json((previous.folder / "report.json").read_bytes())
    return (
        replace(_manifest(plan, draft, dumps), built=previous.manifest.built) == previous.manifest
        and [finding for finding in report.findings if finding.code not in _PASSING]
        == checked.report.findings
        and report.repeats == checked.report.repeats
    )


def publish(plan: Plan, draft: Draft, inheritance: Inheritance, checked: Checked, store: StoreFolder) -> None:
    views = plan.tasks.views
    with ThreadPoolExecutor(1) as thread:
        loaded = thread.submit(_load, plan, draft, sorted(checked.settled_buckets), checked.report.triples)
        dumps = {
            name: write_dump(draft.folder, name, draft.index.pieces_of_corpus(name))
            for name in plan.tasks.corpora
        }
        keep_views(draft.folder, plan.view_texts, views.own_ontology)
        keep_rules(draft.folder, plan.own_rules)
        keep_look(draft.folder, plan.look)
        public = replace(checked.report, checkup=None)
        (draft.folder / "report.json").write_text(json.dumps(public.as_json()), encoding="utf-8")
        changed, shared = loaded.result()
    manifest = confirmed(_manifest(plan, draft, dumps), plan)
    is_known = draft.previous or _says_the_same(inheritance.manifest, manifest)
    forms = forms_of(views.model, manifest)
    write_records(draft.folder, inheritance.records, changed if is_known else None, forms, manifest.built)
    store.publish(draft.folder, manifest, shared)


def _load(plan: Plan, draft: Draft, buckets: list[int], triples: int) -> tuple[set[str], dict[str, Checksum]]:
    """Fills the triple store and closes it.

    Returns the things whose records have changed, and the files that it shares with the last generation.
    """
    base, previous, model = plan.settings.base, draft.previous, plan.tasks.views.model
    corpora = list(plan.tasks.corpora)
    change, store, shared = Change(), None, dict[str, Checksum]()
    if previous:
        change = compare(previous.folder, draft.folder, buckets, model.description.claims)
        if (
            previous.manifest.base == base
            and [corpus.name for corpus in previous.manifest.corpora] == corpora
        ):
            store, shared = apply_change(previous.folder, draft.folder, change, corpora, base)
    if store is None:
        store = bulk_load(draft.folder, corpora, base, triples)
    if not previous:
        return set(), shared
    return changed_records(Triples(store), model, change, (previous.folder, draft.folder), buckets), shared


def _says_the_same(old: Manifest | None, new: Manifest) -> bool:
    """After damage, only the checksums of the dumps can tell that no record has changed."""
    return bool(
        old and old.corpora == new.corpora and old.fingerprints.get("views") == new.fingerprints["views"]
    )


def write_suggestions(plan: Plan, draft: Draft, checked: Checked, default: Path | None) -> None:
    if path := plan.settings.suggestions or default:
        suggestions = [*checked.suggestions, *near_names(draft.index.named_things(plan.tasks.views))]
        write_atomically(path, suggestions_csv(suggestions, plan.decisions))


def _manifest(plan: Plan, draft: Draft, dumps: Mapping[str, tuple[str, str, int]]) -> Manifest:
    settings, counts = plan.settings, draft.index.triples_by_corpus()
    corpora = [
        CorpusEntry(
            corpus.name,
            corpus.title or corpus.name,
            corpus.credit,
            corpus.licence,
            graph_iri(settings.base, corpus.name),
            counts.get(corpus.name, 0),
            *dumps[corpus.name],
            topic=topic_of(corpus),
            origin=origin_of(corpus, plan, draft.ledger),
        )
        for corpus in settings.corpus
    ]
    return Manifest(
        teigraph=version("teigraph"),
        title=settings.title,
        base=settings.base,
        built=stamp_now(),
        triples=draft.index.triples(),
        corpora=corpora,
        authorities={name: authority.iri for name, authority in plan.tasks.authorities.authorities.items()},
        prefixes={p: iri for p, iri in plan.tasks.views.prefixes.items() if p not in terms.PREFIXES},
        fingerprints=plan.fingerprints,
        format=FORMAT,
        publication=publication_of(settings),
    )
