"""Places the fill on the stages' days, and follows the ground until it is at rest."""

from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import ceil, log
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kokoh.calc import given
from kokoh.calc.effects import Reach
from kokoh.calc.fem.biot import POINTS, Step
from kokoh.calc.fem.body import Body
from kokoh.calc.fem.ground import Ground
from kokoh.calc.fem.progress import tell
from kokoh.calc.inputs import project
from kokoh.calc.section.treated import stiffenings, suctions
from kokoh.calc.settlement.loads import fill_ramps, surface_loads, trimming_ramp
from kokoh.calc.settlement.schedule import schedule
from kokoh.calc.tracing.calculation import Calculation
from kokoh.calc.tracing.expression import Missing, MissingError
from kokoh.schemas.lines import Array, Polyline
from kokoh.schemas.text import Text
from kokoh.schemas.units import DAYS_A_YEAR

_SUDDEN = 0.01
"""A change of load that takes no time is spread over this many days."""
_STEPS_PER_RAMP, _STEPS_IN_ALL_RAMPS = 5, 40
_HEAD_START, _GROWTH = 2.0, 1.45
"""After a change of load, the time since this many days before its end grows by that factor in each step."""
_LAST_DAY = 1e8
_FOR_EVER = 1e12
_AT_REST = 0.01
"""The ground is at rest once no excess pressure is above this many kPa."""
_MOST_HALVINGS = 4
_ON_LINE = 0.012
"""A node this many metres from a line lies on it, since the mesh simplifies the lines."""
_UNBALANCED = Text(
    "The finite elements found no balance on day {day}: the ground collapses, or the solver has failed.",
    "Elemen hingga tidak menemukan keseimbangan pada hari ke-{day}: tanah runtuh, atau pemecahnya gagal.",
)
_WORKING = Text("deformation, day {day}", "deformasi, hari ke-{day}")


class LateralProfile(NamedTuple):
    """The outward movements on the vertical through a toe, with their levels."""

    movements: Array
    levels: Array


@dataclass
class History:
    """What the ground did, at the end of each step in time."""

    body: Body
    is_fill: NDArray[np.bool_]
    """This is true of each triangle of surcharge, which is not there in the end."""
    days: list[float] = field(default_factory=list)
    settlements: list[Array] = field(default_factory=list)
    """Each day has the settlements of the nodes on the original ground."""
    pressures: list[Array] = field(default_factory=list)
    lateral: LateralProfile = field(default_factory=lambda: LateralProfile(np.zeros(1), np.zeros(1)))
    """This is the profile under either toe on the day when it moved most."""
    movements: Array = field(default_factory=lambda: np.zeros((0, 2)))
    """These are the latest movements of the nodes, in x and y."""
    force: float | None = None
    """This is the greatest axial force in one inclusion, if there are any."""

    def on(self, day: float) -> Array:
        """Return the settlements of the original ground on any day."""
        return np.array([np.interp(day, self.days, node) for node in np.array(self.settlements).T])


class _Ramp(NamedTuple):
    """The days between which a load changes."""

    start: float
    end: float


class _Fill(NamedTuple):
    """The fill at the start and at the end of each stage. It is linear between those days."""

    days: Array
    heights: Array
    sunk_loads: Array


def _fill_in_time(calc: Calculation) -> _Fill:
    """The fill stands as the verticals have it, since small strains cannot make it sink."""
    ramps, fill = fill_ramps(calc), calc[schedule]
    if calc[given.has_thicknesses]:
        ramps.append(trimming_ramp(calc))
    days = [0.0]
    for ramp in ramps:
        start = max(ramp.start, days[-1])
        days += [start, max(ramp.end, start + _SUDDEN)]
    as_stepped = [day for ramp in ramps for day in (ramp.start, ramp.last_day)]
    heights, sunk_loads = (
        np.interp(as_stepped, fill.steps.days, figures) for figures in (fill.heights, fill.sunk_loads)
    )
    return _Fill(np.array(days[1:]), heights, sunk_loads)


def history_of(calc: Calculation, fineness: float = 1.0) -> History:
    """Solve the section from day 0 until it is at rest. `fineness` divides the mesh and the steps in time."""
    return _Filling(calc, fineness).run()


class _Filling:
    def __init__(self, calc: Calculation, fineness: float) -> None:
        self._calc = calc
        self._fineness = fineness
        self._ground = ground = Ground(calc, fineness)
        self._biot = ground.biot()
        self._shape = ground.model.shape
        self._fill = _fill_in_time(calc)
        self._day = 0.0
        # The levels, the tops and the forces begin with the bare ground.
        self._levels = np.array([0.0, *ground.levels])
        tops = [ground.model.top_at(ground.model.unless_finished(height)) for height in ground.levels]
        self._tops = [self._shape.ground, *tops]
        self._forces = [ground.forces(None), *map(ground.forces, tops)]
        self._surface_forces = [
            (
                load.day,
                ground.pressure_forces(Polyline.level(load.strip.pressure).only(load.strip.start, load.strip.end)),
            )
            for load in calc[surface_loads]
        ]
        self._force_scale = max(float(np.linalg.norm(forces - self._forces[0])) for forces in self._forces)
        mesh = ground.body.mesh
        self._node_x, self._node_y = np.concatenate([mesh.points, mesh.points[mesh.edges].mean(axis=1)]).T
        self._ground_nodes = np.flatnonzero(np.abs(self._node_y - ground.body.slope.ground(self._node_x)) < _ON_LINE)
        centre_x, centre_y = ground.triangle_centres
        self._history = History(ground.body, is_fill=centre_y > self._shape.top(centre_x))

    def run(self) -> History:
        # Where the ground is not level, its stresses at rest are not yet in balance.
        if not self._biot.advance(replace(self._step_to(0.0), days=_FOR_EVER), self._force_scale):
            raise MissingError(Missing(reason=_UNBALANCED.format(day=0)))
        self._biot.forget_movements()
        self._record()
        ramps = self._ramps()
        key_days = self._key_days(ramps)
        for day in self._days([*key_days, _LAST_DAY], ramps):
            tell(_WORKING.format(day=round(day)))
            self._advance_to(day)
            if day >= key_days[-1] and np.abs(self._biot.pressures).max() < _AT_REST:
                break
        return self._history

    def _ramps(self) -> list[_Ramp]:
        ramps = [_Ramp(start, end) for start, end in self._fill.days.reshape(-1, 2).tolist()]
        ramps += [_Ramp(day, day + _SUDDEN) for day, _ in self._surface_forces]
        for suction in self._calc[suctions]:
            ramps.append(_Ramp(suction.start, suction.start + max(suction.ramp, _SUDDEN)))
            ramps.append(_Ramp(suction.end, suction.end + _SUDDEN))
        return ramps

    def _key_days(self, ramps: list[_Ramp]) -> list[float]:
        """Return the days on which a step must end, since the load changes or a figure is wanted."""
        days = {0.0, *(day for ramp in ramps for day in ramp)}
        if opening := self._calc[project].construction_period:
            days |= {opening, opening + DAYS_A_YEAR}
        return sorted(days)

    def _days(self, key_days: list[float], ramps: list[_Ramp]) -> list[float]:
        """Return the end of each step. The steps are even while the load changes, and ever longer after each change."""
        days: list[float] = []
        steps_per_ramp = min(ceil(_STEPS_IN_ALL_RAMPS / len(ramps)), _STEPS_PER_RAMP)
        for start, end in pairwise(key_days):
            if any(ramp.start <= start < ramp.end for ramp in ramps):
                days += np.linspace(start, end, round(steps_per_ramp * self._fineness) + 1)[1:].tolist()
                continue
            origin = max((ramp.end for ramp in ramps if ramp.end <= start), default=0.0) - _HEAD_START
            count = max(ceil(self._fineness * log((end - origin) / (start - origin)) / log(_GROWTH)), 1)
            days += (origin + np.geomspace(start - origin, end - origin, count + 1)[1:-1]).tolist()
            days.append(end)
        return days

    def _advance_to(self, day: float, halvings: int = 0) -> None:
        """Take one step on the strength of its middle. A step that finds no balance is taken as two."""
        middle = (self._day + day) / 2
        self._biot.soil.cohesion, self._biot.soil.friction = self._ground.strengths_on(round(middle, 3))
        if self._biot.advance(self._step_to(day), self._force_scale):
            self._day = day
            self._record()
        elif halvings == _MOST_HALVINGS:
            raise MissingError(Missing(reason=_UNBALANCED.format(day=round(day, 1))))
        else:
            self._advance_to(middle, halvings + 1)
            self._advance_to(day, halvings + 1)

    def _step_to(self, day: float) -> Step:
        """Fill that is being placed or removed is all there, and has only a share of its weight."""
        ground = self._ground
        height = np.interp(day, self._fill.days, self._fill.heights)
        place = float(np.interp(height, self._levels, np.arange(len(self._levels))))
        upper = ceil(place - 1e-9)
        top = self._tops[upper]
        forces = self._forces[upper] + (upper - place) * (self._forces[upper - 1] - self._forces[upper])
        sunk_load = float(np.interp(day, self._fill.days, self._fill.sunk_loads))
        if sunk_load and upper:
            fill = top - self._shape.ground
            forces += ground.pressure_forces(fill * (sunk_load / float(fill.ys.max())))
        for first_day, surface_forces in self._surface_forces:
            forces += np.clip((day - first_day) / _SUDDEN, 0.0, 1.0) * surface_forces
        centre_x, centre_y = ground.centres
        is_there = ~ground.is_fill | (centre_y < top(centre_x))
        is_bar_covered = ground.bar_levels < top.between(*self._shape.crest).ys.max()
        return Step(day - self._day, forces, is_there, is_bar_covered, self._suction_on(day))

    def _suction_on(self, day: float) -> Array:
        points = self._ground.body.mesh.points
        pressures = np.zeros(len(points))
        for suction in self._calc[suctions]:
            risen = np.clip((day - suction.start) / max(suction.ramp, _SUDDEN), 0.0, 1.0)
            share = risen * np.clip(1 - (day - suction.end) / _SUDDEN, 0.0, 1.0)
            pressures += share * suction.pressure * self._ground.within(suction.reach, *points.T)
        return pressures

    def _record(self) -> None:
        history = self._history
        history.movements = (self._ground.body.freedoms @ self._biot.movements).reshape(2, -1).T
        movement_x, movement_y = history.movements.T
        history.days.append(self._day)
        history.settlements.append(-movement_y[self._ground_nodes])
        history.pressures.append(self._biot.pressures)
        for toe, outwards in zip(self._shape.toes or (), (-1, 1), strict=False):
            profile = self._profile_under(toe, outwards * movement_x)
            if profile.movements.max(initial=0.0) > history.lateral.movements.max():
                history.lateral = profile
        for stiffening in self._calc[stiffenings]:
            if stiffening.force:
                history.force = max(history.force or 0.0, stiffening.force(self._greatest_strain(stiffening.reach)))

    def _profile_under(self, toe: float, outward_movements: Array) -> LateralProfile:
        is_under = (np.abs(self._node_x - toe) < _ON_LINE) & (self._node_y < self._shape.ground(toe) + _ON_LINE)
        nodes = np.flatnonzero(is_under)
        nodes = nodes[self._node_y[nodes].argsort()]
        return LateralProfile(outward_movements[nodes], self._node_y[nodes])

    def _greatest_strain(self, reach: Reach) -> float:
        """Return the greatest vertical compression of any treated triangle under the crest."""
        _, strain_y, _ = (self._biot.strain @ self._biot.movements).reshape(3, -1, len(POINTS))
        compression = -strain_y.mean(axis=1)
        x, y = self._ground.triangle_centres
        start, end = self._shape.crest
        inside = self._ground.within(reach, x, y) & (x > start) & (x < end)
        return float(compression[inside].max(initial=0.0))
