"""Reinforcement, zones, replacement and vacuum against hand calculations, and in combination."""

import json
from math import exp, log, log10, radians, tan

import designs
import numpy as np
import pytest

from kokoh import InputError
from kokoh.calc.stability.liquefaction import fs_liquefaction
from kokoh.calc.stability.slopes import in_service
from kokoh.calc.stability.static import fs_given
from kokoh.checker import prepare
from kokoh.intake.source import Source
from kokoh.intake.writing import written
from kokoh.reports.html import report_html
from kokoh.review.measures import measures_of

REINFORCEMENT = "reinforcement = [{level: 0.3, ultimate_strength: 300}]"
FACTORS = "reinforcement[0].reduction = {installation: 1.25, creep: 2, durability: 1.2}"
SAND = "fill: {unit_weight: 19, friction_angle: 33}"


def factor_on(design):
    return designs.calculation_of(design)[fs_given].value


def test_borges_and_cardoso_case_2():
    layers = [(1, 33, 0), (3.5, 16, 0), (2.5, 16, 0.96), (14, 18.4, 1.314)]
    design = designs.slope(
        "embankment = {height: 5, crest_width: 30.26, side_slope: 1.23, surcharge: 0}; ground.water_table = 50",
        "embankment.fill = {unit_weight: 20, friction_angle: 35}",
        "slip_surface = {centre: [3.4655, 5.6642], radius: 13.276}",
    )
    design["sections"][0]["ground"]["layers"] = [
        {"soil": "clay", "unit_weight": 17, "thickness": h, "undrained_strength": s, "strength_gradient": g}
        for h, s, g in layers
    ]
    assert factor_on(design) == pytest.approx(1.010, abs=0.005)
    designs.edited(design, "reinforcement = [{level: 1, design_strength: 200, anchored: true}]")
    assert factor_on(design) == pytest.approx(1.133, abs=0.005)
    # The published 1.15 to 1.17 leave the force undivided, which is the same as reinforcement F times as strong.
    assert 1.145 < factor_on(designs.edited(design, "reinforcement[0].design_strength = 231")) < 1.17


def test_with_no_friction_a_reinforcement_layer_adds_its_moment_to_the_strength():
    design = designs.slope(
        "embankment.fill = {unit_weight: 18, friction_angle: 0, cohesion: 30}",
        "slip_surface = {centre: [4, 7], radius: 11}",
    )
    before = factor_on(design)
    after = factor_on(designs.edited(design, "reinforcement = [{level: 1, design_strength: 50}]"))
    arc = np.arccos(7 / 11) + np.arccos(3 / 11)
    assert after / before == pytest.approx(1 + 50 * 6 / (30 * 11**2 * arc), abs=0.002)


def test_each_face_grips_the_soil_on_it():
    design = designs.slope("reinforcement = [{level: 0, from: 10, to: 20, design_strength: 900, interaction: 0.5}]")
    (layer,) = designs.calculation_of(design)[in_service].reinforcements
    assert layer.from_start[-1] == layer.from_end[0] == pytest.approx(10 * 0.5 * (18 * 4 * tan(radians(32)) + 30))


def test_reinforcement_layers_laid_on_one_another_share_that_grip():
    fields = "{level: 0, from: 10, to: 20, design_strength: 900, interaction: 0.5}"
    reinforcements = designs.calculation_of(designs.slope(f"reinforcement = [{fields}, {fields}]"))[
        in_service
    ].reinforcements
    assert sum(layer.from_start[-1] for layer in reinforcements) == pytest.approx(
        10 * 0.5 * (18 * 4 * tan(radians(32)) + 30)
    )


def test_an_anchor_counts_only_at_a_face():
    design = designs.slope("reinforcement = [{level: 1, to: 15, design_strength: 90, anchored: true}]")
    (layer,) = designs.calculation_of(design)[in_service].reinforcements
    assert (layer.start, layer.from_start[0] > 1e4, layer.from_end[-1]) == (2, True, 0)


def test_a_surface_along_a_reinforcement_layer_has_only_its_grip():
    design = designs.slope("slip_surface = {points: [[2.02, 1.01], [9, 1.01], [12, 4]]}")
    before = factor_on(design)
    assert (
        factor_on(designs.edited(design, "reinforcement = [{level: 1, design_strength: 1, interaction: 0.3}]"))
        < 0.7 * before
    )


def test_a_zone_lightens_the_load_and_the_settlement():
    ours = designs.values(designs.wide_fill("embankment.zones = [{kind: eps, base: 0, top: 1.5, unit_weight: 0.2}]"))
    assert (ours["q"], ours["settlement_primary"]) == pytest.approx((9.3 + 15, 9.3 * 10 / 1000), rel=0.003)


def test_new_fill_drains_and_its_extra_weight_loads_the_clay():
    ours = designs.values(designs.wide_fill(f"replacement = {{depth: 4, {SAND}}}", "no drains; layer 1.cv = 2"))
    assert ours["settlement_primary"] == pytest.approx((36 + 3 * 4) * 6 / 1000, rel=0.003)
    assert ours["t90"] == pytest.approx(0.848 * 6**2 / 2 * 365.25, rel=0.01)


def test_a_vacuum_consolidates_as_a_surcharge_does_and_is_not_given_back():
    ours = designs.values(designs.wide_fill("vacuum = {pressure: 60, start: 0, end: 200}"))
    degree = 1 - (1 - 0.0084) * exp(-200 / 177.8)
    assert ours["settlement_primary"] == pytest.approx((36 + 60) * 10 / 1000 * degree, rel=0.01)


def test_a_vacuum_gains_strength_and_loads_no_surface():
    stages = "embankment.stages = [{start: 0, end: 10, height: 1}, {start: 200, end: 210, height: 2.5}]"
    plain, drawn = (
        designs.values(designs.drained_clay(stages, "project.scope = [stability]; drains.depth = 8", change))
        for change in ("", "vacuum = {pressure: 70, start: 0, end: 300}")
    )
    assert drawn["fs_stage.1"] == pytest.approx(plain["fs_stage.1"], rel=0.002)
    assert drawn["fs_stage.2"] > 1.2 * plain["fs_stage.2"]


def combined(*changes):
    return designs.drained_clay(
        "ground.surface = [[-40, 11], [40, 9.5]]; embankment.height = 3; drains.depth = 8; ground.flood_level = 10.5",
        "embankment.stages = [{start: 20, end: 40, height: 2}, {start: 150, end: 170, height: 3}]",
        f"vacuum = {{pressure: 70, start: 0, end: 400}}; replacement = {{depth: 1, {SAND}}}",
        "embankment.zones = [{kind: foam_mortar, base: 12, top: 12.8, from: -8, to: 8, unit_weight: 6, cohesion: 10}]",
        f"{REINFORCEMENT}; {FACTORS}; reinforcement[0].level = 10.7; reinforcement[0].anchored = true",
        *changes,
    )


def test_all_the_treatments_combine_on_a_drawn_section_and_are_drawn():
    result = designs.checked(combined())
    section = result.sections[0]
    assert [check.id for check in section.checks if check.status in ("incomplete", "fail")] == []
    assert {zone.kind for zone in section.drawing.zones} == {"drain", "vacuum", "replacement", "foam_mortar", "sheet"}
    assert all(words in report_html(result, "en") for words in ("wrapped back", "Factor for creep", "Geosynthetic"))


def test_the_workbook_holds_them_all():
    submission = prepare(combined()).submission
    content = written(submission.model_dump(mode="json", exclude_defaults=True), ".xlsx", "id")
    assert prepare(Source("a.xlsx", content)).submission == submission


def test_a_remedy_gives_the_strength_that_passes(monkeypatch):
    def on_the_reinforcement(case):
        """A flatter slope and a berm add less, so the search would spend its time on them."""
        return [measure for measure in measures_of(case) if next(iter(measure.changes(1)))[0] == "reinforcement"]

    monkeypatch.setattr("kokoh.review.sizing.measures_of", on_the_reinforcement)
    design = designs.soft_clay(
        REINFORCEMENT,
        FACTORS,
        "embankment.height = 3.6; reinforcement[0].ultimate_strength = 100; reinforcement[0].anchored = true",
        # Little sinks, so the search's time does not go on the fill as placed.
        "layer 1.compression_index = 0.05; layer 1.recompression_index = 0.01",
    )
    design = designs.edited(design, "project.scope = [stability]")
    checks = designs.checked(design, remedies=True).sections[0].checks
    offered = {remedy.path: remedy.to for check in checks for remedy in check.remedies}
    strength = offered["sections[0].reinforcement[0].ultimate_strength"]
    mended = designs.edited(design, f"reinforcement[0].ultimate_strength = {strength}")
    assert next(check.status for check in checks if check.id == "sni.slope_stability") == "fail"
    assert designs.check_of(mended, "sni.slope_stability").status == "pass"


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("vacuum = {pressure: 70, start: 0, end: 9}", "needs drains"),
        ("vacuum = {pressure: 120, start: 0, end: 9}", "0 to 100"),
        (REINFORCEMENT, "needs `reduction`"),
        ("reinforcement = [{level: 9, design_strength: 50}]", "outside the fill"),
        ("embankment.zones = [{kind: eps, base: 2, top: 1, unit_weight: 1}]", "above the base"),
        ("embankment.zones = [&a {kind: eps, base: 0, top: 1, unit_weight: 1}, *a]", "overlaps zone 1"),
        (f"replacement = {{depth: 20, {SAND}}}", "the layers end 16 m down"),
    ],
)
def test_what_cannot_be_built_is_refused(change, said):
    with pytest.raises(InputError, match=said):
        prepare(designs.slope(change))


@pytest.mark.parametrize("test", ["spt_n = 9", "cone_resistance = 5000"])
def test_liquefaction_agrees_with_liquepy(test):
    from liquepy.trigger import boulanger_and_idriss_2014 as theirs

    design = designs.slope(
        f"layer 2.{test}; layer 2.fines = 15; layer 2.thickness = 0.01; seismic = {{kh: 0.1, magnitude: 7}}"
    )
    z, total, effective = np.array([6.0]), np.array([96.0]), np.array([96 - 9.81 * 5])
    calc = designs.calculation_of(design)
    n = np.array([designs.values(designs.edited(design, "project.scope = [seismic]"))["clean_sand_resistance.2"]])
    demand = theirs.calc_csr(effective, total, 0.2, theirs.calc_rd(z, 7))
    if "cone" in test:
        corrected = 5000 / 101.325 * (101.325 / effective) ** (1.338 - 0.249 * n**0.264)
        assert n == pytest.approx(theirs.calc_q_c1ncs(corrected, theirs.calc_delta_q_c1n(corrected, 15)), rel=1e-3)
        scale = theirs.calc_msf(7, n) * theirs.calc_k_sigma(effective, n)
        strength = theirs.calc_crr_m7p5_from_qc1ncs(n) * scale
    else:
        assert n == pytest.approx(9 * (101.325 / effective) ** (0.784 - 0.0768 * n**0.5) + 3.26, rel=1e-3)
        scale = (1 + (0.09 + (n / 31.5) ** 2) * (8.64 * exp(-7 / 4) - 1.325)) * theirs.calc_k_sigma_w_n1_60cs(
            effective, n
        )
        strength = theirs.calc_crr_m7p5_from_n1_60cs(n) * scale
    assert calc[fs_liquefaction].value == pytest.approx((strength / demand)[0], rel=0.005)


def test_the_displacement_follows_jibson():
    ours = designs.values(designs.slope("project.scope = [seismic]; seismic = {kh: 0.25}"))
    ratio = ours["kh_yield"] / 0.5
    centimetres = 10 ** (-2.71 + log10((1 - ratio) ** 2.335 * ratio**-1.478) + 0.424 * 7.5)
    assert log(100 * ours["seismic_displacement"] / centimetres) == pytest.approx(0, abs=1e-6)


@pytest.mark.slow
def test_each_alternative_that_is_written_passes_and_is_priced_only_by_the_user(kokoh, tmp_path):
    design = designs.soft_clay("project.scope = [stability]; embankment.height = 3.2; ground.flood_level = 0")
    (tmp_path / "a.json").write_text(json.dumps(design))
    code, out, _ = kokoh("compare", "a.json", "--format", "json", "--price", "fill=100", "--price", "reinforcement=7")
    rows = {row["id"]: row for row in json.loads(out)["alternatives"]}
    # A pit of 4.5 m leaves 4.5 × 15.5 kPa of clay on sand whose water presses with 8.5 × 9.81.
    pit = rows.pop("replacement")
    assert pit["quantities"]["replacement"]["amount"] == pytest.approx(4.5 * (34.8 + 2 * 4.5))
    assert (pit["verdict"], pit["file"]) == ("review", None)
    assert rows.pop("cerucuk")["file"] is None
    assert (code, [key for key, row in rows.items() if not row["passes"]]) == (0, [])
    assert all(kokoh("check", row["file"], "--no-remedies")[0] == 0 for row in rows.values())
    amounts = {key: quantity["amount"] for key, quantity in rows["reinforcement"]["quantities"].items()}
    assert amounts == pytest.approx({"fill": 3.2 * (22 + 6.4), "reinforcement": 34}, abs=0.01)
    assert (rows["reinforcement"]["cost"], rows["columns"]["cost"]) == (pytest.approx(9088 + 238), None)
