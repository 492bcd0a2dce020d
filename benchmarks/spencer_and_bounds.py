"""Spencer's lowest factor beside the proved bounds, on random sections. It exits 1 where it is above the upper one.

usage: python benchmarks/spencer_and_bounds.py [SECTIONS]
"""

import sys
from multiprocessing import Pool

import common  # noqa: F401 (one thread)
import numpy as np
from random_sections import calculation_of

from kokoh.calc.facts import CalculatedFacts


def factors(seed):
    facts = CalculatedFacts(calculation_of(seed, finite_elements=True))
    found = [facts.fact(key).value or np.nan for key in ("fs_searched", "fs_lower", "fs_upper")]
    print(f"section {seed}: Spencer {found[0]:.3f}, bounds {found[1]} to {found[2]}", flush=True)
    return found


def main(count=50):
    with Pool() as pool:
        spencer, lower, upper = np.array(pool.map(factors, range(7000, 7000 + count), 1)).T
    gaps = upper / lower - 1
    print(f"unsolved: {np.isnan(gaps).sum()}; gaps over 4 %: {(gaps > 0.0415).sum()}, widest {np.nanmax(gaps):.1%}")
    print(f"Spencer over the lower bound: median {np.nanmedian(spencer / lower):.3f}")
    print(
        f"Spencer above the upper bound: {(spencer > upper).sum()} of {count}, highest {np.nanmax(spencer / upper):.3f}"
    )
    return int((spencer > upper).any())


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
