"""This module reads the lines and texts of a DXF file through ezdxf, with its blocks opened.

It runs in a process of its own (see `confined`), where a MemoryError stands for any limit that is passed.
"""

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
_TEXTS = ("TEXT", "MTEXT", "ATTRIB")
_DEFAULT_LAYER = "0"
_CHORD_SAG = 2e-4
"""A curve becomes chords that stray from it by at most this share of its size."""
_POINTS_PER_ENTITY = 4
"""This many points of a line count as one entity towards the limit."""
_LONGEST_TEXT = 200


class _PartCollector:
    """The collector walks a drawing's entities, and keeps its lines and texts in world coordinates."""

    def __init__(self, drawing: Drawing) -> None:
        self.hidden_layers = {
            layer.dxf.name.casefold() for layer in drawing.layers if layer.is_off() or layer.is_frozen()
        }
        self.lines: list[tuple[str, list[tuple[float, float]]]] = []
        self.texts: list[tuple[str, float, float, float]] = []
        self.skipped: Counter[tuple[str, str]] = Counter()
        self.entity_count = 0

    def add(self, entities: Iterable[Any], block_layer: str = _DEFAULT_LAYER, depth: int = 0) -> None:
        """Add these entities. What a block draws on layer 0 takes the layer that the block stands on."""
        for entity in entities:
            self.entity_count += 1
            if self.entity_count > limits.DRAWING_PARTS or depth > limits.NESTING:
                raise MemoryError
            kind = entity.dxftype()
            layer = entity.dxf.get("layer", _DEFAULT_LAYER)
            if layer == _DEFAULT_LAYER:
                layer = block_layer
            if layer.casefold() in self.hidden_layers:
                self.skipped[layer, "hidden"] += 1
            elif kind == "INSERT":
                self._add_block(entity, layer, depth)
            elif kind in _TEXTS:
                self._add_text(entity)
            elif kind in _CURVES and not _is_mesh(entity):
                self._add_line(entity, layer)
            elif kind not in _DECORATION:
                self.skipped[layer, kind] += 1

    def _add_block(self, entity: Any, layer: str, depth: int) -> None:
        # One entity may insert its block many times, in rows and columns.
        inserts = [entity]
        if entity.mcount > 1:
            inserts = entity.multi_insert()
        for insert in inserts:
            self.entity_count += 1
            self.add([*insert.attribs, *insert.virtual_entities()], block_layer=layer, depth=depth + 1)

    def _add_text(self, entity: Any) -> None:
        if entity.dxftype() == "MTEXT":
            position = entity.dxf.insert
            height = entity.dxf.char_height
        else:
            _, anchor, _ = entity.get_placement()
            position = entity.ocs().to_wcs(anchor)
            height = entity.dxf.height
        text = " ".join(entity.plain_text().split())[:_LONGEST_TEXT]
        self.texts.append((text, position.x, position.y, height))

    def _add_line(self, entity: Any, layer: str) -> None:
        curve = path.make_path(entity)
        size = max((abs(point - curve.start) for point in curve.control_vertices()), default=0.0)
        if size:
            points = [(point.x, point.y) for point in curve.flattening(_CHORD_SAG * size)]
            self.lines.append((layer, points))
            self.entity_count += len(points) // _POINTS_PER_ENTITY


def _is_mesh(entity: Any) -> bool:
    return bool(entity.dxftype() == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh))


def read_parts(content: bytes) -> dict[str, Any]:
    """Return the parts of a drawing as data that JSON can carry.

    `units` is the drawing's code for its unit. Each of `lines` is a layer and its points. Each of `texts` is a text,
    its x and y, and its height. Each of `skipped` is a layer, a kind of entity, and how many of those were not read.
    """
    logging.disable()
    if content.startswith(b"AutoCAD Binary DXF"):
        drawing = Drawing.load(binary_tags_loader(content))
    else:
        drawing, _ = recover.read(io.BytesIO(content))
    parts = _PartCollector(drawing)
    parts.add(drawing.modelspace())
    skipped = [(layer, kind, count) for (layer, kind), count in parts.skipped.items()]
    return {"units": drawing.units, "lines": parts.lines, "texts": parts.texts, "skipped": skipped}


if __name__ == "__main__":
    answer(read_parts)
