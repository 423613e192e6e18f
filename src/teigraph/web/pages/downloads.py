"""A document as its source, if the project allows it, and as plain text."""

import json
import posixpath
import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple
from urllib.parse import quote, urlencode
from zipfile import ZIP_DEFLATED

import pyoxigraph as ox
from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from teigraph.exporting.zipping import zipped
from teigraph.rdf.asides import SOURCE, SourceFile
from teigraph.rdf.iris import valid_iri
from teigraph.web.pages import texts
from teigraph.web.pages.outlines import outline_of
from teigraph.web.pages.plain_text import plain_text
from teigraph.web.pages.witnesses import siglum
from teigraph.web.things import Thing, ordered
from teigraph.web.visit import Visit, Visiting

router = APIRouter()
_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


class Download(NamedTuple):
    form: str
    about: str
    link: str
    name: str


def file_stem(words: str) -> str:
    """Safe in a header and on every system. It has no dot, since some hosts run a.php.txt as a program."""
    kept = (one if unicodedata.category(one)[0] in "LNM" or one == "-" else " " for one in words)
    stem = unicodedata.normalize("NFC", "_".join("".join(kept).split()))[:50].strip("_-") or "download"
    return f"{stem}_" if _DEVICE.fullmatch(stem) else stem


def _link(visit: Visit, kind: str, name: str, thing: Thing) -> str:
    return visit.links.to(f"static/{kind}/{quote(name)}?{urlencode({'iri': thing.iri})}")


def _source_files(visit: Visit, file: Thing) -> list[SourceFile]:
    return [
        SourceFile(*one) for kept in visit.snapshot.asides(file.iri, SOURCE)[:1] for one in json.loads(kept)
    ]


def _source_name(files: list[SourceFile]) -> tuple[str, str]:
    stem, suffix = posixpath.splitext(posixpath.basename(files[0].path))
    known = suffix.lower() if suffix.lower() in (".tei", ".mei") else ".xml"
    return file_stem(stem), ".zip" if files[1:] else known


def _sources(visit: Visit, documents: list[Thing]) -> Iterator[Download]:
    for file in ordered({*documents, *(file for one in documents for file in one.things("tg:describedIn"))}):
        if files := _source_files(visit, file):
            stem, suffix = _source_name(files)
            more = len(files) - 1
            about = files[0].path + f", with {more:,} included {'file' if more == 1 else 'files'}" * bool(
                more
            )
            # A static host sends none of our headers, and a browser would run a file named .xml as a page.
            link = _link(visit, "source", stem + (".zip" if more else ".txt"), file)
            yield Download("Source as ZIP" if more else "Source as XML", about, link, stem + suffix)


def _texts(visit: Visit, works: list[Thing]) -> list[Thing]:
    outlines = (one for work in works for some in texts.outlines_of(visit.served, work) for one in some)
    return list(dict.fromkeys(visit.things[outline.expression] for outline in outlines))


def _text_name(expression: Thing) -> str:
    return f"{file_stem(expression.text)}.txt"


def _told_apart(expression: Thing) -> str:
    details = (expression.first(name) for name in ("tg:textStatus", "dcterms:language"))
    return ", ".join([siglum(expression), *(detail.text for detail in details if detail)])


def downloads_of(visit: Visit, thing: Thing) -> list[Download]:
    if thing.is_a("lrmoo:F1_Work"):
        documents, readable = [thing, *thing.things("lrmoo:R3_is_realised_in")], _texts(visit, [thing])
    elif thing.is_a("lrmoo:F2_Expression") or thing.is_a("tg:SourceFile"):
        documents = [thing]
        own = [thing, *(one for one in thing.holders("tg:describedIn") if one.is_a("lrmoo:F2_Expression"))]
        works = ordered({work for one in own for work in one.holders("lrmoo:R3_is_realised_in")})
        readable = [one for one in _texts(visit, works) if one in own]
    else:
        return []
    plain = (
        Download(
            "Plain text",
            _told_apart(one) if readable[1:] else "",
            _link(visit, "text", _text_name(one), one),
            _text_name(one),
        )
        for one in readable
    )
    return [*plain, *_sources(visit, documents)]


def _asked(visit: Visit) -> Thing:
    if not (iri := valid_iri(visit.request.field("iri"))):
        raise HTTPException(404)
    return visit.things[ox.NamedNode(visit.snapshot.survivor(iri))]


def _attachment(data: bytes, name: str, media_type: str) -> Response:
    plain = re.sub(r"[^\w.-]", "_", name, flags=re.ASCII)
    headers = {
        "content-disposition": f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name)}",
        "content-security-policy": "default-src 'none'; sandbox",
    }
    return Response(data, 200, headers, media_type)


@router.get("/static/source/{name}")
def source(visit: Visiting) -> Response:
    if not (files := _source_files(visit, _asked(visit))):
        raise HTTPException(404)
    name, read = "".join(_source_name(files)), visit.snapshot.attachment
    if not files[1:]:
        return _attachment(read(files[0].digest), name, "application/octet-stream")
    archive = zipped({path: read(digest) for path, digest in files}, ZIP_DEFLATED)
    return _attachment(archive, name, "application/zip")


@router.get("/static/text/{name}")
def text(visit: Visiting) -> Response:
    expression = _asked(visit)
    if not (outline := outline_of(expression)):
        raise HTTPException(404)
    return _attachment(plain_text(visit, outline).encode(), _text_name(expression), "text/plain")
