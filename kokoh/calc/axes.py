"""The ways in which one value comes in several."""

from kokoh.calc.tracing.calculation import Axis
from kokoh.schemas.text import Text

_COUNT = r"[1-9]\d{0,3}"

LAYER = Axis("layer", Text("{name}, layer {at}", "{name}, lapisan {at}"), _COUNT)
STAGE = Axis("stage", Text("{name}, stage {at}", "{name}, tahap {at}"), _COUNT)
LOAD = Axis("load", Text("{name}, load {at}", "{name}, beban {at}"), _COUNT)
REINFORCEMENT = Axis("reinforcement", Text("{name}, reinforcement layer {at}", "{name}, lapis geotekstil {at}"), _COUNT)
ZONE = Axis("zone", Text("{name}, zone {at}", "{name}, zona {at}"), _COUNT)
WALL = Axis("retaining_wall", Text("{name}, wall {at}", "{name}, dinding {at}"), _COUNT)
"""The walls that are given come first, and then the reinforced-soil walls."""
PILES = Axis("piles", Text("{name}, pile group {at}", "{name}, kelompok tiang {at}"), _COUNT)
PLATE = Axis("plate", Text("{name}, plate {at}", "{name}, pelat {at}"), _COUNT)
DAY = Axis("day", Text("{name}, day {at}", "{name}, hari ke-{at}"), r"[1-9]\d{0,4}")
SIDE = Axis("side", Text("{name}, {at} side", "{name}, sisi {at}"), "left|right")
"""With no side named, a value is that of the governing side."""
VERTICAL = Axis("vertical", Text("{name}, vertical {at}", "{name}, vertikal {at}"), f"x{_COUNT}")
"""The verticals under the road count from the left. With none named, a value is that of the one that settles most.

An intermediate may be given any x as its vertical.
"""
SIDES = ("left", "right")


PARTS = ("spencer", "circle", "lower", "upper", "face")
PART = Axis("part", Text("{name}, {at}", "{name}, {at}"), "|".join(PARTS))
"""A factor of safety is judged from these: the lowest surface and circle, the two bounds, and the face's surfaces."""
