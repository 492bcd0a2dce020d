"""The wall block of 5.6 b to e, against the same block summed in thin slices."""

from math import atan, exp, pi, radians, sin, tan

import designs
import numpy as np
import pytest
from column_designs import BY_HEIGHT, CLAY, CRUST, GROUND, HEIGHT, LAYERS, SAND, SILT, Q, layer, reader, road
from lopsided import entry
from pytest import approx  # noqa: PT013

F, B_MIN = 1.3, 0.9 * 0.85
S_DM = 0.5 * 0.8 * (0.187 * np.log(45) + 0.375) * 830
EPS = "embankment.zones = [{kind: eps, unit_weight: 0.4, friction_angle: 30, base: %s, top: %s, from: %s, to: %s}]"
HILLSIDE = "ground.surface = [[3, 12.3], [11, 13.9], [40, 13.9]]; embankment.outline = [[3, 12.3], [11.6, 16.6], "
HILLSIDE += "[27.6, 16.6], [31.65, 13.9]]"
SOFT = layer("clay", 9, 16.1, undrained_strength=21, strength_gradient=1.7, constrained_modulus=2000)
LOOSE = layer("sand", 9, 17.2, friction_angle=25, cohesion=2)
LENS = SAND | {"thickness": 0.3}


def slices(start, end, count=4000):
    return start + (np.arange(count) + 0.5) * (end - start) / count, (end - start) / count


def soil_at(z, layers):
    """Weight above, cohesion, φ and whether it is undrained, at each depth."""
    weight, cohesion, phi, undrained, top = 0 * z, 0 * z, 0 * z, z < -99, 0.0
    for soil_layer in layers:
        inside, su = (z >= top) & (z < top + soil_layer["thickness"]), soil_layer.get("undrained_strength")
        weight = weight + soil_layer["unit_weight"] * np.clip(z - top, 0, soil_layer["thickness"])
        strength_here = su + soil_layer.get("strength_gradient", 0) * (z - top) if su else soil_layer.get("cohesion", 0)
        cohesion, phi = (
            np.where(inside, strength_here, cohesion),
            np.where(inside, 0 if su else soil_layer["friction_angle"], phi),
        )
        undrained, top = undrained | (inside & bool(su)), top + soil_layer["thickness"]
    return weight, cohesion, phi, undrained


def rankine(total, pore, cohesion, phi, way):
    sine = np.sin(np.arctan(np.tan(np.radians(phi)) / F))
    k = (1 + way * sine) / (1 - way * sine)
    return np.maximum(k * (total - pore) + way * 2 * cohesion / F * np.sqrt(k), 0) + pore


def block(layers=LAYERS, water=1.7, depth=8.9, width=7.3, slope=8.6, fall=0.0, height=HEIGHT, live=13):
    """Depths are from the ground, and moments are about the toe at the tips."""

    def pore(z):
        return 9.81 * np.maximum(z - water, 0)

    def thrust(pressure, z, dz):
        return np.array([pressure.sum(), pressure @ (depth - z)]) * dz

    z, dz = slices(-height, 0)
    active = thrust(rankine(live + 18.7 * (height + z), pore(z), 6.5, 32, -1), z, dz)
    z, dz = slices(0, depth)
    weight, c, phi, undrained = soil_at(z, layers)
    treated = np.where(undrained & (c < 71.8), 0.23 * 71.8 + 0.77 * c, c)
    active += thrust(rankine(live + 18.7 * height + weight, pore(z), treated, phi, -1), z, dz)
    gone = soil_at(np.array(fall), layers)[0] - pore(fall)
    passive = thrust(rankine(weight - gone, pore(z), c, phi, 1) * (z > fall), z, dz)
    v_a, v_p = c.sum() * dz / F, c[z > fall].sum() * dz / F
    z, dz = slices(min(water, fall), fall)
    passive += thrust(pore(z), z, dz)
    x, dx = slices(0, width)
    fill, overburden = np.minimum(x * HEIGHT / slope, height), soil_at(np.array(depth), layers)[0]
    column = overburden + 18.7 * fill + 9.81 * np.maximum(-water - fill, 0)
    n = column.sum() * dx + v_a - v_p
    x_n = (passive[1] + column @ x * dx + v_a * width - active[1]) / n
    found = {"p_a": active[0], "h_a": active[1] / active[0], "p_p": passive[0], "h_p": passive[1] / passive[0]}
    found |= {"v_a": v_a, "v_p": v_p, "n": n, "x_n": x_n, "u_tip": pore(depth), "sigma_v": overburden - gone}
    return found | {"sigma_difference": live + 18.7 * height + gone}


def toe_pressure(force, distance, width):
    """The soil between the walls bears the mean; the walls take the rest of a triangle or trapezoid of pressure."""
    mean, eccentricity = force / width, max(width / 2 - distance, 0)
    peak = 2 * force / (3 * distance) if eccentricity > width / 6 else mean * (1 + 6 * eccentricity / width)
    return mean + (peak - mean) / 0.31


def vertical_shear(force, distance, width):
    """The greatest force that the pressure in excess of its mean sums to, from the toe."""
    x, dx = slices(0, width)
    triangle = 2 * force / (3 * distance) * np.maximum(1 - x / (3 * distance), 0)
    trapezoid = force / width + 12 * force * max(width / 2 - distance, 0) * (width / 2 - x) / width**3
    return np.cumsum((triangle if distance < width / 3 else trapezoid) - force / width).max() * dx


def drained_bearing(soil, stress, is_submerged=True):
    phi = atan(tan(radians(soil["friction_angle"])) / F)
    n_q = exp(pi * tan(phi)) * (1 + sin(phi)) / (1 - sin(phi))
    weight = (soil["unit_weight"] - 9.81 * is_submerged) * B_MIN * (n_q + 1) * tan(phi)
    return soil["cohesion"] / F * (n_q - 1) / tan(phi) + weight + stress * n_q


def undrained_bearing(strength, figures):
    return 7.5 * strength / F * (1 + 0.1 * B_MIN / figures["x_n"]) + figures["sigma_v"]


def ditch(fall):
    surface = f"ground.surface = [[-3, {GROUND - fall}], [1, {GROUND}], [40, {GROUND}]]"
    return f"{surface}; ground.water_table = [[0, 11.6], [40, 11.6]]"


@pytest.mark.parametrize(
    ("given", "change", "side", "otherwise"),
    [
        pytest.param({}, "", "left", {}, id="on sand"),
        pytest.param({"width": 9.4}, "", "right", {"slope": 6.45}, id="wider than the slope"),
        pytest.param({"width": 3.9}, "", "left", {}, id="narrow"),
        pytest.param({"width": 3.4, "depth": 5.4}, "", "left", {}, id="resultant near the toe"),
        pytest.param({"depth": 5.4, "width": 4.7}, "", "left", {}, id="floating"),
        pytest.param({"water": -2.6, "depth": 8.6}, "", "right", {"slope": 6.45}, id="in a pond"),
        pytest.param({"water": 9.4, "width": 6.2}, "", "left", {}, id="water just below the tips"),
        pytest.param({"water": 9.8}, "", "left", {}, id="dry"),
        pytest.param({}, ditch(1.9), "left", {"fall": 1.9, "water": 0.7}, id="by a ditch"),
        pytest.param({}, ditch(0.45), "left", {"water": 0.7}, id="by a furrow"),
    ],
)
def test_the_block_agrees_with_thin_slices(given, change, side, otherwise):
    read, hand = reader(road(change, **given)), block(**given | otherwise)
    depth, width, water = given.get("depth", 8.9), given.get("width", 7.3), (given | otherwise).get("water", 1.7)
    force, distance, u = hand["n"], hand["x_n"], hand["u_tip"]
    hand["tau_v"] = (hand["v_p"] + vertical_shear(force, distance, width)) / depth
    if depth == 8.9:
        distance, force = (force * distance - u * width**2 / 2) / (force - u * width), force - u * width
        hand["q_bearing"] = drained_bearing(SAND, hand["sigma_v"] - u, water < depth + B_MIN)
        confining = (1 - sin(atan(tan(radians(35)) / F))) * (hand["sigma_v"] - u)
    else:
        hand["q_bearing"] = undrained_bearing(soil_at(np.array(depth), LAYERS)[1], hand)
        confining = 0.5 * (hand["sigma_v"] - u) + u
    hand |= {"q_toe": toe_pressure(force, distance, width), "q_crushing": 2 * S_DM * 0.95 / F + confining}
    assert {key: read(f"{key}.{side}") for key in hand} == approx(hand, rel=3e-3)


def test_under_a_temporary_surcharge_the_block_has_its_height_and_no_traffic():
    stages = "embankment.stages = [{start: 0, end: 50, height: 5.6}, {start: 90, end: 95, height: 4.3}]"
    read, hand = reader(road(stages, width=10.1)), block(width=10.1, height=5.6, live=0)
    assert {key: read(f"{key}_peak.left") for key in hand} == approx(hand, rel=3e-3)


def test_a_ditch_deeper_than_the_tips_leaves_only_its_water_in_front():
    read = reader(road(ditch(7.5), depth=5.4))
    assert [read(f"{key}.left") for key in ("p_p", "h_p", "sigma_v")] == approx(
        [9.81 * 4.7**2 / 2, 4.7 / 3, 9.81 * 4.7]
    )
    (row,) = entry(road(ditch(7.5), depth=5.4), "p_p.left").derivation.table.rows
    assert row[5:9] == approx([0, 9.81 * 4.7] * 2), "the table's σ_v is the water's own pressure"
    dry = reader(road(ditch(7.5), "ground.water_table = 9", depth=5.4))
    assert (dry("p_p.left"), dry("h_p.left")) == (0, 0)


@pytest.mark.parametrize("cohesion", [0, 6.5])
def test_the_fill_pushes_in_a_triangle_from_where_it_stops_standing_by_itself(cohesion):
    sine = sin(atan(tan(radians(32)) / F))
    k_a = (1 - sine) / (1 + sine)
    pushing = HEIGHT - 2 * cohesion / F / 18.7 / k_a**0.5
    hard = [SOFT | {"undrained_strength": 190}]
    read = reader(
        road(f"embankment.fill.cohesion = {cohesion}; embankment.surcharge = 0", layers=hard, water=8, depth=3)
    )
    assert (read("p_a.left"), read("h_a.left")) == approx((k_a * 18.7 * pushing**2 / 2, 3 + pushing / 3))


def test_soil_that_stands_by_itself_does_not_push():
    read = reader(road("embankment.fill.cohesion = 90", layers=[SOFT | {"undrained_strength": 190}], water=8, depth=3))
    assert (read("p_a.left"), read("h_a.left")) == (0, 0)


@pytest.mark.parametrize("width", [1.3, 2.9, 3.2])
def test_a_block_overturns_once_its_effective_resultant_passes_the_toe(width):
    hand = block(width=width)
    overturns = hand["n"] * hand["x_n"] < hand["u_tip"] * width**2 / 2
    read = reader(road(width=width))
    assert (read("block_overturns.left"), read("q_toe.left") is None) == (overturns, overturns)
    assert (read("tau_v.left") is None) == (hand["x_n"] < 0)


def test_extrusion_is_worst_over_the_interval_that_a_full_search_finds():
    layers = (CRUST, CLAY | {"undrained_strength": 6, "strength_gradient": 2.9}, SILT, SAND)
    top, bottom = np.meshgrid(*[np.linspace(1.4, 6.7, 54)] * 2)
    top, bottom = top[bottom > top], bottom[bottom > top]
    mean = 6 + 2.9 * ((top + bottom) / 2 - 1.4)
    drive = (F * Q / (2 * mean) - 2) / 3.9 - 1 / (bottom - top)
    read, at = reader(road(layers=layers, width=3.9)), drive.argmax()
    hand = {"wall_clear_max": 1 / drive[at], "h_e": bottom[at] - top[at], "c_e": mean[at]}
    assert {key: read(f"{key}.left") for key in hand} == approx(hand)


def test_extrusion_from_the_surface_ends_within_a_clay_that_strengthens():
    top, clay = layer("clay", 0.4, 15, undrained_strength=5), SOFT | {"undrained_strength": 5, "strength_gradient": 8}
    bottom = np.linspace(0.4, 8.9, 86)
    drive = (F * Q / (2 * (5 + 4 * (bottom - 0.4) ** 2 / bottom)) - 2) / 0.9 - 1 / bottom
    assert reader(road(layers=(top, clay), width=0.9))("wall_clear_max.left") == approx(1 / drive.max())


def test_clays_that_a_sand_parts_extrude_each_on_its_own():
    thin, thick = (layer("clay", h, 15, undrained_strength=su) for h, su in ((1.3, 7), (4.6, 11)))
    read = reader(road(layers=(thin, CRUST, thick, SAND)))
    assert read("wall_clear_max.left") == approx(1 / ((F * Q / 22 - 2) / 7.3 - 1 / 4.6))
    assert reader(road(layers=(CRUST, SAND)))("extrusion_unlimited.left")


@pytest.mark.parametrize(
    ("side", "start", "end", "counts"),
    [
        ("left", 23.3, 30, True),
        ("left", 23.7, 30, False),
        ("left", -4, 3, False),
        ("left", -4, 3.2, True),
        ("right", 5, 13.7, True),
        ("right", 5, 13.4, False),
        ("right", 34.05, 39, False),
    ],
)
def test_a_load_counts_from_the_toe_to_the_end_of_the_active_wedge(side, start, end, counts):
    """That is 7.3 + 4.3 + 8.9 = 20.5 m."""
    read = reader(road(f"loads = [{{from: {start}, to: {end}, pressure: 17}}]"))
    assert read(f"sigma_difference.{side}") == approx(Q + 17 * counts)


def test_of_two_loads_side_by_side_the_heavier_stands_behind_the_wall():
    read = reader(road("loads = [{from: 12, to: 14, pressure: 17}, {from: 14, to: 19, pressure: 6}]"))
    assert (read("wall_load.left"), read("q_wall.left")) == (17, None)


def test_on_a_hillside_each_wall_has_its_own_height_depth_and_water():
    read = reader(road(HILLSIDE, "no columns.depth; columns.tip_level = 4.1; ground.water_table = [[0, 11], [40, 13]]"))
    left = {"wall_height": 4.3, "wall_depth": 12.3 + 0.2 * 3.65 - 4.1, "wall_water": 13.03 - 11 - 0.05 * 6.65}
    assert {key: read(f"{key}.left") for key in left} == approx(left)
    assert (read("sigma_difference.right"), read("wall_depth.right")) == (approx(18.7 * 2.7 + 13), None)


@pytest.mark.parametrize(("side", "height"), [("left", 4.3), ("right", 2.7)])
def test_a_speck_of_light_fill_takes_no_load_off_the_wall_on_the_low_side(side, height):
    plain, speck = reader(road(HILLSIDE)), reader(road(HILLSIDE, EPS % (15, 15.1, 20, 20.5)))
    assert speck(f"sigma_difference.{side}") == approx(18.7 * height + 13)
    assert speck(f"p_a.{side}") == approx(plain(f"p_a.{side}"))


def test_light_fill_weighs_on_the_wall_as_it_is_drawn():
    read = reader(road(EPS % (12.3, 13.5, 3, 34.05)))
    eps = 7.3 * 1.2 - 2.4 * 1.2 / 2
    assert read("w_fill.left") == approx(18.7 * (7.3 * 3.65 / 2 - eps) + 0.4 * eps)
    assert read("sigma_difference.left") == approx(Q - 1.2 * (18.7 - 0.4))


@pytest.mark.parametrize(("peak", "left", "right"), [(13.1, 5.9, 4.3), (25.2, 4.3, 5.9), (22.9, 5.9, 5.9)])
def test_a_bund_over_the_active_wedge_pushes_though_it_is_no_road(peak, left, right):
    bund = f"[{peak - 0.4}, 16.6], [{peak}, 18.2], [{peak + 0.4}, 16.6]"
    outline = f"embankment.outline = [[3, 12.3], [11.6, 16.6], {bund}, [27.6, 16.6], [34.05, 12.3]]"
    read = reader(road(outline, "embankment.road = [14, 22]"))
    assert [read("sigma_difference.left"), read("sigma_difference.right")] == approx(
        [18.7 * left + 13, 18.7 * right + 13]
    )


def test_a_bund_on_the_slope_pushes_but_the_hill_beyond_the_fill_does_not():
    outline = "embankment.outline = [[3, 12.3], [9, 15], [11, 17.4], [13, 16.6], [19, 16.6], [21, 16]]"
    read = reader(road("ground.surface = [[15, 12.3], [21, 16], [24, 22]]", outline, "embankment.road = [13, 19]"))
    assert read("sigma_difference.left") == approx(18.7 * (17.4 - 12.3) + 13)


def test_ground_replaced_under_one_slope_does_not_stand_for_the_other_wall():
    pit = "replacement = {depth: 4, from: -3, to: 15, fill: {unit_weight: 19, friction_angle: 33}}"
    read = reader(road(BY_HEIGHT, pit, layers=(SOFT, SAND), depth=9, width=5))
    assert (read("wall_side"), read("x_n")) == ("right", approx(block((SOFT, SAND), depth=9, width=5)["x_n"], rel=1e-3))


@pytest.mark.parametrize(
    ("change", "side"),
    [
        (BY_HEIGHT, None),
        (f"{BY_HEIGHT}; loads = [{{from: 25, to: 30, pressure: 20}}]", "right"),
        (f"{BY_HEIGHT}; loads = [{{from: 25, to: 30, pressure: 300}}]", "right"),
        (f"{BY_HEIGHT}; columns.to = 36", "right"),
        (ditch(1.9), "left"),
    ],
)
def test_the_wall_nearer_to_a_limit_governs(change, side):
    assert reader(road(change, width=4.9))("wall_side") == side


def test_the_weakest_clay_within_a_wall_s_width_below_the_tips_is_tried():
    def tried(cover):
        firm = SOFT | {"thickness": 0.9, "undrained_strength": 44}
        read = reader(road(layers=(CRUST, CLAY, SILT, SAND | {"thickness": cover}, firm, SOFT)))
        return read("q_bearing_weak.left"), read("q_toe_weak.left")

    hand = block()
    total = toe_pressure(hand["n"], hand["x_n"], 7.3)
    assert tried(6.3) == approx((undrained_bearing(21, hand), total), rel=1e-3)
    assert tried(7.2) == approx((undrained_bearing(44, hand), total), rel=1e-3)
    assert tried(7.4) == (None, None)


def test_a_toe_in_clay_is_not_carried_by_the_sand_under_the_middle_of_its_wall():
    design = road("no layer 1.thickness; layer 1.base = [[3, -1], [6.5, 3.3]]", layers=(SOFT, SAND), depth=9)
    read = reader(design)
    assert (read("c_m_tip_weak.left"), read("c_m_tip_weak.right")) == (approx((21 + 1.7 * 9) / F), None)


@pytest.mark.parametrize("lens", [LENS, layer("clay", 0.3, 19, undrained_strength=190)], ids=["sand", "clay"])
def test_loose_sand_under_a_firm_lens_is_tried_as_if_the_tips_stood_on_it(lens):
    read, hand = reader(road(layers=(CRUST, CLAY, SILT, lens, LOOSE))), block()
    water = hand["u_tip"] * (lens is not LENS)
    assert read("q_bearing_weak.left") == approx(drained_bearing(LOOSE, hand["sigma_v"] - hand["u_tip"]) + water)
    assert (read("q_toe_weak.left"), read("c_m_tip_weak.left")) == (read("q_toe.left"), None)


@pytest.mark.parametrize(("cover", "angle", "is_tried"), [(3.0, 25, True), (3.1, 25, False), (0.3, 38, False)])
def test_a_sand_is_tried_only_if_weaker_and_within_four_wall_thicknesses(cover, angle, is_tried):
    layers = (CRUST, CLAY, SILT, SAND | {"thickness": cover}, LOOSE | {"friction_angle": angle})
    assert (reader(road(layers=layers))("q_bearing_weak.left") is not None) == is_tried


def test_a_lens_over_loose_sand_buys_no_pass():
    """The annex passes on dense sand and fails on this one."""
    loose = "{soil: sand, thickness: 10, unit_weight: 17, friction_angle: 26}"
    design = designs.annex("project.scope = [columns]; layer 2.thickness = 0.1", f"layer 3 = {loose}")
    assert designs.check_of(design, "bm.toe_bearing", cautious=False).status == "review"


@pytest.mark.parametrize("lens", [(), (LENS,)], ids=["under the tips", "under a lens"])
def test_rock_with_only_a_cohesion_bears_2_plus_pi_times_it(lens):
    read, hand = reader(road(layers=(CRUST, CLAY, SILT, *lens, layer("rock", 9, 21, cohesion=70)))), block()
    bearing = read("q_bearing_weak.left" if lens else "q_bearing.left")
    assert bearing == approx((2 + pi) * 70 / F + hand["sigma_v"] - hand["u_tip"])


@pytest.mark.parametrize(
    ("layers", "equations"),
    [
        (LAYERS, {"q_toe": 26, "c_m_tip": 19}),
        ((SOFT,), {"q_toe": 25, "q_bearing": 28, "sigma_h": 31}),
        ((CRUST, CLAY, SILT, LENS, SOFT), {"q_toe_weak": 25}),
        ((CRUST, CLAY, SILT, LENS, LOOSE), {"q_bearing_weak": 29}),
    ],
)
def test_the_soil_under_the_tips_picks_the_equation_that_is_cited(layers, equations):
    read = reader(road(layers=layers))
    assert {key: int(read.source(f"{key}.left")[-2:]) for key in equations} == equations
