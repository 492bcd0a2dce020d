"""The time of a check with forty reinforcement layers over that with four, and its memory.

usage: python benchmarks/reinforced_bounds.py

It exits 1 where the ratio is over 10, or the memory over 400 MB.
"""

import resource
import sys

from common import best_of

# isort: split
import designs

MOST_RATIO, MOST_MEGABYTES = 10, 400


def check(count):
    """The layers share 400 kN/m, and are spread through 6 m of fill."""
    design = designs.slope("embankment.height = 6; embankment.side_slope = 1.5; layer 1.undrained_strength = 32")
    design["sections"][0]["reinforcement"] = [
        {"level": round(0.1 + 5.6 * number / count, 3), "design_strength": 400 / count} for number in range(count)
    ]
    return designs.checked(design)


def main():
    check(1)
    four, forty = best_of(1, lambda: check(4)), best_of(1, lambda: check(40))
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3
    print(f"4 layers: {four:.1f} s; 40 layers: {forty:.1f} s; ratio {forty / four:.1f}; peak memory {megabytes:.0f} MB")
    return int(forty > MOST_RATIO * four or megabytes > MOST_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
