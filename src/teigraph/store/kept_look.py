"""A generation keeps the look of the project's site, so that serving it needs no other file."""

import hashlib
from dataclasses import replace
from pathlib import Path

from pydantic import TypeAdapter

from teigraph.look.model import Look

_FOLDER, _DESCRIPTION = "look", "look.json"


def _files(look: Look) -> dict[str, bytes]:
    if look == Look():
        return {}
    return {_DESCRIPTION: TypeAdapter(Look).dump_json(look, indent=1, exclude={"images"}), **look.images}


def look_digest(look: Look) -> str:
    return hashlib.sha256(b"\0".join(_files(look).values())).hexdigest()


def keep_look(generation: Path, look: Look) -> None:
    for name, data in _files(look).items():
        (generation / _FOLDER).mkdir(exist_ok=True)
        (generation / _FOLDER / name).write_bytes(data)


def kept_look(generation: Path) -> Look:
    """A generation has no such folder if the project set nothing, or if the first release built it."""
    files = {file.name: file.read_bytes() for file in generation.glob(f"{_FOLDER}/*") if file.is_file()}
    if _DESCRIPTION not in files:
        return Look()
    return replace(TypeAdapter(Look).validate_json(files.pop(_DESCRIPTION)), images=files)
