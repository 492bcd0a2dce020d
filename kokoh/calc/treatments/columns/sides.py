"""Which of the two walls governs."""

from math import inf

from kokoh.calc.axes import SIDE
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.treatments.columns.extrusion import wall_clear_max
from kokoh.calc.treatments.columns.layout import wall_clear_spacing
from kokoh.calc.treatments.columns.resultant import both_walls, tau_allow, tau_v
from kokoh.calc.treatments.columns.toe import block_overturns, q_bearing, q_crushing, q_toe
from kokoh.calc.treatments.columns.wall import has_two_sides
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
