"""Which of the two walls governs."""

from math import inf
from typing import Any

from kokoh.calc import given
from kokoh.calc.axes import SIDE
from kokoh.calc.design import note
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Node, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.earth_pressure import weaker_in_front
from kokoh.calc.treatments.columns.extrusion import extrudes_more_in_front, wall_clear_max
from kokoh.calc.treatments.columns.layout import wall_clear_spacing
from kokoh.calc.treatments.columns.resultant import both_walls, tau_allow, tau_v
from kokoh.calc.treatments.columns.toe import block_overturns, q_bearing, q_crushing, q_toe
from kokoh.calc.treatments.columns.wall import has_two_sides, in_front
from kokoh.schemas.text import Text

_NEAREST = Text(
    "The side whose wall is nearest to a limit; the first row is the left. Each check is made on both",
    "Sisi yang dindingnya paling dekat dengan batas; baris pertama adalah sisi kiri. Kedua sisi diperiksa",
)
_PAIRS = ((q_toe, q_bearing), (q_toe, q_crushing), (tau_v, tau_allow), (wall_clear_spacing, wall_clear_max))


@both_walls.word("Governing wall", "Dinding geser yang menentukan", RULING)
def wall_side(calc: Calculation) -> Derivation | None:
    if not calc[has_two_sides]:
        return None
    rows, worst = [], {}
    with calc.choosing():
        for side in ("left", "right"):
            own = calc.at(SIDE, side)
            ratios = [own[demand] / own[capacity] for demand, capacity in _PAIRS]
            rows.append([ratio.value if ratio.is_known else None for ratio in ratios])
            known = (round(ratio.value, 6) for ratio in ratios if ratio.is_known)
            worst[side] = inf if own[block_overturns] else max(known, default=0.0)
    headings = [(f"({demand.about.symbol}/{capacity.about.symbol})", "") for demand, capacity in _PAIRS]
    return Derivation(max(worst, key=worst.__getitem__), _NEAREST, Rows(headings, rows))


@ValueGroup("ground in front", given.has_walls, (SIDE,)).flag(
    "The ground in front of the wall is weaker", "Tanah di depan dinding geser lebih lemah"
)
def front_is_weaker(calc: Calculation) -> bool:
    """Ground in front that has no strength given counts as weaker."""
    if not calc.peek(in_front):
        return False
    tests: tuple[Node[Any], ...] = (weaker_in_front, extrudes_more_in_front)
    is_weaker = any(not calc.has(test) or calc.peek(test) for test in tests)
    if is_weaker:
        note(calc, "in_front")
    return is_weaker
