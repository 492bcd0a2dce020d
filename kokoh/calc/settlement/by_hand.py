"""Gives the tables that designers are taught: settlement by sublayer, and consolidation by week. No check uses them."""

from math import ceil, exp
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.axes import DAY
from kokoh.calc.mechanics.consolidation import terzaghi_excess
from kokoh.calc.section.built import has_fill
from kokoh.calc.section.treated import drainages
from kokoh.calc.settlement.compression import CompressionGrid, is_compressible, require_stiffness
from kokoh.calc.settlement.consolidation import linear_soils
from kokoh.calc.settlement.drainage import Unit, drain_rates, units
from kokoh.calc.settlement.final import OSTERBERG, settlement_untreated
from kokoh.calc.settlement.loading import fill_stress, finals, vertical
from kokoh.calc.settlement.sinking import history
from kokoh.calc.sources import TERZAGHI
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import MissingError
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.rows import LayerNumber, column
from kokoh.schemas.text import Text, joined
from kokoh.schemas.units import DAYS_A_YEAR

_WEEK = 7
_MOST_SUBLAYERS = 16
"""Sublayers are about a metre thick, or as many whole metres as keep them to about this number."""
_WEEKS_BETWEEN_ROWS = (1, 2, 4, 8, 13, 26, 52, 104, 260, 520)
_MOST_WEEKLY_ROWS = 16
_NEARLY_DONE = 0.9
"""The weekly table runs to this degree, or to the opening if that comes first."""

_BY_SUBLAYER = Text(
    "S_c = h·[C_r·log(σ′_1/σ′_0) + C_c·log(σ′_2/σ′_p)]/(1 + e_0), where σ′_1 is the lesser and σ′_2 the greater of "
    "σ′_0 + Δσ and σ′_p. With a modulus, S_c = h·Δσ/M. Δσ is from the finished fill alone. Kokoh's own sum is {judged} "
    "mm, since its sublayers are thinner where the strain changes fastest",
    "S_c = h·[C_r·log(σ′_1/σ′_0) + C_c·log(σ′_2/σ′_p)]/(1 + e_0); σ′_1 adalah yang lebih kecil dan σ′_2 yang lebih "
    "besar dari σ′_0 + Δσ dan σ′_p. Dengan modulus, S_c = h·Δσ/M. Δσ hanya dari timbunan akhir. Jumlah menurut Kokoh "
    "adalah {judged} mm, karena sublapisannya lebih tipis di tempat regangan cepat berubah",
)
_VERTICALLY = Text(
    "For the soil from {top} to {bottom} m, with S_c = {final} mm: T_v = c_v·t/H_dr², with c_v = (Σh)²/(Σh/√c_v)² = "
    "{cv} m²/year and H_dr = {path} m",
    "Untuk tanah dari {top} sampai {bottom} m, dengan S_c = {final} mm: T_v = c_v·t/H_dr², dengan c_v = "
    "(Σh)²/(Σh/√c_v)² = {cv} m²/tahun dan H_dr = {path} m",
)
_RADIALLY = Text(
    "T_h = c_h·t/D_e² and U_h = 1 − exp(−8·T_h/F), with a mean c_h of {ch} m²/year, D_e = {diameter} m and "
    "F = {factor}",
    "T_h = c_h·t/D_e² dan U_h = 1 − exp(−8·T_h/F), dengan c_h rata-rata {ch} m²/tahun, D_e = {diameter} m, dan "
    "F = {factor}",
)
_AT_A_RATE = Text("U_h = 1 − exp(−λ·t), with λ = {rate} a day", "U_h = 1 − exp(−λ·t), dengan λ = {rate} per hari")
_CARRILLO = Text("U = 1 − (1 − U_v)·(1 − U_h)", "U = 1 − (1 − U_v)·(1 − U_h)")
_PARTLY_DRAINED = Text(
    "U = 1 − (1 − U_v)·(1 − {share}·U_h), since only that share of the settlement lies above the tips",
    "U = 1 − (1 − U_v)·(1 − {share}·U_h), karena hanya bagian itu dari penurunan yang berada di atas ujungnya",
)
_WHY_THEY_DIFFER = Text(
    "By hand, the finished fill stands from day 0 and nothing creeps. Kokoh's figure follows the schedule, with any "
    "surcharge, the soil's stress history and creep",
    "Dalam hitungan tangan, timbunan akhir berdiri sejak hari ke-0 dan tidak ada rangkak. Angka Kokoh mengikuti jadwal "
    "penimbunan, termasuk beban sementara, riwayat tegangan, dan rangkak",
)
_ON_A_DAY = Text(
    "As in the table by week, with the finished fill standing from day 0",
    "Seperti pada tabel mingguan, dengan timbunan akhir berdiri sejak hari ke-0",
)

by_hand = ValueGroup("settlement by hand", has_fill, shown_for=("settlement",))
on_a_day = ValueGroup("degree on a day", has_fill, (DAY,))


class _SublayerRow(NamedTuple):
    layer: LayerNumber
    depth: Annotated[float, column("z", "m")]
    thickness: Annotated[float, column("h", "m")]
    present: Annotated[float, column("σ′_0", "kPa")]
    past: Annotated[float | None, column("σ′_p", "kPa")]
    added: Annotated[float, column("Δσ", "kPa")]
    settlement: Annotated[float, column("S_c", "mm")]


class _WeekRow(NamedTuple):
    week: Annotated[float, column(Text("Week", "Minggu"))]
    day: Annotated[float, column("t", "days")]
    vertical_time: Annotated[float, column("T_v")]
    radial_time: Annotated[float | None, column("T_h")]
    vertical_degree: Annotated[float, column("U_v", "%")]
    radial_degree: Annotated[float | None, column("U_h", "%")]
    degree: Annotated[float, column("U", "%")]
    settlement: Annotated[float, column("U·S_c", "mm")]
    judged: Annotated[float | None, column(Text("Kokoh", "Kokoh"), "mm")]


class _HandUnit(NamedTuple):
    """Fine soil that consolidates together, with one c_v and one c_h. Times are in days."""

    unit: Unit
    settlement: float
    cv: float
    path: float
    ch: float
    drain_rate: float
    drained_share: float

    def vertical_degree(self, day: float) -> float:
        return 1 - float(terzaghi_excess(np.array([self.cv * day / self.path**2]))[0])

    def radial_degree(self, day: float) -> float:
        return 1 - exp(-self.drain_rate * day)

    def degree(self, day: float) -> float:
        return 1 - (1 - self.vertical_degree(day)) * (1 - self.drained_share * self.radial_degree(day))


@by_hand.number("S_c,h", "m", "Settlement by sublayer", "Penurunan konsolidasi per sublapisan", OSTERBERG)
def settlement_by_sublayer(calc: Calculation) -> Derivation | None:
    """Stiffened ground has a method of its own."""
    here = calc[vertical]
    layers = [layer for layer in here.profile.sublayers if is_compressible(layer)]
    if here.stiffenings or here.load_transfer or not layers:
        return None
    require_stiffness(here.profile, here.profile.sublayers)
    size = ceil(sum(layer.thickness for layer in layers) / _MOST_SUBLAYERS)
    rows = []
    for layer in layers:
        count = layer.properties.sublayers or max(round(layer.thickness / size), 1)
        grid = CompressionGrid.even(here.profile, layer, count)
        added = fill_stress(calc, None)(grid.depth)
        settlements = 1000 * grid.strain(added) * grid.thickness
        for index in range(count):
            past = grid.past[index] if layer.properties.compression_index else None
            stresses = grid.present[index], past, added[index] + grid.excess[index]
            rows.append(
                _SublayerRow(layer.number, grid.depth[index], grid.thickness[index], *stresses, settlements[index])
            )
    method = _BY_SUBLAYER.format(judged=round(1000 * calc.peek(settlement_untreated).value))
    return Derivation(float(sum(row.settlement for row in rows)) / 1000, method, Rows.of(_SublayerRow, rows))


def _as_by_hand(calc: Calculation, unit: Unit) -> _HandUnit:
    soils = [calc[linear_soils][index] for index in unit.indices]
    settlements = finals(calc, None)[unit.indices]
    rates = calc[drain_rates][unit.indices]
    drained = np.array([sublayer.thickness for sublayer in unit.sublayers]) * (rates > 0)
    coefficients = [sublayer.properties.ch or sublayer.properties.cv or 0.0 for sublayer in unit.sublayers]
    weights = drained / (drained.sum() or 1.0)
    return _HandUnit(
        unit=unit,
        settlement=float(settlements.sum()),
        cv=(unit.thickness / sum(soil.thickness / soil.cv**0.5 for soil in soils)) ** 2,
        path=unit.thickness / unit.drained_faces,
        ch=float(weights @ coefficients) / DAYS_A_YEAR,
        drain_rate=float(weights @ rates),
        drained_share=float(settlements[rates > 0].sum() / (settlements.sum() or 1.0)),
    )


@intermediate()
def _hand_units(calc: Calculation) -> list[_HandUnit]:
    """The one that settles most comes first. Columns that carry the fill leave nothing to consolidate by hand."""
    hand_units = [_as_by_hand(calc, unit) for unit in calc[units]]
    if calc[vertical].load_transfer or not any(unit.settlement > 0 for unit in hand_units):
        raise MissingError(ABSENT)
    return sorted(hand_units, key=lambda unit: -unit.settlement)


def _tabled_days(hand: _HandUnit, opening: float) -> list[float]:
    for weeks in _WEEKS_BETWEEN_ROWS:
        days = [float(_WEEK * weeks * row) for row in range(1, _MOST_WEEKLY_ROWS + 1)]
        if days[-1] >= opening or hand.degree(days[-1]) >= _NEARLY_DONE:
            break
    done_on = next((day for day in days if hand.degree(day) >= _NEARLY_DONE), opening)
    return [*(day for day in days if day <= done_on and day < opening), opening]


def _weekly_method(hand: _HandUnit, diameter: float | None) -> Text:
    sublayers = hand.unit.sublayers
    ends = {"top": sublayers[0].top, "bottom": sublayers[-1].bottom}
    sentences = [
        _VERTICALLY.format(**ends, final=round(1000 * hand.settlement), cv=hand.cv * DAYS_A_YEAR, path=hand.path)
    ]
    if hand.drain_rate and diameter:
        factor = 8 * hand.ch / (diameter**2 * hand.drain_rate)
        sentences.append(_RADIALLY.format(ch=hand.ch * DAYS_A_YEAR, diameter=diameter, factor=factor))
    elif hand.drain_rate:
        sentences.append(_AT_A_RATE.format(rate=hand.drain_rate))
    if hand.drain_rate and hand.drained_share < 1:
        sentences.append(_PARTLY_DRAINED.format(share=round(hand.drained_share, 3)))
    elif hand.drain_rate:
        sentences.append(_CARRILLO)
    return joined([*sentences, _WHY_THEY_DIFFER], ". ")


@by_hand.number(
    "U", "", "Consolidation by week, until opening", "Konsolidasi per minggu, sampai jalan dibuka", TERZAGHI
)
def degree_by_week(calc: Calculation) -> Derivation:
    hand = calc[_hand_units][0]
    opening = calc[given.construction_period].value
    effects = calc[drainages]
    diameter = effects[0].diameter() if len(effects) == 1 and effects[0].diameter else None
    rows = []
    for day in _tabled_days(hand, opening):
        row = _WeekRow(
            week=ceil(day / _WEEK),
            day=day,
            vertical_time=hand.cv * day / hand.path**2,
            radial_time=hand.ch * day / diameter**2 if hand.drain_rate and diameter else None,
            vertical_degree=100 * hand.vertical_degree(day),
            radial_degree=100 * hand.radial_degree(day) if hand.drain_rate else None,
            degree=100 * hand.degree(day),
            settlement=1000 * hand.degree(day) * hand.settlement,
            judged=1000 * calc[history].settlement_on(day) if calc.has(history) else None,
        )
        rows.append(row)
    return Derivation(hand.degree(opening), _weekly_method(hand, diameter), Rows.of(_WeekRow, rows))


def _mean_degree(calc: Calculation, degrees: list[float]) -> Derivation:
    weights = [hand.settlement for hand in calc[_hand_units]]
    return Derivation(float(np.average(degrees, weights=weights)), _ON_A_DAY)


@on_a_day.number("U", "", "Degree of consolidation by hand", "Derajat konsolidasi menurut hitungan tangan", TERZAGHI)
def degree(calc: Calculation) -> Derivation:
    return _mean_degree(calc, [hand.degree(calc.number(DAY)) for hand in calc[_hand_units]])


@on_a_day.number("U_v", "", "Vertical degree of consolidation", "Derajat konsolidasi arah vertikal", TERZAGHI)
def degree_vertical(calc: Calculation) -> Derivation:
    return _mean_degree(calc, [hand.vertical_degree(calc.number(DAY)) for hand in calc[_hand_units]])


@on_a_day.number("U_h", "", "Radial degree of consolidation", "Derajat konsolidasi arah radial", TERZAGHI)
def degree_radial(calc: Calculation) -> Derivation:
    return _mean_degree(calc, [hand.radial_degree(calc.number(DAY)) for hand in calc[_hand_units]])
