"""What must hold of the whole graph of the real corpora: the vocabularies' rules, and the released IRIs."""

from collections import Counter

import pytest
from support import domains
from support.needs import shared
from support.release import build_with_release
from support.sources import rows, run

THINGS = """SELECT DISTINCT ?s ?kind { ?s a ?kind FILTER (STRSTARTS(STR(?s), "http://localhost:8000/id/") && ?kind IN (
    lrmoo:F1_Work, lrmoo:F2_Expression, lrmoo:F3_Manifestation, lrmoo:F5_Item, crm:E21_Person, crm:E74_Group, crm:E53_Place,
    crm:E5_Event, skos:Concept, skos:ConceptScheme, tg:Line, tg:Verse, tg:SourceFile, cao:VariationUnit, cao:Reading)) }"""
# The most IRIs of each corpus and class that may be gone without a redirect, since they stood for nothing.
WRONGLY_MINTED = Counter(
    {
        # Empty elements of the editor's template.
        "mermeid F3_Manifestation": 1,
        "mermeid F5_Item": 4,
        # The songbook's second copy of each song that it includes, and their scores fused into one.
        "songscapes F2_Expression": 1,
        "songscapes ns#Line": 1060,
        # Remarks and lists that were taken for one manuscript, two scholars taken for one, and every "Library".
        "syriaca F2_Expression": 342,
        "syriaca F3_Manifestation": 59,
        "syriaca F5_Item": 61,
        "syriaca E21_Person": 26,
        "syriaca E74_Group": 1,
    }
)


def folders(name):
    return sorted(path for path in shared(name).iterdir() if path.is_dir())


@pytest.mark.slow
def test_the_corpora_build_together_and_keep_the_vocabularies_rules_and_the_released_iris(tmp_path):
    corpora = folders("corpora")
    build_with_release(corpora, tmp_path)
    done = run("build", *corpora, "--store", "store")
    assert done.returncode == 0, done.stderr
    assert "invalid-authority-id" not in done.stderr
    assert "Ephrem" in [row[1] for row in rows("store", "shared-persons")]
    assert (
        rows(
            "store",
            "SELECT ?s { ?s a lrmoo:F3_Manifestation ; rdfs:label ?l FILTER STRSTARTS(?l, 'A Digital Catalogue') }",
        )
        == []
    )
    # Syriaca's own relations state lawd:hasCitation of manuscripts and editions, and a relation stays as its source has it.
    found = domains.breaches("store", shared("standards/vocabularies"))
    assert [breach for breach in found if not breach.startswith("lawd:hasCitation, domain:")] == []
    subjects = {subject for (subject,) in rows("store", "SELECT DISTINCT ?s { ?s ?p ?o }")}
    released = rows("released", THINGS)
    assert len(released) > 30_000
    gone = Counter(
        iri.split("/")[4] + " " + kind.rpartition("/")[2] for iri, kind in released if iri not in subjects
    )
    assert gone - WRONGLY_MINTED == {}
