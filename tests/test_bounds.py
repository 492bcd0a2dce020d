"""The two bounds on the factor of safety. `pytest -s` prints the figures that docs/verification.md gives."""

import subprocess
import sys

import designs
import numpy as np
import pytest

from kokoh.calc.fem import cone_program
from kokoh.calc.fem.bracket import bracket, first_mesh, within
from kokoh.calc.fem.gathering import gathered
from kokoh.calc.section.regions import Material, Pressure, Region, Reinforcement
from kokoh.calc.slope.slope import Slope
from kokoh.reports.html import report_html
from kokoh.schemas.lines import Polyline

LEVEL, DRY = Polyline.level(0.0), Polyline.level(-100.0)


def proved(name, slope, middle, slip, exact):
    slip = np.array(slip, dtype=float)
    bounds = bracket(slope, first_mesh(slope, middle, slip), slip, (exact, exact), within(0.04)).proved
    print(f"\n{name}: {bounds.lower:.3f} to {bounds.upper:.3f}, against {exact}")
    assert bounds.upper <= 1.04 * bounds.lower
    return bounds


def test_prandtls_strip_bears_two_plus_pi():
    base = Polyline.level(-10.0)
    slope = Slope((Region(LEVEL, base, Material(0, 20)),), LEVEL, LEVEL, base, DRY, (Pressure(0, 10, 20),))
    bounds = proved("Prandtl", slope, 5, [(-10, 0), (-5, -5), (0, -7), (5, -5)], 5.1416)
    assert bounds.lower <= 2 + np.pi <= bounds.upper


def test_davis_and_bookers_rough_footing_on_strength_that_grows_with_depth():
    # kB/c_0 = 4. Their 9.13 is from memory, and the API's fit to their chart gives 9.19.
    base, block = Polyline.level(-2.0), Polyline.through([(0, 0), (0.02, 0.5), (1.98, 0.5), (2, 0)])
    regions = Region(LEVEL, base, Material(0, 10, 0, 20, LEVEL)), Region(block, LEVEL, Material(0, 900))
    slope = Slope(regions, block, LEVEL, base, DRY, (Pressure(0.02, 1.98, 10 * 2 / 1.96),))
    bounds = proved("Davis and Booker", slope, 1, [(-1, 0), (-0.5, -0.4), (0, -0.5), (0.5, -0.3)], 9.13)
    assert bounds.lower <= 9.13 < 9.19 <= bounds.upper


@pytest.mark.parametrize(
    ("changes", "published"),
    [
        ("", 1.38),
        # Their example 3 with one soil, for which they give Taylor's figure.
        ("ground.layers = [{soil: clay, unit_weight: 20, undrained_strength: 50, base: -10}]", 1.47),
    ],
)
def test_griffiths_and_lanes_slopes(changes, published):
    values = designs.values(designs.griffiths_lane("finite_elements = true", changes))
    print(f"\nGriffiths and Lane: {values['fs_lower']} to {values['fs_upper']}, against {published}")
    assert values["fs_lower"] <= published <= 1.01 * values["fs_upper"] <= 1.01 * 1.042 * values["fs_lower"]


def test_a_solver_that_stops_gives_no_figure(monkeypatch):
    def stopped(*_):
        raise cone_program.UnsolvedError("MaxIterations")

    monkeypatch.setattr(cone_program, "_minimised", stopped)
    result = designs.checked(designs.griffiths_lane("finite_elements = true", "layer 1.cohesion = 20"))
    check = next(check for check in result.sections[0].checks if check.id == "project.fe_stability")
    assert (check.status, check.provided, "MaxIterations" in check.message.en) == ("incomplete", None, True)
    assert (result.verdict, "fs_lower" in result.sections[0].values) == ("incomplete", False)


def test_a_designers_figures_are_audited_and_the_pictures_drawn():
    result = designs.checked(designs.low_fill("claims = {fs_lower: '1.2', fe_settlement: '0.5'}"))
    assert [(claim.agrees, claim.changes_outcome) for claim in result.sections[0].claims] == [(False, True)] * 2
    page = report_html(result, "en")
    for caption in ("mechanism, by its shear", "magnified", "pressure at its peak", "and by hand", "under the toe, at"):
        assert caption in page


def test_a_line_a_few_millimetres_from_a_reinforcement_layer_does_not_double_it():
    top, base = Polyline.through([(0, 0), (8, 4)]), Polyline.level(-5.0)
    regions = Region(top, LEVEL, Material(19, 6, 0.55)), Region(LEVEL, base, Material(16, 22))
    layer = Reinforcement(0.008, 1, 12, 50, np.full(2, 50.0), np.full(2, 50.0))
    slope = Slope(regions, top, LEVEL, base, DRY, reinforcements=(layer,))
    mesh = first_mesh(slope, None, np.array([(-4.0, 0), (4, -5), (14, 4)]))
    edges = mesh.along(layer.level, layer.start, layer.end)
    assert np.ptp(mesh.points[mesh.edges[edges], 0], axis=1).sum() == pytest.approx(11)


def test_layers_that_lie_on_one_another_have_both_strengths_and_the_worse_grip():
    pullout = np.full(3, 500.0)
    layers = [Reinforcement(0, 0, 9, 40, pullout, pullout, 0.9), Reinforcement(0.01, 0, 9, 60, pullout, pullout, 0.3)]
    (merged,) = gathered(layers, Polyline.level(9.0))
    assert (merged.strength, merged.capacity_at(4.0), merged.interaction) == (100, 100, 0.3)


def test_forty_layers_are_gathered_into_a_few_with_the_same_force_and_nearly_the_same_moment():
    pullout = np.full(3, 500.0)
    layers = gathered(
        [Reinforcement(0.15 * number, 0, 9, 10, pullout, pullout) for number in range(40)], Polyline.level(9.0)
    )
    assert (len(layers), layers[0].level, layers[0].strength) == (9, 0, 10)
    assert sum(layer.capacity_at(4.0) for layer in layers) == 400
    assert sum(layer.level * layer.strength for layer in layers) == pytest.approx(400 * 0.15 * 19.5, rel=0.03)


def test_a_check_with_no_slope_to_judge_loads_no_solver():
    program = (
        "import designs, sys; designs.checked(designs.annex('project.scope = [columns]'));"
        "print(*{'skfem', 'clarabel'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], cwd=designs.ROOT / "tests").strip() == b""
