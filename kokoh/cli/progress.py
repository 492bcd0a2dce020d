"""A bar on the terminal, for work that takes a while."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from kokoh.schemas.text import Text

SECTIONS = Text(" sections", " penampang")


class Bar:
    def __init__(self, shown: Any = None) -> None:
        self._shown = shown

    def advance(self, total: int | None = None) -> None:
        """`total` is for work whose size is known only once it has begun."""
        if self._shown is not None:
            self._shown.total = total or self._shown.total
            self._shown.update()

    def say(self, words: str) -> None:
        if self._shown is not None:
            self._shown.set_postfix_str(words)


@contextmanager
def progress(total: int, unit: str, is_slow: bool = False) -> Iterator[Bar]:
    """Shown only on a terminal, and only for several parts or for slow work."""
    if (total < 2 and not is_slow) or not sys.stderr.isatty():
        yield Bar()
        return
    from tqdm import tqdm

    with tqdm(total=total, unit=unit, leave=False) as shown:
        yield Bar(shown)
