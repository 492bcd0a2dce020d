"""Bearing of the base: N_c·s_u over the mean pressure."""

import numpy as np
import pytest
from lopsided import SAND, clay_base, entry, figures, road
from pytest import approx  # noqa: PT013

LOAD = 18 * 52.5 + 12 * 10


def test_only_the_soil_under_50_kpa_bears_and_only_the_loads_on_the_base_count():
    clay = "soil: clay, unit_weight: 16, undrained_strength"
    design = road(
        "layer 1.thickness = 0.4; layer 1.undrained_strength = 18; layer 1.strength_gradient = 3",
        f"layer 3 = {{{clay}: 32, strength_gradient: 4, thickness: 9}}; layer 4 = {{{clay}: 51, thickness: 2}}",
        "loads = [{from: -2, to: 6, pressure: 7}, {from: 26, to: 33, pressure: 9}, {from: 35, to: 39, pressure: 5}]",
    )
    strength, load = (0.4 * 18.6 + 4.5 * 41) / 4.9, LOAD + 7 * 3 + 9 * 2
    assert figures(design, "bearing_depth", "bearing_strength", "base_load", "fs_bearing") == approx(
        [4.9, strength, load, (4.14 + 0.5 * 25 / 4.9) * strength / (load / 25)]
    )
    assert np.array(entry(design, "bearing_strength").derivation.table.rows) == approx(
        np.array([[1, 0.4, 18.6], [3, 4.5, 41]])
    )


def test_a_wedge_of_clay_bears_with_its_greatest_depth_and_its_mean_strength_by_area():
    design = road(clay_base([[15.5, 10.5], [28, 4.5]]), "layer 1.strength_gradient = 3")
    assert figures(design, "bearing_depth") == approx([6], rel=0.05)
    assert figures(design, "bearing_strength") == approx([30 + 3 * 6 / 3], rel=0.001)


def test_a_deep_layer_has_prandtl_s_factor():
    assert figures(road("layer 1.thickness = 34"), "bearing_depth", "base_bearing_factor") == approx([34, 5.14])


@pytest.mark.parametrize(("unit_weight", "extra"), [(19, 3 * 2 * 23), (13, 0)])
def test_new_fill_in_a_pit_can_only_add_to_the_load(unit_weight, extra):
    design = road(f"replacement = {{depth: 2, {SAND}}}; replacement.fill.unit_weight = {unit_weight}")
    assert figures(design, "base_load") == approx([LOAD + extra])
