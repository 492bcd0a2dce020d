"""The seismic coefficient, level ground, and the figures that follow from the factor in an earthquake."""

from math import radians, tan

import designs
import pytest
from lopsided import clay_base, entry, figures, road, script
from pytest import approx  # noqa: PT013

STIFF = "layer 1.undrained_strength = 80; layer 1.spt_n = 20; layer 2.thickness = 26; layer 2.spt_n = 30"
PEAT = "layer 1.soil = peat; layer 2.thickness = 26; layer 2.spt_n = 30"


@pytest.mark.parametrize(
    ("seismic", "ground", "expected"),
    [
        ("pga: 0.25", STIFF, [0.5 * 1.3 * 0.25, 1.3 * 0.25, 1.3, None, False]),
        ("pga: 0.25, site_class: SC, kh: 0.2", STIFF, [0.2, 0.4, 1.3, None, False]),
        ("pga: 0.25, site_class: SE, kh: 0.1", "", [0.1, 1.45 * 0.25, 1.45, None, False]),
        ("pga: 0.45, kh: 0.1", PEAT, [0.1, 0.2, 0.9, 0.5 * 0.9 * 0.45, False]),
        ("pga: 0.45, site_class: SE", PEAT, [0.5 * 0.9 * 0.45, 0.9 * 0.45, 1.05, None, True]),
        ("pga: 0.45", PEAT, [None, None, 0.9, None, True]),
    ],
)
def test_the_coefficient_and_what_the_layers_call_for(seismic, ground, expected):
    names = "kh", "a_max", "f_pga_layers", "kh_layers", "needs_site_study"
    assert figures(road(ground, f"seismic = {{{seismic}}}"), *names) == approx(expected)


@pytest.mark.parametrize(
    ("change", "strength", "weight"),
    [
        ("", 30, 96),
        ("layer 1.thickness = 0.7; layer 1.undrained_strength = 3", 3, 11.2),
        (clay_base([[-40, 2.5], [-30, 4.5]]), 30, 128),
        (clay_base([[60, 4.5], [70, 3.5]]), 30, 112),
        ("layer 1.undrained_strength = 90; layer 2.cohesion = 3", 3 + (296 - 9.81 * 14.6) * tan(radians(38)), 296),
        (
            "layer 3 = {soil: clay, thickness: 8, unit_weight: 16, undrained_strength: 40, strength_gradient: 5}",
            40,
            296,
        ),
    ],
)
def test_level_ground_slides_on_its_weakest_plane_which_may_be_the_top_of_a_layer(
    monkeypatch, change, strength, weight
):
    script(monkeypatch, lambda *_: 9)
    assert figures(road("seismic = {kh: 0.23}", change), "fs_level_ground") == approx([strength / (0.23 * weight)])


@pytest.mark.parametrize(
    ("change", "objections"),
    [
        ("seismic.kh = 0.3", []),
        ("seismic.kh = 0.32", []),
        ("seismic.kh = 0.32; no embankment", ["level_ground_slides"]),
        ("seismic.kh = 0.17", []),
        ("seismic.kh = 0.169", ["kh_unsupported"]),
        ("no seismic.pga; seismic.kh = 0.3", ["kh_unsupported"]),
        ("layer 2.spt_n = 9", ["liquefies"]),
    ],
)
def test_what_casts_doubt_on_the_factor(monkeypatch, change, objections):
    script(monkeypatch, lambda *_: 1.4)
    design = road("seismic = {pga: 0.2, site_class: SE}; layer 2.spt_n = 60", change)
    warnings = [warning.kind for warning in entry(design, "fs_seismic").warnings]
    assert warnings + designs.scenarios_on(designs.calculation_of(design), "fs_seismic") == objections


@pytest.mark.parametrize(
    ("seismic", "expected"),
    [
        ("pga: 0.35, site_class: SE", [1.5, 2 - 0.5 * 1.5 * 0.35]),
        ("pga: 0.1, site_class: SE", [None, None]),
        ("pga: 0.35, site_class: SD", [None, None]),
        ("pga: 0.35, site_class: SE, kh: 0.2", [None, None]),
    ],
)
def test_the_other_table_is_tried_where_it_amplifies_more(monkeypatch, seismic, expected):
    script(monkeypatch, lambda slope, *_: 2 - slope.kh)
    assert figures(road(f"seismic = {{{seismic}}}"), "f_pga_1726", "fs_seismic_1726") == approx(expected)


def jibson(ratio):
    """In metres, at magnitude 6.6."""
    return 10 ** (-2.71 + 0.424 * 6.6) * (1 - ratio) ** 2.335 * ratio**-1.478 / 100


@pytest.mark.parametrize(
    ("static", "expected"),
    [
        (1.4, [0.1, jibson(0.1 / 0.46)]),
        (2.6, [0.4, jibson(0.4 / 0.46)]),
        (3, [0.5, 0]),
        (8, [None] * 2),
        (0.8, [None] * 2),
    ],
)
def test_the_yield_coefficient_and_the_displacement_of_a_sliding_block(monkeypatch, static, expected):
    script(monkeypatch, lambda slope, *_: static / (1 + 4 * slope.kh))
    design = road("seismic = {kh: 0.23, magnitude: 6.6}")
    assert figures(design, "kh_yield", "seismic_displacement") == approx(expected)


@pytest.mark.parametrize(("critical", "tried"), [(0.37, 0.37), (-0.05, 0), (2, 1.5)])
def test_the_first_trial_takes_the_factor_to_fall_as_on_soft_clay_and_stays_in_range(monkeypatch, critical, tried):
    slopes = script(monkeypatch, lambda slope, *_: (critical + 0.12) / (slope.kh + 0.12))
    entry(road("seismic = {kh: 0.23}"), "kh_critical")
    assert slopes[4].kh == approx(tried)


def test_ground_that_does_not_shake_has_no_displacement(monkeypatch):
    script(monkeypatch, lambda slope, *_: 1.4 / (1 + 4 * slope.kh))
    assert figures(road("seismic = {kh: 0}"), "kh_yield", "seismic_displacement") == [0.1, None]
