"""Query results and the library, on standard output."""

import sys
from collections.abc import Callable, Sequence
from pathlib import Path

import pyoxigraph as ox
from rich import box
from rich.console import Console
from rich.table import Column, Table
from rich.text import Text

from teigraph.cli.console import counted, say
from teigraph.diagnostics.errors import UsageError
from teigraph.diagnostics.findings import printable
from teigraph.exporting.networks import NETWORK_FORMATS, NETWORK_REMEDY, network_columns, network_of
from teigraph.querying.evaluation import Query, Results, write_results
from teigraph.querying.library import Question, load_library
from teigraph.store.snapshot import Snapshot
from teigraph.system.spreadsheets import safe_csv

# For SELECT and ASK, and for CONSTRUCT and DESCRIBE.
_MEDIA_TYPES = {
    "table": ("", "text/turtle"),
    "csv": ("text/csv", ""),
    "spreadsheet": ("text/csv", ""),
    "tsv": ("text/tab-separated-values", ""),
    "json": ("application/sparql-results+json", "application/ld+json"),
    "xml": ("application/sparql-results+xml", "application/rdf+xml"),
    "ttl": ("", "text/turtle"),
}


def print_results(results: Results, format_name: str, snapshot: Snapshot) -> None:
    if format_name == "table" and isinstance(results, ox.QueryBoolean):
        print("true" if results else "false")
    elif format_name == "table" and isinstance(results, ox.QuerySolutions):
        _print_table(
            [variable.value for variable in results.variables],
            [[_cell(term, snapshot) for term in row] for row in results],
        )
    elif format_name == "spreadsheet" and isinstance(results, ox.QuerySolutions):
        rows = ([getattr(term, "value", str(term or "")) for term in row] for row in results)
        sys.stdout.buffer.write(safe_csv([[variable.value for variable in results.variables], *rows]))
    else:
        media_types = _MEDIA_TYPES[format_name]
        if not media_types[isinstance(results, ox.QueryTriples)]:
            fitting = [
                name for name, types in _MEDIA_TYPES.items() if types[isinstance(results, ox.QueryTriples)]
            ]
            raise UsageError(
                f"--format {format_name} does not suit this kind of query. Choose from: {', '.join(fitting)}."
            )
        write_results(
            results, Query("", "", *media_types, prefixes=tuple(snapshot.prefixes.items())), sys.stdout.buffer
        )
        if format_name in ("json", "xml"):
            sys.stdout.buffer.write(b"\n")
    sys.stdout.flush()


def network_printer(
    question: Question | None, format_name: str, snapshot: Snapshot
) -> Callable[[Results], None]:
    from teigraph.store.kept_views import views_of

    columns = network_columns(question.network_chart) if question else None
    if question is None or columns is None:
        raise UsageError(f"--format {format_name} does not suit this query. {NETWORK_REMEDY}")
    directed_from = views_of(snapshot).model.directed_from

    def print_network(results: Results) -> None:
        network = network_of(results, question.title, columns, directed_from)
        sys.stdout.buffer.write(NETWORK_FORMATS[format_name](network))
        sys.stdout.flush()

    return print_network


def _cell(term: object, snapshot: Snapshot) -> str:
    if isinstance(term, ox.NamedNode):
        return snapshot.compact(term.value)
    text = term.value if isinstance(term, ox.Literal) else str(term or "")
    return printable("".join(character if character >= " " else " " for character in text))


def _print_table(header: list[str], rows: list[list[str]]) -> None:
    if sys.stdout.isatty() and len(rows) <= 2000:
        # A terminal has no room for an IRI beside its label.
        shown = [n for n, name in enumerate(header) if f"{name}Label" not in header]
        table = Table(*(Column(header[n], overflow="fold") for n in shown), box=box.SIMPLE_HEAD)
        for row in rows:
            table.add_row(*(Text(row[n]) for n in shown))
        Console().print(table)
    else:
        widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
        for row in (header, *rows):
            print("  ".join(map(str.ljust, row, widths)).rstrip())
    sys.stdout.flush()
    say(counted(len(rows), "row"))


def list_questions(folders: Sequence[Path]) -> None:
    for question in load_library(folders).values():
        print(f"{question.name}: {question.title}")
        for parameter in question.parameters:
            print(f"    --param {parameter.name}=…  {parameter.help} Default: {parameter.default or 'any'}.")
