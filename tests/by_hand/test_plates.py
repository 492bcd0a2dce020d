"""Plates on an exact exponential, under a fill so wide that the design's settlement is γ·H·h/M."""

from copy import deepcopy
from functools import partial
from math import exp, log, log10, pi

import designs
import numpy as np
import pytest
from sites import entry, value

from kokoh.calc.measured.fits import asaoka, worst_plausible
from kokoh.calc.measured.outlook import day_of, measured_plots
from kokoh.calc.measured.steady import steady

approx = partial(pytest.approx, rel=1e-4)  # Readings are rounded as they are read.
BASE = designs.wide_fill("project.scope = [construction]; layer 1.constrained_modulus = 700; layer 1.sublayers = 2")
DAYS, DESIGNED = np.linspace(30, 350, 9), 18 * 2 * 10 / 700
CLAY = BASE["sections"][0]["ground"]["layers"][0]
CREEP = "layer 1.void_ratio = 1.5; layer 1.secondary_compression_index = 0.02"
WITH_THE_LAW = 1.005
"""Each day takes the greater of the hand figure's creep and the law's, so their sum may be a little above the first."""
STAGES = "embankment.stages = [{start: 0, end: 8, height: 1.2}, {start: 20, end: 60, height: 3}, "
STAGES += "{start: 400, end: 410, height: 2}]"


def curve(days, scale=170):
    return 0.62 - 0.5 * np.exp(-(days - 30) / scale)


def plate(settlements=None, days=DAYS, heights=2.0, **more):
    columns = np.broadcast_arrays(days, curve(days) if settlements is None else settlements, heights)
    rows = zip(*(heading.tolist() for heading in columns), strict=True)
    return {"id": "A", "readings": [{"day": t, "settlement": s, "fill_height": h} for t, s, h in rows]} | more


def calc(*plates, changes=""):
    design = designs.edited(deepcopy(BASE), changes)
    design["sections"][0]["monitoring"] = {"plates": list(plates)}
    return designs.calculation_of(design)


def test_the_figures_of_one_plate():
    calculation, last, decay = calc(plate()), curve(350), 365.25 / 170
    expected = {"last": last, "final": 0.62, "decay": decay, "designed": DESIGNED, "over_design": 0.62 / DESIGNED}
    expected |= {"share": last / 0.62, "rate": 1000 * (curve(715.25) - last), "coverage": 1 - exp(-320 / 170)}
    # Barron: λ = 8·c_h/(D²·F), with D = 1.128·s and F = ln(D/d) − 0.75.
    expected |= {"ch": decay * 2.257**2 * (log(2.257 / 0.05) - 0.75) / 8, "creep": 0}
    assert value(calculation, "plate_scale", 1) is value(calculation, "plate_cv", 1) is None
    assert {name: value(calculation, f"plate_{name}", 1) for name in expected} == approx(expected, rel=0.003)
    assert entry(calculation, "plate_last", 1).derivation.table.rows == approx(np.c_[DAYS, curve(DAYS)])


def test_the_cautious_figures_are_no_better_than_the_fitted_ones():
    calculation, last = calc(plate()), curve(350)
    final, stepped, year = (
        value(calculation, f"plate_{suffix}", 1) for suffix in ("final_cautious", "final_stepped", "year_cautious")
    )
    assert (stepped, final, year) == approx(
        (max(asaoka(DAYS, curve(DAYS), 5).final, 0.62), *worst_plausible(DAYS, curve(DAYS), False))
    )
    figures = [value(calculation, f"plate_{name}") for name in ("share_cautious", "share_stepped", "rate_cautious")]
    assert figures == approx([last / final, last / stepped, 1000 * year])


def test_the_hyperbola_gives_its_own_end():
    calculation = calc(plate(0.12 + (DAYS - 30) / (200 + 1.6 * (DAYS - 30))))
    assert value(calculation, "plate_final_hyperbolic", 1) == approx(0.12 + 1 / 1.6)
    assert "= 200 + 1.6·t" in entry(calculation, "plate_final_hyperbolic", 1).derivation.method.en


@pytest.mark.parametrize(("base", "path"), [("undrained", 10), ("drained", 5)])
def test_without_drains_the_decay_gives_terzaghis_c_v(base, path):
    crust, sand = CLAY | {"thickness": 1.5, "cv": 7}, {"soil": "sand", "thickness": 3, "unit_weight": 19}
    layers = [crust, sand, CLAY | {"thickness": 8, "cv": 3, "sublayers": 1}, crust | {"thickness": 2, "sublayers": 1}]
    calculation = calc(plate(), changes=f"no drains; ground.base = {base}; ground.layers = {layers}")
    assert value(calculation, "plate_cv", 1) == approx(4 * path**2 * 365.25 / 170 / pi**2), "of the thickest clay"
    assert entry(calculation, "plate_cv", 1).derivation.method.en == "The design takes 3 m²/year"


def test_creep_starts_when_the_plate_reaches_95_per_cent():
    calculation = calc(plate(), changes=f"no drains; layer 1.cv = 3; project.design_life = 36000; {CREEP}")
    cycle = 0.02 / 2.5 * 10
    start, creep = 30 + 170 * log(0.5 / (0.05 * 0.62)), value(calculation, "plate_creep", 1)

    def settled(day):
        return curve(day) + cycle * log10(max(day / start, 1))

    assert 1 <= value(calculation, "plate_rate") / (1000 * (settled(715.25) - settled(350))) < WITH_THE_LAW
    year = value(calculation, "plate_year_cautious", 1) + cycle * log10(715.25 / start)
    assert 1 <= value(calculation, "plate_rate_cautious") / (1000 * year) < WITH_THE_LAW
    assert (0.02 < creep < 0.08, value(calculation, "plate_share")) == (True, approx(curve(350) / (0.62 + creep)))
    reached_on = next(t for t in range(350, 3000) if settled(t) > 0.93 * (0.62 + creep))
    assert day_of(calculation, share=0.93) == approx(reached_on, abs=1)
    assert day_of(calculation, rate=20) == next(t for t in range(350, 3000) if settled(t + 365.25) - settled(t) < 0.02)


def test_creep_that_began_before_the_last_reading_is_not_counted_twice():
    calculation, cycle = calc(plate(curve(DAYS, 60)), changes=CREEP), 0.02 / 2.5 * 10
    assert 1 <= value(calculation, "plate_creep_next", 1) / (cycle * log10(715.25 / 350)) < WITH_THE_LAW
    wanted = 0.92 * (0.62 + value(calculation, "plate_creep", 1))
    reached_on = next(t for t in range(350, 4000) if curve(t, 60) + cycle * log10(t / 350) > wanted)
    assert day_of(calculation, 0.92) == approx(reached_on, rel=0.01)
    assert (day_of(calculation, 0.5), entry(calculation, "plate_share").derivation.where) == (350, None)


def test_the_worst_plate_decides_and_one_that_cannot_be_judged_stops_all():
    plates = plate(curve(DAYS, 60), x=2), plate(id="B", x=149)
    calculation = calc(*plates)
    assert (value(calculation, "plate_share"), value(calculation, "plate_under_road")) == (
        approx(curve(350) / 0.62),
        True,
    )
    assert entry(calculation, "plate_share").derivation.where.en == "The worst plate is B."
    assert (day_of(calculation, share=0.9), day_of(calculation, share=1.1)) == (
        np.ceil(30 + 170 * log(0.5 / 0.062)),
        None,
    )
    assert day_of(calc(plates[0], plate(curve(DAYS, 2500), id="B")), share=0.9) is None
    assert value(calc(plates[1], plate(days=DAYS[:5])), "plate_share") is None
    assert [value(calc(plate(x=x)), "plate_under_road") for x in (3, 5, 305)] == [False, True, False]


@pytest.mark.parametrize(
    ("heights", "changes", "since", "scale"),
    [
        ([1.5, 1.9, 1.97, *[2] * 6], "", 110, None),
        ([2.6, *(2.3 - curve(DAYS[1:]) + curve(350))], "", 30, None),
        ([2.9, *[2.3] * 8], "", 70, None),
        ([*[2.57] * 8, 2.6], STAGES, 30, 2 / 2.6),
        ([1.93, *[1.96] * 7, 2], "", 70, None),
        ([2.09 + curve(350) - curve(30), *[2.05] * 7, 2.01], "", 70, None),
        (4.91, "embankment.height = 5; no embankment.stages", 30, None),
        (3.4, STAGES, 30, 2 / 3),
        (2.04, STAGES, 30, None),
        (None, STAGES, 70, 2 / 3),
        (2.0, "vacuum = {pressure: 54, start: 100, end: 380}", 110, 36 / (36 + 54)),
        (2.0, "vacuum = {pressure: 54, start: 10, end: 100}", 110, None),
    ],
)
def test_only_readings_under_the_last_load_count_and_a_temporary_one_is_scaled(heights, changes, since, scale):
    calculation = calc(plate(heights=heights), changes=changes)
    assert (calculation[steady, 1].days[0], value(calculation, "plate_scale", 1) or 0) == approx(
        (since, scale or 0), rel=0.003
    )
    assert value(calculation, "plate_share") == approx(min(curve(350) / (0.62 * (scale or 1)), 1), rel=0.003)


@pytest.mark.parametrize(
    ("read", "changes", "words"),
    [
        (plate(heights=[*[1.96] * 8, 1.94]), "", "stands 1.94 m high, short of its finished 2 m"),
        (plate(heights=4.89), "embankment.height = 5; no embankment.stages", "short of its finished 5 m"),
        (plate(heights=None, days=DAYS / 20), STAGES, "stands 1.2 m high"),
        (plate(heights=None), "no embankment.stages", "monitoring.plates[0].readings[0].fill_height"),
        (plate(curve(DAYS), DAYS - 350, None), STAGES, "stands 1.2 m high"),
        (plate(heights=None, days=DAYS + 55), STAGES, "has 0 readings since"),
        (plate(), "vacuum = {pressure: 54, start: 340, end: 380}", "has 1 readings since"),
        (plate(0.3), "", "reads the same 9 times"),
        (plate([0.1, *[0.3] * 8], DAYS / 40, [1, *[2] * 8]), "", "reads the same 8 times"),
    ],
)
def test_a_plate_that_cannot_be_judged_says_why(read, changes, words):
    gap = entry(calc(read, changes=changes), "plate_rate").outcome
    assert words in (gap.reason.en if gap.reason else gap.paths[0])


@pytest.mark.parametrize(("days", "last"), [(DAYS, 0.3), (DAYS / 40, 0.301)])
def test_a_plate_at_rest_has_no_more_to_come(days, last):
    calculation = calc(plate([0.1, *[0.3, last] * 2, last, 0.3, 0.3, last], days, [1, *[2] * 8]))
    assert [value(calculation, f"plate_{name}") for name in ("share", "rate", "coverage")] == approx(
        [1, 0, 1], abs=1e-6
    )


def test_clay_below_the_drains_is_a_slow_part_and_says_nothing_of_c_h():
    # It gives 70 % of the settlement, and then 3 %.
    for depth in (3, 9.7):
        calculation = calc(plate(), changes=f"drains.depth = {depth}")
        assert value(calculation, "plate_final_cautious", 1) == approx(worst_plausible(DAYS, curve(DAYS), True)[0])
        assert value(calculation, "plate_ch", 1) == approx(value(calc(plate()), "plate_ch", 1))


def test_dated_readings_need_the_day_on_which_the_work_began_if_the_stages_matter():
    readings = [{"date": f"2024-03-{day}", "settlement": day / 100} for day in range(10, 20)]
    gap = entry(calc({"id": "A", "readings": readings}), "plate_share").outcome
    assert (gap.paths, value(calc(plate()), "plate_last", 2)) == (("sections[0].monitoring.start_date",), None)


def test_the_plot_carries_the_fit_on_for_as_long_again():
    _, plot = measured_plots(calc(plate(days=DAYS[:4], id="B"), plate(heights=[None, *[2] * 8])))["plates"]
    days, fitted = np.array(plot.fit).T
    assert (plot.id, plot.fill[0], days[0], days[-1]) == ("A", (70, 2), 70, 350 + 280)
    assert measured_plots(calc(plate(curve(DAYS), DAYS / 10)))["plates"][0].fit[-1][0] == 35 + 60, "or 60 days"
    assert fitted == approx(curve(days), abs=6e-5)


SUNK, SOAKED = curve(350), 9.81 * curve(350)


@pytest.mark.parametrize(
    ("heights", "changes", "acting", "low"),
    [
        (2.0, "", 36 - SOAKED, "0.54"),
        (2.3, "", 18 * 2.3 - SOAKED, "0.24"),
        (2 + SUNK - curve(DAYS), "", 18 * (2 + SUNK) - SOAKED, None),  # These heights are above the original ground.
        ([2.3, *[2.0] * 8], "", 36 - SOAKED, "0.54"),  # One trimming does not make them so.
        (2.6, STAGES, 18 * 2.6 - SOAKED, None),
        (3.4, STAGES, 0.62 * 70, None),
        (2.0, "vacuum = {pressure: 54, start: 0, end: 380}", 0.62 * 70, "0.54"),
        (2.0, "vacuum = {pressure: 5, start: 0, end: 380}", 41 - SOAKED, "0.54"),
        (3.0, "vacuum = {pressure: 54, start: 0, end: 380}", 0.62 * 70, None),
    ],
)
def test_the_road_at_its_level_weighs_as_much_more_as_has_sunk(heights, changes, acting, low):
    """All that has sunk is under the water table. A surcharge or a vacuum acts as far as the plate's 0.62 m shows."""
    calculation, road = calc(plate(heights=heights), changes=changes), 18 * (2 + SUNK) - SOAKED
    final = 0.62 * road / acting
    expected = {
        "topped_up": road / 70,
        "acting": acting / 70,
        "final_level": final,
        "share_level": min(SUNK / final, 1),
    }
    assert {name: value(calculation, f"plate_{name}", 1) for name in expected} == approx(expected, rel=0.004)
    rate = 1000 * max(final - SUNK, 0) * (1 - exp(-365.25 / 170))
    assert value(calculation, "plate_rate_level") == approx(rate, abs=2)
    said = [note.en for note in calculation.ledger.notes if "under the road's level" in getattr(note, "en", "")]
    assert [f"lies {low} m" in sentence for sentence in said] == [True] * bool(low)


def test_extra_fill_is_not_taken_for_softer_soil():
    assert value(calc(plate(heights=2.6)), "plate_over_design") == approx(0.62 * 70 / (18 * 2.6 - SOAKED), rel=0.004)
    assert value(calc(plate(heights=3.0)), "plate_over_design") == approx(1)


def test_a_record_that_hardly_bends_ends_within_what_the_load_can_give():
    scatter = 0.004 * np.array([1, -1, 1, 1, -1, -1, 1, -1, 1])
    calculation = calc(plate(curve(DAYS, 600) + scatter))
    assert worst_plausible(DAYS, curve(DAYS, 600) + scatter, False).final > 2 * 0.62
    bound = max(
        1.25 * max(DESIGNED, value(calculation, "plate_final", 1)), value(calculation, "plate_final_stepped", 1)
    )
    assert value(calculation, "plate_final_cautious", 1) == approx(bound, rel=0.004)


def test_under_fill_by_thickness_only_what_stands_above_the_road_is_a_surcharge():
    """Of 3 m, the last reading has sunk. A pavement of 9 kPa is still to come."""
    lifts = "embankment.stages = [{start: 0, end: 20, thickness: 3}]; embankment.pavement = {pressure: 9, day: 500}"
    scale = (18 * (2 + SUNK) - SOAKED + 9) / (54 - SOAKED)
    assert value(calc(plate(heights=3.0), changes=lifts), "plate_scale", 1) == approx(scale, rel=0.004)


def test_the_plates_stand_for_the_road_as_far_as_they_settle_as_much_and_as_long():
    wedge = "no layer 1.thickness; layer 1.base = [[100, -4], [200, -10]]; no drains"
    assert value(calc(plate(x=50), changes=wedge), "plate_reach") < 0.41
    assert value(calc(plate(x=50), changes=f"{wedge}; no layer 1.cv"), "plate_reach") == approx(0.4, rel=0.005)
    assert value(calc(plate(x=50), plate(x=230, id="B"), changes=wedge), "plate_reach") == approx(1, rel=0.005)
    stuck = plate(curve(DAYS) / 10, x=230, id="B")
    assert value(calc(plate(x=50), stuck, changes=wedge), "plate_reach") < 0.41
    # Barron leaves exp(−8·c_h·t/(D²·F)) over the drains. The top drains 2·√(c_v·t/π) = 0.11 m of the clay everywhere.
    left = DESIGNED * (1 - 0.011)
    drained = left * exp(-8 * 4 * 350 / 365.25 / (2.257**2 * (log(2.257 / 0.05) - 0.75)))
    found = value(calc(plate(x=50), changes="drains.to = 150"), "plate_reach")
    assert found == approx((drained + 0.025) / (left + 0.025), rel=0.01)
