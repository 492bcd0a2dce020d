"""Each bound's proof is checked again by `proofs.py`, with water, reinforcement and an earthquake."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from proofs import faults_of_stresses, multiplier_of_mechanism

from kokoh.calc.fem.body import Body
from kokoh.calc.fem.bracket import first_mesh
from kokoh.calc.fem.lower_bound import lower_bound
from kokoh.calc.fem.upper_bound import upper_bound
from kokoh.calc.section.regions import Material, Pressure, Region, Reinforcement
from kokoh.calc.slope.slope import Slope, Window
from kokoh.schemas.lines import Polyline

TOP, GROUND, BASE = Polyline.through([(0, 0), (8, 4)]), Polyline.level(0.0), Polyline.through([(-5, -4), (12, -3)])
WET = Slope(
    regions=(Region(TOP, GROUND, Material(19, 10, 0.55)), Region(GROUND, BASE, Material(16, 18))),
    top=TOP,
    ground=GROUND,
    bottom=BASE,
    water=Polyline.through([(0, 0.5), (2, 1), (10, 2)]),
    loads=(Pressure(9, 14, 15),),
)
FACTOR = 1.2


def reinforced(interaction):
    """One layer lies between the fill and the clay, and one in the fill. Only the soil's grip holds them."""
    unlimited = np.full(2, 1e4)
    layers = (
        Reinforcement(level, start, 18, strength, unlimited, unlimited, interaction)
        for level, start, strength in ((0, 0.5, 60), (1.5, 4, 15))
    )
    return replace(WET, reinforcements=tuple(layers))


SLOPES = {
    "water": WET,
    "water in sand": replace(WET, regions=(WET.regions[0], Region(GROUND, BASE, Material(18, 1, 0.33)))),
    "reinforcement": reinforced(0.9),
    "slippery reinforcement": reinforced(0.3),
    "an earthquake": replace(reinforced(0.6), kh=0.15, window=Window(-12, 24)),
}


@cache
def solved(name):
    body = Body(SLOPES[name], first_mesh(SLOPES[name], None, np.array([(-4.0, 0), (0, -3), (5, -3), (10, 0), (14, 4)])))
    return body, lower_bound(body, FACTOR), upper_bound(body, FACTOR)


@pytest.mark.parametrize("name", SLOPES)
def test_the_lower_bound_s_stresses_are_in_equilibrium_and_inside_every_limit(name):
    body, field, _ = solved(name)
    faults, greatest_tension = faults_of_stresses(body, field)
    assert faults == pytest.approx(dict.fromkeys(faults, 0), abs=0.02)
    assert (greatest_tension > 5) == ("grip" in faults) == bool(body.slope.reinforcements)


@pytest.mark.parametrize("name", SLOPES)
def test_the_upper_bound_s_mechanism_gives_way_at_its_multiplier(name):
    body, field, mechanism = solved(name)
    multiplier = multiplier_of_mechanism(body, mechanism)
    print(f"\n{name}: {field.multiplier:.3f} to {mechanism.multiplier:.3f}, and {multiplier:.3f} by the work")
    # The assembly counts the work of the strength on the high side, so the true figure may be a little lower.
    assert field.multiplier < multiplier < 1.002 * mechanism.multiplier


def test_a_slippery_layer_lowers_both_bounds():
    _, *gripping = solved("reinforcement")
    _, *slippery = solved("slippery reinforcement")
    assert all(low.multiplier < 0.995 * high.multiplier for low, high in zip(slippery, gripping, strict=True))


def test_the_check_notices_a_proof_that_is_spoiled():
    body, field, mechanism = solved("reinforcement")
    stresses = field.stresses.copy()
    stresses[0, 0, 0] += 1
    assert max(faults_of_stresses(body, replace(field, stresses=stresses))[0].values()) > 0.1
    slippery = Body(SLOPES["slippery reinforcement"], body.mesh)
    assert faults_of_stresses(slippery, field)[0]["grip"] > 1
    assert faults_of_stresses(Body(replace(body.slope, kh=0.05), body.mesh), field)[0]["inside"] > 0.1
    body, _, mechanism = solved("slippery reinforcement")
    assert multiplier_of_mechanism(Body(SLOPES["reinforcement"], body.mesh), mechanism) > 1.03 * mechanism.multiplier
