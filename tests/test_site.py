"""Names for soils, and the site class."""

import designs
import pytest

from kokoh.calc.site.classify import aashto, uscs
from kokoh.schemas.submission import Layer


def investigated(*layers):
    rows = ", ".join(f"{{unit_weight: 18, {layer}}}" for layer in layers)
    return designs.values(designs.slope("project.scope = [investigation]", f"ground.layers = [{rows}]"))


@pytest.mark.parametrize(
    ("soil", "liquid", "plasticity", "fines", "names"),
    [
        ("clay", 70, 45, 95, ("CH", "A-7-6")),
        ("clay", 70, 36, 95, ("MH", "A-7-5")),
        ("clay", 50, 22, 60, ("CH", "A-7-6")),
        ("clay", 35, 15, 80, ("CL", "A-6")),
        ("silt", 25, 6, 70, ("CL-ML", "A-4")),
        ("silt", 45, 8, 70, ("ML", "A-5")),
        ("organic", 90, 30, 90, ("OH", "A-7-5")),
        ("organic", 40, 10, None, ("OL", None)),
        ("peat", None, None, None, ("PT", "A-8")),
        ("sand", 35, 15, 30, ("SC", "A-2-6")),
        ("gravel", 30, 3, 30, ("GM", "A-2-4")),
        ("sand", 22, 5, 20, ("SC-SM", None)),
        ("sand", 22, 2, 4, (None, None)),
        ("clay", None, None, None, (None, None)),
    ],
)
def test_uscs_and_aashto(soil, liquid, plasticity, fines, names):
    layer = Layer(soil=soil, thickness=1, unit_weight=17, liquid_limit=liquid, plasticity_index=plasticity, fines=fines)
    assert (uscs(layer), aashto(layer)) == names


@pytest.mark.parametrize(
    ("field", "limits"),
    [
        ("undrained_strength", (12.5, 25, 50, 100, 200)),
        ("spt_n", (2, 4, 8, 15, 30)),
        ("cone_resistance", (180, 375, 750, 1500, 3000)),
    ],
)
def test_consistency_by_table_2(field, limits):
    names = ["very_soft", "soft", "firm", "stiff", "very_stiff", "hard"]
    found = investigated(
        *(f"soil: clay, thickness: 1, {field}: {limit * share}" for limit in limits for share in (0.999, 1))
    )
    assert [found[f"consistency.{n}"] for n in range(1, 11)] == [names[(n + 1) // 2] for n in range(10)]


def test_soft_soil_ends_where_the_strength_reaches_25_kpa():
    found = investigated(
        "soil: peat, thickness: 1",
        "soil: clay, thickness: 9, undrained_strength: 15, strength_gradient: 2",
        "soil: silt, thickness: 2, spt_n: 3",
        "soil: sand, thickness: 2, spt_n: 1",
    )
    assert found["soft_thickness"] == pytest.approx(1 + 5 + 2)


@pytest.mark.parametrize(
    ("field", "classes"),
    [
        (
            "shear_wave_velocity",
            {174: "SE", 175: "SD", 350: "SD", 351: "SC", 750: "SC", 751: "SB", 1500: "SB", 1501: "SA"},
        ),
        ("spt_n", {0: "SE", 14.9: "SE", 15: "SD", 50: "SD", 50.1: "SC"}),
        ("undrained_strength", {49.9: "SE", 50: "SD", 100: "SD", 100.1: "SC"}),
        ("cone_resistance", {5880: "SE", 5890: "SD"}),
    ],
)
def test_the_limits_of_the_site_classes(field, classes):
    assert {
        value: investigated(f"soil: clay, thickness: 30, {field}: {value}")["site_class"] for value in classes
    } == classes


def test_the_mean_is_harmonic_over_30_m_and_counts_no_more_than_100_blows():
    found = investigated("soil: sand, thickness: 10, spt_n: 10", "soil: sand, thickness: 40, spt_n: 200")
    assert (found["n_mean"], found["site_class"]) == (pytest.approx(30 / (1 + 0.2)), "SD")


@pytest.mark.parametrize(
    ("layer", "name"),
    [
        ("soil: peat, thickness: 3", "SC"),
        ("soil: peat, thickness: 3.01", "SF"),
        ("soil: clay, thickness: 7.5, plasticity_index: 76", "SC"),
        ("soil: clay, thickness: 7.51, plasticity_index: 75.1", "SF"),
        ("soil: clay, thickness: 7.51, plasticity_index: 75", "SC"),
        ("soil: clay, thickness: 35, undrained_strength: 49.9", "SE"),
        ("soil: clay, thickness: 35.1, undrained_strength: 49.9", "SF"),
        ("soil: clay, thickness: 35.1, undrained_strength: 50", "SD"),
        ("soil: clay, thickness: 3.01, undrained_strength: 24.9, plasticity_index: 20.1, water_content: 40", "SE"),
        ("soil: clay, thickness: 3, undrained_strength: 24.9, plasticity_index: 21, water_content: 40", "SD"),
        ("soil: clay, thickness: 3.01, undrained_strength: 25, plasticity_index: 21, water_content: 40", "SD"),
        ("soil: clay, thickness: 3.01, undrained_strength: 24.9, plasticity_index: 20, water_content: 40", "SD"),
        ("soil: clay, thickness: 3.01, undrained_strength: 24.9, plasticity_index: 21, water_content: 39.9", "SD"),
    ],
)
def test_a_thickness_of_poor_soil_decides_whatever_the_means(layer, name):
    assert (
        investigated(f"{layer}, spt_n: 60", "soil: clay, thickness: 30, spt_n: 60, undrained_strength: 105")[
            "site_class"
        ]
        == name
    )


def test_a_class_that_a_short_profile_cannot_confirm_is_pointed_out_unless_no_other_is_worse():
    def status(*changes):
        return designs.check_of(
            designs.slope(
                "project.scope = [seismic]",
                "layer 1.undrained_strength = 60",
                "layer 1.spt_n = 20",
                "layer 2.spt_n = 20",
                *changes,
            ),
            "sni.site_class",
        ).status

    assert status("seismic = {pga: 0.1, site_class: SD}") == "advisory"
    assert status("seismic = {pga: 0.1, site_class: SD}", "layer 2.thickness = 24") == "pass"
    assert status("seismic = {pga: 0.1, site_class: SE}") == "pass"
    assert status("seismic = {pga: 0.4, site_class: SE}") == "advisory"


def test_the_project_is_judged_by_its_farthest_section_and_has_columns_if_any_section_does():
    design = designs.columns("project.scope = [investigation, materials]")
    first = design["sections"][0]
    design["sections"].append(
        {key: part for key, part in first.items() if key != "columns"} | {"id": "B", "station": 12_520}
    )
    statuses = {check.id: check.status for check in designs.checked(design).checks}
    assert (statuses["sni.investigation_spacing"], statuses["bm.cement"]) == ("fail", "pass")


def test_stiff_clay_between_untested_sand_does_not_confirm_a_class():
    def status(second):
        layers = f"layer 1.undrained_strength = 80; layer 2 = {{thickness: 24, unit_weight: 20, {second}}}"
        return designs.check_of(designs.slope("seismic = {pga: 0.1}", layers), "sni.site_class").status

    assert [status("soil: sand, friction_angle: 35"), status("soil: clay, undrained_strength: 80")] == [
        "advisory",
        "pass",
    ]


def test_a_steep_embankment_needs_a_point_as_deep_as_1_2_times_its_height():
    found = designs.values(designs.columns("project.scope = [investigation]; no columns; embankment.side_slope = 0.5"))
    assert found["depth_required_least"] == pytest.approx(1.2 * found["height"])
