"""Small invented sources, and what a build makes of them."""

import io
import subprocess
import sys

from teigraph import Graph, build_graph

NAMESPACE = 'xmlns="http://www.tei-c.org/ns/1.0"'
COMMAND = [sys.executable, "-m", "teigraph"]


def tei(body, title="Invented", titled="", header="", source="<p>Invented.</p>"):
    return (
        f"<TEI {NAMESPACE}>\n<teiHeader><fileDesc><titleStmt><title>{title}</title>{titled}</titleStmt>"
        f"<sourceDesc>{source}</sourceDesc></fileDesc>{header}</teiHeader>\n<text><body>\n{body}\n</body></text></TEI>\n"
    )


def persons(*entries):
    return tei("<listPerson>" + "\n".join(f"<person>{entry}</person>" for entry in entries) + "</listPerson>")


def poem(author, title="A poem"):
    return tei("<l>One line</l>", title, author)


def write(folder, files):
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def quads(store):
    output = io.BytesIO()
    with Graph(store) as graph:
        graph.export(output)
    return set(output.getvalue().decode().split("\n"))


def rows(store, query, **parameters):
    with Graph(store) as graph:
        return [
            tuple(term and term.value for term in row.values()) for row in graph.query(query, **parameters)
        ]


class Built:
    def __init__(self, folder, files, **options):
        """The first folder of each path is its corpus."""
        self.store = folder / "store"
        write(folder, files)
        corpora = sorted({name.partition("/")[0] for name in files if "/" in name})
        self.report = build_graph([folder / name for name in corpora], store=self.store, **options)

    def rows(self, query):
        assert self.report.published, self.report.findings
        return sorted(rows(self.store, query), key=str)

    def column(self, query):
        return [row[0] for row in self.rows(query)]

    def found(self, code):
        """At each place, however they are grouped."""
        return [finding for finding in self.report.at_each_place() if finding.code == code]


def run(*arguments, **options):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", timeout=600, **options
    )
    assert "Traceback" not in done.stderr
    return done
