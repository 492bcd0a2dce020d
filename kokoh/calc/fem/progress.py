"""Tells whoever is waiting what the finite elements are doing."""

from collections.abc import Callable
from contextvars import ContextVar

from kokoh.schemas.text import Text

WATCHER: ContextVar[Callable[[Text], object] | None] = ContextVar("watcher", default=None)
"""A caller that wants to show progress sets this to a function that takes each message."""


def tell(step: Text) -> None:
    """Pass a message about the step in hand to the watcher, if there is one."""
    watcher = WATCHER.get()
    if watcher:
        watcher(step)
