"""This module reads what the texts of a drawing say of its sections: their stations, datum and scale."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from kokoh.intake.sections.joining import Box

_FIGURE = r"([-+−±]? ?\d{1,4}(?:[.,]\d{1,3})?)"
_STATION = re.compile(r"(?:\b(?:sta|km)\b[ .:=]*|^)(\d{1,5}) ?\+ ?(\d{3}(?:[.,]\d{1,3})?)(?![\d+])", re.I)
_DATUM = re.compile(
    rf"\b(?:datum|bid(?:ang|\.)? ?pers(?:amaan|\.)?|bp|ref(?:erence|\.)? level)[a-z .:=]{{0,16}}{_FIGURE}", re.I
)
_LEVEL = re.compile(rf"(?:(?:el|elv|elev)\.? ?)?{_FIGURE}(?: ?m)?", re.I)
_HORIZONTAL = r"(?:h|hor\w*)"
_VERTICAL = r"(?:v|ver\w*)"
_SCALE_DENOMINATOR = r"1 ?[:/] ?([1-9]\d{0,4})"

_LABEL_REACH = 0.5
"""A section's label may stand this share of the section's width to its side."""
_SIDEWAYS_WEIGHT = 5
"""A label's distance to the side of a section counts this many times as much as its distance up or down."""
_AXIS_REACH = 0.3
"""An axis of levels stands within this share of a section's width to its side."""
_FEWEST_AXIS_LABELS = 3
_AXIS_TOLERANCE = 0.01
"""The levels of an axis lie on a straight scale, to within this share of their range."""


@dataclass(frozen=True)
class Label:
    """A label is a figure in a drawing. Its value is in metres, and its position and height in drawing units."""

    value: float
    x: float
    y: float
    height: float


class LevelAxis(NamedTuple):
    """An axis is a column of levels beside a section, which gives its vertical scale and its datum."""

    metres_per_unit: float
    lowest_label: Label


class Labels:
    """This class sorts the texts of a drawing into stations, datums, plain levels and scales."""

    def __init__(self, texts: Sequence[tuple[str, float, float, float]]) -> None:
        self.stations: list[Label] = []
        self.datums: list[Label] = []
        self.levels: list[Label] = []
        for text, x, y, height in texts:
            stations = _STATION.findall(text)
            # A text with two stations gives a stretch of road, and not one section.
            if len(stations) == 1:
                kilometres, metres = stations[0]
                self.stations.append(Label(1000 * int(kilometres) + _number(metres), x, y, height))
            if match := _DATUM.search(text):
                self.datums.append(Label(_number(match[1]), x, y, height))
            elif match := _LEVEL.fullmatch(text):
                self.levels.append(Label(_number(match[1]), x, y, height))
        wordings = [text for text, *_ in texts]
        scale_pairs = product(_stated_scales(wordings, _HORIZONTAL), _stated_scales(wordings, _VERTICAL))
        self.exaggerations = {horizontal / vertical for horizontal, vertical in scale_pairs}
        """These are all the vertical exaggerations that the stated scales allow."""
        self._level_positions = np.array([(label.x, label.y) for label in self.levels]).reshape(-1, 2)

    def level_axis(self, box: Box) -> LevelAxis | None:
        """Return the axis of levels beside the section in this box, if there is one."""
        middle = np.array([box.left + box.right, box.bottom + box.top]) / 2
        is_near = (np.abs(self._level_positions - middle) < box.width).all(axis=1)
        nearby_levels = [self.levels[index] for index in np.flatnonzero(is_near)]
        for column in _columns_beside(nearby_levels, box):
            for run in _rising_runs(column):
                if axis := _axis_from(run, box):
                    return axis
        return None


def _number(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-").replace("±", "").replace(" ", ""))


def _stated_scales(texts: Sequence[str], direction: str) -> set[int]:
    """Return each n of a scale 1:n in this direction, whether it is written `H 1:200` or `1:200 (H)`."""
    direction_first = rf"\b{direction}\b[ .:=]*{_SCALE_DENOMINATOR}"
    direction_last = rf"{_SCALE_DENOMINATOR} ?\(?{direction}\b(?![ .:=]*1 ?:)"
    pattern = re.compile(f"{direction_first}|{direction_last}", re.I)
    scales = set()
    for text in texts:
        for after_direction, before_direction in pattern.findall(text):
            scales.add(int(after_direction or before_direction))
    return scales


class _Pairing(NamedTuple):
    labels: list[Label | None]
    paired_count: int
    total_distance: float


def label_of_each(boxes: Sequence[Box], labels: Sequence[Label]) -> list[Label | None]:
    """Return the label of the section in each box, or None for a section that has none.

    A drawing puts all such labels below their sections, or all above. The side that labels more sections is taken,
    or else the side on which they are nearer.
    """
    if not labels:
        return [None] * len(boxes)
    below = _pairing(boxes, labels, are_above=False)
    above = _pairing(boxes, labels, are_above=True)
    return min(below, above, key=lambda pairing: (-pairing.paired_count, pairing.total_distance)).labels


def _pairing(boxes: Sequence[Box], labels: Sequence[Label], are_above: bool) -> _Pairing:
    xs, ys = np.array([(label.x, label.y) for label in labels]).T
    nearest_labels = []
    nearest_distances = []
    for box in boxes:
        sideways = np.maximum(np.maximum(box.left - xs, xs - box.right), 0.0)
        is_on_that_side = ys >= box.bottom if are_above else ys <= box.top
        distances = np.abs(ys - (box.bottom + box.top) / 2) + _SIDEWAYS_WEIGHT * sideways
        distances = np.where((sideways < _LABEL_REACH * box.width) & is_on_that_side, distances, np.inf)
        nearest_labels.append(int(distances.argmin()))
        nearest_distances.append(float(distances.min()))

    # A label that two sections claim belongs to the nearer, which comes later in this order.
    section_by_label = {}
    for section in reversed(np.argsort(nearest_distances).tolist()):
        if nearest_distances[section] < np.inf:
            section_by_label[nearest_labels[section]] = section
    paired_labels: list[Label | None] = [None] * len(boxes)
    for label_index, section in section_by_label.items():
        paired_labels[section] = labels[label_index]
    total_distance = sum(nearest_distances[section] for section in section_by_label.values())
    return _Pairing(paired_labels, paired_count=len(section_by_label), total_distance=total_distance)


def _columns_beside(labels: Sequence[Label], box: Box) -> list[list[Label]]:
    """Return the labels on either side of a box, in columns two letters wide, beginning nearest its left edge."""
    reach = _AXIS_REACH * box.width
    columns: dict[int, list[Label]] = {}
    for label in labels:
        if box.left - reach < label.x <= box.left or box.right <= label.x < box.right + reach:
            column_width = 2 * label.height or 1.0
            columns.setdefault(round(label.x / column_width), []).append(label)
    return sorted(columns.values(), key=lambda column: abs(column[0].x - box.left))


def _rising_runs(column: Sequence[Label]) -> list[list[Label]]:
    """Split a column, from the bottom up, wherever the levels start again, as they do at the next section."""
    runs: list[list[Label]] = []
    for label in sorted(column, key=lambda label: label.y):
        if runs and label.value > runs[-1][-1].value:
            runs[-1].append(label)
        else:
            runs.append([label])
    return runs


def _axis_from(run: Sequence[Label], box: Box) -> LevelAxis | None:
    """Return the axis that these rising levels make, if they are at the height of the box and evenly scaled."""
    lowest, highest = run[0], run[-1]
    if len(run) < _FEWEST_AXIS_LABELS or lowest.y > box.top or highest.y < box.bottom or highest.y == lowest.y:
        return None
    metres_per_unit = (highest.value - lowest.value) / (highest.y - lowest.y)
    ys, levels = np.array([(label.y, label.value) for label in run]).T
    misfits = np.abs(lowest.value + metres_per_unit * (ys - lowest.y) - levels)
    if misfits.max() < _AXIS_TOLERANCE * np.ptp(levels):
        return LevelAxis(metres_per_unit, lowest)
    return None
