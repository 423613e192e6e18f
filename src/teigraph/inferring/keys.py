"""Keys that are not quite the ids of a register."""

from collections.abc import Iterator, Sequence
from functools import cache, partial

from teigraph.inferring.changes import Change, Ids
from teigraph.inferring.kinds import new_name
from teigraph.inferring.proposals import PLAIN, Proposal, Value, entry, local, step
from teigraph.inferring.reach import Reach, reach_of
from teigraph.inferring.survey import NOT_POINTING, Group, Survey, Use
from teigraph.reading.markup import XML_ID
from teigraph.reading.pointers import Unresolved

_TYPES = {"person": "'person'", "place": "'place'", "body": "'org'"}


def proposals(survey: Survey) -> Iterator[Proposal]:
    ids = cache(partial(_ids, survey))
    for group, uses in survey.groups.items():
        lost = uses if group.attribute in NOT_POINTING else survey.lost(uses)
        lost = [use for use in lost if not {*"#/"} & {*use.pointer[1:]}]
        if len({use.pointer for use in lost}) > 1:
            yield from filter(None, [_best(ids(), group, uses, lost)])


def _ids(survey: Survey) -> Ids:
    """The home of an id is its attribute, its element, and its file if only that can tell where it is."""
    return Ids(
        ((attribute, str(one.tag), "" if attribute == XML_ID else path), name)
        for path, one in survey.entries
        for attribute in (XML_ID, *NOT_POINTING)
        if (name := one.get(attribute)) and PLAIN.fullmatch(path)
    )


def _best(ids: Ids, group: Group, uses: Sequence[Use], lost: Sequence[Use]) -> Proposal | None:
    is_moved = group.attribute in ("key", *NOT_POINTING) and not any(u.element.get("ref") for u in uses)
    ideas = []
    for (attribute, tag, path), change in ids.likeliest(list(dict.fromkeys(u.pointer for u in lost))[:300]):
        lead = "#" if is_moved or group.attribute != "key" else ""
        if path:
            lead = f"{path.replace(' ', '%20')}#xpath(//{tag}[@{attribute}='"
            change = change._replace(end=change.end + "'])")
        changed = partial(change.applied, lead=lead)
        if change.old_start.partition(":")[1:] == (":", change.start) and not change.width:
            return None  # A mere prefix, which is declared instead.
        reach = reach_of(lost, changed)
        if reach.is_plausible and (group.attribute != "ana" or reach.kind in ("category", "list item")):
            is_harmless = group.attribute in NOT_POINTING or all(_stays(u, changed(u.pointer)) for u in uses)
            ideas.append((is_harmless and reach.proves(needs_names=True), reach, change, lead))
    if not ideas:
        return None
    is_proven, reach, change, lead = max(ideas, key=lambda idea: (idea[0], idea[1].alike, idea[1].reached))
    meant = change.applied(reach.example, lead).removeprefix("#")
    evidence = f"In {_place(group)}, {reach.example} means {meant}: {reach.told('keys')}"
    text = _entry(group, change, lead, reach, is_moved)
    return Proposal(text, evidence, is_proven, local(group.tag), group.attribute)


def _stays(use: Use, changed: str) -> bool:
    """Whether a pointer that reaches something would still reach it."""
    if isinstance(use.found, Unresolved) or changed == use.pointer:
        return True
    return use.resolver.resolve(changed, use.element) == use.found


def _entry(group: Group, change: Change, lead: str, reach: Reach, is_moved: bool) -> str:
    old, new = f"@{group.attribute}", "@ref" if is_moved else f"@{group.attribute}"
    names: dict[str, Value] = {old: new} if is_moved else {}
    values: dict[str, Value] = {new: first} if (first := change.before_last_step(group.attribute)) else {}
    if new == "@ref" and (name := new_name(group.tag, reach.kind)):
        names["."] = name
    elif group.tag in ("rs", "name") and reach.kind in _TYPES and _TYPES[reach.kind] != f"'{group.type}'":
        values["@type"] = _TYPES[reach.kind]
    others = " or @key" if group.attribute in NOT_POINTING else ""
    match = f"{step(group.tag, group.type)}[{old}]" + f"[not(@ref{others})]" * is_moved
    return entry(match=match, rename=names, set=values, replace={new: change.steps(lead)[-1]})


def _place(group: Group) -> str:
    return f"@{group.attribute} of {local(group.tag)}" + f" with the type '{group.type}'" * bool(group.type)
