"""Leads each spelled concept to its concept in a loaded classification or glossary."""

from collections import defaultdict
from collections.abc import Collection, Sequence

from teigraph.diagnostics.findings import Finding
from teigraph.linking.decisions import Suggestion
from teigraph.linking.facts import Facts, Spelling
from teigraph.linking.links import Links
from teigraph.linking.matcher import Label, Match, Matcher


def _matchers(facts: Facts) -> dict[str, Matcher]:
    sought = {spelling.scheme for spelling in facts.spellings}
    by_scheme = defaultdict(list)
    for scheme, concept, text, is_name in facts.labels:
        by_scheme[scheme].append(Label(concept, text, is_name))
    labels: dict[str, list[Label]] = defaultdict(list)
    for name, scheme in facts.schemes:
        if name in sought:
            labels[name] += by_scheme[scheme]
    return {name: Matcher(entries) for name, entries in labels.items()}


def _join_entries(
    sought: dict[str, list[Spelling]],
    facts: Facts,
    matchers: dict[str, Matcher],
    rejected: Collection[frozenset[str]],
    links: Links,
) -> None:
    """Makes a glossary's entry one with the concept of its name in the scheme in which it is sought.

    Likeness is no evidence here, and neither is a name that two entries of one glossary have.
    """
    claimants: dict[tuple[str, str], dict[str, str]] = defaultdict(dict)
    for glossary, entry, text, is_name in sorted(facts.labels):
        if not is_name or entry not in sought:
            continue
        for scheme in sorted({spelling.scheme for spelling in sought[entry]} & matchers.keys()):
            match = matchers[scheme].match(text)
            is_exact = match.outcome == "linked" and match.method != "approximate"
            if is_exact and match.concept != entry and frozenset((entry, match.concept)) not in rejected:
                claimants[glossary, match.concept].setdefault(entry, match.method)
    for (_, concept), methods in claimants.items():
        entries = [entry for entry, method in methods.items() if method == "name"] or list(methods)
        if len(entries) == 1:
            links.aliases.setdefault(entries[0], concept)


def link_spellings(
    facts: Facts, accepted: Sequence[tuple[str, str]], rejected: Collection[frozenset[str]], links: Links
) -> tuple[list[Finding], list[Suggestion]]:
    """Fills in `links`, and returns what was left unlinked."""
    matchers = _matchers(facts)
    names = {concept: text for _, concept, text, is_name in sorted(facts.labels) if is_name}
    referred = defaultdict(set)
    for node, concept in facts.references:
        referred[node].add(concept)
    uses: dict[str, list[Spelling]] = defaultdict(list)
    for spelling in sorted(facts.spellings, key=lambda spelling: (spelling.origin, spelling)):
        uses[spelling.node].append(spelling)
    decided = dict(accepted) | {right: left for left, right in accepted if left not in uses}
    # An entry is described, so unlike a spelling it brings its statements to the concept that it joins.
    entries = {node: uses.pop(node) for node in sorted(uses.keys() & names.keys())}
    links.aliases |= {entry: decided[entry] for entry in entries if entry in decided}
    _join_entries(entries, facts, matchers, rejected, links)
    findings, suggestions = [], []
    for node, spellings in uses.items():
        first = spellings[0]
        schemes = sorted({spelling.scheme for spelling in spellings} & matchers.keys())
        found = [matchers[scheme].match(first.text) for scheme in schemes]
        found = [match for match in found if frozenset((node, match.concept)) not in rejected]
        best = max(
            found,
            key=lambda m: (m.outcome == "linked", m.score, m.method == "name"),
            default=Match("", 0.0, "none"),
        )
        if node in decided:
            links.aliases[node], links.matches[node] = decided[node], ["decision", "1"]
        elif best.outcome == "linked" and (best.score == 1 or len(referred[node]) != 1):
            links.aliases[node], links.matches[node] = best.concept, [best.method, f"{best.score:g}"]
        elif len(referred[node]) == 1:
            links.aliases[node], links.matches[node] = min(referred[node]), ["reference", "1"]
        else:
            links.matches[node] = ["folded", "1"]
            if best.concept:
                suggestions.append(
                    Suggestion(first.text, names.get(best.concept, ""), best.score, node, best.concept)
                )
            if schemes:
                nearest = (
                    f" The nearest is '{names.get(best.concept)}'; see the suggestions."
                    if best.concept
                    else ""
                )
                message = f"'{first.text}' matches no concept of {' or '.join(schemes)} clearly.{nearest}"
                findings.append(
                    Finding("info", "unmatched-spelling", first.origin.file, first.origin.line, message)
                )
    return findings, suggestions
