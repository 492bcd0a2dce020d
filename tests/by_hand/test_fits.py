"""The curves through a plate's readings, against closed forms and SciPy."""

from math import exp, inf

import numpy as np
import pytest
from pytest import approx  # noqa: PT013
from scipy.stats import linregress

from kokoh.calc.measured.fits import Asaoka, asaoka, hyperbola, worst_plausible

DAYS = np.array([40, 47, 61, 75, 82, 103, 110, 131, 145, 166, 180, 200.0])
SCATTER = np.array([2, -1, 3, -2, 0, 1, -3, 2, -1, 0, 2, -2]) / 1000


def curve(days):
    return 0.83 - 0.6 * np.exp(-(days - 40) / 70)


def test_asaokas_line_through_an_exponential_gives_its_end_and_its_decay():
    days = np.linspace(40, 200, 6)
    line = asaoka(days, curve(days))
    assert (line.step, line.slope, line.final, line.decay) == approx((32, exp(-32 / 70), 0.83, 1 / 70))
    assert (asaoka(days, 0 * days + 0.4).final, asaoka(days, 0 * days).decay) == approx((0.4, np.log(100) / 32))
    # A line ends only if its time scale is within 30 records of 8 steps.
    assert [Asaoka(7, days, 0.002, 1 - 1 / steps).final for steps in (238, 242)] == approx([0.476, inf])


@pytest.mark.parametrize(
    ("days", "starts"),
    [
        (DAYS, [40, 60, 80, 140, 160, 180]),
        ([40, 45, 50, 55, 60, 71, 88, 191, 200], [40, 60]),
        ([40, 45, 50, 55, 60, 71, 91, 191, 200], [40, 60, 80]),
    ],
)
def test_asaokas_line_is_that_of_least_squares_without_points_deep_in_a_gap_if_three_pairs_remain(days, starts):
    days, starts = np.array(days, float), np.array(starts if len(starts) > 2 else range(40, 200, 20))
    readings = curve(days) + SCATTER[: len(days)]
    peer, line = linregress(*(np.interp(starts + on, days, readings) for on in (0, 20))), asaoka(days, readings)
    assert (line.intercept, line.slope) == approx((peer.intercept, peer.slope))


def test_the_hyperbola_is_fitted_to_the_later_two_thirds():
    readings = curve(DAYS) + SCATTER
    peer = linregress(DAYS[5:] - 40, (DAYS[5:] - 40) / (readings[5:] - readings[0]))
    assert hyperbola(DAYS, readings) == approx((peer.intercept, peer.slope))
    times = np.array([0, 5, 28, 60, 100.0])
    assert hyperbola(times + 7, 0.2 + times / (90 + 0.7 * times)) is None
    times[2] = 34
    assert hyperbola(times + 7, 0.2 + times / (90 + 0.7 * times)) == approx((90, 0.7))
    assert hyperbola(DAYS, DAYS**2 / 1e5) is None


def greatest_by_search(days, readings, slowest):
    """Of single curves, and of sums with a slow part of up to `slowest` records, each by plain least squares."""
    times, found = (np.append(days, days[-1] + 365.25) - days[0]) / np.ptp(days), []
    scales = np.geomspace(0.03, 30, 400)
    shapes = [[np.exp(-times / scale)] for scale in scales]
    shapes += [
        [(1 + times / scale / power) ** -power] for scale in scales[80:260] for power in (1, 1.5, 2, 3, 5, 10, 25)
    ]
    slow = scales[100::14][scales[100::14] <= slowest][-2:]
    shapes += [[np.exp(-times / a), np.exp(-times / b)] for b in slow for a in scales[:260] if a < b / 2]
    terms = [np.array([np.ones_like(times), *shape]).T for shape in shapes]
    for size in (2, 3):
        same_size = np.array([term for term in terms if term.shape[1] == size])
        weights = np.linalg.pinv(same_size[:, :-1]) @ readings
        fitted = (same_size * weights[:, None]).sum(axis=2)
        rows = np.c_[((fitted[:, :-1] - readings) ** 2).sum(axis=1), weights[:, 0], fitted[:, -1] - fitted[:, -2]]
        found += list(rows[(weights[:, 1:] < 0).all(axis=1)])
    found, freedom = np.array(found), len(days) - 3
    deviation = max((found[:, 0].min() / freedom) ** 0.5, 0.0003) * (1 + 3 / freedom)
    return found[found[:, 0] <= found[:, 0].min() + (3 * deviation) ** 2, 1:].max(axis=0)


@pytest.mark.parametrize(("scatter", "slowest"), [(1, 1.5), (1, 4), (0, 1.5)])
def test_the_worst_plausible_curve_fits_within_three_deviations(scatter, slowest):
    readings = curve(DAYS) + scatter * SCATTER
    found = worst_plausible(DAYS, readings, has_slow_part=slowest == 4)
    assert found == approx(greatest_by_search(DAYS, readings, slowest), rel=1e-4)


def test_a_slow_part_that_the_readings_show_is_counted_though_the_design_has_none():
    days = np.linspace(40, 200, 41)
    readings = 1.3 - 0.5 * np.exp(-(days - 40) / 20) - 0.6 * np.exp(-(days - 40) / 900) + np.resize(SCATTER, 41) / 4
    assert worst_plausible(days, readings, has_slow_part=False)[0] > 1.3


@pytest.mark.parametrize("power", [1, 1.5, 2, 3, 5, 10, 25])
def test_the_end_of_any_curve_from_a_hyperbola_to_an_exponential_is_found(power):
    days, scale = np.linspace(40, 200, 25), 160 * np.geomspace(0.03, 30, 400)[130]
    readings = 6.2 - 6 * (1 + (days - 40) / scale / power) ** -power
    assert worst_plausible(days, readings, has_slow_part=False)[0] == approx(6.2, abs=0.001)
