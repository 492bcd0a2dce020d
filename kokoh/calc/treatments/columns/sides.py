"""Where the two walls differ, the report shows the one that governs. Both are checked."""

from math import inf
from typing import Annotated, Any, NamedTuple

from kokoh.calc import given
from kokoh.calc.axes import SIDE, SIDES
from kokoh.calc.design import note
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Node, Rows
from kokoh.calc.tracing.values import Number, ValueGroup
from kokoh.calc.treatments.columns.bearing import q_bearing
from kokoh.calc.treatments.columns.crushing import q_crushing
from kokoh.calc.treatments.columns.earth_pressure import weaker_in_front
from kokoh.calc.treatments.columns.extrusion import extrudes_more_in_front, wall_clear_max
from kokoh.calc.treatments.columns.layout import wall_clear_spacing
from kokoh.calc.treatments.columns.resultant import both_walls, tau_allow, tau_v
from kokoh.calc.treatments.columns.toe import block_overturns, q_toe
from kokoh.calc.treatments.columns.wall import has_two_sides, in_front
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

_NEAREST = Text(
    "The side whose wall is nearest to a limit; the first row is the left. Each check is made on both",
    "Sisi yang dindingnya paling dekat dengan batas; baris pertama adalah sisi kiri. Kedua sisi diperiksa",
)


class _UtilisationRow(NamedTuple):
    """Each check on one wall has its demand over its capacity, or None where either is missing."""

    bearing: Annotated[float | None, column("(q_toe/q_a,b)")]
    crushing: Annotated[float | None, column("(q_toe/q_a,c)")]
    shear: Annotated[float | None, column("(τ_v/τ_a)")]
    extrusion: Annotated[float | None, column("(s_cl/s_cl,max)")]


def _utilisations(calc: Calculation) -> _UtilisationRow:
    def utilisation(demand: Number, capacity: Number) -> float | None:
        ratio = calc[demand] / calc[capacity]
        if not ratio.is_known:
            return None
        return ratio.value

    return _UtilisationRow(
        bearing=utilisation(q_toe, q_bearing),
        crushing=utilisation(q_toe, q_crushing),
        shear=utilisation(tau_v, tau_allow),
        extrusion=utilisation(wall_clear_spacing, wall_clear_max),
    )


def _worst_utilisation(calc: Calculation, row: _UtilisationRow) -> float:
    if calc[block_overturns]:
        return inf
    # Rounding lets the left wall govern where the two differ only by noise.
    return max((round(ratio, 6) for ratio in row if ratio is not None), default=0.0)


@both_walls.word("Governing wall", "Dinding geser yang menentukan", RULING)
def wall_side(calc: Calculation) -> Derivation | None:
    if not calc[has_two_sides]:
        return None
    rows = []
    worst = {}
    with calc.choosing():
        for side in SIDES:
            row = _utilisations(calc.at(SIDE, side))
            rows.append(row)
            worst[side] = _worst_utilisation(calc.at(SIDE, side), row)
    governing = max(SIDES, key=lambda side: worst[side])
    return Derivation(governing, _NEAREST, Rows.of(_UtilisationRow, rows))


@ValueGroup("ground in front", given.has_walls, (SIDE,)).flag(
    "The ground in front of the wall is weaker", "Tanah di depan dinding geser lebih lemah"
)
def front_is_weaker(calc: Calculation) -> bool:
    """Ground in front that has no strength given counts as weaker."""
    if not calc.peek(in_front):
        return False
    comparisons: tuple[Node[Any], ...] = (weaker_in_front, extrudes_more_in_front)
    is_weaker = any(not calc.has(comparison) or calc.peek(comparison) for comparison in comparisons)
    if is_weaker:
        note(calc, "in_front")
    return is_weaker
