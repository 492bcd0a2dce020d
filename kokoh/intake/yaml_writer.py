"""Writes a submission as YAML that this project's reader, and any other, reads back the same."""

import json
import re
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from kokoh.intake.yaml_reader import CONSTANTS
from kokoh.schemas.fields import Choice, Several
from kokoh.schemas.numbers import unambiguous
from kokoh.schemas.submission import Submission
from kokoh.schemas.text import Language
from kokoh.schemas.units import in_indonesian
from kokoh.schemas.walk import Slot, slots

_PLAIN = re.compile(r"[A-Za-z][A-Za-z0-9_ .-]*(?<! )")
_COMMENT_COLUMN = 44


def write_yaml(data: dict[str, Any], comments: Language | None = None, model: type[BaseModel] = Submission) -> str:
    """With `comments`, each field has its help, and those left out are shown too, commented."""
    return "\n".join(_Writer(comments).lines(model, data, "")) + "\n"


def scalar(value: Any, slot: Slot | None = None) -> str:
    if isinstance(value, list | tuple):
        return f"[{', '.join(scalar(item, slot) for item in value)}]"
    if isinstance(value, str):
        is_plain = _PLAIN.fullmatch(value) and value.lower() not in (*CONSTANTS, "yes", "no", "on", "off", "y", "n")
        return value if is_plain else json.dumps(value, ensure_ascii=False)
    if isinstance(value, float):
        written = re.sub(r"^(-?\d)e", r"\1.0e", repr(value).removesuffix(".0"))
        return unambiguous(written) if slot and slot.quantity and slot.quantity.thousands else written
    return "" if value is None else json.dumps(value)


class _Writer:
    def __init__(self, comments: Language | None) -> None:
        self.language = comments
        self.explained: set[tuple[type[BaseModel], str]] = set()

    def lines(self, model: type[BaseModel], data: dict[str, Any], indent: str) -> Iterator[str]:
        known = slots(model)
        for key in [*(key for key in known if key in data), *(key for key in known if key not in data)]:
            if key in data:
                yield from self._given(model, known[key], data[key], indent)
            elif self.language and (model, key) not in self.explained:
                yield from self._left_out(model, known[key], indent)

    def _given(self, model: type[BaseModel], slot: Slot, value: Any, indent: str) -> Iterator[str]:
        is_block = slot.model is not None or isinstance(value, dict)
        yield self._commented(f"{indent}{slot.key}: {'' if is_block else scalar(value, slot)}".rstrip(), model, slot)
        if slot.model and slot.repeated:
            for item in value:
                first, *rest = self.lines(slot.model, item, f"{indent}    ")
                yield from (f"{indent}  - {first.lstrip()}", *rest)
        elif slot.model:
            yield from self.lines(slot.model, value, f"{indent}  ")
        elif is_block:
            yield from (f"{indent}  {scalar(key)}: {scalar(item)}" for key, item in value.items())

    def _left_out(self, model: type[BaseModel], slot: Slot, indent: str, inner: str = "") -> Iterator[str]:
        yield self._commented(f"{indent}# {inner}{slot.key}:", model, slot)
        for number, own in enumerate(slots(slot.model).values()) if slot.model else ():
            lead = " " * len(inner) + ("  " if not slot.repeated else "    " if number else "  - ")
            yield from self._left_out(slot.model or model, own, indent, lead)

    def _commented(self, line: str, model: type[BaseModel], slot: Slot) -> str:
        if not self.language or (model, slot.key) in self.explained:
            return line
        self.explained.add((model, slot.key))
        kind, label = slot.kind.item if isinstance(slot.kind, Several) else slot.kind, slot.label
        unit = slot.unit if self.language == "en" else in_indonesian(slot.unit)
        aside = " | ".join(kind.choices) if isinstance(kind, Choice) else unit
        words = f"{label.name[self.language]}{f' ({aside})' if aside else ''}. {label.help[self.language]}"
        return f"{line:<{_COMMENT_COLUMN}} # {words.strip()}"
