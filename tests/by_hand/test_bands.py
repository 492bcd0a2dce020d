"""The expected bands: where each edge lies, that none is a cliff, and what moves one."""

import pytest
from pytest import approx  # noqa: PT013
from sites import BASE, calc, layer, log

from kokoh.calc.facts import CalculatedFacts
from kokoh.evaluation import registry_with
from kokoh.rules.unusual_inputs import CautiousSection, made_cautious
from kokoh.schemas.conditions import names_in, names_of, parse, parse_term

BANDS = {band.id: band for loaded in registry_with().sets for band in loaded.rule_set.bands}
EMBANKMENT = BASE["sections"][0]["embankment"]
STAGED = {"embankment": EMBANKMENT | {"stages": [{"start": 0, "end": 30, "height": 4}]}}
DRAINS = {"drains": {"pattern": "square", "spacing": 1.2, "depth": 8, "diameter": 0.05, "discharge_capacity": 500}}
MOST, LEAST = 1, -1


def clay(strength=20, **more):
    return layer("clay", 8, strength, **more)


def as_tried(band_id, soil, value_id=None, **more):
    """Return the figure with which the section is checked again."""
    submitted = CautiousSection(CalculatedFacts(calc(soil, **more)))
    return made_cautious(submitted, [BANDS[band_id]]).facts.fact(value_id or f"{band_id}.1").value


EDGES = [
    ("spt_n", "spt_n", MOST, 1.25 * 20 + 2, layer("sand", 8), {"logs": [log(spt={2: 20, 6: 20})]}),
    ("cone_resistance", "cone_resistance", MOST, 10_000, layer("sand", 8), {"logs": [log(cpt={2: 8000, 6: 8000})]}),
    ("unit_weight", "unit_weight", MOST, 1.1 * 9.81 * 4.7 / 3, clay(void_ratio=2), {}),
    ("unit_weight", "unit_weight", MOST, 1.1 * 9.81 * 5.35 / 3.65, clay(water_content=100), {}),
    ("unit_weight", "unit_weight", LEAST, 0.9 * 9.81 * 4.65 / 3, clay(void_ratio=2), {}),
    ("strength_gradient", "strength_gradient", MOST, 3, clay(), {}),
    ("mid_strength", "undrained_strength", MOST, 25, clay(spt_n=1), {}),
    ("mid_strength", "undrained_strength", MOST, 1.25 * 50, clay(spt_n=6), {}),
    ("strength_gain_ratio", "strength_gain_ratio", MOST, 0.28, clay(), STAGED),
    ("strength_gain_ratio", "strength_gain_ratio", MOST, 0.28, layer("peat", 8, 20, void_ratio=2), STAGED),
    ("strength_gain_ratio", "strength_gain_ratio", MOST, 0.5, layer("peat", 8, 20, void_ratio=9), STAGED),
    ("friction_angle", "friction_angle", MOST, 20 + 23, layer("sand", 8, spt_n=20), {}),
    ("cohesion", "cohesion", MOST, 60 / 4, clay(60, friction_angle=25), {}),
    ("cohesion", "cohesion", MOST, 100, layer("rock", 8, friction_angle=40), {}),
    ("mid_preconsolidation", "preconsolidation_pressure", MOST, 100, clay(17), {}),
    ("compression_index", "compression_index", LEAST, 0.65 * 0.9, clay(60, liquid_limit=110, void_ratio=1), {}),
    ("recompression_index", "recompression_index", LEAST, 0.07, clay(compression_index=1, void_ratio=2), {}),
    ("poisson_ratio", "poisson_ratio", MOST, 0.35, clay(youngs_modulus=2000), {}),
    ("constrained_modulus", "constrained_modulus", MOST, 20 * 220, clay(), {}),
    ("cv", "cv", MOST, 10, clay(), {}),
    ("cv", "cv", MOST, 10, layer("silt", 8, 20, void_ratio=1.9), {}),
    ("cv", "cv", MOST, 40, layer("silt", 8, 20, void_ratio=1), {}),
    ("ch", "ch", MOST, 6, clay(cv=2), DRAINS),
    # c_h is 1e-7 m²/s, so that k = c_h·γ_w/M.
    ("permeability", "kh", LEAST, 9.81e-10 / 2, clay(constrained_modulus=1000, cv=3.15576), DRAINS),
    ("creep_share", "secondary_compression_index", LEAST, 0.025, clay(compression_index=1, void_ratio=2), {}),
]


def test_every_band_has_an_edge_that_is_worked_by_hand():
    assert {band_id for band_id, *_ in EDGES} == set(BANDS)


@pytest.mark.parametrize(("band_id", "field", "sign", "edge", "soil", "more"), EDGES, ids=[row[0] for row in EDGES])
def test_a_value_beyond_its_band_is_tried_at_the_edge_however_far_beyond(band_id, field, sign, edge, soil, more):
    figures = [edge * (1 + sign * share) for share in (-0.02, 0.02, 0.25)]
    tried = [as_tried(band_id, soil | {field: figure}, **more) for figure in figures]
    assert tried == approx([figures[0], edge, edge], rel=0.002)


@pytest.mark.parametrize(
    ("field", "submitted", "tried"),
    [("cohesion", 25, 15), ("cohesion", 14, 14), ("friction_angle", 45, 40), ("unit_weight", 12, 16)],
)
def test_the_fill_shares_the_bands(field, submitted, tried):
    embankment = EMBANKMENT | {"fill": EMBANKMENT["fill"] | {field: submitted}}
    assert as_tried(field, clay(), f"fill_{field}", embankment=embankment) == tried


@pytest.mark.parametrize(("tested", "tried"), [((4, 6), 10), ((14, 18), 16), ((40, 50), 30)])
def test_attached_tests_move_an_edge_to_their_mean_but_never_tighten_it(tested, tried):
    samples = [{"depth": depth, "cv": cv} for depth, cv in zip((2, 6), tested, strict=True)]
    assert as_tried("cv", clay(cv=30), logs=[log(lab=samples)]) == approx(tried)


def test_words_under_evidence_move_no_edge():
    assert as_tried("cv", clay(cv=30), evidence={"ground.layers[0].cv": "Oedometer, c_v = 30"}) == approx(10)


@pytest.mark.parametrize(
    ("vanes", "tried"), [({4: 36}, 36), ({7.5: 40}, 25), ({1: 28, 7: 40}, 34), ({4: 30, 7.5: 50}, 30)]
)
def test_a_vane_at_the_base_of_a_layer_does_not_speak_for_its_middle(vanes, tried):
    tests = log(vane=[{"depth": depth, "su": strength} for depth, strength in vanes.items()])
    assert as_tried("mid_strength", clay(40, spt_n=1), logs=[tests]) == approx(tried)


@pytest.mark.parametrize("band", BANDS.values(), ids=list(BANDS))
def test_a_band_names_only_values_and_soils_that_exist(band):
    """An edge with an unknown name would silently never apply."""
    edges = (*band.most, *band.least)
    names = {band.id, *band.set, *filter(None, [band.tested])}
    for term in (*band.set.values(), *(edge.at for edge in edges)):
        names.update(names_in(parse_term(term)))
    for condition in (*band.when, *(edge.when for edge in edges if edge.when)):
        names.update(names_of(parse(condition)))
    soils = {soil for edge in edges for soil in edge.soils}
    if "fill" in soils:
        names |= {f"{prefix}{band.id}" for prefix in ("fill_", "new_fill_", "zone_")}
    vocabulary = registry_with().vocabulary
    assert {
        name for name in names - {"edge"} if not (vocabulary.lookup(name) or vocabulary.lookup(f"{name}.1"))
    } == set()
    assert soils <= {"clay", "silt", "peat", "organic", "sand", "gravel", "rock", "fill", "foam_mortar", "eps"}
