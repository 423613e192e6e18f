"""teigraph turns TEI and MEI editions into a validated RDF graph. docs/python.md describes this API.

The names in `__all__` are the public surface. They load on first use, so that workers start quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from teigraph.diagnostics.errors import QueryError, TeigraphError, UsageError
from teigraph.diagnostics.findings import Finding, Report

if TYPE_CHECKING:
    from teigraph.api.building import build_graph, create_app, validate_sources
    from teigraph.api.graph import Graph
    from teigraph.reading.text import read_text

__all__ = [
    "Finding",
    "Graph",
    "QueryError",
    "Report",
    "TeigraphError",
    "UsageError",
    "build_graph",
    "create_app",
    "read_text",
    "validate_sources",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module 'teigraph' has no attribute '{name}'")
    module = {"Graph": "api.graph", "read_text": "reading.text"}.get(name, "api.building")
    return getattr(import_module(f"teigraph.{module}"), name)
