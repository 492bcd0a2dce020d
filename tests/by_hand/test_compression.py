"""Final settlement of a lopsided road on dipping clay, against Flamant's line load summed over 200 slices."""

from math import log10, pi

import designs
import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.axes import VERTICAL
from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.scenarios import entry_of
from kokoh.calc.settlement.consolidation import creep_per_cycle
from kokoh.calc.settlement.curves import stress_curves
from kokoh.calc.settlement.loading import finals, is_uniform, stress_under, verticals
from kokoh.calc.treatments.columns.settlement import m_soil

LOPSIDED = """no drains; no embankment.height; no embankment.crest_width; no embankment.side_slope;
no embankment.stages; embankment.outline = [[3, 12], [8, 15], [15, 15], [24, 12]];
ground.surface = [[-10, 12], [60, 12]]; ground.water_table = 0.8;
layer 1 = {soil: silt, thickness: 1.3, unit_weight: 17.5, constrained_modulus: 3500, cv: 9};
layer 2 = {soil: clay, base: [[0, 7], [30, 4]], unit_weight: 15.5, void_ratio: 1.6, compression_index: 0.55,
           recompression_index: 0.07, ocr: 1.3, cv: 2};
layer 3 = {soil: sand, thickness: 3, unit_weight: 19}"""
ROAD = designs.calculation_of(designs.wide_fill(LOPSIDED))
XS = [8, 9.75, 11.5, 13.25, 15]
MIDDLES = (np.arange(200) + 0.5) / 200


def entry(name, *changes):
    return entry_of(designs.calculation_of(designs.wide_fill(*changes)) if changes else ROAD, name)


def added(x, z, top=54.0):
    """A line load p at an angle θ from the vertical adds 2·p·cos²θ·dθ/π."""
    angles = pi * (MIDDLES - 0.5)
    loads = np.interp(x + z[:, None] * np.tan(angles), [3, 8, 15, 24], [0, top, top, 0])
    return 2 * (loads * np.cos(angles) ** 2).mean(axis=1)


def present(z):
    return 17.5 * 1.3 + 15.5 * (z - 1.3) - 9.81 * (z - 0.8)


def by_hand(x, top=54.0, crust=MIDDLES, clay=MIDDLES):
    """Of the crust and of the clay, which is loaded past its σ′_p all through."""
    z = 1.3 + (thickness := 3.7 + x / 10) * clay
    strain = (0.07 * log10(1.3) + 0.55 * np.log10((present(z) + added(x, z, top)) / (1.3 * present(z)))) / 2.6
    return np.array([1.3 * added(x, 1.3 * crust, top).mean() / 3500, thickness * strain.mean()])


def test_each_vertical_has_its_own_layers_and_the_one_that_settles_most_is_reported():
    assert list(ROAD[verticals].values()) == XS
    assert finals(ROAD.at(VERTICAL, "x1"), None) == approx([*by_hand(8), 0], rel=0.003)
    worst = max(XS, key=lambda x: by_hand(x).sum())
    assert (entry("settlement_x").outcome, entry("settlement_x").derivation.method.en[:6]) == (worst, "Of the")
    assert entry("settlement_primary").outcome == approx(by_hand(worst).sum(), rel=0.003)
    assert [entry(name).is_known for name in ("settlement_untreated.3", "settlement_hand")] == [False, False]


def test_the_table_of_a_layer_shows_each_sublayer_and_they_thicken_downwards():
    z, h, now, past, more, strain, s = np.array(entry("settlement_untreated.2.x1").derivation.table().rows).T
    assert (z, now, past) == (approx(1.3 + h.cumsum() - h / 2), approx(present(z)), approx(1.3 * present(z)))
    assert (more, s, h.sum()) == (approx(added(8, z), rel=1e-3), approx(strain * h), approx(4.5))
    assert (len(h) < 20, np.all(np.diff(h) > 0)) == (True, True)


def test_the_designer_s_sum_takes_a_layer_whole_unless_it_is_cut():
    coarse = by_hand(8, crust=np.array([1, 3, 5]) / 6, clay=np.array([0.5])).sum()
    assert entry("settlement_hand.x1", LOPSIDED, "layer 1.sublayers = 3").outcome == approx(coarse, rel=1e-4)


def test_sunk_fill_is_spread_like_the_rest():
    x, sunk = entry("settlement_x").outcome, 0.0
    for _ in range(12):
        sunk = by_hand(x, 54 + 18 * sunk).sum()
    assert (entry("placed_height").outcome - 3, entry("sunk_load").outcome) == approx((sunk, 18 * sunk), rel=0.003)


@pytest.mark.parametrize(
    ("table", "modulus", "dry"), [(0.2, 1000, 0.2), ("[[0, -0.2], [9, -0.2]]", 1000, 0.2), (-0.5, 9000, 0), (0, 250, 0)]
)
def test_sunk_fill_is_buoyant_below_the_water(table, modulus, dry):
    """s = (36 + 18·s − 9.81·(s − dry))·10/M."""
    sunk = entry("settlement_sunk", f"ground.water_table = {table}; layer 1.constrained_modulus = {modulus}").outcome
    assert sunk == approx((36 + 9.81 * dry) / (modulus / 10 - 8.19), rel=1e-4)


def test_light_fill_is_topped_up_with_soil():
    calc = designs.calculation_of(
        designs.wide_fill("embankment.zones = [{kind: eps, base: 0, top: 1.5, unit_weight: 0.3}]")
    )
    assert finals(calc, None, 7.0) == approx([(0.3 * 1.5 + 18 * 0.5 + 7) / 100], rel=1e-3)


def test_a_pit_s_heavier_fill_and_a_vacuum_load_only_the_soil_that_they_reach():
    pit = designs.wide_fill("no drains; replacement = {depth: 1.5, fill: {unit_weight: 20, friction_angle: 33}}")
    assert finals(designs.calculation_of(pit), None)[1] == approx((36 + 4 * 1.5) * 8.5 / 1000, rel=1e-3)
    sucked = designs.calculation_of(designs.wide_fill("drains.depth = 6; vacuum = {pressure: 60, start: 0, end: 90}"))
    assert finals(sucked, None, suction=60) == approx([96 * 6 / 1000, 36 * 4 / 1000], rel=1e-3)
    assert stress_under(sucked.at(VERTICAL, -9.0), None, suction=60)(np.array([0.5])) == approx([0], abs=0.01)


def test_the_report_s_stresses_are_those_of_the_worst_vertical():
    curves, x = (
        {key: np.array(line)[6:12].T for key, line in ROAD[stress_curves].items()},
        entry("settlement_x").outcome,
    )
    z = np.linspace(1.3, 5 + x / 10, 6)
    expected = {"stress_present": present(z), "stress_past": 1.3 * present(z), "stress_final": present(z) + added(x, z)}
    assert curves == {key: approx(np.array([stress, z]), rel=3e-4) for key, stress in expected.items()}


@pytest.mark.parametrize(
    ("change", "uniform"),
    [
        ("drains.from = 3; drains.to = 13", True),
        ("drains.from = 5; drains.to = 13", False),
        ("drains.from = 3; drains.to = 11", False),
        ("drains.from = 5; drains.to = 11", False),
        ("drains.depth = 0.8", True),
        ("no drains", True),
        ("no layer 1.thickness; layer 1.base = [[0, -10], [16, -11]]", False),
        ("embankment.zones = [{kind: soil, base: 0, top: 1, unit_weight: 17.5, friction_angle: 30}]", True),
        (
            "embankment.zones = [{kind: soil, base: 0, top: 1, unit_weight: 17.5, friction_angle: 30, from: 7, to: 9}]",
            False,
        ),
        ("embankment.zones = [{kind: eps, base: 0, top: 0.5, unit_weight: 0.3, from: 1, to: 3}]", False),
    ],
)
def test_the_centreline_stands_only_for_a_road_that_is_alike_from_edge_to_edge(change, uniform):
    """The road runs from x = 4 to 12."""
    facts = CalculatedFacts(designs.calculation_of(designs.wide_fill("embankment.crest_width = 8", change)))
    assert (facts.calc[is_uniform], list(facts.calc[verticals].values())) == (uniform, [4, 6, 8, 10, 12])
    assert not uniform or (
        facts.fact("settlement_x").value,
        entry_of(facts.calc, "settlement_x").derivation.method.en,
    ) == (
        8,
        "The centreline",
    )


@pytest.mark.parametrize(
    ("layer", "missing"),
    [
        ("unit_weight: 16", ["compression_index", "constrained_modulus"]),
        ("unit_weight: 16, void_ratio: 2", ["compression_index"]),
        ("unit_weight: 9.7, void_ratio: 8, compression_index: 4", []),
        ("unit_weight: 16, void_ratio: 2, compression_index: 1, preconsolidation_pressure: 3", ["recompression_index"]),
    ],
)
def test_a_layer_that_lacks_a_stiffness_or_floats_has_no_settlement(layer, missing):
    gap = entry("settlement_primary", f"layer 1 = {{soil: peat, thickness: 10, {layer}}}").outcome
    assert ([path.split(".")[-1] for path in gap.paths], gap.reason is None) == (missing, bool(missing))


@pytest.mark.parametrize(("voids", "most"), [("", 10), ("; layer 1.void_ratio = 3", 7.5)])
def test_a_layer_loses_at_most_its_voids_or_its_thickness(voids, most):
    change = f"layer 1.constrained_modulus = 100; embankment.height = 8; no embankment.stages{voids}"
    assert entry("settlement_primary", change).outcome == approx(most)


def test_columns_share_the_load_with_the_soil_s_secant_modulus_and_their_ground_does_not_creep():
    """q = 18 × 5 + 15 on 8 m of clay; a wet mix has E = 300 × 950 kPa."""
    calc, z = designs.calculation_of(designs.clay_on_columns("layer 1.ocr = 1")), 8 * MIDDLES**2
    strain = 0.65 / 2.9 * np.log10(1 + 105 / (15.5 * z - 9.81 * np.maximum(z - 0.5, 0)))
    soil, share = 105 / (2 * MIDDLES * np.minimum(strain, 1.9 / 2.9)).mean(), pi / 4 / 1.9**2
    assert calc[m_soil, 1].value == approx(soil, rel=0.003)
    assert finals(calc, None) == approx([8 * 105 / (share * 285_000 + (1 - share) * soil), 0], rel=1e-4)
    assert list(calc[creep_per_cycle]) == [0, 0]
