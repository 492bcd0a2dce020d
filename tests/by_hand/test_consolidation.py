"""The time to consolidate, against finite volumes, Terzaghi's series and Hansbo's drain factor."""

from math import log, pi, sqrt

import designs
import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.facts import CalculatedFacts
from kokoh.calc.scenarios import entry_of
from kokoh.calc.treatments.drains.treatment import VerticalDrains

CLAY = "{soil: clay, unit_weight: 16, undrained_strength: 60, constrained_modulus: %s, cv: %s, %s}"
SAND, ROCK = "{soil: sand, unit_weight: 20, %s}", "{soil: rock, unit_weight: 22, %s}"
BAND = (
    "drains = {pattern: triangular, spacing: 1.7, depth: 5.5, diameter: 0.3, smear_ratio: 2.5, permeability_ratio: 3}"
)


def ground(*layers):
    return f"ground.layers = [{', '.join(layers)}]"


def facts_of(*changes):
    return CalculatedFacts(designs.calculation_of(designs.wide_fill(*changes)))


THREE = ground(
    SAND % "thickness: 1.5, constrained_modulus: 2000",
    CLAY % (2500, 1.2, "thickness: 2.5, ch: 0.7, kh: 2e-9"),
    CLAY % (800, 3.5, "thickness: 4.5"),
    CLAY % (900, 3.5, "thickness: 1"),
)
DRAINED = facts_of(THREE, BAND)


def hansbo(diameter):
    n = diameter / 0.3
    return log(n) / (1 - n**-2) - 0.75 + 0.25 / n**2 + (3 - 1) * log(2.5)


def sink(ch, diameter=1.05 * 1.7):
    return 8 * ch / diameter**2 / hansbo(diameter)


def t90(*layers, open_base=False):
    """Days, by 20 cells in each layer of (h, M, c_v, λ). The top drains."""
    h, modulus, cv, rate = np.repeat(np.array(layers, dtype=float), 20, axis=0).T
    storage, half = h / 20 / modulus, h / 40 * modulus / cv
    links = 1 / (np.append(0, half) + np.append(half, 0 if open_base else np.inf))
    flow = np.diag(links[:-1] + links[1:] + storage * rate) - np.diag(links[1:-1], 1) - np.diag(links[1:-1], -1)
    rates, shapes = np.linalg.eigh(flow / np.sqrt(np.outer(storage, storage)))
    years = np.geomspace(0.01, 300, 400)
    left = np.exp(-np.outer(years, rates)) @ (np.sqrt(storage) @ shapes) ** 2 / storage.sum()
    return 365.25 * np.interp(-0.1, -left, years)


def three(diameter):
    upper, lower = (2.5, 2500, 1.2, sink(0.7, diameter)), (1.5, 800, 3.5, sink(3.5, diameter))
    return t90(upper, lower, (3, 800, 3.5, 0), (1, 900, 3.5, 0))


def test_drains_that_end_inside_a_layer_with_the_table_that_shows_it():
    found = entry_of(DRAINED.calc, "t90")
    assert found.outcome == approx(three(1.05 * 1.7), rel=0.004)
    *figures, degrees = np.array(found.derivation.table.rows).T
    expected = [
        (2, 1.5, 4, 0.036, 1.2, 0.4, sink(0.7) / 365.25),
        (3, 4, 5.5, 0.0675, 3.5, 1.25, sink(3.5) / 365.25),
        (3, 5.5, 8.5, 0.135, 3.5, 1.25, 0),
        (4, 8.5, 9.5, 0.04, 3.5, 1 / 0.9, 0),
    ]
    assert (np.array(figures).T, np.average(degrees, weights=figures[3])) == (
        approx(np.array(expected), rel=1e-3),
        approx(0.9, abs=1e-3),
    )


def test_the_table_of_spacings_is_the_same_calculation_for_each_pattern():
    rows = {row[0]: row[1:] for row in entry_of(DRAINED.calc, "t90_by_spacing").derivation.table().rows}
    assert rows[3.0] == approx((three(1.05 * 3), three(1.128 * 3)), rel=0.004)


def test_the_equivalent_cv_is_terzaghi_s_times_barron_s():
    cv = (7 / (2.5 / sqrt(1.2) + 4.5 / sqrt(3.5))) ** 2
    layers = ground(
        SAND % "thickness: 1.5",
        CLAY % (2500, 1.2, "thickness: 2.5, ch: 0.7"),
        CLAY % (800, 3.5, "thickness: 4.5, ch: 0.7"),
    )
    found = entry_of(facts_of(layers, BAND, "drains.depth = 8.5; ground.base = drained").calc, "t90_hand")
    assert found.derivation.table.rows == [approx((1.5, 8.5, cv, 3.5))]
    assert found.outcome == approx(t90((3.5, 1, cv, sink(0.7))), rel=0.004)


def test_one_soil_is_terzaghi_s_and_sand_alone_takes_no_time():
    found = entry_of(facts_of("no drains; layer 1.cv = 3").calc, "t90")
    assert (found.outcome, found.derivation.table.rows[0][5]) == (approx(0.8481 * 100 / 3 * 365.25, rel=2e-3), 1)
    assert facts_of("no drains", ground(SAND % "thickness: 9, constrained_modulus: 9000")).fact("t90").value == 0


def test_well_resistance_is_each_layer_s_own_and_the_plain_factor_is_the_largest():
    facts, plain = facts_of(THREE, BAND, "drains.discharge_capacity = 7"), hansbo(1.05 * 1.7)
    # 2π·l²·k/(3·q_w), with k in m/year: as given, or c_v·γ_w/M.
    upper, lower = (plain + 2 * pi * 5.5**2 * k / 21 for k in (2e-9 * 86_400 * 365.25, 3.5 * 9.81 / 800))
    found = [facts.fact(f"drain_factor{layer}").value for layer in ("", ".1", ".2", ".3", ".4")]
    assert found == approx([upper, None, upper, lower, None])
    assert [variant.fact(f"permeability_implied.{n}").value for variant, n in ((facts, 4), (DRAINED, 3))] == [
        None,
        None,
    ]


@pytest.mark.parametrize(("pattern", "cell"), [("square", 1.7**2), ("triangular", 1.7**2 * sqrt(3) / 2)])
def test_metres_of_band_drain_down_to_a_level(pattern, cell):
    band = (
        f"drains = {{pattern: {pattern}, spacing: 1.7, tip_level: -6.5, width: 0.1, thickness: 0.004, from: 5, to: 28}}"
    )
    facts = facts_of(band)
    assert VerticalDrains().quantity(facts.calc) == approx(23 * 6.5 / cell)
    assert [facts.fact(name).value for name in ("drain_depth", "drain_diameter")] == approx([6.5, 0.208 / pi])


def test_a_film_that_does_not_drain_still_passes_water_from_clay_to_clay():
    film = (SAND % "thickness: 0.1", SAND % "thickness: 0.2")
    facts = facts_of(
        "no drains", ground(CLAY % (2500, 1.2, "thickness: 2.5"), *film, CLAY % (800, 3.5, "thickness: 4.5"))
    )
    sealed, draining = (facts.varied({"draining_thickness": least}).fact("t90").value for least in (0.31, 0.3))
    assert (facts.fact("thinnest_seam").value, draining) == (0.3, facts.fact("t90").value)
    assert sealed == approx(t90((2.5, 2500, 1.2, 0), (4.5, 800, 3.5, 0)), rel=0.004)


def test_clay_between_rock_and_a_sealed_base_never_consolidates():
    facts = facts_of(
        "no drains",
        ground(
            SAND % "thickness: 1",
            ROCK % "thickness: 1",
            CLAY % (900, 2, "thickness: 3"),
            CLAY % (700, 2, "thickness: 3"),
        ),
    )
    assert facts.fact("t90").gap[1].en.startswith("Layer 3 lies between rock")


UPPER, LOWER = CLAY % (3000, 6, "base: -5"), CLAY % (3000, 6, "base: -8")


@pytest.mark.parametrize(
    ("layers", "outlet"),
    [
        ([UPPER, SAND % "base: [[0, -5], [1, -5.7], [12, -5.7], [14, -5]]", LOWER], 0),
        ([UPPER, SAND % "base: [[0, -5], [1, -5.7], [12, -5.7], [14, -5.6]]", LOWER], 0.6),
        ([UPPER, SAND % "base: [[0, -5.2], [1, -5.7], [12, -5.7], [14, -5.1]]", LOWER], 0.2),
        ([UPPER, SAND % "base: [[0, -5.1], [12, -5.9]]", LOWER], 0.1),
        ([UPPER, SAND % "base: -5.01", ROCK % "base: -9", SAND % "base: -12"], 0.01),
        ([UPPER, ROCK % "base: -6", SAND % "base: -6.01", ROCK % "base: -9"], None),
        ([SAND % "base: -0.2", UPPER, SAND % "base: -5.01"], 0.01),
    ],
    ids=[
        "a lens",
        "open at one end",
        "a neck",
        "a wedge",
        "a film on rock",
        "within rock",
        "on a base that does not drain",
    ],
)
def test_buried_sand_is_as_thick_as_its_better_way_out(layers, outlet):
    """The fill runs from x = 0 to 12, and sand under its slopes counts too."""
    assert facts_of("no drains; embankment.crest_width = 4", ground(*layers)).fact("thinnest_seam").value == approx(
        outlet
    )


@pytest.mark.parametrize(("base", "status"), [("undrained", "review"), ("drained", "pass"), ("null", "review")])
def test_a_last_film_is_in_doubt_unless_the_base_is_said_to_drain(base, status):
    """5 m with c_v = 2 m²/year, after 5 years: T is 1.6 and U 98 % with two faces, and 0.4 and 70 % with one."""
    layers = ground(
        CLAY.replace("60", "30") % (1000, 2, "thickness: 5, secondary_compression_index: 0"), SAND % "thickness: 0.05"
    )
    design = designs.wide_fill("no drains; project.construction_period = 1826", layers, f"ground.base = {base}")
    assert designs.check_of(design, "ptt.settlement_share").status == status


def test_a_drawn_lens_buys_no_pass_whatever_is_cited_for_it():
    lens = SAND % "base: [[0, -5], [1, -5.7], [10, -5.7], [11, -5]], tested: [base]"
    cited = "evidence = {ground: CPTu 4}; no drains; embankment.crest_width = 3.5; project.construction_period = 700"
    soft = "layer 1.undrained_strength = 30"
    check = designs.check_of(designs.wide_fill(cited, ground(UPPER, lens, LOWER), soft), "ptt.settlement_share")
    assert (check.status, [doubt.id for doubt in check.doubts]) == ("review", ["sand_film"])
