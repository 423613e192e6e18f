"""Copies the site's third-party files, unchanged, from their npm packages into src/teigraph/web/static/.

To update one, change its version below, run `python scripts/refresh_browser_libraries.py`, and then the
browser tests. It needs `npm` on PATH.
"""

import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path, PurePosixPath
from typing import NamedTuple

STATIC = Path(__file__).resolve().parents[1] / "src" / "teigraph" / "web" / "static"


class Library(NamedTuple):
    folder: str
    package: str
    """With its exact version."""
    files: tuple[str, ...]
    licence: tuple[str, str] | None = None
    """Another package and its licence file, if this one has none."""
    note: str = ""


def _d3(name: str, version: str) -> Library:
    return Library(name, f"{name}@{version}", (f"dist/{name}.min.js", "LICENSE"))


LIBRARIES = (
    _d3("d3-dispatch", "3.0.2"),
    _d3("d3-force", "3.0.1"),
    _d3("d3-quadtree", "3.0.2"),
    _d3("d3-timer", "3.0.2"),
    Library("leaflet", "leaflet@1.9.4", ("dist/leaflet.js", "dist/leaflet.css", "LICENSE")),
    Library(
        "openseadragon",
        "openseadragon@6.1.1",
        ("build/openseadragon/openseadragon.min.js",),
        licence=("openseadragon@6.1.1", "LICENSE.txt"),
    ),
    Library(
        "oxigraph",
        "oxigraph@0.5.11",
        ("web.js", "web_bg.wasm"),
        note="Oxigraph is offered under the MIT licence or the Apache License 2.0. Its package has no licence file,\n"
        "so LICENSE is the standard text of the Apache License 2.0, under which it is passed on here.",
    ),
    Library("topojson-client", "topojson-client@3.1.0", ("dist/topojson-client.min.js", "LICENSE")),
    Library(
        "world-atlas",
        "world-atlas@2.0.2",
        ("countries-50m.json", "countries-10m.json", "LICENSE"),
        note="The outlines are those of Natural Earth 4.1.0.",
    ),
    Library(
        "yasgui",
        "@zazuko/yasgui@4.6.1",
        ("build/yasgui.min.css", "build/yasgui.min.js", "build/yasgui.min.js.LICENSE.txt"),
        licence=("@zazuko/yasgui@4.2.34", "LICENSE.txt"),
        note="They include the notices of the libraries that YASGUI bundles. LICENSE is the same project's,\n"
        "from 4.2.34, since later packages leave the file out.",
    ),
)


def _packed(package: str, names: tuple[str, ...]) -> dict[str, bytes]:
    npm = shutil.which("npm") or sys.exit("error: npm is not on PATH. Install Node.js.")
    with tempfile.TemporaryDirectory() as folder:
        command = [npm, "pack", "--loglevel=error", "--ignore-scripts", package]
        if subprocess.run(command, cwd=folder, stdout=subprocess.DEVNULL).returncode:
            sys.exit(f"error: npm could not fetch {package}. Its files are left as they were.")
        with tarfile.open(next(Path(folder).glob("*.tgz"))) as archive:
            members = {
                member.name.partition("/")[2]: content.read()
                for member in archive
                if member.name.partition("/")[2] in names and (content := archive.extractfile(member))
            }
    for name in set(names) - members.keys():
        sys.exit(f"error: {package} has no file {name}. Correct the list in this script.")
    return members


def refresh(library: Library) -> None:
    folder = STATIC / library.folder
    files = {PurePosixPath(name).name: data for name, data in _packed(library.package, library.files).items()}
    if library.licence:
        package, name = library.licence
        files["LICENSE"] = _packed(package, (name,))[name]
    elif "LICENSE" not in files:
        files["LICENSE"] = (folder / "LICENSE").read_bytes()
    readme = (
        f"These files are unchanged from the npm package {library.package}.\n{library.note}".rstrip()
        + f"\nscripts/{Path(__file__).name} writes this folder.\n"
    )
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    for name, data in (files | {"README": readme.encode()}).items():
        (folder / name).write_bytes(data)


if __name__ == "__main__":
    for library in LIBRARIES:
        refresh(library)
        print(library.package)
