"""This module reads the critical surface from the `.s01` text in which Slide stores its results.

A line that starts with `*` is the title of the lines under it.
"""

import re
from typing import NamedTuple

from kokoh.intake.account import Account
from kokoh.intake.models.analysis import CriticalSurface, Units, number, require_few_points, tidy_name
from kokoh.schemas.submission import SliceMethod
from kokoh.schemas.text import Text
from kokoh.schemas.words import choice_for

_PREFERRED_METHODS: tuple[SliceMethod, ...] = (
    *("spencer", "morgenstern_price", "bishop"),
    *("janbu_corrected", "janbu", "ordinary"),
)
"""Slide stores a minimum for each method. The one that balances the most is audited, unless the user says otherwise."""
_MOST_METHODS = 20
_MINIMA = re.compile(r"^\* Global Minimum FS ?\(([\w, ]{1,200})\)[^\n]{0,200}\n([^*]{0,20000})", re.MULTILINE)
_MINIMUM_TEXT = re.compile(r"^\* Global Minimum Text[^\n]{0,200}\n([^*]{0,20000})", re.MULTILINE)
_AREA = re.compile(r"Total Slice Area=(\S{1,30})")
_ANOTHER_METHOD = Text("One method's minimum is audited.", "Yang diaudit adalah nilai terendah dari satu metode.")


class _Minimum(NamedTuple):
    name: str
    method: SliceMethod | None
    figures: dict[str, str]
    """These are the figures of its line, by the names in the title."""
    area: str | None

    @property
    def rank(self) -> int:
        if self.method is None:
            return len(_PREFERRED_METHODS)
        return _PREFERRED_METHODS.index(self.method)


def critical_surface(text: str, units: Units, account: Account) -> CriticalSurface | None:
    """Return the surface with the lowest factor by one of the methods, or None if the results hold none."""
    minima = _minima_in(text)
    if not minima:
        return None
    preferred = min(minima, key=lambda minimum: minimum.rank)
    names = [minimum.name for minimum in minima]
    chosen_name = account.enter("setting", "method", preferred.name, choices=names).read_as or preferred.name
    chosen = minima[names.index(chosen_name)]
    for minimum in minima:
        if minimum is not chosen:
            account.enter("object", minimum.name, None, sample=minimum.figures["fs"], why=_ANOTHER_METHOD)

    figures = chosen.figures
    centre = radius = area = None
    if "xc" in figures and "yc" in figures:
        centre = units.point(figures["xc"], figures["yc"])
        radius = number(figures.get("r"), "r", 0.0) * units.length or None
    if chosen.area:
        area = number(chosen.area, "Total Slice Area") * units.length**2
    points = [units.point(row[0], row[2]) for row in _slice_sides(text, chosen.name)]
    return CriticalSurface(number(figures["fs"], "fs"), chosen.method, tuple(points), centre, radius, area)


def _minima_in(text: str) -> list[_Minimum]:
    """Return each method's minimum. A factor below zero is Slide's code for having found none."""
    block = _MINIMA.search(text)
    if not block:
        return []
    columns = [column.strip() for column in block[1].split(",")]
    lines = block[2].strip().split("\n")[:_MOST_METHODS]
    remarks = _MINIMUM_TEXT.search(text)
    areas: list[str | None] = [None] * len(lines)
    if remarks and len(_AREA.findall(remarks[1])) == len(lines):
        areas = _AREA.findall(remarks[1])
    minima = []
    for line, area in zip(lines, areas, strict=True):
        figures = dict(zip(columns, line.split(maxsplit=len(columns) - 1), strict=False))
        if "name" in figures and number(figures.get("fs"), "fs") > 0:
            name = tidy_name(figures["name"])
            known = choice_for(name, _PREFERRED_METHODS)
            method = next((method for method in _PREFERRED_METHODS if method == known), None)
            minima.append(_Minimum(name, method, figures, area))
    return minima


def _slice_sides(text: str, method_name: str) -> list[list[str]]:
    """Return the x, the top and the bottom of each side of the slices on that method's critical surface."""
    title = rf"^\* minimum slice info[^\n]{{0,100}}method={re.escape(method_name)} *\n"
    block = re.search(title + r"([^*]{0,200000})", text, re.MULTILINE)
    if not block:
        return []
    rows = [line.split() for line in block[1].strip().split("\n")]
    require_few_points(len(rows))
    return [row for row in rows if len(row) >= 3]
