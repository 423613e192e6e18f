"""How long a person can live. It stands apart since the site needs it too, and may not import the rules."""

LONGEST_LIFE = 125
"""In years."""
