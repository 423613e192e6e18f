"""The look of a site, as a build prepares it and as pages use it."""

from dataclasses import dataclass, field

FILES = "static/project/"
"""Where the site shows a project's files. No IRI has ever had its own page below static/."""
IMPRINT = "imprint"
OWN = "teigraph:"
"""Starts each address in a text that leads into the site. A page fills in its own way there."""


@dataclass(frozen=True)
class Colours:
    """Each as #rrggbb, or empty for the default."""

    accent: str = ""
    background: str = ""
    text: str = ""

    def __bool__(self) -> bool:
        return bool(self.accent or self.background or self.text)


@dataclass(frozen=True)
class Text:
    html: str
    """Safe to show. Its headings start at h2."""
    title: str = ""


@dataclass(frozen=True)
class Look:
    """Whatever the project does not set is empty."""

    logo: str = ""
    """The name of one of the images."""
    logo_is_square: bool = False
    """Nearly so, which makes it fit as the icon of a browser's tab."""
    colours: Colours = Colours()
    introduction: Text | None = None
    imprint: Text | None = None
    tiles: str = ""
    """The address of a map's tiles, with {z}, {x} and {y}."""
    tiles_credit: str = ""
    """Plain text, which must be escaped."""
    images: dict[str, bytes] = field(default_factory=dict, repr=False)
    """The logo and the images of the texts, by file name."""
    image_hosts: tuple[str, ...] = ()
    """Those whose page images load unasked."""
