"""Joins XPath 1.0 to what a mapping adds: its functions and variables, and the run."""
