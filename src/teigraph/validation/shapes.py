"""Shapes files, and how much of the graph they need to see at once."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pyoxigraph as ox

from teigraph.diagnostics.errors import UsageError
from teigraph.rdf import terms
from teigraph.system import resources
from teigraph.system.textfiles import read_text_file
from teigraph.validation.sentences import SH, sentences

# With only these, a node's verdict follows from its own statements.
_LOCAL_TERMS = (
    "targetClass targetSubjectsOf property path name description order group message severity deactivated "
    "minCount maxCount datatype nodeKind in hasValue pattern flags minLength maxLength languageIn uniqueLang "
    "minInclusive maxInclusive minExclusive maxExclusive equals disjoint lessThan lessThanOrEquals "
    "not and or xone"
)
_LOCAL = {SH + name for name in _LOCAL_TERMS.split()}
_NESTING = {SH + name for name in ("property", "not", "and", "or", "xone")} | {
    terms.expand("rdf:first"),
    terms.expand("rdf:rest"),
}
_OPEN_ENDED = {SH + name for name in ("closed", "sparql", "select", "ask")}


@dataclass(frozen=True)
class Shapes:
    name: str
    text: bytes
    """N-Triples."""
    local: bool
    """They can be checked a few nodes at a time."""
    predicates: frozenset[str] | None
    """The only properties that can affect a verdict; None if any can."""
    messages: frozenset[str]
    sentences: dict[tuple[str, str], str]
    """For the shapes without a message, by the IRIs of the shape and the constraint component."""
    prefixes: dict[str, str]
    """Ours, and then those of the files."""


def bundled_shape_files() -> list[Path]:
    return sorted((resources.ONTOLOGY / "shapes").glob("*.ttl"))


def _paths_nest(triples: Sequence[ox.Triple], with_path: set[object]) -> bool:
    """Whether a property shape holds another, which would look at the statements of its values."""
    steps = [(t.subject, t.object) for t in triples if t.predicate.value in _NESTING]
    inside: set[object] = set()
    while reached := {inner for outer, inner in steps if outer in with_path or outer in inside} - inside:
        inside |= reached
    return bool(inside & with_path)


def read_shapes_file(file: Path) -> tuple[list[ox.Triple], dict[str, str]]:
    """Its statements and its prefixes."""
    syntax = ox.RdfFormat.from_extension(file.suffix[1:].lower()) or ox.RdfFormat.TURTLE
    try:
        parsed = ox.parse(read_text_file(file), syntax, base_iri="file:///shapes", rename_blank_nodes=True)
        found = [quad.triple for quad in parsed]
    except SyntaxError as error:
        raise UsageError(
            f"{file}:{error.lineno or 1}: not valid {syntax.name}: {error.msg}. Mend it."
        ) from None
    if not any(triple.predicate.value.startswith(SH) for triple in found):
        raise UsageError(f"{file}:1: the file has no shape. Check that sh: stands for <{SH}>.")
    return found, {prefix: iri for prefix, iri in parsed.prefixes.items() if prefix}


def load_shapes(files: Sequence[Path]) -> Shapes:
    triples: list[ox.Triple] = []
    prefixes = dict(terms.PREFIXES)
    for file in files:
        found, declared = read_shapes_file(file)
        triples += found
        prefixes |= declared | prefixes
    worded = sentences(triples, prefixes)
    # A report can name the shape that failed only if that has an IRI.
    iris: dict[object, str] = {
        shape: f"<urn:teigraph:shape:{shape.value}>" for shape, _ in worded if isinstance(shape, ox.BlankNode)
    }

    def written(term: object) -> str:
        return iris.get(term) or str(term)

    used = {triple.predicate.value for triple in triples if triple.predicate.value.startswith(SH)}
    paths = {triple.subject: triple.object for triple in triples if triple.predicate.value == SH + "path"}
    local = (
        used <= _LOCAL
        and all(isinstance(path, ox.NamedNode) for path in paths.values())
        and not _paths_nest(triples, set(paths))
    )
    named = {str(triple.object) for triple in triples if isinstance(triple.object, ox.NamedNode)}
    messages = [triple.object for triple in triples if triple.predicate.value == SH + "message"]
    return Shapes(
        ", ".join(map(str, files)),
        "".join(f"{written(t.subject)} {t.predicate} {written(t.object)} .\n" for t in triples).encode(),
        local,
        None if used & _OPEN_ENDED else frozenset(named | {terms.TYPE, terms.term("rdfs:subClassOf")}),
        frozenset(message.value for message in messages if isinstance(message, ox.Literal)),
        {(written(shape)[1:-1], component): text for (shape, component), text in worded.items()},
        prefixes,
    )
