"""The query library: .rq files with a title, a description and parameters. docs/queries.md has their form."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import pyoxigraph as ox

from teigraph.diagnostics.errors import QueryError, UsageError, nearest_name
from teigraph.querying.chart_lines import ChartLine, read_chart_line
from teigraph.querying.guard import query_form, words
from teigraph.rdf.iris import valid_iri
from teigraph.store.describing import node
from teigraph.store.snapshot import Snapshot
from teigraph.store.triples import DEFAULT_GRAPH
from teigraph.system import resources
from teigraph.system.textfiles import read_text_file
from teigraph.views.paths import SELF, PropertyPath, parse_path
from teigraph.words.folding import fold, folded_words

if TYPE_CHECKING:
    from teigraph.views.declared import Views

_FIELD = re.compile(
    r"^#+\+? *(title|topic|description|chart|param|needs) *:(.*(?:\n#  +\S.*)*)", re.MULTILINE | re.IGNORECASE
)
# Text that was pasted from a web page or a word processor has spaces of other kinds, and some without width.
_ODD_SPACE = re.compile(r"[^\S\n]")
_WITHOUT_WIDTH = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_OPENING_COMMENTS = re.compile(r"(?: *(?:#.*)?\n)*")
_PARAMETER = re.compile(r"[?$]?(\w+) *\((\S+)\) *(.*)")
_LITERAL_KINDS = {"text": "", "integer": "xsd:integer", "decimal": "xsd:decimal", "date": "xsd:date"}
_PATTERNS = {
    "integer": r"-?[0-9]+",
    "decimal": r"-?[0-9]+(\.[0-9]+)?",
    "date": r"-?[0-9]{4}-(0[1-9]|1[0-2])-(0[1-9]|[12][0-9]|3[01])",
}
_SEVERAL_CORPORA = "several corpora"
_EXAMPLES = {"integer": "1", "decimal": "0.5", "date": "1800 or 1800-12-31"}


class Parameter(NamedTuple):
    name: str
    kind: str
    """A kind of literal, a kind of thing, or a property whose values are the choices."""
    help: str
    default: str
    """As the file has it; '' for UNDEF, which leaves the variable free."""
    place: str = ""
    """The file and line that declare it."""

    @property
    def is_literal(self) -> bool:
        return self.kind in _LITERAL_KINDS


class LiteralForm(NamedTuple):
    datatype: str
    """As a prefixed name; '' for plain text."""
    pattern: str
    example: str


def literal_form(parameter: Parameter) -> LiteralForm:
    kind = parameter.kind
    example = parameter.default or _EXAMPLES.get(kind, "")
    return LiteralForm(_LITERAL_KINDS[kind], _PATTERNS.get(kind, r"[\s\S]*"), example)


class Cut(NamedTuple):
    """The LIMIT with which a question ends."""

    rows: int
    probe: str
    """A query that has a row if the LIMIT leaves any out."""

    @property
    def notice(self) -> str:
        return (
            f"The answer is cut off after row {self.rows:,}, and there are more. "
            "Narrow the question with a parameter, or raise its LIMIT."
        )


def cut_of(text: str) -> Cut | None:
    tail = list(words(text))[-4:] if query_form(text) == "select" else []
    numbers: dict[str, int] = {}
    start = len(text)
    while len(tail) >= 2 and tail[-2][0].lower() in ("limit", "offset") and tail[-1][0].isdecimal():
        number, keyword = tail.pop(), tail.pop()
        numbers[keyword[0].lower()], start = int(number[0]), keyword.start()
    if "limit" not in numbers:
        return None
    return Cut(numbers["limit"], f"{text[:start]}LIMIT 1 OFFSET {sum(numbers.values())}")


def _views(snapshot: Snapshot) -> "Views":
    # Imported late, so that a plain query does not wait for the views' model to load.
    from teigraph.store.kept_views import views_of

    return views_of(snapshot)


def _values_clause(name: str) -> re.Pattern[str]:
    return re.compile(
        rf"""^[^#\n]*?(VALUES\s+[?$]{name}\s*\{{((?:"[^"]*"|[^}}"])*)\}})""", re.MULTILINE | re.IGNORECASE
    )


@dataclass(frozen=True)
class Question:
    name: str
    title: str
    description: str
    chart: str
    """The last of its chart lines."""
    parameters: tuple[Parameter, ...]
    text: str
    needs: tuple[str, ...] = ()
    """Classes and property paths that a graph must have for the question to fit it."""
    charts: tuple[ChartLine, ...] = field(default=(), compare=False)
    topic: str = ""

    @property
    def network_chart(self) -> str:
        """The chart line that its GEXF and GraphML follow."""
        networks = (chart.text for chart in self.charts if chart.kind == "network")
        heatmaps = (chart.text for chart in reversed(self.charts) if chart.kind == "heatmap")
        return next(networks, "") or next(heatmaps, "")

    def fits(self, snapshot: Snapshot) -> bool:
        return all(_has(snapshot, need) for need in self.needs)

    def check_kinds(self, snapshot: Snapshot) -> None:
        """The kinds of thing and the prefixes are those of a store, so a file alone cannot be checked."""
        for parameter in self.parameters:
            if parameter.is_literal:
                continue
            kind, views = parameter.kind, _views(snapshot)
            if kind not in views.kinds and not (
                ":" in kind and valid_iri(iri := views.expand(kind)) == iri != kind
            ):
                advice = nearest_name(kind, (*_LITERAL_KINDS, *views.kinds))
                if ":" in kind:
                    advice = "Write a property with a prefix that a mapping or the views declare."
                raise UsageError(f"{parameter.place}: unknown kind '{kind}'. {advice}")

    def bound(self, snapshot: Snapshot, arguments: Mapping[str, str]) -> str:
        """The query with each argument as an RDF term in its parameter's VALUES clause."""
        self.check_kinds(snapshot)
        names = [parameter.name for parameter in self.parameters]
        for name in arguments.keys() - names:
            raise UsageError(f"'{self.name}' has no parameter '{name}'. {nearest_name(name, names)}")
        clauses = {}
        for parameter in self.parameters:
            argument = arguments.get(parameter.name, "").strip()
            if argument or not parameter.default:
                values = " ".join(map(str, _terms(snapshot, parameter, argument))) if argument else ""
                clauses[parameter.name] = f"VALUES ?{parameter.name} {{ {values} }}" if values else ""
        return "".join(clauses.get(name, text) for name, text in self.pieces())

    def pieces(self) -> list[tuple[str, str]]:
        """Its text in parts. A parameter's VALUES clause comes with that name, and the rest with ''."""
        spans = {
            (*match.span(1), parameter.name)
            for parameter in self.parameters
            for match in _values_clause(parameter.name).finditer(self.text)
        }
        pieces, done = [], 0
        for start, end, name in sorted(spans):
            pieces += [("", self.text[done:start]), (name, self.text[start:end])]
            done = end
        return [*pieces, ("", self.text[done:])]


def _has(snapshot: Snapshot, need: str) -> bool:
    if need == _SEVERAL_CORPORA:
        return len(snapshot.corpora) > 1
    try:
        path = parse_path(need, snapshot.expand, lambda _: SELF)
        if path.operator == "to" and any(snapshot.subjects("rdf:type", ox.NamedNode(path.iri))):
            return True
        possible = path.pruned(snapshot.uses)
    except ValueError:
        return False
    store = snapshot.store
    # For a path with alternatives, Oxigraph would start from every node of the graph.
    patterns = (" ".join(_triples(steps)) for steps in _plain_ways(possible)) if possible else ()
    return any(store.oxigraph.query(f"ASK {{ {one} }}", default_graph=store.merged) for one in patterns)


def _plain_ways(path: PropertyPath) -> list[tuple[PropertyPath, ...]]:
    if path.operator == "/":
        return [first + second for first, second in product(*map(_plain_ways, path.parts))]
    return [way for part in path.parts for way in _plain_ways(part)] if path.operator == "|" else [(path,)]


def _triples(steps: Sequence[PropertyPath]) -> Iterator[str]:
    return (f"?n{n} {step.as_sparql('<{}>'.format)} ?n{n + 1} ." for n, step in enumerate(steps))


def _needs(value: str, place: str) -> tuple[str, ...]:
    needs = tuple(need.strip() for need in value.split(","))
    for need in needs:
        if need != _SEVERAL_CORPORA and not re.fullmatch(r"[(^]*[\w-]*:[\w:/|^()-]{1,300}", need):
            raise UsageError(
                f"{place}: '{need}' is no class or property. Write `# needs: tg:makam, tg:Letter`."
            )
    return needs


def _plainly_spaced(text: str) -> str:
    """The same lines with ordinary spaces, and with the opening comments at the margin."""
    text = _ODD_SPACE.sub(" ", _WITHOUT_WIDTH.sub("", text))
    return _OPENING_COMMENTS.sub(lambda lines: re.sub("(?m)^ +", "", lines[0]), text, count=1)


def read_question(path: Path) -> Question:
    text = read_text_file(path)
    fields: dict[str, str] = {}
    parameters, charts = [], []
    needs: tuple[str, ...] = ()
    for comment in _FIELD.finditer(_plainly_spaced(text)):
        key, value = comment[1].lower(), " ".join(comment[2].replace("\n#", " ").split())
        fields[key] = value
        line = comment.string.count("\n", 0, comment.start()) + 1
        place = f"{path}:{line}"
        if key == "chart" and value:
            charts.append(read_chart_line(value, line, text))
        # A released file may have a comment in words that begins so.
        if key == "needs" and ":" in value:
            needs += _needs(value, place)
        if key != "param":
            continue
        declared = _PARAMETER.fullmatch(value)
        if not declared:
            raise UsageError(f"{place}: write a parameter as `# param: name (kind) What it is.`")
        name, kind, explanation = declared.groups()
        clause = _values_clause(name).search(text)
        if not clause:
            raise UsageError(
                f"{place}: the query has no `VALUES ?{name} {{ … }}` with its default. Add one; UNDEF means any."
            )
        default = re.sub(r'^UNDEF$|^[<"]|>$|"(\^\^\S+)?$', "", clause[2].strip())
        parameters.append(Parameter(name, kind, explanation, default, place))
    title = fields.get("title", path.stem)
    return Question(
        path.stem,
        title,
        fields.get("description", ""),
        fields.get("chart", ""),
        tuple(parameters),
        text,
        needs,
        tuple(charts),
        fields.get("topic", ""),
    )


def question_files(folder: Path) -> list[Path]:
    return sorted(folder.glob("[!.]*.[rR][qQ]"))


def load_library(folders: Sequence[Path] = ()) -> dict[str, Question]:
    """A user's file replaces a bundled one of the same name."""
    for folder in folders:
        if not folder.is_dir():
            raise UsageError(f"{folder} is no folder. Name the folder that holds your .rq files.")
    files = [file for folder in (resources.QUERIES, *folders) for file in question_files(folder)]
    return {file.stem: read_question(file) for file in files}


def choices(snapshot: Snapshot, kind: str) -> dict[str, tuple[str, list[str]]]:
    """The things that a parameter may be: each IRI with its label and its other names."""
    views, among = _views(snapshot), "IN (SELECT value FROM json_each(?))"
    # A version that belongs to nothing stands in for its owner, as an expression with no known work does.
    if versions := [name for name, version in views.versions.items() if version.kind == kind]:
        condition, value = f"kind {among} AND owner = id", json.dumps([kind, *versions])
    elif kind in views.kinds:
        condition, value = "kind = ?", kind
    else:
        condition, value = f"iri {among}", json.dumps(_values_of(snapshot, views.expand(kind)))
    with snapshot.index() as db:
        query = f"SELECT iri, label, texts FROM node WHERE {condition} ORDER BY sort, iri"
        rows = db.execute(query, (value,)).fetchall()
    return {iri: (label, [text for text, _ in json.loads(texts)]) for iri, label, texts in rows}


def _values_of(snapshot: Snapshot, predicate: str) -> list[str]:
    quads = snapshot.store.quads_for_pattern(None, ox.NamedNode(predicate), None, DEFAULT_GRAPH)
    found = {quad.object.value for quad in quads if isinstance(quad.object, ox.NamedNode)}
    # A facet that starts with the property knows the other ways to values of the same sort.
    for name, facet in _views(snapshot).facets.items():
        first, *others = facet.path.alternatives
        if others and (first.operator, first.iri) == ("to", predicate):
            with snapshot.index() as db:
                rows = db.execute("SELECT DISTINCT value FROM facet WHERE name IN (?, ?)", (name, f"+{name}"))
                found.update(value for (value,) in rows)
    return list(found)


def _terms(snapshot: Snapshot, parameter: Parameter, argument: str) -> Sequence[ox.NamedNode | ox.Literal]:
    if parameter.is_literal:
        if parameter.kind == "date" and re.fullmatch("-?[0-9]{1,4}", argument):
            # A default on the last day of a year marks the end of a period.
            day = "12-31" if parameter.default.endswith("-12-31") else "01-01"
            argument = f"{argument.zfill(4 + argument.startswith('-'))}-{day}"
        datatype, pattern, example = literal_form(parameter)
        if not re.fullmatch(pattern, argument):
            raise QueryError(
                f"{parameter.name}: '{argument}' is no {parameter.kind}. Write it like {example}."
            )
        return [ox.Literal(argument, datatype=node(datatype or "xsd:string"))]
    if re.match(r"<?(https?|urn):", argument):
        try:
            return [ox.NamedNode(snapshot.survivor(argument.strip("<>")))]
        except ValueError as error:
            raise QueryError(
                f"{parameter.name}: '{argument}' is no IRI ({error}). Give an IRI or a name."
            ) from None
    known, key = choices(snapshot, parameter.kind), fold(argument)
    found = [iri for iri, (label, _) in known.items() if fold(label) == key]
    found = found or [iri for iri, (_, names) in known.items() if key in map(fold, names)]
    if not found:
        wanted = set(folded_words(argument))
        labels = sorted({label for label, _ in known.values()})
        near = [label for label in labels if wanted & set(folded_words(label))][:8]
        advice = f"Did you mean: {'; '.join(near)}?" if near else nearest_name(argument, labels)[:300]
        raise QueryError(f"{parameter.name}: nothing of that kind is named '{argument}'. {advice}")
    return list(map(ox.NamedNode, found))
