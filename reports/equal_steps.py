"""Tells the steps that only repeat an earlier one, for another layer, stage, side or assumption."""

import re
from collections.abc import Hashable, Mapping

from kokoh.reports.brackets import parts_of
from kokoh.schemas.result import Value

_NAME_IN_A_FORMULA = re.compile(r"[a-z_][a-z0-9_]*(?:\[\w+\]|\.\w+)*(?![\w(])")
_FIGURE = re.compile(r"\d+(?:\.\d+)?")


def subject_of(value: Value) -> tuple[str, str]:
    """Return what a value is, whatever layer, stage, side or assumption its name goes on to give."""
    return value.name.en.partition(", ")[0], value.unit


def pattern_of(values: Mapping[str, Value], value_id: str) -> Hashable:
    """Return a key that is the same for two steps if they find the same thing in the same way."""
    value = values[value_id]
    if parts_of(values, value_id):
        return subject_of(value)
    if value.substitution:
        return subject_of(value), _NAME_IN_A_FORMULA.sub("#", value.formula or "")
    return subject_of(value), _FIGURE.sub("#", value.method.en if value.method else "")
