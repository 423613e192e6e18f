"""What becomes of the last build's IRIs: redirects for those that moved, and a finding for those that vanish."""

import gzip
import re
import sqlite3
from collections.abc import Iterator, Set
from contextlib import closing
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from teigraph.diagnostics.findings import Finding
from teigraph.rdf import terms
from teigraph.redirecting.moved_files import Move, Side, moved_files
from teigraph.redirecting.moved_iris import moved_iris
from teigraph.redirecting.redirect_file import RedirectFile
from teigraph.settings.model import Settings
from teigraph.store.databases import INDEX_NAME, connect_read_only
from teigraph.store.ledger import Ledger
from teigraph.store.manifest import Manifest
from teigraph.store.redirects import AND_BELOW, Redirects, onward, rebased

_EXAMPLES = 3
_SUBJECT = re.compile(rb"^<([^>]*)>", re.MULTILINE)
_SOURCE_FILE = re.compile(re.escape(terms.DESCRIBED_IN.encode()) + rb" <([^>]*)>")


class LastBuild(NamedTuple):
    """As much of it as is sound."""

    redirects: Redirects
    manifest: Manifest | None
    folder: Path | None
    """Only if the generation is whole."""


class NewBuild(NamedTuple):
    ledger: Ledger
    index_db: sqlite3.Connection
    settled: Set[int]
    """The buckets that it has merged anew. Only these can differ."""


class _Turnover(NamedTuple):
    """The subjects and files that only the old graph has, under today's base, and only the new."""

    lost: set[str]
    gained: set[str]


class Continuity(NamedTuple):
    redirects: Redirects
    findings: list[Finding]


def plan_redirects(
    settings: Settings, file: RedirectFile | None, last: LastBuild, new: NewBuild
) -> Continuity:
    """Writes nothing."""
    base, saved = settings.base, last.redirects
    after = Side(new.ledger, base)
    old_base = last.manifest.base if last.manifest else base
    earlier = saved.targets
    if old_base != base:
        earlier = {rebased(a, old_base, base): rebased(b, old_base, base) for a, b in earlier.items()}
    targets = {} if file and not file.is_blank and saved.filed else dict(earlier)
    if file:
        targets |= {source: _as_minted(after, row.target) for source, row in file.rows.items()}
    findings: list[Finding] = []
    if last.folder and last.manifest:
        turnover = _turnover(last.folder, old_base, new, after)
        _release(targets, turnover.gained & earlier.keys())
        # A redirect that an editor has removed is an IRI that no longer answers.
        lost = turnover.lost | {iri for iri in earlier.keys() - targets if not _is_in_graph(after, iri)}
        if lost:
            with closing(Ledger(last.folder)) as ledger:
                before = Side(ledger, old_base)
                moves, moved = _moves(before, after, turnover.lost)
                _redirect(after, targets, moved)
                findings += _moved(moves, len(moved))
                unanswered = {iri for iri in lost if not _answers(after, targets, iri)}
                findings += _vanished(last.folder, last.manifest, before, base, unanswered)
        if old_base != base:
            message = (
                f"The base was {old_base} and is now {base}, so every minted IRI has changed. "
                "If the old ones were published, let their host redirect to the new base."
            )
            findings.append(Finding("warning", "vanished-iri", settings.corpus[0].name, 0, message))
    if file:
        findings += _stale(after, file, targets, earlier)
    return Continuity(Redirects(targets, filed=file is not None), findings)


def _turnover(old_folder: Path, old_base: str, new: NewBuild, after: Side) -> _Turnover:
    subjects, files = _Turnover(set(), set()), _Turnover(set(), set())
    query = "SELECT data FROM piece WHERE bucket = ? ORDER BY corpus"
    with closing(connect_read_only(old_folder / INDEX_NAME)) as old_index:
        for bucket in new.settled:
            pieces = [db.execute(query, (bucket,)).fetchall() for db in (old_index, new.index_db)]
            if pieces[0] != pieces[1]:
                texts = [b"".join(gzip.decompress(data) for (data,) in side) for side in pieces]
                for pattern, found in ((_SUBJECT, subjects), (_SOURCE_FILE, files)):
                    was, now = (set(pattern.findall(text)) for text in texts)
                    found.lost.update(rebased(i.decode(), old_base, after.base) for i in was - now)
                    found.gained.update(iri.decode() for iri in now - was)
    # A file may be no subject. One that a bucket has ceased to name may still be named in another.
    lost = subjects.lost | {
        iri for iri in files.lost if iri.startswith(after.base) and not _is_in_graph(after, iri)
    }
    gained = subjects.gained | files.gained
    return _Turnover(lost - gained, gained - lost)


def _is_in_graph(after: Side, iri: str) -> bool:
    node = f"<{iri}>"
    if node in after.ledger.links.retired or next(after.ledger.parts_of(node), None) is not None:
        return True
    return node in after.file_nodes


def _as_minted(after: Side, iri: str) -> str:
    """A browser shows %C5%9F as ş, and that is what an editor copies."""
    if iri.endswith(AND_BELOW):
        return _as_minted(after, iri.removesuffix(AND_BELOW)) + AND_BELOW
    if iri.isascii() or not _is_in_graph(after, encoded := quote(iri, safe="%/:#?&=~@!$'()*+,;")):
        return iri
    return encoded


def _answers(after: Side, targets: dict[str, str], iri: str) -> bool:
    """Whether its redirects end in the graph, or at another site."""
    way = list(onward(targets, iri))
    if way and (not way[-1].startswith(after.base) or any(_is_in_graph(after, step) for step in way)):
        return True
    if not iri.endswith(AND_BELOW):
        return False
    # A row may lead to a mere folder, which is not in the graph itself.
    starts = tuple(f"<{step}{mark}" for step in way for mark in "/#")
    return any(subject.startswith(starts) for _, subject, _ in after.ledger.bodies())


def _release(targets: dict[str, str], reused: set[str]) -> None:
    """An IRI that is in use again stops redirecting. What led through it goes on to where it led."""
    if released := {iri: targets.pop(iri) for iri in reused & targets.keys()}:
        targets |= {source: released[target] for source, target in targets.items() if target in released}


def _moves(before: Side, after: Side, lost: set[str]) -> tuple[list[Move], dict[str, str]]:
    """The files that have moved, and the new IRI for each of the lost ones that can be told."""
    moves, pairs = moved_files(before, after), {}
    # A claim's IRI is a hash of what it links, and some of that holds the base.
    if moves or before.base != after.base:
        ids = {
            n for iri in lost for n in before.ledger.files_of(f"<{rebased(iri, after.base, before.base)}>")
        }
        ids -= {move.old.id for move in moves}
        now, taken = after.files(), {move.new for move in moves}
        others = [
            Move(file, now[name], False)
            for name, file in before.files().items()
            if file.id in ids and name in now and now[name] not in taken
        ]
        pairs = {old[1:-1]: new[1:-1] for old, new in moved_iris(before, after, moves, others).items()}
        # The IRIs of an earlier release, which the rules had kept alive, follow their heirs.
        links = before.ledger.links
        for node in links.retired:
            iri, heir = (rebased(n[1:-1], before.base, after.base) for n in (node, links.aliases[node]))
            if heir in pairs or heir not in lost:
                pairs.setdefault(iri, pairs.get(heir, heir))
    return moves, {old: new for old, new in pairs.items() if old in lost}


def _redirect(after: Side, targets: dict[str, str], moved: dict[str, str]) -> None:
    # An editor's own row comes before what the build finds.
    moved = {old: new for old, new in moved.items() if not _answers(after, targets, old)}
    targets |= {source: moved[target] for source, target in targets.items() if target in moved} | moved
    for iri in moved.values():
        if targets.get(iri) == iri:
            del targets[iri]


def _moved(moves: list[Move], count: int) -> Iterator[Finding]:
    if moves and count:
        (old, new, _), *others = moves
        more = f", and {len(others):,} more moved too" if others else ""
        message = f"This file was {old.name}{more}. Old IRIs that now redirect: {count:,}."
        yield Finding("info", "moved-file", new.name, 0, message)


def _vanished(folder: Path, manifest: Manifest, before: Side, base: str, iris: set[str]) -> Iterator[Finding]:
    """Another project's IRI that was only mentioned is not ours to keep."""
    published = [
        old
        for old in sorted(rebased(iri, base, before.base) for iri in iris)
        if old.startswith(before.base)
        or any(terms.DESCRIBED_IN in part.body for part in before.ledger.parts_of(f"<{old}>"))
    ]
    if not published:
        return
    with closing(connect_read_only(folder / INDEX_NAME)) as db:
        labels = {
            iri: label
            for iri in published
            for (label,) in db.execute("SELECT label FROM node WHERE iri = ?", (iri,))
        }
    shown = sorted(published, key=lambda iri: iri not in labels)[:_EXAMPLES]
    examples = ", ".join(
        f"<{iri}>" + (f" ('{labels[iri][:60]}')" if labels.get(iri) else "") for iri in shown
    )
    count = "1 published IRI has" if len(published) == 1 else f"{len(published):,} published IRIs have"
    message = (
        f"{count} vanished{', such as' if len(published) > len(shown) else ':'} {examples}. "
        "If a thing lives on under another IRI, add a row to the CSV file of the setting `redirects`. "
        "One whose IRIs end in /* covers all below them too."
    )
    sources = before.ledger.sources(f"<{shown[0]}>", limit=1)
    place = sources[0].file if sources else manifest.corpora[0].name
    # Time-spans, names and claims get a new IRI with each correction, and are seldom cited.
    yield Finding("warning" if labels else "info", "vanished-iri", place, 0, message)


def _stale(
    after: Side, file: RedirectFile, targets: dict[str, str], earlier: dict[str, str]
) -> Iterator[Finding]:
    """Only rows that are new to the store are looked up, so that a long file does not slow each rebuild."""
    idle = [
        (row.line, source, in_use)
        for source, row in file.rows.items()
        if source in targets
        and earlier.get(source) != targets[source]
        and ((in_use := _is_in_graph(after, source)) or not _answers(after, targets, source))
    ]
    for line, source, in_use in idle[:_EXAMPLES]:
        cause = f"<{source}> is still in the graph" if in_use else f"The graph has no <{targets[source]}>"
        more = f" {len(idle):,} rows in all do nothing." if len(idle) > _EXAMPLES else ""
        message = f"{cause}, so this row does nothing. Mend or remove it.{more}"
        yield Finding("info", "stale-redirect", str(file.path), line, message)
