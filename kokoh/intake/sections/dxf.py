"""This module reads the cross-sections of a DXF drawing, which may hold one section or many."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from math import isclose
from typing import NamedTuple

import numpy as np

from kokoh.intake.account import Statement
from kokoh.intake.confined import confined
from kokoh.intake.sections.dxf_bands import Band, OffsetAxis, bands_under, offset_axis
from kokoh.intake.sections.dxf_labels import Label, Labels, LevelAxis, Words, label_of_each
from kokoh.intake.sections.dxf_layers import Layers
from kokoh.intake.sections.dxf_notes import scale_notes
from kokoh.intake.sections.dxf_plan import is_in_plan, sections_in_plan
from kokoh.intake.sections.dxf_scale import WIDEST_SECTION, Scale, ScaleFinder
from kokoh.intake.sections.dxf_settings import DrawingSettings
from kokoh.intake.sections.dxf_witnesses import LEVEL_TOLERANCE, crest_ends, hold_crest, hold_printed_levels
from kokoh.intake.sections.joining import Box, Outline, grouped_into_lines, outline_of
from kokoh.intake.sections.surveyed import LINE_ROLES, Role, Surveyed, Told
from kokoh.intake.site.collector import Collector
from kokoh.schemas import limits
from kokoh.schemas.lines import Array, Points
from kokoh.schemas.numbers import station_text
from kokoh.schemas.problems import InputError
from kokoh.schemas.text import Text

_LARGEST_COORDINATE = 1e12
_HORIZONTAL_TOLERANCE = 1e-6
"""A piece is horizontal if its height is under this share of its width."""
_UPRIGHT_TOLERANCE = 0.01
"""A piece is upright if its width is under this share of its height."""
_TIE_BREAK_WEIGHT = 1e-3
"""Between sections that are equally far from a line, the distance between the middles decides, with this weight."""
_DATUM_LINE_REACH = 0.3
"""The line that a datum's text names comes within this share of the section's width of it, sideways."""
_DATUM_LINE_OFFSET = 2.5
"""That line lies within this many text heights of the text, up or down."""
_DRAWING_TOLERANCE = 0.1
"""A gap in a line, or a distance between two copies of it, is not mentioned up to this many metres."""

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
_TWO_GROUND_LINES = Text(
    "{name} has two ground lines, {gap} m apart. Delete one, or move it to another layer.",
    "{name} mempunyai dua garis tanah, berselisih {gap} m. Hapus salah satunya, atau pindahkan ke layer lain.",
)
_FROM_LABELS = Text("each section states its own", "tertulis pada tiap penampang")
_DATUM_TWICE = Text("datum against the axis of levels", "datum terhadap sumbu elevasi")
_DATUM_WRITTEN = Text("the datum of {name} is written as {n} m", "datum {name} tertulis {n} m")
_DATUM_BY_AXIS = Text("the axis of levels puts its line at {n} m", "sumbu elevasi menempatkan garisnya pada {n} m")
_MEND_DATUM = Text("Mend one of them, or give --datum.", "Perbaiki salah satunya, atau isikan --datum.")
_EXAGGERATED = Text(
    "heights are drawn {n} times too large, and are divided.", "tinggi digambar {n} kali lebih besar, dan telah dibagi."
)
_AS_DRAWN = Text(
    "no datum is stated, so y is taken as the level.", "datum tidak disebutkan, sehingga y dianggap elevasi."
)
_BRIDGED = Text("a gap in a line is bridged.", "celah pada garis disambung lurus.")
_SEVERAL_DESIGN_LINES = Text(
    "the design has several lines; the highest is taken.", "garis rencana lebih dari satu; diambil yang tertinggi."
)
_ASTRAY = Text(
    "a line that lies by no section was not read.", "ada garis yang jauh dari semua penampang, dan tidak dibaca."
)
_NO_CENTRE = Text(
    "no centreline is drawn, so x = 0 is put in the middle.",
    "as jalan tidak digambar, sehingga x = 0 diletakkan di tengah.",
)


def read_drawing(content: bytes, told: Told, collector: Collector) -> list[Surveyed]:
    """Return the sections of a DXF file, with x in metres from the centreline and y as the level."""
    parts = confined("kokoh.intake.sections.dxf_parts", content, _TOO_LARGE, _DAMAGED)
    settings = DrawingSettings(told, collector.account)
    texts = [Words(*text) for text in parts["texts"]]
    notes = scale_notes(texts, collector.account)
    layers = Layers(parts, told, collector)
    for role_pieces in layers.pieces.values():
        if not all(np.abs(piece).max() < _LARGEST_COORDINATE for piece in role_pieces):
            raise InputError.of(_DAMAGED)
    labels = Labels(texts, settings)
    if is_in_plan(layers.pieces, settings):
        return sections_in_plan(layers.pieces, labels.stations, settings, collector)
    reader = _DrawingReader(layers, labels, settings, collector)
    typical_width = float(np.median([section.box.width for section in reader.sections]))
    return reader.read(ScaleFinder(typical_width, parts["units"], notes, settings, collector))


@dataclass
class _DrawnSection:
    """A drawn section is one ground line, and the other pieces that belong to it, in drawing units."""

    pieces: dict[Role, list[Array]]
    box: Box
    """The box goes round the ground line only."""
    bands: list[Band] = field(default_factory=list)
    offsets: OffsetAxis | None = None

    def ground_y(self, x: float) -> float:
        """Return the y of the ground line at this x."""
        points = np.concatenate(self.pieces["ground"])
        xs, ys = points[points[:, 0].argsort()].T
        return float(np.interp(x, xs, ys))

    def middle_x(self) -> float:
        """Return the middle of the design's crest or, where there is no design, that of the ground line."""
        if "design" not in self.pieces:
            return float(self.box.left + self.box.right) / 2
        return sum(crest_ends(np.concatenate(self.pieces["design"]).tolist())) / 2


class _Datum(NamedTuple):
    """A datum ties a y of the drawing to a level in metres."""

    y: float
    level: float


class _DrawingReader:
    """The reader shares out a drawing's pieces among its sections, and brings each section to true scale."""

    def __init__(self, layers: Layers, labels: Labels, settings: DrawingSettings, collector: Collector) -> None:
        self.labels = labels
        self.settings = settings
        self.collector = collector
        pieces = {role: [piece[:, :2] for piece in role_pieces] for role, role_pieces in layers.pieces.items()}
        self.layer_by_piece = {
            id(piece): layers.entries[layer]
            for role in LINE_ROLES
            for piece, layer in zip(pieces[role], layers.layers[role], strict=True)
        }
        ground_lines = grouped_into_lines(pieces["ground"])
        if len(ground_lines) > limits.SECTIONS:
            raise InputError.of(_TOO_LARGE)
        self.sections = [_DrawnSection({"ground": line}, Box.around(line)) for line in ground_lines]
        self._share_out("design", grouped_into_lines(pieces["design"]))
        self._share_out("water", grouped_into_lines(pieces["water"]))
        # The centrelines of sections that stand above each other may touch, so they are not joined.
        self._share_out("centre", [[piece] for piece in pieces["centre"]])
        self.horizontal_lines = _horizontal_lines(pieces[None])
        self._read_bands()

    def _read_bands(self) -> None:
        """Find each section's bands. One that prints no offsets takes the scale that all the others share."""
        lefts, _, rights, tops = np.array([section.box for section in self.sections]).T
        for section in self.sections:
            box = section.box
            is_under = (lefts < box.right) & (rights > box.left) & (tops < box.bottom)
            section.bands = bands_under(box, float(tops[is_under].max(initial=-np.inf)), self.labels)
            section.offsets = offset_axis(section.bands)
            if section.offsets:
                name = section.offsets.caption or "offsets"
                if not self.collector.account.enter("row", name, "offset", choices=("offset",)).read_as:
                    section.offsets = None
        scales = {section.offsets.metres_per_unit for section in self.sections if section.offsets}
        if len(scales) == 1:
            for section in self.sections:
                section.offsets = section.offsets or OffsetAxis(min(scales), centre_x=None, caption="")

    def _share_out(self, role: Role, lines: Iterable[list[Array]]) -> None:
        """Give each whole line to the nearest section that it lies over or under."""
        lefts, bottoms, rights, tops = np.array([section.box for section in self.sections]).T
        for line in lines:
            box = Box.around(line)
            clearances = np.maximum(bottoms - box.top, box.bottom - tops)
            distances = clearances + _TIE_BREAK_WEIGHT * np.abs(bottoms + tops - box.bottom - box.top)
            distances = np.where((box.left < rights) & (box.right > lefts), distances, np.inf)
            nearest = self.sections[int(distances.argmin())]
            if distances.min() < nearest.box.width:
                nearest.pieces.setdefault(role, []).extend(line)
            else:
                self.collector.warn(_ASTRAY, f"({box.left:.6g}; {box.bottom:.6g})")

    def read(self, scales: ScaleFinder) -> list[Surveyed]:
        """Return the sections. Each needs a station, unless it is the only one."""
        boxes = [section.box for section in self.sections]
        station_labels = label_of_each(boxes, self.labels.stations)
        datum_labels = label_of_each(boxes, self.labels.datums)
        surveyed = []
        for section, station_label, datum_label in zip(self.sections, station_labels, datum_labels, strict=True):
            if station_label:
                surveyed.append(self._surveyed(section, station_label.value, datum_label, scales))
            elif len(self.sections) == 1:
                surveyed.append(self._surveyed(section, None, datum_label, scales))
            else:
                self.collector.refuse(_WHICH_STATION.format(x=float(section.box.left), y=float(section.box.bottom)))
        return surveyed

    def _surveyed(
        self, section: _DrawnSection, station: float | None, datum_label: Label | None, scales: ScaleFinder
    ) -> Surveyed:
        name = self.collector.file
        if station is not None:
            name = f"STA {station_text(station)}"
        axis = self.labels.level_axis(section.box)
        scale = scales.scale_of(section.offsets, axis, section.pieces.get("design", []))
        if not isclose(scale.across, scale.up):
            self.collector.warn(_EXAGGERATED.format(n=scale.across / scale.up))
        centre_x = self._centre_x(section, scale)
        if axis and datum_label:
            self._hold_datum(datum_label, axis, section, name)
        elif axis:
            datum_label = axis.lowest_label
        datum = self._datum(section, datum_label, centre_x, scale)
        if datum is None:
            raise self.settings.question(_WHICH_DATUM.format(name=name), "datum")

        lines = {}
        for role in LINE_ROLES:
            if role in section.pieces:
                pieces = section.pieces[role]
                shifted = [(piece - (centre_x, datum.y)) * (scale.across, scale.up) for piece in pieces]
                outline = outline_of([piece + np.array([0.0, datum.level]) for piece in shifted])
                self._check_outline(outline, role, pieces, name)
                lines[role] = tuple((x, y) for x, y in outline.points.tolist())
        self._hold_against_witnesses(section, lines, centre_x, scale, name)
        return Surveyed(self.collector.file, station, lines)

    def _hold_against_witnesses(
        self, section: _DrawnSection, lines: dict[Role, Points], centre_x: float, scale: Scale, name: str
    ) -> None:
        account = self.collector.account
        lines = {role: line for role, line in lines.items() if line}
        if scale.is_guessed and "design" in lines and not hold_crest(account, lines["design"], name):
            raise InputError([])
        for band in section.bands:
            if band.holds_levels:
                offsets = [(label.x - centre_x) * scale.across for label in band.labels]
                hold_printed_levels(account, band, offsets, lines, name)

    def _hold_datum(self, label: Label, axis: LevelAxis, section: _DrawnSection, name: str) -> None:
        """Hold the datum's text against the axis of levels, unless the user has told the datum."""
        if self.settings.word("datum"):
            return
        rise = self._y_named_by(label, section) - axis.lowest_label.y
        level = axis.lowest_label.value + rise * axis.metres_per_unit
        self.collector.account.hold(
            _DATUM_TWICE,
            Statement(label.value, _DATUM_WRITTEN.format(name=name, n=label.value)),
            Statement(level, _DATUM_BY_AXIS.format(n=round(level, 2))),
            tolerance=LEVEL_TOLERANCE + max(label.height, axis.lowest_label.height) * axis.metres_per_unit,
            cure=_MEND_DATUM,
        )

    def _centre_x(self, section: _DrawnSection, scale: Scale) -> float:
        for piece in section.pieces.get("centre", []):
            xs, ys = piece.T
            if np.ptp(xs) < _UPRIGHT_TOLERANCE * np.ptp(ys):
                return float(xs[0])
        if section.offsets and section.offsets.centre_x is not None:
            return section.offsets.centre_x
        # A single section near the origin is taken to be drawn in its true offsets.
        if len(self.sections) == 1 and abs(section.box.left) * scale.across < WIDEST_SECTION:
            return 0.0
        self.collector.warn(_NO_CENTRE)
        return section.middle_x()

    def _datum(self, section: _DrawnSection, label: Label | None, centre_x: float, scale: Scale) -> _Datum | None:
        """Return the datum as the user tells it, or else as the label gives it, or None if it cannot be told."""
        told_level = self.settings.figure("datum")
        if told_level is not None:
            return _Datum(y=section.ground_y(centre_x), level=told_level)
        is_told_as_drawn = self.settings.word("datum") is not None
        if label and not is_told_as_drawn:
            self.settings.record_source("datum", _FROM_LABELS)
            return _Datum(y=self._y_named_by(label, section), level=label.value)
        if is_told_as_drawn or (len(self.sections) == 1 and isclose(scale.across, scale.up)):
            self.settings.record("datum", "drawn")
            self.collector.warn(_AS_DRAWN)
            return _Datum(y=0.0, level=0.0)
        return None

    def _y_named_by(self, label: Label, section: _DrawnSection) -> float:
        """Return the y of the horizontal line that a level's text stands by, or that of the text if there is none."""
        lefts, rights, ys = self.horizontal_lines.T
        reach = _DATUM_LINE_REACH * section.box.width
        is_within_reach = (lefts < label.x + reach) & (rights > label.x - reach)
        offsets = np.where(is_within_reach, np.abs(ys - label.y), np.inf)
        if offsets.min(initial=np.inf) <= _DATUM_LINE_OFFSET * label.height:
            return float(ys[offsets.argmin()])
        return label.y

    def _check_outline(self, outline: Outline, role: Role, pieces: Sequence[Array], section_name: str) -> None:
        has_several_lines = outline.spread > _DRAWING_TOLERANCE
        layers = list(dict.fromkeys(self.layer_by_piece[id(piece)] for piece in pieces))
        if has_several_lines and len(layers) > 1 and not all(layer.is_answered for layer in layers):
            raise self.collector.account.rivalry(role, layers)
        if role == "ground" and has_several_lines:
            self.collector.refuse(_TWO_GROUND_LINES.format(name=section_name, gap=outline.spread))
        if outline.widest_gap > _DRAWING_TOLERANCE:
            self.collector.warn(_BRIDGED, section_name)
        if role == "design" and has_several_lines:
            self.collector.warn(_SEVERAL_DESIGN_LINES, section_name)


def _horizontal_lines(pieces: Sequence[Array]) -> Array:
    """Return a row for each horizontal piece, which holds its left end, its right end and its y."""
    lines = []
    for piece in pieces:
        xs, ys = piece.T
        if np.ptp(ys) < _HORIZONTAL_TOLERANCE * np.ptp(xs):
            lines.append((xs.min(), xs.max(), ys[0]))
    return np.array(lines).reshape(-1, 3)
