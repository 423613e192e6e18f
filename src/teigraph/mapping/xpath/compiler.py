"""The XPaths of one mapping: each is parsed, checked and written as Python, whichever file it stands in."""

import inspect
import re
from collections.abc import Callable, Mapping
from functools import cache
from itertools import islice

from teigraph.diagnostics.errors import nearest_name
from teigraph.mapping.functions import FUNCTIONS
from teigraph.mapping.functions.identifiers import file_iri
from teigraph.mapping.model import INHERITED, misplaced
from teigraph.mapping.run import Run
from teigraph.mapping.values import NOTHING, Iri, Result, is_filled, items, owner
from teigraph.mapping.xpath import axes, joining_calls
from teigraph.mapping.xpath.signatures import check_call
from teigraph.mapping.xpath.writer import XPathWriter
from teigraph.reading.markup import MEI, XML, Element
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled
from teigraph.words.patterns import named_lists
from teigraph.xpath import conversions, nodes
from teigraph.xpath.code import Code, Context, Kind, Scope
from teigraph.xpath.program import Program
from teigraph.xpath.syntax import DOCUMENT, Call, Step, Syntax, parse, parts_of

OfElement = Callable[[Element], Result]


def _helpers(run: Run) -> dict[str, object]:
    """The names that written XPaths use."""

    def touched(value: Result, node: Element, attributes: list[str]) -> Result:
        for item in (node, *items(value)) if run.coverage else ():
            run.coverage.touch(owner(item, node), attributes)  # type: ignore[union-attr]
        return value

    def written(value: Result) -> Result:
        # Nothing in a sealed element was changed.
        return value if run.sealed_in is not None else run.source.changes.written(value)

    def standard(value: Result) -> Result:
        return value if run.sealed_in is not None else run.source.changes.standard(value)

    modules = (axes, conversions, nodes, joining_calls)
    found: list[tuple[str, object]] = [
        pair for module in modules for pair in inspect.getmembers(module, inspect.isfunction)
    ]
    found += inspect.getmembers(axes.Axes(run), inspect.ismethod)
    found += [
        (function.__name__, function) for function in (islice, is_filled, owner, touched, written, standard)
    ]
    return {**dict(found), "run": run, "children": run.index.children, "NOTHING": NOTHING}


class XPathCompiler:
    """Raises UsageError where an XPath is wrong."""

    def __init__(
        self,
        run: Run,
        prefixes: Mapping[str, str],
        tables: Mapping[str, object],
        variables: Mapping[Located, Located],
        restores: bool = True,
    ) -> None:
        """With `restores`, a project's own XPaths see the source without the work of the bundled entries."""
        self._run, self._tables, self._restores = run, tables, restores
        self._namespaces = {**prefixes, "mei": MEI, "xml": XML}
        program = self.program = Program(_helpers(run))
        self._function = cache(lambda name: program.constant(FUNCTIONS[name].call, name))
        self._definitions = variables
        self._per_file: dict[str, Code] = {}

    def parsed(self, source: Located) -> Syntax:
        if source == INHERITED:
            raise misplaced(source)
        syntax = parse(source, self._namespaces)
        for name in named_lists(source):
            self._run.lexicon.check(source.with_text(name))
        for part in parts_of(syntax):
            if isinstance(part, Call) and part != DOCUMENT:
                check_call(part, source, self._tables, self._run.lexicon)
        return syntax

    def value(self, source: Located, scope: Scope) -> Code:
        return self._written(self.parsed(source), source, scope, XPathWriter.result)

    def nodes(self, source: Located, scope: Scope) -> Code:
        """The same for a variable, from whose attributes a later XPath may take a step."""
        return self._written(self.parsed(source), source, scope, XPathWriter.value)

    def test(self, source: Located, scope: Scope) -> str:
        if self._run.tracks_coverage:
            return self.value(source, scope).text
        return self._written(
            self.parsed(source), source, scope, lambda *all: Code(XPathWriter.test(*all))
        ).text

    def function_of(
        self, source: Located, syntax: Syntax | None = None, own: str = ""
    ) -> Callable[[], OfElement]:
        """Writes an XPath that stands in no rule, and gives what loads it. `own` names a variable for its node."""
        scope = Scope("node", {own: Code("[node]", Kind.APART, True)} if own else {})
        code = self._written(syntax or self.parsed(source), source, scope, XPathWriter.value)
        return cache(self.program.finish(self.program.define("xpath", ["node"], [f"return {code.text}"])))

    def variable(self, name: str, source: Located, scope: Scope) -> Code:
        if name in scope.variables:
            return scope.variables[name]
        if name not in self._per_file:
            if name not in (*self._definitions, "base", "file"):
                valid = [f"${known}" for known in (*scope.variables, *self._definitions, "base", "file")]
                raise source.error(f"unknown variable '${name}'. {nearest_name(f'${name}', valid)}")
            self._per_file[name] = self._file_variable(name)
        code = self._per_file[name]
        return code._replace(text=code.text.format(scope.node))

    def _file_variable(self, name: str) -> Code:
        """Its text has `{}` for the node."""
        run, source = self._run, self._definitions.get(Located(name))
        if source is None and name == "base":
            return Code(self.program.constant(Iri(run.base), name))
        if source and (constant := re.fullmatch(r"\s*'([^']*)'\s*", source)):
            return Code(self.program.constant(constant[1], name), Kind.STRING)
        load = cache(lambda: self.function_of(source)() if source else lambda root: file_iri(run, root))

        def value(node: Element) -> Result:
            key = (value, run.source.unit_of(node))
            memo, resolver = run.memo_of(key[1]), run.source.resolver
            found: Result | None = memo.get(key)
            if found is None and key in run.memo:
                found, resolver.look_ups = run.memo[key], resolver.look_ups + 1
            elif found is None:
                run.memo[key], before = None, resolver.look_ups
                found = run.memo[key] = load()(key[1])
                # What rests on yet another file must be asked anew by each file that depends on it.
                if resolver.look_ups == before:
                    memo[key] = found
            if found is None:
                raise (source or Located()).error(f"${name} is defined by way of itself. Break the circle.")
            return found

        return Code(self.program.constant(value, name) + "({})")

    def _written(
        self,
        syntax: Syntax,
        source: Located,
        scope: Scope,
        write: Callable[[XPathWriter, Syntax, Context], Code],
    ) -> Code:
        restores = self._restores and not is_bundled(source.file)
        written, standard = (f"{way}({{}})" if restores else "{}" for way in ("written", "standard"))

        def variable(name: str) -> Code:
            code = self.variable(name, source, scope)
            return code._replace(text=written.format(code.text))

        def function(call: Call, element: str, arguments: list[str]) -> str:
            element, *arguments = map(standard.format, (element, *arguments))
            # The result of target(sp/@who) no longer shows whose attribute was read, but its argument does.
            given = [
                self._tracked(text, argument, element) if _attributes(argument) else text
                for text, argument in zip(arguments, call.arguments, strict=True)
            ]
            if call.name == "join" or (call.name == "mint" and not is_bundled(source.file)):
                site = self.program.constant(joining_calls.joining_call(call, source), call.name)
                return f"{call.name}_in_parts({', '.join([site, 'run', element, *given])})"
            return written.format(f"{self._function(call.name)}({', '.join(['run', element, *given])})")

        home = self.program.name("node") if restores else scope.node
        code = write(
            XPathWriter(self.program, source, home, variable, function), syntax, Context(home, joins=False)
        )
        text = f"standard((({home} := written({scope.node})), {code.text})[1])" if restores else code.text
        return code._replace(text=self._tracked(text, syntax, scope.node))

    def _tracked(self, text: str, syntax: Syntax, element: str) -> str:
        return f"touched({text}, {element}, {_attributes(syntax)!r})" if self._run.tracks_coverage else text


def _attributes(syntax: Syntax) -> list[str]:
    steps = (part for part in parts_of(syntax) if isinstance(part, Step) and part.axis == "attribute")
    return [step.names[0].rpartition("}")[2] for step in steps]
