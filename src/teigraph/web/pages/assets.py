"""The style sheet and scripts, from our own files."""

from functools import cache
from pathlib import Path

from fastapi import APIRouter, HTTPException
from starlette.responses import Response

from teigraph.web.pages.search_tables import TABLES, table_file

router = APIRouter()
_FOLDER = Path(__file__).parent.parent / "static"
# Windows takes media types from its registry, where .js is often text/plain.
_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".json": "application/json",
    ".png": "image/png",
    ".svg": "image/svg+xml",
    ".wasm": "application/wasm",
}


@cache
def asset_files() -> dict[str, Path]:
    return {path.relative_to(_FOLDER).as_posix(): path for path in _FOLDER.rglob("*") if path.is_file()}


@router.get("/static/{path:path}")
def asset(path: str) -> Response:
    if path in TABLES:
        return Response(table_file(path), media_type=_TYPES[".json"])
    if path not in asset_files():
        raise HTTPException(404)
    file = asset_files()[path]
    media_type = _TYPES.get(file.suffix, "text/plain")
    return Response(file.read_bytes(), media_type=media_type, headers={"cache-control": "max-age=3600"})
