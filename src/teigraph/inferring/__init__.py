"""Works out the conventions that the files of a corpus prove. Nothing here changes what a build does."""

from teigraph.inferring.proposals import Proposal, as_setting
from teigraph.inferring.proposing import propose

__all__ = ["Proposal", "as_setting", "propose"]
