"""The figures that a condition or a message names, each asked for only when it is needed."""

import re
from collections.abc import Mapping
from typing import Any

from kokoh.schemas.facts import Facts
from kokoh.schemas.text import Language, Text, spoken
from kokoh.schemas.words import word_for

PLACEHOLDER = re.compile(r"\{([a-z_][a-z0-9_.]*)\}")


class Figures(dict[str, Any]):
    def __init__(self, facts: Facts, given: Mapping[str, Any] | None = None) -> None:
        super().__init__(given or {})
        self.facts = facts

    def __missing__(self, name: str) -> Any:
        return self.setdefault(name, self.facts.fact(name).value)

    def get(self, name: str, default: Any = None) -> Any:
        return default if self[name] is None else self[name]

    def but(self, others: Mapping[str, Any]) -> "Figures":
        return Figures(self.facts, {**self, **others})

    def filled(self, message: Text) -> Text:
        """`{id}` becomes that value, or a flag's detail."""

        def part(name: str) -> object:
            if isinstance(self[name], bool):
                return self.facts.fact(name).detail or ""
            value = self.get(name, "–")
            return word_for(value) if isinstance(value, str) else float(value)

        def written(language: Language) -> str:
            return PLACEHOLDER.sub(lambda match: spoken(part(match[1]), language), message[language])

        return Text(written("en"), written("id"))
