"""This module works out the unit of a drawing and its vertical exaggeration, or else asks the user for them."""

from collections.abc import Collection, Sequence

import numpy as np

from kokoh.intake.sections.surveyed import Told
from kokoh.intake.site.collector import Collector
from kokoh.schemas.lines import Array
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_METRES_PER_UNIT = {"m": 1.0, "cm": 0.01, "mm": 0.001}
_UNIT_BY_DXF_CODE = {4: "mm", 5: "cm", 6: "m"}

# A cross-section is between these many metres wide.
_NARROWEST_SECTION = 5.0
WIDEST_SECTION = 500.0
_LEAST_PAPER_WIDTH = 150
"""In a drawing that declares millimetres, a width over this may be millimetres of paper rather than metres."""
_LEAST_MILLIMETRE_WIDTH = 15_000
"""A width under this may be centimetres rather than millimetres."""

# Gradients are rise over run.
_STEEPEST_FILL_GRADIENT = 1.01
_WALL_GRADIENT = 20
"""A segment that is this steep is a wall or a step, and says nothing of the scale."""
_LEAST_STEEP_HEIGHT = 1.0
"""Steep segments that rise less than this many metres in all raise no suspicion."""

_WHICH_UNIT = Text(
    "The sections are {width} units wide, so the unit cannot be told. Give --unit m, cm or mm.",
    "Lebar penampang {width} satuan, sehingga satuannya tidak dapat dipastikan. Isikan --unit m, cm, atau mm.",
)
_WHICH_SCALE = Text(
    "The vertical scale may be exaggerated: {why}. Give --exaggeration, the vertical scale over the horizontal, or 1.",
    "Skala tegak mungkin diperbesar: {why}. Isikan --exaggeration, yaitu skala tegak dibagi skala datar, atau 1.",
)
_SEVERAL_SCALES = Text("the drawing states several scales", "gambar menyebut beberapa skala")
_STEEP_SLOPES = Text("the slopes are steeper than 1:1", "lerengnya lebih curam dari 1:1")
_READ_IN_UNIT = Text("the drawing is read in {unit}.", "gambar dibaca dalam {unit}.")


def metres_per_unit(section_width: float, dxf_unit_code: int, told: Told, collector: Collector) -> float:
    """Return the length in metres of one drawing unit. `section_width` is that of a typical section, in such units."""
    declared_unit = _UNIT_BY_DXF_CODE.get(dxf_unit_code)
    unit = told.unit or _likely_unit(section_width, declared_unit)
    if unit is None:
        raise InputError.of(_WHICH_UNIT.format(width=section_width))
    if unit != "m" or declared_unit not in ("m", None):
        collector.warn(_READ_IN_UNIT.format(unit=unit))
    return _METRES_PER_UNIT[unit]


def _likely_unit(section_width: float, declared_unit: str | None) -> str | None:
    """Return the unit that gives a section a likely width.

    The declared unit is often left at a program's default, so the width must bear it out. Centimetres are never
    guessed.
    """
    fitting_units = [
        unit
        for unit, metres in _METRES_PER_UNIT.items()
        if _NARROWEST_SECTION <= section_width * metres <= WIDEST_SECTION
    ]
    if declared_unit in fitting_units:
        return declared_unit
    may_be_paper = declared_unit == "mm" and section_width > _LEAST_PAPER_WIDTH
    if "m" in fitting_units and not may_be_paper:
        return "m"
    if "mm" in fitting_units and section_width >= _LEAST_MILLIMETRE_WIDTH:
        return "mm"
    return None


def stated_exaggeration(stated: Collection[float], design_pieces: Sequence[Array], metres: float) -> float:
    """Return the exaggeration that a drawing's scales state, or 1 if it states none and its slopes look natural.

    `metres` is the length of one drawing unit.
    """
    if len(stated) > 1:
        raise InputError.of(_WHICH_SCALE.format(why=_SEVERAL_SCALES))
    if stated:
        return next(iter(stated))
    if design_pieces and _is_mostly_steep(design_pieces, metres):
        raise InputError.of(_WHICH_SCALE.format(why=_STEEP_SLOPES))
    return 1.0


def _is_mostly_steep(pieces: Sequence[Array], metres: float) -> bool:
    """Return whether more than half of the height of the slopes is steeper than a fill would be."""
    runs, rises = np.abs(np.concatenate([np.diff(piece, axis=0) for piece in pieces])).T
    is_slope = rises < _WALL_GRADIENT * runs
    is_steep = is_slope & (rises > _STEEPEST_FILL_GRADIENT * runs)
    return bool(rises[is_steep].sum() > max(rises[is_slope].sum() / 2, _LEAST_STEEP_HEIGHT / metres))
