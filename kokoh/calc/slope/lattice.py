"""Finds starts that no chance can miss: the best of all paths through a lattice, by dynamic programming.

The lattice is a row of verticals with nodes on each, and a path joins one node of each vertical to one of the next. At
a fixed F and θ, the unbalanced force of a mass is a sum over the links of its base. So the path with the greatest
unbalanced force, which is the nearest to sliding, can be found among all paths, however long they are and whichever
seams they follow.

1. The force on every link is found, at two guesses of F and θ.
2. One sweep finds the best path from an exit to each node, and another the best from each node to an entry. Their sum
   is the best path through that node.
3. Paths are taken through the nodes where that sum peaks, so that each floor offers its own.

Moments are ignored, so a path is only a start.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from kokoh.calc.slope.curve import Curve
from kokoh.calc.slope.slope import Slope
from kokoh.calc.slope.trials import Trials, best_paths
from kokoh.calc.slope.vertices import Point
from kokoh.schemas.lines import Array, Polyline, distinct


class _Guess(NamedTuple):
    factor_ratio: float
    """F is this many times the lowest factor so far."""
    inclination: float


_GUESSES = (_Guess(factor_ratio=1.02, inclination=0.02), _Guess(factor_ratio=1.1, inclination=0.16))
_VERTICALS = 40
_LEVELS = 16
"""Each vertical has nodes at this many even levels, besides those on the floors and at the top."""
_HEIGHTS_IN_FRONT, _HEIGHTS_BEHIND = 1.8, 1.5
"""The lattice reaches this far beyond the relief, in heights from the lowest floor to the highest top."""
_SHARPEST_CORNERS = 8
"""This many corners of the top get a vertical."""
_BEST_ENDS = 5
"""A path is also taken through this many of the best entries, and of the best exits."""
_ENTRY, _EXIT = -2, -1
"""The last two nodes of a vertical are at the foot of the crack and on the top."""
_INADMISSIBLE = -1e20
"""A path with a total below this has a link that is too steep, or whose m_α is too small."""


class Path(NamedTuple):
    """A path through the lattice, from its exit to its entry."""

    points: list[Point]
    floor: int
    """The index of the floor that it rests on, or −1, the lowest, if it rests on none."""


def paths(
    trials: Trials, slope: Slope, floors: Sequence[Polyline], floor_curves: list[Curve], factor: float
) -> Iterator[Path]:
    """Yield the paths that are worth improving. `factor` is the lowest found so far."""
    guesses = np.array([(guess.factor_ratio * factor, guess.inclination) for guess in _GUESSES])
    for xs in _rows_of_verticals(slope, floors[-1]):
        lattice = _Lattice(slope, floors, xs)
        yield from lattice.paths(lattice.link_forces(trials, floor_curves, guesses))


def _rows_of_verticals(slope: Slope, lowest_floor: Polyline) -> list[Array]:
    """Return the x of the verticals of each lattice that is to be searched."""
    height = slope.top.ys.max() - lowest_floor.ys.min()
    first, last = slope.relief[[0, -1]]
    xs = np.linspace(first - _HEIGHTS_IN_FRONT * height, last + _HEIGHTS_BEHIND * height, _VERTICALS)
    # Surfaces bend under corners and at the sides of treated ground, so the nearest vertical moves there.
    sharpest = slope.top.xs[np.argsort(np.abs(slope.top.bends), kind="stable")[-_SHARPEST_CORNERS:]]
    for x in (*sharpest, *slope.region_sides):
        xs[np.abs(xs - x).argmin()] = x
    if not slope.kh:
        return [distinct(xs)]
    # An earthquake may drag the ground far, in front of the slope or behind it.
    far = slope.reach - height * np.linspace(0, 1.5, 6)
    return [distinct(xs, first - far), distinct(xs, last + far)]


class _Lattice:
    def __init__(self, slope: Slope, floors: Sequence[Polyline], xs: Array) -> None:
        self.xs = xs
        self.floor_levels = np.array([floor(xs) for floor in floors]).T
        tops = slope.top(xs)[:, None]
        even = np.linspace(self.floor_levels.min(), tops.max(), _LEVELS + 2)[1:-1]
        inner = np.hstack([self.floor_levels, np.where(even > self.floor_levels[:, -1:], even, np.nan)])
        inner = np.where(inner < tops - 0.01, inner, np.nan)
        self.levels = np.ascontiguousarray(np.hstack([inner, tops - slope.crack, tops]))
        """Each vertical has a row: the floors, the even levels, the entry and the exit. Outside the soil is NaN."""
        self.node_count = self.levels.shape[1]
        self.floor_count = len(floors)

    def link_forces(self, trials: Trials, floor_curves: list[Curve], guesses: Array) -> Array:
        """Return the unbalanced force by vertical, node, next node and guess. It is −∞ where there is no link."""
        forces = np.full((len(self.xs) - 1, self.node_count, self.node_count, len(guesses)), -np.inf)
        trials.fill_link_forces(self.xs, self.levels, floor_curves, guesses, forces)
        # No path goes on from an entry, or arrives at an exit.
        forces[:, _ENTRY] = -np.inf
        forces[:, :, _EXIT] = -np.inf
        return forces

    def paths(self, forces: Array) -> Iterator[Path]:
        from_exit, previous = best_paths(forces, self.node_count + _EXIT)
        to_entry, following = best_paths(forces[::-1].swapaxes(1, 2), self.node_count + _ENTRY)
        totals = (from_exit + to_entry[::-1]).round(6)
        seen: set[tuple[int, tuple[int, ...]]] = set()
        for guess in range(totals.shape[2]):
            leftwards = previous[..., guess].tolist()
            rightwards = following[::-1, :, guess].tolist()
            for vertical, node in self._leading_nodes(totals[..., guess]):
                left = _walk(leftwards, vertical, node, direction=-1)
                right = _walk(rightwards, vertical, node, direction=1)
                first_vertical = vertical - len(left)
                nodes = (*left[::-1], node, *right)
                is_admissible = len(nodes) > 2 and totals[vertical, node, guess] > _INADMISSIBLE
                if is_admissible and (first_vertical, nodes) not in seen:
                    seen.add((first_vertical, nodes))
                    yield self._path(first_vertical, nodes)

    def _leading_nodes(self, totals: Array) -> Iterator[tuple[int, int]]:
        """Yield the vertical and the node of each peak along a floor or off the floors, and of the best ends."""
        off_floors = totals[:, self.floor_count : _ENTRY]
        rows = np.vstack([totals[:, : self.floor_count].T, off_floors.max(axis=1)])
        padded = np.pad(rows, ((0, 0), (1, 1)), constant_values=-np.inf)
        is_peak = (rows > padded[:, :-2]) & (rows >= padded[:, 2:])
        for row, vertical in np.argwhere(is_peak).tolist():
            if row < self.floor_count:
                yield vertical, row
            else:
                yield vertical, self.floor_count + int(off_floors[vertical].argmax())
        for node in (self.node_count + _ENTRY, self.node_count + _EXIT):
            for vertical in np.argsort(-totals[:, node], kind="stable")[:_BEST_ENDS].tolist():
                yield vertical, node

    def _path(self, first_vertical: int, nodes: tuple[int, ...]) -> Path:
        verticals = np.arange(first_vertical, first_vertical + len(nodes))
        ys = self.levels[verticals, nodes]
        clearances = (ys[:, None] - self.floor_levels[verticals])[1:-1].min(axis=0).tolist()
        floor = next((index for index, clearance in enumerate(clearances) if abs(clearance) < 1e-6), -1)
        return Path(list(zip(self.xs[verticals].tolist(), ys.tolist(), strict=True)), floor)


def _walk(links: list[list[int]], vertical: int, node: int, direction: int) -> list[int]:
    """Return the nodes that the links lead through, from that node to the end of its path."""
    nodes = []
    while links[vertical][node] >= 0:
        node = links[vertical][node]
        nodes.append(node)
        vertical += direction
    return nodes
