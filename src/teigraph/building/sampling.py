"""Which elements the rules left unread, in a sample of the files: watching every file would slow a build."""

import multiprocessing
import signal
from contextlib import closing, suppress
from itertools import accumulate
from multiprocessing.connection import Connection
from typing import Any

from teigraph.building.checkup.losses import unread_items
from teigraph.building.samples import sample_of
from teigraph.building.tasks import Tasks
from teigraph.diagnostics.checkup import Item
from teigraph.diagnostics.errors import TeigraphError
from teigraph.settings.model import Settings
from teigraph.store.generations import StoreFolder

_FILES, _BYTES = 6, 200_000


def unread_in_sample(settings: Settings) -> list[Item]:
    tasks = Tasks(settings.model_copy(update={"unread": True}))
    files = {
        f"{corpus.name}/{path}": tasks.lifted(corpus, path).unread
        for corpus in tasks.corpora.values()
        for path in sample_of(corpus, corpus.sources(), _FILES, _BYTES)
    }
    return list(unread_items(files, f", in a sample of {len(files)} file{'s' * (len(files) != 1)}"))


class Sampling:
    """Takes the sample in a process of its own while the build runs, or else when it is asked for."""

    def __init__(self, settings: Settings, is_certain: bool) -> None:
        """Unless it `is_certain` to be asked for, it is taken ahead only for a first build."""
        self._settings, self._answer = settings, None
        is_first = not StoreFolder(settings.store).current_name() if settings.store.is_dir() else True
        if (
            (is_first or is_certain)
            and settings.jobs != 1
            and not settings.unread
            and _is_worth_a_process(settings)
        ):
            context = multiprocessing.get_context("spawn")
            self._answer, sender = context.Pipe(duplex=False)
            with closing(sender):
                context.Process(target=_send, args=(settings, sender), daemon=True).start()

    def result(self) -> list[Item]:
        if self._answer:
            with suppress(EOFError):
                found: list[Item] = self._answer.recv()
                return found
        return unread_in_sample(self._settings)


def _is_worth_a_process(settings: Settings) -> bool:
    """Starting one takes a second, which is longer than the sample of a few small files does."""
    sizes = (file.stat().st_size for corpus in settings.corpus for file in corpus.path.rglob("*.xml"))
    with suppress(OSError):
        return any(total > _BYTES for total in accumulate(sizes))
    return False


def _send(settings: Settings, sender: "Connection[Any, Any]") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(TeigraphError, OSError):  # The build itself tells what is wrong.
        sender.send(unread_in_sample(settings))
