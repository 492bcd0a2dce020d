"""This module reads what the texts of a drawing say of its sections: their stations, datum and levels."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from kokoh.intake.sections.dxf_settings import DrawingSettings
from kokoh.intake.sections.joining import Box
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text, quoted

_FIGURE = r"([-+−±]? ?\d{1,4}(?:[.,]\d{1,3})?)"
_STATION = re.compile(r"(?:\b(?:sta|km)\b[ .:=]*|^)(\d{1,5}) ?\+ ?(\d{1,3})([.,]\d{1,3})?(?![\d+])", re.I)
_DATUM = re.compile(
    rf"\b(?:datum|bid(?:ang|\.)? ?pers(?:amaan|\.)?|bp|ref(?:erence|\.)? level)[a-z .:=]{{0,16}}{_FIGURE}", re.I
)
_LEVEL = re.compile(rf"(?:(?:el|elv|elev)\.? ?)?{_FIGURE}(?: ?m)?", re.I)

_LABEL_REACH = 0.5
"""A section's label may stand this share of the section's width to its side."""
_SIDEWAYS_WEIGHT = 5
"""A label's distance to the side of a section counts this many times as much as its distance up or down."""
_AXIS_REACH = 0.3
"""An axis of levels stands within this share of a section's width to its side."""
_FEWEST_AXIS_LABELS = 3
_AXIS_TOLERANCE = 0.01
"""The levels of an axis lie on a straight scale, to within this share of their range."""
_WHICH_STATIONS = Text(
    "The station {label} may count kilometres or hundreds of metres. Write three digits after the plus, or in the "
    "mapping give `stations: kilometres` or `stations: hundreds`.",
    "STA {label} mungkin dalam kilometer atau ratusan meter. Tulis tiga angka setelah tanda tambah, atau dalam "
    "pemetaan "
    "isikan `stations: kilometres` atau `stations: hundreds`.",
)


class Words(NamedTuple):
    """This is a text of a drawing, with its position and height in drawing units."""

    text: str
    x: float
    y: float
    height: float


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
    """This class sorts the texts of a drawing into stations, datums, plain figures and other words."""

    def __init__(self, texts: Sequence[Words], settings: DrawingSettings) -> None:
        self.stations = _station_labels(texts, settings)
        self.datums: list[Label] = []
        self.levels: list[Label] = []
        self.words: list[Words] = []
        for words in texts:
            text, x, y, height = words
            if match := _DATUM.search(text):
                self.datums.append(Label(_number(match[1]), x, y, height))
            elif match := _LEVEL.fullmatch(text):
                self.levels.append(Label(_number(match[1]), x, y, height))
            else:
                self.words.append(words)
        self._level_positions = np.array([(label.x, label.y) for label in self.levels]).reshape(-1, 2)
        self._word_positions = np.array([(words.x, words.y) for words in self.words]).reshape(-1, 2)

    def figures_within(self, box: Box) -> list[Label]:
        """Return the plain figures in a box."""
        return [self.levels[index] for index in _indices_within(self._level_positions, box)]

    def words_within(self, box: Box) -> list[Words]:
        """Return the other words in a box."""
        return [self.words[index] for index in _indices_within(self._word_positions, box)]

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


def _indices_within(positions: Array, box: Box) -> list[int]:
    xs, ys = positions.T
    indices: list[int] = np.flatnonzero(
        (box.left <= xs) & (xs <= box.right) & (box.bottom <= ys) & (ys <= box.top)
    ).tolist()
    return indices


class _WrittenStation(NamedTuple):
    before_plus: int
    after_plus: str
    decimals: str
    words: Words


def _station_labels(texts: Sequence[Words], settings: DrawingSettings) -> list[Label]:
    written = []
    for words in texts:
        stations = _STATION.findall(words.text)
        # A text with two stations gives a stretch of road, and not one section.
        if len(stations) == 1:
            before_plus, after_plus, decimals = stations[0]
            written.append(_WrittenStation(int(before_plus), after_plus, decimals, words))
    metres_each = _metres_before_plus(written, settings)
    labels = []
    for station in written:
        metres = metres_each * station.before_plus + _number(station.after_plus + station.decimals)
        labels.append(Label(metres, station.words.x, station.words.y, station.words.height))
    return labels


def _metres_before_plus(stations: list[_WrittenStation], settings: DrawingSettings) -> int:
    """Return what the figure before the plus counts: kilometres, or hundreds of metres as in `1+50`."""
    counts = settings.word("stations")
    if counts is None and any(len(station.after_plus) == len("000") for station in stations):
        return 1000
    prefixes = {station.before_plus for station in stations}
    if counts is None and not any(prefixes):
        return 1000
    # Stations that never pass 99 after the plus, while the figure before it changes, count hundreds.
    if counts is None and (len(prefixes) == 1 or any(len(station.after_plus) == 1 for station in stations)):
        raise settings.question(_WHICH_STATIONS.format(label=quoted(stations[0].words.text)), "stations")
    settings.record("stations", "hundreds")
    if counts == "kilometres":
        return 1000
    return 100


def _number(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-").replace("±", "").replace(" ", ""))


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
