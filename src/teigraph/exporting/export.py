"""The graph, or one corpus, as a file."""

from typing import IO

import pyoxigraph as ox

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.exporting.cmif import cmif
from teigraph.exporting.geojson import geojson
from teigraph.exporting.xml_output import write_rdf
from teigraph.store.snapshot import Snapshot

FORMATS = {
    "nq": ox.RdfFormat.N_QUADS,
    "trig": ox.RdfFormat.TRIG,
    "nt": ox.RdfFormat.N_TRIPLES,
    "ttl": ox.RdfFormat.TURTLE,
    "jsonld": ox.RdfFormat.JSON_LD,
    "rdf": ox.RdfFormat.RDF_XML,
}
_EXTRACTS = {"geojson": geojson, "cmif": cmif}


def export(snapshot: Snapshot, output: IO[bytes], format_name: str, corpus: str | None) -> list[str]:
    """Returns warnings. nq and trig keep each corpus's graph; the other formats have the merge."""
    if format_name in _EXTRACTS:
        content, warnings = _EXTRACTS[format_name](snapshot, corpus)
        output.write(content)
        return warnings
    if format_name not in FORMATS:
        raise UsageError(
            f"Unknown format '{format_name}'. {nearest_name(format_name, [*FORMATS, *_EXTRACTS])}"
        )
    graphs = [
        ox.NamedNode(snapshot.corpus(name).graph) for name in ([corpus] if corpus else snapshot.corpora)
    ]
    syntax, store = FORMATS[format_name], snapshot.store
    if format_name in ("nq", "trig"):
        quads = (quad for graph in graphs for quad in store.quads_for_pattern(None, None, None, graph))
        ox.serialize(quads, output, syntax, prefixes=snapshot.prefixes)
    else:
        merged = store.quads_for_pattern(None, None, None, graphs[0] if corpus else ox.DefaultGraph())
        write_rdf((quad.triple for quad in merged), output, syntax, snapshot.prefixes)
    return []
