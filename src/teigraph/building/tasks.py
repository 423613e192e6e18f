"""The work that a build hands to its processes: lifting files, and settling buckets."""

import gzip
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path

from teigraph.building.addressing import addresses_in, collisions
from teigraph.building.own_exports import exported_files
from teigraph.linking.authorities import AuthorityTable
from teigraph.linking.facts import gather
from teigraph.linking.foreign import RDF_XML_ROOT, lift_rdf
from teigraph.linking.merging import Node, Part, merge
from teigraph.linking.oddities import oddities_of
from teigraph.mapping.entry_model import entries_of
from teigraph.mapping.lifting import Lifted, Lifter
from teigraph.rdf.iris import graph_iri
from teigraph.reading.corpus import RDF_SUFFIXES, Corpus
from teigraph.search.documents import Indexer
from teigraph.search.index import Settled
from teigraph.settings.model import Settings
from teigraph.store.entries import FileSummary, LiftedFile
from teigraph.store.ledger import DraftLedger
from teigraph.store.packing import Packer, bucket_of, dictionary_for
from teigraph.system.located import all_located, located
from teigraph.validation.engines import Validator, Violation
from teigraph.validation.shapes import bundled_shape_files, load_shapes
from teigraph.views.declared import Views
from teigraph.views.loading import bundled_views, load_views
from teigraph.views.ontologies import read_ontologies
from teigraph.words.lexicon import Lexicon, bundled_lexicon


class Tasks:
    """One for each process, so that mappings and shapes are compiled once."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        limit = int(settings.file_megabytes * (1 << 20))
        self.corpora = {
            corpus.name: Corpus(corpus.name, corpus.path, limit, [*settings.exclude, *corpus.exclude])
            for corpus in settings.corpus
        }
        for corpus in settings.corpus:
            self.corpora[corpus.name].with_text = settings.text if corpus.text is None else corpus.text
            offered = (
                settings.source_downloads if corpus.source_downloads is None else corpus.source_downloads
            )
            self.corpora[corpus.name].with_downloads = offered and self.corpora[corpus.name].with_text
        self.own_mappings = sorted({*settings.mappings, *(c.mapping for c in settings.corpus if c.mapping)})
        self.authorities = AuthorityTable(settings.authorities)
        place = located("normalise", str(settings.origin.path or "the settings"), 0)
        entries = {
            c.name: entries_of(all_located(c.normalise, place.file, 0), place) for c in settings.corpus
        }
        self.lexicon = Lexicon(settings.lexicons) if settings.lexicons else bundled_lexicon()
        self.lifter = Lifter(
            settings.base,
            self.authorities,
            settings.mappings,
            settings.catalogs,
            settings.unread,
            entries,
            settings.former_iris,
            self.lexicon,
            settings.annotations,
        )
        self._ledger: DraftLedger | None = None
        self._round = (Path(), "")
        self._survivors: dict[int, list[str]] = {}
        self._retired: dict[int, list[Part]] = {}

    @cached_property
    def validators(self) -> list[Validator]:
        groups = filter(None, (bundled_shape_files(), self._settings.shapes))
        return [Validator(load_shapes(files), self._settings.engine) for files in groups]

    @cached_property
    def views(self) -> Views:
        settings = self._settings
        prefixes = {
            p: iri for name in self.own_mappings for p, iri in self.lifter.mapping(name).prefixes.items()
        }
        if not (settings.views or settings.ontologies or prefixes):
            return bundled_views()
        return load_views(settings.views, read_ontologies(settings.ontologies, settings.base), prefixes)

    @cached_property
    def dictionary(self) -> bytes:
        return dictionary_for(self._settings.base)

    @cached_property
    def _packer(self) -> Packer:
        return Packer(self.dictionary)

    @cached_property
    def _indexer(self) -> Indexer:
        return Indexer(self.views, self._settings.base)

    def lift(self, files: list[tuple[str, str]]) -> list[LiftedFile]:
        """Each file is given by its corpus and its path."""
        results = []
        for name, path in files:
            corpus = self.corpora[name]
            corpus.consulted = {}
            lifted = self.lifted(corpus, path)
            facts = gather(lifted, self.authorities)
            summary = FileSummary(
                lifted.status,
                lifted.findings,
                lifted.included,
                lifted.matched,
                lifted.unread,
                corpus.consulted,
                facts,
                exported_files(lifted.statements),
                lifted.tally,
            )
            parts = self._packer.pack(lifted.statements, lifted.asides, lifted.attachments)
            results.append(LiftedFile(name, path, summary, parts))
        return results

    def lifted(self, corpus: Corpus, path: str) -> Lifted:
        if not path.lower().endswith(RDF_SUFFIXES):
            forced = next(entry.mapping for entry in self._settings.corpus if entry.name == corpus.name)
            lifted = self.lifter.lift(corpus, path, forced)
            if lifted.root != RDF_XML_ROOT:
                return lifted
        return lift_rdf(corpus, path, self._settings.base, self.authorities)

    def settle(self, round_: tuple[Path, str], buckets: list[int]) -> list[Settled]:
        nodes = dict(self._merged(round_, buckets))
        violations = {
            bucket: [
                Violation(
                    node.subject, conflict.predicate, "\t".join(conflict.values), "warning", "", conflict.code
                )
                for node in nodes[bucket]
                for conflict in node.conflicts
            ]
            for bucket in buckets
        }
        for validator in self.validators:
            if validator.shapes.local:
                texts = {
                    n.subject: validator.relevant_text(n.subject, n.ours) for b in buckets for n in nodes[b]
                }
                for violation in validator.check(texts):
                    violations[bucket_of(violation.node)].append(violation)
        return [self._settled(bucket, nodes[bucket], violations[bucket]) for bucket in buckets]

    def relevant_texts(self, round_: tuple[Path, str], buckets: list[int]) -> dict[str, str]:
        """For a user's shapes that must see the whole graph."""
        validator = self.validators[-1]
        merged = self._merged(round_, buckets)
        return {
            node.subject: validator.relevant_text(node.subject, node.ours)
            for _, nodes in merged
            for node in nodes
        }

    def _settled(self, bucket: int, nodes: list[Node], violations: list[Violation]) -> Settled:
        lines: dict[str, list[str]] = defaultdict(list)
        triples = 0
        for subject, by_corpus, *_ in nodes:
            triples += len(set().union(*by_corpus.values()))
            for corpus, pairs in by_corpus.items():
                lines[corpus] += [f"{subject} {predicate} {value} .\n" for predicate, value in sorted(pairs)]
        texts, base = {corpus: "".join(text) for corpus, text in lines.items()}, self._settings.base
        pieces = {c: (len(lines[c]), gzip.compress(text.encode(), 4, mtime=0)) for c, text in texts.items()}
        addresses = {address for text in texts.values() for address in addresses_in(text, base)}
        # /ontology describes the project's terms, so those may lie there.
        subjects = (n.subject for n in nodes if n.ours and n.subject[1:-1] not in self.views.own_terms)
        hidden = collisions(subjects, base, {graph_iri(base, name) for name in self.corpora})
        indexed = self._indexer.read(nodes)
        return Settled(
            bucket, triples, pieces, [*violations, *hidden], indexed, addresses, oddities_of(nodes)
        )

    def _merged(self, round_: tuple[Path, str], buckets: list[int]) -> Iterator[tuple[int, list[Node]]]:
        """A round is a draft and a token that changes whenever its ledger does."""
        if self._ledger is None or self._round != round_:
            self.close()
            self._round, self._ledger = round_, DraftLedger(round_[0])
            self._survivors = defaultdict(list)
            for survivor in self._ledger.merged_into():
                self._survivors[bucket_of(survivor)].append(survivor)
            self._retired = defaultdict(list)
            for iri, corpus in self._ledger.links.retired.items():
                self._retired[bucket_of(iri)].append(Part(corpus, iri, False, ""))
        ledger = self._ledger
        for bucket in buckets:
            parts: dict[str, list[Part]] = defaultdict(list)
            for subject, some in ledger.parts_in(bucket):
                if some:
                    parts[subject] += some
            for part in self._retired[bucket]:
                parts[part.subject].append(part)
            for survivor in self._survivors[bucket]:
                for alias in ledger.merged_into()[survivor]:
                    parts[survivor] += ledger.parts_of(alias)
            yield (
                bucket,
                [merge(subject, parts[subject], ledger.links, self.lexicon) for subject in sorted(parts)],
            )

    def close(self) -> None:
        if self._ledger:
            self._ledger.close()
            self._ledger = None
