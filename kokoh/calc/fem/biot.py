"""Biot's coupled equations in time, with quadratic movements and linear excess pore pressure.

Each step finds the movements Δu and the pressures p that meet two equations at its end:

- Equilibrium: the loads equal the soil's and the bars' internal forces, less the push L·p of the water.
- Continuity: the volume Lᵀ·Δu that the soil gains is the water that flows in, by seepage or from drains.

L is the coupling matrix. Time is stepped by the second-order backward difference. The soil's law is not linear, so
the two equations are solved together by Newton's method, with a line search. Soil that flows has no stiffness, so a
share of the elastic stiffness is mixed in, and that share grows whenever a full change fails.
"""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from kokoh.calc.fem.mesh import Indices, Mesh
from kokoh.calc.fem.soil import Soil, State
from kokoh.schemas.lines import Array

POINTS = np.array([[1 / 6, 1 / 6], [2 / 3, 1 / 6], [1 / 6, 2 / 3]])
"""These are the three points of integration, in a triangle's local coordinates."""
_BALANCED = 1e-3
"""A step is balanced when the forces left over are under this share of those that matter."""
_TOLERATED, _PATIENCE = 1e-2, 7
"""This share is enough after that many iterations, since soil that cracks at the surface keeps a few nodes chattering.

What is left unbalanced goes into the next step.
"""
_MOST_ITERATIONS = 30
_LINE_SEARCH_SHARES = (1.0, 0.5, 0.25, 0.1)
"""These shares of Newton's change are tried in turn, until one lowers the unbalanced forces."""
_LEAST_ELASTIC_SHARE, _MOST_ELASTIC_SHARE = 1e-4, 0.3
_MOST_STEP_RATIO = 2.4
"""A step that is this many times as long as the one before takes the first-order difference instead."""
_UNPLACED_STIFFNESS = 1e-7
"""Fill has this share of its stiffness before it is placed, so that its nodes are still held."""


@dataclass(frozen=True)
class Bars:
    """The reinforcement layers at their points of integration, as bars that pull but do not push."""

    strain: Any
    """The matrix from the movements of the nodes to the bars' strains."""
    lengths: Array
    stiffness: Array
    strength: Array


@dataclass(frozen=True)
class Water:
    """How the water flows at each point of integration, and where it drains."""

    is_held: Array
    """It is 1 where the water cannot leave at once, and otherwise 0."""
    coefficients: Array
    """The rows are c_h and c_v in m² a day, times the share that the soil has of the stiffness."""
    sink: Array
    """The share of the excess pressure that vertical drains take away in a day."""
    drained: Indices
    """The corner nodes whose pressure is fixed."""


@dataclass(frozen=True)
class Step:
    """A step in time, with what stands at its end."""

    days: float
    forces: Array
    """The loads on the nodes, in x and then in y."""
    is_there: Array
    """Whether the soil at each point of integration is in place."""
    bars_there: Array
    """Whether each bar is in place."""
    suction: Array
    """The suction at each corner node, which acts in its drains and where it drains."""


class _Flow(NamedTuple):
    """The equation of continuity over one step, which is Lᵀ·Δu + matrix·p = known."""

    matrix: Any
    known: Array
    damping: Any
    """The part of the matrix that is a small storage, which damps the ripples of pressure in short steps."""


class _Trial(NamedTuple):
    """A guess at the end of a step, with what follows from it."""

    moved: Array
    pressures: Array
    strain: Array
    state: State
    bar_strain: Array
    unbalanced: Array


@dataclass
class Biot:
    """The ground as it consolidates. `advance` takes it through one step."""

    mesh: Mesh
    freedoms: Any
    """The matrix from the unknown movements to the movements of all nodes."""
    soil: Soil
    state: State
    water: Water
    bars: Bars
    movements: Array = field(init=False)
    """The unknown movements so far."""
    pressures: Array = field(init=False)
    """The excess pore pressure at each corner node."""

    def __post_init__(self) -> None:
        _, by_x, by_y = self.mesh.sampled(2, POINTS)
        self.strain = sparse.block_array([[by_x, None], [None, by_y], [by_y, by_x]], format="csr") @ self.freedoms
        """The matrix from the unknown movements to ε_x, ε_y and γ at the points of integration."""
        self._to_pressure, *self._to_gradients = self.mesh.sampled(1, POINTS)
        self._to_bar_strain = self.bars.strain.tocsr() @ self.freedoms
        self._volumes = np.repeat(self.mesh.areas / 3, 3)
        to_swelling = sparse.hstack([by_x, by_y], format="csr") @ self.freedoms
        self._coupling = (to_swelling.T * (self._volumes * self.water.is_held)) @ self._to_pressure
        self._undrained_nodes = np.setdiff1d(np.arange(len(self.mesh.points)), self.water.drained)

        self.movements = np.zeros(self.freedoms.shape[1])
        self.pressures = np.zeros(len(self.mesh.points))
        self._bar_strain = np.zeros(len(self.bars.lengths))
        self._last_days = 0.0
        self._last_inflow = np.zeros(len(self.mesh.points))

    def forget_movements(self) -> None:
        """Count movements from now on, and keep the steps so far out of the next one's difference in time."""
        self.movements = 0 * self.movements
        self._last_days = 0.0
        self._last_inflow = 0 * self.pressures

    def advance(self, step: Step, scale: float) -> bool:
        """Take a step. Return False, with nothing changed, if no balance is found.

        `scale` is the size of the forces that matter, against which those left over are measured.
        """
        flow = self._flow(step)
        forces = self.freedoms.T @ step.forces
        coupling = self._coupling[:, self._undrained_nodes]
        flow_block = -flow.matrix.tocsr()[self._undrained_nodes][:, self._undrained_nodes]

        def newton_change(trial: _Trial, elastic_share: float) -> Array:
            stiffness = self._stiffness(step, trial, elastic_share)
            matrix = sparse.block_array([[stiffness, -coupling], [-coupling.T, flow_block]], format="csc")
            flow_error = self._coupling.T @ trial.moved + flow.matrix @ trial.pressures - flow.known
            return _solved(matrix, np.concatenate([trial.unbalanced, flow_error[self._undrained_nodes]]))

        pressures = self.pressures.copy()
        pressures[self.water.drained] = -step.suction[self.water.drained]
        trial = self._trial(step, forces, 0 * self.movements, pressures)
        # The first change is elastic and is taken whole. It meets continuity, and any part of a later one keeps to it.
        trial = self._changed(step, forces, trial, newton_change(trial, elastic_share=1.0))

        elastic_share = _LEAST_ELASTIC_SHARE
        for iteration in range(1, _MOST_ITERATIONS):
            tolerance = _BALANCED if iteration < _PATIENCE else _TOLERATED
            if np.linalg.norm(trial.unbalanced) < tolerance * scale:
                self._accept(step, flow, trial)
                return True
            trial, share = self._line_search(step, forces, trial, newton_change(trial, elastic_share))
            if share == 1:
                elastic_share = max(elastic_share / 3, _LEAST_ELASTIC_SHARE)
            else:
                elastic_share = min(elastic_share * 8, _MOST_ELASTIC_SHARE)
        return False

    def _flow(self, step: Step) -> _Flow:
        # The permeability over γ_w is the coefficient of consolidation over the constrained modulus.
        storage = self._volumes * self.water.is_held / self.soil.tangent_modulus(self.state)
        seepage = sum(
            (to_gradient.T * (storage * coefficient)) @ to_gradient
            for to_gradient, coefficient in zip(self._to_gradients, self.water.coefficients, strict=True)
        )
        drains = self._to_pressure.T @ (storage * self.water.sink)
        mass = (self._to_pressure.T * storage) @ self._to_pressure
        damping = sparse.diags_array(mass.sum(axis=1)) - mass

        # A ratio of 0 turns the second-order backward difference into the first-order one.
        ratio = 0.0
        if self._last_days and step.days < _MOST_STEP_RATIO * self._last_days:
            ratio = step.days / self._last_days
        share_of_last = ratio**2 / (1 + 2 * ratio)
        days = step.days * (1 + ratio) / (1 + 2 * ratio)
        return _Flow(
            matrix=damping + days * (seepage + sparse.diags_array(drains)),
            known=damping @ self.pressures + share_of_last * self._last_inflow - days * drains * step.suction,
            damping=damping,
        )

    def _trial(self, step: Step, forces: Array, moved: Array, pressures: Array) -> _Trial:
        strain = (self.strain @ moved).reshape(3, -1)
        state = self.soil.strained(self.state, strain)
        stress = np.where(step.is_there, state.stress, _UNPLACED_STIFFNESS * self.soil.modulus * strain)
        bar_strain = self._bar_strain + step.bars_there * (self._to_bar_strain @ moved)
        tensions = np.clip(self.bars.stiffness * bar_strain, 0.0, self.bars.strength)
        from_soil = self.strain.T @ (stress * self._volumes).ravel()
        from_bars = self._to_bar_strain.T @ (tensions * self.bars.lengths)
        unbalanced = forces - (from_soil + from_bars) + self._coupling @ pressures
        return _Trial(moved, pressures, strain, state, bar_strain, unbalanced)

    def _changed(self, step: Step, forces: Array, trial: _Trial, change: Array) -> _Trial:
        """Return the trial after a change, which lists the movements and then the pressures of the undrained nodes."""
        count = len(trial.moved)
        pressures = trial.pressures.copy()
        pressures[self._undrained_nodes] += change[count:]
        return self._trial(step, forces, trial.moved + change[:count], pressures)

    def _line_search(self, step: Step, forces: Array, trial: _Trial, change: Array) -> tuple[_Trial, float]:
        """Return the trial after the largest share of the change that helps, or else the smallest, and that share."""
        before = np.linalg.norm(trial.unbalanced)
        for share in _LINE_SEARCH_SHARES:
            changed = self._changed(step, forces, trial, share * change)
            if np.linalg.norm(changed.unbalanced) < before:
                break
        return changed, share

    def _stiffness(self, step: Step, trial: _Trial, elastic_share: float) -> Any:
        tangent = self.soil.stiffness(self.state, trial.strain, trial.state.stress)
        mixed = (1 - elastic_share) * tangent + elastic_share * self.soil.elastic_stiffness(self.state)
        unplaced = _UNPLACED_STIFFNESS * self.soil.modulus * np.eye(3)[..., None]
        at_points = np.where(step.is_there, mixed, unplaced) * self._volumes
        blocks = sparse.block_array([[sparse.diags_array(entry) for entry in row] for row in at_points], format="csr")

        has_not_yielded = self.bars.stiffness * trial.bar_strain < self.bars.strength
        is_taut = step.bars_there * (trial.bar_strain >= 0) * has_not_yielded
        of_bars = (self._to_bar_strain.T * (is_taut * self.bars.stiffness * self.bars.lengths)) @ self._to_bar_strain
        return self.strain.T @ blocks @ self.strain + of_bars

    def _accept(self, step: Step, flow: _Flow, trial: _Trial) -> None:
        self._last_days = step.days
        self._last_inflow = self._coupling.T @ trial.moved + flow.damping @ (trial.pressures - self.pressures)
        # Fill that is not yet placed stays free of stress.
        self.state = State(trial.state.stress * step.is_there, trial.state.carried, trial.state.past)
        self.movements = self.movements + trial.moved
        self.pressures = trial.pressures
        self._bar_strain = trial.bar_strain


def _solved(matrix: Any, right_side: Array) -> Array:
    """Solve a linear system, scaled to a unit diagonal. A singular one gives no change."""
    scale = 1 / np.sqrt(np.abs(matrix.diagonal()).clip(1e-30))
    scaled = sparse.csc_array(sparse.diags_array(scale) @ matrix @ sparse.diags_array(scale))
    try:
        factors = splu(scaled, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    except RuntimeError:
        return 0 * right_side
    return np.asarray(np.nan_to_num(scale * factors.solve(scale * right_side)))
