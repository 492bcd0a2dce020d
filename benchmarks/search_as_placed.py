"""How far the shorter search under the fill as placed ends above the lowest of ten standard ones.

usage: python benchmarks/search_as_placed.py [SECTIONS [FIRST_SEED]]

The sunk fill weighs from 1 to 40 % of q. It exits 1 where a factor is more than 1 % high.
"""

import sys
from dataclasses import replace
from multiprocessing import Pool

import common  # noqa: F401 (one thread)
import numpy as np
from random_sections import calculation_of

from kokoh.calc.scenarios import under
from kokoh.calc.section.built import has_fill
from kokoh.calc.section.dimensions import q
from kokoh.calc.slope.plans import STANDARD
from kokoh.calc.slope.search import search
from kokoh.calc.stability.factors import critical_surfaces_of
from kokoh.calc.stability.seismic import shaken_slope
from kokoh.calc.tracing.calculation import intermediate
from kokoh.schemas.rule import Scenario


@intermediate()
def deep_surfaces(calc):
    return critical_surfaces_of(calc, deep_surfaces, shaken_slope, [True])


def excess(seed):
    calc = calculation_of(seed)
    if not calc[has_fill]:
        return None
    share = 0.01 * 40 ** np.random.default_rng(seed).random()
    more_fill = Scenario(id="more", set={"extra_fill_load": share * calc[q].value}, judges=())
    found = under(calc, more_fill)[deep_surfaces]
    slides = found.slides[: 1 + (not found.is_symmetric)]
    others = (search(slide, True, replace(STANDARD, random_seed=n)).critical for slide in slides for n in range(1, 11))
    over = found.factor / min(surface.factor for surface in others if surface) - 1
    print(f"section {seed}, with {share:.0%} more: {found.factor:.4f} {over:+.2%}", flush=True)
    return over


def main(count=200, first=8000):
    with Pool() as pool:
        found = np.array([ratio for ratio in pool.map(excess, range(first, first + count), 1) if ratio is not None])
    print(f"median {np.median(found):+.2%}, worst {found.max():+.2%}, over 1 %: {(found > 0.01).sum()} of {len(found)}")
    return int(found.max() > 0.01)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
