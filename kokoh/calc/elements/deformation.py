"""Movement and excess pressure in time, by finite elements. The solver loads when it is asked."""

from typing import TYPE_CHECKING, Any

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note
from kokoh.calc.section.model import has_fill
from kokoh.calc.settlement.history import creep_per_cycle
from kokoh.calc.settlement.opening import history, settlement_creep
from kokoh.calc.sources import RULING
from kokoh.calc.tracing.expression import Expr, Gap, GapError, largest
from kokoh.calc.tracing.sheet import Rows, Sheet, Worked, step
from kokoh.calc.tracing.values import ABSENT, Chapter
from kokoh.schemas.result import Line
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

if TYPE_CHECKING:
    from kokoh.calc.elements.filling import History

SOURCE = "Biot"
_COUPLED = Text(
    "The largest of the original ground under the fill alone, by coupled consolidation on {n} triangles",
    "Yang terbesar pada muka tanah asli akibat timbunan saja, dengan konsolidasi terkopel pada {n} segitiga",
)
_SAME = Text("From the same analysis", "Dari analisis yang sama")
_AS_BY_HAND = Text("As by hand", "Seperti pada hitungan tangan")

deforming = Chapter("deformation", given.has_finite_elements, shown_for=("settlement", "columns"))


@step()
def _history(sheet: Sheet) -> "History":
    from kokoh.calc.elements.filling import history_of

    if not sheet[has_fill]:
        raise GapError(ABSENT)
    note(sheet, "deformation")
    # The audit of a claim judges the same section again.
    memory, key = design(sheet).searches.others, design(sheet).sections[0].model_dump_json()
    found: History = memory[key] if key in memory else memory.setdefault(key, history_of(sheet))
    return found


def _settled(sheet: Sheet, day: float) -> float:
    return round(float(sheet[_history].on(day).max()), 4)


@deforming.number("S_FE", "m", "Final settlement by finite elements", "Penurunan akhir menurut elemen hingga", SOURCE)
def fe_settlement(sheet: Sheet) -> Worked:
    past = sheet[_history]
    rows = [
        (day, own.max(), np.abs(u).max())
        for day, own, u in zip(past.days, past.settlements, past.pressures, strict=True)
    ]
    table = Rows([("t", "days"), ("S", "m"), ("|u|", "kPa")], np.round(rows[:: len(rows) // 12 + 1], 3).tolist())
    return Worked(_settled(sheet, np.inf), _COUPLED.format(n=len(past.body.mesh.triangles)), table)


@deforming.number("S_FE,c", "m", "That on opening day", "Penurunan itu saat jalan dibuka", SOURCE)
def fe_settlement_at_opening(sheet: Sheet) -> Worked:
    return Worked(_settled(sheet, sheet[given.construction_period].value), _SAME)


@deforming.number("S_FE,c+1", "m", "That a year after opening", "Penurunan itu setahun setelah jalan dibuka", SOURCE)
def fe_settlement_after_year(sheet: Sheet) -> Worked:
    return Worked(_settled(sheet, sheet[given.construction_period].value + DAYS_A_YEAR), _SAME)


@deforming.number(
    "u_x", "m", "Greatest outward movement under a toe", "Perpindahan ke luar terbesar di bawah kaki", SOURCE
)
def fe_lateral(sheet: Sheet) -> Worked:
    return Worked(round(float(sheet[_history].lateral[0].max()), 4), _SAME)


@deforming.number("u_max", "kPa", "Peak excess pore pressure", "Tekanan air pori berlebih puncak", SOURCE)
def fe_pore_pressure(sheet: Sheet) -> Worked:
    return Worked(round(float(np.max(sheet[_history].pressures)), 2), _SAME)


@deforming.number("t_1", "days", "Day from which it is under 1 kPa", "Hari saat tekanan itu di bawah 1 kPa", SOURCE)
def fe_t_1kpa(sheet: Sheet) -> Worked | None:
    past = sheet[_history]
    highest = np.log(np.max(past.pressures, axis=1).clip(1e-6))
    last = int(np.flatnonzero(highest >= 0).max(initial=-1))
    if last == len(highest) - 1:
        return None
    day = np.interp(0.0, -highest[last : last + 2], past.days[last : last + 2]) if last >= 0 else 0.0
    return Worked(round(float(day), 1), _SAME)


@deforming.number("N_max", "kN", "Greatest axial force in one column", "Gaya aksial terbesar pada satu kolom", SOURCE)
def fe_column_force(sheet: Sheet) -> Worked | None:
    force = sheet[_history].force
    return None if force is None else Worked(round(force, 1), _SAME)


def _creep(sheet: Sheet, after_opening: float) -> Worked:
    day = sheet[given.construction_period].value + after_opening
    return Worked(round(float(sheet[history].creep(sheet[creep_per_cycle], day).sum()), 5), _AS_BY_HAND)


@deforming.number("S_α,c", "m", "Creep by opening day", "Rangkak sampai jalan dibuka", RULING)
def fe_creep_at_opening(sheet: Sheet) -> Worked:
    return _creep(sheet, 0.0)


@deforming.number("S_α,c+1", "m", "Creep a year later", "Rangkak setahun kemudian", RULING)
def fe_creep_after_year(sheet: Sheet) -> Worked:
    return _creep(sheet, DAYS_A_YEAR)


@deforming.number(
    "S_FE,tot", "m", "Total settlement by finite elements", "Penurunan total menurut elemen hingga", RULING
)
def fe_total(sheet: Sheet) -> Expr:
    return sheet[fe_settlement] + sheet[settlement_creep]


@deforming.number("S_FE,r", "m", "Of that, after opening", "Bagiannya setelah jalan dibuka", RULING)
def fe_residual(sheet: Sheet) -> Expr:
    """Heave after a surcharge earns no credit."""
    primary = largest(sheet[fe_settlement] - sheet[fe_settlement_at_opening], 0)
    return primary + sheet[settlement_creep] - sheet[fe_creep_at_opening]


@deforming.number("(s/s_tot)", "", "Share settled by finite elements", "Bagian penurunan menurut elemen hingga", RULING)
def fe_share(sheet: Sheet) -> Expr:
    return 1 - sheet[fe_residual] / largest(sheet[fe_total], 0.0001)


@deforming.number(
    "v_FE", "mm/year", "First year's settlement by finite elements", "Kecepatan penurunan menurut elemen hingga", RULING
)
def fe_rate(sheet: Sheet) -> Expr:
    primary = largest(sheet[fe_settlement_after_year] - sheet[fe_settlement_at_opening], 0)
    return 1000 * (primary + sheet[fe_creep_after_year] - sheet[fe_creep_at_opening])


@Chapter("lateral").number("u_x", "m", "Lateral movement", "Perpindahan lateral", SOURCE)
def lateral_movement(sheet: Sheet) -> Expr:
    if not sheet[given.has_finite_elements]:
        raise GapError(Gap((f"{design(sheet).path}.finite_elements",)))
    return sheet[fe_lateral]


@step()
def deformation_pictures(sheet: Sheet) -> dict[str, Any]:
    from kokoh.calc.elements.pictures import deformation

    return deformation(sheet[_history])


@step()
def deformation_curves(sheet: Sheet) -> dict[str, Line]:
    past = sheet[_history]
    lines = {"fe_settlement": np.array([past.days, np.max(past.settlements, axis=1)]), "fe_lateral": past.lateral}
    return {key: tuple(map(tuple, (line.T.round(4) + 0.0).tolist())) for key, line in lines.items()}
