"""A generation keeps the project's mappings and shapes, so that an archive has those that made its graph."""

import hashlib
import os
from collections.abc import Iterable, Mapping
from pathlib import Path

from teigraph.system import resources
from teigraph.system.textfiles import read_bytes

_FOLDER = "rules"


def named_files(group: str, files: Iterable[Path]) -> dict[str, bytes]:
    """Each file under its path from the folder that holds them all, so that `extends` still finds it."""
    paths = sorted({Path(os.path.normpath(file.absolute())) for file in files})
    try:
        top = Path(os.path.commonpath([path.parent for path in paths]))
    except ValueError:  # There are none, or they lie on several drives.
        return {f"{group}/{number}/{path.name}": read_bytes(path) for number, path in enumerate(paths, 1)}
    return {f"{group}/{path.relative_to(top).as_posix()}": read_bytes(path) for path in paths}


def bundled_rules() -> dict[str, bytes]:
    """These are not kept. The manifest has their digest."""
    mappings = resources.mapping_data()
    return named_files("mappings", mappings) | named_files("shapes", resources.ONTOLOGY.glob("shapes/*.ttl"))


def bundled_digest() -> str:
    texts = (*bundled_rules().values(), read_bytes(resources.ONTOLOGY / "teigraph.ttl"))
    return hashlib.sha256(b"\0".join(texts)).hexdigest()


def keep_rules(generation: Path, files: Mapping[str, bytes]) -> None:
    for name, text in files.items():
        path = generation / _FOLDER / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text)


def kept_rules(generation: Path) -> dict[str, bytes]:
    folder = generation / _FOLDER
    files = (file for file in folder.rglob("*") if file.is_file())
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in files}
