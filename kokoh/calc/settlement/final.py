"""How much the road settles by consolidation in the end (5.5)."""

import numpy as np

from kokoh.calc.axes import LAYER, UNTREATED, VERTICAL
from kokoh.calc.design import design, note, parameter, section
from kokoh.calc.section.model import has_fill
from kokoh.calc.settlement import compression
from kokoh.calc.settlement.compression import CompressionGrid, by_layer, is_compressible, settlements, table_of
from kokoh.calc.settlement.history import is_unloaded, primary_under
from kokoh.calc.settlement.loading import fill_stress, is_uniform, natural_parts, stress_under, vertical
from kokoh.calc.sources import GEOMETRY, TERZAGHI, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation
from kokoh.calc.tracing.expression import Expr, total
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text

OSTERBERG = "Osterberg; Terzaghi"

_UNDER_FILL = Text("Δσ is on this vertical, from the fill alone", "Δσ pada vertikal ini, dari timbunan saja")
_CENTRELINE = Text("The centreline", "As jalan")
_UNDER_ROAD = Text(
    "Of the verticals under the road, at most 2 m apart", "Dari vertikal di bawah jalan, berjarak paling jauh 2 m"
)
_PRELOAD = Text(
    "What the layers reach under the temporary surcharge or the vacuum, beyond their final settlement under the road",
    "Penurunan yang dicapai di bawah beban sementara atau vakum, melebihi penurunan akhir di bawah jalan",
)

settling = ValueGroup("settlement", has_fill, (VERTICAL,))
untreated = ValueGroup("untreated", has_fill, (VERTICAL,), shown_for=("settlement",))


@settling.number("x", "m", "Vertical of the settlement", "Letak vertikal penurunan", GEOMETRY)
def settlement_x(calc: Calculation) -> Derivation:
    return Derivation(calc[vertical].x, _CENTRELINE if calc[is_uniform] and not calc.where(VERTICAL) else _UNDER_ROAD)


@untreated.number(
    "S_0", "m", "Primary settlement with no columns", "Penurunan primer tanpa kolom", OSTERBERG, (LAYER,), bare=True
)
def settlement_untreated(calc: Calculation) -> Expr | Derivation | None:
    parts = (calc.at(UNTREATED) if calc[vertical].support else calc)[natural_parts]
    if calc.number(LAYER):
        calc.uses(settlement_x)
        return by_layer(parts, calc.number(LAYER), fill_stress(calc, None), _UNDER_FILL)
    numbers = dict.fromkeys(part.stratum.number for part in parts if part.is_compressible)
    return total(calc[settlement_untreated, number] for number in numbers)


@untreated.number(
    "S_h",
    "m",
    "Primary settlement from the designer's sublayers",
    "Penurunan primer dengan sublapisan perencana",
    OSTERBERG,
)
def settlement_hand(calc: Calculation) -> Derivation | None:
    profile = calc[vertical].profile
    if (
        not any(one.properties.sublayers for one in profile.sublayers)
        and settlement_hand.name not in design(calc).sections[0].claims
    ):
        return None
    compression.require_stiffness(profile, profile.sublayers)
    coarse = [
        CompressionGrid.even(profile, one, one.properties.sublayers or 1)
        for one in profile.sublayers
        if is_compressible(one)
    ]
    load = fill_stress(calc, None)
    return Derivation(float(settlements(coarse, load).sum()), compression.METHOD, table_of(coarse, load))


def _under_the_road(calc: Calculation) -> Expr:
    support = calc[vertical].support
    return support.settlement(calc) if support else calc[settlement_untreated]


@settling.number(
    "S_pre", "m", "Settlement left by the temporary surcharge", "Penurunan tambahan akibat beban sementara", TERZAGHI
)
def settlement_preload(calc: Calculation) -> Derivation | None:
    if not is_unloaded(calc):
        return None
    note(calc, "unloading")
    return Derivation(round(max(0.0, primary_under(calc, 0.0) - _under_the_road(calc).value), 6), _PRELOAD)


@settling.number("S_p", "m", "Primary settlement", "Penurunan primer", clause("5.5"))
def settlement_primary(calc: Calculation) -> Expr:
    note(calc, "compression")
    doubt_short_profile(calc)
    return _under_the_road(calc) + calc[settlement_preload] if is_unloaded(calc) else _under_the_road(calc)


def doubt_short_profile(calc: Calculation) -> None:
    profile = calc[vertical].profile
    base = np.array([profile.depth])
    is_felt = (
        stress_under(calc, None)(base)[0] > parameter(calc, "stress_share_at_base") * profile.effective_stress(base)[0]
    )
    if is_felt and calc[section].ground.base is None and is_compressible(profile.sublayers[-1]):
        calc.doubt("short_profile", [f"{design(calc).path}.ground.base"])
