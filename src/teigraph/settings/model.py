"""Every setting, with its default and its help. `teigraph.toml`, `init` and the docs follow this table."""

import re
from pathlib import Path
from typing import Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    ConfigDict,
    Field,
    PrivateAttr,
    field_validator,
    model_validator,
)

from teigraph.settings import publication_values as forms
from teigraph.settings.colours import checked_colour
from teigraph.settings.image_hosts import checked_host
from teigraph.settings.origin import SettingsFile
from teigraph.settings.tiles import checked_template

CONFIG_NAME = "teigraph.toml"
DEFAULT_BASE = "http://localhost:8000/"
_CREATOR_FORMS = 'write a person as { family = "…", given = "…" }, and an organisation as { name = "…" }'


class _Table(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, use_attribute_docstrings=True, defer_build=True)


class CorpusSettings(_Table):
    path: Path
    """A folder, or one file."""
    name: str = ""
    """The name in graph IRIs and reports. Default: that of the folder or file."""
    mapping: str = ""
    """A bundled mapping's name or a mapping file. Default: detected for each file."""
    exclude: list[str] = []
    """Files and folders of this corpus to leave out, as gitignore patterns."""
    normalise: list[Any] = []
    """How its files differ from standard TEI, as in [{ match = "author", rename = { "@subtype" = "@role" } }]."""
    title: str = ""
    """The title for the home page and for harvesters."""
    credit: str = ""
    """Who made the corpus. Default: the publishers that its files name."""
    licence: str = ""
    """The IRI of its licence. Default: the licences that its files name."""
    text: bool | None = Field(None, examples=[True])
    """Whether to publish the words of its texts. Default: the project's setting."""
    source_downloads: bool | None = Field(None, examples=[False])
    """Whether to offer its TEI and MEI files for download. Default: the project's setting."""
    description: forms.Words = ""
    """What it holds, in a few sentences, for catalogues."""
    keywords: list[forms.Words] = []
    """Its keywords. Default: those of the publication."""
    places: list[forms.Place] = []
    """The IRIs of the regions that it covers. Default: those of the publication."""
    period: forms.Period = []
    """The first and last year that it covers. Default: those of the publication."""
    repository: forms.Address = ""
    """The web address of its git repository. Pages then link to the lines of its files."""
    source_link: forms.SourceLink = ""
    """The form of those links, with {commit}, {path} and {line}. Default: by the repository's host."""


class CreatorSettings(_Table):
    """A person has `family` and perhaps `given`. An organisation has `name`."""

    family: forms.Words = ""
    given: forms.Words = ""
    name: forms.Words = ""
    orcid: forms.Orcid = ""

    @model_validator(mode="before")
    @classmethod
    def _is_a_table(cls, value: object) -> object:
        if isinstance(value, str):
            raise ValueError(_CREATOR_FORMS)
        return value

    @model_validator(mode="after")
    def _is_named_once(self) -> Self:
        if bool(self.family) == bool(self.name) or (self.name and self.given):
            raise ValueError(_CREATOR_FORMS)
        return self


class PublicationSettings(_Table):
    description: forms.Words = ""
    """What the graph holds, in a few sentences, for the home page and for catalogues."""
    version: forms.Version = ""
    """The version of this release, as in "1.2"."""
    doi: forms.Doi = ""
    """The DOI of this release."""
    issued: forms.Day = ""
    """The day of this release, as in 2026-03-01."""
    creators: list[CreatorSettings] = []
    """Whom a citation names, as in [{ family = "Null", given = "Ada" }, { name = "The Mill Project" }]."""
    publisher: forms.Words = ""
    """Who publishes the graph. Default: the publisher that the files name."""
    publisher_iri: forms.Address = ""
    """The IRI of the publisher, such as its ROR address."""
    publisher_type: forms.Address = ""
    """The IRI of the publisher's type in the ADMS vocabulary."""
    contact: forms.Email = ""
    """An e-mail address for questions on the data. Default: the server's admin_email, if it is set."""
    licence: forms.Address = ""
    """The IRI of the licence of the whole. Default: the one that all corpora share."""
    keywords: list[forms.Words] = []
    """Keywords for catalogues."""
    languages: list[forms.Language] = []
    """The languages of the titles and descriptions, as codes of three letters, such as "eng"."""
    places: list[forms.Place] = []
    """The IRIs of the regions that the graph covers, as in GeoNames."""
    period: forms.Period = []
    """The first and last year that the graph covers, as in [1700, 1850]."""


_Colour = Annotated[str, AfterValidator(checked_colour)]


class SiteSettings(_Table):
    logo: Path | None = Field(None, examples=["logo.svg"])
    """An SVG, PNG, JPEG or WebP image of up to 1 MB, for the head of each page."""
    accent_colour: _Colour = Field("", examples=["#8a2b1e"])
    """The colour of links, buttons and charts."""
    background_colour: _Colour = Field("", examples=["#fcfaf5"])
    """The colour of the page. The colours that you do not set adapt to it."""
    text_colour: _Colour = Field("", examples=["#26221d"])
    """The colour of the text."""
    introduction: Path | None = Field(None, examples=["introduction.md"])
    """A Markdown file for the home page."""
    imprint: Path | None = Field(None, examples=["imprint.md"])
    """A Markdown file that says who answers for the site. Each page links to it."""
    tiles: Annotated[str, AfterValidator(checked_template)] = ""
    """The address of a tile server for maps, with {z}, {x} and {y}. Visitors' browsers then call that host."""
    tiles_credit: forms.Words = ""
    """The credit that the tile server asks for, as plain text."""
    image_hosts: list[Annotated[str, AfterValidator(checked_host)]] = Field(
        [], examples=[["images.example.org"]]
    )
    """The hosts whose page images load without the reader being asked. Visitors' browsers then call them."""


class ServerSettings(_Table):
    host: str = "127.0.0.1"
    """The address to listen on."""
    port: int = Field(8000, ge=0, le=65535)
    """The port to listen on; 0 takes a free one."""
    query_seconds: float = Field(30, gt=0)
    """A query, a page, a search or the engraving of music is stopped after this time."""
    worker_megabytes: int = Field(1024, gt=0)
    """A query is stopped when its worker holds more memory."""
    result_megabytes: float = Field(64, gt=0)
    """A larger result is refused whole."""
    query_characters: int = Field(100_000, gt=0)
    """A longer query is refused."""
    query_nesting: int = Field(64, gt=0)
    """A query with brackets nested more deeply is refused."""
    workers: int = Field(4, gt=0)
    """How many queries run at once, each in a process of its own; and as many pages, each in a thread."""
    queue_length: int = Field(64, ge=0)
    """How many queries, and how many pages, may wait; more get status 503."""
    cache_megabytes: int = Field(64, ge=0)
    """Memory for the results of repeated queries."""
    allowed_services: list[str] = []
    """The endpoints that SERVICE may call, as exact IRIs."""
    trusted_proxies: list[str] = ["127.0.0.1", "::1"]
    """Addresses whose X-Forwarded-For and X-Forwarded-Proto headers are believed."""
    access_log: bool = True
    """Write a line for each request to standard error."""
    admin_email: str = "admin@example.org"
    """The contact that OAI-PMH gives to harvesters."""
    replica_lag_seconds: int = Field(0, ge=0, le=31_536_000)
    """If several servers share one address, the longest time by which one may lag in serving a new build."""


class Settings(_Table):
    title: str = "teigraph"
    """The name of the site."""
    base: str = DEFAULT_BASE
    """The public address of the site. The IRIs that teigraph makes start with it."""
    store: Path = Path("teigraph-store")
    """The folder that holds the published graph."""
    mappings: list[str] = []
    """Mapping files of your own. They are tried before the bundled ones."""
    shapes: list[Path] = []
    """SHACL files of your own, checked beside the bundled shapes."""
    views: list[Path] = []
    """Files that tell the site about your own classes and properties."""
    ontologies: list[Path] = []
    """RDF files that define your own terms. The site shows their labels."""
    exclude: list[str] = []
    """Files and folders to leave out of every corpus, as gitignore patterns."""
    text: bool = True
    """Publish the words of the texts. With false, the graph has only what describes them."""
    source_downloads: bool = False
    """Offer the TEI and MEI files for download as they are, with their comments and private notes."""
    annotations: bool = False
    """Also state the names, notes and lemmas in the texts as W3C Web Annotations."""
    findings: dict[str, Literal["error", "warning", "info", "silent"]] = {}
    """Another severity for a finding's code, as in { dangling-pointer = "error" }."""
    redirects: Path | None = None
    """A CSV file that keeps the redirects of moved IRIs with your sources."""
    former_iris: bool = True
    """Keep the IRIs that earlier releases of teigraph made of your sources. A new project has none."""
    engine: Literal["pyshifty", "pyshacl"] = "pyshifty"
    """The program that checks the shapes."""
    authorities: list[Path] = []
    """TOML files that extend the table of authorities."""
    lexicons: list[Path] = []
    """YAML files of words that extend the lexicon."""
    catalogs: list[Path] = []
    """XML catalogs, beside each catalog.xml inside a corpus."""
    decisions: Path | None = None
    """A CSV file that accepts or rejects suggested identities."""
    suggestions: Path | None = None
    """Where to write suggested identities. Default: suggestions.csv in the store."""
    queries: list[Path] = []
    """Folders of your own .rq files."""
    jobs: int = Field(0, ge=0)
    """Worker processes for a build; 0 means one for each processor."""
    keep_going: bool = False
    """Publish despite errors, and leave out the faulty records."""
    strict: bool = False
    """Treat warnings as errors."""
    unread: bool = False
    """List the elements and attribute values that no rule read."""
    file_megabytes: float = Field(512, gt=0)
    """A larger source file is refused."""
    corpus: list[CorpusSettings] = []
    publication: PublicationSettings = Field(default_factory=PublicationSettings)
    site: SiteSettings = Field(default_factory=SiteSettings)
    server: ServerSettings = Field(default_factory=ServerSettings)
    _origin: SettingsFile = PrivateAttr(default=SettingsFile())

    @property
    def origin(self) -> SettingsFile:
        """The file that these settings were read from, for messages that give a line."""
        return self._origin

    @field_validator("base")
    @classmethod
    def _base_is_a_folder_url(cls, base: str) -> str:
        return folder_address(base)


def folder_address(base: str) -> str:
    """With a slash at its end. Raises ValueError."""
    if not re.fullmatch(r"https?://([\w.-]+|\[[0-9a-fA-F:]+\])(:\d+)?(/([\w.~/-]|%[0-9A-F]{2})*)?", base):
        raise ValueError("use an http(s) address without ? or #, such as https://example.org/graph/")
    return base if base.endswith("/") else base + "/"
