"""What decides how harvesters get a record, apart from the statements: the views and its corpus's licence."""

import hashlib
import json
import sqlite3
from collections.abc import Iterable
from dataclasses import asdict

from teigraph.store.manifest import Manifest
from teigraph.views.loading import bundled_views
from teigraph.views.model import ViewsFile

Forms = dict[str, str]
"""A digest of all that, for each corpus."""


def _digest(model: ViewsFile, licence: str) -> str:
    titles = {name: kind.title for name, kind in model.kinds.items() if kind.title}
    shown = [model.description.parts, model.description.claims, model.dublin_core, model.title, titles]
    return hashlib.sha256(json.dumps([*shown, licence], default=asdict, sort_keys=True).encode()).hexdigest()


def forms_of(model: ViewsFile, manifest: Manifest) -> Forms:
    return {corpus.name: _digest(model, corpus.licence) for corpus in manifest.corpora}


def stamped_forms(db: sqlite3.Connection, corpora: Iterable[str]) -> Forms:
    """Those for which the records' stamps stand. The first release showed no project's views or licence."""
    if db.execute("SELECT 1 FROM sqlite_schema WHERE name = 'form'").fetchone():
        return dict(db.execute("SELECT corpus, digest FROM form"))
    return dict.fromkeys(corpora, _digest(bundled_views().model, ""))
