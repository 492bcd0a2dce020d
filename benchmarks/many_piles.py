"""The time of a check with two hundred rows of piles, over that of the same section without.

usage: python benchmarks/many_piles.py

It exits 1 where the ratio is over 10.
"""

import sys

from common import best_of

# isort: split
import designs

MOST_RATIO = 10
WIDE = "embankment.crest_width = 92"
"""From toe to toe this is 100 m, which takes 201 rows at 0.5 m."""


def main():
    bare, piled = designs.on_cerucuk(WIDE, "no piles"), designs.on_cerucuk(WIDE)
    designs.checked(bare)  # The first check also imports what it needs.
    without, with_rows = best_of(1, lambda: designs.checked(bare)), best_of(1, lambda: designs.checked(piled))
    print(f"no piles: {without:.1f} s; 201 rows: {with_rows:.1f} s; ratio {with_rows / without:.1f}")
    return int(with_rows > MOST_RATIO * without)


if __name__ == "__main__":
    sys.exit(main())
