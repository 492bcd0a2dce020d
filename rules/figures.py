"""Holds the figures that a condition or a message names."""

import re
from collections.abc import Mapping
from typing import Any

from kokoh.schemas.facts import Facts
from kokoh.schemas.text import Language, Text, spoken
from kokoh.schemas.words import word_for

PLACEHOLDER = re.compile(r"\{([a-z_][a-z0-9_.]*)\}")
_MILLIMETRE = 0.001
"""A message gives a length to this many metres, since no estimate is finer."""


class Figures(dict[str, Any]):
    """The values by their ids. Each is asked of the facts when it is first needed, and is None if it is missing."""

    def __init__(self, facts: Facts, preset: Mapping[str, Any] | None = None) -> None:
        super().__init__(preset or {})
        self.facts = facts

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self.facts.fact(name).value)

    def get(self, name: str, default: Any = None) -> Any:
        """Return a value, or `default` if it is missing."""
        if self[name] is None:
            return default
        return self[name]

    def but(self, others: Mapping[str, Any]) -> "Figures":
        """Return the same figures, with those others in place of their namesakes."""
        return Figures(self.facts, {**self, **others})

    def filled(self, message: Text) -> Text:
        """Return the message with each `{id}` replaced by that value or, for a flag, by its detail."""

        def written(language: Language) -> str:
            return PLACEHOLDER.sub(lambda match: spoken(self._quoted(match[1]), language), message[language])

        return Text(written("en"), written("id"))

    def _quoted(self, name: str) -> object:
        value = self.get(name, "–")
        if isinstance(value, bool):
            return self.facts.fact(name).detail or ""
        if isinstance(value, str):
            return word_for(value)
        if isinstance(value, float) and abs(value) >= _MILLIMETRE and self.facts.fact(name).unit == "m":
            return round(value, 3)
        return float(value)
