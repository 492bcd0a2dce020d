"""Fill sinks, so more must be placed than the road's height (4.9.3)."""

from kokoh.calc import given
from kokoh.calc.design import note
from kokoh.calc.section.built import assumptions, has_fill
from kokoh.calc.section.dimensions import fill_height
from kokoh.calc.section.regions import GAMMA_W
from kokoh.calc.settlement.final import settlement_primary
from kokoh.calc.settlement.history import primary_under
from kokoh.calc.settlement.loading import vertical
from kokoh.calc.sources import RULING, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, Operand, largest
from kokoh.calc.tracing.values import ValueGroup, assumption
from kokoh.schemas.text import Text

_MOST_ROUNDS = 200
_ITERATED = Text(
    "Primary settlement under the fill and the net weight of its sunk part, repeated until it no longer changes",
    "Penurunan primer akibat timbunan dan berat bersih bagiannya yang terbenam, diulang sampai tidak berubah",
)
_ENDLESS = Text(
    "The fill sinks faster than it rises, so no height of fill reaches the road's level.",
    "Timbunan terbenam lebih cepat daripada naiknya, sehingga elevasi jalan tidak pernah tercapai.",
)

sinking = ValueGroup("sinking", has_fill, shown_for=("settlement",))


def net_weight(calc: Calculation, sunk: Operand) -> Expr:
    """The part below the water table is buoyant."""
    depth, as_given = calc[vertical].profile.water_table, calc[given.water_table]
    below_water = sunk if depth <= 0 else largest(0, sunk - (as_given if as_given.outcome == depth else Expr(depth)))
    return largest(0, calc[given.fill_unit_weight] * sunk - GAMMA_W * below_water)


@sinking.number("S_k", "m", "Fill that sinks", "Timbunan yang terbenam", clause("4.9.3"))
def settlement_sunk(calc: Calculation) -> Derivation:
    sunk = calc[settlement_primary].value
    for _ in range(_MOST_ROUNDS):
        with calc.choosing():
            before, sunk = sunk, primary_under(calc, net_weight(calc, sunk).value)
        if abs(sunk - before) < 1e-4 * sunk + 1e-9:
            note(calc, "placed")
            return Derivation(sunk, _ITERATED)
    raise MissingError(Missing(reason=_ENDLESS))


@sinking.number("q_k", "kPa", "Net weight of the sunk fill", "Berat bersih timbunan yang terbenam", clause("4.9.3"))
def sunk_load(calc: Calculation) -> Expr:
    return net_weight(calc, calc[settlement_sunk])


@sinking.number("H_p", "m", "Height of fill to place", "Tinggi timbunan pelaksanaan", clause("4.9.3"))
def placed_height(calc: Calculation) -> Expr:
    return fill_height(calc) + calc[settlement_sunk]


@assumption
@assumptions.number("q_e", "kPa", "Further load on top of the fill", "Beban tambahan di atas timbunan", RULING)
def extra_fill_load(calc: Calculation) -> float:
    return 0.0
