"""OAI-PMH 2.0. A record is a described thing, and its identifier is its IRI."""

import base64
import json
import re
from collections.abc import Callable
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import quote, unquote

from fastapi import APIRouter
from starlette.responses import Response

from teigraph.diagnostics.errors import QueryError
from teigraph.harvesting.records import (
    Record,
    Selection,
    count_records,
    earliest_stamp,
    find_record,
    list_records,
    record_sets,
    stamp_at,
)
from teigraph.rdf.iris import valid_iri
from teigraph.web.protocols.oai_metadata import FORMATS, schema_location, xml_text
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
PAGE_SIZE = 100
_OAI = "http://www.openarchives.org/OAI/2.0/"
_NAME = r"[A-Za-z0-9\-_.!~*'()]+"
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9]{2}:[0-9]{2}:[0-9]{2}Z)?"
_FORMS = {"metadataPrefix": _NAME, "set": f"{_NAME}(:{_NAME})*", "from": _DATE, "until": _DATE}
Arguments = dict[str, str]


class _ProtocolError(Exception):
    def __init__(self, code: str, message: str) -> None:
        super().__init__(message)
        self.code = code


class _Call(NamedTuple):
    visit: Visit
    arguments: Arguments
    dates: dict[str, str]
    """The datestamp for each stamp of a build."""


class _Position(NamedTuple):
    """A token holds the whole request, so it works on any replica and after a rebuild."""

    arguments: Arguments
    after: str = ""
    cursor: int = 0
    size: int = 0


def _element(tag: str, text: str = "", **attributes: object) -> str:
    return f"<{tag}{''.join(map(_attribute, attributes.items()))}>{xml_text(text)}</{tag}>"


def _attribute(pair: tuple[str, object]) -> str:
    value = xml_text(str(pair[1])).replace('"', "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
    return f' {pair[0]}="{value}"'


def _elements(**texts: str) -> str:
    return "".join(_element(tag, text) for tag, text in texts.items())


@lru_cache(1024)
def _set_spec(*names: str) -> str:
    """A setSpec may hold no percent sign."""
    return ":".join(quote(name, safe="").replace("%", "!") for name in names)


def _identify(call: _Call) -> str:
    visit = call.visit
    with visit.snapshot.records() as db:
        earliest = call.dates.get(earliest_stamp(db) or "", visit.snapshot.manifest.built)
    return _elements(
        repositoryName=visit.snapshot.manifest.title,
        baseURL=f"{visit.links.address}oai",
        protocolVersion="2.0",
        adminEmail=visit.site.settings.server.admin_email,
        earliestDatestamp=earliest,
        deletedRecord="persistent",
        granularity="YYYY-MM-DDThh:mm:ssZ",
        compression="gzip",
    )


def _known_record(call: _Call) -> Record:
    with call.visit.snapshot.records() as db:
        if record := find_record(db, call.arguments["identifier"]):
            return record
    raise _ProtocolError("idDoesNotExist", "No record has this identifier.")


def _list_formats(call: _Call) -> str:
    if "identifier" in call.arguments:
        _known_record(call)
    entries = (
        _elements(metadataPrefix=prefix, schema=known.schema, metadataNamespace=known.namespace)
        for prefix, known in FORMATS.items()
    )
    return "".join(f"<metadataFormat>{entry}</metadataFormat>" for entry in entries)


def _list_sets(call: _Call) -> str:
    if "resumptionToken" in call.arguments:
        raise _ProtocolError("badResumptionToken", "All sets come in one answer.")
    with call.visit.snapshot.records() as db:
        pairs = record_sets(db)
    sets: dict[str, str] = {}
    for corpus, kind in pairs:
        title = known.title if (known := call.visit.snapshot.corpora.get(corpus)) else corpus
        sets |= {_set_spec(corpus): title, _set_spec(corpus, kind): f"{title}: {kind}"}
    if not sets:
        raise _ProtocolError("noSetHierarchy", "There are no records, and so no sets.")
    return "".join(f"<set>{_elements(setSpec=spec, setName=title)}</set>" for spec, title in sets.items())


def _header(call: _Call, record: Record) -> str:
    status = ' status="deleted"' if record.deleted else ""
    sets = "".join(
        f"<setSpec>{_set_spec(corpus)}</setSpec><setSpec>{_set_spec(corpus, record.kind)}</setSpec>"
        for corpus in record.corpora
    )
    return (
        f"<header{status}><identifier>{xml_text(record.iri)}</identifier>"
        f"<datestamp>{call.dates[record.stamp]}</datestamp>{sets}</header>"
    )


def _records(call: _Call, records: list[Record], prefix: str) -> str:
    parts = FORMATS[prefix].write(call.visit.served, [record for record in records if not record.deleted])
    written = []
    for record in records:
        metadata = "" if record.deleted else f"<metadata>{next(parts)}</metadata>"
        written.append(f"<record>{_header(call, record)}{metadata}</record>")
    return "".join(written)


def _get_record(call: _Call) -> str:
    return _records(call, [_known_record(call)], call.arguments["metadataPrefix"])


def _resumed(token: str) -> _Position:
    """A token of the first release has no numbers."""
    try:
        arguments, after, *numbers = json.loads(base64.urlsafe_b64decode(token + "=="))
        _check([*arguments.items()])
        are_counts = all(type(number) is int and 0 <= number < 1 << 48 for number in numbers)
        if isinstance(after, str) and after.encode() and "metadataPrefix" in arguments and are_counts:
            return _Position(arguments, after, *numbers)
    except (ValueError, TypeError, AttributeError, RecursionError, _ProtocolError):
        pass
    raise _ProtocolError("badResumptionToken", "This token was not given out here. Start the list again.")


def _selection(call: _Call, position: _Position) -> Selection:
    arguments = position.arguments
    corpus, _, kind = arguments.get("set", "").replace("!", "%").partition(":")
    # A day sorts before its own first second, and with the letter U after its last.
    since, until = arguments.get("from", ""), arguments.get("until", "9999") + "U"
    stamps = [stamp for stamp, date in call.dates.items() if since <= date <= until] or [""]
    return Selection(position.after, stamps[0], stamps[-1], unquote(corpus), unquote(kind))


def _list(call: _Call) -> str:
    token = call.arguments.get("resumptionToken")
    position = _resumed(token) if token else _Position(call.arguments)
    selection, cursor = _selection(call, position), position.cursor
    with call.visit.snapshot.records() as db:
        records = list_records(db, selection, PAGE_SIZE + 1)
        size = cursor + len(records)
        if has_more := len(records) > PAGE_SIZE:
            # A rebuild during the harvest may outdate the count. The protocol allows for that.
            size = position.size if position.size >= size else cursor + count_records(db, selection)
    if not (page := records[:PAGE_SIZE]):
        raise _ProtocolError("noRecordsMatch", "No record fits these dates and this set.")
    if call.arguments["verb"] == "ListRecords":
        listed = _records(call, page, position.arguments["metadataPrefix"])
    else:
        listed = "".join(_header(call, record) for record in page)
    if not has_more and not token:  # A list that comes whole has no token.
        return listed
    state = json.dumps(_Position(position.arguments, page[-1].iri, cursor + len(page), size))
    following = base64.urlsafe_b64encode(state.encode()).decode().rstrip("=") if has_more else ""
    return listed + _element("resumptionToken", following, completeListSize=size, cursor=cursor)


_LISTING = (_list, {"metadataPrefix"}, {"from", "until", "set", "resumptionToken"})
# For each verb: what answers it, the arguments that it needs, and those that it allows.
_VERBS: dict[str, tuple[Callable[[_Call], str], set[str], set[str]]] = {
    "Identify": (_identify, set(), set()),
    "ListMetadataFormats": (_list_formats, set(), {"identifier"}),
    "ListSets": (_list_sets, set(), {"resumptionToken"}),
    "GetRecord": (_get_record, {"identifier", "metadataPrefix"}, set()),
    "ListIdentifiers": _LISTING,
    "ListRecords": _LISTING,
}


def _check(fields: list[tuple[str, str]]) -> None:
    arguments = dict(fields)
    if [name for name, _ in fields].count("verb") != 1 or arguments["verb"] not in _VERBS:
        raise _ProtocolError("badVerb", f"Give one verb of: {', '.join(_VERBS)}.")
    (_, needed, allowed), given = _VERBS[arguments["verb"]], arguments.keys() - {"verb"}
    complete = len(given) == 1 if "resumptionToken" in given else needed <= given
    if len(arguments) != len(fields) or not complete or not given <= needed | allowed:
        rule = f"needs [{', '.join(sorted(needed))}] and allows [{', '.join(sorted(allowed))}], each once"
        raise _ProtocolError("badArgument", f"{arguments['verb']} {rule}. A resumptionToken stands alone.")
    for name, value in fields:
        if not re.fullmatch(_FORMS.get(name, "(?s).+"), value):
            raise _ProtocolError("badArgument", f"The argument {name} has the wrong form.")
    if "identifier" in given and not valid_iri(f"x:{arguments['identifier']}"):
        raise _ProtocolError("badArgument", "An identifier is an IRI.")
    dates = [arguments[name] for name in ("from", "until") if name in given]
    try:
        list(map(datetime.fromisoformat, dates))
    except ValueError as error:
        raise _ProtocolError("badArgument", f"There is no such date: {error}.") from None
    if len(set(map(len, dates))) > 1 or dates != sorted(dates):
        raise _ProtocolError("badArgument", "Give from and until in one form, the earlier as from.")
    if arguments.get("metadataPrefix", "oai_dc") not in FORMATS:
        raise _ProtocolError(
            "cannotDisseminateFormat", f"Choose a metadataPrefix from: {', '.join(FORMATS)}."
        )


def _document(visit: Visit, fields: list[tuple[str, str]] | QueryError) -> str:
    # Not the time of sending, by which a later generation may be served. Harvesters ask from this date next.
    now = stamp_at(visit.served.confirmed)
    arguments: Arguments = {}
    try:
        if isinstance(fields, QueryError):
            raise _ProtocolError("badArgument", str(fields))
        arguments = dict(fields)
        _check(fields)
        verb, call = arguments["verb"], _Call(visit, arguments, visit.served.datestamps.at(now))
        answer = f"<{verb}>{_VERBS[verb][0](call)}</{verb}>"
    except _ProtocolError as error:
        answer = _element("error", str(error), code=error.code)
        arguments = {} if error.code in ("badVerb", "badArgument") else arguments
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        f'<OAI-PMH xmlns="{_OAI}" {schema_location(_OAI, f"{_OAI}OAI-PMH.xsd")}>'
        f"{_element('responseDate', now)}{_element('request', f'{visit.links.address}oai', **arguments)}"
        f"{answer}</OAI-PMH>"
    )


@router.api_route("/oai", methods=["GET", "POST"])
async def oai(visit: Visiting) -> Response:
    fields: list[tuple[str, str]] | QueryError
    try:
        fields = await visit.request.form()
    except QueryError as error:
        if error.status != 400:
            raise
        fields = error
    return Response(await visit.in_turn(_document, visit, fields), media_type="text/xml")
