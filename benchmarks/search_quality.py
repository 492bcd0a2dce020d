"""How far the standard search ends above one that tries a hundred times as many surfaces.

usage: python benchmarks/search_quality.py [SECTIONS]
"""

import sys
from dataclasses import replace

import numpy as np
from random_slopes import random_slope

from kokoh.calc.slope.evolution import Effort
from kokoh.calc.slope.plans import STANDARD, Round
from kokoh.calc.slope.search import search
from kokoh.calc.slope.surface import solved

FIRST_SEED = 4000
"""The search was tuned on lower seeds."""

WIDE = replace(
    STANDARD,
    seeds=8000,
    circles=16,
    circle_effort=Effort(24, 30, 0.08, patience=8),
    rounds=(
        Round(48, 2.0, 7, Effort(32, 30, 0.05, patience=10)),
        Round(16, 1.15, 11, Effort(48, 60, 0.02, patience=12)),
        Round(4, 1.03, 16, Effort(96, 80, 0.008, patience=15)),
        Round(1, 1.0, 24, Effort(128, 120, 0.004, patience=20, gain=1e-4)),
    ),
    restart_gain=0.0005,
)


def lowest_in(model, deep, surfaces):
    """Wide searches from new seeds, until they have tried that many surfaces in all."""
    lowest, tried, seed = np.inf, 0, 0
    while tried < surfaces:
        seed += 1
        found = search(model, deep, replace(WIDE, random_seed=seed))
        lowest, tried = min(lowest, found.critical.factor if found.critical else np.inf), tried + found.tried
    return lowest


def main(count):
    excess, resliced = {True: [], False: []}, []
    for seed in range(FIRST_SEED, FIRST_SEED + count):
        model = random_slope(seed)
        for deep in (True, False):
            found = search(model, deep)
            surface = found.critical
            excess[deep].append(surface.factor / lowest_in(model, deep, 100 * found.tried) - 1)
            finer = solved(model, surface.xs, surface.ys, (surface.factor, surface.tilt), 10 * (len(surface.xs) + 15))
            resliced.append(abs(finer.factor / surface.factor - 1))
            print(
                f"section {seed} {'deep' if deep else 'face'}: {surface.factor:.4f} {excess[deep][-1]:+.2%}", flush=True
            )
    for deep, values in excess.items():
        over = sum(value > 0.01 for value in values)
        name = "deep" if deep else "face"
        print(f"{name}: median {np.median(values):+.2%}, worst {max(values):+.2%}, over 1 %: {over} of {count}")
    print(f"ten times the slices: largest change {max(resliced):.4%}")
    return int(max(*excess[True], *excess[False]) > 0.01)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 100))
