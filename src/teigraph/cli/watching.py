"""serve --watch: builds again whenever something that the build reads has changed.

It compares stamps each second. Unlike the system's change events, these also work on mounted and network folders.
"""

import threading
from collections.abc import Callable, Iterator
from pathlib import Path

from teigraph.cli.building import run_shown
from teigraph.cli.console import say
from teigraph.diagnostics.errors import TeigraphError, UsageError
from teigraph.look.loading import look_files
from teigraph.mapping.loading import mapping_files
from teigraph.reading.corpus import Corpus, digest
from teigraph.settings.model import Settings

_SECONDS = 1
_LONGEST_WAIT = 8


class Watcher:
    """Make it before the first build, so that an edit during that build is seen."""

    def __init__(self, settings: Settings, load: Callable[[], Settings]) -> None:
        self._settings, self._load = settings, load
        self._built = stamps(settings)

    def run(self, stop: threading.Event) -> None:
        wait, said = _SECONDS, ""
        while not stop.wait(wait):
            now = stamps(self._settings)
            if now == self._built:
                continue
            try:
                self._build(now)
                wait, said = _SECONDS, ""
            except (TeigraphError, OSError) as error:
                # The store is locked or full. The edit is not built yet, so it stays due.
                if said != (said := str(error)):
                    say(f"error: {error} The build will be tried again.")
                wait = min(2 * wait, _LONGEST_WAIT)

    def _build(self, now: object) -> None:
        try:
            # The server keeps the store that it opened.
            settings = self._load().model_copy(update={"store": self._settings.store})
            if settings != self._settings:
                self._settings, now = settings, stamps(settings)
            run_shown(settings, publishes=True)
        except UsageError as error:
            say(f"error: {error}")  # Only another edit can mend this.
        self._built = now


def stamps(settings: Settings) -> object:
    """Differs whenever a source, the settings, or a file that they name has changed."""
    # A build may write these itself. The redirects are compared by their content below.
    written = {file.resolve() for file in (settings.suggestions, settings.redirects) if file}
    sources = [Corpus(corpus.name, corpus.path).stamps(without=written) for corpus in settings.corpus]
    return sources, list(_named_files(settings))


def _named_files(settings: Settings) -> Iterator[str]:
    files = [*settings.shapes, *settings.authorities, *settings.views, *settings.ontologies]
    files += [
        *settings.lexicons,
        *settings.catalogs,
        *look_files(settings.site),
        *filter(None, [settings.decisions, settings.redirects, settings.origin.path]),
    ]
    for name in filter(None, (*settings.mappings, *(corpus.mapping for corpus in settings.corpus))):
        try:
            files += mapping_files(name)
        except UsageError as error:
            yield str(error)  # It changes when the faulty file, which may be a parent, is mended.
    yield from map(_content, files)


def _content(file: Path) -> str:
    try:
        return digest(file.read_bytes())
    except (OSError, ValueError):
        return ""
