"""The ways in which one value comes in several."""

from kokoh.calc.tracing.calculation import Axis
from kokoh.schemas.text import Text

_COUNT = r"[1-9]\d{0,3}"

LAYER = Axis("layer", Text("{name}, layer {at}", "{name}, lapisan {at}"), _COUNT)
STAGE = Axis("stage", Text("{name}, stage {at}", "{name}, tahap {at}"), _COUNT)
LOAD = Axis("load", Text("{name}, load {at}", "{name}, beban {at}"), _COUNT)
REINFORCEMENT = Axis("sheet", Text("{name}, sheet {at}", "{name}, lembar {at}"), _COUNT)
ZONE = Axis("zone", Text("{name}, zone {at}", "{name}, zona {at}"), _COUNT)
PLATE = Axis("plate", Text("{name}, plate {at}", "{name}, pelat {at}"), _COUNT)
SIDE = Axis("side", Text("{name}, {at} side", "{name}, sisi {at}"), "left|right")
"""With no side named, a value is that of the governing one."""
VERTICAL = Axis("vertical", Text("{name}, vertical {at}", "{name}, vertikal {at}"), f"x{_COUNT}")
"""Under the road, from the left. With none named, it is the one that settles most. A step may be given any x."""

PLACED = Axis("placed", Text("{name}, under the placed fill", "{name}, dengan tinggi pelaksanaan"), mark="*")
PEAK = Axis("peak", Text("{name}, under the highest stage", "{name}, di bawah tahap tertinggi"), mark="t")
UNCRACKED = Axis("uncracked", Text("{name}, with no crack", "{name}, tanpa retak"), mark="nc")
SLOW = Axis("slow", Text("{name}, with slow filling", "{name}, bila penimbunan lambat"), mark="′")
UNTREATED = Axis("untreated", Text("{name}, with no treatment", "{name}, tanpa perbaikan"), mark="0")
