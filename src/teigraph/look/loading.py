"""Reads the table [site] and the files that it names."""

import math
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import Finding, printable
from teigraph.look.images import UnusableFile, read_image
from teigraph.look.model import Colours, Look, Text
from teigraph.look.theme import completed
from teigraph.settings.colours import READABLE, contrast, readable
from teigraph.settings.model import CONFIG_NAME, Settings, SiteSettings

if TYPE_CHECKING:
    from teigraph.look.markdown import MarkdownFile

_LOGO_MEGABYTES = 1


def _markdown_file(path: Path) -> "MarkdownFile":
    from teigraph.look.markdown import MarkdownFile  # Slow to import, and few projects have such texts.

    return MarkdownFile(path)


def load_look(settings: Settings) -> tuple[Look, list[Finding]]:
    """Raises UsageError if a file that a setting names cannot be used."""
    site = settings.site
    colours = Colours(site.accent_colour, site.background_colour, site.text_colour)
    findings, images = list(_low_contrasts(settings, colours)), dict[str, bytes]()

    def text(key: str, path: Path | None, under: str | None) -> Text | None:
        if not path:
            return None
        with _blaming(settings, key, path):
            file = _markdown_file(path)
        made = file.text(settings.base, site.imprint, under)
        images.update(file.images)
        findings.extend(file.findings)
        return made

    logo, is_square = "", False
    if site.logo:
        with _blaming(settings, "logo", site.logo):
            image = read_image(site.logo, _LOGO_MEGABYTES)
        logo, is_square = f"logo.{image.suffix}", image.is_square
        images[logo] = image.data
        findings += image.findings
    introduction = text("introduction", site.introduction, settings.title)
    imprint = text("imprint", site.imprint, None)
    look = Look(
        logo,
        is_square,
        colours,
        introduction,
        imprint,
        site.tiles,
        site.tiles_credit,
        images,
        tuple(site.image_hosts),
    )
    return look, list(dict.fromkeys(findings))


def look_files(site: SiteSettings) -> list[Path]:
    """All that `load_look` would read, whether it is there or not."""
    files = [file for file in (site.logo, site.introduction, site.imprint) if file]
    for text in filter(None, (site.introduction, site.imprint)):
        with suppress(UnusableFile):
            files += _markdown_file(text).image_files()
    return files


def _place(settings: Settings, key: str) -> tuple[str, int]:
    origin = settings.origin
    return (str(origin.path), origin.line_of_key(("site", key))) if origin.path else (CONFIG_NAME, 0)


@contextmanager
def _blaming(settings: Settings, key: str, path: Path) -> Iterator[None]:
    try:
        yield
    except UnusableFile as error:
        file, line = _place(settings, key)
        raise UsageError(printable(f"{file}:{line}: the {key} '{path}' {error}.")) from None


def _low_contrasts(settings: Settings, given: Colours) -> Iterator[Finding]:
    ground = completed(given).background
    for key, colour, what in (("accent_colour", given.accent, "Links"), ("text_colour", given.text, "Texts")):
        if colour and (ratio := contrast(colour, ground)) < READABLE:
            message = (
                f"{what} in {colour} are hard to read on the background {ground}. Their contrast is "
                f"{math.floor(ratio * 10) / 10}, and WCAG AA asks for {READABLE}. "
                f'The nearest colour of that hue with enough contrast is {key} = "{readable(colour, ground)}".'
            )
            yield Finding("warning", "low-contrast", *_place(settings, key), message)
