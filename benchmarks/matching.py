"""How well spellings reach their concepts in CMO's classifications, and how seldom they reach another."""

import random
from collections import Counter

from benchmarks.bench import Bench, ratio
from teigraph import Graph
from teigraph.linking.matcher import Label, Matcher
from teigraph.words.folding import fold

LABELS = """SELECT ?concept ?label ?property {{
    ?concept skos:inScheme/dcterms:identifier "{}" ; ?property ?label
    FILTER (?property IN (skos:prefLabel, skos:altLabel)) }}"""
SCHEMES = {"makâm": "cmo_makamler", "usûl": "cmo_usuler"}
# Its labels were not looked at when the matcher was tuned.
HELD_OUT = ("cmo_musictype",)
SEEDS = range(20)


def labels_of(graph: Graph, scheme: str) -> list[Label]:
    rows = graph.query(LABELS.format(scheme))
    return sorted({Label(r["concept"].value, r["label"].value, "pref" in r["property"].value) for r in rows})


def unseen_spellings(labels: list[Label]) -> Counter[str]:
    """Leaves out each attested spelling in turn, and matches it against the rest."""
    names = {(label.concept, label.text) for label in labels if label.is_name}
    keys = {label: fold(label.text) for label in labels}
    counts: Counter[str] = Counter()
    for left_out in (label for label in labels if label[:2] not in names):
        others = [label for label in labels if label != left_out]
        match = Matcher(others).match(left_out.text)
        right, linked = match.concept == left_out.concept, match.outcome == "linked"
        # The vocabulary does not lack a spelling that it has under another concept.
        if any(keys[label] == keys[left_out] and label.concept != left_out.concept for label in others):
            counts.update(elsewhere=1, misled=linked and not right)
            continue
        counts.update(all=1, best=right, rightly=right and linked, wrongly=linked and not right)
        if keys[left_out] not in map(keys.get, others):
            counts.update(
                new=1, new_best=right, new_rightly=right and linked, new_wrongly=linked and not right
            )
    return counts


def missing_concepts(labels: list[Label], seed: int) -> Counter[str]:
    """Takes a quarter of the concepts out, and asks for their names and spellings. Every link is wrong."""
    concepts = sorted({label.concept for label in labels})
    missing = set(random.Random(seed).sample(concepts, len(concepts) // 4))
    kept = [label for label in labels if label.concept not in missing]
    matcher, attested = Matcher(kept), {fold(label.text) for label in kept}
    counts: Counter[str] = Counter()
    for label in (label for label in labels if label.concept in missing):
        kind = "names" if label.is_name else "spellings"
        if fold(label.text) in attested:
            counts[f"{kind} elsewhere"] += 1
        else:
            counts.update({kind: 1, f"{kind} linked": int(matcher.match(label.text).outcome == "linked")})
    return counts


def _report(name: str, labels: list[Label]) -> None:
    counts = unseen_spellings(labels)
    print(
        f"  {name}: {counts['elsewhere']} set aside as another concept's too; {counts['misled']} link to that"
    )
    for key, what, relation, target in (
        ("best", "best candidate right", "≥", 97),
        ("rightly", "linked rightly", "≥", 92),
        ("wrongly", "linked wrongly", "≤", 1),
    ):
        detail = (
            f"{counts[key]} of {counts['all']}; of those that folding cannot link, "
            f"{counts[f'new_{key}']} of {counts['new']}"
        )
        if counts["all"]:
            ratio(f"{name}, {what}, in %", 100 * counts[key] / counts["all"], relation, target, detail)
    quarters = [missing_concepts(labels, seed) for seed in SEEDS]
    total = sum(quarters, Counter[str]())
    detail = (
        f"{total['names linked']} of {total['names']} in {len(quarters)} quarters, at most "
        f"{max(quarter['names linked'] for quarter in quarters)} in one; {total['names elsewhere']} set aside; "
        f"of their other spellings {total['spellings linked']} of {total['spellings']}"
    )
    share = 100 * total["names linked"] / total["names"]
    ratio(f"{name}, names of missing concepts linked, in %", share, "≤", 1, detail)


def measure(bench: Bench) -> None:
    bench.build("vocabularies", bench.corpora / "cmo" / "vocabularies")
    with Graph(bench.scratch / "vocabularies") as graph:
        for name, scheme in SCHEMES.items():
            _report(name, labels_of(graph, scheme))
        for scheme in HELD_OUT:
            _report(f"{scheme} (held out)", labels_of(graph, scheme))
