"""Pointers that start with an undeclared prefix, or with a file that is not there."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from teigraph.inferring.proposals import PLAIN, Proposal, entry, local
from teigraph.inferring.reach import FEWEST, NEARLY_ALL, reach_of
from teigraph.inferring.survey import POINTING, Survey, Use
from teigraph.reading.markup import XML_ID
from teigraph.reading.pointers import Outside

_START = re.compile(r"([A-Za-z][\w.-]*:|[\w./-]+#)([^\s#/]+)")


def proposals(survey: Survey) -> Iterator[Proposal]:
    by_start: dict[tuple[str, str], list[Use]] = defaultdict(list)
    for group, uses in survey.groups.items():
        for use in survey.lost(uses) if group.attribute in POINTING else ():
            if match := _START.fullmatch(use.pointer):
                by_start[match[1], group.attribute if match[1].endswith("#") else ""].append(use)
    for (start, attribute), uses in sorted(by_start.items(), key=lambda pair: -len(pair[1])):
        found = _into_register(survey, start, attribute, uses)
        if not attribute and not (found and found.is_proven):
            found = _as_declared(survey, start[:-1], uses) or _of_authority(survey, start[:-1], uses) or found
        if found:
            tags = Counter(local(use.element.tag) for use in uses)
            holder = next(name for name in POINTING if uses[0].pointer in uses[0].element.get(name, ""))
            yield found._replace(
                element=tags.most_common(1)[0][0], attribute=attribute or holder, start=start
            )


def _into_register(survey: Survey, start: str, attribute: str, uses: Sequence[Use]) -> Proposal | None:
    rests = {use.pointer.removeprefix(start) for use in uses}
    files = Counter(
        path for path, one in survey.entries if one.get(XML_ID) in rests and PLAIN.fullmatch(path)
    )
    if not files:
        return None
    (path, most), *others = files.most_common(2)
    file = path.replace(" ", "%20") + "#"
    reach = reach_of(uses, lambda pointer: file + pointer.removeprefix(start))
    if not reach.is_plausible:
        return None
    # An entry holds for all pointers that start so, also those that reach something as they are.
    alike = sum(use.pointer.startswith(start) for some in survey.groups.values() for use in some)
    is_proven = reach.proves(needs_names=False) and not (others and others[0][1] >= NEARLY_ALL * most)
    is_proven &= not any(
        use.pointer.startswith(start) and _leads_elsewhere(use, path)
        for some in (survey.groups.values() if alike > len(uses) else ())
        for use in some
    )
    if attribute:
        replacing = {f"@{attribute}": [rf"(?<!\S){re.escape(start)}", file]}
        text = entry(match=f"*[contains(@{attribute}, '{start}')]", replace=replacing)
    else:
        text = entry(prefix={start[:-1]: file + "$1"})
    return Proposal(text, f"'{start}' means {path}: {reach.told('pointers')}", is_proven, "")


def _leads_elsewhere(use: Use, path: str) -> bool:
    document = getattr(use.found, "document", None)
    return isinstance(use.found, Outside) or bool(document and document.path != path)


def _as_declared(survey: Survey, prefix: str, uses: Sequence[Use]) -> Proposal | None:
    """The address for which the other files declare the prefix."""
    declared = {
        (one.get("matchPattern", ""), one.get("replacementPattern", "").strip())
        for one in survey.elements("prefixDef")
        if one.get("ident") == prefix
    }
    if len(declared) != 1 or any(u.resolver.home.definitions_of(prefix, u.element) for u in uses):
        return None
    pattern, address = declared.pop()
    if not (re.fullmatch(r"\([^()]*\)", pattern) and re.fullmatch(r"https?://[^\s$]+\$1[^\s$]*", address)):
        return None
    evidence = (
        f"Another file declares '{prefix}:' so, and {len(uses):,} pointers use it where it is not declared."
    )
    return Proposal(entry(prefix={prefix: address}), evidence, True, "")


def _of_authority(survey: Survey, prefix: str, uses: Sequence[Use]) -> Proposal | None:
    rests = sorted({use.pointer.partition(":")[2] for use in uses})
    addresses = {
        u.found.address for some in survey.groups.values() for u in some if isinstance(u.found, Outside)
    }
    addresses |= {(idno.text or "").strip() for idno in survey.elements("idno")}
    in_full = {found.iri for found in map(survey.authorities.recognise, addresses) if found}
    ideas = []
    for name in survey.authorities.authorities:
        ids = {
            rest: one.iri
            for rest in rests
            if (one := survey.authorities.recognise(rest, name)) and not one.fault
        }
        forms = Counter("$1".join(iri.rsplit(rest, 1)) for rest, iri in ids.items() if rest in iri)
        shared = len(in_full.intersection(ids.values()))
        is_short = len(prefix) > 2 and name.startswith(prefix.lower())
        if forms and len(ids) >= NEARLY_ALL * len(rests) and (is_short or shared > 1):
            ideas.append((shared, name, forms.most_common(1)[0][0], is_short))
    if not ideas:
        return None
    shared, name, address, is_short = max(ideas)
    evidence = (
        f"'{prefix}:' stands for {name}: its {len(rests):,} ids have that form, "
        f"and the files give {shared:,} of them with the full address too."
    )
    is_proven = shared >= (1 if is_short else max(FEWEST, len(rests) / 4))
    return Proposal(entry(prefix={prefix: address}), evidence, is_proven, "")
