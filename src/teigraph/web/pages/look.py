"""What a project adds to the site: its images, its colours and its imprint."""

from pathlib import PurePosixPath

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from teigraph.look.model import FILES, IMPRINT
from teigraph.look.theme import style_sheet
from teigraph.web.pages.rendering import page
from teigraph.web.visit import Visiting

router = APIRouter()
_TYPES = {".svg": "image/svg+xml", ".png": "image/png", ".jpg": "image/jpeg", ".webp": "image/webp"}
# An SVG file has its styles inline.
IMAGE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:; sandbox"


@router.get(f"/{FILES}{{name}}")
def project_file(visit: Visiting, name: str) -> Response:
    look = visit.look
    if name == IMPRINT and look.imprint:
        return page(visit, "imprint.html")
    if name == "theme.css" and look.colours:
        sheet = visit.served.remember("theme", lambda: style_sheet(look.colours))
        return Response(sheet, media_type="text/css")
    if name in look.images and (media_type := _TYPES.get(PurePosixPath(name).suffix)):
        return Response(look.images[name], 200, {"content-security-policy": IMAGE_POLICY}, media_type)
    raise HTTPException(404)
