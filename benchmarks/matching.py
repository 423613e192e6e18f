"""Leave-one-out on CMO's attested spellings: each is matched against its vocabulary without it."""

from collections import Counter

from benchmarks.bench import Bench, ratio
from teigraph import Graph
from teigraph.folding import fold
from teigraph.linking.matcher import Label, Matcher

LABELS = """SELECT ?concept ?label ?property {{
    ?concept skos:inScheme/dcterms:identifier "{}" ; ?property ?label
    FILTER (?property IN (skos:prefLabel, skos:altLabel)) }}"""


def _outcomes(graph: Graph, scheme: str) -> Counter[str]:
    rows = graph.query(LABELS.format(scheme))
    labels = {Label(r["concept"].value, r["label"].value, "pref" in r["property"].value) for r in rows}
    names = {(label.concept, label.text) for label in labels if label.is_name}
    keys = {label: fold(label.text) for label in labels}
    counts: Counter[str] = Counter()
    for left_out in sorted(label for label in labels if label[:2] not in names):
        others = [label for label in sorted(labels) if label != left_out]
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


def measure(bench: Bench) -> None:
    bench.build("vocabularies", bench.corpora / "cmo" / "vocabularies")
    with Graph(bench.scratch / "vocabularies") as graph:
        counts, usul = _outcomes(graph, "cmo_makamler"), _outcomes(graph, "cmo_usuler")
    for name, found in (("makâm", counts), ("usûl", usul)):
        print(
            f"  {name}: {found['elsewhere']} set aside as another concept's too; {found['misled']} link to that"
        )
    for key, what, relation, target in (
        ("best", "best candidate right", "≥", 97),
        ("rightly", "linked rightly", "≥", 90),
        ("wrongly", "linked wrongly", "≤", 1),
    ):
        detail = (
            f"{counts[key]} of {counts['all']}; of those that folding cannot link, "
            f"{counts[f'new_{key}']} of {counts['new']}; usûl {usul[key]} of {usul['all']}"
        )
        ratio(f"makâm, {what}, in %", 100 * counts[key] / counts["all"], relation, target, detail)
