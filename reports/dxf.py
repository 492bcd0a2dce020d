"""The sections as they were computed, one under another, for a CAD program. `kokoh draft` reads them back."""

import io
from collections.abc import Iterator
from typing import Any

from ezdxf.filemanagement import new

from kokoh.reports.wording import STATUSES, Wording
from kokoh.schemas.numbers import station_text
from kokoh.schemas.result import Line, Result, SectionResult
from kokoh.schemas.text import Language, Text

_LAYERS = {
    "ground": (Text("EXISTING", "TANAH ASLI"), 3),
    "design": (Text("DESIGN", "RENCANA"), 7),
    "water": (Text("WATER", "MAT"), 5),
    "soil": (Text("SOIL", "LAPISAN"), 8),
    "treatment": (Text("TREATMENT", "PERBAIKAN"), 6),
    "slip": (Text("SLIP", "GELINCIR"), 1),
    "centre": (Text("CL", "AS"), 9),
    "text": (Text("TEXT", "TEKS"), 7),
}
_SURFACES = ("fs_slope", "fs_face", "fs_seismic", "fs_given")
_LETTERS, _APART, _MARGIN = 0.6, 12.0, 10.0


def _lines(section: SectionResult) -> Iterator[tuple[str, Line]]:
    drawing = section.drawing
    slips = [(f"slip {key}", section.surfaces[key]) for key in _SURFACES if key in section.surfaces]
    xs = [x for line in (drawing.outline, drawing.surface, *(line for _, line in slips)) for x, _ in line]
    left, right = min(xs) - _MARGIN, max(xs) + _MARGIN

    def across(line: Line) -> Line:
        """Past its ends a line runs level."""
        return ((left, line[0][1]), *(point for point in line if left < point[0] < right), (right, line[-1][1]))

    yield from (("ground", across(drawing.surface)), ("water", across(drawing.water)), *slips)
    yield from [("design", drawing.outline)] if drawing.outline else []
    yield from (("soil", across(base)) for base in drawing.bases)
    yield from ((f"treatment {zone.kind}", (*zone.top, *zone.bottom[::-1], zone.top[0])) for zone in drawing.zones)


def sections_dxf(result: Result, language: Language) -> bytes:
    document: Any = new("R2010", units=6)
    space, wording, ceiling = document.modelspace(), Wording(language), 0.0

    def on(kind: str) -> dict[str, str]:
        (name, colour), rest = _LAYERS[kind.split()[0]], kind.upper().split()[1:]
        if (layer := "-".join([name[language], *rest])) not in document.layers:
            document.layers.add(layer, color=colour)
        return {"layer": layer}

    def write(words: str, x: float, y: float) -> None:
        # `%%` and a backslash would start a code of the CAD program's.
        plain = words.replace("%", "％").replace("\\", "/").replace("^", "ˆ")
        space.add_text(plain, height=_LETTERS, dxfattribs=on("text")).set_placement((x, y))

    for section in result.sections:
        lines = list(_lines(section))
        xs, ys = zip(*(point for _, line in lines for point in line), strict=True)
        datum, shift = float(min(ys) // 1 - 1), 0.0 if section is result.sections[0] else ceiling - max(ys) // 1
        for kind, line in lines:
            space.add_lwpolyline([(x, y + shift) for x, y in line], dxfattribs=on(kind))
        space.add_line((min(xs), datum + shift), (max(xs), datum + shift), dxfattribs=on("text"))
        space.add_line((0, datum + shift), (0, max(ys) + shift + 1), dxfattribs=on("centre"))
        write(f"DATUM {datum:+.2f}", min(xs), datum + shift + 0.2)
        write(
            section.id if section.station is None else f"STA {station_text(section.station)}",
            min(xs),
            datum + shift - 1.5,
        )
        factors = (
            f"{section.values[key].symbol} = {wording.value(section.values[key].value)}"
            for key in _SURFACES
            if key in section.values
        )
        write("; ".join([STATUSES[section.verdict][language], *factors]), min(xs), datum + shift - 3)
        ceiling = datum + shift - _APART
    document.write(text := io.StringIO())
    return bytes(document.encode(text.getvalue()))
