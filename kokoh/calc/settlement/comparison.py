"""Gives the times to 90 % that designers quote, with and without treatment, and the uneven settlement of the road."""

from itertools import groupby
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.axes import VERTICAL
from kokoh.calc.mechanics.consolidation import Decay, terzaghi_excess
from kokoh.calc.scenarios import under
from kokoh.calc.section.built import has_fill
from kokoh.calc.settlement.consolidation import alike_runs, cells_of, linear_soils
from kokoh.calc.settlement.drainage import drain_rates, units
from kokoh.calc.settlement.final import settlement_primary
from kokoh.calc.settlement.loading import finals, is_uniform, natural_parts, treated_parts, vertical, verticals
from kokoh.calc.settlement.opening import settlement_residual, settlement_total
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import Array
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_DEGREE = 0.9
_FINENESS = 2.0
"""With cells and steps this much finer than usual, a time to 90 % is within 0.2 % of the exact one."""
_DAYS = np.geomspace(1e-4, 1e9, 720)
_KPA_A_MPA = 1000
_T90 = Text(
    "The day on which ΣU·s = 0.9·Σs, with the whole load placed at once. U solves m_v·∂u/∂t = ∂/∂z(k/γ_w·∂u/∂z) − "
    "m_v·λ·u between faces that drain, with k = c_v·m_v·γ_w of the soil and λ = 8·c_h/(D_e²·F) along drains",
    "Hari saat ΣU·s = 0,9·Σs, dengan seluruh beban diberikan sekaligus. U dari persamaan m_v·∂u/∂t = "
    "∂/∂z(k/γ_w·∂u/∂z) − m_v·λ·u di antara batas yang mengalirkan air, dengan k = c_v·m_v·γ_w tanah asli dan "
    "λ = 8·c_h/(D_e²·F) sepanjang PVD",
)
_BY_HAND = Text(
    "As designers quote it: c_v = (Σh)²/(Σh/√c_v)² in Terzaghi's series, and Carrillo's product with the drains. It "
    "ignores the order and stiffness of the layers, so no check rests on it",
    "Cara yang lazim dipakai perencana: c_v = (Σh)²/(Σh/√c_v)² dalam deret Terzaghi, dan perkalian Carrillo untuk "
    "drainase. Urutan dan kekakuan lapisan diabaikan, sehingga tidak dipakai untuk pemeriksaan",
)
_UNEVEN = Text(
    "The largest less the smallest settlement after opening, over the verticals under the road",
    "Selisih penurunan sisa terbesar dan terkecil pada vertikal di bawah jalan",
)

comparison = ValueGroup("comparison", has_fill, shown_for=("settlement",))


class _DegreeRow(NamedTuple):
    layer: LayerNumber
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    settlement: Annotated[float, column("s", "m")]
    cv: Annotated[float | None, column("c_v", "m²/year")]
    compressibility: Annotated[float, column("m_v", "1/MPa")]
    drain_rate: Annotated[float, column("λ", "1/days")]
    degree: Annotated[float, column("U")]


class _UnitRow(NamedTuple):
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    cv: Annotated[float, column("c_v", "m²/year")]
    drainage_path: Annotated[float, column("H_dr", "m")]


class RoadRow(NamedTuple):
    """The settlement of one vertical under the road."""

    x: Annotated[float, column("x", "m")]
    primary: Annotated[float, column("S_c", "m")]
    total: Annotated[float, column("S_tot", "m")]
    residual: Annotated[float, column("S_r", "m")]


class _Ninety(NamedTuple):
    day: float
    degrees: Array
    """This is the degree of each sublayer on that day."""


@intermediate()
def _slow_finals(calc: Calculation) -> Array:
    """This is the final settlement of each sublayer, or 0 where it comes at once."""
    return np.asarray(finals(calc, None) * [sublayer.is_fine for sublayer in calc[vertical].sublayers])


def _ninety(calc: Calculation, rates: Array) -> _Ninety:
    """Neighbours that are alike share one degree, so that cutting a layer in two changes nothing."""
    settled = calc[_slow_finals]
    if not settled.any():
        return _Ninety(0.0, np.ones(len(settled)))
    soils = [soil._replace(drain_rate=rate) for soil, rate in zip(calc[linear_soils], rates.tolist(), strict=True)]
    cells = cells_of(calc, soils, _FINENESS)
    runs = [list(run) for alike in calc[alike_runs] for _, run in groupby(alike, rates.__getitem__)]
    run_of_layer = np.repeat(np.arange(len(runs)), [len(run) for run in runs])
    run_of_cell = run_of_layer[cells.layer]
    share_of_run = cells.thickness / np.bincount(run_of_cell, cells.thickness)[run_of_cell]
    decay = Decay.of(cells, _FINENESS)
    day = decay.day_to(_DEGREE, np.bincount(run_of_layer, settled)[run_of_cell] * share_of_run)
    return _Ninety(day, np.bincount(run_of_cell, decay.degrees_on(day) * share_of_run)[run_of_layer].astype(float))


def time_to_90(calc: Calculation, rates: Array) -> float:
    """Return the days to 90 % of primary settlement, where each sublayer loses water sideways at its rate."""
    return _ninety(calc, rates).day


def _t90(calc: Calculation) -> Derivation:
    rests_on(calc, treated_parts, natural_parts, units)
    rates = calc[drain_rates]
    day, degrees = _ninety(calc, rates)
    rows = [
        _DegreeRow(
            layer=sublayer.number,
            top=sublayer.top,
            bottom=sublayer.bottom,
            settlement=calc[_slow_finals][index],
            cv=sublayer.properties.cv,
            compressibility=_KPA_A_MPA * calc[linear_soils][index].compressibility,
            drain_rate=rates[index],
            degree=degrees[index],
        )
        for unit in calc[units]
        for index, sublayer in zip(unit.indices, unit.sublayers, strict=True)
    ]
    return Derivation(day, _T90, Rows.of(_DegreeRow, rows))


@comparison.number(
    "t_90", "days", "Time to 90 % of primary settlement", "Waktu mencapai 90 % penurunan primer", TERZAGHI
)
def t90(calc: Calculation) -> Derivation:
    return _t90(calc)


@comparison.number(
    "t_90,h", "days", "Time to 90 % with one equivalent c_v", "Waktu mencapai 90 % dengan satu c_v ekuivalen", TERZAGHI
)
def t90_hand(calc: Calculation) -> Derivation:
    rests_on(calc, treated_parts, natural_parts, units)
    settled, rows = calc[_slow_finals], []
    to_come = np.zeros(len(_DAYS))
    for unit in calc[units]:
        soils = [calc[linear_soils][index] for index in unit.indices]
        cv = (unit.thickness / sum(soil.thickness / soil.cv**0.5 for soil in soils)) ** 2
        path = unit.thickness / unit.drained_faces
        radial = np.exp(-np.minimum(np.outer(_DAYS, calc[drain_rates][unit.indices]), 60.0)) @ settled[unit.indices]
        to_come += terzaghi_excess(cv * _DAYS / path**2) * radial
        rows.append(_UnitRow(unit.sublayers[0].top, unit.sublayers[-1].bottom, cv * DAYS_A_YEAR, path))
    day = 0.0
    if settled.any():
        day = Decay(_DAYS, to_come[:, None] / settled.sum()).day_to(_DEGREE, np.ones(1))
    return Derivation(day, _BY_HAND, Rows.of(_UnitRow, rows))


@comparison.number("t_90,0", "days", "Time to 90 % with no treatment", "Waktu mencapai 90 % tanpa perbaikan", TERZAGHI)
def t90_untreated(calc: Calculation) -> Derivation:
    return _t90(under(calc, "untreated"))


@intermediate()
def across_the_road(calc: Calculation) -> list[RoadRow]:
    """This is the settlement of each vertical. Of a uniform road, one half is enough."""
    names = list(calc[verticals])
    if calc[is_uniform]:
        names = [names[min(index, len(names) - 1 - index)] for index in range(len(names))]
    rows = []
    with calc.choosing():
        for name, x in zip(names, calc[verticals].values(), strict=True):
            here = calc.at(VERTICAL, name)
            rows.append(
                RoadRow(
                    x, here[settlement_primary].value, here[settlement_total].value, here[settlement_residual].value
                )
            )
    return rows


@comparison.number("ΔS_r", "m", "Differential settlement after opening", "Beda penurunan setelah jalan dibuka", RULING)
def settlement_differential(calc: Calculation) -> Derivation:
    rows = calc[across_the_road]
    return Derivation(round(float(np.ptp([row.residual for row in rows])), 9), _UNEVEN, Rows.of(RoadRow, rows))
