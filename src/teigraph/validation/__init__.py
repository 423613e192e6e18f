"""SHACL validation, with two engines."""
