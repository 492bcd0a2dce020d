"""Table 8's figures, against Carrillo's product for one layer, with each ramp summed as 400 small loads."""

from math import log, log10, pi

import designs
import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.scenarios import entry_of
from kokoh.calc.settlement.curves import road_curves, time_curves

N = 2.256 / 0.05
SINK = 8 * 4 / 2.256**2 / (log(N) / (1 - N**-2) - 0.75 + 0.25 / N**2)
"""Of the wide fill's drains, a year. Each metre of its fill settles 18 × 10/1,000 = 0.18 m."""
CREEPS = "layer 1.cv = 3; layer 1.void_ratio = 1.5; layer 1.secondary_compression_index = 0.02"
"""0.02/2.5 × 10 = 0.08 m a log cycle."""
SAND = "no drains; layer 1 = {soil: sand, thickness: 10, unit_weight: 19}"
STAGES = [(0, 40, 1.2), (130, 190, 2)]


def facts_of(*changes):
    return CalculatedFacts(designs.calculation_of(designs.wide_fill(*changes)))


def staged(stages, *changes):
    listed = [{"start": start, "end": end, "height": height} for start, end, height in stages]
    return facts_of(CREEPS, f"embankment.stages = {listed}", *changes)


def degree(day, start, end, sink=SINK):
    years = (day - start - (end - start) * (np.arange(400) + 0.5) / 400) / 365.25
    roots, since = (np.arange(40) + 0.5) * pi, np.maximum(years, 0)
    left = np.exp(-np.outer(3 * since / 100, roots**2)) @ (2 / roots**2) * np.exp(-sink * since)
    return np.mean((1 - left) * (years > 0))


def primary(day, stages=STAGES, sink=SINK):
    rises = np.diff([0, *(height for *_, height in stages)])
    return sum(0.18 * rise * degree(day, start, end, sink) for rise, (start, end, _) in zip(rises, stages, strict=True))


def figures(facts, names):
    return [facts.fact(name).value for name in names.split()]


ROAD = staged(STAGES, "project.construction_period = 410")
DEPTHS = (np.arange(200) + 0.5) / 200


def days_to_95():
    """Return the day on which each depth has 5 % of a sudden load left, by Terzaghi's series times Barron's factor."""
    roots, years = (np.arange(300) + 0.5) * pi, np.geomspace(1e-3, 5, 400)
    left = np.exp(-np.outer(3 * years / 100, roots**2)) @ (2 / roots[:, None] * np.sin(np.outer(roots, DEPTHS)))
    left *= np.exp(-SINK * years)[:, None]
    return np.array([365.25 * np.interp(-0.05, -at_depth, years) for at_depth in left.T]).clip(1)


TAU = days_to_95()


def creep(day, loaded_on=0.6 * 20 + 0.4 * 160):
    """Its clock starts on the mean day of loading."""
    return 0.08 * np.log10(np.maximum((day - loaded_on) / TAU, 1)).mean()


CREEP, OPENING, A_YEAR_ON = creep(7715), primary(410) + creep(410), primary(775.25) + creep(775.25)


@pytest.mark.parametrize("idle", [0, 1400])
def test_two_ramps_and_creep_give_the_same_figures_however_late_the_filling_starts(idle):
    facts = staged([(a + idle, b + idle, h) for a, b, h in STAGES], f"project.construction_period = {410 + idle}")
    total = 0.36 + CREEP
    found = figures(facts, "settlement_total settlement_share settlement_rate settlement_residual")
    assert found == approx([total, OPENING / total, 1000 * (A_YEAR_ON - OPENING), total - OPENING], rel=0.01)
    before, after = figures(facts, "settlement_at_opening settlement_after_year")
    assert found[2] == approx(1000 * (after - before))
    (row,) = entry_of(facts.calc, "settlement_creep").derivation.table.rows
    assert (row.layer, row.thickness, row.creep_ratio, row.settlement) == approx((1, 10, 0.008, CREEP), rel=0.01)
    # Creep goes by the logarithm of τ, so 2 % of τ is under a hundredth of a cycle.
    assert row.reference_time == approx(np.exp(np.log(TAU).mean()), rel=0.02)


def test_the_table_of_a_day_can_be_followed_by_hand():
    rows = entry_of(ROAD.calc, "settlement_after_year").derivation.table().rows
    by_hand = [(row.bottom - row.top) * (row.peak - row.initial) / 1000 for row in rows]
    assert [row.primary for row in rows] == approx(by_hand, abs=5e-5)
    assert [row.stress + row.excess - row.initial for row in rows] == approx([36] * len(rows), abs=0.01)
    assert (sum(by_hand), sum(row.settlement for row in rows)) == approx((primary(775.25), A_YEAR_ON), abs=6e-4)


def test_the_report_s_curves_follow_the_stages_to_the_end_of_the_design_life():
    curves = ROAD.calc[time_curves]
    assert curves["fill"] == ((0, 0), (40, 1.2), (130, 1.2), (190, 2), (7715, 2))
    assert [dict(curves["settlement"])[day] for day in (410, 775.25)] == approx([OPENING, A_YEAR_ON], abs=6e-4)
    with_no_creep = staged(STAGES, "project.construction_period = 410; layer 1.secondary_compression_index = 0")
    assert dict(with_no_creep.calc[time_curves]["settlement_untreated"])[410] == approx(primary(410, sink=0), abs=2e-4)
    assert [6000 < curves[name][-1][0] <= 7715 for name in ("settlement", "settlement_untreated")] == [True, True]


def test_the_placed_fill_settles_more_and_creeps_as_much():
    """The sunk fill weighs 8.19 kN/m³ under water, and is shared between the stages by their heights."""
    sunk = 0.36 / (1 - 0.0819)
    found = figures(ROAD, "settlement_total_placed settlement_at_opening_placed")
    assert found == approx([sunk + CREEP, primary(410) * sunk / 0.36 + creep(410)], rel=1e-3)


def test_a_surcharge_leaves_what_it_reached_on_the_day_of_its_removal():
    stages = [(0, 20, 1.5), (30, 50, 3.1), (60, 70, 3.1), (500, 500, 2)]
    facts, reached = staged(stages, "layer 1.secondary_compression_index = 0"), primary(500, stages[:3])
    found = figures(facts, "preload_ratio preload_degree settlement_preload settlement_primary settlement_creep")
    assert found == approx([1.1 / 2, reached / (0.18 * 3.1), reached - 0.36, reached, 0], abs=3e-4)


def test_with_no_stages_the_slow_filling_takes_half_the_period():
    facts, stages = facts_of(CREEPS, "no embankment.stages; project.construction_period = 410"), [(0, 205, 2)]
    total = 0.36 + creep(7715, loaded_on=102.5)
    assert figures(facts, "settlement_at_opening_slow settlement_total_slow") == approx(
        [primary(410, stages) + creep(410, loaded_on=102.5), total], rel=1e-3
    )
    assert [designs.scenarios_on(facts.calc, f"settlement_{name}") for name in ("rate", "residual")] == [
        ["slow", "working", "creeping"],
        ["working"],
    ]
    assert (designs.scenarios_on(ROAD.calc, "settlement_rate"), ROAD.fact("settlement_share_slow").value) == (
        ["working", "creeping"],
        None,
    )


def test_ground_that_does_not_settle_has_settled_and_sand_creeps_from_the_first_day():
    assert figures(facts_of(SAND), "settlement_share settlement_rate settlement_total") == [1, 0, 0]
    creeping = facts_of(SAND, CREEPS, "layer 1.constrained_modulus = 9000")
    assert creeping.fact("settlement_creep").value == approx(0.08 * log10(900 + 7305))
    assert creeping.fact("settlement_rate").value == approx(80 * log10(1265.25 / 900), abs=0.011)


def test_each_check_takes_its_own_worst_vertical():
    """Drains end at x = 6.5, so the right edge is slowest, though the clay is thickest under the left."""
    wedge = "embankment.crest_width = 4; no layer 1.thickness; layer 1.base = [[0, -12], [12, -3]]; layer 1.cv = 0.5"
    facts = facts_of(wedge, "drains.to = 6.5; drains.depth = 12; layer 2 = {soil: rock, base: -20, unit_weight: 22}")
    each = {
        name: figures(facts, f"{name}.x1 {name}.x2 {name}.x3") for name in ("settlement_total", "settlement_residual")
    }
    totals, residuals = each.values()
    assert figures(facts, "settlement_total settlement_residual") == [max(totals), residuals[2]]
    assert facts.fact("settlement_share").value == approx(1 - residuals[2] / totals[2])
    assert facts.fact("settlement_rate").where.en == "The worst vertical is at x = 8 m."
    assert facts.fact("settlement_differential").value == approx(residuals[2] - min(residuals))
    assert dict(facts.calc[road_curves]["total_across"]) == approx(dict(zip((4, 6, 8), totals, strict=True)), abs=1e-5)


def test_a_symmetric_road_settles_alike_at_both_edges():
    facts = facts_of("embankment.crest_width = 8")
    halves = figures(facts, " ".join(f"settlement_total.x{n}" for n in range(1, 6)))
    assert [total for _, total in facts.calc[road_curves]["total_across"]] == approx(halves, abs=1e-5)


@pytest.mark.parametrize(
    ("change", "on_the_total", "on_the_rate"),
    [
        ("project.design_life = 7300", [], []),
        ("project.design_life = 7299", ["short_design_life"], ["short_design_life"]),
        ("project.design_life = 7299; layer 1.secondary_compression_index = 0", [], ["short_design_life"]),
        ("no layer 1.secondary_compression_index; layer 1.undrained_strength = 49", [], ["soft_creep_unknown"]),
        ("no layer 1.secondary_compression_index; layer 1.undrained_strength = 50", [], []),
        ("no layer 1.secondary_compression_index; layer 1.soil = peat", [], ["organic_creep_unknown"]),
        ("no ground.base", ["short_profile"], ["short_profile"]),
        ("no ground.base; layer 2 = {soil: sand, thickness: 2, unit_weight: 19}", [], []),
        ("no ground.base; layer 1.unit_weight = 25; layer 1.thickness = 23.9", [], []),
    ],
)
def test_what_is_doubted_of_a_settlement(change, on_the_total, on_the_rate):
    facts = facts_of(CREEPS, change)
    kinds = [
        [warning.kind for warning in facts.fact(name).warnings] for name in ("settlement_total", "settlement_rate")
    ]
    assert kinds == [on_the_total, on_the_rate]


@pytest.mark.parametrize(
    ("strength", "modulus", "is_stiff"), [(50, 15_000, True), (49, 15_000, False), (50, 1600, True), (50, 1400, False)]
)
def test_ground_is_stiff_from_50_kpa_and_a_modulus_of_1500_kpa(strength, modulus, is_stiff):
    facts = facts_of(f"no drains; layer 1.undrained_strength = {strength}; layer 1.constrained_modulus = {modulus}")
    assert facts.fact("ground_is_stiff").value is is_stiff


def test_one_clay_of_unknown_strength_keeps_the_ground_from_being_stiff():
    stiff = "layer 1.undrained_strength = 80; layer 1.constrained_modulus = 30000"
    below = "layer 2 = {soil: clay, thickness: 1, unit_weight: 17, constrained_modulus: 30000, cv: 5}"
    assert facts_of(stiff, below).fact("ground_is_stiff").value is False


@pytest.mark.parametrize("ramp", [0, 100])
def test_a_vacuum_before_the_fill_settles_the_ground_as_a_surcharge_would(ramp):
    """60 kPa on 10 m of M = 1,000 kPa, for 300 days."""
    vacuum = f"vacuum = {{pressure: 60, start: 0, end: 300, ramp: {ramp}}}"
    facts = staged(
        [(300, 300, 2)], vacuum, "layer 1.secondary_compression_index = 0; project.construction_period = 300"
    )
    assert facts.fact("settlement_at_opening").value == approx(0.6 * degree(300, 0, ramp), rel=1e-3)


def test_a_surcharge_on_a_drawn_fill_needs_no_opening_day():
    drawn = "no embankment.height; no embankment.crest_width; no embankment.side_slope; no project.construction_period"
    outline = "embankment.outline = [[0, 0], [40, 2], [44, 2], [84, 0]]"
    facts = staged([(0, 10, 2.7), (90, 90, 2)], drawn, outline, SAND)
    assert figures(facts, "preload_ratio preload_degree") == approx([0.35, 1])
