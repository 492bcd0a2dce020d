"""Ways in which a schedule, or ground between the verticals, might hide a fault. None may work."""

import designs
import pytest

from kokoh.calc.scenarios import figure_of
from kokoh.calc.stability import gain
from kokoh.calc.treatments.vacuum.checks import vacuum_leaks

CLAY = (
    "soil: clay, unit_weight: 15.8, void_ratio: 1.7, compression_index: 0.6, recompression_index: 0.07, cv: 2, ch: 5, "
    "undrained_strength: 11, preconsolidation_pressure: 33"
)
SAND = "soil: sand, unit_weight: 19.5, friction_angle: 35, spt_n: 35"
LEVEL = "ground.surface = [[-80, 0], [80, 0]]"


def staged(*stages):
    listed = ", ".join(f"{{start: {start}, end: {end}, height: {height}}}" for start, end, height in stages)
    return f"embankment.stages = [{listed}]"


def figure(design, value_id):
    return figure_of(designs.calculation_of(design), value_id)


@pytest.mark.parametrize(("day", "status"), [(30, "fail"), (31, "review"), (400, "pass")])
def test_a_load_that_comes_just_after_a_stage_is_tried_with_it(day, status):
    """With the load, 3 m of fill presses with 54 + 40 kPa, and the clay bears about 5.14 × 18."""
    design = designs.drained_clay(
        staged((0, 30, 3), (300, 310, 2.5)), f"loads = [{{from: 6, to: 26, pressure: 40, day: {day}}}]"
    )
    assert designs.check_of(design, "sni.stage_stability").status == status


def test_a_last_centimetre_does_not_hide_the_stage_before_it_from_the_placed_fill():
    whole = designs.drained_clay(staged((0, 30, 3), (400, 410, 2.5)))
    split = designs.drained_clay(staged((0, 30, 3), (300, 305, 3.01), (400, 410, 2.5)))
    assert figure(split, "fs_stage_placed") == pytest.approx(figure(whole, "fs_stage_placed"), rel=0.02)


@pytest.mark.parametrize(("day", "status"), [(31, "review"), (450, "pass")])
def test_a_pavement_that_sinks_before_opening_is_for_review(day, status):
    design = designs.drained_clay(staged((0, 30, 2.5)), f"embankment.pavement = {{pressure: 5, day: {day}}}")
    assert designs.check_of(design, "project.settlement_after_paving").status == status


def test_a_surcharge_that_hardly_reaches_the_edges_is_for_review():
    """At 1:4 its top ends 6.8 m inside each edge, and the pavement then loads the edges anew."""
    design = designs.drained_clay(
        "project.construction_period = 400; embankment.height = 1.5; embankment.side_slope = 4",
        "embankment.crest_width = 28; layer 1.ocr = 1; layer 1.compression_index = 0.9",
        staged((0, 20, 2), (100, 120, 3.2), (380, 385, 1.5)),
        "embankment.pavement = {pressure: 20, day: 390}",
    )
    assert designs.check_of(design, "ptt.edge_rate").status == "review"


def test_a_buried_channel_gains_no_strength_by_the_thin_clay_beside_it(monkeypatch):
    """Verticals every metre cannot miss it."""
    channel = "[[-80, -1.5], [-11.9, -1.5], [-11.2, -6], [-4.9, -6], [-4.2, -1.5], [80, -1.5]]"
    design = designs.soft_clay(
        LEVEL,
        f"ground.layers = [{{{CLAY}, base: {channel}}}, {{{SAND}, thickness: 28}}]",
        "embankment.height = 4.95; embankment.crest_width = 8.2; embankment.side_slope = 2.4",
        staged((0, 20, 2.5), (120, 140, 3.8), (240, 260, 4.95)),
    )
    usual = figure(design, "fs_stage.3.spencer")
    monkeypatch.setattr(gain, "_VERTICALS_APART", 1.0)
    monkeypatch.setattr(gain, "_MOST_VERTICALS", 80)
    assert usual == pytest.approx(figure(design, "fs_stage.3.spencer"), rel=0.03)


def test_a_lens_under_a_slope_is_a_seam_with_no_outlet():
    lens = "[[-16, -2], [-15, -2.02], [-13, -2.02], [-12, -2]]"
    layers = f"{{{CLAY}, base: -2}}, {{{SAND}, base: {lens}}}, {{{CLAY}, base: -9}}, {{{SAND}, thickness: 22}}"
    assert figure(designs.soft_clay(LEVEL, f"ground.layers = [{layers}]"), "thinnest_seam") == 0


@pytest.mark.parametrize(
    ("change", "leaks"),
    [
        ("nothing changes", False),
        ("stone_columns = {pattern: triangular, spacing: 2, diameter: 0.8, depth: 9.3, friction_angle: 40}", True),
        ("replacement = {depth: 2.5, from: -9, to: 41, fill: {unit_weight: 18, friction_angle: 32}}", True),
    ],
)
def test_a_vacuum_leaks_through_stone_columns_and_deep_new_fill(change, leaks):
    design = designs.drained_clay("drains.depth = 8.4; vacuum = {pressure: 70, start: 0, end: 160}", change)
    assert designs.calculation_of(design)[vacuum_leaks] is leaks
