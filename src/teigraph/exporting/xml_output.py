"""XML that is well-formed or refused. Oxigraph writes whatever it is given, and RDF allows more than XML."""

import io
import re
from collections.abc import Iterable
from typing import IO, Any

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError

_FORBIDDEN = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")
# How Oxigraph writes a property or class whose IRI does not end in an XML name, such as …/prop/1.
_NAMELESS_PROPERTY = re.compile(rb'\t\t<oxprefix: xmlns:oxprefix="([^"]*)"')
_NAMELESS_CLASS = re.compile(rb'\t<oxprefix: xmlns:oxprefix=("[^"]*")([^>]*)>')
_REMEDY = "Choose another format, such as Turtle or JSON."


class _Checked(io.RawIOBase):
    """Passes on all up to the last whole tag, so that no character or tag is seen in halves."""

    def __init__(self, output: IO[bytes]) -> None:
        self._output, self._waiting = output, bytearray()

    def writable(self) -> bool:
        return True

    def write(self, data: Any, /) -> int:
        whole, end, rest = bytes(data).rpartition(b">")
        if end:
            text, self._waiting = bytes(self._waiting) + whole + end, bytearray()
            self._output.write(_mended(text))
        self._waiting += rest
        return len(data)

    def finish(self) -> None:
        self._output.write(self._waiting)


def _mended(text: bytes) -> bytes:
    if found := _FORBIDDEN.search(text):
        before = text[: found.start()].rpartition(b">")[2][-40:].decode(errors="ignore")
        character = f"U+{ord(found[0].decode()):04X}"
        raise QueryError(
            f"XML cannot hold the character {character}, which follows '{before}'. {_REMEDY}", 406
        )
    if found := _NAMELESS_PROPERTY.search(text):
        raise QueryError(
            f"RDF/XML cannot hold the property <{found[1].decode()}>, which does not end in a name. {_REMEDY}",
            406,
        )
    text = _NAMELESS_CLASS.sub(rb"\t<rdf:Description\2>\n\t\t<rdf:type rdf:resource=\1/>", text)
    # A parser would read a bare carriage return as a line feed.
    return text.replace(b"</oxprefix:>", b"</rdf:Description>").replace(b"\r", b"&#13;")


def write_rdf(
    triples: Iterable[ox.Triple], output: IO[bytes], syntax: ox.RdfFormat, prefixes: dict[str, str]
) -> None:
    """In any syntax. Raises QueryError if it is RDF/XML and cannot hold one of the statements."""
    if syntax != ox.RdfFormat.RDF_XML:
        ox.serialize(triples, output, syntax, prefixes=prefixes)
        return
    allowed = {p: iri for p, iri in prefixes.items() if p not in ("xml", "xmlns", "its", "oxprefix")}
    checked: Any = _Checked(output)
    try:
        ox.serialize(triples, checked, syntax, prefixes=allowed)
    except OSError as error:
        if "RDF/XML" not in str(error):
            raise
        raise QueryError(f"{error}, as rdf:li is. {_REMEDY}", 406) from None
    checked.finish()


def write_solutions(
    results: ox.QuerySolutions | ox.QueryBoolean, output: IO[bytes], syntax: ox.QueryResultsFormat
) -> None:
    """In any syntax. Raises QueryError if it is XML and cannot hold one of the values."""
    if syntax != ox.QueryResultsFormat.XML:
        results.serialize(output, syntax)
        return
    checked: Any = _Checked(output)
    results.serialize(checked, syntax)
    checked.finish()
