"""The plates beside the design: whether they stand for the road, and under the load that it will really have."""

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import parameter
from kokoh.calc.measured.plates import (
    of_the_worst,
    plate_designed,
    plate_final,
    plate_last,
    plates,
    rate_towards,
    share_of,
)
from kokoh.calc.measured.steady import at_the_plate, each_plate, has_plates, record, steady
from kokoh.calc.section.built import cross_section
from kokoh.calc.settlement.loading import finals, is_uniform, main_vertical, vertical, verticals
from kokoh.calc.settlement.opening import history
from kokoh.calc.settlement.sinking import net_weight
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.expression import Expr, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.text import Text, joined

_TOPPED_UP = Text(
    "As for the design, at the plate, with {extra} kPa more: the net weight of s_n of fill, which makes up for what "
    "has sunk",
    "Seperti pada rancangan, di tempat pelat, ditambah {extra} kPa: berat bersih timbunan setebal s_n, pengganti "
    "bagian yang terbenam",
)
_ACTING = Text(
    "As for the design, at the plate, with {beyond} m more fill than it has, and the sunk part buoyant",
    "Seperti pada rancangan, di tempat pelat, dengan timbunan {beyond} m lebih tebal dan daya apung bagian terbenam",
)
_VACUUM = Text(
    "A vacuum may leak, so this is s_∞, but at least {without} m, with no vacuum, and at most {full} m, with all",
    "Vakum dapat bocor, sehingga dipakai s_∞, paling sedikit {without} m (tanpa vakum) dan paling banyak {full} m "
    "(vakum penuh)",
)
_REACH = Text(
    "The lesser of two ratios of the best plate (p) to the worst vertical, by the design: of the final settlement S, "
    "and of ΔS + {slight} m, where ΔS is what is still to come at the last reading",
    "Yang terkecil dari dua rasio pelat terbaik (p) terhadap vertikal terburuk, menurut rancangan: rasio penurunan "
    "akhir S, dan rasio ΔS + {slight} m, dengan ΔS sisa penurunan pada bacaan terakhir",
)
_LOW = Text(
    "At plate {id} the top of the fill lies {low} m under the road's level. Making that up starts new settlement.",
    "Pada pelat {id} puncak timbunan berada {low} m di bawah elevasi rencana. Penambahannya memicu penurunan baru.",
)
_SLIGHTLY_LOW, _HARDLY_MOVES = 0.1, 0.25
"""Metres, and the share of the designed settlement under which a plate may be stuck and stands for nothing."""

all_plates = ValueGroup("plates", has_plates)


@plates.number(
    "S_k", "m", "The design's settlement at the road's level", "Penurunan rancangan pada elevasi rencana", TERZAGHI
)
def plate_topped_up(calc: Calculation) -> Derivation:
    here = at_the_plate(calc)
    extra = net_weight(here, calc[plate_last]).value
    return Derivation(float(finals(here, None, extra).sum()), _TOPPED_UP.format(extra=extra))


@plates.number(
    "S_a", "m", "The design's settlement under the load that acts", "Penurunan rancangan akibat beban nyata", TERZAGHI
)
def plate_acting(calc: Calculation) -> Derivation:
    here, own, sunk = at_the_plate(calc), calc[steady], calc[plate_last]
    extra = (net_weight(here, sunk) - calc[given.fill_unit_weight] * (sunk - own.beyond)).value
    without, full = (float(finals(here, own.lift.height, extra, suction).sum()) for suction in (0.0, own.lift.suction))
    model = calc[cross_section]
    if (low := sunk.value - own.beyond + model.shape.finished_height - model.height_of(own.lift)) > _SLIGHTLY_LOW:
        calc.note(_LOW.format(id=record(calc).plate.id, low=round(low, 2)))
    method = _ACTING.format(beyond=own.beyond)
    if not own.lift.suction:
        return Derivation(without, method)
    method = joined([method, _VACUUM.format(without=without, full=full)], ". ")
    return Derivation(min(max(calc[plate_final].value, without), full), method)


@plates.number("s_∞,k", "m", "Final settlement at the road's level", "Penurunan akhir pada elevasi rencana", RULING)
def plate_final_level(calc: Calculation) -> Expr:
    return calc[plate_final] * calc[plate_topped_up] / largest(calc[plate_acting], 0.001)


@plates.number("(s/s_tot)_k", "", "Share at the road's level", "Bagian pada elevasi rencana", RULING, bare=True)
def plate_share_level(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_share_level, min, lambda: share_of(calc, calc[plate_final_level]))


@plates.number("v_k", "mm/year", "Rate at the road's level", "Kecepatan pada elevasi rencana", RULING, bare=True)
def plate_rate_level(calc: Calculation) -> Expr | Derivation:
    return of_the_worst(calc, plate_rate_level, max, lambda: rate_towards(calc, calc[plate_final_level]))


@plates.number(
    "(s_∞/S_d)", "", "Fitted over designed settlement", "Rasio penurunan terukur terhadap rancangan", RULING, bare=True
)
def plate_over_design(calc: Calculation) -> Expr | Derivation:
    def formula() -> Expr:
        return calc[plate_final] / largest(calc[plate_designed], calc[plate_acting], 0.001)

    return of_the_worst(calc, plate_over_design, max, formula)


@all_plates.flag("A plate lies under the road", "Ada pelat di bawah badan jalan")
def plate_under_road(calc: Calculation) -> bool:
    places, road = (record(one).plate.x for one in each_plate(calc)), calc[cross_section].road
    return any(x is None or road[0][0] <= x <= road[-1][1] for x in places)


def _designed(here: Calculation, day: float) -> tuple[float, float, float]:
    """The place, its final settlement, and what is still to come on that day. With no c_v that is all of it."""
    final = float(finals(here, None).sum())
    if not here.has(history):
        return here[vertical].x, final, final
    past = here[history]
    settled = np.interp(day, past.timeline.times, past.primary.sum(axis=1))
    return here[vertical].x, final, float(past.final.sum() - settled)


@all_plates.number(
    "r_x", "", "How far the plates stand for the worst vertical", "Keterwakilan vertikal terburuk oleh pelat", RULING
)
def plate_reach(calc: Calculation) -> Derivation:
    day, slight = max(record(one).days[-1] for one in each_plate(calc)), parameter(calc, "slight_settlement")
    names = [calc[main_vertical]] if calc[is_uniform] else calc[verticals]
    with calc.choosing():
        sound = [one for one in each_plate(calc) if one[plate_over_design].value >= _HARDLY_MOVES]
        watched = [_designed(at_the_plate(one), day) for one in sound or each_plate(calc)]
        road = [_designed(calc.at(VERTICAL, name), day) for name in names]
    (_, final, to_come), (_, worst, worst_to_come) = np.max(watched, axis=0), np.max(road, axis=0)
    ratio = min(final / worst if worst > slight else 1.0, (to_come + slight) / (worst_to_come + slight), 1.0)
    rows = [*((*one, None, None) for one in watched), *((x, None, None, *rest) for x, *rest in road)]
    columns = [("x", "m"), ("S_p", "m"), ("ΔS_p", "m"), ("S", "m"), ("ΔS", "m")]
    return Derivation(float(ratio), _REACH.format(slight=slight), Rows(columns, rows))
