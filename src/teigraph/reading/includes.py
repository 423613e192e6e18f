"""XInclude, kept inside the corpus and within limits."""

from collections.abc import Callable
from urllib.parse import unquote

from teigraph.reading.corpus import Corpus, beside
from teigraph.reading.decoding import decode
from teigraph.reading.parsing import XML_ID, Element
from teigraph.reading.problems import SourceError

MAX_DEPTH = 16
# Files that include each other many times over multiply without ever forming a loop.
MAX_REPEATS = 1000
_INCLUDE = "{http://www.w3.org/2001/XInclude}include"
_FALLBACK = "{http://www.w3.org/2001/XInclude}fallback"


class Includer:
    def __init__(self, corpus: Corpus, parse: Callable[[str], Element]) -> None:
        self._corpus = corpus
        self._parse = parse
        self._seen: set[str] = set()
        self._repeats = 0
        self.origins: dict[Element, str] = {}
        """The root of each included part, and its file."""
        self.whole_files: set[str] = set()

    def expand(self, root: Element, chain: tuple[str, ...]) -> None:
        """`chain` is the file of `root`, after the files that include it."""
        for include in list(root.iter(_INCLUDE)):
            if include is not root and root in include.iterancestors():
                self._replace(include, chain)

    def _replace(self, include: Element, chain: tuple[str, ...]) -> None:
        def refuse(code: str, message: str) -> SourceError:
            return SourceError(code, chain[-1], include.sourceline or 0, message)

        href, _, fragment = include.get("href", "").partition("#")
        path = beside(chain[-1], unquote(href)) if href else chain[-1]
        fallback = include.find(_FALLBACK)
        if path is None or not self._corpus.exists(path):
            if fallback is not None:
                return _splice(include, fallback.text or "", list(fallback))
            if path is None:
                raise refuse(
                    "outside-corpus", f"'{href}' lies outside the corpus. Copy it in, and point there."
                )
            raise refuse(
                "missing-include", f"The included file '{href}' is missing. Add it, or mend the href."
            )
        if include.get("parse") == "text":
            return _splice(include, decode(self._corpus.read(path), path)[0], [])
        if path in chain:
            raise refuse("include-loop", f"Includes form a loop: {' → '.join((*chain, path))}. Remove one.")
        self._repeats += path in self._seen
        self._seen.add(path)
        if len(chain) > MAX_DEPTH or self._repeats > MAX_REPEATS:
            limits = f"nest more than {MAX_DEPTH} deep or repeat files more than {MAX_REPEATS} times"
            raise refuse("too-many-includes", f"Includes {limits}. Flatten them.")
        part = self._parse(path)
        if pointer := include.get("xpointer") or fragment:
            name = pointer.removeprefix("element(").removeprefix("xpointer(id(").strip("()'\"")
            found = next((element for element in part.iter() if element.get(XML_ID) == name), None)
            if found is None:
                raise refuse("missing-include", f"'{href}' has no xml:id '{pointer}'. Point at an xml:id.")
            part = found
        else:
            self.whole_files.add(path)
        self.expand(part, (*chain, path))
        self.origins[part] = path
        part.tail = None
        return _splice(include, "", [part])


def _splice(include: Element, text: str, elements: list[Element]) -> None:
    parent, previous = include.getparent(), include.getprevious()
    assert parent is not None
    tail, include.tail = include.tail or "", None
    if elements:
        elements[-1].tail = (elements[-1].tail or "") + tail
    else:
        text += tail
    if previous is None:
        parent.text = (parent.text or "") + text
    else:
        previous.tail = (previous.tail or "") + text
    for element in elements:
        include.addprevious(element)
    parent.remove(include)
