"""Puts the check-up together."""

from collections.abc import Iterable
from dataclasses import replace

from teigraph.building.checkup.implausible import odd_things, replacement_characters, shared_labels
from teigraph.building.checkup.losses import unfollowed_items, unread_items, unresolved_items
from teigraph.building.checkup.pointers import Pointers
from teigraph.building.checkup.remedies import Remedies
from teigraph.building.draft import Draft
from teigraph.building.plan import Plan
from teigraph.diagnostics.checkup import CheckUp, Item, ranked


def examine(plan: Plan, draft: Draft, pointers: Pointers) -> CheckUp:
    files = pointers.files
    tallies = [entry.summary.tally for entry in files]
    lost = [
        *unresolved_items(pointers.unresolved, Remedies(plan.tasks, pointers)),
        *unfollowed_items(pointers.unread),
    ]
    implausible = [
        *shared_labels(draft, plan.tasks.views),
        *odd_things(draft),
        *replacement_characters(files),
    ]
    checkup = CheckUp(
        reached=sum(tally.reached for tally in tallies) + pointers.joined,
        outside=sum(tally.outside for tally in tallies),
        unresolved=sum(len(stray.loose.lines) for stray in pointers.unresolved),
        unfollowed=sum(tally.unfollowed for tally in tallies),
        lost=lost,
        implausible=ranked(implausible),
    )
    return with_unread(checkup, unread_items({e.name: e.summary.unread for e in files if e.summary.unread}))


def with_unread(checkup: CheckUp, unread: Iterable[Item]) -> CheckUp:
    """An attribute that is listed for its pointers is not listed again."""
    listed = {item.about for item in checkup.lost}
    return replace(
        checkup, lost=ranked([*checkup.lost, *(item for item in unread if item.about not in listed)])
    )
