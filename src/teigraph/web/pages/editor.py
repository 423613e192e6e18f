"""The query editor: YASGUI, told of our prefixes, terms and questions."""

from starlette.responses import Response

from teigraph import terms
from teigraph.store.library import load_library
from teigraph.web.delivery import POLICY
from teigraph.web.pages.ontology import BORROWED, our_terms
from teigraph.web.pages.rendering import page
from teigraph.web.visit import Visit

_CLASSES = (
    "lrmoo:F5_Item crm:E52_Time-Span cao:VariationUnit cao:Reading skos:ConceptScheme lawd:Name lawd:Citation"
)
_PROPERTIES = (
    "rdfs:label rdfs:seeAlso rdf:value skos:definition skos:broader lrmoo:R3_is_realised_in lrmoo:R4_embodies "
    "lrmoo:R7_exemplifies crm:P141_assigned dcterms:isPartOf dcterms:source dcterms:license cao:hasReading "
    "cao:hasBaseReading cao:hasReadingType cao:isWitnessedBy lawd:embodies syriaca:commemorated"
)


def editor_page(visit: Visit) -> Response:
    ours = our_terms().values()
    classes = {*terms.KINDS.values(), *_CLASSES.split(), *(term.name for term in ours if term.is_class)}
    properties = {*BORROWED, *_PROPERTIES.split(), *(term.name for term in ours if not term.is_class)}
    library = load_library(visit.site.settings.queries)
    setup = {
        "prefixes": terms.PREFIXES,
        "classes": sorted(map(terms.expand, classes)),
        "properties": sorted(map(terms.expand, properties)),
        "examples": {
            name: {"title": question.title, "query": question.text} for name, question in library.items()
        },
    }
    response = page(visit, "editor.html", setup=setup)
    # YASGUI sets style attributes. Scripts stay confined to our files.
    response.headers["content-security-policy"] = POLICY.replace(
        "style-src 'self'", "style-src 'self' 'unsafe-inline'"
    )
    return response
