"""Which of a thing's values are in doubt. The views say, under `doubt`, how a model records that."""

import math
from collections.abc import Iterable

from teigraph.views.model import Doubt
from teigraph.views.paths import PropertyPath
from teigraph.web.things import Text, Thing


def _texts(claim: Thing, *predicates: str) -> list[str]:
    return [getattr(term, "value", "") for one in predicates if one for term in claim.objects(one)]


def _certainty(claim: Thing, doubt: Doubt) -> float:
    try:
        certainty = min(map(float, _texts(claim, doubt.certainty)), default=math.inf)
    except ValueError:
        certainty = doubt.below / 2
    is_hedged = any(text.lower() in doubt.words for text in _texts(claim, *doubt.wordings))
    return min(certainty, doubt.below / 2) if is_hedged else certainty


def _claimed(thing: Thing, path: PropertyPath, doubt: Doubt) -> Iterable[tuple[Thing | Text, float]]:
    roles = {step.iri for step in path.alternatives if step.operator == "to"}
    if roles and doubt.about and doubt.role and doubt.value:
        for claim in thing.step(doubt.about, True):
            if isinstance(claim, Thing) and not roles.isdisjoint(_texts(claim, doubt.role)):
                yield from (
                    (claim.wrap(term), _certainty(claim, doubt)) for term in claim.objects(doubt.value)
                )


def weighed_values(thing: Thing, path: PropertyPath, doubt: Doubt) -> list[tuple[Thing | Text, bool]]:
    """Each value, with whether it is in doubt. One that only a claim gives is, as in "England or France"."""
    # The thing may itself be a claim, such as a dated residence.
    own = _certainty(thing, doubt) if doubt.about and any(thing.step(doubt.about, False)) else math.inf
    values = dict.fromkeys(thing.follow(path), own < doubt.below)
    for value, certainty in _claimed(thing, path, doubt):
        if certainty > 0 or value in values:
            values[value] = values.get(value, True) or certainty < doubt.below
    return sorted(values.items(), key=lambda entry: entry[0].iri or entry[0].text) if own > 0 else []
