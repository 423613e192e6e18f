"""Writes the Python for a rule that describes a subject: its IRI, classes, label and properties."""

from pathlib import Path
from typing import Protocol

from teigraph.diagnostics.errors import UsageError
from teigraph.mapping.model import MARKS, Rule
from teigraph.mapping.xpath.compiler import XPathCompiler
from teigraph.past.clauses import is_past
from teigraph.rdf import terms
from teigraph.rdf.statements import FORMERLY, HAS_KEY, MENTION_RANK, PRESUMED_RANK
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled
from teigraph.xpath.code import Code, Scope
from teigraph.xpath.program import Program, indented


class Values(Protocol):
    """Each method gives Python source, and rules.py has them."""

    def value(self, value: Located | Rule, name: Located, scope: Scope, bare: str = "text") -> str: ...
    def first_of(self, values: list[Located | Rule], name: Located, scope: Scope, bare: str) -> str: ...
    def watched(self, made: str, place: Located, is_rule: bool) -> str: ...
    def term(self, name: Located) -> str: ...


class SubjectWriter:
    def __init__(self, program: Program, xpaths: XPathCompiler, values: Values, with_past: bool) -> None:
        self._with_past = with_past
        self._program, self._xpaths, self._values = program, xpaths, values

    def lines(self, rule: Rule, name: Located, scope: Scope, named: bool) -> list[str]:
        """The end of a function that returns the subjects. That of a named rule has its `call` at hand."""
        node, iri = scope.node, self._program.name("subject")
        subjects = self._subjects(rule, name, scope, named)
        statements = self._statements(rule, name, scope.with_variables({"subject": Code(iri)}))
        if rule.marks and rule.marks not in MARKS:
            raise rule.marks.error(f"unknown mark '{rule.marks}'. Use one of: {', '.join(MARKS)}.")
        marking = [f"run.output.mark({node}, subjects, {str(rule.marks)!r})"] if rule.marks else []
        if not statements:
            return [f"subjects = {subjects}", *marking, "return subjects"]

        def refusal(subject: str) -> UsageError:
            return name.error(f"a subject of '{name}' is the text {subject}. Give it as `iri`.")

        body = [
            "for subject, _ in subjects:",
            f" if subject[0] != '<': raise {self._program.constant(refusal, 'refusal')}(subject)",
            *([f" {iri} = Iri(subject[1:-1])"] if any(iri in line for line in statements) else []),
            *indented(statements),
        ]
        if named and rule.describes and rule.select is not None:
            separate = (
                f"if {node} is not run.source.unit: output.record = output.records = output.records + 1"
            )
            body = ["output = run.output", "outer = output.record", separate, *body, "output.record = outer"]
        return [
            f"subjects = {subjects}",
            *marking,
            # Another file's node is named here, and described where that file is lifted.
            f"if not subjects or not run.source.is_own({node}): return subjects",
            # Known from now on, should a property lead back here.
            *(["run.made[call] = subjects"] if named else []),
            *body,
            "return subjects",
        ]

    def _subjects(self, rule: Rule, name: Located, scope: Scope, named: bool) -> str:
        if not rule.subject:
            return f"[('<' + here(run, {scope.node}) + '>', {scope.node})]"
        given = self._values.first_of(rule.subject, name, scope, "iri")
        last, before = rule.subject[-1], self._program.name("before")
        mints = isinstance(last, Located) and last.startswith("mint(")
        minting = self._program.constant(last if mints and named and rule.select else None, "minting")
        otherwise = f"without_subject(run, {scope.node}, {before}, {minting})"
        return f"((({before} := run.output.refused_iris), {given})[1] or {otherwise})"

    def _statements(self, rule: Rule, name: Located, scope: Scope) -> list[str]:
        node, values, lines = scope.node, self._values, []

        def add(predicate: str, value: str, rank: int, site: str) -> str:
            return f"run.output.add(subject, {predicate!r}, [({value}, {node})], {rank}, {site!r})"

        for word in rule.type:
            site = _site(_origin(word, rule.type[0]), name)
            lines.append(add(terms.TYPE, repr(values.term(word)), int(not rule.describes), site))
        lines += self._label(rule, name, scope) if rule.label else []
        if rule.describes:
            file = self._xpaths.variable("file", name, Scope(node, {})).text
            lines.append(
                add(terms.DESCRIBED_IN, f"f'<{{{file}}}>'", 0, _site(next(rule.words(), name), name))
            )
        if rule.aliases:
            aliases = values.value(rule.aliases, name, scope, "iri")
            lines.append(f"run.output.add_aliases({aliases}, subject)")
        formerly = [one for one in rule.formerly if self._with_past or not is_past(place_of(one, name))]
        for predicate, candidates in ((HAS_KEY, rule.keys), (FORMERLY, formerly)):
            for value in candidates:
                lines.append(f"for other, _ in {values.value(value, name, scope, 'iri')}:")
                lines.append(f" if other != subject: {add(predicate, 'other', 0, str(name))}")
        for key, candidates in rule.properties.items():
            # A computed class ranks with those under `type`.
            yields = key == "rdf:type" and not rule.describes
            lines += [self._property(key, value, name, scope, yields) for value in candidates]
        inner = scope.with_variables({"parent": scope.variables["subject"]})
        return lines + [values.value(nested, name, inner) for nested in rule.rules]

    def _label(self, rule: Rule, name: Located, scope: Scope) -> list[str]:
        places = [_origin(value, place_of(rule.label[0], name)) for value in rule.label]
        candidates = [self._values.value(value, name, scope) for value in rule.label]
        if not any(is_bundled(place.file) for place in places):
            # They share one site, since a label is only missing if no candidate gives one.
            candidates = [
                self._values.watched(made, places[0].with_text("label"), False) for made in candidates
            ]
        best = 0 if rule.describes else MENTION_RANK
        return [
            f"{'elif' if number else 'if'} made := {made}: "
            f"add_label(run, subject, made, {best + number}, {_site(place, name)!r}, {is_bundled(place.file)})"
            for number, (made, place) in enumerate(zip(candidates, places, strict=True))
        ]

    def _property(
        self, key: Located, value: Located | Rule, name: Located, scope: Scope, yields: bool
    ) -> str:
        place = _origin(value, key)
        made = self._values.watched(self._values.value(value, name, scope), place.with_text(key), False)
        rank, site = int(yields), _site(place, name)
        if isinstance(value, Rule) and value.fallback:
            rank = PRESUMED_RANK if key == "rdf:type" else 1
        word = key.with_text(key.removeprefix("^"))
        if word.startswith("$"):
            predicates = self._values.value(word, name, scope, "iri")
        elif word != key:
            predicates = f"[({self._values.term(word)!r}, {scope.node})]"
        else:
            return f"if made := {made}: run.output.add(subject, {self._values.term(word)!r}, made, {rank}, {site!r})"
        return (
            f"if (predicates := {predicates}) and (made := {made}): "
            f"add_each(run, subject, predicates, made, {rank}, {site!r}, {self._program.constant(key, 'key')})"
        )


def place_of(value: Located | Rule, default: Located) -> Located:
    if isinstance(value, Located):
        return value
    return next((word for inner in value.walk() for word in inner.words()), default)


def _origin(value: Located | Rule, start: Located) -> Located:
    """The start of a list, unless `...` has brought this value in from another file."""
    place = place_of(value, start)
    return start if place.file == start.file else place


def _site(place: Located, rule: str) -> str:
    return f"{rule} ({Path(place.file).name}:{place.line})"
