"""Authority ids, identity, vocabularies and labels: what holds across files."""
