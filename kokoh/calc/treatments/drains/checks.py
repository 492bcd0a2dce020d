"""The report shows how long consolidation would take with the drains at other spacings."""

from dataclasses import replace
from typing import Annotated, NamedTuple

from kokoh.calc import given
from kokoh.calc.mechanics.radial_flow import INFLUENCE
from kokoh.calc.section.profile import Sublayer
from kokoh.calc.section.treated import drainages
from kokoh.calc.settlement.comparison import t90, time_to_90
from kokoh.calc.settlement.drainage import rates_with
from kokoh.calc.sources import TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.drains.factors import daily_rate, drain_factor_soil, drains_of, factor_in, soil_factor
from kokoh.calc.treatments.drains.treatment import radial_drainage
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text
from kokoh.schemas.words import word_for

_SPACINGS = (0.8, 1.0, 1.2, 1.4, 1.6, 1.8, 2.0, 2.5, 3.0)
"""The table shows these spacings, in metres, beside that of the design."""
_BY_SPACING = Text(
    "The same calculation for other spacings, below", "Perhitungan yang sama untuk spasi lain, di bawah ini"
)


@ValueGroup("comparison", given.has("drains"), shown_for=("settlement",)).number(
    "t_90", "days", "Time to 90 % against the drains' spacing", "Waktu mencapai 90 % menurut jarak PVD", TERZAGHI
)
def t90_by_spacing(calc: Calculation) -> Derivation:
    """Each cell of its table is a whole consolidation, so the table is computed only if it is printed."""
    return Derivation(calc[t90].value, _BY_SPACING, table=lambda: _spacing_table(calc))


class _SpacingRow(NamedTuple):
    spacing: Annotated[float, column("s_d", "m")]
    triangular: Annotated[float, column(word_for("triangular"), "days")]
    square: Annotated[float, column(word_for("square"), "days")]


def _spacing_table(calc: Calculation) -> Rows:
    rows = [
        _SpacingRow(
            spacing=spacing,
            triangular=_days_to_90(calc, "triangular", spacing),
            square=_days_to_90(calc, "square", spacing),
        )
        for spacing in sorted({*_SPACINGS, drains_of(calc).spacing})
        if spacing >= calc[given.drain_diameter].value
    ]
    return Rows.of(_SpacingRow, rows)


def _days_to_90(calc: Calculation, pattern: str, spacing: float) -> float:
    """Return the days to 90 % consolidation with the drains on another grid. Their well resistance stays the same."""
    diameter = INFLUENCE[pattern] * spacing
    factor_change = soil_factor(calc, diameter / calc[given.drain_diameter]) - calc[drain_factor_soil]

    def rate(sublayer: Sublayer) -> float:
        return daily_rate(sublayer, diameter, factor_in(calc, sublayer) + factor_change)

    as_designed = calc.peek(radial_drainage)
    others = [drainage for drainage in calc.peek(drainages) if drainage is not as_designed]
    return time_to_90(calc, rates_with(calc, [replace(as_designed, rate=rate), *others]))
