"""serve."""

import signal
import socket
import sys
import threading
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Annotated

from typer import Exit, Option

from teigraph import resources
from teigraph.cli import options as o
from teigraph.cli.building import run_shown
from teigraph.cli.console import say
from teigraph.errors import TeigraphError, UsageError

if TYPE_CHECKING:
    from teigraph.settings import Settings

_WATCH_SECONDS = 1


def serve(
    paths: o.Paths = None,
    store: o.Store = None,
    host: Annotated[str | None, Option(help="The address to listen on. Default: 127.0.0.1.")] = None,
    port: Annotated[int | None, Option(help="The port to listen on. Default: 8000.")] = None,
    example: Annotated[bool, Option("--example", help="Build and serve the bundled example.")] = False,
    watch: Annotated[bool, Option("--watch", help="Build again whenever a source changes.")] = False,
    base: o.Base = None,
    mapping: o.MappingName = None,
    keep_going: o.KeepGoing = False,
    queries: o.Queries = None,
    config: o.Config = None,
) -> None:
    """Serve the graph: pages, SPARQL, linked data and harvesting. Builds first when given PATHs."""
    from teigraph.settings import load_settings

    if example and (paths or config):
        raise UsageError("--example brings its own sources and settings. Leave out PATH and --config.")
    # uvicorn raises the signal again once it has stopped; leaving this way still cleans up.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    with ExitStack() as stack, suppress(KeyboardInterrupt):
        if example:
            config = resources.EXAMPLES / "teigraph.toml"
            store = store or Path(
                stack.enter_context(TemporaryDirectory(prefix="teigraph-", ignore_cleanup_errors=True))
            )
        options = {"store": store, "host": host, "port": port, "base": base, "mapping": mapping}
        settings = load_settings(
            config, paths or (), queries=queries or None, keep_going=keep_going or None, **options
        )
        listener = stack.enter_context(_listen(settings.server.host, settings.server.port))
        seen = _stamps(settings) if watch else None
        if (paths or example or watch) and not run_shown(settings, publishes=True).published:
            raise Exit(1)
        if watch:
            stop = threading.Event()
            stack.callback(stop.set)
            threading.Thread(target=_watch, args=(settings, seen, stop), daemon=True).start()
        _run(settings, listener)


def _listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except OSError as error:
        raise UsageError(
            f"Cannot listen on {host}:{port}: {error.strerror}. Choose another --port or --host."
        ) from None


def _run(settings: "Settings", listener: socket.socket) -> None:
    import uvicorn

    from teigraph.web.app import application

    config = uvicorn.Config(
        application(settings),
        lifespan="on",
        ws="none",
        log_level="warning",
        access_log=False,
        server_header=False,
        forwarded_allow_ips=settings.server.trusted_proxies,
        timeout_graceful_shutdown=10,
    )
    host, port = listener.getsockname()[:2]
    say(
        f"Serving {settings.store} at http://{f'[{host}]' if ':' in host else host}:{port}/ (Ctrl+C stops it)"
    )
    uvicorn.Server(config).run([listener])


def _stamps(settings: "Settings") -> object:
    """Differs whenever a source, or a file that the settings name, has changed."""
    from teigraph.reading.corpus import Corpus

    mappings = [Path(name) for name in (*settings.mappings, *(corpus.mapping for corpus in settings.corpus))]
    files = [*mappings, *settings.shapes, *settings.authorities, *filter(None, [settings.decisions])]
    written = settings.suggestions.name if settings.suggestions else ""
    try:
        corpora = [Corpus(corpus.name, corpus.path).stamps() for corpus in settings.corpus]
        stamps = [
            {path: stamp for path, stamp in found.items() if Path(path).name != written} for found in corpora
        ]
        return stamps, [file.stat().st_mtime_ns for file in files if file.is_file()]
    except OSError:
        return None  # A file is being replaced just now.


def _watch(settings: "Settings", seen: object, stop: threading.Event) -> None:
    while not stop.wait(_WATCH_SECONDS):
        if seen != (seen := _stamps(settings)):
            try:
                run_shown(settings, publishes=True)
            except TeigraphError as error:
                say(f"error: {error}")
