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

from kokoh.calc.section.built import cross_section, has_fill
from kokoh.calc.section.dimensions import q
from kokoh.calc.section.regions import Pressure
from kokoh.calc.slope.plans import STANDARD
from kokoh.calc.slope.search import search
from kokoh.calc.stability.seismic import shaken_slope


def excess(seed):
    calc = calculation_of(seed)
    if not calc[has_fill]:
        return None
    slope, share = calc[shaken_slope], 0.01 * 40 ** np.random.default_rng(seed).random()
    load = Pressure(*calc[cross_section].shape.crest, share * calc[q].value)
    found = under_more(calc, "placed", slope, [True], lowest(calc, "design", slope, [True]), load)
    slides = found.slides[: 1 + (not found.is_symmetric)]
    others = (search(one, True, replace(STANDARD, random_seed=n)).critical for one in slides for n in range(1, 11))
    over = found.factor / min(one.factor for one in others if one) - 1
    print(f"section {seed}, with {share:.0%} more: {found.factor:.4f} {over:+.2%}", flush=True)
    return over


def main(count=200, first=8000):
    with Pool() as pool:
        found = np.array([one for one in pool.map(excess, range(first, first + count), 1) if one is not None])
    print(f"median {np.median(found):+.2%}, worst {found.max():+.2%}, over 1 %: {(found > 0.01).sum()} of {len(found)}")
    return int(found.max() > 0.01)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
