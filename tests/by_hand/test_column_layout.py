"""The columns' material, layout, strength and settlement (5.3 to 5.6 a), each worked by hand."""

from math import acos, log, log10, pi, radians, sin, sqrt

import designs
import numpy as np
import pytest
from column_designs import BY_HEIGHT, CLAY, CRUST, GROUND, SAND, SILT, Q, layer, reader, road
from pytest import approx  # noqa: PT013

from kokoh.calc.section.regions import strengths
from kokoh.calc.settlement.loading import stress_under
from kokoh.calc.treatments.columns.settlement import column_load_transfer
from kokoh.calc.treatments.columns.treatment import SoilCementColumns
from kokoh.calc.treatments.protocol import Treatment

F_C = 0.187 * log(45) + 0.375
S_DM, E_DM, AREA = 0.8 * F_C * 830 / 2, 300 * 830, pi * 0.85**2 / 4
COLUMNS = SoilCementColumns()
PEAT = layer("peat", 9, 11.5, undrained_strength=9, constrained_modulus=400)
PIT = "replacement = {depth: %s, from: -9, to: 49, fill: {unit_weight: 19, friction_angle: 33}}"
STAGES = "embankment.stages = [{start: 5, end: 25, height: 1.9}, {start: 40, end: 70, height: %s}%s]"


def agrees(design, **hand):
    read = reader(design)
    return {key: read(key.replace("__", ".")) for key in hand} == approx(hand)


def test_the_soil_cement_follows_eq_1_to_5():
    assert agrees(road(), s_dm=S_DM, e_dm=E_DM, a_centre_min=1.3 * Q / (2 * S_DM * 0.95), s_dm_cautious=None)
    dry = reader(road("columns.mixing = dry"))
    assert (dry("e_dm"), dry.source("e_dm")[-5:]) == (150 * 830, "Eq. 4")


def test_eq_5_takes_the_greater_of_the_road_and_a_temporary_surcharge():
    for height, load in ((5.6, 18.7 * 5.6), (4.6, Q)):
        stages = STAGES % (height, ", {start: 90, end: 95, height: 4.3}")
        assert agrees(road(stages), a_centre_min=1.3 * load / (2 * S_DM * 0.95))


def test_only_columns_in_peat_alone_take_the_printed_factor_of_one():
    assert agrees(road(PIT % 2, layers=(PEAT, SAND)), s_dm=F_C * 830 / 2, s_dm_cautious=0.8 * 830 / 2)
    assert agrees(road(layers=(CRUST, PEAT, SAND)), s_dm=S_DM)
    assert agrees(road(PIT % 4, layers=(PEAT, SAND), depth=3), s_dm=S_DM)


def test_table_9_is_read_between_its_cells_and_past_its_end():
    """Midway between V = 0.5 and 0.6, and between 80 and 90 %."""
    between = "columns.strength_cov = 0.55; columns.exceedance_probability = 0.85"
    first, last = (1.02 + 1.26 + 0.99 + 1.27) / 4, (0.79 + 0.97 + 0.69 + 0.89) / 4
    design = road(between, "project.repair_cost = greater; project.uncertainty = high")
    assert agrees(design, f_v=(0.95 + 1.17 + 0.90 + 1.15) / 4, f_v_slope=last - (first - last) * (2 - 1.6) / 0.4)
    assert agrees(road("project.repair_cost = comparable; project.uncertainty = low"), f_v_slope=0.83)


def test_the_columns_age_runs_from_the_end_of_mixing_to_three_quarters_of_the_height():
    design = road(STAGES % (4.3, ""), "columns.mixing_end = -11")
    assert agrees(design, curing_age=11 + 40 + 30 * (0.75 * 4.3 - 1.9) / (4.3 - 1.9))
    design = road("embankment.stages = [{start: 6, end: 46, height: 4.3}]; columns.mixing_end = 2")
    assert agrees(design, curing_age=6 + 30 - 2)


@pytest.mark.parametrize(
    ("centre", "cell", "first", "second"),
    [
        ("pattern: square, spacing: [1.7, 2.1]", 1.7 * 2.1, 1.7, 2.1),
        ("pattern: triangular, spacing: [2.1, 1.7], angle: 70", 1.7 * 2.1 * sin(radians(70)), 2.1, 1.7),
        ("pattern: triangular, area_ratio: 0.23", AREA / 0.23, *[sqrt(2 * AREA / 0.23 / sqrt(3))] * 2),
    ],
)
def test_a_grid_and_the_plate_that_stands_for_its_widest_row(centre, cell, first, second):
    design, row = road(f"columns.centre = {{{centre}}}", depth=5.4), max(first, second)
    assert agrees(design, a_centre=AREA / cell, spacing_1=first, spacing_2=second, centre_clear_spacing=row - 0.85)
    cited = reader(design).source("a_centre" if "spacing" in centre else "spacing_1")
    assert cited.endswith("Eq. 6" if "square" in centre else "Eq. 7")
    plate = {"plate_ea": E_DM * AREA / row, "plate_ei": E_DM * AREA * 0.85**2 / 16 / row}
    assert agrees(design, **plate, plate_w=(1.4 * 17.8 + 4 * 15.2) / 5.4 * AREA / row)


def test_a_column_s_weight_is_that_of_the_ground_midway_across():
    design = road("no layer 1.thickness; layer 1.base = [[3, 11.3], [34.05, 7.3]]", layers=(PEAT, SAND))
    assert agrees(design, column_unit_weight=(3 * 11.5 + 5.9 * 19.6) / 8.9)


def test_a_wall_is_a_row_of_circles_cut_at_their_chords():
    radius, pitch = 0.425, 0.73 * 0.85
    chord = 2 * sqrt(radius**2 - pitch**2 / 4)
    segment = radius**2 * acos(pitch / 2 / radius) - chord * pitch / 4
    spacing = (AREA - 2 * segment) / pitch / 0.31
    design = road("project.repair_cost = greater; project.uncertainty = low")
    assert agrees(design, chord=chord, wall_clear_spacing=spacing - 0.85, width_depth_ratio=7.3 / 8.9)
    assert agrees(design, tau_allow=0.95 * chord / spacing * S_DM / 1.3, s_wall=0.83 * 0.31 * S_DM)


@pytest.mark.parametrize(
    ("change", "share"),
    [
        ("", 7.3 / 8.6),
        ("columns.from = 6.1", 5.5 / 8.6),
        ("columns.from = -1.2", 3.1 / 8.6),
        ("columns.to = 30.2", 2.6 / 6.45),
        ("columns.to = 39", 2.35 / 6.45),
        ("columns.to = 22", 0),
        ("embankment.outline = [[3, 12.3], [3.5, 16.6], [27.6, 16.6], [28.1, 12.3]]; columns.to = 22", 1),
    ],
)
def test_the_slope_with_the_least_wall_under_it_governs(change, share):
    assert agrees(road(change), wall_cover=share)


@pytest.mark.parametrize(
    ("extent", "cover"),
    [("", 4.3 - 1.6), ("columns.to = 19.6", 4.3 - 0.8), ("columns.from = 28; columns.to = 50", 4.3 - 1.6)],
)
def test_the_cover_is_the_thinnest_fill_of_the_road_over_the_columns(extent, cover):
    rising = "ground.surface = [[11.6, 12.3], [27.6, 13.9], [34.05, 12.3]]"
    assert agrees(road(rising, extent), cover_height=cover)


def test_the_cover_leaves_out_the_road_before_the_columns_start():
    falling = "ground.surface = [[3, 12.3], [11.6, 13.9], [27.6, 12.3]]"
    assert agrees(road(falling, "columns.from = 17.6"), cover_height=4.3 - 1)


def test_of_two_carriageways_the_lower_has_the_least_cover():
    outline = "[[3, 12.3], [11.6, 16.6], [18, 16.6], [20, 16], [27.6, 16], [34.05, 12.3]]"
    assert agrees(road(f"embankment.outline = {outline}"), cover_height=16 - 12.3)


def test_tips_are_on_firm_ground_only_if_all_of_them_are():
    assert [reader(road(depth=depth))("tips_on_firm_ground") for depth in (6.6, 6.8)] == [False, True]
    hollow = "no layer 1.thickness; layer 1.base = [[16, 4], [18.5, 2], [21, 4]]"
    assert not reader(road(hollow, layers=(PEAT, SAND)))("tips_on_firm_ground")


def test_the_worst_chemistry_is_that_of_the_treated_layers():
    readings = ((6.1, 900, 24), (4.7, 2100, 26), (3.2, 9000, 3))
    layers = [
        soil_layer | {"ph": ph, "sulfate": sulfate, "temperature": heat}
        for soil_layer, (ph, sulfate, heat) in zip((CRUST, CLAY, SILT), readings, strict=True)
    ]
    assert agrees(road(layers=layers, depth=5.4), treated_ph=4.7, treated_sulfate=2100, treated_temperature=24)
    assert agrees(road(layers=(CRUST, *layers[1:]), depth=5.4), treated_ph=4.7)
    assert agrees(road(PIT % 1, layers=layers, depth=0.9), treated_ph=6.1)
    assert agrees(road(), treated_ph=None)


def test_a_slip_surface_meets_eq_15_in_the_walls_and_eq_16_between_them():
    design = road("project.repair_cost = greater; project.uncertainty = low")
    regions = list(COLUMNS.strength(designs.calculation_of(design)))
    wall, clay = 0.83 * 0.31 * S_DM, 0.23 * 71.8 + 0.77 * (14 + 1.3 * 2.6)
    points = [(10.2, 4, wall), (10.4, 4, clay), (26.7, 4, clay), (26.8, 0.5, wall), (34.1, 4, 0), (20, 9, 0)]
    points += [(20, 0.5, 3), (20, 8.1, 0.23 * 71.8 + 0.77 * (63 + 6 * 1.4)), (20, 8.3, 63 + 6 * 1.6)]
    x, depth, hand = np.array(points).T
    assert strengths(regions, None, x, GROUND - depth)[0] == approx(hand)
    assert agrees(design, s_centre__1=None, s_centre__2=0.23 * 71.8 + 0.77 * 14, s_centre__4=None)


def test_a_clay_below_the_tips_has_no_composite_strength_and_a_sand_below_them_spreads_no_load():
    assert agrees(road(depth=5.4), s_centre__3=None)
    assert agrees(road(), mean_width=None, m_soil__1=0)


def test_the_quantity_is_the_volume_of_soil_cement_and_the_drawing_shows_where_it_is():
    calc, volume = designs.calculation_of(road()), 8.9 * (0.31 * 14.6 + 0.23 * (31.05 - 14.6))
    assert COLUMNS.efforts(calc) == approx([volume * 830, 45])
    assert list(COLUMNS.drainage(calc)) == []
    assert Treatment.efforts(COLUMNS, calc) == approx([volume])
    spans = [x for zone in COLUMNS.drawing(calc) for x in (zone.top[0][0], zone.top[-1][0])]
    assert spans == approx([3, 10.3, 26.75, 34.05, 10.3, 26.75])
    assert COLUMNS.quantity(designs.calculation_of(road("no columns.walls"))) == approx(8.9 * 0.23 * 31.05)


def test_columns_reach_from_end_to_end_and_no_further():
    (stiffening,) = COLUMNS.stiffening(designs.calculation_of(road("columns.from = 5; columns.to = 29")))
    assert [stiffening.reach.depth_at(x) for x in (4.99, 5, 29, 29.01)] == [0, 8.9, 8.9, 0]


def test_floating_columns_settle_by_eq_14_and_the_ground_below_by_the_spread_load():
    treated = [h * Q / (0.23 * E_DM + 0.77 * modulus) for h, modulus in ((1.4, 0), (4, 1400))]
    width = (16 + 31.05) / 2
    clay, silt = Q * width * log(1 + 1.3 / width) / 1400, Q * width * log((width + 3.5) / (width + 1.3)) / 5200
    read = reader(road(depth=5.4))
    assert [read(f"settlement_treated{part}") for part in (".1", ".2", "")] == approx([*treated, sum(treated)])
    assert [read(f"settlement_below{part}") for part in (".2", ".3", "")] == approx([clay, silt, clay + silt], rel=3e-3)
    assert [read(key) for key in ("mean_width", "h_dm.1", "h_dm.2", "q_vertical")] == approx([width, None, 4, None])
    calc = designs.calculation_of(road(depth=5.4))
    assert calc[column_load_transfer].settlement(calc).value == approx(sum(treated) + clay + silt, rel=3e-3)


def test_a_clay_with_a_compression_index_has_its_secant_modulus():
    clay = layer("clay", 9, 15.2, undrained_strength=14, void_ratio=1.8, compression_index=0.55)
    stresses = 1.4 * 17.8 + (15.2 - 9.81) * (np.arange(400) + 0.5) / 100
    strain = np.mean([0.55 / 2.8 * log10(1 + Q / stress) for stress in stresses])
    read = reader(road(BY_HEIGHT, layers=(CRUST, clay, SAND), water=1.4, depth=5.4))
    assert read("m_soil.2") == approx(Q / strain, rel=3e-3)


def test_the_load_on_the_columns_follows_the_stage_and_the_fill_over_each_vertical():
    calc = designs.calculation_of(road(BY_HEIGHT, "loads = [{from: 12, to: 20, pressure: 7}]", depth=5.4))
    depths, width = np.array([5.3, 8.4]), 33.2 - 2 * 1.9
    stage = 18.7 * 1.9 + (13 + 7 + 2.5) * 1.9 / 4.3
    assert stress_under(calc, 1.9, 2.5)(depths) == approx([stage, stage * width / (width + 3)])
    assert stress_under(calc, 5.6, 0)(depths)[0] == approx(18.7 * 5.6 + 20)
    assert agrees(road("ground.surface = [[11.6, 12.3], [27.6, 13.9], [34.05, 12.3]]"), q_vertical__x9=Q - 18.7 * 1.6)


@pytest.mark.parametrize(("soil", "added"), [(PEAT, 2 * (19 - 11.5)), (SAND, 0)])
def test_a_pit_s_fill_loads_the_columns_only_where_it_is_the_heavier(soil, added):
    calc = designs.calculation_of(road(BY_HEIGHT, PIT % 2, layers=(soil, SAND)))
    assert stress_under(calc, None, 0)(np.zeros(1)) == approx(Q + added)
