"""This module reads the rows of figures that a drawing prints under a section: its offsets and its levels."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from kokoh.intake.sections.dxf_labels import Label, Labels
from kokoh.intake.sections.joining import Box
from kokoh.intake.sections.survey_cells import DIFFERENCE, mentions, surveyed_line
from kokoh.intake.sections.surveyed import Role

_OFFSETS = re.compile(r"\b(jarak|offset|distance)", re.I)
_LEVELS = re.compile(r"\b(elev|elv|level|tinggi|ketinggian)", re.I)
_SIDE_REACH = 0.03
"""A figure of a band lies within this share of the section's width beyond its ends."""
_CAPTION_REACH = 0.6
"""The caption of a band starts within this share of the section's width to its left."""
_CAPTION_OFFSET = 2.0
"""It stands within this many text heights of the figures, up or down."""
_DEPTH_REACH = 0.5
"""The bands lie within this share of the section's width under it."""
_FEWEST_FIGURES = 3
_LEAST_SPAN = 5.0  # m
_OFFSET_TOLERANCE = 0.02
"""Offsets lie on a straight scale, to within this share of their range."""
_STEP_TOLERANCE = 0.04
_USUAL_SCALES = (1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 3.048, 4.0, 5.0, 7.5, 10.0)
_SNAP_TOLERANCE = 0.02


class Band(NamedTuple):
    """A band is a row of figures from left to right, with the words that stand at its left."""

    caption: str
    labels: list[Label]

    @property
    def line(self) -> Role | None:
        """Return the line whose levels the band prints, if its caption names one beyond doubt."""
        name = surveyed_line(self.caption)
        if name and name.is_sure and not _OFFSETS.search(self.caption):
            return name.role
        return None

    @property
    def holds_levels(self) -> bool:
        """Return whether the caption says that the figures are the levels of a line."""
        is_bare = not surveyed_line(self.caption) and len(re.findall(r"[^\W\d]{3,}", self.caption)) == 1
        is_of_levels = self.line is not None or (is_bare and bool(_LEVELS.search(self.caption)))
        return is_of_levels and not mentions(self.caption, DIFFERENCE)


class OffsetAxis(NamedTuple):
    """A band of offsets gives the horizontal scale of a section, and may give its centreline."""

    metres_per_unit: float
    centre_x: float | None
    caption: str


def bands_under(box: Box, floor: float, labels: Labels) -> list[Band]:
    """Return the bands under the section in this box, from the top down. The next section starts at `floor`."""
    reach = _SIDE_REACH * box.width
    lowest = max(floor, box.bottom - _DEPTH_REACH * box.width)
    figures = labels.figures_within(Box(box.left - reach, lowest, box.right + reach, box.bottom))
    rows: list[list[Label]] = []
    for label in sorted(figures, key=lambda label: -label.y):
        if not rows or rows[-1][0].y - label.y > label.height / 2:
            rows.append([])
        rows[-1].append(label)
    rows = [sorted(row, key=lambda label: label.x) for row in rows if len(row) >= _FEWEST_FIGURES]
    return [Band(_caption_of(row, rows, box, labels), row) for row in rows]


def _caption_of(row: list[Label], rows: list[list[Label]], box: Box, labels: Labels) -> str:
    """Return the words left of a row that stand nearer to it than to any other row."""
    first = row[0]
    margin = _CAPTION_OFFSET * first.height
    area = Box(box.left - _CAPTION_REACH * box.width, first.y - margin, first.x, first.y + margin)
    captions = labels.words_within(area)
    captions = [words for words in captions if min(rows, key=lambda other: abs(other[0].y - words.y)) is row]
    return " ".join(words.text for words in sorted(captions, key=lambda words: -words.y))


def offset_axis(bands: Sequence[Band]) -> OffsetAxis | None:
    """Return the scale that the first band of offsets gives, whether from the centreline or from point to point."""
    for band in bands:
        is_captioned = bool(_OFFSETS.search(band.caption))
        if not is_captioned and (_LEVELS.search(band.caption) or band.line):
            continue
        axis = _from_offsets(band, is_captioned)
        if axis is None and is_captioned:
            axis = _from_steps(band)
        if axis:
            return axis
    return None


def _from_offsets(band: Band, is_captioned: bool) -> OffsetAxis | None:
    xs, offsets = np.array([(label.x, label.value) for label in band.labels]).T
    nearest = int(np.abs(offsets).argmin())
    if offsets.min() >= 0 and offsets[nearest] == 0:
        # Offsets on the left may be printed without their minus.
        offsets[:nearest] *= -1
    passes_zero = offsets.min() <= 0 <= offsets.max()
    if np.ptp(offsets) < _LEAST_SPAN or np.ptp(xs) == 0 or not (is_captioned or passes_zero):
        return None
    slope, intercept = np.polyfit(xs - xs[0], offsets, 1)
    if np.abs(intercept + slope * (xs - xs[0]) - offsets).max() > _OFFSET_TOLERANCE * np.ptp(offsets):
        return None
    centre_x = None
    if offsets.min() < 0 < offsets.max():
        centre_x = float(xs[0] - intercept / slope)
    return OffsetAxis(snapped(abs(float(slope))), centre_x, band.caption)


def _from_steps(band: Band) -> OffsetAxis | None:
    """Return the scale of a band in which each figure is the length of the stretch in whose middle it stands."""
    xs, lengths = np.array([(label.x, label.value) for label in band.labels]).T
    if lengths.min() <= 0 or np.diff(xs).min() <= 0:
        return None
    scales = (lengths[1:] + lengths[:-1]) / 2 / np.diff(xs)
    if np.ptp(scales) > _STEP_TOLERANCE * scales.mean():
        return None
    return OffsetAxis(snapped(float(scales.mean())), None, band.caption)


def snapped(metres_per_unit: float) -> float:
    """Return the usual scale that a measured one is close to, since figures are never placed exactly."""
    decade = 10.0 ** np.floor(np.log10(metres_per_unit))
    nearest = float(min(_USUAL_SCALES, key=lambda usual: abs(usual * decade - metres_per_unit)) * decade)
    if abs(nearest / metres_per_unit - 1) <= _SNAP_TOLERANCE:
        return float(f"{nearest:.6g}")
    return metres_per_unit
