"""The Python API. `teigraph/__init__.py` names what is public."""
