"""Which slopes are searched, which factor governs, and whether the table of slices is in equilibrium."""

import re
from types import SimpleNamespace

import designs
import numpy as np
import pytest
from lopsided import SAND, STAGES, clay_base, entry, figures, road, script, strength_at
from pytest import approx  # noqa: PT013

from kokoh.calc.slope.plans import AGAIN, FOLLOW_UP
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.surface import Surface
from kokoh.calc.stability import factors, threshold
from kokoh.calc.stability.slopes import bare_slope
from kokoh.calc.stability.static import fs_bishop, fs_circular, fs_slope, trials
from kokoh.calc.tracing.expression import MissingError
from kokoh.schemas.lines import Polyline

SURCHARGED = STAGES, "embankment.stages[1].height = 3.8; embankment.stages[2] = {start: 90, end: 91, height: 3}"
CALCULATION = designs.calculation_of(road())
FACTORS = {(1, True): 2.4, (-1, True): 2.3, (1, False): 1.7, (-1, False): 1.9}
CLAY = "layer 1.cv = 4; project.construction_period = 900"


def height_of(slope):
    return slope.top.ys.max() - 10.5


@pytest.mark.parametrize(
    ("points", "way"),
    [([[-1, 10.5], [3, 7], [8, 7], [14.5, 13.5]], 1), ([[13, 13.5], [20, 7], [27, 7], [32, 10.5]], -1)],
)
def test_the_printed_slices_weigh_what_the_mass_does_and_satisfy_spencer_s_equations(points, way):
    design = road(f"slip_surface = {{points: {points}}}; reinforcement = [{{level: 11, design_strength: 40}}]")
    found, at = entry(design, "fs_given"), np.linspace(-5, 35, 4001)
    x, y, length, alpha, v, p, u, c, phi, m_alpha, q, m = np.array(found.derivation.table().rows).T
    base, top = np.interp(at, *np.array(points).T, 99, 99), np.interp(at, [3, 9, 19, 28], [10.5, 13.5, 13.5, 10.5])
    weight = 16 * np.maximum(10.5 - base, 0) + 18 * np.maximum(top - np.maximum(base, 10.5), 0)
    assert v.sum() == approx(0.01 * np.sum(weight + 12 * ((base < 99) & (at > 9) & (at < 19))), rel=1e-3)
    assert p.sum() == approx(-40 / found.outcome, abs=1e-3)
    text, alpha, friction = found.derivation.method.en, np.radians(alpha), np.tan(np.radians(phi))
    theta = np.radians(float(text.split("θ = ")[1].split("°")[0].replace("−", "-")))
    resisting = c * length + (v * np.cos(alpha) - p * np.sin(alpha) - u * length) * friction
    assert m_alpha == approx(np.cos(alpha - theta) + np.sin(alpha - theta) * friction / found.outcome, abs=1e-3)
    assert q == approx((v * np.sin(alpha) + p * np.cos(alpha) - resisting / found.outcome) / m_alpha, abs=0.03)
    assert (q.sum(), q @ (way * x * np.sin(theta) - y * np.cos(theta)) - m.sum()) == approx((0, 0), abs=0.3)
    assert ("slides to the right" in text, "A row with l = 0" in text) == (way < 0, True)


@pytest.mark.parametrize(
    ("name", "change", "expected"),
    [
        *((name, "", 2.3) for name in ("fs_slope", "fs_right", "fs_circular")),
        ("fs_left", "", 2.4),
        ("fs_seismic", "", 1.7),
    ],
)
def test_each_way_and_depth_has_its_own_factor_and_the_lowest_governs(monkeypatch, name, change, expected):
    script(monkeypatch, lambda _, way, deep: FACTORS[way, deep])
    assert figures(road("seismic = {kh: 0.1}", change), name) == [expected]


@pytest.mark.parametrize(("toe", "sides"), [(28, 2), (25, 1)])
def test_only_a_lopsided_fill_is_searched_both_ways_and_says_which_governs(monkeypatch, toe, sides):
    slopes = script(monkeypatch, lambda _, way, deep: 2 + way / 10)
    calc = designs.calculation_of(road(f"embankment.outline[3] = [{toe}, 10.5]"))
    where = calc.entry(fs_slope).derivation.where
    assert (len(slopes), len(calc[trials]), "right" in getattr(where, "en", "")) == (sides, sides, sides == 2)
    assert calc[trials][0].points[0] == (-4, 10.5)


@pytest.mark.parametrize(("modulus", "plan"), [(400, AGAIN), (40000, FOLLOW_UP)])
def test_under_sunk_fill_the_search_is_short_only_if_little_sinks(monkeypatch, modulus, plan):
    script(monkeypatch, lambda _, way, deep: FACTORS[way, deep], asked=(asked := []))
    entry(road(f"layer 1.constrained_modulus = {modulus}"), "fs_slope_placed")
    assert asked[-1][0] == plan


def test_the_designer_s_surface_governs_where_it_is_lower_and_else_shows_how_much_it_misses(monkeypatch):
    design = road("slip_surface = {centre: [6, 16], radius: 10}")
    script(monkeypatch, lambda *_: 9)
    theirs, *ours = figures(design, "fs_given", "fs_slope", "fs_left", "fs_face")
    assert ours == [theirs, theirs, 9]
    script(monkeypatch, lambda *_: 0.8 * theirs)
    assert figures(design, "fs_given_excess") == approx([20])


SIDEHILL = "ground.surface = [[3, 10.5], [19, 13.5]]; embankment.outline = [[3, 10.5], [9, 13.5], [19, 13.5]]"


@pytest.mark.parametrize(
    ("ground", "expected"),
    [
        ("", [None, None]),
        (SIDEHILL, [2, 2]),
        (f"{SIDEHILL}; ground.surface = [[3, 10.5], [19, 13.5], [22, 13.1]]", [2, 2]),
        (f"{SIDEHILL}; ground.surface = [[3, 10.5], [19, 13.5], [22, 12.9]]", [None, 2]),
        ("ground.surface = [[3, 10.5], [22, 12.9]]; embankment.outline[3] = [22, 12.9]", [None, None]),
    ],
)
def test_a_side_that_falls_half_a_metre_cannot_go_without_a_factor(monkeypatch, ground, expected):
    script(monkeypatch, lambda _, way, deep: 2 if way > 0 else None)
    assert figures(road(ground), "fs_slope", "fs_face") == expected


@pytest.mark.parametrize(("thickness", "deep"), [(0.4, "The layers end"), (0.6, "Spencer")])
def test_with_no_solution_the_reason_is_given(monkeypatch, thickness, deep):
    script(monkeypatch, lambda *_: None)
    design = road(f"no layer 2; layer 1.thickness = {thickness}")
    assert entry(design, "fs_slope").outcome.reason.en.startswith(deep)
    assert entry(design, "fs_face").outcome.reason.en.startswith("Spencer")


@pytest.mark.parametrize(
    ("change", "is_doubted"),
    [
        ("layer 1.thickness = 0.8", True),
        ("layer 1.thickness = 0.85", False),
        ("layer 1.thickness = 0.8; layer 1.undrained_strength = 55", False),
        (clay_base([[12, 9.7], [13, 5]]), True),
        ("layer 1.thickness = 0.5; layer 2 = {soil: sand, thickness: 0.3, unit_weight: 19, friction_angle: 33}", False),
    ],
)
def test_a_surface_on_the_base_of_a_soft_last_layer_is_in_doubt(monkeypatch, change, is_doubted):
    script(monkeypatch, lambda *_: 2, depth=0.8)
    assert [warning.kind for warning in entry(road("no layer 2", change), "fs_slope").warnings] == [
        "surface_on_base"
    ] * is_doubted


@pytest.mark.parametrize(("height", "crack"), [(1.2, 1.2), (2, 1.5)])
def test_a_crack_is_no_deeper_than_the_fill(height, crack):
    assert bare_slope(designs.calculation_of(road("embankment.tension_crack = 1.5")), height).crack == approx(crack)


def test_a_factor_with_a_crack_is_also_found_without(monkeypatch):
    script(monkeypatch, lambda slope, *_: 2 + slope.crack)
    design = road(STAGES, CLAY, "embankment.tension_crack = 1.5")
    assert figures(design, "fs_stage.1", "fs_stage.2", "fs_stage_uncracked") == approx([3.2, 3.5, 2])
    assert designs.scenarios_on(designs.calculation_of(design), "fs_slope") == ["uncracked"]
    assert designs.scenarios_on(designs.calculation_of(road(STAGES, CLAY)), "fs_slope") == []


def test_a_stage_has_its_last_height_on_the_strength_of_its_first_day(monkeypatch):
    slopes = script(monkeypatch, lambda slope, *_: 9 / height_of(slope))
    found = figures(road(*SURCHARGED, CLAY), "fs_stage.1", "fs_stage.2", "fs_stage.3", "fs_stage")
    assert found == approx([9 / 1.2, 9 / 3.8, 9 / 3, 9 / 3.8])
    first, second, third = (strength_at(slope, 14, 9)[0] for slope in slopes[::4])
    assert 30 == first < second < third
    assert not any(slope.loads for slope in slopes)


def test_the_sunk_fill_loads_the_highest_stage_and_the_last(monkeypatch):
    slopes = script(monkeypatch, lambda slope, *_: 1.5 - sum(load.pressure for load in slope.loads) / 100)
    sunk, *found = figures(road(*SURCHARGED, CLAY), "sunk_load", *(f"fs_stage_placed.{n}" for n in (1, 3, 2)))
    assert found == approx([None, 1.5 - sunk / 100, 1.5 - sunk / 100], abs=1e-4)
    assert [(load.start, load.end) for load in slopes[-1].loads] == [approx((9 + 2 * 0.8, 19 - 3 * 0.8))]


@pytest.mark.parametrize("name", ["fs_left", "fs_right"])
def test_a_search_that_misses_the_earlier_surface_cannot_make_more_load_help(monkeypatch, name):
    script(monkeypatch, lambda slope, *_: 3 if len(slope.loads) == 1 else 9, solves_again=True)
    design = road("layer 1.constrained_modulus = 400")
    points = sorted(map(list, entry(design, f"{name}.spencer").derivation.line()))
    sunk, found = figures(design, "sunk_load", f"{name}_placed")
    again = road(f"embankment.surcharge = {12 + sunk}; slip_surface = {{points: {points}}}")
    assert [found] == approx(figures(again, "fs_given"), rel=1e-3)


@pytest.mark.parametrize(
    ("factor", "height"),
    [
        (lambda h: 2.71 / h, 2.16),
        (lambda h: 5.31 / h, 4.24),
        (lambda h: 30 / h, 3 + 10 / (2 + 3) - 0.01),
        (lambda h: 0.6 / h, None),
    ],
)
def test_the_height_in_one_go_has_a_factor_of_1_25_and_stays_under_the_apex(monkeypatch, factor, height):
    slopes = script(monkeypatch, lambda slope, *_: factor(height_of(slope)))
    assert figures(road(STAGES), "height_one_go") == approx([height])
    assert height_of(slopes[4]) == approx(height or 0.5, abs=0.01)


@pytest.mark.parametrize(
    ("factor", "tried", "found"),
    [
        (lambda load: 1.25 * 7 / (load + 2), [(4, FOLLOW_UP), (5, FOLLOW_UP), (5, AGAIN)], 5),
        (lambda load: 1.25 * 4.05 / load, [(4, FOLLOW_UP), (4.05, AGAIN)], 4.05),
        (lambda load: 1.25 * 4.008 / load, [(4, FOLLOW_UP), (4, AGAIN)], 4.008),
        (lambda load: 1.25 * min(6 / load, 1.1), [(4, FOLLOW_UP), (6, FOLLOW_UP), (6, AGAIN)], 6),
        (lambda load: 1.25 * 7.8 / load, [(4, FOLLOW_UP), (7.8, FOLLOW_UP), (7.8, AGAIN)], 7.8),
        (lambda load: 1.25 * 20 / load, [(4, FOLLOW_UP), (8, FOLLOW_UP), (8, AGAIN)], 8),
    ],
)
def test_secants_find_the_load_at_a_factor_and_a_full_search_confirms_it(monkeypatch, factor, tried, found):
    asked = []
    monkeypatch.setattr(threshold, "critical_surfaces", lambda _, label, load, depths, plan, after: at(load, plan))

    def at(load, plan=None):
        asked.append((approx(load), plan))
        return SimpleNamespace(factor=factor(load))

    assert threshold.threshold(None, float, [True], 1.25, (3, at(3)), 4, (0.5, 8)) == approx(found)
    assert asked[1:] == tried


def test_the_search_for_a_load_gives_up_at_its_lower_limit_only_if_that_is_still_too_much(monkeypatch):
    def found_where(root):
        monkeypatch.setattr(
            threshold, "critical_surfaces", lambda _, label, load, *rest: SimpleNamespace(factor=root / load)
        )
        return threshold.threshold(None, float, [True], 1, (3, SimpleNamespace(factor=root / 3)), 0.5, (0.5, 8))

    assert found_where(2) == approx(2)
    with pytest.raises(MissingError):
        found_where(0.4)


def test_the_height_in_one_go_is_tried_up_to_three_times_the_highest_stage(monkeypatch):
    script(monkeypatch, lambda slope, *_: 30 / height_of(slope))
    wide = "embankment.outline = [[3, 10.5], [9, 13.5], [59, 13.5], [68, 10.5]]"
    assert figures(road(wide, *SURCHARGED), "height_one_go") + figures(road(), "height_one_go") == [11.4, None]


def test_the_open_pit_is_dry_and_keeps_only_the_loads_beside_it(monkeypatch):
    slopes = script(monkeypatch, lambda *_: 2)
    loads = "loads = [{from: -2, to: 6, pressure: 7}, {from: 26, to: 33, pressure: 9}, {from: 35, to: 39, pressure: 5}]"
    assert figures(road(f"replacement = {{depth: 2.5, {SAND}}}", loads), "fs_excavation") == [2]
    pit = slopes[0]
    assert [(load.start, load.end, load.pressure) for load in pit.loads] == [(-2, 3, 7), (28, 33, 9), (35, 39, 5)]
    assert (pit.top(12), pit.water(12), pit.water(0), *strength_at(pit, 12, 7.5)) == approx((8, 8, 9.1, 30, 0))


def test_in_the_long_term_clay_has_its_friction_and_after_a_flood_the_fill_holds_water(monkeypatch):
    slopes = script(monkeypatch, lambda *_: 2)
    assert entry(road(), "fs_drained").outcome.paths == ("sections[0].ground.layers[0].friction_angle",)
    assert figures(road("layer 1.friction_angle = 45; ground.flood_level = 12"), "fs_drained", "fs_drawdown") == [2, 2]
    assert strength_at(slopes[0], 12, 7.5) == approx([0, 1])
    assert [slopes[-1].water(x) for x in (0, 4, 12)] == approx([10.5, 11, 12])


def test_with_no_friction_the_critical_circle_has_bishop_s_factor():
    design = road("embankment.fill = {unit_weight: 18, friction_angle: 0, cohesion: 30}")
    calc = designs.calculation_of(design)
    spencer, bishop = calc.entry(fs_circular), calc.entry(fs_bishop)
    x, y, radius = map(float, re.findall(r"\d+\.?\d*", bishop.derivation.method.en))
    points = np.array(spencer.derivation.line())
    assert bishop.outcome == approx(spencer.outcome, rel=0.002)
    assert np.hypot(points[:, 0] - x, points[:, 1] - y) == approx(radius, rel=0.003)


@pytest.mark.parametrize("change", ["embankment.face_reinforced = true", "no embankment"])
def test_a_reinforced_face_or_no_fill_leaves_only_the_deep_surfaces(change):
    design = road(change, "" if "true" in change else "ground.surface = [[0, 0], [9, 4]]")
    assert factors.depths_for(designs.calculation_of(design)) == (True,)


def test_a_search_starts_from_the_surface_of_its_own_way_and_knows_the_lowest_factor_so_far(monkeypatch):
    script(monkeypatch, lambda _, way, deep: FACTORS[way, deep], asked=(asked := []))
    slope = bare_slope(CALCULATION, None)
    factors.critical_surfaces(
        CALCULATION, "", slope, [True, False], after=factors.critical_surfaces(CALCULATION, "", slope, [True])
    )
    assert [(plan.rival, hints) for plan, hints in asked[2:]] == [(np.inf, [2.4]), (np.inf, [2.3]), *[(2.3, [])] * 2]


def test_a_face_of_fill_can_slide_however_far_from_the_origin_it_lies():
    top, ground = Polyline.through([(20, 0), (22, 0.7)]), Polyline.through([(21.9, 0), (22, 0.7)])
    assert factors._can_slide(Slope((), top, ground, ground - 5, ground), deep=False)


@pytest.mark.parametrize(("circle", "counts"), [((2, 7, 9), True), (None, False)])
def test_only_a_circle_still_counts_under_more_load_with_its_forces_tilted_against_the_slide(circle, counts):
    slide = SimpleNamespace(frame=SimpleNamespace(direction=1), solved=lambda *_: Surface(slide, 0, 0, 0, 1.4, -0.05))
    slide.slope = SimpleNamespace(top=Polyline.level(0.0))
    again = factors._again([slide], Surface(slide, 0, 0, 0, 1.5, 0, circle))
    assert (again is not None, again and again.circle) == (counts, circle)


def test_secants_go_on_until_the_factor_is_within_0_3_per_cent(monkeypatch):
    def at(load):
        return SimpleNamespace(factor=1 / np.interp(load, [3, 4, 7.9, 8], [0.975, 0.979, 1, 1.02]))

    monkeypatch.setattr(threshold, "critical_surfaces", lambda _, label, load, *rest: at(load))
    assert at(threshold.threshold(None, float, [True], 1, (3, at(3)), 4, (0.5, 8))).factor == approx(1, abs=0.003)
