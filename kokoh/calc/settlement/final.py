"""How much the road settles by consolidation in the end (5.5)."""

import numpy as np

from kokoh.calc.axes import LAYER, UNTREATED, VERTICAL
from kokoh.calc.design import design, note, parameter, section
from kokoh.calc.section.model import has_fill
from kokoh.calc.settlement import compression
from kokoh.calc.settlement.compression import Sublayers, by_layer, is_compressible, settlements, table_of
from kokoh.calc.settlement.history import is_unloaded, primary_under
from kokoh.calc.settlement.loading import fill_stress, is_uniform, natural_parts, stress_under, vertical
from kokoh.calc.sources import GEOMETRY, TERZAGHI, clause
from kokoh.calc.tracing.expression import Expr, total
from kokoh.calc.tracing.sheet import Sheet, Worked
from kokoh.calc.tracing.values import Chapter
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

settling = Chapter("settlement", has_fill, (VERTICAL,))
untreated = Chapter("untreated", has_fill, (VERTICAL,), shown_for=("settlement",))


@settling.number("x", "m", "Vertical of the settlement", "Letak vertikal penurunan", GEOMETRY)
def settlement_x(sheet: Sheet) -> Worked:
    return Worked(sheet[vertical].x, _CENTRELINE if sheet[is_uniform] and not sheet.where(VERTICAL) else _UNDER_ROAD)


@untreated.number(
    "S_0", "m", "Primary settlement with no columns", "Penurunan primer tanpa kolom", OSTERBERG, (LAYER,), bare=True
)
def settlement_untreated(sheet: Sheet) -> Expr | Worked | None:
    parts = (sheet.at(UNTREATED) if sheet[vertical].support else sheet)[natural_parts]
    if sheet.number(LAYER):
        sheet.uses(settlement_x)
        return by_layer(parts, sheet.number(LAYER), fill_stress(sheet, None), _UNDER_FILL)
    numbers = dict.fromkeys(part.stratum.number for part in parts if part.is_compressible)
    return total(sheet[settlement_untreated, number] for number in numbers)


@untreated.number(
    "S_h",
    "m",
    "Primary settlement from the designer's sublayers",
    "Penurunan primer dengan sublapisan perencana",
    OSTERBERG,
)
def settlement_hand(sheet: Sheet) -> Worked | None:
    profile = sheet[vertical].profile
    if (
        not any(one.layer.sublayers for one in profile.strata)
        and settlement_hand.name not in design(sheet).sections[0].claims
    ):
        return None
    compression.require_stiffness(profile, profile.strata)
    coarse = [Sublayers.even(profile, one, one.layer.sublayers or 1) for one in profile.strata if is_compressible(one)]
    load = fill_stress(sheet, None)
    return Worked(float(settlements(coarse, load).sum()), compression.METHOD, table_of(coarse, load))


def _under_the_road(sheet: Sheet) -> Expr:
    support = sheet[vertical].support
    return support.settlement(sheet) if support else sheet[settlement_untreated]


@settling.number(
    "S_pre", "m", "Settlement left by the temporary surcharge", "Penurunan tambahan akibat beban sementara", TERZAGHI
)
def settlement_preload(sheet: Sheet) -> Worked | None:
    if not is_unloaded(sheet):
        return None
    note(sheet, "unloading")
    return Worked(round(max(0.0, primary_under(sheet, 0.0) - _under_the_road(sheet).value), 6), _PRELOAD)


@settling.number("S_p", "m", "Primary settlement", "Penurunan primer", clause("5.5"))
def settlement_primary(sheet: Sheet) -> Expr:
    note(sheet, "compression")
    doubt_short_profile(sheet)
    return _under_the_road(sheet) + sheet[settlement_preload] if is_unloaded(sheet) else _under_the_road(sheet)


def doubt_short_profile(sheet: Sheet) -> None:
    profile = sheet[vertical].profile
    base = np.array([profile.depth])
    is_felt = (
        stress_under(sheet, None)(base)[0]
        > parameter(sheet, "stress_share_at_base") * profile.effective_stress(base)[0]
    )
    if is_felt and sheet[section].ground.base is None and is_compressible(profile.strata[-1]):
        sheet.doubt("short_profile", [f"{design(sheet).path}.ground.base"])
