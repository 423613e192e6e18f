"""The asides that name attachments. The build writes them as JSON, and the site reads them."""

from typing import Literal, NamedTuple

SOURCE, NOTATION = "source", "notation"


class SourceFile(NamedTuple):
    """The first of these that a tg:SourceFile has is the file itself. The others are what it includes."""

    path: str
    digest: str


class Notation(NamedTuple):
    """Music that can be engraved."""

    role: Literal["incipit", "score", "excerpt"]
    label: str
    """Which movement or measures it is, if the source says."""
    description: str
    """How it begins, for a reader who cannot see it."""
    digest: str
