"""This module shows a bar on the terminal, for work that takes a while."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from kokoh.schemas.text import Text

SECTIONS = Text(" sections", " penampang")


class Bar:
    """A bar passes progress on to tqdm, or does nothing where none is shown."""

    def __init__(self, tqdm_bar: Any = None) -> None:
        self._tqdm_bar = tqdm_bar

    def advance(self, total: int | None = None) -> None:
        """Count one part as done. Give `total` for work whose size is known only once it has begun."""
        if self._tqdm_bar is not None:
            self._tqdm_bar.total = total or self._tqdm_bar.total
            self._tqdm_bar.update()

    def say(self, words: str) -> None:
        """Show these words beside the bar."""
        if self._tqdm_bar is not None:
            self._tqdm_bar.set_postfix_str(words)


@contextmanager
def progress(total: int, unit: str, is_slow: bool = False) -> Iterator[Bar]:
    """Open a bar. It is shown only on a terminal, and only for several parts or for slow work."""
    if (total < 2 and not is_slow) or not sys.stderr.isatty():
        yield Bar()
        return
    from tqdm import tqdm

    with tqdm(total=total, unit=unit, leave=False) as tqdm_bar:
        yield Bar(tqdm_bar)
