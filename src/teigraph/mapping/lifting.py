"""Lifts one XML file: detects its dialect and runs that mapping's rules."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from lxml import etree

from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Finding
from teigraph.mapping.compiler import CompiledMapping
from teigraph.mapping.loading import detectable_names, load_mapping
from teigraph.mapping.run import Authorities, Run
from teigraph.rdf.statements import Statements
from teigraph.reading.corpus import Corpus
from teigraph.reading.parsing import Element
from teigraph.reading.problems import SourceError

Status = Literal["read", "skipped", "failed"]


@dataclass
class Lifted:
    status: Status
    findings: list[Finding]
    statements: Statements = field(default_factory=dict)
    aliases: list[tuple[str, str]] = field(default_factory=list)
    included: list[str] = field(default_factory=list)
    matched: list[str] = field(default_factory=list)
    """The rules of users' own mappings that gave something."""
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
    ) -> None:
        self._run = Run(base, authorities, catalogs, unread)
        self._own = list(own_mappings)
        self._compiled: dict[str, CompiledMapping] = {}
        self._detection_order: list[str] = []
        self.applied: list[CompiledMapping] = []
        """The mappings that read the last file: one, unless the texts of a teiCorpus differ."""

    def mapping(self, name: str) -> CompiledMapping:
        """Raises UsageError if the mapping is wrong."""
        if name not in self._compiled:
            self._compiled[name] = CompiledMapping(load_mapping(name), self._run)
        return self._compiled[name]

    def lift(self, corpus: Corpus, path: str, forced: str = "") -> Lifted:
        """`forced` names the mapping for every file whose root element it reads."""
        self.applied = []
        try:
            self._run.start(corpus, path)
            return self._apply(forced)
        except SourceError as error:
            return failure(corpus, error)
        except (UsageError, re.error) as error:
            return failure(corpus, SourceError("mapping", path, 0, f"A rule failed on this file. {error}"))
        except RecursionError:
            message = "Elements, includes or pointers nest too deeply to be followed. Flatten them."
            return failure(corpus, SourceError("too-deep", path, 0, message))

    def _choose(self, root: Element, forced: str) -> CompiledMapping | None:
        if forced and self.mapping(forced).reads(root):
            return self.mapping(forced)
        if not self._detection_order:
            self._detection_order = self._own + detectable_names()
        return next((m for m in map(self.mapping, self._detection_order) if m.detects(root)), None)

    def _apply(self, forced: str) -> Lifted:
        run, document = self._run, self._run.document
        if len(document.texts) > 1:
            _ = document.ids  # Indexed before the texts are taken out of their teiCorpus below.
        unread: dict[str, list[int]] = {}
        for unit in reversed(document.texts):
            for inner in list(unit.iterdescendants("TEI", "teiCorpus")) if len(document.texts) > 1 else ():
                run.index.remove(inner)
            # What another text of the teiCorpus has only named, this one may have to describe.
            run.unit, run.made = unit, {}
            mapping = self._choose(unit, forced)
            if mapping is None:
                name = etree.QName(unit).localname
                message = f"No mapping reads a file whose root element is <{name}>. Write one if it matters."
                note = Finding("info", "skipped", f"{run.corpus.name}/{document.path}", 0, message)
                return Lifted("skipped", [note], root=str(unit.tag))
            self.applied += [] if mapping in self.applied else [mapping]
            mapping.apply(unit)
            for what, element in run.coverage.unread(unit) if run.coverage else ():
                unread.setdefault(what, [element.sourceline or 0, 0])[1] += 1
        included, matched = sorted(document.included), sorted(run.matched)
        return Lifted("read", list(run.findings), run.statements, run.aliases, included, matched, unread)
