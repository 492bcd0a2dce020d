"""What the rules need to know about the values that they may name. The calculation supplies it."""

from collections.abc import Callable, Collection, Iterable
from typing import Protocol

from kokoh.schemas.rule import Scenario
from kokoh.schemas.text import Text


class Word(Protocol):
    """One value that a rule may name. `kokoh.calc.catalogue.Name` documents the fields."""

    @property
    def name(self) -> Text: ...
    @property
    def unit(self) -> str: ...
    @property
    def kind(self) -> str: ...
    @property
    def choices(self) -> tuple[str, ...]: ...
    @property
    def exists(self) -> str | None: ...
    @property
    def group(self) -> str: ...
    @property
    def in_project(self) -> bool: ...


class Vocabulary(Protocol):
    """All the values that a rule may name."""

    def lookup(self, value_id: str) -> Word | None:
        """Return what an id stands for, or None if it stands for nothing."""

    @property
    def names(self) -> Collection[str]:
        """The ids, from which a message suggests the nearest."""

    @property
    def groups(self) -> Collection[str]:
        """The names of the value groups."""


VocabularyFor = Callable[[Iterable[Scenario]], Vocabulary]
"""Scenarios add their suffixes to the ids, so the vocabulary depends on them."""
