"""What the texts of a drawing say of its sections: their stations, their datum and their scale."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from kokoh.schemas.lines import Array

_FIGURE = r"([-+−±]? ?\d{1,4}(?:[.,]\d{1,3})?)"
_STATION = re.compile(r"(?:\b(?:sta|km)\b[ .:=]*|^)(\d{1,5}) ?\+ ?(\d{3}(?:[.,]\d{1,3})?)(?![\d+])", re.I)
_DATUM = re.compile(
    rf"\b(?:datum|bid(?:ang|\.)? ?pers(?:amaan|\.)?|bp|ref(?:erence|\.)? level)[a-z .:=]{{0,16}}{_FIGURE}", re.I
)
_LEVEL = re.compile(rf"(?:(?:el|elv|elev)\.? ?)?{_FIGURE}(?: ?m)?", re.I)
_SCALES = [
    re.compile(rf"\b{way}\b[ .:=]*1 ?[:/] ?([1-9]\d{{0,4}})|1 ?[:/] ?([1-9]\d{{0,4}}) ?\(?{way}\b(?![ .:=]*1 ?:)", re.I)
    for way in (r"(?:h|hor\w*)", r"(?:v|ver\w*)")
]


@dataclass(frozen=True)
class Label:
    value: float
    x: float
    y: float
    height: float


def _number(text: str) -> float:
    return float(text.replace(",", ".").replace("−", "-").replace("±", "").replace(" ", ""))


class Labels:
    def __init__(self, texts: Sequence[tuple[str, float, float, float]]) -> None:
        self.stations, self.datums, self.levels = list[Label](), list[Label](), list[Label]()
        for text, *place in texts:
            if len(found := _STATION.findall(text)) == 1:
                self.stations.append(Label(1000 * int(found[0][0]) + _number(found[0][1]), *place))
            if match := _DATUM.search(text):
                self.datums.append(Label(_number(match[1]), *place))
            elif match := _LEVEL.fullmatch(text):
                self.levels.append(Label(_number(match[1]), *place))
        said = [{int(a or b) for text, *_ in texts for a, b in pattern.findall(text)} for pattern in _SCALES]
        self.exaggerations = {across / up for across in said[0] for up in said[1]}
        """Each that the stated scales allow."""


def paired(labels: Sequence[Label], boxes: Array) -> list[Label | None]:
    """One for each section. A sheet puts them all below their sections, or all above."""
    if not labels:
        return [None] * len(boxes)
    x, y = np.array([(one.x, one.y) for one in labels]).T
    choices = []
    for way in (-1, 1):
        nearest, distances = [], []
        for left, bottom, right, top in boxes:
            beside = np.maximum(np.maximum(left - x, x - right), 0.0)
            beyond = way * (y - (bottom if way > 0 else top))
            far = np.where(
                (beside < 0.5 * (right - left)) & (beyond >= 0), np.abs(y - (bottom + top) / 2) + 5 * beside, np.inf
            )
            nearest.append(int(far.argmin()))
            distances.append(float(far.min()))
        # A label that two sections claim belongs to the nearer.
        winners = {nearest[at]: at for at in np.argsort(distances)[::-1].tolist() if distances[at] < np.inf}
        own = [labels[label] if winners.get(label) == at else None for at, label in enumerate(nearest)]
        choices.append((-len(winners), sum(distances[at] for at in winners.values()), way, own))
    return min(choices)[-1]


def level_axis(labels: Sequence[Label], box: Array) -> tuple[float, Label] | None:
    """Levels one above the other beside a section: the metres to a unit of y, and the lowest of them."""
    (left, bottom, right, top), columns = box, dict[int, list[Label]]()
    width = right - left
    for one in labels:
        if left - 0.3 * width < one.x <= left or right <= one.x < right + 0.3 * width:
            columns.setdefault(round(one.x / (2 * one.height or 1.0)), []).append(one)
    for column in sorted(columns.values(), key=lambda own: abs(own[0].x - left)):
        runs: list[list[Label]] = []
        for one in sorted(column, key=lambda one: one.y):
            runs += [[one]] if not runs or one.value <= runs[-1][-1].value else [[*runs.pop(), one]]
        for run in (run for run in runs if len(run) >= 3 and run[0].y <= top and run[-1].y >= bottom):
            ys, values = np.array([(one.y, one.value) for one in run]).T
            scale = (values[-1] - values[0]) / ((ys[-1] - ys[0]) or np.inf)
            if scale and np.abs(values[0] + scale * (ys - ys[0]) - values).max() < 0.01 * np.ptp(values):
                return float(scale), run[0]
    return None
