"""Records in the metadata formats that OAI-PMH offers.

Each is text that declares all its namespaces, since harvesters cut it out. lxml would drop those that the
response declares already. Whatever a format shows, search/record_changes.py or record_forms.py must follow.
"""

import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError
from teigraph.exporting.vocabulary import PREFIXES
from teigraph.exporting.xml_output import write_rdf
from teigraph.harvesting.record_changes import TAKING_IRIS
from teigraph.harvesting.records import Record
from teigraph.rdf import terms
from teigraph.store.batches import KeptSteps, Steps, values_of
from teigraph.store.describing import descriptions, parsed
from teigraph.views.paths import PropertyPath
from teigraph.web.site import Served

_OAI_DC, _DC = "http://www.openarchives.org/OAI/2.0/oai_dc/", "http://purl.org/dc/elements/1.1/"
_OAI_DC_SCHEMA = "http://www.openarchives.org/OAI/2.0/oai_dc.xsd"
_RDF_SCHEMA = "http://www.openarchives.org/OAI/2.0/rdf.xsd"
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_SPECIAL = re.compile(f"[&<>\r{_NO_XML.pattern[1:]}")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", "\r": "&#13;"}
_MAX_KEPT_STEPS = 20_000


def xml_text(text: str) -> str:
    """Escaped, and with a replacement for each character that XML cannot hold."""
    return _SPECIAL.sub(_escaped, text)


def _escaped(special: re.Match[str]) -> str:
    return _ESCAPES.get(special[0], "\ufffd")


def schema_location(namespace: str, schema: str) -> str:
    return f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="{namespace} {schema}"'


def _steps(served: Served) -> Steps:
    """They are kept from page to page, since many records name the same author or source."""
    kept: KeptSteps = served.remember("harvested steps", dict)
    if len(kept) > _MAX_KEPT_STEPS:
        kept.clear()
    return Steps(served.snapshot.store, kept)


def _dublin_core(served: Served, records: Sequence[Record]) -> Iterator[str]:
    opening = (
        f'<oai_dc:dc xmlns:oai_dc="{_OAI_DC}" xmlns:dc="{_DC}" {schema_location(_OAI_DC, _OAI_DC_SCHEMA)}>'
    )
    steps, values = _steps(served), _dc_values(served, records)
    named = {
        value for pairs in values for tag, value in pairs[1:] if value[0] == "<" and tag not in TAKING_IRIS
    }
    titles = steps.settle(lambda: {thing: _title(thing, served.views.model.title, steps) for thing in named})
    for record, pairs in zip(records, values, strict=True):
        shown = [(tag, value if tag in TAKING_IRIS else titles.get(value, value)) for tag, value in pairs[1:]]
        shown += [
            ("rights", f"<{licence}>")
            for corpus in record.corpora
            if (licence := served.snapshot.corpora[corpus].licence)
        ]
        elements = [_dc_element(tag, value) for tag, value in dict.fromkeys([pairs[0], *shown])]
        yield f"{opening}{''.join(elements)}</oai_dc:dc>"


def _dc_values(served: Served, records: Sequence[Record]) -> list[list[tuple[str, str]]]:
    """For each record, its elements with their terms. The first is its own IRI."""
    views, steps = served.views, _steps(served)
    paths = [(tag, path) for tag, listed in views.model.dublin_core.items() for path in listed]
    # A kind may take its title from a property that the views' Dublin Core does not name.
    titles = {kind: views.kind(kind).title for kind in {record.kind for record in records}}
    properties = {part.iri for _, path in paths for part in path.walk() if part.operator == "to"}
    properties.update(*titles.values())
    own = values_of(served.snapshot.store, (f"<{record.iri}>" for record in records), list(properties))

    def step(start: str, iri: str, backwards: bool) -> Sequence[str]:
        if start in own and iri in properties and not backwards:
            return own[start].get(iri, ())
        return steps.take(start, iri, backwards)

    def ends(path: PropertyPath) -> dict[str, list[str]]:
        return steps.settle(lambda: {subject: list(path.follow(subject, step)) for subject in own})

    found = {}
    for record, (subject, said) in zip(records, own.items(), strict=True):
        title = [("title", said[iri][0]) for iri in titles[record.kind] if iri in said][:1]
        found[subject] = [("identifier", subject), ("type", str(ox.Literal(record.kind))), *title]
    for tag, path in paths:
        iri = path.iri
        is_direct = path.operator == "to"
        reached = (
            {subject: said[iri] for subject, said in own.items() if iri in said} if is_direct else ends(path)
        )
        for subject, values in reached.items():
            found[subject] += [(tag, value) for value in values]
    return list(found.values())


def _title(thing: str, properties: list[str], steps: Steps) -> str:
    for iri in properties:
        for title in steps.take(thing, iri, False):
            return title
    return thing


def _dc_element(tag: str, term: str) -> str:
    if term[0] != '"':  # Turtle writes a number bare.
        return f"<dc:{tag}>{xml_text(term[1:-1] if term[0] == '<' else term)}</dc:{tag}>"
    attribute = f' xml:lang="{language}"' if (language := terms.language_of(term)) else ""
    return f"<dc:{tag}{attribute}>{xml_text(terms.value_of(term))}</dc:{tag}>"


def _rdf(served: Served, records: Sequence[Record]) -> Iterator[str]:
    """Without the project's prefixes, so that a record stays the same when they change."""
    subjects = [f"<{record.iri}>" for record in records]
    for turtle in descriptions(served.snapshot.store, served.views.model.description, subjects):
        used = {prefix: iri for prefix, iri in PREFIXES.items() if iri in turtle}
        triples = [quad.triple for quad in parsed(turtle)]
        try:
            text = _rdf_xml(triples, used)
        except QueryError:
            text = _rdf_xml(list(_fit_for_xml(triples)), used)
        yield f"<rdf:RDF {schema_location(PREFIXES['rdf'], _RDF_SCHEMA)}{text.partition('<rdf:RDF')[2]}"


def _rdf_xml(triples: list[ox.Triple], prefixes: dict[str, str]) -> str:
    output = io.BytesIO()
    write_rdf(triples, output, ox.RdfFormat.RDF_XML, prefixes)
    return output.getvalue().decode()


def _fit_for_xml(triples: Iterable[ox.Triple]) -> Iterator[ox.Triple]:
    """RDF/XML cannot write a property whose IRI ends in no XML name; the rest of the record still goes out."""
    for triple in triples:
        value = triple.object
        if isinstance(value, ox.Literal) and (text := _NO_XML.sub("\ufffd", value.value)) != value.value:
            datatype = None if value.language else value.datatype
            value = ox.Literal(text, language=value.language, datatype=datatype)
        mended = ox.Triple(triple.subject, triple.predicate, value)
        with suppress(QueryError):
            _rdf_xml([mended], {})
            yield mended


class Format(NamedTuple):
    schema: str
    namespace: str
    write: Callable[[Served, Sequence[Record]], Iterator[str]]


FORMATS = {
    "oai_dc": Format(_OAI_DC_SCHEMA, _OAI_DC, _dublin_core),
    "rdf": Format(_RDF_SCHEMA, PREFIXES["rdf"], _rdf),
}
