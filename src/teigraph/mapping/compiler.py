"""A mapping that is ready to run. Each of its rules and variables becomes Python when a file first needs it."""

import re
from collections.abc import Callable
from functools import cache, cached_property

from teigraph.mapping import rules
from teigraph.mapping.expressions import ExpressionCompiler
from teigraph.mapping.functions.identifiers import file_iri
from teigraph.mapping.loading import LoadedMapping, is_bundled
from teigraph.mapping.model import Rule
from teigraph.mapping.repeats import replaying
from teigraph.mapping.run import Run
from teigraph.mapping.translation.code import Code, Kind, Scope
from teigraph.mapping.translation.program import Program
from teigraph.mapping.translation.translator import Translator, helpers
from teigraph.mapping.values import NOTHING, Iri, Made, Result, items
from teigraph.rdf import terms
from teigraph.reading.parsing import MEI, Element
from teigraph.system.located import Located

_OfRoot = Callable[[Element], Result]
_Loader = Callable[[], Callable[..., Made]]


class CompiledMapping:
    """A project's own mapping is checked as a whole before it runs. For the bundled ones a test does that."""

    def __init__(self, loaded: LoadedMapping, run: Run) -> None:
        model, self.loaded, self._run = loaded.head, loaded, run
        self._is_checked = is_bundled(str(loaded.path))
        self.prefixes = terms.PREFIXES | {str(key): str(value) for key, value in model.prefixes.items()}
        self._tables = {str(n): {str(k): str(v) for k, v in rows.items()} for n, rows in model.tables.items()}
        self._roots = {root.removeprefix("tei:").replace("mei:", f"{{{MEI}}}") for root in model.roots}
        self._program = Program(helpers(run) | rules.HELPERS)
        expressions = self._expressions = ExpressionCompiler(run, self.prefixes, self._tables)
        self._xpaths = Translator(self._program, expressions, run.tracks_coverage)
        self._writer = rules.RuleWriter(loaded, self.prefixes, self._program, self._xpaths, self._callee)
        self.sites = self._writer.sites
        """The rules (True) and properties (False) of users' own files, which are reported if they never match."""
        self._callees: dict[str, str] = {}
        self._written: dict[str, _Loader] = {}
        self._wanted: list[Located] = []
        self._xpaths_of_root: dict[tuple[str, str, int], Callable[[], _OfRoot]] = {}
        base = Iri(run.base)
        expressions.per_file = {
            "base": lambda node: base,
            "file": self._once_per_text(Located("file"), lambda: lambda root: file_iri(run, root)),
            **{name: self._variable(name, source) for name, source in model.variables.items()},
        }
        if not self._is_checked:
            self._check_head()

    def reads(self, root: Element) -> bool:
        return not self._roots or root.tag in self._roots

    def detects(self, root: Element) -> bool:
        self._run.prefixes, self._run.tables = self.prefixes, self._tables
        detect = self.loaded.head.detect
        return bool(detect and self.reads(root) and self._of_root(detect)()(root))

    def apply(self, root: Element) -> None:
        self._run.prefixes, self._run.tables = self.prefixes, self._tables
        for rule in self._top_level:
            rule(root)

    def compile(self) -> None:
        """Writes every variable and rule that can run, and so raises UsageError if one is wrong."""
        self._check_head()
        known = {name: rule for name, rule in self.loaded.rules.items() if rule is not None}
        used = {name for rule in known.values() for inner in rule.walk() for name in inner.use}
        # A user's rule is checked even if nothing calls it; one that others `use` is checked there.
        own = [name for name in known if not is_bundled(name.file) and name not in used]
        self._wanted = [name for name, rule in known.items() if rule.select] + own
        for name in self._wanted:  # It grows by those that they call.
            self._write_rule(name)
            if select := known[name].select:
                self._expressions.checked(select, ())
        self._is_checked = True

    @cached_property
    def _top_level(self) -> list[_OfRoot]:
        """The rules that run on every file."""
        if not self._is_checked:
            self.compile()
        selecting = [self._rule(name) for name in self.loaded.selecting_names]
        return [
            self._program.finish(self._writer.top_level(name, rule.select, rule))()
            for name, rule in selecting
            if rule.select
        ]

    def _check_head(self) -> None:
        head = self.loaded.head
        for source in (*head.variables.values(), *([head.detect] if head.detect else ())):
            self._of_root(source)

    def _of_root(self, source: Located) -> Callable[[], _OfRoot]:
        """Writes an XPath that starts from the root element, and gives what loads it."""
        key = (source, source.file, source.line)
        if key not in self._xpaths_of_root:
            code = self._xpaths.value(source, Scope("root", {}))
            function = self._program.define("xpath", ["root"], [f"return {code.text}"])
            self._xpaths_of_root[key] = cache(self._program.finish(function))
        return self._xpaths_of_root[key]

    def _variable(self, name: Located, source: Located) -> _OfRoot:
        if constant := re.fullmatch(r"\s*'([^']*)'\s*", source):
            text = constant[1]
            self._xpaths.constants[name] = Code(self._program.constant(text, name), Kind.STRING)
            return lambda node: text
        return self._once_per_text(source.with_text(name), lambda: self._of_root(source)())

    def _once_per_text(self, name: Located, load: Callable[[], _OfRoot]) -> _OfRoot:
        run = self._run

        def value(node: Element) -> Result:
            key = (value, run.unit_of(node))
            found: Result | None = run.memo.get(key)
            if found is None and key not in run.memo:
                run.memo[key] = None
                found = run.memo[key] = load()(key[1])
            if found is None:
                raise name.error(f"${name} is defined by way of itself. Break the circle.")
            return found

        return value

    def _rule(self, name: str) -> tuple[Located, Rule]:
        """With its name as it stands in the file that defines it."""
        return self.loaded.rule_names[name], self.loaded.rules[Located(name)] or Rule()

    def _write_rule(self, name: str) -> _Loader:
        if name not in self._written:
            self._written[name] = self._program.finish(self._writer.named(*self._rule(name)))
        return self._written[name]

    def _callee(self, name: Located) -> str:
        if name not in self._callees:
            self._callees[name] = self._program.constant(self._once_per_node(name), name)
        self._wanted.append(name)
        return self._callees[name]

    def _once_per_node(self, name: Located) -> Callable[..., Made]:
        run = self._run
        body: Callable[..., Made]

        def load(*arguments: object) -> Made:
            nonlocal body
            written = self._write_rule(name)()
            body = replaying(written, run) if self._rule(name)[1].repeats else written
            return body(*arguments)

        body = load

        def call(node: Element, *arguments: Result) -> Made:
            key: tuple[object, ...] = (call, node)
            for value in arguments:
                key += (tuple(value if type(value) is list else items(value)),)
            made = run.made.get(key)
            if made is None:
                # Subjects that are defined by each other find nothing the second time round.
                run.made[key] = NOTHING
                made = run.made[key] = body(key, node, *arguments)
            return made

        return call
