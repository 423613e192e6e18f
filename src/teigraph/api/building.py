"""Building, validating and serving from Python. Keyword options are the settings of `teigraph.toml`."""

from collections.abc import Sequence
from os import PathLike
from typing import TYPE_CHECKING, Any

from teigraph.building.pipeline import run_build, run_validation
from teigraph.diagnostics.findings import Report
from teigraph.settings.loading import StrPath, load_settings
from teigraph.settings.model import Settings

if TYPE_CHECKING:
    from starlette.types import ASGIApp


def _settings(
    paths: StrPath | Sequence[StrPath], config: StrPath | None, options: dict[str, Any]
) -> Settings:
    listed = [paths] if isinstance(paths, str | PathLike) else paths
    # One process unless asked: spawned workers import the calling script again.
    return load_settings(config, listed, **{"jobs": 1} | options)


def build_graph(
    paths: StrPath | Sequence[StrPath] = (), *, config: StrPath | None = None, **options: Any
) -> Report:
    """Builds and, if `report.ok`, publishes. Faults in the data are findings; wrong use raises UsageError."""
    return run_build(_settings(paths, config, options))


def validate_sources(
    paths: StrPath | Sequence[StrPath] = (), *, config: StrPath | None = None, **options: Any
) -> Report:
    """Builds without publishing."""
    return run_validation(_settings(paths, config, options))


def create_app(*, config: StrPath | None = None, **options: Any) -> "ASGIApp":
    """The whole site, for any ASGI server that runs the lifespan protocol."""
    from teigraph.web.app import application

    return application(load_settings(config, **options))
