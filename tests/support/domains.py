"""Holds a built graph against the domains and ranges of the vocabularies. Run: python domains.py STORE."""

import sys
from collections import Counter, defaultdict
from pathlib import Path

import rdflib
from rdflib import OWL, RDFS

from teigraph import Graph
from teigraph.rdf import terms
from teigraph.system import resources

FILES = ("cao.owl", "cidoc-crm-7.1.3.rdf", "frbr-core.ttl", "lawd.rdf", "lrmoo-1.1.1.rdf")
FRBR = "http://purl.org/vocab/frbr/core#"
FRBROO_EXPRESSION = "http://iflastandards.info/ns/fr/frbr/frbroo/F2"
SKOS = terms.PREFIXES["skos"]
# Classes that mean the same in two vocabularies, which neither file says.
BRIDGES = [
    ("lrmoo:F1_Work", FRBR + "Work"),
    ("lrmoo:F2_Expression", FRBR + "Expression"),
    ("lrmoo:F3_Manifestation", FRBR + "Manifestation"),
    ("lrmoo:F5_Item", FRBR + "Item"),
    ("lrmoo:F1_Work", "lawd:ConceptualWork"),
    ("lrmoo:F2_Expression", FRBROO_EXPRESSION),
    ("skos:Concept", "crm:E55_Type"),
    ("rdf:Property", "crm:E55_Type"),
]
SKOS_SIGNATURES = {
    "inScheme": (None, "ConceptScheme"),
    "hasTopConcept": ("ConceptScheme", "Concept"),
    **dict.fromkeys(("broader", "narrower", "related", "closeMatch", "exactMatch"), ("Concept", "Concept")),
}
SKOS_BREACHES = {
    "a prefLabel is an altLabel too": "?c skos:prefLabel ?l ; skos:altLabel ?l",
    "two prefLabels in one language": "?c skos:prefLabel ?a, ?b FILTER (?a != ?b && LANG(?a) = LANG(?b))",
    "related and broader": "?c skos:related|^skos:related ?d . ?c skos:broader+ ?d",
    "a concept is a scheme": "?c a skos:Concept, skos:ConceptScheme",
}
# Any resource may be described, claimed or referred to.
ANYTHING = {terms.expand("crm:E1_CRM_Entity"), str(RDFS.Resource), str(OWL.Thing)}


def _iri(name):
    return rdflib.URIRef(name if "//" in name else terms.expand(name))


def vocabularies(folder):
    graph = rdflib.Graph().parse(resources.ONTOLOGY / "teigraph.ttl")
    for name in FILES:
        graph.parse(folder / name, format="turtle" if name.endswith("ttl") else "xml")
    for narrower, wider in BRIDGES:
        graph.add((_iri(narrower), RDFS.subClassOf, _iri(wider)))
    for one, other in list(graph.subject_objects(OWL.equivalentClass)):
        graph.add((one, RDFS.subClassOf, other))
        graph.add((other, RDFS.subClassOf, one))
    # CAO gives this property the comment and the range of another, beside its own.
    graph.remove((_iri("cao:hasBaseReading"), RDFS.range, _iri(FRBROO_EXPRESSION)))
    # CAO's copy of PROV wants a prov:Entity, which any thing with fixed aspects is.
    for name in ("prov:wasDerivedFrom", "prov:wasAttributedTo"):
        graph.remove((_iri(name), RDFS.domain, None)).remove((_iri(name), RDFS.range, None))
    for name, ends in SKOS_SIGNATURES.items():
        for end, kind in zip((RDFS.domain, RDFS.range), ends, strict=True):
            if kind:
                graph.add((_iri(SKOS + name), end, _iri(SKOS + kind)))
    return graph


def _demands(graph, predicate, end):
    """For the property, or else for each wider one, the classes of which its subject or value must have one."""
    own = rdflib.URIRef(predicate)
    for wider in [own] if (own, end, None) in graph else graph.transitive_objects(own, RDFS.subPropertyOf):
        for wanted in graph.objects(wider, end):
            union = graph.value(wanted, OWL.unionOf)
            options = {str(option) for option in (graph.items(union) if union else [wanted])}
            if (union or isinstance(wanted, rdflib.URIRef)) and not options & ANYTHING:
                yield options


def breaches(store, folder):
    """Each kind of breach, with how often it occurs and one example. A node without a class breaches nothing."""
    schema = vocabularies(folder)
    counts, examples = Counter(), {}
    with Graph(store) as graph:
        classes = defaultdict(set)
        for row in graph.query("SELECT ?s ?c { ?s a ?c }"):
            classes[row["s"]].add(row["c"].value)
        wider = {
            name: {str(c) for c in schema.transitive_objects(rdflib.URIRef(name), RDFS.subClassOf)}
            for name in set().union(*classes.values())
        }
        for used in graph.query("SELECT DISTINCT ?p { ?s ?p ?o }"):
            for end, variable in ((RDFS.domain, "s"), (RDFS.range, "o")):
                demands = list(_demands(schema, used["p"].value, end))
                query = f"SELECT DISTINCT ?{variable} {{ ?s {used['p']} ?o }}"
                for node in (row[variable] for row in graph.query(query)) if demands else ():
                    has = set().union(*(wider[name] for name in classes.get(node, ())))
                    is_literal = str(node)[0] == '"'
                    for options in demands:
                        takes_literal = any("XMLSchema" in o or o.endswith("Literal") for o in options)
                        if is_literal != takes_literal or (has and not has & options):
                            kinds = " ".join(sorted(map(terms.compact, classes.get(node, ["a literal"]))))
                            key = f"{terms.compact(used['p'].value)}, {end.fragment}: {kinds}"
                            counts[key] += 1
                            examples.setdefault(key, str(node))
        for what, pattern in SKOS_BREACHES.items():
            for row in graph.query(f"SELECT DISTINCT ?c {{ {pattern} }}"):
                counts[what] += 1
                examples.setdefault(what, str(row["c"]))
    return [f"{key} ({count}, as {examples[key]})" for key, count in sorted(counts.items())]


if __name__ == "__main__":
    print(
        *breaches(sys.argv[1], Path(__file__).resolve().parents[3] / "shared/standards/vocabularies"),
        sep="\n",
    )
