"""serve."""

import gc
import signal
import socket
import sys
import threading
from contextlib import ExitStack, suppress
from functools import partial
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Annotated

from typer import Exit, Option

from teigraph.cli import options as o
from teigraph.cli.building import run_shown
from teigraph.cli.console import say
from teigraph.diagnostics.errors import UsageError
from teigraph.system import resources

if TYPE_CHECKING:
    from teigraph.settings.model import Settings


def serve(
    paths: o.Paths = None,
    store: o.Store = None,
    host: Annotated[str | None, Option(help="The address to listen on. Default: 127.0.0.1.")] = None,
    port: Annotated[int | None, Option(help="The port to listen on. Default: 8000.")] = None,
    example: Annotated[bool, Option("--example", help="Build and serve the bundled example.")] = False,
    watch: Annotated[bool, Option("--watch", help="Build again whenever a source changes.")] = False,
    base: o.Base = None,
    mapping: o.MappingName = None,
    exclude: o.Exclude = None,
    keep_going: o.KeepGoing = False,
    queries: o.Queries = None,
    config: o.Config = None,
) -> None:
    """Serve the graph: pages, SPARQL, linked data and harvesting. Builds first when given PATHs."""
    from teigraph.cli.watching import Watcher
    from teigraph.settings.loading import load_settings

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
        lists = {"queries": queries or None, "exclude": exclude or None}
        load = partial(load_settings, config, paths or (), keep_going=keep_going or None, **lists, **options)
        settings = load()
        listener = stack.enter_context(_listen(settings.server.host, settings.server.port))
        watcher = Watcher(settings, load) if watch else None
        if (paths or example or watch) and not run_shown(settings, publishes=True).published:
            raise Exit(1)
        if watcher:
            stop = threading.Event()
            stack.callback(stop.set)
            threading.Thread(target=watcher.run, args=(stop,), daemon=True).start()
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
    from teigraph.web.connection import Connection

    config = uvicorn.Config(
        application(settings),
        lifespan="on",
        http=Connection,
        ws="none",
        log_level="warning",
        access_log=False,
        server_header=False,
        forwarded_allow_ips=settings.server.trusted_proxies,
        timeout_graceful_shutdown=8,  # Docker kills after 10 s, and the clients should hear why before.
    )
    host, port = listener.getsockname()[:2]
    say(
        f"Serving {settings.store} at http://{f'[{host}]' if ':' in host else host}:{port}/ (Ctrl+C stops it)"
    )
    gc.freeze()  # What was loaded so far stays, so the collector need not walk through it.
    gc.set_threshold(700, 10, 10)  # Python's own, since a server should free its memory soon.
    uvicorn.Server(config).run([listener])
