"""Consolidation under a sudden load, as a sum of decaying modes: 1 − U(t) = Σ weight·exp(−rate·t)."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from kokoh.calc.ground import Array

_EXACT_TERMS = 24
_CELLS = 180
_SPENT = 60.0
"""exp(−60) is nothing, and smaller numbers are slow to multiply."""


@dataclass(frozen=True)
class Modes:
    rates: Array
    weights: Array
    """One row for each mode and one column for each piece of ground."""

    def remaining(self, times: Array, radial: Array) -> Array:
        """1 − U for each time and piece. Radial flow multiplies it (Carrillo)."""
        return _decay(times, self.rates) @ self.weights * _decay(times, radial)

    def lag(self, times: Array, radial: Array) -> Array:
        """The integral of 1 − U from time 0, from which a ramp follows exactly."""
        scaled = self.weights / (self.rates[:, None] + radial)
        return np.asarray(scaled.sum(axis=0) - _decay(times, self.rates) @ scaled * _decay(times, radial))


def _decay(times: Array, rates: Array) -> Array:
    return np.exp(-np.minimum(times[..., None] * rates, _SPENT))


@cache
def _terzaghi_terms() -> tuple[Array, Array]:
    """The first terms as they are, then the rest in ever wider groups, so that the first minute is right too."""
    first = (np.pi * (np.arange(_EXACT_TERMS) + 0.5)) ** 2
    edges = _EXACT_TERMS * 1.25 ** np.arange(60)
    # Each group has its exact weight, and its rate at the geometric mean, corrected for the group's width.
    grouped = np.pi**2 * edges[:-1] * edges[1:] * (1 + (1.25**0.5 - 1.25**-0.5) ** 2 / 12) ** -1
    weights = np.concatenate([2 / first, 2 / np.pi**2 * -np.diff(1 / edges)])
    weights[_EXACT_TERMS:] *= (1 - weights[:_EXACT_TERMS].sum()) / weights[_EXACT_TERMS:].sum()
    return np.concatenate([first, grouped]), weights


def terzaghi(cv: float, path: float, pieces: int = 1) -> Modes:
    """`path` is the longest way to a drained face. Every piece has the mean degree of the whole."""
    squares, weights = _terzaghi_terms()
    return Modes(squares * cv / path**2, np.repeat(weights[:, None], pieces, axis=1))


def instant(pieces: int = 1) -> Modes:
    return Modes(np.array([1e9]), np.ones((1, pieces)))


def cells(thickness: Array) -> Array:
    """The thickness of each piece's cells, a row for each piece. They are thinner near its faces."""
    count = int(np.clip(_CELLS // len(thickness), 6, 48))
    return np.outer(thickness, np.diff(-np.cos(np.linspace(0, np.pi, count + 1))) / 2)


def layered(
    thickness: Array, conductivity: Array, compressibility: Array, stress: Array, drained: tuple[bool, bool]
) -> Modes:
    """m_v·∂u/∂t = ∂/∂z(k/γ_w·∂u/∂z) by finite volumes, exact in time. `drained` is for the top and the bottom.

    Each property has one figure for each piece, or a row of one for each of its cells.
    """
    sizes = cells(thickness)
    k, m_v, load = (
        np.broadcast_to(figures.reshape(len(sizes), -1), sizes.shape).ravel()
        for figures in (conductivity, compressibility, stress)
    )
    resistance = sizes.ravel() / k / 2
    between = 1 / (resistance[:-1] + resistance[1:])
    faces = np.concatenate([[drained[0] / resistance[0]], between, [drained[1] / resistance[-1]]])
    flow = np.diag(faces[:-1] + faces[1:]) - np.diag(between, 1) - np.diag(between, -1)

    root = np.sqrt(sizes.ravel() * m_v)
    rates, shapes = np.linalg.eigh(flow / np.outer(root, root))
    amplitudes = shapes.T @ (root * load)
    still_to_settle = (shapes.T * root).reshape(-1, *sizes.shape).sum(axis=2)
    final = (root**2 * load).reshape(sizes.shape).sum(axis=1)
    return Modes(np.maximum(rates, 1e-12), amplitudes[:, None] * still_to_settle / final)
