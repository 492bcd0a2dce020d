"""The law of consolidation and creep against exact solutions and D-Settlement. With `-s` it prints each error."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx  # noqa: PT013

from kokoh.calc.mechanics.cells import Cells, Soil, geometric_mean
from kokoh.calc.mechanics.consolidation import NoBalanceError, Ramp, consolidate, end_of_primary, steps_through

YEAR = 365.25
ROOTS = np.pi * (np.arange(400) + 0.5)
TIME_FACTORS = np.array([0.01, 0.05, 0.197, 0.5, 0.848, 1.5])
CLAY = Soil(10, cv=2 / YEAR, compressibility=1e-3, compression_ratio=0.25, recompression_ratio=0.03)


def at_rest(soils, stresses, ocr=1.0, is_base_drained=False, fineness=1.0):
    """`stresses` are the depths and the effective stresses of the corners of that line."""
    cells = Cells.of(soils, is_base_drained, fineness)
    at_edges = np.interp(cells.edges, *stresses)
    initial = geometric_mean(at_edges[:-1], at_edges[1:])
    return replace(cells, initial=initial, preconsolidation=initial * np.broadcast_to(ocr, len(soils))[cells.layer])


def loaded(cells, changes, marks, fineness=1.0):
    """Each change is its first day, its last day and the stress that it adds at every depth."""
    ramps = [Ramp(start, end) for start, end, _ in changes]
    steps = steps_through(ramps, marks, fineness)
    load = sum(ramp.share_on(steps.days) * stress for ramp, (*_, stress) in zip(ramps, changes, strict=True))
    return consolidate(cells, steps, np.outer(load, np.ones(len(cells.layer))))


def degrees(response, days):
    final = response.final_primary_strain @ response.cells.thickness
    return np.array([response.settlement_on(day) for day in days]) / final


def terzaghi(time_factors):
    return 1 - np.exp(-np.outer(time_factors, ROOTS**2)) @ (2 / ROOTS**2)


def largest_error(name, errors):
    error = float(np.abs(errors).max())
    print(f"{name}: {error:.4f}")
    return error


def test_linear_soil_follows_terzaghi_s_series():
    days = TIME_FACTORS * 100 / CLAY.cv
    response = loaded(Cells.of([CLAY._replace(compression_ratio=0)], False), [(0, 0, 50)], days)
    assert largest_error("Terzaghi, U", degrees(response, days) - terzaghi(TIME_FACTORS)) < 0.001


def test_a_ramp_follows_olson_s_series():
    """Olson (1977), for a load that rises until T = 0.3."""
    days = TIME_FACTORS * 100 / CLAY.cv
    response = loaded(Cells.of([CLAY._replace(compression_ratio=0)], False), [(0, 30 / CLAY.cv, 50)], days)
    since_end = np.maximum(TIME_FACTORS - 0.3, 0)
    lag = (np.exp(-np.outer(since_end, ROOTS**2)) - np.exp(-np.outer(TIME_FACTORS, ROOTS**2))) @ (2 / ROOTS**4)
    assert largest_error("Olson, U", degrees(response, days) - (TIME_FACTORS - since_end - lag) / 0.3) < 0.001


@pytest.mark.parametrize("load_ratio", [2, 16])
def test_normally_consolidated_clay_follows_davis_and_raymond(load_ratio):
    """Its strain follows Terzaghi's series whatever the load, and u = σ′_f·(1 − (σ′_0/σ′_f)^B), with B his u/u_0."""
    days = TIME_FACTORS * 100 / CLAY.cv
    response = loaded(at_rest([CLAY], ([0, 10], [20, 20])), [(0, 0, 20 * (load_ratio - 1))], days)
    at_the_base = np.exp(-np.outer(TIME_FACTORS, ROOTS**2)) @ (2 / ROOTS * np.sin(ROOTS))
    exact = load_ratio * (1 - float(load_ratio) ** -at_the_base) / (load_ratio - 1)
    ours = [(20 * load_ratio - response.on(day, response.stress)[-1]) / (20 * (load_ratio - 1)) for day in days]
    assert largest_error("Davis and Raymond, U", degrees(response, days) - terzaghi(TIME_FACTORS)) < 0.003
    assert largest_error("Davis and Raymond, u/u_0", ours - exact) < 0.003


@pytest.mark.parametrize("compression_ratio", [0, 0.25])
def test_drains_follow_barron_and_hansbo_in_carrillo_s_product(compression_ratio):
    """A band on a 1.5 m triangle, with smear ratios of 3 and 2, in clay with c_h = 4 m² a year."""
    n = 1.575 / (0.208 / np.pi)
    rate = 8 * 4 / YEAR / 1.575**2 / (n**2 / (n**2 - 1) * np.log(n) - 0.75 + 0.25 / n**2 + np.log(3))
    days = np.array([10, 30, 70, 150, 230, 460])
    soil = CLAY._replace(compression_ratio=compression_ratio, drain_rate=rate)
    response = loaded(at_rest([soil], ([0, 10], [20, 20])), [(0, 0, 80)], days)
    exact = 1 - (1 - terzaghi(CLAY.cv * days / 100)) * np.exp(-rate * days)
    assert largest_error("Barron and Hansbo, U", degrees(response, days) - exact) < 0.001


def test_four_layers_follow_schiffman_and_stein():
    """Schiffman and Stein (1970). The figures are those of their series, as geotecha's tests have them."""
    layers = [
        (3.048, 0.003818, 6.412e-5),
        (6.096, 0.017819, 4.073e-5),
        (9.144, 0.005091, 2.034e-5),
        (6.096, 0.006373, 4.073e-5),
    ]
    published = {122: 0.1024, 740: 0.2524, 2930: 0.5066, 7195: 0.7578, 18139: 0.9596}
    pressures = {740: (0.8314, 0.9820, 0.9348), 2930: (0.5176, 0.7059, 0.5581), 7195: (0.2555, 0.3546, 0.2560)}
    cells = Cells.of([Soil(*layer) for layer in layers], is_base_drained=True)
    response = loaded(cells, [(0, 0, 100)], published)
    ours = [
        np.interp([3.048, 9.144, 18.288], cells.depth, response.on(day, response.total - response.stress))
        for day in pressures
    ]
    assert largest_error("Schiffman and Stein, U", degrees(response, published) - list(published.values())) < 0.001
    assert largest_error("Schiffman and Stein, u/q", np.array(ours) / 100 - list(pressures.values())) < 0.002


def test_the_oedometer_of_d_settlement_s_benchmark_3_3e():
    """A drained sample of 20 mm, unloaded and reloaded over eight days, with τ = 4 days. The
    figures are D-Settlement's own.
    """
    sample = Soil(
        0.02, compression_ratio=0.12 / 1.15, recompression_ratio=0.008 / 1.15, creep_ratio=0.01, is_fine=False
    )
    cells = at_rest([sample], ([0, 0.02], [0.2, 0.36]))
    cells = replace(
        cells, preconsolidation=8 + 0 * cells.initial, reference_time=4 * cells.reference_time, is_still_at_rest=False
    )
    changes = [(day, day, stress) for day, stress in enumerate([5, -5, 5, 5, -5, 5, 10, 20])]
    millimetres = np.array([0.1784, 0.0004, 0.1787, 0.3360, 0.2959, 0.3842, 0.9257, 1.5471])
    response = loaded(cells, changes, range(1, 9))
    ours = 1000 * np.array([response.settlement_on(day) for day in range(1, 9)])
    assert largest_error("D-Settlement 3-3e, share of the last", (ours - millimetres) / millimetres[-1]) < 0.005


TUTORIAL = {
    "1a": {10: 0.130452, 100: 0.220092, 200: 0.257553, 300: 0.250489, 600: 0.261927, 3000: 0.30908, 10000: 0.351627},
    "1b": {10: 0.131312, 100: 0.224557, 200: 0.264496, 300: 0.259186, 600: 0.273333, 3000: 0.330722, 10000: 0.380823},
}
"""D-Settlement's results for its tutorials, from the test data of Deltares/GEOLib. In 1a the fill is submerged."""


@pytest.mark.parametrize("name", TUTORIAL)
def test_d_settlement_s_first_tutorial(name):
    sandy = Soil(1.5, 1e-6 * 86_400, 1e-3, compression_ratio=0.15, recompression_ratio=0.0125, creep_ratio=0.007)
    organic = Soil(4, 4e-8 * 86_400, 1e-3, compression_ratio=0.23, recompression_ratio=0.03, creep_ratio=0.02)
    sand = Soil(5, compression_ratio=0.0023, recompression_ratio=0.0001, is_fine=False, is_draining=True)
    stresses = ([0, 0.5, 1.5, 5.5, 6, 11], [0, 8, 14.19, 26.045, 29.14, 80.09])
    cells = at_rest([sandy, organic, sandy._replace(thickness=0.5), sand], stresses, ocr=[1.66, 2.69, 1.66, 1])
    cells = replace(cells, is_still_at_rest=False)
    response = loaded(cells, [(0, 0, 34), (200, 200, -17)], TUTORIAL[name])
    steps = steps_through([Ramp(0, 0), Ramp(200, 200)], TUTORIAL[name])
    dry = response.total - cells.initial
    for _ in range(4 * (name == "1a")):
        # Soil that sinks below the water, at 0.5 m down, is buoyant for all that lies under it.
        sunk = np.cumsum((response.strain * cells.thickness)[:, ::-1], axis=1)[:, ::-1]
        newly_wet = np.clip(cells.depth + sunk - 0.5, 0, None) - np.clip(cells.depth - 0.5, 0, None)
        squeezed_out = np.where(cells.depth > 0.5, sunk[:, [np.argmax(cells.depth > 0.5)]] - sunk, 0)
        response = consolidate(cells, steps, dry - 9.81 * (newly_wet + squeezed_out))
    errors = {day: response.settlement_on(day) / metres - 1 for day, metres in TUTORIAL[name].items()}
    assert largest_error(f"D-Settlement {name}, day 10", errors.pop(10)) < 0.06
    assert largest_error(f"D-Settlement {name}, from day 100", list(errors.values())) < 0.03


def creeping_clay(ocr=1.0):
    cells = at_rest([CLAY._replace(creep_ratio=0.01, drain_rate=0.03)], ([0, 10], [0, 55]), ocr)
    return replace(cells, reference_time=end_of_primary(cells))


def test_in_the_end_it_is_the_hand_figure_with_its_creep():
    cells = creeping_clay(ocr=1.3)
    response = loaded(cells, [(0, 0, 80)], [36_500])
    primary = 0.03 * np.log10(1.3) + 0.25 * np.log10((cells.initial + 80) / cells.preconsolidation)
    by_hand = (primary + 0.01 * np.log10(36_500 / cells.reference_time)) @ cells.thickness
    assert largest_error("S_c + C_αε·H·log(t/t_p), share", response.settlement[-1] / by_hand - 1) < 0.001


def test_ground_with_no_added_stress_stays_still_unless_it_follows_the_isotaches():
    cells = creeping_clay()
    assert np.abs(loaded(cells, [(0, 0, 0)], [7305]).settlement).max() < 1e-7
    assert loaded(replace(cells, is_still_at_rest=False), [(0, 0, 0)], [7305]).settlement[-1] > 0.1


def test_with_no_creep_it_swells_and_reloads_by_c_r_and_remembers_the_greatest_stress():
    cells = at_rest([CLAY._replace(drain_rate=1.0)], ([0, 10], [40, 40]))
    response = loaded(cells, [(0, 5, 60), (100, 105, -40), (200, 205, 30), (300, 305, 30)], [400])
    peak = 2.5 * np.log10(100 / 40)
    by_hand = [peak, peak + 0.3 * np.log10(0.6), peak + 0.3 * np.log10(0.9), 2.5 * np.log10(3)]
    assert [response.settlement_on(day) for day in (100, 200, 300, 400)] == approx(by_hand, rel=1e-3)


def test_a_step_that_finds_no_balance_gives_no_figure():
    with pytest.raises(NoBalanceError) as error:
        loaded(creeping_clay(), [(0, 0, 10), (50, 60, np.nan)], [100])
    assert error.value.day < 100


def random_ground(seed, fineness=1.0, is_cut=False):
    """Up to three clays, with drains for every other seed."""
    random = np.random.default_rng(seed)
    soils, weights, ocrs = [], [], []
    for _ in range(random.integers(1, 4)):
        ratio, cv, thickness = random.uniform(0.1, 0.4), random.uniform(1, 10) / YEAR, random.uniform(2, 7)
        soil = Soil(thickness, cv, ratio / 150, ratio, 0.12 * ratio, 0.04 * ratio, drain_rate=seed % 2 * 3 * cv)
        shares = [0.3, 0.7] if is_cut else [1.0]
        soils += [soil._replace(thickness=share * thickness) for share in shares]
        weights += [random.uniform(3, 7)] * len(shares)
        ocrs += [random.choice([1, 1.3, 2])] * len(shares)
    thickness = np.array([0, *(soil.thickness for soil in soils)])
    cells = at_rest(soils, (thickness.cumsum(), (thickness * [0, *weights]).cumsum()), ocrs, seed % 3 > 0, fineness)
    return replace(cells, reference_time=end_of_primary(cells, fineness))


def opened_road(cells, surcharge, start_of_removal, fineness=1.0):
    """Return the settlement on day 400, the total, and the worst year after that day, under 60 kPa."""
    changes = [(0, 60, 60 + surcharge), (start_of_removal, start_of_removal + 10, -surcharge)]
    response = loaded(cells, changes, [*(400 + YEAR * np.arange(6)), 7705], fineness)
    worst = response.worst_period(400, YEAR)
    rate = response.settlement_on(worst + YEAR) - response.settlement_on(worst)
    return np.array([response.settlement_on(400), response.final_strain @ cells.thickness, max(rate, 0)])


def relative_change(first, second):
    """A rate under 10 mm a year is held against 10 mm."""
    return (first - second) / np.maximum(second, 0.01)


def test_halving_the_cells_and_the_steps_changes_no_figure_by_one_per_cent():
    changes = [
        relative_change(
            *(opened_road(random_ground(seed, fineness), seed % 4 // 2 * 30, 360, fineness) for fineness in (1, 2))
        )
        for seed in range(24)
    ]
    assert largest_error("Half the cells and steps, share", changes) < 0.01


def test_cutting_each_layer_in_two_changes_no_figure_by_one_per_cent():
    changes = [
        relative_change(
            *(opened_road(random_ground(seed, is_cut=is_cut), seed % 4 // 2 * 30, 360) for is_cut in (True, False))
        )
        for seed in range(24)
    ]
    assert largest_error("Each layer cut in two, share", changes) < 0.01


@pytest.mark.parametrize("seed", range(12))
def test_more_preload_for_longer_never_harms_the_opened_road(seed):
    cells = random_ground(seed)
    roads = [
        opened_road(cells, *preload) for preload in [(0, 100), (10, 100), (10, 250), (30, 250), (30, 380), (70, 380)]
    ]
    for (at_opening, total, rate), (more_at_opening, more_total, more_rate) in pairwise(roads):
        assert more_rate <= 1.005 * rate + 1e-4
        assert max(more_total - more_at_opening, 0) <= max(total - at_opening, 0) + 1e-3
        assert min(more_at_opening / more_total, 1) >= min(at_opening / total, 1) - 1e-3
