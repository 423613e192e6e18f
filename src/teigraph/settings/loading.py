"""Reads the settings from `teigraph.toml` and from options, and says what is wrong with them."""

import re
import tomllib
import unicodedata
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from teigraph.diagnostics.errors import UsageError, nearest_name
from teigraph.diagnostics.findings import printable
from teigraph.settings.model import (
    CONFIG_NAME,
    CorpusSettings,
    CreatorSettings,
    PublicationSettings,
    ServerSettings,
    Settings,
    SiteSettings,
)
from teigraph.settings.origin import SettingsFile
from teigraph.system.exclusion import Pattern
from teigraph.system.located import all_located
from teigraph.system.textfiles import read_text_file

StrPath = str | PathLike[str]
_IN_ENTRIES = (
    'an entry of normalise stands on one line and ends with a comma, a key such as "@type" needs quotes, '
    "and a text with a backslash needs 'single quotes'"
)
_TABLES: dict[str, tuple[type[BaseModel], str]] = {
    "corpus": (CorpusSettings, "a [[corpus]] block"),
    "publication": (PublicationSettings, "the table [publication]"),
    "creators": (CreatorSettings, "an entry of creators in [publication]"),
    "site": (SiteSettings, "the table [site]"),
    "server": (ServerSettings, "the table [server]"),
}


def load_settings(config: StrPath | None = None, paths: Sequence[StrPath] = (), **options: Any) -> Settings:
    """Settings from a file (default: ./teigraph.toml, if there), overridden by options that are not None.

    The option `exclude` adds to the file's patterns.
    """
    file = Path(config) if config else Path(CONFIG_NAME)
    text = read_text_file(file) if config or file.is_file() else ""
    try:
        values = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        remedy = _IN_ENTRIES if re.search(r"(?m)^normalise *=", text) else "`teigraph init` writes an example"
        raise UsageError(f"{file}: {error}. Mend the TOML; {remedy}.") from None
    values = _anchored(_checked(values, file, text), file.parent).model_dump(exclude_unset=True)
    lines = iter(SettingsFile(file, text).lines_of_items("normalise"))
    for corpus in values.get("corpus", []):
        corpus["normalise"] = [all_located(e, str(file), next(lines, 0)) for e in corpus.get("normalise", [])]
    mappings = tuple(corpus["mapping"] for corpus in values.get("corpus", []) if "mapping" in corpus)
    folders = frozenset(c["path"].resolve() for c in values.get("corpus", []) if c["path"].is_dir())
    given = {key: value for key, value in options.items() if value is not None}
    server = {key: given.pop(key) for key in list(given) if key in ServerSettings.model_fields}
    mapping = given.pop("mapping", None)
    if isinstance(more := given.get("exclude"), str | list | tuple):
        given["exclude"] = [*values.get("exclude", []), *([more] if isinstance(more, str) else more)]
    values |= given | {"server": values.get("server", {}) | server}
    if paths:
        known = {corpus["path"].resolve(): corpus for corpus in values.get("corpus", [])}
        values["corpus"] = [known.get(Path(path).resolve(), {"path": Path(path)}) for path in paths]
    for corpus in values.get("corpus", []):
        corpus["name"] = corpus.get("name") or _corpus_name(corpus["path"])
        corpus["mapping"] = str(mapping or corpus.get("mapping", ""))
    settings = _checked(values, None, "")
    settings._origin = SettingsFile(file if file.is_file() else None, text, folders, mappings)
    _check_patterns(settings)
    return settings


def _check_patterns(settings: Settings) -> None:
    for text in (*settings.exclude, *(text for corpus in settings.corpus for text in corpus.exclude)):
        try:
            Pattern(text)
        except ValueError as error:
            place = settings.origin.place_of("exclude", text)
            raise UsageError(f"{place}the exclude pattern '{printable(text)}' {error}.") from None


def _corpus_name(path: Path) -> str:
    path = path.resolve() if path.name in ("", "..") else path
    name = path.name if path.is_dir() else path.stem
    return unicodedata.normalize("NFC", name.encode(errors="replace").decode())


def _anchored(settings: Settings, folder: Path) -> Settings:
    """Paths in a settings file count from its folder."""

    def anchor(name: str, value: Any) -> Any:
        if isinstance(value, list):
            return [anchor(name, item) for item in value]
        if isinstance(value, CorpusSettings | SiteSettings | Settings):
            return value.model_copy(update={k: anchor(k, getattr(value, k)) for k in value.model_fields_set})
        if name.startswith("mapping") and value.lower().endswith((".yaml", ".yml")):
            return str(folder / value)
        return folder / value.expanduser() if isinstance(value, Path) else value

    return Settings.model_validate(anchor("", settings.model_copy(update={"store": settings.store})))


def _checked(values: dict[str, Any], file: Path | None, text: str) -> Settings:
    try:
        return Settings.model_validate(values)
    except ValidationError as error:
        problem = error.errors()[0]
    keys = [part for part in problem["loc"] if isinstance(part, str)]
    steps = problem["loc"][:2] if keys[:1] == ["publication"] else problem["loc"]  # Creators are inline.
    place = f"{file}:{SettingsFile(file, text).line_of_key(steps)}: " if file else ""
    is_unknown = problem["type"] == "extra_forbidden"
    if is_unknown and keys[0] == "site" and re.search("colou?r|^(accent|background|text)$", keys[-1]):
        raise UsageError(
            f"{place}unknown setting '{keys[-1]}'. "
            "The colours are accent_colour, background_colour and text_colour."
        )
    if (is_unknown or keys[:1] == ["findings"]) and (advice := _where_it_belongs(keys)):
        raise UsageError(place + advice)
    if is_unknown:
        table = _TABLES[keys[-2]][0] if keys[1:] else Settings
        raise UsageError(f"{place}unknown setting '{keys[-1]}'. {nearest_name(keys[-1], table.model_fields)}")
    cause = problem["msg"].removeprefix("Value error, ")
    raise UsageError(f"{place}the setting '{'.'.join(keys)}' is wrong: {cause}.")


def _where_it_belongs(keys: Sequence[str]) -> str:
    """For a setting that stands in the wrong table. Empty if no other table has it."""
    name = keys[-1]
    if "creators" in keys[:-1] and name in ("title", "description"):  # These are meant of the person.
        return ""
    homes = [wording for table, wording in _TABLES.values() if name in table.model_fields]
    if keys[1:] and name in Settings.model_fields:
        return (
            f"'{name}' is a setting of the whole project, but here it stands in the table '{keys[-2]}'. "
            "Move it above the first table, which starts at the first line in [brackets]"
            + "".join(f", or to {home}" for home in homes)
            + "."
        )
    return f"the setting '{name}' belongs to {' or to '.join(homes)}. Move it there." if homes else ""
