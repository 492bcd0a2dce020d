"""Coupled consolidation against closed forms. `pytest -s` prints the figures that docs/verification.md gives."""

import designs
import numpy as np
import pytest
from scipy import sparse

from kokoh.calc.fem.biot import Bars, Biot, Step, Water
from kokoh.calc.fem.filling import history_of
from kokoh.calc.fem.mesh import meshed
from kokoh.calc.fem.soil import Soil, State
from kokoh.calc.section.regions import Material, Region
from kokoh.schemas.lines import Polyline

LOAD, MODULUS = 100.0, 1000.0


def under_a_plate(is_confined, times):
    """Return the pressure at (0, 0) and the strain of a unit square under a rigid, smooth plate (ν = 0.3, c = 1).

    Confined, it drains at its top and is Terzaghi's column. Otherwise it is a quarter of Mandel's slab.
    """
    square = [Region(Polyline.level(1.0), Polyline.level(0.0), Material(0, 0))]
    mesh = meshed(square, [], (0, 1), [], lambda x, y: 0.1 + 0 * x)
    x, y = np.concatenate([mesh.points, mesh.points[mesh.edges].mean(axis=1)]).T
    free = np.flatnonzero(np.append((x > 0) & ((x < 1) | (not is_confined)), (y > 0) & (y < 1)))
    plate = np.append(0 * x, y == 1)[:, None]
    freedoms = sparse.hstack([sparse.eye_array(2 * len(x), format="csc")[:, free], plate], format="csr")
    ones, none = np.ones(3 * len(mesh.triangles)), np.zeros(0)
    soil = Soil(MODULUS * ones, 0.4 / 1.4 * ones, 0 * ones, 0 * ones, 1e6 * ones, 0 * ones)
    water = Water(ones, np.array([ones, ones]), 0 * ones, np.flatnonzero(mesh.points[:, int(is_confined)] == 1))
    bars = Bars(sparse.csr_array((0, 2 * len(x))), none, none, none)
    biot = Biot(mesh, freedoms, soil, State(np.zeros((3, len(ones))), ones, ones), water, bars)
    steps, results = np.union1d(np.geomspace(1e-5, times[-1], 60), times), {}
    for time, length in zip(steps, np.diff(steps, prepend=0), strict=True):
        assert biot.advance(Step(length, -LOAD * plate[:, 0] / plate.sum(), ones > 0, none, 0 * biot.pressures), 1.0)
        results[time] = biot.pressures[0] / LOAD, -biot.movements[-1] * MODULUS / LOAD
    return np.array([results[time] for time in times]).T


def test_terzaghis_column():
    _, degrees = under_a_plate(True, [0.071, 0.197, 0.403, 0.848])
    print(f"\nTerzaghi: U is off by {np.abs(degrees - [0.3, 0.5, 0.7, 0.9]).max():.4f}")
    assert degrees == pytest.approx([0.3, 0.5, 0.7, 0.9], abs=0.005)


def test_mandels_slab_and_the_rise_of_pressure_at_its_centre():
    # Mandel's series: p over q/2, and 2G·ε/q.
    exact = np.array(
        [[1.0331, 1.0732, 1.0577, 0.9155, 0.5272, 0.2079], [0.5165, 0.5382, 0.5554, 0.5810, 0.6320, 0.6732]]
    )
    ours = under_a_plate(False, [0.01, 0.05, 0.1, 0.2, 0.5, 1]) * [[2], [0.8 / 1.4]]
    print(f"\nMandel: pressure and strain are off by {np.abs(ours - exact).max(axis=1).round(4)}")
    assert ours == pytest.approx(exact, abs=0.01)


def test_a_very_wide_fill_settles_as_by_hand():
    # 36 kPa on 4 m of normally consolidated clay, under a crust that weighs 10 kPa.
    clay = "soil: clay, unit_weight: 16, undrained_strength: 40, void_ratio: 2, compression_index: 0.5, cv: 5"
    crust = "{soil: sand, thickness: 1, unit_weight: 19.81, friction_angle: 35}"
    design = designs.low_fill("embankment.crest_width = 200", f"ground.layers = [{crust}, {{{clay}, thickness: 4}}]")
    depths = np.linspace(0.005, 3.995, 400)
    by_hand = 4 * 0.5 / 3 * np.log10(1 + 36 / (10 + 6.19 * depths)).mean()
    centre = history_of(designs.calculation_of(design)).on(np.inf)
    print(f"\nwide fill: {np.median(centre[centre > 0.2]):.4f} m, against {by_hand:.4f}")
    assert np.median(centre[centre > 0.2]) == pytest.approx(by_hand, rel=0.02)


def test_halving_the_mesh_and_the_step_moves_settlement_by_under_two_per_cent():
    calc = designs.calculation_of(designs.low_fill())
    histories = history_of(calc), history_of(calc, 2)
    usual, fine = (np.array([history.on(day).max() for day in (100, 400, np.inf)]) for history in histories)
    print(f"\nhalving: {(usual / fine - 1).round(4)}")
    assert usual == pytest.approx(fine, rel=0.02)


def test_ground_that_collapses_gives_the_day_and_no_figure():
    design = designs.low_fill(
        "layer 1.undrained_strength = 3; finite_elements = true", "project.max_lateral_movement = 1"
    )
    check = designs.prepare(design).case(0).evaluation().check("project.lateral_movement")
    assert (check.status, check.provided, "no balance on day" in check.message.en) == ("incomplete", None, True)
