"""Cross-sections from a DXF drawing: one, or a sheet of them."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from kokoh.intake.confined import confined
from kokoh.intake.sections.dxf_labels import Label, Labels, level_axis, paired
from kokoh.intake.sections.joining import gathered, outline_of
from kokoh.intake.sections.surveyed import ROLE_WORDS, ROLES, Role, Surveyed, Told
from kokoh.intake.site.collector import Collector
from kokoh.schemas import limits
from kokoh.schemas.lines import Array
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text, quoted

_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001}
_DECLARED = {4: "mm", 5: "cm", 6: "m"}
_WIDTHS = (5.0, 500.0)
"""Metres that a cross-section may be wide."""
_STEEPEST_SLOPE, _TALL = 1.01, 1.0
_ANNOTATION = re.compile(r"\b(te[kx]s?t?|txt|label|anno\w*|dim\w*|hatch|arsir\w*|elev\w*|grid|tabel|table|band)\b")

_TOO_LARGE = Text(
    "The drawing is over a limit: {n} entities with its blocks opened, blocks {depth} deep, or {mb} MB of memory. "
    "Export only the sections.",
    "Gambar melampaui batas: {n} entitas setelah bloknya dibuka, blok bersarang {depth} tingkat, atau memori {mb} MB. "
    "Ekspor penampangnya saja.",
).format(n=limits.DRAWING_PARTS, depth=limits.NESTING, mb=limits.READER_BYTES // 1_000_000)
_DAMAGED = Text(
    "This is not a DXF file that can be read. Save the drawing again as DXF.",
    "Berkas DXF ini tidak dapat dibaca. Simpan ulang gambarnya sebagai DXF.",
)
_NO_GROUND = Text(
    "No layer is named as the ground. Name its layer with --layer ground=NAME. These hold lines: {names}.",
    "Tidak ada layer yang bernama tanah asli. Sebutkan layernya dengan --layer ground=NAMA. Layer yang memuat garis: "
    "{names}.",
)
_NO_LAYER = Text(
    "--layer names {name}, which holds no line. These do: {names}.",
    "--layer menyebut {name}, yang tidak memuat garis. Layer yang memuat garis: {names}.",
)
_WHICH_UNIT = Text(
    "The sections are {width} units wide, so the unit cannot be told. Give --unit m, cm or mm.",
    "Lebar penampang {width} satuan, sehingga satuannya tidak dapat dipastikan. Isikan --unit m, cm, atau mm.",
)
_WHICH_SCALE = Text(
    "The vertical scale may be exaggerated: {why}. Give --exaggeration, the vertical scale over the horizontal, or 1.",
    "Skala tegak mungkin diperbesar: {why}. Isikan --exaggeration, yaitu skala tegak dibagi skala datar, atau 1.",
)
_SEVERAL = Text("the drawing states several scales", "gambar menyebut beberapa skala")
_STEEP = Text("the slopes are steeper than 1:1", "lerengnya lebih curam dari 1:1")
_WHICH_DATUM = Text(
    "The datum of {name} cannot be told. Write `DATUM +10.00` on a level line under each section, or give --datum: the "
    "ground's level at the centreline, or `drawn` where y is the level.",
    "Datum {name} tidak dapat dipastikan. Tulis `DATUM +10.00` pada garis datar di bawah tiap penampang, atau isikan "
    "--datum: elevasi tanah di as jalan, atau `drawn` bila y adalah elevasinya.",
)
_WHICH_STATION = Text(
    "The ground line at ({x}; {y}) has no station. Write `STA 0+100` under or over each section, or join or delete it.",
    "Garis tanah pada ({x}; {y}) tanpa STA. Tulis `STA 0+100` di bawah atau di atas tiap penampang, atau sambung atau "
    "hapus garis itu.",
)
_TWO_LINES = Text(
    "{name} has two ground lines, {gap} m apart. Delete one, or move it to another layer.",
    "{name} mempunyai dua garis tanah, berselisih {gap} m. Hapus salah satunya, atau pindahkan ke layer lain.",
)
_UNIT = Text("the drawing is read in {unit}.", "gambar dibaca dalam {unit}.")
_EXAGGERATED = Text(
    "heights are drawn {n} times too large, and are divided.", "tinggi digambar {n} kali lebih besar, dan telah dibagi."
)
_AS_DRAWN = Text(
    "no datum is stated, so y is taken as the level.", "datum tidak disebutkan, sehingga y dianggap elevasi."
)
_IGNORED = Text("lines on these layers were not read: {names}.", "garis pada layer berikut tidak dibaca: {names}.")
_SKIPPED = Text("{n} entities on {layer} were not read ({kind}).", "{n} entitas pada {layer} tidak dibaca ({kind}).")
_BRIDGED = Text("a gap in a line is bridged.", "celah pada garis disambung lurus.")
_UPPER = Text(
    "the design has several lines; the highest is taken.", "garis rencana lebih dari satu; diambil yang tertinggi."
)
_ASTRAY = Text(
    "a line that lies by no section was not read.", "ada garis yang jauh dari semua penampang, dan tidak dibaca."
)
_NO_CENTRE = Text(
    "no centreline is drawn, so x = 0 is put in the middle.",
    "as jalan tidak digambar, sehingga x = 0 diletakkan di tengah.",
)


def _role_of(layer: str, told: Told) -> Role | None:
    stated = {name.casefold(): role for name, role in told.layers.items()}
    words = re.sub(r"[\W_\d]+", " ", layer.casefold())
    named = (role for role, pattern in ROLE_WORDS.items() if role not in stated.values() and re.search(pattern, words))
    return stated.get(layer.casefold()) or (None if _ANNOTATION.search(words) else next(named, None))


def read_drawing(content: bytes, told: Told, collector: Collector) -> list[Surveyed]:
    parts = confined("kokoh.intake.sections.dxf_parts", content, _TOO_LARGE, _DAMAGED)
    counts = Counter(layer for layer, _ in parts["lines"])
    roles, names = {layer: _role_of(layer, told) for layer in counts}, ", ".join(map(quoted, list(counts)[:20])) or "–"
    for name in (name for name in told.layers if name.casefold() not in map(str.casefold, counts)):
        collector.warn(_NO_LAYER.format(name=quoted(name), names=names))
    if "ground" not in roles.values():
        raise InputError.of(_NO_GROUND.format(names=names))
    if ignored := [quoted(layer) for layer, role in roles.items() if role is None]:
        collector.warn(_IGNORED.format(names=", ".join(ignored[:20])))
    for layer, kind, count in (one for one in parts["skipped"] if _role_of(one[0], told)):
        collector.warn(_SKIPPED.format(n=count, layer=quoted(layer), kind=kind))
    pieces = {
        role: [np.array(line) for layer, line in parts["lines"] if roles[layer] == role] for role in (*ROLES, None)
    }
    if not all(np.abs(one).max() < 1e12 for own in pieces.values() for one in own):
        raise InputError.of(_DAMAGED)
    return _Sheet(pieces, parts, told, collector).sections()


class _Sheet:
    def __init__(
        self, pieces: dict[Role | None, list[Array]], parts: dict[str, Any], told: Told, collector: Collector
    ) -> None:
        self.told, self.collector, self.labels = told, collector, Labels(parts["texts"])
        groups = gathered(pieces["ground"])
        if len(groups) > limits.SECTIONS:
            raise InputError.of(_TOO_LARGE)
        self.grounds = [np.concatenate(group) for group in groups]
        self.boxes = np.array([[*one.min(axis=0), *one.max(axis=0)] for one in self.grounds])
        self.own: list[dict[Role, list[Array]]] = [{"ground": group} for group in groups]
        for role in ROLES[1:]:
            self._share_out(role, pieces[role])
        level = (one for one in pieces[None] if np.ptp(one[:, 1]) < 1e-6 * np.ptp(one[:, 0]))
        self.level_lines = np.array([(one[:, 0].min(), one[:, 0].max(), one[0, 1]) for one in level]).reshape(-1, 3)
        self.metres = self._unit(_DECLARED.get(parts["units"]))

    def _share_out(self, role: Role, pieces: Sequence[Array]) -> None:
        """Each whole line goes to the nearest ground that it lies over or under."""
        left, bottom, right, top = self.boxes.T
        for group in [[one] for one in pieces] if role == "centre" else gathered(pieces):
            points = np.concatenate(group)
            (x_1, y_1), (x_2, y_2) = points.min(axis=0), points.max(axis=0)
            apart = np.maximum(bottom - y_2, y_1 - top) + 1e-3 * np.abs(bottom + top - y_1 - y_2)
            apart = np.where((x_1 < right) & (x_2 > left), apart, np.inf)
            if apart.min() < (right - left)[at := int(apart.argmin())]:
                self.own[at].setdefault(role, []).extend(group)
            else:
                self.collector.warn(_ASTRAY, f"({x_1:.6g}; {y_1:.6g})")

    def _unit(self, declared: str | None) -> float:
        """A drawing's own unit is often left at its program's default, so its size must bear that out."""
        width = float(np.median(self.boxes[:, 2] - self.boxes[:, 0]))
        fitting = [unit for unit, metres in _METRES.items() if _WIDTHS[0] <= width * metres <= _WIDTHS[1]]
        # Between 150 and 500 it may be millimetres of paper, and under 15,000 centimetres.
        doubtful = ("cm", "m" if declared == "mm" and width > 150 else "", "mm" if width < 15_000 else "")
        usual = [unit for unit in fitting if unit not in doubtful]
        unit = self.told.unit or (declared if declared in fitting else usual[0] if usual else None)
        if unit is None:
            raise InputError.of(_WHICH_UNIT.format(width=width))
        if unit != "m" or declared not in ("m", None):
            self.collector.warn(_UNIT.format(unit=unit))
        return _METRES[unit]

    def sections(self) -> list[Surveyed]:
        stations, datums = paired(self.labels.stations, self.boxes), paired(self.labels.datums, self.boxes)
        places = np.array([(one.x, one.y) for one in self.labels.levels]).reshape(-1, 2)
        found = []
        for at, (station, datum) in enumerate(zip(stations, datums, strict=True)):
            box = self.boxes[at]
            if station is None and len(stations) > 1:
                self.collector.refuse(_WHICH_STATION.format(x=float(box[0]), y=float(box[1])))
                continue
            is_near = (np.abs(places - (box[:2] + box[2:]) / 2) < box[2] - box[0]).all(axis=1)
            axis = level_axis([self.labels.levels[index] for index in np.flatnonzero(is_near)], box)
            found += self._section(
                at, station.value if station else None, datum or (axis and axis[1]), axis and axis[0]
            )
        return found

    def _exaggeration(self, at: int, by_axis: float | None) -> float:
        stated = self.labels.exaggerations
        if known := self.told.exaggeration or (by_axis and round(self.metres / by_axis, 2)):
            return known
        if len(stated) > 1:
            raise InputError.of(_WHICH_SCALE.format(why=_SEVERAL))
        moves = np.abs(np.concatenate([np.diff(one, axis=0) for one in self.own[at].get("design", [np.zeros((2, 2))])]))
        slopes = moves[moves[:, 1] < 20 * moves[:, 0]]
        steep = slopes[slopes[:, 1] > _STEEPEST_SLOPE * slopes[:, 0], 1].sum()
        if not stated and steep > max(slopes[:, 1].sum() / 2, _TALL / self.metres):
            raise InputError.of(_WHICH_SCALE.format(why=_STEEP))
        return next(iter(stated), 1.0)

    def _on_its_line(self, label: Label, box: Array) -> float:
        """A text stands a little off the line that it names."""
        left, right, y = self.level_lines.T
        reach = 0.3 * (box[2] - box[0])
        off = np.where((left < label.x + reach) & (right > label.x - reach), np.abs(y - label.y), np.inf)
        return float(y[off.argmin()]) if off.min(initial=np.inf) <= 2.5 * label.height else label.y

    def _centre(self, at: int) -> float:
        own = self.own[at]
        upright = [one for one in own.get("centre", []) if np.ptp(one[:, 0]) < 0.01 * np.ptp(one[:, 1])]
        if upright:
            return float(upright[0][0, 0])
        if len(self.own) == 1 and abs(self.boxes[0, 0]) * self.metres < _WIDTHS[1]:
            return 0.0
        self.collector.warn(_NO_CENTRE)
        points = np.concatenate(own.get("design", own["ground"]))
        top = (
            points[points[:, 1] > points[:, 1].max() - 0.15 * np.ptp(points[:, 1]) - 1e-9]
            if "design" in own
            else points
        )
        return float(top[:, 0].min() + top[:, 0].max()) / 2

    def _section(self, at: int, station: float | None, datum: Label | None, by_axis: float | None) -> list[Surveyed]:
        name, told = "–" if station is None else f"STA {station_text(station)}", self.told.datum
        exaggeration, centre = self._exaggeration(at, by_axis), self._centre(at)
        if exaggeration != 1:
            self.collector.warn(_EXAGGERATED.format(n=float(exaggeration)))
        if datum and told is None:
            y, level = self._on_its_line(datum, self.boxes[at]), datum.value
        elif isinstance(told, float):
            y, level = float(np.interp(centre, *self.grounds[at][self.grounds[at][:, 0].argsort()].T)), told
        elif told or (len(self.own) == 1 and exaggeration == 1):
            y, level = 0.0, 0.0
            self.collector.warn(_AS_DRAWN)
        else:
            raise InputError.of(_WHICH_DATUM.format(name=name if station is not None else self.collector.file))
        scale, lines = np.array([self.metres, self.metres / exaggeration]), {}
        for role in (role for role in ROLES[:3] if role in self.own[at]):
            points, gap, below = outline_of([(one - (centre, y)) * scale + (0.0, level) for one in self.own[at][role]])
            if role == "ground" and below > 0.1:
                self.collector.refuse(_TWO_LINES.format(name=name, gap=below))
            for message in [_BRIDGED] * (gap > 0.1) + [_UPPER] * (role == "design" and below > 0.1):
                self.collector.warn(message, name)
            lines[role] = tuple(map(tuple, points.tolist()))
        return [Surveyed(self.collector.file, station, lines)]
