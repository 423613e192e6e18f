"""The last release, taken from the repository's history."""

import io
import os
import subprocess
import sys
import tarfile

from support.needs import ROOT, need, program

RELEASE = "098caa9"


def build_with_release(corpora, tmp_path):
    archive = subprocess.run([program("git"), "archive", RELEASE], cwd=ROOT, capture_output=True)
    need(archive.returncode == 0, f"the commit {RELEASE} in the git history")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(tmp_path / "release", filter="data")
    command = [sys.executable, "-m", "teigraph", "build", *corpora, "--store", "released"]
    subprocess.run(
        command,
        env=os.environ | {"PYTHONPATH": str(tmp_path / "release/src")},
        check=True,
        capture_output=True,
    )
