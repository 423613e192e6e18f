"""Where the bundled mappings, ontology, queries and examples are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package; a checkout keeps them at its top.
_ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent

MAPPINGS = _ROOT / "mappings"
ONTOLOGY = _ROOT / "ontology"
QUERIES = _ROOT / "queries"
EXAMPLES = _ROOT / "examples"
