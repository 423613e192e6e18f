"""Which of a thing's values are in doubt. The views say, under `doubt`, how a model records that."""

import math

from teigraph.views.model import Doubt
from teigraph.views.paths import PropertyPath
from teigraph.web.things import Text, Thing


def weighed_values(thing: Thing, path: PropertyPath, doubt: Doubt) -> list[tuple[Thing | Text, bool]]:
    """Each value, with whether it is in doubt. One that only a claim gives is, as in "England or France"."""
    # The thing may itself be a claim, such as a dated residence.
    own = thing.certainty if doubt.about and any(thing.step(doubt.about, False)) else math.inf
    values = dict.fromkeys(thing.follow(path), own < doubt.below)
    for role in {step.iri for step in path.alternatives if step.operator == "to"}:
        for value, claim in thing.claimed(role, False):
            if claim.certainty > 0 or value in values:
                values[value] = values.get(value, True) or claim.certainty < doubt.below
    return sorted(values.items(), key=lambda entry: entry[0].iri or entry[0].text) if own > 0 else []
