"""This module works out the horizontal and the vertical scale of a drawn section, or else asks the user for them.

What the user tells comes first, then the offsets and levels that the drawing prints, then its scale notes. Only then is
the unit judged by the width that a section can have.
"""

from collections.abc import Sequence
from math import isclose
from typing import NamedTuple

import numpy as np

from kokoh.intake.account import Statement
from kokoh.intake.sections.dxf_bands import OffsetAxis, snapped
from kokoh.intake.sections.dxf_labels import LevelAxis
from kokoh.intake.sections.dxf_notes import ScaleNotes
from kokoh.intake.sections.dxf_settings import METRES_PER_UNIT, DrawingSettings
from kokoh.intake.site.collector import Collector
from kokoh.schemas.lines import Array
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_UNIT_BY_DXF_CODE = {2: "ft", 4: "mm", 5: "cm", 6: "m"}
_PAPER_UNITS = ("mm", "cm")
_SCALE_TOLERANCE = 0.03

# A cross-section is between these many metres wide.
NARROWEST_SECTION = 5.0
WIDEST_SECTION = 500.0
_WIDEST_USUAL_SECTION = 100.0
"""A wider section under a scale note may be in millimetres of paper."""
_LEAST_PAPER_WIDTH = 150
"""In a drawing that declares millimetres, a width over this may be millimetres of paper rather than metres."""
_LEAST_MILLIMETRE_WIDTH = 15_000
"""A width under this may be centimetres rather than millimetres."""

# Gradients are rise over run.
_STEEPEST_FILL_GRADIENT = 1.01
_STEEPEST_USUAL_GRADIENT = 0.7
_FLATTEST_FILL_GRADIENT = 0.15
_WALL_GRADIENT = 20
"""A segment that is this steep is a wall or a step, and says nothing of the scale."""
_LEAST_STEEP_HEIGHT = 1.0
"""Steep segments that rise less than this many metres in all raise no suspicion."""

_WHICH_UNIT = Text(
    "The sections are {width} units wide, so the unit cannot be told. Give --unit m, cm or mm, and for a sheet that is "
    "drawn at plot scale give its `scale` in the mapping.",
    "Lebar penampang {width} satuan, sehingga satuannya tidak dapat dipastikan. Isikan --unit m, cm, atau mm, dan "
    "untuk "
    "lembar yang digambar berskala isikan `scale` dalam pemetaan.",
)
_WHICH_PLOT_SCALE = Text(
    "The drawing may be at full size or at plot scale: {why}. Give --unit for full size, or its `scale` in the "
    "mapping.",
    "Gambar mungkin berukuran sebenarnya atau berskala: {why}. Isikan --unit bila ukuran sebenarnya, atau `scale` "
    "dalam "
    "pemetaan.",
)
_EITHER_WIDTH = Text(
    "a section is {width} m wide, or {paper} m at the scale 1:{n}",
    "lebar penampang {width} m, atau {paper} m pada skala 1:{n}",
)
_LEVELS_ALONE = Text(
    "its levels are {n} m to a unit, and nothing bears that out across",
    "elevasinya {n} m per satuan, dan tidak ada yang menguatkannya pada arah datar",
)
_WHICH_SCALE = Text(
    "The vertical scale may be exaggerated: {why}. Give --exaggeration, the vertical scale over the horizontal, or 1.",
    "Skala tegak mungkin diperbesar: {why}. Isikan --exaggeration, yaitu skala tegak dibagi skala datar, atau 1.",
)
_SEVERAL_SCALES = Text("the drawing states several scales ({notes})", "gambar menyebut beberapa skala ({notes})")
_STEEP_SLOPES = Text("the slopes are steeper than 1:1", "lerengnya lebih curam dari 1:1")
_FLAT_SLOPES = Text(
    "{notes} would make the slopes 1:{flat}, which are drawn at 1:{drawn}",
    "{notes} membuat lerengnya 1:{flat}, padahal tergambar 1:{drawn}",
)
_READ_IN_UNIT = Text("the drawing is read in {unit}.", "gambar dibaca dalam {unit}.")
_READ_AT_SCALE = Text("the drawing is read at the scale 1:{n}, in mm.", "gambar dibaca pada skala 1:{n}, dalam mm.")
_ACROSS = Text("scale against the printed offsets", "skala terhadap jarak yang tertulis")
_UP = Text("scale against the axis of levels", "skala terhadap sumbu elevasi")
_TOLD = Text("the scale that is given makes a unit {n} m", "skala yang diisikan membuat satu satuan {n} m")
_BY_OFFSETS = Text("the printed offsets make it {n} m", "jarak yang tertulis membuatnya {n} m")
_BY_LEVELS = Text("the axis of levels makes it {n} m", "sumbu elevasi membuatnya {n} m")
_LEAVE_OUT = Text(
    "Leave the setting out, or mend the drawing's figures.", "Kosongkan isian itu, atau perbaiki angka pada gambar."
)


class Scale(NamedTuple):
    """A scale gives the metres to one drawing unit, across and up."""

    across: float
    up: float
    is_guessed: bool
    """The scale across rests only on the width of the sections."""


class ScaleFinder:
    """The finder holds what a whole drawing says of its scale. `width` is that of a typical section, in its units."""

    def __init__(
        self, width: float, unit_code: int, notes: ScaleNotes, settings: DrawingSettings, collector: Collector
    ) -> None:
        self.width = width
        self.declared_unit = _UNIT_BY_DXF_CODE.get(unit_code)
        self.notes = notes
        self.settings = settings
        self.collector = collector
        self.told_exaggeration = settings.figure("exaggeration")

    def scale_of(self, offsets: OffsetAxis | None, levels: LevelAxis | None, design: Sequence[Array]) -> Scale:
        """Return the scale of a section that has these axes and these pieces of design line."""
        gradient = _side_gradient(design)
        across = self._told_across()
        if across and offsets:
            self._hold(_ACROSS, across, offsets.metres_per_unit, _BY_OFFSETS)
        elif offsets:
            across = offsets.metres_per_unit
        is_guessed = across is None and levels is None
        if across is None:
            across = self._across_by_levels(levels, gradient) if levels else self._across_by_width()
        exaggeration = self._exaggeration(across, levels, design, gradient)
        self._record(across, exaggeration)
        return Scale(across, across / exaggeration, is_guessed)

    def _told_across(self) -> float | None:
        unit = self.settings.word("unit")
        plot_scale = self.settings.figure("scale")
        if plot_scale and plot_scale != 1:
            return METRES_PER_UNIT[unit or "mm"] * plot_scale
        if unit:
            return METRES_PER_UNIT[unit]
        if plot_scale:
            return self._likely_metres()
        return None

    def _hold(self, subject: Text, told: float, printed: float, words: Text) -> None:
        first = Statement(told, _TOLD.format(n=told))
        second = Statement(printed, words.format(n=printed))
        tolerance = _SCALE_TOLERANCE * printed
        if not self.collector.account.hold(subject, first, second, tolerance=tolerance, cure=_LEAVE_OUT):
            raise InputError([])

    def _across_by_levels(self, levels: LevelAxis, gradient: float | None) -> float:
        """Return the scale across that an axis of levels gives, where the scale notes or the unit bear it out."""
        up = snapped(levels.metres_per_unit)
        exaggerations = self.notes.exaggerations
        if self.told_exaggeration:
            return up * self.told_exaggeration
        paper_scales = [n * METRES_PER_UNIT[unit] for n in self.notes.horizontal for unit in _PAPER_UNITS]
        full_size = _likely_unit(self.width, self.declared_unit)
        possible = [*paper_scales, METRES_PER_UNIT[full_size]] if full_size else paper_scales
        fitting = {up * ratio for ratio in exaggerations or {1.0} if _is_among(up * ratio, possible)}
        if len(fitting) == 1:
            return fitting.pop()
        if full_size and not exaggerations and METRES_PER_UNIT[full_size] > up:
            # Slopes that are drawn steep show that the heights alone are enlarged.
            is_drawn_steep = gradient is not None and gradient > _STEEPEST_USUAL_GRADIENT
            if is_drawn_steep or (gradient is None and full_size == self.declared_unit):
                return METRES_PER_UNIT[full_size]
        raise self.settings.question(_WHICH_PLOT_SCALE.format(why=_LEVELS_ALONE.format(n=up)), "unit", "scale")

    def _across_by_width(self) -> float:
        metres = self._likely_metres()
        if metres == 1 and self.width > _WIDEST_USUAL_SECTION:
            for denominator in sorted(self.notes.horizontal):
                paper_width = self.width * denominator * METRES_PER_UNIT["mm"]
                if NARROWEST_SECTION < paper_width < self.width:
                    why = _EITHER_WIDTH.format(width=self.width, paper=paper_width, n=denominator)
                    raise self.settings.question(_WHICH_PLOT_SCALE.format(why=why), "unit", "scale")
        return metres

    def _likely_metres(self) -> float:
        unit = _likely_unit(self.width, self.declared_unit)
        if unit is None:
            raise self.settings.question(_WHICH_UNIT.format(width=self.width), "unit", "scale")
        return METRES_PER_UNIT[unit]

    def _exaggeration(
        self, across: float, levels: LevelAxis | None, design: Sequence[Array], gradient: float | None
    ) -> float:
        if self.told_exaggeration and levels:
            self._hold(_UP, across / self.told_exaggeration, levels.metres_per_unit, _BY_LEVELS)
        if self.told_exaggeration:
            return self.told_exaggeration
        if levels:
            return float(f"{across / snapped(levels.metres_per_unit):.3g}")
        notes = ", ".join(map(quoted, self.notes.texts[:4]))
        if len(self.notes.exaggerations) > 1:
            raise self._which_exaggeration(_SEVERAL_SCALES.format(notes=notes))
        stated = next(iter(self.notes.exaggerations), 1.0)
        if stated == 1 and design and _is_mostly_steep(design, across):
            raise self._which_exaggeration(_STEEP_SLOPES)
        if stated > 1 and gradient and gradient / stated < _FLATTEST_FILL_GRADIENT < gradient:
            flat, drawn = round(stated / gradient, 1), round(1 / gradient, 1)
            raise self._which_exaggeration(_FLAT_SLOPES.format(notes=notes, flat=flat, drawn=drawn))
        return stated

    def _which_exaggeration(self, why: Text) -> InputError:
        return self.settings.question(_WHICH_SCALE.format(why=why), "exaggeration")

    def _record(self, across: float, exaggeration: float) -> None:
        units = [unit for unit, metres in METRES_PER_UNIT.items() if isclose(metres, across)]
        unit = self.settings.word("unit") or next(iter(units), "mm")
        if self.settings.figure("scale") not in (None, 1):
            unit = self.settings.word("unit") or "mm"
        plot_scale = across / METRES_PER_UNIT[unit]
        self.settings.record("unit", unit)
        self.settings.record("scale", plot_scale)
        self.settings.record("exaggeration", exaggeration)
        if not isclose(plot_scale, 1):
            self.collector.warn(_READ_AT_SCALE.format(n=across / METRES_PER_UNIT["mm"]))
        elif unit != "m" or self.declared_unit not in ("m", None):
            self.collector.warn(_READ_IN_UNIT.format(unit=unit))


def _is_among(scale: float, others: Sequence[float]) -> bool:
    return any(isclose(scale, other, rel_tol=_SCALE_TOLERANCE) for other in others)


def _likely_unit(section_width: float, declared_unit: str | None) -> str | None:
    """Return the unit that gives a section a likely width.

    The declared unit is often left at a program's default, so the width must bear it out. Centimetres and feet are
    never guessed.
    """
    fitting_units = [
        unit
        for unit, metres in METRES_PER_UNIT.items()
        if NARROWEST_SECTION <= section_width * metres <= WIDEST_SECTION
    ]
    if declared_unit == "ft" and "ft" in fitting_units:
        return None
    if declared_unit in fitting_units:
        return declared_unit
    may_be_paper = declared_unit == "mm" and section_width > _LEAST_PAPER_WIDTH
    if "m" in fitting_units and not may_be_paper:
        return "m"
    if "mm" in fitting_units and section_width >= _LEAST_MILLIMETRE_WIDTH:
        return "mm"
    return None


def _slopes(pieces: Sequence[Array]) -> tuple[Array, Array]:
    """Return the runs and the rises of the segments that are no walls."""
    runs, rises = np.abs(np.concatenate([np.diff(piece, axis=0) for piece in pieces])).T
    is_slope = rises < _WALL_GRADIENT * runs
    return runs[is_slope], rises[is_slope]


def _side_gradient(pieces: Sequence[Array]) -> float | None:
    """Return the gradient, as drawn, of the segment that rises most."""
    if not pieces:
        return None
    runs, rises = _slopes(pieces)
    if not rises.any():
        return None
    return float(rises.max() / runs[rises.argmax()])


def _is_mostly_steep(pieces: Sequence[Array], metres: float) -> bool:
    """Return whether more than half of the height of the slopes is steeper than a fill would be."""
    runs, rises = _slopes(pieces)
    is_steep = rises > _STEEPEST_FILL_GRADIENT * runs
    return bool(rises[is_steep].sum() > max(rises.sum() / 2, _LEAST_STEEP_HEIGHT / metres))
