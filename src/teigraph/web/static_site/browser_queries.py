"""What the browser needs to run queries and to fill in the library's forms. static/sparql/ reads it."""

import os
import re
import zlib
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from teigraph.querying.library import Question, choices, cut_of, literal_form
from teigraph.rdf.iris import short_hash
from teigraph.store.manifest import CorpusEntry
from teigraph.web.pages.charts import chart_setup
from teigraph.web.pages.namesakes import distinction
from teigraph.web.pages.tables import heading
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output
from teigraph.web.static_site.hits import as_json
from teigraph.web.visit import Visit
from teigraph.words.folding import fold

_FOLDER = "static/queries"


def _choices_file(kind: str) -> str:
    return f"{_FOLDER}/choices-{short_hash(kind)}.json"


def _form(visit: Visit, question: Question) -> dict[str, object]:
    cut = cut_of(question.text)
    return {
        "pieces": question.pieces(),
        "parameters": [
            {"name": p.name, "kind": p.kind, "default": p.default}
            | (literal_form(p)._asdict() if p.is_literal else {"choices": _choices_file(p.kind)})
            for p in question.parameters
        ],
        "cut": cut
        and {"rows": cut.rows, "notice": cut.notice, "probe": replace(question, text=cut.probe).pieces()},
        "headings": {name: heading(visit.views, name) for name in re.findall(r"[?$](\w+)", question.text)},
        "charts": chart_setup(visit, question),
    }


def _member_sizes(file: Path) -> Iterator[int]:
    """A dump is many gzip streams in a row, and a browser unpacks only one at a time."""
    with file.open("rb") as packed:
        unpacker, start = zlib.decompressobj(wbits=31), 0
        while data := packed.read(1 << 14):
            unpacker.decompress(data)
            if unpacker.eof:
                end = packed.seek(-len(unpacker.unused_data), os.SEEK_CUR)
                yield end - start
                unpacker, start = zlib.decompressobj(wbits=31), end


def _dump(visit: Visit, output: Output, corpus: CorpusEntry) -> dict[str, object]:
    # Some hosts tell the browser to unpack a .gz file, so it gets a copy with a name that says nothing.
    source, file = visit.snapshot.folder / "dumps" / corpus.dump, f"{_FOLDER}/{corpus.sha256[:16]}.bin"
    output.copy(file, source)
    return {"graph": corpus.graph, "file": file, "members": list(_member_sizes(source))}


def write_browser_queries(visit: FileVisit, output: Output) -> list[str]:
    """Returns warnings."""
    snapshot, views, questions = visit.snapshot, visit.views, visit.asking.fitting_questions()
    graph = {
        "base": snapshot.base,
        "prefixes": snapshot.prefixes,
        "dumps": [_dump(visit, output, corpus) for corpus in snapshot.corpora.values()],
    }
    output.write(f"{_FOLDER}/graph.json", as_json(graph))
    library = {
        "forms": {question.name: _form(visit, question) for question in questions},
        "prefixes": views.prefixes,
        "words": {iri: word for iri in (*views.terms, *views.model.wording) if (word := views.label(iri))},
    }
    output.write(f"{_FOLDER}/library.json", as_json(library))
    apart = {iri: " · ".join(distinction(visit, iri)) for iri in sorted(visit.served.namesakes)}
    output.write(f"{_FOLDER}/namesakes.json", as_json(apart))
    for kind in sorted({p.kind for question in questions for p in question.parameters if not p.is_literal}):
        named = [
            (iri, label, fold(label), sorted(set(map(fold, names))))
            for iri, (label, names) in choices(snapshot, kind).items()
        ]
        output.write(_choices_file(kind), as_json(named))
    return [
        f"The question '{question.name}' has a picture that cannot be drawn, on line {chart.line}: {chart.problem}"
        for question in questions
        for chart in question.charts
        if chart.problem
    ]
