"""A generation keeps the look of the project's site, so that serving it needs no other file."""

import hashlib
from pathlib import Path

from pydantic import TypeAdapter

from teigraph.look.model import Look

_FOLDER, _DESCRIPTION = "look", "look.json"


def _as_json(look: Look) -> bytes:
    return TypeAdapter(Look).dump_json(look, indent=1)


def look_digest(look: Look) -> str:
    return hashlib.sha256(_as_json(look)).hexdigest() if look != Look() else ""


def keep_look(generation: Path, look: Look) -> None:
    if look != Look():
        (generation / _FOLDER).mkdir()
        (generation / _FOLDER / _DESCRIPTION).write_bytes(_as_json(look))


def kept_look(generation: Path) -> Look:
    file = generation / _FOLDER / _DESCRIPTION
    return TypeAdapter(Look).validate_json(file.read_bytes()) if file.is_file() else Look()
