"""How much the road settles by consolidation in the end (5.5)."""

from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.axes import LAYER, VERTICAL
from kokoh.calc.design import design, note, parameter
from kokoh.calc.inputs import section
from kokoh.calc.scenarios import under
from kokoh.calc.section.built import has_fill
from kokoh.calc.settlement import compression
from kokoh.calc.settlement.compression import CompressionGrid, by_layer, is_compressible, settlements, table_of
from kokoh.calc.settlement.history import is_unloaded, primary_under
from kokoh.calc.settlement.loading import fill_stress, finals, is_uniform, natural_parts, stress_under, vertical
from kokoh.calc.sources import GEOMETRY, TERZAGHI, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, is_absent, rests_on
from kokoh.calc.tracing.expression import Expr, total
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text

OSTERBERG = "Osterberg; Terzaghi"

_UNDER_FILL = Text("Δσ is on this vertical, from the fill alone", "Δσ pada vertikal ini, dari timbunan saja")
_CENTRELINE = Text("The centreline", "As jalan")
_UNDER_ROAD = Text(
    "Of the verticals under the road, at most 2 m apart", "Dari vertikal di bawah jalan, berjarak paling jauh 2 m"
)
_STIFFENED = Text(
    "The sum of s. In treated ground it is Δσ·h over the modulus that the treatment gives it",
    "Jumlah s. Pada tanah yang diperbaiki, s adalah Δσ·h dibagi modulus setelah perbaikan",
)
_PRELOAD = Text(
    "What the layers reach under the temporary surcharge or the vacuum, beyond their final settlement under the road",
    "Penurunan yang dicapai di bawah beban sementara atau vakum, melebihi penurunan akhir di bawah jalan",
)

settling = ValueGroup("settlement", has_fill, (VERTICAL,))
untreated = ValueGroup("untreated", has_fill, (VERTICAL,), shown_for=("settlement",))


@settling.number("x", "m", "Vertical of the settlement", "Letak vertikal penurunan", GEOMETRY)
def settlement_x(calc: Calculation) -> Derivation:
    return Derivation(
        calc[vertical].x, _CENTRELINE if calc[is_uniform] and not calc.position(VERTICAL) else _UNDER_ROAD
    )


@untreated.number(
    "S_0", "m", "Primary settlement with no columns", "Penurunan primer tanpa kolom", OSTERBERG, (LAYER,), bare=True
)
def settlement_untreated(calc: Calculation) -> Expr | Derivation | None:
    parts = (under(calc, "untreated") if calc[vertical].treated or calc[vertical].load_transfer else calc)[
        natural_parts
    ]
    if calc.number(LAYER):
        rests_on(calc, settlement_x)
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
        and settlement_hand.name not in design(calc).section.claims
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


class _SettlementRow(NamedTuple):
    layer: LayerNumber
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    settlement: Annotated[float, column("s", "m")]


@settling.number(
    "S_s", "m", "Primary settlement of the stiffened ground", "Penurunan primer setelah perbaikan", TERZAGHI
)
def settlement_stiffened(calc: Calculation) -> Derivation | None:
    """One treatment that carries the fill has a formula of its own."""
    here = calc[vertical]
    if not here.stiffenings or (here.load_transfer and len(here.stiffenings) == 1):
        return None
    settled = zip(here.pieces, finals(calc, None).tolist(), strict=True)
    rows = [_SettlementRow(piece.number, piece.top, piece.bottom, amount) for piece, amount in settled]
    return Derivation(sum(row.settlement for row in rows), _STIFFENED, Rows.of(_SettlementRow, rows))


def _under_the_road(calc: Calculation) -> Expr:
    here = calc[vertical]
    if not is_absent(calc, settlement_stiffened):
        return calc[settlement_stiffened]
    return here.load_transfer.settlement(calc) if here.load_transfer else calc[settlement_untreated]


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
    warn_of_short_profile(calc)
    return _under_the_road(calc) + calc[settlement_preload] if is_unloaded(calc) else _under_the_road(calc)


def warn_of_short_profile(calc: Calculation) -> None:
    profile = calc[vertical].profile
    base = np.array([profile.depth])
    is_felt = (
        stress_under(calc, None)(base)[0] > parameter(calc, "stress_share_at_base") * profile.effective_stress(base)[0]
    )
    if is_felt and calc[section].ground.base is None and is_compressible(profile.sublayers[-1]):
        calc.warn("short_profile", [f"{design(calc).path}.ground.base"])
