"""Lifts the files that are new or whose inputs have changed, and forgets those that are gone."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from teigraph.building.draft import Draft
from teigraph.building.stages import Advance
from teigraph.building.tasks import Tasks
from teigraph.building.workers import Workers
from teigraph.reading.corpus import ID_QUESTION, MANY_FILES, Corpus
from teigraph.store.entries import FileEntry
from teigraph.store.ledger import DraftLedger

# Work is reckoned in bytes of XML. Below the last of these, starting processes takes longer than the work.
_BYTES_OF_ANY_FILE, _BATCH, _WORTH_A_POOL = 5_000, 500_000, 2_500_000
_File = tuple[str, str]


@dataclass(frozen=True)
class Lifting:
    files: list[FileEntry]
    lifted: int
    """How many of them were read anew."""
    removed: int
    changed_subjects: set[str]
    """Those of which a file now says something else. Not gathered if all buckets are to be settled anyway."""


def lift_changed(corpora: Mapping[str, Corpus], draft: Draft, workers: Workers, advance: Advance) -> Lifting:
    ledger = draft.ledger
    wanted = {(corpus.name, path): None for corpus in corpora.values() for path in corpus.sources()}
    # Last time's exclusions are decided anew, so all that they touched is looked at again.
    hidden_files = {file for file, _ in ledger.hidden}
    answers: dict[tuple[str, ...], bool] = {}
    before: dict[tuple[str, str], set[tuple[str, int]]] = {}
    entries, changed = [], set[str]()
    earlier = ledger.files()
    current = {
        (entry.corpus, entry.path)
        for entry in earlier
        if (entry.corpus, entry.path) in wanted
        and f"corpus {entry.corpus}" in draft.unchanged
        and _is_current(corpora[entry.corpus], entry, answers)
    }
    current -= set(_asking_for_changed_ids(corpora, earlier, current, wanted.keys() - current))
    for entry in earlier:
        key = (entry.corpus, entry.path)
        if key in current:
            entries.append(entry)
            del wanted[key]
            continue
        said = set() if draft.settles_all else _said_in(ledger, entry.id)
        ledger.remove_file(entry.id)
        if entry.id in hidden_files:
            changed.update(subject for subject, _ in said)
            ledger.hidden = {record for record in ledger.hidden if record[0] != entry.id}
        else:
            before[key] = said
    files, kept = list(wanted), len(entries)
    sizes = {file: corpora[file[0]].size_of(file[1]) + _BYTES_OF_ANY_FILE for file in files}
    is_large = len(files) > 1 and sum(sizes.values()) >= _WORTH_A_POOL
    for batch in workers.map(Tasks.lift, [(batch,) for batch in _batches(sizes)], is_large):
        for lifted in batch:
            entries.append(ledger.add_file(lifted))
            if not draft.settles_all:
                now = _said_in(ledger, entries[-1].id)
                changed.update(
                    subject for subject, _ in now ^ before.pop((lifted.corpus, lifted.path), set())
                )
        advance(len(entries) - kept, len(files))
    changed.update(subject for said in before.values() for subject, _ in said)
    return Lifting(entries, len(files), len(earlier) - kept, changed)


def _batches(sizes: Mapping[_File, int]) -> Iterator[list[_File]]:
    """Large files come first, so that none of them is the last that a worker is still busy with."""
    limit = min(_BATCH, sum(sizes.values()) // 64)
    batch, filled = [], 0
    for file in sorted(sizes, key=lambda file: -(sizes[file] // _BATCH)):
        batch.append(file)
        if (filled := filled + sizes[file]) >= limit:
            yield batch
            batch, filled = [], 0
    if batch:
        yield batch


def _said_in(ledger: DraftLedger, file: int) -> set[tuple[str, int]]:
    """Each subject of a file, with a digest of what the file says of it."""
    return {(subject, hash(body)) for subject, body, _ in ledger.said_in(file)}


def _asking_for_changed_ids(
    corpora: Mapping[str, Corpus], earlier: list[FileEntry], current: set[_File], changed: set[_File]
) -> Iterator[_File]:
    """The current files that looked for an id which a file has gained or lost since."""
    ids_of = cache(lambda corpus, path: corpora[corpus].ids_of(path))
    gained = cache(lambda corpus: {name for file in changed if file[0] == corpus for name in ids_of(*file)})
    for entry in earlier:
        key, corpus = (entry.corpus, entry.path), entry.corpus
        for question, files in entry.summary.consulted.items() if key in current else ():
            if (name := question.removeprefix(ID_QUESTION)) == question:
                continue
            is_lost = any(
                (corpus, path) not in current and name not in ids_of(corpus, path) for path in files
            )
            if is_lost or (
                len(files) < MANY_FILES
                and name in gained(corpus)
                and any(c == corpus and path not in files and name in ids_of(c, path) for c, path in changed)
            ):
                yield key
                break


def _is_current(corpus: Corpus, entry: FileEntry, answers: dict[tuple[str, ...], bool]) -> bool:
    for question, answer in entry.summary.consulted.items():
        key = (entry.corpus, question, *answer)
        if key not in answers:
            answers[key] = corpus.still_answers(question, answer)
        if not answers[key]:
            return False
    return True
