"""The records of OAI-PMH: which there are, which have changed, and since when."""
