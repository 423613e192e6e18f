"""Writing a static site, serving it as a plain host would, and checking its links."""

import json
import posixpath
import threading
from contextlib import contextmanager
from functools import cache, partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from urllib.parse import unquote, urlsplit

from lxml import html

from support.sources import run


def write_site(store, folder, *options, status=0):
    done = run("site", "--store", store, "--output", folder, *options)
    assert done.returncode == status, done.stderr
    return done.stderr


def files_in(folder):
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}


def tree_of(file):
    return html.fromstring(file.read_text(encoding="utf-8"))


def file_at(page, link):
    """The file that a host gives for a relative link on a page, and the anchor."""
    address = urlsplit(link)
    path = posixpath.join(posixpath.dirname(page), unquote(address.path)) if address.path else page
    return posixpath.normpath(path + "index.html" * path.endswith("/")), unquote(address.fragment)


def broken_links(folder):
    """Links to no file or anchor, links that would leave a prefix, and whatever a page would load from elsewhere."""
    files, anchors, wanted, broken = files_in(folder), {}, {}, []
    for page in sorted(name for name in files if name.endswith(".html")):
        tree = tree_of(folder / page)
        anchors[page] = {"", *map(str, tree.xpath("//@id"))}
        for node, _, link, _ in tree.iterlinks():
            if urlsplit(link).scheme or link.startswith("/"):
                if link.startswith("/") or not (node.tag in ("a", "meta") or node.get("rel") == "canonical"):
                    broken.append((page, link))
                continue
            file, anchor = file_at(page, link)
            wanted.setdefault((file, "" if anchor.startswith("query=") else anchor), (page, link))
    return broken + [
        place
        for (file, anchor), place in wanted.items()
        if file not in files or anchor not in anchors.get(file, {""})
    ]


def places(folder):
    """Where the site's own table says that each IRI leads."""
    parts = (json.loads(file.read_bytes()) for file in folder.glob("static/lookup/*"))
    return {iri: place for part in parts for iri, place in part.items()}


def lost_places(folder):
    """Those of the table that are no file, or no anchor in it."""
    wanted = {file_at("index.html", place) for place in places(folder).values() if "://" not in place}
    assert wanted
    anchors = cache(lambda file: set(tree_of(folder / file).xpath("//@id")))
    return [
        (file, anchor)
        for file, anchor in sorted(wanted)
        if not (folder / file).is_file() or (anchor and anchor not in anchors(file))
    ]


class _Host(SimpleHTTPRequestHandler):
    def log_message(self, *_):
        pass

    def send_error(self, code, *arguments):
        """As GitHub Pages does, with the site's own page."""
        page = self.server.site / "404.html"
        self.send_response(code)
        self.send_header("Content-Type", "text/html")
        self.end_headers()
        self.wfile.write(page.read_bytes())


@contextmanager
def hosting(site, prefix):
    """Serves the folder above the prefix, as `python -m http.server` does. Gives the site's address."""
    top = site.parents[prefix.count("/") - 1]
    with ThreadingHTTPServer(("127.0.0.1", 0), partial(_Host, directory=top)) as server:
        server.site = site
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/{prefix}"
        finally:
            server.shutdown()


def shown_texts(page, selector, served=None):
    """The text of each element, without its spaces: in the browser's page, or in a page that the server gave."""
    script = """([selector, markup]) => {
        const tree = markup ? new DOMParser().parseFromString(markup, "text/html") : document;
        return [...tree.querySelectorAll(selector)].map((node) => node.textContent.replace(/\\s+/g, ""));
    }"""
    return page.evaluate(
        script, [selector, None if served is None else html.tostring(served, encoding="unicode")]
    )
