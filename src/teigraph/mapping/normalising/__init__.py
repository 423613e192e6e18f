"""The stage between reading and the rules, in which `normalise` entries give a source its standard form."""
