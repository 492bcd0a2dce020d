"""The strength that was built, from cores of the columns (4.8.7)."""

from itertools import groupby

import numpy as np

from kokoh.calc import given
from kokoh.calc.design import design, note
from kokoh.calc.sources import RULING, clause
from kokoh.calc.tracing.calculation import Calculation, Cell, Derivation, Rows, intermediate, rests_on
from kokoh.calc.tracing.expression import Expr, Missing, MissingError
from kokoh.calc.tracing.values import ValueGroup
from kokoh.calc.treatments.columns.material import curing_factor
from kokoh.schemas.measurements import CoreTest
from kokoh.schemas.text import Text

SOURCE, _AGE = clause("4.8.7"), 28.0
_TESTS = Text(
    "q_28 = q_u·f_c(28)/f_c(t) by Eq. 2, for a core older than 28 days",
    "q_28 = q_u·f_c(28)/f_c(t) menurut Pers. 2, untuk contoh yang berumur lebih dari 28 hari",
)
_LEVEL = 0.5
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
_ONE = Text(
    "One core shows no variation. Test more.", "Satu contoh inti belum menunjukkan variasi. Tambahlah pengujian."
)


@given.features.flag("Cores are tested", "Ada uji contoh inti")
def has_cores(calc: Calculation) -> bool:
    return bool(design(calc).setting.measured.cores)


cores = ValueGroup("cores", has_cores)


def _at_28_days(test: CoreTest) -> float:
    """A younger core earns no gain."""
    ratio = curing_factor(Expr(_AGE)) / curing_factor(Expr(max(test.age or _AGE, _AGE)))
    return (test.strength or 0.0) * ratio.value


@intermediate()
def counted(calc: Calculation) -> list[CoreTest]:
    """A strong one from below the tips earns nothing. A weak one counts, so that a wrong depth cannot hide it."""
    every, length = design(calc).setting.measured.cores, calc[given.column_depth].value
    kept = [one for one in every if (one.depth or 0.0) <= length + _LEVEL or _at_28_days(one) < calc[given.q_dm].value]
    if below := len(every) - len(kept):
        if not kept:
            raise MissingError(Missing(reason=_ALL_BELOW))
        calc.note(_BELOW.format(n=below))
    return kept


@intermediate()
def strengths(calc: Calculation) -> list[float]:
    """At 28 days."""
    tests = calc[counted]
    note(calc, "cores")
    calc.note(*[_NO_AGE] * any(one.age is None for one in tests))
    return list(map(_at_28_days, tests))


@cores.number("n", "", "Number of cores", "Jumlah contoh inti", SOURCE)
def core_count(calc: Calculation) -> Derivation:
    tests = zip(calc[counted], calc[strengths], strict=True)
    rows: list[list[Cell]] = [[one.id, one.depth, one.age, one.strength, strength] for one, strength in tests]
    columns = [("z", "m"), ("t", "days"), ("q_u", "kPa"), ("q_28", "kPa")]
    return Derivation(len(rows), _TESTS, Rows([(Text("Column", "Kolom"), ""), *columns], rows))


@cores.number("n_+", "", "Of them, at or above q_dm", "Yang mencapai q_dm", SOURCE)
def core_count_strong(calc: Calculation) -> Derivation:
    return Derivation(sum(one >= calc[given.q_dm].value for one in calc[strengths]), _OF_THEM)


@cores.number("p", "", "Share of cores that reach q_dm", "Bagian contoh inti yang mencapai q_dm", SOURCE)
def core_share(calc: Calculation) -> Expr:
    return calc[core_count_strong] / calc[core_count]


@cores.number("q_m", "kPa", "Their mean strength", "Kuat tekan rata-ratanya", SOURCE)
def core_mean(calc: Calculation) -> Derivation:
    rests_on(calc, core_count)
    return Derivation(float(np.mean(calc[strengths])), _OF_THEM)


@cores.number("σ", "kPa", "Their standard deviation, as a sample", "Simpangan baku sampelnya", SOURCE)
def core_deviation(calc: Calculation) -> Derivation:
    if calc[core_count].value < 2:
        raise MissingError(Missing(reason=_ONE))
    return Derivation(float(np.std(calc[strengths], ddof=1)), _OF_THEM)


@cores.number("V", "", "Their coefficient of variation", "Koefisien variasinya", SOURCE)
def core_cov(calc: Calculation) -> Expr:
    return calc[core_deviation] / calc[core_mean]


@cores.number(
    "n_−", "", "Most weak cores in a row down one column", "Contoh lemah berurutan terbanyak pada satu kolom", RULING
)
def core_weak_run(calc: Calculation) -> Derivation:
    """Cores with no id are of one column for as long as they go deeper."""
    columns: dict[object, list[tuple[float, bool]]] = {}
    unnamed, above = 0, np.inf
    for one, strength in zip(calc[counted], calc[strengths], strict=True):
        unnamed += one.depth is None or one.depth <= above
        above = np.inf if one.depth is None else one.depth
        columns.setdefault(one.id or unnamed, []).append((one.depth or 0.0, strength < calc[given.q_dm].value))
    downwards = ([is_weak for _, is_weak in sorted(own, key=lambda test: test[0])] for own in columns.values())
    return Derivation(max(sum(run) for own in downwards for _, run in groupby(own)), _OF_THEM)


@intermediate()
def _by_depth(calc: Calculation) -> list[tuple[float, float]]:
    tests = zip(calc[counted], calc[strengths], strict=True)
    return sorted((one.depth, strength) for one, strength in tests if one.depth is not None)


@cores.number(
    "n_z", "", "Most cores at one depth, all weak", "Contoh terbanyak pada satu kedalaman yang semuanya lemah", RULING
)
def core_weak_level(calc: Calculation) -> Derivation:
    levels = ([one for z, one in calc[_by_depth] if abs(z - depth) <= _LEVEL] for depth, _ in calc[_by_depth])
    return Derivation(max((len(own) for own in levels if max(own) < calc[given.q_dm].value), default=0), _OF_THEM)


@cores.number(
    "(L_0/D)", "", "Longest share of the depth with no core", "Bagian kedalaman terpanjang tanpa contoh inti", RULING
)
def core_gap(calc: Calculation) -> Derivation:
    """0 where no core gives its depth, which is then a condition."""
    length, depths = calc[given.column_depth].value, [depth for depth, _ in calc[_by_depth]]
    calc.note(*[_NO_DEPTH] * (not depths))
    within = [0.0, *(depth for depth in depths if depth <= length + _LEVEL), length]
    return Derivation(round(float(np.diff(within).max()) / length, 6) if depths else 0.0, _OF_THEM)
