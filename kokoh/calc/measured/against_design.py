"""Finds whether the plates stand for the road, and what they say of it under the load that it will really have."""

from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import VERTICAL
from kokoh.calc.design import parameter
from kokoh.calc.measured.plates import (
    designed_in_service,
    designed_under,
    plate_designed,
    plate_final,
    plate_last,
    plates,
)
from kokoh.calc.measured.progress import of_the_worst, rate_towards, share_of
from kokoh.calc.measured.steady import at_the_plate, each_plate, has_plates, record, steady
from kokoh.calc.mechanics.consolidation import primary_strain
from kokoh.calc.section.built import cross_section
from kokoh.calc.settlement.loading import finals, is_uniform, main_vertical, vertical, verticals
from kokoh.calc.settlement.sinking import history, net_weight
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows
from kokoh.calc.tracing.expression import Expr, MissingError, largest
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.rows import column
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
_TEMPORARY = Text(
    "A surcharge or a vacuum counts only as far as the plate bears it out. So this is s_∞, but at least {without} m, "
    "without it, and at most {full} m, with all of it",
    "Beban sementara atau vakum hanya diperhitungkan sejauh terlihat pada pelat. Karena itu dipakai "
    "s_∞, paling sedikit "
    "{without} m (tanpa beban itu) dan paling banyak {full} m (beban penuh)",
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
_LEAST_DIVISOR = 0.001
"""A designed settlement of at least this many metres keeps a ratio defined where nothing should settle."""

all_plates = ValueGroup("plates", has_plates)


class ReachRow(NamedTuple):
    """The design's settlement at a plate, or at a vertical under the road."""

    x: Annotated[float, column("x", "m")]
    plate_final: Annotated[float | None, column("S_p", "m")] = None
    plate_to_come: Annotated[float | None, column("ΔS_p", "m")] = None
    road_final: Annotated[float | None, column("S", "m")] = None
    road_to_come: Annotated[float | None, column("ΔS", "m")] = None


class _Designed(NamedTuple):
    x: float
    final: float
    to_come: float


@plates.number(
    "S_k", "m", "The design's settlement at the road's level", "Penurunan rancangan pada elevasi rencana", TERZAGHI
)
def plate_topped_up(calc: Calculation) -> Derivation:
    here = at_the_plate(calc)
    extra_load = net_weight(here, calc[plate_last]).value
    return Derivation(designed_in_service(calc, extra_load), _TOPPED_UP.format(extra=extra_load))


def _note_low_fill(calc: Calculation) -> None:
    """Have the report say so where the top of the fill has sunk below the road's level."""
    readings = calc[steady]
    model = calc[cross_section]
    sunk = calc[plate_last].value
    shortfall = sunk - readings.excess_fill + model.shape.finished_height - model.height_of(readings.stage)
    if shortfall > parameter(calc, "plate_record")["low_fill"]:
        calc.note(_LOW.format(id=record(calc).plate.id, low=round(shortfall, 2)))


@plates.number(
    "S_a", "m", "The design's settlement under the load that acts", "Penurunan rancangan akibat beban nyata", TERZAGHI
)
def plate_acting(calc: Calculation) -> Derivation:
    """A surcharge and a vacuum earn credit only as far as the plate's own settlement bears them out."""
    readings = calc[steady]
    stage = readings.stage
    sunk = calc[plate_last]
    extra_load = (
        net_weight(at_the_plate(calc), sunk) - calc[given.fill_unit_weight] * (sunk - readings.excess_fill)
    ).value
    _note_low_fill(calc)
    method = _ACTING.format(beyond=readings.excess_fill)
    in_full = designed_under(calc, stage.height, extra_load, stage.suction)
    believed = min(designed_under(calc, stage.height, extra_load), calc[plate_topped_up].value)
    if believed >= in_full:
        return Derivation(in_full, method)
    method = joined([method, _TEMPORARY.format(without=believed, full=in_full)], ". ")
    return Derivation(min(max(calc[plate_final].value, believed), in_full), method)


@plates.number("s_∞,k", "m", "Final settlement at the road's level", "Penurunan akhir pada elevasi rencana", RULING)
def plate_final_level(calc: Calculation) -> Expr:
    return calc[plate_final] * calc[plate_topped_up] / largest(calc[plate_acting], _LEAST_DIVISOR)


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
        return calc[plate_final] / largest(calc[plate_designed], calc[plate_acting], _LEAST_DIVISOR)

    return of_the_worst(calc, plate_over_design, max, formula)


@all_plates.flag("A plate lies under the road", "Ada pelat di bawah badan jalan")
def plate_under_road(calc: Calculation) -> bool:
    """A plate that gives no x is taken to lie under the road."""
    road = calc[cross_section].road
    for plate in each_plate(calc):
        x = record(plate).plate.x
        if x is None or road[0][0] <= x <= road[-1][1]:
            return True
    return False


def _designed_on(here: Calculation, day: float) -> _Designed:
    """Return a vertical's final settlement, and what is still to come on that day. With no c_v, all of it is."""
    final = float(finals(here, None).sum())
    try:
        designed = here[history]
    except MissingError:
        return _Designed(here[vertical].x, final, to_come=final)
    so_far = primary_strain(designed.cells, designed.on(day, designed.stress), designed.on(day, designed.peak))
    to_come = np.maximum(designed.final_primary_strain - so_far, 0.0) @ designed.cells.thickness
    return _Designed(here[vertical].x, final, to_come=float(to_come))


def _moving_plates(calc: Calculation) -> list[Calculation]:
    """Return the plates that do not seem stuck, or all of them if every one does."""
    stuck_below = parameter(calc, "plate_record")["stuck_below"]
    moving = [plate for plate in each_plate(calc) if plate[plate_over_design].value >= stuck_below]
    return moving or each_plate(calc)


def _reach_ratio(at_plates: list[_Designed], under_road: list[_Designed], slight: float) -> float:
    """Return the lesser ratio of the plates to the road. A slight settlement is too small to tell against them."""
    plate_to_come = max(place.to_come for place in at_plates)
    road_to_come = max(place.to_come for place in under_road)
    ratios = [1.0, (plate_to_come + slight) / (road_to_come + slight)]
    road_final = max(place.final for place in under_road)
    if road_final > slight:
        ratios.append(max(place.final for place in at_plates) / road_final)
    return min(ratios)


@all_plates.number(
    "r_x", "", "How far the plates stand for the worst vertical", "Keterwakilan vertikal terburuk oleh pelat", RULING
)
def plate_reach(calc: Calculation) -> Derivation:
    day = max(record(plate).days[-1] for plate in each_plate(calc))
    positions = [calc[main_vertical]] if calc[is_uniform] else calc[verticals]
    with calc.choosing():
        at_plates = [_designed_on(at_the_plate(plate), day) for plate in _moving_plates(calc)]
        under_road = [_designed_on(calc.at(VERTICAL, position), day) for position in positions]
    rows = [ReachRow(place.x, plate_final=place.final, plate_to_come=place.to_come) for place in at_plates]
    rows += [ReachRow(place.x, road_final=place.final, road_to_come=place.to_come) for place in under_road]
    slight = parameter(calc, "slight_settlement")
    ratio = _reach_ratio(at_plates, under_road, slight)
    return Derivation(ratio, _REACH.format(slight=slight), Rows.of(ReachRow, rows))
