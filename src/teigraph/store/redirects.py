"""The redirects of one generation. They stand beside the graph, in a file that a store may lack."""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from urllib.parse import unquote

from teigraph.diagnostics.errors import TeigraphError

REDIRECTS_NAME = "redirects.json"
AND_BELOW = "/*"
"""Ends both IRIs of a redirect that covers an IRI and all below it."""


@dataclass
class Redirects:
    targets: dict[str, str] = field(default_factory=dict)
    """Each old IRI, and the one that it leads to."""
    filed: bool = False
    """Whether the project's CSV file had them all, so that a row which it now lacks was removed on purpose."""

    @classmethod
    def load(cls, folder: Path) -> "Redirects":
        try:
            saved = json.loads((folder / REDIRECTS_NAME).read_bytes())
            return cls(dict(saved["targets"]), saved["filed"])
        except FileNotFoundError:
            return cls()
        except (ValueError, KeyError, TypeError):
            raise TeigraphError(
                f"{folder / REDIRECTS_NAME} is damaged. Delete it, and run `teigraph build` again."
            ) from None

    def save(self, folder: Path) -> None:
        if self.targets:
            (folder / REDIRECTS_NAME).write_text(json.dumps(vars(self)), encoding="utf-8")


def onward(targets: Mapping[str, str], iri: str) -> Iterator[str]:
    """Each IRI to which the redirects lead in turn. None is used twice, so the way always ends."""
    used = set()
    while targets and (fitting := next(_fitting(targets, iri), None)):
        source, rest = fitting
        if source in used:
            return
        used.add(source)
        yield (iri := targets[source].removesuffix(AND_BELOW) + rest)


def _fitting(targets: Mapping[str, str], iri: str) -> Iterator[tuple[str, str]]:
    """The redirects that cover an IRI, the narrowest first, each with the end of the IRI that it keeps."""
    yield from ((form, "") for form in (iri, unquote(iri)) if form in targets)
    for end in reversed([found.start() for found in re.finditer("[/#]|$", iri)]):
        for start in (iri[:end], unquote(iri[:end])):
            if start + AND_BELOW in targets:
                yield start + AND_BELOW, iri[end:]


def rebased(iri: str, old_base: str, new_base: str) -> str:
    return new_base + iri[len(old_base) :] if iri.startswith(old_base) else iri
