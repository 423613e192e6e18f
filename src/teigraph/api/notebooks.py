"""Results and graphs as the objects of pandas and rdflib."""

import logging
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import pyoxigraph as ox

from teigraph.diagnostics.errors import UsageError
from teigraph.rdf import terms

if TYPE_CHECKING:
    import pandas
    import rdflib

_XSD = terms.PREFIXES["xsd"]
_INTEGERS = re.compile(r"(unsigned)?(integer|int|long|short|byte)|(non)?(positive|negative)integer", re.I)
_ZONE = r"(Z|[+-]\d\d:\d\d)?"
_YEAR = re.compile(rf"(-?\d{{4,}}){_ZONE}")
_DAY = re.compile(rf"(-?\d{{4,9}}-\d\d-\d\d){_ZONE}")
_MOMENT = re.compile(rf"(-?\d{{4,5}}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{{1,6}})?)\d*{_ZONE}")
_BOOLEANS = {"true": True, "1": True, "false": False, "0": False}


def require_pandas() -> None:
    try:
        import pandas  # noqa: F401
    except ImportError:
        raise UsageError(
            "A DataFrame needs pandas, which is not installed. Run `pip install pandas`, or use Graph.query."
        ) from None


def data_frame(names: Sequence[str], rows: Sequence[Sequence[object]]) -> "pandas.DataFrame":
    import pandas

    return pandas.DataFrame(
        {name: _column([_native(row[n]) for row in rows]) for n, name in enumerate(names)}
    )


def _native(term: object) -> object:
    """A literal that does not fit its datatype stays text."""
    if not isinstance(term, ox.Literal):
        return term.value if isinstance(term, ox.NamedNode) else None if term is None else str(term)
    text, datatype = term.value, term.datatype.value.removeprefix(_XSD)
    with suppress(ValueError):
        if _INTEGERS.fullmatch(datatype):
            return int(text)
        if datatype in ("decimal", "double", "float"):
            return float(text)
        if datatype == "boolean":
            return _BOOLEANS.get(text, text)
        if datatype == "gYear" and (year := _YEAR.fullmatch(text)):
            return int(year[1])
        if datatype in ("date", "dateTime", "dateTimeStamp"):
            return _time(text)
    return text


def _time(text: str) -> object:
    """numpy, unlike datetime, has years before 1, and counts them as XSD does: 0 is 1 BCE."""
    import numpy

    if day := _DAY.fullmatch(text):
        return numpy.datetime64(day[1], "s")
    if not (moment := _MOMENT.fullmatch(text)):
        return text
    zone = moment[2] if moment[2] not in (None, "Z") else "+00:00"
    minutes = int(zone[:3]) * 60 + int(zone[0] + zone[4:])
    return numpy.datetime64(moment[1], "us") - numpy.timedelta64(minutes, "m")


def _column(values: list[Any]) -> "pandas.Series":
    import numpy
    import pandas

    kinds = {type(value) for value in values if value is not None}
    if kinds == {numpy.datetime64}:
        return pandas.Series(numpy.array([numpy.datetime64("NaT", "s") if v is None else v for v in values]))
    for fitting, dtype in (
        ({str}, "string"),
        ({bool}, "boolean"),
        ({int}, "Int64"),
        ({int, float}, "Float64"),
    ):
        if kinds <= fitting:
            if dtype == "Int64" and any(value and abs(value) >= 1 << 63 for value in values):
                break
            return pandas.Series(values, dtype=dtype)
    mixed = [pandas.Timestamp(v) if isinstance(v, numpy.datetime64) else v for v in values]
    return pandas.Series([pandas.NA if value is None else value for value in mixed], dtype=object)


def rdflib_graph(quads: Iterable[ox.Quad], prefixes: dict[str, str]) -> "rdflib.Graph":
    import rdflib

    graph = rdflib.Graph(bind_namespaces="core")
    for prefix, namespace in prefixes.items():
        graph.bind(prefix, namespace, replace=True)
    made: dict[object, rdflib.term.Identifier] = {}

    def converted(term: Any) -> rdflib.term.Identifier:
        if term not in made:
            if not isinstance(term, ox.Literal):
                made[term] = (rdflib.URIRef if isinstance(term, ox.NamedNode) else rdflib.BNode)(term.value)
            else:
                is_text = term.language or term.datatype.value == f"{_XSD}string"
                datatype = None if is_text else term.datatype.value
                made[term] = rdflib.Literal(term.value, term.language, datatype, normalize=False)
        return made[term]

    # rdflib logs a traceback for each date BCE, which is valid and which it keeps.
    def is_news(record: logging.LogRecord) -> bool:
        return "Failed to convert Literal" not in str(record.msg)

    logger = logging.getLogger("rdflib.term")
    logger.addFilter(is_news)
    try:
        graph.addN((converted(q.subject), converted(q.predicate), converted(q.object), graph) for q in quads)
    finally:
        logger.removeFilter(is_news)
    return graph
