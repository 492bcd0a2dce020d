"""The judged factor of random sections, against the bounds of a finer mesh.

usage: python benchmarks/judged_factor.py [SECTIONS [FIRST_SEED]]

It takes the factor of the deep surfaces: `fs_seismic`'s where the section has an earthquake, and otherwise
`fs_slope`. It exits 1 where one is too far above the finer upper bound, or too few are near the finer lower bound.
"""

import sys
import time
from typing import NamedTuple

import common  # noqa: F401 (one thread)
import numpy as np
from random_sections import calculation_of, treated_section

from kokoh.calc.fem.bracket import bracket
from kokoh.calc.fem.mechanism import Mechanism
from kokoh.calc.stability.seismic import shaken_stability
from kokoh.calc.stability.sides import stability_of
from kokoh.calc.stability.static import deep_stability

FIRST_SEED = 9000
NEAR, NEAR_SHARE = 0.05, 0.95
"""The judged factor must be within the first share of the finer lower bound, on the second share of the sections."""
MOST_ABOVE = 0.02
"""Where the upper bound governs, a finer mesh can only lower it. It may do so by this share, and nowhere else."""
FINER, FINE_GAP, FINE_TRIANGLES = 1.5, 0.03, 1200
"""The finer mesh has this many times the triangles, and goes on until it has that gap or that many triangles."""


class Comparison(NamedTuple):
    judged: float
    spencer: float
    lower: float
    upper: float
    governs: str
    added: float
    """The share of the check's own lower bound that it owes to the cohesion added at the surface."""
    is_comparable: bool
    """The lower bound may raise a factor, and no other mass gives way first."""

    @property
    def above_upper(self):
        return self.judged / self.upper - 1

    @property
    def is_too_high(self):
        return self.above_upper > MOST_ABOVE * (self.governs == "upper")

    @property
    def is_near(self):
        return abs(self.judged / self.lower - 1) <= NEAR


def weakest_side(seed):
    """Return the side that governs as a check judges it, and its bounds, which a check may not have needed."""
    calc = calculation_of(seed)
    stability = calc[shaken_stability if treated_section(seed)["seismic"]["kh"] else deep_stability]
    side = min(stability.sides, key=lambda side: side.factor)
    if side.bounded:
        return side, side.bounded
    sides = stability_of(calc, stability.critical, stability.limit, always=True).towards(side.direction).sides
    return side, sides[0].bounded


def finer(bounded):
    """Go on refining the check's last mesh."""
    coarse, surface = bounded.bracket, bounded.question.surface
    body, last = coarse.mechanism.body, coarse.rounds[-1]
    least = FINER * last.triangles
    return bracket(
        body.slope,
        body.mesh,
        np.c_[surface.xs, surface.ys],
        guesses=(last.lower, last.upper),
        goal=lambda bounds, _: bounds.triangles >= least and bounds.gap <= FINE_GAP,
        most_triangles=max(FINE_TRIANGLES, least),
    )


def compared(seed):
    side, bounded = weakest_side(seed)
    assert bounded.bracket, bounded.trouble
    fine = finer(bounded)
    mechanism = Mechanism(fine.mechanism)
    counts = mechanism.is_deep and mechanism.is_in_window
    parts = {"spencer": side.spencer.factor, "circle": side.circle_factor, "upper": side.upper, "lower": side.lower}
    governs = next(name for name, factor in parts.items() if factor == side.factor)
    return Comparison(
        judged=side.factor,
        spencer=side.spencer.factor,
        lower=max(fine.proved.lower - fine.proved.added, 0.001),
        upper=np.ceil(1000 * fine.proved.upper) / 1000 if counts else np.inf,
        governs=governs if side.bounded else "unbounded",
        added=bounded.bracket.proved.added / bounded.bracket.proved.lower,
        is_comparable=counts and bounded.may_raise,
    )


def summarise(rows):
    comparable = [row for row in rows if row.is_comparable]
    near = sum(row.is_near for row in comparable)
    print(f"near the finer lower bound: {sum(row.is_near for row in rows)} of all {len(rows)}", end=", ")
    print(f"and {near} of the {len(comparable)} whose lower bound may raise a factor, and is of the same masses")
    for name in sorted({row.governs for row in rows}):
        excesses = [row.above_upper for row in rows if row.governs == name]
        above = sum(excess > 0 for excess in excesses)
        print(f"{name} governs {len(excesses)}: {above} above the finer upper bound, at most {max(excesses):+.2%}")
    median, ninth_decile, most = np.percentile([row.added for row in rows], [50, 90, 100])
    print(f"added cohesion: median {median:.1%}, nine in ten under {ninth_decile:.1%}, at most {most:.1%}")
    return any(row.is_too_high for row in rows) or near < NEAR_SHARE * len(comparable)


def main(count=200, first=FIRST_SEED):
    rows = []
    for seed in range(first, first + count):
        started = time.process_time()
        rows.append(compared(seed))
        figures = " ".join(f"{figure:.3f}" for figure in rows[-1][:4])
        print(seed, figures, *rows[-1][4:], f"{time.process_time() - started:.1f} s", flush=True)
    return int(summarise(rows))


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
