"""The form of a views file. ontology/views.schema.json is written from it."""

from typing import Annotated, Any, Literal, Self, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Field,
    GetJsonSchemaHandler,
    PlainValidator,
    model_validator,
)

from teigraph.diagnostics.errors import nearest_name
from teigraph.system.documenting import describe_fields
from teigraph.system.located import Located
from teigraph.views.paths import SELF, PropertyPath

_Item = TypeVar("_Item")


class _OneOrMore:
    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        listed = handler(schema)
        return {"anyOf": [listed, listed["items"]]}


class _OrShort:
    """A set of keys may be given as one line of text; in a table, null takes an inherited entry away."""

    def __init__(self, json_type: str) -> None:
        self._type = json_type

    def __get_pydantic_json_schema__(self, schema: Any, handler: GetJsonSchemaHandler) -> dict[str, Any]:
        return {"anyOf": [handler(schema), {"type": self._type}]}


Iri = Annotated[str, PlainValidator(lambda name, info: info.context.iri(name), json_schema_input_type=str)]
Way = Annotated[
    PropertyPath, PlainValidator(lambda text, info: info.context.path(text), json_schema_input_type=str)
]
Several = Annotated[
    list[_Item], BeforeValidator(lambda value: value if isinstance(value, list) else [value]), _OneOrMore()
]
OrPath = Annotated[
    _Item,
    BeforeValidator(lambda value: {"path": value} if isinstance(value, str) else value),
    _OrShort("string"),
]
Removable = Annotated[_Item, _OrShort("null")]
DublinCoreElement = Literal[
    "title", "creator", "subject", "description", "publisher", "contributor", "date", "type",
    "format", "identifier", "source", "language", "relation", "coverage", "rights",
]  # fmt: skip
Special = Literal[
    "reader", "notation", "place-in-text", "attributions", "transmission", "contents", "attested-names"
]
SECTION_TYPES = (
    "facts",
    "values",
    "pointing",
    "table",
    "outline",
    "paragraphs",
    "message",
    "map",
    "timeline",
    "network",
    "special",
)


def _for_editors(schema: dict[str, Any], model: type[BaseModel]) -> None:
    describe_fields(schema, model)
    for entry in schema["properties"].values():
        entry.pop("default", None)


class _Keys(BaseModel):
    model_config = ConfigDict(
        extra="forbid",
        defer_build=True,
        frozen=True,
        json_schema_extra=_for_editors,
    )

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: object) -> object:
        for key in given if isinstance(given, dict) else ():
            if key not in cls.model_fields and isinstance(key, Located):
                raise key.error(f"unknown key '{key}'. {nearest_name(key, cls.model_fields)}")
        return given


class Fact(_Keys):
    """One row of a list of facts, or a group of rows."""

    path: Way | None = None
    """Leads to the values."""
    label: str = ""
    """By default, the wording of the path's last property."""
    show: Literal["lines", "inline", "tally", "other-names", "corpora"] = "lines"
    """How the values are shown."""
    namespace: Iri = ""
    """Gives a row to each property of this namespace that the thing has."""
    facts: "Several[OrPath[Fact]]" = []
    """A group of rows."""
    of: Way = SELF
    """Repeats the row or group for each thing to which this leads."""

    @model_validator(mode="after")
    def _one_source(self) -> Self:
        if sum(map(bool, (self.path, self.namespace, self.facts))) != 1:
            raise ValueError("a fact takes its values from one place. Give one of: path, namespace, facts.")
        return self


class Instead(_Keys):
    properties: Several[Iri]
    path: Way


class Column(_Keys):
    path: Way
    """Leads from the row's thing to the cell's values."""
    show: Literal["values", "count", "sum"] = "values"
    """The values, how many they are, or their sum."""


class Layer(_Keys):
    """One sort of thing in a picture."""

    of: Way = SELF
    """Leads to the items that are drawn, such as letters. By default the only item is the thing itself."""
    path: Way
    """Leads from an item to its place, to its date, or to one end of its tie."""
    label: str = ""
    """What the picture and its table call this layer."""


class MapLayer(Layer):
    to: Way | None = None
    """Leads from an item to a second place, which makes it a route."""
    text: Way | None = None
    """For a point that is no named place, such as that of a find: leads to a word for what happened there."""


class TimelineLayer(Layer):
    role: Literal["", "birth", "death", "floruit", "period"] = ""
    """A birth and a death are joined by a line. A floruit or a period is a stretch of time, and no moment in it."""
    text: Way | None = None
    """Leads from an item to what it is called, if not by its title."""


class NetworkLayer(Layer):
    to: Way | None = None
    """Leads from an item to the other end. Without it, all to whom `path` leads are tied to each other."""
    directed: bool = False
    """Draws an arrow from the first end to the other."""

    @model_validator(mode="after")
    def _two_ends(self) -> Self:
        if self.directed and not self.to:
            raise ValueError(
                "a directed tie needs the end at which it points. Add `to`, or leave `directed` out."
            )
        return self


class Section(_Keys):
    """A part of a page. It is left out if it has nothing to show."""

    facts: Several[OrPath[Fact]] = []
    """Labelled rows."""
    values: Way | None = None
    """A list of what the path leads to."""
    pointing: Several[Iri] = []
    """A list of the things that point here, for each of these properties or each one of these namespaces."""
    table: Way | None = None
    """A table with a row for each thing to which the path leads."""
    outline: Way | None = None
    """A nested list, made by following the path again from each item."""
    paragraphs: Way | None = None
    """Each value as a paragraph."""
    message: str = ""
    """A fixed sentence."""
    map: Several[OrPath[MapLayer]] = []
    """A map of places and routes."""
    timeline: Several[OrPath[TimelineLayer]] = []
    """Dates on an axis."""
    network: Several[OrPath[NetworkLayer]] = []
    """Things, and the ties between them."""
    special: Special | None = None
    """A section that teigraph draws from its own model."""

    heading: str = ""
    """With `pointing`, {} stands for the wording of the property."""
    when: Way = SELF
    """Shows the section only if this path leads somewhere."""
    before: str = ""
    """The name of the section that this one precedes. By default a new section comes last."""
    of: Way = SELF
    """For `pointing`: the things at which the listed ones point. For a picture: those from which it starts."""
    instead: Instead | None = None
    """For `pointing`: with these properties, lists what the path leads to from each pointing thing."""
    leave_out: Way | None = None
    """For `pointing`: leads to things that are not listed, since another section has them."""
    columns: dict[str, Removable[OrPath[Column]]] = {}
    """For `table`: each heading, with the path from a row's thing to its cell."""
    order: Several[Way] = []
    """Sorts items or rows by the values of these paths, rather than by name."""
    count: bool = True
    """Shows the number of items beside the heading."""
    summaries: bool = False
    """Shows each item's summary beside it."""
    aside: Way | None = None
    """Leads from an item to what is shown beside it."""
    marker: Way | None = None
    """For `outline`: leads to an item's number."""
    text: Way = SELF
    """For `outline`: leads to an item's text."""
    link: Way | None = None
    """For `values`: shows the items in a row, each linked to the address to which this leads."""
    roles: Several[Iri] = []
    """For the attributions: the properties or namespaces whose claims are shown. The first entry's come first."""
    version_roles: Several[Iri] = []
    """For the attributions: those that are shown from the thing's versions too."""

    @property
    def type(self) -> str:
        return next(name for name in SECTION_TYPES if getattr(self, name))

    @model_validator(mode="after")
    def _one_type(self) -> Self:
        if sum(bool(getattr(self, name)) for name in SECTION_TYPES) != 1:
            raise ValueError(f"a section is of one type. Give exactly one of: {', '.join(SECTION_TYPES)}.")
        if bool(self.table) != bool(self.columns):
            raise ValueError("`table` and `columns` go together. Give both, as in `columns: {Name: .}`.")
        return self


class SummaryPart(_Keys):
    path: Way
    limit: int = Field(2, ge=1)
    """The most values that are shown."""
    prefix: str = ""
    """Stands before each value."""
    after: str = " · "
    """Parts it from what precedes it."""


class VersionOf(_Keys):
    kind: str
    by: Iri


class Kind(_Keys):
    """A kind of thing that people look for."""

    classes: Several[Iri] = []
    """A thing of any of these classes is of this kind, unless an earlier kind fits."""
    like: str = ""
    """Starts from a copy of that kind, without its classes and its plural."""
    plural: str = ""
    """By default, the name with an s."""
    subkinds: dict[str, Removable[Iri]] = {}
    """Narrower kinds, each with its class. Search offers them too, and their things stay of this kind."""
    title: Several[Iri] = []
    """The properties that give its heading, if not the common ones. The first with a value counts."""
    records: Literal["all", "described", "none"] = "all"
    """Which of them the sitemap and OAI-PMH list."""
    version_of: VersionOf | None = None
    """Search finds it as the thing that points at it by this property, which also gets its facets."""
    passage_of: Iri = ""
    """It is a piece of the text to which this property leads: found by its words, with that text's facets."""
    holds_text: Several[Iri] = []
    """Lead to texts, besides its own versions, by whose words search finds it."""
    near_names: bool = False
    """A build suggests those with nearly the same name for merging."""
    schema_type: str = "Thing"
    """Its type at schema.org."""
    summary: Several[OrPath[SummaryPart]] = []
    """Replaces the common summary."""
    all_statements: bool = False
    """Its page lists all statements below the sections, as a page without sections does."""
    sections: dict[str, Removable[Section]] = {}
    """The parts of its page, in order. A name is also the section's anchor."""


class Facet(_Keys):
    path: Way
    """Leads to the values. It must also be a path of SPARQL."""
    kinds: Several[str] = []
    """The kinds that have it; by default, all."""
    label: str = ""
    values: Literal["things", "text", "dates", "roles"] = "things"
    """Whether the values are IRIs, literals, time-spans, or the properties of the alternatives that lead somewhere."""
    inherited: bool = True
    """A passage whose text has no value takes that of the text's owner."""

    @model_validator(mode="after")
    def _opens_as_sparql(self) -> Self:
        if not self.path.is_sparql:
            raise ValueError("a facet's path must also be SPARQL. Write it without '.', '||' and '[ ]'.")
        return self


class Description(_Keys):
    parts: Several[Iri] = []
    """The values of these properties belong to the thing's RDF description."""
    claims: Several[Iri] = []
    """So do the nodes that point at it by these."""


class References(_Keys):
    properties: Several[Iri] = []
    """Those that give the references of a passage."""
    order: Several[Iri] = []
    """The first of these that a passage has gives its place in the text, as a number."""
    only: Several[Iri] = []
    """Classes of passages that only a reference finds, since their words are those of a larger one."""


class Untitled(_Keys):
    texts: Several[Iri] = []
    """A node without a title is called by the first of these that it has."""
    stands_for: Several[Iri] = []
    """Or else by the title of the thing to which one of these leads."""
    detail: Several[Iri] = []
    """That title is followed by these values."""


class Sources(_Keys):
    files: Iri = ""
    """Leads from a thing to the files that describe it."""
    classes: Several[Iri] = []
    """The classes of those files. The other keys are properties of a file."""
    licence: Iri = ""
    rights: Iri = ""
    publisher: Iri = ""
    citation: Iri = ""


class Dates(_Keys):
    """The properties of a time-span. One in another calendar is shown with its bounds."""

    earliest: Iri = ""
    latest: Iri = ""
    calendar: Iri = ""


class Coordinates(_Keys):
    """The properties that say where a thing is, in degrees of WGS 84."""

    points: Several[Iri] = []
    """Lead from a thing to its points. A point to which none leads is itself the thing."""
    latitude: Several[Iri] = []
    longitude: Several[Iri] = []
    belongs_to: Way | None = None
    """Leads from something that has a point but is no place, such as a find, to what GeoJSON names it after."""
    role: Several[Iri] = []
    """Say in a word what happened at such a point."""


class Doubt(_Keys):
    """The properties of a claim, which is a node that says how sure one statement is."""

    about: Iri = ""
    """Leads to the statement's subject."""
    role: Iri = ""
    """Leads to its property."""
    value: Iri = ""
    """Leads to its value."""
    certainty: Iri = ""
    """Has a number, where 0 rejects the statement."""
    below: float = Field(1, gt=0)
    """A certainty below this is doubt."""
    wordings: Several[Iri] = []
    words: Several[str] = []
    """It is doubt too if one of the `wordings` has one of these values, in lower case."""


class SchemaOrg(_Keys):
    types: dict[str, Removable[Way]] = {}
    """A thing from which the path leads somewhere has this type, whatever its kind."""
    properties: dict[str, Removable[Several[Way]]] = {}


class ReconciledProperty(_Keys):
    name: str
    """What a client calls it."""
    path: Way | None = None
    """Leads to the values, if the property alone does not."""
    kinds: Several[str] = []
    """The kinds for which it is proposed as a column; by default, all."""


_OrName = Annotated[
    ReconciledProperty,
    BeforeValidator(lambda value: {"name": value} if isinstance(value, str) else value),
    _OrShort("string"),
]


class Reconciliation(_Keys):
    kinds: Several[str] = []
    properties: dict[Iri, Removable[_OrName]] = {}
    """The properties that tell namesakes apart and that a client can fetch, each with its name."""
    chronology: Several[Iri] = []
    """Properties whose dates follow each other in this order, within 125 years."""


class Editor(_Keys):
    """Further terms for the query editor to complete."""

    classes: Several[Iri] = []
    properties: Several[Iri] = []


class AskedKind(_Keys):
    classes: Several[Iri] = []
    """For a kind that only questions know. One of the views' `kinds` needs none."""
    title: Several[Iri] = []
    """The properties that name such a thing, if not the common ones."""
    hint: str = ""
    """Stands beside its name."""


class AskedStep(_Keys):
    path: Way
    """Leads to the values. It must also be a path of SPARQL."""
    kinds: Several[str] = []
    """The kinds that have it; by default, all."""
    label: str = ""
    """By default, its name."""
    hint: str = ""
    """Stands beside its label."""

    @model_validator(mode="after")
    def _opens_as_sparql(self) -> Self:
        if not self.path.is_sparql:
            raise ValueError("a step's path must also be SPARQL. Write it without '.', '||' and '[ ]'.")
        return self


class Asking(_Keys):
    """What questions by clicking offer, besides the kinds, facts and facets, and the properties in the graph."""

    kinds: dict[str, Removable[AskedKind]] = {}
    roles: Several[Iri] = []
    """Properties and namespaces whose values a question can start from, as in "lyricists"."""
    steps: dict[str, Removable[OrPath[AskedStep]]] = {}
    hidden: Several[Iri] = []
    """Properties that are not offered."""


class ViewsFile(_Keys):
    """What the site knows of a model. See docs/views.md."""

    prefixes: dict[str, str] = {}
    paths: dict[str, Way] = {}
    """Paths that others use as $name."""
    kinds: dict[str, Removable[Kind]] = {}
    unlisted: Several[Iri] = []
    """Classes and namespaces of classes that do not make a node a `thing`."""
    placeholders: Several[Iri] = []
    """Classes of names that stand for nobody in particular."""
    title: Several[Iri] = []
    """The properties that give a thing's heading."""
    names: Several[Iri] = []
    """The properties that search and reconciliation take for names."""
    other_names: Several[Iri] = []
    """The names that previews and schema.org show."""
    texts: Several[Iri] = []
    """The properties whose words count for less than names, and for more than all other literals."""
    unsearched: Several[Iri] = []
    """Properties that search neither reads nor follows to a part, and classes whose further words it passes over."""
    references: References = References()
    """How search finds a passage by a reference such as 14.2."""
    facets: dict[str, Removable[OrPath[Facet]]] = {}
    description: Description = Description()
    shown_with: Several[Way] = []
    """Paths from a node of no kind to where it is shown. A static site then gives it no page of its own."""
    lead: Several[Iri] = []
    """The properties whose values open a page."""
    summary: Several[OrPath[SummaryPart]] = []
    """The line that says what a thing is, beside its title."""
    told_apart: Several[OrPath[SummaryPart]] = []
    """What may stand beside things with the same title, in the order in which it is tried."""
    untitled: Untitled = Untitled()
    unlinked: Several[Iri] = []
    """Classes whose text is all that a reader wants, so that it is no link."""
    credit: Several[Iri] = []
    """The properties of a fact's value that say who answers for it."""
    dates: Dates = Dates()
    coordinates: Coordinates = Coordinates()
    doubt: Doubt = Doubt()
    directed_from: Several[str] = []
    """A question's network is directed if the first variable of its chart has one of these names."""
    sources: Sources = Sources()
    dublin_core: dict[DublinCoreElement, Removable[Several[Way]]] = {}
    schema_org: SchemaOrg = SchemaOrg()
    reconciliation: Reconciliation = Reconciliation()
    editor: Editor = Editor()
    asking: Asking = Asking()
    wording: dict[Iri, Removable[str]] = {}
    """What pages call a term. It overrules the label in an ontology."""
