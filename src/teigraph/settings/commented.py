"""The `teigraph.toml` that `init` writes."""

import json
import textwrap
from collections.abc import Mapping, Sequence

from pydantic import BaseModel

from teigraph.settings.model import (
    CorpusSettings,
    PublicationSettings,
    ServerSettings,
    Settings,
    SiteSettings,
)


def commented_settings(
    corpora: Sequence[str], chosen: Mapping[str, object], further: Mapping[str, str] | None = None
) -> str:
    """A `teigraph.toml` in which every setting stands as a comment, with its default, but for those `chosen`.

    `further` has more lines for the corpus of a path.
    """

    def table(model: type[BaseModel]) -> str:
        entries = []
        for name, field in model.model_fields.items():
            if field.description and not field.is_required():
                shown = field.examples or [f"{name}.csv" if field.default is None else field.default]
                default = json.dumps(shown[0], default=str)
                line = f"{name} = {json.dumps(chosen[name])}" if name in chosen else f"# {name} = {default}"
                entries.append(f"{textwrap.indent(field.description, '# ')}\n{line}\n")
        return "\n".join(entries)

    blocks = [
        f"[[corpus]]\npath = {json.dumps(path, ensure_ascii=False)}\n{(further or {}).get(path, '')}"
        for path in corpora
    ]
    blocks[0] += "\n" + table(CorpusSettings)
    head = "# Settings for teigraph. Paths count from this file's folder.\n"
    return "\n".join(
        [
            head,
            table(Settings),
            *blocks,
            "[publication]",
            table(PublicationSettings),
            "[site]",
            table(SiteSettings),
            "[server]",
            table(ServerSettings),
        ]
    )
