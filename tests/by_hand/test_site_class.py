"""The site class of SNI 8460:2017, the names of soils, and the investigation of Table 4."""

from math import log as ln

import pytest
from pytest import approx  # noqa: PT013
from sites import calc, entry, layer, log, prepared, section, value

from kokoh.calc.design import Design
from kokoh.calc.site.classify import aashto, uscs
from kokoh.calc.slope.searches import Searches
from kokoh.calc.tracing.calculation import Calculation, Ledger
from kokoh.schemas.submission import Layer

WET = {"plasticity_index": 21, "water_content": 40, "spt_n": 20}
SAND = layer("sand", 40, spt_n=40)


def test_the_means_are_harmonic_over_the_top_30_m():
    sand = layer("sand", 9, cone_resistance=80 * 98.0665)
    calculation = calc(layer("clay", 6, 20, strength_gradient=2.5, spt_n=3), sand, layer("silt", 19, 90, spt_n=130))
    # ∫dz/(20 + 2.5·z) over 6 m is ln(35/20)/2.5.
    assert value(calculation, "su_mean") == approx(21 / (ln(35 / 20) / 2.5 + 15 / 90))
    assert value(calculation, "n_mean") == approx(30 / (6 / 3 + 9 / 20 + 15 / 100))
    assert ["correlated" in entry(calculation, name).derivation.method.en for name in ("n_mean", "su_mean")] == [
        True,
        False,
    ]
    assert entry(calculation, "n_mean").derivation.method.en.startswith("Σh/Σ(h/x) over the top 30 m")
    assert entry(calculation, "vs_mean").outcome.paths[2] == "sections[0].ground.layers[2].shear_wave_velocity"
    calculation = calc(layer("clay", 5, 2, strength_gradient=0.18, spt_n=0), SAND)
    assert (value(calculation, "n_mean"), value(calculation, "su_mean")) == (0, approx(0.9 / ln(2.9 / 2)))
    assert "correlated" not in entry(calculation, "n_mean").derivation.method.en


@pytest.mark.parametrize(
    ("layers", "name", "is_confirmed"),
    [
        ([layer("sand", 29.5, spt_n=40)], "SD", False),
        ([layer("sand", 30)], None, False),
        ([layer("clay", 30, 70)], "SD", True),
        ([layer("clay", 3.2, 40), layer("sand", 30)], "SE", True),
        ([layer("clay", 2.8, 40), layer("sand", 30)], "SE", False),
        ([layer("clay", 9, 70), layer("sand", 30)], "SD", False),
        ([layer("rock", 30, spt_n=90, shear_wave_velocity=900)], "SB", True),
        ([layer("rock", 30, spt_n=90, shear_wave_velocity=600)], "SC", True),
        ([layer("sand", 30, spt_n=90, shear_wave_velocity=300)], "SD", True),
        # 3.2 m and 2.8 m are under 25 kPa.
        ([layer("sand", 2), layer("clay", 9, 17, strength_gradient=2.5, **WET)], "SE", True),
        ([layer("sand", 2), layer("clay", 9, 18, strength_gradient=2.5, **WET)], "SE", False),
        ([layer("clay", 3.2, 24, spt_n=20), layer("clay", 30, 150, spt_n=20)], "SD", False),
        ([layer("clay", 3.2, 24, **WET | {"water_content": 39}), layer("clay", 30, 150)], "SD", True),
        ([layer("clay", 7.6, 70, plasticity_index=76)], "SF", True),
        ([layer("clay", 7.4, 70, plasticity_index=76), layer("clay", 30, 70, plasticity_index=75)], "SD", True),
        ([layer("sand", 2), layer("clay", 35.2, 49)], "SF", True),
    ],
)
def test_the_site_class_and_whether_the_layers_confirm_it(layers, name, is_confirmed):
    calculation = calc(*layers)
    assert (value(calculation, "site_class"), value(calculation, "site_class_confirmed")) == (name, is_confirmed)


def test_each_line_of_the_plasticity_chart_and_of_the_aashto_table():
    # The A-line is at PI = 14.6 for LL = 40, and at 21.9 for LL = 50.
    chart = {(40, 14.7, 50): "CL", (40, 14.5, 50): "ML", (50, 21.8, 50): "MH", (49.5, 22, 50): "CL"}
    chart |= {(22, 4, 60): "CL-ML", (22, 3.9, 60): "ML", (25, 7, 60): "CL-ML", (25, 7.2, 60): "CL"}
    chart |= {(25, 7.2, 49.5): "SC", (25, 7, 12.5): "SC-SM", (25, 7, 12): None, (50, 30, None): None}
    groups = {(40, 10, 36): "A-4", (40.5, 10, 36): "A-5", (40, 10.5, 35.5): "A-6", (40, 10.5, 35): "A-2-6"}
    groups |= {(50, 20, 60): "A-7-5", (50, 20.5, 60): "A-7-6", (30, 6, 25): None, (30, 6, 25.5): "A-2-4"}
    groups |= {(30, 6.5, 25): "A-2-4", (30, None, 60): None}

    def soil(tests, kind="sand"):
        return Layer(**layer(kind, 2), **dict(zip(("liquid_limit", "plasticity_index", "fines"), tests, strict=True)))

    assert {tests: uscs(soil(tests)) for tests in chart} == chart
    assert {tests: aashto(soil(tests)) for tests in groups} == groups
    assert [uscs(soil((liquid, 30, None)), by_tests_alone=True) for liquid in (49.5, 50)] == [None, "CH"]
    assert [uscs(soil((liquid, 9, 70), "organic")) for liquid in (49.5, 50)] == ["OL", "OH"]


def test_each_layer_is_named_and_its_soft_part_is_counted():
    clay = layer("clay", 6, 19, strength_gradient=2.4, liquid_limit=70, plasticity_index=45, fines=90)
    silts = [layer("silt", thickness, spt_n=blows) for thickness, blows in ((0.7, 1), (0.4, 3), (3, 4))]
    calculation = calc(layer("peat", 1.3, 30), clay, *silts, layer("sand", 2, 20, spt_n=1))
    assert [value(calculation, "consistency", n) for n in (2, 3, 4, 6)] == ["firm", "very_soft", "soft", None]
    assert [value(calculation, name, n) for n in (1, 2) for name in ("uscs", "aashto")] == ["PT", "A-8", "CH", "A-7-6"]
    assert value(calculation, "soft_thickness") == approx(1.3 + (25 - 19) / 2.4 + 0.7 + 0.4)


def test_the_depth_of_the_deepest_point_within_100_m_is_held_to_twice_the_toe_width():
    layers = layer("sand", 0.6), layer("clay", 20, 60, strength_gradient=4)
    calculation = calc(*layers, logs=[log("A", 1290, depth=9), log("B", 1395, depth=11), log("C", 1195, depth=40)])
    names = "depth_required", "depth_required_least", "point_depth", "point_ends_firm"
    assert [value(calculation, name) for name in names] == [2 * (20 + 2 * 8), 2 * 8, 11, True]
    calculation = calc(*layers, logs=[log("A", 1410, depth=10), log("C", 1150, depth=40), log("D", None, depth=50)])
    assert [value(calculation, name) for name in names[2:]] == [10, True]
    soft_over_firm = layer("clay", 4, 20), layer("clay", 20, 60)
    assert [value(calc(*soft_over_firm, logs=[log(depth=depth)]), names[3]) for depth in (6.9, 7)] == [False, True]
    assert value(calc(layers[0], logs=[log(depth=9)]), "point_ends_firm")
    points, station = "project.investigation.points", "sections[0].station"
    for logs, at, lacking in (([], 9, (points,)), ([log()], None, (station,)), ([], None, (station, points))):
        assert entry(calc(SAND, logs=logs, station=at), "point_depth").outcome.paths == lacking


def road(logs, *layers, more=()):
    """Sections at 1300, 1500 and 2400, on 6, 3 and 3 m of soft clay."""
    soft = {2400: 3, 1300: 6, 1500: 3} | dict(more)
    sections = [section(layer("clay", h, 20), *layers, SAND, id=f"S{at}", station=at) for at, h in soft.items()]
    ready = prepared(sections, logs)
    return Calculation(Ledger(Design(ready.setting, ready.submission.sections, 0, Searches(), ())))


def test_only_points_that_reach_the_base_of_the_soft_soil_count_for_spacing():
    depths = {100: 9, 1250: 6, 1380: 5.5, 1420: 3, 1560: 9, 2130: 9, 2750: 9, 3900: 9, 4130: 2}
    calculation = road([log(f"P{at}", at, depth=depth) for at, depth in depths.items()])
    assert entry(calculation, "point_gap").derivation.table.rows[1:] == [
        ("P1250", "P1420", 170),
        ("P1420", "P1560", 140),
    ]
    names = "point_gap", "point_gap_bare", "point_distance", "point_stray"
    assert [value(calculation, name) for name in names] == [2750 - 2130, 2130 - 1560, 2400 - 2130, 4130 - 3900]
    assert value(road([log("A", 1300, depth=9), log("B", 1900, depth=None)]), "point_stray") == 600
    every = road([log(f"P{n}", 1300 + 50 * n, depth=9) for n in range(14)])
    assert len(entry(every, "point_gap").derivation.table.rows) == 10, "only the ten widest are listed"
    assert value(road([log("A", 1600, depth=9), log("B", 2090, depth=9)]), "point_gap_bare") == 0
    lower = layer("sand", 1), layer("clay", 2, 20)
    assert value(road([log("A", 1300, depth=8), log("B", 2400, depth=6)], *lower), "point_distance") == 1100


@pytest.mark.parametrize(("blows", "distance"), [((3, 3, 8), 1100), ((3, 9, 7), None), ((5, 5, 9), None)])
def test_a_shallow_log_counts_if_it_went_through_soft_soil_into_stiff(blows, distance):
    assert value(road([log(spt=zip((1, 2, 3), blows, strict=True))]), "point_distance") == distance


def test_a_log_along_the_works_may_have_2_m_more_soft_soil_than_its_sections_and_no_peat():
    def soft(name, station, thickness):
        return log(name, station, spt={1: 3, thickness - 0.45: 3})

    logs = [soft("A", 1090, 20), soft("B", 1110, 8.2), soft("C", 1490, 7.8), soft("D", 1900, 5.2), soft("E", 2700, 20)]
    logs += [log("F", 2000, soils=[(2, 2.64, "peat")]), log("G", 2000, soils=[(2, 2.4, "peat"), (3, 9, "clay")])]
    assert entry(road(logs), "has_placed_logs").derivation.method.en == (
        "B has 8.2 m of soft soil, and the sections beside it at most 6 m. "
        "D has 5.2 m of soft soil, and the sections beside it at most 3 m. "
        "F has 0.6 m of peat, and the sections beside it none."
    )
    assert value(road(logs, layer("organic", 0.1, 40)), "logs_worse") == 2
    assert value(road(logs[3:4], more={2900: 9}), "logs_worse") == 1, "a section beyond the next stands for nothing"
    assert value(road([logs[0], log("H", file="")]), "has_placed_logs")
