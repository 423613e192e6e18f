"""States the names, notes and lemmas of a passage as W3C Web Annotations."""

from teigraph.mapping.output import Output
from teigraph.rdf import terms
from teigraph.rdf.iris import short_hash
from teigraph.reading.markup import Element
from teigraph.reading.spans import Span

_MOTIVES = {"name": "oa:identifying", "note": "oa:commenting", "lemma": "oa:linking"}
_CONTEXT = 32
_COUNT = terms.expand("xsd:nonNegativeInteger")
_SITE = "the setting annotations"


def annotate(output: Output, base: str, passage: str, element: Element, text: str, spans: list[Span]) -> None:
    """`text` is the passage's tg:text. `base` is where the IRIs of annotations start."""

    def state(subject: str, *pairs: tuple[str, str]) -> str:
        for name, value in pairs:
            output.add(f"<{subject}>", terms.term(name), [(value, element)], 0, _SITE)
        return f"<{subject}>"

    def of_class(name: str) -> tuple[str, str]:
        return "rdf:type", terms.term(name)

    for kind, start, end, _, body, _ in (span for span in spans if span.kind in _MOTIVES):
        place = f"{base}{short_hash(passage)}-{start}-{end}"
        quotation = state(
            f"{place}-quotation",
            of_class("oa:TextQuoteSelector"),
            ("oa:exact", terms.literal(text[start:end])),
            *[("oa:prefix", terms.literal(text[max(0, start - _CONTEXT) : start]))] * bool(start),
            *[("oa:suffix", terms.literal(text[end : end + _CONTEXT]))] * (end < len(text)),
        )
        position = state(
            f"{place}-position",
            of_class("oa:TextPositionSelector"),
            ("oa:start", terms.literal(str(start), datatype=_COUNT)),
            ("oa:end", terms.literal(str(end), datatype=_COUNT)),
        )
        target = state(
            f"{place}-target",
            of_class("oa:SpecificResource"),
            ("oa:hasSource", passage),
            ("oa:hasSelector", quotation),
            ("oa:hasSelector", position),
        )
        state(
            f"{place}-{kind}",
            of_class("oa:Annotation"),
            ("oa:motivatedBy", terms.term(_MOTIVES[kind])),
            ("oa:hasBody", f"<{body}>"),
            ("oa:hasTarget", target),
        )
