"""Plates whose end is known. A road of class I needs over 90 % of it."""

import designs
import numpy as np
import pytest

from kokoh.checker import prepare

BASE = "project.scope = [construction]; project.construction_period = 400"


def terzaghi(time):
    roots = np.pi * (np.arange(200) + 0.5)
    return 1 - (2 / roots**2 * np.exp(-np.outer(time, roots**2))).sum(axis=1)


SHAPES = {
    "drains": lambda time: 1 - np.exp(-time),
    "no drains": lambda time: terzaghi(time / 2.5),
    "hyperbola": lambda time: 1 - 1 / (1 + 2.5 * time),
    "slow clay under the drains": lambda time: 1 - 0.8 * np.exp(-2 * time) - 0.2 * np.exp(-time / 5),
}


def judged(days, settlements, heights=2.0, changes=""):
    design = designs.wide_fill(BASE, changes)
    rows = np.column_stack(np.broadcast_arrays(days, np.round(settlements, 3), heights)).tolist()
    readings = [dict(zip(("day", "settlement", "fill_height"), row, strict=True)) for row in rows]
    design["sections"][0]["monitoring"] = {"plates": [{"id": "A", "readings": readings}]}
    return prepare(design).case(0).evaluation().check("ptt.measured_share")


def drawn(random, shape, last):
    """Uneven intervals, a gap in one record of two, and 1 to 5 mm of scatter on 0.3 to 2 m."""
    days = np.append(0, random.integers(2, random.integers(6, 20), 200).cumsum())
    days = days[days < random.uniform(100, 400)]
    start = random.uniform(0.2, 0.6) * days[-1]
    days = days[(days < start) | (days > start + random.choice([0, 0.25]) * days[-1])]
    shares = SHAPES[shape](days / days[-1] * last)
    return days, random.uniform(0.3, 2) * shares + random.normal(0, random.uniform(0.001, 0.005), len(days)), shares[-1]


@pytest.mark.parametrize("shape", SHAPES)
def test_no_plate_passes_that_is_short_by_more_than_two_per_cent(shape):
    random, short = np.random.default_rng(8), 0
    changes = "drains.depth = 7; layer 1.cv = 1" * shape.startswith("slow")
    for _ in range(80):
        days, settlements, share = drawn(random, shape, random.uniform(1.2, 3))
        short += share < 0.88
        assert share >= 0.88 or judged(days, settlements, 2.0, changes).status != "pass", share
    assert short > 20


@pytest.mark.parametrize("shape", ["drains", "no drains"])
def test_three_plates_in_four_pass_that_are_well_past_the_limit(shape):
    random = np.random.default_rng(9)
    statuses = [judged(*drawn(random, shape, random.uniform(3.2, 4.5))[:2]).status for _ in range(40)]
    assert statuses.count("pass") >= 30


def test_a_late_lift_starts_the_record_again():
    days = np.arange(0, 400, 7.0)
    settled = 1 - np.exp(-days / 50) + 0.3 * (1 - np.exp(-np.maximum(days - 343, 0) / 50))
    heights = np.where(days < 343, 2.0, 2.6)
    assert judged(days[:49], settled[:49], heights[:49]).status == "pass"
    assert judged(days[:53], settled[:53], heights[:53]).status == "incomplete"
    assert judged(days, settled, heights).provided == pytest.approx(settled[-1] / 1.3, abs=0.005)
    assert judged(days[:54], settled[:54]).status != "pass", "even where nobody wrote the lift down"


def test_a_plate_that_has_not_slowed_gives_no_end():
    check = judged(np.arange(0, 70, 7.0), np.linspace(0, 0.18, 10))
    assert (check.status, "not slowing down" in check.message.en) == ("incomplete", True)


def test_under_a_surcharge_the_end_is_scaled_to_the_road():
    # The clay is linear, so 2 m settles two thirds of what 3 m does: 0.6 of 0.9 m. The last reading is 0.9 × 0.65.
    stages = "embankment.stages = [{start: 0, end: 0, height: 3}, {start: 300, end: 310, height: 2}]"
    days = np.linspace(0, 105, 16)
    check = judged(days, 0.9 * (1 - 0.35 ** (days / 105)), 3.0, stages)
    assert (check.status, check.provided) == ("pass", pytest.approx(0.975, abs=0.01))
    assert judged(days, 0.9 * (1 - 0.35 ** (days / 105)), 3.0).status == "fail", "fill that is to stay earns nothing"
