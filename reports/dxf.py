"""Draws the sections as they were computed, one under another, for a CAD program. `kokoh draft` reads them back."""

import io
from typing import Any, NamedTuple

from ezdxf.filemanagement import new

from kokoh.reports.wording import STATUSES, Wording
from kokoh.schemas.numbers import station_text
from kokoh.schemas.result import Line, Result, SectionResult
from kokoh.schemas.text import Language, Text


class _CadLayer(NamedTuple):
    name: Text
    colour_index: int


class _CadLine(NamedTuple):
    kind: str
    """The first word is a key of `_CAD_LAYERS`. A second word is added to the layer's name."""
    points: Line


_CAD_LAYERS = {
    "ground": _CadLayer(Text("EXISTING", "TANAH ASLI"), 3),
    "design": _CadLayer(Text("DESIGN", "RENCANA"), 7),
    "water": _CadLayer(Text("WATER", "MAT"), 5),
    "soil": _CadLayer(Text("SOIL", "LAPISAN"), 8),
    "treatment": _CadLayer(Text("TREATMENT", "PERBAIKAN"), 6),
    "slip": _CadLayer(Text("SLIP", "GELINCIR"), 1),
    "centre": _CadLayer(Text("CL", "AS"), 9),
    "text": _CadLayer(Text("TEXT", "TEKS"), 7),
}
_SURFACES = ("fs_slope", "fs_face", "fs_seismic", "fs_given")
_DXF_METRES = 6
# These lengths are in metres.
_TEXT_HEIGHT = 0.6
_LINE_SPACING = 1.5
_GAP_BETWEEN_SECTIONS = 12.0
_SIDE_MARGIN = 10.0


def sections_dxf(result: Result, language: Language) -> bytes:
    """Return a DXF file of all the sections. The first lies at its true levels, and each has its datum."""
    drawing = _CadDrawing(Wording(language))
    for section in result.sections:
        drawing.add_section(section)
    return drawing.content()


class _CadDrawing:
    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self.document: Any = new("R2010", units=_DXF_METRES)
        self.space = self.document.modelspace()
        self.next_top: float | None = None

    def add_section(self, section: SectionResult) -> None:
        """Draw a section under those that are there, with its datum, its name and its factors of safety."""
        lines = _lines(section)
        xs, ys = zip(*(point for line in lines for point in line.points), strict=True)
        left = min(xs)
        datum = float(min(ys) // 1 - 1)
        shift = 0.0
        if self.next_top is not None:
            shift = self.next_top - max(ys) // 1
        datum_y = datum + shift

        for line in lines:
            self.space.add_lwpolyline([(x, y + shift) for x, y in line.points], dxfattribs=self._on_layer(line.kind))
        self.space.add_line((left, datum_y), (max(xs), datum_y), dxfattribs=self._on_layer("text"))
        self.space.add_line((0, datum_y), (0, max(ys) + shift + 1), dxfattribs=self._on_layer("centre"))
        self._write(f"DATUM {datum:+.2f}", left, datum_y + 0.2)
        self._write(_title(section), left, datum_y - _LINE_SPACING)
        self._write(_outcome(section, self.wording), left, datum_y - 2 * _LINE_SPACING)
        self.next_top = datum_y - _GAP_BETWEEN_SECTIONS

    def content(self) -> bytes:
        """Return the DXF file."""
        text = io.StringIO()
        self.document.write(text)
        return bytes(self.document.encode(text.getvalue()))

    def _on_layer(self, kind: str) -> dict[str, str]:
        """Return the attributes that put an entity on the CAD layer of its kind, which is added if it is new."""
        key, *qualifiers = kind.split()
        layer = _CAD_LAYERS[key]
        name = "-".join([layer.name[self.wording.language], *(word.upper() for word in qualifiers)])
        if name not in self.document.layers:
            self.document.layers.add(name, color=layer.colour_index)
        return {"layer": name}

    def _write(self, words: str, x: float, y: float) -> None:
        # `%%`, a backslash and a caret would each start a code of the CAD program's.
        plain = words.replace("%", "％").replace("\\", "/").replace("^", "ˆ")
        self.space.add_text(plain, height=_TEXT_HEIGHT, dxfattribs=self._on_layer("text")).set_placement((x, y))


def _lines(section: SectionResult) -> list[_CadLine]:
    drawing = section.drawing
    slips = [_CadLine(f"slip {key}", section.surfaces[key]) for key in _SURFACES if key in section.surfaces]
    xs = [x for x, _ in (*drawing.outline, *drawing.surface)]
    xs += [x for slip in slips for x, _ in slip.points]
    left, right = min(xs) - _SIDE_MARGIN, max(xs) + _SIDE_MARGIN

    def full_width(line: Line) -> Line:
        """Return a line from one edge of the drawing to the other. Past its ends it runs level."""
        inside = [(x, y) for x, y in line if left < x < right]
        return ((left, line[0][1]), *inside, (right, line[-1][1]))

    lines = [_CadLine("ground", full_width(drawing.surface)), _CadLine("water", full_width(drawing.water)), *slips]
    if drawing.outline:
        lines.append(_CadLine("design", drawing.outline))
    lines += [_CadLine("soil", full_width(base)) for base in drawing.bases]
    for zone in drawing.zones:
        lines.append(_CadLine(f"treatment {zone.kind}", (*zone.top, *reversed(zone.bottom), zone.top[0])))
    return lines


def _title(section: SectionResult) -> str:
    if section.station is None:
        return section.id
    return f"STA {station_text(section.station)}"


def _outcome(section: SectionResult, wording: Wording) -> str:
    factors = [section.values[key] for key in _SURFACES if key in section.values]
    figures = [f"{factor.symbol} = {wording.value(factor.value)}" for factor in factors]
    return "; ".join([STATUSES[section.verdict][wording.language], *figures])
