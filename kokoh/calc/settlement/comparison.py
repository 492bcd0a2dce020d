"""Figures for the reader: the time to 90 % with and without treatment, uneven settlement, and the report's curves."""

from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc.axes import VERTICAL
from kokoh.calc.scenarios import under
from kokoh.calc.section.built import cross_section, has_fill, treatments
from kokoh.calc.settlement import modes
from kokoh.calc.settlement.consolidation import Consolidation, consolidation, units
from kokoh.calc.settlement.final import settlement_primary
from kokoh.calc.settlement.history import creep_per_cycle, history_under
from kokoh.calc.settlement.loading import (
    finals,
    is_uniform,
    natural_parts,
    stress_under,
    treated_parts,
    vertical,
    verticals,
)
from kokoh.calc.settlement.opening import history, last_day, settlement_residual, settlement_total
from kokoh.calc.sources import RULING, TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.values import ValueGroup
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Line
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_TIMES = np.geomspace(1e-4, 1e9, 360)
_T90 = Text(
    "The day on which ΣU·s = 0.9·Σs, with the whole load placed at once. U solves m_v·∂u/∂t = ∂/∂z(k/γ_w·∂u/∂z) − "
    "m_v·λ·u between faces that drain, with k = c_v·m_v·γ_w of the soil and λ = 8·c_h/(D_e²·F) along drains",
    "Hari saat ΣU·s = 0,9·Σs, dengan seluruh beban diberikan sekaligus. U dari persamaan m_v·∂u/∂t = "
    "∂/∂z(k/γ_w·∂u/∂z) − m_v·λ·u di antara batas yang mengalirkan air, dengan k = c_v·m_v·γ_w tanah asli dan "
    "λ = 8·c_h/(D_e²·F) sepanjang drainase",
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


class _SublayerRow(NamedTuple):
    layer: LayerNumber
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    settlement: Annotated[float, column("s", "m")]
    cv: Annotated[float | None, column("c_v", "m²/year")]
    compressibility: Annotated[float | None, column("m_v", "1/MPa")]
    sink: Annotated[float, column("λ", "1/days")]
    degree: Annotated[float, column("U")]


class _EquivalentLayerRow(NamedTuple):
    top: Annotated[float, column("z_1", "m")]
    bottom: Annotated[float, column("z_2", "m")]
    cv: Annotated[float, column("c_v", "m²/year")]
    drainage_path: Annotated[float, column("H_dr", "m")]


class _VerticalRow(NamedTuple):
    x: Annotated[float, column("x", "m")]
    primary: Annotated[float, column("S_p", "m")]
    total: Annotated[float, column("S_tot", "m")]
    residual: Annotated[float, column("S_r", "m")]


@intermediate()
def _slow_finals(calc: Calculation) -> Array:
    return np.asarray(finals(calc, None) * [piece.is_fine for piece in calc[vertical].pieces])


def time_to_90(calc: Calculation, flow: Consolidation) -> float:
    settled = calc[_slow_finals]
    if not settled.any():
        return 0.0
    decades = -np.log(np.clip(flow.remaining(_TIMES) @ settled / settled.sum(), 1e-12, 1 - 1e-12))
    return float(np.exp(np.interp(np.log(np.log(10)), np.log(np.maximum.accumulate(decades)), np.log(_TIMES))))


def _t90(calc: Calculation) -> Derivation:
    rests_on(calc, treated_parts, natural_parts, consolidation)
    flow, settled = calc[consolidation], calc[_slow_finals]
    day = time_to_90(calc, flow)
    degrees = 1 - flow.remaining(np.array([day]))[0]
    rows = [
        _SublayerRow(
            piece.number,
            piece.top,
            piece.bottom,
            settled[at],
            piece.properties.cv,
            None if m_v == 1 else 1000 * m_v,
            flow.sinks[at],
            degrees[at],
        )
        for unit in calc[units]
        if unit.compressibility is not None
        for at, (piece, m_v) in enumerate(zip(unit.pieces, unit.compressibility, strict=True), unit.first)
    ]
    return Derivation(day, _T90, Rows.of(_SublayerRow, rows))


@comparison.number(
    "t_90", "days", "Time to 90 % of primary settlement", "Waktu mencapai 90 % penurunan primer", TERZAGHI
)
def t90(calc: Calculation) -> Derivation:
    return _t90(calc)


@comparison.number(
    "t_90,h", "days", "Time to 90 % with one equivalent c_v", "Waktu mencapai 90 % dengan satu c_v ekuivalen", TERZAGHI
)
def t90_hand(calc: Calculation) -> Derivation:
    rests_on(calc, treated_parts, natural_parts, consolidation)
    sinks, found, rows = calc[consolidation].sinks, [], []
    for unit in calc[units]:
        if unit.conductivity is None or unit.compressibility is None:
            found.append(modes.instant(len(unit.pieces)))
            continue
        thickness = np.array([piece.thickness for piece in unit.pieces])
        cv = (thickness.sum() / (thickness / np.sqrt(unit.conductivity / unit.compressibility)).sum()) ** 2
        one = modes.layered(thickness.sum(keepdims=True), np.array([cv]), np.ones(1), np.zeros(1), unit.drained)
        found += [modes.Modes(one.rates + sink, one.weights) for sink in sinks[unit.first :][: len(thickness)]]
        drainage_path = thickness.sum() / sum(unit.drained)
        rows.append(_EquivalentLayerRow(unit.pieces[0].top, unit.pieces[-1].bottom, cv * DAYS_A_YEAR, drainage_path))
    table = Rows.of(_EquivalentLayerRow, rows)
    return Derivation(time_to_90(calc, Consolidation(tuple(found), sinks)), _BY_HAND, table)


@comparison.number("t_90,0", "days", "Time to 90 % with no treatment", "Waktu mencapai 90 % tanpa perbaikan", TERZAGHI)
def t90_untreated(calc: Calculation) -> Derivation:
    return _t90(under(calc, "untreated"))


@intermediate()
def _across_the_road(calc: Calculation) -> Array:
    """For each vertical: x, and the primary, total and residual settlement. One half of a uniform road is enough."""
    names, xs = list(calc[verticals]), list(calc[verticals].values())
    names = [names[min(at, len(xs) - 1 - at)] for at in range(len(xs))] if calc[is_uniform] else names
    with calc.choosing():
        figures = (settlement_primary, settlement_total, settlement_residual)
        return np.array(
            [[x, *(calc.at(VERTICAL, name)[one].value for one in figures)] for name, x in zip(names, xs, strict=True)]
        )


@comparison.number("ΔS_r", "m", "Differential settlement after opening", "Beda penurunan setelah jalan dibuka", RULING)
def settlement_differential(calc: Calculation) -> Derivation:
    rows = [_VerticalRow(*figures) for figures in calc[_across_the_road].tolist()]
    residuals = [row.residual for row in rows]
    return Derivation(round(max(residuals) - min(residuals), 9), _UNEVEN, Rows.of(_VerticalRow, rows))


def _line(x: Array, y: Array) -> Line:
    return tuple(zip((np.round(x, 3) + 0.0).tolist(), (np.round(y, 5) + 0.0).tolist(), strict=True))


@intermediate()
def stress_curves(calc: Calculation) -> dict[str, Line]:
    ground = calc[vertical].profile
    grids = [np.linspace(stratum.top, stratum.bottom, 6) for stratum in ground.sublayers]
    depth = np.concatenate(grids)
    past = [
        ground.preconsolidation(stratum.properties, grid) for stratum, grid in zip(ground.sublayers, grids, strict=True)
    ]
    present = ground.effective_stress(depth)
    return {
        "stress_present": _line(present, depth),
        "stress_past": _line(np.concatenate(past), depth),
        "stress_final": _line(present + stress_under(calc, None)(depth), depth),
    }


@intermediate()
def time_curves(calc: Calculation) -> dict[str, Line]:
    past, model, end = calc[history], calc[cross_section], last_day(calc)
    times, lifts = past.timeline.times, model.stages
    settled = past.primary.sum(axis=1) + past.creep(calc[creep_per_cycle], times).sum(axis=1)
    heights = [0.0, *(round(model.height_of(lift), 6) for lift in lifts)]
    fill = [point for n, lift in enumerate(lifts) for point in ((lift.start, heights[n]), (lift.end, heights[n + 1]))]
    curves = {"settlement": _line(times[times <= end], settled[times <= end])}
    curves["fill"] = (*fill, (max(end, lifts[-1].end), heights[-1]))
    if calc[treatments]:
        untreated = history_under(under(calc, "untreated"), 0.0)
        times = untreated.timeline.times
        curves["settlement_untreated"] = _line(times[times <= end], untreated.primary.sum(axis=1)[times <= end])
    return curves


@intermediate()
def road_curves(calc: Calculation) -> dict[str, Line]:
    x, _, total, residual = calc[_across_the_road].T
    return {"total_across": _line(x, total), "residual_across": _line(x, residual)}
