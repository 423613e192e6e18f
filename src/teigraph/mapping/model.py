"""What a mapping file may say. `mappings/schema.json` is generated from these classes."""

from collections.abc import Iterator
from itertools import chain
from typing import Annotated, Any, Literal

from pydantic import PlainValidator

from teigraph.diagnostics.errors import UsageError
from teigraph.mapping.blocks import Block, Word, Words, as_list
from teigraph.mapping.entry_model import Entries
from teigraph.system.located import Located

INHERITED = "..."
"""In a list of an overriding rule, stands for the values that the rule inherits."""
MARKS = ("passage", "section", "name", "note", "lemma", "reading", "page")


def misplaced(marker: Located) -> UsageError:
    return marker.error(
        "'...' stands for inherited values, so it belongs in a list or property directly under a named rule. "
        "Move it there, or write the values out."
    )


class Rule(Block):
    """Selects nodes, and makes a value or a described resource of each."""

    select: Word | None = None
    """The nodes to work on. A named rule that has it runs on every file; others run when called."""
    when: Word | None = None
    """Skips the nodes for which this is false or empty."""
    let: "dict[Word, Values]" = {}
    """Variables for this rule and the rules written inside it."""
    params: Words = []
    """The variables that this named rule takes: from a caller's `given`, or from the rule that has it under `use`."""

    repeats: bool = False
    """A hint that many files hold the very same element for this named rule, so it is worth remembering."""

    text: Word | None = None
    """A literal in the language of its element."""
    string: Word | None = None
    """A literal without a language."""
    iri: Word | None = None
    """The absolute IRIs among these pointers, after prefixDef, xml:base and prefixes."""
    rule: Word | None = None
    """The subject that this named rule makes of the node."""
    first: "Values" = []
    """The first of these values that gives anything."""
    lang: Word | None = None
    """With `text`: an XPath for its language."""
    datatype: Word | None = None
    """With `string`: its datatype, such as xsd:integer."""
    given: dict[Word, Word] = {}
    """With `rule`: the values of its `params`."""
    fallback: bool = False
    """The value yields to any other that the subject has for the property, from whichever file."""

    subject: "Values" = []
    """The first of these that gives an IRI. Default: here()."""
    type: Words = []
    """The classes of the subject. `...` in the list stands for the inherited ones."""
    label: "Values" = []
    """Candidates for the subject's one rdfs:label, the best first. `...` stands for the inherited ones."""
    describes: bool = False
    """This file describes the subject, rather than mentions it. Its classes and label outrank mentions."""
    aliases: Word | None = None
    """Other IRIs that stand for the subject wherever they are used, unless another subject claims them too."""
    keys: "Values" = []
    """IRIs minted from a register's keys. Whatever shares one is the same thing, unless authority ids differ."""
    formerly: "Values" = []
    """IRIs that the subject had before. One that nothing else has or claims gets an owl:sameAs and a redirect."""
    marks: Word | None = None
    """What the node is in the running text, so that a reader is led from its words to the subject: `name`, `note`…"""
    use: Words = []
    """Named rules whose variables, subject, label, keys, former IRIs, properties and rules count as written here."""
    properties: "dict[Word, Values]" = {}
    """Values by property. `^property` points from the value to the subject; `$name` is a variable's IRI.

    `...` in a property's list stands for its inherited values.
    """
    rules: "Rules" = []
    """Rules to run on the same node, with the subject as $parent. `...` stands for the inherited ones."""

    def walk(self) -> Iterator["Rule"]:
        """This rule and all that are written inside it."""
        yield self
        for inner in (
            *self.first,
            *self.subject,
            *self.label,
            *self.keys,
            *self.formerly,
            *self.rules,
            *chain(*self.properties.values(), *self.let.values()),
        ):
            if isinstance(inner, Rule):
                yield from inner.walk()

    def words(self) -> Iterator[Located]:
        """Its own XPaths and names, without those of the rules inside it."""
        parts = [*vars(self).values(), *self.let.values(), *self.given.values(), *self.properties.values()]
        for part in parts:
            if isinstance(part, Located):
                yield part
            elif part and isinstance(part, list):
                yield from [word for word in part if isinstance(word, Located)]


def _values(value: Any) -> Any:
    return [item if isinstance(item, Located) else Rule.model_validate(item) for item in as_list(value)]


Values = Annotated[
    list[Located | Rule], PlainValidator(_values, json_schema_input_type=str | Rule | list[str | Rule] | None)
]


def _rules(value: Any) -> Any:
    if not isinstance(value, list):
        raise ValueError("expected a list of rules")
    return [item if item == INHERITED else Rule.model_validate(item) for item in value]


Rules = Annotated[
    list[Located | Rule], PlainValidator(_rules, json_schema_input_type=list[Rule | Literal["..."]])
]


class Mapping(Block):
    """A teigraph mapping: how one dialect of TEI, MEI or other XML becomes RDF."""

    description: Word | None = None
    """What the dialect is."""
    extends: Words = []
    """Bundled mappings or files whose definitions this one inherits and may override."""
    overrides: Words = []
    """The inherited rules, variables and tables that this file means to change."""
    roots: Words = []
    """The names of the root elements that it reads. Default: any."""
    detect: Word | None = None
    """An XPath that is true for the files of this dialect."""
    prefixes: dict[Word, Word] = {}
    """Prefixes for classes, properties, pointers and XML namespaces."""
    normalise: Entries = []
    """Changes to the source before the rules see it. They follow those that the mapping inherits."""
    tables: dict[Word, dict[Word, Word]] = {}
    """Tables for lookup()."""
    variables: dict[Word, Word] = {}
    """XPaths that are evaluated once for each file, from its root element."""
    rules: dict[Word, Rule | None] = {}
    """Rules by name. An inherited rule is overridden key by key, and removed by `null`."""
