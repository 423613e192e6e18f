"""The files that do not depend on the graph: styles, scripts, and what hosts look for."""

from urllib.parse import urlsplit

from teigraph.web.pages.assets import asset_files
from teigraph.web.pages.rendering import rendered
from teigraph.web.pages.search_tables import TABLES, table_file
from teigraph.web.static_site.file_visit import FileVisit
from teigraph.web.static_site.folder import Output


def write_fixed_files(visit: FileVisit, output: Output) -> None:
    for name, file in asset_files().items():
        output.copy(f"static/{name}", file)
    for name in TABLES:
        output.write(f"static/{name}", table_file(name))
    # Without it, GitHub Pages would leave out each folder whose name starts with an underscore.
    output.write(".nojekyll", b"")
    manifest = visit.snapshot.manifest
    place = {"base": manifest.base, "prefix": urlsplit(visit.links.address).path}
    output.write(
        "404.html",
        rendered("static/missing.html", site=manifest, address=visit.links.address, place=place).encode(),
    )
