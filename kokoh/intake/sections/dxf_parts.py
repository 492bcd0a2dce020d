"""This module reads the lines and texts of a DXF file through ezdxf, with its blocks opened.

It runs in a process of its own (see `confined`), where a MemoryError stands for any limit that is passed.
"""

import io
import logging
from collections import Counter
from collections.abc import Iterable
from typing import Any, NamedTuple

from ezdxf import path, recover
from ezdxf.document import Drawing
from ezdxf.lldxf.tagger import binary_tags_loader

from kokoh.intake.confined import answer
from kokoh.intake.sections.dxf_clipping import Clip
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


class _Within(NamedTuple):
    """An entity lies within these blocks: the layer of the innermost, how many they are, and their clips."""

    layer: str = _DEFAULT_LAYER
    depth: int = 0
    clips: tuple[Clip, ...] = ()


class _PartCollector:
    """The collector walks a drawing's entities, and keeps the lines and texts that CAD shows, in world coordinates."""

    def __init__(self, drawing: Drawing) -> None:
        self.frozen_layers = {layer.dxf.name.casefold() for layer in drawing.layers if layer.is_frozen()}
        self.off_layers = {layer.dxf.name.casefold() for layer in drawing.layers if layer.is_off()}
        self.lines: list[tuple[str, list[tuple[float, float, float]]]] = []
        self.texts: list[tuple[str, float, float, float]] = []
        self.text_layers: set[str] = set()
        self.skipped: Counter[tuple[str, str]] = Counter()
        self.entity_count = 0

    def add(self, entities: Iterable[Any], within: _Within) -> None:
        """Add these entities. What a block draws on layer 0 takes the layer that the block stands on."""
        for entity in entities:
            self.entity_count += 1
            if self.entity_count > limits.DRAWING_PARTS or within.depth > limits.NESTING:
                raise MemoryError
            kind = entity.dxftype()
            layer = entity.dxf.get("layer", _DEFAULT_LAYER)
            if layer == _DEFAULT_LAYER:
                layer = within.layer
            if self._is_hidden(entity, layer):
                self.skipped[layer, "hidden"] += 1
            elif kind == "INSERT":
                self._add_block(entity, layer, within)
            elif kind in _TEXTS:
                self._add_text(entity, layer, within)
            elif kind in _CURVES and not _is_mesh(entity):
                self._add_line(entity, layer, within)
            else:
                self.skipped[layer, kind] += 1

    def _is_hidden(self, entity: Any, layer: str) -> bool:
        """Return whether CAD hides an entity. A frozen layer hides a whole block, but one that is off does not."""
        kind = entity.dxftype()
        if layer.casefold() in self.frozen_layers or entity.dxf.get("invisible", 0):
            return True
        if kind == "ATTRIB" and entity.is_invisible:
            return True
        return kind != "INSERT" and layer.casefold() in self.off_layers

    def _add_block(self, entity: Any, layer: str, within: _Within) -> None:
        clips = within.clips
        clip = Clip.of(entity)
        if clip:
            clips = (*clips, clip)
        # One entity may insert its block many times, in rows and columns.
        inserts = [entity]
        if entity.mcount > 1:
            inserts = entity.multi_insert()
        for insert in inserts:
            self.entity_count += 1
            self.add([*insert.attribs, *insert.virtual_entities()], _Within(layer, within.depth + 1, clips))

    def _add_text(self, entity: Any, layer: str, within: _Within) -> None:
        if entity.dxftype() == "MTEXT":
            position = entity.dxf.insert
            height = entity.dxf.char_height
        else:
            _, anchor, _ = entity.get_placement()
            position = entity.ocs().to_wcs(anchor)
            height = entity.dxf.height
        if all(clip.shows(position) for clip in within.clips):
            text = " ".join(entity.plain_text().split())[:_LONGEST_TEXT]
            self.texts.append((text, position.x, position.y, height))
            self.text_layers.add(layer)

    def _add_line(self, entity: Any, layer: str, within: _Within) -> None:
        curve = path.make_path(entity)
        size = max((point.vec2.distance(curve.start.vec2) for point in curve.control_vertices()), default=0.0)
        if not size:
            return
        whole = list(curve.flattening(_CHORD_SAG * size))
        self.entity_count += len(whole) // _POINTS_PER_ENTITY
        parts = [whole]
        for clip in within.clips:
            parts = [shown for part in parts for shown in clip.shown_parts(part)]
        if not parts:
            self.skipped[layer, "XCLIP"] += 1
        self.lines += [(layer, [point.xyz for point in part]) for part in parts]


def _is_mesh(entity: Any) -> bool:
    return bool(entity.dxftype() == "POLYLINE" and (entity.is_polygon_mesh or entity.is_poly_face_mesh))


def read_parts(content: bytes) -> dict[str, Any]:
    """Return the parts of a drawing as data that JSON can carry.

    `units` is the drawing's code for its unit. Each of `lines` is a layer and its points. Each of `texts` is a text,
    its x and y, and its height. Each of `skipped` is a layer, a kind of entity, and how many of those were not read.
    The kinds in `decoration` are never lines of a section.
    """
    logging.disable()
    if content.startswith(b"AutoCAD Binary DXF"):
        drawing = Drawing.load(binary_tags_loader(content))
    else:
        # An editor may have changed the ends of the lines, or left spaces at them.
        tidied = b"\n".join(line.rstrip() for line in content.splitlines())
        drawing, _ = recover.read(io.BytesIO(tidied + b"\n"))
    parts = _PartCollector(drawing)
    parts.add(drawing.modelspace(), _Within())
    skipped = [(layer, kind, count) for (layer, kind), count in parts.skipped.items()]
    return {
        "units": drawing.units,
        "lines": parts.lines,
        "texts": parts.texts,
        "text_layers": sorted(parts.text_layers),
        "skipped": skipped,
        "decoration": _DECORATION,
    }


if __name__ == "__main__":
    answer(read_parts)
