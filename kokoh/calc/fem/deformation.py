"""Gives movement and excess pressure in time, by finite elements. The solver is imported only when it is needed."""

from typing import TYPE_CHECKING, Annotated, Any, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note
from kokoh.calc.section.built import has_fill
from kokoh.calc.settlement.creep import settlement_creep
from kokoh.calc.settlement.sinking import history
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate
from kokoh.calc.tracing.expression import Expr, Missing, MissingError, largest
from kokoh.calc.tracing.values import ABSENT, ValueGroup
from kokoh.schemas.lines import Array
from kokoh.schemas.result import Line
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

if TYPE_CHECKING:
    from kokoh.calc.fem.filling import History

SOURCE = "Biot"
_MOST_ROWS = 12
_LEAST_SETTLEMENT = 0.0001
"""A share is taken of at least this many metres, so that ground which does not settle has one too."""
_COUPLED = Text(
    "The largest of the original ground under the fill and the lasting loads, by coupled "
    "consolidation on {n} triangles",
    "Yang terbesar pada muka tanah asli akibat timbunan dan beban tetap, dengan konsolidasi terkopel pada {n} segitiga",
)
_SAME = Text("From the same analysis", "Dari analisis yang sama")
_AS_ON_THE_VERTICAL = Text("As on the vertical", "Seperti pada hitungan satu dimensi")

deforming = ValueGroup("deformation", given.has_finite_elements, shown_for=("settlement", "columns"))


class _HistoryRow(NamedTuple):
    day: Annotated[float, column("t", "days")]
    settlement: Annotated[float, column("S", "m")]
    excess_pressure: Annotated[float, column("|u|", "kPa")]


@intermediate()
def _history(calc: Calculation) -> "History":
    from kokoh.calc.fem.filling import history_of

    if not calc[has_fill]:
        raise MissingError(ABSENT)
    note(calc, "deformation")
    # The audit of a claim judges the same section again.
    solved = design(calc).searches.others
    key = design(calc).section.model_dump_json()
    if key not in solved:
        solved[key] = history_of(calc)
    solution: History = solved[key]
    return solution


def _settled(calc: Calculation, day: float) -> float:
    return round(float(calc[_history].on(day).max()), 4)


@deforming.number("S_FE", "m", "Final settlement by finite elements", "Penurunan akhir menurut elemen hingga", SOURCE)
def fe_settlement(calc: Calculation) -> Derivation:
    solution = calc[_history]
    rows = [
        _HistoryRow(*np.round([day, settlements.max(), np.abs(pressures).max()], 3).tolist())
        for day, settlements, pressures in zip(solution.days, solution.settlements, solution.pressures, strict=True)
    ]
    table = Rows.of(_HistoryRow, rows[:: len(rows) // _MOST_ROWS + 1])
    return Derivation(_settled(calc, np.inf), _COUPLED.format(n=len(solution.body.mesh.triangles)), table)


@deforming.number("S_FE,c", "m", "That on opening day", "Penurunan itu saat jalan dibuka", SOURCE)
def fe_settlement_at_opening(calc: Calculation) -> Derivation:
    return Derivation(_settled(calc, calc[given.construction_period].value), _SAME)


@deforming.number("S_FE,c+1", "m", "That a year after opening", "Penurunan itu setahun setelah jalan dibuka", SOURCE)
def fe_settlement_after_year(calc: Calculation) -> Derivation:
    return Derivation(_settled(calc, calc[given.construction_period].value + DAYS_A_YEAR), _SAME)


@deforming.number(
    "u_x", "m", "Greatest outward movement under a toe", "Perpindahan ke luar terbesar di bawah kaki", SOURCE
)
def fe_lateral(calc: Calculation) -> Derivation:
    return Derivation(round(float(calc[_history].lateral.movements.max()), 4), _SAME)


@deforming.number("u_max", "kPa", "Peak excess pore pressure", "Tekanan air pori berlebih puncak", SOURCE)
def fe_pore_pressure(calc: Calculation) -> Derivation:
    return Derivation(round(float(np.max(calc[_history].pressures)), 2), _SAME)


@deforming.number("t_1", "days", "Day from which it is under 1 kPa", "Hari saat tekanan itu di bawah 1 kPa", SOURCE)
def fe_t_1kpa(calc: Calculation) -> Derivation | None:
    """The pressure decays about exponentially, so its logarithm is interpolated. That is 0 at 1 kPa."""
    solution = calc[_history]
    log_pressures = np.log(np.max(solution.pressures, axis=1).clip(1e-6))
    steps_above = np.flatnonzero(log_pressures >= 0)
    if not len(steps_above):
        return Derivation(0.0, _SAME)
    last = int(steps_above[-1])
    if last == len(log_pressures) - 1:
        return None
    day = np.interp(0.0, -log_pressures[last : last + 2], solution.days[last : last + 2])
    return Derivation(round(float(day), 1), _SAME)


@deforming.number("N_max", "kN", "Greatest axial force in one column", "Gaya aksial terbesar pada satu kolom", SOURCE)
def fe_column_force(calc: Calculation) -> Derivation | None:
    force = calc[_history].force
    if force is None:
        return None
    return Derivation(round(force, 1), _SAME)


def _creep(calc: Calculation, after_opening: float) -> Derivation | None:
    if not calc[has_fill]:
        return None
    day = calc[given.construction_period].value + after_opening
    return Derivation(
        round(
            min(float(np.interp(day, calc[history].days, calc[history].creep)), calc.peek(settlement_creep).value), 5
        ),
        _AS_ON_THE_VERTICAL,
    )


@deforming.number("S_α,c", "m", "Creep by opening day", "Rangkak sampai jalan dibuka", RULING)
def fe_creep_at_opening(calc: Calculation) -> Derivation | None:
    return _creep(calc, 0.0)


@deforming.number("S_α,c+1", "m", "Creep a year later", "Rangkak setahun kemudian", RULING)
def fe_creep_after_year(calc: Calculation) -> Derivation | None:
    return _creep(calc, DAYS_A_YEAR)


@deforming.number(
    "S_FE,tot", "m", "Total settlement by finite elements", "Penurunan total menurut elemen hingga", RULING
)
def fe_total(calc: Calculation) -> Expr:
    return calc[fe_settlement] + calc[settlement_creep]


@deforming.number("S_FE,r", "m", "Of that, after opening", "Bagiannya setelah jalan dibuka", RULING)
def fe_residual(calc: Calculation) -> Expr:
    """Heave after a surcharge earns no credit."""
    primary = largest(calc[fe_settlement] - calc[fe_settlement_at_opening], 0)
    return primary + calc[settlement_creep] - calc[fe_creep_at_opening]


@deforming.number("(s/s_tot)", "", "Share settled by finite elements", "Bagian penurunan menurut elemen hingga", RULING)
def fe_share(calc: Calculation) -> Expr:
    return 1 - calc[fe_residual] / largest(calc[fe_total], _LEAST_SETTLEMENT)


@deforming.number(
    "v_FE", "mm/year", "First year's settlement by finite elements", "Kecepatan penurunan menurut elemen hingga", RULING
)
def fe_rate(calc: Calculation) -> Expr:
    primary = largest(calc[fe_settlement_after_year] - calc[fe_settlement_at_opening], 0)
    return 1000 * (primary + calc[fe_creep_after_year] - calc[fe_creep_at_opening])


@ValueGroup("lateral").number("u_x", "m", "Lateral movement", "Perpindahan lateral", SOURCE)
def lateral_movement(calc: Calculation) -> Expr:
    if not calc[given.has_finite_elements]:
        raise MissingError(Missing((f"{design(calc).path}.finite_elements",)))
    return calc[fe_lateral]


@intermediate()
def deformation_pictures(calc: Calculation) -> dict[str, Any]:
    """These are the drawing's fields for the deformed mesh and the excess pressure."""
    from kokoh.calc.fem.pictures import deformation

    return deformation(calc[_history])


@intermediate()
def deformation_curves(calc: Calculation) -> dict[str, Line]:
    """These are the curves of settlement against time, and of the lateral movement against level."""
    solution = calc[_history]
    return {
        "fe_settlement": _curve(np.array(solution.days), np.max(solution.settlements, axis=1)),
        "fe_lateral": _curve(solution.lateral.movements, solution.lateral.levels),
    }


def _curve(xs: Array, ys: Array) -> Line:
    # Adding 0 turns −0 into 0.
    return tuple(zip((xs.round(4) + 0.0).tolist(), (ys.round(4) + 0.0).tolist(), strict=True))
