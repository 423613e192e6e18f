"""The check-up: what became of the pointers, what was lost, and what looks implausible."""
