"""The files that the site serves as they are."""

import runpy

import pytest
from support.needs import ROOT


@pytest.mark.parametrize(
    ("path", "media_type"),
    [
        ("oxigraph/web_bg.wasm", "application/wasm"),
        ("oxigraph/web.js", "text/javascript"),
        ("world-atlas/countries-50m.json", "application/json"),
    ],
)
def test_media_types(site, path, media_type):
    assert site.head(f"static/{path}").headers["content-type"].partition(";")[0] == media_type


def test_each_library_is_there_in_its_pinned_version_with_its_licence():
    script = runpy.run_path(str(ROOT / "scripts" / "refresh_browser_libraries.py"))
    for library in script["LIBRARIES"]:
        folder = script["STATIC"] / library.folder
        wanted = {name.rpartition("/")[2] for name in library.files} | {"LICENSE", "README"}
        assert {file.name for file in folder.iterdir()} == wanted
        assert library.package in (folder / "README").read_text(encoding="utf-8")
