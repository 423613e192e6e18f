"""The commands that read a store: query, export, match, explain, diff and push."""

import gzip
import sys
from contextlib import closing, nullcontext
from enum import StrEnum
from pathlib import Path
from typing import IO, Annotated

from typer import Argument, Exit, Option

from teigraph.cli import options as o
from teigraph.cli.console import counted, say
from teigraph.diagnostics.errors import TeigraphError, UsageError
from teigraph.diagnostics.findings import printable
from teigraph.system.textfiles import decode_text

ResultFormat = StrEnum("ResultFormat", "table csv spreadsheet tsv json xml ttl gexf graphml")
ExportFormat = StrEnum("ExportFormat", "nq trig nt ttl jsonld rdf geojson cmif")
DiffFormat = StrEnum("DiffFormat", "text json")


def query(
    query: Annotated[
        str | None, Argument(help="SPARQL, a .rq file, a library name, or - for standard input.")
    ] = None,
    store: o.Store = None,
    format: Annotated[ResultFormat, Option(help="The form of the result.")] = ResultFormat.table,
    param: Annotated[
        list[str] | None, Option(metavar="NAME=VALUE", help="A question's parameter. Repeatable.")
    ] = None,
    list_: Annotated[bool, Option("--list", help="List the library's questions.")] = False,
    queries: o.Queries = None,
    config: o.Config = None,
) -> None:
    """Ask the graph a question. The usual prefixes are predeclared."""
    from teigraph.api.graph import Graph
    from teigraph.cli.results import list_questions, network_printer, print_results
    from teigraph.settings.loading import load_settings

    if list_:
        return list_questions(load_settings(config, queries=queries or None).queries)
    if query is None:
        raise UsageError("Give a query, or see the library with --list.")
    for pair in param or ():
        if "=" not in pair:
            raise UsageError(f"--param {pair}: write it as NAME=VALUE.")
    text = decode_text(sys.stdin.buffer.read(), "standard input") if query == "-" else query
    with Graph(store, config=config, queries=queries or None) as graph:
        parameters = dict(pair.split("=", 1) for pair in param or ())
        printer = (
            network_printer(graph._question(text), format, graph._snapshot)
            if format in ("gexf", "graphml")
            else lambda results: print_results(results, format, graph._snapshot)
        )
        _, notice = graph._answer(text, parameters, printer)
    if notice:
        say(f"warning: {notice}")
    return None


def export(
    store: o.Store = None,
    format: Annotated[ExportFormat | None, Option(help="Default: by the output's name, or else nq.")] = None,
    corpus: Annotated[str | None, Option(metavar="NAME", help="Only this corpus.")] = None,
    output: Annotated[
        Path | None, Option(metavar="FILE", help="Default: standard output. .gz compresses.")
    ] = None,
    config: o.Config = None,
) -> None:
    """Write the graph as RDF, its places as GeoJSON, or its letters as CMIF."""
    from teigraph.api.graph import Graph
    from teigraph.exporting.export import export as write

    suffix = output.name.lower().removesuffix(".gz").rpartition(".")[2] if output else ""
    name = format or (suffix if suffix in ExportFormat.__members__ else "nq")
    with Graph(store, config=config) as graph:

        def write_to(file: IO[bytes]) -> None:
            for warning in write(graph._snapshot, file, name, corpus):
                say(printable(f"warning: {warning}"))

        if output is None or str(output) == "-":
            return write_to(sys.stdout.buffer)
        if not format and suffix != name and (output.is_file() or not output.exists()):
            formats = ", ".join(ExportFormat)
            say(
                f"warning: the name {output.name} tells no format, so it is written as N-Quads. "
                f"Choose with --format, or end the name in one of: {formats}."
            )
        # A failed export leaves an earlier file as it was. A device or pipe is written directly.
        partial = (
            output
            if output.exists() and not output.is_file()
            else output.with_name(f".{output.name}.partial")
        )
        try:
            is_zipped = output.suffix.lower() == ".gz"
            # Without a name and a time in its header, the same graph gives the same bytes.
            with (
                partial.open("wb") as raw,
                gzip.GzipFile("", "wb", 6, raw, mtime=0) if is_zipped else nullcontext(raw) as file,
            ):
                write_to(file)  # type: ignore[arg-type]
            if partial != output:
                partial.replace(output)
        finally:
            if partial != output:
                partial.unlink(missing_ok=True)
    return None


def match(
    scheme: Annotated[str, Option(metavar="ID", help="The scheme's ID, such as cmo_makamler.")],
    store: o.Store = None,
    config: o.Config = None,
) -> None:
    """Match names, one on each line of standard input, to concepts. Writes name, IRI, score and outcome as TSV."""
    from teigraph.api.graph import Graph

    with Graph(store, config=config) as graph:
        graph.match(scheme, [])  # Refuses an unknown scheme before waiting for input.
        lines = decode_text(sys.stdin.buffer.read(), "standard input").split("\n")
        names = [line.replace("\t", " ") for line in lines if line.strip()]
        for name, found in zip(names, graph.match(scheme, names), strict=True):
            print(name, found.concept, f"{found.score:.3f}", found.outcome, sep="\t")


def explain(
    iri: Annotated[str, Argument(metavar="IRI")], store: o.Store = None, config: o.Config = None
) -> None:
    """Show each statement about a resource, with the file, line and rule that made it."""
    from teigraph.api.graph import Graph

    with Graph(store, config=config) as graph:
        explanations = graph.explain(iri.strip("<>"))
        compact = graph._snapshot.compact
    if not explanations:
        raise TeigraphError(
            f"The graph says nothing about <{iri}>. Copy the IRI from a query's result or a page."
        )
    shown = None
    for predicate, value, file, line, rule in explanations:
        if shown != (shown := (predicate, value)):
            short = compact(value[1:-1]) if value[0] == "<" else value
            print(compact(predicate[1:-1]), printable(value if "://" in short else short))
        print(printable(f"    {file}:{line}  {rule}" if file else f"    {rule}"))


def diff(
    old: Annotated[Path, Argument(metavar="OLD_STORE", help="The earlier store.")],
    new: Annotated[Path, Argument(metavar="NEW_STORE", help="The later store.")],
    format: Annotated[DiffFormat, Option(help="The form of the result.")] = DiffFormat.text,
    exit_code: Annotated[bool, Option("--exit-code", help="Exit with status 1 if they differ.")] = False,
) -> None:
    """List the things that were added, removed, changed or moved, with the statements that differ."""
    from teigraph.cli.differences import print_json, print_text
    from teigraph.exporting.comparing import compare
    from teigraph.store.snapshot import Snapshot

    with closing(Snapshot(old)) as first, closing(Snapshot(new)) as second:
        differences = compare(first, second)
        if format == "json":
            print_json(differences)
        else:
            print_text(differences, lambda iri: first.compact(second.compact(iri)))
    raise Exit(int(exit_code and bool(differences)))


def push(
    url: Annotated[str, Argument(help="The other store's Graph Store Protocol address.")],
    store: o.Store = None,
    query_url: Annotated[str, Option(metavar="URL", help="Its query endpoint, unless URL tells.")] = "",
    update_url: Annotated[str, Option(metavar="URL", help="Its update endpoint, unless URL tells.")] = "",
    chunk_megabytes: Annotated[float, Option(min=0.001, help="The size of each upload.")] = 4,
    config: o.Config = None,
) -> None:
    """Upload each corpus graph to another triple store.

    Credentials come from TEIGRAPH_PUSH_USER and TEIGRAPH_PUSH_PASSWORD, or TEIGRAPH_PUSH_TOKEN.
    """
    from teigraph.api.graph import Graph

    with Graph(store, config=config) as graph:
        counts = graph.push(url, query_url=query_url, update_url=update_url, chunk_megabytes=chunk_megabytes)
    for name, triples in counts.items():
        say(f"<{name}>: {counted(triples, 'triple')}, counted there.")


COMMANDS = (query, export, match, explain, diff, push)
