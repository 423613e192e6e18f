"""Lifts one XML file: reads it, has it normalised, and runs the rules of its mapping."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal

from lxml import etree

from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Finding
from teigraph.diagnostics.tally import Tally
from teigraph.mapping.authorities import Authorities
from teigraph.mapping.changes import Changes, places
from teigraph.mapping.compiler import CompiledMapping
from teigraph.mapping.downloads import keep_downloads
from teigraph.mapping.entry_model import Entry
from teigraph.mapping.garbled import unknown_glyphs
from teigraph.mapping.loading import load_mapping
from teigraph.mapping.normalising.stage import Normaliser
from teigraph.mapping.run import Run
from teigraph.mapping.shelf import Shelf
from teigraph.mapping.source import Source
from teigraph.mapping.structure import keep_structure
from teigraph.mapping.tallying import Tallying
from teigraph.mapping.traces import Traces
from teigraph.mapping.warnings import Findings, reporter
from teigraph.mapping.yields import Yields
from teigraph.rdf.statements import Aside, Statements
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import TEXTS, Document
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import Resolver
from teigraph.reading.problems import SourceError
from teigraph.words.lexicon import Lexicon

Status = Literal["read", "skipped", "failed"]


@dataclass
class Lifted:
    status: Status
    findings: list[Finding]
    statements: Statements = field(default_factory=dict)
    aliases: list[tuple[str, str]] = field(default_factory=list)
    included: list[str] = field(default_factory=list)
    matched: list[str] = field(default_factory=list)
    """The rules and entries of a project's own that had an effect."""
    unread: dict[str, list[int]] = field(default_factory=dict)
    """For each kind of node that no rule read: its first line, and how many there are."""
    root: str = ""
    tally: Tally = field(default_factory=Tally)
    asides: list[Aside] = field(default_factory=list)
    attachments: dict[str, bytes] = field(default_factory=dict)


def failure(corpus: Corpus, error: SourceError) -> Lifted:
    return Lifted(
        "failed", [Finding("error", error.code, f"{corpus.name}/{error.path}", error.line, str(error))]
    )


class Lifter:
    def __init__(
        self,
        base: str,
        authorities: Authorities,
        own_mappings: Sequence[str] = (),
        catalogs: Sequence[Path] = (),
        unread: bool = False,
        entries: Mapping[str, Sequence[Entry]] | None = None,
        with_past: bool = True,
        lexicon: Lexicon | None = None,
        annotations: bool = False,
    ) -> None:
        """`entries` are those of each corpus. `with_past` keeps the IRIs of earlier releases alive."""
        self._run, self._catalogs = Run(base, authorities, unread, lexicon), catalogs
        self._annotations = annotations
        load, self._shelf = cache(load_mapping), Shelf()
        self.mapping = cache(lambda name: CompiledMapping(load(name), self._run, with_past))
        """Raises UsageError if the mapping is wrong."""
        self.normaliser = Normaliser(
            Run(base, authorities, False, lexicon), load, own_mappings, entries or {}
        )
        self.applied: dict[str, CompiledMapping] = {}
        """The mappings that read the last file: one, unless the texts of a teiCorpus differ."""

    def lift(self, corpus: Corpus, path: str, forced: str = "") -> Lifted:
        """`forced` names the mapping for every file whose root element it reads."""
        self.applied, changes, findings = {}, Changes(), Findings()

        def read_other(path: str) -> Document:
            # Its faults are reported when it is lifted itself.
            return self._shelf.take(
                corpus, path, forced, changes, lambda its: self.normalised(corpus, path, forced, its, {})[0]
            )

        try:
            document, texts = self.normalised(corpus, path, forced, changes, findings)
            resolver = Resolver(corpus, document, reporter(corpus.name, findings), read_other)
            self._run.start(Source(resolver, changes), findings)
            lifted = self._apply(texts)
            if corpus.with_downloads and lifted.status == "read":
                is_guarded = self.normaliser.may_conceal(corpus.name, texts.values())
                lifted.findings += keep_downloads(self._run, texts, read_other, is_guarded)
            return lifted
        except SourceError as error:
            return failure(corpus, error)
        except (UsageError, re.error) as error:
            return failure(corpus, SourceError("mapping", path, 0, f"A rule failed on this file. {error}"))
        except RecursionError:
            message = "Elements, includes or pointers nest too deeply to be followed. Flatten them."
            return failure(corpus, SourceError("too-deep", path, 0, message))

    def normalised(
        self, corpus: Corpus, path: str, forced: str, changes: Changes, findings: Findings
    ) -> tuple[Document, dict[Element, str]]:
        """The file and the mapping of each of its texts. Raises SourceError."""
        return self._opened(corpus, path, changes, findings), self.normaliser.normalise(forced)

    def before_mapping(self, corpus: Corpus, path: str) -> tuple[Document, str]:
        """The file as a further entry of its corpus would see it, and its mapping. Raises SourceError."""
        document = self._opened(corpus, path, Changes(), Findings())
        self.normaliser.apply_entries_of_corpus()
        self.normaliser.run.source.unit = document.root
        return document, self.normaliser.choose(document.root, "")

    def _opened(self, corpus: Corpus, path: str, changes: Changes, findings: Findings) -> Document:
        def as_written(path: str) -> Document:
            return self._shelf.take(
                corpus, path, None, changes, lambda _: Document(corpus, path, lambda *_: None, self._catalogs)
            )

        report = reporter(corpus.name, findings)
        document = Document(corpus, path, report, self._catalogs)
        self.normaliser.run.start(Source(Resolver(corpus, document, report, as_written), changes), findings)
        return document

    def _apply(self, texts: Mapping[Element, str]) -> Lifted:
        run, document = self._run, self._run.source.document
        lifted = Lifted("read", [], run.output.statements, run.output.aliases, sorted(document.included))
        if entry := document.omitted_by:
            return self._skipped(f"The entry at {places([entry])} omits this whole file.", "")
        if len(texts) > 1:
            _ = document.ids  # Indexed before the texts are taken out of their teiCorpus below.
        tallying = Tallying(run)
        for unit, name in texts.items():
            if not name:
                root = etree.QName(unit).localname
                message = f"No mapping reads a file whose root element is <{root}>. Write one if it matters."
                return self._skipped(message, str(unit.tag))
            for inner in list(unit.iterdescendants(*TEXTS)) if len(texts) > 1 else ():
                run.index.remove(inner)
                run.source.changes.forget_twins()
            # What another text of the teiCorpus has only named, this one may have to describe.
            run.source.unit, run.made = unit, {}
            self.applied.setdefault(name, self.mapping(name)).apply(unit)
            keep_structure(run, self._annotations)
            traces = Traces(run.output)
            tallying.add(unit, traces)
            if run.coverage:
                for what, element in run.coverage.unread(unit, Yields(run, traces).is_lost):
                    lifted.unread.setdefault(what, [element.sourceline or 0, 0])[1] += 1
        lifted.tally, lifted.asides = tallying.tally(), run.output.asides
        lifted.attachments = run.output.attachments
        for unit in texts:
            run.warnings.findings.update(dict.fromkeys(unknown_glyphs(run, unit)))
        lifted.findings, lifted.matched = (
            run.warnings.with_entries(),
            sorted(run.output.matched | run.source.changes.matched),
        )
        return lifted

    def _skipped(self, message: str, root: str) -> Lifted:
        run = self._run
        note = Finding("info", "skipped", f"{run.source.corpus.name}/{run.source.document.path}", 0, message)
        included = sorted(run.source.document.included) if run.source.document.omitted_by else []
        return Lifted(
            "skipped", [note], included=included, matched=sorted(run.source.changes.matched), root=root
        )
