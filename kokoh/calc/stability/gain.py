"""Undrained strength gained by consolidation under the stages already placed."""

from dataclasses import dataclass

import numpy as np

from kokoh.calc.ground import WATER, Array
from kokoh.calc.job import Job
from kokoh.calc.settlement.consolidation import consolidation
from kokoh.calc.settlement.loading import loading

_ACROSS = 97
_STEP = 0.4
"""Metres between the depths at which the gain is tabulated."""


@dataclass(frozen=True, eq=False)
class Gain:
    """Tabulated on a grid, since a search asks for it a million times."""

    xs: Array
    depths: Array
    table: Array
    treated_width: float
    treated_depth: float

    def __call__(self, x: Array, y: Array) -> Array:
        across = np.clip((x - self.xs[0]) / (self.xs[1] - self.xs[0]), 0, len(self.xs) - 1.000001)
        down = np.interp(-y, self.depths, np.arange(len(self.depths)) * (1 - 1e-9))
        column, row = across.astype(np.intp), down.astype(np.intp)
        across, corner = across - column, row * len(self.xs) + column
        upper, lower = (
            self.table.take(at) + (self.table.take(at + 1) - self.table.take(at)) * across
            for at in (corner, corner + len(self.xs))
        )
        gain = upper + (lower - upper) * (down - row)
        if self.treated_depth:
            gain *= (x < 0) | (x > self.treated_width) | (-y > self.treated_depth + 1e-7)
        return np.asarray(gain)


def gain_on(job: Job, day: float) -> Gain | None:
    """Δs_u = α·max(0, σ′_v0 + U·Δσ − σ′_p). None where nothing has been gained."""
    ground, embankment, pieces = job.ground, job.section.embankment, loading(job).pieces
    stages = [stage for stage in embankment.stages if stage.start < day]
    if not stages or not any(piece.is_undrained for piece in pieces):
        return None
    degrees = consolidation(job).degrees(stages, np.array([day]))[:, 0]
    grids = [np.linspace(p.top + 2e-7, p.bottom + 1e-7, 2 + min(40, int(p.thickness / _STEP))) for p in pieces]
    depths, piece_of = np.concatenate(grids), np.repeat(np.arange(len(pieces)), [len(grid) for grid in grids])
    margin = job.body.base_width / 2 + ground.depth / 2
    xs = np.linspace(-margin, job.body.base_width + margin, 2 * _ACROSS - 1)

    effective, before = ground.effective_stress(depths)[:, None], np.zeros((len(depths), len(xs)))
    for stage, degree in zip(stages, degrees, strict=True):
        weight = embankment.fill.unit_weight * stage.height - WATER * min(stage.height, ground.standing_water)
        stress = weight * job.body.influence(stage.height, xs[None, :], depths[:, None])
        effective, before = effective + degree[piece_of, None] * (stress - before), stress

    past = np.concatenate(
        [ground.preconsolidation(piece.layer, grid) for piece, grid in zip(pieces, grids, strict=True)]
    )
    usual = job.parameter("strength_gain_ratio")
    ratios = np.array(
        [
            p.is_undrained * (usual if p.layer.strength_gain_ratio is None else p.layer.strength_gain_ratio)
            for p in pieces
        ]
    )
    table = ratios[piece_of, None] * np.maximum(effective - past[:, None], 0.0)
    table[:, [0, -1]] = 0.0
    job.sheet.note("gain")
    return Gain(xs, np.insert(depths, 0, 1e-7), np.insert(table, 0, 0.0, axis=0), job.body.base_width, job.tips)
