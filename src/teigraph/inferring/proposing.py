"""Gathers the evidence of every kind."""

from collections.abc import Sequence

from teigraph.inferring import attributes, headers, keys, kinds, letters, starts
from teigraph.inferring.proposals import Proposal
from teigraph.inferring.survey import Survey
from teigraph.mapping.lifting import Lifter
from teigraph.reading.corpus import Corpus

_MOST = 15


def propose(corpus: Corpus, lifter: Lifter, paths: Sequence[str]) -> list[Proposal]:
    """What these files suggest beyond the entries that the corpus has, the proven first, in their order of use."""
    survey = Survey(corpus, lifter, paths)
    # Pointers are mended before their elements are copied or renamed.
    sources = (starts, keys, attributes, letters, kinds, headers)
    found = [proposal for source in sources for proposal in source.proposals(survey)]
    chosen = sorted(dict.fromkeys(found), key=lambda proposal: not proposal.is_proven)[:_MOST]
    return [proposal._replace(evidence=proposal.evidence + survey.extent) for proposal in chosen]
