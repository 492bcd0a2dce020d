"""Finds the unit that the title of a column of measurements writes."""

import re

from kokoh.schemas.problems import UnreadableError
from kokoh.schemas.units import converted, is_unit

_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_WORD = re.compile(r"[^\W\d_]+[2²]?(?:/[^\W\d_]+[2²]?)?")
_SPELLINGS = {"kpa": "kPa", "mpa": "MPa", "n/mm2": "MPa", "n/mm²": "MPa", "kn/m2": "kPa", "kn/m²": "kPa", "meter": "m"}
_HOURS = ("h", "hrs")
_NO_UNITS_OUTSIDE_BRACKETS = ("in", "s", "d", "y", "l", "th", "min", "det", "dt", "sec", "second", "h")
"""Outside brackets these are words or symbols, as in `Settlement in mm`."""
_LONGEST_UNIT = 8
_REMARK = re.compile(r"a[kc]tual|measured|terukur|total|[kc]um\w*|net|field|lapangan|ucs|qu|ke|[a-z]", re.IGNORECASE)


def unit_in(title: str, target_unit: str, is_strict: bool = False) -> str:
    """Return the unit in a title, which is empty if there is none.

    One that converts to the target comes first. Unless the search `is_strict`, any other short word in brackets is
    returned too, so that it is refused and not passed over.
    """
    bracketed: list[str] = [words.strip() for words in _BRACKETS.findall(title)]
    words: list[str] = [word for word in _WORD.findall(title) if word.lower() not in _NO_UNITS_OUTSIDE_BRACKETS]
    for typed in (*reversed(bracketed), *words):
        unit = _SPELLINGS.get(typed.lower(), typed)
        if target_unit == "days" and unit in _HOURS:
            return "hours"
        if _converts(unit, target_unit) and not (typed == "s" and target_unit == "days"):
            return unit
    if is_strict:
        return ""
    for typed in reversed(bracketed):
        is_short_word = typed.replace("√", "").isalpha() and len(typed) <= _LONGEST_UNIT
        if (is_unit(typed) or is_short_word) and not _REMARK.fullmatch(typed):
            return typed
    return ""


def _converts(unit: str, target_unit: str) -> bool:
    if not target_unit:
        return unit == "m" or (len(unit) > 1 and is_unit(unit))
    try:
        converted(1.0, unit, target_unit)
    except UnreadableError:
        return False
    return bool(unit)
