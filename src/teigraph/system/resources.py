"""Where the bundled mappings, ontology, queries and examples are."""

from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent
# A wheel holds them inside the package; a checkout keeps them at its top.
_ROOT = PACKAGE / "data" if (PACKAGE / "data").is_dir() else PACKAGE.parent.parent

MAPPINGS = _ROOT / "mappings"
ONTOLOGY = _ROOT / "ontology"
QUERIES = _ROOT / "queries"
EXAMPLES = _ROOT / "examples"
PAST = MAPPINGS / "past"
LEXICON = MAPPINGS / "lexicon"


@cache
def is_bundled(file: str) -> bool:
    """Whether a file of rules is ours, and not a project's own."""
    return Path(file).is_relative_to(MAPPINGS)


def rule_files() -> list[Path]:
    """The bundled mappings and their parts, each of which `extends` can name by its stem."""
    return sorted(file for file in MAPPINGS.rglob("*.yaml") if file.parent not in (PAST, LEXICON))


def mapping_data() -> list[Path]:
    """All bundled files that decide what a source means."""
    return sorted(file for file in MAPPINGS.rglob("*") if file.suffix in (".yaml", ".toml"))
