"""This module gives what a workbook shows for a field in either language: its unit, its help and its values."""

from typing import Any

from kokoh.intake.workbook.layout import Field
from kokoh.schemas.fields import Choice, Several, Station, Words
from kokoh.schemas.numbers import unambiguous
from kokoh.schemas.text import Language, Text, joined
from kokoh.schemas.units import in_indonesian
from kokoh.schemas.words import word_for


def unit_text(field: Field, language: Language) -> str:
    """Return the field's unit, which is empty if it has none."""
    if language == "en":
        return field.slot.unit
    return in_indonesian(field.slot.unit)


def heading_text(field: Field, language: Language) -> str:
    """Return the field's name, with its unit in brackets."""
    name = field.slot.label.name[language]
    if unit := unit_text(field, language):
        return f"{name} ({unit})"
    return name


def help_text(field: Field, language: Language) -> str:
    """Return the field's help, followed by the words or the range that it takes."""
    explanation = field.slot.label.help[language]
    allowed: Text | None = None
    if words := known_words(_item_kind(field)):
        allowed = joined(map(word_for, words), "; ")
    elif field.slot.quantity and not isinstance(field.slot.kind, Station):
        allowed = field.slot.quantity.range_text
    if allowed:
        return f"{explanation} ({allowed[language]})"
    return explanation


def known_words(kind: object) -> tuple[str, ...]:
    """Return the words that a kind of field offers to choose from."""
    if isinstance(kind, Choice):
        return kind.choices
    if isinstance(kind, Words):
        return kind.known
    return ()


def cell_content(field: Field, value: Any, language: Language) -> Any:
    """Return what is written in a cell, so that the value is read back the same."""
    if isinstance(value, Text):
        return value[language]
    if isinstance(value, list):
        return "; ".join(_list_item_text(field, item, language) for item in value)
    if isinstance(value, bool):
        return word_for(str(value).lower())[language]
    if isinstance(value, str) and known_words(_item_kind(field)):
        return word_for(value)[language]
    if isinstance(value, float) and field.slot.quantity and field.slot.quantity.thousands:
        # A number such as 1.234 could be read as 1234 in this field, so it is written as text that cannot.
        digits = unambiguous(repr(value))
        if digits != repr(value):
            return digits
    return value


def _list_item_text(field: Field, item: Any, language: Language) -> str:
    if isinstance(item, list):
        return " ".join(_list_item_text(field, coordinate, language) for coordinate in item)
    content = cell_content(field, item, language)
    if isinstance(content, str):
        return content
    return unambiguous(f"{content:.15g}")


def _item_kind(field: Field) -> object:
    """Return the kind of the field's value or, if the field is a list, the kind of its items."""
    if isinstance(field.slot.kind, Several):
        return field.slot.kind.item
    return field.slot.kind
