"""Real servers on loopback."""

import json
import re
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import httpx

from support.sources import COMMAND


def wait_for(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)
    return result


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


class Server(httpx.Client):
    def __init__(self, process, log):
        self.process, self._log = process, log
        started = wait_for(lambda: re.search(r" at (http://\S+)", self.log()) or process.poll() is not None)
        assert process.poll() is None, self.log()
        self.url = started[1]
        # By default both ends close an idle connection after five seconds, and a request can fall in between.
        limits = httpx.Limits(keepalive_expiry=1)
        super().__init__(base_url=self.url, timeout=60, trust_env=False, limits=limits)

    def log(self):
        return self._log.read_text(encoding="utf-8")

    def sparql(self, query, **options):
        return self.post("sparql", data={"query": query}, **options)

    def select(self, query):
        answer = self.sparql(query)
        assert answer.status_code == 200, answer.text
        return [
            {name: term["value"] for name, term in row.items()}
            for row in answer.json()["results"]["bindings"]
        ]


@contextmanager
def serving(store, *arguments, **limits):
    with tempfile.TemporaryDirectory() as name, (Path(name) / "log").open("wb") as log:
        settings = "[server]\n" + "".join(f"{key} = {json.dumps(value)}\n" for key, value in limits.items())
        (Path(name) / "teigraph.toml").write_text(settings)
        command = [*COMMAND, "serve", "--store", str(store), "--port", "0", *map(str, arguments)]
        process = subprocess.Popen(command, cwd=name, stderr=log)
        try:
            with Server(process, Path(log.name)) as server:
                yield server
            assert "Traceback" not in server.log(), server.log()
        finally:
            process.terminate()
            process.wait(30)


@contextmanager
def mock_server(answer, headers=None):
    """`answer` takes the request handler and the body, and gives a status, a media type and a body."""

    class Handler(BaseHTTPRequestHandler):
        def respond(self):
            status, media_type, body = answer(
                self, self.rfile.read(int(self.headers.get("Content-Length", 0)))
            )
            self.send_response(status)
            self.send_header("Content-Type", media_type)
            self.send_header("Content-Length", str(len(body)))
            for name, value in (headers or {}).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body)

        do_GET = do_POST = do_PUT = respond

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, kwargs={"poll_interval": 0.02}, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}"
        finally:
            server.shutdown()


@contextmanager
def mock_endpoint():
    """A SPARQL endpoint with one row, and the list of the calls that it got."""
    calls = []

    def answer(request, _):
        calls.append(request.path)
        row = {"remote": {"type": "literal", "value": "yes"}}
        return (
            200,
            "application/sparql-results+json",
            json.dumps({"head": {"vars": ["remote"]}, "results": {"bindings": [row]}}).encode(),
        )

    with mock_server(answer) as url:
        yield f"{url}/sparql", calls
