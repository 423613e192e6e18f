"""Waits until a file on which a trial depends is saved."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from teigraph.diagnostics.errors import TeigraphError
from teigraph.mapping.loading import bundled_names, reachable_files
from teigraph.settings.model import CONFIG_NAME
from teigraph.trying.trial import Request, settings_for
from teigraph.words.lexicon import bundled_files

Stamps = dict[Path, tuple[int, int] | None]


def inputs_of(request: Request) -> set[Path]:
    """The file, the settings, and the mappings, lexicons and shapes, even while one of them is broken."""
    files = {request.file, request.config or Path(CONFIG_NAME), *(request.shapes or ()), *bundled_files()}
    mappings = {request.mapping or "", *bundled_names()}
    with suppress(TeigraphError):
        settings = settings_for(request)
        mappings |= {*settings.mappings, *(corpus.mapping for corpus in settings.corpus)}
        files |= {
            *settings.shapes,
            *settings.authorities,
            *settings.lexicons,
            *filter(None, [settings.decisions]),
        }
    return files | reachable_files(filter(None, mappings))


def stamps_of(files: Iterable[Path]) -> Stamps:
    stamps: Stamps = dict.fromkeys(files)
    for file in stamps:
        with suppress(OSError):
            status = file.stat()
            stamps[file] = (status.st_mtime_ns, status.st_size)
    return stamps


def wait_for_change(stamps: Stamps) -> None:
    """The stamps are from before the trial, so that a save during it counts too."""
    from watchfiles import watch

    # Many editors save by replacing the file, which only a watch on its folder outlasts.
    folders = {folder for file in stamps if (folder := file.resolve().parent).is_dir()}
    for _ in watch(
        *folders, recursive=False, rust_timeout=500, yield_on_timeout=True, ignore_permission_denied=True
    ):
        if stamps_of(stamps) != stamps:
            return
