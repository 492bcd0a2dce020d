"""Formulas that no published figure reaches, against a calculation written here or a change that must not matter."""

import json
from math import log, pi

import designs
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.section.treated import stiffenings
from kokoh.calc.tracing.values import DECLARED
from kokoh.checker import Options, prepare, run

SAND = "fill: {unit_weight: 19, friction_angle: 33}"
DRAINS = "pattern: square, spacing: 1.2, depth: 6, diameter: 0.05, discharge_capacity: 50"
COLUMNS = designs.clay_on_columns()["sections"][0]["columns"]


def value(design, name):
    return designs.calculation_of(design)[DECLARED[name]].value


def moved(treatment, dx, dy, way):
    """A lopsided road on dipping clay, with a load behind one toe, on another datum and perhaps mirrored."""

    def line(*points):
        return [[way * x + dx, y + dy] for x, y in points][::way]

    def between(start, end):
        return dict(zip(("from", "to"), sorted((way * start + dx, way * end + dx)), strict=True))

    design = designs.soft_clay(
        treatment, "project.scope = [columns, stability, settlement]; project.max_settlement = 1"
    )
    section = design["sections"][0]
    fill = {key: section["embankment"][key] for key in ("surcharge", "fill")}
    section["embankment"] = fill | {"outline": line((0, 0.1), (6, 3), (16, 3), (24, 0.58))}
    clay, sand = section["ground"]["layers"]
    del clay["thickness"]
    clay["base"] = line((-5, -8.5), (30, -6.5))
    section["ground"] = {"surface": line((-5, 0), (30, 0.7)), "water_table": line((0, -0.5), (9, -0.4))}
    section["ground"]["layers"] = [clay, sand]
    section["loads"] = [
        between(7, 11) | {"pressure": 10},
        between(9, 14) | {"pressure": 5},
        between(25, 30) | {"pressure": 20},
    ]
    return designs.checked(design).sections[0].values


@pytest.mark.parametrize(
    "treatment",
    [
        f"drains = {{{DRAINS}}}; replacement = {{depth: 1, {SAND}}}",
        f"columns = {json.dumps(COLUMNS | {'depth': 5, 'walls': COLUMNS['walls'] | {'width': 5}})}",
    ],
    ids=["drains", "columns"],
)
def test_no_figure_depends_on_the_datum_or_on_which_side_is_left(treatment):
    def figures(values):
        kept = {
            key: traced.value
            for key, traced in values.items()
            if traced.path is None and isinstance(traced.value, float)
        }
        return {
            key: figure
            for key, figure in kept.items()
            if not any(word in key for word in ("left", "right", "_x", ".x"))
        }

    assert figures(moved(treatment, 137, 52, -1)) == approx(figures(moved(treatment, 0, 0, 1)), rel=0.01, abs=1e-6)


def test_loads_behind_a_wall_add_up_only_where_they_overlap():
    loads = (
        "loads = [{from: 11, to: 15, pressure: 10}, {from: 13, to: 30, pressure: 5}, {from: 16, to: 29, pressure: 7}]"
    )
    assert value(designs.clay_on_columns(loads), "load_on_fill") == 10 + 5


def test_a_column_carries_its_strain_times_its_stiffness_and_area():
    calc = designs.calculation_of(designs.annex())
    (stiffening,) = calc[stiffenings]
    assert stiffening.force(0.001) == approx(0.001 * 300 * 862 * pi * 0.9**2 / 4)


def test_the_drain_factor_that_is_shown_is_the_largest_of_the_layers():
    design = designs.wide_fill("drains.discharge_capacity = 10; layer 1.thickness = 5; layer 1.kh = 1e-9")
    (upper,) = design["sections"][0]["ground"]["layers"]
    design["sections"][0]["ground"]["layers"].append(upper | {"kh": 4e-9})
    n = 1.128 * 2 / 0.05
    well = 2 * pi * 10**2 * 4e-9 * 365.25 * 86400 / (3 * 10)
    assert value(design, "drain_factor") == approx(log(n) - 0.75 + well, rel=0.002)


@pytest.mark.parametrize(
    ("base", "depth", "leaks"), [("drained", 9.6, True), ("drained", 9.4, False), ("undrained", 9.6, False)]
)
def test_a_vacuum_needs_half_a_metre_of_clay_over_a_base_that_drains(base, depth, leaks):
    design = designs.wide_fill(
        f"ground.base = {base}; drains.depth = {depth}; vacuum = {{pressure: 60, start: 0, end: 99}}"
    )
    assert designs.calculation_of(design)[DECLARED["vacuum_leaks"]] == leaks


def test_a_load_beside_an_open_pit_weakens_it_on_either_side():
    pit = f"replacement = {{depth: 2, {SAND}}}"
    left, right = (
        value(designs.soft_clay(pit, f"loads = [{{from: {x}, to: {x + 10}, pressure: 30}}]"), "fs_excavation")
        for x in (-10, 32)
    )
    assert left == approx(right, rel=0.01)
    assert right < 0.8 * value(designs.soft_clay(pit), "fs_excavation")


def test_the_best_circle_is_the_lower_of_the_two_sides():
    values = designs.values(designs.riverbank("project.scope = [stability]"))
    assert values["fs_slope"] <= values["fs_circular"] < max(values["fs_left"], values["fs_right"])


@pytest.mark.parametrize(("typed", "is_unsafe"), [(0.65, False), (0.66, False), (0.60, True), (0.9, False)])
def test_a_design_value_is_held_against_the_mean_of_its_samples(typed, is_unsafe):
    log_rows = (f"{z + 0.5};{2 if z < 9 else 35};{'clay' if z < 9 else 'sand'}" for z in range(32))
    files = {
        "BH-1.csv": "\n".join(["Point;BH-1", "STA;1+020", "MAT (m);0.5", "Depth (m);N-SPT;Description", *log_rows]),
        "lab.csv": "Titik;Kedalaman (m);Cc\nBH-1;2;0,60\nBH-1;6;0,70",
    }
    design = designs.soft_clay(f"project.scope = [investigation]; layer 1.compression_index = {typed}")
    checks = run(prepare(designs.with_logs(design, files), Options(remedies=False))).sections[0].checks
    message = next(check.message for check in checks if check.id == "project.parameters")
    assert bool(message and "0.65" in message.en) == is_unsafe


def test_an_earthquake_that_does_not_reach_the_yield_moves_nothing():
    values = designs.values(designs.slope("project.scope = [seismic]; seismic = {pga: 0.02, site_class: SC}"))
    assert values["seismic_displacement"] == 0


@pytest.mark.parametrize(("water", "depth"), [(2.5, 2.5), (-0.3, 0), ("[[0, -1], [616, -3]]", 2)])
def test_a_vacuum_must_first_lift_the_water_from_where_it_is_deepest(water, depth):
    design = designs.wide_fill(f"ground.water_table = {water}; vacuum = {{pressure: 60, start: 0, end: 99}}")
    assert value(design, "vacuum_water_depth") == approx(depth, abs=0.01)


@pytest.mark.parametrize("depth", [3, 4.5, 5.5])
def test_a_pit_in_clay_has_a_factor_though_the_roots_of_spencer_s_equations_lie_close(depth):
    """Taylor's toe circle at 45° has N = 5.87, here with the strength at the pit's floor. Other shapes are lower."""
    factor = value(designs.soft_clay(f"replacement = {{depth: {depth}, {SAND}}}"), "fs_excavation")
    assert 0.8 < factor / (5.87 * (15 + 1.1 * depth) / (15.5 * depth)) < 1
