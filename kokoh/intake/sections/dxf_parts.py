"""The lines and texts of a DXF file, with its blocks opened, through ezdxf. It runs confined."""

import io
import logging
from collections import Counter
from collections.abc import Iterable
from typing import Any

from ezdxf import path, recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from kokoh.intake.confined import answer
from kokoh.schemas import limits

_CURVES = ("LINE", "LWPOLYLINE", "POLYLINE", "ARC", "SPLINE")
_DECORATION = ("HATCH", "SOLID", "DIMENSION", "LEADER", "MULTILEADER", "POINT", "WIPEOUT", "ATTDEF", "VIEWPORT")
_SAG = 2e-4
"""Of a chord from its arc, as a share of the curve's size."""


class _Parts:
    def __init__(self, drawing: Drawing) -> None:
        self.hidden = {one.dxf.name.casefold() for one in drawing.layers if one.is_off() or one.is_frozen()}
        self.lines: list[tuple[str, list[tuple[float, float]]]] = []
        self.texts: list[tuple[str, float, float, float]] = []
        self.skipped, self.count = Counter[tuple[str, str]](), 0

    def add(self, entities: Iterable[Any], outer: str = "0", depth: int = 0) -> None:
        """What a block draws on layer 0 takes the layer that the block stands on."""
        for entity in entities:
            self.count += 1
            if self.count > limits.DRAWING_PARTS or depth > limits.NESTING:
                raise MemoryError
            kind, layer = entity.dxftype(), entity.dxf.get("layer", "0")
            layer = outer if layer == "0" else layer
            if layer.casefold() in self.hidden:
                self.skipped[layer, "hidden"] += 1
            elif kind == "INSERT":
                for one in entity.multi_insert() if entity.mcount > 1 else [entity]:
                    self.count += 1
                    self.add([*one.attribs, *one.virtual_entities()], layer, depth + 1)
            elif kind in ("TEXT", "MTEXT", "ATTRIB"):
                self._text(entity)
            elif kind in _CURVES and not (kind == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh)):
                self._line(entity, layer)
            elif kind not in _DECORATION:
                self.skipped[layer, kind] += 1

    def _text(self, entity: Any) -> None:
        if entity.dxftype() == "MTEXT":
            at, height = entity.dxf.insert, entity.dxf.char_height
        else:
            at, height = entity.ocs().to_wcs(entity.get_placement()[1]), entity.dxf.height
        self.texts.append((" ".join(entity.plain_text().split())[:200], at.x, at.y, height))

    def _line(self, entity: Any, layer: str) -> None:
        curve = path.make_path(entity)
        size = max((abs(point - curve.start) for point in curve.control_vertices()), default=0.0)
        if size:
            self.lines.append((layer, [(point.x, point.y) for point in curve.flattening(_SAG * size)]))
            self.count += len(self.lines[-1][1]) // 4


def parts(content: bytes) -> dict[str, Any]:
    logging.disable()
    is_binary = content.startswith(b"AutoCAD Binary DXF")
    drawing = Drawing.load(binary_tags_loader(content)) if is_binary else recover.read(io.BytesIO(content))[0]
    found = _Parts(drawing)
    found.add(drawing.modelspace())
    skipped = [(*key, count) for key, count in found.skipped.items()]
    return {"units": drawing.units, "lines": found.lines, "texts": found.texts, "skipped": skipped}


if __name__ == "__main__":
    answer(parts)
