"""Biot's coupled equations in time: quadratic movements and linear excess pressure, solved by Newton's method."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from kokoh.calc.fem.mesh import Indices, Mesh
from kokoh.calc.fem.soil import Soil, State
from kokoh.schemas.lines import Array

POINTS = np.array([[1 / 6, 1 / 6], [2 / 3, 1 / 6], [1 / 6, 2 / 3]])
_BALANCED, _TOLERATED, _PATIENCE, _MOST_ITERATIONS = 1e-3, 1e-2, 7, 30
"""Soil that cracks at the surface keeps a few nodes chattering. What is left unbalanced goes into the next step."""
_GHOST = 1e-7
"""The share of its stiffness that fill has before it is placed."""


@dataclass(frozen=True)
class Bars:
    """They only pull."""

    strain: Any
    """From the movements."""
    lengths: Array
    stiffness: Array
    strength: Array


@dataclass(frozen=True)
class Water:
    """At each point of integration, but for the nodes that drain."""

    is_held: Array
    """1 where the water cannot leave at once."""
    coefficients: Array
    """c_h and c_v a day, times the share that the soil has of the stiffness."""
    sink: Array
    drained: Indices


@dataclass(frozen=True)
class Step:
    """What stands at the end of a step."""

    days: float
    forces: Array
    is_there: Array
    """Of each point of integration."""
    bars_there: Array
    suction: Array
    """At each corner node, in its drains and where it drains."""


@dataclass
class Biot:
    mesh: Mesh
    freedoms: Any
    """From the unknowns to the movements of the nodes."""
    soil: Soil
    state: State
    water: Water
    bars: Bars
    movements: Array = field(init=False)
    pressures: Array = field(init=False)

    def __post_init__(self) -> None:
        _, by_x, by_y = self.mesh.sampled(2, POINTS)
        self.strain = sparse.block_array([[by_x, None], [None, by_y], [by_y, by_x]], format="csr") @ self.freedoms
        self._pressure, *self._gradient = self.mesh.sampled(1, POINTS)
        self._volumes = np.repeat(self.mesh.areas / 3, 3)
        swelling = sparse.hstack([by_x, by_y], format="csr") @ self.freedoms
        self._coupling = (swelling.T * (self._volumes * self.water.is_held)) @ self._pressure
        self._bar_strain = self.bars.strain.tocsr() @ self.freedoms
        self.movements, self.pressures = np.zeros(self.freedoms.shape[1]), np.zeros(len(self.mesh.points))
        self._stretch, self._last = np.zeros(len(self.bars.lengths)), (0.0, 0 * self.pressures)
        self._open = np.setdiff1d(np.arange(len(self.pressures)), self.water.drained)

    def _flow(self) -> tuple[Any, Array, Any]:
        """The matrix of seepage, the drains' share of each node, and a storage that damps early ripples."""
        storage = self._volumes * self.water.is_held / self.soil.tangent_modulus(self.state)
        seepage = sum(
            (one.T * (storage * own)) @ one for one, own in zip(self._gradient, self.water.coefficients, strict=True)
        )
        mass = (self._pressure.T * storage) @ self._pressure
        return seepage, self._pressure.T @ (storage * self.water.sink), sparse.diags_array(mass.sum(axis=1)) - mass

    def _internal(self, step: Step, moved: Array) -> tuple[Array, Array, State, Array]:
        strain = (self.strain @ moved).reshape(3, -1)
        state, stretch = (
            self.soil.strained(self.state, strain),
            self._stretch + step.bars_there * (self._bar_strain @ moved),
        )
        ghost = _GHOST * self.soil.modulus * strain
        stress = np.where(step.is_there, state.stress, ghost) * self._volumes
        pulls = np.clip(self.bars.stiffness * stretch, 0.0, self.bars.strength) * self.bars.lengths
        return self.strain.T @ stress.ravel() + self._bar_strain.T @ pulls, strain, state, stretch

    def _stiffness(self, step: Step, strain: Array, state: State, stretch: Array, caution: float) -> Any:
        """With a share of the elastic one, since soil that flows has none."""
        modulus, share = self.soil.tangent_modulus(self.state), self.soil.shear_share
        elastic = modulus * np.array(
            [
                [1 + 0 * share, 1 - 2 * share, 0 * share],
                [1 - 2 * share, 1 + 0 * share, 0 * share],
                [0 * share, 0 * share, share],
            ]
        )
        own = (1 - caution) * self.soil.stiffness(self.state, strain, state.stress) + caution * elastic
        own = np.where(step.is_there, own, _GHOST * self.soil.modulus * np.eye(3)[..., None]) * self._volumes
        blocks = sparse.block_array([[sparse.diags_array(one) for one in row] for row in own], format="csr")
        is_taut = step.bars_there * (stretch >= 0) * (self.bars.stiffness * stretch < self.bars.strength)
        bars = (self._bar_strain.T * (is_taut * self.bars.stiffness * self.bars.lengths)) @ self._bar_strain
        return self.strain.T @ blocks @ self.strain + bars

    def advance(self, step: Step, scale: float) -> bool:
        """False, with nothing changed, where no balance is found. `scale` is the size of the forces that matter."""
        before, shed_before = self._last
        # The second-order backward difference, unless the step before is too short to tell.
        growth = step.days / before if before and step.days < 2.4 * before else 0.0
        kept, days = growth**2 / (1 + 2 * growth), step.days * (1 + growth) / (1 + 2 * growth)
        (seepage, drains, damping), own = self._flow(), self._open
        leaking = damping + days * (seepage + sparse.diags_array(drains))
        known = damping @ self.pressures + kept * shed_before - days * drains * step.suction
        coupling, corner = self._coupling[:, own], -leaking.tocsr()[own][:, own]
        moved, pressures = 0 * self.movements, self.pressures.copy()
        pressures[self.water.drained] = -step.suction[self.water.drained]
        forces, caution = self.freedoms.T @ step.forces, 1e-4

        def unbalanced(moved: Array, pressures: Array) -> tuple[Array, tuple[Array, State, Array]]:
            internal, *rest = self._internal(step, moved)
            return forces - internal + self._coupling @ pressures, tuple(rest)  # type: ignore[return-value]

        residual, (strain, state, stretch) = unbalanced(moved, pressures)
        for iteration in range(_MOST_ITERATIONS):
            size = np.linalg.norm(residual)
            if iteration and size < (_BALANCED if iteration < _PATIENCE else _TOLERATED) * scale:
                self.state = State(state.stress * step.is_there, state.carried, state.past)
                shed = self._coupling.T @ moved + damping @ (pressures - self.pressures)
                self.movements, self.pressures, self._stretch, self._last = (
                    self.movements + moved,
                    pressures,
                    stretch,
                    (step.days, shed),
                )
                return True
            stiffness = self._stiffness(step, strain, state, stretch, caution if iteration else 1.0)
            matrix = sparse.block_array([[stiffness, -coupling], [-coupling.T, corner]], format="csc")
            change = _solved(
                matrix, np.concatenate([residual, (self._coupling.T @ moved + leaking @ pressures - known)[own]])
            )
            # The first change meets the equation of flow, and any part of a later one keeps to it.
            for share in (1.0, 0.5, 0.25, 0.1):
                trial = moved + share * change[: len(moved)], pressures.copy()
                trial[1][own] += share * change[len(moved) :]
                residual, (strain, state, stretch) = unbalanced(*trial)
                if not iteration or np.linalg.norm(residual) < size:
                    break
            (moved, pressures), caution = trial, max(caution / 3, 1e-4) if share == 1 else min(caution * 8, 0.3)
        return False

    def forget_movements(self) -> None:
        self.movements, self._last = 0 * self.movements, (0.0, 0 * self.pressures)


def _solved(matrix: Any, right: Array) -> Array:
    scale = 1 / np.sqrt(np.abs(matrix.diagonal()).clip(1e-30))
    scaled = sparse.csc_array(sparse.diags_array(scale) @ matrix @ sparse.diags_array(scale))
    try:
        factors = splu(scaled, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    except RuntimeError:
        return 0 * right
    return np.asarray(np.nan_to_num(scale * factors.solve(scale * right)))
