"""Finds the strength that was built, from cores of the columns (02/P/BM/2024, 4.8.7)."""

from math import inf
from typing import Annotated, NamedTuple

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note, parameter
from kokoh.calc.sources import RULING, clause
from kokoh.calc.tracing.calculation import Calculation, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.material import curing_factor
from kokoh.schemas.measurements import CoreTest
from kokoh.schemas.rows import column
from kokoh.schemas.text import Text

SOURCE = clause("4.8.7")
_STANDARD_AGE = 28.0
"""The specified strength q_dm is that at this many days."""
_TESTS = Text(
    "q_28 = q_u·f_c(28)/f_c(t) by Eq. 2, for a core older than 28 days",
    "q_28 = q_u·f_c(28)/f_c(t) menurut Pers. 2, untuk contoh yang berumur lebih dari 28 hari",
)
_NO_DEPTH = Text(
    "The cores give no depth, and are taken to stand for the whole column.",
    "Contoh inti tidak menyebut kedalaman, dan dianggap mewakili seluruh panjang kolom.",
)
_BELOW = Text(
    "Strong cores from below the columns' tips are left out: {n}.",
    "Contoh inti yang kuat dari bawah ujung kolom tidak diperhitungkan: {n} buah.",
)
_ALL_BELOW = Text(
    "Every core is from below the columns' tips. Check their depths and their unit.",
    "Semua contoh inti berasal dari bawah ujung kolom. Periksa kedalaman dan satuannya.",
)
_OF_THEM = Text("From those tests", "Dari hasil uji tersebut")
_NO_AGE = Text(
    "Cores with no age are taken as tested at 28 days.", "Contoh inti tanpa umur dianggap diuji pada umur 28 hari."
)
_SINGLE_CORE = Text(
    "One core shows no variation. Test more.", "Satu contoh inti belum menunjukkan variasi. Tambahlah pengujian."
)


class CoreRow(NamedTuple):
    """One core, with its strength as tested and as it was at 28 days."""

    column_id: Annotated[str | None, column(Text("Column", "Kolom"))]
    depth: Annotated[float | None, column("z", "m")]
    age: Annotated[float | None, column("t", "days")]
    tested_strength: Annotated[float | None, column("q_u", "kPa")]
    strength: Annotated[float, column("q_28", "kPa")]


@given.features.flag("Cores are tested", "Ada uji contoh inti")
def has_cores(calc: Calculation) -> bool:
    return bool(design(calc).setting.measured.cores)


cores = ValueGroup("cores", has_cores)


def _row_of(test: CoreTest) -> CoreRow:
    """An older core is reduced to its strength at 28 days, and a younger one earns no gain."""
    age = max(test.age or _STANDARD_AGE, _STANDARD_AGE)
    ratio = curing_factor(Expr(_STANDARD_AGE)) / curing_factor(Expr(age))
    return CoreRow(test.id, test.depth, test.age, test.strength, strength=(test.strength or 0.0) * ratio.value)


def _is_weak(calc: Calculation, core: CoreRow) -> bool:
    return core.strength < calc[given.q_dm].value


def _deepest_in_column(calc: Calculation) -> float:
    """Return the greatest depth at which a core still counts as taken from the column."""
    slack: float = parameter(calc, "core_level")
    return calc[given.column_depth].value + slack


@intermediate()
def counted_cores(calc: Calculation) -> list[CoreRow]:
    """Return the cores that count.

    A strong one from below the tips earns nothing. A weak one counts, so that a wrong depth cannot hide it.
    """
    tested = [_row_of(test) for test in design(calc).setting.measured.cores]
    deepest = _deepest_in_column(calc)
    counted = [core for core in tested if (core.depth or 0.0) <= deepest or _is_weak(calc, core)]
    if len(counted) < len(tested):
        if not counted:
            raise MissingError(Missing(reason=_ALL_BELOW))
        calc.note(_BELOW.format(n=len(tested) - len(counted)))
    note(calc, "cores")
    if any(core.age is None for core in counted):
        calc.note(_NO_AGE)
    return counted


def _strengths(calc: Calculation) -> list[float]:
    return [core.strength for core in calc[counted_cores]]


@cores.number("n", "", "Number of cores", "Jumlah contoh inti", SOURCE)
def core_count(calc: Calculation) -> Derivation:
    rows = calc[counted_cores]
    return Derivation(len(rows), _TESTS, Rows.of(CoreRow, rows))


@cores.number("n_+", "", "Of them, at or above q_dm", "Yang mencapai q_dm", SOURCE)
def core_count_strong(calc: Calculation) -> Derivation:
    return Derivation(sum(not _is_weak(calc, core) for core in calc[counted_cores]), _OF_THEM)


@cores.number("p", "", "Share of cores that reach q_dm", "Bagian contoh inti yang mencapai q_dm", SOURCE)
def core_share(calc: Calculation) -> Expr:
    return calc[core_count_strong] / calc[core_count]


@cores.number("q_m", "kPa", "Their mean strength", "Kuat tekan rata-ratanya", SOURCE)
def core_mean(calc: Calculation) -> Derivation:
    rests_on(calc, core_count)
    return Derivation(float(np.mean(_strengths(calc))), _OF_THEM)


@cores.number("σ", "kPa", "Their standard deviation, as a sample", "Simpangan baku sampelnya", SOURCE)
def core_deviation(calc: Calculation) -> Derivation:
    if calc[core_count].value < 2:
        raise MissingError(Missing(reason=_SINGLE_CORE))
    return Derivation(float(np.std(_strengths(calc), ddof=1)), _OF_THEM)


@cores.number("V", "", "Their coefficient of variation", "Koefisien variasinya", SOURCE)
def core_cov(calc: Calculation) -> Expr:
    return calc[core_deviation] / calc[core_mean]


def _by_column(tested: list[CoreRow]) -> list[list[CoreRow]]:
    """Return each column's cores from the top down. Cores with no id are of one column while they go deeper."""
    columns: dict[str | int, list[CoreRow]] = {}
    descent = 0
    previous_depth = inf
    for core in tested:
        if core.depth is None or core.depth <= previous_depth:
            descent += 1
        previous_depth = inf if core.depth is None else core.depth
        columns.setdefault(core.column_id or descent, []).append(core)
    return [sorted(of_column, key=lambda core: core.depth or 0.0) for of_column in columns.values()]


@cores.number(
    "n_−", "", "Most weak cores in a row down one column", "Contoh lemah berurutan terbanyak pada satu kolom", RULING
)
def core_weak_run(calc: Calculation) -> Derivation:
    longest = 0
    for of_column in _by_column(calc[counted_cores]):
        run = 0
        for core in of_column:
            if _is_weak(calc, core):
                run += 1
                longest = max(longest, run)
            else:
                run = 0
    return Derivation(longest, _OF_THEM)


def _depths(calc: Calculation) -> list[float]:
    return sorted(core.depth for core in calc[counted_cores] if core.depth is not None)


@cores.number(
    "n_z", "", "Most cores at one depth, all weak", "Contoh terbanyak pada satu kedalaman yang semuanya lemah", RULING
)
def core_weak_level(calc: Calculation) -> Derivation:
    slack = parameter(calc, "core_level")
    most = 0
    for depth in _depths(calc):
        at_level = [core for core in calc[counted_cores] if core.depth is not None and abs(core.depth - depth) <= slack]
        if all(_is_weak(calc, core) for core in at_level):
            most = max(most, len(at_level))
    return Derivation(most, _OF_THEM)


@cores.number(
    "(L_0/D)", "", "Longest share of the depth with no core", "Bagian kedalaman terpanjang tanpa contoh inti", RULING
)
def core_gap(calc: Calculation) -> Derivation:
    """It is 0 where no core gives its depth, and the report then states that as a condition."""
    length = calc[given.column_depth].value
    depths = _depths(calc)
    if not depths:
        calc.note(_NO_DEPTH)
        return Derivation(0.0, _OF_THEM)
    in_column = [depth for depth in depths if depth <= _deepest_in_column(calc)]
    longest = float(np.diff([0.0, *in_column, length]).max())
    return Derivation(round(longest / length, 6), _OF_THEM)
