"""The process in which Verovio runs: `python -m teigraph.engraving.worker SECONDS MEGABYTES`."""

import faulthandler
import os
import pickle
import signal
import sys
from functools import cache, lru_cache

import verovio
from lxml import etree

from teigraph.look.svg import inert_svg
from teigraph.reading.music import MARKED

_MAX_BYTES = 8 << 20
_OPTIONS = {
    "pageWidth": 1800,
    "pageHeight": 2500,
    "scale": 42,
    "pageMarginTop": 20,
    "pageMarginBottom": 20,
    "adjustPageHeight": True,
    "header": "none",
    "footer": "none",
    "svgFormatRaw": True,
    "xmlIdChecksum": True,  # The same music gives the same bytes.
    "lyricWordSpace": 2,
    # Verovio spaces syllables for Times. A wider font in its place is scaled down to Times's x-height.
    "svgCss": f"g.{MARKED} {{fill: #b3261e; color: #b3261e;}} g.syl {{font-size-adjust: 0.448;}}",
}


_toolkit = cache(verovio.toolkit)  # It takes longer to load its fonts than to engrave a few measures.


@lru_cache(maxsize=1)
def _loaded(music: bytes) -> verovio.toolkit:
    """The next request is mostly for the next page."""
    toolkit = _toolkit()
    toolkit.resetOptions()
    toolkit.setOptions(_OPTIONS | {"inputFrom": "mei" if music.startswith(b"<") else "pae"})
    _loaded.cache_clear()  # Should this fail, the toolkit no longer holds what it did.
    if not toolkit.loadData(music.decode()):
        raise ValueError
    # Music of one line is only as wide as it needs to be.
    if toolkit.getPageCount() == 1 and toolkit.renderToSVG(1).count('class="system"') == 1:
        toolkit.setOptions({"adjustPageWidth": True, "breaks": "none"})
        toolkit.redoLayout()
    return toolkit


def _engraved(music: bytes, page: int) -> tuple[int, bytes]:
    """The number of pages, and this one if it is among them."""
    try:
        toolkit = _loaded(music)
        if page > (pages := toolkit.getPageCount()):
            return pages, b""
        drawing = etree.fromstring(toolkit.renderToSVG(page).encode())
        # Verovio hides the words of each annot there, even of a private one.
        etree.strip_elements(drawing, "{*}desc", "{*}title", with_tail=False)
        image = inert_svg(etree.tostring(drawing)).data
    except (ValueError, etree.XMLSyntaxError):
        return 0, b""
    return (pages, image) if len(image) <= _MAX_BYTES else (0, b"")


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform == "linux":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (int(sys.argv[2]) << 20,) * 2)
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # What Verovio prints must not get among the answers.
    while True:
        music, page = pickle.load(sys.stdin.buffer)
        # This timer needs no interpreter, so it ends a process that hangs in native code, even an orphan.
        faulthandler.dump_traceback_later(float(sys.argv[1]), exit=True)
        answer = _engraved(music, page)
        faulthandler.cancel_dump_traceback_later()
        pickle.dump(answer, answers)
        answers.flush()


if __name__ == "__main__":
    main()
