"""Lifts one XML file: reads it, has it normalised, and runs the rules of its mapping."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import Literal

from lxml import etree

from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Finding
from teigraph.mapping.changes import Changes, places, with_entries
from teigraph.mapping.compiler import CompiledMapping
from teigraph.mapping.entry_model import Entry
from teigraph.mapping.loading import load_mapping
from teigraph.mapping.normalising.stage import Normaliser
from teigraph.mapping.run import Authorities, Run
from teigraph.rdf.statements import Statements
from teigraph.reading.corpus import Corpus
from teigraph.reading.document import TEXTS, Document
from teigraph.reading.parsing import Element
from teigraph.reading.pointers import Resolver
from teigraph.reading.problems import SourceError
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled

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
    ) -> None:
        """`entries` are those of each corpus. `with_past` keeps the IRIs of earlier releases alive."""
        self._run, self._catalogs = Run(base, authorities, unread), catalogs
        load = cache(load_mapping)
        self.mapping = cache(lambda name: CompiledMapping(load(name), self._run, with_past))
        """Raises UsageError if the mapping is wrong."""
        self.normaliser = Normaliser(Run(base, authorities, False), load, own_mappings, entries or {})
        self.applied: dict[str, CompiledMapping] = {}
        """The mappings that read the last file: one, unless the texts of a teiCorpus differ."""

    def lift(self, corpus: Corpus, path: str, forced: str = "") -> Lifted:
        """`forced` names the mapping for every file whose root element it reads."""
        self.applied, changes, findings = {}, Changes(), dict[Finding, None]()

        def read_other(path: str) -> Document:
            # Its faults are reported when it is lifted itself.
            return self.normalised(corpus, path, forced, changes, {})[0]

        try:
            document, texts = self.normalised(corpus, path, forced, changes, findings)
            self._run.start(Resolver(corpus, document, self._run.report, read_other), changes, findings)
            return self._apply(texts)
        except SourceError as error:
            return failure(corpus, error)
        except (UsageError, re.error) as error:
            return failure(corpus, SourceError("mapping", path, 0, f"A rule failed on this file. {error}"))
        except RecursionError:
            message = "Elements, includes or pointers nest too deeply to be followed. Flatten them."
            return failure(corpus, SourceError("too-deep", path, 0, message))

    def normalised(
        self, corpus: Corpus, path: str, forced: str, changes: Changes, findings: dict[Finding, None]
    ) -> tuple[Document, dict[Element, str]]:
        """The file and the mapping of each of its texts. Raises SourceError."""

        def report(code: str, path: str, line: int, message: str) -> None:
            findings[Finding("warning", code, f"{corpus.name}/{path}", line, message)] = None

        def as_written(path: str) -> Document:
            return Document(corpus, path, lambda *_: None, self._catalogs)

        document = Document(corpus, path, report, self._catalogs)
        self.normaliser.run.start(Resolver(corpus, document, report, as_written), changes, findings)
        return document, self.normaliser.normalise(forced)

    def _apply(self, texts: Mapping[Element, str]) -> Lifted:
        run, document = self._run, self._run.document
        lifted = Lifted("read", [], run.statements, run.aliases, sorted(document.included))
        if entry := document.omitted_by:
            return self._skipped(f"The entry at {places([entry])} omits this whole file.", "")
        if len(texts) > 1:
            _ = document.ids  # Indexed before the texts are taken out of their teiCorpus below.
        for unit, name in texts.items():
            if not name:
                root = etree.QName(unit).localname
                message = f"No mapping reads a file whose root element is <{root}>. Write one if it matters."
                return self._skipped(message, str(unit.tag))
            for inner in list(unit.iterdescendants(*TEXTS)) if len(texts) > 1 else ():
                run.index.remove(inner)
                run.changes.forget_twins()
            # What another text of the teiCorpus has only named, this one may have to describe.
            run.unit, run.made = unit, {}
            self.applied.setdefault(name, self.mapping(name)).apply(unit)
            for what, element in run.coverage.unread(unit) if run.coverage else ():
                lifted.unread.setdefault(what, [element.sourceline or 0, 0])[1] += 1
        lifted.findings, lifted.matched = self._findings(), sorted(run.matched | run.changes.matched)
        return lifted

    def _skipped(self, message: str, root: str) -> Lifted:
        run = self._run
        note = Finding("info", "skipped", f"{run.corpus.name}/{run.document.path}", 0, message)
        included = sorted(run.document.included) if run.document.omitted_by else []
        return Lifted("skipped", [note], included=included, matched=sorted(run.changes.matched), root=root)

    def _findings(self) -> list[Finding]:
        """Each names the project's entries that changed its line."""
        run, by_line = self._run, defaultdict[tuple[str, int], list[Located]](list)
        for element, entries in run.changes.entries.items() if run.findings else ():
            own = [entry for entry in entries if not is_bundled(entry.file)]
            by_line[f"{run.corpus.name}/{run.path_of(element)}", element.sourceline or 0] += own
        return [
            finding._replace(message=with_entries(finding.message, places(named)))
            if (named := by_line.get((finding.file, finding.line)))
            else finding
            for finding in run.findings
        ]
