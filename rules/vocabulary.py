"""What the rules need to know about the values that they may name. The calculation supplies it."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import Protocol

from kokoh.schemas.text import Text


class Word(Protocol):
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
    def part(self) -> str: ...
    @property
    def in_project(self) -> bool: ...


@dataclass(frozen=True)
class Vocabulary:
    lookup: Callable[[str], Word | None]
    ids: Collection[str]
