"""What the upper bound's mechanism does: where it shears, what it moves, and in which direction."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from kokoh.calc.fem.bracket import Proof
from kokoh.calc.slope.slope import DEEP
from kokoh.schemas.lines import Array

_DEEP_SHARE = 0.05
"""A mechanism is deep if at least this share of its resistance, or of its motion, is in the ground."""
_MOVING = 0.15
"""Soil belongs to the sliding mass if it has this share of the mass's typical speed."""
_DIRECTION_SHARE = 0.25
"""A fill may spread both ways at once. A direction counts if it has this share of the sideways motion."""
_OUTLINE_POINTS = 41


def _convex_below(xs: Array, ys: Array) -> Array:
    """Return the levels of the highest convex line under these points. At each, it is the lowest chord across it."""
    first, last = np.triu_indices(len(xs), 1)
    shares = (xs[:, None] - xs[first]) / (xs[last] - xs[first])
    chords = ys[first] + shares * (ys[last] - ys[first])
    return np.asarray(np.where((shares >= 0) & (shares <= 1), chords, np.inf).min(axis=1))


@dataclass(frozen=True)
class Mechanism:
    """A view of the proof of an upper bound, in the coordinates of its slope."""

    proof: Proof

    @cached_property
    def _velocities(self) -> Array:
        assert self.proof.solved.velocities is not None
        return self.proof.solved.velocities

    @cached_property
    def _is_moving(self) -> NDArray[np.bool_]:
        """Whether each corner of each triangle belongs to the sliding mass."""
        speeds = np.linalg.norm(self._velocities, axis=2)
        motion = speeds.mean(axis=1) * self.proof.body.mesh.areas
        typical = motion @ speeds.mean(axis=1) / motion.sum()
        return np.asarray(speeds > _MOVING * typical)

    @property
    def is_deep(self) -> bool:
        """Whether it shears the ground as a deep surface does, and not the face alone."""
        body, solved = self.proof
        x, y = body.mesh.corners.mean(axis=1).T
        is_in_ground = y < body.slope.ground(x) - DEEP / 2
        motion = np.linalg.norm(self._velocities, axis=2).mean(axis=1) * body.mesh.areas
        return any(amounts @ is_in_ground >= _DEEP_SHARE * amounts.sum() for amounts in (solved.straining, motion))

    @property
    def is_in_window(self) -> bool:
        """Whether its mass takes some of the stretch that the slope's window asks for."""
        window = self.proof.body.slope.window
        if window is None:
            return True
        x = self.proof.body.mesh.corners[self._is_moving, 0]
        return bool(x.max() >= window.taken_start and x.min() <= window.taken_end)

    def moves(self, direction: int) -> bool:
        """Return whether it slides towards smaller x, for a direction of 1, or towards larger x, for −1."""
        sideways = self._velocities[..., 0].mean(axis=1) * self.proof.body.mesh.areas
        return bool(np.maximum(-direction * sideways, 0.0).sum() >= _DIRECTION_SHARE * np.abs(sideways).sum())

    def outline(self) -> tuple[Array, Array]:
        """Return the x and y of the underside of the sliding mass, which starts and ends on the top."""
        body = self.proof.body
        moving_corners = self._is_moving.sum(axis=1)
        # Where a mere tip of soil gives way, no triangle has two corners that move.
        triangles = body.mesh.corners[moving_corners >= min(2, moving_corners.max())]
        starts, ends = triangles.reshape(-1, 2), np.roll(triangles, 1, axis=1).reshape(-1, 2)
        xs = np.linspace(starts[:, 0].min(), starts[:, 0].max(), _OUTLINE_POINTS)
        run = ends[:, 0] - starts[:, 0]
        shares = (xs[:, None] - starts[:, 0]) / np.where(run == 0, 1e-12, run)
        levels = np.where((shares >= 0) & (shares <= 1), starts[:, 1] + shares * (ends[:, 1] - starts[:, 1]), np.inf)
        # The triangles leave teeth that are the mesh's and not the ground's, so the line is drawn round them.
        tops = body.slope.top(xs)
        ys = np.minimum(_convex_below(xs, np.minimum(levels.min(axis=1), tops)), tops)
        return np.concatenate([xs[:1], xs, xs[-1:]]), np.concatenate(
            [body.slope.top(xs[:1]), ys, body.slope.top(xs[-1:])]
        )
