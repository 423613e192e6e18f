"""A mapping that is ready to run. Each of its rules and variables becomes Python when a file first needs it."""

from collections.abc import Callable
from functools import cached_property

from teigraph.mapping import rules
from teigraph.mapping.loading import LoadedMapping
from teigraph.mapping.model import Rule
from teigraph.mapping.repeats import replaying
from teigraph.mapping.run import Run
from teigraph.mapping.values import NOTHING, Made, Result, items
from teigraph.mapping.words import FED_BY
from teigraph.mapping.xpath.compiler import XPathCompiler
from teigraph.reading.parsing import Element
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled

_OfRoot = Callable[[Element], Result]
_Loader = Callable[[], Callable[..., Made]]


class CompiledMapping:
    """A project's own mapping is checked as a whole before it runs. For the bundled ones a test does that."""

    def __init__(self, loaded: LoadedMapping, run: Run, with_past: bool) -> None:
        self.loaded, self._run, self.prefixes = loaded, run, loaded.prefixes
        self._is_checked = is_bundled(str(loaded.path))
        self._xpaths = XPathCompiler(run, loaded.prefixes, loaded.tables, loaded.head.variables)
        self._program = self._xpaths.program
        self._writer = rules.RuleWriter(loaded, self.prefixes, self._xpaths, self._callee, with_past)
        self.sites = self._writer.sites
        """The rules (True) and properties (False) of users' own files, which are reported if they never match."""
        self._callees: dict[str, str] = {}
        self._written: dict[str, _Loader] = {}
        self._wanted: list[Located] = []

    def apply(self, root: Element) -> None:
        self._run.prefixes, self._run.tables = self.prefixes, self.loaded.tables
        for rule in self._top_level:
            rule(root)

    def compile(self) -> None:
        """Writes every variable and rule that can run, and so raises UsageError if one is wrong."""
        for rows in self.loaded.head.tables.values():
            if listed := rows.get(Located(FED_BY)):
                self._run.lexicon.check(listed)
        if (entries := self.loaded.head.normalise) and not self.loaded.rule_names:
            raise entries[0].place.error(
                "this mapping has entries but no rules. Add the line `extends: tei`."
            )
        for source in self.loaded.head.variables.values():
            self._xpaths.function_of(source)
        known = {name: rule for name, rule in self.loaded.rules.items() if rule is not None}
        used = {name for rule in known.values() for inner in rule.walk() for name in inner.use}
        # A user's rule is checked even if nothing calls it; one that others `use` is checked there.
        own = [name for name in known if not is_bundled(name.file) and name not in used]
        self._wanted = [name for name, rule in known.items() if rule.select] + own
        for name in self._wanted:  # It grows by those that they call.
            self._write_rule(name)
            if select := known[name].select:
                self._xpaths.function_of(select)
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
