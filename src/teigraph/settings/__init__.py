"""`teigraph.toml`: its settings, their checks, and the line on which each stands."""
