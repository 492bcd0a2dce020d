"""Settlement against closed forms and hand calculations."""

from math import atan, exp, log, log10, pi, sqrt

import designs
import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.mechanics.cells import Cells, Soil
from kokoh.calc.mechanics.consolidation import Decay
from kokoh.calc.section.built import cross_section
from kokoh.calc.stability.gain import gaining_state

CLAY = "layer 1 = {soil: clay, thickness: 10, unit_weight: 19.81, void_ratio: 1.5, compression_index: 0.5, cv: 2}"


def values(*changes):
    return designs.values(designs.wide_fill(*changes))


def osterberg(height, half_crest, run, depth):
    inner, outer = atan(half_crest / depth), atan((half_crest + run) / depth)
    return 2 / pi * height * ((half_crest + run) / run * (outer - inner) + inner)


@pytest.mark.parametrize("depth", [0.5, 5.0, 30.0])
def test_stress_under_the_centreline_is_osterberg_s_with_a_berm_superposed(depth):
    model = designs.calculation_of(designs.slope("embankment.berm = {height: 1.5, width: 6}"))[cross_section]
    expected = osterberg(2.5, 10, 5, depth) + osterberg(1.5, 21, 3, depth)
    assert model.fill_stress(None, 24, np.array([depth]))[0] == approx(18 * expected)


def two_layers(h, k, mv, time):
    """Drained at the top, sealed below: sin(βz/√c) over cos(β(H − z)/√c), matched in pressure and flow."""
    root = np.sqrt(k / mv)

    def mismatch(beta):
        a, b = beta * h[0] / root[0], beta * h[1] / root[1]
        return k[0] / root[0] * np.cos(a) * np.cos(b) - k[1] / root[1] * np.sin(a) * np.sin(b)

    grid = np.linspace(1e-6, 60, 600_001)
    before = np.flatnonzero(np.diff(np.sign(mismatch(grid))))
    beta = grid[before] + 0.5e-4
    a, b = beta * h[0] / root[0], beta * h[1] / root[1]
    means = np.array([np.cos(b) * (1 - np.cos(a)) / a, np.sin(a) * np.sin(b) / b])
    squares = (
        np.array([np.cos(b) ** 2 * (1 - np.sin(2 * a) / (2 * a)), np.sin(a) ** 2 * (1 + np.sin(2 * b) / (2 * b))]) / 2
    )
    return means @ ((mv * h) @ means / ((mv * h) @ squares) * np.exp(-(beta**2) * time))


@pytest.mark.parametrize("time", [0.05, 1.0, 10.0])
def test_the_layered_equation_against_the_closed_form_for_two_layers(time):
    h, k, mv = np.array([4.0, 3.0]), np.array([1.0, 0.4]), np.array([0.05, 1.0])
    cells = Cells.of(list(map(Soil, h, k / mv, mv)), is_base_drained=False)
    ours = 1 - cells.by_layer(Decay.of(cells, 2).degrees_on(time) * cells.thickness) / h
    assert ours == approx(two_layers(h, k, mv, time), abs=2e-3)


def test_schiffman_and_stein_s_four_layers():
    """Schiffman and Stein 1970; the degrees are those of their series solution."""
    rows = [(3.048, 0.003818, 6.412e-5), (6.096, 0.017819, 4.073e-5), (9.144, 0.005091, 2.034e-5)]
    layers = [
        {"soil": "clay", "thickness": h, "unit_weight": 16, "cv": cv * 365.25, "constrained_modulus": 1 / mv}
        for h, cv, mv in (*rows, (6.096, 0.006373, 4.073e-5))
    ]
    for day, degree in {122: 0.1024, 740: 0.2524, 2930: 0.5066, 7195: 0.7578}.items():
        found = values(
            f"no drains; ground.base = drained; ground.layers = {layers}; project.construction_period = {day}"
        )
        assert found["settlement_at_opening"] / found["settlement_primary"] == approx(degree, abs=5e-4)


def test_floating_columns_do_not_speed_up_the_clay_below_them_as_if_they_drained():
    found = designs.values(
        designs.annex("project.scope = [settlement]", "layer 1.cv = 2", "no layer 2", "columns.depth = 4")
    )
    h, k, mv = np.array([4, 3.6]), np.full(2, 2 / 1198), np.array([1 / 52678, 1 / 1198])
    left = two_layers(h, k, mv, found["t90"] / 365.25)
    assert left @ (mv * h) / (mv @ h) == approx(0.1, abs=0.004)


def test_columns_through_a_whole_unit_multiply_its_cv():
    found = designs.values(designs.annex("project.scope = [settlement]", "layer 1.cv = 2"))
    assert found["t90_untreated"] == approx(0.848 * 3.8**2 / 2 * 365.25, rel=2e-3)
    assert found["t90"] == approx(found["t90_untreated"] * 1198 / 52678, rel=1e-3)


def test_a_lens_of_sand_drains_and_rock_does_not():
    clay = "{soil: clay, thickness: 4, unit_weight: 16, constrained_modulus: 1000, cv: %s}"

    def t90(*layers):
        return values("no drains", f"ground.layers = [{', '.join(layers)}]")["t90"] / 365.25

    lens, rock = ("{soil: %s, thickness: 0.1, unit_weight: 20}" % soil for soil in ("sand", "rock"))  # noqa: UP031
    assert t90(clay % 1, lens, clay % 0.25, lens) == approx(t90(clay % 0.25, lens, clay % 1, lens), rel=1e-3)
    assert (t90(clay % 1, lens), t90(clay % 1, rock)) == approx((0.848 * 4, 0.848 * 16), rel=2e-3)
    left = two_layers(np.full(2, 4.0), np.array([1.0, 4.0]), np.ones(2), t90(clay % 1, clay % 4))
    assert left.mean() == approx(0.1, abs=0.002)


def test_barron_with_smear_and_well_resistance():
    drains = """{pattern: triangular, spacing: 1.5, depth: 10, width: 0.1, thickness: 0.004,
                 smear_ratio: 3, permeability_ratio: 2, discharge_capacity: 100}"""
    section = designs.checked(designs.wide_fill(f"drains = {drains}", "layer 1.kh = 1e-8")).sections[0]
    n = 1.575 / (0.208 / pi)
    factor = n**2 / (n**2 - 1) * log(n) - 0.75 + 1 / (4 * n**2) + log(3) + 2 * pi * 100 * 0.315576 / 300
    assert section.values["drain_factor"].value == approx(factor)
    assert section.values["t90"].value == approx(1.575**2 * factor * log(9.9) / (8 * 4) * 365.25, rel=2e-3)
    spacings = {row[0]: row[1:] for row in section.values["t90_by_spacing"].table.rows}
    assert spacings[1.5][0] == approx(section.values["t90"].value) != spacings[1.5][1]


def test_clay_below_the_drains_drains_up_into_the_drained_zone():
    """As a half-space would into a face at the tips, but for the drained zone's own slight resistance."""
    free_face = 0.4 * 2 * sqrt(0.01 * 10 / 16 / pi)
    share = values("drains.depth = 6", "project.construction_period = 3652.5")["settlement_share"]
    assert 0.6 + 0.7 * free_face < share < 0.6 + free_face


def test_normally_consolidated_clay_is_the_integral_of_the_logarithm():
    def integral(z):
        return (z + 3.6) * log10(z + 3.6) - (z * log10(z) if z else 0)

    assert values(CLAY)["settlement_primary"] == approx(0.2 * (integral(10) - integral(0)), rel=0.005)


def test_the_designer_s_sublayers_are_summed_about_the_preconsolidation_pressure():
    found = values(
        CLAY, "layer 1.sublayers = 2", "layer 1.recompression_index = 0.1", "layer 1.preconsolidation_pressure = 65"
    )
    upper, lower = 0.1 * log10(61 / 25), 0.5 * log10(111 / 75)
    assert found["settlement_hand"] == approx(5 / 2.5 * (upper + lower), rel=1e-3)
    crossing = values(CLAY, "layer 1.sublayers = 1", "layer 1.recompression_index = 0.1", "layer 1.ocr = 1.4")
    assert crossing["settlement_hand"] == approx(4 * (0.1 * log10(1.4) + 0.5 * log10(86 / 70)), rel=1e-3)


def test_peat_cannot_lose_more_than_its_voids():
    assert values(
        "layer 1 = {soil: peat, thickness: 1, unit_weight: 9.9, void_ratio: 9, compression_index: 8}", "no drains"
    )["settlement_primary"] == approx(0.9)


@pytest.mark.parametrize(
    ("change", "missing"),
    [
        ("layer 1.ocr = 2", "recompression_index"),
        ("no layer 1.void_ratio", "void_ratio"),
        ("no layer 1.cv", "cv"),
        ("no layer 1.compression_index", "compression_index"),
    ],
)
def test_a_missing_parameter_is_named(change, missing):
    check = designs.check_of(designs.wide_fill(CLAY, change), "ptt.settlement_rate")
    assert (check.status, check.missing) == ("incomplete", (f"sections[0].ground.layers[0].{missing}",))


RATE = 8 * 4 / (2.256**2 * 3.0612) / 365.25
"""Of the wide fill's drains, a day. The little vertical flow is allowed for in the tolerances."""


def test_a_ramp_is_superposed_exactly():
    found = values("embankment.stages = [{start: 50, end: 250, height: 2}]", "project.construction_period = 400")
    assert found["settlement_share"] == approx(1 - (exp(-RATE * 150) - exp(-RATE * 350)) / (RATE * 200), abs=3e-3)
    assert found["settlement_rate"] == approx(1000 * found["settlement_residual"] * (1 - exp(-RATE * 365.25)), rel=3e-3)


def test_settlement_under_a_surcharge_stays_when_it_is_removed():
    found = values("embankment.stages = [{start: 0, end: 0, height: 3}, {start: 400, end: 400, height: 2}]")
    reached = 0.54 * (1 - exp(-RATE * 400))
    assert (found["settlement_total"], found["settlement_at_opening"]) == approx((reached, reached), rel=3e-3)
    assert (found["settlement_rate"], found["preload_ratio"], found["preload_degree"]) == approx(
        (0, 0.5, reached / 0.54), abs=3e-3
    )


def test_a_surcharge_removed_early_leaves_the_rest_to_come():
    found = values(
        "embankment.stages = [{start: 0, end: 0, height: 3}, {start: 100, end: 100, height: 2}]",
        "project.construction_period = 300",
    )
    left = (0.36 - 0.54 * (1 - exp(-RATE * 100))) * exp(-RATE * 200)
    assert (found["settlement_total"], found["settlement_residual"]) == approx((0.36, left), rel=0.015)


def test_creep_runs_from_95_percent_to_the_end_of_the_design_life():
    found = values("layer 1.secondary_compression_index = 0.03", "layer 1.void_ratio = 2")
    # The top decimetres reach 95 % sooner than the drains alone would bring them to it.
    assert found["settlement_creep"] == approx(0.1 * log10((900 + 7305) / (log(20) / RATE)), rel=0.015)
    assert found["settlement_total"] == approx(0.36 + found["settlement_creep"], rel=1e-3)


def test_the_fill_to_place_allows_for_buoyancy():
    assert values()["placed_height"] == approx(2 + 0.36 / (1 - (18 - 9.81) / 100), rel=1e-3)
    assert values("ground.water_table = 5")["placed_height"] == approx(2 + 0.36 / (1 - 0.18), rel=1e-3)


def test_a_layer_with_cc_has_the_secant_modulus_under_q():
    found = designs.values(
        designs.annex("project.scope = [columns]", CLAY, "ground.water_table = 0", "layer 1.compression_index = 0.2")
    )
    a = 11.192
    strain = 0.08 * ((7.6 + a) * log10(7.6 + a) - a * log10(a) - 7.6 * log10(7.6)) / 7.6
    assert found["m_soil.1"] == approx(111.92 / strain, rel=0.005)


def test_the_tables_of_a_report_add_up_to_their_values():
    found = designs.checked(designs.wide_fill("layer 1.cv = 2")).sections[0].values
    assert sum(row[-1] for row in found["settlement_untreated.1"].table.rows) == approx(0.36, rel=0.005)
    *_, cv, _, sink, both = found["t90"].table.rows[0]
    days = found["t90"].value
    assert sink == approx(8 * 4 / 365.25 / (2.256**2 * found["drain_factor"].value), rel=2e-3)
    vertical, radial = sqrt(4 * cv * days / 365.25 / 100 / pi), 1 - exp(-sink * days)
    assert (both, 1 - (1 - vertical) * (1 - radial)) == approx((0.9, 0.9), abs=1e-3)


def test_floating_columns_settle_by_their_zone_and_the_soil_below_and_a_stage_by_its_share():
    stages = "embankment.stages = [{start: 0, end: 0, height: 2.6}, {start: 900, end: 900, height: 5.2}]"
    design = designs.annex("project.scope = [settlement]; columns.depth = 6; layer 1.cv = 200", stages)
    found = designs.values(designs.edited(design, "project.construction_period = 899"))
    zone, q = 6 / (0.2 * 258_600 + 0.8 * 1198), 19.6 * 5.2 + 10
    assert found["settlement_primary"] == approx(q * (zone + 31.8 * log(33.4 / 31.8) / 1198), rel=0.005)
    assert found["settlement_at_opening"] == approx(q / 2 * (zone + 35.7 * log(37.3 / 35.7) / 1198), rel=0.005)


def test_creep_counts_in_the_rate_and_slow_filling_is_the_same_as_its_ramp():
    creeping = "layer 1.void_ratio = 1.5; layer 1.secondary_compression_index = 0.02; layer 1.ch = 40"
    assert values(creeping)["settlement_rate"] == approx(1000 * 0.02 / 2.5 * 10 * log10(1265.25 / 900), rel=0.005)
    at_once, ramp = values("no embankment.stages"), values("embankment.stages = [{start: 0, end: 450, height: 2}]")
    assert at_once["settlement_rate_slow"] == approx(ramp["settlement_rate"], rel=0.005)
    assert at_once["settlement_share_slow"] == approx(ramp["settlement_share"], rel=0.005)


@pytest.mark.parametrize(("thickness", "status"), [(23.4, "review"), (23.9, "pass")])
def test_a_profile_is_short_while_the_fill_adds_a_tenth_to_the_stress_at_its_base(thickness, status):
    """36 kPa is a tenth of 15.19 kN/m³ over 23.7 m."""
    ground = f"no ground.base; layer 1.unit_weight = 25; layer 1.thickness = {thickness}"
    design = designs.wide_fill(ground, "project.max_residual_settlement = 1")
    assert designs.check_of(design, "project.residual_settlement", cautious=False).status == status


def test_the_limit_after_opening_holds_under_the_fill_as_placed():
    """The 0.36 m that sinks is topped up with 8.19 kN/m³ net, which adds about 9 % to 36 kPa and to what is left."""
    left = 0.36 * exp(-RATE * 900)
    design = designs.wide_fill(f"project.max_residual_settlement = {1.04 * left}")
    assert designs.check_of(design, "project.residual_settlement", cautious=False).status == "pass"
    assert designs.check_of(design, "project.residual_as_placed", cautious=False).status == "fail"


def test_a_variant_shares_the_consolidation_of_its_design_only_if_that_is_the_same():
    def state_of(*changes):
        return designs.calculation_of(designs.preload(*changes))[gaining_state]

    as_designed = state_of()
    assert state_of("layer 2.undrained_strength = 11") is as_designed
    assert state_of("layer 2.cv = 1.7").settlement[-1] < as_designed.settlement[-1]
