"""The public corpora in ../shared. The acceptance questions cover their content; these add what they leave open."""

import pytest
from support.needs import shared
from support.sources import rows

from teigraph import build_graph

# Syriaca alone is built by the acceptance questions.
FACTS = {
    "cmo": ("SELECT ?l { ?w tg:makam/rdfs:label ?l ; tg:bahir [] }", "Sabâ"),
    "british-library": ("SELECT (COUNT(*) AS ?n) { ?c a skos:Concept ; rdfs:label 'theology' }", "1"),
    "songscapes": (
        "SELECT (COUNT(*) > 100 AS ?many) { ?u a cao:VariationUnit ; tg:passage [ a tg:Line ] }",
        "true",
    ),
    "hartmann": (
        "SELECT (COUNT(DISTINCT ?v) > 0 AS ?aligned) { ?a tg:verse ?v ; tg:n ?one . ?b tg:verse ?v ; tg:n ?other FILTER (?one != ?other) }",
        "true",
    ),
    "bellum-alexandrinum": ("SELECT (COUNT(*) AS ?n) { ?u a cao:VariationUnit }", "567"),
    "dictionary": ("SELECT (COUNT(*) AS ?n) { ?c a skos:Concept }", "105"),
    "schnitzler": ("SELECT (COUNT(*) AS ?n) { ?p a crm:E21_Person ; tg:describedIn [] }", "904"),
    "mermeid": ("SELECT (COUNT(*) AS ?n) { ?w a lrmoo:F1_Work }", "3"),
    "siparl": ("SELECT DISTINCT ?l { ?f dcterms:license ?l }", "http://creativecommons.org/licenses/by/4.0/"),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", FACTS)
def test_each_builds_alone(name):
    report = build_graph(shared(f"corpora/{name}"), store="store")
    assert report.ok
    assert [finding for finding in report.findings if finding.code == "invalid-authority-id"] == []
    query, answer = FACTS[name]
    assert rows("store", query) == [(answer,)]
