"""How far the standard search ends above one that tries a hundred times as many surfaces.

usage: python benchmarks/search_quality.py [SECTIONS [FIRST_SEED]]

It compares the factors that checks rest on: the lower of both ways for deep surfaces and for the face, or the lowest
of all in an earthquake. It exits 1 where one is more than 1 % high.

The long searches take an hour, so their factors are kept in `build/longest/`. Delete that after a change to the
sections, or to which surfaces count.
"""

import json
import sys
from dataclasses import replace
from multiprocessing import Pool

from common import EXAMPLES

# isort: split
import numpy as np
from random_sections import searches_of

from kokoh.calc.slope.plans import STANDARD, Round
from kokoh.calc.slope.search import search

FIRST_SEED = 6200
"""The search was tuned on lower seeds, and on three of these: 6305, 6317 and 6393."""
KEPT = EXAMPLES.with_name("build") / "longest"
FAR_ABOVE = 1.25
"""A way or a depth whose factor is this many times the lowest is searched only ten times as long."""

WIDE = replace(
    STANDARD,
    seeds=12_000,
    rounds=(
        Round(keep=120, within=3.0, apart=0.1, vertices=6, population=24, generations=25, step=0.06, patience=8),
        Round(keep=30, within=1.25, apart=0.05, vertices=9, population=40, generations=50, step=0.03, patience=12),
        Round(keep=8, within=1.06, apart=0.015, vertices=12, population=64, generations=70, step=0.015, patience=15),
    ),
    last=Round(keep=2, within=1.01, apart=0.01, vertices=22, population=128, generations=120, step=0.005, patience=20),
    gain=0.0005,
)


def factor(found):
    return found.critical.factor if found.critical else np.inf


def lowest_in(slide, deep, surfaces):
    """Searches from new seeds, wide and standard by turns, until they have tried that many surfaces in all."""
    lowest, tried, seed = np.inf, 0, 0
    while tried < surfaces:
        seed += 1
        found = search(slide, deep, replace(STANDARD if seed % 4 else WIDE, random_seed=seed))
        lowest, tried = min(lowest, factor(found)), tried + found.tried
    return lowest


def longest(searches, ours, times):
    return min(
        lowest_in(slide, deep, found.tried * (times if factor(found) <= FAR_ABOVE * ours else times / 10))
        for slide, deep, found in searches
    )


def excesses(seed, times=100, folder=KEPT):
    """By the name of the factor: its value, and its excess over the long search's."""
    by_name, kept = {}, folder / f"{seed}-{times}.json"
    for slide, deep in searches_of(seed):
        name = "earthquake" if slide.slope.kh else "deep" if deep else "face"
        by_name.setdefault(name, []).append((slide, deep, search(slide, deep)))
    ours = {name: min(factor(found) for *_, found in searches) for name, searches in by_name.items()}
    if not kept.exists():
        folder.mkdir(parents=True, exist_ok=True)
        kept.write_text(json.dumps({name: longest(by_name[name], ours[name], times) for name in by_name}))
    best = json.loads(kept.read_text())
    return {name: (ours[name], ours[name] / best[name] - 1) for name in best if best[name] < np.inf}


def main(count=203, first=FIRST_SEED):
    by_name = {}
    with Pool() as pool:
        for seed, found in enumerate(pool.imap(excesses, range(first, first + count)), first):
            for name, (ours, excess) in found.items():
                by_name.setdefault(name, []).append(excess)
                print(f"section {seed} {name}: {ours:.4f} {excess:+.2%}", flush=True)
    for name, values in by_name.items():
        over = sum(value > 0.01 for value in values)
        print(f"{name}: median {np.median(values):+.2%}, worst {max(values):+.2%}, over 1 %: {over} of {len(values)}")
    return int(max(map(max, by_name.values())) > 0.01)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
