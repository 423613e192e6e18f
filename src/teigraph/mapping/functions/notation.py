"""Keeps music beside the graph, for the site to engrave."""

import json

from teigraph.mapping.functions.registry import function
from teigraph.mapping.functions.strings import texts
from teigraph.mapping.run import Run
from teigraph.mapping.values import Result, items
from teigraph.rdf.asides import NOTATION, Notation
from teigraph.rdf.statements import Aside
from teigraph.reading.markup import Element
from teigraph.reading.music import pieces_of


@function
def notation(run: Run, node: Element, subject: Result, music: Result) -> Result:
    elements = [item for item in items(music) if isinstance(item, Element)]
    if not elements or not run.source.corpus.with_text:
        return ""
    for piece in pieces_of(elements, run.memo_of):
        kept = json.dumps(Notation(piece.role, piece.label, piece.description, run.output.attach(piece.data)))
        run.output.asides += [Aside(f"<{iri}>", NOTATION, kept) for iri in texts(run, subject)]
    return ""
