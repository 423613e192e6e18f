"""A release in DCAT-AP 3 and VoID, as the site serves it or as an archive holds it."""

import re
from collections.abc import Mapping
from urllib.parse import quote

import pyoxigraph as ox

from teigraph.exporting.release import Part, Release
from teigraph.exporting.vocabulary import Properties, Value, name, statements
from teigraph.exporting.void import contents
from teigraph.rdf.iris import short_hash
from teigraph.store.manifest import Creator, Topic
from teigraph.store.statistics import Counts

BESIDE = "teigraph-archive:/"
"""Starts the IRI of a file that lies beside the description, in an archive."""
_EU = "http://publications.europa.eu/resource/authority/"
_MEDIA_TYPES = "https://www.iana.org/assignments/media-types/"
_LICENCE_TYPES = "http://purl.org/adms/licencetype/"


def _typed(text: object, datatype: str) -> Value:
    return ox.Literal(str(text), datatype=name(datatype)) if text != "" else ""


class Catalogue:
    """`site` is the root by which the client came. Without one, it describes an archive.

    An archive has no services, and neither has a static site.
    """

    def __init__(
        self, release: Release, counts: Mapping[str, Counts], site: str = "", is_static: bool = False
    ) -> None:
        self._server = "" if is_static else site
        self._release, self._manifest, self._given = release, release.manifest, release.given
        self._counts, self._site = counts, site
        self._here = f"{self._manifest.base}.well-known/void#"
        self._triples: list[ox.Triple] = []

    def whole(self) -> list[ox.Triple]:
        release, given, site = self._release, self._given, self._site
        corpora = [self._dataset(part) for part in release.parts]
        topic = self._node(
            release.iri,
            "void:Dataset dcat:Catalog",
            {
                "dcterms:title": self._manifest.title,
                "dcterms:description": release.description,
                "dcterms:identifier": given.doi_address,
                "dcterms:bibliographicCitation": release.citation,
                "dcterms:creator": self._creators(),
                "dcterms:publisher": self._publisher(release.publisher),
                "dcterms:license": self._licence(release.licence),
                "dcterms:language": [
                    self._node(f"{_EU}language/{code.upper()}", "dcterms:LinguisticSystem")
                    for code in given.languages
                ],
                "dcat:themeTaxonomy": self._node(
                    f"{_EU}data-theme", "skos:ConceptScheme", {"dcterms:title": "Data theme"}
                ),
                "dcat:dataset": corpora,
                "dcat:service": self._service(),
                "foaf:homepage": self._node(site or self._manifest.base, "foaf:Document"),
                "void:triples": self._manifest.triples,
                "void:uriSpace": f"{self._manifest.base}id/",
                "void:uriLookupEndpoint": self._server and ox.NamedNode(f"{site}resource?iri="),
                "void:subset": corpora,
                "void:dataDump": list(map(self._dump, release.parts)),
                **self._about(release.iri, given.topic),
            },
        )
        document = f"{site}.well-known/void" if site else f"{BESIDE}description.ttl"
        self._node(document, "void:DatasetDescription", {"foaf:primaryTopic": topic})
        return self._triples

    def of_corpus(self, part: Part) -> list[ox.Triple]:
        self._dataset(part)
        return self._triples

    def _node(self, iri: str, classes: str, properties: Properties | None = None) -> ox.NamedNode:
        """States it and returns it. DCAT-AP's shapes want the class even of another vocabulary's term."""
        self._triples += statements(iri, {"rdf:type": list(map(name, classes.split())), **(properties or {})})
        return ox.NamedNode(iri)

    def _concept(self, iri: str, label: str = "") -> Value:
        label = label or iri.rstrip("/").rpartition("/")[2]
        return iri and self._node(iri, "skos:Concept", {"skos:prefLabel": label})

    def _about(self, iri: str, topic: Topic) -> Properties:
        """What the whole and each corpus say alike."""
        given, site = self._given, self._site
        years = [_typed(f"{year:0{4 + (year < 0)}}", "xsd:gYear") for year in topic.period]
        period = dict(zip(("dcat:startDate", "dcat:endDate"), years, strict=False))
        return {
            "dcat:version": given.version,
            "owl:versionInfo": given.version,
            "dcterms:issued": _typed(given.issued, "xsd:date"),
            # An archive does not depend on the time of its build.
            "dcterms:modified": (
                _typed(self._manifest.built, "xsd:dateTime") if site else _typed(given.issued, "xsd:date")
            ),
            "dcat:contactPoint": self._contact(),
            "dcat:keyword": topic.keywords,
            "dcterms:spatial": [self._node(place, "dcterms:Location") for place in topic.places],
            "dcterms:temporal": (
                self._node(f"{iri.partition('#')[0]}#period", "dcterms:PeriodOfTime", period)
                if period
                else ""
            ),
            "void:sparqlEndpoint": self._server and ox.NamedNode(f"{site}sparql"),
        }

    def _dataset(self, part: Part) -> ox.NamedNode:
        corpus = part.corpus
        self._triples += contents(self._manifest, corpus, self._counts[corpus.name])
        browse = f"{self._site}search?corpus={quote(corpus.name, safe='')}"
        return self._node(
            corpus.graph,
            "void:Dataset dcat:Dataset",
            {
                "dcterms:title": corpus.title,
                "dcterms:description": part.topic.description,
                "dcterms:identifier": corpus.graph,
                "dcterms:isPartOf": [
                    ox.NamedNode(iri) for iri in (self._release.iri, self._given.doi_address) if iri
                ],
                "dcterms:publisher": self._publisher(part.publisher),
                "dcterms:license": [
                    self._licence(t) if t in part.licences else t for t in part.rights.licences
                ],
                "dcterms:rights": [part.rights.credit, part.rights.notice],
                "dcterms:provenance": self._provenance(part),
                "dcat:theme": self._theme(),
                "dcat:landingPage": self._site and self._node(browse, "foaf:Document"),
                "dcat:distribution": self._distribution(part),
                "void:dataDump": self._dump(part),
                **self._about(corpus.graph, part.topic),
            },
        )

    def _theme(self) -> Value:
        return self._concept(f"{_EU}data-theme/EDUC", "Education, culture and sport")

    def _dump(self, part: Part) -> ox.NamedNode:
        file = part.corpus.dump
        return ox.NamedNode(f"{self._site}dumps/{file}" if self._site else BESIDE + quote(file))

    def _distribution(self, part: Part) -> ox.NamedNode:
        corpus, words = part.corpus, part.terms_of_use
        checksum: Properties = {
            "spdx:algorithm": self._node(
                name("spdx:checksumAlgorithm_sha256").value, "spdx:ChecksumAlgorithm"
            ),
            "spdx:checksumValue": _typed(corpus.sha256, "xsd:hexBinary"),
        }
        landing = "" if self._site else self._given.doi_address
        return self._node(
            f"{corpus.graph}#dump",
            "dcat:Distribution",
            {
                "dcterms:title": f"{corpus.name}.nt.gz",
                "dcterms:description": f"All statements of “{corpus.title}”, as gzipped N-Triples.",
                "dcterms:license": self._licence(part.licence),
                "dcterms:rights": words
                and self._node(f"{corpus.graph}#rights", "dcterms:RightsStatement", {"rdfs:label": words}),
                "dcterms:format": self._node(f"{_EU}file-type/RDF_N_TRIPLES", "dcterms:MediaTypeOrExtent"),
                "dcatap:availability": self._concept(f"{_EU}planned-availability/AVAILABLE", "available"),
                "dcat:accessURL": ox.NamedNode(landing) if landing else self._dump(part),
                "dcat:accessService": self._service(),
                "dcat:downloadURL": self._dump(part),
                "dcat:mediaType": self._node(f"{_MEDIA_TYPES}application/n-triples", "dcterms:MediaType"),
                "dcat:compressFormat": self._node(f"{_MEDIA_TYPES}application/gzip", "dcterms:MediaType"),
                "dcat:byteSize": _typed(corpus.bytes, "xsd:nonNegativeInteger"),
                "spdx:checksum": self._node(f"{corpus.graph}#checksum", "spdx:Checksum", checksum),
            },
        )

    def _service(self) -> Value:
        if not self._server:
            return ""
        endpoint = ox.NamedNode(f"{self._site}sparql")
        return self._node(
            f"{self._here}sparql-service",
            "dcat:DataService",
            {
                "dcterms:title": f"{self._manifest.title}: SPARQL endpoint",
                "dcterms:conformsTo": self._node(
                    "https://www.w3.org/TR/sparql11-protocol/", "dcterms:Standard"
                ),
                "dcterms:publisher": self._publisher(self._release.publisher),
                "dcat:endpointURL": endpoint,
                "dcat:endpointDescription": endpoint,  # Without a query, it answers with its description.
                "dcat:servesDataset": [ox.NamedNode(corpus.graph) for corpus in self._manifest.corpora],
                "dcat:contactPoint": self._contact(),
                "dcat:keyword": self._given.topic.keywords,
                "dcat:theme": self._theme(),
            },
        )

    def _provenance(self, part: Part) -> Value:
        origin, graph = part.corpus.origin, part.corpus.graph
        words = f"Made with teigraph {self._manifest.teigraph}"
        if origin.commit:
            words += f" from the git commit {origin.commit}" + (
                origin.repository and f" of {origin.repository}"
            )
            sources = self._node(
                f"{graph}#commit-{origin.commit}",
                "prov:Entity",
                {
                    "dcterms:identifier": origin.commit,
                    "dcterms:isVersionOf": origin.repository and ox.NamedNode(origin.repository),
                },
            )
            self._triples += statements(graph, {"prov:wasDerivedFrom": sources})
        elif origin.uncommitted:
            words += " from sources with uncommitted changes"
        return self._node(f"{graph}#provenance", "dcterms:ProvenanceStatement", {"rdfs:label": f"{words}."})

    def _licence(self, iri: str) -> Value:
        types = [self._concept(_LICENCE_TYPES + kind) for kind in _licence_types(iri)]
        return iri and self._node(iri, "dcterms:LicenseDocument", {"dcterms:type": types})

    def _publisher(self, label: str) -> Value:
        given = self._given
        is_ours = label == self._release.publisher
        iri = (is_ours and given.publisher_iri) or f"{self._here}publisher-{short_hash(label)}"
        kind = self._concept(given.publisher_type) if label and is_ours else ""
        return label and self._node(iri, "foaf:Agent", {"foaf:name": label, "dcterms:type": kind})

    def _contact(self) -> Value:
        if not self._given.contact:
            return ""
        card: Properties = {
            "vcard:fn": self._release.publisher or self._manifest.title,
            "vcard:hasEmail": ox.NamedNode(f"mailto:{quote(self._given.contact, safe='@+')}"),
        }
        return self._node(f"{self._here}contact", "vcard:Kind", card)

    def _creators(self) -> Value:
        """DCAT-AP gives a catalogue one creator, so several are a group."""
        members = list(map(self._creator, self._given.creators))
        if len(members) < 2:
            return members[0] if members else ""
        names = "; ".join(creator.full_name for creator in self._given.creators)
        return self._node(
            f"{self._here}creators", "foaf:Agent foaf:Group", {"foaf:name": names, "foaf:member": members}
        )

    def _creator(self, creator: Creator) -> ox.NamedNode:
        iri = creator.iri or f"{self._here}creator-{short_hash(creator.full_name)}"
        kind = "foaf:Organization" if creator.name else "foaf:Person"
        return self._node(iri, f"foaf:Agent {kind}", {"foaf:name": creator.full_name})


def _licence_types(iri: str) -> list[str]:
    """Those of ADMS, for the licences whose address tells them."""
    if "creativecommons.org/publicdomain/" in iri:
        return ["PublicDomain"]
    found = re.search(r"creativecommons\.org/licenses/([a-z-]+)", iri)
    types = {
        "by": "Attribution",
        "nc": "NonCommercialUseOnly",
        "nd": "NoDerivativeWork",
        "sa": "ViralEffect-ShareAlike",
    }
    return [types[code] for code in found[1].split("-") if code in types] if found else []
