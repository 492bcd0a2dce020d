"""What must hold for any valid design, from peat to stiff clay and from 0.5 m to 15 m of fill."""

import copy
import os

import designs
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kokoh.checker import prepare, run
from kokoh.intake.source import Source
from kokoh.intake.writing import as_typed, written
from kokoh.reports.html import report_html
from kokoh.schemas.result import SEVERITY, verdict_of

MORE = int(os.environ.get("KOKOH_HUNT", 1))
"""Set it to try that many times more examples."""
QUICK = ["loads", "columns", "settlement", "investigation", "materials"]


def between(low, high):
    return st.integers(0, 200).map(lambda step: round(low + (high - low) * step / 200, 3))


def soil(name, weight, strength, voids, index, creep):
    required = {
        "soil": st.just(name),
        "thickness": between(0.2, 9),
        "unit_weight": weight,
        "undrained_strength": strength,
        "void_ratio": voids,
    }
    required |= {
        "compression_index": index,
        "recompression_index": st.just(0.02),
        "cv": between(0.3, 30),
        "secondary_compression_index": creep,
    }
    return st.fixed_dictionaries(
        required,
        optional={
            "ocr": between(1, 3),
            "strength_gradient": between(0, 3),
            "spt_n": between(0, 20),
            "temperature": between(2, 30),
        },
    )


LAYERS = st.one_of(
    soil("clay", between(14, 17), between(8, 40), between(1.2, 3), between(0.3, 1.2), between(0, 0.04)),
    soil("peat", between(10, 12), between(3, 15), between(5, 20), between(2, 10), between(0.1, 0.5)),
    soil("silt", between(17, 21), between(50, 200), between(0.5, 1), between(0.05, 0.3), between(0, 0.01)),
    st.fixed_dictionaries(
        {
            "soil": st.just("sand"),
            "thickness": between(0.1, 4),
            "unit_weight": between(17, 21),
            "friction_angle": between(27, 40),
        }
    ),
)


@st.composite
def any_design(draw, scope=None):
    design = designs.columns(
        f"project.construction_period = {draw(between(100, 1500))}",
        f"project.max_settlement = {draw(between(0.02, 1))}",
    )
    section, layers = design["sections"][0], draw(st.lists(LAYERS, min_size=1, max_size=4))
    height, slope, soft = draw(between(0.5, 15)), draw(between(1, 3)), sum(layer["thickness"] for layer in layers)
    section["ground"] = {
        "water_table": draw(between(-0.4, 4)),
        "layers": [*layers, {"soil": "sand", "thickness": 9, "unit_weight": 20, "friction_angle": 36}],
    }
    section["embankment"] |= {"height": height, "side_slope": slope, "surcharge": draw(between(10, 20))}
    depth = max(0.5, round(soft * draw(st.sampled_from([1, 1, 0.6])), 3))
    section["columns"] |= {"depth": depth, "strength": draw(between(400, 1500)) // 1}
    section["columns"]["walls"]["width"] = max(0.5, round(height * slope * draw(between(0.5, 1)), 2))
    if draw(st.booleans()):
        del section["columns"]
        section["drains"] = {
            "pattern": "triangular",
            "spacing": draw(between(0.8, 2)),
            "depth": depth,
            "diameter": 0.06,
        }
    if draw(st.booleans()):
        section["embankment"]["berm"] = {"height": round(height / 3, 2), "width": draw(between(1, 15))}
    if draw(st.booleans()):
        peak = height * draw(st.sampled_from([0.5, 1.25]))
        section["embankment"]["stages"] = [
            {"start": 0, "end": 20, "height": peak},
            {"start": 80, "end": 90, "height": height},
        ]
    design["project"]["scope"] = scope
    return design


def checks(design):
    return prepare(design).case(0).evaluation().checks()


def improved(before, after):
    """Those that went from a clear failure to a pass, but for the rule that asks for more load.

    The sums are converged to 0.5 % and the search to 1 %.
    """
    return [
        key
        for key, check in before.items()
        if check.status == "fail" and (check.utilisation or 9) > 1.01 and after[key].status == "pass"
        if key != "sni.traffic_load"
    ]


@settings(max_examples=6 * MORE)
@given(any_design())
def test_any_design_gives_a_result_and_a_report_with_no_nan(design):
    result = designs.checked(design, remedies=MORE > 1)
    assert "NaN" not in result.to_json()
    assert "<svg" in report_html(result)
    assert all(check.missing or check.message for check in result.sections[0].checks if check.status == "incomplete")


@settings(max_examples=40 * MORE)
@given(any_design(QUICK), st.data())
def test_taking_out_a_soil_parameter_never_turns_a_fail_into_a_pass(design, data):
    lighter = copy.deepcopy(design)
    layer = data.draw(st.sampled_from(lighter["sections"][0]["ground"]["layers"]))
    key = data.draw(st.sampled_from(sorted(layer.keys() - {"soil", "thickness", "unit_weight"})))
    del layer[key]
    layer.pop("strength_gradient", None) if key == "undrained_strength" else None
    before, after = checks(design), checks(lighter)
    assert [verdict_of(check.status for check in outcomes.values()) for outcomes in (before, after)] != ["fail", "pass"]
    assert set(improved(before, after)) <= {"ptt.settlement_share"}


def worsened(design, share, how):
    worse = copy.deepcopy(design)
    section = worse["sections"][0]
    if how == "load":
        section["embankment"]["surcharge"] /= share
    for layer in section["ground"]["layers"] if how != "load" else ():
        for key in (
            layer.keys() & {"undrained_strength", "friction_angle"} if how == "strength" else layer.keys() & {"cv"}
        ):
            layer[key] *= share
    return worse


def tau_v_less_side_shear(design):
    values = designs.checked(design).sections[0].values
    return values["tau_v"].value - values["v_p"].value / design["sections"][0]["columns"]["depth"]


@settings(max_examples=30 * MORE)
@given(any_design(["columns", "settlement"]), between(0.5, 0.95), st.sampled_from(["strength", "load"]))
def test_weaker_soil_or_more_load_never_mends_a_closed_form_check(design, share, how):
    worse = worsened(design, share, how)
    mended = improved(checks(design), checks(worse))
    if mended == ["bm.vertical_shear"]:
        # Eq. 33 counts the soil's side shear as a load, so that term alone may fall.
        assert tau_v_less_side_shear(worse) >= tau_v_less_side_shear(design) - 1e-6
    else:
        assert mended == []


def test_the_report_says_when_stronger_soil_could_fail_the_walls_in_shear():
    def is_said(strength):
        design = designs.annex(f"layer 1.undrained_strength = {strength}", "project.scope = [columns]")
        return "a low s_u is not on the safe side" in designs.checked(design).to_json()

    # V_p/H_dm is s_u/1.3: 13 and 46 kPa, against half of the annex's allowable shear.
    assert (is_said(16.8), is_said(60)) == (False, True)


@settings(max_examples=4 * MORE)
@given(any_design(["stability"]), between(0.5, 0.95), st.sampled_from(["strength", "load", "cv"]))
def test_weaker_soil_or_more_load_never_improves_stability(design, share, how):
    before, after = checks(design), checks(worsened(design, share, how))
    assert improved(before, after) == []
    assert after["sni.slope_stability"].provided <= 1.015 * before["sni.slope_stability"].provided


def split(design, data):
    cut = copy.deepcopy(design)
    layers = cut["sections"][0]["ground"]["layers"]
    at = data.draw(st.integers(0, len(layers) - 1))
    half = layers[at] | {"thickness": layers[at]["thickness"] / 2}
    grown = (
        {"undrained_strength": half["undrained_strength"] + half["strength_gradient"] * half["thickness"]}
        if "strength_gradient" in half
        else {}
    )
    layers[at : at + 1] = [half, half | grown]
    return cut


def is_near_its_limit(check):
    """A split changes a figure a little, whether that of the design or that of its cautious inputs."""
    shares = [check.utilisation or 0]
    if isinstance(check.required, float) and check.required:
        shares += [value.value / check.required for value in check.cautious if value.id in check.values]
    return any(abs(share - 1) <= 0.03 for share in shares)


def changed_by_splitting(design, data):
    before, after = checks(design), checks(split(design, data))
    changed = [key for key, check in before.items() if check.status != after[key].status]
    return [key for key in changed if not is_near_its_limit(before[key]) and not is_near_its_limit(after[key])]


@settings(max_examples=30 * MORE)
@given(any_design(QUICK), st.data())
def test_splitting_a_layer_changes_no_closed_form_status(design, data):
    assert changed_by_splitting(design, data) == []


@settings(max_examples=3 * MORE)
@given(any_design(["stability"]), st.data())
def test_splitting_a_layer_changes_no_searched_status(design, data):
    assert changed_by_splitting(design, data) == []


@pytest.mark.slow
@settings(max_examples=8 * MORE)
@given(any_design(QUICK), st.sampled_from([".yaml", ".json", ".xlsx"]))
def test_neither_units_nor_the_file_format_change_the_result(design, suffix):
    expected, typed = designs.checked(design), {}
    for index, layer in enumerate(design["sections"][0]["ground"]["layers"]):
        path = f"sections[0].ground.layers[{index}]"
        typed |= {
            f"{path}.thickness": f"{100 * layer['thickness']:.1f} cm".replace(".", ","),
            f"{path}.unit_weight": f"{layer['unit_weight'] / 9.80665:.15f} t/m3",
        }
    prepared = prepare(Source(f"design{suffix}", written(as_typed(expected.submission, typed), suffix, "id")))
    assert [(c.status, c.utilisation) for c in run(prepared).sections[0].checks] == [
        (c.status, c.utilisation) for c in expected.sections[0].checks
    ]


def test_reordering_sections_changes_nothing():
    design = designs.road(3, designs.slope())
    forwards, backwards = designs.checked(design), designs.checked(design | {"sections": design["sections"][::-1]})
    assert [(s.id, s.checks, s.surfaces) for s in forwards.sections] == [
        (s.id, s.checks, s.surfaces) for s in reversed(backwards.sections)
    ]
    assert SEVERITY[forwards.verdict] == max(SEVERITY[section.verdict] for section in backwards.sections)
