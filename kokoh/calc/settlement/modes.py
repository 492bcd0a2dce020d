"""Consolidation under a sudden load, as a sum of decaying modes: 1 − U(t) = Σ weight·exp(−rate·t)."""

from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np
from numpy.polynomial.legendre import Legendre

from kokoh.schemas.lines import Array

_NODES = 160
_SPENT = 60.0
"""exp(−60) is nothing, and smaller numbers are slow to multiply."""
_AT_ONCE = 1e9


@dataclass(frozen=True)
class Modes:
    rates: Array
    weights: Array
    """One row for each mode and one column for each piece of ground."""

    def remaining(self, times: Array) -> Array:
        """1 − U for each time and piece."""
        return np.exp(-np.minimum(times[..., None] * self.rates, _SPENT)) @ self.weights

    def lag(self, times: Array) -> Array:
        """The integral of 1 − U from time 0, from which a ramp follows exactly."""
        return -np.expm1(-np.minimum(times[..., None] * self.rates, _SPENT)) / self.rates @ self.weights


def instant(pieces: int = 1) -> Modes:
    return Modes(np.array([_AT_ONCE]), np.ones((1, pieces)))


@cache
def _element(degree: int) -> tuple[Array, Array]:
    """The Gauss-Lobatto weights of a layer of unit thickness, and its matrix of flow."""
    polynomial = Legendre.basis(degree)
    nodes = np.concatenate([[-1.0], np.sort(polynomial.deriv().roots().real), [1.0]])
    values = polynomial(nodes)
    weights = 1 / (degree * (degree + 1) * values**2)
    slopes = 2 * np.outer(values, 1 / values) / (np.subtract.outer(nodes, nodes) + np.eye(degree + 1))
    slopes -= np.diag(slopes.sum(axis=1))
    return weights, slopes.T * weights @ slopes


def layered(
    thickness: Array, conductivity: Array, compressibility: Array, sink: Array, drained: tuple[bool, bool]
) -> Modes:
    """m_v·∂u/∂t = ∂/∂z(k/γ_w·∂u/∂z) − m_v·sink·u from a uniform u, with one spectral element for each layer.

    It is exact in time. `drained` is for the top and the bottom.
    """
    figures = np.array([thickness, conductivity, compressibility, sink], dtype=float)
    return _layered(figures.tobytes(), drained)


@lru_cache(maxsize=128)
def _layered(figures: bytes, drained: tuple[bool, bool]) -> Modes:
    """The same unit comes back on many verticals, and in each trial of a design."""
    thickness, conductivity, compressibility, sink = np.frombuffer(figures).reshape(4, -1)
    degree = int(np.clip(_NODES // len(thickness), 4, 32))
    weights, element = _element(degree)
    size = degree * len(thickness) + 1
    flow, shares = np.zeros((size, size)), np.zeros((len(thickness), size))
    for index, height in enumerate(thickness):
        own = slice(index * degree, (index + 1) * degree + 1)
        shares[index, own] = weights
        flow[own, own] += conductivity[index] / height * element
    storage = compressibility * thickness
    flow += np.diag(storage * sink @ shares)
    free = slice(int(drained[0]), size - int(drained[1]))
    root = np.sqrt(storage @ shares)[free]
    # The inverse has the slow modes, which matter, as its largest: they stay exact however the layers differ.
    times, shapes = np.linalg.eigh(np.linalg.inv(flow[free, free] / np.outer(root, root)))
    found = (shapes.T @ root)[:, None] * ((shapes.T / root) @ shares[:, free].T)
    return Modes(1 / np.maximum(np.append(times, 0.0), 1 / _AT_ONCE), np.vstack([found, 1 - found.sum(axis=0)]))
