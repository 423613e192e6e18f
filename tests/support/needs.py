"""Things beyond the checkout. A test skips without them; under TEIGRAPH_TEST_ALL, as in CI, it fails."""

import importlib.util
import os
import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def need(found, what):
    if not found:
        (pytest.fail if os.environ.get("TEIGRAPH_TEST_ALL") else pytest.skip)(f"needs {what}")
    return found


def shared(path):
    found = ROOT.parent / "shared" / path
    need(found.exists(), f"../shared/{path}")
    return found


def program(*names):
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ.get("PATH", "")])
    return need(
        next(filter(None, (shutil.which(name, path=path) for name in names)), None), f"the program {names[0]}"
    )


def module(name):
    need(importlib.util.find_spec(name.partition(".")[0]), f"the Python package {name}")
    return importlib.import_module(name)


def node_package(name):
    found = Path(os.environ.get("TEIGRAPH_NODE_MODULES", ROOT / "node_modules")) / name
    need(found.is_dir(), f"the npm package {name}, in TEIGRAPH_NODE_MODULES")
    return found


posix_only = pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals or limits")
