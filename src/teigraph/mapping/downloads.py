"""Keeps the bytes of a file, and of those that it includes, unless an entry has concealed some of it."""

import json
from collections.abc import Callable, Iterable

from teigraph.diagnostics.findings import Finding
from teigraph.mapping.changes import places
from teigraph.mapping.functions.identifiers import file_iri
from teigraph.mapping.run import Run
from teigraph.rdf.asides import SOURCE, SourceFile
from teigraph.rdf.statements import Aside
from teigraph.reading.document import Document
from teigraph.reading.markup import Element
from teigraph.reading.problems import SourceError


def keep_downloads(
    run: Run, units: Iterable[Element], read_other: Callable[[str], Document], is_guarded: bool
) -> list[Finding]:
    """`read_other` gives a file after its entries, and `is_guarded` says that these may conceal something.

    The finding says why nothing was kept.
    """
    corpus, home = run.source.corpus, run.source.document
    documents, reason = {home.path: home}, ""
    try:
        # A pointer may include only a part of a file, so each is also judged as a whole.
        for path in sorted(path for path in home.parsed - {home.path} if isinstance(path, str)):
            if corpus.may_hand_out(path):
                documents[path] = read_other(path)
    except SourceError as error:
        reason = f"'{error.path}', which it includes, cannot be read by itself."
    for path, document in documents.items():
        if entry := document.concealed_by:
            reason = (
                reason or f"the entry at {places([entry])} takes out or overwrites something in '{path}'."
            )
    if reason:
        message = f"The file is not offered for download, since {reason}"
        return [Finding("info", "source-withheld", f"{corpus.name}/{home.path}", 0, message)]
    files: dict[str, str] = {}
    for unit in units:
        if (path := home.path_of(unit)) in documents:
            if path not in files:
                files[path] = json.dumps(_attached(run, documents[path], documents, is_guarded))
            run.output.asides.append(Aside(f"<{file_iri(run, unit)}>", SOURCE, files[path]))
    return []


def _attached(
    run: Run, document: Document, judged: dict[str, Document], is_guarded: bool
) -> list[SourceFile]:
    corpus = run.source.corpus
    unjudged = document.parsed - judged.keys()
    files = {path: data for path, data in document.bytes_read.items() if path not in unjudged}
    for path in filter(corpus.may_hand_out, document.entity_files):
        # Declarations may hold words that only another file uses, and that an entry conceals there.
        data = corpus.read(path)
        if not is_guarded or b"<!ENTITY" not in data.replace(b"\0", b""):
            files[path] = data
    others = sorted(path for path in files if isinstance(path, str) and corpus.may_hand_out(path))
    return [
        SourceFile(path, run.output.attach(files[path])) for path in dict.fromkeys((document.path, *others))
    ]
