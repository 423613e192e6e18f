"""Lets one thread end another's reading of a store. Python cannot stop a thread, so the readers look for themselves."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from threading import Event

_ended: ContextVar[Event | None] = ContextVar("ended", default=None)


class StoppedError(Exception):
    """Nobody waits for the result any longer."""


@contextmanager
def stopped_by(ended: Event | None) -> Iterator[None]:
    """With None, nothing stops what runs inside."""
    token = _ended.set(ended)
    try:
        yield
    finally:
        _ended.reset(token)


def is_stopped() -> bool:
    return (ended := _ended.get()) is not None and ended.is_set()


def check_deadline() -> None:
    if is_stopped():
        raise StoppedError
