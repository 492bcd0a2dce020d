"""Keeps the search on one path on every processor.

Sines, matrix products and the like differ in their last bit from one processor to the next. A search that ranks its
trials would blow that up into another surface, so whatever it compares or builds on is rounded first.
"""

import numpy as np

from kokoh.calc.slope.model import Array


def on_grid(metres: Array) -> Array:
    """To a hundredth of a millimetre."""
    return np.rint(metres * 1e5) / 1e5


def comparable(factors: Array) -> Array:
    return np.rint(factors * 1e7) / 1e7
