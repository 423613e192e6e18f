"""Other projects' RDF files, taken into a corpus as they are."""

import gzip
import io
import re
import zlib

import pyoxigraph as ox

from teigraph.linking.authorities import AuthorityTable
from teigraph.linking.merging import FOREIGN
from teigraph.mapping.lifting import Lifted, failure
from teigraph.mapping.minting import Minter
from teigraph.rdf import terms
from teigraph.rdf.statements import Statements, Trace
from teigraph.reading.corpus import Corpus
from teigraph.reading.decoding import decode
from teigraph.reading.problems import SourceError

RDF_XML_ROOT = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}RDF"
_READ: Trace = (0, 0, "RDF file", "")
_CANONICAL: Trace = (0, 0, "canonical authority IRI", "")


def lift_rdf(corpus: Corpus, path: str, base: str, authorities: AuthorityTable) -> Lifted:
    file = Minter(base, corpus.name).file(path)
    try:
        quads = _parse(corpus, path, file)
    except SourceError as error:
        return failure(corpus, error)
    statements: Statements = {}
    mentioned = {str(term) for quad in quads for term in (quad.subject, quad.object)}
    for quad in quads:
        subject, predicate, value = str(quad.subject), str(quad.predicate), str(quad.object)
        said = statements.setdefault((FOREIGN, subject), {})
        # Their http://d-nb.info/gnd/… meets our https://d-nb.info/gnd/….
        for written in ([] if said else [subject]) + ([value] if predicate == terms.SAME_AS else []):
            known = authorities.recognise(written[1:-1]) if written[0] == "<" else None
            if not known or known.fault or "/about" in written:
                continue
            canonical = f"<{known.iri}>"
            # An authority's own data has one IRI for a record and another for the thing: they stay two.
            told_apart = written == subject and canonical in mentioned and not _alike(written, canonical)
            if canonical != subject and not told_apart:
                said[terms.SAME_AS, canonical] = _CANONICAL
        said[predicate, value] = _READ
    return Lifted("read", [], statements)


def _alike(one: str, other: str) -> bool:
    """Whether two IRIs differ only in their scheme, a www. or a last slash."""
    return len({re.sub(r"^<https?://(www\.)?|/?>$", "", iri) for iri in (one, other)}) == 1


def _parse(corpus: Corpus, path: str, file: str) -> ox.Store:
    data, name = corpus.read(path), path.lower()
    if name.endswith(".gz"):
        try:
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(corpus.max_bytes + 1)
        except (OSError, EOFError, zlib.error) as error:
            raise SourceError(
                "malformed", path, 0, f"The file does not unpack ({error}). Fetch it again."
            ) from None
        if len(data) > corpus.max_bytes:
            message = (
                f"The file unpacks to over {corpus.max_bytes >> 20} MB. Split it, or raise file_megabytes."
            )
            raise SourceError("too-large", path, 0, message)
    syntax = ox.RdfFormat.from_extension(name.removesuffix(".gz").rpartition(".")[2]) or ox.RdfFormat.RDF_XML
    text = decode(data, path)[0]
    if syntax == ox.RdfFormat.RDF_XML:
        _refuse_nested_entities(text, path)
    blanks: dict[ox.BlankNode, ox.NamedNode] = {}

    def named(node: ox.BlankNode) -> ox.NamedNode:
        return blanks.setdefault(node, ox.NamedNode(f"{file}/blank-{len(blanks) + 1}"))

    # A store gives numbers and dates the one form in which they will be served.
    store = ox.Store()
    try:
        for quad in ox.parse(text, syntax, base_iri=file):
            subject = named(quad.subject) if isinstance(quad.subject, ox.BlankNode) else quad.subject
            value = named(quad.object) if isinstance(quad.object, ox.BlankNode) else quad.object
            store.add(ox.Quad(subject, quad.predicate, value))
    except SyntaxError as error:
        remedy = "Put the context into the file itself." if "context" in error.msg.lower() else "Mend it."
        raise SourceError(
            "malformed", path, error.lineno or 0, f"Not valid {syntax.name}: {error.msg}. {remedy}"
        ) from None
    return store


def _refuse_nested_entities(text: str, path: str) -> None:
    """The RDF/XML parser expands entities without a limit."""
    sizes: dict[str, int] = {}
    for name, _, value in re.findall(r"""<!ENTITY\s+(?:%\s*)?(\S+)\s+(["'])(.*?)\2""", text, re.DOTALL):
        sizes[name] = len(value) + sum(sizes.get(inner, 0) for inner in re.findall(r"&([^;&\s]+);", value))
        if sizes[name] > 2000:
            raise SourceError(
                "entity-expansion", path, 1, f"&{name}; expands to over 2,000 characters. Write it out."
            )
