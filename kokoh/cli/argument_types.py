"""These functions read and validate the values of the command line's flags."""

import re
from argparse import Action, ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from glob import glob
from pathlib import Path
from typing import Any


class ExpandFiles(Action):
    """This action collects paths and expands patterns such as `logs/*`, which Windows leaves to the program."""

    def __call__(self, _: ArgumentParser, namespace: Namespace, words: Any, __: str | None = None) -> None:
        paths = list(getattr(namespace, self.dest) or [])
        for word in words:
            paths.extend(_expanded(word))
        setattr(namespace, self.dest, paths)


def _expanded(word: str) -> list[Path]:
    """Return the files that a word names. A pattern that matches nothing is kept, to be reported as missing."""
    if Path(word).exists():
        return [Path(word)]
    matches = sorted(glob(word))  # noqa: PTH207
    return [Path(name) for name in matches or [word]]


def between(low: float, high: float, kind: Callable[[str], float] = int) -> Callable[[str], float]:
    """Return a reader of numbers from `low` to `high`, by default whole ones."""

    def number(text: str) -> float:
        value = kind(text)
        if not low <= value <= high:
            raise ArgumentTypeError(f"{low} ≤ … ≤ {high}")
        return value

    return number


def layer(text: str) -> tuple[str, str]:
    """Read `ROLE=NAME`, which says what a drawing's layer shows."""
    role, _, name = text.partition("=")
    if role not in ("ground", "design", "water", "centre") or not name:
        raise ArgumentTypeError("ground=…, design=…, water=…, centre=…")
    return role, name


def price(text: str) -> tuple[str, float]:
    """Read `ITEM=N`, which gives a unit price."""
    # The treatments are loaded only here, so that the other commands start sooner.
    from kokoh.review.comparing import PRICED_ITEMS

    item, _, amount = text.partition("=")
    # "150.000" may mean 150 or 150,000.
    is_ambiguous = re.search(r"[.,]\d{3}$", amount)
    if item not in PRICED_ITEMS or is_ambiguous:
        raise ArgumentTypeError(f"{'|'.join(PRICED_ITEMS)}=150000")
    return item, between(0, 1e12, float)(amount.replace(",", "."))


def datum(text: str) -> float | str:
    """Read a level in metres, or the word `drawn`."""
    if text == "drawn":
        return text
    return between(-1000, 9000, float)(text.replace(",", "."))
