"""Writes a rule as a Python function, whose locals are its variables. Each value is a list of `Made` terms."""

import re
from collections.abc import Callable

from teigraph.diagnostics.errors import nearest_name
from teigraph.mapping import making, own_rules
from teigraph.mapping.functions.identifiers import here
from teigraph.mapping.loading import LoadedMapping
from teigraph.mapping.model import INHERITED, Rule, misplaced
from teigraph.mapping.subjects import SubjectWriter, place_of
from teigraph.mapping.values import Iri, items
from teigraph.mapping.xpath.compiler import XPathCompiler
from teigraph.rdf import terms
from teigraph.rdf.iris import valid_iri
from teigraph.system.located import Located
from teigraph.system.resources import is_bundled
from teigraph.xpath.code import LISTS, Code, Kind, Scope

_HELPERS = (
    *(
        making.resources,
        making.strings,
        making.typed_strings,
        making.literals,
        making.unwrapped,
        making.add_label,
    ),
    *(making.add_each, own_rules.watched, own_rules.first_of, own_rules.without_subject, here, Iri, items),
)
"""What the functions call, beside what XPaths do."""

_KINDS = ("text", "string", "iri", "rule", "first")
_RESOURCE_KEYS = "subject type label describes aliases keys formerly marks use properties rules".split()  # noqa: SIM905
_COMPANIONS = {"lang": "text", "datatype": "string", "given": "rule"}
_ITEM = ("position", "value")
_UNSET = Code("NOTHING", Kind.APART)


class RuleWriter:
    """Raises UsageError where a rule is wrong. `callee` gives the Python name that calls a named rule."""

    def __init__(
        self,
        loaded: LoadedMapping,
        prefixes: dict[str, str],
        xpaths: XPathCompiler,
        callee: Callable[[Located], str],
        with_past: bool,
    ) -> None:
        self._loaded, self._prefixes, self._callee = loaded, prefixes, callee
        self._program, self._xpaths = xpaths.program, xpaths
        self._program.provide(_HELPERS)
        self._subjects = SubjectWriter(self._program, xpaths, self, with_past)
        self.sites: dict[str, tuple[Located, bool]] = {}

    def named(self, name: Located, rule: Rule) -> str:
        """Defines its work on one node. The function takes the call's key, the node, and `_parameters`."""
        variables = {word: Code(self._program.name(word)) for word in _parameters(rule)}
        scope = Scope(self._program.name("node"), variables)
        parameters = ["call", scope.node, *(f"{code.text}=NOTHING" for code in variables.values())]
        function = self._program.define(name, parameters, self._lines(rule, name, scope, "text", True))
        if is_bundled(name.file):
            return function
        made = self.watched(f"{function}(*arguments)", name, is_rule=True)
        return self._program.define(name, ["*arguments"], [f"return {made}"])

    def top_level(self, name: Located, select: Located, rule: Rule) -> str:
        """Defines the function that runs a named rule on all that it selects from a root."""

        def call(scope: Scope) -> str:
            binds = scope.variables["value"] is not _UNSET
            given = [scope.variables.get(word, _UNSET).text for word in _parameters(rule) if binds]
            return f"{self._callee(name)}({', '.join([scope.node, *given])})"

        scope = Scope(self._program.name("root"), {})
        return self._program.define(name, [scope.node], [self._selecting(select, rule, scope, call)])

    def value(self, value: Located | Rule, name: Located, scope: Scope, bare: str = "text") -> str:
        """`bare` says what a plain XPath gives in this place."""
        if isinstance(value, Located):
            return self._terms(bare, value, None, scope)
        if value.select is None:
            return self._each(value, name, scope, bare)
        return self._selecting(value.select, value, scope, lambda inner: self._each(value, name, inner, bare))

    def first_of(self, values: list[Located | Rule], name: Located, scope: Scope, bare: str) -> str:
        candidates = [self.value(value, name, scope, bare) for value in values]
        if len(values) == 1 or all(is_bundled(place_of(value, name).file) for value in values):
            return f"({' or '.join(candidates)})"
        return f"first_of(run, {', '.join(f'lambda: {made}' for made in candidates)})"

    def watched(self, made: str, place: Located, is_rule: bool) -> str:
        if is_bundled(place.file):
            return made
        site = f"{place.file}:{place.line}:{place}"
        self.sites[site] = (place, is_rule)
        return f"watched(run, {site!r}, {made})"

    def term(self, name: Located) -> str:
        if name == INHERITED:
            raise misplaced(name)
        prefix, _, local = name.strip("<>").partition(":")
        if local.startswith("//"):
            iri = name.strip("<>")
        elif prefix in self._prefixes and local:
            iri = self._prefixes[prefix] + local
        elif ":" not in name:
            raise name.error(f"'{name}' has no prefix. Write it like ex:{name}, and put ex under `prefixes`.")
        else:
            advice = nearest_name(prefix, self._prefixes)
            raise name.error(f"'{name}' has an unknown prefix. {advice} New ones go under `prefixes`.")
        if valid_iri(iri) != iri:
            raise name.error(f"'{iri}' is no valid IRI. Remove spaces and brackets.")
        return f"<{iri}>"

    def _selecting(self, select: Located, rule: Rule, scope: Scope, each: Callable[[Scope], str]) -> str:
        found, node, item, position, value, made, one = map(
            self._program.name, ("found", "node", "item", *_ITEM, "made", "one")
        )
        binds = _needs_item(rule)
        if binds:
            variables = {**scope.variables, "position": Code(position), "value": Code(value, Kind.LIST)}
        else:
            variables = {**dict.fromkeys(_ITEM, _UNSET), **scope.variables}
        body = each(Scope(node, variables))
        selected = self._xpaths.value(select, scope)
        owned = f"for {node} in [owner({item}, {scope.node})]"
        if binds:
            loop = (
                f"for {position}, {item} in enumerate(items({found}), 1) {owned} "
                f"for {position} in [float({position})] for {value} in [[{item}]]"
            )
        elif selected.of_elements:
            loop = f"for {node} in {found}"
        else:
            loop = f"for {item} in items({found}) {owned}"
        gathered = f"[{one} {loop} if ({made} := {body}) for {one} in {made}]"
        return f"({gathered} if ({found} := {selected.text}) else NOTHING)"

    def _each(self, rule: Rule, name: Located, scope: Scope, bare: str) -> str:
        """The rule's work on one selected node. Most need no function of their own."""
        if rule.let or _resource_keys(rule):
            return self._program.block(name, scope, self._lines(rule, name, scope, bare, False))
        when = self._xpaths.test(rule.when, scope) if rule.when else ""
        _check_keys(rule, name)
        made = self._plain_value(rule, name, scope, bare)
        return f"({made} if {when} else NOTHING)" if when else made

    def _lines(self, rule: Rule, name: Located, scope: Scope, bare: str, named: bool) -> list[str]:
        self._check_used(rule, scope)
        rule = self._with_used(rule, ())
        lines = [f"if not {self._xpaths.test(rule.when, scope)}: return NOTHING"] if rule.when else []
        for variable, values in rule.let.items():
            code, local = self._variable(values, name, scope), self._program.name(variable)
            lines.append(f"{local} = {code.text}")
            scope = scope.with_variables({variable: code._replace(text=local)})
        _check_keys(rule, name)
        if _resource_keys(rule):
            return lines + self._subjects.lines(rule, name, scope, named)
        return [*lines, f"return {self._plain_value(rule, name, scope, bare)}"]

    def _variable(self, values: list[Located | Rule], name: Located, scope: Scope) -> Code:
        """An XPath gives its nodes; a rule gives the IRIs or texts that it makes."""
        if len(values) == 1 and isinstance(values[0], Located):
            return self._xpaths.nodes(values[0], scope)
        made = " + ".join(self.value(value, name, scope) for value in values) or "NOTHING"
        return Code(f"((made := {made}) and unwrapped(made))", Kind.LIST)

    def _check_used(self, rule: Rule, scope: Scope) -> None:
        at_hand = {*scope.variables, *rule.let, *self._loaded.head.variables}
        for name in rule.use:
            used = self._known_rule(name) or Rule()
            read = set(
                re.findall(r"\$([\w.-]+)", " ".join(word for inner in used.walk() for word in inner.words()))
            )
            if lacking := [f"${word}" for word in used.params if word in read - at_hand - {*used.let}]:
                raise name.error(
                    f"'{name}' takes {', '.join(lacking)} from the rule that uses it. Add a `let`."
                )
            at_hand |= {*self._with_used(used, (name,)).let}

    def _with_used(self, rule: Rule, chain: tuple[str, ...]) -> Rule:
        for name in rule.use:
            if name in chain:
                raise name.error(f"'{name}' uses itself. Break the circle.")
            used = self._with_used(self._known_rule(name) or Rule(), (*chain, name))
            properties = dict(rule.properties)
            for predicate, values in used.properties.items():
                properties[predicate] = [*properties.get(predicate, []), *values]
            update = {"let": rule.let | used.let, "properties": properties}
            update |= {key: getattr(rule, key) + getattr(used, key) for key in ("rules", "keys", "formerly")}
            defaults = {
                key: getattr(rule, key) or getattr(used, key) for key in ("subject", "label", "marks")
            }
            rule = rule.model_copy(update=update | defaults)
        return rule

    def _known_rule(self, name: Located) -> Rule | None:
        if name not in self._loaded.rules:
            raise name.error(f"unknown rule '{name}'. {nearest_name(name, self._loaded.rule_names)}")
        return self._loaded.rules[name]

    def _plain_value(self, rule: Rule, name: Located, scope: Scope, bare: str) -> str:
        if rule.rule:
            return self._call(rule.rule, rule.given, scope)
        if rule.first:
            return self.first_of(rule.first, name, scope, bare)
        kind = next((kind for kind in _KINDS if getattr(rule, kind)), bare)
        source = getattr(rule, kind) or next(rule.words(), name).with_text(".")
        return self._terms(kind, source, rule.lang or rule.datatype, scope)

    def _terms(self, kind: str, source: Located, companion: Located | None, scope: Scope) -> str:
        """`companion` is the `lang` of a text, or the `datatype` of a string."""
        code, found = self._xpaths.value(source or source.with_text("."), scope), self._program.name("found")
        place = self._program.constant(source, "place")
        # False and 0 are no pointers, but they are words.
        is_word = "" if kind == "iri" or code.kind in (*LISTS, Kind.STRING) else f" or {found} == 0"
        if kind == "iri":
            helper, more = "resources", [place]
        elif kind == "text":
            helper, more = "literals", [self._xpaths.value(companion, scope).text] if companion else []
        else:
            datatype = (
                self.term(companion)[1:-1].removesuffix(terms.expand("xsd:string")) if companion else ""
            )
            if datatype and companion and is_bundled(source.file):
                place = self._program.constant(companion, "place")
            helper, more = ("typed_strings", [repr(datatype), place]) if datatype else ("strings", [])
        made = f"{helper}({', '.join(['run', scope.node, found, *more])})"
        return f"({made} if ({found} := {code.text}){is_word} else NOTHING)"

    def _call(self, name: Located, given: dict[Located, Located], scope: Scope) -> str:
        callee = self._known_rule(name)
        if callee is None:
            return "NOTHING"
        for parameter in given:
            if parameter not in callee.params:
                raise parameter.error(
                    f"'{name}' has no param '{parameter}'. {nearest_name(parameter, callee.params)}"
                )
        arguments = [
            self._xpaths.value(given[word], scope).text if word in given else "''"
            for word in dict.fromkeys(callee.params if given else ())
        ]
        call = f"{self._callee(name)}({', '.join([scope.node, *arguments])})"
        # Many calls end at a `when` that asks for one attribute, which is quicker asked here.
        if not given and callee.when and re.fullmatch(r"@\w+", callee.when):
            return f"({call} if {self._xpaths.test(callee.when, scope)} else NOTHING)"
        return call


def _parameters(rule: Rule) -> list[str]:
    return list(dict.fromkeys((*rule.params, *_ITEM)))


def _resource_keys(rule: Rule) -> list[str]:
    return [key for key in _RESOURCE_KEYS if getattr(rule, key)]


def _check_keys(rule: Rule, name: Located) -> None:
    kinds, resource = [kind for kind in _KINDS if getattr(rule, kind)], _resource_keys(rule)
    if len(kinds) + bool(resource) > 1:
        message = f"'{kinds[0]}' and '{(kinds + resource)[1]}' exclude each other. Write two values."
        raise next(rule.words(), name).error(message)
    for companion, kind in _COMPANIONS.items():
        if getattr(rule, companion) and kinds != [kind]:
            raise next(rule.words(), name).error(f"'{companion}' goes with '{kind}'. Add that, or remove it.")


def _needs_item(rule: Rule) -> bool:
    """Whether it reads the $position or $value that its `select` gives."""
    for name in _ITEM:
        seen = rule
        if name in rule.let:  # From there on, the word means the rule's own variable.
            earlier = dict(list(rule.let.items())[: list(rule.let).index(Located(name)) + 1])
            seen = Rule().model_copy(update={"when": rule.when, "let": earlier})
        if re.search(rf"\${name}\b", " ".join(word for inner in seen.walk() for word in inner.words())):
            return True
    return False
