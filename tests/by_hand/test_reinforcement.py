"""Reinforcement layers: their strength, their grip and their anchors."""

from math import radians, tan

import designs
import numpy as np
import pytest
from lopsided import SAND, STAGES, entry, figures, road, script, strength_at
from pytest import approx  # noqa: PT013

from kokoh.calc.stability.slopes import bare_slope, in_service
from kokoh.calc.treatments.reinforcement.treatment import Geosynthetics

FRICTION = tan(radians(32))


def laid(*layers):
    return f"reinforcement = [{', '.join(f'{{design_strength: 90, interaction: 0.7, {fields}}}' for fields in layers)}]"


def reinforcements(*changes):
    return designs.calculation_of(road(*changes))[in_service].reinforcements


def test_the_design_strength_is_the_ultimate_over_three_factors_and_the_least_product_is_judged():
    factored = "{level: 11, ultimate_strength: 300, reduction: {installation: 1.25, creep: 2, durability: 1.2}}"
    design = road(laid("level: 12, from: 8, to: 15"), f"reinforcement[1] = {factored}")
    assert figures(design, "t_design.2", "reduction_product.2", "reduction_product") == approx([100, 3, 1])
    calc = designs.calculation_of(design)
    assert [Geosynthetics().quantity(calc), *Geosynthetics().efforts(calc)] == approx([7 + 22.5, 630 + 2250])


def test_pull_out_grows_from_each_end_with_the_buoyant_weight_on_both_faces():
    (tie,) = reinforcements(laid("level: 11.5"), "ground.water_table = -1.8")
    x = np.linspace(5, 25, len(tie.from_start))
    cover = np.interp(x, [5, 9, 19, 25], [0, 2, 2, 0])
    grip = 2 * 0.7 * FRICTION * (18 * cover - 9.81 * np.minimum(cover, 0.8))
    held = np.append(0, np.cumsum((grip[1:] + grip[:-1]) / 2 * np.diff(x)))
    assert (tie.start, tie.end, tie.strength, tie.level) == approx((5, 25, 90, 11.5), abs=0.002)
    assert [*tie.from_start, *tie.from_end] == approx([*held, *(held[-1] - held)], abs=0.05)


@pytest.mark.parametrize(("other", "gripping"), [(11.55, 8 - 3 / 2), (11.65, 8)])
def test_layers_within_10_cm_share_their_grip_where_they_overlap(other, gripping):
    tie, _ = reinforcements(laid("level: 11.5, from: 10, to: 18", f"level: {other}, from: 12, to: 15"))
    assert tie.from_start[-1] == approx(gripping * 2 * 0.7 * FRICTION * 36)


@pytest.mark.parametrize(
    ("ends", "held"),
    [
        ("anchored: true, from: 6, to: 23.9", (True, False)),
        ("anchored: true, from: 6.1, to: 24.1", (False, True)),
        ("anchored: false", (False, False)),
    ],
)
def test_an_end_is_anchored_only_within_1_m_of_its_face(ends, held):
    calc = designs.calculation_of(road(laid(f"level: 11.5, {ends}")))
    (tie,) = calc[in_service].reinforcements
    assert any("wrapped back" in getattr(note, "en", "") for note in calc.ledger.notes) == any(held)
    assert (tie.from_start[0] > 9000, tie.from_end[-1] > 9000) == held


@pytest.mark.parametrize(("height", "count"), [(1.03, 0), (1.08, 1)])
def test_a_layer_holds_only_once_it_is_covered(height, count):
    assert len(bare_slope(designs.calculation_of(road(laid("level: 11.5"))), height).reinforcements) == count


@pytest.mark.parametrize(("level", "over", "under"), [(10.2, 2, 2), (10.5, 1, 2), (11.5, 1, 0)])
def test_soil_against_a_layer_has_only_its_grip_with_what_it_has_gained(level, over, under):
    gaining = STAGES, "layer 1.cv = 4; project.construction_period = 900; layer 1.strength_gradient = 2"
    bare, slope = (
        designs.calculation_of(road(*gaining, change))[in_service]
        for change in ("", laid(f"level: {level}, from: 7, to: 18"))
    )
    assert len(slope.regions) == len(bare.regions) + over + under
    for x, up, share in (
        (8, 0.01, 0.7),
        (8, -0.01, 0.7 if under else 1),
        (8, -0.001, 1),
        (8, 0.03, 1),
        (8, -0.03, 1),
        (6.5, 0.01, 1),
        (19, -0.01, 1),
    ):
        assert strength_at(slope, x, level + up) == approx(share * np.array(strength_at(bare, x, level + up)), rel=1e-3)


@pytest.mark.parametrize(("level", "pit", "share"), [(10.1, 0, 0), (9.9, 0, 1), (9.5, 2, (25 - 14) / 25)])
def test_the_share_of_a_layer_that_lies_over_half_a_metre_down_in_undug_ground(level, pit, share):
    dug = f"replacement = {{depth: {pit}, from: 8, to: 23, {SAND}}}" if pit else ""
    assert figures(road(laid("level: 12", f"level: {level}"), dug), "sheet_buried") == approx([share], abs=0.007)


@pytest.mark.parametrize(("level", "is_unchecked"), [(10.9, True), (11.1, False)])
def test_a_layer_at_the_base_does_not_stand_for_a_reinforced_face(level, is_unchecked):
    design = road("embankment.face_reinforced = true", laid("level: 10.6", f"level: {level}"))
    assert figures(design, "face_unchecked") == [is_unchecked]


def test_the_force_on_a_surface_is_the_least_of_the_strength_and_the_pull_out_on_each_side(monkeypatch):
    script(monkeypatch, lambda *_: 99)
    layers = laid("level: 11.5, from: 16", "level: 11.5, to: 15, anchored: true", "level: 12.5, from: 10, to: 13.55")
    design = road(layers, "slip_surface = {points: [[-1, 10.5], [3, 7], [8, 7], [14.5, 13.5]]}")
    grip, found = 2 * 0.7 * FRICTION * 18, entry(design, "sheet_force")
    missed, *crossed = found.derivation.table.rows
    assert (missed.number, missed.x, missed.force) == (1, None, 0)
    assert [
        (row.x, row.design_strength, row.pullout_from_start, row.pullout_from_end, row.force) for row in crossed
    ] == [
        approx((12.5, 90, None, 5 * grip, 5 * grip), abs=0.05),
        approx((13.5, 90, 3.5 * grip, 0.05 * grip, 0.05 * grip), abs=0.05),
    ]
    assert (crossed[1].length_from_start, crossed[1].length_from_end) == approx((3.5, 0.05), abs=0.01)
    assert found.outcome == approx(5.05 * grip, abs=0.1)
    assert sum(row[2] == 0 for row in entry(design, "fs_given").derivation.table().rows) == 2
    assert [row.level for row in crossed] == approx([11.5, 12.5])


def test_the_part_of_a_layer_in_undug_ground_does_not_grip():
    """The old slope rises 1 in 2 towards the left from x = 14, so it covers the reinforcement by 0.5 m at x = 12."""
    old = "ground.surface = [[8, 13.5], [14, 10.5]]; embankment.outline = [[8, 13.5], [19, 13.5], [25, 10.5]]"
    (tie,) = reinforcements(laid("level: 11, from: 4, to: 18"), old, "ground.water_table = [[0, 8], [30, 8]]")
    held = np.interp([11.9, 15, 18], np.linspace(4, 18, len(tie.from_start)), tie.from_start)
    assert [held[0], held[2] - held[1]] == approx([0, 3 * 2 * 0.7 * FRICTION * 18 * 2.5])
