"""This module writes a submission as YAML that this project's reader, and any other, reads back the same."""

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

_PLAIN_TEXT = re.compile(r"[A-Za-z][A-Za-z0-9_ .-]*(?<! )")
_RESERVED_WORDS = (*CONSTANTS, "yes", "no", "on", "off", "y", "n")
"""These need quotes, since a reader of YAML 1.1 would not take them for text."""
_COMMENT_COLUMN = 44


def write_yaml(data: dict[str, Any], comments: Language | None = None, model: type[BaseModel] = Submission) -> str:
    """Return the data of a model as YAML.

    With a language for `comments`, each field has its help, and the fields that are left out are shown as comments.
    """
    return "\n".join(_YamlWriter(comments).lines(model, data, indent="")) + "\n"


def _inline(value: Any, slot: Slot | None = None) -> str:
    """Return a scalar or a list as it is written on one line."""
    if value is None:
        return ""
    if isinstance(value, list | tuple):
        items = ", ".join(_inline(item, slot) for item in value)
        return f"[{items}]"
    if isinstance(value, str):
        return _inline_text(value)
    if isinstance(value, float):
        return _inline_number(value, slot)
    return json.dumps(value)


def _inline_text(text: str) -> str:
    if _PLAIN_TEXT.fullmatch(text) and text.lower() not in _RESERVED_WORDS:
        return text
    return json.dumps(text, ensure_ascii=False)


def _inline_number(number: float, slot: Slot | None) -> str:
    # YAML 1.1 reads 1e-07 as text, and 1.0e-07 as a number.
    digits = re.sub(r"^(-?\d)e", r"\1.0e", repr(number).removesuffix(".0"))
    if slot and slot.quantity and slot.quantity.thousands:
        return unambiguous(digits)
    return digits


class _YamlWriter:
    """The writer remembers which fields it has explained, so that each has its help only once."""

    def __init__(self, comments: Language | None) -> None:
        self.language = comments
        self.explained: set[tuple[type[BaseModel], str]] = set()

    def lines(self, model: type[BaseModel], data: dict[str, Any], indent: str) -> Iterator[str]:
        """Yield the lines of the fields that have a value, and then those of the fields that are left out."""
        for key, slot in slots(model).items():
            if key in data:
                yield from self._field_lines(model, slot, data[key], indent)
        for key, slot in slots(model).items():
            if key not in data and self.language and (model, key) not in self.explained:
                yield from self._left_out_lines(model, slot, indent)

    def _field_lines(self, model: type[BaseModel], slot: Slot, value: Any, indent: str) -> Iterator[str]:
        line = f"{indent}{slot.key}:"
        if slot.model is None and not isinstance(value, dict):
            line = f"{line} {_inline(value, slot)}".rstrip()
        yield self._with_help(line, model, slot)
        if slot.model and slot.repeated:
            for item in value:
                first_line, *other_lines = self.lines(slot.model, item, f"{indent}    ")
                yield f"{indent}  - {first_line.lstrip()}"
                yield from other_lines
        elif slot.model:
            yield from self.lines(slot.model, value, f"{indent}  ")
        elif isinstance(value, dict):
            for key, item in value.items():
                yield f"{indent}  {_inline(key)}: {_inline(item)}"

    def _left_out_lines(self, model: type[BaseModel], slot: Slot, indent: str, prefix: str = "") -> Iterator[str]:
        """Yield a field, and the fields inside it, as comments. `prefix` stands between the `#` and the key."""
        yield self._with_help(f"{indent}# {prefix}{slot.key}:", model, slot)
        if slot.model is None:
            return
        for index, inner_slot in enumerate(slots(slot.model).values()):
            if not slot.repeated:
                step = "  "
            elif index == 0:
                step = "  - "
            else:
                step = "    "
            yield from self._left_out_lines(slot.model, inner_slot, indent, prefix=" " * len(prefix) + step)

    def _with_help(self, line: str, model: type[BaseModel], slot: Slot) -> str:
        if not self.language or (model, slot.key) in self.explained:
            return line
        self.explained.add((model, slot.key))
        name = slot.label.name[self.language]
        if hint := _choices_or_unit(slot, self.language):
            name = f"{name} ({hint})"
        comment = f"{name}. {slot.label.help[self.language]}".strip()
        return f"{line:<{_COMMENT_COLUMN}} # {comment}"


def _choices_or_unit(slot: Slot, language: Language) -> str:
    kind = slot.kind
    if isinstance(kind, Several):
        kind = kind.item
    if isinstance(kind, Choice):
        return " | ".join(kind.choices)
    if language == "en":
        return slot.unit
    return in_indonesian(slot.unit)
