"""The look of a site, as a build prepares it and as pages use it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Look:
    """Whatever the project does not set is empty."""

    tiles: str = ""
    """The address of a map's tiles, with {z}, {x} and {y}."""
    tiles_credit: str = ""
    """Plain text, which must be escaped."""
