"""Tells whoever waits what the finite elements are doing."""

from collections.abc import Callable
from contextvars import ContextVar

from kokoh.schemas.text import Text

WATCHER: ContextVar[Callable[[Text], object] | None] = ContextVar("watcher", default=None)


def tell(step: Text) -> None:
    if watcher := WATCHER.get():
        watcher(step)
