"""The findings that concern a whole corpus or the settings, and no single statement."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence

from teigraph.building.plan import Plan
from teigraph.building.question_findings import question_findings
from teigraph.diagnostics.findings import Finding
from teigraph.mapping.loading import LoadedMapping
from teigraph.mapping.names import private_names
from teigraph.reading.corpus import Corpus
from teigraph.store.entries import FileEntry

_NAMES_PER_FINDING = 20


def corpus_findings(
    plan: Plan, files: Sequence[FileEntry], lifted_alone: Sequence[FileEntry]
) -> list[Finding]:
    """`lifted_alone` are the files that no other includes."""
    return [
        *_folders(plan, files),
        *_idle_rules(plan, lifted_alone),
        *idle_entries(plan, files, plan.tasks.own_mappings, "in any file"),
        *name_notes(plan.tasks.lifter.mapping(name).loaded for name in plan.tasks.own_mappings),
        *_unread(lifted_alone),
        *_idle_patterns(plan),
        *question_findings(plan),
        *plan.look_findings,
    ]


def _folders(plan: Plan, files: Sequence[FileEntry]) -> Iterator[Finding]:
    in_use = {entry.corpus for entry in files if entry.summary.status != "skipped"}
    for name, corpus in plan.tasks.corpora.items():
        for path, reason in corpus.unreachable.items():
            yield Finding("error", "unreadable", f"{name}/{path}", 0, reason)
        yield from _passed_over(plan, files, corpus)
        for path in corpus.clashing:
            message = (
                "Another file's name differs from this one only in its encoding. Both were read. "
                "Rename them in UTF-8, or remove the one that is a copy."
            )
            yield Finding("warning", "file-name-clash", f"{name}/{path}", 0, message)
        if name not in in_use:
            message = "No file here is TEI, MEI or RDF. Check the path, or name a mapping with --mapping."
            yield Finding("error", "empty-corpus", name, 0, message)


def _passed_over(plan: Plan, files: Sequence[FileEntry], corpus: Corpus) -> Iterator[Finding]:
    passed_over = corpus.passed_over()
    if not passed_over:
        return
    # A file that a source includes or points into was read after all.
    consulted = {asked for entry in files if entry.corpus == corpus.name for asked in entry.summary.consulted}
    own_store = plan.settings.store.resolve()
    by_reason = defaultdict(list)
    for path, reason in sorted(passed_over.items()):
        if f"file:{path}" not in consulted and corpus.root / path != own_store:
            by_reason[reason].append(path)
    for reason, paths in by_reason.items():
        for start in range(0, len(paths), _NAMES_PER_FINDING):
            named = paths[start : start + _NAMES_PER_FINDING]
            message = f"Passed over: {', '.join(named)}. {reason}"
            yield Finding("info", "passed-over", f"{corpus.name}/{named[0]}", 0, message)


def _idle_patterns(plan: Plan) -> Iterator[Finding]:
    """A pattern that several corpora share need only match in one of them."""
    settings, corpora = plan.settings, plan.tasks.corpora.values()
    matched = {text for corpus in corpora for text in corpus.matched_patterns}
    for corpus in corpora:
        for text in corpus.exclude:
            is_shared = text in settings.exclude
            if text in (matched if is_shared else corpus.matched_patterns):
                continue
            line = settings.origin.line_of("exclude", text)
            # The file's shared patterns may be meant for a corpus that this run does not build.
            if is_shared and line and not settings.origin.corpora <= {c.root for c in corpora}:
                continue
            message = (
                f"The exclude pattern '{text}' matches nothing{'' if is_shared else f' in {corpus.name}'}. "
                "Write it from the corpus folder, in the right letter case, or remove it."
            )
            if text.startswith("!"):
                message += " It cannot take a file back from an excluded folder; exclude 'folder/*' instead."
            yield Finding("warning", "idle-pattern", str(settings.origin.path) if line else "", line, message)


def _idle_rules(plan: Plan, files: Sequence[FileEntry]) -> Iterator[Finding]:
    matched = {site for entry in files for site in entry.summary.matched}
    for name in plan.tasks.own_mappings:
        for site, (place, is_rule) in plan.tasks.lifter.mapping(name).sites.items():
            if site not in matched:
                what = f"The rule '{place}' matched nothing" if is_rule else f"'{place}' got no value"
                message = f"{what} in any file. Check its XPath, and that the mapping's `detect` holds."
                yield Finding("warning" if is_rule else "info", "idle-rule", place.file, place.line, message)


def idle_entries(
    plan: Plan, files: Sequence[FileEntry], mappings: Iterable[str], where: str
) -> Iterator[Finding]:
    """Those of the corpora and of these mappings."""
    normaliser = plan.tasks.lifter.normaliser
    lists = [(normaliser.of_mapping(name), files) for name in mappings]
    lists += [
        (normaliser.of_corpus(c), [file for file in files if file.corpus == c]) for c in plan.tasks.corpora
    ]
    for conventions, served in lists:
        matched = {mark for file in served for mark in file.summary.matched} if conventions.entries else set()
        for entry in conventions.entries:
            if message := entry.idleness(matched, where):
                yield Finding("warning", "idle-entry", entry.place.file, entry.place.line, message)


def name_notes(mappings: Iterable[LoadedMapping]) -> list[Finding]:
    return sorted({note for mapping in mappings for note in (*mapping.notes, *private_names(mapping.data))})


def _unread(files: Sequence[FileEntry]) -> Iterator[Finding]:
    counts: Counter[tuple[str, str]] = Counter()
    first: dict[tuple[str, str], tuple[str, int]] = {}
    for entry in sorted(files, key=lambda entry: entry.name):
        for what, (line, count) in entry.summary.unread.items():
            counts[entry.corpus, what] += count
            first.setdefault((entry.corpus, what), (entry.name, line))
    for key, count in counts.items():
        yield Finding("info", "unread", *first[key], f"No rule read {key[1]} ({count}× in {key[0]}).")
