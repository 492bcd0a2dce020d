"""What one log says, and the layers that are drafted from logs."""

from itertools import pairwise

import pytest
from pytest import approx  # noqa: PT013
from sites import PARAMETERS, log

from kokoh.calc.site.logs import intervals
from kokoh.calc.site.logs import unknowns_in as gaps_in
from kokoh.draft.bands import worse_of
from kokoh.draft.layers import layers_of
from kokoh.draft.log_bands import bands_of


@pytest.mark.parametrize(
    ("tests", "edges"),
    [
        ({"spt": {2.9: 3, 4.1: 5, 5: None, 7.5: "R"}}, [0, 3.5, 5.8, 7.95]),
        ({"spt": {3.4: 3, 5: 5}}, [2.6, 4.2, 5.45]),
        ({"spt": {3.4: 3, 9: 5}}, [1.9, 6.2, 9.45]),
        ({"spt": {3.4: 3}}, [1.9, 3.85]),
        ({"cpt": {0.2: 0, 0.9: 0.5, 1.1: 0, 1.5: 300}}, [0, 1, 1.3, 1.5]),
        ({"cpt": {1.4: 200, 1.8: 300, 2: 300}}, [1.2, 1.6, 1.9, 2]),
        ({"cpt": {1.4: 200}}, [1.3, 1.4]),
        ({"cpt": {0: 200}}, []),
    ],
)
def test_a_reading_stands_halfway_to_its_neighbours_and_not_far_above_the_first(tests, edges):
    assert [(interval.top, interval.bottom) for interval in intervals(log(**tests))] == [
        approx(two) for two in pairwise(edges)
    ]


def test_a_reading_has_the_soil_that_was_logged_at_its_depth():
    point = log(spt={0.5: 2, 1.5: 2, 3: 2, 5: 2, 7: "R"}, soils=[(1, 3, "peat"), (3, 4, "clay"), (6, 9, "sand")])
    assert [interval.soil for interval in intervals(point)] == [None, "peat", "clay", None, "sand"]
    assert intervals(point)[-1].reading == 50


def test_soft_soil_is_all_the_peat_and_the_fine_soil_under_four_blows():
    soils = [(0.4, 2.732, "peat"), (2.732, 7, "clay"), (7, 9, "sand")]
    assert log(spt={2: 1, 4: 3, 6: 4, 8: 2, 10: 1}, soils=soils).soft_thickness == approx(2.33 + 2 + 1.45)
    assert (log(soils=soils).soft_thickness, log().soft_thickness) == (approx(2.33), None)


@pytest.mark.parametrize(
    ("tests", "mean", "name"),
    [
        ({"spt": {2: 8, 10: 30, 26: 140, 38: 3}}, 30 / (6 / 8 + 12 / 30 + 12 / 100), "SD"),
        ({"spt": {2: 20, 28.2: 20}}, 20, "SD"),
        ({"spt": {2: 20, 27.9: 20}}, 20, None),
        # Even 100 blows below would give only 30/(6.45/3 + 23.55/100) = 12.6; with 4 blows, 16.2.
        ({"spt": {2: 3, 6: 3}}, 3, "SE"),
        ({"spt": {2: 4, 6: 4}}, 4, None),
        ({"spt": {2: 0, 6: 9}}, 0, "SE"),
        # A blow is 4 kg/cm², and the least is half a blow.
        ({"cpt": {1: 50, 3: 12 * 98.0665}}, 3 / (2 / 0.5 + 1 / 3), "SE"),
        ({"spt": {2: 20, 30: 20}, "soils": [(2, 4, "peat"), (4, 7, "clay"), (7, 8.2, "organic")]}, 20, "SF"),
        ({"spt": {2: 20, 30: 20}, "soils": [(2, 4.9, "peat")]}, 20, "SD"),
    ],
)
def test_a_log_has_a_site_class_where_untested_ground_could_not_change_it(tests, mean, name):
    assert (log(**tests).n_mean, log(**tests).site_class) == (approx(round(mean, 2)), name)


def test_a_log_says_what_it_leaves_unknown():
    def said(**tests):
        return [missing.en.split(",")[0] for missing in gaps_in(log(**tests), PARAMETERS)]

    assert said(cpt={1.1: 9000, 1.5: 9000}) == ["there is no test above 1.1 m", "the top 30 m are not all tested"]
    assert said(spt={2: 20, 30: 20}) == said() == []


def drafted(*logs, others=()):
    return list(
        layers_of(worse_of([bands_of(point, PARAMETERS) for point in logs], PARAMETERS), PARAMETERS, logs, others)
    )


def sondir(*readings, pitch=0.2):
    return log(cpt={round(pitch * (n + 1), 2): qc for n, qc in enumerate(readings)})


@pytest.mark.parametrize(
    "point",
    [
        sondir(*[240] * 15, 6000, 6000, *[240] * 15),
        sondir(*[240] * 15, 1900, *[240] * 15),
        sondir(*[240] * 15, *[3800, 4100] * 10),
        sondir(*[1400] * 15, 240, *[1400] * 15),
        sondir(*[9000] * 100, *[150, 330] * 100, pitch=0.02),
        sondir(*[240] * 100, 10, *[240] * 100, pitch=0.02),
    ],
    ids=["a lens of sand", "a stiff lens", "uneven sand below", "a weak seam", "uneven, under sand", "a rod change"],
)
def test_soft_clay_is_drafted_with_its_own_strength_whatever_lies_beside_it(point):
    weakest = min(drafted_layer.get("undrained_strength", 999) for drafted_layer in drafted(point))
    assert weakest == approx(12.5 + 12.5 * (240 - 180) / (375 - 180), abs=0.1)
    assert sum(drafted_layer["thickness"] for drafted_layer in drafted(point)) == approx(point.depth)


def test_readings_that_stray_across_the_end_of_a_row_stay_one_layer():
    assert [drafted_layer["cone_resistance"] for drafted_layer in drafted(sondir(*[350, 400] * 20))] == [375]


def test_a_log_of_very_many_layers_is_drafted_to_its_end():
    layers = drafted(sondir(*([500] * 3 + [1400] * 3) * 55, 100, 100, 100))
    assert (len(layers), layers[-1]["cone_resistance"]) == (100, 100)


def test_firm_organic_soil_in_one_log_does_not_hide_very_soft_clay_in_the_next():
    organic, clay = (log(spt={1: n, 3: n}, soils=[(0, 4, soil)]) for soil, n in (("organic", 7), ("clay", 1)))
    assert [
        (drafted_layer["soil"], drafted_layer["undrained_strength"]) for drafted_layer in drafted(organic, clay)
    ] == [("organic", 6.2)]


@pytest.mark.parametrize(("soil", "blows", "index"), [("peat", 1, None), ("clay", 1, None), ("clay", 3, 0.3)])
def test_firm_clay_lends_its_tests_neither_to_peat_nor_to_very_soft_clay(soil, blows, index):
    lab = [{"depth": 2, "compression_index": 0.3}]
    firm = log("B", spt=dict.fromkeys((1, 3), 3 if soil == "peat" else 6), soils=[(0, 4, "clay")], lab=lab)
    (layer,) = drafted(log(spt={1: blows, 3: blows}, soils=[(0, 4, soil)]), others=[firm])
    assert layer["compression_index"] == index


@pytest.mark.parametrize(
    ("clay", "sand", "soil"),
    [(8, 9, "sand"), (25, 4, "sand"), (7, 4, "clay"), (25, 15, "sand"), (12, 15, "clay"), (40, 35, "clay")],
)
def test_stiff_clay_in_one_log_does_not_hide_looser_sand_in_the_next(clay, sand, soil):
    logs = [log(spt={1: n, 3: n}, soils=[(0, 4, name)]) for name, n in (("clay", clay), ("sand", sand))]
    for order in (logs, logs[::-1]):
        assert [
            (drafted_layer["soil"], "undrained_strength" in drafted_layer) for drafted_layer in drafted(*order)
        ] == [(soil, soil == "clay")]


def test_a_point_with_both_tests_is_drafted_from_the_worse_at_each_depth():
    point = log(spt={1: 12, 3: 1}, cpt={0.5: 375, 2: 375, 6: 375}, soils=[(0, 7, "clay")])
    assert [(drafted_layer["thickness"], drafted_layer["undrained_strength"]) for drafted_layer in drafted(point)] == [
        (2, 25),
        (1.45, 6.2),
        (2.55, 25),
    ]


@pytest.mark.parametrize(("around", "seam"), [("clay", "peat"), ("sand", "clay")])
def test_a_logged_seam_between_two_spts_is_drafted_with_its_strength_missing(around, seam):
    soils = [(0, 4.5, around), (4.5, 4.95, seam), (4.95, 9, around)]
    layers = drafted(log(spt={1.5: 12, 4: 12, 6: 12, 8: 12}, soils=soils, lab=[{"depth": 2, "cv": 3}]))
    assert [(drafted_layer["soil"], drafted_layer["thickness"]) for drafted_layer in layers] == [
        (around, 4.5),
        (seam, 0.45),
        (around, 3.5),
    ]
    assert layers[1]["undrained_strength"] is None


def test_logs_that_end_within_a_centimetre_of_each_other_are_drafted():
    assert [
        point["thickness"] for point in drafted(log(cpt={0.2: 300, 20.375: 300}), log(cpt={0.2: 300, 20.37: 300}))
    ] == [approx(20.37, abs=0.011)]


def test_an_untested_seam_of_peat_takes_no_strength_from_the_stiff_clay_of_the_next_log():
    blows, soils = {1.5: 12, 4: 12, 6: 12, 8: 12}, [(0, 4.2, "clay"), (4.2, 5.7, "peat"), (5.7, 9, "clay")]
    seam = drafted(log(spt=blows, soils=soils), log("B", spt=blows, soils=[(0, 9, "clay")]))[1]
    assert (seam["soil"], seam["undrained_strength"], "spt_n" in seam) == ("peat", None, False)
