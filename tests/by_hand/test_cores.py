"""Cores of columns that are 8 m deep and were designed for 950 kPa (4.8.7)."""

from math import log
from statistics import mean, stdev

import designs
import pytest
from pytest import approx  # noqa: PT013
from sites import entry, value

from kokoh.calc.measured.outlook import measured_plots

BASE = designs.clay_on_columns()


def calc(*tests):
    """Each is a strength, and then perhaps a depth, a column and an age."""
    (section,) = BASE["sections"]
    rows = [dict(zip(("strength", "depth", "id", "age"), core, strict=False)) for core in tests]
    return designs.calculation_of(BASE | {"sections": [section | {"columns": section["columns"] | {"tests": rows}}]})


def test_an_old_core_is_brought_back_to_28_days_and_a_young_one_gains_nothing():
    calculation = calc((1100, 2.5, "A", 90), (900, 4, "A", 7), (950,), (1400, 6, "B", 28), (1210, 7, "B", 28))
    strengths = [1100 * (0.187 * log(28) + 0.375) / (0.187 * log(90) + 0.375), 900, 950, 1400, 1210]
    figures = [value(calculation, f"core_{name}") for name in ("count", "share", "mean", "cov")]
    assert figures == approx([5, 3 / 5, mean(strengths), stdev(strengths) / mean(strengths)])
    assert measured_plots(calculation)["cores"][1:3] == ((900, 4), (950, 0))
    assert any("no age" in getattr(note, "en", "") for note in calculation.ledger.notes)


def test_a_variation_needs_two_cores():
    assert "Test more" in entry(calc((900,)), "core_cov").outcome.reason.en
    assert value(calc((900,), (0,)), "core_deviation") == approx(900 / 2**0.5)


@pytest.mark.parametrize(
    ("tests", "run", "level", "gap"),
    [
        ([(900, 1, "A"), (900, 7, "A"), (990, 3, "A"), (900, 7.4, "B"), (900, 5, "A"), (900, 7.7, "C")], 2, 3, 2 / 8),
        ([(900, 3), (900, 4), (900, 4.6), (900, 3.2), (990, 3.4)], 3, 1, 3.4 / 8),
        ([(990, 3.7), (990, 8.4)], 0, 0, 4.7 / 8),
        ([(900, 2), (900, 8.6)], 2, 1, 6 / 8),
        ([(900, 1, "A"), (990, 7.8, "A"), (900, 2, "A"), (990, 3.3, "A")], 2, 1, 4.5 / 8),
        ([(990, 4.7)], 0, 0, 4.7 / 8),
        ([(900,), (900,)], 1, 0, 0),
    ],
)
def test_weak_cores_down_a_column_and_at_one_depth_and_the_depth_with_none(tests, run, level, gap):
    calculation = calc(*tests)
    assert [value(calculation, f"core_{name}") for name in ("weak_run", "weak_level", "gap")] == approx(
        [run, level, gap]
    )
    assert any("no depth" in getattr(note, "en", "") for note in calculation.ledger.notes) == (not gap)


def test_cores_from_below_the_tips_buy_nothing():
    calculation = calc((900, 2), (990, 8.5), (990, 8.6), (990, 25))
    assert [
        value(calculation, "core_count"),
        value(calculation, "core_share"),
        len(measured_plots(calculation)["cores"]),
    ] == [2, 0.5, 2]
    assert any("left out: 2" in getattr(note, "en", "") for note in calculation.ledger.notes)
    assert "Check their depths" in entry(calc((990, 25)), "core_share").outcome.reason.en


def test_a_weak_core_is_not_hidden_by_a_depth_below_the_tips():
    """1000 kPa at 90 days is 1000 × 0.998/1.216 = 820 kPa at 28."""
    assert value(calc((990, 2), (990, 6), (900, 25), (1000, 9, "A", 90)), "core_share") == 0.5
