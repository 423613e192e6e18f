"""What a build may take over from the last generation: only what has passed its check."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from pathlib import Path

from teigraph.diagnostics.errors import TeigraphError
from teigraph.diagnostics.findings import Finding
from teigraph.store.checks import CHECKSUMS_NAME, LEASE_NAME, damage_in, in_words, is_sound_database
from teigraph.store.databases import INDEX_NAME, RECORDS_NAME
from teigraph.store.generations import Generation, StoreFolder
from teigraph.store.manifest import MANIFEST_NAME, Manifest
from teigraph.store.redirects import REDIRECTS_NAME, Redirects

_RECORDS = "the datestamps and deleted records of OAI-PMH"
_REDIRECTS = "the redirects that no file of the setting `redirects` has"


@dataclass(frozen=True)
class Previous:
    """A generation that is whole. The build's lock keeps it from being removed."""

    folder: Path
    manifest: Manifest


@dataclass(frozen=True)
class Inheritance:
    previous: Previous | None = None
    manifest: Manifest | None = None
    """These three may be sound though the generation is not."""
    records: Path | None = None
    redirects: Redirects = field(default_factory=Redirects)
    findings: list[Finding] = field(default_factory=list)


def inherit(store: StoreFolder) -> Inheritance:
    folder = store.last_published()
    if folder is None:
        message = (
            "The generation that CURRENT names is missing, so all was built afresh. "
            f"Lost: {_RECORDS}, and {_REDIRECTS}."
        )
        gone = Finding("warning", "damaged-store", str(store.path), 0, message)
        return Inheritance(findings=[gone] if store.current_name() else [])
    damage = damage_in(folder) | dict(_unopened(store, folder))
    manifest = None
    if MANIFEST_NAME not in damage:
        with suppress(OSError, ValueError):
            manifest = Manifest.from_json((folder / MANIFEST_NAME).read_bytes())
    lost = []
    records = folder / (
        RECORDS_NAME if (folder / RECORDS_NAME).exists() or RECORDS_NAME in damage else INDEX_NAME
    )
    # Without the checksums, the file must vouch for itself.
    has_records = records.name not in damage and (
        CHECKSUMS_NAME not in damage or is_sound_database(records, "record")
    )
    if not has_records:
        lost.append(_RECORDS)
    redirects = None
    if REDIRECTS_NAME not in damage:
        with suppress(TeigraphError):
            redirects = Redirects.load(folder)
    if redirects is None:
        lost.append(_REDIRECTS)
    findings = []
    if damage or lost:
        outcome = f"Lost: {', and '.join(lost)}." if lost else "Its harvest records and redirects were kept."
        cause = in_words(damage) or f"{REDIRECTS_NAME} cannot be read"
        message = f"The last generation is damaged ({cause}), so all was built afresh. {outcome}"
        findings.append(Finding("warning", "damaged-store", str(store.path), 0, message))
    previous = Previous(folder, manifest) if manifest and not findings else None
    return Inheritance(
        previous, manifest, records if has_records else None, redirects or Redirects(), findings
    )


def _unopened(store: StoreFolder, folder: Path) -> Iterator[tuple[str, str]]:
    if store.current_name() != folder.name:
        yield store.pointer.name, "names no generation"
    try:
        with closing(Generation(folder)):
            pass
    except sqlite3.Error:
        yield LEASE_NAME, "cannot be opened"
    except (OSError, ValueError):
        yield MANIFEST_NAME, "cannot be read"
