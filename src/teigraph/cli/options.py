"""Options that several commands share. None means: as `teigraph.toml` or the default has it."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

Paths = Annotated[
    list[Path] | None,
    Argument(metavar="PATH", help="Folders or files, each a corpus. Default: those of teigraph.toml."),
]
Store = Annotated[Path | None, Option(metavar="DIR", help="The store's folder. Default: teigraph-store.")]
Config = Annotated[Path | None, Option(metavar="FILE", help="The settings file. Default: teigraph.toml.")]
Base = Annotated[
    str | None,
    Option(metavar="IRI", help="The site's public address. The IRIs that teigraph makes start with it."),
]
MappingName = Annotated[
    str | None, Option(metavar="NAME|FILE", help="Use this mapping instead of detecting one.")
]
Shapes = Annotated[list[Path] | None, Option(metavar="FILE", help="More SHACL shapes. Repeatable.")]
Engine = Annotated[str | None, Option(metavar="pyshifty|pyshacl", help="The SHACL engine.")]
Jobs = Annotated[int | None, Option(metavar="N", help="Worker processes. Default: one for each processor.")]
ReportFile = Annotated[Path | None, Option(metavar="FILE", help="Write all findings as JSON.")]
Exclude = Annotated[
    list[str] | None,
    Option(metavar="PATTERN", help="Leave out files, as a .gitignore in the corpus would. Repeatable."),
]
Annotations = Annotated[bool, Option("--annotations", help="Print the findings as GitHub annotations.")]
SarifFile = Annotated[Path | None, Option(metavar="FILE", help="Write the findings as SARIF 2.1.0.")]
KeepGoing = Annotated[
    bool, Option("--keep-going", help="Publish despite errors, and leave out the faulty records.")
]
Strict = Annotated[bool, Option("--strict", help="Treat warnings as errors.")]
Unread = Annotated[bool, Option("--unread", help="List the elements and attribute values that no rule read.")]
Decisions = Annotated[Path | None, Option(metavar="FILE", help="A CSV of accepted and rejected identities.")]
Suggestions = Annotated[Path | None, Option(metavar="FILE", help="Where to write suggested identities.")]
Queries = Annotated[
    list[Path] | None, Option(metavar="DIR", help="A folder of your own .rq files. Repeatable.")
]
