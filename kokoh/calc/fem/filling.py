"""Places the fill in lifts on the stages' days, and follows the ground until it is at rest."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import ceil, log

import numpy as np
from numpy.typing import NDArray

from kokoh.calc.fem.biot import Step
from kokoh.calc.fem.body import Body
from kokoh.calc.fem.ground import Ground
from kokoh.calc.fem.progress import tell
from kokoh.calc.inputs import project
from kokoh.calc.section.treated import stiffenings, suctions
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import Array
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_SUDDEN, _FIRST_WAIT, _GROWTH, _STEPS_A_LIFT = 0.01, 1.0, 1.45, 5
_LAST_DAY, _AT_REST, _MOST_HALVINGS = 1e8, 0.01, 4
_UNBALANCED = Text(
    "The finite elements found no balance on day {day}: the ground collapses, or the solver has failed.",
    "Elemen hingga tidak menemukan keseimbangan pada hari ke-{day}: tanah runtuh, atau pemecahnya gagal.",
)
_WORKING = Text("deformation, day {day}", "deformasi, hari ke-{day}")


@dataclass
class History:
    body: Body
    is_fill: NDArray[np.bool_]
    """Of each triangle that is not there in the end."""
    days: list[float] = field(default_factory=list)
    settlements: list[Array] = field(default_factory=list)
    """Of the nodes on the original ground."""
    pressures: list[Array] = field(default_factory=list)
    lateral: Array = field(default_factory=lambda: np.zeros((2, 1)))
    """The outward movements under a toe and their levels, when they were greatest."""
    movements: Array = field(default_factory=lambda: np.zeros((0, 2)))
    force: float | None = None

    def on(self, day: float) -> Array:
        return np.array([np.interp(day, self.days, node) for node in np.array(self.settlements).T])


class _Filling:
    def __init__(self, calc: Calculation, fineness: float) -> None:
        self.calc, self.fineness, self.ground = calc, fineness, Ground(calc, fineness)
        ground, model, mesh = self.ground, self.ground.model, self.ground.body.mesh
        self.biot, self.stages, self.day = ground.biot(), model.stages, 0.0
        self.tops = [model.shape.ground, *(model.top_at(lift.height) for lift in self.stages)]
        self.forces = [ground.forces(None), *map(ground.forces, self.tops[1:])]
        self.scale = max(float(np.linalg.norm(one - self.forces[0])) for one in self.forces)
        self.nodes = np.concatenate([mesh.points, mesh.points[mesh.edges].mean(axis=1)])
        x, y = self.nodes.T
        self.surface = np.flatnonzero(np.abs(y - ground.body.slope.ground(x)) < 0.012)
        self.history = History(ground.body, ground.centres[1, ::3] > model.shape.top(ground.centres[0, ::3]))

    def _step(self, day: float) -> Step:
        ground, forces, tops = self.ground, self.forces[0], self.tops[:1]
        for number, lift in enumerate(self.stages):
            share = min(max((day - lift.start) / max(lift.end - lift.start, _SUDDEN), 0.0), 1.0)
            forces = forces + share * (self.forces[number + 1] - self.forces[number])
            tops = (
                self.tops[number + 1 : number + 2] if share >= 1 else self.tops[number : number + 2] if share else tops
            )
        top, suction = tops[0].upper(tops[-1]), np.zeros(len(ground.body.mesh.points))
        for one in self.calc[suctions]:
            share = np.interp(day, [one.start, one.start + _SUDDEN, one.end, one.end + _SUDDEN], [0, 1, 1, 0])
            suction += share * one.pressure * ground.within(one.reach, *ground.body.mesh.points.T)
        is_there = ~ground.is_fill | (ground.centres[1] < top(ground.centres[0]))
        return Step(
            day - self.day,
            forces,
            is_there,
            ground.bar_levels < top.between(*ground.model.shape.crest).ys.max(),
            suction,
        )

    def _days(self) -> list[float]:
        """Even steps while the load changes, and ever longer ones after each change."""
        ramps = [(lift.start, max(lift.end, lift.start + _SUDDEN)) for lift in self.stages]
        ramps += [(day, day + _SUDDEN) for one in self.calc[suctions] for day in (one.start, one.end)]
        opening = self.calc[project].construction_period
        marks = sorted(
            {
                0.0,
                _LAST_DAY,
                *(day for ramp in ramps for day in ramp),
                *([opening, opening + DAYS_A_YEAR] if opening else ()),
            }
        )
        days: list[float] = []
        for start, end in pairwise(marks):
            if any(first <= start < last for first, last in ramps):
                days += np.linspace(start, end, round(_STEPS_A_LIFT * self.fineness) + 1)[1:].tolist()
            else:
                since = max((last for _, last in ramps if last <= start), default=0.0) - 2 * _FIRST_WAIT
                count = max(ceil(self.fineness * log((end - since) / (start - since)) / log(_GROWTH)), 1)
                days += [*(since + np.geomspace(start - since, end - since, count + 1)[1:-1]).tolist(), end]
        self.busy_until = marks[-2]
        return days

    def _reach(self, day: float, halvings: int = 0) -> None:
        self.biot.soil.cohesion, self.biot.soil.friction = self.ground.strengths_on(round((self.day + day) / 2, 3))
        if self.biot.advance(self._step(day), self.scale):
            self.day = day
            self._record()
        elif halvings == _MOST_HALVINGS:
            raise MissingError(Missing(reason=_UNBALANCED.format(day=round(day, 1))))
        else:
            self._reach((self.day + day) / 2, halvings + 1)
            self._reach(day, halvings + 1)

    def _record(self) -> None:
        past, ground = self.history, self.ground
        past.movements = (ground.body.freedoms @ self.biot.movements).reshape(2, -1).T
        past.days.append(self.day)
        past.settlements.append(-past.movements[self.surface, 1])
        past.pressures.append(self.biot.pressures)
        for toe, way in zip(ground.model.shape.toes or (), (-1, 1), strict=False):
            under = np.flatnonzero(
                (np.abs(self.nodes[:, 0] - toe) < 0.012) & (self.nodes[:, 1] < ground.model.shape.ground(toe) + 0.012)
            )
            if (way * past.movements[under, 0]).max(initial=0.0) > past.lateral[0].max():
                under = under[self.nodes[under, 1].argsort()]
                past.lateral = np.array([way * past.movements[under, 0], self.nodes[under, 1]])
        for stiffening in self.calc[stiffenings]:
            if stiffening.force:
                strain = -(self.biot.strain @ self.biot.movements).reshape(3, -1, 3)[1].mean(axis=1)
                start, end = ground.model.shape.crest
                inside = (
                    ground.within(stiffening.reach, *ground.centres)
                    & (ground.centres[0] > start)
                    & (ground.centres[0] < end)
                )[::3]
                past.force = max(past.force or 0.0, stiffening.force(float(strain[inside].max(initial=0.0))))

    def run(self) -> History:
        # Where the ground is not level, its stresses at rest are not yet in balance.
        if not self.biot.advance(replace(self._step(0.0), days=1e12), self.scale):
            raise MissingError(Missing(reason=_UNBALANCED.format(day=0)))
        self.biot.forget_movements()
        self._record()
        for day in self._days():
            tell(_WORKING.format(day=round(day)))
            self._reach(day)
            if day >= self.busy_until and np.abs(self.biot.pressures).max() < _AT_REST:
                break
        return self.history


def history_of(calc: Calculation, fineness: float = 1.0) -> History:
    """`fineness` divides the mesh and the steps in time."""
    return _Filling(calc, fineness).run()
