"""The two bounds on the factor of safety. `pytest -s` prints the figures that docs/verification.md gives."""

import subprocess
import sys

import designs
import numpy as np
import pytest

from kokoh.calc.fem import cone_program
from kokoh.calc.fem.bracket import bracket
from kokoh.calc.section.regions import Material, Pressure, Region
from kokoh.calc.slope.slope import Slope
from kokoh.reports.html import report_html
from kokoh.schemas.lines import Polyline

LEVEL, DRY = Polyline.level(0.0), Polyline.level(-100.0)


def proved(name, slope, middle, slip, exact):
    bounds = bracket(slope, middle, np.array(slip, dtype=float), exact)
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


def faults_of(body, solved):
    """Return the worst unbalanced body force, traction and excess over yield, from the corners' stresses alone."""
    slope, weight, sides = body.slope, solved.multiplier, {}
    inside = beyond = 0.0
    for corners, stresses, region in zip(
        body.mesh.points[body.mesh.triangles], solved.stresses.transpose(1, 2, 0), body.mesh.region, strict=True
    ):
        soil, size = slope.regions[region].material, np.ptp(corners, axis=0).min()
        by_x, by_y = np.linalg.solve(corners[1:] - corners[0], stresses[1:] - stresses[0])
        inside = max(inside, size * np.hypot(by_x[0] + by_y[2], by_x[2] + by_y[1] - weight * soil.unit_weight))
        angle = np.arctan(soil.friction / solved.factor)
        for (x, y), (s_x, s_y, tau) in zip(corners, stresses, strict=True):
            water = weight * 9.81 * max(slope.water(x) - y, 0)
            major, minor = -np.linalg.eigvalsh([[s_x, tau], [tau, s_y]]) - water
            allowed = (major + minor) * np.sin(angle) + 2 * soil.cohesion / solved.factor * np.cos(angle)
            beyond = max(beyond, major - minor - allowed)
        for first, second in ((0, 1), (1, 2), (2, 0)):
            normal = (corners[second] - corners[first])[::-1] * (1, -1)
            normal *= np.sign(normal @ (corners[first] - corners.mean(axis=0))) / np.hypot(*normal)
            for at, far in ((first, second), (second, first)):
                s_x, s_y, tau = stresses[at]
                sides.setdefault((*corners[at], *corners[far]), []).append((normal, [[s_x, tau], [tau, s_y]] @ normal))
    across, (left, _), (right, _) = 0.0, body.mesh.points.min(axis=0), body.mesh.points.max(axis=0)
    for (x, y, far_x, _), ends in sides.items():
        normal, left_over = ends[0][0], sum(traction for _, traction in ends)
        if len(ends) == 1 and normal[1] > 0:
            load = sum(strip.pressure for strip in slope.loads if strip.start < (x + far_x) / 2 < strip.end)
            left_over += weight * (9.81 * max(slope.water(x) - y, 0) * normal + (0, load * normal[1]))
        # The base takes anything, and a roller takes no shear.
        is_base, is_roller = len(ends) == 1 and normal[1] < 0, x == far_x and x in (left, right)
        across = max(across, 0 if is_base else abs(left_over[1]) if is_roller else np.hypot(*left_over))
    return inside, across, beyond


def test_the_lower_bounds_stresses_are_in_equilibrium_and_inside_yield():
    top, seam = Polyline.through([(0, 0), (8, 4)]), Polyline.through([(-5, -3), (12, -1)])
    base, water = Polyline.level(-5.0), Polyline.through([(0, 1), (2, 1), (10, 2)])
    regions = Region(top, seam, Material(19, 6, 0.55)), Region(seam, base, Material(16, 22))
    slope = Slope(regions, top, top, base, water, (Pressure(9, 14, 15),))
    bounds = bracket(slope, None, np.array([(-4.0, 0), (4, -5), (14, 4)]), 1.5)
    body, solved = bounds.field
    assert faults_of(body, solved) == pytest.approx((0, 0, 0), abs=0.02)
    assert bounds.lower == pytest.approx(solved.factor * min(solved.multiplier, 1))
    solved.stresses[0, 0, 0] += 1
    assert max(faults_of(body, solved)) > 0.1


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


def test_a_check_that_does_not_ask_loads_no_solver():
    program = (
        "import kokoh, sys; kokoh.check(sys.argv[1]); print(*{'skfem', 'clarabel', 'scipy.sparse'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", program, designs.EXAMPLES / "annex.yaml"]).strip() == b""
