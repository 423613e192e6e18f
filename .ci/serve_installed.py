"""Installs each requirement into a new environment, and checks that `teigraph serve --example` answers."""

import os
import re
import subprocess
import sys
import tempfile
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.request import ProxyHandler, build_opener

EXPECTED = {
    "": "Invented Ottoman songs",
    "search?q=hafiz": "Râgıb",
    "queries/makam-by-usul": "Düyek",
    "ontology": "makam",
    "static/yasgui/yasgui.min.js": "Yasgui",
    "static/oxigraph/web.js": "web_bg.wasm",
    "static/world-atlas/countries-50m.json": "Topology",
}


def check(requirement: str) -> None:
    with tempfile.TemporaryDirectory() as name:
        venv.create(name, with_pip=True)
        programs = Path(name) / ("Scripts" if os.name == "nt" else "bin")
        install = [programs / "python", "-m", "pip", "install", "-q", "--no-compile", requirement]
        subprocess.run(install, check=True, cwd=name)
        command = [programs / "teigraph", "serve", "--example", "--port", "0"]
        with subprocess.Popen(command, cwd=name, stderr=subprocess.PIPE, encoding="utf-8") as server:
            try:
                said = ""
                while not (started := re.search(r" at (http://\S+)", said)):
                    line = server.stderr.readline() if server.stderr else ""
                    assert line, said
                    said += line
                for path, text in EXPECTED.items():
                    with build_opener(ProxyHandler({})).open(started[1] + path, timeout=60) as answer:
                        assert text in answer.read().decode(), path
            finally:
                server.terminate()
    print(f"{requirement}: serves the example")


if __name__ == "__main__":
    with ThreadPoolExecutor() as threads:
        list(threads.map(check, sys.argv[1:]))
